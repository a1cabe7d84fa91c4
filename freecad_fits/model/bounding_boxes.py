"""Finds the things whose boxes meet a box, in a time that does not grow with their number."""

from collections import defaultdict
from itertools import product
from typing import Any, Generic, TypeVar

from FreeCAD import Vector

ItemT = TypeVar("ItemT")
# The least x, y and z, then the greatest.
BoundingBox = tuple[float, float, float, float, float, float]
_SMALLEST_CELL, _GROWTH = 16.0, 4  # mm
# Round numbers are the usual ones, so the cells' walls are set off from them.
_SHIFT = 0.37


class BoxIndex(Generic[ItemT]):
    """A spatial index of boxes. It has a grid for each size of box, with cells that are at least as large."""

    def __init__(self) -> None:
        self._items: list[tuple[BoundingBox, ItemT]] = []
        self._grids: defaultdict[float, defaultdict[tuple[int, ...], list[int]]] = defaultdict(
            lambda: defaultdict(list)
        )

    def add(self, box: BoundingBox, item: ItemT) -> None:
        cell, longest = _SMALLEST_CELL, max(box[3] - box[0], box[4] - box[1], box[5] - box[2])
        while cell < longest:
            cell *= _GROWTH
        for key in product(*_spans(box, cell)):
            self._grids[cell][key].append(len(self._items))
        self._items.append((box, item))

    def meeting(self, box: BoundingBox) -> list[ItemT]:
        """Returns the items whose boxes meet this box, in the order in which they were added."""
        found: set[int] = set()
        for cell, grid in self._grids.items():
            x, y, z = _spans(box, cell)
            for key in product(x, y, z) if len(x) * len(y) * len(z) <= len(grid) else grid:
                if key in grid:
                    found.update(grid[key])
        if not found:
            return []
        return [self._items[index][1] for index in sorted(found) if meet(box, self._items[index][0])]


def box_of(bounds: Any, margin: float = 0) -> BoundingBox:
    """Returns FreeCAD's BoundBox as a plain box, grown by the margin."""
    return box_between(
        Vector(bounds.XMin, bounds.YMin, bounds.ZMin), Vector(bounds.XMax, bounds.YMax, bounds.ZMax), margin
    )


def box_between(first: Vector, second: Vector, margin: float = 0) -> BoundingBox:
    """Returns the box with these opposite corners, grown by the margin."""
    ax, ay, az, bx, by, bz = first.x, first.y, first.z, second.x, second.y, second.z
    if ax > bx:
        ax, bx = bx, ax
    if ay > by:
        ay, by = by, ay
    if az > bz:
        az, bz = bz, az
    return ax - margin, ay - margin, az - margin, bx + margin, by + margin, bz + margin


def meet(a: BoundingBox, b: BoundingBox) -> bool:
    """Returns True if two boxes overlap or touch."""
    return a[0] <= b[3] and b[0] <= a[3] and a[1] <= b[4] and b[1] <= a[4] and a[2] <= b[5] and b[2] <= a[5]


def _spans(box: BoundingBox, cell: float) -> tuple[range, range, range]:
    x, y, z, far_x, far_y, far_z = box
    return (
        range(int((x + _SHIFT) // cell), int((far_x + _SHIFT) // cell) + 1),
        range(int((y + _SHIFT) // cell), int((far_y + _SHIFT) // cell) + 1),
        range(int((z + _SHIFT) // cell), int((far_z + _SHIFT) // cell) + 1),
    )
