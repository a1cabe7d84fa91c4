"""Adds the callouts, keyway depths and marks that a page lacks."""

from collections.abc import Hashable
from dataclasses import replace

from fits_core.classes import Classes, Side
from fits_core.drafting.annotate import Change
from fits_core.drafting.edits import Level, Plan, PutMark
from fits_core.drafting.roughness_marks import plan_marks
from fits_core.errors import FitsError
from fits_core.joints.keys import depths
from fits_core.messages import Message
from fits_core.model_sync.annotation import Annotation, AnnotationKind, Binding, Fault, Gauging
from fits_core.model_sync.stances import stored_place
from fits_core.model_sync.wording import is_proposed, spec_of, undefined
from fits_core.placement.free_space import FreeSpace
from fits_core.sheet.sides import is_assembly
from fits_core.specs import stored_spec
from fits_core.support.decimals import plain
from freecad_fits.model.keyways import Keyway
from freecad_fits.model.seats import Seat
from freecad_fits.page.looks import CAPITAL, line_looks, set_looks
from freecad_fits.page.projection import ProjectedFeature
from freecad_fits.page.views import View
from freecad_fits.sync.attaching import new_dimension
from freecad_fits.sync.following import add_symbol
from freecad_fits.sync.gauges import keyway_depth, seat_keyway
from freecad_fits.sync.page_update import PageUpdate
from freecad_fits.sync.required_callouts import RequiredCallout, best_shown, required_by
from freecad_fits.sync.seat_tracking import takes_class


def add_dimensions(update: PageUpdate) -> bool:
    """Makes the missing callouts and depths, for the follower to write. Returns True if any lacked."""
    if not (update.adds and update.scope.makes_dimensions):
        return False
    missing, keyways = _missing(update), _keyways_without_depth(update)
    for required_callouts in missing:
        _make_callout(update, required_callouts)
    for seat, keyway in keyways.items():
        _make_depth(update, seat, keyway)
    return bool(missing or keyways)


def add_marks(update: PageUpdate) -> None:
    """Gives a mark to each toleranced surface of a part that has none, and removes those of no use."""
    marked: set[Hashable] = set()
    for obj, mark in update.page.own(AnnotationKind.MARK).items():
        surface, flag = mark.binding.seats or mark.binding.dimension, mark.flag
        has_lost_class = flag is not None and flag.fault is Fault.VALUE and not _is_classed(update, mark)
        is_spare = mark.binding.dimension and is_proposed(mark) and (has_lost_class or surface in marked)
        if is_spare or update.page.view_of(obj) is None:
            update.remove(obj, mark.spec)
        else:
            marked.add(surface)
    if update.settings.roughness == "none" or is_assembly(update.page.sheet):
        return
    bound = {item.obj.Name: (item, own) for item, own in update.bound if own.spec and own.stands}
    settled = {
        name: spec
        for name, (item, own) in bound.items()
        if isinstance(spec := stored_spec(own.spec), Classes)
        and not (item.view.is_assembly or (own.binding.seats or name) in marked)
    }
    plan = Plan()
    plan_marks(FreeSpace(update.page.sheet), settled, update.settings, plan)
    update.report.remarks += plan.remarks
    for edit in (edit for edit in plan.edits if isinstance(edit, PutMark)):
        (item, own), (text, *shape) = bound[edit.dimension], edit.symbol
        binding = Binding(own.binding.seats, dimension=edit.dimension, source="".join(own.binding.seats))
        mark = Annotation(AnnotationKind.MARK, binding, text, text, cells=(tuple(shape),), height=edit.height)
        try:
            obj = add_symbol(
                update, item.view, replace(mark, place=stored_place(edit.place).moved(-item.view.origin))
            )
            update.report.changes.append(Change("roughness", edit.dimension, obj.Roughness))
        except FitsError as error:
            update.say(Level.ERROR, edit.dimension, Message("gets no roughness symbol: {0}", error))


def _is_classed(update: PageUpdate, mark: Annotation) -> bool:
    """Returns True if the mark's dimension still has one class, even one that is undefined at its size."""
    specs = (own.spec for item, own in update.bound if item.obj.Name == mark.binding.dimension)
    return any(spec and stored_spec(spec).single for spec in specs)


