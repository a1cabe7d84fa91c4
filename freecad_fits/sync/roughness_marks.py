"""Places and updates the roughness symbols that belong to a surface of the model, not to a dimension."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from fits_core.classes import Side
from fits_core.drafting.figures import roughness_figure
from fits_core.errors import FitsError
from fits_core.iso286 import limits
from fits_core.messages import Message
from fits_core.parts import SeatRole
from fits_core.parts.seat_roughness import coarsest_ra_um, no_coarser_than
from fits_core.placement.free_space import FreeSpace
from fits_core.placement.marks import place_mark
from fits_core.roughness import Roughness, parse_roughness, roughness_for
from fits_core.settings import Settings
from fits_core.sheet.geometry import UP, Point, distance_to_segment, dot, is_parallel, merged, unit
from fits_core.sheet.lettering import OSIFONT
from fits_core.sheet.model import Sheet
from fits_core.sheet.surfaces import DrawnFlat, DrawnSurface, circle_at, flat_through
from freecad_fits.model.feature import Feature, FeatureKind
from freecad_fits.model.features import surfaces_of
from freecad_fits.model.seats import Seat
from freecad_fits.objects import DocumentObject
from freecad_fits.page.projection import circle_of, lines_on, profile_of
from freecad_fits.page.reader import Page
from freecad_fits.page.symbols import draw_mark, mark_record, read_mark, stand_mark, symbol_of
from freecad_fits.page.views import View
from freecad_fits.records import set_properties, store

# A chamfer, a fillet or a relief groove may lie between a seat and its shoulder.
_SHOULDER_REACH = 3.0  # mm
NO_ROOM = "there is no clear room for it on its surface"
NO_SOURCE = "the fit that this value came from is gone; give it a value or delete it"


def end_faces(seat: Seat) -> list[Feature]:
    """Returns the shoulders and ends that bound a cylindrical seat, without the walls of its grooves."""
    lands = seat.members[0]
    cylinder, radius = lands[0], float(seat.size_mm) / 2
    places = [point.dot(cylinder.axis) for land in lands for point in land.points]
    found = []
    for plane in surfaces_of(seat.part).planes() if cylinder.form is FeatureKind.CYLINDER else ():
        gap = min(abs(plane.origin.dot(cylinder.axis) - end) for end in (min(places), max(places)))
        reach = max((point - cylinder.origin).cross(cylinder.axis).Length for point in plane.points)
        is_at_an_end = plane.is_parallel_to(cylinder.axis) and gap <= _SHOULDER_REACH
        if is_at_an_end and reach > radius - _SHOULDER_REACH and _rim_is_near(seat, plane):
            found.append(plane)
    return found


def derived_roughness(seat: Seat, is_end_face: bool, settings: Settings) -> Roughness:
    """Returns the roughness that a seat's class allows it or its end face.

    Raises FitsError without a class.
    """
    if seat.tolerance_class is None:
        raise FitsError(Message("{0} has no fit to take a roughness from; give a value", seat.label))
    zone = limits(seat.feature.size, seat.tolerance_class)
    parameter = "Rz" if settings.roughness == "Rz" else "Ra"
    usual = roughness_for(zone, parameter, settings.roughness_series, end_face=is_end_face)
    return usual if is_end_face else no_coarser_than(usual, demanded_ra_um(seat))


def demanded_ra_um(seat: Seat) -> Decimal | None:
    """Returns the coarsest Ra that the bearing, bush or seal on this seat allows."""
    role = next((role for role in SeatRole if role == seat.record.role), SeatRole.UNKNOWN)
    if seat.tolerance_class is None or not (role or seat.record.bearing_class):
        return None
    try:
        return coarsest_ra_um(
            limits(seat.size_mm, seat.tolerance_class), role, seat.record.bearing_class or None
        )
    except FitsError:  # The class is not defined at this size, which the callout says.
        return None


def drawn_surfaces(
    sheet: Sheet, view: View, part: DocumentObject, features: Sequence[Feature]
) -> list[DrawnSurface]:
    """Returns the lines and circles by which the view shows these surfaces of the part."""
    instances = [instance for instance in view.instances if instance.part is part]
    shown = (instance.place(feature).world for instance in instances for feature in features)
    return [
        surface for world in shown if view.depth(world) is not None for surface in _drawn(sheet, view, world)
    ]


def stand_on(
    obj: DocumentObject, room: FreeSpace, view: View, surfaces: Sequence[DrawnSurface], side: Side
) -> bool:
    """Stands a roughness symbol on one of the surfaces. Returns False where there is no room."""
    room.free_owner(obj.Name)
    height = mark_record(obj).height or room.sheet.text_height
    place = place_mark(room, surfaces, side, roughness_figure(symbol_of(obj), OSIFONT), height)
    if place:
        stand_mark(obj, view.obj, place, height)
    return place is not None


def follow_mark(
    obj: DocumentObject, page: Page, room: FreeSpace, seats: Mapping[str, Seat], settings: Settings
) -> bool:
    """Brings a roughness symbol's value and place up to date, or flags it. Returns True if it changed."""
    try:
        _follow_value(obj, seats, settings)
        _follow_surface(obj, page, room, seats)
    except FitsError as error:
        return draw_mark(obj, str(error))
    return draw_mark(obj)


