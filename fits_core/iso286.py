"""Derives the limit deviations of ISO 286-1:2010 / GOST 25346 from the standard's small tables."""

from bisect import bisect_left
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, lru_cache, partial, reduce

from fits_core.ansi_b41 import inch_deviations
from fits_core.classes import GRADES, LETTERS, InchClass, Side, ToleranceClass, parse_class
from fits_core.errors import FitsError
from fits_core.messages import Message, listed
from fits_core.support.decimals import Number, exact, plain, trimmed
from fits_core.tabledata import size_table

LARGEST_SIZE = Decimal(3150)
_ZERO = Decimal(0)
_A_TO_H = frozenset(LETTERS[: LETTERS.index("js")])

_Deviations = tuple[Decimal, Decimal]


@dataclass(frozen=True, init=False)
class Limits:
    """The tolerance zone of a class at a nominal size, as its upper and lower deviation."""

    size_mm: Decimal
    tolerance_class: ToleranceClass
    upper_um: Decimal
    lower_um: Decimal

    def __init__(
        self, size_mm: Decimal, tolerance_class: ToleranceClass, upper_um: Decimal, lower_um: Decimal
    ) -> None:
        # The generated __init__ of a frozen class would be half the time of a lookup.
        own = self.__dict__
        own["size_mm"], own["tolerance_class"] = size_mm, tolerance_class
        own["upper_um"], own["lower_um"] = upper_um, lower_um

    @property
    def tolerance_um(self) -> Decimal:
        return trimmed(self.upper_um - self.lower_um)

    @property
    def max_mm(self) -> Decimal:
        return self.size_mm + self.upper_um / 1000

    @property
    def min_mm(self) -> Decimal:
        return self.size_mm + self.lower_um / 1000


def limits(size: Number, tolerance_class: str | ToleranceClass, js_rounding: str = "exact") -> Limits:
    """Returns the deviations of a class at a size in mm.

    With `js_rounding` "gost-82", js7 to js11 and JS7 to JS11 are rounded down to whole micrometres.

    >>> zone = limits(40, "g6")
    >>> zone.upper_um, zone.lower_um
    (Decimal('-9'), Decimal('-25'))
    >>> limits(20, "t6")
    Traceback (most recent call last):
    fits_core.errors.FitsError: t6 is defined only over 24 mm
    """
    size_mm = checked_size(size)
    parsed, tops, column = _column(tolerance_class)
    if column is None:
        if isinstance(parsed, InchClass):
            return Limits(size_mm, parsed, *inch_deviations(size_mm, parsed))
        return _ring_limits(size_mm, parsed)
    found = column[tops[bisect_left(tops, size_mm)]]
    if found is None:
        raise FitsError(_where_defined(parsed))
    upper, lower = found
    if js_rounding == "gost-82" and parsed.letters.lower() == "js" and 7 <= parsed.grade_number <= 11:
        upper = Decimal(int(upper))
        lower = -upper
    return Limits(size_mm, parsed, upper, lower)


def standard_tolerance(size: Number, grade: str | int) -> Decimal:
    """Returns the standard tolerance (IT) in µm of a grade at a size in mm."""
    if str(grade) not in GRADES:
        raise FitsError(Message("there is no grade IT{0}: the grades are 01, 0 and 1 to 18", grade))
    return limits(size, ToleranceClass("h", str(grade))).tolerance_um


def checked_size(size: Number) -> Decimal:
    """Returns the size as a Decimal, and refuses one that ISO 286 does not cover."""
    size_mm = exact(size)
    if not _ZERO < size_mm <= LARGEST_SIZE:
        raise FitsError(Message("ISO 286 covers sizes over 0 and up to 3150 mm, not {0} mm", plain(size_mm)))
    return size_mm


@cache
def _interval_tops() -> tuple[Decimal, ...]:
    # Some classes start over 1 mm, inside the tables' first row.
    return (Decimal(1), *(top for _, top in size_table("iso286_shaft_deviations").intervals()))


class _Column(dict[Decimal, _Deviations | None]):
    """A class's deviations by the top of each size interval, derived on first use: a drawing needs few."""

    def __init__(self, tolerance_class: ToleranceClass) -> None:
        self._class = tolerance_class

    def __missing__(self, top: Decimal) -> _Deviations | None:
        self[top] = _derive(top, self._class)
        return self[top]


