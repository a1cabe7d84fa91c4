"""Reads a size with its class or fit, as typed on a command line or in a field."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from fits_core.classes import Classes, parse_classes
from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.support.decimals import MM_PER_INCH, exact, trimmed

DIAMETER_SIGNS = "⌀∅ØøΦϕφФ"
UNSIGNED = r"(?:[0-9]+(?:[.,][0-9]+)?|[.,][0-9]+)"

_MM_PER_UNIT = dict.fromkeys(("", "mm", "мм"), Decimal(1)) | dict.fromkeys(
    ("in", "inch", '"', "″"), MM_PER_INCH
)
_FRACTION = (
    r"(?:(?P<whole>[0-9]{1,3})[\s-])?(?P<over>[0-9]{1,3})/(?P<under>2|4|8|16|32|64)(?=\s*(?:in|[\"″]))"
)
_SIZE = rf"\s*(?:[{DIAMETER_SIGNS}Dd]|%%[cC])?\s*(?:{_FRACTION}|(?P<size>{UNSIGNED}))\s*"
# A unit that could be the start of a class has to be followed by a space.
_UNIT = r"""(?P<unit>mm|мм|inch|in|["″]|[^\W\d]+(?=\s+[^\W\d]))?"""

UnitLookup = Callable[[str], Decimal]


@dataclass(frozen=True)
class Designation:
    """A nominal size with its class or fit, such as 40 H7/g6."""

    size_mm: Decimal
    classes: Classes


def parse_designation(text: str, mm_per_unit: UnitLookup | None = None) -> Designation:
    """Reads a size followed by a class or a fit.

    Millimetres and inches are built in; `mm_per_unit` is asked about any other unit.

    >>> found = parse_designation("1.5 in H7")
    >>> found.size_mm, str(found.classes)
    (Decimal('38.1'), 'H7')
    """
    match = re.fullmatch(
        rf"{_SIZE}{_UNIT}\s*(?P<classes>[^\W\d].*[0-9](?:\s+(?:hole|shaft))?)\s*", text, re.DOTALL
    )
    if not match:
        raise InputError(
            Message("cannot read {0}; write a size and a class or a fit, as in '40 H7/g6'", repr(text))
        )
    classes = parse_classes(match["classes"])
    if classes.inch_fit and not match["unit"]:
        raise InputError(
            Message("{0} is an inch fit, so give the size's unit, as in '{1} in {0}'", classes, match["size"])
        )
    return Designation(_size_mm(match, mm_per_unit), classes)


def is_in_inches(size: str) -> bool:
    """Returns True if a typed size has the inch as its unit."""
    return re.search(r"""(?<![^\W\d])(?:inch|in)\s*$|["″]""", size) is not None


def parse_size(text: str, mm_per_unit: UnitLookup | None = None) -> Decimal:
    """Reads a size with an optional unit, and returns it in mm."""
    match = re.fullmatch(rf"""{_SIZE}(?P<unit>["″]|[^\W\d]+)?\s*""", text)
    if not match:
        raise InputError(Message("cannot read the size {0}; write it as 40, 41,5 or '1.5 in'", repr(text)))
    return _size_mm(match, mm_per_unit)


def _size_mm(match: re.Match[str], mm_per_unit: UnitLookup | None) -> Decimal:
    unit = match["unit"] or ""
    factor = _MM_PER_UNIT.get(unit.lower())
    if factor is None:
        if mm_per_unit is None:
            raise InputError(Message("unknown unit {0}; use mm or in", repr(unit)))
        factor = mm_per_unit(unit)
    if match["over"]:
        return trimmed((int(match["whole"] or 0) + Decimal(match["over"]) / int(match["under"])) * factor)
    return trimmed(exact(match["size"]) * factor)
