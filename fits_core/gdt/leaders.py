"""Follows the leaders of a frame, or a datum's stem, to what they touch."""

from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from fits_core.gdt.model import LeaderTip
from fits_core.sheet.geometry import UP, Bounds, Box, Point, distance_to_segment, dot, is_parallel, unit
from fits_core.sheet.space import LineRole, Space, Stroke

# In text heights.
_JOINED = 0.12
_LONGEST_HEAD = 2.6
_MOST_BENDS = 5


class TracedLeader(NamedTuple):
    """A leader that was followed to its tip, with the owners of the lines that draw it."""

    contact: LeaderTip
    # The end is a datum's triangle.
    is_triangle: bool = False
    owners: frozenset[str] = frozenset()


class Tracer:
    """A follower of leaders, for frames with text of one height.

    `foreign` are the owners whose lines are not leaders: dimensions, and the frames themselves.
    """

    def __init__(self, space: Space, height: float, foreign: Collection[str], only: str = "") -> None:
        """Sets up the search. `only` is the owner of all the lines to follow, where that is known."""
        self._space, self._height, self._foreign, self._only = space, height, foreign, only

    def traces(self, boxes: Sequence[Box], spare: float = 0.0) -> list[TracedLeader]:
        """Returns the leaders that leave these boxes, one for each tip.

        `spare` is how far the right ends of the boxes may be from where they really are.
        """
        reach = [
            Box(box.centre + box.direction * spare / 2, box.direction, box.width + spare, box.height)
            for box in boxes
        ]
        found: dict[tuple[int, int], TracedLeader] = {}
        for trace in (*self._of_entities(boxes, reach), *self._of_lines(boxes, reach)):
            tip = trace.contact.tip / self._height
            found.setdefault((round(tip.real), round(tip.imag)), trace)
        return list(found.values())

    def _is_at(self, boxes: Sequence[Box], point: Point, slack: float = 3 * _JOINED) -> bool:
        return any(box.distance_to(point) <= slack * self._height for box in boxes)

    def _of_entities(self, boxes: Sequence[Box], reach: Sequence[Box]) -> Iterator[TracedLeader]:
        """Yields the leaders that are drawn as one object and end at the boxes."""
        for leader in self._space.leaders.near(self._around(reach)):
            (tip, second), (bend, end) = leader.points[:2], leader.points[-2:]
            is_heading_here = dot(unit(end - bend), boxes[0].direction) < -0.99
            if self._is_at(reach if is_heading_here else boxes, end, 0.7) and not self._is_at(boxes, tip):
                way = unit(tip - second)
                head = self._head(tip, way)
                yield TracedLeader(LeaderTip(tip, way), bool(head and head.is_triangle))

    def _of_lines(self, boxes: Sequence[Box], reach: Sequence[Box]) -> Iterator[TracedLeader]:
        """Yields the leaders that are drawn as loose lines and start at the boxes."""
        for stroke in self._strokes(self._around(reach)):
            for start, end in (stroke[:2], stroke[1::-1]):
                levels = (abs(box.local(point).imag) for box in boxes[:1] for point in (start, end))
                is_in_line = max(levels) < _JOINED * self._height
                is_leaving = self._is_at(reach if is_in_line else boxes, start)
                if not is_leaving or self._is_at(boxes, end, _JOINED):
                    continue
                if self._may_leave(boxes, start, end) and (trace := self._follow(stroke, start, end)):
                    yield trace

    def _may_leave(self, boxes: Sequence[Box], start: Point, end: Point) -> bool:
        """Returns True if the line leaves the boxes as a leader does.

        A slanting line from the top or the bottom is a leg of a roughness symbol.
        """
        along, box = end - start, min(boxes, key=lambda item: item.distance_to(start))
        is_square = is_parallel(along, box.direction) or is_parallel(along, box.direction * UP)
        is_outward = abs(end - box.centre) > abs(start - box.centre) or not box.is_crossed_by(
            end, (start + end) / 2
        )
        return is_outward and (
            is_square or abs(box.local(start).real) > box.width / 2 - _JOINED * self._height
        )

    def _follow(self, stroke: Stroke, start: Point, end: Point) -> TracedLeader | None:
        """Follows a line through its bends to a head, or returns None if it branches or ends without one."""
        walked, slack = [stroke], _JOINED * self._height
        for _ in range(_MOST_BENDS):
            owners = frozenset(item.owner for item in walked)
            if found := self._head(end, unit(end - start)) or self._entity_through(end):
                return found._replace(owners=found.owners | owners)
            # A leader that continues a dimension line may borrow that line's arrow.
            if not self._only and self._is_at_a_dimension(end, unit(end - start)):
                return TracedLeader(LeaderTip(end, unit(end - start)), owners=owners)
            touching = [
                other
                for other in self._strokes(Bounds.around([end], slack))
                if distance_to_segment(end, *other[:2]) <= slack
                and not any(_is_twin(other, done, slack) for done in walked)
            ]
            onward = [(s, b) for s in touching for a, b in (s[:2], s[1::-1]) if abs(a - end) <= slack]
            if (
                not onward
                or len(onward) < len(touching)
                or not all(_is_twin(onward[0][0], s, slack) for s in touching)
            ):
                return None
            walked.append(onward[0][0])
            start, end = end, onward[0][1]
        return None

    def _is_at_a_dimension(self, point: Point, way: Point) -> bool:
        """Returns True if a dimension's line goes on from the point in this direction."""
        ahead = point + way * 1.5 * self._height
        near = self._space.strokes.near(Bounds.around([point, ahead], self._height))
        own = [stroke for stroke in near if stroke.owner in self._foreign]
        return all(
            any(distance_to_segment(place, *stroke[:2]) <= _JOINED * self._height for stroke in own)
            for place in (point, ahead)
        )

    def _entity_through(self, point: Point) -> TracedLeader | None:
        """Returns the leader object that passes through the point, or None.

        Drafters join such an object to its frame with plain lines.
        """
        for leader in self._space.leaders.near(Bounds.around([point], self._height)):
            lines = pairwise(leader.points)
            if any(distance_to_segment(point, *line) <= _JOINED * self._height for line in lines):
                return TracedLeader(LeaderTip(leader.points[0], unit(leader.points[0] - leader.points[1])))
        return None

    def _head(self, end: Point, way: Point) -> TracedLeader | None:
        """Returns the arrow or the triangle at a line's end, or None.

        Either is two short sides that meet on the line.
        """
        axis, sides = way * self._height, []
        for stroke in self._strokes(Bounds.around([end], _LONGEST_HEAD * self._height)):
            first, second = ((point - end) / axis for point in stroke[:2])
            for apex, corner in ((first, second), (second, first)):
                side = corner - apex
                is_slanting = 0.05 < abs(side.imag) < 1.25 * abs(side.real)
                is_at_end = min(apex.real, corner.real) - _JOINED < 0 < max(apex.real, corner.real) + _JOINED
                if abs(apex.imag) < 0.04 and is_slanting and is_at_end and abs(side) < _LONGEST_HEAD:
                    sides.append((apex, corner, stroke.owner))
        heads = [
            (apex, corner, {owner, other})
            for apex, corner, owner in sides
            for twin, mirrored, other in sides
            if corner.imag > 0 and abs(apex - twin) + abs(corner.conjugate() - mirrored) < 2 * _JOINED
        ]
        # A narrow head that opens onwards is the arrow of a dimension line that the leader continues.
        heads = [(a, c, o) for a, c, o in heads if c.real < a.real or c.imag > 0.35 * (c - a).real]
        if not heads:
            return None
        apex, corner, owners = min(heads, key=lambda head: abs(head[0]))
        tip = end + max(apex.real, corner.real) * axis
        return TracedLeader(LeaderTip(tip, way), corner.real > apex.real, frozenset(owners))

    def _strokes(self, bounds: Bounds) -> list[Stroke]:
        return [
            stroke
            for stroke in self._space.strokes.near(bounds)
            if not stroke.is_curved and stroke.role is not LineRole.AXIS and stroke.owner not in self._foreign
            if self._only in ("", stroke.owner)
        ]

    def _around(self, boxes: Sequence[Box]) -> Bounds:
        return Bounds.around((corner for box in boxes for corner in box.corners), self._height)


def _is_twin(first: Stroke, second: Stroke, slack: float) -> bool:
    """Returns True if the strokes are the same line, or the same line drawn again."""
    ways = (second[:2], second[1::-1])
    return any(abs(first.start - start) + abs(first.end - end) <= slack for start, end in ways)
