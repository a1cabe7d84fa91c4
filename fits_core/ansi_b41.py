"""Looks up the inch fits of ANSI B4.1, in the hole basis. They are not conversions of ISO 286."""

from collections.abc import Mapping
from decimal import Decimal
from functools import cache

from fits_core.classes import InchClass, Side
from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.support.decimals import MM_PER_INCH, plain, trimmed
from fits_core.tabledata import read_rows

STANDARD = "ANSI B4.1"
# A thou is a thousandth of an inch, as a micrometre is of a millimetre.
UM_PER_THOU = MM_PER_INCH


def inch_deviations(size_mm: Decimal, inch_class: InchClass) -> tuple[Decimal, Decimal]:
    """Returns the upper and the lower deviation in µm."""
    rows, size_in = _rows_by_fit()[inch_class.fit], size_mm / MM_PER_INCH
    for row in rows:
        if Decimal(row["over_in"]) < size_in <= Decimal(row["upto_in"]):
            is_hole = inch_class.side is Side.HOLE
            upper = row["hole_upper_thou" if is_hole else "shaft_upper_thou"]
            lower = "0" if is_hole else row["shaft_lower_thou"]
            return trimmed(Decimal(upper) * UM_PER_THOU), trimmed(Decimal(lower) * UM_PER_THOU)
    if size_in <= Decimal(rows[0]["over_in"]):
        raise FitsError(Message("{0} is defined only over {1} in", inch_class.fit, rows[0]["over_in"]))
    raise FitsError(Message("the limits of {0} at {1} in are not available", inch_class.fit, inches(size_mm)))


def inches(size_mm: Decimal) -> str:
    """Returns a size in mm as text in inches, to six decimals at most."""
    return plain(round(size_mm / MM_PER_INCH, 6))


def thou(length_um: Decimal) -> Decimal:
    """Converts µm to thousandths of an inch, rounded to three decimals."""
    return trimmed(round(length_um / UM_PER_THOU, 3))


@cache
def _rows_by_fit() -> dict[str, list[Mapping[str, str]]]:
    rows: dict[str, list[Mapping[str, str]]] = {}
    for row in read_rows("ansi_b41_fits"):
        rows.setdefault(row["fit"], []).append(row)
    return rows
