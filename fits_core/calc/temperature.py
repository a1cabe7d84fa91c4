"""Computes what a temperature other than 20 °C, at which sizes hold, does to a clearance or a reading."""

from dataclasses import dataclass
from decimal import Decimal

from fits_core.calc.materials import Material
from fits_core.errors import InputError
from fits_core.fits import Fit, Kind, kind_of
from fits_core.messages import Message
from fits_core.support.decimals import exact, trimmed

REFERENCE_C = 20
_COLDEST, _HOTTEST = -273.15, 1500


@dataclass(frozen=True)
class HeatedPart:
    """A part or a measuring instrument of some material, at a temperature."""

    material: Material
    celsius: float = REFERENCE_C

    def __post_init__(self) -> None:
        if not _COLDEST < self.celsius <= _HOTTEST:
            raise InputError(Message("{0} °C is no working temperature", f"{self.celsius:g}"))

    def growth_mm(self, size_mm: Decimal) -> float:
        """Returns how much a size has grown since 20 °C. Below 20 °C the growth is negative."""
        return float(size_mm) * self.material.expansion_e6_per_k * 1e-6 * (self.celsius - REFERENCE_C)

    def __str__(self) -> str:
        return Message(
            "{0} at {1} °C, {2}·10⁻⁶/K",
            self.material.name,
            f"{self.celsius:g}",
            f"{self.material.expansion_e6_per_k:g}",
        )


@dataclass(frozen=True)
class Heat:
    """The materials and working temperatures of a joint's two parts."""

    hole: HeatedPart
    shaft: HeatedPart

    def gain_um(self, size_mm: Decimal) -> Decimal:
        """Returns how much the clearance grows at working temperature, to 0.1 µm. A loss is negative."""
        return exact(round(1000 * (self.hole.growth_mm(size_mm) - self.shaft.growth_mm(size_mm)), 1))

    def clearance_um(self, joint: Fit) -> tuple[Decimal, Decimal]:
        """Returns the fit's least and greatest clearance at working temperature."""
        gain = self.gain_um(joint.hole.size_mm)
        return trimmed(joint.min_clearance_um + gain), trimmed(joint.max_clearance_um + gain)

    def kind(self, joint: Fit) -> Kind:
        """Returns the fit's kind at working temperature."""
        return kind_of(*self.clearance_um(joint))

    def warning(self, joint: Fit) -> str | None:
        """Returns a message if working temperature changes the fit's kind, else None."""
        hot = self.kind(joint)
        return (
            None
            if hot is joint.kind
            else Message(
                "the kind of {0} changes from {1} to {2} at working temperature", joint, joint.kind, hot
            )
        )


def at_reference(reading_mm: Decimal, part: HeatedPart, instrument: HeatedPart) -> Decimal:
    """Returns the size that a reading means at 20 °C, corrected to 0.1 µm.

    A warm part reads too large, and a warm instrument reads too small.
    """
    return trimmed(
        reading_mm - exact(round(part.growth_mm(reading_mm) - instrument.growth_mm(reading_mm), 4))
    )
