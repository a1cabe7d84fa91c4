"""Looks up the values of geometric tolerances: GOST 24643, GOST 3325, and shares of an IT grade."""

import re
from contextlib import suppress
from decimal import Decimal
from functools import cache
from itertools import product
from typing import NamedTuple

from fits_core.classes import Side
from fits_core.errors import FitsError, InputError
from fits_core.gdt.characteristics import Characteristic
from fits_core.iso286 import standard_tolerance
from fits_core.joints.bearings import CLASSES
from fits_core.messages import Message
from fits_core.support.decimals import Number, exact, plain, trimmed
from fits_core.tabledata import read_rows, size_table

DEGREES = range(1, 17)
# How many degrees finer than the size's grade, and the share of its tolerance.
LEVELS = {"A": (1, Decimal("0.6")), "B": (2, Decimal("0.4")), "C": (3, Decimal("0.25"))}
_GRADES_WITH_LEVELS = range(4, 13)
_FORM_COLUMNS = {"0": "0_6", "6": "0_6", "5": "5_4", "4": "5_4", "2": "2"}
# The few legible cells of GOST 3325's table 5 equal these grades.
_SHAFT_SHOULDER_GRADES = {"0": 7, "6": 6}
_SMALLEST_HOUSING_MM = 3


class Value(NamedTuple):
    """The value of a geometric tolerance, and where it comes from."""

    value_um: Decimal
    # The file in tables/ that it comes from, and the same in words.
    table: str
    source: str


def by_degree(
    characteristic: Characteristic, size: Number, degree: int, *, axial: bool = False, radial: bool = False
) -> Value:
    """Returns the value of GOST 24643 for this degree of accuracy at a size in mm.

    `axial` is for the runout of an end face, and `radial` for a zone given as R or T/2.

    >>> by_degree(Characteristic.CYLINDRICITY, 40, 6).value_um
    Decimal('8')
    """
    name = _degree_table(characteristic, axial, radial)
    if degree not in DEGREES:
        raise InputError(Message("there is no degree {0}: GOST 24643 has 1 to 16", degree))
    size_mm = _positive(size)
    value = size_table(name).get(size_mm, f"degree_{degree}_um")
    if value is None:
        top = plain(size_table(name).intervals()[-1][1])
        raise FitsError(Message("GOST 24643 gives this tolerance up to {0} mm, not {1}", top, plain(size_mm)))
    return Value(value, name, Message("GOST 24643, degree {0} at {1} mm", degree, plain(size_mm)))


def by_level(characteristic: Characteristic, size: Number, grade: int, level: str) -> Value:
    """Returns the value of GOST 24643 for a level of relative accuracy, at a size of this IT grade.

    Level A, B or C spends 60, 40 or 25 % of the size tolerance.

    >>> by_level(Characteristic.CYLINDRICITY, 40, 6, "A").value_um
    Decimal('5')
    """
    if level not in LEVELS:
        raise InputError(Message("there is no level {0}; choose from A, B, C", repr(level)))
    if grade not in _GRADES_WITH_LEVELS:
        raise FitsError(Message("GOST 24643 has levels of accuracy for IT4 to IT12, not IT{0}", grade))
    steps, share = LEVELS[level]
    if characteristic.table == "cylindricity":
        value, table, _ = by_degree(characteristic, size, grade - steps)
        words = Message("GOST 24643, level {0} of IT{1}, which is degree {2}", level, grade, grade - steps)
        return Value(value, table, words)
    if characteristic.table != "flatness" and characteristic is not Characteristic.PARALLELISM:
        raise FitsError(
            Message("levels are for forms and parallelism; give {0} a degree", str(characteristic))
        )
    value = round_to_series(share * standard_tolerance(size, grade))
    words = Message("GOST 24643, level {0}: {1} % of IT{2}", level, plain(100 * share), grade)
    return Value(value, "geometric_series", words)


def by_grade(size: Number, share: str) -> Value:
    """Returns a standard tolerance or a part of one, such as IT6 or IT5/2, at a size in mm.

    >>> by_grade(40, "IT5/2").value_um
    Decimal('5.5')
    """
    match = re.fullmatch(r"(?i)(?:IT)?\s*([0-9]{1,2})(?:\s*/\s*([24]))?", share.strip())
    if not match:
        raise InputError(Message("{0} is no share of a grade; write IT6 or IT5/2", repr(share)))
    value = trimmed(standard_tolerance(size, match[1]) / int(match[2] or 1))
    name = f"IT{match[1]}/{match[2]}" if match[2] else f"IT{match[1]}"
    return Value(value, "iso286_grades", Message("{0} at {1} mm", name, plain(exact(size))))


def bearing_seat_form(size: Number, side: Side, bearing_class: str = "0") -> Value:
    """Returns the form tolerance that GOST 3325 gives a bearing's seat of this diameter.

    It is for roundness and the longitudinal profile, which together are the cylindricity.

    >>> bearing_seat_form(35, Side.SHAFT).value_um
    Decimal('4')
    """
    size_mm, seat = _positive(size), "shaft" if side is Side.SHAFT else "housing"
    column = f"{seat}_class_{_FORM_COLUMNS[_known_class(bearing_class)]}_um"
    table = size_table("bearing_seat_form")
    if value := table.get(size_mm, column):
        return Value(value, "bearing_seat_form", Message("GOST 3325, table 4, class {0}", bearing_class))
    if side is Side.HOLE and bearing_class in ("0", "6") and 30 < size_mm <= 50:
        # The table's row is not legible; clause 2.4 is the rule that it was computed by.
        value = round_to_series(standard_tolerance(size_mm, 7) / 4)
        return Value(value, "iso286_grades", "GOST 3325, clause 2.4: a quarter of IT7")
    raise _not_available(size_mm, bearing_class)


