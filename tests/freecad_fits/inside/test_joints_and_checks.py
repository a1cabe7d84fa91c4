from decimal import Decimal

import FreeCADGui
import make_fcstd
import openpyxl
import Part
import pytest
from scene import *
from test_gui import keep_picture, press_ok, run

from dxf_tools.job import run_dxf_job
from fits_core import Settings
from fits_core.jobs.job import Job
from freecad_fits import api
from freecad_fits.page.views import position
from freecad_fits.sync import follower as following


def rules(doc):
    return {finding.rule for finding in api.check(doc).findings}


def test_the_example_has_bearing_seats_a_keyway_and_a_thread_and_passes(tmp_path):
    doc = make_fcstd.build()
    make_fcstd.annotate(doc)
    assert {"⌀30L0/k6", "⌀62H7/l0", "⌀25H7/k6"} <= set(texts(doc.AssemblyPage))
    assert {"⌀30k6(+0,015|+0,002)", "M20×1,5-6g", "8N9(|-0,036)", "21|-0,2"} <= set(texts(doc.ShaftPage))
    assert not api.check(doc).findings and not api.problems(doc)
    for page in doc.findObjects("TechDraw::DrawPage"):
        assert not overlapping_texts(page)
        api.export_dxf(page, tmp_path / "page.dxf")
        assert not run_dxf_job(Job("check", tmp_path / "page.dxf"), Settings()).checked.findings
    settle()
    before = snapshot(doc)
    doc.saveAs(str(tmp_path / "unit.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    with following.paused():
        doc = FreeCAD.openDocument(str(tmp_path / "unit.FCStd"))
        for page in doc.findObjects("TechDraw::DrawPage"):
            page.ViewObject.doubleClicked()
            wait_for_views()
            area = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea)
            scene = area.currentSubWindow().findChild(QtWidgets.QGraphicsView).scene()
            drawn = [item.scenePos() for item in scene.items()]
            for obj in of_type(page, "Symbol"):
                assert min(abs(complex(at.x(), -at.y()) / 10 - position(obj)) for at in drawn) < 0.01
        assert snapshot(doc) == before


def keyed_hub():
    doc = new_document()
    slot, hub = doc.addObject("Part::Box", "Slot"), doc.addObject("Part::Cut", "Hub")
    slot.Length, slot.Width, slot.Height, slot.Placement.Base = 50, 12, 23.3, Vector(0, -6, 0)
    hub.Base, hub.Tool = tube(doc, "Ring", 40, 90, 0, 50), slot
    page = new_page(doc, "Page")
    new_view(page, [hub], END, 1.5)
    wall = next(n for n, item in enumerate(hub.Shape.Faces, 1) if abs(item.CenterOfMass.y - 6) < 1e-6)
    return doc, page, (hub, f"Face{wall}")


def test_picking_a_keyway_gives_its_width_and_depth():
    doc, page, wall = keyed_hub()
    before = snapshot(doc)
    assert run("Fits_Assign", wall).entry.text() == "JS9"
    press_ok()
    assert texts(page) == ["12JS9(±0,0215)", "43,3+0,2|"] and not rules(doc)
    doc.undo()
    settle()
    assert snapshot(doc) == before and not doc.View.CosmeticVertexes
    doc.redo()
    doc.Slot.Height = 24
    doc.recompute()
    settle()
    api.follow(doc)
    assert "44+0,2|" in texts(page)
    api.remove_fit(wall)
    assert not texts(page)


def test_a_keyway_too_wide_for_its_shaft_is_found():
    doc, _, wall = keyed_hub()
    doc.Slot.Width, doc.Slot.Placement.Base = 16, Vector(0, -8, 0)
    doc.recompute()
    api.assign_fit(hole=wall, fit="key:hub:normal")
    assert "keyway-section" in rules(doc)


def test_the_panel_offers_joints_and_press_fits(unit, tmp_path, monkeypatch):
    form = run("Fits_Assign", face(unit.pin, 40))
    for way, first in (("bearing", "L0/k6"), ("pin", "K7/m6"), ("spline", "D-8×36×40H7/f7×7F8/f7")):
        form.offers.way.setCurrentIndex(form.offers.way.findData(way))
        assert form.entry.text() == first and form.diagram.svg
    form.offers.way.setCurrentIndex(form.offers.way.findData("load"))
    assert (form.offers.load.length.value(), form.offers.load.hub.value()) == (50, 80)
    form.offers.load.torque.setValue(150)
    keep_picture("load-panel", form)
    assert form.spec().hole and "friction 0.12" in form.reason.text()
    monkeypatch.setattr("freecad_fits.gui.fit_panel.ask_for_file", lambda *_: tmp_path / "note.html")
    form.report.click()
    assert "Nmax" in (tmp_path / "note.html").read_text(encoding="utf-8")
    form.entry.setText("D-8x36x40H7/f7x7F8/f7")
    press_ok()
    assert (texts(unit.bush_page), texts(unit.assembly_page)) == (
        ["D-8×36×40H7×7F8"],
        ["D-8×36×40H7/f7×7F8/f7"],
    )
    unit.assign()
    assert texts(unit.pin_page) == ["⌀40g6(-0,009|-0,025)"]


def write(obj, text, upper="", lower=""):
    obj.EqualTolerance, obj.ArbitraryTolerances, obj.Arbitrary = False, bool(upper or lower), "%" not in text
    obj.FormatSpec = text
    if upper or lower:
        obj.FormatSpecOverTolerance, obj.FormatSpecUnderTolerance = upper, lower


@pytest.fixture
def pin_page():
    doc = new_document()
    page = new_page(doc, "Page")
    return doc, page, dimension_across(new_view(page, [cylinder(doc, "Pin", 35, 0, 90)]), 35)


def test_each_rule_fires_on_its_fault_and_not_on_the_right_text(pin_page):
    doc, page, obj = pin_page
    assert rules(doc) == {"general-note-missing"}
    api.set_general_note(page)
    api.set_corner_roughness(page, "Ra 0.4")
    for fault, expected in [
        (("⌀%.2wg6", "-0,009", "-0,025"), set()),
        (("⌀%.2wg6", "-0,009", "-0,02"), {"deviation-mismatch", "deviation-format"}),
        (("⌀%.2wg66",), {"undefined-class"}),
        (("⌀%.2wg6/H7",), {"malformed-fit"}),
        (("⌀%.2wH7", "+0,025", ""), {"wrong-side"}),
        (("⌀%.2w", "-0,025", "-0,009"), {"deviation-order"}),
        (("⌀%.2wк6", "+0,018", "+0,002"), {"lookalike-letters"}),
        (("⌀36",), {"overridden-value"}),
        (("⌀%.2wg6",), {"numbers-required"}),
        (("⌀%.2wzc7", "+0,299", "+0,274"), {"non-preferred"}),
        (("⌀%.2wh4", "", "-0,007"), {"roughness-too-coarse"}),
        (("M%.2w×1,25-6g",), {"thread-invalid"}),
        (("M%.2w×1,5-6H",), {"thread-side"}),
        (("D-8×31×35f7×7f7",), {"spline-invalid"}),
    ]:
        write(obj, *fault)
        assert rules(doc) == expected, fault


def test_rules_on_the_sheet(pin_page):
    doc, page, obj = pin_page
    write(obj, "⌀%.2wg6", "-0,009", "-0,025")
    assert rules(doc) == {"roughness-missing"}
    api.add_roughness(face(doc.Pin, 35), value="Ra 0.41")
    write(dimension_across(doc.View, 35, at=(-80, 0)), "⌀%.2wh6", "", "-0,016")
    note = doc.addObject("TechDraw::DrawViewAnnotation", "Note")
    page.addView(note)
    note.Text, note.X, note.Y = ["Общие допуски по ГОСТ 30893.1: Н14, h12, ±IT14/2"], 320, 70
    assert rules(doc) == {
        "roughness-value",
        "conflicting-callouts",
        "general-note-invalid",
        "lookalike-letters",
    }
    api.fix(doc)
    assert rules(doc) == {"conflicting-callouts", "general-note-invalid"}


def test_a_part_page_that_disagrees_with_the_assembly_page(unit):
    write(dimension_across(of_type(unit.assembly_page, "Part")[0], 40), "⌀%.2wH7/g6")
    write(dimension_across(unit.pin_view, 40), "⌀%.2wk6")
    assert "assembly-mismatch" in rules(unit.doc)


def test_the_check_panel_selects_and_fixes_in_one_undo_step(pin_page):
    doc, _, obj = pin_page
    obj.FormatSpec, obj.OverTolerance = "⌀%.2w js8", 0.0195
    doc.recompute()
    before, steps = snapshot(doc), doc.UndoCount
    form = run("Fits_Check")
    form.list.setCurrentRow(0)
    keep_picture("check-panel", form)
    assert form.current().rule == "deviation-mismatch" and FreeCADGui.Selection.getSelection() == [obj]
    form.fix.click()
    settle()
    assert (shown(obj), doc.UndoCount, rules(doc)) == ("⌀35js8(±0,0195)", steps + 1, set())
    doc.undo()
    assert snapshot(doc) == before


def test_numbers_left_by_an_edit_without_the_addon_are_found(unit):
    unit.assign()
    with following.paused():
        unit.pin.Radius = unit.bush.Tool.Radius = 26.5
        assert "deviation-mismatch" in rules(unit.doc)
        api.fix(unit.doc)
        assert not rules(unit.doc)


def test_the_inspection_sheet(unit, tmp_path):
    unit.assign()
    (made,) = of_type(unit.pin_page, "Dimension")
    api.write_inspection_sheet(unit.pin_page, tmp_path / "sheet.xlsx", {made.Name: 40})
    book = openpyxl.load_workbook(tmp_path / "sheet.xlsx")
    assert [cell.value for cell in book.active[2]][7:11] == [39.975, 39.991, 40, "reworkable"] and len(
        book.sheetnames
    ) == 2


def test_a_chain_takes_real_tolerances_and_writes_allotted_ones_back():
    doc = new_document()
    step = solid(doc, "Step", Part.makeBox(47, 10, 40).cut(Part.makeBox(21, 10, 20, Vector(26, 0, 20))))
    page = new_page(doc, "Page")
    view = new_view(page, [step], scale=2)
    links = []
    for length, level in ((94, -60), (52, 60)):
        edge = next(n for n, item in enumerate(view.getVisibleEdges()) if abs(item.Length - length) < 1e-3)
        links.append(doc.addObject("TechDraw::DrawViewDimension", "Length"))
        links[-1].Type, links[-1].References2D, links[-1].Y = "DistanceX", [(view, f"Edge{edge}")], level
        page.addView(links[-1])
    api.set_general_note(page, general_note="class")
    assert [(link.way, link.deviations[0]) for link in api.chain_links(*links)] == [
        (1, Decimal("0.3")),
        (-1, Decimal("0.2")),
    ]
    form = run("Fits_Chain", *((obj, "") for obj in links))
    assert "20.5 to 21.5" in form.result.text()
    for row in range(2):
        form.table.item(row, 0).setCheckState(QtCore.Qt.Checked)
    keep_picture("chain-panel", form)
    press_ok()
    whole, part = ([value.Value for value in (obj.OverTolerance, obj.UnderTolerance)] for obj in links)
    assert (whole[0] - part[1], whole[1] - part[0]) == pytest.approx((0.2, -0.2)) and "0,2" in "".join(
        texts(page)
    )
