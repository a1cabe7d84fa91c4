"""Takes fits away, or everything that the add-on put into a document."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from fits_core.drafting.annotate import Change, Report
from fits_core.errors import FitsError
from fits_core.model_sync.records import DimensionRecord, MarkRecord
from freecad_fits.actions.selection import Choice
from freecad_fits.actions.transactions import editing
from freecad_fits.documents import fingerprints, refuse_unsavable, saving_remarks
from freecad_fits.frames.updating import remove_proposed
from freecad_fits.model.declared_kind import declare, declared_kind
from freecad_fits.model.seats import Seat, current_seats, drop_seat, save_seat, seat_on
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.notes import take_note_back
from freecad_fits.records import has_record, kind_of, load, store
from freecad_fits.sync.bindings import release
from freecad_fits.sync.page_update import Scope
from freecad_fits.sync.refresh import refresh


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
        names |= {
            name for obj in dimensions if (record := load(obj, DimensionRecord)) for name in record.seats
        }
        names |= {seat.id for seat in seats.values() if seat.part in parts}
        if not names and not any(map(has_record, dimensions)):
            raise FitsError("There is no fit here to remove. Pick a face or a dimension that has one.")
        refuse_unsavable({seats[name].part.Document for name in names if name in seats}, documents)
        report = Report(_release_dimensions(documents, names, dimensions))
        _clear_seats(
            seats.values(), names, _remove_marks(documents, names) | remove_proposed(documents, names)
        )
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
        # Dimensions come last, since each takes its symbol with it.
        for obj in sorted(
            filter(has_record, doc.Objects), key=lambda obj: kind_of(obj) == DimensionRecord.KIND
        ):
            kind, dimension = kind_of(obj), load(obj, DimensionRecord)
            is_made = dimension.is_made if dimension else kind not in (None, "requirements")
            report.changes.append(
                Change("removed" if is_made else "restored", obj.Name, kind or "stored classes")
            )
            if dimension:
                release(obj)
            elif kind == "requirements":
                take_note_back(obj)
            elif is_made:
                doc.removeObject(obj.Name)
            else:
                store(obj, None)
    return report


def _release_dimensions(
    documents: Sequence[Document], names: set[str], picked: Sequence[DocumentObject]
) -> list[Change]:
    changes = []
    for obj in [obj for doc in documents for obj in doc.findObjects("TechDraw::DrawViewDimension")]:
        record = load(obj, DimensionRecord)
        if record and (obj in picked or names & {*record.seats, record.depth_of}):
            changes.append(Change("restored", obj.Name, record.spec))
            release(obj)
    return changes


def _remove_marks(documents: Sequence[Document], names: set[str]) -> set[str]:
    """Removes the roughness symbols whose value came from these seats.

    Returns the ids of the seats that the remaining symbols stand on.
    """
    kept = set()
    for obj in [obj for doc in documents for obj in doc.findObjects("TechDraw::DrawViewSymbol")]:
        if (record := load(obj, MarkRecord)) and record.source in names:
            obj.Document.removeObject(obj.Name)
        elif record:
            kept.add(record.seat)
    return kept


def _clear_seats(seats: Iterable[Seat], names: set[str], kept: set[str]) -> None:
    """Drops the named seats, and takes them off their mates. Those in `kept` only lose their class."""
    for seat in seats:
        if seat.id in names and seat.id in kept:
            save_seat(seat.part, replace(seat.record, spec="", mates=(), is_tapped=False))
        elif seat.id in names:
            drop_seat(seat)
        elif names & set(seat.mates) and not seat.is_inherited:
            save_seat(
                seat.part, replace(seat.record, mates=tuple(name for name in seat.mates if name not in names))
            )
