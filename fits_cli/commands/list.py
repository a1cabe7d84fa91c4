import sys
from pathlib import Path
from typing import Any

import click

from fits_cli.drawings.batch import run_all
from fits_cli.drawings.changing import reading_job, report_problems
from fits_cli.drawings.inputs import find_inputs
from fits_cli.options.common import FILE, json_option, with_records
from fits_cli.options.drawings import ReadingOptions, drawings_argument, reading_options
from fits_cli.output.terminal import DONE, say, show, show_json, show_table
from fits_cli.tables.plans import write_plan
from fits_core.errors import InputError
from fits_core.gdt.listing import DatumEntry, FrameEntry
from fits_core.jobs.job import Action, Outcome
from fits_core.messages import Message

_COLUMNS = {
    "id": "id",
    "text": "text",
    "size mm": "nominal_mm",
    "side": "side",
    "upper µm": "upper_um",
    "lower µm": "lower_um",
}


@click.command("list")
@drawings_argument
@json_option
@click.option("--csv", "plan", type=FILE, help="Write a plan: fill in its fit column, then annotate --plan.")
@click.option("--force", is_flag=True, help="Overwrite a plan that exists.")
@reading_options
@with_records
def command(
    drawings: tuple[str, ...], as_json: bool, plan: Path | None, force: bool, reading: ReadingOptions
) -> None:
    """A drawing's dimensions, as they are understood.

    \b
      fits list shaft.dxf
      fits list drawings --csv plan.csv
    """
    if plan and plan.exists() and not force:
        raise InputError(Message("{0} exists and may be filled in; --force overwrites it", plan))
    jobs = [reading_job(Action.LIST, item, reading) for item in find_inputs(drawings)]
    status, is_any_read = DONE, False
    found: dict[str, list[dict[str, Any]]] = {"dimensions": [], "frames": [], "datums": []}
    for outcome in run_all(jobs, reading.jobs):
        status, is_any_read = max(status, report_problems(outcome)), is_any_read or not outcome.failure
        for name, entries in found.items():
            entries += [{"file": outcome.source.as_posix(), **item} for item in getattr(outcome, name)]
        if not (as_json or plan or outcome.failure):
            show(Message("{0}: {1} dimensions", outcome.source, len(outcome.dimensions)))
            _show(outcome.dimensions)
            _show_geometric(outcome)
    if plan and is_any_read:
        write_plan(plan, found["dimensions"])
        say(Message("wrote {0}", plan))
    if as_json and is_any_read:
        show_json(found)
    sys.exit(status)


def _show(dimensions: list[dict[str, Any]]) -> None:
    rows = [
        [
            f"#{item['id']}",
            *(item[key] for key in list(_COLUMNS.values())[1:]),
            ", ".join(item["roughness"]),
            item["problem"],
        ]
        for item in dimensions
    ]
    if rows:
        show_table([[*_COLUMNS, "roughness", ""], *rows])


def _show_geometric(outcome: Outcome) -> None:
    named: list[tuple[FrameEntry | DatumEntry, str]] = [(item, item["text"]) for item in outcome.frames]
    named += [(item, Message("datum {0}", item["letter"])) for item in outcome.datums]
    rows = [
        [
            f"#{item['id']}",
            text,
            item["dimension"] and f"#{item['dimension']}",
            item["target"],
            item["problem"],
        ]
        for item, text in named
    ]
    if rows:
        show_table([["id", "frame or datum", "dimension", "applies to", ""], *rows])
