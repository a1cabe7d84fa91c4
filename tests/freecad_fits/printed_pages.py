"""Runs in FreeCAD for test_printed_text.py: prints pages, and notes what the add-on reads on them."""

import json
import os
import sys
import traceback
from pathlib import Path

import FreeCAD
from PySide import QtCore

sys.path.append(os.environ["FITS_INSIDE"])
from scene import cylinder, new_document, new_page, new_view, of_type, settle, template_path

from freecad_fits import api
from freecad_fits.page.other_objects import annotation_box
from freecad_fits.page.printing import print_pdf
from freecad_fits.page.reader import Page

FOLDER = Path(os.environ["FITS_FOLDER"])
UNEQUAL = {"EqualTolerance": False}
TYPED_ROWS = {
    "ArbitraryTolerances": True,
    "FormatSpecOverTolerance": "+0.3",
    "FormatSpecUnderTolerance": "-0.1",
}
SETTINGS = [
    {},
    {"OverTolerance": 0.05},
    {"OverTolerance": 0.2},
    {**UNEQUAL, "OverTolerance": 0.05, "UnderTolerance": -0.2},
    {**UNEQUAL, "OverTolerance": 0.3, "UnderTolerance": 0.016},
    {"FormatSpec": "%.0f"},
    {"FormatSpec": "%.3f"},
    {"ShowUnits": True},
    {"ShowUnits": True, "OverTolerance": 0.05},
    {**UNEQUAL, **TYPED_ROWS},
    {"ArbitraryTolerances": True, "FormatSpecOverTolerance": "0.07"},
    {"Arbitrary": True, "FormatSpec": "77", "OverTolerance": 0.2},
    {"TheoreticalExact": True},
]


def add_length(page, view, number, properties):
    edge = next(n for n, item in enumerate(view.getVisibleEdges()) if item.Length > 39)
    obj = page.Document.addObject("TechDraw::DrawViewDimension", "Length")
    obj.Type, obj.References2D = "DistanceX", [(view, f"Edge{edge}")]
    page.addView(obj)
    for name, value in {"FormatSpec": "%.2w", **properties}.items():
        if name in obj.PropertiesList:
            setattr(obj, name, value)
    obj.X, obj.Y, obj.ViewObject.Fontsize = 0, -17 - 19 * number, 3.5
    return obj


def printed(page, name):
    for obj in of_type(page, "Dimension"):
        obj.touch()
    page.Document.recompute()
    settle()
    print_pdf(page, FOLDER / f"{name}.pdf")
    findings = [item for item in api.check(page.Document).findings if item.rule != "conflicting-callouts"]
    errors = {finding.id for finding in findings if finding.severity == "error"}
    labels = {item.id: item.label for item in Page(page).sheet.dimensions}
    return [
        item | {"is_error": item["id"] in errors, "box": list(labels[item["id"]].bounds)}
        for item in api.list_dimensions(page)
    ]


def native_texts(results):
    doc = new_document()
    page = new_page(doc, "Page")
    page.Template.Template = str(template_path("A3_Landscape_blank.svg"))
    for column, length in enumerate((40.25, 1440, 12000)):
        view = new_view(
            page,
            [cylinder(doc, "Bar", length / 10, 0, length)],
            scale=40 / length,
            at=(70 + 140 * column, 285),
        )
        for number, properties in enumerate(SETTINGS if column == 0 else SETTINGS[:3]):
            add_length(page, view, number, properties)
    for schema in (*range(1, 10), 0):
        doc.UnitSystem = schema
        FreeCAD.Units.setSchema(schema)
        results[f"schema-{schema}"] = printed(page, f"schema-{schema}")
    api.fix(doc)
    results["fixed"] = printed(page, "fixed")


def own_texts(results, row_scale):
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Dimensions").SetFloat(
        "TolSizeAdjust", row_scale
    )
    doc = new_document()
    pin, page = cylinder(doc, "Pin", 8, 0, 40), new_page(doc, "Page")
    view = new_view(page, [pin], at=(120, 250))
    for number, properties in enumerate([{"ShowUnits": True}, {"FormatSpec": "%.2w ↧6"}]):
        api.assign_fit(dimension=add_length(page, view, number, properties), fit="f7")
    api.set_general_note(page, general_note="variant1", general_geometry="K")
    name = f"own-{row_scale}"
    results[name] = printed(page, name)
    (note,) = [obj for obj in of_type(page, "Annotation") if any(obj.Text)]
    results[f"note-{row_scale}"] = list(annotation_box(note).bounds)


def main():
    results = {"release": FreeCAD.Version()[:2]}
    try:
        native_texts(results)
        for row_scale in (0.5, 0.8):
            own_texts(results, row_scale)
    except Exception:
        results["failure"] = traceback.format_exc()
    (FOLDER / "results.json").write_text(json.dumps(results))
    os._exit(0)


QtCore.QTimer.singleShot(0, main)
