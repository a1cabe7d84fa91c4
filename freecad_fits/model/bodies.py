"""Holds the solids of a scene, and measures them for fits_core.parts."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from operator import attrgetter
from typing import Any, NamedTuple

import Part
from FreeCAD import Vector

from fits_core.classes import Side
from fits_core.parts.facts import Step
from freecad_fits.model.feature import Feature
from freecad_fits.model.features import Layer
from freecad_fits.model.instances import Instance, PlacedFeature

_ON_AXIS = 0.02  # mm
_ALONG = 0.9999
# As a share of the wall, how far from its middle balls or rollers may stand.
_OFF_MIDDLE = 0.15
# Teeth are gaps of at least this share of the radius, between tips that reach it within the other.
_TOOTH_DEPTH, _AT_TIP = 0.02, 0.004


class Body(NamedTuple):
    """One solid of an instance: an imported assembly is often one object with many."""

    instance: Instance
    number: int = 0

    @property
    def shape(self) -> Any:
        return self.instance.surfaces.solids[self.number][0]

    @property
    def faces(self) -> range:
        """Returns the indices of the solid's faces in its object's shape."""
        return self.instance.surfaces.solids[self.number][1]

    @property
    def layers(self) -> list[Layer]:
        return self.instance.surfaces.layers[self.number]

    @property
    def cylinders(self) -> list[Feature]:
        return self.instance.surfaces.cylinders_by_solid[self.number]

    @property
    def bounds(self) -> Any:
        """Returns the solid's bounding box where it stands in the scene."""
        return self.instance.surfaces.bounds(self.number).transformed(self.instance.matrix)


def bodies_of(instance: Instance) -> list[Body]:
    return [Body(instance, number) for number in range(len(instance.surfaces.solids))]


def body_of(placed: PlacedFeature) -> Body:
    """Returns the solid that a surface belongs to."""
    return Body(placed.instance, placed.instance.surfaces.solid_of(placed.feature))


