"""A class or a fit as JSON and as lines of text."""

from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from typing import Any

from fits_core.ansi_b41 import STANDARD, inches, thou
from fits_core.callouts import callout_text, readable
from fits_core.classes import Classes
from fits_core.errors import FitsError
from fits_core.fits import Fit, Kind, describe_range, fine_unit
from fits_core.iso286 import Limits
from fits_core.messages import Message, listed
from fits_core.roughness import roughness_for
from fits_core.settings import Settings
from fits_core.styles import INCH_STYLE
from fits_core.suggest import STANDINGS
from fits_core.support.decimals import MM_PER_UNIT, json_number, places, plain, signed

_BASIS = {"hole": "hole basis", "shaft": "shaft basis", "both": "hole and shaft basis", "neither": "no basis"}
_KINDS = {
    Kind.CLEARANCE: "clearance fit",
    Kind.TRANSITION: "transition fit",
    Kind.INTERFERENCE: "interference fit",
}


def zones_json(zones: list[Limits], settings: Settings, is_plain: bool = True) -> dict[str, Any]:
    """Returns one zone, or a fit's two zones and its clearances, as JSON.

    `is_plain` is False for the zones of a standard joint, which have no roughness or callout of their own.
    """
    data: dict[str, Any] = {"size_mm": json_number(zones[0].size_mm)}
    for zone in zones:
        data[zone.tolerance_class.side] = {
            "class": str(zone.tolerance_class),
            "upper_um": json_number(zone.upper_um),
            "lower_um": json_number(zone.lower_um),
            "tolerance_um": json_number(zone.tolerance_um),
            "max_mm": json_number(zone.max_mm),
            "min_mm": json_number(zone.min_mm),
        }
        if is_plain:
            roughness = {
                f"{name.lower()}_um": json_number(_roughness(zone, name, settings)) for name in ("Ra", "Rz")
            }
            data[zone.tolerance_class.side] |= {**roughness, "text": _callout(zone, settings)}
    if len(zones) == 2:
        joint = Fit(*zones)
        least, most = joint.probable_clearance_um
        data |= {
            "fit": str(joint),
            "kind": str(joint.kind),
            "basis": joint.basis,
            "standing": joint.standing(settings.style),
            "min_clearance_um": json_number(joint.min_clearance_um),
            "max_clearance_um": json_number(joint.max_clearance_um),
            "mean_clearance_um": json_number(joint.mean_clearance_um),
            "tolerance_um": json_number(joint.tolerance_um),
            "probable_min_clearance_um": json_number(least),
            "probable_max_clearance_um": json_number(most),
            "interference_probability": round(joint.interference_probability, 5),
        }
    return data


def zone_rows(zones: list[Limits], settings: Settings) -> list[list[str]]:
    """Returns a table with a row for each zone. An inch fit is given in inches and their thousandths."""
    unit = _unit_of(zones[0])
    sizes = [[round(size / MM_PER_UNIT[unit], 6) for size in (zone.max_mm, zone.min_mm)] for zone in zones]
    decimals = max(places(size) for pair in sizes for size in pair)
    parameter = "Rz" if settings.roughness == "Rz" else "Ra"
    if unit == "in":
        headings = ["upper thou", "lower thou", "tolerance thou", "largest in", "smallest in"]
    else:
        headings = ["upper µm", "lower µm", "IT µm", "largest mm", "smallest mm"]
    rows = [
        ["", "class", *headings, Message("{0} µm", parameter) if unit == "in" else parameter, "on the part"]
    ]
    for zone, pair in zip(zones, sizes, strict=True):
        roughness, own = _roughness(zone, parameter, settings), zone.tolerance_class
        rows.append(
            [
                own.side,
                Classes.of(own).inch_fit or str(own),
                signed(_fine(zone.upper_um, unit)),
                signed(_fine(zone.lower_um, unit)),
                plain(_fine(zone.tolerance_um, unit)),
                *(f"{size:.{decimals}f}" for size in pair),
                plain(roughness) if roughness else "none",
                _callout(zone, settings),
            ]
        )
    return rows


def fit_heading(joint: Fit, settings: Settings) -> str:
    """Returns a line with the fit's size, kind and basis, and its standing in the standard."""
    size_mm, parts = joint.hole.size_mm, [_KINDS[joint.kind], _BASIS[joint.basis]]
    if joint.unit == "in":
        return Message("⌀{0} in {1}: {2}", inches(size_mm), joint, listed([*parts, STANDARD], ", "))
    if standing := joint.standing(settings.style):
        parts.append(Message(STANDINGS[standing], settings.drafting_style.fit_list_standard))
    return Message("⌀{0} {1}: {2}", plain(size_mm), joint, listed(parts, ", "))


def clearance_rows(joint: Fit) -> list[list[str]]:
    """Returns table rows with the fit's extreme, probable and mean clearance, and its tolerance."""
    unit = joint.unit
    mean, name = _fine(joint.mean_clearance_um, unit), fine_unit(unit)
    rows = [
        ["extreme", describe_range(joint.min_clearance_um, joint.max_clearance_um, unit)],
        ["probable (3σ)", describe_range(*joint.probable_clearance_um, unit)],
        [
            "mean",
            Message("clearance {0} {1}" if mean >= 0 else "interference {0} {1}", plain(abs(mean)), name),
        ],
        ["fit tolerance", Message("{0} {1}", plain(_fine(joint.tolerance_um, unit)), name)],
    ]
    if joint.kind is Kind.TRANSITION:
        rows.append(["interference in", Message("{0} of joints", f"{joint.interference_probability:.1%}")])
    return rows


def _unit_of(zone: Limits) -> str:
    return "in" if zone.tolerance_class.is_inch else "mm"


def _fine(length_um: Decimal, unit: str) -> Decimal:
    """Returns a length in thousandths of `unit`: thou for inches, µm for millimetres."""
    return thou(length_um) if unit == "in" else length_um


def _roughness(zone: Limits, parameter: str, settings: Settings) -> Decimal | None:
    with suppress(FitsError):
        return roughness_for(zone, parameter, settings.roughness_series).value_um
    return None


def _callout(zone: Limits, settings: Settings) -> str:
    unit = _unit_of(zone)
    styled = replace(settings, style=INCH_STYLE.name) if unit == "in" else settings
    return readable(callout_text(zone.size_mm, Classes.of(zone.tolerance_class), styled, unit=unit))
