"""Follows a leader to its tip, whether it is drawn as one object or as loose lines."""

from collections.abc import Collection, Iterator
from itertools import pairwise
from typing import NamedTuple

from fits_core.gdt.model import LeaderTip
from fits_core.sheet.geometry import UP, Bounds, Point, distance_to_segment, is_parallel, unit
from fits_core.sheet.space import Leader, LineRole, Space, Stroke

# In text heights.
JOINED = 0.12
_LONGEST_HEAD = 2.6


class TracedLeader(NamedTuple):
    """A leader that was followed to its tip, with the owners of the lines that draw it."""

    contact: LeaderTip
    # The end is a datum's triangle.
    is_triangle: bool = False
    owners: frozenset[str] = frozenset()


class Tracer:
    """A follower of leaders, for symbols with text of one height.

    `foreign` are the owners whose lines are not leaders, such as dimensions and frames. `only` is the owner
    of all the lines to follow, where that is known.
    """

    def __init__(self, space: Space, height: float, foreign: Collection[str] = (), only: str = "") -> None:
        self.space, self.height, self._foreign, self._only = space, height, foreign, only
        self._slack = JOINED * height

    def follow(self, stroke: Stroke, end: Point, bends: int, forks: int = 1) -> list[TracedLeader]:
        """Returns the heads that a line leads to past this end of it, through at most `bends` bends.

        The way ends where it meets more than `forks` other lines.
        """
        way = unit(end - far_end(stroke, end))
        found = self._ends_at(end, way)
        if not found and bends and len(self._met(stroke, end)) <= forks:
            legs = self.legs_at(stroke, end)
            found = [item for leg in legs for item in self.follow(leg, far_end(leg, end), bends - 1, forks)]
        return [item._replace(owners=item.owners | {stroke.owner}) for item in found]

    def legs_at(self, stroke: Stroke, end: Point) -> list[Stroke]:
        """Returns the other lines that start at this end of the stroke."""
        met = self._met(stroke, end)
        return [leg for leg in met if min(abs(leg.start - end), abs(leg.end - end)) <= self._slack]

    def slanting_legs(self, shelf: Stroke, knee: Point) -> Iterator[LeaderTip]:
        """Yields the far ends of the slanting lines that leave a shelf's knee.

        Such a line is a leader even without a head.
        """
        along = shelf.end - shelf.start
        for leg in self.legs_at(shelf, knee):
            way = far_end(leg, knee) - knee
            if not (is_parallel(way, along, 0.1) or is_parallel(way, along * UP, 0.1)):
                yield LeaderTip(far_end(leg, knee), unit(way))

    def objects_through(self, point: Point, slack: float) -> list[TracedLeader]:
        """Returns the leader objects that pass through the point.

        Drafters join such an object to its symbol with plain lines.
        """
        return [
            TracedLeader(tip_of(leader))
            for leader in self.space.leaders.near(Bounds.around([point], slack))
            if any(distance_to_segment(point, *line) <= slack for line in pairwise(leader.points))
        ]

    def head(self, end: Point, way: Point) -> TracedLeader | None:
        """Returns the arrow or the triangle at a line's end, or None.

        Either is two short sides that meet on the line.
        """
        axis, sides = way * self.height, []
        for stroke in self.strokes(Bounds.around([end], _LONGEST_HEAD * self.height)):
            first, second = ((point - end) / axis for point in stroke[:2])
            for apex, corner in ((first, second), (second, first)):
                side = corner - apex
                is_slanting = 0.05 < abs(side.imag) < 1.25 * abs(side.real)
                is_at_end = min(apex.real, corner.real) - JOINED < 0 < max(apex.real, corner.real) + JOINED
                if abs(apex.imag) < 0.04 and is_slanting and is_at_end and abs(side) < _LONGEST_HEAD:
                    sides.append((apex, corner, stroke.owner))
        heads = [
            (apex, corner, {owner, other})
            for apex, corner, owner in sides
            for twin, mirrored, other in sides
            if corner.imag > 0 and abs(apex - twin) + abs(corner.conjugate() - mirrored) < 2 * JOINED
        ]
        # A narrow head that opens onwards is the arrow of a dimension line that the leader continues.
        heads = [(a, c, o) for a, c, o in heads if c.real < a.real or c.imag > 0.35 * (c - a).real]
        if not heads:
            return None
        apex, corner, owners = min(heads, key=lambda head: abs(head[0]))
        tip = end + max(apex.real, corner.real) * axis
        return TracedLeader(LeaderTip(tip, way), corner.real > apex.real, frozenset(owners))

    def strokes(self, bounds: Bounds) -> list[Stroke]:
        """Returns the strokes near the bounds that may be part of a leader."""
        return [
            stroke
            for stroke in self.space.strokes.near(bounds)
            if not stroke.is_curved and stroke.role is not LineRole.AXIS and stroke.owner not in self._foreign
            if self._only in ("", stroke.owner)
        ]

    def _ends_at(self, end: Point, way: Point) -> list[TracedLeader]:
        """Returns the leaders that a line ends in: its own head, or one that it borrows."""
        if head := self.head(end, way):
            return [head]
        # A line that only meets another leader's arrow is the surface that this points at.
        objects = self.objects_through(end, self._slack)
        if joined := [item for item in objects if abs(item.contact.tip - end) > self._slack]:
            return joined
        # A leader that continues a dimension line may borrow that line's arrow.
        is_borrowed = not self._only and self._is_at_a_dimension(end, way)
        return [TracedLeader(LeaderTip(end, way))] if is_borrowed else []

    def _is_at_a_dimension(self, point: Point, way: Point) -> bool:
        """Returns True if a dimension's line goes on from the point in this direction."""
        ahead = point + way * 1.5 * self.height
        near = self.space.strokes.near(Bounds.around([point, ahead], self.height))
        own = [stroke for stroke in near if stroke.owner in self._foreign]
        return all(
            any(distance_to_segment(place, *stroke[:2]) <= self._slack for stroke in own)
            for place in (point, ahead)
        )

    def _met(self, stroke: Stroke, end: Point) -> list[Stroke]:
        """Returns the other lines that touch this end of the stroke. A line drawn twice counts once."""
        met = [stroke]
        for other in self.strokes(Bounds.around([end], self._slack)):
            is_touching = distance_to_segment(end, *other[:2]) <= self._slack
            if is_touching and not any(_is_twin(other, known, self._slack) for known in met):
                met.append(other)
        return met[1:]


def tip_of(leader: Leader) -> LeaderTip:
    """Returns the tip of a leader object, and the direction that it points in."""
    return LeaderTip(leader.points[0], unit(leader.points[0] - leader.points[1]))


def far_end(stroke: Stroke, point: Point) -> Point:
    """Returns the end of the stroke that is farther from the point."""
    return max(stroke[:2], key=lambda end: abs(end - point))


def _is_twin(first: Stroke, second: Stroke, slack: float) -> bool:
    """Returns True if the strokes are the same line, or the same line drawn again."""
    ways = (second[:2], second[1::-1])
    return any(abs(first.start - start) + abs(first.end - end) <= slack for start, end in ways)
