"""Joins a solid's cylindrical faces into features, and tells half bores from the ends of slots."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from FreeCAD import Vector

from fits_core.classes import Side
from fits_core.sheet.geometry import Interval
from freecad_fits.model.feature import PARALLEL, TOUCH, Feature, FeatureKind, direction_key, snapped

# A bore with a keyway or a clamp's slit goes most of the way round; a cap may stop short of its half.
_WHOLE_TURN, _HALF_TURN = math.radians(200), math.radians(150)
# No pattern of holes lies round this point.
_OFF_CENTRE = Vector(-137.313, -211.717, -173.119)


class Patch(NamedTuple):
    """One cylindrical face."""

    # From the centre, along the axis.
    extent: Interval
    sweep: float
    name: str
    side: Side
    radius: float
    centre: Vector
    axis: Vector


def turns_of(patches: Iterable[Patch]) -> list[Feature]:
    """Joins cylindrical faces into features, and returns those that make about half a turn or more."""
    barrels: list[list[Patch]] = []
    alike: dict[object, list[list[Patch]]] = {}
    for patch in patches:
        # The same for all points of one line and both its directions, and seldom for parallel lines.
        line = int(_OFF_CENTRE.distanceToLine(patch.centre, patch.axis))
        near = alike.setdefault((patch.side is Side.HOLE, round(patch.radius * 1e4), line), [])
        for barrel in near:
            if moved := _measured_along(patch, barrel[0]):
                barrel.append(moved)
                break
        else:
            near.append([patch])
            barrels.append(near[-1])
    found = []
    for barrel in barrels:
        extent, sweep, name, side, radius, centre, axis = barrel[0]
        for (low, high), names, turn in _runs(barrel) if len(barrel) > 1 else [(extent, (name,), sweep)]:
            if turn >= _HALF_TURN:
                ends = centre + axis * low, centre + axis * high
                size, is_partial = snapped(2 * radius), turn < _WHOLE_TURN
                found.append(Feature(FeatureKind.CYLINDER, side, size, centre, axis, ends, names, is_partial))
    return found


def halves_among(turns: list[Feature], bulge: Callable[[Feature], Vector]) -> list[Feature]:
    """Returns the half bores, and the backs of half shells.

    The ends of a slot are left out: they come in twos that face each other.
    """
    halves = [item for item in turns if item.is_partial and item.side is Side.HOLE]
    alike = defaultdict(list)
    for half in halves:
        key, way = direction_key(half.axis)
        alike[half.size, key, round(min(half.extent(half.axis * way)), 3)].append(half)
    ends: set[Feature] = set()
    for group in (group for group in alike.values() if len(group) > 1):
        bulges = {half: bulge(half) for half in group}
        for first in (half for half in group if half not in ends):
            if second := next((half for half in group if _close_a_slot(first, half, bulges)), None):
                ends |= {first, second}
    bores = [half for half in halves if half not in ends]
    backs = (item for item in turns if item.is_partial and item.side is Side.SHAFT)
    return bores + [back for back in backs if any(_is_back_of(back, half) for half in bores)]


def _measured_along(patch: Patch, first: Patch) -> Patch | None:
    """Returns the patch with its extent from the first one's centre, or None unless they are coaxial."""
    turn, step = patch.axis.dot(first.axis), patch.centre - first.centre
    if abs(turn) <= PARALLEL or step.cross(patch.axis).Length >= TOUCH:
        return None
    low, high = sorted(step.dot(first.axis) + turn * end for end in patch.extent)
    return patch._replace(extent=(low, high))


def _runs(patches: list[Patch]) -> Iterator[tuple[Interval, tuple[str, ...], float]]:
    """Yields each run of a cylinder's faces that touch: its ends, its faces, and how far round it goes."""
    runs: list[list[Patch]] = []
    for patch in sorted(patches):
        if runs and patch.extent[0] <= max(item.extent[1] for item in runs[-1]) + TOUCH:
            runs[-1].append(patch)
        else:
            runs.append([patch])
    for run in runs:
        middles = [sum(patch.extent) / 2 for patch in run]
        sweeps = (sum(item.sweep for item in run if item.extent[0] <= at <= item.extent[1]) for at in middles)
        ends = run[0].extent[0], max(item.extent[1] for item in run)
        yield ends, tuple(item.name for item in run), max(sweeps)


def _close_a_slot(first: Feature, second: Feature, bulges: dict[Feature, Vector]) -> bool:
    step = second.points[0] - first.points[0]
    step -= first.axis * step.dot(first.axis)
    return bool(bulges[first].dot(step) < -0.7 * step.Length and bulges[second].dot(step) > 0.7 * step.Length)


def _is_back_of(back: Feature, half: Feature) -> bool:
    is_thin = half.size < back.size <= Decimal("1.6") * half.size
    return is_thin and back.offset_from(half) < TOUCH and bool(back.overlap(half))
