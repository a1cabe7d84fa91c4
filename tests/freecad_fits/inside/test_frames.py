"""Tolerance frames and datums on pages."""

import random
import re

import FreeCAD
import FreeCADGui
import make_fcstd
import pytest
from scene import *
from walking import seeds

from dxf_tools.io.load import open_dxf
from dxf_tools.read.drawing import read_drawing
from fits_core import FitsError
from fits_core.gdt import listing
from freecad_fits import api
from freecad_fits.gui.frame_panels import DatumPanel, FramePanel, ProposalPanel
from freecad_fits.gui.widgets.controls import choose

RULES = ("datum-", "frame-", "form-exceeds-size", "bearing-form-missing")
# GOST 24643, degree 6, by diameter.
CYLINDRICITY = {25: "0,006", 35: "0,008", 45: "0,008", 55: "0,01"}


class Shaft:
    """Two journals and a collar, on a page of their own."""

    def __init__(self):
        doc = self.doc = new_document()
        steps = (("Left", 35, 0, 40), ("Collar", 60, 40, 70), ("Right", 30, 70, 110))
        self.part = doc.addObject("Part::MultiFuse", "Shaft")
        self.part.Shapes = [cylinder(doc, *step) for step in steps]
        self.page = new_page(doc, "Page")
        self.view = new_view(self.page, [self.part])

    def fit(self):
        for size in (35, 30):
            api.assign_fit(shaft=face(self.part, size), fit="L0/k6")
        return self

    def edit(self, obj, **values):
        self.doc.openTransaction("Edit")
        for name, value in values.items():
            setattr(obj, name, value)
        self.doc.recompute()
        self.doc.commitTransaction()
        settle()


@pytest.fixture
def shaft():
    return Shaft()


def words(obj):
    return " ".join(re.findall(r">([^<]+)</text>", obj.Symbol))


def tip(obj):
    """Where the arrow or the triangle touches, from the SVG and the object's place, relative to its view."""
    width, height = map(float, re.search(r'viewBox="0 0 (\S+) (\S+)"', obj.Symbol).groups())
    heads = [points.split() for points in re.findall(r'<polygon points="([^"]*)"', obj.Symbol)]
    leaders = [points.split()[0] for points in re.findall(r'<polyline points="([^"]*)"', obj.Symbol)]
    is_datum = obj.Name.startswith("Datum")
    start = (
        leaders[1]
        if is_datum
        else next(point for point in reversed(leaders) if point in (h[0] for h in heads))
    )
    x, y = map(float, start.split(","))
    return complex(obj.X.Value + x - width / 2, obj.Y.Value - y + height / 2)


def said(page):
    sizes = {item["id"]: item["nominal_mm"] for item in api.list_dimensions(page)}
    items = [(item["text"], item) for item in api.list_frames(page)]
    items += [(item["letter"], item) for item in api.list_datums(page)]
    return sorted((text, sizes.get(item["dimension"], 0), item["target"] or "") for text, item in items)


def findings(doc):
    return sorted(item.rule for item in api.check(doc).findings if item.rule.startswith(RULES))


def crossed(page):
    sheet = Page(page).sheet
    return [
        (item.id, stroke.owner)
        for item in (*sheet.geometric.frames, *sheet.geometric.datums)
        for stroke in sheet.space.contents.strokes
        if stroke.owner != item.id.partition(".")[0] and item.box.grown(-0.05).is_crossed_by(*stroke[:2])
    ]


def is_at_rest(doc):
    before = snapshot(doc)
    return not api.follow(doc).changes and snapshot(doc) == before


def test_a_frame_takes_a_new_value_and_place_with_the_size_and_is_one_undo_step(shaft):
    doc, steps = shaft.doc, shaft.doc.UndoCount
    api.add_frame(face(shaft.part, 35), "cylindricity degree 6")
    settle()
    assert (doc.UndoCount, doc.Frame.TypeId, words(doc.Frame)) == (
        steps + 1,
        "TechDraw::DrawViewSymbol",
        "0,008",
    )
    assert abs(tip(doc.Frame).imag) == pytest.approx(17.5, abs=0.15)
    shaft.edit(doc.Left, Radius=27.5)
    assert (words(doc.Frame), abs(tip(doc.Frame).imag)) == ("0,01", pytest.approx(27.5, abs=0.15))
    shaft.edit(shaft.view, Scale=2, X=170)
    assert abs(tip(doc.Frame).imag) == pytest.approx(55, abs=0.3) and is_at_rest(doc)
    for _ in range(3):
        doc.undo()
        doc.recompute()
        settle()
    assert doc.getObject("Frame") is None


