"""Finds filled and open arrowheads among plain lines."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import TYPE_CHECKING, NamedTuple

from fits_core.sheet.geometry import Point, dot, unit

if TYPE_CHECKING:
    from fits_core.sheet.space import Stroke

# In text heights.
_LENGTHS = (0.3, 5.5)
_LONGEST_BARB = 3
_COSINES = (math.cos(math.radians(48)), math.cos(math.radians(6)))
# More short lines than this from one point are a fan or a filled shape.
_MOST_AT_A_POINT = 8

# A point, and each stroke that ends there with the way that it leaves.
Junction = tuple[Point, list[tuple[Point, "Stroke"]]]


class Arrow(NamedTuple):
    """An arrowhead: its tip, the direction that it points in, and its two sides."""

    tip: Point
    direction: Point
    barbs: tuple["Stroke", "Stroke"]


def find_arrows(junctions: Iterable[Junction], text_height: float) -> Iterator[Arrow]:
    """Yields an arrow for each two short strokes of equal length that meet at a narrow angle."""
    for tip, legs in junctions:
        barbs = [leg for leg in legs if abs(leg[0]) < _LONGEST_BARB * text_height]
        for (first, one), (second, other) in combinations(barbs, 2):
            is_even = abs(abs(first) - abs(second)) < abs(first) / 25
            if is_even and _COSINES[0] < dot(first, second) / abs(first * second) < _COSINES[1]:
                yield Arrow(tip, -unit(first + second), (one, other))


def sharp_junctions(strokes: Iterable["Stroke"], text_height: float) -> Iterator[Junction]:
    """Yields the points where short straight strokes meet at an acute angle, as in arrows and ticks."""
    shortest, longest, per_unit = _LENGTHS[0] * text_height, _LENGTHS[1] * text_height, 100 / text_height
    ends: defaultdict[tuple[int, int], list[tuple[Point, Point, Stroke]]] = defaultdict(list)
    for stroke in strokes:
        start, end, _, _, is_curved = stroke
        if not is_curved and shortest < abs(end - start) < longest:
            ends[round(start.real * per_unit), round(start.imag * per_unit)].append((start, end, stroke))
            ends[round(end.real * per_unit), round(end.imag * per_unit)].append((end, start, stroke))
    for found in ends.values():
        if 2 <= len(found) <= _MOST_AT_A_POINT:
            legs = [(far - near, stroke) for near, far, stroke in found]
            if any(dot(a, b) > 0.4 * abs(a * b) for (a, _), (b, _) in combinations(legs, 2)):
                yield found[0][0], legs
