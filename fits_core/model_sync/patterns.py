"""Tells which equal surfaces belong together: the lands beside a groove, and the holes of a pattern."""

import math
from collections.abc import Iterable, Sequence

from fits_core.sheet.geometry import Interval

_TOUCH = 1e-3  # mm
# Shares of the diameter: the widest groove with a cylindrical bottom, and the widest of any other shape.
_WIDEST_GROOVE, _WIDEST_NOTCH = 1.0, 0.2
_LEAST_IN_A_ROW = 3


def is_groove(gap: Interval, diameter: float, steps: Iterable[tuple[Interval, float]]) -> bool:
    """Returns True if the gap between two lands of one diameter is a groove that leaves them one seat.

    `steps` are the other cylinders on the axis, each with its stretch and how far it stands above the lands.
    """
    rises = [rise for (low, high), rise in steps if min(high, gap[1]) - max(low, gap[0]) > _TOUCH]
    widest = _WIDEST_GROOVE if rises else _WIDEST_NOTCH
    return max(rises, default=0) <= 0 and gap[1] - gap[0] <= widest * diameter


def is_regular(centres: Sequence[complex]) -> bool:
    """Returns True if the centres lie on a circle round their middle, or evenly in a row or a grid.

    >>> is_regular([0, 10, 20]), is_regular([0, 30, 20j, 30 + 20j]), is_regular([0, 10, 25])
    (True, True, False)
    """
    if len(centres) < _LEAST_IN_A_ROW:
        return False
    middle = sum(centres) / len(centres)
    radii = [abs(centre - middle) for centre in centres]
    steps = [
        min(abs(centre - other) for number, other in enumerate(centres) if number != index)
        for index, centre in enumerate(centres)
    ]
    return any(math.isclose(min(sizes), max(sizes), abs_tol=10 * _TOUCH) for sizes in (radii, steps))
