"""Takes the sizes that are not those of one surface from the model: depths, extents and diameters."""

from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from FreeCAD import Rotation, Vector

from fits_core.errors import FitsError
from fits_core.joints.keys import depths, slot_classes
from fits_core.model_sync.annotation import Annotation, Gauging
from fits_core.model_sync.user_text import Words
from fits_core.sheet.geometry import UP, Point, cross, dot, unit
from fits_core.sheet.model import Circle, Span
from fits_core.sheet.space import LineRole
from fits_core.specs import Explicit
from freecad_fits.model.feature import PARALLEL, TOUCH, snapped
from freecad_fits.model.features import surfaces_of
from freecad_fits.model.instances import Instance
from freecad_fits.model.keyways import Keyway, has_round_back, keyway_of
from freecad_fits.model.seats import Seat
from freecad_fits.page.projection import ProjectedFeature, circle_of, projection_of
from freecad_fits.page.views import NEAR, View

_NOT_SHOWN = "its view no longer shows this size; turn the view back, or delete the size"


class Gauged(NamedTuple):
    """A size as the model has it, with its tolerance if it has one, and where it lies in a view."""

    size_mm: Decimal
    spec: str
    # Without references, it is to be measured between two vertices at the span's points.
    projection: ProjectedFeature
    # What its label is placed by.
    anchor: Span | Circle


def gauged(view: View, annotation: Annotation, seats: Mapping[str, Seat], label: Point) -> Gauged:
    """Returns the size that a dimension with a gauge must state. Raises FitsError if the view lacks it.

    `label` is where its text stands, from the view's centre.
    """
    binding = annotation.binding
    if binding.gauge is Gauging.DEPTH:
        if depth := keyway_depth(view, seats.get(binding.source)):
            return depth
        raise FitsError("its keyway is gone from the view; remove the fit")
    if len(view.instances) != 1:
        raise FitsError(_NOT_SHOWN)
    instance, point, way = view.instances[0], Vector(*binding.line[:3]), Vector(*binding.line[3:])
    if binding.gauge is Gauging.DIAMETER:
        return _greatest_diameter(view, instance, point, way, label)
    was = complex(*annotation.over[2:]) - complex(*annotation.over[:2]) if annotation.over else None
    is_unmoved = was is not None and not annotation.dragged_to(label)
    return _extent(
        view, instance, way, label, was if is_unmoved else None, (annotation.words or Words()).sign
    )


def seat_keyway(seat: Seat) -> Keyway | None:
    """Returns the keyway that a seat with a keyway's class lies in, or None for any other seat."""
    is_keyed = seat.spec in slot_classes() and not seat.trouble
    return keyway_of(surfaces_of(seat.part), seat.feature) if is_keyed else None


def keyway_depth(view: View, seat: Seat | None) -> Gauged | None:
    """Returns a keyway's depth as d − t1 or d + t2, with GOST 23360's deviations.

    Returns None unless the view shows the slot along the shaft. Raises FitsError if there is no such size.
    """
    keyway = seat_keyway(seat) if seat else None
    for instance in (item for item in view.instances if seat and item.part is seat.part):
        if (
            keyway
            and circle_of(view, instance.place(keyway.seat).world)
            and projection_of(view, instance.place(keyway.slot).world)
        ):
            if not has_round_back(instance.surfaces, keyway):
                raise FitsError("the surface opposite the keyway is cut away; give its depth another way")
            depth = depths(keyway.seat.size)[1 if keyway.part == "shaft" else 3]
            ends = (view.point(instance.matrix.multVec(end)) for end in (keyway.floor, keyway.opposite))
            return _between(keyway.depth_mm, str(Explicit(depth.upper_mm, depth.lower_mm)), *ends)
    return None


def _between(size: Decimal, spec: str, first: Point, second: Point) -> Gauged:
    span = Span(first, second, first, unit(second - first))
    return Gauged(size, spec, ProjectedFeature(span, (0, 0), ()), span)


def _greatest_diameter(view: View, instance: Instance, point: Vector, axis: Vector, label: Point) -> Gauged:
    """Returns the part's greatest diameter round an axis, however notched it is there."""
    rims = [
        rim
        for rim in instance.surfaces.rims
        if abs(rim.axis.dot(axis)) > PARALLEL and rim.origin.distanceToLine(point, axis) < TOUCH
    ]
    if not rims:
        raise FitsError(_NOT_SHOWN)
    rim = instance.place(max(rims, key=lambda rim: rim.size)).world
    if way := _across_bulge(view, instance, point, axis, float(rim.size)):
        return _extent(view, instance, way, label, None, "")
    if circle_of(view, rim) and (projection := projection_of(view, rim)):
        return Gauged(rim.size, "", projection, projection.anchor)
    across = rim.axis.cross(view.towards_viewer)
    if across.Length < PARALLEL:
        raise FitsError(_NOT_SHOWN)
    ends = (view.point(rim.origin + across * (way * float(rim.size) / 2)) for way in (-1, 1))
    return _between(rim.size, "", *ends)


def _across_bulge(view: View, instance: Instance, point: Vector, axis: Vector, rim: float) -> Vector | None:
    """Returns a direction across the axis if a crown or a fillet swells beyond the greatest edge, or None."""
    across = axis.cross(instance.own_direction(view.towards_viewer))
    way = (across if across.Length > TOUCH else instance.own_direction(view.obj.XDirection)).normalize()
    radius = instance.surfaces.extent(way)[1] - point.dot(way)
    if 2 * radius < rim + TOUCH:
        return None
    # A lug stands out on some sides only.
    ways = (Rotation(axis, angle).multVec(way) for angle in (0, 37, 90))
    reaches = (abs(end - point.dot(other)) for other in ways for end in instance.surfaces.extent(other))
    return way if all(abs(reach - radius) < TOUCH for reach in reaches) else None


def _extent(
    view: View, instance: Instance, way: Vector, label: Point, was: Point | None, sign: str
) -> Gauged:
    """Returns the part's size from end to end along a direction.

    `was` is the way that it ran in the view when the label was placed, which then keeps its side.
    """
    low, high = instance.surfaces.extent(way)
    ends = [view.point(instance.matrix.multVec(way * level)) for level in (low, high)]
    if abs(ends[1] - ends[0]) < (high - low) * view.scale - NEAR / 10:
        raise FitsError(_NOT_SHOWN)
    if sign:
        depth = instance.surfaces.extent(instance.own_direction(view.towards_viewer))
        if abs(depth[1] - depth[0] - (high - low)) > TOUCH:
            raise FitsError("the part is no longer round here; delete this size")
    along = unit(ends[1] - ends[0])
    side = along * UP * (1 if cross(was or along, label) > 0 else -1)
    points = [point for edge in view.edges if edge.role is LineRole.CONTOUR for point in edge.extremes(along)]
    rim = max(dot(point, side) for point in points)

    def at(end: Point, reach: float) -> Point:
        return end + side * (reach - dot(end, side))

    # Each extension line starts at the point of that end which is nearest to the label.
    reaches = ([dot(point, side) for point in points if abs(dot(point - end, along)) < NEAR] for end in ends)
    first, second = (at(end, max(reach, default=rim)) for end, reach in zip(ends, reaches, strict=True))
    anchor = Span(at(ends[0], rim), at(ends[1], rim), first, along)
    return Gauged(
        snapped(high - low), "", ProjectedFeature(Span(first, second, first, along), (0, 0), ()), anchor
    )