def shoulder_runout(size: Number, side: Side, bearing_class: str = "0") -> Value:
    """Returns the axial runout that GOST 3325 gives the shoulder beside a seat of this diameter."""
    size_mm, name = _positive(size), "bearing_housing_shoulder_runout"
    _known_class(bearing_class)
    if side is Side.SHAFT and (grade := _SHAFT_SHOULDER_GRADES.get(bearing_class)) and size_mm <= 500:
        words = Message("GOST 3325, table 5, class {0}, taken as IT{1}", bearing_class, grade)
        return Value(standard_tolerance(size_mm, grade), "iso286_grades", words)
    is_listed = side is Side.HOLE and size_mm > _SMALLEST_HOUSING_MM
    if is_listed and (value := size_table(name).get(size_mm, f"class_{bearing_class}_um")):
        return Value(value, name, Message("GOST 3325, table 6, class {0}", bearing_class))
    raise _not_available(size_mm, bearing_class)


def seat_coaxiality(length: Number, side: Side, rolling: str = "ball") -> Value:
    """Returns the coaxiality that GOST 3325 gives a seat of this length, as a diameter.

    The datum is the common axis of both seats.
    """
    rows = {row["rolling"]: row for row in read_rows("bearing_seat_coaxiality")}
    if rolling not in rows:
        raise InputError(Message("unknown bearing {0}; choose from {1}", repr(rolling), ", ".join(rows)))
    length_mm = _positive(length)
    rate = rows[rolling]["shaft_um_per_10_mm" if side is Side.SHAFT else "housing_um_per_10_mm"]
    words = Message("GOST 3325, annex 7: {0} µm for each 10 mm of {1} mm", rate, plain(length_mm))
    return Value(round_to_series(Decimal(rate) * length_mm / 10), "bearing_seat_coaxiality", words)


def rolling_kinds() -> list[str]:
    """Returns the types of rolling bearing that `seat_coaxiality` knows."""
    return [row["rolling"] for row in read_rows("bearing_seat_coaxiality")]


def iso_seat_share(bearing_class: str, grade: int, is_shoulder: bool) -> str:
    """Returns the share of a grade, such as IT5/2, that bearing makers ask of a seat or its shoulder.

    For the normal bearing class, the grade is one finer than that of the seat's size.
    """
    row = next(row for row in read_rows("bearing_seat_iso") if row["bearing_class"] == bearing_class)
    if is_shoulder:
        return row["shoulder"] or f"IT{grade - 1}"
    return row["form"] or f"IT{grade - 1}/2"


def is_bearing_value(characteristic: Characteristic, size: Decimal, value_um: Decimal) -> bool:
    """Returns True if GOST 3325 gives a seat of this size that value.

    Its tables do not keep to the standard series.
    """
    if not (characteristic.is_runout or characteristic.table == "cylindricity"):
        return False
    find = shoulder_runout if characteristic.is_runout else bearing_seat_form
    for side, bearing_class in product((Side.SHAFT, Side.HOLE), CLASSES):
        with suppress(FitsError):
            if find(size, side, bearing_class).value_um == value_um:
                return True
    return False


@cache
def series_um() -> tuple[Decimal, ...]:
    """Returns the standard series of geometric tolerance values, in µm."""
    return tuple(Decimal(row["value_um"]) for row in read_rows("geometric_series"))


def round_to_series(limit_um: Decimal) -> Decimal:
    """Rounds a value down to the standard series, or raises FitsError if it is finer than all of that."""
    allowed = [value for value in series_um() if value <= limit_um]
    if not allowed:
        raise FitsError(Message("no standard tolerance is as fine as {0} µm", plain(limit_um)))
    return max(allowed)


def _degree_table(characteristic: Characteristic, axial: bool, radial: bool) -> str:
    if not characteristic.table:
        raise FitsError(Message("GOST 24643 has no degrees for {0}; give a value", str(characteristic)))
    if axial and characteristic.is_runout:
        return "geometric_parallelism"
    if radial and characteristic.is_of_axis:
        return "geometric_coaxiality_radial"
    return f"geometric_{characteristic.table}"


def _positive(size: Number) -> Decimal:
    if (size_mm := exact(size)) <= 0:
        raise InputError(Message("a size must be over 0, not {0}", plain(size_mm)))
    return size_mm


def _known_class(bearing_class: str) -> str:
    if bearing_class not in CLASSES:
        known = ", ".join(CLASSES)
        raise InputError(
            Message("there is no bearing class {0}; choose from {1}", repr(bearing_class), known)
        )
    return bearing_class


def _not_available(size_mm: Decimal, bearing_class: str) -> FitsError:
    return FitsError(
        Message("GOST 3325's value for class {0} at {1} mm is not available", bearing_class, plain(size_mm))
    )
