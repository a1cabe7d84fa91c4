"""Adds and lists frames and datums for macros and panels.

`freecad_fits.api` offers these under its promises.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from fits_core.callouts import readable
from fits_core.drafting.annotate import Report
from fits_core.errors import FitsError, InputError
from fits_core.gdt import listing
from fits_core.gdt.datum_letters import checked_letter, free_letter, renamed
from fits_core.gdt.model import Target
from fits_core.gdt.notation import parse_rows
from fits_core.gdt.planning import choose_items
from fits_core.gdt.proposals import Offer, Proposal
from fits_core.gdt.requests import frame_requests_of
from fits_core.gdt.tolerance_spec import default_target
from fits_core.messages import Message
from fits_core.model_sync.annotation import Annotation, AnnotationKind
from fits_core.model_sync.wording import is_proposed
from fits_core.sheet.model import Dimension
from freecad_fits.actions.picking import Pick, fully_loaded
from freecad_fits.actions.transactions import computed, editing
from freecad_fits.documents import fingerprints, refuse_unsavable, saving_remarks
from freecad_fits.frames.picking import Picked, picked
from freecad_fits.frames.proposing import binding_at, put_frame, put_proposals, standing_at
from freecad_fits.model.seats import all_seats, current_seats, save_seat
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.reader import Page, pages_of
from freecad_fits.page.symbols import edited_symbol
from freecad_fits.records import kind_of
from freecad_fits.sync.following import change_of
from freecad_fits.sync.page_update import PageUpdate, Scope
from freecad_fits.sync.refresh import refresh
from freecad_fits.sync.sighting import sight_symbol


def add_frame(on: Pick | DocumentObject, tolerance: str, target: str | None = None) -> Report:
    """Adds a tolerance frame to a face, `(view, "Edge3")` or a dimension, or changes a picked frame.

    `tolerance` is as "runout 0.02 A-B" or "cylindricity degree 6", with `;` between stacked rows. `target` is
    "surface", "axis" or "shoulder"; by default the first row says. Rows join a frame that is there already.
    """
    rows = parse_rows(tolerance)
    return _add(on, "; ".join(map(str, rows)), _named(target), default_target(rows[0]), AnnotationKind.FRAME)


def add_datum(on: Pick | DocumentObject, letter: str | None = None, target: str | None = None) -> Report:
    """Adds a datum to a face, `(view, "Edge3")` or a dimension, or changes a picked datum.

    By default it gets a free letter, and stands for the axis if there is one.
    """
    return _add(
        on, checked_letter(letter) if letter else "", _named(target), Target.AXIS, AnnotationKind.DATUM
    )


def propose_frames(doc: Document) -> list[Offer]:
    """Returns the frames and datums that a handbook would give the seats on the document's pages.

    Each offer has a `subject`, `words` and its `proposal`.
    """
    return proposals_in(doc)[0]


def proposals_in(doc: Document) -> tuple[list[Offer], list[str]]:
    """Returns the offers of propose_frames, and the remarks about their seats."""
    seats = {seat.id: seat for seat in all_seats(computed([doc]))}
    offers: list[Offer] = []
    notes: list[str] = []
    for page in map(Page, pages_of(doc)):
        update = PageUpdate(page, seats)
        settings, by_id = (
            replace(update.settings, geometric=True),
            {item.obj.Name: item for item in page.dimensions},
        )
        requests = frame_requests_of(page.sheet, (), settings)
        assert requests is not None
        chosen = choose_items(page.sheet, {}, requests, settings)
        names = {name: _subject(page, item.dimension) for name, item in by_id.items()}
        notes += [Message("{0} {1}", names[item.id], item.message) for item in chosen.remarks if item.id]
        for item in chosen.items:
            kind, dimension = (
                AnnotationKind.DATUM if item.letter else AnnotationKind.FRAME,
                by_id[item.dimension],
            )
            symbol = Annotation(kind, binding_at(dimension, item.target))
            if (old := standing_at(update, symbol)) and not is_proposed(edited_symbol(old)):
                item = replace(item, is_ticked=False)
            sizes, subject = sight_symbol(update, dimension.view, symbol).sizes, names[item.dimension]
            offers.append(
                Offer(item, page.obj.Name, subject, sizes, settings.decimal_mark, update.frame_unit)
            )
    return offers, notes


def add_proposed(doc: Document, offers: Iterable[Offer] | None = None) -> Report:
    """Draws these offers of propose_frames, or all that come ticked."""
    proposed = propose_frames(doc)
    chosen = [offer for offer in proposed if offer.proposal.is_ticked] if offers is None else list(offers)
    report = Report()
    with editing("Propose frames", [doc]) as documents:
        seats = current_seats(documents)
        for name in dict.fromkeys(offer.page for offer in chosen):
            own = _with_new_letters([offer for offer in chosen if offer.page == name], proposed)
            put_proposals(PageUpdate(Page(doc.getObject(name)), seats, report=report), own, overwrites=True)
        report.remarks += refresh(documents, Scope(written=pages_of(doc))).remarks
    return report


def list_frames(page: DocumentObject) -> list[listing.FrameEntry]:
    """Returns the page's tolerance frames as `fits list --json` gives them."""
    computed([page])
    return listing.list_frames(Page(page).sheet)


