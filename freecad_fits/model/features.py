"""Reads the features of a part from its shape."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import cached_property
from itertools import accumulate, combinations
from typing import Any, NamedTuple

import Part
from FreeCAD import Rotation, Vector

from fits_core.classes import Side
from fits_core.sheet.geometry import Interval
from freecad_fits.model.bsplines import cylinder_of
from freecad_fits.model.cylinders import Patch, halves_among, turns_of
from freecad_fits.model.feature import PARALLEL, TOUCH, Feature, FeatureKind, direction_key, snapped
from freecad_fits.objects import DocumentObject

_ROUNDED = (Part.Cone, Part.Sphere, Part.Toroid)
_MOST_CACHED = 20000
# Up to this many flat faces, trying every two is quicker than sorting them.
_FEW_FACES = 8


class Layer(NamedTuple):
    """A solid's flat faces that are square to `axis`, each as its level and its index, lowest first."""

    axis: Vector
    facing_up: list[tuple[float, int]]
    facing_down: list[tuple[float, int]]

    @property
    def has_slot(self) -> bool:
        """Returns True if two of the faces look at each other across a gap."""
        return (
            bool(self.facing_up and self.facing_down)
            and self.facing_up[0][0] < self.facing_down[-1][0] - TOUCH
        )


class Surfaces:
    """The features of one shape, in the part's own coordinates. Flat ones are found only when asked for."""

    def __init__(self, shape: Any) -> None:
        self.shape = shape
        self.faces = shape.Faces
        self.face_count = len(self.faces)
        # Cones, spheres and tori, by the face's index.
        self.rounded: dict[int, Any] = {}
        # A point and the normal.
        self._flat: dict[int, tuple[Vector, Vector]] = {}
        self._round: dict[int, Patch] = {}
        self._planes: dict[int, Feature] = {}
        self._widths: dict[tuple[int, int], Feature | None] = {}
        self._extents: dict[tuple[float, ...], Interval] = {}
        self._bounds: dict[int, Any] = {}
        self._face_bounds: dict[int, Any] = {}
        self._corners: dict[int, list[Vector]] = {}
        for index, face in enumerate(self.faces):
            try:
                surface = face.Surface
            except TypeError:  # An imported surface of a kind that FreeCAD does not wrap.
                continue
            kind = type(surface)
            if kind is Part.Plane:
                self._flat[index] = surface.Position, face.normalAt(0, 0)
            elif kind in _ROUNDED:
                self.rounded[index] = surface
            else:
                self._read_curved(index, face, surface)
        self.solid_count: int = shape.countElement("Solid")
        self.solids = self._split()
        patches = self._round
        by_solid = [
            turns_of(patches[index] for index in faces if index in patches) for _, faces in self.solids
        ]
        # Those that go most of the way round.
        self.cylinders_by_solid = [[item for item in turns if not item.is_partial] for turns in by_solid]
        self.cylinders = [item for own in self.cylinders_by_solid for item in own]
        # Half bores, and the backs of half shells.
        self.halves: list[Feature] = []
        for turns, whole in zip(by_solid, self.cylinders_by_solid, strict=True):
            if len(whole) < len(turns):
                self.halves += halves_among(turns, self.bulge)

    def _read_curved(self, index: int, face: Any, surface: Any) -> None:
        left, right, low, high = bounds = face.ParameterRange
        if type(surface) is Part.Cylinder:
            radius, centre, axis = surface.Radius, surface.Center, surface.Axis
            extent, sweep = (low, high), right - left
        elif type(surface) is Part.BSplineSurface and surface.UDegree == surface.VDegree == 1:
            if surface.isPlanar(TOUCH / 10):
                self._flat[index] = surface.value(left, low), face.normalAt(left, low)
            return
        elif cylinder := cylinder_of(surface, bounds):
            radius, centre, axis, extent, sweep = cylinder
        else:
            return
        side = (
            Side.HOLE if face.normalAt(left, low).dot(surface.value(left, low) - centre) < 0 else Side.SHAFT
        )
        self._round[index] = Patch(extent, sweep, f"Face{index + 1}", side, radius, centre, axis)

    def _split(self) -> list[tuple[Any, range]]:
        """Returns each solid with the indices of its faces.

        With shared or loose faces, the whole shape is one.
        """
        if self.solid_count > 1:
            solids = self.shape.Solids
            ends = list(accumulate(solid.countElement("Face") for solid in solids))
            if ends[-1] == self.face_count:
                return list(zip(solids, map(range, [0, *ends], ends), strict=True))
        return [(self.shape, range(self.face_count))]

    def bounds(self, solid: int) -> Any:
        """Returns the bounding box of the solid with this index."""
        if solid not in self._bounds:
            self._bounds[solid] = self.solids[solid][0].BoundBox
        return self._bounds[solid]

    def face_bounds(self, index: int) -> Any:
        if index not in self._face_bounds:
            self._face_bounds[index] = self.faces[index].BoundBox
        return self._face_bounds[index]

    def corners(self, solid: int) -> list[Vector]:
        """Returns the vertices of the solid with this index."""
        if solid not in self._corners:
            self._corners[solid] = [vertex.Point for vertex in self.solids[solid][0].Vertexes]
        return self._corners[solid]

    def solid_of(self, feature: Feature) -> int:
        """Returns the index in `solids` of the solid that a feature belongs to."""
        return self._solid_at(int(feature.faces[0][4:]) - 1) if len(self.solids) > 1 else 0

    def _solid_at(self, index: int) -> int:
        solids = self.solids
        return bisect_right(solids, index, key=lambda solid: solid[1].stop) if len(solids) > 1 else 0

    def bulge(self, half: Feature) -> Vector:
        """Returns the direction from a half bore's axis to the middle of its wall."""
        way = Vector()
        for face in (self.faces[int(name[4:]) - 1] for name in half.faces):
            left, right, low, high = face.ParameterRange
            way += (face.valueAt((left + right) / 2, (low + high) / 2) - half.origin) * (right - left)
        way -= half.axis * way.dot(half.axis)
        return way / (way.Length or 1)

    def planes(self) -> list[Feature]:
        return [self.plane(index) for index in self._flat]

    def widths(
        self, side: Side | None = None, size: Decimal | None = None, slack: float = TOUCH
    ) -> Iterator[Feature]:
        """Yields the slots (holes) and tongues (shafts): two flat faces that lie opposite each other.

        `side` and `size` narrow the search, the size to within `slack`.
        """
        for layer in (layer for layers in self.layers for layer in layers):
            faces = [(level, Side.HOLE, index) for level, index in layer.facing_up]
            faces += [(level, Side.SHAFT, index) for level, index in layer.facing_down]
            for (low, found_side, first), (high, other_side, second) in combinations(sorted(faces), 2):
                if found_side is other_side or high - low <= TOUCH or side not in (None, found_side):
                    continue
                is_near = size is None or abs(high - low - float(size)) <= slack
                if is_near and (width := self.width_between(first, second, found_side)):
                    yield width

    def width_between(self, low: int, high: int, side: Side) -> Feature | None:
        """Returns the slot or tongue between two faces of a layer, or None unless they lie opposite.

        The faces are given by their indices.
        """
        if (low, high) not in self._widths:
            first, second = self.plane(low), self.plane(high)
            self._widths[low, high] = _width(first, second, side) if first.overlap(second) else None
        return self._widths[low, high]

    def of_form(self, form: FeatureKind) -> Iterable[Feature]:
        """Returns all the features of one kind. Half bores count as cylinders."""
        if form is FeatureKind.CYLINDER:
            return self.cylinders + self.halves
        if form is FeatureKind.FACE:
            return self.other_faces
        return self.widths() if form is FeatureKind.WIDTH else self.planes()

    def equal_to(self, feature: Feature) -> list[Feature]:
        """Returns the features that have this one's form, side and size."""
        if feature.form is FeatureKind.WIDTH:
            return list(self.widths(feature.side, feature.size))
        alike = self.of_form(feature.form)
        return [item for item in alike if item.side is feature.side and item.size == feature.size]

    @cached_property
    def other_faces(self) -> list[Feature]:
        """Returns a feature for each face that is neither flat nor part of a hole or a shaft."""
        taken = {name for item in self.of_form(FeatureKind.CYLINDER) for name in item.faces}
        found = []
        for index, face in enumerate(self.faces):
            if index not in self._flat and (name := f"Face{index + 1}") not in taken:
                # Unlike BoundBox, this does not depend on whether the shape has been meshed.
                box = face.optimalBoundingBox(False)
                ends = Vector(box.XMin, box.YMin, box.ZMin), Vector(box.XMax, box.YMax, box.ZMax)
                up = Vector(0, 0, 1)
                found.append(Feature(FeatureKind.FACE, Side.SHAFT, Decimal(0), ends[0], up, ends, (name,)))
        return found

    @cached_property
    def rims(self) -> list[Feature]:
        """Returns the shape's circular edges, each as a cylinder of no length."""
        found = []
        for edge in self.shape.Edges:
            try:
                curve = edge.Curve
            except TypeError:  # The degenerate edge at a cone's tip.
                continue
            if isinstance(curve, Part.Circle):
                size, centre = snapped(2 * curve.Radius), curve.Center
                found.append(
                    Feature(FeatureKind.CYLINDER, Side.SHAFT, size, centre, curve.Axis, (centre,) * 2, ())
                )
        return found

    @cached_property
    def mass(self) -> tuple[float, ...]:
        """Returns the volume and the centre of mass, or nothing for a shape that is not one solid."""
        solids = self.shape.Solids if self.solid_count == 1 else ()
        return tuple(round(value, 5) for solid in solids for value in (solid.Volume, *solid.CenterOfMass))

    def extent(self, direction: Vector) -> Interval:
        """Returns the lowest and the highest level of the shape itself along a unit direction."""
        if (key := tuple(direction)) not in self._extents:
            turned = self.shape.transformed(Rotation(direction, Vector(1, 0, 0)).toMatrix())
            box = turned.optimalBoundingBox(False)
            self._extents[key] = box.XMin, box.XMax
        return self._extents[key]

    def with_face(self, name: str) -> Feature | None:
        """Returns the cylinder or the plane that the named face belongs to, or None."""
        flat = (self.plane(index) for index in self._flat if name == f"Face{index + 1}")
        return next(
            (item for item in self.of_form(FeatureKind.CYLINDER) if name in item.faces), None
        ) or next(flat, None)

    def is_round(self, name: str) -> bool:
        """Returns True if the named face is cylindrical, even if it is only a fillet."""
        return any(name == f"Face{index + 1}" for index in self._round)

    @cached_property
    def slotted_layers(self) -> list[list[Layer]]:
        """Returns, for each of `solids`, its layers with two faces that look at each other."""
        if len(self._flat) <= _FEW_FACES and not any(
            first.dot(second) < -PARALLEL and (there - here).dot(first) > TOUCH
            for (here, first), (there, second) in combinations(self._flat.values(), 2)
        ):
            return [[] for _ in self.solids]
        return [[layer for layer in layers if layer.has_slot] for layers in self.layers]

    @cached_property
    def layers(self) -> list[list[Layer]]:
        """Returns, for each of `solids`, its flat faces sorted into layers by their direction."""
        found: list[dict[object, Layer]] = [{} for _ in self.solids]
        for index, (point, normal) in self._flat.items():
            key, way = direction_key(normal)
            layers = found[self._solid_at(index)]
            if key not in layers:
                layers[key] = Layer(normal * way, [], [])
            layer = layers[key]
            (layer.facing_up if way > 0 else layer.facing_down).append((point.dot(layer.axis), index))
        for layer in (layer for layers in found for layer in layers.values()):
            layer.facing_up.sort()
            layer.facing_down.sort()
        return [list(layers.values()) for layers in found]

    def plane(self, index: int) -> Feature:
        """Returns the flat face with this index as a feature."""
        if index not in self._planes:
            points = tuple(point for edge in self.faces[index].OuterWire.Edges for point in _outline(edge))
            normal = self._flat[index][1]
            self._planes[index] = Feature(
                FeatureKind.PLANE, Side.SHAFT, Decimal(0), points[0], normal, points, (f"Face{index + 1}",)
            )
        return self._planes[index]


