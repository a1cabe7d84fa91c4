"""Keeps each annotation bound and attached to its own surface, and binds the dimensions of a new seat."""

from contextlib import suppress
from dataclasses import replace

from fits_core.callouts import readable
from fits_core.drafting.edits import Plan
from fits_core.drafting.tolerances import settle
from fits_core.errors import FitsError
from fits_core.model_sync.annotation import DIMENSIONS, SYMBOLS, Annotation, AnnotationKind, Gauging
from fits_core.model_sync.wording import spec_of
from fits_core.specs import stored_spec
from freecad_fits.frames.seats import measured_seat
from freecad_fits.model.seats import bare_seat, family_of
from freecad_fits.page.dimensions import PageDimension
from freecad_fits.page.outlines import edge_at, face_under
from freecad_fits.page.views import View, own_position
from freecad_fits.records import store
from freecad_fits.sync.attaching import attach, measures
from freecad_fits.sync.bindings import bind, release
from freecad_fits.sync.gauges import gauged
from freecad_fits.sync.page_update import PageUpdate
from freecad_fits.sync.required_callouts import RequiredCallout, best_shown, required_by

# The command that overwrites a tolerance.
OVERWRITER = "Fit…"


def rebind(update: PageUpdate) -> bool:
    """Binds annotations to the seats of the parts that their views show now. Returns True if any changed.

    A view may have been copied with its part, or been given the part that is cut or mirrored from that.
    """
    page, changed = update.page, False
    by_name = {item.obj.Name: item for item in page.dimensions}
    for obj, own in page.own(*DIMENSIONS, *SYMBOLS).items():
        view = by_name[obj.Name].view if obj.Name in by_name else None
        if view := view or (page.view_of(obj) if own.kind in SYMBOLS else None):
            seats, source = (_heir(update, view, name) for name in own.binding.seats), own.binding.source
            new = replace(
                own, binding=replace(own.binding, seats=tuple(seats), source=_heir(update, view, source))
            )
            if own.kind in SYMBOLS:
                new = _on_a_seat(update, view, new, by_name.get(own.binding.dimension))
            changed |= store(obj, new)
    return changed


def reattach(update: PageUpdate) -> bool:
    """Attaches dimensions to their sizes again, since TechDraw's edge numbers change with the model.

    Returns True if any was.
    """
    changed = False
    for item, own in update.bound:
        projection = None
        if own.binding.gauge:
            with suppress(FitsError):
                size = gauged(item.view, own, update.seats, own_position(item.obj))
                projection = None if measures(item, size) else size.projection
        elif own.binding.seats and not update.measured_callout(item):
            shown = best_shown(update.own_callouts(item), item.dimension.label.centre)
            projection = shown[1] if shown else None
        if projection:
            store(item.obj, attach(item.obj, item.view, own, projection))
            changed = True
    return changed


def claim(update: PageUpdate) -> bool:
    """Binds the dimensions that measure a seat in this update's scope.

    Returns True if any was bound, or removed as the second callout of a merged seat.
    """
    stated = {own.binding.seats for _, own in update.bound}
    changed = False
    for item in filter(takes_class, update.page.dimensions if update.adds else ()):
        required = required_by(item, update.required_callouts)
        if required is None or required not in update.wanted or not _is_free(update, item, required):
            continue
        if required.is_bought or not (update.is_fresh(required.ids) or _agrees(update, item, required)):
            continue
        if item.annotation and item.annotation.is_made and required.ids in stated:
            _take_away(update, item)
        else:
            bind(item, required.seats)
        stated.add(required.ids)
        changed = True
    return changed


def clear_away(update: PageUpdate) -> bool:
    """Removes the dimensions that a command replaces or that are of no use. Returns True if any went."""
    useless = [item for item, own in update.bound if update.adds and _is_of_no_use(update, item, own)]
    for item in useless:
        _take_away(update, item)
    return bool(useless)


def takes_class(item: PageDimension) -> bool:
    """Returns True if the dimension is a size or a joint that may be given a class."""
    dimension, own = item.dimension, item.annotation
    is_exempt = (
        dimension.callout.is_reference or dimension.is_basic or (own and own.binding.gauge is Gauging.DEPTH)
    )
    return (dimension.is_size or dimension.is_joint) and not is_exempt


