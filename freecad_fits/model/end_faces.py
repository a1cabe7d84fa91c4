"""Finds the shoulders and the ends that bound a seat."""

from freecad_fits.model.feature import Feature, FeatureKind
from freecad_fits.model.features import surfaces_of
from freecad_fits.model.seats import Seat

# A chamfer, a fillet or a relief groove may lie between a seat and its shoulder.
_SHOULDER_REACH = 3.0  # mm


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


def _rim_is_near(seat: Seat, plane: Feature) -> bool:
    shape = surfaces_of(seat.part).shape
    face = shape.getElement(plane.faces[0])
    names = [name for land in seat.members[0] for name in land.faces]
    return any(face.distToShape(shape.getElement(name))[0] <= 1.5 * _SHOULDER_REACH for name in names)
