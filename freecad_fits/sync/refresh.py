"""Brings pages up to date with the model. Doing it twice changes nothing."""

from collections.abc import Iterable, Sequence

from fits_core.drafting.annotate import Report
from fits_core.drafting.edits import Level, Remark
from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.support.serialisation import decoded
from freecad_fits.frames.updating import update_frames
from freecad_fits.model.contacts import Progress
from freecad_fits.model.seats import Seat, all_seats, current_seats
from freecad_fits.objects import Document
from freecad_fits.page.reader import Page, pages_of
from freecad_fits.part_pages.following import follow_view
from freecad_fits.preferences import (
    choose_for_page,
    remember_settings,
    remembered_settings,
    settings_for,
    settings_to_use,
)
from freecad_fits.records import has_record, read_record, record_text
from freecad_fits.sync.bindings import take_edits
from freecad_fits.sync.page_update import PageUpdate, Scope
from freecad_fits.sync.placing import place_dimensions
from freecad_fits.sync.restyling import restyle
from freecad_fits.sync.seat_tracking import claim, pass_to_copies, reattach
from freecad_fits.sync.sheet_items import update_sheet_items
from freecad_fits.sync.texts import write_texts


def refresh(documents: Sequence[Document], scope: Scope, progress: Progress | None = None) -> Report:
    """Brings the documents' pages up to date with the model, and reports the changes and the problems.

    The documents must belong together, and their views must have been computed.
    """
    report, seats = Report(), current_seats(documents)
    pages = [Page(obj, is_assembly=scope.is_assembly) for doc in documents for obj in pages_of(doc)]
    pages = [
        page
        for page in pages
        if has_record(page.obj) or page.obj in scope.pages or _shows(page, seats, scope)
    ]
    earlier = dict(seats)
    updates = [
        PageUpdate(
            page, seats, scope, report, remembered_settings(page.obj) or settings_for(page.obj.Document)
        )
        for page in pages
    ]
    # On every page before any is written, since a retyped class reaches the others.
    for update in filter(_has_changed, updates):
        _take_edits(update)
    if scope.changed is not None:
        touched = [
            seat for seat in seats.values() if seat.part in scope.changed or seat is not earlier[seat.id]
        ]
        names = {name for seat in touched for name in (seat.id, *seat.mates)}
        updates = [update for update in updates if _has_changed(update) or _mentions(update.page, names)]
    for number, update in enumerate(updates):
        if progress:
            progress(number, len(updates))
        _update_page(update)
    report.remarks += problems(documents)
    report.changes[:] = dict.fromkeys(report.changes)
    return report


def problems(documents: Iterable[Document]) -> list[Remark]:
    """Returns everything that is flagged, and the seats in trouble that no page shows."""
    found = []
    for doc in documents:
        stored = {obj.Name: read_record(obj).get("flag") for obj in doc.findObjects("TechDraw::DrawView")}
        flags = {name: decoded(str, flag) for name, flag in stored.items() if flag}
        found += [Remark(Level.ERROR, name, flag) for name, flag in flags.items()]
        for seat in all_seats([doc]):
            if seat.trouble and seat.spec and seat.trouble not in flags.values():
                found.append(Remark(Level.ERROR, seat.part.Name, seat.trouble))
    return found


def _has_changed(update: PageUpdate) -> bool:
    return update.scope.changed is None or update.page.obj in update.scope.changed


def _mentions(page: Page, seats: set[str]) -> bool:
    """Returns True if a record on the page names one of these seat ids."""
    records = " ".join(map(record_text, page.objects))
    return any(name in records for name in seats)


def _shows(page: Page, seats: dict[str, Seat], scope: Scope) -> bool:
    """Returns True if the page shows a part that was just given a class."""
    parts = {seats[name].part for name in scope.fresh if name in seats}
    return any(instance.part in parts for view in page.views.values() if parts for instance in view.instances)


def _take_edits(update: PageUpdate) -> None:
    if pass_to_copies(update):
        update.read_again()
    edited = [take_edits(item, record, update.seats) for item, record in update.bound]
    if any(edited):
        update.read_again()


def _update_page(update: PageUpdate) -> None:
    page = update.page
    if blank := next(
        (required.view.obj.Label for required in update.wanted if not required.view.edges), None
    ):
        template = "{0} is not computed; turn Keep Updated on for {1}"
        update.say(Level.WARNING, None, Message(template, blank, page.obj.Label))
    if page.views and not any(view.edges for view in page.views.values()):
        return
    if _follow_views(update):
        update.read_again()
    if update.adds:
        _take_settings(update)
    for step in (claim, reattach, place_dimensions):
        if step(update):
            update.read_again()
    statuses, has_changed = write_texts(update)
    if has_changed:
        update.read_again()
    update_sheet_items(update, statuses)
    update_frames(update)


def _follow_views(update: PageUpdate) -> bool:
    """Moves each view's centre lines and overall sizes with the model, and returns True if any moved."""
    has_moved = False
    for view in update.page.views.values():
        try:
            has_moved |= follow_view(view)
        except InputError as error:  # The callouts do not depend on that record, and must still follow.
            update.say(Level.WARNING, view.obj.Name, str(error))
    return has_moved


def _take_settings(update: PageUpdate) -> None:
    page, style, old = update.page, update.scope.style, remembered_settings(update.page.obj)
    if style and style.is_chosen:
        choose_for_page(page.obj, style=style.name)
    update.settings = settings_to_use(page, update.scope.settings or settings_for(page.obj.Document), style)
    remember_settings(page.obj, update.settings)
    if old and old != update.settings:
        restyle(page, old, update.settings)
        update.read_again()
