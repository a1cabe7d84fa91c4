"""Keeps track of the free space on a sheet while new things are being placed on it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from fits_core.sheet.geometry import UP, Bounds, Box, Point, is_parallel, segments_cross
from fits_core.sheet.model import Sheet
from fits_core.sheet.space import Contents, LineRole, Space, Stroke, Text

BLOCKED = 100.0
_CROSSING = {LineRole.CONTOUR: 10.0, LineRole.HIDDEN: 6.0, LineRole.ANNOTATION: 6.0, LineRole.AXIS: 3.0}
_HATCHED = _IN_OTHER_WINDOW = 4.0
# How far a tolerance frame reaches from one of its texts, in text heights.
_CELL_REACH = 8


class Accepted(NamedTuple):
    """The lines and the hatching that a label stood on already, and may go on standing on."""

    strokes: frozenset[Stroke] = frozenset()
    is_hatched: bool = False
    roles: tuple[LineRole, ...] = ()

    def allows(self, stroke: Stroke, box: Box) -> bool:
        """Returns True if the stroke may run through the box.

        A line that runs lengthwise strikes the text out, and is never allowed.
        """
        is_known = stroke in self.strokes or stroke.role in self.roles
        return is_known and not is_parallel(stroke.end - stroke.start, box.direction, 0.5)


_NOTHING = Accepted()


class FreeSpace:
    """A sheet with the space that has been reserved and freed on it since it was read."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._added = Space(Contents(), sheet.text_height)
        self._gone: set[Stroke | Text] = set()
        # The owners of those, which are quicker to look up.
        self._partly_gone: set[str] = set()
        self._gone_owners: set[str] = set()
        self.dimensions = {dimension.id: dimension for dimension in sheet.dimensions}
        labels = [dimension.label.centre for dimension in sheet.dimensions]
        self._windows = [window for window in sheet.windows if any(map(window.contains, labels))]
        # Such as a detail, which would show a piece of what is placed there.
        self._other_windows = [
            window.box for window in sheet.windows if self._windows and window not in self._windows
        ]
        self._other_views: Sequence[Bounds] = sheet.views
        self._views_beside: dict[tuple[Bounds, ...], list[Bounds]] = {}

    def keep_to(self, point: Point | None) -> None:
        """Blocks the views that do not hold the point, from now on. With None, blocks all views."""
        views, size = self.sheet.views, self.sheet.text_height
        own = tuple(view for view in views if point is not None and view.grown(size).contains(point))
        if own not in self._views_beside:
            self._views_beside[own] = [
                view for view in views if not any(view.box.overlaps(item.box) for item in own)
            ]
        self._other_views = self._views_beside[own]

    def ignore_views(self) -> None:
        """Stops all views from blocking space, until the next `keep_to`."""
        self._other_views = ()

    def free(self, items: Iterable[Stroke | Text]) -> None:
        """Frees the space of these strokes and texts."""
        for item in items:
            self._gone.add(item)
            self._partly_gone.add(item.owner)

    def free_owner(self, owner: str) -> None:
        """Frees the space of all that this object draws."""
        self._gone_owners.add(owner)

    def take(self, box: Box) -> None:
        """Reserves the box, which then counts as a text."""
        self._added.texts.add(Text("", "", box, box.height, ""), box.bounds)

    def draw(self, points: Iterable[Point], owner: str = "") -> None:
        """Reserves a polyline, which then counts as an annotation line."""
        for start, end in pairwise(points):
            self._added.strokes.add_segment(Stroke(start, end, LineRole.ANNOTATION, owner), start, end)

    def reserve(self, boxes: Iterable[Box], lines: Iterable[Iterable[Point]] = ()) -> None:
        """Reserves all the boxes and the polylines of something that has been placed."""
        for box in boxes:
            self.take(box)
        for line in lines:
            self.draw(line)

    def strokes(self, bounds: Bounds) -> Iterator[Stroke]:
        """Yields the strokes near the bounds, with the reserved ones and without the freed ones."""
        for stroke in self.sheet.space.strokes.near(bounds):
            if stroke.owner not in self._gone_owners and (
                stroke.owner not in self._partly_gone or stroke not in self._gone
            ):
                yield stroke
        yield from self._added.strokes.near(bounds)

    def texts(self, bounds: Bounds) -> Iterator[Text]:
        """Yields the texts near the bounds, with the reserved boxes and without the freed texts."""
        for text in self.sheet.space.texts.near(bounds):
            if text not in self._gone and text.owner not in self._gone_owners:
                yield text
        yield from self._added.texts.near(bounds)

    def clash(self, box: Box, accepted: Accepted = _NOTHING) -> float:
        """Returns the cost of what lies in the box, which is 0 if the box is free.

        It is BLOCKED or more on text, on a blocked view, on the title block, and outside the border or the
        viewports.
        """
        return sum(self._clashes(box, accepted))

    def is_free(self, box: Box) -> bool:
        """Returns True if nothing lies in the box. It stops at the first thing that does."""
        return not any(self._clashes(box, _NOTHING))

    def _clashes(self, box: Box, accepted: Accepted) -> Iterator[float]:
        border, bounds, corners = self.sheet.border, box.bounds, box.corners
        if (
            (border and not all(map(border.bounds.contains, corners)))
            or (border and border.title_block and box.overlaps(border.title_block.box))
            or (self._windows and not any(all(map(window.contains, corners)) for window in self._windows))
        ):
            yield 2 * BLOCKED
            return
        yield BLOCKED * sum(box.overlaps(text.box) for text in self.texts(bounds))
        crossing = {(item.owner, item.role) for item in self.through(box) if not accepted.allows(item, box)}
        yield sum(_CROSSING[role] for _, role in crossing)
        yield BLOCKED * any(box.overlaps(view.box) for view in self._other_views)
        yield _IN_OTHER_WINDOW * any(map(box.overlaps, self._other_windows))
        yield _HATCHED * (not accepted.is_hatched and self._is_hatched(box))

    def accepted_in(self, box: Box) -> Accepted:
        """Returns the lines and the hatching that the drafter let run through the box."""
        return Accepted(frozenset(self.through(box)), self._is_hatched(box))

    def is_in_a_cell(self, text: Text) -> bool:
        """Returns True if lines box the text in, as those of a tolerance frame or a table do."""
        return len(self._cell_sides(text)) == 2

    def runs_through_a_cell(self, start: Point, end: Point) -> bool:
        """Returns True if the segment crosses the top or the bottom of a frame's or a table's cell."""
        near = self.texts(Bounds.around((start, end), _CELL_REACH * self.sheet.text_height))
        sides = (side for text in near if text.id for side in self._cell_sides(text))
        return any(segments_cross(start, end, side.start, side.end) for side in sides)

    def _cell_sides(self, text: Text) -> list[Stroke]:
        """Returns the short lines just over and just under a text, if it has both."""
        box, reach = text.box, text.box.height / 2 + 1.2 * text.height
        strokes = [
            stroke
            for stroke in self.strokes(box.grown(reach).bounds)
            if stroke.owner != text.owner
            and stroke.owner not in self.dimensions
            and is_parallel(stroke.end - stroke.start, box.direction)
            and abs(stroke.end - stroke.start) < box.width + 2 * _CELL_REACH * text.height
        ]
        sides = []
        for way in (UP, -UP):
            outside = box.centre + way * reach * box.direction
            sides += [side for side in strokes if segments_cross(box.centre, outside, *side[:2])][:1]
        return sides if len(sides) == 2 else []

    def along(self, box: Box, sine: float = 0.01) -> list[Stroke]:
        """Returns the strokes that run lengthwise through the box, within the angle of this sine."""
        return [item for item in self.through(box) if is_parallel(item.end - item.start, box.direction, sine)]

    def through(self, box: Box) -> list[Stroke]:
        """Returns the strokes that run through the box."""
        left, bottom, right, top = bounds = box.bounds.grown(self.sheet.touch)
        found = []
        for stroke in self.strokes(bounds):
            # The index gives whole cells. Most of their strokes lie to one side, which is quick to see.
            a, b = stroke.start, stroke.end
            if (a.real < left and b.real < left) or (a.real > right and b.real > right):
                continue
            if (a.imag < bottom and b.imag < bottom) or (a.imag > top and b.imag > top):
                continue
            if box.is_crossed_by(a, b):
                found.append(stroke)
        return found

    def _is_hatched(self, box: Box) -> bool:
        space = self.sheet.space
        return bool(space.contents.hatches) and any(space.hatch_at(box.at(x, 0)) for x in (-0.4, 0, 0.4))

    def is_on_text(self, box: Box) -> bool:
        return any(box.overlaps(text.box) for text in self.texts(box.bounds))

    def runs_through_text(self, start: Point, end: Point) -> bool:
        return any(text.box.is_crossed_by(start, end) for text in self.texts(Bounds.around((start, end))))

    def crossings(self, start: Point, end: Point) -> int:
        """Counts the strokes that the segment crosses."""
        strokes = self.strokes(Bounds.around((start, end)))
        return sum(segments_cross(start, end, stroke.start, stroke.end) for stroke in strokes)
