"""Keeps a page's frames and datums true: their values, their places and their flags."""

from collections.abc import Mapping
from dataclasses import replace

from fits_core.drafting.annotate import Change
from fits_core.errors import FitsError
from fits_core.gdt.datum_letters import checked_letter, renamed
from fits_core.gdt.edits import Place
from fits_core.gdt.following import follow, led_to, moved, resized
from fits_core.gdt.notation import parse_rows
from fits_core.gdt.tolerance_spec import Sizes
from fits_core.placement.frame_anchors import without_own
from fits_core.placement.frames import FrameSize, take_room
from fits_core.placement.free_space import FreeSpace
from fits_core.settings import Settings
from freecad_fits.frames.binding import BoundFeature, resolve_binding
from freecad_fits.frames.reading import missing_datums
from freecad_fits.frames.records import DatumRecord, FrameRecord, record_of
from freecad_fits.frames.symbols import Cells, dragged_by, draw_item, set_text, size_of_record, text_of
from freecad_fits.model.seats import Seat
from freecad_fits.objects import DocumentObject
from freecad_fits.page.reader import Page
from freecad_fits.page.symbols import draw_mark, mark_record, owner_position
from freecad_fits.records import store
from freecad_fits.sync.roughness_marks import NO_ROOM

_STILL = 0.01  # mm
_MOST_ROUNDS = 4


def cells_for(text: str, is_datum: bool, sizes: Sizes, settings: Settings, unit: str) -> Cells:
    """Returns the cells that a frame's text or a datum's letter gives at these sizes.

    Raises FitsError for a text that cannot be read, or whose rule gives no value there.
    """
    if is_datum:
        return ((checked_letter(text),),)
    decimal_mark = "." if unit == "in" else settings.decimal_mark
    return tuple(spec.at(sizes, unit)[0].cells(decimal_mark) for spec in parse_rows(text))


def follow_frames(page: Page, seats: Mapping[str, Seat], settings: Settings) -> list[Change]:
    """Brings the page's frames and datums up to date, and returns the changes.

    Those that still stand where they should reserve their space first, and the others go round them.
    """
    objects = [*page.own(str(DatumRecord.KIND)), *page.own(str(FrameRecord.KIND))]
    if not objects:
        return []
    follower = _FrameFollower(page, seats, settings)
    items = [follower.read(obj) for obj in objects if not _is_in_blank_view(obj, page)]
    astray = [item for item in items if not follower.stays(item)]
    for item in astray:
        follower.place_anew(item)
    changed = [item for item in items if follower.draw(item)]
    if changed:
        _draw_until_still(page, [item.obj for item in items])
    return [Change(str(item.record.KIND), item.obj.Name, text_of(item.obj)) for item in changed]


def _draw_until_still(page: Page, objects: list[DocumentObject]) -> None:
    """Redraws the page's symbols until none moves.

    A picture that has grown may bring another's centre within reach of TechDraw's snapping.
    """
    for _ in range(_MOST_ROUNDS):
        moves = [draw_mark(obj, mark_record(obj).flag) for obj in page.own("mark")]
        moves += [_draw_stored(obj) for obj in objects]
        if not any(moves):
            return


def _draw_stored(obj: DocumentObject) -> bool:
    record = record_of(obj)
    assert record is not None
    drag = dragged_by(obj, record)
    return draw_item(obj, record, drag if abs(drag) > _STILL else 0j)


def _is_in_blank_view(obj: DocumentObject, page: Page) -> bool:
    """Returns True if the object's view is hidden or not computed, so that nothing can be said of it."""
    view = page.views.get(obj.Owner.Name) if obj.Owner else None
    return view is not None and not (view.edges and view.obj.Visibility)


class _FollowedItem:
    """A frame or a datum while it is brought up to date."""

    def __init__(self, obj: DocumentObject, record: FrameRecord) -> None:
        self.obj, self.record = obj, record
        self.origin, self.drag = owner_position(obj), dragged_by(obj, record)
        self.bound: BoundFeature | None = None

    @property
    def is_dragged(self) -> bool:
        return abs(self.drag) > _STILL

    @property
    def size(self) -> FrameSize:
        return size_of_record(self.record)

    @property
    def place(self) -> Place:
        """Returns the item's place in page coordinates."""
        return moved(self.record.place, self.origin)