def test_an_axis_s_frame_moves_with_its_dimension_and_a_surface_s_keeps_clear(shaft):
    doc, dimension = shaft.doc, dimension_across(shaft.view, 35, at=(-75, 0))
    api.add_datum(face(shaft.part, 30))
    api.add_frame(dimension, "coaxiality ⌀0.02(M) А")
    api.add_frame(dimension, "roundness 0.004")
    api.add_frame(dimension, "straightness 0.006")
    assert said(shaft.page) == [
        ("coaxiality ⌀0.02Ⓜ А", 35, "axis"),
        ("roundness 0.004", 35, "surface"),
        ("straightness 0.006", 35, "surface"),
        ("А", 0, ""),
    ]
    before = tip(doc.Frame)
    shaft.edit(dimension, X=-90)
    assert tip(doc.Frame) - before == pytest.approx(-15, abs=0.01)
    shaft.edit(dimension, X=dimension.X.Value + (tip(doc.Frame001) - tip(doc.Frame)).real)
    assert abs((tip(doc.Frame001) - tip(doc.Frame)).real) > 2.5
    assert not crossed(shaft.page) and is_at_rest(doc)


def test_a_dragged_frame_keeps_its_arrow_on_the_surface(shaft):
    api.add_frame(face(shaft.part, 35), "roundness 0.004")
    frame = shaft.doc.Frame
    before, box = tip(frame), Page(shaft.page).sheet.geometric.frames[0].box
    way = 1 if before.imag > 0 else -1
    shaft.edit(frame, X=frame.X.Value - 25, Y=frame.Y.Value + way * 20)
    assert tip(frame).imag == pytest.approx(before.imag, abs=0.01) and is_at_rest(shaft.doc)
    assert Page(shaft.page).sheet.geometric.frames[0].box.centre - box.centre == pytest.approx(
        -25 + way * 20j, abs=0.01
    )
    shaft.doc.undo()
    settle()
    assert tip(frame) == pytest.approx(before, abs=0.01)


def test_a_lost_face_or_datum_flags_the_frames_and_a_new_letter_reaches_them(shaft):
    doc = shaft.doc
    api.add_datum(face(shaft.part, 30))
    api.add_frame(face(shaft.part, 35), "runout 0,02 А")
    shaft.edit(doc.Datum, Letter="К")
    assert (words(doc.Frame), api.problems(doc)) == ("0,02 К", [])
    shaft.edit(shaft.part, Shapes=[doc.Left, doc.Collar])
    assert (words(doc.Datum), words(doc.Frame)) == ("??", "?? К")
    assert {item.id for item in api.problems(doc)} == {"Datum", "Frame"} and findings(doc) == ["frame-broken"]
    doc.undo()
    doc.recompute()
    settle()
    assert (words(doc.Frame), api.problems(doc)) == ("0,02 К", [])
    doc.removeObject("Datum")
    assert "К" in api.problems(doc)[0].message and findings(doc) == ["datum-undefined"]
    shaft.edit(doc.Frame, Tolerance="<wobble>")
    assert "is no frame" in api.problems(doc)[0].message


def test_a_frame_that_has_lost_both_its_surface_and_its_datum_gets_both_findings(shaft):
    doc = shaft.doc
    api.add_datum(face(shaft.part, 35))
    api.add_frame(face(shaft.part, 30), "runout 0,02 А")
    doc.removeObject("Datum")
    shaft.edit(shaft.part, Shapes=[doc.Left, doc.Collar])
    assert sorted(findings(doc)) == ["datum-undefined", "frame-broken"]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda s: api.add_frame(face(s.part, 35), "runout 0.02"), "needs a datum"),
        (lambda s: api.add_frame(face(s.part, 35), "cylindricity level A"), "class"),
        (lambda s: api.add_frame(face(s.part, 60), "runout 0.1 А", "shoulder"), "shows no shoulder"),
        (lambda s: api.add_frame(s.part, "flatness 0.1"), "Pick a face"),
        (lambda s: api.add_datum(face(s.part, 35), "A"), "another datum"),
    ],
)
def test_a_refusal_changes_nothing(shaft, call, cause):
    api.add_datum(face(shaft.part, 30))
    before = snapshot(shaft.doc)
    with pytest.raises(FitsError, match=cause):
        call(shaft)
    assert snapshot(shaft.doc) == before


