"""Brings pages up to date with the model. Doing it twice changes nothing."""

from collections.abc import Iterable, Sequence

from fits_core.drafting.annotate import Report
from fits_core.drafting.edits import Level, Remark
from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.model_sync.annotation import Fault
from freecad_fits.frames.proposing import add_requested_frames
from freecad_fits.model.contacts import Progress
from freecad_fits.model.seats import Seat, all_seats, current_seats, family_of
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.reader import Page, pages_of
from freecad_fits.page.snapping import set_position
from freecad_fits.page.views import objects_on, own_position
from freecad_fits.part_pages.following import adopt_earlier_items, follow_centre_lines, follow_headings
from freecad_fits.preferences import (
    choose_for_page,
    remember_settings,
    remembered_settings,
    settings_for,
    settings_to_use,
)
from freecad_fits.records import annotation_of, has_record, record_text
from freecad_fits.sync.adding import add_dimensions, add_marks
from freecad_fits.sync.bindings import take_edits
from freecad_fits.sync.following import follow_dimensions, follow_symbols
from freecad_fits.sync.notice import is_notice, update_notice
from freecad_fits.sync.page_update import PageUpdate, Scope
from freecad_fits.sync.seat_tracking import claim, clear_away, reattach, rebind
from freecad_fits.sync.sheet_items import restyle, update_sheet_items


def refresh(documents: Sequence[Document], scope: Scope, progress: Progress | None = None) -> Report:
    """Brings the documents' pages up to date with the model, and reports the changes and the problems.

    The documents must belong together, and their views must have been computed.
    """
    report, seats = Report(), current_seats(documents)
    contents = {page: objects_on(page) for doc in documents for page in pages_of(doc)}
    changed = [page for page, objects in contents.items() if _has_changed(page, objects, scope)]
    changed += _follow_views(changed, contents)
    updates = {
        page: PageUpdate(Page(page, is_assembly=scope.is_assembly), seats, scope, report)
        for page in changed
        if _is_annotated(page, contents[page]) or page in scope.pages or _shows_fresh(page, seats, scope)
    }
    earlier = dict(seats)
    # On every page before any is written, since a retyped class reaches the others.
    for update in updates.values():
        _take_edits(update)
    if any(seat is not earlier.get(name) for name, seat in seats.items()):
        seats |= current_seats(documents)
    if scope.changed is not None:
        touched = [
            seat for seat in seats.values() if seat.part in scope.changed or seat is not earlier.get(seat.id)
        ]
        names = {family_of(name) for seat in touched for name in (seat.id, *seat.mates)}
        for page, objects in contents.items():
            if page not in updates and _mentions(objects, names):
                updates[page] = PageUpdate(Page(page, is_assembly=scope.is_assembly), seats, scope, report)
    for number, update in enumerate(updates.values()):
        if progress:
            progress(number, len(updates))
        _update_page(update)
    report.remarks += problems(documents, seats.values())
    report.changes[:] = dict.fromkeys(report.changes)
    return report


def problems(documents: Iterable[Document], seats: Iterable[Seat] | None = None) -> list[Remark]:
    """Returns everything that is flagged, and the seats in trouble that no page flags."""
    objects = (obj for doc in documents for obj in doc.findObjects("TechDraw::DrawView"))
    flagged = [
        (obj.Name, own.flag, own.binding) for obj in objects if (own := annotation_of(obj)) and own.flag
    ]
    said = {name for _, flag, binding in flagged if flag.fault is Fault.SEAT for name in binding.seats}
    return [Remark(Level.ERROR, name, flag.message) for name, flag, _ in flagged] + [
        Remark(Level.ERROR, seat.part.Name, seat.trouble)
        for seat in (all_seats(documents) if seats is None else seats)
        if seat.trouble and seat.spec and seat.id not in said
    ]


def _has_changed(page: DocumentObject, objects: list[DocumentObject], scope: Scope) -> bool:
    changed = scope.changed
    return changed is None or any(obj in changed for obj in (page, page.Template, *objects))


