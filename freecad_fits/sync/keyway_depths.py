"""Dimensions a keyway's depth, as d − t1 or d + t2.

A circle has no vertex to measure from, so two are added.
"""

from collections.abc import Mapping

from FreeCAD import Vector

from fits_core.callouts import callout_text
from fits_core.errors import FitsError
from fits_core.joints.keys import depths, slot_classes
from fits_core.model_sync.callout_status import CalloutStatus, at_size, last_true
from fits_core.model_sync.records import DimensionRecord
from fits_core.placement.free_space import FreeSpace
from fits_core.settings import Settings
from fits_core.sheet.geometry import Point, unit
from fits_core.sheet.model import Span
from fits_core.specs import Explicit
from freecad_fits.model.features import surfaces_of
from freecad_fits.model.keyways import Keyway, keyway_of
from freecad_fits.model.seats import Seat
from freecad_fits.objects import DocumentObject
from freecad_fits.page.dimensions import PageDimension
from freecad_fits.page.projection import ProjectedFeature, circle_of, projection_of
from freecad_fits.page.views import NEAR, View
from freecad_fits.sync.new_dimensions import make_dimension


def seat_keyway(seat: Seat) -> Keyway | None:
    """Returns the keyway that a seat with a keyway's class lies in, or None for any other seat."""
    is_keyed = seat.spec in slot_classes() and not seat.trouble
    return keyway_of(surfaces_of(seat.part), seat.feature) if is_keyed else None


def depth_tolerance(keyway: Keyway) -> Explicit:
    """Returns the deviations that GOST 23360 gives the keyway's depth."""
    depth = depths(keyway.seat.size)[1 if keyway.part == "shaft" else 3]
    return Explicit(depth.upper_mm, depth.lower_mm)


def depth_ends(view: View, seat: Seat, keyway: Keyway) -> tuple[Point, Point] | None:
    """Returns the depth's two ends on the page, or None unless the view shows the slot along the shaft."""
    for instance in (instance for instance in view.instances if instance.part is seat.part):
        if circle_of(view, instance.place(keyway.seat).world) and projection_of(
            view, instance.place(keyway.slot).world
        ):
            return view.point(instance.matrix.multVec(keyway.floor)), view.point(
                instance.matrix.multVec(keyway.opposite)
            )
    return None


def make_depth(
    page: DocumentObject, room: FreeSpace, view: View, seat: Seat, keyway: Keyway, settings: Settings
) -> None:
    """Adds the dimension of a keyway's depth, between two new cosmetic vertices."""
    ends, spec = depth_ends(view, seat, keyway), depth_tolerance(keyway)
    assert ends is not None
    tags = [view.obj.makeCosmeticVertex(_unscaled(view, end)) for end in ends]
    count = len(view.obj.getVisibleVertexes()) + len(view.obj.getHiddenVertexes())
    projection = _projection(ends)._replace(references=(f"Vertex{count - 2}", f"Vertex{count - 1}"))
    record = DimensionRecord(spec=str(spec), depth_of=seat.id, vertices=tuple(tags))
    make_dimension(page, room, view, projection, callout_text(keyway.depth_mm, spec, settings, ""), record)


def depth_projection(item: PageDimension, seat: Seat | None) -> ProjectedFeature | None:
    """Returns where a depth's dimension belongs now, or None if its view does not show the keyway."""
    keyway = seat_keyway(seat) if seat else None
    ends = depth_ends(item.view, seat, keyway) if seat and keyway else None
    return _projection(ends) if ends else None


def judge_depth(item: PageDimension, record: DimensionRecord, seats: Mapping[str, Seat]) -> CalloutStatus:
    """Returns the status of a depth's callout, and moves its two vertices along with the model."""
    seat = seats.get(record.depth_of)
    keyway = seat_keyway(seat) if seat else None
    ends = depth_ends(item.view, seat, keyway) if seat and keyway else None
    vertices = [vertex for vertex in item.view.obj.CosmeticVertexes if vertex.Tag in record.vertices]
    if keyway is None or ends is None or len(vertices) != 2:
        return last_true(record, "its keyway is gone from the view; remove the fit")
    wanted = [_unscaled(item.view, end) for end in ends]
    shifts = [(vertex.Point - point).Length for vertex, point in zip(vertices, wanted, strict=True)]
    if max(shifts) * item.view.scale > 10 * NEAR or item.measured_mm != keyway.depth_mm:
        for vertex, point in zip(vertices, wanted, strict=True):
            vertex.Point = point
        item.view.obj.recompute()
    try:
        return at_size(str(depth_tolerance(keyway)), keyway.depth_mm)
    except FitsError as error:
        return last_true(record, str(error))


def _projection(ends: tuple[Point, Point]) -> ProjectedFeature:
    return ProjectedFeature(Span(*ends, ends[0], unit(ends[1] - ends[0])), (0, 0), ())


def _unscaled(view: View, point: Point) -> Vector:
    local = (point - view.origin) / view.scale / view.turn
    return Vector(local.real, local.imag, 0)
