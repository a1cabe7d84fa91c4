"""An inch document in the ASME style. At 2 in, RC4 is a hole of +.0018/0 and a shaft of -.0012/-.0024."""

import FreeCAD
from scene import Unit, face, settle
from test_gui import keep_picture, press_ok, run

from freecad_fits import api

DECIMAL_INCHES = 3


def callouts(unit):
    pages = (unit.assembly_page, unit.bush_page, unit.pin_page)
    return [item["text"] for page in pages for item in api.list_dimensions(page)]


def test_the_panel_offers_inch_fits_and_the_parts_get_limits_that_follow():
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Fits").SetString("style", "asme")
    unit = Unit()
    unit.doc.UnitSystem = DECIMAL_INCHES
    FreeCAD.Units.setSchema(DECIMAL_INCHES)
    unit.resize(38.1, 38.1)
    form = run("Fits_Assign", face(unit.pin, 38.1), face(unit.bush, 38.1))
    form.offers.use.setCurrentIndex(form.offers.use.findData("running"))
    assert form.entry.text() == "RC4"
    keep_picture("inch-panel", form)
    press_ok()
    assert callouts(unit) == ["⌀1.5 RC4", "⌀{1.5016^1.5000}", "⌀{1.499^1.498}"]
    assert not [item for item in api.check(unit.doc).findings if item.severity != "advice"]
    unit.resize(50.8, 50.8)
    settle()
    assert callouts(unit) == ["⌀2 RC4", "⌀{2.0018^2.0000}", "⌀{1.9988^1.9976}"]
    assert not api.problems(unit.doc)
