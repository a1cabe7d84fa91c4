"""Does the part of a page's update that concerns frames and datums."""

from collections.abc import Collection, Sequence

from fits_core.drafting.edits import Level
from fits_core.gdt.planning import choose_items
from fits_core.gdt.requests import frame_requests_of
from freecad_fits.frames.following import follow_frames
from freecad_fits.frames.records import DatumRecord, FrameRecord, record_of
from freecad_fits.frames.symbols import text_of
from freecad_fits.frames.writing import Writer
from freecad_fits.objects import Document
from freecad_fits.sync.page_update import PageUpdate


def update_frames(update: PageUpdate) -> None:
    """Adds the frames that are asked for, and brings all up to date.

    This comes last, since a frame has more choice of place than a roughness symbol.
    """
    is_asked = update.settings.geometric or any(request.geometric for request in update.scope.requests)
    if update.adds and is_asked:
        update.read_again()
        _add_requested(update)
    elif not update.page.own(str(FrameRecord.KIND), str(DatumRecord.KIND)):
        return
    update.read_again()
    known = {change.id for change in update.report.changes}
    changes = follow_frames(update.page, update.seats, update.settings)
    update.report.changes += [change for change in changes if change.id not in known]


def remove_proposed(documents: Sequence[Document], seats: Collection[str]) -> set[str]:
    """Removes the unedited frames and datums that were proposed for these seats.

    Returns the ids of the seats that the remaining ones stand on.
    """
    kept = set()
    for obj in [obj for doc in documents for obj in doc.findObjects("TechDraw::DrawViewSymbol")]:
        record = record_of(obj)
        if record and record.binding.seat in seats and record.proposed == text_of(obj):
            obj.Document.removeObject(obj.Name)
        elif record:
            kept.add(record.binding.seat)
    return kept


def _add_requested(update: PageUpdate) -> None:
    sheet = update.page.sheet
    frame_requests = frame_requests_of(sheet, update.scope.requests, update.settings)
    assert frame_requests is not None
    chosen = choose_items(sheet, {}, frame_requests, update.settings)
    items = [item for item in chosen.items if item.is_ticked]
    done = Writer(update.page, update.seats, update.settings).put_proposals(items, overwrites=False)
    update.report.changes += done.changes
    update.report.matched |= frame_requests.matched
    # What is merely worth knowing is said once, with the frames that it is about.
    update.report.remarks += [item for item in chosen.remarks if done.changes or item.level is Level.ERROR]
    update.report.remarks += done.remarks
