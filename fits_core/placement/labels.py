"""Finds room for a dimension's text when it grows: at its place if it can stay, else along its own line."""

from collections.abc import Iterator

from fits_core.drafting.edits import LabelPlace
from fits_core.placement.adjacent_text import AdjacentText, TextPosition, adjacent_texts, shift_of
from fits_core.placement.free_space import BLOCKED, Accepted, FreeSpace
from fits_core.placement.label_lines import LabelLine, added_line, label_line_of, line_for
from fits_core.placement.search import cheapest
from fits_core.sheet.geometry import Box, Point, Segment, alternating
from fits_core.sheet.model import Dimension
from fits_core.sheet.space import LineRole

# In text heights.
_MARGIN = 0.2
_STEP = 0.5
_FARTHEST = 12
_UNNOTICED = 0.05
# A move of one text height costs 1.
_OUTSIDE_COST = 6
_OTHER_SIDE_COST = 25
_PER_CROSSING = 4
_PER_ADJACENT_TEXT = 0.5
# Flaws that a short move is worth avoiding: a line that comes close, an axis or an old line through the
# text, and one through its small figures.
_TIGHT_COST, _CROSSED_COST, _CROSSED_FIGURES_COST = 8, 9, 6
# A place that is not clear: what that costs, and how much each unit of the room's clash adds.
_UNCLEAR_COST, _PER_CLASH = 40, 3
# Where no place is clear, a move counts this many times more.
_UNCLEAR_EFFORT = 7
_LEFT_BEHIND = 5


def place_label(room: FreeSpace, dimension: Dimension, width: float, height: float) -> LabelPlace:
    """Returns the best place for the dimension's label at this new size, and reserves its space."""
    old, size = dimension.label, dimension.text_height
    room.free(text for text in room.texts(old.grown(4 * size).bounds) if text.owner == dimension.id)
    if dimension.is_movable:
        room.keep_to(dimension.anchor[0] if dimension.anchor else old.centre)
        place = _Search(room, dimension).place(width, height)
    else:
        room.ignore_views()
        box = Box(old.centre, old.direction, width, height)
        place = LabelPlace(box, is_clear=room.clash(box) < BLOCKED)
    room.take(place.box)
    room.keep_to(None)
    return place


class _Search:
    """A search among the places that a label and its adjacent texts could take."""

    def __init__(self, room: FreeSpace, dimension: Dimension) -> None:
        self._room, self._id = room, dimension.id
        self._old, self._size = dimension.label, dimension.text_height
        self._adjacent = adjacent_texts(room, dimension)
        for adjacent in self._adjacent:
            room.free((adjacent.text, *adjacent.ring) if adjacent.text.is_editable else ())
        self._label_line = label_line_of(room, dimension)
        room.free(self._label_line.strokes if self._label_line else ())
        boxes = (self._old, *(adjacent.box for adjacent in self._adjacent))
        self._accepted = {box: _accepted(room, box) for box in boxes}

    def place(self, width: float, height: float) -> LabelPlace:
        """Returns the best place, and reserves the space of its line and its adjacent texts."""
        room, old, label_line = self._room, self._old, self._label_line
        box = self._best(width, height)
        is_clear, moves = not self._clash(box), []
        for adjacent, shift in self._shifts(box):
            if adjacent.text.is_editable:
                room.take(adjacent.box.moved(shift))
                moves += [(name, shift) for name in adjacent.ids if shift]
        old_line = tuple(stroke[:2] for stroke in label_line.strokes) if label_line else ()
        new_line = line_for(old, label_line, box, self._size) if label_line else ()
        for piece in new_line:
            room.draw(piece, self._id)
        return LabelPlace(box, old_line, new_line, is_clear, tuple(moves))

    def _best(self, width: float, height: float) -> Box:
        old = self._old
        moves = _candidates(old, self._label_line, width, height, self._size)

        def box_at(offset: complex) -> Box:
            return Box(old.centre + offset * old.direction, old.direction, width, height)

        # An unclear place costs more the farther it is, so the flaws need the effort too.
        candidates = ((effort, (effort, offset)) for effort, offset in moves)
        _, best = cheapest(candidates, lambda move: self._flaws(box_at(move[1]), move[0]))
        assert best is not None
        return box_at(best[1])

    def _shifts(self, box: Box) -> Iterator[tuple[AdjacentText, Point]]:
        """Yields each adjacent text with how far it moves if the label takes this box."""
        for adjacent in self._adjacent:
            shift = shift_of(adjacent, self._old, box, self._label_line.level if self._label_line else None)
            yield adjacent, shift if abs(shift) > _UNNOTICED * self._size else 0j

    def _clash(self, box: Box) -> float:
        """Returns the cost of the clashes that the user would be warned of, which is 0 for a clear place."""
        room = self._room
        clash = room.clash(box, self._accepted[self._old])
        for adjacent, shift in self._shifts(box):
            if not adjacent.text.is_editable:
                # It is part of a block, and cannot follow.
                clash += _LEFT_BEHIND if abs(shift) > self._size else 0
            elif shift:
                clash += room.clash(adjacent.box.moved(shift), self._accepted[adjacent.box])
            if adjacent.position in (TextPosition.OVER, TextPosition.UNDER) and self._is_across(box):
                clash += BLOCKED
        for line in self._added(box):
            clash += BLOCKED if room.runs_through_text(*line) or room.runs_through_a_cell(*line) else 0
        return clash

    def _flaws(self, box: Box, effort: float) -> Iterator[float]:
        """Yields the cost of clashes, and then those of lesser flaws that a short move is worth avoiding."""
        if clash := self._clash(box):
            yield _UNCLEAR_COST + _PER_CLASH * clash + _UNCLEAR_EFFORT * effort
        room, accepted = self._room, self._accepted[self._old]
        own = room.clash(box, accepted)
        figures = Box(box.at(0.3, 0), box.direction, 0.4 * box.width, box.height)
        yield _TIGHT_COST * (room.clash(box.grown(_MARGIN * self._size), accepted) > own)
        yield _CROSSED_COST * (room.clash(box) > own)
        yield _CROSSED_FIGURES_COST * (room.clash(figures) > 0)
        yield _PER_CROSSING * sum(room.crossings(*line) for line in self._added(box))
        yield _PER_ADJACENT_TEXT * sum(bool(shift) for _, shift in self._shifts(box))

    def _is_across(self, box: Box) -> bool:
        """Returns True if the label has gone to the other side of its line."""
        level = self._label_line.level if self._label_line else 0
        return abs(level) > self._old.height / 3 and (self._old.local(box.centre).imag - level) * level > 0

    def _added(self, box: Box) -> list[Segment]:
        return added_line(self._old, self._label_line, box) if self._label_line else []