def _is_annotated(page: DocumentObject, objects: list[DocumentObject]) -> bool:
    return any(map(has_record, (page, *objects)))


def _mentions(objects: list[DocumentObject], seats: set[str]) -> bool:
    """Returns True if a record of these objects names one of these seat ids."""
    records = " ".join(map(record_text, objects)) if seats else ""
    return any(name in records for name in seats)


def _shows_fresh(page: DocumentObject, seats: dict[str, Seat], scope: Scope) -> bool:
    """Returns True if the page shows a part that was just given a class."""
    parts = {seat.part for name, seat in seats.items() if name in scope.fresh}
    return bool(parts) and any(
        item.part in parts for view in Page(page).views.values() for item in view.instances
    )


def _follow_views(
    pages: list[DocumentObject], contents: dict[DocumentObject, list[DocumentObject]]
) -> list[DocumentObject]:
    """Moves each annotation to the page of its view, and returns the pages that got any."""
    homes, written = [], [(page, obj) for page in pages for obj in contents[page] if has_record(obj)]
    for page, obj in written:
        if (home := _home_of(obj, contents)) not in (page, None):
            at = own_position(obj)
            page.removeView(obj)
            home.addView(obj)
            set_position(obj, at)
            contents[page], contents[home] = objects_on(page), objects_on(home)
            homes.append(home)
    return homes


def _home_of(
    obj: DocumentObject, contents: dict[DocumentObject, list[DocumentObject]]
) -> DocumentObject | None:
    """Returns the page that an annotation belongs on, or None if it may be on any."""
    if is_notice(obj):
        # TechDraw takes it along with a view that it watches. A copied page has one of its own.
        own = annotation_of(obj)
        home = obj.Document.getObject(own.binding.view) if own else None
        return home if home in contents and not any(map(is_notice, contents[home])) else None
    view = getattr(obj, "Owner", None) or next((view for view, _ in getattr(obj, "References2D", ())), None)
    return next((page for page, objects in contents.items() if view in objects), None)


def _take_edits(update: PageUpdate) -> None:
    for step in (adopt_earlier_items, rebind):
        if step(update):
            update.read_again()
    if [item for item, own in update.bound if take_edits(update, item, own)]:
        update.read_again()


def _update_page(update: PageUpdate) -> None:
    page, count = update.page, len(update.report.changes)
    if update.adds and (
        blank := next((item.view.obj.Label for item in update.wanted if not item.view.edges), None)
    ):
        template = "{0} is not computed; turn Keep Updated on for {1}"
        update.say(Level.WARNING, None, Message(template, blank, page.obj.Label))
    if page.views and not any(view.edges for view in page.views.values()):
        return
    is_new = not has_record(page.obj)
    _take_settings(update)
    for step in (reattach, claim, clear_away, add_dimensions):
        if step(update):
            update.read_again()
    follow_dimensions(update)
    if update.adds and rebind(update):
        update.read_again()
    follow_symbols(update)
    if update.adds:
        add_marks(update)
    follow_headings(update)
    update_sheet_items(update)
    if update.adds:
        # Frames come last, since they have the most choice of place.
        add_requested_frames(update)
    update_notice(update, is_new or len(update.report.changes) > count or page.obj in update.scope.written)
    if update.adds:
        follow_symbols(update)
    for view in update.page.views.values():
        try:
            follow_centre_lines(view)
        except InputError as error:  # The callouts do not depend on that record, and must still follow.
            update.say(Level.WARNING, view.obj.Name, str(error))


def _take_settings(update: PageUpdate) -> None:
    """Gives the page the present settings if the update may add. Otherwise it keeps those that it has."""
    page, style, old = update.page, update.scope.style, remembered_settings(update.page.obj)
    if old and not update.adds:
        return
    if style and style.is_chosen and update.adds:
        choose_for_page(page.obj, style=style.name)
    update.settings = settings_to_use(page, update.scope.settings or settings_for(page.obj.Document), style)
    remember_settings(page.obj, update.settings)
    if old and old != update.settings:
        restyle(update, old)
