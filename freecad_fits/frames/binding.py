"""Finds, in a view, what a frame or a datum is bound to."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

from fits_core.callouts import Callout, Subject
from fits_core.classes import Side
from fits_core.errors import FitsError
from fits_core.gdt.attachment import line_ends
from fits_core.gdt.edits import Place
from fits_core.gdt.features import outlines_of, shoulder_of, sizes_of
from fits_core.gdt.following import stands_on
from fits_core.gdt.model import Target
from fits_core.gdt.tolerance_spec import Sizes
from fits_core.placement.frame_anchors import (
    LeaderAnchor,
    anchors_across,
    anchors_for,
    anchors_on,
    anchors_through,
)
from fits_core.placement.free_space import FreeSpace
from fits_core.sheet.geometry import Box, dot, unit
from fits_core.sheet.model import Dimension, DimensionKind, Sheet
from fits_core.sheet.sides import all_surfaces
from fits_core.sheet.surfaces import DrawnCircle, DrawnSurface
from fits_core.support.decimals import exact
from freecad_fits.frames.records import Binding
from freecad_fits.frames.seats import measured_seat
from freecad_fits.model.feature import Feature, FeatureKind
from freecad_fits.model.seats import Seat
from freecad_fits.page.projection import projection_of
from freecad_fits.page.reader import Page
from freecad_fits.page.views import View
from freecad_fits.sync.roughness_marks import drawn_surfaces, outline_at

GONE = "its surface is gone from the view; place it again"
# Nearer than this to a dimension line, in text heights, a leader would seem to continue it.
_CLEAR_OF_DIMENSION = 0.8
_SAME_POINT = 0.01  # mm


@dataclass(frozen=True)
class BoundFeature:
    """The surface, axis or shoulder that a frame or a datum is bound to, as its view shows it now."""

    sheet: Sheet
    # Brought up to date: a dimension that is gone may have a successor.
    binding: Binding
    surfaces: Sequence[DrawnSurface]
    sizes: Sizes
    # The feature's own dimension, or one without an id that only says where the feature lies.
    dimension: Dimension | None = None

    @property
    def is_on_axis(self) -> bool:
        return self.binding.target is Target.AXIS

    def anchors(self, room: FreeSpace, height: float) -> list[LeaderAnchor]:
        """Returns the points at which a leader may attach to this surface or axis."""
        if not self.is_on_axis:
            side = self.sizes.side if self.binding.target is Target.SURFACE else None
            return anchors_on(self.surfaces, side or Side.SHAFT, height)
        assert self.dimension is not None
        if self.dimension.id:
            return anchors_for(room, self.dimension, Target.AXIS, self.sizes.side)
        rings = [
            anchor
            for item in self.surfaces
            if isinstance(item, DrawnCircle)
            for anchor in anchors_through(item)
        ]
        return rings or anchors_across(room, outlines_of(self.sheet, self.dimension), height)

    def holds(self, place: Place, height: float) -> bool:
        """Returns True if a leader at this place still means this surface, or this axis."""
        tip, away = place.leader[0], unit(place.leader[1] - place.leader[0])
        if self.is_on_axis and not place.empty_dimension:
            ends = line_ends(self.sheet, self.dimension) if self.dimension and self.dimension.id else []
            return any(abs(end.tip - tip) < _SAME_POINT and dot(end.direction, away) < -0.999 for end in ends)
        all_ends = (end for item in self.sheet.dimensions for end in line_ends(self.sheet, item))
        is_clear = all(abs(end.tip - tip) > _CLEAR_OF_DIMENSION * height for end in all_ends)
        is_right_kind = bool(place.empty_dimension) == self.is_on_axis
        return is_clear and is_right_kind and stands_on(place, self.surfaces, _SAME_POINT)


def resolve_binding(
    page: Page, sheet: Sheet, view: View | None, binding: Binding, seats: Mapping[str, Seat]
) -> BoundFeature:
    """Returns what a binding points at in the view.

    Raises FitsError where that is gone. `sheet` is the page's, without the add-on's frames.
    """
    if view is None:
        raise FitsError(GONE)
    if binding.spot is not None:
        flat = outline_at(sheet, view, binding.spot, binding.outward)
        if not flat.body:
            raise FitsError(GONE)
        length = exact(round((flat.body[-1][1] - flat.body[0][0]) / view.scale, 1))
        return BoundFeature(sheet, binding, [flat], Sizes(length_mm=length))
    seat = seats.get(binding.seat)
    if seat and seat.is_lost:
        raise FitsError(GONE)
    shown = {item.id for item in sheet.dimensions if item.anchor}
    in_view = [item for item in page.dimensions if item.view is view and item.obj.Name in shown]
    if seat:
        in_view = [item for item in in_view if (own := measured_seat(item)) and own.id == seat.id]
    named = next((item for item in in_view if item.obj.Name == binding.dimension), None)
    item = named or (next(iter(in_view), None) if seat else None)
    seat = seat or (measured_seat(item) if item else None)
    dimension = item.dimension if item else _stand_in(view, seat, sheet.text_height) if seat else None
    binding = Binding(binding.target, item.obj.Name if item else "", seat.id if seat else "")
    surfaces: Sequence[DrawnSurface] = all_surfaces(sheet, dimension) if dimension else ()
    sizes = sizes_of(sheet, dimension, binding.target) if dimension else Sizes()
    if seat:
        surfaces = drawn_surfaces(sheet, view, seat.part, seat.features)
        sizes = _sizes_of_seat(seat, sizes)
    if binding.target is Target.SHOULDER:
        shoulder = shoulder_of(sheet, dimension, sizes.side) if dimension and sizes.side else None
        surfaces = shoulder.faces if shoulder else ()
    if dimension is None if binding.target is Target.AXIS else not surfaces:
        raise FitsError(GONE)
    return BoundFeature(sheet, binding, surfaces, sizes, dimension)


def _stand_in(view: View, seat: Seat, height: float) -> Dimension | None:
    """Returns a dimension without an id, for a cylinder or a slot that has none in this view."""
    placed = (item.place(seat.feature).world for item in view.instances if item.part is seat.part)
    projections = (
        projection_of(view, feature) for feature in placed if feature.form is not FeatureKind.PLANE
    )
    projection = next(filter(None, projections), None)
    if projection is None:
        return None
    callout, nowhere = Callout("", Subject.SIZE, seat.size_mm), Box(view.origin, 1, 0, 0)
    return Dimension(
        "", DimensionKind.LINEAR, callout, nowhere, height, projection.anchor, model_side=seat.feature.side
    )


def _sizes_of_seat(seat: Seat, drawn: Sizes) -> Sizes:
    """Returns a seat's sizes from the model, which knows its size and length better than a view does."""
    feature = seat.feature
    if feature.form is FeatureKind.PLANE:
        across = exact(round(_longest(feature), 1))
        return Sizes(length_mm=across, face_mm=across)
    length = drawn.length_mm
    if feature.form is FeatureKind.CYLINDER:
        places = [point.dot(feature.axis) for land in seat.members[0] for point in land.points]
        length = exact(round(max(places) - min(places), 1))
    own = seat.tolerance_class
    return Sizes(seat.size_mm, feature.side, own.grade_number if own else drawn.grade, length, drawn.face_mm)


def _longest(feature: Feature) -> float:
    return float(
        max(((first - second).Length for first, second in combinations(feature.points, 2)), default=0)
    )
