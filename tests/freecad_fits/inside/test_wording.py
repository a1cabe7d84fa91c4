"""A callout's number, words and style."""

import FreeCAD
import Part
import pytest
from bodies import step
from scene import *

from fits_core import Settings
from fits_core.model_sync.page_style import StyleChoice
from fits_core.specs import parse_spec
from fits_core.support.language import translated
from freecad_fits import api
from freecad_fits.actions import assigning
from freecad_fits.actions.selection import choose
from freecad_fits.page.symbols import symbol_of

GOST_NOTE = "Общие допуски по ГОСТ 30893.1: H14, h14, ±IT14/2"


def pin_on(template, diameter=40):
    doc = new_document()
    pin, page = cylinder(doc, "Pin", diameter, 0, 60), new_page(doc, "Page")
    page.Template.Template = str(template_path(template))
    return doc, pin, page, new_view(page, [pin], at=(120, 130))


@pytest.mark.parametrize(
    ("diameter", "typed", "style", "spec", "text"),
    [
        (40, "⌀%.2w", "gost", "⌀%.2wh7", "⌀40h7(|-0,025)"),
        (40, "Ø%.0w", "gost", "Ø%.0fh7", "Ø40h7(|-0,025)"),
        (40, "⌀%.2f", "gost", "⌀40,00h7", "⌀40,00h7(|-0,025)"),
        (40, "⌀%.2f", "asme", "⌀%.2f h7 ", "⌀40.00 h7 (0|-0.025)"),
        (12.125, "⌀%.2w", "asme", "⌀%.3w h7 ", "⌀12.125 h7 (0|-0.018)"),
    ],
)
def test_the_number_keeps_its_format_and_is_live_where_that_prints_it_rightly(
    diameter, typed, style, spec, text
):
    doc, _, _, view = pin_on("A3_Landscape_blank.svg", diameter)
    own = dimension_across(view, diameter, typed)
    api.assign_fit(dimension=own, fit="h7", settings=Settings(style=style))
    assert (own.FormatSpec.rstrip("\u200b"), shown(own)) == (spec, text)
    assert not api.follow(doc).changes


def test_a_format_comes_back_to_life_with_a_whole_size(unit):
    own = dimension_across(unit.pin_view, 40, "⌀%.1w")
    unit.assign()
    unit.resize(41.5, 41.5)
    assert own.Arbitrary
    unit.resize(42, 42)
    assert not own.Arbitrary and own.FormatSpec.startswith("⌀%.1wg6")


def test_undo_and_redo_of_typed_words_do_not_garble_the_text(unit):
    unit.assign()
    (made,) = of_type(unit.pin_page, "Dimension")
    with step(unit.doc):
        made.FormatSpec += " ↧6"
    for move, text in ((unit.doc.undo, "⌀40g6(-0,009|-0,025)"), (unit.doc.redo, "⌀40g6(-0,009/-0,025) ↧6")):
        move()
        settle()
        assert shown(made) == text
    assert (api.list_dimensions(unit.pin_page)[0]["lower_um"], api.check(unit.doc).findings) == (-25, [])


def test_deviations_without_a_class_can_be_retyped(unit):
    own = dimension_across(unit.pin_view, 40)
    api.assign_fit(dimension=own, fit="±0.05")
    with step(unit.doc):
        own.FormatSpec = own.FormatSpec.replace("0,05", "0,1")
    assert (shown(own), own.OverTolerance.Value) == ("⌀40±0,1", 0.1)
    with step(unit.doc):
        own.OverTolerance = 0.3
    assert shown(own) == "⌀40+0,3|-0,1"


def test_a_text_without_a_size_is_left_to_the_user(unit):
    unit.assign()
    (made,) = of_type(unit.pin_page, "Dimension")
    with step(unit.doc):
        made.Arbitrary, made.FormatSpec = True, "see table"
    assert (shown(made), made.FitsData) == ("see table", "")


