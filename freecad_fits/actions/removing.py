"""Takes fits away, or everything that the add-on put into a document."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from fits_core.drafting.annotate import Change, Report
from fits_core.errors import FitsError
from fits_core.model_sync.annotation import DIMENSIONS, SYMBOLS, AnnotationKind
from fits_core.model_sync.wording import is_proposed
from freecad_fits.actions.selection import Choice
from freecad_fits.actions.transactions import editing
from freecad_fits.documents import fingerprints, refuse_unsavable, saving_remarks
from freecad_fits.model.declared_kind import declare, declared_kind
from freecad_fits.model.seats import Seat, current_seats, drop_seat, family_of, save_seat, seat_on
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.notes import take_note_back
from freecad_fits.page.reader import pages_of
from freecad_fits.page.symbols import edited_symbol
from freecad_fits.page.title_block import GENERAL, TitleBlock
from freecad_fits.records import annotation_of, has_record, kind_of, store
from freecad_fits.sync.bindings import release
from freecad_fits.sync.page_update import Scope
from freecad_fits.sync.refresh import refresh

# A made page keeps these when the add-on's work is stripped.
_PART_OF_THE_DRAWING = (AnnotationKind.SIZE, AnnotationKind.HEADING)


def remove_fits(
    choices: Sequence[Choice] = (),
    dimensions: Sequence[DocumentObject] = (),
    parts: Sequence[DocumentObject] = (),
) -> Report:
    """Removes the fits of the chosen surfaces and of the dimensions, with their symbols.

    `parts` lose all their classes, also those whose faces are gone.
    """
    with editing(
        "Remove fit", [*dimensions, *parts, *(obj for item in choices for obj in item.objects)]
    ) as documents:
        before, seats = fingerprints(documents), current_seats(documents)
        surfaces = [placed for choice in choices for placed in choice.all_surfaces]
        names = {seat.id for placed in surfaces if (seat := seat_on(placed.instance.part, placed.feature))}
        names |= {name for obj in dimensions if (own := annotation_of(obj)) for name in own.binding.seats}
        names |= {seat.id for seat in seats.values() if seat.part in parts}
        if not names and not any(map(has_record, dimensions)):
            raise FitsError("There is no fit here to remove. Pick a face or a dimension that has one.")
        refuse_unsavable({seats[name].part.Document for name in names if name in seats}, documents)
        heirs = {name for name, seat in seats.items() if seat.is_inherited and family_of(name) in names}
        report = Report(_release(documents, names | heirs, dimensions))
        objects = (obj for doc in documents for obj in doc.findObjects("TechDraw::DrawView"))
        kept = {name for obj in objects if (own := annotation_of(obj)) for name in own.binding.seats}
        _clear_seats(seats.values(), names, kept | set(map(family_of, kept)))
        report.remarks += refresh(documents, Scope()).remarks + saving_remarks(before)
    return report


def strip_document(doc: Document) -> Report:
    """Removes the add-on's objects and records from the document, and restores the texts that it changed."""
    report = Report()
    with editing("Remove fit", [doc]):
        for obj in list(doc.Objects):
            if declared_kind(obj):
                declare(obj, None)
                report.changes.append(Change("restored", obj.Name, "stored classes"))
        for block in map(TitleBlock, pages_of(doc)):
            report.changes += block.write(GENERAL, "") if GENERAL in block.written else []
        # Dimensions come last, since each takes its marks with it.
        for obj in sorted(filter(has_record, doc.Objects), key=lambda obj: kind_of(obj) in DIMENSIONS):
            own = annotation_of(obj)
            is_removed = own is not None and own.is_made and own.kind not in _PART_OF_THE_DRAWING
            text = str(own.kind) if own else "stored classes"
            report.changes.append(Change("removed" if is_removed else "restored", obj.Name, text))
            if own and own.kind in DIMENSIONS:
                release(obj)
            elif own and own.kind is AnnotationKind.REQUIREMENTS:
                take_note_back(obj)
            elif is_removed:
                doc.removeObject(obj.Name)
            else:
                store(obj, None)
    return report


def _release(
    documents: Sequence[Document], names: set[str], picked: Sequence[DocumentObject]
) -> list[Change]:
    """Releases the picked dimensions and these seats', removes their symbols, and returns the changes."""
    changes = []
    for obj in [obj for doc in documents for obj in doc.findObjects("TechDraw::DrawViewDimension")]:
        own = annotation_of(obj)
        if own and own.spec and (obj in picked or names & {*own.binding.seats, own.binding.source}):
            changes += release(obj, keeps_size=True)
    for obj in [obj for doc in documents for obj in doc.findObjects("TechDraw::DrawViewSymbol")]:
        own = edited_symbol(obj) if kind_of(obj) in SYMBOLS else None
        if own and (own.binding.source in names or (names & set(own.binding.seats) and is_proposed(own))):
            changes.append(Change("removed", obj.Name, own.spec))
            obj.Document.removeObject(obj.Name)
    return changes


def _clear_seats(seats: Iterable[Seat], names: set[str], kept: set[str]) -> None:
    """Drops the named seats, and takes them off their mates. Those in `kept` only lose their class."""
    for seat in seats:
        if seat.id in names and seat.id in kept:
            save_seat(seat.part, replace(seat.record, spec="", mates=(), is_tapped=False, has_envelope=None))
        elif seat.id in names:
            drop_seat(seat)
        elif names & set(seat.mates) and not seat.is_inherited:
            save_seat(
                seat.part, replace(seat.record, mates=tuple(name for name in seat.mates if name not in names))
            )
