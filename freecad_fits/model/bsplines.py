"""Recognises a cylinder that an exporter has stored as a B-spline, an extrusion or a revolution."""

import math
from itertools import pairwise
from typing import Any, NamedTuple

from FreeCAD import Vector

from fits_core.sheet.geometry import Interval

# A spline without weights only approaches a circle.
_LEAST_SLACK, _SLACK_SHARE = 1e-3, 2e-4
_SAMPLES = 12
_LEAST_SWEEP = math.radians(20)


class Cylinder(NamedTuple):
    """The cylinder that a face was found to lie on. `sweep` is how far round the face goes, in radians."""

    radius: float
    centre: Vector
    axis: Vector
    # From the centre, along the axis.
    extent: Interval
    sweep: float


def cylinder_of(surface: Any, bounds: tuple[float, float, float, float]) -> Cylinder | None:
    """Returns the cylinder that a surface lies on, or None. `bounds` are those of the face's parameters."""
    left, right, low, high = bounds

    def point(u: float, v: float) -> Vector:
        return surface.value(left + u * (right - left), low + v * (high - low))

    start, middle = point(0, 0), point(0.5, 0.5)
    for at in (point, lambda u, v: point(v, u)):
        axis = at(0, 1) - start
        if axis.Length < _LEAST_SLACK:
            continue
        axis.normalize()
        if (middle - at(0.5, 0)).cross(axis).Length > _LEAST_SLACK:
            continue
        circle = _circle_through(start, at(1 / 3, 0), at(2 / 3, 0), axis)
        # Most faces that get this far are flanks of teeth, and one more point tells.
        if circle is not None and _fitted([start, middle, at(1, 0)], circle, axis):
            points = [at(step / _SAMPLES, step % 3 / 2) for step in range(_SAMPLES + 1)]
            if found := _fitted(points, circle, axis):
                return found
    return None


def _circle_through(first: Vector, second: Vector, third: Vector, axis: Vector) -> Vector | None:
    """Returns the centre of the circle through three points, seen along the axis.

    Returns None if the points all but lie in a line.
    """
    a, b = ((point - first) - axis * (point - first).dot(axis) for point in (second, third))
    normal = a.cross(b)
    if normal.Length <= a.Length * b.Length * math.sin(_LEAST_SWEEP / 6):
        return None
    return first + (b * a.dot(a) - a * b.dot(b)).cross(normal) * (0.5 / normal.dot(normal))


def _fitted(points: list[Vector], centre: Vector, axis: Vector) -> Cylinder | None:
    """Returns the cylinder round this axis that all the points lie on, or None."""
    levels = [(point - centre).dot(axis) for point in points]
    spokes = [point - centre - axis * level for point, level in zip(points, levels, strict=True)]
    radii = [spoke.Length for spoke in spokes]
    radius, spread = sum(radii) / len(radii), max(radii) - min(radii)
    if spread > max(_LEAST_SLACK, _SLACK_SHARE * radius):
        return None
    sweep = sum(first.getAngle(second) for first, second in pairwise(spokes))
    return Cylinder(_shortest(2 * radius, 4 * spread) / 2, centre, axis, (min(levels), max(levels)), sweep)


def _shortest(size: float, slack: float) -> float:
    """Returns the size with the fewest decimals that the spline's own error allows."""
    return next(
        (round(size, digits) for digits in range(4) if abs(round(size, digits) - size) <= slack), size
    )
