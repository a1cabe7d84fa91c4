"""Computes a fit of a hole and a shaft: its clearances, kind, basis and standing in the standards' lists."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from functools import cache
from statistics import NormalDist

from fits_core.ansi_b41 import thou
from fits_core.classes import Classes, parse_classes
from fits_core.errors import FitsError
from fits_core.iso286 import Limits, limits
from fits_core.messages import Message
from fits_core.styles import DEFAULT_STYLE, STYLES
from fits_core.support.decimals import Number, plain, trimmed
from fits_core.tabledata import read_rows

_RANGES = (
    "clearance {0}…{1} µm",
    "interference {0}…{1} µm",
    "interference up to {0} µm, clearance up to {1} µm",
)
_INCH_RANGES = (
    "clearance {0}…{1} thou",
    "interference {0}…{1} thou",
    "interference up to {0} thou, clearance up to {1} thou",
)


class Kind(StrEnum):
    """The kind of a fit: whether it always, sometimes or never has clearance."""

    CLEARANCE = "clearance"
    TRANSITION = "transition"
    INTERFERENCE = "interference"


@dataclass(frozen=True)
class Fit:
    """A hole and a shaft of one nominal size. Clearances are in µm; a negative one is an interference."""

    hole: Limits
    shaft: Limits

    @property
    def classes(self) -> Classes:
        return Classes(self.hole.tolerance_class, self.shaft.tolerance_class)

    @property
    def min_clearance_um(self) -> Decimal:
        return trimmed(self.hole.lower_um - self.shaft.upper_um)

    @property
    def max_clearance_um(self) -> Decimal:
        return trimmed(self.hole.upper_um - self.shaft.lower_um)

    @property
    def mean_clearance_um(self) -> Decimal:
        return trimmed((self.min_clearance_um + self.max_clearance_um) / 2)

    @property
    def tolerance_um(self) -> Decimal:
        """Returns the span of the fit, which is the sum of the hole's and the shaft's tolerances."""
        return trimmed(self.max_clearance_um - self.min_clearance_um)

    @property
    def kind(self) -> Kind:
        return kind_of(self.min_clearance_um, self.max_clearance_um)

    @property
    def basis(self) -> str:
        """Returns the system of the fit: "hole", "shaft", "both" (H/h) or "neither"."""
        if self.classes.inch_fit:
            return "hole" if self.shaft.upper_um else "both"
        on_shaft = self.shaft.tolerance_class.letters == "h"
        if self.hole.tolerance_class.letters == "H":
            return "both" if on_shaft else "hole"
        return "shaft" if on_shaft else "neither"

    @property
    def probable_clearance_um(self) -> tuple[Decimal, Decimal]:
        """Returns the least and the greatest probable clearance: the mean ± 3σ, to 0.1 µm.

        Each size is taken as normally distributed, with its tolerance 6σ wide.
        """
        spread, step = 3 * self.sigma_um, Decimal("0.1")
        mean = self.mean_clearance_um
        return trimmed((mean - spread).quantize(step)), trimmed((mean + spread).quantize(step))

    @property
    def interference_probability(self) -> float:
        """Returns the share of assemblies, from 0 to 1, that have an interference."""
        if self.kind is not Kind.TRANSITION:
            return float(self.kind is Kind.INTERFERENCE)
        return NormalDist(float(self.mean_clearance_um), float(self.sigma_um)).cdf(0)

    @property
    def sigma_um(self) -> Decimal:
        """Returns the standard deviation of the clearance, with each tolerance 6σ wide."""
        return (self.hole.tolerance_um**2 + self.shaft.tolerance_um**2).sqrt() / 6

    @property
    def unit(self) -> str:
        """Returns the unit that the fit's standard is written in: "mm" or "in"."""
        return "in" if self.classes.inch_fit else "mm"

    def standing(self, style: str = DEFAULT_STYLE.name) -> str | None:
        """Returns "preferred" or "recommended" if the style's standard lists the fit, else None.

        The lists hold for sizes of 1 to 500 mm.
        """
        return listed_fits(style).get(str(self.classes)) if 1 <= self.hole.size_mm <= 500 else None

    def __str__(self) -> str:
        return str(self.classes)


def fit(size: Number, classes: str | Classes, js_rounding: str = "exact") -> Fit:
    """Returns the fit of a hole class and a shaft class at a size in mm.

    >>> joint = fit(40, "H7/g6")
    >>> joint.min_clearance_um, joint.max_clearance_um
    (Decimal('9'), Decimal('50'))
    """
    pair = parse_classes(classes) if isinstance(classes, str) else classes
    if pair.hole is None or pair.shaft is None:
        raise FitsError(Message("{0} is one class; a fit names a hole and a shaft, as in H7/g6", pair))
    if (pair.hole.is_inch or pair.shaft.is_inch) and not pair.inch_fit:
        raise FitsError(Message("{0} and {1} make no joint", pair.hole, pair.shaft))
    return Fit(limits(size, pair.hole, js_rounding), limits(size, pair.shaft, js_rounding))


@cache
def listed_fits(style: str) -> Mapping[str, str]:
    """Returns each fit that the style's standard lists, with "preferred" or "recommended"."""
    column = STYLES[style].fit_list
    return {row["fit"]: row[column] for row in read_rows("listed_fits") if row[column]}


def kind_of(least: Decimal, most: Decimal) -> Kind:
    """Returns the kind of a fit from its least and its greatest clearance."""
    return Kind.CLEARANCE if least >= 0 else Kind.INTERFERENCE if most <= 0 else Kind.TRANSITION


def describe_range(least: Decimal, most: Decimal, unit: str = "mm") -> str:
    """Puts a range of clearance in µm into words, so that nobody has to read a negative clearance.

    For the unit "in" the words count thousandths of an inch.
    """
    if unit == "in":
        least, most = thou(least), thou(most)
    clearance, interference, both = _INCH_RANGES if unit == "in" else _RANGES
    if least >= 0:
        return Message(clearance, plain(least), plain(most))
    if most <= 0:
        return Message(interference, plain(-most), plain(-least))
    return Message(both, plain(-least), plain(most))


def fine_unit(unit: str) -> str:
    """Returns the name of a thousandth of the unit."""
    return "thou" if unit == "in" else "µm"
