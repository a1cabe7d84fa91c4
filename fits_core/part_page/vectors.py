"""Holds points and directions in space. The core has no dependencies, so it cannot use numpy."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from fits_core.sheet.geometry import Interval

# The sine of an angle that is taken for none.
_NO_ANGLE = 1e-5


@dataclass(frozen=True, slots=True)
class Vec:
    """A point or a direction in space."""

    x: float = 0.0
    y: float = 0.0
    z: float = 0.0

    def __add__(self, other: "Vec") -> "Vec":
        return Vec(self.x + other.x, self.y + other.y, self.z + other.z)

    def __sub__(self, other: "Vec") -> "Vec":
        return Vec(self.x - other.x, self.y - other.y, self.z - other.z)

    def __mul__(self, factor: float) -> "Vec":
        return Vec(self.x * factor, self.y * factor, self.z * factor)

    def __neg__(self) -> "Vec":
        return self * -1

    def __abs__(self) -> float:
        return math.hypot(self.x, self.y, self.z)

    def dot(self, other: "Vec") -> float:
        return self.x * other.x + self.y * other.y + self.z * other.z

    def cross(self, other: "Vec") -> "Vec":
        return Vec(
            self.y * other.z - self.z * other.y,
            self.z * other.x - self.x * other.z,
            self.x * other.y - self.y * other.x,
        )

    def unit(self) -> "Vec":
        return self * (1 / abs(self))

    def without(self, direction: "Vec") -> "Vec":
        """Returns the component of the vector that is square to a unit direction."""
        return self - direction * self.dot(direction)

    def is_along(self, direction: "Vec") -> bool:
        """Returns True if the two directions are parallel, either way round."""
        return abs(self.cross(direction)) < _NO_ANGLE

    def is_square_to(self, direction: "Vec") -> bool:
        return abs(self.dot(direction)) < _NO_ANGLE


AXES = Vec(0, 0, 1), Vec(0, 1, 0), Vec(1, 0, 0)


def extent(points: Iterable[Vec], direction: Vec) -> Interval:
    """Returns the least and the greatest position of the points along a unit direction."""
    x, y, z = direction.x, direction.y, direction.z
    places = [point.x * x + point.y * y + point.z * z for point in points]
    return min(places), max(places)


def square_to(direction: Vec) -> Vec:
    """Returns a unit direction square to this one, as near to a coordinate axis as may be."""
    return min(AXES, key=lambda axis: round(abs(axis.dot(direction)), 6)).without(direction).unit()


def around(axis: Vec, count: int) -> list[Vec]:
    """Returns unit directions, evenly spread around an axis."""
    first = square_to(axis)
    angles = (math.tau * step / count for step in range(count))
    return [first * math.cos(angle) + axis.cross(first) * math.sin(angle) for angle in angles]
