import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from scene import *

from fits_core import FitsError, Settings
from freecad_fits import api

NOTE = "Общие допуски по ГОСТ 30893.1: H14, h14, ±IT14/2"


def test_a_fit_reaches_the_assembly_and_both_parts(unit):
    assert not unit.assign().remarks
    assert texts(unit.assembly_page) == ["⌀40H7/g6"]
    assert texts(unit.pin_page) == ["⌀40g6(-0,009|-0,025)"]
    assert texts(unit.bush_page) == ["⌀40H7(+0,025|)"]
    assert finishes(unit.pin_page) == finishes(unit.bush_page) == ["Ra 0,8"]
    assert notes(unit.pin_page) == notes(unit.bush_page) == [NOTE]
    assert not finishes(unit.assembly_page) and not notes(unit.assembly_page)
    made = of_type(unit.pin_page, "Dimension")[0]
    assert (made.OverTolerance.Value, made.UnderTolerance.Value) == pytest.approx((-0.009, -0.025))
    # From the air: on top of the pin, and on the floor of the bore.
    assert (tips(unit.pin_page)[0].imag, tips(unit.bush_page)[0].imag) == pytest.approx((20, -20), abs=0.01)
    assert not any(hasattr(obj, "Proxy") for obj in unit.doc.Objects)


def test_one_undo_takes_it_all_back(unit):
    before, steps = snapshot(unit.doc), unit.doc.UndoCount
    unit.assign()
    after = snapshot(unit.doc)
    assert unit.doc.UndoCount == steps + 1
    unit.doc.undo()
    settle()
    assert snapshot(unit.doc) == before
    unit.doc.redo()
    settle()
    assert snapshot(unit.doc) == after


def test_assigning_again_edits_and_never_doubles(unit):
    unit.assign()
    once = snapshot(unit.doc)
    assert not unit.assign().changes
    assert snapshot(unit.doc) == once
    unit.assign("H9/js6")
    assert snapshot(unit.doc).keys() == once.keys()
    assert texts(unit.pin_page) == ["⌀40js6(±0,008)"]
    assert (texts(unit.bush_page), finishes(unit.bush_page)) == (["⌀40H9(+0,062|)"], ["Ra 1,6"])


def test_an_existing_dimension_is_used_and_restored(unit):
    own = dimension_across(unit.pin_view, 40, "2× ⌀%.2w Ⓔ")
    own.EqualTolerance, own.OverTolerance = True, 0.1
    unit.assign()
    assert texts(unit.pin_page) == ["2× ⌀40g6(-0,009/-0,025) Ⓔ"]
    unit.assign("H7/h6")
    assert texts(unit.pin_page) == ["2× ⌀40h6(-0,016) Ⓔ"]
    assert (own.X.Value, own.Y.Value) == (70, 0)
    api.remove_fit(own)
    assert (own.FormatSpec, own.EqualTolerance, own.OverTolerance.Value) == ("2× ⌀%.2w Ⓔ", True, 0.1)
    assert not finishes(unit.pin_page) and not texts(unit.assembly_page)
    assert texts(unit.bush_page) == ["⌀40H7(+0,025|)"]


@pytest.mark.parametrize(
    ("direction", "scale", "turn"), [(END, 1, 0), (END, 2.5, 0), (SIDE, 0.5, 0), (SIDE, 2, 90), (TOP, 1, 30)]
)
def test_a_dimension_is_made_in_any_view_at_any_scale(direction, scale, turn):
    doc = new_document()
    pin = cylinder(doc, "Pin", 41.5, 7, 60, y=13)
    page = new_page(doc, "Page")
    new_view(page, [pin], direction, scale).Rotation = turn
    api.assign_fit(shaft=face(pin, 41.5), fit="k6")
    (made,) = of_type(page, "Dimension")
    assert made.getRawValue() == pytest.approx(41.5)
    assert shown(made) == "⌀41,5k6(+0,018|+0,002)"
    assert finishes(page) == ["Ra 0,8"] and not overlapping_texts(page)


def test_two_journals_of_one_size_keep_their_own_classes():
    doc = new_document()
    steps = [
        Part.makeCylinder(r, 30, Vector(x, 0, 0), Vector(1, 0, 0)) for r, x in ((15, 0), (22, 30), (15, 60))
    ]
    shaft, page = solid(doc, "Shaft", steps[0].fuse(steps[1:]).removeSplitter()), new_page(doc, "Page")
    new_view(page, [shaft], END, at=(330, 180))
    new_view(page, [shaft], scale=2)
    journals = sorted(
        (f.CenterOfMass.x, n)
        for n, f in enumerate(shaft.Shape.Faces, 1)
        if getattr(f.Surface, "Radius", 0) == 15
    )
    for (_, number), fit in zip(journals, ("k6", "f9"), strict=True):
        api.assign_fit(shaft=(shaft, f"Face{number}"), fit=fit)
    placed = sorted((obj.getLinearPoints()[0].x, shown(obj)) for obj in of_type(page, "Dimension"))
    assert [text for _, text in placed] == ["⌀30k6(+0,015|+0,002)", "⌀30f9(-0,020|-0,072)"]
    assert finishes(page) == ["Ra 0,4", "Ra 1,6"] and not overlapping_texts(page)


