"""Finds the points at which a mark or a frame may attach to a drawn surface, or to a line that extends it."""

import cmath
import math
from collections.abc import Iterator
from typing import NamedTuple

from fits_core.classes import Side
from fits_core.sheet.geometry import Interval, Point, heading
from fits_core.sheet.surfaces import DrawnCircle, DrawnFlat, DrawnSurface

# In text heights.
_LONGEST_EXTENSION = 15
# Costs, against 1 for three text heights of leader.
_ON_EXTENSION, _ON_ADDED_EXTENSION, _FROM_BEHIND = 1.0, 1.5, 2.0
_PER_HEIGHT_ADDED, _PER_HEIGHT_AWAY = 1 / 4, 1 / 8


class Spacing(NamedTuple):
    """The spread of anchors along a straight line, in text heights."""

    step: float
    # From the ends of the line.
    inset: float
    # A long outline has no more steps than this, and an extension line twice as many.
    most: int
    # From the measured point, or from the outline that it leads to.
    farthest: float = math.inf


class SurfaceAnchor(NamedTuple):
    """A point to attach at, with its cost and the direction that leaves the surface squarely."""

    effort: float
    tip: Point
    away: Point
    # It leaves on the side of the material.
    is_from_behind: bool = False
    # The ends of the straight outline that it is on, if it is on one.
    outline: tuple[Point, ...] = ()
    # The line that must be added for it.
    extension: tuple[Point, ...] = ()

    @property
    def off_centre(self) -> float:
        """Returns the distance from the middle of a straight outline, as a share of its length."""
        if not self.outline:
            return 0
        start, end = self.outline
        return abs(self.tip - (start + end) / 2) / (abs(end - start) or 1)


def surface_anchors(
    surface: DrawnSurface, side: Side, height: float, spacing: Spacing
) -> Iterator[SurfaceAnchor]:
    """Yields the anchors on a surface's outline and extension lines. `side` tells where the air is."""
    into_air = -1 if side is Side.HOLE else 1
    if isinstance(surface, DrawnCircle):
        return _on_circle(surface, into_air)
    return _on_flat(surface, surface.outward * into_air, height, spacing)


def _on_circle(circle: DrawnCircle, into_air: int) -> Iterator[SurfaceAnchor]:
    ways = {angle: heading(angle) for angle in range(0, 360, 15)}
    drawn = [
        (0.5 if angle % 45 == 0 else 1.0, way) for angle, way in ways.items() if circle.is_drawn_towards(way)
    ]
    # A short arc may lie between those angles.
    for effort, way in drawn or [(1.0, cmath.rect(1, arc.start + arc.sweep / 2)) for arc in circle.arcs]:
        tip = circle.centre + circle.radius * way
        yield SurfaceAnchor(effort, tip, way * into_air)
        if into_air < 0:
            yield SurfaceAnchor(effort + _FROM_BEHIND, tip, way, is_from_behind=True)


def _on_flat(flat: DrawnFlat, air: Point, height: float, spacing: Spacing) -> Iterator[SurfaceAnchor]:
    for run in () if flat.is_hidden else flat.body:
        low, high = _near(flat, run, spacing.farthest * height)
        outline = flat.at(low), flat.at(high)
        for place in _spots(low, high, height, spacing, spacing.most):
            yield SurfaceAnchor(0, flat.at(place), air, outline=outline)
    for effort, place, line in _beyond_outline(flat, height, spacing):
        # Far from the outline and the measured point, the line could be that of any surface in line with it.
        gap = min(max(low - place, place - high, 0) for low, high in (*flat.body, (0, 0)))
        effort += _PER_HEIGHT_AWAY * gap / height
        yield SurfaceAnchor(effort, flat.at(place), air, extension=line)
        # An extension line has air on both sides.
        yield SurfaceAnchor(effort + _FROM_BEHIND, flat.at(place), -air, is_from_behind=True, extension=line)


def _beyond_outline(
    flat: DrawnFlat, height: float, spacing: Spacing
) -> Iterator[tuple[float, float, tuple[Point, ...]]]:
    """Yields places on the extension line and past its ends: the cost, the place, and any line to add."""
    reach = _near(flat, flat.reach, spacing.farthest * height)
    for place in _spots(*reach, height, spacing, 2 * spacing.most):
        if not any(low - height / 2 <= place <= high + height / 2 for low, high in flat.body):
            yield _ON_EXTENSION, place, ()
    for end, way in zip(reach, (-1, 1), strict=True):
        for step in range(2, int(_LONGEST_EXTENSION / spacing.step) + 1) if end in flat.reach else ():
            length = step * spacing.step
            place = end + way * length * height
            line = flat.at(end), flat.at(place + way * height)
            yield _ON_ADDED_EXTENSION + _PER_HEIGHT_ADDED * length, place, line


def _near(flat: DrawnFlat, stretch: Interval, farthest: float) -> Interval:
    """Returns the part of a stretch that is near the measured point or the outline that it leads to."""
    start = min((max(low, min(0.0, high)) for low, high in flat.body), key=abs, default=0.0)
    return max(stretch[0], min(start, 0) - farthest), min(stretch[1], max(start, 0) + farthest)


def _spots(low: float, high: float, height: float, spacing: Spacing, most: int) -> list[float]:
    """Returns evenly spread places within a stretch, clear of its ends and at most `most` steps apart."""
    if high < low:
        return []
    inset = min(spacing.inset * height, (high - low) / 2)
    count = min(most, int((high - low - 2 * inset) / (spacing.step * height)))
    return [low + inset + (high - low - 2 * inset) * step / max(count, 1) for step in range(count + 1)]