class Measures:
    """The measures of one or more bodies, in the first one's coordinates, as the core's `ShapeFacts`."""

    def __init__(self, bodies: Sequence[Body]) -> None:
        first = bodies[0].instance
        self._bodies = [
            (body, None if body.instance is first else first.matrix.inverse() * body.instance.matrix)
            for body in bodies
        ]
        self.face_count = sum(len(body.faces) for body in bodies)
        self._cylinders = [
            item if matrix is None else item.moved(matrix)
            for body, matrix in self._bodies
            for item in body.cylinders
        ]

        self.axis = origin, axis = self._main_axis()
        self.bores: list[Step] = []
        self.outsides: list[Step] = []
        self._holes_off_axis: list[Feature] = []
        self._shafts_off_axis: list[Feature] = []
        for item in self._cylinders:
            start, end = item.points
            is_hole = item.side is Side.HOLE
            if start.distanceToLine(origin, axis) < _ON_AXIS and abs(item.axis.dot(axis)) > _ALONG:
                ends = sorted((start.dot(axis), end.dot(axis)))
                (self.bores if is_hole else self.outsides).append(Step(float(item.size), *ends))
            else:
                (self._holes_off_axis if is_hole else self._shafts_off_axis).append(item)
        self.bores.sort()
        self.outsides.sort(reverse=True)
        self.drillings = [float(item.size) for item in self._holes_off_axis]

    @property
    def rounded_faces(self) -> int:
        """Returns the number of conical, spherical and toroidal faces."""
        return sum(1 for _ in self._rounded())

    @property
    def cross_holes(self) -> int:
        """Returns the number of holes that run across the main axis."""
        return sum(abs(item.axis.dot(self.axis[1])) < 0.1 for item in self._holes_off_axis)

    @cached_property
    def length(self) -> float:
        """Returns the length along the main axis."""
        levels = [point.dot(self.axis[1]) for point in self._corners]
        return max(levels, default=0) - min(levels, default=0)

    @cached_property
    def reach(self) -> float:
        """Returns the diameter round the main axis that holds the whole shape."""
        # A circle has one corner only, which need not be its farthest point.
        radii = (
            self._radius(item.points[0]) + float(item.size) / 2
            for item in self._shafts_off_axis
            if item.is_parallel_to(self.axis[1])
        )
        return 2 * max((*self._radii, *radii), default=0)

    @property
    def least_diameter(self) -> float:
        """Returns twice the distance from the main axis to the nearest vertex."""
        return 2 * min(self._radii, default=0)

    @cached_property
    def rolling_elements(self) -> int:
        """Returns the largest number of like balls, cylinders or cones on one circle midway in the wall."""
        if not (self.bores and self.outsides):
            return 0
        places = [(item.size, (item.points[0] + item.points[1]) / 2) for item in self._shafts_off_axis]
        for surface, matrix in self._rounded():
            if type(surface) is not Part.Toroid:
                point = surface.Center
                places.append((round(surface.Radius, 2), point if matrix is None else matrix.multVec(point)))
        bore, outside = self.bores[0].size, self.outsides[0].size
        circles = defaultdict(set)
        for size, point in places:
            radius = round(self._radius(point), 1)
            if abs(4 * radius - bore - outside) <= 2 * _OFF_MIDDLE * (outside - bore):
                circles[size, radius].add(round(self._angle(point)))
        return max(map(len, circles.values()), default=0)

    @cached_property
    def hexagon(self) -> float | None:
        """Returns the width across the flats of a hexagon round the main axis, or None if there is none."""
        origin, axis = self.axis
        flats: defaultdict[float, list[Vector]] = defaultdict(list)
        for layer in self._bodies[0][0].layers:
            if abs(layer.axis.dot(axis)) < 1e-3:
                centre = origin.dot(layer.axis)
                ups, downs = ({round(level - centre, 2) for level, _ in faces} for faces in layer[1:])
                for level in ups & {-level for level in downs}:
                    flats[2 * abs(level)].append(layer.axis)
        for size, ways in flats.items():
            if len(ways) == 3 and abs(abs(ways[0].dot(ways[1])) - 0.5) < 0.01:
                return size
        return None

    @cached_property
    def teeth(self) -> int:
        """Returns the number of teeth, or 0.

        Teeth are tips at even steps all the way round, with gaps between.
        """
        if not self._is_as_wide_as_high():
            return 0
        tip = max(self._radii, default=0)
        if self.outsides and self.outsides[0].size > 2 * tip * (1 - _AT_TIP):
            return 0
        # A helical gear shows its teeth at one end face.
        tips = [
            point
            for point, radius in zip(self._corners, self._radii, strict=True)
            if radius > tip * (1 - _AT_TIP)
        ]
        levels = Counter(round(point.dot(self.axis[1]), 1) for point in tips)
        level = max(levels, key=levels.__getitem__, default=None)
        angles = sorted(
            {round(self._angle(point), 1) for point in tips if round(point.dot(self.axis[1]), 1) == level}
        )
        gaps = [
            (after - before) % 360 for before, after in zip(angles, [*angles[1:], *angles[:1]], strict=True)
        ]
        count = sum(gap > 0.95 * max(gaps) for gap in gaps)
        roots = sum(0.55 * tip < radius < tip * (1 - _TOOTH_DEPTH) for radius in self._radii)
        return count if count and roots >= 2 * count and count * max(gaps) > 170 else 0

    def _main_axis(self) -> tuple[Vector, Vector]:
        """Returns a point and a direction: of the largest cylinder, or the largest through the middle."""
        if not self._cylinders:
            return Vector(), Vector(0, 0, 1)
        by_size = sorted(self._cylinders, key=attrgetter("size", "side"), reverse=True)
        main = by_size[0]
        if main.side is Side.HOLE and self.face_count > 12:
            bounds = self._bodies[0][0].instance.surfaces.bounds(self._bodies[0][0].number)
            middle, near = bounds.Center, 0.03 * bounds.DiagonalLength
            central = (item for item in by_size if (middle - item.origin).cross(item.axis).Length < near)
            main = next(central, main)
        return main.origin, main.axis

    def _is_as_wide_as_high(self) -> bool:
        """Returns True if the box is square round the axis, as a wheel's is.

        This spares reading the corners.
        """
        body = self._bodies[0][0]
        bounds = body.instance.surfaces.bounds(body.number)
        sides = zip((bounds.XLength, bounds.YLength, bounds.ZLength), self.axis[1], strict=True)
        across = [side for side, share in sides if abs(share) < 0.01]
        is_square = len(across) < 2 or min(across) > 0.9 * max(across)
        return bool(is_square and self._radius(bounds.Center) < 0.04 * bounds.DiagonalLength)

    def _rounded(self) -> Iterator[tuple[Any, Any]]:
        for body, matrix in self._bodies:
            rounded = body.instance.surfaces.rounded
            yield from ((rounded[index], matrix) for index in body.faces if index in rounded)

    @cached_property
    def _corners(self) -> list[Vector]:
        return [
            point if matrix is None else matrix.multVec(point)
            for body, matrix in self._bodies
            for point in body.instance.surfaces.corners(body.number)
        ]

    @cached_property
    def _radii(self) -> list[float]:
        return list(map(self._radius, self._corners))

    def _radius(self, point: Vector) -> float:
        return float(point.distanceToLine(*self.axis))

    def _angle(self, point: Vector) -> float:
        origin, axis = self.axis
        across = axis.cross(Vector(0.6, 0.48, 0.64)).normalize()
        return math.degrees(
            math.atan2((point - origin).dot(axis.cross(across)), (point - origin).dot(across))
        )