def test_journals_are_proposed_their_frames_which_go_with_the_fit_and_reach_the_export(shaft, tmp_path):
    doc = shaft.fit().doc
    assert said(shaft.page) == []
    steps = doc.UndoCount
    assert not api.add_proposed(doc).remarks and doc.UndoCount == steps + 1
    expected = [
        ("circular runout 0.021 АБ", 30, "shoulder"),
        ("circular runout 0.025 АБ", 35, "shoulder"),
        ("cylindricity 0.0035", 30, "surface"),
        ("cylindricity 0.004", 35, "surface"),
        ("А", 35, "axis"),
        ("Б", 30, "axis"),
    ]
    assert (said(shaft.page), findings(doc), crossed(shaft.page)) == (expected, [], [])
    assert not api.add_proposed(doc).changes and is_at_rest(doc)
    api.export_dxf(shaft.page, tmp_path / "a.dxf")
    drawing = read_drawing(open_dxf(tmp_path / "a.dxf"))
    assert len(drawing.file.doc.modelspace().query("TOLERANCE")) == 4
    exported = [(item["text"], item["target"]) for item in listing.list_frames(drawing.sheets[0])]
    assert sorted(exported) == [(text, target) for text, _, target in expected[:4]]
    api.remove_fit(
        face(shaft.part, 35),
    )
    api.remove_fit(face(shaft.part, 30))
    assert said(shaft.page) == []


def test_with_the_setting_frames_come_with_the_fits(shaft):
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Fits").SetBool("geometric", True)
    shaft.fit()
    assert [text for text, _, target in said(shaft.page) if target == "shoulder"] == [
        "circular runout 0.021 АБ",
        "circular runout 0.025 АБ",
    ]


def test_balloons_are_read_as_frames_and_datums(shaft):
    api.assign_fit(shaft=face(shaft.part, 35), fit="k6")
    for text, at in (("⌭|0,05", -25), ("↗|0.02|B", -45), ("A", -19), ("7", -50)):
        balloon = shaft.doc.addObject("TechDraw::DrawViewBalloon", "Balloon")
        balloon.SourceView, balloon.Text, balloon.BubbleShape = shaft.view, text, "Rectangle"
        balloon.EndType = next(
            name for name in balloon.getEnumerationsOfProperty("EndType") if "riangle" in name
        )
        shaft.page.addView(balloon)
        balloon.OriginX, balloon.OriginY, balloon.X, balloon.Y = at, -17.5, at + 5, 2 * at
    shaft.doc.recompute()
    assert said(shaft.page) == [
        ("A", 35, "surface"),
        ("circular runout 0.02 B", 35, "surface"),
        ("cylindricity 0.05", 35, "surface"),
    ]
    assert findings(shaft.doc) == ["datum-undefined", "form-exceeds-size"]


def test_the_panels_add_and_change(shaft):
    doc = shaft.fit().doc
    panel = DatumPanel([face(shaft.part, 30)])
    assert panel.form.letter.text() == "А" and panel.accept()
    panel = FramePanel([face(shaft.part, 60)])
    choose(panel.form.characteristic, "circular runout")
    assert panel.accept() and words(doc.Frame) == "0,04 А"
    panel = FramePanel([(doc.Frame, "")])
    panel.form.value.setEditText("0,03")
    assert panel.accept() and words(doc.Frame) == "0,03 А"
    panel = ProposalPanel(doc)
    panel.form.text.setText("К")
    assert panel.accept() and ("circular runout 0.025 КА", 35, "shoulder") in said(shaft.page)
    assert {"Fits_Frame", "Fits_Datum", "Fits_Propose"} <= set(FreeCADGui.listCommands())


def test_the_example_shaft_and_housing_get_a_handbook_s_frames():
    doc = make_fcstd.build()
    make_fcstd.annotate(doc)
    assert not api.add_proposed(doc).remarks
    kinds = {
        (text.rpartition(" 0")[0].partition(" T")[0] or "datum", size, target)
        for text, size, target in said(doc.ShaftPage)
    }
    assert kinds >= {("datum", 30, "axis"), ("datum", 40, "axis"), ("circular runout", 25, "surface")}
    assert kinds >= {
        ("cylindricity", 30, "surface"),
        ("circular runout", 30, "shoulder"),
        ("parallelism", 8, "axis"),
    }
    assert {("cylindricity 0.0075", 62, "surface"), ("coaxiality ⌀0.012 АБ", 62, "axis")} <= set(
        said(doc.HousingPage)
    )
    assert not (findings(doc) or crossed(doc.ShaftPage) or crossed(doc.HousingPage) or said(doc.AssemblyPage))


