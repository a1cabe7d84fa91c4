"""Works out what TechDraw prints for a value, under the document's unit schema and the system's locale."""

import math
import re
from decimal import ROUND_HALF_EVEN, ROUND_HALF_UP, Decimal
from typing import NamedTuple

import FreeCAD
from PySide import QtCore

from fits_core.support.decimals import MM_PER_INCH, MM_PER_UNIT, exact, places, plain
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.looks import dimension_preferences
from freecad_fits.releases import rounds_ties_to_even, scales_each_value

SPECIFIER = re.compile(r"%(\+?)[-0-9]*(?:\.([0-9]+))?([aefgrwAEFGRW])")
# By FreeCAD's numbers for its schemas.
_BASIC_UNITS = ("mm", "mm", "in", "in", "cm", "ft", "mm", "ft", "mm", "m")
_METRES_AND_MILLIMETRES, _FEET_AND_FRACTIONS = 1, 5
_MM_PER_FOOT = 12 * MM_PER_INCH
_MOST_INCH_PLACES = 4


class Printed(NamedTuple):
    """A number as TechDraw prints it.

    It is in `unit`, unless it is a misprint: then `true_unit` says what it is really in.
    """

    number: str
    unit: str
    is_labelled: bool = False
    true_unit: str | None = None
    # False where the page has the same value in other figures, such as feet.
    is_literal: bool = True


def sheet_unit(doc: Document) -> str:
    """Returns the unit that a reader takes a bare number for. Feet are read as inches."""
    unit = _BASIC_UNITS[_schema_of(doc)]
    return "in" if unit == "ft" else unit


def frame_unit(doc: Document) -> str:
    """Returns the unit of the numbers in the document's frames: "in" or "mm"."""
    return "in" if sheet_unit(doc) == "in" else "mm"


def unit_for(doc: Document, size_mm: Decimal) -> tuple[str, str]:
    """Returns the unit to write a toleranced size in, and the text that says so where the sheet does not."""
    unit = sheet_unit(doc)
    if unit == "in" and places(size_mm / MM_PER_INCH) <= _MOST_INCH_PLACES:
        return "in", ""
    return "mm", "" if unit == "mm" and _schema_of(doc) != _METRES_AND_MILLIMETRES else " mm"


def shows_units(obj: DocumentObject) -> bool:
    """Returns True if TechDraw prints the unit after this dimension's number."""
    return bool(
        obj.ShowUnits if "ShowUnits" in obj.PropertiesList else dimension_preferences().GetBool("ShowUnits")
    )


def printed_length(obj: DocumentObject, value_mm: float, specifier: re.Match[str]) -> Printed:
    """Returns what TechDraw prints for a length in this dimension, under this format specifier."""
    schema, unit = _schema_of(obj.Document), sheet_unit(obj.Document)
    text, factor, own_unit = FreeCAD.Units.schemaTranslate(
        FreeCAD.Units.Quantity(abs(value_mm), FreeCAD.Units.Length), schema
    )
    basic, is_labelled = _BASIC_UNITS[schema], shows_units(obj)
    is_joined = obj.EqualTolerance and (obj.ArbitraryTolerances or obj.OverTolerance.Value)
    if schema == _FEET_AND_FRACTIONS and (scales_each_value() or not is_joined):
        return _converted(exact(math.copysign(_inches_in(text), value_mm)), specifier, unit, is_labelled=True)
    usual = float(_MM_PER_FOOT if basic == "ft" else MM_PER_UNIT[unit])
    if not scales_each_value():
        factor = usual
    number = formatted(specifier, value_mm / factor)
    if basic != "ft" and math.isclose(factor, usual):
        return Printed(number, unit, is_labelled)
    if is_labelled or basic == "ft":
        return _converted(
            exact(float(exact(number)) * factor / float(MM_PER_UNIT[unit])), specifier, unit, is_labelled
        )
    return Printed(number, unit, true_unit=own_unit)


def formatted(specifier: re.Match[str], value: float) -> str:
    """Returns the value as TechDraw formats it under a specifier such as %.2f."""
    sign, decimals, kind = specifier.groups()
    if kind.lower() in "wf":
        rounding = ROUND_HALF_EVEN if rounds_ties_to_even() else ROUND_HALF_UP
        number = Decimal(value).quantize(Decimal(1).scaleb(-min(int(decimals or 6), 8)), rounding)
    else:
        number = exact(value)
    text = f"{abs(number):f}" if kind.lower() == "f" else plain(abs(number))
    return ("-" if value < 0 else sign) + text.replace(".", decimal_mark())


def decimal_mark() -> str:
    """Returns the system locale's decimal mark, which TechDraw prints."""
    return str(QtCore.QLocale().decimalPoint())


def _inches_in(text: str) -> float:
    """Returns the inches in a length that is written in feet, inches and a fraction."""
    terms = re.findall("([0-9]+)(?:/([0-9]+))?(['\"])", text)
    return sum(int(count) / int(parts or 1) * (12 if sign == "'" else 1) for count, parts, sign in terms)


def _converted(value: Decimal, specifier: re.Match[str], unit: str, is_labelled: bool) -> Printed:
    sign = specifier[1] if value > 0 else ""
    return Printed(sign + plain(value, decimal_mark()), unit, is_labelled, is_literal=False)


def _schema_of(doc: Document) -> int:
    """Returns the number of the unit schema that is in force when this document is looked at."""
    own, current = (
        doc.getEnumerationsOfProperty("UnitSystem").index(doc.UnitSystem),
        FreeCAD.Units.getSchema(),
    )
    if not FreeCAD.GuiUp:
        return int(current or own)
    is_overruled = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Units").GetBool("IgnoreProjectSchema")
    return int(current if is_overruled or doc is FreeCAD.ActiveDocument else own)
