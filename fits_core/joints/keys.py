"""Looks up the parallel keys of GOST 23360: the section, both width fits and the slot depths."""

import re
from decimal import Decimal
from typing import NamedTuple

from fits_core.classes import Classes, parse_class, parse_classes
from fits_core.errors import FitsError, InputError
from fits_core.joints.model import DASH, NUMBER, TIMES, Joint, element, without_standard
from fits_core.messages import Message
from fits_core.support.decimals import Number, exact, json_number, plain
from fits_core.tabledata import read_rows

JOINTS = ("free", "normal", "tight")
_DESIGNATION = re.compile(
    rf"(?i:шпонка|key)\s*(?:([123]){DASH})?({NUMBER}){TIMES}({NUMBER})(?:{TIMES}({NUMBER}))?"
)


class Section(NamedTuple):
    """A key's width b and height h, for shafts over `over_mm` and up to `upto_mm`.

    t1 is the slot's depth in the shaft, and t2 its depth in the hub.
    """

    over_mm: Decimal
    upto_mm: Decimal
    b: Decimal
    h: Decimal
    t1: Decimal
    t2: Decimal
    depth_tolerance: Decimal
    shortest: Decimal
    longest: Decimal

    def __str__(self) -> str:
        return f"{plain(self.b)}×{plain(self.h)}"


class Depth(NamedTuple):
    """One way to dimension a slot's depth, such as t1 or d-t1, with its deviations."""

    name: str
    size_mm: Decimal
    upper_mm: Decimal
    lower_mm: Decimal


def sections() -> list[Section]:
    """Returns all key sections, from the smallest."""
    return [Section(*map(Decimal, row.values())) for row in read_rows("key_sections")]


def section_for(shaft: Number) -> Section:
    """Returns the key section for a shaft's diameter in mm."""
    size, listed = exact(shaft), sections()
    if not listed[0].over_mm <= size <= listed[-1].upto_mm:
        raise FitsError(Message("GOST 23360 has keys for shafts of 6 to 500 mm, not {0} mm", plain(size)))
    return next(section for section in listed if size <= section.upto_mm)


def width_fit(joint: str, part: str) -> Classes:
    """Returns the fit of the key's width in a slot. `part` is "shaft" or "hub"."""
    row = next((row for row in read_rows("key_fits") if joint.lower() in (row["joint"], row["alias"])), None)
    if row is None:
        raise InputError(Message("unknown joint {0}; choose from {1}", repr(joint), ", ".join(JOINTS)))
    return parse_classes(f"{row[part]}/{row['key']}")


def slot_classes() -> set[str]:
    """Returns every class that the standard gives a slot's width."""
    return {row[part] for row in read_rows("key_fits") for part in ("shaft", "hub")}


def depths(shaft: Number) -> list[Depth]:
    """Returns the slot depths t1, d-t1, t2 and d+t2 for a shaft's diameter in mm."""
    size, section, zero = exact(shaft), section_for(shaft), Decimal(0)
    return [
        Depth("t1", section.t1, section.depth_tolerance, zero),
        Depth("d-t1", size - section.t1, zero, -section.depth_tolerance),
        Depth("t2", section.t2, section.depth_tolerance, zero),
        Depth("d+t2", size + section.t2, section.depth_tolerance, zero),
    ]


def key(shaft: Number, joint: str = "normal", length: Number | None = None, form: int = 1) -> Joint:
    """Returns the keyed joint for a shaft's diameter in mm. `form` is the shape of the key's ends, 1 to 3.

    >>> key(60, length=100).designation
    'Шпонка 18×11×100 ГОСТ 23360-78'
    """
    return _joint(section_for(shaft), joint, None if length is None else exact(length), form, depths(shaft))


def parse_key(text: str, joint: str = "normal") -> Joint | None:
    """Reads a key's designation and returns its joint. Returns None for any other text."""
    match = _DESIGNATION.fullmatch(without_standard(text))
    if not match:
        return None
    section = next(
        (item for item in sections() if (item.b, item.h) == (exact(match[2]), exact(match[3]))), None
    )
    if section is None:
        raise FitsError(Message("GOST 23360 has no key of {0}×{1}", match[2], match[3]))
    return _joint(
        section,
        joint,
        exact(match[4]) if match[4] else None,
        int(match[1] or 1),
        depths(section.upto_mm)[::2],
    )


def _joint(section: Section, joint: str, length: Decimal | None, form: int, slots: list[Depth]) -> Joint:
    lengths = [
        size
        for row in read_rows("key_lengths")
        if section.shortest <= (size := Decimal(row["length_mm"])) <= section.longest
    ]
    elements = [
        element(Message("width in the {0}", part), section.b, width_fit(joint, part), is_diameter=False)
        for part in ("shaft", "hub")
    ]
    height = Classes(shaft=parse_class("h9" if section.h <= 6 else "h11"))
    elements.append(element("key height", section.h, height, is_diameter=False))
    if length is not None:
        if length not in lengths:
            raise FitsError(
                Message(
                    "a {0} key is not made {1} mm long; the lengths are {2}",
                    section,
                    plain(length),
                    ", ".join(map(plain, lengths)),
                )
            )
        elements.append(element("key length", length, Classes(shaft=parse_class("h14")), is_diameter=False))
    sizes = f"{form}-" * (form != 1) + str(section) + (f"×{plain(length)}" if length else "")
    facts = {
        "b_mm": json_number(section.b),
        "h_mm": json_number(section.h),
        "for_shafts_mm": [json_number(section.over_mm), json_number(section.upto_mm)],
        "lengths_mm": list(map(json_number, lengths)),
        "depths": {
            name: {
                "size_mm": json_number(size),
                "upper_mm": json_number(upper),
                "lower_mm": json_number(lower),
            }
            for name, size, upper, lower in slots
        },
    }
    notes = ("the class of the slot's length is not available",)
    return Joint("key", f"Шпонка {sizes} ГОСТ 23360-78", tuple(elements), facts, notes)