def outline_at(sheet: Sheet, view: View, spot: Point, outward: Point) -> DrawnFlat:
    """Returns the straight outline at a remembered spot of a view; its `body` is empty if there is none.

    `spot` and `outward` are at the model's scale and do not turn with the view.
    """
    point, normal = view.origin + spot * view.scale * view.turn, outward * view.turn
    # TechDraw centres a view on its mesh, which shifts a little from one recompute to the next.
    for edge in sorted(
        view.edges, key=lambda edge: distance_to_segment(point, edge.points[0], edge.points[-1])
    ):
        along = edge.points[-1] - edge.points[0]
        if (
            edge.is_straight
            and is_parallel(along * UP, normal)
            and distance_to_segment(point, *edge.points) < view.scale
        ):
            normal = unit(along * UP) * (1 if dot(along * UP, normal) > 0 else -1)
            return flat_through(sheet, point + normal * dot(edge.points[0] - point, normal), normal)
    return DrawnFlat(point, normal, (), (0, 0))


def _follow_value(obj: DocumentObject, seats: Mapping[str, Seat], settings: Settings) -> None:
    record = mark_record(obj)
    if not record.source or parse_roughness(obj.Roughness) != parse_roughness(record.computed):
        return
    source = seats.get(record.source)
    if source is None or source.trouble or not source.spec:
        raise FitsError(NO_SOURCE)
    text = derived_roughness(source, record.source != record.seat, settings).text(settings.decimal_mark)
    set_properties(obj, {"Roughness": text})
    store(obj, replace(record, computed=text))


def _follow_surface(obj: DocumentObject, page: Page, room: FreeSpace, seats: Mapping[str, Seat]) -> None:
    record, sheet = mark_record(obj), room.sheet
    view, seat = page.views.get(obj.Owner.Name if obj.Owner else ""), seats.get(record.seat)
    surfaces: list[DrawnSurface] = []
    if view and seat and not seat.is_lost:
        surfaces = drawn_surfaces(sheet, view, seat.part, seat.features)
    elif view and record.spot is not None:
        flat = outline_at(sheet, view, record.spot, record.outward)
        surfaces = [flat] if flat.body else []
    if view is None or not surfaces:
        raise FitsError("its surface is gone from the view; place the symbol again")
    contact = read_mark(obj).contacts[0]
    if any(surface.holds(contact, sheet.touch) for surface in surfaces):
        return
    if not stand_on(obj, room, view, surfaces, seat.feature.side if seat else Side.SHAFT):
        raise FitsError(NO_ROOM)


def _drawn(sheet: Sheet, view: View, feature: Feature) -> Iterator[DrawnSurface]:
    if (circle := circle_of(view, feature)) and (ring := circle_at(sheet, *circle)).arcs:
        yield ring
    profile = profile_of(view, feature)
    for way in () if profile is None else (1,) if feature.form is FeatureKind.PLANE else (1, -1):
        assert profile is not None
        if runs := merged((run for run, _ in lines_on(view, profile, way)), sheet.touch):
            flat = flat_through(sheet, profile.at(sum(runs[0]) / 2, way), way * profile.outward)
            places = (sorted(flat.place_of(profile.at(end, way)) for end in run) for run in runs)
            body = tuple(sorted((low, high) for low, high in places))
            yield DrawnFlat(
                flat.origin,
                flat.outward,
                body,
                (min(flat.reach[0], body[0][0]), max(flat.reach[1], body[-1][1])),
            )


def _rim_is_near(seat: Seat, plane: Feature) -> bool:
    shape = surfaces_of(seat.part).shape
    face = shape.getElement(plane.faces[0])
    names = [name for land in seat.members[0] for name in land.faces]
    return any(face.distToShape(shape.getElement(name))[0] <= 1.5 * _SHOULDER_REACH for name in names)
