"""Gives fits to surfaces and dimensions."""

from collections.abc import Sequence
from dataclasses import replace

from fits_core.callouts.formatter import spec_runs
from fits_core.classes import Classes, Side
from fits_core.drafting.annotate import Report
from fits_core.drafting.edits import Level, Remark
from fits_core.errors import FitsError
from fits_core.joints.threads import Thread
from fits_core.messages import Message
from fits_core.model_sync.page_style import StyleChoice
from fits_core.settings import Settings
from fits_core.sheet.standard import shown_style
from fits_core.specs import Explicit, Spec, stored_spec
from freecad_fits.actions.seat_classes import ClassAssignment, assign_classes
from freecad_fits.actions.selection import Choice
from freecad_fits.actions.transactions import editing
from freecad_fits.documents import fingerprints, refuse_unsavable, related_documents, saving_remarks
from freecad_fits.model.contacts import Progress
from freecad_fits.model.history import thread_of
from freecad_fits.model.instances import PlacedFeature
from freecad_fits.model.pairs import pairs_among
from freecad_fits.model.seats import Seat, all_seats, current_seats, drop_seat, family_of, seat_on
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.dimensions import PageDimension
from freecad_fits.page.reader import Page, pages_of
from freecad_fits.page.views import page_of
from freecad_fits.preferences import page_record, settings_to_use
from freecad_fits.sync.bindings import bind
from freecad_fits.sync.page_update import Scope
from freecad_fits.sync.refresh import refresh

Order = tuple[Choice, Spec]


def assign_fits(
    orders: Sequence[Order],
    settings: Settings | None = None,
    progress: Progress | None = None,
    style: StyleChoice | None = None,
) -> Report:
    """Stores each fit on its surfaces and writes it to the pages: all of them or, on an error, none."""
    with editing("Assign fit", [obj for choice, _ in orders for obj in choice.objects]) as documents:
        if found := conflicts(orders, documents):
            raise FitsError(next(iter(found.values())))
        before, seats = fingerprints(documents), current_seats(documents)
        assignments = [
            assignment for number, order in enumerate(orders) for assignment in _assignments(number, *order)
        ]
        given, pages = assign_classes(assignments, list(seats.values())), []
        for choice, spec in orders:
            if choice.dimension:
                _bind_picked(choice.dimension, choice, spec, given, seats)
                pages += [] if _surface_classes(choice, spec) else [page_of(choice.dimension.obj)]
        # The parts that are cut or mirrored from these have the new classes too.
        names = {seat.id for seat in given}
        heirs = [
            seat.id for seat in all_seats(documents) if seat.is_inherited and family_of(seat.id) in names
        ]
        scope = Scope({*names, *heirs}, pages, settings=settings, style=style)
        report = refresh(documents, scope, progress)
        report.remarks += _thread_remarks(orders) + saving_remarks(before)
    return report


def conflicts(orders: Sequence[Order], documents: Sequence[Document]) -> dict[int, str]:
    """Returns the reason for each order that cannot be carried out, by the order's index."""
    found: dict[int, str] = {}
    asked: dict[object, tuple[int, str]] = {}
    seats = {seat.id: seat for seat in all_seats(documents) if not seat.is_lost}
    named: set[object] = {placed.key for choice, _ in orders for placed in choice.all_surfaces}
    for index, (choice, spec) in enumerate(orders):
        try:
            shares = _surface_classes(choice, spec)
            if choice.has_envelope and not (shares and isinstance(spec, Classes)):
                raise FitsError(
                    "Ⓔ goes with the class of a face; for any other size, type it in the dimension."
                )
            for own in {own for _, own in shares} or {str(spec)}:
                spec_runs(choice.size_mm, stored_spec(own), Settings())
            refuse_unsavable({placed.instance.part.Document for placed, _ in shares}, documents)
            if choice.dimension and not shares:
                _check_alone(choice.dimension, spec)
            for placed, own in shares:
                other, earlier = asked.setdefault(placed.key, (index, own))
                if earlier != own:
                    template = "{0} is asked for both {1} and {2}; a face has one class"
                    found[other] = Message(template, placed.label, earlier, own)
                    raise FitsError(found[other])
                if spec.side is Side.JOINT and len(choice.surfaces) == 2:
                    _check_other_mates(placed, own, seats, named)
        except FitsError as error:
            found[index] = str(error)
    return found


def decided_style(objects: Sequence[DocumentObject], settings: Settings) -> str | None:
    """Returns the style that a setting or the pages of these parts give, if any does."""
    if settings.has_style:
        return settings.style
    for page in (Page(obj) for doc in related_documents(objects) for obj in pages_of(doc)):
        parts = {instance.part for view in page.views.values() for instance in view.instances}
        is_concerned = any(obj in parts or obj in page.objects for obj in objects)
        if is_concerned and (page_record(page.obj).settings or shown_style(page.sheet)):
            return str(settings_to_use(page, settings).style)
    return None