def test_a_stored_flag_is_still_translated(unit):
    unit.assign()
    unit.pin.Label = "Ось: левая; 2"
    unit.resize(pin=38)
    assert any(
        "Ось: левая; 2" in (said := translated(item.message, "ru")) and " мм" in said
        for item in api.problems(unit.doc)
    )


@pytest.mark.parametrize(
    ("template", "text", "standard"),
    [
        ("ANSIB_Landscape.svg", "⌀40 h7 (0|-0.025)", "2768"),
        ("A3_Landscape_ISO5457_minimal.svg", "⌀40 h7 (0|-0,025)", None),
        ("A3_Landscape_TD.svg", "⌀40 h7 (0|-0,025)", "2768"),
        ("A3_Landscape_blank.svg", "⌀40h7(|-0,025)", "ГОСТ"),
    ],
)
def test_a_sheet_that_shows_its_standard_is_followed(template, text, standard):
    doc, pin, page, _ = pin_on(template)
    api.assign_fit(shaft=face(pin, 40), fit="h7")
    assert texts(page) == [text] and ("ГОСТ" in "".join(notes(page))) == (standard == "ГОСТ")
    assert not api.update(doc).changes and not api.check(doc).findings


def test_a_panels_style_serves_a_blank_sheet_and_a_setting_restyles_everything():
    doc, pin, page, _ = pin_on("A3_Landscape_blank.svg")
    assert assigning.decided_style([pin], Settings()) is None
    assigning.assign_fits([(choose([face(pin, 40)]), parse_spec("h7"))], style=StyleChoice("asme"))
    api.set_corner_roughness(page, "Ra 6.3")
    api.update(doc)
    assert (texts(page), finishes(page)) == (["⌀40 h7 (0|-0.025)"], ["Ra 0.8", "Ra 6.3"])
    assert assigning.decided_style([pin], Settings()) == "asme"
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Fits").SetString("style", "gost")
    api.update(doc)
    assert (texts(page), finishes(page), notes(page)) == (
        ["⌀40h7(|-0,025)"],
        ["Ra 0,8", "Ra 6,3"],
        [GOST_NOTE],
    )
    assert [symbol_of(obj).shape for obj in of_type(page, "Symbol") if obj.Owner] == ["gost"]


def test_a_broken_dimension_is_named_and_stops_nothing(unit, tmp_path):
    doc = unit.doc
    wedge = solid(doc, "Wedge", Part.makeWedge(0, 0, 0, 0, 0, 40, 25, 10, 10, 5))
    view = new_view(unit.pin_page, [wedge], TOP, at=(300, 200))
    broken = []
    for kind, edges in (("Angle", ["Edge0", "Edge1"]), ("Distance", ["Edge3"])):
        broken.append(doc.addObject("TechDraw::DrawViewDimension", kind))
        broken[-1].Type, broken[-1].References2D = kind, [(view, name) for name in edges]
        unit.pin_page.addView(broken[-1])
    doc.recompute()
    with step(doc):
        wedge.Shape = Part.makeCylinder(9, 5).fuse(Part.makeCylinder(4, 5, Vector(30, 0, 0)))
    doc.saveAs(str(tmp_path / "unit.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "unit.FCStd"))
    api.assign_fit(shaft=face(doc.Pin, 40), fit="g6")
    api.update(doc)
    assert {item.id for item in api.check(doc).findings if item.rule == "unreliable-size"} == {
        "Angle",
        "Distance",
    }
    assert sorted(api.export_dxf(doc.PinPage, tmp_path / "page.dxf")) == ["Angle", "Distance"]
    assert "-0,025" in (tmp_path / "page.dxf").read_text(encoding="utf-8")


@pytest.mark.parametrize("damage", ["[1]", '{"format": 2, "seats": [{"id": 5}]}', '{"seats": 3}'])
def test_damaged_data_is_named(unit, damage):
    unit.assign()
    unit.pin.FitsData = damage
    with pytest.raises(ValueError, match="the fit data of Pin is damaged"):
        api.update(unit.doc)
