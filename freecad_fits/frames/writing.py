"""Puts new frames and datums on a page, and changes those that are there."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from fits_core.drafting.annotate import Change, Report
from fits_core.drafting.edits import Level, Remark
from fits_core.errors import FitsError
from fits_core.gdt.datum_letters import folded
from fits_core.gdt.following import moved
from fits_core.gdt.planning import stacks_of
from fits_core.gdt.proposals import Proposal
from fits_core.messages import Message, listed
from fits_core.placement.frame_anchors import without_own
from fits_core.placement.frames import find_place, size_of, take_room
from fits_core.placement.free_space import FreeSpace
from fits_core.settings import Settings
from fits_core.sheet.lettering import OSIFONT
from freecad_fits.frames.binding import BoundFeature, resolve_binding
from freecad_fits.frames.following import cells_for
from freecad_fits.frames.reading import frame_unit
from freecad_fits.frames.records import Binding, DatumRecord, FrameRecord, record_of
from freecad_fits.frames.symbols import draw_item, new_item, set_text, text_of
from freecad_fits.model.seats import Seat
from freecad_fits.objects import DocumentObject
from freecad_fits.page.reader import Page
from freecad_fits.page.views import View
from freecad_fits.records import store


class Writer:
    """A writer of frames and datums on one page. What it changes is drawn by the update that follows."""

    def __init__(self, page: Page, seats: Mapping[str, Seat], settings: Settings) -> None:
        self.page, self._seats, self._settings = page, seats, settings
        self._room, self._unit = FreeSpace(page.sheet), frame_unit(page.obj)
        self._objects = page.own(str(FrameRecord.KIND), str(DatumRecord.KIND))

    def bound(self, view: View, binding: Binding) -> BoundFeature:
        """Returns what a binding points at in the view. Raises FitsError where that is gone."""
        return resolve_binding(self.page, without_own(self.page.sheet), view, binding, self._seats)

    def standing_at(self, binding: Binding, is_datum: bool) -> DocumentObject | None:
        """Returns the add-on's frame or datum on the same surface or axis, or None."""
        for obj in self._objects:
            record = record_of(obj)
            if record and isinstance(record, DatumRecord) == is_datum and _is_same(record.binding, binding):
                return obj
        return None

    def put(
        self, view: View, binding: Binding, text: str, is_datum: bool, is_proposed: bool = False
    ) -> DocumentObject:
        """Places and draws a new frame or datum, and returns it.

        Any FitsError comes before anything is made.
        """
        bound = self.bound(view, binding)
        cells = cells_for(text, is_datum, bound.sizes, self._settings, self._unit)
        if is_datum:
            self.check_letter(text, None)
        height = bound.dimension.text_height if bound.dimension else self.page.text_height
        size = size_of(cells, OSIFONT, height)
        place = find_place(self._room, bound.anchors(self._room, height), size, bound.is_on_axis)
        if place is None:
            raise FitsError("there is no clear room for it; move the view or its dimensions apart")
        take_room(self._room, place, size)
        obj = new_item(self.page.obj, view.obj, is_datum)
        set_text(obj, text)
        kind = DatumRecord if is_datum else FrameRecord
        proposed = text if is_proposed else ""
        draw_item(
            obj,
            kind(
                bound.binding,
                round(height, 4),
                moved(place, -view.origin),
                cells=cells,
                proposed=proposed,
                unit=self._unit,
            ),
        )
        self._objects.append(obj)
        return obj

    def change(self, obj: DocumentObject, binding: Binding, text: str, is_proposed: bool = False) -> bool:
        """Gives a frame or a datum a new binding and text, and returns True if anything is different.

        Any FitsError comes before anything is changed.
        """
        record = record_of(obj)
        assert record is not None
        is_datum = isinstance(record, DatumRecord)
        bound = resolve_binding(
            self.page,
            without_own(self.page.sheet),
            self.page.views.get(obj.Owner.Name if obj.Owner else ""),
            binding,
            self._seats,
        )
        cells_for(text, is_datum, bound.sizes, self._settings, record.unit)
        if is_datum:
            self.check_letter(text, obj)
        proposed = text if is_proposed else record.proposed
        return set_text(obj, text) | store(obj, replace(record, binding=bound.binding, proposed=proposed))

    def check_letter(self, letter: str, own: DocumentObject | None) -> None:
        """Refuses, with FitsError, a letter that a datum other than `own` has."""
        taken = [datum.letter for datum in self.page.sheet.geometric.datums if not datum.placement]
        taken += [
            text_of(obj)
            for obj in self._objects
            if obj is not own and isinstance(record_of(obj), DatumRecord)
        ]
        if folded(letter) in map(folded, taken):
            raise FitsError(Message("another datum has the letter {0}", letter))

    def put_proposals(self, items: Sequence[Proposal], overwrites: bool) -> Report:
        """Adds or changes the proposed frames and datums, and reports those that fail.

        Unless it `overwrites`, a frame or a datum that the user made or edited is kept.
        """
        report = Report()
        stacks = [[item] for item in items if item.letter] + list(stacks_of(items).values())
        for stack in stacks:
            first = stack[0]
            text = first.letter or "; ".join(str(item.wanted) for item in stack)
            try:
                if obj := self._put_stack(first, text, overwrites or first.is_typed):
                    kind = "datum" if first.letter else "frame"
                    report.changes.append(Change(kind, obj.Name, text, listed(item.reason for item in stack)))
            except FitsError as error:
                said = Message("gets no {0}: {1}", text, error)
                report.remarks.append(Remark(Level.ERROR, first.dimension, said))
        return report

    def _put_stack(self, item: Proposal, text: str, overwrites: bool) -> DocumentObject | None:
        view = next(found.view for found in self.page.dimensions if found.obj.Name == item.dimension)
        binding, is_datum = (
            self.bound(view, Binding(item.target, item.dimension)).binding,
            bool(item.letter),
        )
        old = self.standing_at(binding, is_datum)
        record = record_of(old) if old else None
        if old is None or record is None:
            return self.put(view, binding, text, is_datum, not item.is_typed)
        may_change = overwrites or text_of(old) == record.proposed
        return old if may_change and self.change(old, record.binding, text, not item.is_typed) else None


def _is_same(first: Binding, second: Binding) -> bool:
    is_same_seat = bool(first.seat) and first.seat == second.seat
    is_same_dimension = bool(first.dimension) and first.dimension == second.dimension
    is_same_spot = first.spot is not None and second.spot is not None and abs(first.spot - second.spot) < 0.01
    return first.target is second.target and (is_same_seat or is_same_dimension or is_same_spot)
