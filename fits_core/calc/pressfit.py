"""Computes interference fits that carry a load by friction, by Lamé's thick-walled cylinders.

Sizes are in mm, forces in N and pressures in MPa.
"""

import math
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from fits_core.calc.materials import Material, material
from fits_core.calc.temperature import REFERENCE_C
from fits_core.errors import FitsError, InputError
from fits_core.fits import Fit
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.suggest import Suggestion, suggest_by_clearance
from fits_core.support.decimals import exact

# The largest shear stress reaches the yield strength over √3 at the loaded surface.
_SHEAR_SHARE = 1 / math.sqrt(3)
_ASSEMBLY_PLAY = 0.001  # of the diameter


class Rating(NamedTuple):
    """A fit's safety against slipping at its least interference, and against yield at its greatest."""

    slip_safety: float
    yield_safety: float
    pressing_force_n: float
    heating_c: float

    @property
    def text(self) -> str:
        return Message(
            "safety {0} against slipping and {1} against yield; press with {2} kN or heat the hub to {3} °C",
            f"{self.slip_safety:.2f}",
            f"{self.yield_safety:.2f}",
            f"{self.pressing_force_n / 1000:.1f}",
            f"{self.heating_c:.0f}",
        )


@dataclass(frozen=True)
class PressJoint:
    """A shaft pressed into a hub, with its load.

    `hub_mm` is the hub's outside diameter, and `bore_mm` the bore of a hollow shaft.
    """

    size_mm: float
    length_mm: float
    hub_mm: float
    torque_nm: float = 0.0
    axial_n: float = 0.0
    bore_mm: float = 0.0
    shaft: Material = field(default_factory=lambda: material("steel"))
    hub: Material = field(default_factory=lambda: material("steel"))
    # None takes the table's value for the pair.
    friction: float | None = None
    slip_safety: float = 1.5
    # The Rz of the shaft and of the hub, added.
    rz_sum_um: float = 9.5
    # The share of that sum which assembly flattens: 0.4 in DIN 7190-1:2017.
    smoothing: float = 0.4
    # What working temperature takes from the interference.
    heat_loss_um: float = 0.0

    def __post_init__(self) -> None:
        if not 0 <= self.bore_mm < self.size_mm < self.hub_mm:
            raise InputError("the hub's outside must be larger than the joint, and the shaft's bore smaller")
        if (
            min(self.length_mm, self.slip_safety, self.coefficient) <= 0
            or min(self.rz_sum_um, self.smoothing) < 0
        ):
            raise InputError("the length, the friction and the safety factor must be above zero")

    @property
    def coefficient(self) -> float:
        """Returns the coefficient of friction: the given one, or the table's for a material on steel."""
        other = self.hub if self.shaft.name == "steel" else self.shaft if self.hub.name == "steel" else None
        value = self.friction if self.friction is not None else other.friction_on_steel if other else None
        if value is None:
            raise FitsError(
                Message(
                    "the friction of {0} in {1} is not available; give it", self.shaft.name, self.hub.name
                )
            )
        return value

    @property
    def load_n(self) -> float:
        """Returns the force along the joint's surface that the torque and the axial force make together."""
        return math.hypot(2000 * self.torque_nm / self.size_mm, self.axial_n)

    @property
    def smoothing_um(self) -> float:
        """Returns the interference that is lost as assembly flattens the roughness."""
        return self.smoothing * self.rz_sum_um

    @property
    def needed_pressure_mpa(self) -> float:
        """Returns the contact pressure that carries the load with the safety against slipping."""
        return self.slip_safety * self.load_n / self.grip_n(1)

    @property
    def yield_pressure_mpa(self) -> float:
        """Returns the contact pressure at which the weaker of the two parts starts to yield."""
        parts = ((self.shaft, self.bore_mm / self.size_mm), (self.hub, self.size_mm / self.hub_mm))
        for part, _ in parts:
            if not part.yield_mpa:
                raise FitsError(
                    Message("{0} has no typical yield strength; give the stress that it may take", part.name)
                )
        return min(_SHEAR_SHARE * (part.yield_mpa or 0) * (1 - ratio**2) for part, ratio in parts)

    @property
    def least_um(self) -> float:
        """Returns the least interference that holds the load, both cold and at working temperature."""
        return self.needed_pressure_mpa * self._um_per_mpa + self.smoothing_um + max(self.heat_loss_um, 0)

    @property
    def most_um(self) -> float:
        """Returns the greatest interference at which neither part yields, cold or at working temperature."""
        return self.yield_pressure_mpa * self._um_per_mpa + self.smoothing_um + min(self.heat_loss_um, 0)

    def pressure_mpa(self, interference_um: float) -> float:
        """Returns the contact pressure that a measured interference gives after smoothing."""
        return max(interference_um - self.smoothing_um, 0) / self._um_per_mpa

    def grip_n(self, pressure_mpa: float) -> float:
        """Returns the force that friction carries at this contact pressure."""
        return self.coefficient * pressure_mpa * math.pi * self.size_mm * self.length_mm

    def heating_k(self, interference_um: float) -> float:
        """Returns how much warmer than the shaft the hub must be to slide on freely."""
        return (interference_um / 1000 / self.size_mm + _ASSEMBLY_PLAY) / (self.hub.expansion_e6_per_k * 1e-6)

    def rate(self, joint: Fit) -> Rating:
        """Returns the safeties of a fit in this joint, and the force or the heat that assembles it."""
        least, most = -float(joint.max_clearance_um), -float(joint.min_clearance_um)
        highest = self.pressure_mpa(most - min(self.heat_loss_um, 0))
        return Rating(
            self.grip_n(self.pressure_mpa(least - max(self.heat_loss_um, 0))) / self.load_n,
            self.yield_pressure_mpa / max(highest, 1e-3),
            self.grip_n(self.pressure_mpa(most)),
            REFERENCE_C + self.heating_k(most),
        )

    def assumptions(self) -> list[str]:
        """Returns the material properties and factors that the result rests on, as messages."""
        parts = [
            Message(
                "{0}: {1}, modulus {2} GPa, Poisson's ratio {3}, yield {4} MPa",
                name,
                part.name,
                f"{part.modulus_gpa:g}",
                f"{part.poisson:g}",
                f"{part.yield_mpa:g}",
            )
            for name, part in (("shaft", self.shaft), ("hub", self.hub))
        ]
        return [
            *parts,
            Message(
                "friction {0}, safety against slipping {1}, the shaft's bore {2} mm",
                f"{self.coefficient:g}",
                f"{self.slip_safety:g}",
                f"{self.bore_mm:g}",
            ),
            Message(
                "smoothing takes {0}·(Rz1 + Rz2) = {1} µm off the interference",
                f"{self.smoothing:g}",
                f"{self.smoothing_um:.1f}",
            ),
            Message(
                "for heating, the hub expands {0}·10⁻⁶/K and drops on with a play of 0.001·d",
                f"{self.hub.expansion_e6_per_k:g}",
            ),
        ]

    @property
    def _um_per_mpa(self) -> float:
        """Returns the interference that each MPa of contact pressure takes, by Lamé's formula."""
        (shaft_modulus, shaft_poisson), (hub_modulus, hub_poisson) = (
            self.shaft.elasticity(),
            self.hub.elasticity(),
        )
        d, bore, outside = self.size_mm**2, self.bore_mm**2, self.hub_mm**2
        shaft, hub = (d + bore) / (d - bore) - shaft_poisson, (outside + d) / (outside - d) + hub_poisson
        return 1000 * self.size_mm * (shaft / shaft_modulus + hub / hub_modulus)


def suggest_by_load(
    joint: PressJoint, basis: str = "hole", settings: Settings | None = None, *, unit: str = "mm"
) -> list[Suggestion]:
    """Returns the standard fits that hold the load and do not yield, best first, or else the nearest."""
    if not joint.load_n:
        raise InputError("give a torque or an axial force above zero")
    least, most = Decimal(math.ceil(joint.least_um * 10)) / 10, Decimal(math.floor(joint.most_um * 10)) / 10
    if least > most:
        raise FitsError(
            Message(
                "no interference works: {0} µm is needed to hold, and the parts yield above {1} µm; "
                "make the joint longer or the hub thicker",
                least,
                most,
            )
        )
    return suggest_by_clearance(
        exact(joint.size_mm), -most, -least, basis, settings, prefers_listed=True, unit=unit
    )
