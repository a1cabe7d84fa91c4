"""Describes a part's shape to the page layout of fits_core.part_page."""

from collections.abc import Sequence

from FreeCAD import Vector

from fits_core.classes import Side
from fits_core.part_page.mesh import Mesh
from fits_core.part_page.model import FlatFace, Solid, Surface
from fits_core.part_page.vectors import Vec
from fits_core.part_page.visibility import CLEARANCE
from freecad_fits.model.feature import Feature, FeatureKind
from freecad_fits.model.features import surfaces_of
from freecad_fits.model.keyways import keyway_of
from freecad_fits.objects import DocumentObject


def solid_of(part: DocumentObject, seats: Sequence[Feature]) -> Solid:
    """Returns the part's seats, cylinders, flat faces and mesh for the layout.

    They are in the part's own coordinates, so that its page is the same however it is placed.
    """
    surfaces = surfaces_of(part)
    # A copy, since meshing would replace the triangles that the 3D view shows.
    points, triangles = surfaces.shape.copy().tessellate(CLEARANCE / 4)

    def seat_surface(feature: Feature) -> Surface:
        keyway = keyway_of(surfaces, feature)
        return _surface(feature, _surface(keyway.seat) if keyway else None)

    faces = surfaces.shape.Faces
    return Solid(
        [seat_surface(feature) for feature in seats],
        [_surface(feature) for feature in surfaces.of_form(FeatureKind.CYLINDER)],
        [
            FlatFace(
                _vec(plane.axis), _vec(plane.origin), faces[int(plane.faces[0].removeprefix("Face")) - 1].Area
            )
            for plane in surfaces.planes()
        ],
        Mesh(list(map(_vec, points)), triangles),
        list(map(_surface, surfaces.rims)),
    )


def vector(vec: Vec) -> Vector:
    return Vector(vec.x, vec.y, vec.z)


def _vec(point: Vector) -> Vec:
    return Vec(point.x, point.y, point.z)


def _surface(feature: Feature, keyway_in: Surface | None = None) -> Surface:
    return Surface(
        feature.form is FeatureKind.CYLINDER,
        feature.side is Side.HOLE,
        float(feature.size),
        _vec(feature.axis),
        tuple(map(_vec, feature.points)),
        keyway_in,
    )
