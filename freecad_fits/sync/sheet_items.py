"""Carries the core's plan out on a page: roughness symbols, the note, the corner symbol and the table."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from fits_core.classes import Classes
from fits_core.drafting.annotate import Change, describe
from fits_core.drafting.edits import Edit, Plan, PutFigure, PutMark, PutNote, Remove
from fits_core.drafting.plan import plan_sheet_items
from fits_core.drafting.sheet_items import TABLE, plan_table
from fits_core.drafting.tolerances import agrees
from fits_core.errors import FitsError
from fits_core.model_sync.callout_status import CalloutStatus
from fits_core.model_sync.records import FigureRecord
from fits_core.placement.free_space import FreeSpace
from fits_core.sheet.model import Sheet
from fits_core.specs import stored_spec
from freecad_fits.objects import DocumentObject
from freecad_fits.page.notes import put_note
from freecad_fits.page.reader import Page
from freecad_fits.page.symbols import draw_mark, mark_record, new_mark, put_figure, set_symbol, stand_mark
from freecad_fits.records import kind_of, load, store
from freecad_fits.sync.page_update import PageUpdate
from freecad_fits.sync.roughness_marks import NO_ROOM, NO_SOURCE, demanded_ra_um, follow_mark


def update_sheet_items(update: PageUpdate, statuses: Mapping[str, CalloutStatus]) -> None:
    """Brings the page's roughness symbols, note, corner symbol and table up to date.

    Unless the update may add, only what is on the page is changed: what the user deleted stays deleted.
    """
    page, settings, room, plan = update.page, update.settings, FreeSpace(_with_ra_limits(update)), Plan()
    for obj in page.own("mark"):
        if mark_record(obj).dimension not in statuses and follow_mark(
            obj, page, room, update.seats, settings
        ):
            update.report.changes.append(Change("roughness", obj.Name, obj.Roughness))
    of_parts = {item.obj.Name for item in page.dimensions if not item.view.is_assembly}
    settled = {
        name: spec
        for name, status in statuses.items()
        if name in of_parts and status.stands and isinstance(spec := status.wanted, Classes)
    }
    plan_sheet_items(room, settled, replace(settings, fits_table=False), plan)
    if settings.fits_table or any(figure.purpose == TABLE for figure in page.sheet.figures):
        plan_table(page.sheet, room, stated_classes(page), settings, plan)
    update.report.remarks += plan.remarks if update.adds else ()
    stale = _apply(update, plan.edits)
    for obj in page.own("mark"):
        if status := statuses.get(mark_record(obj).dimension):
            _redraw(update, obj, status, obj in stale)
    for obj in stale:
        if kind_of(obj) == FigureRecord.KIND:
            obj.Document.removeObject(obj.Name)


def stated_classes(page: Page) -> dict[str, Classes]:
    """Returns the classes of the dimensions that are in order, by dimension name, whoever wrote them."""
    found = {}
    for item in page.dimensions:
        with suppress(FitsError):
            classes = stored_spec(item.record.spec) if item.record else item.dimension.callout.classes
            if (
                classes
                and isinstance(classes, Classes)
                and not item.dimension.trouble
                and agrees(item.dimension, classes)
            ):
                found[item.obj.Name] = classes
    return found


def _with_ra_limits(update: PageUpdate) -> Sheet:
    """Returns the sheet with the coarsest Ra that a bearing or a seal allows on each seat's dimension."""
    seats = {
        item.obj.Name: update.seats.get(record.seats[0]) for item, record in update.bound if record.seats
    }
    dimensions = [
        replace(item, coarsest_ra_um=demanded_ra_um(seat)) if (seat := seats.get(item.id)) else item
        for item in update.page.sheet.dimensions
    ]
    return replace(update.page.sheet, dimensions=tuple(dimensions))


def _redraw(update: PageUpdate, obj: DocumentObject, status: CalloutStatus, is_stale: bool) -> None:
    """Redraws or flags a dimension's roughness symbol.

    An update that may add removes an unedited symbol whose fit is gone.
    """
    has_lost_source = status.stands and not status.wanted.single
    if not status.stands:
        flag = status.flag
    elif has_lost_source:
        flag = NO_SOURCE
    else:
        flag = NO_ROOM if is_stale else None
    is_own = obj.Roughness == mark_record(obj).computed
    if has_lost_source and is_own and update.adds:
        obj.Document.removeObject(obj.Name)
    elif draw_mark(obj, flag):
        update.report.changes.append(Change("roughness", obj.Name, obj.Roughness))


def _apply(update: PageUpdate, edits: list[Edit]) -> list[DocumentObject]:
    """Applies the edits, and returns the outdated objects that nothing replaces.

    An outdated object is reused for its successor.
    """
    page, stale = update.page, list[DocumentObject]()
    for edit in edits:
        if isinstance(edit, Remove):
            stale.append(page.obj.Document.getObject(edit.id))
            continue
        olds = [obj for obj in stale if _is_succeeded_by(page, obj, edit)]
        if not (olds or update.adds):
            continue
        stale = [obj for obj in stale if obj not in olds]
        for obj in olds[1:]:
            # Two seats have become one.
            page.objects.remove(obj)
            obj.Document.removeObject(obj.Name)
        if isinstance(edit, PutMark):
            _put_mark(page, edit, olds[0] if olds else None)
        elif isinstance(edit, PutFigure):
            put_figure(page.obj, edit, olds[0] if olds else None)
        elif isinstance(edit, PutNote):
            put_note(page.obj, edit)
        update.report.changes.append(describe(edit))
    return stale


def _is_succeeded_by(page: Page, obj: DocumentObject, edit: Edit) -> bool:
    if isinstance(edit, PutMark):
        surface = {item.id: item.feature or item.id for item in page.sheet.dimensions}
        return surface.get(mark_record(obj).dimension) == surface[edit.dimension]
    figure = load(obj, FigureRecord)
    return isinstance(edit, PutFigure) and figure is not None and figure.purpose == edit.purpose


def _put_mark(page: Page, edit: PutMark, old: DocumentObject | None) -> None:
    item = next(item for item in page.dimensions if item.obj.Name == edit.dimension)
    obj = old or new_mark(page.obj)
    # Should the dimension be deleted, the symbol follows the seat by itself.
    seat = item.record.seats[0] if item.record and item.record.seats else ""
    record = replace(mark_record(obj), dimension=edit.dimension, seat=seat, source=seat)
    if not edit.is_edited:
        record = replace(record, computed=edit.symbol.text)
        set_symbol(obj, edit.symbol._replace(shape=obj.Standard, sign=obj.Sign) if old else edit.symbol)
    store(obj, record)
    stand_mark(obj, item.view.obj, edit.place, edit.height)
    draw_mark(obj)