_cache: dict[tuple[str, str], Surfaces] = {}


def surfaces_of(part: DocumentObject) -> Surfaces:
    """Returns the features of a part's shape. They are cached until the shape changes."""
    shape = Part.getShape(part, transform=False)
    key = part.Document.Name, part.Name
    if key not in _cache or shape.isNull() or not _cache[key].shape.isPartner(shape):
        if len(_cache) > _MOST_CACHED:
            _cache.clear()
        _cache[key] = Surfaces(shape)
    return _cache[key]


def forget_surfaces() -> None:
    """Empties the cache of surfaces_of."""
    _cache.clear()


def _outline(edge: Any) -> list[Vector]:
    ends = [vertex.Point for vertex in edge.Vertexes]
    is_straight = len(ends) == 2 and edge.Length - (ends[1] - ends[0]).Length < TOUCH
    return ends if is_straight or edge.Length < TOUCH else edge.discretize(17)


def _width(first: Feature, second: Feature, side: Side) -> Feature:
    """Returns the slot or tongue between two planes.

    Its points are the smaller face's, moved to the middle.
    """
    small, large = sorted((first, second), key=lambda plane: plane.overlap(plane))
    distance = (large.origin - small.origin).dot(small.axis)
    points = tuple(point + small.axis * (distance / 2) for point in small.points)
    return Feature(
        FeatureKind.WIDTH,
        side,
        snapped(abs(distance)),
        points[0],
        small.axis,
        points,
        first.faces + second.faces,
    )
