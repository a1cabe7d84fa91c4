"""Reads the CSV files in tables/."""

import csv
from bisect import bisect_left
from collections.abc import Iterable, Mapping
from decimal import Decimal
from functools import cache

from fits_core.resources import data_path


@cache
def read_rows(name: str) -> tuple[Mapping[str, str], ...]:
    """Returns the rows of a table, each by its column names. `name` is the file's, without ".csv"."""
    with data_path("tables", f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return tuple(csv.DictReader(file))


class SizeTable:
    """A table whose rows hold for over_mm < size <= upto_mm. A blank upto_mm means no upper bound."""

    def __init__(self, rows: Iterable[Mapping[str, str]]) -> None:
        self._rows = list(rows)
        self._tops = [Decimal(row["upto_mm"] or "Infinity") for row in self._rows]

    def get(self, size: Decimal, column: str) -> Decimal | None:
        """Returns the cell for a size, or None for a blank cell, an unknown column or too large a size.

        Any size below the first row's upper bound takes that row, so the caller checks the lower bound.
        """
        index = bisect_left(self._tops, size)
        cell = self._rows[index].get(column) if index < len(self._rows) else None
        return Decimal(cell) if cell else None

    def intervals(self) -> list[tuple[Decimal, Decimal]]:
        """Returns each row's bounds, over and up to, in mm."""
        return [(Decimal(row["over_mm"]), top) for row, top in zip(self._rows, self._tops, strict=True)]


@cache
def size_table(name: str) -> SizeTable:
    return SizeTable(read_rows(name))