def _surface_classes(choice: Choice, spec: Spec) -> list[tuple[PlacedFeature, str]]:
    """Returns each surface with the class that it gets; empty where the fit goes on the dimension alone."""
    if isinstance(spec, Explicit):
        if choice.dimension is None:
            raise FitsError("Deviations without a class go on a dimension. Pick one on a page.")
        return []
    if len(choice.surfaces) == 1 and isinstance(spec, Classes) and spec.ring:
        spec = spec.only(Side.SHAFT if spec.ring.side is Side.HOLE else Side.HOLE)
    shares = [
        (placed, str(_or_thread(placed, own)))
        for placed in choice.all_surfaces
        if (own := spec.only(placed.feature.side))
    ]
    if choice.surfaces and not shares:
        placed = choice.surfaces[0]
        if placed.feature.side is Side.HOLE:
            template = "{0} is a hole and takes a class in capitals, such as H7, not {1}"
        else:
            template = "{0} is a shaft and takes a class in small letters, such as g6, not {1}"
        raise FitsError(Message(template, placed.label, spec))
    return shares


def _or_thread(placed: PlacedFeature, spec: Spec) -> Spec:
    """Returns a tapped hole's thread whatever is asked, and `spec` for any other surface.

    Only the thread's class can be chosen.
    """
    thread = thread_of(placed.instance.part, placed.feature)
    if thread is None or not isinstance(spec, Thread):
        return thread or spec
    if replace(spec, length="").text() != replace(thread, nut=spec.nut).text():
        raise FitsError(
            Message("{0} is tapped {1}, not {2}; change its Hole feature", placed.label, thread, spec)
        )
    return spec


def _thread_remarks(orders: Sequence[Order]) -> list[Remark]:
    return [
        Remark(Level.NOTE, None, Message("{0} is tapped, so it is written as {1}", choice.hole.label, thread))
        for choice, spec in orders
        if choice.hole
        and isinstance(spec, Classes)
        and (thread := thread_of(choice.hole.instance.part, choice.hole.feature))
    ]


def _assignments(number: int, choice: Choice, spec: Spec) -> list[ClassAssignment]:
    ring = spec.ring if isinstance(spec, Classes) else None
    replaced = (
        choice.dimension.annotation.binding.seats if choice.dimension and choice.dimension.annotation else ()
    )
    assignments: dict[object, ClassAssignment] = {}
    joints = _joints(choice)
    for placed, own in _surface_classes(choice, spec):
        part = placed.instance.part
        empty = ClassAssignment(
            part, [], own, choice.takes_pattern, choice.role, ring.grade if ring else "", replaced
        )
        assignment = assignments.setdefault((part, own), empty)
        assignment.features.append(placed.feature)
        assignment.has_envelope = choice.has_envelope
        assignment.joints |= {(number, joint) for joint in joints[placed.key]}
    return list(assignments.values())


def _joints(choice: Choice) -> dict[object, set[int]]:
    """Returns the numbers of each surface's joints. A row of many like parts is many joints, not one."""
    surfaces = choice.all_surfaces
    sides = [
        {item.instance.part for item in surfaces if item.feature.side is side}
        for side in (Side.HOLE, Side.SHAFT)
    ]
    if min(map(len, sides)) < 2:
        return {placed.key: {0} for placed in surfaces}
    joints: dict[object, set[int]] = {placed.key: set() for placed in surfaces}
    for number, pair in enumerate(pairs_among(list(dict.fromkeys(item.instance for item in surfaces)))):
        if pair.hole.key in joints and pair.shaft.key in joints:
            joints[pair.hole.key].add(number)
            joints[pair.shaft.key].add(number)
    return joints


def _bind_picked(
    item: PageDimension, choice: Choice, spec: Spec, given: Sequence[Seat], seats: dict[str, Seat]
) -> None:
    """Binds the dimension that the user picked to the new fit, whatever it stood for before."""
    own = [
        seat
        for placed in sorted(item.features, key=lambda placed: placed.feature.side)
        for seat in given
        if seat.part is placed.instance.part and seat.holds(placed.feature)
    ]
    if not _surface_classes(choice, spec):
        for seat in filter(None, map(seats.get, item.annotation.binding.seats if item.annotation else ())):
            if seat.is_lost:
                drop_seat(seat)
        bind(item, spec=str(spec))
    elif len(own) == len(item.features):
        bind(item, own)


def _check_alone(item: PageDimension, spec: Spec) -> None:
    """Refuses a whole fit on a part's dimension that has no surface of the model behind it."""
    if spec.side is Side.JOINT and not item.view.is_assembly:
        template = "the model does not show whether {0} is a hole or a shaft; give one class, {1} or {2}"
        raise FitsError(Message(template, item.obj.Label, spec.only(Side.HOLE), spec.only(Side.SHAFT)))


def _check_other_mates(placed: PlacedFeature, spec: str, seats: dict[str, Seat], named: set[object]) -> None:
    """Refuses a new class for a seat that keeps another mate, which is not among the `named` surfaces."""
    seat = seat_on(placed.instance.part, placed.feature)
    if seat is None or seat.spec in ("", spec):
        return
    for other in filter(None, map(seats.get, seat.mates)):
        keys = {(other.part.Document.Name, other.part.Name, feature.faces) for feature in other.features}
        if other.spec and other.size_mm == seat.size_mm and not keys & named:
            template = (
                "{0} is {1} for {2} and cannot be {3} too; keep its class, or change both joints in Find fits"
            )
            raise FitsError(Message(template, placed.label, seat.spec, other.label, spec))
