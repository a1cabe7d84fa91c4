from dataclasses import dataclass
from pathlib import Path

import click

from fits_cli.options.common import (
    FILE,
    SettingOverrides,
    language_option,
    settings_in,
    text_options,
    with_records,
)
from fits_cli.options.conditions import ConditionOptions, heat_json, heat_of, heat_options
from fits_cli.options.quantities import mm_per_unit
from fits_cli.output.fits import clearance_rows, fit_heading, zone_rows, zones_json
from fits_cli.output.joints import joint_options, show_joint
from fits_cli.output.terminal import say, show, show_json, show_table
from fits_core.classes import Side
from fits_core.designation import parse_designation
from fits_core.errors import InputError
from fits_core.fits import Fit, describe_range
from fits_core.iso286 import limits
from fits_core.joints.families import parse_joint
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.support.files import write_whole


@dataclass(frozen=True)
class NoteOptions:
    """The files to write a fit's calculation note and its sketches to."""

    report: Path | None
    sketches: Path | None


@click.command("show")
@click.argument("designation", nargs=-1, required=True)
@joint_options
@click.option("--report", type=FILE, help="Write the calculation note as HTML.")
@click.option("--sketches", type=FILE, help="Write the note's sketches as DXF.")
@language_option
@text_options
@heat_options
@with_records
def command(
    designation: tuple[str, ...],
    as_json: bool,
    diagram: Path | None,
    language: str,
    note: NoteOptions,
    overrides: SettingOverrides,
    conditions: ConditionOptions,
) -> None:
    """The limits of a class, a fit or a standard joint.

    \b
      fits show "40 H7/g6" --report note.html
      fits show "40 H7/g6" --temperature 80 --hole-material aluminium
      fits show "1.5 in RC4"
      fits show "M12x1,5-6H/6g" --json
    """
    settings = settings_in(Path.cwd(), overrides.given)
    text, heat = " ".join(designation), heat_of(conditions)
    standard = parse_joint(text)
    found = None if standard else parse_designation(text, mm_per_unit)
    classes = (found.classes.hole, found.classes.shaft) if found else ()
    zones = [limits(found.size_mm, item, settings.js_rounding) for item in classes if found and item]
    joint = Fit(*zones) if len(zones) == 2 else None
    if joint is None and (heat or note.report or note.sketches):
        raise InputError("a note, sketches and temperatures are for a fit, such as '40 H7/g6'")
    if standard:
        show_joint(standard, as_json, diagram)
        return
    if diagram:
        from fits_core.drafting.zone_diagram import zone_diagram

        write_whole(diagram, zone_diagram(zones, language))
    if joint:
        _write_note(joint, settings, note, language)
    if as_json:
        show_json(zones_json(zones, settings) | (heat_json(heat, joint) if heat and joint else {}))
    elif joint is None:
        show_table(zone_rows(zones, settings))
    else:
        show(fit_heading(joint, settings))
        show()
        show_table(zone_rows(zones, settings))
        show()
        hot = (
            [
                ["at work", describe_range(*heat.clearance_um(joint), joint.unit)],
                [Message("  {0}", Side.HOLE), str(heat.hole)],
                [Message("  {0}", Side.SHAFT), str(heat.shaft)],
            ]
            if heat
            else []
        )
        show_table(clearance_rows(joint) + hot)
    if heat and joint and (warning := heat.warning(joint)):
        say(Message("warning: {0}", warning))


def _write_note(joint: Fit, settings: Settings, note: NoteOptions, language: str) -> None:
    if note.report:
        from fits_reports.calculation_note import calculation_note

        write_whole(note.report, calculation_note(joint, settings, language))
    if note.sketches:
        from dxf_tools.write.page_export import sketches_dxf

        write_whole(note.sketches, sketches_dxf(joint, settings))
