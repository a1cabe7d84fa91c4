import re
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import click

from fits_cli.options.common import json_option, with_records
from fits_cli.options.quantities import mm_per_unit, quantity
from fits_cli.output.terminal import NOT_MET, show_json, show_table
from fits_core.calc.identify import SERIES, grades_around, nearest_classes, normal_sizes_around, other_basis
from fits_core.callouts import parse_callout
from fits_core.classes import Side
from fits_core.designation import parse_designation, parse_size
from fits_core.errors import InputError
from fits_core.fits import describe_range, fit
from fits_core.messages import Message
from fits_core.support.decimals import json_number, plain, signed

# The JSON, and the rows to print in its place.
_Answer = tuple[dict[str, Any], Sequence[tuple[str, str]]]


@dataclass(frozen=True)
class IdentifyOptions:
    """The tolerance or the deviations to identify, as typed, and the side that they are of."""

    tolerance: str | None
    upper: str | None
    lower: str | None
    side: str | None


@click.command("identify", context_settings={"ignore_unknown_options": True})
@click.argument("what", nargs=-1, required=True, metavar="SIZE|FIT")
@click.option("--tolerance", metavar="T", help="Find its grade. In µm unless a unit is typed.")
@click.option(
    "--upper", metavar="DEVIATION", help="With --lower: find their class. In µm unless a unit is typed."
)
@click.option("--lower", metavar="DEVIATION")
@click.option("--side", type=click.Choice(["hole", "shaft"]))
@json_option
@with_records
def command(what: tuple[str, ...], as_json: bool, options: IdentifyOptions) -> None:
    """The grade of a tolerance, the class of two deviations, a fit in the other basis, or a normal size.

    \b
      fits identify 40 --tolerance 25
      fits identify 40 --upper -9 --lower -25
      fits identify "40 +0.025/0"
      fits identify "40 H7/g6"
      fits identify 41.5
    """
    text, side = " ".join(what), Side(options.side) if options.side else None
    callout = parse_callout(text)
    if options.tolerance is not None:
        data, rows = _grade(parse_size(text, mm_per_unit), quantity(options.tolerance, "um"))
    elif options.upper is not None or options.lower is not None:
        upper, lower = (quantity(typed or "0", "um") for typed in (options.upper, options.lower))
        data, rows = _class(parse_size(text, mm_per_unit), upper, lower, side)
    elif callout.deviations and callout.nominal and not callout.unit_text:
        data, rows = _class(
            callout.nominal, callout.deviations.upper * 1000, callout.deviations.lower * 1000, side
        )
    elif re.search(r"[^\W\d][0-9]+\s*$", text.lstrip("Dd")):
        data, rows = _equivalent(text)
    else:
        data, rows = _normal(parse_size(text, mm_per_unit))
    show_json(data) if as_json else show_table(rows)
    sys.exit(0 if data.get("is_exact", True) else NOT_MET)


def _grade(size: Decimal, tolerance: Decimal) -> _Answer:
    """Finds the IT grade of a tolerance in µm, or the nearest grades."""
    found = grades_around(size, tolerance)
    is_exact = found[0][1] == tolerance
    grades = [{"grade": f"IT{grade}", "tolerance_um": json_number(value)} for grade, value in found]
    data = {
        "size_mm": json_number(size),
        "grade": grades[0]["grade"] if is_exact else None,
        "is_exact": is_exact,
        "nearest": grades,
    }
    return data, [
        (f"IT{grade}", Message("{0} µm" if is_exact else "{0} µm, the nearest", plain(value)))
        for grade, value in found
    ]


def _class(size: Decimal, upper: Decimal, lower: Decimal, side: Side | None) -> _Answer:
    """Finds the class with these deviations in µm, or the nearest classes."""
    if upper <= lower:
        raise InputError("the upper deviation must be above the lower")
    found = nearest_classes(size, upper, lower, side)
    classes = [
        {
            "class": str(zone.tolerance_class),
            "upper_um": json_number(zone.upper_um),
            "lower_um": json_number(zone.lower_um),
            "miss_um": json_number(miss),
        }
        for zone, miss in found
    ]
    rows = [
        (
            str(zone.tolerance_class),
            Message(
                "{0}/{1} µm, the nearest; off by {2} µm" if miss else "{0}/{1} µm",
                signed(zone.upper_um),
                signed(zone.lower_um),
                plain(miss),
            ),
        )
        for zone, miss in found
    ]
    return {
        "size_mm": json_number(size),
        "is_exact": bool(found) and not found[0].miss_um,
        "classes": classes,
    }, rows


def _equivalent(text: str) -> _Answer:
    """Finds the same fit in the other basis."""
    found = parse_designation(text, mm_per_unit)
    given = fit(found.size_mm, found.classes)
    other = other_basis(given)
    ranges = [(item.min_clearance_um, item.max_clearance_um) for item in (given, other)]
    data = {
        "size_mm": json_number(found.size_mm),
        "fit": str(given),
        "equivalent": str(other),
        "basis": other.basis,
    }
    data |= {
        "min_clearance_um": json_number(ranges[1][0]),
        "max_clearance_um": json_number(ranges[1][1]),
        "has_same_clearances": ranges[0] == ranges[1],
    }
    return data, [
        (str(item), describe_range(*ends)) for item, ends in zip((given, other), ranges, strict=True)
    ]


def _normal(size: Decimal) -> _Answer:
    """Finds the nearest normal sizes in each series."""
    around = {series: normal_sizes_around(size, series) for series in reversed(SERIES)}
    data = {
        "size_mm": json_number(size),
        "is_normal": around["Ra40"] == [size],
        "nearest_mm": json_number(around["Ra40"][0]),
    }
    return data | {"series": {name: list(map(json_number, sizes)) for name, sizes in around.items()}}, [
        (name, ", ".join(map(plain, sizes))) for name, sizes in around.items()
    ]
