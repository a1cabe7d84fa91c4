"""Finds room for a frame or a datum, with a leader that shows what it applies to.

A leader that continues a dimension line means the axis; one for a surface stays clear of that line.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise, product
from typing import NamedTuple

from fits_core.gdt.edits import Place
from fits_core.gdt.figures import ROW, TRIANGLE, row_boxes
from fits_core.placement.clearance import band, crossing_cost, hatched_share, runs_beside_a_line
from fits_core.placement.frame_anchors import LeaderAnchor
from fits_core.placement.free_space import FreeSpace
from fits_core.placement.search import RULED_OUT, cheapest
from fits_core.sheet.geometry import UP, Box, Point, is_parallel, unit
from fits_core.sheet.lettering import Lettering

# In text heights.
_MARGIN = 0.45
_LENGTHS = (2.8, 3.6, 4.5, 5.5, 7, 9, 11, 13.5, 16, 20, 25, 32)
# The level end of a leader. The short and the long one are for when nothing else is clear.
_STUBS = (1.3, 0.7, 6)
# The widths of the strips along a leader that are kept free of texts and of lines, and at its tip.
_TEXT_STRIP, _LINE_STRIP, _TIP_STRIP = 1.8, 1.35, 2.3
# Costs, against 1 for three text heights of leader.
_PER_BEND, _AT_RIGHT_SIDE = 0.7, 0.8
# No detour costs less than this, on top of its anchor.
_LEAST_DETOUR = 3
_ON_MATERIAL, _CROSSED_HEAD = 2.0, 15.0


class FrameSize(NamedTuple):
    """The size of a frame or a datum's box: the widths of its rows on the sheet, and its text height."""

    widths: tuple[float, ...]
    height: float
    is_datum: bool = False

    def boxes(self, origin: Point) -> list[Box]:
        """Returns the box of each row. `origin` is the middle of the first row's left side."""
        row = ROW * self.height
        return [Box(origin + complex(w / 2, -row * n), 1, w, row) for n, w in enumerate(self.widths)]


def size_of(rows: Sequence[Sequence[str]], lettering: Lettering, height: float) -> FrameSize:
    """Returns the size of a frame with these rows of cells. A single cell is a datum's box."""
    widths = tuple(box.width for box in row_boxes(rows, lettering, 0j, height))
    return FrameSize(widths, height, is_datum=len(rows[0]) == 1)


def find_place(
    room: FreeSpace, anchors: Iterable[LeaderAnchor], frame_size: FrameSize, is_on_axis: bool
) -> Place | None:
    """Returns the clear place with the shortest and plainest leader, or None."""
    usable = [anchor for anchor in anchors if is_usable(room, anchor, frame_size, is_on_axis)]
    room.keep_to(usable[0].tip if usable else None)
    flaws = partial(_flaws, room, frame_size, is_on_axis)
    for stub in _STUBS:
        cost, best = cheapest((item for one in usable for item in _routes(one, frame_size, stub)), flaws)
        # Detours are many, and most frames need none.
        hopeful = [anchor for anchor in usable if anchor.effort + _LEAST_DETOUR < cost]
        detours = (item for one in hopeful for item in _detours(one, frame_size, stub))
        best = cheapest(detours, flaws, cost)[1] or best
        if best:
            break
    room.keep_to(None)
    return best


def take_room(room: FreeSpace, place: Place, frame_size: FrameSize) -> None:
    """Reserves the space of a frame, its arrow or triangle, and its lines."""
    head = _head(place.leader[0], place.leader[1], frame_size)
    room.reserve((*frame_size.boxes(place.origin), head), place.lines)


def is_clear(room: FreeSpace, place: Place, frame_size: FrameSize, is_on_axis: bool) -> bool:
    """Returns True if the frame is on free space, and its leader keeps off texts and parallel lines."""
    boxes, height = frame_size.boxes(place.origin), frame_size.height
    if any(room.clash(box.grown(_MARGIN * height)) for box in boxes):
        return False
    legs = list(pairwise(place.leader))
    others = [*legs[:-1], *(pair for line in place.lines[1:] for pair in pairwise(line))]
    if any(box.grown(_MARGIN * height).is_crossed_by(*line) for box in boxes for line in others):
        return False
    # The first leg of a leader to an axis lies on the dimension line's own continuation.
    if is_on_axis and room.is_on_text(band(*legs[0], 0.5 * height)):
        return False
    return not any(
        room.is_on_text(band(*leg, _TEXT_STRIP * height))
        or runs_beside_a_line(room, band(*leg, _LINE_STRIP * height))
        for leg in legs[1 if is_on_axis else 0 :]
    )


