import sys
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Any

import click

from fits_cli.drawings.changing import reading_job, report_problems
from fits_cli.drawings.inputs import Input
from fits_cli.drawings.jobs import run_job
from fits_cli.options.common import FILE, json_option, language_option, with_records
from fits_cli.options.drawings import ReadingOptions, reading_options
from fits_cli.options.quantities import quantity
from fits_cli.output.terminal import BAD_INPUT, DONE, NOT_MET, say, show_json, show_table
from fits_cli.tables.spreadsheets import check_format, read_table, write_csv
from fits_core.calc.acceptance import Verdict
from fits_core.checks.inspection import InspectionItem
from fits_core.errors import FitsError, InputError
from fits_core.jobs.job import Action
from fits_core.messages import Message
from fits_core.support.decimals import json_number, plain
from fits_core.support.files import write_whole
from fits_reports.workbooks import FORMAT_VERSION, inspection_rows, inspection_xlsx, verdict_of

_COLUMNS = {
    "no": ("number", "n", "номер", "п п"),
    "id": ("handle", "код"),
    "measured": ("measured mm", "actual", "value", "измерено", "измерено мм", "факт"),
    "format": ("формат",),
}


@click.command("inspect")
@click.argument("drawing", type=FILE)
@click.option("-o", "--output", type=FILE, help="An XLSX or a CSV file; NAME-inspection.xlsx by default.")
@click.option(
    "--measured", type=FILE, help="The sheet filled in, or a CSV with the columns id or no, and measured."
)
@click.option("--force", is_flag=True, help="Overwrite a sheet that exists.")
@json_option
@language_option
@reading_options
@with_records
def command(
    drawing: Path,
    output: Path | None,
    measured: Path | None,
    as_json: bool,
    force: bool,
    language: str,
    reading: ReadingOptions,
) -> None:
    """Write an inspection sheet: every size with its limits and gauges, and a numbered picture.

    \b
      fits inspect shaft.dxf
      fits inspect shaft.dxf -o sizes.csv
      fits inspect shaft.dxf --measured shaft-inspection.xlsx -o verdicts.xlsx
    """
    target = output or (
        None
        if as_json
        else drawing.with_name(f"{drawing.stem}-{'verdicts' if measured else 'inspection'}.xlsx")
    )
    if target and target.exists() and not force:
        raise InputError(Message("{0} exists and may be filled in; --force overwrites it", target))
    is_workbook = target is not None and target.suffix.lower() != ".csv"
    outcome = run_job(replace(reading_job(Action.INSPECT, Input(drawing), reading), wants_sheets=is_workbook))
    if report_problems(outcome) == BAD_INPUT:
        sys.exit(BAD_INPUT)
    items = outcome.inspection_items
    values = _read_measured(measured, items) if measured else {}
    verdicts = [verdict_of(item, values.get(item.id)) for item in items]
    if target:
        if is_workbook:
            write_whole(target, inspection_xlsx(items, outcome.sheets, values, language))
        else:
            write_csv(target, inspection_rows(items, values, language))
        say(Message("wrote {0}", target))
    if as_json:
        show_json(
            {"sizes": [_as_json(number, item, values.get(item.id)) for number, item in enumerate(items, 1)]}
        )
    else:
        ends = ["…".join(map(plain, item.limits_mm or ())) for item in items]
        show_table(
            [
                (n + 1, item.text, ends[n], values.get(item.id), verdicts[n], item.basis)
                for n, item in enumerate(items)
            ]
        )
    sys.exit(DONE if set(verdicts) <= {None, Verdict.GOOD} else NOT_MET)


def _read_measured(path: Path, items: list[InspectionItem]) -> dict[str, Decimal]:
    """Returns the table's measured sizes in mm, by id.

    A row's id overrules its number: numbers shift when the drawing changes.
    """
    rows = read_table(
        path,
        _COLUMNS,
        lambda found: "measured" in found and bool(found & {"id", "no"}),
        "a column named measured, and one named id or no",
    )
    by_id, by_number = (
        {item.id.lower(): item for item in items},
        {str(number): item for number, item in enumerate(items, 1)},
    )
    values: dict[str, Decimal] = {}
    for row in (row for row in rows if row.cells["measured"]):
        origin, name = (
            Message("{0} row {1}", path.name, row.number),
            row.cells.get("id", "").removeprefix("#").lower(),
        )
        check_format(row, origin, FORMAT_VERSION)
        item = by_id.get(name) if name else by_number.get(row.cells.get("no", "").removesuffix(".0"))
        if item is None or item.id in values:
            raise InputError(
                Message("{0} names no size of the drawing, or one that was measured above", origin)
            )
        try:
            values[item.id] = quantity(row.cells["measured"], "mm")
        except FitsError as error:
            raise InputError(Message("{0}: {1}", origin, error)) from error
    return values


def _as_json(number: int, item: InspectionItem, measured: Decimal | None) -> dict[str, Any]:
    least, most = item.limits_mm or (None, None)
    sizes = {"nominal_mm": item.nominal_mm, "min_mm": least, "max_mm": most, "measured_mm": measured}
    words = {
        "number": number,
        "id": item.id,
        "text": item.text,
        "side": item.side,
        "basis": item.basis,
        "verdict": verdict_of(item, measured),
    }
    return words | {name: json_number(value) for name, value in sizes.items()}
