"""Finds the unit of a drawing's numbers. $INSUNITS is often absent or false, so it is only one clue."""

import re
from collections.abc import Iterable, Sequence
from statistics import median
from typing import NamedTuple

from dxf_tools.entities.dimstyle import DimensionStyle
from fits_core.messages import Message

_INCHES, _MILLIMETRES = "1", "4"
_NAMES = {"1": "inches", "2": "feet", "5": "centimetres", "6": "metres"}
# Lettering is 0.08 to 0.25 in, or 2.5 mm and more.
_TALLEST_INCH_TEXT = 0.6
_FRACTIONAL = (3, 4, 5)
_STATEMENT = re.compile(
    r"(?:dim(?:ension)?s?\.?|units?|ma(?:ß|ss)e|размеры)\s*(?:are\s+|:\s*)?(?:in\s+|в\s+)?"
    r"(?:(?P<inches>inch|дюйм)|mm\b|millimet|мм\b|миллим)",
    re.I,
)
# "inches [mm]", and "dimensions in mm are for reference".
_BOTH_UNITS = re.compile(r"(?=.*inch)(?=.*(?:\bmm\b|millim))", re.I | re.S)


class Unit(NamedTuple):
    """The unit of a drawing's numbers, such as "mm" or "in"."""

    name: str
    # Why it had to be assumed; None where the file or the user says so.
    ambiguity: str | None = None


def drawing_unit(
    header: dict[str, str],
    heights: Sequence[float],
    styles: Sequence[DimensionStyle],
    words: Iterable[str] = (),
) -> Unit:
    """Returns the unit that the header, the lettering and the sheet's own words point to.

    `heights` are those of the dimensions' text, in drawing units; `words` are the drawing's texts.
    """
    unit, stated = _declared_unit(header, heights, styles), _stated_unit(words)
    if stated is None or not styles or any(printed_unit(unit.name, style) == stated for style in styles):
        return unit
    # A template's words are often left as they were, so the header or the lettering must agree.
    if stated == "mm":
        return Unit(
            unit.name, "the sheet says millimetres, but the file is drawn in inches, which are assumed"
        )
    if header.get("$INSUNITS") == _INCHES:
        return Unit("in")
    if heights and median(heights) <= _TALLEST_INCH_TEXT:
        return Unit("in", "the sheet says inches, though the file does not; inches are assumed")
    return Unit(unit.name, "the sheet says inches, but the file is drawn in millimetres, which are assumed")


def _stated_unit(words: Iterable[str]) -> str | None:
    """Returns the unit that a text such as "Dimensions in mm" names; None if no text does, or both occur."""
    stated = set()
    for text in words:
        if match := _STATEMENT.search(text):
            stated |= {"in", "mm"} if _BOTH_UNITS.match(text) else {"in" if match["inches"] else "mm"}
    return stated.pop() if len(stated) == 1 else None


def _declared_unit(
    header: dict[str, str], heights: Sequence[float], styles: Sequence[DimensionStyle]
) -> Unit:
    """Returns the header's unit where the dimensions make it plausible, else an assumed unit."""
    declared = header.get("$INSUNITS", "0")
    if declared == _MILLIMETRES or not heights:
        return Unit("in" if declared == _INCHES else "mm")
    is_small = median(heights) <= _TALLEST_INCH_TEXT
    is_fractional = any(style["dimlunit"] in _FRACTIONAL for style in styles)
    if declared == _INCHES and (is_small or is_fractional):
        return Unit("in")
    if declared != "0":
        name = _NAMES.get(declared, Message("unit {0}", declared))
        return Unit(
            "mm", Message("the file declares {0}, which is implausible for it; millimetres are assumed", name)
        )
    if is_fractional or (is_small and header.get("$MEASUREMENT") == "0"):
        return Unit("in", "the file declares no unit; inches are assumed")
    return Unit("mm", "the file declares no unit; millimetres are assumed")


def printed_unit(drawn: str, style: DimensionStyle) -> str:
    """Returns the unit in which a dimension prints. Its style may convert between millimetres and inches."""
    factor = abs(style["dimlfac"])
    if drawn == "in" and abs(factor - 25.4) < 1e-3:
        return "mm"
    return "in" if drawn == "mm" and abs(factor * 25.4 - 1) < 1e-3 else drawn
