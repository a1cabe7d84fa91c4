"""Options for materials, temperatures and loads, and the core's objects that are built from them."""

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

import click

from fits_cli.options.common import combined
from fits_cli.options.quantities import quantity
from fits_core.calc.materials import Material, material
from fits_core.calc.pressfit import PressJoint
from fits_core.calc.temperature import REFERENCE_C, Heat, HeatedPart
from fits_core.classes import Side
from fits_core.errors import InputError
from fits_core.fits import Fit
from fits_core.messages import Message
from fits_core.support.decimals import json_number


@dataclass(frozen=True)
class ConditionOptions:
    """The temperatures and materials of a fit's two parts, as typed: a number may still have a unit."""

    temperature: str | None
    hole_temperature: str | None
    shaft_temperature: str | None
    hole_material: str
    shaft_material: str
    hole_expansion: str | None
    shaft_expansion: str | None
    # Only a command with `load_options` has these.
    hole_modulus: str | None = None
    shaft_modulus: str | None = None
    hole_poisson: str | None = None
    shaft_poisson: str | None = None
    hole_yield: str | None = None
    shaft_yield: str | None = None


@dataclass(frozen=True)
class LoadOptions:
    """The load on a press fit and the joint's sizes, as typed: a number may still have a unit."""

    torque: str | None
    axial: str | None
    length: str | None
    hub: str | None
    bore: str | None
    friction: str | None
    safety: str | None
    rz: str | None
    smoothing: str | None

    @property
    def has_load(self) -> bool:
        return self.torque is not None or self.axial is not None


heat_options = combined(
    click.option("--temperature", metavar="T", help="Of both parts at work, in °C unless a unit is typed."),
    click.option("--hole-temperature", "--hub-temperature", metavar="T"),
    click.option("--shaft-temperature", metavar="T"),
    click.option("--hole-material", "--hub-material", default="steel", show_default=True, metavar="NAME"),
    click.option("--shaft-material", default="steel", show_default=True, metavar="NAME"),
    click.option(
        "--hole-expansion", "--hub-expansion", metavar="ALPHA", help="In 10⁻⁶/K, in place of the material's."
    ),
    click.option("--shaft-expansion", metavar="ALPHA"),
)
load_options = combined(
    click.option("--torque", metavar="T", help="In N*m unless a unit is typed."),
    click.option("--axial", "--force", metavar="F", help="The axial force, in N."),
    click.option("--length", metavar="L", help="Of the joint, in mm."),
    click.option("--hub", metavar="D", help="The hub's outside diameter, in mm."),
    click.option("--bore", metavar="D", help="Of a hollow shaft, in mm."),
    click.option("--friction", metavar="MU", help="In place of the materials' own."),
    click.option("--safety", metavar="S", help="Against slipping; 1.5 by default."),
    click.option("--rz", metavar="SUM", help="Rz of the shaft plus Rz of the hub; 9.5 µm by default."),
    click.option(
        "--smoothing", metavar="K", help="The share of that which assembly flattens; 0.4 by default."
    ),
    *(
        click.option(*names, metavar=metavar)
        for name, metavar in (("modulus", "GPa"), ("poisson", "NU"), ("yield", "MPa"))
        for names in ((f"--hole-{name}", f"--hub-{name}"), (f"--shaft-{name}",))
    ),
)


def celsius(text: str | None) -> float:
    """Returns a typed temperature in °C, or the reference temperature if none was typed."""
    return float(quantity(text, "degC")) if text else REFERENCE_C


def heat_of(conditions: ConditionOptions) -> Heat | None:
    """Returns both parts at their working temperatures, or None if no temperature was typed."""
    hole = conditions.hole_temperature or conditions.temperature
    shaft = conditions.shaft_temperature or conditions.temperature
    if not (hole or shaft):
        return None
    return Heat(
        HeatedPart(_hole_material(conditions), celsius(hole)),
        HeatedPart(_shaft_material(conditions), celsius(shaft)),
    )


def heat_json(heat: Heat, joint: Fit) -> dict[str, Any]:
    """Returns the fit's clearances and kind at working temperature, as JSON under the key `working`."""
    least, most = map(json_number, heat.clearance_um(joint))
    working = {"min_clearance_um": least, "max_clearance_um": most, "kind": str(heat.kind(joint))}
    return {
        "working": {
            **working,
            "hole": str(heat.hole),
            "shaft": str(heat.shaft),
            "warning": heat.warning(joint),
        }
    }


def press_joint(
    size_mm: Decimal, loads: LoadOptions, conditions: ConditionOptions, heat: Heat | None
) -> PressJoint:
    """Returns the loaded joint. A value that was not typed keeps PressJoint's default."""
    if loads.length is None or loads.hub is None:
        raise click.UsageError("a load needs --length and --hub")
    typed = _numbers(
        torque_nm=(loads.torque, "N*m"),
        axial_n=(loads.axial, "N"),
        length_mm=(loads.length, "mm"),
        hub_mm=(loads.hub, "mm"),
        bore_mm=(loads.bore, "mm"),
        friction=(loads.friction, ""),
        slip_safety=(loads.safety, ""),
        rz_sum_um=(loads.rz, "um"),
        smoothing=(loads.smoothing, ""),
    )
    loss = float(heat.gain_um(size_mm)) if heat else 0.0
    return PressJoint(
        float(size_mm),
        shaft=_shaft_material(conditions),
        hub=_hole_material(conditions),
        heat_loss_um=loss,
        **typed,
    )


def _hole_material(typed: ConditionOptions) -> Material:
    properties = typed.hole_modulus, typed.hole_poisson, typed.hole_yield, typed.hole_expansion
    return _material(Side.HOLE, typed.hole_material, *properties)


def _shaft_material(typed: ConditionOptions) -> Material:
    properties = typed.shaft_modulus, typed.shaft_poisson, typed.shaft_yield, typed.shaft_expansion
    return _material(Side.SHAFT, typed.shaft_material, *properties)


def _material(
    side: Side,
    name: str,
    modulus: str | None,
    poisson: str | None,
    strength: str | None,
    expansion: str | None,
) -> Material:
    """Returns the named material, with the properties that were typed in place of the table's."""
    typed = _numbers(
        modulus_gpa=(modulus, "GPa"),
        poisson=(poisson, ""),
        yield_mpa=(strength, "MPa"),
        expansion_e6_per_k=(expansion, ""),
    )
    if any(value <= 0 for value in typed.values()) or typed.get("poisson", 0) > 0.5:
        raise InputError(
            Message(
                "the properties of the {0}'s material must be above zero, and Poisson's ratio at most 0.5",
                side,
            )
        )
    return replace(material(name), **typed)


def _numbers(**typed: tuple[str | None, str]) -> dict[str, Any]:
    """Converts each (text, unit) to a number in that unit, and leaves out those with no text."""
    return {name: float(quantity(text, unit)) for name, (text, unit) in typed.items() if text is not None}