def _accepted(room: FreeSpace, box: Box) -> Accepted:
    """Returns what may go on running through a text: centre lines, and what crosses its middle now.

    The drafter's font may be narrower than the one measured here, so the ends of the box do not count.
    """
    middle = Box(box.centre, box.direction, 0.6 * box.width, 0.8 * box.height)
    return room.accepted_in(middle)._replace(roles=(LineRole.AXIS,))


def _candidates(
    old: Box, label_line: LabelLine | None, width: float, height: float, size: float
) -> Iterator[tuple[float, complex]]:
    """Yields offsets of the label's centre, each after the cost of moving there."""
    growth = (width - old.width) / 2
    if label_line is None:
        # Text at the end of a leader grows away from it.
        for x in (growth, -growth, *alternating(_STEP * size, abs(growth) + 4 * size)):
            for y in alternating(_STEP * size, size):
                yield (
                    (3 * abs(y) + max(abs(x) - abs(growth), 0) + abs(x - growth) / 100) / size,
                    complex(x, y),
                )
        return
    lift = height / 2 + 1.5 * _MARGIN * size
    if abs(label_line.level) < old.height / 3 and not label_line.is_loose:
        rows = [(0.0, label_line.level), (_OUTSIDE_COST, label_line.level + lift)]
    else:
        side = -1 if label_line.level > 0 else 1
        kept = label_line.level + side * max(lift, abs(label_line.level))
        rows = [(0.0, kept)]
        if not label_line.is_loose:
            rows.append((_OTHER_SIDE_COST, label_line.level - side * lift))
    low, high = label_line.extent
    reach = max(-low, high) + width / 2 + _FARTHEST * size
    for x in (growth, -growth, *alternating(max(_STEP * size, reach / 150), reach)):
        overhang = max(low - x + width / 2, x + width / 2 - high, 0)
        if overhang < width + _FARTHEST * size:
            past_knee = {-1: low - x + width / 2, 0: 0, 1: x + width / 2 - high}[label_line.knee]
            # A shelf is as long as its text, so it may grow at its free end for nothing.
            is_outside = past_knee > 0 if label_line.knee else overhang > size / 2
            for effort, y in rows:
                yield effort + abs(x) / size + (_OUTSIDE_COST if is_outside else 0), complex(x, y)
