"""Gathers what the model and the views show now of what each annotation is bound to. It changes nothing."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

from fits_core.callouts import Callout, Subject
from fits_core.errors import FitsError
from fits_core.gdt.features import shoulder_of, sizes_of
from fits_core.gdt.model import Target
from fits_core.gdt.tolerance_spec import Sizes
from fits_core.messages import Message
from fits_core.model_sync.annotation import FRAMES, SYMBOLS, Annotation, AnnotationKind
from fits_core.model_sync.sighting import Sighting
from fits_core.sheet.geometry import Box
from fits_core.sheet.model import Dimension, DimensionKind
from fits_core.sheet.sides import all_surfaces
from fits_core.sheet.surfaces import DrawnFlat, DrawnSurface
from fits_core.support.decimals import exact
from freecad_fits.model.feature import Feature, FeatureKind
from freecad_fits.model.seats import Seat
from freecad_fits.page.dimensions import PageDimension
from freecad_fits.page.outlines import drawn_surfaces
from freecad_fits.page.projection import projection_of
from freecad_fits.page.symbols import as_edited, drag_of
from freecad_fits.page.views import View, own_position
from freecad_fits.sync.attaching import measures
from freecad_fits.sync.gauges import gauged
from freecad_fits.sync.page_update import PageUpdate

GONE = "its surface is gone from the view; place it again"
_ROUND = {FeatureKind.CYLINDER: True, FeatureKind.WIDTH: False, FeatureKind.PLANE: False}


def sight_dimensions(update: PageUpdate) -> dict[str, Sighting]:
    """Returns the sighting of each of the add-on's dimensions in the computed views, by its name."""
    return {item.obj.Name: _dimension(update, item, annotation) for item, annotation in update.bound}


def sight_symbols(update: PageUpdate) -> dict[str, Sighting]:
    """Returns the sighting of each mark, datum and frame by its name, but for those of a blank view."""
    found = {}
    for kind in SYMBOLS:
        for obj, stored in update.page.own(kind).items():
            view = update.page.view_of(obj)
            if view is None or (view.edges and view.obj.Visibility):
                seen = sight_symbol(update, view, as_edited(obj, stored, update.frame_unit))
                found[obj.Name] = replace(seen, drag=drag_of(obj, stored))
    return found


def sight_symbol(update: PageUpdate, view: View | None, symbol: Annotation) -> Sighting:
    """Returns the sighting of a symbol in a view, with its binding to a dimension brought up to date."""
    if view is None:
        return Sighting(symbol, absence=GONE)
    binding, sheet = symbol.binding, update.page.ground
    seat = update.seats.get(binding.seats[0]) if binding.seats else None
    item = _dimension_of(update, view, symbol, seat)
    if (binding.seats and seat is None) or (seat and seat.is_lost) or not (seat or item):
        return Sighting(symbol, view.origin, absence=GONE)
    dimension = item.dimension if item else _stand_in(view, seat, sheet.text_height) if seat else None
    is_frame = symbol.kind in FRAMES
    sizes = sizes_of(sheet, dimension, binding.target) if dimension and (is_frame or not seat) else Sizes()
    surfaces: Sequence[DrawnSurface] = all_surfaces(sheet, dimension) if dimension and not seat else ()
    if seat:
        # Of several equal holes, the one with the size has the mark too.
        features = _member_at(seat, item) if item and not is_frame else seat.features
        surfaces, sizes = drawn_surfaces(sheet, view, seat.part, features), _sizes_of_seat(seat, sizes)
    if seat and seat.feature.form is FeatureKind.FACE:
        lengths = (flat.body[-1][1] - flat.body[0][0] for flat in surfaces if isinstance(flat, DrawnFlat))
        sizes = Sizes(length_mm=exact(round(max(lengths, default=0) / view.scale, 1)) or None)
    if binding.target is Target.SHOULDER:
        shoulder = shoulder_of(sheet, dimension, sizes.side) if dimension and sizes.side else None
        surfaces = shoulder.faces if shoulder else ()
    absence = GONE if (dimension is None if binding.target is Target.AXIS else not surfaces) else None
    callout = item.annotation if item and not seat else None
    if callout and callout.flag and not callout.stands:
        absence = callout.flag.message
    if item or is_frame:
        symbol = replace(symbol, binding=replace(binding, dimension=item.obj.Name if item else ""))
    spec = callout.spec if callout else ""
    return Sighting(symbol, view.origin, 0j, absence, sizes, spec, surfaces=surfaces, dimension=dimension)


