"""Finds the leaders that leave a frame, and the stem of a datum."""

from collections.abc import Iterator, Sequence

from fits_core.sheet.geometry import UP, Bounds, Box, Point, dot, is_parallel, unit
from fits_core.sheet.leaders import JOINED, TracedLeader, Tracer, tip_of

_MOST_BENDS = 4


def leaders_from(tracer: Tracer, boxes: Sequence[Box], spare: float = 0.0) -> list[TracedLeader]:
    """Returns the leaders that leave these boxes, one for each tip.

    `spare` is how far the right ends of the boxes may be from where they really are.
    """
    reach = [
        Box(box.centre + box.direction * spare / 2, box.direction, box.width + spare, box.height)
        for box in boxes
    ]
    found: dict[tuple[int, int], TracedLeader] = {}
    for trace in (*_of_objects(tracer, boxes, reach), *_of_lines(tracer, boxes, reach)):
        tip = trace.contact.tip / tracer.height
        found.setdefault((round(tip.real), round(tip.imag)), trace)
    return list(found.values())


def _of_objects(tracer: Tracer, boxes: Sequence[Box], reach: Sequence[Box]) -> Iterator[TracedLeader]:
    """Yields the leaders that are drawn as one object and end at the boxes."""
    height = tracer.height
    for leader in tracer.space.leaders.near(_around(reach, height)):
        contact, (bend, end) = tip_of(leader), leader.points[-2:]
        is_heading_here = dot(unit(end - bend), boxes[0].direction) < -0.99
        is_ending_here = _is_at(reach if is_heading_here else boxes, end, 0.7 * height)
        if is_ending_here and not _is_at(boxes, contact.tip, 3 * JOINED * height):
            head = tracer.head(*contact)
            yield TracedLeader(contact, bool(head and head.is_triangle))


def _of_lines(tracer: Tracer, boxes: Sequence[Box], reach: Sequence[Box]) -> Iterator[TracedLeader]:
    """Yields the leaders that are drawn as loose lines and start at the boxes."""
    slack = JOINED * tracer.height
    for stroke in tracer.strokes(_around(reach, tracer.height)):
        is_in_line = all(abs(boxes[0].local(point).imag) < slack for point in stroke[:2])
        for start, end in (stroke[:2], stroke[1::-1]):
            is_leaving = _is_at(reach if is_in_line else boxes, start, 3 * slack)
            if is_leaving and not _is_at(boxes, end, slack) and _may_leave(boxes, start, end, slack):
                yield from tracer.follow(stroke, end, _MOST_BENDS)


def _may_leave(boxes: Sequence[Box], start: Point, end: Point, slack: float) -> bool:
    """Returns True if the line leaves the boxes as a leader does.

    A slanting line from the top or the bottom is a leg of a roughness symbol.
    """
    along, box = end - start, min(boxes, key=lambda item: item.distance_to(start))
    is_square = is_parallel(along, box.direction) or is_parallel(along, box.direction * UP)
    is_farther = abs(end - box.centre) > abs(start - box.centre)
    is_outward = is_farther or not box.is_crossed_by(end, (start + end) / 2)
    return is_outward and (is_square or abs(box.local(start).real) > box.width / 2 - slack)


def _is_at(boxes: Sequence[Box], point: Point, slack: float) -> bool:
    return any(box.distance_to(point) <= slack for box in boxes)


def _around(boxes: Sequence[Box], margin: float) -> Bounds:
    return Bounds.around((corner for box in boxes for corner in box.corners), margin)
