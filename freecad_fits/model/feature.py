"""Defines a feature, a surface that can carry a class or a roughness, and its geometry."""

import math
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from functools import cached_property, lru_cache
from typing import Any

from FreeCAD import Vector

from fits_core.classes import Side
from fits_core.sheet.geometry import Interval
from fits_core.support.decimals import exact

TOUCH = 1e-3  # mm
PARALLEL = 1 - 1e-9


class FeatureKind(StrEnum):
    """The shape of a feature. A width is two parallel faces: a slot or a tongue."""

    CYLINDER = "cylinder"
    WIDTH = "width"
    PLANE = "plane"
    # Any other face, such as a cone. It can only carry a symbol.
    FACE = "face"


# Never changed, but not frozen: thousands are made, and freezing triples that cost.
@dataclass(eq=False)
class Feature:
    """One surface that can carry a class or a roughness: a cylinder, two parallel faces or a plane."""

    form: FeatureKind
    # A plane counts as a shaft: the air is on the side that `axis` points to.
    side: Side
    size: Decimal
    # On the axis, midway between the two faces, or on the plane.
    origin: Vector
    # Of a cylinder; the normal of flat faces.
    axis: Vector
    # A cylinder's two ends, points around the flat faces, or two corners of another face's box.
    points: tuple[Vector, ...]
    faces: tuple[str, ...]
    # Less than a whole turn: one half of a bore that is split between two parts.
    is_partial: bool = False

    def moved(self, matrix: Any) -> "Feature":
        """Returns the feature transformed by a placement's matrix."""
        origin = matrix.multVec(self.origin)
        axis = matrix.multVec(self.origin + self.axis) - origin
        points = tuple(map(matrix.multVec, self.points))
        return Feature(self.form, self.side, self.size, origin, axis, points, self.faces, self.is_partial)

    def extent(self, direction: Vector) -> Interval:
        """Returns the lowest and the highest level of the feature's points along a direction."""
        places = [point.dot(direction) for point in self.points]
        return min(places), max(places)

    def is_parallel_to(self, direction: Vector) -> bool:
        return bool(abs(self.axis.dot(direction)) > PARALLEL)

    @cached_property
    def middle(self) -> tuple[float, ...]:
        return tuple(sum(self.corners, Vector()) / len(self.corners))

    @cached_property
    def corners(self) -> tuple[Vector, ...]:
        """Returns a few points that reach as far as all: for flat faces, the corners of a rectangle."""
        if len(self.points) <= 4:
            return self.points
        first, second = self._ways_in_plane
        level = self.axis * self.origin.dot(self.axis)
        (left, right), (low, high) = self.extent(first), self.extent(second)
        corners = ((left, low), (right, low), (right, high), (left, high))
        return tuple(level + first * x + second * y for x, y in corners)

    def is_alike(self, other: "Feature") -> bool:
        """Returns True for features of one form that are parallel; planes must also face the same way."""
        if self.form is FeatureKind.PLANE:
            return other.form is self.form and bool(self.axis.dot(other.axis) > PARALLEL)
        return other.form is self.form and self.is_parallel_to(other.axis)

    def offset_from(self, other: "Feature") -> float:
        """Returns the distance between two axes or middle planes; infinite where they are not parallel."""
        if self.form is other.form is FeatureKind.FACE:
            return float(max((a - b).Length for a, b in zip(self.points, other.points, strict=True)))
        if self.form is not other.form or not self.is_parallel_to(other.axis):
            return math.inf
        step = other.origin - self.origin
        return float(
            step.cross(self.axis).Length if self.form is FeatureKind.CYLINDER else abs(step.dot(self.axis))
        )

    def overlap(self, other: "Feature") -> float:
        """Returns the length over which two features lie against each other; 0 if they do not."""
        if self.form is FeatureKind.CYLINDER:
            return _shared(self.extent(self.axis), other.extent(self.axis))
        if self.form is FeatureKind.FACE:
            return float((self.points[1] - self.points[0]).Length) if self.offset_from(other) < TOUCH else 0.0
        lengths = [_shared(self.extent(way), other.extent(way)) for way in self._ways_in_plane]
        return max(lengths) if min(lengths) > TOUCH else 0.0

    def coincides_with(self, other: "Feature") -> bool:
        """Returns True if the two are stretches of one surface, and have some of it in common."""
        is_equal = (self.side, self.size) == (other.side, other.size) and self.is_alike(other)
        return is_equal and self.offset_from(other) < TOUCH and bool(self.overlap(other))

    @cached_property
    def _ways_in_plane(self) -> tuple[Vector, Vector]:
        steps = [(b - a).cross(self.axis) for a, b in zip(self.points, self.points[1:], strict=False)]
        way = next((step for step in steps if step.Length > TOUCH), None) or _square_to(self.axis)
        way = way / way.Length
        return way, way.cross(self.axis)


@lru_cache(maxsize=1024)
def snapped(size: float) -> Decimal:
    """Returns the size to a tenth of a micrometre: STEP files carry more noise than FreeCAD's own shapes."""
    return exact(round(size, 4))


def direction_key(axis: Vector) -> tuple[tuple[float, ...], int]:
    """Returns a key that is the same for opposite directions, and 1 or -1 for which of the two this is."""
    key = x, y, z = round(axis.x, 4), round(axis.y, 4), round(axis.z, 4)
    return (key, 1) if key > (0, 0, 0) else ((-x, -y, -z), -1)


def _shared(first: Interval, second: Interval) -> float:
    length = min(first[1], second[1]) - max(first[0], second[0])
    return length if length > TOUCH else 0.0


def _square_to(axis: Vector) -> Vector:
    return axis.cross(Vector(1, 0, 0) if abs(axis.x) < 0.9 else Vector(0, 1, 0))
