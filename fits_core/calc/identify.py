"""Finds the grade of a tolerance, the class of two deviations, and the nearest normal size."""

from contextlib import suppress
from decimal import Decimal
from functools import cache, lru_cache
from typing import NamedTuple

from fits_core.classes import GRADES, LETTERS, Classes, Side, ToleranceClass
from fits_core.errors import FitsError
from fits_core.fits import Fit, fit
from fits_core.iso286 import Limits, checked_size, limits, standard_tolerance
from fits_core.messages import Message
from fits_core.support.decimals import Number, exact
from fits_core.tabledata import read_rows

SERIES = ("Ra5", "Ra10", "Ra20", "Ra40")
# Deviations that miss a class by no more than this share of its tolerance, in all, nearly equal it.
_NEAR = Decimal("0.3")


class NearestClass(NamedTuple):
    """A class's zone, and the sum of the distances from its two deviations to the given ones."""

    zone: Limits
    miss_um: Decimal

    @property
    def is_near(self) -> bool:
        """Returns True if the given deviations nearly equal the class's."""
        return self.miss_um <= _NEAR * self.zone.tolerance_um


def grades_around(size: Number, tolerance_um: Number) -> list[tuple[str, Decimal]]:
    """Returns the grade that has this tolerance, or else the grades next to it, each with its IT in µm.

    >>> grades_around(40, 25)
    [('7', Decimal('25'))]
    """
    wanted, values = exact(tolerance_um), []
    for grade in GRADES:
        with suppress(FitsError):
            values.append((grade, standard_tolerance(checked_size(size), grade)))
    if not values:
        checked_size(size)
    below, above = (
        [item for item in values if item[1] <= wanted],
        [item for item in values if item[1] >= wanted],
    )
    return list(dict.fromkeys(below[-1:] + above[:1]))


def nearest_classes(
    size: Number, upper_um: Number, lower_um: Number, side: Side | None = None
) -> list[NearestClass]:
    """Returns the classes whose deviations come nearest to the given ones; several if they tie."""
    upper, lower = exact(upper_um), exact(lower_um)
    grades = [grade for grade, _ in grades_around(size, upper - lower)]
    matches = [
        NearestClass(zone, abs(zone.upper_um - upper) + abs(zone.lower_um - lower))
        for grade in grades
        for zone in _zones(checked_size(size), grade)
        if side in (None, Side.JOINT, zone.tolerance_class.side)
    ]
    least = min((match.miss_um for match in matches), default=None)
    return [match for match in matches if match.miss_um == least]


def other_basis(joint: Fit) -> Fit:
    """Returns the equivalent fit in the other basis.

    The letters change places and the grades stay: H7/g6 becomes G7/h6.
    """
    hole, shaft = joint.hole.tolerance_class, joint.shaft.tolerance_class
    if joint.classes.inch_fit:
        raise FitsError(Message("{0} is tabled in the hole basis only", joint))
    if joint.basis == "neither":
        raise FitsError(Message("{0} is in neither basis, so it has no equivalent", joint))
    swapped = Classes(
        ToleranceClass(shaft.letters.upper(), hole.grade), ToleranceClass(hole.letters.lower(), shaft.grade)
    )
    return fit(joint.hole.size_mm, swapped)


def normal_sizes_around(size: Number, series: str = "Ra40") -> list[Decimal]:
    """Returns the size itself if GOST 6636's series has it, else its two neighbours, the nearer first."""
    wanted, listed = exact(size), _normal_sizes(series)
    if not listed[0] <= wanted <= listed[-1]:
        raise FitsError("the table of GOST 6636 covers 0.1 to 1000 mm")
    around = {max(item for item in listed if item <= wanted), min(item for item in listed if item >= wanted)}
    return sorted(around, key=lambda item: (abs(item - wanted), -item))


@cache
def _normal_sizes(series: str) -> list[Decimal]:
    """Returns the sizes of a series, which include those of every coarser series."""
    coarser = SERIES[: SERIES.index(series) + 1]
    return [Decimal(row["size_mm"]) for row in read_rows("normal_sizes") if row["series"] in coarser]


@lru_cache(maxsize=256)
def _zones(size: Decimal, grade: str) -> list[Limits]:
    """Returns the zone of every hole and shaft class that exists in this grade at this size."""
    zones = []
    for letters in (*map(str.upper, LETTERS), *LETTERS):
        with suppress(FitsError):
            zones.append(limits(size, ToleranceClass(letters, grade)))
    return zones
