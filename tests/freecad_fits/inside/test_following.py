import FreeCAD
import pytest
from oracle import is_painted_truly, painted_items
from scene import *

from freecad_fits import api


def test_numbers_and_symbols_follow_a_resize(unit):
    unit.assign("H8/g6")
    names = snapshot(unit.doc).keys()
    unit.resize(52, 52)
    assert texts(unit.assembly_page) == ["⌀52H8/g6"]
    assert texts(unit.pin_page) == ["⌀52g6(-0,010|-0,029)"]
    assert texts(unit.bush_page) == ["⌀52H8(+0,046|)"]
    assert tips(unit.pin_page)[0].imag == pytest.approx(26, abs=0.01)
    unit.resize(10, 10)
    assert (finishes(unit.pin_page), finishes(unit.bush_page)) == (["Ra 0,4"], ["Ra 0,8"])
    assert snapshot(unit.doc).keys() == names and not api.problems(unit.doc)


def test_undo_and_redo_of_a_resize_stay_one_step(unit):
    unit.assign()
    steps = unit.doc.UndoCount
    unit.resize(52, 52)
    assert unit.doc.UndoCount == steps + 1
    for move, text, redos in (
        (unit.doc.undo, "⌀40g6(-0,009|-0,025)", 1),
        (unit.doc.redo, "⌀52g6(-0,010|-0,029)", 0),
    ):
        move()
        unit.doc.recompute()
        settle()
        assert (texts(unit.pin_page), unit.doc.RedoCount) == ([text], redos)


def reopened(doc, path):
    doc.saveAs(str(path))
    FreeCAD.closeDocument(doc.Name)
    settle()
    return FreeCAD.openDocument(str(path))


def test_a_file_edited_without_the_addon_is_put_right_when_opened(unit, tmp_path):
    unit.assign()
    with without_the_addon():
        unit.resize(52, 52)
        assert texts(unit.pin_page) == ["⌀52g6(-0,009|-0,025)"]
        unit.doc.saveAs(str(tmp_path / "unit.FCStd"))
        FreeCAD.closeDocument(unit.doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "unit.FCStd"))
    settle()
    assert texts(doc.PinPage) == ["⌀52g6(-0,010|-0,029)"]


def test_opening_an_up_to_date_file_changes_nothing_whatever_the_preferences(unit, tmp_path):
    unit.assign()
    api.set_fits_table(unit.pin_page)
    api.set_corner_roughness(unit.pin_page, "Ra 6.3")
    api.add_roughness(face(unit.pin, 40), end_faces=True)
    settle()
    before = snapshot(unit.doc)
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Fits").SetString("style", "asme")
    doc = reopened(unit.doc, tmp_path / "unit.FCStd")
    settle()
    assert snapshot(doc) == before and not doc.UndoCount
    assert not api.follow(doc).changes


@pytest.mark.parametrize(
    ("name", "value", "away"), [("X", 200, 20j), ("Scale", 2, 40j), ("Rotation", 90, -20)]
)
def test_symbols_stay_on_their_surface_when_the_view_changes(unit, name, value, away):
    unit.assign()
    setattr(unit.pin_view, name, value)
    unit.doc.recompute()
    settle()
    assert (tips(unit.pin_page)[0] / away).real == pytest.approx(1, abs=0.001)
    assert texts(unit.pin_page) == ["⌀40g6(-0,009|-0,025)"] and not overlapping_texts(unit.pin_page)


def test_sides_that_no_longer_match_are_flagged_until_they_do(unit):
    unit.assign()
    unit.resize(pin=38)
    assert all(
        text.startswith("??")
        for page in (unit.assembly_page, unit.pin_page, unit.bush_page)
        for text in texts(page)
    )
    assert len(api.problems(unit.doc)) == 3 and "38 mm" in api.problems(unit.doc)[0].message
    assert of_type(unit.pin_page, "Dimension")[0].ViewObject.Color[0] > 0.8
    unit.resize(bore=38)
    assert texts(unit.assembly_page) == ["⌀38H7/g6"] and not api.problems(unit.doc)
    assert of_type(unit.pin_page, "Dimension")[0].ViewObject.Color[0] == 0


def test_a_class_that_is_no_longer_defined_loses_its_numbers(unit):
    unit.assign("H7/t6")
    api.set_fits_table(unit.pin_page)
    unit.resize(20, 20)
    assert texts(unit.pin_page) == ["?? ⌀20t6"]
    # The mark, and the two deviations in the table's row.
    assert [text for text in finishes(unit.pin_page) if text.isascii()] == ["??", "??", "??", "t6"]
    assert "t6 is defined only over 24 mm" in {item.message for item in api.problems(unit.doc)}


