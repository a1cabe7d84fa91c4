"""What the add-on wrote stays true when the page changes, and Check measures it again."""

import Part
import pytest
from bodies import add, new_body, put, rod, step
from oracle import place_of
from scene import *
from shafts import Step, face_of, fused

from freecad_fits import api
from freecad_fits.sync import follower as following

STEPS = (Step("Seat", 30, 40), Step("Collar", 45, 20))
K6 = "⌀30k6(+0,015|+0,002)"
ISO_SHEET = "A3_Landscape_ISO5457_advanced.svg"


@pytest.fixture
def doc():
    """A shaft with the page that Draw parts made for it."""
    made = new_document()
    fused(made, STEPS)
    made.recompute()
    api.assign_fit(shaft=face_of(made.Shaft, STEPS, "Seat"), fit="k6")
    api.draw_parts(made)
    settle()
    return made


def found(doc):
    return {finding.rule: finding.message for finding in api.check(doc).findings}


def turned(*outline):
    corners = [Vector(x, radius, 0) for x, radius in outline]
    return Part.Face(Part.makePolygon([*corners, corners[0]])).revolve(Vector(), END, 360)


def drawn_solid(shape):
    doc = new_document()
    part = solid(doc, "Cone", shape)
    doc.recompute()
    api.assign_fit(shaft=face(part, 20), fit="k6")
    api.draw_parts(doc)
    settle()
    return doc


@pytest.mark.parametrize("angle", [90, 180, 30])
def test_a_turned_view_keeps_the_sign_on_the_diameter(doc, angle):
    put(doc.View, Rotation=angle)
    assert texts(doc.ShaftPage) == ["60", K6, "⌀45"]


def test_a_seat_that_is_also_the_greatest_diameter_stands_once(doc):
    put(doc.Seat, Radius=25)
    assert texts(doc.ShaftPage) == ["60", "⌀45", "⌀50k6(+0,018|+0,002)"]


def test_a_notched_cone_has_its_true_diameter_and_follows_a_crown():
    cone = turned((0, 0), (0, 10), (30, 10), (30, 32), (62, 22), (62, 0))
    for angle in (0, 90, 180, 270):
        notch = Part.makeBox(40, 8, 10, Vector(25, -4, 26))
        cone = cone.cut(notch.rotate(Vector(), END, angle))
    doc = drawn_solid(cone)
    assert "⌀64" in texts(doc.ConePage)
    lines = Part.makePolygon(
        [Vector(x, y, 0) for x, y in ((62, 22), (62, 0), (0, 0), (0, 10), (30, 10), (30, 22))]
    )
    crown = Part.Arc(Vector(30, 22, 0), Vector(46, 25, 0), Vector(62, 22, 0)).toShape()
    put(doc.Cone, Shape=Part.Face(Part.Wire([lines, Part.Wire(crown)])).revolve(Vector(), END, 360))
    assert texts(doc.ConePage) == ["62", "⌀20k6(+0,015|+0,002)", "⌀50"]


def test_the_title_block_follows_the_scale_and_the_name_but_keeps_what_was_typed(doc):
    template = doc.ShaftPage.Template
    put(doc.ShaftPage, Scale=0.5)
    put(doc.Shaft, Label="Axle")
    assert [template.EditableTexts[name] for name in ("Масштаб", "Название")] == ["1:2", "Axle"]
    with step(doc):
        template.setEditFieldContent("Название", "Mine")
        template.setEditFieldContent("Масштаб", "5:1")
    put(doc.Shaft, Label="Spindle")
    assert template.EditableTexts["Название"] == "Mine"
    assert "says 5:1, but the part is drawn at 1:2" in found(doc)["model-mismatch"]


def test_the_corner_symbol_and_the_note_go_to_their_places_on_another_sheet(doc):
    page = doc.ShaftPage
    api.set_corner_roughness(page, "Ra 6.3")
    put(page.Template, Template=str(template_path("ru/Leading/Landscape_A2.svg")))
    corner, note = place_of(doc.GeneralRoughness), place_of(doc.GeneralTolerances)
    # A2 is 594 × 420, and a title block is 185 × 55.
    assert corner.real > 500 and corner.imag > 380
    assert 400 < note.real < 590 and 60 < note.imag < 100
    assert page.Template.EditableTexts["Название"] == "Shaft" and "off-sheet" not in found(doc)


