"""Reads numbers typed with a unit. pint is loaded only for a unit other than the usual one."""

import re
from decimal import Decimal
from functools import cache
from typing import Any

from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.support.decimals import exact

_QUANTITY = re.compile(r"\s*([-+−]?(?:[0-9]+(?:[.,][0-9]+)?|[.,][0-9]+)(?:[eE][-+]?[0-9]{1,2})?)\s*(.*?)\s*")
# pint evaluates its input as an expression, so only names, small powers, products and quotients get there.
_UNIT_FACTOR = r"(?:[^\W\d]|°){1,24}(?:(?:\^|\*\*)-?[1-4]|[²³])?"
_UNIT = re.compile(rf"(?:1?/)?{_UNIT_FACTOR}(?:\s*[*/·\s]\s*{_UNIT_FACTOR}){{0,4}}")
_SPELLINGS = {
    "µm": "um",
    "μm": "um",
    "мкм": "um",
    "мм": "mm",
    "см": "cm",
    "м": "m",
    '"': "in",
    "mil": "thou",
    "Nm": "N*m",
    "N m": "N*m",
    "kNm": "kN*m",
    "Н*м": "N*m",
    "Н·м": "N*m",
    "Н": "N",
    "кН": "kN",
    "МПа": "MPa",
    "C": "degC",
    "°C": "degC",
    "°С": "degC",
    "F": "degF",
    "°F": "degF",
}


def quantity(text: str, unit: str) -> Decimal:
    """Returns the typed quantity converted to `unit`. A bare number is taken to be in that unit."""
    match = _QUANTITY.fullmatch(text)
    if not match:
        raise InputError(Message("cannot read {0} as a number with a unit", repr(text)))
    number, typed = exact(match[1]), _SPELLINGS.get(match[2], match[2])
    if typed in ("", unit):
        return number
    if not _UNIT.fullmatch(typed):
        raise InputError(Message("unknown unit {0}", repr(match[2])))
    try:
        converted = _registry().Quantity(float(number), typed.replace("·", "*")).to(unit).magnitude
    except Exception as error:  # pint's parser raises many kinds.
        raise InputError(Message("cannot turn {0} into {1}: {2}", repr(text.strip()), unit, error)) from error
    return exact(f"{converted:.12g}")


def mm_per_unit(unit: str) -> Decimal:
    return quantity(f"1 {unit}", "mm")


def micrometre_range(text: str) -> tuple[Decimal, Decimal]:
    """Returns the ends in µm of a range such as `9..50` or `0.01..0.05 mm`.

    A unit after the second number holds for both.
    """
    ends = re.split(r"\.{2,3}|…", text)
    if len(ends) != 2:
        raise InputError(
            Message("cannot read the range {0}; write it as 9..50, or as '0.01..0.05 mm'", repr(text))
        )
    first, second = map(_QUANTITY.fullmatch, ends)
    shared = second[2] if first and second and not first[2] else ""
    least, most = quantity(f"{ends[0]} {shared}", "um"), quantity(ends[1], "um")
    if least > most:
        raise InputError(Message("the range {0} is backwards; give the smaller end first", text))
    return least, most


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
