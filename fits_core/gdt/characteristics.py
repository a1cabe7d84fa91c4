"""Defines the geometric characteristics of ISO 1101 and GOST 2.308, and what each of them allows."""

import re
from collections.abc import Mapping
from enum import StrEnum
from functools import cache

from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.tabledata import read_rows

_TYPED_SIGNS = {"//": "∥", "↗↗": "⌰"}


class Characteristic(StrEnum):
    """A geometric characteristic: what the sign in a frame's first cell controls."""

    STRAIGHTNESS = "straightness"
    FLATNESS = "flatness"
    ROUNDNESS = "roundness"
    CYLINDRICITY = "cylindricity"
    LONGITUDINAL_PROFILE = "profile of a longitudinal section"
    LINE_PROFILE = "profile of a line"
    SURFACE_PROFILE = "profile of a surface"
    PARALLELISM = "parallelism"
    PERPENDICULARITY = "perpendicularity"
    ANGULARITY = "angularity"
    POSITION = "position"
    COAXIALITY = "coaxiality"
    SYMMETRY = "symmetry"
    INTERSECTION = "intersection of axes"
    RUNOUT = "circular runout"
    TOTAL_RUNOUT = "total runout"

    @property
    def sign(self) -> str:
        """Returns the Unicode character of the sign."""
        return _row(self)["signs"][0]

    @property
    def gdt_letter(self) -> str:
        """Returns the letter that AutoCAD's gdt font draws as the sign.

        It is empty for the two characteristics that only GOST has.
        """
        return _row(self)["gdt_letter"]

    @property
    def is_form(self) -> bool:
        """Returns True for a tolerance of form, which is judged by itself and so takes no datum."""
        return _row(self)["group"] == "form"

    @property
    def is_runout(self) -> bool:
        return _row(self)["group"] == "runout"

    @property
    def needs_datum(self) -> bool:
        return _row(self)["datum"] == "required"

    @property
    def is_of_axis(self) -> bool:
        """Returns True if the characteristic always applies to an axis or a median plane."""
        return _row(self)["group"] == "location" and self is not Characteristic.POSITION

    @property
    def is_of_surface(self) -> bool:
        """Returns True if the characteristic never applies to an axis or a median plane."""
        return _row(self)["group"] in ("runout", "profile") or self.table == "cylindricity"

    @property
    def table(self) -> str:
        """Returns the name of the table of degrees in GOST 24643, which is empty if there is none."""
        return _row(self)["table"]


def characteristic_named(name: str) -> Characteristic:
    """Returns the characteristic with this English or Russian name or this sign, or raises InputError.

    >>> str(characteristic_named("Radial-runout")), str(characteristic_named("⌭"))
    ('circular runout', 'cylindricity')
    """
    found = _by_name().get(_plainly(name)) or characteristic_signed(name.strip())
    if found is None:
        known = ", ".join(Characteristic)
        raise InputError(Message("unknown characteristic {0}; choose from {1}", repr(name), known))
    return found


def characteristic_signed(sign: str) -> Characteristic | None:
    """Returns the characteristic that has this sign, or None. It may be typed as // or ↗↗ too."""
    sign = _TYPED_SIGNS.get(sign, sign).removesuffix("\ufe0f").removesuffix("\ufe0e")
    return next((item for item in Characteristic if len(sign) == 1 and sign in _row(item)["signs"]), None)


def is_axial_name(name: str) -> bool:
    """Returns True if the name is that of an end face's runout, which has a table of its own."""
    return bool(re.search(r"axial\srunout|торц", _plainly(name)))


def _plainly(name: str) -> str:
    """Returns the name in lower case, with single spaces between its words."""
    return " ".join(re.sub(r"[-_]|\(gost only\)", " ", name.lower()).split())


@cache
def _row(characteristic: Characteristic) -> Mapping[str, str]:
    rows = read_rows("geometric_characteristics")
    return next(row for row in rows if row["characteristic"] == characteristic)


@cache
def _by_name() -> dict[str, Characteristic]:
    return {name: item for item in Characteristic for name in (item, *_row(item)["aliases"].split(";"))}