def test_an_iso_sheet_has_the_general_tolerances_in_its_field(doc):
    page = doc.ShaftPage
    put(page.Template, Template=str(next(RESOURCES.rglob(ISO_SHEET))))
    api.set_general_note(page, style="iso")
    assert "ISO 2768-m" in " ".join(page.Template.EditableTexts.values()) and not notes(page)
    assert "general-note-missing" not in found(doc)


def test_what_runs_off_the_paper_is_found(doc):
    assert "off-sheet" not in found(doc)
    put(doc.Collar, Height=120)
    assert "off the paper" in found(doc)["off-sheet"]


def test_a_view_on_another_page_takes_its_annotations_along(unit):
    unit.assign()
    with step(unit.doc):
        new = new_page(unit.doc, "New")
        unit.pin_page.removeView(unit.pin_view)
        new.addView(unit.pin_view)
    unit.resize(55, 55)
    assert (texts(new), finishes(new)) == (["⌀55g6(-0,010|-0,029)"], ["Ra 0,8"])
    assert texts(unit.pin_page) == finishes(unit.pin_page) == []


@pytest.mark.parametrize("drag", [-3, -3 + 14j])
def test_a_dragged_mark_that_its_surface_took_along_comes_back_with_it(doc, drag):
    mark = doc.Roughness
    put(mark, X=mark.X.Value + drag.real, Y=mark.Y.Value + drag.imag)
    before = place_of(mark), tips(doc.ShaftPage)[0]
    put(doc.Collar, Height=80)
    assert abs(tips(doc.ShaftPage)[0] - before[1]) > 5
    doc.undo()
    doc.recompute()
    settle()
    assert (place_of(mark), tips(doc.ShaftPage)[0]) == pytest.approx(before, abs=0.01)


def test_a_dragged_table_survives_a_passing_flag(unit):
    unit.assign()
    api.set_fits_table(unit.assembly_page)
    put(unit.doc.TableOfFits, X=90, Y=60)
    at = place_of(unit.doc.TableOfFits)
    unit.resize(pin=45)
    assert "??" in finishes(unit.assembly_page)
    unit.resize(bore=45)
    assert "??" not in finishes(unit.assembly_page) and abs(place_of(unit.doc.TableOfFits) - at) < 0.01


def keyed_shaft():
    doc = new_document()
    slot = Part.makeBox(20, 8, 10, Vector(10, -4, 11))
    part = solid(doc, "Shaft", turned((0, 0), (0, 15), (60, 15), (60, 0)).cut(slot))
    doc.recompute()
    faces = enumerate(part.Shape.Faces, 1)
    walls = [(part, f"Face{n}") for n, item in faces if abs(abs(item.CenterOfMass.y) - 4) < 1e-6]
    api.assign_fit(hole=walls, fit="N9")
    api.draw_parts(doc)
    settle()
    return doc


def test_a_keyways_depth_is_flagged_while_a_flat_lies_opposite():
    doc = keyed_shaft()
    whole = doc.Shaft.Shape.copy()
    put(doc.Shaft, Shape=whole.cut(Part.makeBox(60, 40, 10, Vector(0, -20, -23))))
    assert any("opposite the keyway" in problem.message for problem in api.problems(doc))
    put(doc.Shaft, Shape=whole)
    assert "26|-0,2" in texts(doc.ShaftPage)


def test_a_keyways_sizes_do_not_pass_to_another_that_comes_into_the_cutting_plane():
    doc = new_document()
    body = new_body(doc, "Shaft")
    rod(body, "Blank", 30, 0, 100)
    deep, shallow = (
        add(body, "SubtractiveBox", "Keyway", Length=20, Width=8, Placement=Placement(corner, Rotation()))
        for corner in (Vector(40, -4, 11), Vector(75, -4, 12))
    )
    walls = [
        (body, f"Face{number}")
        for number, item in enumerate(body.Shape.Faces, 1)
        if abs(item.CenterOfMass.x - 50) + abs(abs(item.CenterOfMass.y) - 4) < 0.01
    ]
    api.assign_fit(hole=walls, fit="N9")
    api.draw_parts(doc)
    assert not api.problems(doc)
    # Behind the plane, for whichever way the section looks.
    way = doc.Section.Direction.x
    with step(doc):
        deep.Placement.Base.x, shallow.Placement.Base.x = 40 - 35 * way, 40
    assert [text for text in texts(doc.ShaftPage) if "-0," in text] == ["?? 26|-0,2", "?? 8N9(|-0,036)"]