def test_one_face_finds_its_mate_and_a_dimension_its_faces(unit):
    api.assign_fit(shaft=face(unit.pin, 40), fit="H7/k6")
    assert texts(unit.bush_page) == ["⌀40H7(+0,025|)"]
    api.assign_fit(dimension=of_type(unit.bush_page, "Dimension")[0], fit="H8/f7")
    assert texts(unit.assembly_page) == ["⌀40H8/f7"]


def test_wrong_requests_say_why_and_change_nothing(unit):
    other = cylinder(unit.doc, "Other", 20, 200, 220)
    unit.doc.recompute()
    before = snapshot(unit.doc)
    for hole, shaft, fit, words in [
        ((unit.pin, "Face2"), None, "H7", "is a plane"),
        (face(unit.bush, 80), face(unit.pin, 40), "H7/g6", "Both faces are shafts"),
        (face(unit.bush, 40), face(other, 20), "H7/g6", "hole is 40 mm and the shaft 20 mm"),
        (face(unit.pin, 40), face(unit.bush, 40), "H7/g6", "given as the hole"),
        (None, face(other, 20), "t6", "only over 24 mm"),
        (None, face(other, 20), "H7", "is a shaft"),
        ((unit.bush, "Edge1"), None, "H7", "Pick faces"),
        ((unit.bush, "Face99"), None, "H7", "has no face"),
    ]:
        with pytest.raises(FitsError, match=words):
            api.assign_fit(hole, shaft, fit)
    assert snapshot(unit.doc) == before


def test_a_hidden_bore_is_reported_and_written_once_a_section_shows_it():
    doc = new_document()
    bush, page = tube(doc, "Bush", 40, 80, 20, 70), new_page(doc, "Page")
    new_view(page, [bush])
    assert "add a section" in api.assign_fit(hole=face(bush, 40), fit="H7").remarks[0].message
    second = new_page(doc, "Second")
    new_section(second, [bush])
    api.update(doc)
    assert (texts(page), texts(second)) == ([], ["⌀40H7(+0,025|)"])


def test_a_part_in_its_own_file_gets_its_class(tmp_path):
    home = new_document("Home")
    pin, page = cylinder(home, "Pin", 40, 0, 90), new_page(home, "Page")
    new_view(page, [pin])
    home.saveAs(str(tmp_path / "pin.FCStd"))
    doc = new_document("Machine")
    doc.saveAs(str(tmp_path / "machine.FCStd"))
    link, bush = doc.addObject("App::Link", "Link"), tube(doc, "Bush", 40, 80, 220, 270)
    link.LinkedObject, link.Placement = pin, Placement(Vector(200, 0, 0), ALONG_X)
    assembly = new_page(doc, "Page")
    new_section(assembly, [link, bush])
    api.assign_fits({api.find_pairs(doc)[0]: "H7/s6"})
    assert (texts(assembly), texts(page)) == (["⌀40H7/s6"], ["⌀40s6(+0,059|+0,043)"])
    assert '"s6"' in pin.FitsData and "FitsData" not in link.PropertiesList


def test_a_slot_and_its_tongue_take_a_fit():
    doc = new_document()
    block = solid(doc, "Block", Part.makeBox(60, 30, 40).cut(Part.makeBox(12, 30, 15, Vector(24, 0, 25))))
    solid(doc, "Tongue", Part.makeBox(12, 30, 30, Vector(24, 0, 26)))
    page = new_page(doc, "Page")
    new_view(page, [block], scale=2)
    (pair,) = api.find_pairs(doc)
    api.assign_fits({pair: "P9/h9"})
    assert (texts(page), finishes(page)) == (["12P9(-0,018|-0,061)"], ["Ra 1,6"])


