"""Reads a table from CSV or XLSX as a spreadsheet program saves it, and writes cells that stay text."""

import csv
import io
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.support.files import MEGABYTE, check_unpacked_size, decoded, read_limited, write_whole

LARGEST_TABLE = 50 * MEGABYTE
LARGEST_UNPACKED_TABLE = 200 * MEGABYTE
MOST_ROWS = 100_000
_MOST_COLUMNS = 200
_ROWS_ABOVE_HEADER = 30
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"

_Rows = list[list[str]]


class TableRow(NamedTuple):
    """A table's row: its number as the spreadsheet shows it, and its cells by column name."""

    number: int
    cells: dict[str, str]


def read_table(
    path: Path, columns: Mapping[str, Sequence[str]], is_header: Callable[[set[str]], bool], needs: str
) -> list[TableRow]:
    """Returns the rows under the header of a CSV or XLSX table.

    `columns` gives each column's other spellings. `is_header` tells from the columns found in a row
    whether that row is the header, and `needs` says the same in words, for the error.
    """
    data = read_limited(path, LARGEST_TABLE)
    spellings = {spelling: name for name, listed in columns.items() for spelling in (name, *listed)}
    for rows in _sheets(path, data) if data.startswith(b"PK") else _csv_readings(path, data):
        if len(rows) > MOST_ROWS:
            raise InputError(Message("{0} has more than the limit of {1} rows", path, f"{MOST_ROWS:,}"))
        for index, row in enumerate(rows[:_ROWS_ABOVE_HEADER]):
            names = [spellings.get(_heading(cell)) for cell in row]
            if is_header(set(filter(None, names))):
                return list(_body(path, rows, index, names))
    raise InputError(Message("{0} has no header row; it needs {1}", path, needs))


def check_format(row: TableRow, origin: str, known: int) -> None:
    """Refuses a row whose format version is newer than `known`."""
    version = row.cells.get("format", "").replace(",", ".").partition(".")[0]
    if version.isdecimal() and int(version[:9]) > known:
        raise InputError(Message("{0} is in format {1}; this release reads {2}", origin, version, known))


def write_csv(path: Path, rows: Iterable[Sequence[object]]) -> None:
    """Writes the rows as CSV that Excel reads as UTF-8, with no text that it would run as a formula."""
    stream = io.StringIO()
    csv.writer(stream).writerows([_inert(cell) for cell in row] for row in rows)
    # Without the byte-order mark Excel reads UTF-8 as its own code page.
    write_whole(path, stream.getvalue().encode("utf-8-sig", errors="replace"))


def _inert(cell: object) -> object:
    """Returns the cell, with an apostrophe before text that a spreadsheet would run as a formula."""
    return f"'{cell}" if isinstance(cell, str) and re.match(r"\s*[=+\-@]|[\t\r]", cell) else cell


def _heading(cell: str) -> str:
    return re.sub(r"[\W_]+", " ", cell.casefold()).strip()


def _body(path: Path, rows: _Rows, header: int, names: list[str | None]) -> Iterator[TableRow]:
    for name in filter(None, names):
        if names.count(name) > 1:
            raise InputError(Message("{0} has two {1} columns", path, name))
    for number, row in enumerate(rows[header + 1 :], header + 2):
        cells = [
            " ".join(cell.replace("\ufeff", "").replace("\u200b", "").split()).removeprefix("'")
            for cell in row
        ]
        if any(cells[len(names) :]):
            raise InputError(
                Message(
                    "{0} row {1} has more cells than the header; quote a cell with a comma in it",
                    path,
                    number,
                )
            )
        if any(cells) and row != rows[header]:
            named = {name: cell for name, cell in zip(names, cells, strict=False) if name}
            yield TableRow(number, dict.fromkeys(filter(None, names), "") | named)


def _csv_readings(path: Path, data: bytes) -> Iterator[_Rows]:
    """Yields the table as read with each separator; the right reading is the one that has a header."""
    if data.startswith(_OLD_EXCEL):
        raise InputError(Message("{0} is in Excel's old format; save it as XLSX or CSV", path))
    text = decoded(data).rstrip("\x1a")
    for separator in ";\t,|":
        try:
            reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
            yield list(islice(reader, MOST_ROWS + 1))
        except csv.Error as error:
            raise InputError(Message("{0} is not a CSV table: {1}", path, error)) from error


def _sheets(path: Path, data: bytes) -> Iterator[_Rows]:
    import openpyxl

    try:
        check_unpacked_size(path, LARGEST_UNPACKED_TABLE)
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        for sheet in book.worksheets:
            rows = islice(sheet.iter_rows(max_col=_MOST_COLUMNS, values_only=True), MOST_ROWS + 1)
            yield [["" if value is None else str(value) for value in row] for row in rows]
    except (zipfile.BadZipFile, KeyError, SyntaxError, TypeError, OSError) as error:
        raise InputError(Message("{0} is not an XLSX workbook: {1}", path, error)) from error
