"""Tells whether a view shows a surface so that it can be dimensioned, by casting rays to the viewer."""

import math
from enum import IntEnum

from fits_core.part_page.model import TOUCH, Solid, Surface, ViewDirection
from fits_core.part_page.vectors import Vec, around, extent

# A ray starts this far off its surface, in mm, so that the facets of a mesh do not stop it.
CLEARANCE = 0.08
_STATIONS = (0.5, 0.25, 0.75, 0.06, 0.94)
_RIM_POINTS, _RIM_POINTS_NEEDED = 8, 3


class Visibility(IntEnum):
    """How a view shows a surface. A higher value is better for dimensioning."""

    HIDDEN = 0
    CIRCLE = 1
    TWO_LINES = 2


def visibility_of(solid: Solid, view: ViewDirection, surface: Surface) -> Visibility:
    """Returns whether the view shows the surface as two lines, as a circle or not at all."""
    if surface.is_round and surface.axis.is_along(view.towards):
        return Visibility.CIRCLE if _shows_rim(solid, view, surface) else Visibility.HIDDEN
    if not surface.axis.is_square_to(view.towards):
        return Visibility.HIDDEN
    outward = surface.axis.cross(view.towards) if surface.is_round else surface.axis
    is_seen = any(
        all(_shows_wall(solid, view, surface, station, way) for way in (outward, -outward))
        for station in _stations(view, surface)
    )
    return Visibility.TWO_LINES if is_seen else Visibility.HIDDEN


def is_through(solid: Solid, hole: Surface) -> bool:
    """Returns True if one can see through the whole of a bore."""
    start = hole.middle + around(hole.axis, 1)[0] * (hole.size / 2 - CLEARANCE)
    return all(solid.mesh.distance(start, way) == math.inf for way in (hole.axis, -hole.axis))


def _stations(view: ViewDirection, surface: Surface) -> list[Vec]:
    """Returns points midway between the two walls."""
    if surface.is_round:
        start, end = surface.points
        # A little behind the axis, where half a bore has its wall too.
        return [start + (end - start) * share - view.towards * CLEARANCE for share in _STATIONS]
    corners = surface.points[:: max(1, len(surface.points) // 8)]
    points = [surface.middle, *(corner + (surface.middle - corner) * 0.2 for corner in corners)]
    return [point + view.towards * min(0, _depth_behind_cut(view, point) - CLEARANCE) for point in points]


def _shows_rim(solid: Solid, view: ViewDirection, cylinder: Surface) -> bool:
    """Returns True if enough of a cylinder's near rim is seen from its end."""
    towards = view.towards
    far, near = extent(cylinder.points, towards)
    plane = math.inf if view.cut is None else view.cut.dot(towards)
    hides = (
        other.is_twin_of(cylinder) and other.is_coaxial_with(cylinder) and near < start < plane
        for other in solid.cylinders
        for start in [min(point.dot(towards) for point in other.points) + TOUCH]
    )
    if far >= plane or any(hides):
        return False
    centre = cylinder.middle + towards * (min(near, plane) - CLEARANCE - cylinder.middle.dot(towards))
    seen = sum(_shows_wall(solid, view, cylinder, centre, way) for way in around(towards, _RIM_POINTS))
    return seen >= _RIM_POINTS_NEEDED


def _shows_wall(solid: Solid, view: ViewDirection, surface: Surface, middle: Vec, way: Vec) -> bool:
    """Returns True if there is a wall that way from the middle, and nothing between it and the viewer."""
    into_wall = way if surface.is_hole else -way
    start = middle + way * (surface.size / 2) - into_wall * CLEARANCE
    depth = _depth_behind_cut(view, start)
    return (
        depth >= 0
        and solid.mesh.distance(start, view.towards) >= depth
        and solid.mesh.distance(start, into_wall) < 2 * CLEARANCE
    )


def _depth_behind_cut(view: ViewDirection, point: Vec) -> float:
    """Returns how far behind the cutting plane a point lies."""
    return math.inf if view.cut is None else (view.cut - point).dot(view.towards)
