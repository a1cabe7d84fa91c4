"""Tells which of a part's sizes are the seats that an assembly's fit is meant for."""

from contextlib import suppress

from fits_core.classes import Classes, Side
from fits_core.drafting.tolerances import agrees
from fits_core.errors import FitsError
from fits_core.iso286 import limits
from fits_core.roughness import Roughness, roughness_limit_um
from fits_core.sheet.marks import marks_on
from fits_core.sheet.model import Dimension, Sheet
from fits_core.sheet.sides import side_of
from fits_core.sheet.surfaces import DrawnCircle, surfaces_of

# Drafters often go a step or two over the limit on a seat, but not this far.
_FREE_SURFACE = 4


def seats_among(
    sheet: Sheet, sizes: list[Dimension], fit: Classes, count: int
) -> tuple[list[Dimension], list[Dimension]]:
    """Splits dimensions of the fit's size into the seats and those that may be free sizes.

    The assembly shows the fit `count` times.
    """
    by_side: dict[Side | None, list[Dimension]] = {}
    for item in sizes:
        by_side.setdefault(side_of(sheet, item), []).append(item)
    seats: list[Dimension] = []
    ambiguous: list[Dimension] = []
    for side, items in by_side.items():
        classes = fit.only(side) if side else fit
        if not classes:
            seats += items
            continue
        rough = [item for item in items if _is_left_rough(sheet, item, classes)]
        rest = [item for item in items if item not in rough]
        ambiguous += rough
        if _count_surfaces(sheet, rest) <= count:
            seats += rest
            continue
        sure = [item for item in rest if _has_already(item, classes)]
        others = [item for item in rest if item not in sure]
        # More sizes than fits: a tolerance or a roughness of its own shows a seat.
        likely = [item for item in others if item.callout.is_toleranced or marks_on(sheet, item)]
        if _count_surfaces(sheet, sure + likely) <= count:
            sure += likely
        seats += sure
        ambiguous += [item for item in rest if item not in sure]
    return seats, ambiguous


def _count_surfaces(sheet: Sheet, items: list[Dimension]) -> int:
    """Counts the different surfaces that the dimensions measure."""

    def identity(item: Dimension) -> object:
        first = next(iter(surfaces_of(sheet, item)), None)
        return item.feature or (first.arcs if isinstance(first, DrawnCircle) and first.arcs else item.id)

    return len(set(map(identity, items)))


def _has_already(item: Dimension, classes: Classes) -> bool:
    """Returns True if the dimension has these classes or their deviations, or a class from this tool."""
    if item.callout.classes:
        return item.callout.classes == classes or item.is_ours
    with suppress(FitsError):
        return item.callout.deviations is not None and agrees(item, classes)
    return False


def _is_left_rough(sheet: Sheet, item: Dimension, classes: Classes) -> bool:
    """Returns True if the dimension has no tolerance, and its marks are far too coarse for the class."""
    if item.callout.is_toleranced or not classes.single or not item.nominal_mm:
        return False
    values: list[Roughness] = [mark.roughness for mark in marks_on(sheet, item) if mark.roughness]
    with suppress(FitsError):
        zone = limits(item.nominal_mm, classes.single)
        return bool(values) and all(
            value.value_um > _FREE_SURFACE * roughness_limit_um(zone, value.parameter) for value in values
        )
    return False
