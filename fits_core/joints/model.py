"""Holds what every family of joints has in common."""

import re
from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, NamedTuple, Self

from fits_core.classes import Classes, Side
from fits_core.fits import Fit
from fits_core.iso286 import Limits, limits

NUMBER = r"[0-9]{1,3}(?:[.,][0-9]{1,3})?"
TIMES = r"\s*[xXхХ×*]\s*"
DASH = r"\s*[-–—−]\s*"


class Element(NamedTuple):
    """One toleranced size of a joint."""

    name: str
    size_mm: Decimal
    hole: Limits | None = None
    shaft: Limits | None = None
    is_diameter: bool = True

    @property
    def zones(self) -> list[Limits]:
        """Returns the zones that the size has, the hole's first."""
        return [zone for zone in (self.hole, self.shaft) if zone]

    @property
    def fit(self) -> Fit | None:
        """Returns the fit, or None unless the size has both a hole's zone and a shaft's."""
        return Fit(self.hole, self.shaft) if self.hole and self.shaft else None


@dataclass(frozen=True)
class Joint:
    """A standard joint, worked out: its designation, its toleranced sizes and its other data."""

    family: str
    designation: str
    elements: tuple[Element, ...]
    # The joint's other data, by JSON key.
    facts: dict[str, Any] = field(default_factory=dict)
    # What is assumed or not available.
    notes: tuple[str, ...] = ()


class Designated(ABC):
    """A joint whose designation takes the place of a dimension's whole text: a thread or a spline."""

    single = None

    @property
    @abstractmethod
    def side(self) -> Side | None:
        """Returns JOINT if both parts have classes, HOLE or SHAFT if one has, else None."""

    @abstractmethod
    def only(self, side: Side) -> Self:
        """Returns the designation with the classes of one side. JOINT keeps both."""

    @abstractmethod
    def joined(self, shaft: Self) -> Self:
        """Returns the designation with its own hole classes and the shaft classes of `shaft`."""

    @abstractmethod
    def text(self, decimal_mark: str = ".") -> str:
        """Returns the designation as a drawing prints it."""

    @abstractmethod
    def suits(self, size_mm: Decimal) -> bool:
        """Returns True if a surface drawn or modelled at this size can carry the designation."""

    @abstractmethod
    def joint(self) -> Joint:
        """Returns the joint with its limits. Raises FitsError where the standard has no such joint."""

    def check(self) -> None:
        """Checks that the standard has the joint, whether or not its limits are available."""
        self.joint()

    def __bool__(self) -> bool:
        return self.side is not None

    def __str__(self) -> str:
        return self.text()


def element(name: str, size: Decimal, classes: Classes, is_diameter: bool = True) -> Element:
    """Returns a size of a joint with the limits of its classes."""
    hole, shaft = (limits(size, item) if item else None for item in (classes.hole, classes.shaft))
    return Element(name, size, hole, shaft, is_diameter)


def without_standard(text: str) -> str:
    """Returns a designation without the GOST number at its end."""
    return re.sub(r"(?i)\s*(?:ГОСТ|GOST)\s*[0-9][0-9\s\-–—]*$", "", text.strip())
