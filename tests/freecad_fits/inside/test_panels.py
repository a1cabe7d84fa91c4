"""What the panels say: after the work, in each style, and once their subject has gone."""

import sys

import FreeCAD
import FreeCADGui
import make_gearbox
import pytest
from PySide import QtGui, QtWidgets
from scene import *
from test_cancelling import linked_unit
from test_gui import WINDOW, keep_picture, messages, open_form, press_ok, run

from fits_core.drafting.annotate import Change, Report
from fits_core.drafting.edits import Level, Remark
from freecad_fits.gui.actions import current_page
from freecad_fits.page.fonts import offer_brackets

ISO_SHEET = template_path("A3_Landscape_ISO5457_minimal.svg")


@pytest.fixture(autouse=True)
def no_tracebacks(monkeypatch):
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: errors.append(error))
    yield
    assert not errors


def rows_of(form):
    return [form.list.item(row).text() for row in range(form.list.count())]


def click_row(form, words):
    form.list.itemClicked.emit(form.list.item([words in text for text in rows_of(form)].index(True)))
    settle()


def close_all():
    FreeCADGui.Control.closeDialog()
    for box in WINDOW.findChildren(QtWidgets.QMessageBox):
        box.close()
    settle()


def test_new_pages_are_opened_and_listed_though_their_files_share_names(tmp_path):
    _, parts = linked_unit(tmp_path, 1)
    run("Fits_Find").table.item(0, 4).setText("H7/g6")
    press_ok()
    form, pages = open_form(), [part.Document.findObjects("TechDraw::DrawPage")[0] for part in parts]
    assert "Pages made: 2. Callouts written: 5" in form.summary.text() and not messages()
    assert any("save Pin.FCStd too" in text for text in rows_of(form))
    assert current_page() in pages
    assert sum(hasattr(window, "getPage") for window in WINDOW.getWindows()) == 2
    for page, words in zip(pages, ("g6", "H7"), strict=True):
        click_row(form, words)
        (selected,) = FreeCADGui.Selection.getSelection("*")
        assert words in selected.FormatSpec and WINDOW.getActiveWindow().getPage().FullName == page.FullName
    assert FreeCADGui.activeWorkbench().name() == "FitsWorkbench"
    assert hasattr(run("Fits_Check"), "findings")
    assert not FreeCADGui.Command.get("Fits_Update").isActive()


def test_update_lists_what_it_removed_and_gives_way(unit, monkeypatch):
    unit.assign()
    assert run("Fits_Update") is None
    (made,) = of_type(unit.pin_page, "Dimension")
    report = Report(
        [Change("removed", "Dimension009", "⌀12h7")], [Remark(Level.ERROR, made.Name, "it is gone")]
    )
    monkeypatch.setattr(api, "update", lambda *_: report)
    form = run("Fits_Update")
    assert rows_of(form) == [
        "Remarks: 1",
        f"PinPage: {made.Label}: it is gone",
        "Removed: 1",
        "Dimension009: ⌀12h7",
    ]
    assert FreeCADGui.Command.get("Std_Undo").isActive() and not messages()
    unit.doc.undo()
    click_row(form, "it is gone")
    assert messages()[0].endswith("has been deleted.")
    assert run("Fits_Update") is not form
    FreeCADGui.activateWorkbench("TechDrawWorkbench")
    assert open_form() is None and not FreeCADGui.Control.activeDialog()


@pytest.mark.parametrize(
    ("style", "shape", "value"), [(None, "iso1302", "Ra 3,2"), ("asme", "iso1302", "Ra 3.2")]
)
def test_the_roughness_panel_follows_the_page(style, shape, value):
    doc = new_document()
    pin, page = cylinder(doc, "Pin", 40, 0, 90), new_page(doc, "Page")
    page.Template.Template = str(ISO_SHEET)
    view = new_view(page, [pin])
    if style:
        form = run("Fits_Assign", face(pin, 40))
        form.style_box.setCurrentIndex(form.style_box.findData(style))
        press_ok()
    end = next(f"Edge{n}" for n, edge in enumerate(view.getVisibleEdges()) if edge.BoundBox.XLength < 1e-3)
    for pick in ((view, end), (pin, "Face2")):
        close_all()
        form = run("Fits_Roughness", pick)
        assert (form.shape.currentData(), form.value.currentText()[-2]) == (shape, value[-2])
    form.value.setEditText(value)
    press_ok()
    mark = next(obj for obj in of_type(page, "Symbol") if obj.Roughness == value)
    form = run("Fits_Roughness", (mark, ""))
    assert (mark.Standard, form.value.currentText()) == (shape, value)