def test_a_keyways_depth_follows_it_round_the_shaft():
    doc = keyed_shaft()
    put(doc.Shaft, Shape=doc.Shaft.Shape.transformed(Rotation(END, 180).toMatrix(), True))
    assert "26|-0,2" in texts(doc.ShaftPage)


def test_a_sections_heading_follows_it_and_goes_with_it_by_name():
    doc = keyed_shaft()
    heading, section = doc.Heading, doc.Section
    put(section, SectionSymbol="Б")
    assert heading.Text == ["Б-Б"]
    with step(doc):
        doc.removeObject(section.Name)
    assert ("removed", "Heading") in [(change.kind, change.id) for change in api.update(doc).changes]


@pytest.mark.parametrize(
    "typed", [{"OverTolerance": 0.1, "ArbitraryTolerances": False}, {"FormatSpec": "⌀%.2wH7"}]
)
def test_a_tolerance_that_the_seat_cannot_take_is_put_back_and_said(doc, typed):
    with following.paused():
        for name, value in typed.items():
            setattr(doc.Fit, name, value)
        report = api.follow(doc)
    assert shown(doc.Fit) == K6 and "keeps k6" in report.remarks[0].message


def test_deviations_typed_over_a_class_of_the_dimensions_own_stay(doc):
    length = next(obj for obj in of_type(doc.ShaftPage, "Dimension") if shown(obj) == "60")
    put(length, FormatSpec="%.2w h12")
    assert "h12" in shown(length) and "-0,3" in shown(length)
    put(length, FormatSpec="%.2w", EqualTolerance=True, OverTolerance=0.2)
    assert shown(length).replace(" ", "") == "60±0,2"


def test_the_envelope_sign_is_taken_with_the_class(doc):
    api.assign_fit(shaft=face(doc.Shaft, 30), fit="k6 Ⓔ")
    put(doc.Seat, Radius=16)
    assert shown(doc.Fit).replace(" ", "") == "⌀32k6(+0,018/+0,002)Ⓔ"


@pytest.mark.parametrize("is_macro", [False, True])
def test_an_edit_that_comes_while_the_view_is_computed_is_drawn_too(doc, is_macro):
    for radius, length in ((16, 20), (17.5, 25)):
        doc.Seat.Radius, doc.Collar.Height = radius, length
        doc.recompute()
    api.follow(doc) if is_macro else settle()
    assert texts(doc.ShaftPage) == ["65", "⌀35k6(+0,018|+0,002)", "⌀45"]


def test_check_measures_again_what_was_not_followed(doc):
    api.add_frame(face(doc.Shaft, 30), "cylindricity degree 6")
    with without_the_addon():
        put(doc.Seat, Radius=26)
        findings = [(item.rule, item.message) for item in api.check(doc).findings]
    assert any(rule == "unreliable-size" for rule, _ in findings)
    mismatches = " ".join(message for rule, message in findings if rule == "model-mismatch")
    assert (
        "the model has Ra 0,8" in mismatches and "cylindricity" in mismatches and "out of date" in mismatches
    )


def test_check_finds_a_part_that_has_kept_its_shape_since_a_feature_failed(doc):
    put(doc.Seat, Radius=0)
    assert texts(doc.ShaftPage)[1] == K6
    assert "Seat has an error, so the page shows Shaft as it was" in found(doc)["model-mismatch"]
    put(doc.Seat, Radius=15)
    assert not found(doc)


def test_check_finds_a_typed_class_or_sign_that_the_model_contradicts(doc):
    dimension_across(doc.View, 30, "⌀%.2w g6")
    assert "has the class k6 in the model" in found(doc)["model-mismatch"]


def test_a_mark_gives_way_to_dimensions_that_are_put_across_it(doc):
    for _ in range(3):
        (tip,) = tips(doc.ShaftPage)
        # Its text stands to the right of its tip.
        dimension_across(doc.View, 30, at=(tip.real + 9, 60))
        (new,) = tips(doc.ShaftPage)
        assert not new.real < tip.real + 9 < new.real + 15 or new.imag != pytest.approx(tip.imag)
