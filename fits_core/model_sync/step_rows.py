"""Compares two rows of steps along one axis, as the fewest edits that turn the one into the other."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import product

# Each step's size and length.
StepRow = Sequence[tuple[Decimal, float]]

# What adding, deleting, resizing or lengthening a step costs, or turning the part end for end.
_ONE_EDIT = 2
# By how many of a step's two measures differ. Both are still likelier than a new step in its place.
_CHANGES = (0, _ONE_EDIT, _ONE_EDIT + 1)


def counterparts(old: StepRow, new: StepRow, index: int) -> set[int | None]:
    """Returns the indices in the new row that a step of the old one may have, and None if it may be gone.

    >>> counterparts([(25, 20), (40, 30)], [(20, 20), (25, 20), (40, 30)], 0)
    {1}
    """
    readings = _readings(old, new, index)
    for cost, place in _readings(old, new[::-1], index):
        readings.append((cost + _ONE_EDIT, None if place is None else len(new) - 1 - place))
    least = min(cost for cost, _ in readings)
    return {place for cost, place in readings if cost == least}


def _readings(old: StepRow, new: StepRow, index: int) -> list[tuple[int, int | None]]:
    """Returns each thing that may have become of one step, with the least cost of the whole edit then."""
    before, after = _costs(old[:index], new), _costs(old[:index:-1], new[::-1])[::-1]
    gone = min(map(sum, zip(before, after, strict=True))) + _ONE_EDIT
    kept = [(before[at] + _change(old[index], step) + after[at + 1], at) for at, step in enumerate(new)]
    return [(gone, None), *kept]


def _costs(old: StepRow, new: StepRow) -> list[int]:
    """Returns the cost of turning the old row into the first 0, 1, 2… steps of the new one."""
    table = [[_ONE_EDIT * (row + column) for column in range(len(new) + 1)] for row in range(len(old) + 1)]
    for row, column in product(range(len(old)), range(len(new))):
        skipped = min(table[row][column + 1], table[row + 1][column]) + _ONE_EDIT
        table[row + 1][column + 1] = min(skipped, table[row][column] + _change(old[row], new[column]))
    return table[-1]


def _change(old: tuple[Decimal, float], new: tuple[Decimal, float]) -> int:
    return _CHANGES[(old[0] != new[0]) + (old[1] != new[1])]