@lru_cache(maxsize=2048)
def _column(
    name: str | ToleranceClass,
) -> tuple[ToleranceClass, tuple[Decimal, ...], _Column | None]:
    """Returns the parsed class, the tops of the size intervals, and the class's deviations in each.

    The deviations are None for bearing rings and inch fits, which have tables of their own.
    """
    parsed, tops = parse_class(name) if isinstance(name, str) else name, _interval_tops()
    return parsed, tops, None if parsed.is_ring or parsed.is_inch else _Column(parsed)


@cache
def _derive(size: Decimal, tolerance_class: ToleranceClass) -> _Deviations | None:
    """Returns the upper and the lower deviation in µm, or None where the class is not defined."""
    letters, grade = tolerance_class.letters.lower(), tolerance_class.grade_number
    tolerance = size_table("iso286_grades").get(size, f"IT{tolerance_class.grade}")
    if tolerance is None or (size <= 1 and (letters in ("a", "b") or grade >= 14)):
        return None
    if letters == "js":
        return tolerance / 2, -tolerance / 2
    is_hole = tolerance_class.side is Side.HOLE
    if is_hole and letters not in _A_TO_H:
        upper = _hole_upper(size, letters, grade)
    else:
        fundamental = _shaft_deviation(size, letters, grade)
        if fundamental is None:
            return None
        if is_hole:
            upper = tolerance - fundamental
        else:
            upper = fundamental if letters in _A_TO_H else fundamental + tolerance
    return None if upper is None else (trimmed(upper), trimmed(upper - tolerance))


def _shaft_deviation(size: Decimal, letters: str, grade: int) -> Decimal | None:
    """Returns a shaft's fundamental deviation: the upper one for a to h, the lower one for j to zc."""
    column = {
        "j": f"j{grade}",
        "k": "k_it4_to_it7" if 4 <= grade <= 7 else "k_other_grades",
    }.get(letters, letters)
    return size_table("iso286_shaft_deviations").get(size, column)


def _hole_upper(size: Decimal, letters: str, grade: int) -> Decimal | None:
    """Returns the upper deviation of the holes J to ZC, or None where the class is not defined."""
    if letters == "j":
        return size_table("iso286_hole_j").get(size, f"J{grade}")
    # K mirrors the k of grades 4 to 7 in every grade.
    mirrored = _shaft_deviation(size, letters, grade=7)
    if mirrored is None:
        return None
    takes_delta = 3 < size <= 500
    if grade > 8 and letters == "k":
        return _ZERO if size <= 3 else None
    if grade > 8 and letters == "n":
        return None if size <= 1 else _ZERO if takes_delta else -mirrored
    if (letters, grade) == ("m", 6) and 250 < size <= 315:
        return Decimal(-9)  # The standard's own exception; the rule gives -11.
    if takes_delta and grade <= (8 if letters in ("k", "m", "n") else 7):
        delta = size_table("iso286_delta").get(size, f"IT{grade}")
        return None if delta is None else delta - mirrored
    return -mirrored


def _where_defined(tolerance_class: ToleranceClass) -> str:
    """Returns the message that tells at which sizes, or in which grades, a class exists."""
    spans: list[list[Decimal]] = []
    tops = _interval_tops()
    for over, top in zip((_ZERO, *tops), tops, strict=False):
        if _derive(top, tolerance_class) is None:
            continue
        if spans and spans[-1][1] == over:
            spans[-1][1] = top
        else:
            spans.append([over, top])
    if not spans:
        grades = "5 to 8" if tolerance_class.side is Side.SHAFT else "6 to 8"
        return Message(
            "{0} is not defined: {1} exists only in grades {2}",
            tolerance_class,
            tolerance_class.letters,
            grades,
        )
    texts = [_span_text(*span) for span in spans]
    return Message("{0} is defined only {1}", tolerance_class, reduce(partial(Message, "{0} and {1}"), texts))


def _span_text(over: Decimal, top: Decimal) -> str:
    bounds = [Message("over {0}", over)] * (over > 0) + [Message("up to {0}", top)] * (top < LARGEST_SIZE)
    return Message("{0} mm", listed(bounds, " "))


def _ring_limits(size: Decimal, ring: ToleranceClass) -> Limits:
    """Returns the zone of a bearing's ring by GOST 520. Both rings' zones lie below the nominal."""
    table = size_table("bearing_bore" if ring.side is Side.HOLE else "bearing_outside")
    lower = table.get(size, ring.grade) if size >= table.intervals()[0][0] else None
    if lower is None:
        raise FitsError(
            Message(
                "the limits of a class {0} bearing ring of {1} mm are not available", ring.grade, plain(size)
            )
        )
    return Limits(size, ring, _ZERO, lower)