def test_a_lost_face_is_flagged_and_can_be_removed(unit):
    unit.assign()
    unit.doc.BushBore.Placement.Base.x = 500
    unit.doc.recompute()
    settle()
    (flagged,) = of_type(unit.bush_page, "Dimension")
    assert (shown(flagged), flagged.OverTolerance.Value) == ("?? ⌀40H7(+0,025|)", 0)
    assert finishes(unit.bush_page) == ["??"]
    assert any("is gone" in item.message for item in api.problems(unit.doc))
    api.remove_fit(flagged)
    assert not api.problems(unit.doc) and not finishes(unit.bush_page)


def test_a_dimension_returns_to_its_face_when_edges_are_renumbered():
    doc = new_document()
    body = doc.addObject("PartDesign::Body", "Body")

    def step(radius, start, length):
        feature = body.newObject("PartDesign::AdditiveCylinder", "Step")
        feature.Radius, feature.Height, feature.Placement = (
            radius,
            length,
            Placement(Vector(start, 0, 0), ALONG_X),
        )

    step(20, 0, 50)
    page = new_page(doc, "Page")
    new_view(page, [body])
    api.assign_fit(shaft=face(body, 40), fit="g6")
    step(30, -20, 20)
    step(12, 50, 25)
    doc.recompute()
    settle()
    assert texts(page) == ["⌀40g6(-0,009|-0,025)"] and tips(page)[0].imag == pytest.approx(20, abs=0.01)


def test_the_users_own_edits_survive(unit):
    unit.assign()
    (made,), (mark,) = of_type(unit.pin_page, "Dimension"), of_type(unit.pin_page, "Symbol")
    made.FormatSpec, made.X, made.Y, mark.Roughness = "2× " + made.FormatSpec + " Ⓔ", 80, 5, "Ra 0,2"
    unit.doc.removeObject(of_type(unit.bush_page, "Symbol")[0].Name)
    unit.resize(52, 52)
    assert (shown(made), made.X.Value, made.Y.Value) == ("2× ⌀52g6(-0,010/-0,029) Ⓔ", 80, 5)
    assert (finishes(unit.pin_page), finishes(unit.bush_page)) == (["Ra 0,2"], [])


def test_a_retyped_class_gets_its_numbers_everywhere(unit):
    unit.assign()
    (made,) = of_type(unit.pin_page, "Dimension")
    made.FormatSpec = made.FormatSpec.replace("g6", "f7")
    unit.doc.recompute()
    settle()
    assert (texts(unit.pin_page), texts(unit.assembly_page)) == (["⌀40f7(-0,025|-0,050)"], ["⌀40H7/f7"])


def test_a_symbol_follows_when_its_dimension_is_deleted(unit):
    unit.assign()
    unit.doc.removeObject(of_type(unit.pin_page, "Dimension")[0].Name)
    unit.resize(10, 10)
    assert finishes(unit.pin_page) == ["Ra 0,4"] and abs(tips(unit.pin_page)[0].imag) == pytest.approx(
        5, abs=0.01
    )


def test_a_later_format_is_refused_by_name(unit):
    unit.assign()
    unit.pin.FitsData = '{"format": 99}'
    with pytest.raises(ValueError, match="later release"):
        api.update(unit.doc)


def test_techdraw_does_not_snap_a_symbol_off_its_surface(unit, tmp_path):
    """A symbol in the middle of a long view lies within the reach of TechDraw's own snapping."""
    unit.pin.Height, unit.pin.Radius = 300, 2
    unit.doc.recompute()
    api.assign_fit(shaft=face(unit.pin, 4), fit="h9")
    doc = reopened(unit.doc, tmp_path / "unit.FCStd")
    doc.PinPage.ViewObject.doubleClicked()
    settle()
    assert tips(doc.PinPage)[0].imag == pytest.approx(2, abs=0.01)


@pytest.mark.parametrize("at", [(103, 180), (107, 180), (150, 73)])
def test_a_new_symbol_is_not_snapped_on_its_way_from_the_pages_centre_to_its_view(at):
    doc = new_document()
    pin, page = cylinder(doc, "Pin", 40, 0, 90), new_page(doc, "Page")
    new_view(page, [pin], at=at)
    page.ViewObject.doubleClicked()
    api.assign_fit(shaft=face(pin, 40), fit="h9")
    settle()
    assert is_painted_truly(doc.Roughness, painted_items())
