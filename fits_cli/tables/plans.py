"""Plans: the table that `fits list --csv` writes and `fits annotate --plan` reads."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import Any

from fits_cli.options.quantities import mm_per_unit
from fits_cli.output.terminal import say
from fits_cli.tables.spreadsheets import TableRow, check_format, read_table, write_csv
from fits_core.designation import parse_size
from fits_core.drafting.requests import Request, parse_request
from fits_core.errors import InputError
from fits_core.gdt.requests import parse_frame_request
from fits_core.messages import Message

FORMAT_VERSION = 1
_COLUMNS = {
    "file": ("drawing", "файл", "чертеж", "чертёж"),
    "id": ("handle",),
    "size": ("size mm", "selector", "nominal", "nominal mm", "размер", "размер мм"),
    "fit": ("class", "spec", "посадка", "поле допуска"),
    "geometric": ("frame", "frames", "role", "рамка", "роль"),
    "format": ("format version",),
}
# The columns that ask for something, and how each is read.
_REQUEST_COLUMNS = {"fit": parse_request, "geometric": parse_frame_request}


def write_plan(path: Path, dimensions: Iterable[dict[str, Any]]) -> None:
    """Writes a plan with a row for each dimension that can take a class, and an empty fit column.

    The # before an id keeps a spreadsheet from reading the id 1E5 as a number.
    """
    rows = [
        [item["file"], f"#{item['id']}", item["nominal_mm"], item["text"], item["side"], "", FORMAT_VERSION]
        for item in dimensions
        if item["subject"] in ("size", "thread", "spline") and item["kind"] in ("linear", "diameter", "text")
    ]
    write_csv(path, [["file", "id", "size_mm", "text", "side", "fit", "format"], *rows])


def read_plan(path: Path) -> list[Request]:
    """Returns a request for each cell that is filled in, in the plan's fit and geometric columns."""
    rows = read_table(
        path,
        _COLUMNS,
        lambda found: bool(found & _REQUEST_COLUMNS.keys()) and bool(found & {"id", "size"}),
        "a column named fit, and one named id or size",
    )
    filled = [
        (row, column)
        for row in rows
        for column in _REQUEST_COLUMNS
        if row.cells.get(column, "").strip("-–— ")
    ]
    if not filled:
        say(Message("warning: {0} has nothing in its fit column; was it saved?", path))
    return [_request(row, column, Message("{0} row {1}", path.name, row.number)) for row, column in filled]


def requests_for(drawing: Path, requests: Sequence[Request], is_alone: bool) -> tuple[Request, ...]:
    """Returns the requests for this drawing: those that name no file, and those that name it best.

    A plan for one drawing also serves a renamed copy that is annotated alone; each row's size guards
    against the wrong drawing.
    """
    if is_alone and len({request.file for request in requests if request.file}) <= 1:
        return tuple(requests)
    parts = [part.casefold() for part in drawing.resolve().parts]
    shared = {name: _shared_ending(name, parts) for request in requests if (name := request.file)}
    best = max(shared.values(), default=0)
    return tuple(item for item in requests if not item.file or 0 < shared[item.file] == best)


def _shared_ending(name: str, parts: list[str]) -> int:
    """Counts the last parts of the path `name` that equal the last of `parts`."""
    named = [part.casefold() for part in PureWindowsPath(name).parts]
    pairs = list(zip(reversed(named), reversed(parts), strict=False))
    return next((count for count, (first, second) in enumerate(pairs) if first != second), len(pairs))


def _request(row: TableRow, column: str, origin: str) -> Request:
    cells = row.cells
    check_format(row, origin, FORMAT_VERSION)
    name, size = cells.get("id", ""), cells.get("size", "")
    if not name and not size:
        raise InputError(Message("{0} has a fit but neither an id nor a size", origin))
    request = _REQUEST_COLUMNS[column](
        "#" + name.removeprefix("#") if name else size, cells[column], origin, mm_per_unit
    )
    if name:
        # A spreadsheet may have turned 1.5 into a date; the id alone then selects.
        with suppress(InputError):
            request = replace(request, size_mm=parse_size(size))
    return replace(request, file=cells.get("file") or None)