def list_datums(page: DocumentObject) -> list[listing.DatumEntry]:
    """Returns the page's datums as `fits list --json` gives them."""
    computed([page])
    return listing.list_datums(Page(page).sheet)


def _subject(page: Page, dimension: Dimension) -> str:
    callout = dimension.callout
    return f"{page.obj.Label}, {readable(callout.text[: callout.nominal_end]).strip()}{callout.classes}"


def _with_new_letters(chosen: Sequence[Offer], proposed: Sequence[Offer]) -> list[Proposal]:
    """Returns the chosen proposals, with unedited frames naming each datum by the user's letter for it."""
    was = {offer.proposal.dimension: offer.proposal.letter for offer in proposed if offer.proposal.letter}
    items = [offer.proposal for offer in chosen]
    changes = {was[item.dimension]: item.letter for item in items if item.letter and item.dimension in was}
    untouched = {offer.proposal.wanted for offer in proposed}
    for number, item in enumerate(items):
        if item.wanted and item.wanted in untouched:
            datums = tuple(renamed(cell, changes) for cell in item.wanted.datums)
            items[number] = replace(item, wanted=replace(item.wanted, datums=datums))
    return items


def _named(target: str | None) -> Target | None:
    if target is not None and target not in tuple(Target):
        raise InputError(Message("unknown target {0}; choose from {1}", repr(target), ", ".join(Target)))
    return Target(target) if target else None


def _add(
    on: Pick | DocumentObject, text: str, target: Target | None, usual: Target, kind: AnnotationKind
) -> Report:
    (pick,) = fully_loaded([on if isinstance(on, tuple) else (on, "")])
    with editing("Datum" if kind is AnnotationKind.DATUM else "Geometric tolerance", [pick[0]]) as documents:
        before = fingerprints(documents)
        found = picked(pick, documents, current_seats(documents))
        itself, targets = found.item if found.item and kind_of(found.item) is kind else None, found.targets()
        usual = found.binding.target if itself else usual
        target = target or (usual if usual in targets else next(iter(targets)))
        if target not in targets:
            raise FitsError(Message("the view shows no {0} of {1}", str(target), found.name))
        if found.new_seat:
            refuse_unsavable([found.new_seat.part.Document], documents)
        obj = _write(found, Annotation(kind, replace(found.binding, target=target), text), itself)
        if found.new_seat:
            save_seat(found.new_seat.part, found.new_seat.record)
        remarks = refresh(documents, Scope(written=[found.page.obj])).remarks + saving_remarks(before)
        return Report([change_of(obj.Name, edited_symbol(obj))], remarks)


def _write(found: Picked, symbol: Annotation, itself: DocumentObject | None) -> DocumentObject:
    update, text = found.update, symbol.spec
    old = itself or standing_at(update, symbol)
    if symbol.kind is AnnotationKind.DATUM:
        text = text or (old.Letter if old else free_letter(update.page.sheet, update.settings.style))
    elif old and not itself:
        text = _stacked(old.Tolerance, text)
    obj = put_frame(update, found.view, replace(symbol, spec=text), old) or old
    assert obj is not None
    return obj


def _stacked(old: str, new: str) -> str:
    """Returns a frame's text with new rows added.

    A new row replaces an old one of the same characteristic.
    """
    added = parse_rows(new)
    try:
        kept = [
            row
            for row in parse_rows(old)
            if row.characteristic not in {item.characteristic for item in added}
        ]
    except FitsError:  # The old text is flagged as unreadable.
        kept = []
    return "; ".join(map(str, (*kept, *added)))
