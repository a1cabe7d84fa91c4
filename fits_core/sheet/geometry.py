"""Holds the plane geometry. A point is a complex number, so turning is multiplying by a unit direction."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

Point = complex
Segment = tuple[Point, Point]
Interval = tuple[float, float]

UP = 1j


def dot(a: Point, b: Point) -> float:
    return a.real * b.real + a.imag * b.imag


def cross(a: Point, b: Point) -> float:
    return a.real * b.imag - a.imag * b.real


def unit(vector: Point) -> Point:
    """Returns the vector scaled to length 1, or the x direction for a zero vector."""
    return vector / abs(vector) if vector else 1 + 0j


def heading(degrees: float) -> Point:
    """Returns the unit direction at this angle, counter-clockwise from the x axis."""
    return cmath.rect(1, math.radians(degrees))


def degrees_of(direction: Point) -> float:
    """Returns the direction's angle from the x axis, from -180 to 180 degrees."""
    return math.degrees(cmath.phase(direction))


def is_parallel(a: Point, b: Point, sine: float = 0.01) -> bool:
    """Returns True if the sine of the angle between the directions is at most `sine`."""
    return abs(cross(a, b)) <= sine * abs(a) * abs(b)


def reading_direction(direction: Point) -> Point:
    """Returns the unit direction along the same line in which text reads from the bottom or the right."""
    return unit(direction) if -89.9 < degrees_of(direction) <= 90.1 else -unit(direction)


def distance_to_segment(point: Point, start: Point, end: Point) -> float:
    along = end - start
    share = min(1.0, max(0.0, dot(point - start, along) / dot(along, along))) if along else 0.0
    return abs(point - start - share * along)


def segments_cross(a: Point, b: Point, c: Point, d: Point) -> bool:
    """Returns True if the segment from a to b crosses the segment from c to d."""
    # The imaginary part of these products is the cross product, without a call.
    first = (b - a).conjugate()
    if (first * (c - a)).imag * (first * (d - a)).imag > 0:
        return False
    second = (d - c).conjugate()
    return (second * (a - c)).imag * (second * (b - c)).imag < 0


def arc_points(centre: Point, radius: float, start: float, sweep: float) -> list[Point]:
    """Returns the points of a polyline that follows the arc. Angles are in radians."""
    steps = max(2, math.ceil(abs(sweep) / math.radians(12)))
    return [centre + cmath.rect(radius, start + sweep * step / steps) for step in range(steps + 1)]


def encloses(loops: Iterable[Sequence[Point]], point: Point) -> bool:
    """Returns True if the point lies inside the loops, by the even-odd rule."""
    inside = False
    for loop in loops:
        for a, b in zip(loop, (*loop[1:], *loop[:1]), strict=True):
            if (a.imag > point.imag) != (b.imag > point.imag):
                x = a.real + (point.imag - a.imag) * (b.real - a.real) / (b.imag - a.imag)
                inside ^= point.real < x
    return inside


def merged(intervals: Iterable[Interval], gap: float) -> list[Interval]:
    """Returns the intervals in order, with those that are at most `gap` apart joined."""
    joined: list[Interval] = []
    for low, high in sorted(intervals):
        if joined and low <= joined[-1][1] + gap:
            joined[-1] = (joined[-1][0], max(joined[-1][1], high))
        else:
            joined.append((low, high))
    return joined


def alternating(step: float, reach: float) -> Iterator[float]:
    """Yields 0, step, -step, 2·step and so on, out to the reach."""
    yield 0.0
    for count in range(1, int(reach / step) + 1):
        yield count * step
        yield -count * step


class Bounds(NamedTuple):
    """A rectangle whose sides are parallel to the axes."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Point], margin: float = 0.0) -> "Bounds":
        """Returns the smallest bounds that hold the points, grown by the margin."""
        listed = list(points)
        xs, ys = [point.real for point in listed], [point.imag for point in listed]
        return cls(min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def box(self) -> "Box":
        return Box(complex(self.left + self.right, self.bottom + self.top) / 2, 1, self.width, self.height)

    def grown(self, margin: float) -> "Bounds":
        return Bounds(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def contains(self, point: Point) -> bool:
        return self.left <= point.real <= self.right and self.bottom <= point.imag <= self.top


@dataclass(frozen=True)
class Box:
    """A rectangle whose width lies along `direction`."""

    centre: Point
    direction: Point
    width: float
    height: float

    def at(self, across: float, up: float) -> Point:
        """Returns the point at these shares of the width and the height from the centre."""
        return self.centre + complex(across * self.width, up * self.height) * self.direction

    def local(self, point: Point) -> Point:
        """Returns the point in the box's own coordinates: from its centre, with x along its width."""
        return (point - self.centre) / self.direction

    @property
    def corners(self) -> list[Point]:
        return [self.at(-0.5, -0.5), self.at(0.5, -0.5), self.at(0.5, 0.5), self.at(-0.5, 0.5)]

    @property
    def bounds(self) -> Bounds:
        cosine, sine = abs(self.direction.real), abs(self.direction.imag)
        x, y = (self.width * cosine + self.height * sine) / 2, (self.width * sine + self.height * cosine) / 2
        return Bounds(self.centre.real - x, self.centre.imag - y, self.centre.real + x, self.centre.imag + y)

    def grown(self, margin: float) -> "Box":
        return Box(self.centre, self.direction, self.width + 2 * margin, self.height + 2 * margin)

    def moved(self, offset: Point, turn: Point = 1) -> "Box":
        """Returns the box turned about the origin, and then shifted."""
        return Box(self.centre * turn + offset, self.direction * turn, self.width, self.height)

    def distance_to(self, point: Point) -> float:
        """Returns the distance from the box to the point, which is 0 for a point inside."""
        local = self.local(point)
        return math.hypot(max(abs(local.real) - self.width / 2, 0), max(abs(local.imag) - self.height / 2, 0))

    def is_crossed_by(self, start: Point, end: Point) -> bool:
        """Returns True if any part of the segment lies in the box."""
        a, b = self.local(start), self.local(end)
        x, y = self.width / 2, self.height / 2
        if min(a.real, b.real) > x or max(a.real, b.real) < -x:
            return False
        if min(a.imag, b.imag) > y or max(a.imag, b.imag) < -y:
            return False
        along = b - a
        return abs(cross(along, a)) <= abs(along.imag) * x + abs(along.real) * y

    def overlaps(self, other: "Box") -> bool:
        if 2 * abs(self.centre - other.centre) > self.width + self.height + other.width + other.height:
            return False
        return not (self._separates(other) or other._separates(self))

    def _separates(self, other: "Box") -> bool:
        turned = Box(self.local(other.centre), other.direction / self.direction, other.width, other.height)
        left, bottom, right, top = turned.bounds
        x, y = self.width / 2, self.height / 2
        return left >= x or right <= -x or bottom >= y or top <= -y
