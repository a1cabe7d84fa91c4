"""Cancel in the progress dialog leaves everything as it was."""

import re
import sys
from contextlib import contextmanager
from itertools import count

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtCore, QtWidgets
from scene import *
from test_gui import messages, press_ok, run

from freecad_fits.gui import progress


@pytest.fixture(autouse=True)
def no_patience_and_no_tracebacks(monkeypatch):
    errors = []
    monkeypatch.setattr(progress, "_PATIENCE", 0)
    monkeypatch.setattr(sys, "excepthook", lambda *error: errors.append(error))
    yield
    assert not errors


def saved_properties(obj):
    """As they would be saved, but for the marks of having been set, OCCT's caches and the sign of a zero."""
    content = re.sub(r'(?s) status="\d+"|<!\[CDATA.*?]]>', "", obj.Content)
    content = content.replace('"-0"', '"0"').replace('"-0.0', '"0.0')
    return {(obj.FullName, text) for text in re.findall("<Property .*?</Property>", content, re.S)}


def state():
    settle()
    found = set()
    for doc in FreeCAD.listDocuments().values():
        is_modified = FreeCADGui.getDocument(doc.Name).Modified
        found.add((doc.Name, doc.UndoMode, str(doc.UndoNames), str(doc.RedoNames), is_modified))
        for obj in doc.Objects:
            found |= {
                (obj.FullName, str(sorted(set(obj.State) - {"Expanded"}))),
                *saved_properties(obj),
            }
    return found


def assert_unchanged(before):
    differences = sorted(map(str, state() ^ before))
    assert not differences, "\n".join(differences)
    assert not messages()


@contextmanager
def cancelling(when=lambda: True):
    """Clicks Cancel as soon as the dialog shows and `when` holds."""
    timer, clicks = QtCore.QTimer(), []

    def look():
        dialog = QtWidgets.QApplication.activeModalWidget()
        if isinstance(dialog, QtWidgets.QProgressDialog) and not clicks and when():
            dialog.findChild(QtWidgets.QPushButton).click()
            clicks.append(dialog.isVisible())

    timer.timeout.connect(look)
    timer.start(0)
    try:
        yield
    finally:
        timer.stop()
    assert clicks == [True] and not QtWidgets.QApplication.activeModalWidget()


def linked_unit(folder, undo_mode):
    parts = []
    for name, make in (
        ("Pin", lambda doc: cylinder(doc, "Body", 40, 0, 90)),
        ("Bush", lambda doc: tube(doc, "Body", 40, 80, 20, 70)),
    ):
        parts.append(make(new_document(name)))
    doc = new_document("Unit")
    for item in FreeCAD.listDocuments().values():
        item.UndoMode = undo_mode
        item.recompute()
        item.saveAs(str(folder / f"{item.Name}.FCStd"))
    for part in parts:
        link = doc.addObject("App::Link", part.Document.Name)
        link.LinkedObject, link.LinkTransform = part, True
    doc.recompute()
    settle()
    FreeCADGui.setActiveDocument(doc.Name)
    FreeCAD.setActiveDocument(doc.Name)
    for name in FreeCAD.listDocuments():
        FreeCADGui.getDocument(name).Modified = False
    return doc, parts


@pytest.mark.parametrize("undo_mode", [1, 0])
@pytest.mark.parametrize("made", ["DrawViewPart", "DrawViewDimension", "DrawViewSymbol"])
def test_find_fits_is_taken_back_in_every_linked_file(tmp_path, undo_mode, made):
    _, parts = linked_unit(tmp_path, undo_mode)
    form = run("Fits_Find")
    assert not messages()
    form.table.item(0, 4).setText("H7/g6")
    before = state()
    with cancelling(lambda: parts[0].Document.findObjects(f"TechDraw::{made}")):
        press_ok()
    assert_unchanged(before)
    assert form.isVisible() and form.table.isEnabled()
    press_ok()
    assert [len(part.Document.findObjects("TechDraw::DrawPage")) for part in parts] == [1, 1]
    assert {doc.UndoMode for doc in FreeCAD.listDocuments().values()} == {undo_mode}


@pytest.mark.parametrize("undo_mode", [1, 0])
def test_a_changed_fit_gets_its_old_callouts_back(unit, undo_mode):
    unit.assign()
    unit.doc.UndoMode = undo_mode
    run("Fits_Assign", face(unit.pin, 40)).entry.setText("H8/e8")
    before = state()
    with cancelling(lambda: "e8" in texts(unit.pin_page)[0]):
        press_ok()
    assert_unchanged(before)
    assert FreeCADGui.Control.activeDialog()


def test_update_and_adopt_are_taken_back(unit):
    unit.assign()
    typed = dimension_across(unit.bush_view, 80, "⌀%.2w g6")
    page = new_page(unit.doc, "Fresh")
    new_view(page, [unit.pin])
    before = state()
    with cancelling(lambda: texts(page)):
        assert run("Fits_Update") is None
    assert_unchanged(before)
    with cancelling(lambda: typed.ArbitraryTolerances):
        run("Fits_Adopt", (typed, ""))
    assert_unchanged(before)


def test_a_cancelled_search_check_or_export_leaves_nothing(unit, tmp_path, monkeypatch):
    unit.assign()
    monkeypatch.setattr("freecad_fits.gui.actions.ask_for_file", lambda *_: tmp_path / "out")
    (tmp_path / "out").write_text("old")
    before = state()
    for command in ("Find", "Check", "Propose", "ExportDxf", "Inspect"):
        looks = count()
        with cancelling(lambda looks=looks: next(looks)):
            assert run(f"Fits_{command}", (unit.pin_page, "")) is None
        assert_unchanged(before)
    assert (tmp_path / "out").read_text() == "old"
