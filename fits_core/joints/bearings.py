"""Chooses the seats of radial rolling bearings: GOST 520 for the rings, GOST 3325 for the seats' classes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from fits_core.classes import Classes, Side, ToleranceClass, parse_class
from fits_core.errors import FitsError, InputError
from fits_core.joints.model import Joint, element
from fits_core.messages import Message, listed
from fits_core.support.decimals import Number, exact, plain
from fits_core.tabledata import read_rows

LOADS = ("local", "circulating", "oscillating")
DUTIES = ("light", "normal", "heavy", "shock")
CLASSES = ("0", "6", "5", "4", "2")
_PRECISE_CLASSES = ("5", "4")
# For a precise bearing, GOST 3325 has these seat classes one grade finer.
_HAVE_FINER_SEATS = ("g6", "js6", "k6", "m6", "n6", "H7", "JS7", "K7", "M7", "N7", "P7")
_USUAL_CHOICE = "the choice by duty follows ISO practice"
_PRECISE_CHOICE = "the choice follows GOST 3325's duties for the shaft, else ISO practice one grade finer"


@dataclass(frozen=True)
class Service:
    """A bearing's type, accuracy class and working conditions.

    A ring that turns relative to the load has a circulating load; a ring that stands has a local one.
    """

    inner_load: str = "circulating"
    outer_load: str = "local"
    duty: str = "normal"
    rolling: str = "ball"
    bearing_class: str = "0"


def seat_fit(size: Decimal, seat: str, service: Service, own: str | None = None) -> Classes:
    """Returns the fit of a bearing's ring with its seat.

    `seat` is "shaft" or "housing". `own` is a class for that seat, in place of the table's.
    """
    found = parse_class(own) if own else _seat_class(size, seat, service)
    if (found.side is Side.SHAFT) != (seat == "shaft"):
        raise FitsError(Message("{0} is no class for the {1}", found, seat))
    ring = ToleranceClass("L" if seat == "shaft" else "l", service.bearing_class)
    return Classes(ring, found) if seat == "shaft" else Classes(found, ring)


def bearing(
    bore: Number, outside: Number, service: Service, shaft: str | None = None, housing: str | None = None
) -> Joint:
    """Returns the fits of both rings of a bearing. `shaft` and `housing` overrule the table's classes.

    >>> bearing(50, 90, Service()).elements[0].fit.min_clearance_um
    Decimal('-30')
    """
    inner, outer = exact(bore), exact(outside)
    if inner >= outer:
        raise InputError("give the bearing's bore first, then its outside diameter")
    fits = seat_fit(inner, "shaft", service, shaft), seat_fit(outer, "housing", service, housing)
    facts = {
        "bearing_class": service.bearing_class,
        "inner_ring_load": service.inner_load,
        "outer_ring_load": service.outer_load,
        "duty": service.duty,
        "shaft_callout": f"⌀{plain(inner)}{fits[0].shaft}",
        "housing_callout": f"⌀{plain(outer)}{fits[1].hole}",
    }
    elements = (
        element("inner ring on the shaft", inner, fits[0]),
        element("outer ring in the housing", outer, fits[1]),
    )
    notes = (
        _PRECISE_CHOICE if service.bearing_class in _PRECISE_CLASSES else _USUAL_CHOICE,
        departure(inner, "shaft", service, fits[0]),
        departure(outer, "housing", service, fits[1]),
    )
    designation = f"⌀{plain(inner)}{fits[0]}, ⌀{plain(outer)}{fits[1]}"
    return Joint("bearing", designation, elements, facts, tuple(filter(None, notes)))


def departure(size: Decimal, seat: str, service: Service, chosen: Classes) -> str | None:
    """Returns a message if GOST 3325's table of duties gives the seat only other classes, else None."""
    own, allowed = chosen.shaft if seat == "shaft" else chosen.hole, _duty_classes(size, seat, service)
    if not allowed or str(own) in allowed:
        return None
    return Message("{0} departs from GOST 3325, whose table of duties gives {1}", own, listed(allowed, ", "))


def _seat_class(size: Decimal, seat: str, service: Service) -> ToleranceClass:
    """Returns the class that the tables give a seat, and refuses a case that they do not cover."""
    is_precise = service.bearing_class in _PRECISE_CLASSES
    if not is_precise and service.bearing_class not in ("0", "6"):
        raise FitsError(
            Message(
                "seat classes for bearing class {0} are not available; name the class of the {1}",
                service.bearing_class,
                seat,
            )
        )
    if is_precise and seat == "shaft" and (by_duty := _duty_classes(size, seat, service)):
        return parse_class(by_duty[0])
    for row in _rows_for("bearing_seats", size, seat, service):
        usual = parse_class(row["class"])
        if not is_precise:
            return usual
        if str(usual) in _HAVE_FINER_SEATS:
            return ToleranceClass(usual.letters, str(usual.grade_number - 1))
    raise FitsError(
        Message(
            "the table has no {0} class for a {1} bearing of {2} mm under {3} duty; name the class",
            seat,
            service.rolling,
            plain(size),
            service.duty,
        )
    )


def _duty_classes(size: Decimal, seat: str, service: Service) -> list[str]:
    """Returns every class that GOST 3325's table of duties allows for a seat.

    The table's duties overlap, so several rows may apply.
    """
    if service.bearing_class == "2":
        return []
    column = "classes_5_4" if service.bearing_class in _PRECISE_CLASSES else "classes_0_6"
    rows = _rows_for("bearing_duties", size, seat, service)
    return list(dict.fromkeys(name for row in rows for name in row[column].split()))


def _rows_for(table: str, size: Decimal, seat: str, service: Service) -> Iterator[Mapping[str, str]]:
    """Yields the rows of a table that apply to this seat, size and service."""
    load = service.inner_load if seat == "shaft" else service.outer_load
    for row in read_rows(table):
        if (
            (row["seat"], row["load"]) == (seat, load)
            and service.rolling in row["rolling"].split()
            and service.duty in row["duties"].split()
            and int(row["over_mm"]) < size <= int(row["upto_mm"])
        ):
            yield row
