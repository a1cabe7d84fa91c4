import sys
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

import click

from fits_cli.options.common import json_option, settings_in, with_records
from fits_cli.options.conditions import celsius
from fits_cli.options.quantities import mm_per_unit, quantity
from fits_cli.output.terminal import NOT_MET, show, show_json, show_table
from fits_core.calc.acceptance import Verdict, judge, sorting_groups
from fits_core.calc.materials import material
from fits_core.calc.temperature import HeatedPart, at_reference
from fits_core.callouts import parse_callout
from fits_core.callouts.formatter import explicit_zone
from fits_core.classes import Side
from fits_core.designation import parse_designation
from fits_core.errors import InputError
from fits_core.fits import Fit, describe_range, fit
from fits_core.iso286 import Limits, limits
from fits_core.messages import Message
from fits_core.specs import Explicit
from fits_core.support.decimals import json_number, plain


@dataclass(frozen=True)
class AcceptOptions:
    """What was measured and at which temperatures, as typed, or the number of groups to sort a fit into."""

    side: str | None
    temperature: str | None
    instrument_temperature: str | None
    material: str
    instrument_material: str
    groups: int | None


@click.command("accept")
@click.argument("designation")
@click.argument("measured", nargs=-1)
@click.option(
    "--side", type=click.Choice(["hole", "shaft"]), help="For bare deviations, or for one part of a fit."
)
@click.option(
    "--temperature", "--part-temperature", metavar="T", help="Of the part, in °C unless a unit is typed."
)
@click.option("--instrument-temperature", metavar="T", help="20 °C by default.")
@click.option("--material", "--part-material", default="steel", show_default=True, metavar="NAME")
@click.option("--instrument-material", default="steel", show_default=True, metavar="NAME")
@click.option("--groups", type=int, help="Split a fit into this many groups for selective assembly.")
@json_option
@with_records
def command(designation: str, measured: tuple[str, ...], as_json: bool, options: AcceptOptions) -> None:
    """Judge measured sizes as good, reworkable or scrap, or sort a fit into groups.

    \b
      fits accept "24 h11" 23.98
      fits accept "100 h6" 100.01 --temperature 35
      fits accept "40 H7/g6" --groups 3
    """
    if options.groups is not None:
        found = parse_designation(designation, mm_per_unit)
        _show_groups(sorting_groups(fit(found.size_mm, found.classes), options.groups), as_json)
        return
    if not measured:
        raise click.UsageError("give a measured size, or --groups")
    zone, side = _zone(designation, Side(options.side) if options.side else None)
    part = HeatedPart(material(options.material), celsius(options.temperature))
    instrument = HeatedPart(material(options.instrument_material), celsius(options.instrument_temperature))
    readings = [quantity(text, "mm") for text in measured]
    sizes = [at_reference(reading, part, instrument) for reading in readings]
    verdicts = [judge(size, zone.min_mm, zone.max_mm, side) for size in sizes]
    results = [
        {"measured_mm": json_number(a), "at_20c_mm": json_number(b), "verdict": str(c)}
        for a, b, c in zip(readings, sizes, verdicts, strict=True)
    ]
    if as_json:
        worst = results[verdicts.index(max(verdicts, key=list(Verdict).index))]
        show_json(
            {
                "min_mm": json_number(zone.min_mm),
                "max_mm": json_number(zone.max_mm),
                "side": side,
                **worst,
                "results": results,
            }
        )
    else:
        show(Message("limits {0}…{1} mm", plain(zone.min_mm), plain(zone.max_mm)))
        if sizes != readings:
            show(Message("part: {0}", part))
            show(Message("instrument: {0}", instrument))
        show_table(
            [
                (plain(a), Message("{0} at 20 °C", plain(b)) if a != b else "", c)
                for a, b, c in zip(readings, sizes, verdicts, strict=True)
            ]
        )
    sys.exit(0 if set(verdicts) == {Verdict.GOOD} else NOT_MET)


def _zone(designation: str, side: Side | None) -> tuple[Limits, Side | None]:
    """Returns the limits to judge by, and whether they are a hole's or a shaft's, if that is known."""
    callout = parse_callout(designation)
    if callout.deviations and callout.nominal and not callout.class_text and not callout.unit_text:
        if callout.deviations.upper <= callout.deviations.lower:
            raise InputError("the upper deviation must be above the lower")
        return explicit_zone(
            callout.nominal, Explicit(callout.deviations.upper, callout.deviations.lower)
        ), side
    found = parse_designation(designation, mm_per_unit)
    one = found.classes.only(side or Side.JOINT).single
    if one is None:
        raise InputError("name one class, or say with --side which part of the fit was measured")
    return limits(found.size_mm, one, settings_in(Path.cwd(), {}).js_rounding), one.side


def _show_groups(groups: list[Fit], as_json: bool) -> None:
    def ends(zone: Limits) -> tuple[Decimal, Decimal]:
        return zone.min_mm, zone.max_mm

    if as_json:
        entries = [
            {
                side: dict(zip(("min_mm", "max_mm"), map(json_number, ends(zone)), strict=True))
                for side, zone in (("hole", group.hole), ("shaft", group.shaft))
            }
            | {
                "group": number,
                "min_clearance_um": json_number(group.min_clearance_um),
                "max_clearance_um": json_number(group.max_clearance_um),
            }
            for number, group in enumerate(groups, 1)
        ]
        show_json({"groups": entries})
        return
    rows = [
        [
            number,
            *("…".join(map(plain, ends(zone))) for zone in (group.hole, group.shaft)),
            describe_range(group.min_clearance_um, group.max_clearance_um),
        ]
        for number, group in enumerate(groups, 1)
    ]
    show_table([["group", "hole mm", "shaft mm", ""], *rows])
