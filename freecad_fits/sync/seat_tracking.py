"""Keeps each dimension on the seat that it stands for, and binds the dimensions that measure a new seat."""

from dataclasses import replace

from fits_core.drafting.edits import Plan
from fits_core.drafting.tolerances import settle
from fits_core.model_sync.callout_status import spec_of
from fits_core.model_sync.records import DimensionRecord
from fits_core.specs import stored_spec
from freecad_fits.page.dimensions import PageDimension
from freecad_fits.page.symbols import mark_record
from freecad_fits.records import store
from freecad_fits.sync.bindings import bind, release
from freecad_fits.sync.new_dimensions import attach, best_shown
from freecad_fits.sync.page_update import PageUpdate
from freecad_fits.sync.required_callouts import RequiredCallout, required_by

# The command that overwrites a tolerance.
OVERWRITER = "Fit…"


def pass_to_copies(update: PageUpdate) -> bool:
    """Binds a page that was copied with its part to the copy's seats. Returns True if anything changed."""
    parts = {instance.part for view in update.page.views.values() for instance in view.instances}
    shown = [seat for seat in update.seats.values() if seat.part in parts]
    ids = {seat.id for seat in shown}
    heirs = {seat.record.copy_of: seat.id for seat in shown if seat.record.copy_of not in ("", *ids)}
    if not heirs:
        return False

    def heir(name: str) -> str:
        return heirs.get(name, name)

    changed = False
    for item, record in update.bound:
        changed |= store(
            item.obj, replace(record, seats=tuple(map(heir, record.seats)), depth_of=heir(record.depth_of))
        )
    for obj in update.page.own("mark"):
        mark = mark_record(obj)
        changed |= store(obj, replace(mark, seat=heir(mark.seat), source=heir(mark.source)))
    return changed


def claim(update: PageUpdate) -> bool:
    """Binds the dimensions that measure a seat in this update's scope.

    Returns True if any was bound, or removed as the second callout of a merged seat.
    """
    stated = {record.seats for _, record in update.bound}
    changed = False
    for item in filter(takes_class, update.page.dimensions):
        required = required_by(item, update.required_callouts)
        if required is None or required not in update.wanted or not _is_free(update, item, required):
            continue
        if required.is_bought or not (update.is_fresh(required.ids) or _agrees(update, item, required)):
            continue
        if item.record and item.record.is_made and required.ids in stated:
            release(item.obj)
        else:
            bind(item, required.seats)
        stated.add(required.ids)
        changed = True
    return changed


def reattach(update: PageUpdate) -> bool:
    """Attaches dimensions to their seats again, since TechDraw's edge numbers change with the model.

    Returns True if anything changed.
    """
    changed = False
    for item, record in update.bound:
        if not record.seats or update.measured_callout(item):
            continue
        if shown := best_shown(update.own_callouts(item), item.dimension.label.centre):
            attach(item.obj, item.view, shown[1])
        elif _is_to_be_released(update, record):
            release(item.obj)
        else:
            continue
        changed = True
    return changed


def takes_class(item: PageDimension) -> bool:
    """Returns True if the dimension is a size or a joint that may be given a class."""
    dimension = item.dimension
    is_exempt = dimension.callout.is_reference or dimension.is_basic or (item.record and item.record.depth_of)
    return (dimension.is_size or dimension.is_joint) and not is_exempt


def _is_free(update: PageUpdate, item: PageDimension, required: RequiredCallout) -> bool:
    """Returns True if the dimension may be bound to these seats.

    A bound one may only have had its edges renumbered; then it goes back to its own seat.
    """
    if item.record is None or not item.record.seats:
        return True
    if update.own_callouts(item):
        return set(item.record.seats) < set(required.ids)
    return update.is_fresh(required.ids)


def _agrees(update: PageUpdate, item: PageDimension, required: RequiredCallout) -> bool:
    """Returns True if the dimension's text allows the model's class.

    The text is judged as on any drawing, and reported if it contradicts the model.
    """
    plan, dimension = Plan(overwriter=OVERWRITER), item.dimension
    if item.record and item.record.seats:
        return True
    wanted = {dimension.id: stored_spec(spec_of(required.seats))}
    settled = settle([replace(dimension, is_ours=False)], wanted, update.settings, False, plan)
    update.report.remarks += plan.remarks
    return bool(settled)


def _is_to_be_released(update: PageUpdate, record: DimensionRecord) -> bool:
    """Returns True if a dimension whose view no longer shows its seats is to be released.

    It goes when their fit is given again, so that another may take its place.
    """
    is_sound = all((seat := update.seats.get(name)) and not seat.trouble for name in record.seats)
    is_updated = update.page.obj in update.scope.pages and update.scope.makes_dimensions
    return update.is_fresh(record.seats) or (
        is_updated and record.is_made and is_sound and len(record.seats) == 1
    )
