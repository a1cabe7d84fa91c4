import sys
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

import click

from fits_cli.options.common import (
    FILE,
    SettingOverrides,
    json_option,
    settings_in,
    style_option,
    with_records,
)
from fits_cli.options.conditions import (
    ConditionOptions,
    LoadOptions,
    heat_json,
    heat_of,
    heat_options,
    load_options,
    press_joint,
)
from fits_cli.options.quantities import micrometre_range, mm_per_unit
from fits_cli.output.fits import zones_json
from fits_cli.output.terminal import NOT_MET, language, say, show, show_json, show_table
from fits_core.calc.pressfit import PressJoint, suggest_by_load
from fits_core.calc.temperature import Heat
from fits_core.designation import is_in_inches, parse_size
from fits_core.drafting.zone_diagram import zone_diagram
from fits_core.errors import FitsError
from fits_core.fits import describe_range
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.suggest import Suggestion, suggest_by_clearance, suggest_by_use, uses
from fits_core.support.files import write_whole


@dataclass(frozen=True)
class NeedOptions:
    """What the fit is needed for, unless that is a load, and the basis to choose it in."""

    use: str | None
    clearance: str | None
    interference: str | None
    basis: str


@click.command("suggest")
@click.argument("size")
@click.option(
    "--use", metavar="USE", help="What the joint is for: " + ", ".join(use.name for use in uses()) + "."
)
@click.option(
    "--clearance", metavar="LEAST..MOST", help="In µm unless a unit is typed; at working temperature."
)
@click.option(
    "--interference", metavar="LEAST..MOST", help="In µm unless a unit is typed; at working temperature."
)
@click.option("--basis", type=click.Choice(["hole", "shaft"]), default="hole", show_default=True)
@json_option
@click.option("--diagram", type=FILE, help="Write the best fit's tolerance-zone diagram as SVG.")
@style_option
@load_options
@heat_options
@with_records
def command(
    size: str,
    as_json: bool,
    diagram: Path | None,
    need: NeedOptions,
    loads: LoadOptions,
    conditions: ConditionOptions,
    overrides: SettingOverrides,
) -> None:
    """Fits for a use, a wanted clearance or a load, best first.

    \b
      fits suggest 40 --use sliding
      fits suggest "1.5 in" --use running --style asme
      fits suggest 120 --interference 44..114
      fits suggest 50 --torque "400 N*m" --length 60 --hub 90
    """
    settings = settings_in(Path.cwd(), overrides.given)
    size_mm, heat = parse_size(size, mm_per_unit), heat_of(conditions)
    if sum(text is not None for text in (need.use, need.clearance, need.interference)) + loads.has_load != 1:
        raise click.UsageError("give one of --use, --clearance, --interference, and --torque or --axial")
    unit = "in" if is_in_inches(size) else "mm"
    press = press_joint(size_mm, loads, conditions, heat) if loads.has_load else None
    found = (
        suggest_by_load(press, need.basis, settings, unit=unit)
        if press
        else _by_need(size_mm, unit, need, heat, settings)
    )
    if not found:
        raise FitsError("no usual fit for this is defined at this size")
    if diagram:
        write_whole(diagram, zone_diagram([found[0].fit.hole, found[0].fit.shaft], language()))
    if not found[0].meets_need:
        say("no standard fit meets this need; these are the nearest")
    if as_json:
        show_json([_as_json(item, settings, press, heat) for item in found])
    elif press:
        _show_press(press, found)
    else:
        show_table([(item.fit, _reason(item, heat)) for item in found])
    if heat:
        say(Message("assumed: the hole is {0}; the shaft is {1}", heat.hole, heat.shaft))
        for warning in filter(None, (heat.warning(item.fit) for item in found)):
            say(Message("warning: {0}", warning))
    if not found[0].meets_need:
        sys.exit(NOT_MET)


def _by_need(
    size_mm: Decimal, unit: str, need: NeedOptions, heat: Heat | None, settings: Settings
) -> list[Suggestion]:
    """Returns the fits for a use, or for a range of clearance or interference at working temperature."""
    if need.use is not None:
        return suggest_by_use(size_mm, need.use, need.basis, settings, unit=unit)
    least, most = micrometre_range(need.clearance or need.interference or "")
    least, most = (least, most) if need.clearance else (-most, -least)
    gain = heat.gain_um(size_mm) if heat else 0
    return suggest_by_clearance(size_mm, least - gain, most - gain, need.basis, settings, unit=unit)


def _reason(item: Suggestion, heat: Heat | None) -> str:
    if heat is None:
        return item.reason
    return Message(
        "{0}; at work {1}", item.reason, describe_range(*heat.clearance_um(item.fit), item.fit.unit)
    )


def _as_json(
    item: Suggestion, settings: Settings, press: PressJoint | None, heat: Heat | None
) -> dict[str, Any]:
    data = zones_json([item.fit.hole, item.fit.shaft], settings) | {
        "reason": item.reason,
        "meets_need": item.meets_need,
    }
    if press:
        data |= {name: round(value, 2) for name, value in press.rate(item.fit)._asdict().items()}
        data |= {
            "needed_interference_um": round(press.least_um, 1),
            "allowed_interference_um": round(press.most_um, 1),
        }
        data |= {
            "needed_pressure_mpa": round(press.needed_pressure_mpa, 1),
            "assumptions": press.assumptions(),
        }
    return data | (heat_json(heat, item.fit) if heat else {})


def _show_press(press: PressJoint, found: list[Suggestion]) -> None:
    show(
        Message(
            "holds from {0} µm of interference ({1} MPa)",
            f"{press.least_um:.1f}",
            f"{press.needed_pressure_mpa:.1f}",
        )
    )
    show(Message("yields above {0} µm ({1} MPa)", f"{press.most_um:.1f}", f"{press.yield_pressure_mpa:.1f}"))
    show()
    rows = [["fit", "slip safety", "yield safety", "pressing kN", "heat hub to °C", ""]]
    for item in found:
        slip, strength, force, heating = press.rate(item.fit)
        rows.append(
            [
                str(item.fit),
                f"{slip:.2f}",
                f"{strength:.2f}",
                f"{force / 1000:.1f}",
                f"{heating:.0f}",
                item.reason,
            ]
        )
    show_table(rows)
    show()
    show("assumed:")
    show_table([["", line] for line in press.assumptions()])