def test_typed_and_techdraw_fits_are_adopted():
    doc = new_document()
    pin, page = cylinder(doc, "Pin", 170, 0, 60), new_page(doc, "Page")
    wrong = dimension_across(new_view(page, [pin], scale=0.5), 170, "⌀%.2w n6")
    wrong.EqualTolerance, wrong.OverTolerance, wrong.UnderTolerance = False, 0.056, 0.031
    api.adopt(page)
    assert texts(page) == ["⌀170n6(+0,052|+0,027)"]
    pin.Radius = 20
    doc.recompute()
    settle()
    assert texts(page) == ["⌀40n6(+0,033|+0,017)"]


def test_a_length_takes_a_class_of_its_own(unit):
    typed = dimension_across(unit.pin_view, 40, "100")
    typed.Arbitrary, typed.FormatSpec = True, "100"
    with pytest.raises(FitsError, match="give one class"):
        api.assign_fit(dimension=typed, fit="H7/g6")
    api.assign_fit(dimension=typed, fit="h11")
    assert shown(typed).removeprefix("⌀") == "100h11(|-0,22)"


@pytest.mark.parametrize("schema", range(10))
def test_the_text_is_right_under_every_unit_schema(schema):
    doc = new_document()
    FreeCAD.Units.setSchema(schema)
    pin, page = cylinder(doc, "Pin", 1440, 0, 900), new_page(doc, "Page")
    new_view(page, [pin], scale=0.1)
    FreeCAD.Units.setSchema(schema)
    api.assign_fit(shaft=face(pin, 1440), fit="h7")
    (made,) = of_type(page, "Dimension")
    assert shown(made).replace(" mm ", "") == "⌀1440h7(|-0,125)"
    assert made.Arbitrary == (schema not in (0, 1, 6, 8))
    assert ("mm" in shown(made)) == (schema not in (0, 6, 8))


def test_an_inch_size_is_written_in_inches():
    doc = new_document()
    bush, page = tube(doc, "Bush", 38.1, 80, 0, 50), new_page(doc, "Page")
    new_view(page, [bush], END)
    doc.UnitSystem = 3
    FreeCAD.Units.setSchema(3)
    api.assign_fit(hole=face(bush, 38.1), fit="H7", settings=Settings(style="asme"))
    settle()
    assert texts(page) == ["⌀1.5 H7 (+.0009|-.0000)"]
    assert api.list_dimensions(page)[0]["nominal_mm"] == 38.1


def test_fits_toml_beside_the_file_sets_the_style(unit, tmp_path):
    (tmp_path / "fits.toml").write_text('style = "iso"\nroughness_series = "full"\n')
    unit.doc.saveAs(str(tmp_path / "unit.FCStd"))
    unit.assign()
    assert (texts(unit.bush_page), finishes(unit.bush_page)) == (["⌀40 H7 (+0,025|0)"], ["Ra 1,25"])
    assert notes(unit.bush_page) == ["General tolerances ISO 2768-m"]


def test_a_body_in_a_moved_container_is_found_on_its_page():
    doc = new_document()
    holder, body = doc.addObject("App::Part", "Holder"), doc.addObject("PartDesign::Body", "Body")
    holder.addObject(body)
    tip = body.newObject("PartDesign::AdditiveCylinder", "Rod")
    tip.Radius, tip.Height, tip.Placement = 15, 70, Placement(Vector(5, 5, 5), Rotation(Vector(1, 0, 0), 90))
    holder.Placement, body.Placement = (
        Placement(Vector(90, 0, 7), Rotation(TOP, 90)),
        Placement(Vector(0, 9, 0), Rotation()),
    )
    pages = [new_page(doc, "Page") for _ in range(3)]
    for page, source in zip(pages, (holder, body, tip), strict=True):
        new_view(page, [source], TOP)
    api.assign_fit(shaft=(holder, "Body.Rod.Face1"), fit="h6")
    assert list(map(texts, pages)) == [["⌀30h6(|-0,013)"]] * 3


def test_dimensions_off_the_views_middle_find_their_faces():
    doc = new_document()
    holes = [Part.makeCylinder(5, 10, Vector(20, 0, z), Vector(0, 1, 0)) for z in (15, 65)]
    plate, page = solid(doc, "Plate", Part.makeBox(100, 10, 80).cut(holes)), new_page(doc, "Page")
    view = new_view(page, [plate])
    upper = next(
        n for n, item in enumerate(plate.Shape.Faces, 1) if item.Area < 400 and item.CenterOfMass.z > 60
    )
    api.assign_fit(hole=(plate, f"Face{upper}"), fit="H7")
    (made,) = of_type(page, "Dimension")
    assert shown(made) == "⌀10H7(+0,015|)"
    assert view.getVisibleEdges()[int(made.References2D[0][1][0][4:])].Curve.Center.y == pytest.approx(-25)
    assert abs(tips(page)[0] - (-30 + 25j)) == pytest.approx(5, abs=0.01)
