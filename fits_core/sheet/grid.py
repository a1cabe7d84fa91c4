"""Holds a spatial index of square cells. The core may not import the one that ezdxf has."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import filterfalse
from typing import Generic, TypeVar

from fits_core.sheet.geometry import Bounds, Point

ItemT = TypeVar("ItemT")

# An item or a query over more cells than this is cheaper to handle without them.
_MOST_CELLS = 4000


class Grid(Generic[ItemT]):
    """An index that finds the items near a rectangle or a segment. `cell` is the side of a cell."""

    def __init__(self, cell: float) -> None:
        self.cell = cell
        self.items: list[ItemT] = []
        self._cells: defaultdict[tuple[int, int], list[int]] = defaultdict(list)
        self._everywhere: list[int] = []

    def add(self, item: ItemT, bounds: Bounds) -> None:
        self._register(item, self._covering(bounds))

    def add_segment(self, item: ItemT, start: Point, end: Point) -> None:
        """Adds an item to the cells along a segment, which are fewer than those of its bounds."""
        cell = self.cell
        first = int(start.real // cell), int(start.imag // cell)
        if first == (int(end.real // cell), int(end.imag // cell)):
            self._cells[first].append(len(self.items))
            self.items.append(item)
        elif abs(end - start) > _MOST_CELLS * cell:
            self._register(item, None)
        elif min(abs((end - start).real), abs((end - start).imag)) <= cell:
            rows = self._span(start.imag, end.imag)
            self._register(
                item, [(column, row) for column in self._span(start.real, end.real) for row in rows]
            )
        else:
            self._register(item, list({key for keys in self._walk(start, end) for key in keys}))

    def near(self, bounds: Bounds) -> list[ItemT]:
        """Returns every item that may touch the bounds, in the order they were added."""
        keys = self._covering(bounds)
        if keys is None:
            return self.items
        found = set(self._everywhere)
        for key in keys:
            found.update(self._cells.get(key, ()))
        return [self.items[index] for index in sorted(found)]

    def along(self, start: Point, end: Point) -> Iterator[ItemT]:
        """Yields every item that may touch the segment, roughly in order from its start."""
        if abs(end - start) > _MOST_CELLS * self.cell:
            yield from self.items
            return
        seen, item_at = set(self._everywhere), self.items.__getitem__
        yield from map(item_at, self._everywhere)
        for keys in self._walk(start, end):
            for indices in filter(None, map(self._cells.get, keys)):
                yield from map(item_at, filterfalse(seen.__contains__, indices))
                seen.update(indices)

    def _register(self, item: ItemT, keys: list[tuple[int, int]] | None) -> None:
        for indices in [self._everywhere] if keys is None else [self._cells[key] for key in keys]:
            indices.append(len(self.items))
        self.items.append(item)

    def _walk(self, start: Point, end: Point) -> Iterator[list[tuple[int, int]]]:
        is_diagonal = min(abs((end - start).real), abs((end - start).imag)) > self.cell
        steps = int(abs(end - start) / self.cell) + 1 if is_diagonal else 1
        for step in range(steps):
            a, b = start + (end - start) * step / steps, start + (end - start) * (step + 1) / steps
            columns, rows = self._span(a.real, b.real), self._span(a.imag, b.imag)
            yield [(column, row) for column in columns for row in rows]

    def _span(self, first: float, last: float) -> range:
        step = 1 if last >= first else -1
        return range(int(first // self.cell), int(last // self.cell) + step, step)

    def _covering(self, bounds: Bounds) -> list[tuple[int, int]] | None:
        """Returns the keys of the cells under the bounds, or None if there are too many."""
        if (bounds.width / self.cell + 1) * (bounds.height / self.cell + 1) > _MOST_CELLS:
            return None
        rows = self._span(bounds.bottom, bounds.top)
        return [(column, row) for column in self._span(bounds.left, bounds.right) for row in rows]
