"""Finds the box or the circle that is drawn around a text."""

import math

from fits_core.sheet.geometry import UP, Bounds, Box, is_parallel, segments_cross
from fits_core.sheet.space import Space

_MARGIN = 1.5  # text heights


def is_boxed(space: Space, label: Box, height: float) -> bool:
    """Returns True if a rectangle closely fits the label, as it does a basic size."""
    size = max(label.width, label.height) + 2 * _MARGIN * height
    near = [
        stroke
        for stroke in space.strokes.near(label.grown(_MARGIN * height).bounds)
        if not stroke.is_curved and abs(stroke.end - stroke.start) < size
    ]
    sides = []
    for turn, half in ((UP, label.height), (-UP, label.height), (1, label.width), (-1, label.width)):
        way = label.direction * turn
        end = label.centre + way * (half / 2 + _MARGIN * height)
        found = [
            stroke
            for stroke in near
            if is_parallel(stroke.end - stroke.start, way * UP)
            and segments_cross(label.centre, end, *stroke[:2])
        ]
        if not found:
            return False
        sides.append(found)
    # The lines of a dimension may hem a text in too, but they do not meet at their ends.
    return all(
        any(abs(a - b) < height / 10 for row in rows for wall in walls for a in row[:2] for b in wall[:2])
        for rows in sides[:2]
        for walls in sides[2:]
    )


def circle_around(space: Space, label: Box, height: float) -> tuple[complex, float] | None:
    """Returns the centre and the radius of a balloon's circle around the label, or None."""
    for arc in space.arcs.near(Bounds.around([label.centre])):
        is_small = 0.6 * height < arc.radius < 3 * height
        if is_small and arc.sweep >= math.pi - 0.01 and abs(arc.centre - label.centre) < arc.radius / 2:
            return arc.centre, arc.radius
    return None