def words_in(form):
    """All that a form shows or offers, but for the list of styles itself."""
    words = []
    for widget in form.findChildren(QtWidgets.QWidget):
        words.append(widget.toolTip())
        if isinstance(widget, QtWidgets.QLabel):
            words.append(widget.text())
        elif isinstance(widget, QtWidgets.QComboBox) and widget is not getattr(form, "style_box", None):
            words += map(widget.itemText, range(widget.count()))
        elif isinstance(widget, QtWidgets.QListWidget | QtWidgets.QTableWidget):
            model = widget.model()
            for row in range(model.rowCount()):
                widget.setCurrentIndex(model.index(row, 0))
                words += [
                    model.index(row, 0).data(role) for role in (QtCore.Qt.DisplayRole, QtCore.Qt.ToolTipRole)
                ]
                words += [label.text() for label in form.findChildren(QtWidgets.QLabel)]
    return set(filter(None, words))


def test_no_panel_cites_gost_in_the_iso_style():
    doc = make_gearbox.build()
    form = run("Fits_Find")
    form.ring.setCurrentIndex(form.ring.findData("outer"))
    words = words_in(form)
    press_ok()
    words |= words_in(open_form())
    doc.Sizes.WheelSeat = 36
    doc.recompute()
    settle()
    seat = next(obj for obj in of_type(doc.ShaftPage, "Dimension") if "k6" in obj.FormatSpec)
    dimension_across(doc.ShaftPage.Views[0], 36, "⌀%.2w q6")
    for command in ("Assign", "Frame", "Datum", "Propose", "Note", "Roughness", "Check", "Chain", "Draw"):
        close_all()
        form = run(f"Fits_{command}", (seat, ""))
        words |= words_in(form)
        keep_picture(f"iso-{command.lower()}", WINDOW)
    assert not [text for text in words if "GOST" in text or "ГОСТ" in text]


def use_everything(form):
    for widget in form.findChildren(QtWidgets.QWidget):
        if isinstance(widget, QtWidgets.QComboBox):
            widget.setCurrentIndex(widget.count() - 1)
            widget.activated.emit(0)
        elif isinstance(widget, QtWidgets.QListWidget | QtWidgets.QTableWidget):
            for row in range(widget.model().rowCount()):
                widget.setCurrentIndex(widget.model().index(row, 0))
        elif isinstance(widget, QtWidgets.QAbstractButton):
            widget.click()


@pytest.mark.parametrize("how", ["deleted", "closed"])
def test_each_panel_says_that_its_subject_has_gone(unit, how, tmp_path):
    unit.assign()
    api.add_roughness(face(unit.bush, 80), value="Ra 6.3")
    size, mark = of_type(unit.pin_page, "Dimension")[0].Name, of_type(unit.pin_page, "Symbol")[0].Name
    unit.doc.saveAs(path := str(tmp_path / "unit.FCStd"))
    doc = unit.doc
    for command, name, part, gone in (
        ("Assign", "Pin", "Face1", "Pin"),
        ("Assign", size, "", size),
        ("Find", "Pin", "", "Bush"),
        ("Draw", "Pin", "", "Pin"),
        ("Roughness", mark, "", mark),
        ("Roughness", "PinPage", "", "PinPage"),
        ("Frame", "Pin", "Face1", "PinPage"),
        ("Datum", size, "", "Pin"),
        ("Note", "PinPage", "", "PinPage"),
        ("Chain", size, "", size),
    ):
        form = run(f"Fits_{command}", (doc.getObject(name), part))
        if how == "closed":
            FreeCAD.closeDocument(doc.Name)
        else:
            doc.openTransaction("Delete")
            doc.removeObject(gone)
            doc.commitTransaction()
        use_everything(form)
        assert any(
            f"has been {how}" in label.text() and label.isVisible()
            for label in form.findChildren(QtWidgets.QLabel)
        )
        keep_picture(f"{how}-{command.lower()}", WINDOW)
        press_ok()
        assert f"has been {how}" in messages()[0] and not FreeCADGui.Control.activeDialog()
        close_all()
        if how == "deleted":
            FreeCAD.closeDocument(doc.Name)
        doc = FreeCAD.openDocument(path)
        settle()


def test_the_check_panel_outlives_a_deletion(unit):
    typed = dimension_across(unit.bush_view, 80, "⌀%.2w g6")
    form = run("Fits_Check")
    row = next(row for row, item in enumerate(form.findings) if item.id == typed.Name and item.fix)
    unit.doc.removeObject(typed.Name)
    form.list.setCurrentRow(row)
    form.fix.click()
    assert "has been deleted" in messages()[0] and "up to date" in messages()[1]
    FreeCAD.closeDocument(unit.doc.Name)
    use_everything(form)
    assert not form.list.isEnabled()


def test_an_unrelated_deletion_leaves_the_panel_working(unit):
    run("Fits_Assign", face(unit.pin, 40))
    unit.doc.removeObject(unit.bush_view.Name)
    press_ok()
    assert texts(unit.pin_page) and not messages()


def test_the_bracket_font_never_stands_in_for_a_missing_font():
    labels = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Labels")
    labels.SetString("LabelFont", "Absent Sans")
    try:
        offer_brackets()
    finally:
        labels.RemString("LabelFont")
    assert not QtGui.QFont.substitutes("Absent Sans") and QtGui.QFont.substitutes("osifont")
