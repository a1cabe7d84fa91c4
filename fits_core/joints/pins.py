"""Looks up the cylindrical pins of GOST 3128, with a class for the hole in each of the two parts."""

import re
from collections.abc import Mapping
from decimal import Decimal

from fits_core.classes import Classes, parse_class, parse_classes
from fits_core.errors import FitsError, InputError
from fits_core.joints.model import NUMBER, TIMES, Joint, element, without_standard
from fits_core.messages import Message
from fits_core.support.decimals import Number, exact, json_number, plain
from fits_core.tabledata import read_rows

JOINTS = ("fixing", "locating")
_DESIGNATION = re.compile(rf"(?i:штифт|pin)\s*({NUMBER})\s*(?:m6)?(?:{TIMES}({NUMBER}))?")


def pin_fit(joint: str, part: str, hole: str | None = None) -> Classes:
    """Returns the fit of a pin in one part.

    `part` is "holding" (the pin stays in it) or "other". `hole` overrules the other part's class.
    """
    row = _row(joint)
    if hole and str(parse_class(hole)) not in row["other_choices"].split():
        raise FitsError(
            Message(
                "a {0} pin takes {1} in the other part, not {2}",
                joint,
                ", ".join(row["other_choices"].split()),
                hole,
            )
        )
    return parse_classes(f"{hole or row[part]}/{row['pin']}")


def pin(
    diameter: Number, joint: str = "locating", length: Number | None = None, hole: str | None = None
) -> Joint:
    """Returns the pinned joint for a pin's diameter in mm. `hole` overrules the other part's class."""
    size = exact(diameter)
    row = next((row for row in read_rows("pin_sizes") if Decimal(row["d"]) == size), None)
    if row is None:
        raise FitsError(
            Message(
                "no pin is {0} mm thick; the diameters are {1}",
                plain(size),
                ", ".join(row["d"] for row in read_rows("pin_sizes")),
            )
        )
    lengths = {
        Decimal(item["length_mm"]): Decimal(item["plus_minus_mm"]) for item in read_rows("pin_lengths")
    }
    made = [item for item in lengths if Decimal(row["shortest"]) <= item <= Decimal(row["longest"])]
    facts = {"chamfer_mm": json_number(Decimal(row["chamfer"])), "lengths_mm": list(map(json_number, made))}
    name = plain(size)
    if length is not None:
        if exact(length) not in made:
            raise FitsError(
                Message(
                    "a {0} mm pin is not made {1} mm long; the lengths are {2}",
                    name,
                    plain(exact(length)),
                    ", ".join(map(plain, made)),
                )
            )
        name, facts["length_plus_minus_mm"] = (
            f"{name}×{plain(exact(length))}",
            json_number(lengths[exact(length)]),
        )
    elements = (
        element("in the part that holds it", size, pin_fit(joint, "holding")),
        element("in the other part", size, pin_fit(joint, "other", hole)),
    )
    note = "the sizes are those of ISO 2338; GOST 3128's own table is not available"
    return Joint("pin", f"Штифт {name} ГОСТ 3128-70", elements, facts, (note,))


def parse_pin(text: str, joint: str = "locating") -> Joint | None:
    """Reads a pin's designation and returns its joint. Returns None for any other text."""
    match = _DESIGNATION.fullmatch(without_standard(text))
    return pin(match[1], joint, match[2]) if match else None


def _row(joint: str) -> Mapping[str, str]:
    row = next((row for row in read_rows("pin_fits") if row["joint"] == joint.lower()), None)
    if row is None:
        raise InputError(Message("unknown joint {0}; choose from {1}", repr(joint), ", ".join(JOINTS)))
    return row
