"""Puts the frames and datums that are proposed or asked for on a page, and changes those that are there."""

from collections.abc import Sequence
from dataclasses import replace

from fits_core.drafting.annotate import Change
from fits_core.drafting.edits import Level
from fits_core.errors import FitsError
from fits_core.gdt.datum_letters import folded
from fits_core.gdt.model import Target
from fits_core.gdt.planning import choose_items, stacks_of
from fits_core.gdt.proposals import Proposal
from fits_core.gdt.requests import frame_requests_of
from fits_core.messages import Message, listed
from fits_core.model_sync.annotation import Annotation, AnnotationKind, Binding
from fits_core.model_sync.wording import is_proposed
from freecad_fits.frames.seats import measured_seat
from freecad_fits.objects import DocumentObject
from freecad_fits.page.dimensions import PageDimension
from freecad_fits.page.symbols import edited_symbol, set_text
from freecad_fits.page.views import View
from freecad_fits.sync.following import add_symbol, tried
from freecad_fits.sync.page_update import PageUpdate


def add_requested_frames(update: PageUpdate) -> None:
    """Adds the frames that the settings or the update's requests ask for."""
    if not (update.settings.geometric or any(request.geometric for request in update.scope.requests)):
        return
    sheet, count = update.page.sheet, len(update.report.changes)
    frame_requests = frame_requests_of(sheet, update.scope.requests, update.settings)
    assert frame_requests is not None
    chosen = choose_items(sheet, {}, frame_requests, update.settings)
    put_proposals(update, [item for item in chosen.items if item.is_ticked], overwrites=False)
    update.report.matched |= frame_requests.matched
    # What is merely worth knowing is said once, with the frames that it is about.
    has_added = len(update.report.changes) > count
    update.report.remarks += [item for item in chosen.remarks if has_added or item.level is Level.ERROR]


def put_proposals(update: PageUpdate, items: Sequence[Proposal], overwrites: bool) -> None:
    """Adds or changes the proposed frames and datums, and reports those that fail.

    Unless it `overwrites`, a frame or a datum that the user made or edited is kept.
    """
    for stack in [[item] for item in items if item.letter] + list(stacks_of(items).values()):
        first, text = stack[0], stack[0].letter or "; ".join(str(item.wanted) for item in stack)
        item = next(item for item in update.page.dimensions if item.obj.Name == first.dimension)
        kind = AnnotationKind.DATUM if first.letter else AnnotationKind.FRAME
        new = Annotation(kind, binding_at(item, first.target), text, "" if first.is_typed else text)
        old = standing_at(update, new)
        if old and not (overwrites or first.is_typed or is_proposed(edited_symbol(old))):
            continue
        try:
            if obj := put_frame(update, item.view, new, old):
                update.report.changes.append(
                    Change(str(kind), obj.Name, text, listed(row.reason for row in stack))
                )
        except FitsError as error:
            update.say(Level.ERROR, first.dimension, Message("gets no {0}: {1}", text, error))


def binding_at(item: PageDimension, target: Target) -> Binding:
    """Returns the binding of a frame or a datum for what this dimension measures."""
    seat = measured_seat(item)
    return Binding((seat.id,) if seat else (), target, item.obj.Name)


def standing_at(update: PageUpdate, symbol: Annotation) -> DocumentObject | None:
    """Returns the add-on's frame or datum on the same surface or axis as this one, or None."""
    new = symbol.binding
    for obj, old in ((obj, own.binding) for obj, own in update.page.own(symbol.kind).items()):
        is_same = (new.seats and new.seats == old.seats) or (new.dimension and new.dimension == old.dimension)
        if is_same and new.target is old.target:
            return obj
    return None


def put_frame(
    update: PageUpdate, view: View | None, symbol: Annotation, old: DocumentObject | None
) -> DocumentObject | None:
    """Adds a frame or a datum, or gives the `old` one its text and target. Returns None if that has them.

    Any FitsError comes before anything is changed. A changed one is drawn by the update that follows.
    """
    if symbol.kind is AnnotationKind.DATUM:
        taken = [datum.letter for datum in update.page.sheet.geometric.datums if not datum.placement]
        taken += [edited_symbol(obj).spec for obj in update.page.own(symbol.kind) if obj is not old]
        if folded(symbol.spec) in map(folded, taken):
            raise FitsError(Message("another datum has the letter {0}", symbol.spec))
    if old is None:
        assert view is not None
        return add_symbol(update, view, replace(symbol, spec_unit=update.frame_unit))
    own = edited_symbol(old)
    new = replace(own, binding=replace(own.binding, target=symbol.binding.target), spec=symbol.spec)
    new = replace(new, proposed=symbol.proposed or own.proposed, spec_unit=update.frame_unit)
    if (new.binding, new.spec, new.proposed) == (own.binding, own.spec, own.proposed):
        return None
    tried(update, update.page.view_of(old), new)
    set_text(old, replace(new, unit=update.frame_unit))
    update.read_again()
    return old