class _FrameFollower:
    """The update of one page's frames and datums, with the space and the letters that are taken so far."""

    def __init__(self, page: Page, seats: Mapping[str, Seat], settings: Settings) -> None:
        self._page, self._seats, self._settings = page, seats, settings
        self._sheet = without_own(page.sheet)
        self._room = FreeSpace(self._sheet)
        self._room.ignore_views()
        geometric = self._sheet.geometric
        self._letters = {datum.letter for datum in geometric.datums if not datum.placement}
        self._letters |= geometric.letters_elsewhere

    def read(self, obj: DocumentObject) -> _FollowedItem:
        """Returns the item with its binding and cells brought up to date, or flagged with what is wrong."""
        record = record_of(obj)
        assert record is not None
        item, is_datum = _FollowedItem(obj, replace(record, flag=None)), isinstance(record, DatumRecord)
        view = self._page.views.get(obj.Owner.Name if obj.Owner else "")
        try:
            item.bound = resolve_binding(self._page, self._sheet, view, record.binding, self._seats)
            item.record = replace(item.record, binding=item.bound.binding)
            cells = cells_for(text_of(obj), is_datum, item.bound.sizes, self._settings, record.unit)
            self._take_cells(item, cells)
        except FitsError as error:
            item.record = replace(item.record, flag=str(error))
        return item

    def stays(self, item: _FollowedItem) -> bool:
        """Returns True if the item can stay in place, and reserves its space."""
        if item.bound is None:
            return True
        height, room = item.record.height, self._room
        is_free = item.is_dragged or not any(room.clash(box) for box in item.size.boxes(item.place.origin))
        if is_free and item.bound.holds(item.place, height):
            self._settle(item, item.place)
            return True
        return False

    def place_anew(self, item: _FollowedItem) -> None:
        """Moves an item that cannot stay to a free place at its surface, or flags it if there is none."""
        bound = item.bound
        assert bound is not None
        anchors = bound.anchors(self._room, item.record.height)
        place = follow(self._room, anchors, item.place, item.size, bound.is_on_axis, item.is_dragged)
        self._room.ignore_views()
        if place is None:
            item.record = replace(item.record, flag=item.record.flag or NO_ROOM)
        elif self._is_free(item, place) or not bound.holds(item.place, item.record.height):
            item.record = replace(item.record, place=moved(place, -item.origin))
            self._settle(item, place)
        else:
            # There is nothing better, so it stays in the way.
            self._settle(item, item.place)

    def draw(self, item: _FollowedItem) -> bool:
        """Stores and draws the item, and returns True if its picture or its place changed."""
        # Through the record's rounding, so that the picture is the same the next time.
        store(item.obj, item.record)
        return _draw_stored(item.obj)

    def _is_free(self, item: _FollowedItem, place: Place) -> bool:
        return not any(self._room.clash(box) for box in item.size.boxes(place.origin))

    def _settle(self, item: _FollowedItem, place: Place) -> None:
        """Reserves the item's space.

        An item that was dragged keeps that offset, and gets a leader to there.
        """
        bound, drawn = item.bound, None
        assert bound is not None
        if item.is_dragged:
            origin, old = place.origin + item.drag, item.record.drawn
            drawn = moved(old, item.origin) if old else None
            if not (drawn and abs(drawn.origin - origin) < _STILL and bound.holds(drawn, item.record.height)):
                anchors = bound.anchors(self._room, item.record.height)
                drawn = led_to(self._room, anchors, origin, item.size, bound.is_on_axis)
        item.record = replace(item.record, drawn=drawn and moved(drawn, -item.origin))
        take_room(self._room, drawn or place, item.size)

    def _take_cells(self, item: _FollowedItem, cells: Cells) -> None:
        """Gives the item its new cells, and passes a datum's new letter on to the frames.

        Raises FitsError for a frame that names a missing datum.
        """
        old = item.record
        if cells != old.cells:
            item.record = replace(old, cells=cells, drawn=None)
            item.record = replace(item.record, place=resized(old.place, size_of_record(old), item.size))
        if isinstance(old, DatumRecord):
            self._letters.add(cells[0][0])
            if cells != old.cells:
                _rename(self._page, old.cells[0][0], cells[0][0])
            return
        if missing := missing_datums(cells, self._letters):
            raise FitsError(missing[0])


def _rename(page: Page, old: str, new: str) -> None:
    """Changes a datum's letter in the page's frames."""
    for obj in page.own(str(FrameRecord.KIND)):
        record, text = record_of(obj), text_of(obj)
        try:
            rows = parse_rows(text)
        except FitsError:  # It is flagged for that.
            continue
        changed = [
            replace(row, datums=tuple(renamed(cell, {old: new}) for cell in row.datums)) for row in rows
        ]
        if changed != rows and record is not None:
            set_text(obj, "; ".join(map(str, changed)))
            store(obj, replace(record, proposed=text_of(obj) if record.proposed == text else record.proposed))
