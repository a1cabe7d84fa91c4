"""Finds the lines and circles by which a view shows a surface of the model, for a symbol to stand on."""

from collections.abc import Iterator, Sequence
from itertools import product

import Part
from FreeCAD import Vector

from fits_core.sheet.geometry import UP, Bounds, Point, distance_to_segment, dot, merged, unit
from fits_core.sheet.model import Sheet
from fits_core.sheet.space import LineRole
from fits_core.sheet.surfaces import DrawnFlat, DrawnSurface, circle_at, flat_through
from freecad_fits.model.feature import Feature, FeatureKind
from freecad_fits.model.instances import Instance, PlacedFeature
from freecad_fits.objects import DocumentObject
from freecad_fits.page.projection import circle_of, lines_on, profile_of
from freecad_fits.page.views import NEAR, Edge, View

# The cosine between a face's normal and the line of sight, at most, where the face is seen edge-on.
_EDGE_ON = 0.05
_RAY = 1e5  # mm


def drawn_surfaces(
    sheet: Sheet, view: View, part: DocumentObject, features: Sequence[Feature]
) -> list[DrawnSurface]:
    """Returns the lines and circles by which the view shows these surfaces of the part."""
    found: list[DrawnSurface] = []
    for instance, feature in product((item for item in view.instances if item.part is part), features):
        if feature.form is FeatureKind.FACE:
            for edge, outward in _edges_of(view, instance, feature, view.edges):
                found.append(_flat(sheet, outward, [(edge.points[0], edge.points[1])]))
        elif view.depth(world := instance.place(feature).world) is not None:
            found += _drawn(sheet, view, world)
    return found


def face_under(view: View, edge: Edge) -> PlacedFeature | None:
    """Returns the cone, or the other face that is no plane or cylinder, that has this straight outline."""
    faces = ((instance, face) for instance in view.instances for face in instance.surfaces.other_faces)
    return next((item.place(face) for item, face in faces if any(_edges_of(view, item, face, [edge]))), None)


def edge_at(view: View, spot: Point) -> Edge | None:
    """Returns the straight edge within a millimetre of a point of the unturned view, at the model's scale."""
    point = view.origin + spot * view.scale * view.turn
    gaps = {edge: distance_to_segment(point, *edge.points) for edge in view.edges if edge.is_straight}
    return min((edge for edge in gaps if gaps[edge] < view.scale), key=gaps.__getitem__, default=None)


def _drawn(sheet: Sheet, view: View, feature: Feature) -> Iterator[DrawnSurface]:
    if (circle := circle_of(view, feature)) and (ring := circle_at(sheet, *circle)).arcs:
        yield ring
    if (profile := profile_of(view, feature)) is None:
        return
    for way in (1,) if feature.form is FeatureKind.PLANE else (1, -1):
        if runs := merged((run for run, _ in lines_on(view, profile, way)), sheet.touch):
            ends = [(profile.at(low, way), profile.at(high, way)) for low, high in runs]
            yield _flat(sheet, way * profile.outward, ends)


def _flat(sheet: Sheet, outward: Point, runs: list[tuple[Point, Point]]) -> DrawnFlat:
    """Returns the outline that these stretches of one line make, with the lines that extend it."""
    flat = flat_through(sheet, sum(runs[0]) / 2, outward)
    places = (sorted(map(flat.place_of, run)) for run in runs)
    body = tuple(sorted((low, high) for low, high in places))
    return DrawnFlat(
        flat.origin, outward, body, (min(flat.reach[0], body[0][0]), max(flat.reach[1], body[-1][1]))
    )


def _edges_of(
    view: View, instance: Instance, feature: Feature, edges: Sequence[Edge]
) -> Iterator[tuple[Edge, Point]]:
    """Yields the straight edges along which the face is seen edge-on, each with the way into the air."""
    face = instance.surfaces.shape.getElement(feature.faces[0]).transformed(instance.matrix)
    corners = [
        instance.matrix.multVec(Vector(*corner)) for corner in product(*zip(*feature.points, strict=True))
    ]
    bounds, sight = Bounds.around(map(view.point, corners), NEAR), view.towards_viewer
    for edge in edges:
        middle = sum(edge.points) / 2
        if not (edge.is_straight and edge.role is LineRole.CONTOUR and bounds.contains(middle)):
            continue
        point = view.model_point(middle, corners[0])
        gap, (nearest, *_), _ = face.distToShape(Part.makeLine(point - sight * _RAY, point + sight * _RAY))
        normal = face.normalAt(*face.Surface.parameter(nearest[0]))
        across = unit(edge.points[1] - edge.points[0]) * UP
        if gap * view.scale < NEAR and abs(dot(view.direction(normal), across)) > 1 - _EDGE_ON**2:
            yield edge, across if dot(view.direction(normal), across) > 0 else -across
