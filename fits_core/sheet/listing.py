"""Lists a sheet's dimensions as plain data, for JSON and for plans."""

from typing import Any

from fits_core.callouts import readable
from fits_core.sheet.marks import marks_on
from fits_core.sheet.model import Dimension, Sheet
from fits_core.sheet.sides import is_diameter, side_of
from fits_core.support.decimals import json_number


def list_dimensions(sheet: Sheet) -> list[dict[str, Any]]:
    """Returns each dimension as a dict of its size, tolerance, side, roughness and any problem."""
    return [_entry(sheet, dimension) for dimension in sheet.dimensions]


def _entry(sheet: Sheet, dimension: Dimension) -> dict[str, Any]:
    callout, measured = dimension.callout, dimension.measured
    upper, lower = dimension.printed_um or (None, None)
    marks = marks_on(sheet, dimension) if dimension.is_size else []
    return {
        "id": dimension.id,
        "sheet": sheet.name,
        "kind": str(dimension.kind),
        "subject": str(callout.subject),
        "text": readable(callout.text),
        "nominal_mm": json_number(dimension.nominal_mm),
        "measured_mm": json_number(None if measured is None else dimension.to_mm(measured)),
        "unit": dimension.unit,
        "is_diameter": dimension.is_size and is_diameter(sheet, dimension),
        "is_reference": callout.is_reference,
        "is_basic": dimension.is_basic,
        "hole_class": callout.classes.hole and str(callout.classes.hole),
        "shaft_class": callout.classes.shaft and str(callout.classes.shaft),
        "upper_um": json_number(upper),
        "lower_um": json_number(lower),
        "side": (side := side_of(sheet, dimension)) and str(side),
        "roughness": sorted({mark.roughness.text(".") for mark in marks if mark.roughness}),
        "joint": callout.joint.text() if callout.joint is not None else None,
        "problem": callout.class_error or callout.joint_error or callout.unclear or dimension.trouble,
    }
