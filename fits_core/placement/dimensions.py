"""Finds a place for a new dimension: across the part where there is room, else beside it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from fits_core.placement.clearance import runs_beside_a_line
from fits_core.placement.free_space import FreeSpace
from fits_core.placement.search import cheapest
from fits_core.sheet.geometry import (
    UP,
    Bounds,
    Box,
    Interval,
    Point,
    Segment,
    alternating,
    dot,
    heading,
    reading_direction,
    segments_cross,
    unit,
)
from fits_core.sheet.model import Circle, Span
from fits_core.sheet.space import LineRole

# In text heights.
_MARGIN = 0.4
_LINE_GAP = 0.4
_FARTHEST = 32
# Arrows that stand outside have tails.
_TAIL = 2.2
_GRAZING = 0.2  # A sine.
# Costs, against 1 for moving one text height.
_CLASH, _CROSSING, _LABEL_OUTSIDE, _THROUGH_TEXT, _BESIDE_LINE, _BESIDE_ARC = 12, 2, 8, 200, 40, 3
_ON_OTHER_STEP = 10


class DimensionPlace(NamedTuple):
    """The place of a new dimension: its label, and its dimension line followed by any extension lines."""

    label: Box
    lines: tuple[Segment, ...]


def place_dimension(
    room: FreeSpace,
    anchor: Span | Circle,
    body: Interval,
    width: float,
    height: float,
) -> DimensionPlace:
    """Returns the best place for a new dimension whose label has this size, and reserves its space.

    `body` is where a span's two surfaces run, measured from its points.
    """
    size = room.sheet.text_height
    if isinstance(anchor, Span):
        candidates = _across(anchor, body, width, height, size)
    else:
        candidates = _radial(anchor, width, height, size)
    room.keep_to(anchor[0])
    _, best = cheapest(candidates, lambda place: _flaws(room, place, size))
    room.keep_to(None)
    assert best is not None
    room.reserve([best.label], best.lines)
    return best


def _flaws(room: FreeSpace, place: DimensionPlace, size: float) -> Iterator[float]:
    """Yields the costs of what is in the way of the label and the lines."""
    yield _CLASH * room.clash(place.label.grown(_MARGIN * size))
    yield _crowding(room, place.lines[0], size)
    yield _ON_OTHER_STEP * _is_on_other_step(room, place)
    for line in place.lines:
        yield _CROSSING * min(room.crossings(*line), 5) + _THROUGH_TEXT * room.runs_through_text(*line)


def _crowding(room: FreeSpace, line: Segment, size: float) -> float:
    """Returns the cost of running close beside a line or a text, or of grazing an arc."""
    strip = Box(sum(line) / 2, unit(line[1] - line[0]), abs(line[1] - line[0]) * 0.9, 3 * size)
    if room.is_on_text(replace(strip, height=1.6 * size)) or runs_beside_a_line(room, strip):
        return _BESIDE_LINE
    return _BESIDE_ARC * any(stroke.is_curved for stroke in room.along(strip, _GRAZING))


def _is_on_other_step(room: FreeSpace, place: DimensionPlace) -> bool:
    """Returns True if extension lines carry the dimension between the outlines of something else.

    The dimension would then seem to measure that.
    """
    if len(place.lines) < 3:
        return False
    first, second = (tip for _, tip in place.lines[1:])
    return all(
        any(
            stroke.role is LineRole.CONTOUR and segments_cross(*outward, stroke.start, stroke.end)
            for stroke in room.strokes(Bounds.around(outward))
        )
        for outward in ((first, first + (first - second) / 2), (second, second + (second - first) / 2))
    )


def _label(point: Point, along: Point, width: float, height: float, size: float) -> Box:
    """Returns the box of a label that stands above this point of its dimension line."""
    direction = reading_direction(along)
    return Box(point + direction * UP * (height / 2 + _LINE_GAP * size), direction, width, height)


def _across(
    span: Span, body: Interval, width: float, height: float, size: float
) -> Iterator[tuple[float, DimensionPlace]]:
    """Yields the candidate places of a linear dimension, each with its cost."""
    along, length = unit(span.second - span.first), abs(dot(span.second - span.first, span.along))
    sideways, middle = span.along * UP, sum(body) / 2
    # Off the middle, the label is clear of the centre line.
    shifts = [(0.0, 0.0)] if width + 2 * size < length else []
    shifts += [(1.0, way * (width / 2 + size / 2)) for way in (1, -1) if width + 2 * size < length / 2]
    shifts += [(_LABEL_OUTSIDE + (way < 0), way * (length + width + 4 * size) / 2) for way in (1, -1)]
    for offset in alternating(size * 0.75, (body[1] - body[0]) / 2 + _FARTHEST * size):
        place = middle + offset
        start, end = span.first + place * sideways, span.second + place * sideways
        nearest = min(max(place, body[0]), body[1])
        extensions = [
            (point + (nearest - place) * sideways, point) for point in (start, end) if nearest != place
        ]
        for effort, shift in shifts:
            centre = (start + end) / 2 + shift * along
            reach = [dot(centre - start, along) + way * width / 2 for way in (-1, 1)]
            tail = _TAIL * size if reach[0] < 0 or reach[1] > length else 0
            line = start + along * min(-tail, reach[0]), start + along * max(length + tail, reach[1])
            yield (
                effort + abs(place - nearest) / size + abs(offset) / size / 10,
                DimensionPlace(_label(centre, along, width, height, size), (line, *extensions)),
            )


def _radial(
    circle: Circle, width: float, height: float, size: float
) -> Iterator[tuple[float, DimensionPlace]]:
    """Yields the candidate places of a circle's diameter, each with its cost."""
    for rank, angle in enumerate(
        quadrant + turn for turn in (45, 30, 60, 18, 72) for quadrant in (0, 90, 180, 270)
    ):
        away = heading(angle)
        for steps in range(2, _FARTHEST, 2):
            centre = circle.centre + away * (circle.radius + steps * size + width / 2)
            line = circle.centre - away * circle.radius, centre + away * width / 2
            yield rank / 4 + steps, DimensionPlace(_label(centre, away, width, height, size), (line,))