def _heir(update: PageUpdate, view: View, name: str) -> str:
    """Returns the id of the seat that stands for the named one in this view, or else the same id."""
    parts, seat = {instance.part for instance in view.instances}, update.seats.get(name)
    if not name or (seat and seat.part in parts):
        return name
    shown = (other for other in update.seats.values() if other.part in parts)
    heirs = (other.id for other in shown if family_of(name) in (family_of(other.id), other.record.copy_of))
    # Of a journal and its mirror image, it is the one that has come through the same parts.
    path = set(name.split(".")[1:])
    return min(heirs, key=lambda heir: len(path ^ set(heir.split(".")[1:])), default=name)


def _on_a_seat(update: PageUpdate, view: View, symbol: Annotation, item: PageDimension | None) -> Annotation:
    """Returns a symbol that has no seat, or whose seat has made way for another, bound to its surface's."""
    binding, is_mark = symbol.binding, symbol.kind is AnnotationKind.MARK
    seat = update.seats.get(binding.seats[0]) if binding.seats else None
    if seat and not (seat.is_lost and is_mark):
        return symbol
    if binding.spot is not None:
        edge = edge_at(view, binding.spot)
        face = face_under(view, edge) if edge else None
        if face is None:
            return symbol
        seat = bare_seat(face.instance.part, face.feature)
        update.seats[seat.id] = seat
        return replace(symbol, binding=replace(binding, seats=(seat.id,), spot=None))
    # The edges of a dimension that is not bound may be those of another surface by now.
    names = item.annotation.binding.seats if item and item.annotation else ()
    if item and not (names or binding.seats or is_mark) and (seat := measured_seat(item)):
        names = (seat.id,)
    if len(names) != 1:
        return symbol
    return replace(symbol, binding=replace(binding, seats=names, source=names[0] if is_mark else ""))


def _take_away(update: PageUpdate, item: PageDimension) -> None:
    if item.annotation and item.annotation.kind is AnnotationKind.SIZE:
        update.remove(item.obj, readable(item.dimension.callout.text))
    else:
        update.report.changes += release(item.obj)


def _is_free(update: PageUpdate, item: PageDimension, required: RequiredCallout) -> bool:
    """Returns True if the dimension may be bound to these seats.

    A bound one may only have had its edges renumbered; then it goes back to its own seat.
    """
    if item.annotation is None or not item.annotation.binding.seats:
        return True
    if update.own_callouts(item):
        return set(item.annotation.binding.seats) < set(required.ids)
    return update.is_fresh(required.ids)


def _agrees(update: PageUpdate, item: PageDimension, required: RequiredCallout) -> bool:
    """Returns True if the dimension's text allows the model's class.

    The text is judged as on any drawing, and reported if it contradicts the model.
    """
    plan, dimension = Plan(overwriter=OVERWRITER), item.dimension
    if item.annotation and item.annotation.binding.seats:
        return True
    wanted = {dimension.id: stored_spec(spec_of(required.seats))}
    settled = settle([replace(dimension, is_ours=False)], wanted, update.settings, False, plan)
    update.report.remarks += plan.remarks
    return bool(settled)


def _is_of_no_use(update: PageUpdate, item: PageDimension, own: Annotation) -> bool:
    """Returns True for a dimension whose view no longer shows its seats, and that nobody will miss.

    Its fit was given again, or another view can state it, or it is an overall size whose surface is gone.
    """
    names = own.binding.seats
    if not names or update.measured_callout(item):
        return False
    if update.is_fresh(names):
        return True
    has_words = own.words is not None and bool(own.words.lead or own.words.suffix)
    if has_words or not (
        own.is_made and update.scope.makes_dimensions and update.page.obj in update.scope.pages
    ):
        return False
    elsewhere = [
        required for required in update.wanted if required.ids == names and not required.view.is_assembly
    ]
    seat = update.seats.get(names[0])
    return bool(best_shown(elsewhere)) if own.spec else seat is None or seat.is_lost