def _dimension(update: PageUpdate, item: PageDimension, annotation: Annotation) -> Sighting:
    binding, label = annotation.binding, own_position(item.obj)
    seat = update.seats.get(binding.seats[0]) if binding.seats else None
    surface = seat.feature if seat else item.features[0].feature if item.features else None
    sizes = (
        Sizes(side=surface.side, is_round=_ROUND[surface.form]) if surface and not binding.gauge else Sizes()
    )
    seen = Sighting(annotation, item.view.origin, annotation.dragged_to(label), sizes=sizes)
    if binding.seats:
        return _on_seats(update, item, seen, seat)
    if not binding.gauge:
        size, fault = (item.size_mm, item.fault) if annotation.measures else (annotation.size_mm, None)
        return replace(seen, absence=fault, sizes=sizes._replace(size_mm=size))
    try:
        size_now = gauged(item.view, annotation, update.seats, label)
    except FitsError as error:
        return replace(seen, absence=str(error))
    absence = None if measures(item, size_now) else "it no longer measures its size; delete it"
    sizes = sizes._replace(size_mm=size_now.size_mm)
    return replace(seen, absence=absence, sizes=sizes, spec=size_now.spec, anchor=size_now.anchor)


def _on_seats(update: PageUpdate, item: PageDimension, seen: Sighting, seat: Seat | None) -> Sighting:
    annotation, place = seen.annotation, update.measured_callout(item)
    if seat is None:
        return replace(seen, absence=GONE)
    # A record of format 1 has no size of its own.
    seen = replace(seen, annotation=replace(annotation, size_mm=annotation.size_mm or seat.size_mm))
    if place is None:
        template = "this view no longer shows {0} in place; update the page or remove the fit"
        return replace(seen, absence=Message(template, seat.label))
    # For a fit, only the holes with this shaft in them count.
    engaged = {required.placed[0].feature.faces for required in update.own_callouts(item)}
    members = sum(any(feature.faces in engaged for feature in member) for member in seat.members) or 1
    # The first callout of a seat has the count, unless every member has a callout of its own.
    fellows = [other for other, own in update.bound if own.binding.seats == annotation.binding.seats]
    states_count = (
        fellows[0] is item and len({other.features[0].key for other in fellows if other.features}) < members
    )
    symbols = update.page.own(*SYMBOLS)
    companions = [obj.Name for obj, own in symbols.items() if own.binding.seats == annotation.binding.seats]
    seen = replace(seen, members=members, states_count=states_count, companions=companions)
    projection = place.projection() if annotation.at is not None and not seen.drag else None
    return replace(seen, anchor=projection.anchor, body=projection.body) if projection else seen


def _dimension_of(
    update: PageUpdate, view: View, symbol: Annotation, seat: Seat | None
) -> PageDimension | None:
    """Returns the dimension that a symbol was put for if that measures its seat still, or else another."""
    shown = [
        item
        for item in update.page.dimensions
        if item.view is view and item.dimension.anchor and item.obj.Visibility
    ]
    if seat:
        shown = [item for item in shown if len(item.features) == 1 and _is_of(seat, item)]
    named = next((item for item in shown if item.obj.Name == symbol.binding.dimension), None)
    is_tied = symbol.kind is not AnnotationKind.MARK or bool(symbol.binding.dimension)
    return named or (next(iter(shown), None) if seat and is_tied else None)


def _is_of(seat: Seat, item: PageDimension) -> bool:
    return item.features[0].instance.part is seat.part and seat.holds(item.features[0].feature)


def _member_at(seat: Seat, item: PageDimension) -> Sequence[Feature]:
    """Returns the lands of the one hole or shaft of a seat that a dimension measures."""
    faces = set(item.features[0].feature.faces)
    return next(lands for lands in seat.members if any(faces == set(land.faces) for land in lands))


def _stand_in(view: View, seat: Seat, height: float) -> Dimension | None:
    """Returns a dimension without an id, for a cylinder or a slot that has none in this view."""
    placed = (item.place(seat.feature).world for item in view.instances if item.part is seat.part)
    projection = next(
        filter(None, (projection_of(view, feature) for feature in placed if feature.size)), None
    )
    if projection is None:
        return None
    callout, nowhere = Callout("", Subject.SIZE, seat.size_mm), Box(view.origin, 1, 0, 0)
    return Dimension(
        "", DimensionKind.LINEAR, callout, nowhere, height, projection.anchor, model_side=seat.feature.side
    )


def _sizes_of_seat(seat: Seat, drawn: Sizes) -> Sizes:
    """Returns a seat's sizes from the model, which knows its size and length better than a view does."""
    feature = seat.feature
    if feature.form is FeatureKind.FACE:
        return drawn
    if feature.form is FeatureKind.PLANE:
        across = exact(round(_longest(feature), 1))
        return Sizes(length_mm=across, face_mm=across, is_round=False)
    length = drawn.length_mm
    if feature.form is FeatureKind.CYLINDER:
        places = [point.dot(feature.axis) for land in seat.members[0] for point in land.points]
        length = exact(round(max(places) - min(places), 1))
    own = seat.tolerance_class
    grade = own.grade_number if own else drawn.grade
    return Sizes(seat.size_mm, feature.side, grade, length, drawn.face_mm, _ROUND[feature.form])


def _longest(feature: Feature) -> float:
    return float(
        max(((first - second).Length for first, second in combinations(feature.points, 2)), default=0)
    )