@pytest.mark.parametrize("seed", seeds(1))
def test_after_every_edit_each_frame_is_true_and_on_its_surface(shaft, seed, tmp_path):
    chance = random.Random(seed)
    shaft.fit()
    api.add_datum(face(shaft.part, 30))
    api.add_frame(face(shaft.part, 35), "cylindricity degree 6")
    api.add_frame(face(shaft.part, 35), "coaxiality ⌀0.02 А")
    shaft.doc.clearUndos()

    def reopen():
        shaft.doc.saveAs(str(tmp_path / "shaft.FCStd"))
        FreeCAD.closeDocument(shaft.doc.Name)
        shaft.doc = FreeCAD.openDocument(str(tmp_path / "shaft.FCStd"))
        shaft.doc.UndoMode = 1

    def nudge(obj):
        shaft.edit(obj, X=obj.X.Value + chance.uniform(-12, 12))

    moves = {
        "resize": lambda: shaft.edit(shaft.doc.Left, Radius=chance.choice(list(CYLINDRICITY)) / 2),
        "scale": lambda: shaft.edit(shaft.doc.View, Scale=chance.choice([0.8, 1, 1.5])),
        "move": lambda: nudge(shaft.doc.View),
        "slide": lambda: nudge(chance.choice(of_type(shaft.doc.Page, "Dimension"))),
        "drag": lambda: nudge(chance.choice([shaft.doc.Frame, shaft.doc.Frame001, shaft.doc.Datum])),
        "undo": lambda: shaft.doc.undo(),
        "redo": lambda: shaft.doc.redo(),
        "update": lambda: api.update(shaft.doc),
        "reopen": reopen,
    }
    done = []
    for name in (*chance.sample(list(moves), len(moves)), *chance.choices(list(moves), k=4)):
        done.append(name)
        moves[name]()
        doc = shaft.doc
        doc.recompute()
        settle()
        size, scale = 2 * doc.Left.Radius.Value, doc.View.Scale
        assert [words(obj) for obj in (doc.Frame, doc.Frame001, doc.Datum)] == [
            CYLINDRICITY[size],
            "0,02 А",
            "А",
        ], done
        levels = [abs(tip(obj).imag) * 2 / scale for obj in (doc.Frame, doc.Frame001, doc.Datum)]
        assert levels == pytest.approx([size, size, 30], abs=0.3), done
        assert ("coaxiality ⌀0.02 А", size, "axis") in said(doc.Page) and is_at_rest(doc), done


def test_planes_cones_circles_and_bores_take_frames(unit):
    doc = unit.doc
    end = next(
        f"Face{n}" for n, item in enumerate(unit.bush.Shape.Faces, 1) if isinstance(item.Surface, Part.Plane)
    )
    api.add_datum(face(unit.bush, 40), "Б")
    api.add_frame((unit.bush, end), "runout degree 7 Б")
    cone = solid(doc, "Cone", Part.makeCone(20, 10, 60, Vector(), Vector(1, 0, 0)))
    view = new_view(new_page(doc, "ConePage"), [cone])
    slant = next(
        n for n, edge in enumerate(view.getVisibleEdges()) if edge.Length == pytest.approx(60.83, abs=0.1)
    )
    api.add_frame((view, f"Edge{slant}"), "straightness degree 7")
    circle = new_view(new_page(doc, "EndPage"), [unit.pin], END)
    api.add_frame((circle, "Edge0"), "position ⌀0.1")
    # GOST 24643 at a face of 80 mm, and at a length of 61 mm.
    assert [words(obj) for obj in (doc.Frame, doc.Frame001, doc.Frame002)] == ["0,02 Б", "0,01", "0,1"]
    assert (
        abs(tip(doc.Frame).real) == pytest.approx(25, abs=0.15) and not api.problems(doc) and is_at_rest(doc)
    )


def test_a_frame_turns_to_inches_with_its_page_and_back_without_loss(shaft):
    api.add_frame(face(shaft.part, 35), "roundness 0.004; straightness 0.05/100")
    frame = shaft.doc.Frame
    FreeCAD.Units.setSchema(3)
    api.follow(shaft.doc)
    # 0.004 mm is 0.00015748 in, and 100 mm is 3.9370078 in.
    assert (words(frame), frame.Tolerance[:18]) == ("0.000157 0.001968/3.937007", "roundness 0.000157")
    assert 0.00398 < api.list_frames(shaft.page)[0]["value_mm"] <= 0.004
    FreeCAD.Units.setSchema(0)
    api.follow(shaft.doc)
    assert words(frame) == "0,004 0,05/100"
    FreeCAD.Units.setSchema(3)
    api.follow(shaft.doc)
    shaft.edit(frame, Tolerance="roundness 0.001")
    FreeCAD.Units.setSchema(0)
    api.follow(shaft.doc)
    assert words(frame) == "0,0254"


def test_a_form_that_the_surface_does_not_have_is_refused(unit):
    end = next(f"Face{n}" for n, item in enumerate(unit.bush.Shape.Faces, 1) if item.Surface.isPlanar())
    for pick, text in ((face(unit.bush, 40), "flatness 0.01"), ((unit.bush, end), "roundness 0.01")):
        with pytest.raises(FitsError, match="takes no"):
            api.add_frame(pick, text)
    assert not unit.doc.getObject("Frame")