def _missing(update: PageUpdate) -> list[list[RequiredCallout]]:
    """Returns, for each callout that is not on the page, the places where it could stand."""
    ids = {own.binding.seats for _, own in update.bound}
    stated = {_subject(required) for required in update.required_callouts if required.ids in ids}
    measured = (
        required_by(item, update.required_callouts)
        for item in filter(takes_class, update.page.dimensions)
        if not item.annotation or not item.annotation.binding.seats
    )
    stated |= {_subject(required) for required in measured if required}
    missing: dict[Hashable, list[RequiredCallout]] = {}
    for required in update.wanted:
        is_due = len(required.seats) == 2 or not required.view.is_assembly
        if is_due and required.ids not in ids and _subject(required) not in stated:
            missing.setdefault(_subject(required), []).append(required)
    return list(missing.values())


def _subject(required: RequiredCallout) -> Hashable:
    """Returns a key that is equal for callouts that state the same thing.

    The two halves of a split bore make one fit with their shaft.
    """
    is_split = len(required.seats) == 2 and required.seats[0].feature.is_partial
    return (required.seats[0].spec, required.ids[1]) if is_split else required.ids


def _make_callout(update: PageUpdate, required_callouts: list[RequiredCallout]) -> None:
    seat, shown = required_callouts[0].seats[0], best_shown(required_callouts)
    spec = spec_of(required_callouts[0].seats)
    if required_callouts[0].is_bought:
        template = "{0} is taken for a bought part and gets no callout; if it is made, say so in Find fits"
        update.say(Level.NOTE, None, Message(template, seat.part.Label))
    elif shown is None:
        advice = "a section" if seat.feature.side is Side.HOLE else "a view"
        template = "no view on {0} shows {1} {2} of {3}; add {4} and update the drawings"
        stated = plain(seat.size_mm), spec, seat.label
        update.say(Level.WARNING, None, Message(template, update.page.obj.Label, *stated, advice))
    elif why := undefined(spec, seat.size_mm):
        update.say(Level.ERROR, seat.part.Name, why)
    else:
        _make(update, shown[0].view, Binding(shown[0].ids), spec, shown[1])


def _make(update: PageUpdate, view: View, binding: Binding, spec: str, projection: ProjectedFeature) -> None:
    callout = Annotation(AnnotationKind.CALLOUT, binding, spec)
    obj = new_dimension(update.page.obj, view, "Fit", callout, projection)
    set_looks(obj, Fontsize=round(update.page.text_height / CAPITAL, 3), StandardAndStyle="ISO Oriented")
    for other in update.page.dimensions[:1]:
        set_looks(obj, **line_looks(other.obj))


def _keyways_without_depth(update: PageUpdate) -> dict[Seat, Keyway]:
    stated = {own.binding.source for _, own in update.bound}
    seats = dict.fromkeys(required.seats[0] for required in _of_parts(update))
    return {seat: keyway for seat in seats if seat.id not in stated and (keyway := seat_keyway(seat))}


def _of_parts(update: PageUpdate) -> list[RequiredCallout]:
    return [required for required in update.wanted if not (required.view.is_assembly or required.is_bought)]


def _make_depth(update: PageUpdate, seat: Seat, keyway: Keyway) -> None:
    template = "no view on {0} shows the depth of {1}; add a cross-section and update the drawings"
    warning: str = Message(template, update.page.obj.Label, seat.label)
    try:
        is_standard = keyway.depth_mm in (depth.size_mm for depth in depths(keyway.seat.size))
        views = (required.view for required in _of_parts(update) if seat in required.seats)
        for view, depth in ((view, depth) for view in views if (depth := keyway_depth(view, seat))):
            _make(update, view, Binding(source=seat.id, gauge=Gauging.DEPTH), depth.spec, depth.projection)
            warning = "" if is_standard else Message("the depth of {0} is not that of GOST 23360", seat.label)
            break
    except FitsError as error:
        warning = str(error)
    if warning:
        update.say(Level.WARNING, None, warning)
