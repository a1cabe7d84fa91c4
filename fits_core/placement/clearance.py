"""Measures how a line or a symbol gets in the way of what is drawn."""

from collections.abc import Iterator, Sequence
from itertools import product

from fits_core.gdt.attachment import line_ends
from fits_core.placement.free_space import FreeSpace
from fits_core.sheet.geometry import Bounds, Box, Point, cross, distance_to_segment, is_parallel, unit
from fits_core.sheet.space import LineRole

# In text heights. A section's arrow stands at a thick stroke, and is read together with it and a letter.
_ARROW, _CLEAR_OF_DIMENSION_ARROW, _CLEAR_OF_OTHER_ARROW = 1.0, 0.9, 2.5
# Costs, against 1 for three text heights of leader.
_PER_LINE, _PER_OUTLINE = 1.5, 3.0


def band(start: Point, end: Point, width: float) -> Box:
    """Returns the box of this width that has the segment as its centre line."""
    return Box((start + end) / 2, unit(end - start), abs(end - start), width)


def runs_beside_a_line(room: FreeSpace, strip: Box) -> bool:
    """Returns True if a straight line runs lengthwise through the strip."""
    return any(not stroke.is_curved for stroke in room.along(strip, 0.05))


def crossing_cost(room: FreeSpace, start: Point, end: Point, height: float) -> float:
    """Returns the cost of the lines that a leader or an extension line crosses between its ends."""
    inset = unit(end - start) * min(0.2 * height, abs(end - start) / 3)
    # A line that is drawn twice, or in pieces, counts once.
    crossed = {
        (stroke.owner, stroke.role, round(cross(unit(stroke.end - stroke.start), stroke.start) / height))
        for stroke in room.through(band(start + inset, end - inset, 0))
        if not is_parallel(stroke.end - stroke.start, end - start, 0.3)
    }
    return sum(_PER_OUTLINE if role is LineRole.CONTOUR else _PER_LINE for _, role, _ in crossed)


def hatched_share(room: FreeSpace, start: Point, end: Point) -> float:
    """Returns the share of the segment that runs through hatching."""
    points = [start + (end - start) * step / 10 for step in range(1, 10)]
    return sum(room.sheet.space.hatch_at(point) is not None for point in points) / len(points)


def arrow_crowding(room: FreeSpace, boxes: Sequence[Box], height: float) -> float:
    """Returns how near the boxes come to an arrowhead: from 0 if they are clear of all, to 1 if on one."""
    corners = (corner for box in boxes for corner in box.corners)
    near = Bounds.around(corners, (_ARROW + _CLEAR_OF_OTHER_ARROW) * height)
    gaps = (
        box.distance_to(point) / (clearance * height)
        for point, clearance in _arrow_points(room, near, height)
        for box in boxes
    )
    return 1 - min([1, *gaps])


def _arrow_points(room: FreeSpace, bounds: Bounds, height: float) -> Iterator[tuple[Point, float]]:
    """Yields the middle and the back of each arrowhead near the bounds, with the clearance that it needs."""
    sheet, strokes = room.sheet, list(room.strokes(bounds))
    owners = {stroke.owner for stroke in strokes}
    dimensions = {name: room.dimensions[name] for name in owners if name in room.dimensions}
    # A page gives no lines for a dimension's arrows. They lie on its line, inside or outside of its ends.
    for name, dimension in dimensions.items():
        own = [stroke[:2] for stroke in strokes if stroke.owner == name]
        for (tip, way), share in product(line_ends(sheet, dimension), (-1, -0.5, 0.5, 1)):
            point = tip + way * share * _ARROW * height
            if any(distance_to_segment(point, *line) < sheet.touch for line in own):
                yield point, _CLEAR_OF_DIMENSION_ARROW
    for arrow in sheet.space.arrows.near(bounds):
        if (barb := arrow.barbs[0]).owner in owners:
            clearance = _CLEAR_OF_DIMENSION_ARROW if barb.owner in dimensions else _CLEAR_OF_OTHER_ARROW
            for share in (0.5, 1):
                yield arrow.tip - arrow.direction * share * abs(barb.end - barb.start), clearance