def is_usable(room: FreeSpace, anchor: LeaderAnchor, frame_size: FrameSize, is_on_axis: bool) -> bool:
    """Returns True if a leader from the anchor starts clear of text and cannot be misread."""
    height = frame_size.height
    head = _head(anchor.tip, anchor.tip + anchor.away, frame_size)
    if room.is_on_text(head) or any(room.runs_through_text(*line) for line in pairwise(anchor.extension)):
        return False
    if is_on_axis and not anchor.empty_dimension:
        return True
    # Anything that leaves the surface here may be a dimension line, and make the leader mean an axis.
    start, end = anchor.tip - anchor.away * height, anchor.tip + anchor.away * height
    return not runs_beside_a_line(room, band(start, end, _TIP_STRIP * height))


def _head(tip: Point, tail: Point, frame_size: FrameSize) -> Box:
    """Returns the box of the arrow or the triangle, clear of the line that it touches."""
    away, height = unit(tail - tip), frame_size.height
    return Box(
        tip + away * 0.7 * TRIANGLE * height,
        away,
        0.8 * height,
        (1.1 if frame_size.is_datum else 0.5) * height,
    )


def _flaws(room: FreeSpace, frame_size: FrameSize, is_on_axis: bool, place: Place) -> Iterator[float]:
    """Yields the costs of what is in the way of the frame and its leader."""
    yield 0 if is_clear(room, place, frame_size, is_on_axis) else RULED_OUT
    yield _CROSSED_HEAD * _is_head_crossed(room, place, frame_size)
    for line in (*pairwise(place.leader), *pairwise(place.extension)):
        yield crossing_cost(room, *line, frame_size.height) + _ON_MATERIAL * hatched_share(room, *line)


def _is_head_crossed(room: FreeSpace, place: Place, frame_size: FrameSize) -> bool:
    """Returns True if a line runs through the arrow, which leaves it less clear what the arrow points at.

    The arrow's own dimension line does not count.
    """
    head = _head(place.leader[0], place.leader[1], frame_size)
    head = replace(head, height=head.height + _MARGIN * frame_size.height)
    return any(not is_parallel(end - start, head.direction, 0.35) for start, end, *_ in room.through(head))


def _routes(anchor: LeaderAnchor, frame_size: FrameSize, stub: float) -> Iterator[tuple[float, Place]]:
    """Yields the places that a leader from the anchor reaches with one bend at most, each with its effort."""
    height = frame_size.height
    for length in _LENGTHS:
        knee = anchor.tip + anchor.away * length * height
        if _is_level(anchor):
            yield _beside(anchor, [knee], anchor.away.real, frame_size)
            continue
        if frame_size.is_datum and abs(anchor.away.real) < 0.01:
            end = knee - anchor.away * 0.6 * height
            yield _route(
                anchor, [end], end + anchor.away * ROW * height / 2 - frame_size.widths[0] / 2, height
            )
        for way in (1, -1):
            yield _beside(anchor, [knee, knee + way * stub * height], way, frame_size)


def _detours(anchor: LeaderAnchor, frame_size: FrameSize, stub: float) -> Iterator[tuple[float, Place]]:
    """Yields the places that a level leader reaches by going up or down between two bends."""
    height = frame_size.height
    for length in _LENGTHS[:6] if _is_level(anchor) else ():
        bend = anchor.tip + anchor.away * (length - 0.6) * height
        for rise, sign, way in product(_LENGTHS[::2], (1, -1), (1, -1)):
            knee = bend + UP * sign * rise * height
            yield _beside(anchor, [bend, knee, knee + way * stub * height], way, frame_size)


def _is_level(anchor: LeaderAnchor) -> bool:
    return abs(anchor.away.imag) < 0.01


def _beside(
    anchor: LeaderAnchor, points: Sequence[Point], way: float, frame_size: FrameSize
) -> tuple[float, Place]:
    """Returns the effort and the place of a frame whose side the leader's level end meets.

    The leader meets the first row, or the last if it comes from below.
    """
    height = frame_size.height
    row = len(frame_size.widths) - 1 if points[-1].imag > anchor.tip.imag + height else 0
    left = points[-1] if way > 0 else points[-1] - frame_size.widths[row]
    effort, place = _route(anchor, points, left + UP * ROW * height * row, height)
    # Where the right side lies depends on the reader's font.
    return effort + (_AT_RIGHT_SIDE if way < 0 and not frame_size.is_datum else 0), place


def _route(
    anchor: LeaderAnchor, points: Sequence[Point], origin: Point, height: float
) -> tuple[float, Place]:
    """Returns the effort and the place of a frame whose leader runs from the anchor through the points."""
    leader = (anchor.tip, *points)
    length = sum(abs(end - start) for start, end in pairwise(leader)) / height
    # Of two equal places, the one above or to the right reads better.
    effort = anchor.effort - 0.3 * anchor.away.imag - 0.05 * anchor.away.real
    place = Place(origin, leader, anchor.extension, anchor.empty_dimension)
    return effort + length / 3 + _PER_BEND * (len(points) - 1), place
