from pathlib import Path
from typing import Any

import click

from fits_cli.options.quantities import mm_per_unit
from fits_cli.output.joints import joint_options
from fits_cli.output.terminal import language, say, show, show_json, show_table
from fits_core.calc.gauges import Band, Gauge, gauge_for
from fits_core.designation import parse_designation
from fits_core.iso286 import limits
from fits_core.messages import Message
from fits_core.support.decimals import json_number, plain
from fits_core.support.files import write_whole
from fits_reports.diagrams import gauge_diagram


@click.command("gauge")
@click.argument("designation", nargs=-1, required=True)
@joint_options
def command(designation: tuple[str, ...], as_json: bool, diagram: Path | None) -> None:
    """The plug for a hole and the snap for a shaft: GO, NO-GO and worn limits, and check gauges.

    \b
      fits gauge "40 m6"
      fits gauge "40 H7/g6" --diagram gauges.svg
    """
    found = parse_designation(" ".join(designation), mm_per_unit)
    gauges = [
        gauge_for(limits(found.size_mm, item)) for item in (found.classes.hole, found.classes.shaft) if item
    ]
    if diagram:
        write_whole(diagram, gauge_diagram(gauges, language()))
    if as_json:
        show_json(
            {"size_mm": json_number(found.size_mm), **{gauge.kind: _as_json(gauge) for gauge in gauges}}
        )
        return
    for gauge in gauges:
        show(Message("{0} for ⌀{1} {2}", gauge.kind, plain(found.size_mm), gauge.zone.tolerance_class))
        show_table(_rows(gauge))
    if any(gauge.checks for gauge in gauges):
        say(
            Message(
                "note: {0}", "that check gauges are centred on the snap's sizes is not confirmed by a source"
            )
        )


def _rows(gauge: Gauge) -> list[list[str]]:
    def row(name: str, band: Band | None, is_check: bool = False) -> list[str]:
        sizes = [plain(gauge.size_mm(end)) for end in band] if band else ["", ""]
        return [name, *sizes, gauge.drawing_text(band, is_check)]

    rows = [
        ["", "largest mm", "smallest mm", "on the gauge's drawing"],
        row("GO", gauge.go),
        row("NO-GO", gauge.no_go),
        ["GO worn", "", "", plain(gauge.size_mm(gauge.worn_um))],
    ]
    if gauge.checks:
        names = ("check of GO", "check of NO-GO", "check of wear")
        rows += [row(name, band, is_check=True) for name, band in zip(names, gauge.checks, strict=True)]
    return rows


def _as_json(gauge: Gauge) -> dict[str, Any]:
    def entry(band: Band | None, is_check: bool = False) -> dict[str, Any] | None:
        if band is None:
            return None
        size, tolerance = gauge.drawing_size(band, is_check)
        return {
            "max_mm": json_number(gauge.size_mm(band.upper_um)),
            "min_mm": json_number(gauge.size_mm(band.lower_um)),
            "drawing_size_mm": json_number(size),
            "drawing_tolerance_mm": json_number(tolerance),
        }

    checks = gauge.checks._asdict() if gauge.checks else {}
    return {
        "class": str(gauge.zone.tolerance_class),
        "go": entry(gauge.go),
        "no_go": entry(gauge.no_go),
        "go_worn_mm": json_number(gauge.size_mm(gauge.worn_um)),
        "checks": {name: entry(band, is_check=True) for name, band in checks.items()} or None,
    }
