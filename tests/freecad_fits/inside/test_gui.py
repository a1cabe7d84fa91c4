"""From the selection to OK, through the real commands and panels."""

import os
from pathlib import Path

import FreeCAD
import FreeCADGui
import make_fcstd
from PySide import QtCore, QtWidgets
from scene import *

from freecad_fits.gui.workbench import COMMANDS, PreferencesPage
from freecad_fits.model.features import surfaces_of
from freecad_fits.model.seats import seats_of
from freecad_fits.page.printing import print_pdf

WINDOW = FreeCADGui.getMainWindow()


def run(command, *picks):
    FreeCADGui.activateWorkbench("FitsWorkbench")
    FreeCADGui.Selection.clearSelection()
    for obj, name in picks:
        FreeCADGui.Selection.addSelection(obj.Document.Name, obj.Name, name)
    FreeCADGui.runCommand(command)
    return open_form()


def open_form():
    settle()
    forms = [
        w
        for w in WINDOW.findChildren(QtWidgets.QWidget)
        if type(w).__module__.startswith("freecad_fits") and w.windowTitle()
    ]
    return forms[-1] if forms else None


def press_ok():
    boxes = [
        box
        for box in WINDOW.findChildren(QtWidgets.QDialogButtonBox)
        if not isinstance(box.window(), QtWidgets.QMessageBox)
    ]
    boxes[-1].button(QtWidgets.QDialogButtonBox.Ok).click()
    settle()


def messages():
    return [box.text() for box in WINDOW.findChildren(QtWidgets.QMessageBox) if box.isVisible()]


def keep_picture(name, widget):
    if folder := os.environ.get("FITS_PICTURES"):
        settle()
        widget.grab().save(str(Path(folder, f"{name}.png")))


def test_the_example_from_selection_to_pdf(tmp_path):
    doc = make_fcstd.build()
    shaft, bore = face(doc.Shaft, 40)[1], face(doc.Bushing, 40)[1]
    form = run(
        "Fits_Assign",
        (doc.Shaft, f"{doc.Shaft.Tip.Name}.{shaft}"),
        (doc.Bushing, f"{doc.Bushing.Tip.Name}.{bore}"),
    )
    assert form.entry.text() == "H7/f7" and "turned bush" in form.reason.text()
    form.offers.use.setCurrentIndex(form.offers.use.findData("locating"))
    assert form.entry.text() == "H7/h6" and "centres a part" in form.reason.text()
    form.offers.use.setCurrentIndex(form.offers.use.findData("running"))
    assert form.entry.text() == "H7/f7" and "−50" in form.diagram.svg and "−0,025" in form.texts.text()
    keep_picture("fit-panel", form)
    press_ok()
    assert not FreeCADGui.Control.activeDialog() and not messages()
    assert "⌀40H7/f7" in texts(doc.AssemblyPage) and "⌀40f7(-0,025|-0,050)" in texts(doc.ShaftPage)
    assert notes(doc.ShaftPage)[2].startswith("3. Общие допуски")
    make_fcstd.annotate(doc)
    for page in doc.findObjects("TechDraw::DrawPage"):
        assert not overlapping_texts(page)
    print_pdf(doc.ShaftPage, tmp_path / "shaft.pdf")
    assert (tmp_path / "shaft.pdf").stat().st_size > 10_000


def test_a_pin_and_its_bore_in_the_assembly_example():
    doc = FreeCAD.openDocument(str(ASSEMBLY_EXAMPLE))
    page = new_page(doc, "Page")
    new_view(page, [doc.BasePin.LinkedObject], scale=2)
    form = run("Fits_Assign", (doc.Assembly, "Base.Face23"), (doc.Assembly, "BasePin.Face1"))
    assert form.entry.text() == "H7/f7" and "revolute joint" in form.reason.text()
    press_ok()
    assert texts(page) == ["⌀20f7(-0,020|-0,041)"]
    form = run("Fits_Find")
    form.table.setCurrentCell(1, 0)
    assert sorted(FreeCADGui.Selection.getSelectionEx("", 0)[0].SubElementNames)[0].startswith(
        "BoomCylinderInner."
    )
    keep_picture("find-panel", form)


def test_a_wrong_selection_gets_a_sentence(unit):
    assert run("Fits_Assign", face(unit.pin, 40), face(unit.bush, 80)) is None
    assert messages() == ["Both faces are shafts. Pick one shaft and the hole that it goes into."]


def test_a_wrong_fit_keeps_the_panel_open(unit):
    form = run("Fits_Assign", face(unit.pin, 40))
    form.entry.setText("g6/H7")
    assert "write the hole first" in form.error.text()
    press_ok()
    assert FreeCADGui.Control.activeDialog() and not texts(unit.pin_page)
    form.offers.way.setCurrentIndex(form.offers.way.findData("clearance"))
    form.offers.least.setValue(9)
    form.offers.most.setValue(50)
    press_ok()
    assert texts(unit.assembly_page) == ["⌀40H7/g6"]


def test_every_page_command_runs(unit, tmp_path, monkeypatch):
    form = run("Fits_Find")
    form.table.item(0, 4).setText("H8/e8")
    press_ok()
    (made,) = of_type(unit.pin_page, "Dimension")
    assert run("Fits_Assign", (made, "")).entry.text() == "H8/e8"
    press_ok()
    form = run("Fits_Roughness", face(unit.pin, 40))
    keep_picture("roughness-panel", form)
    assert form.value.currentText() == "Ra 1,6"
    form.value.setEditText("Ra 0.4")
    press_ok()
    run("Fits_Roughness", (unit.pin_page, ""))
    press_ok()
    assert finishes(unit.pin_page) == ["Ra 0,4", "Ra 6,3"]
    run("Fits_Note", (unit.pin_view, "")).fields["general_class"].setCurrentIndex(0)
    press_ok()
    assert notes(unit.pin_page) == ["Общие допуски по ГОСТ 30893.1: H12, h12, ±IT12/2"]
    run("Fits_Table", (unit.pin_page, ""))
    assert "e8" in finishes(unit.pin_page)
    monkeypatch.setattr("freecad_fits.gui.actions.ask_for_file", lambda *_: tmp_path / "page.dxf")
    for command in ("Fits_Update", "Fits_Adopt", "Fits_ExportDxf"):
        run(command, (unit.pin_page, ""))
    run("Fits_Remove", face(unit.pin, 40))
    assert (tmp_path / "page.dxf").exists() and not texts(unit.pin_page) and not messages()


def test_techdraw_shows_the_main_commands(unit):
    FreeCADGui.activateWorkbench("TechDrawWorkbench")
    settle()
    shown_in = {
        bar.objectName()
        for bar in WINDOW.findChildren(QtWidgets.QToolBar)
        if any(a.objectName() == "Fits_Assign" for a in bar.actions())
    }
    assert "TechDraw Dimensions" in shown_in
    bar = WINDOW.findChild(QtWidgets.QToolBar, "TechDraw Dimensions")
    assert "Fits_Update" in [action.objectName() for action in bar.actions()]
    assert all(Path(command.GetResources()["Pixmap"]).is_file() for command in COMMANDS)
    FreeCADGui.Selection.addSelection(unit.pin_view)
    tree = next(item for item in WINDOW.findChildren(QtWidgets.QTreeWidget) if item.topLevelItemCount())
    names = []

    def read_menu():
        menu = QtWidgets.QApplication.activePopupWidget()
        names.extend(action.objectName() for action in menu.actions())
        menu.close()

    QtCore.QTimer.singleShot(300, read_menu)
    from PySide import QtGui

    QtWidgets.QApplication.sendEvent(
        tree.viewport(), QtGui.QContextMenuEvent(QtGui.QContextMenuEvent.Mouse, QtCore.QPoint(60, 10))
    )
    assert "Fits_Assign" in names


def test_preferences_are_stored_and_used(unit):
    page = PreferencesPage()
    page.loadSettings()
    page.form.fields["form"].setCurrentIndex(1)
    page.form.fields["corner_roughness"].setText("Rz 40")
    page.saveSettings()
    unit.assign()
    assert (texts(unit.pin_page), finishes(unit.pin_page)) == (["⌀40g6"], ["Ra 0,8", "Rz 40"])


def test_the_panels_speak_russian(unit):
    FreeCADGui.setLocale("Russian")
    try:
        form = run("Fits_Assign", face(unit.pin, 40))
        keep_picture("fit-panel-ru", form)
        words = [widget.text() for widget in form.findChildren(QtWidgets.QLabel)] + [
            form.offers.list.item(0).text()
        ]
        assert {"Размер", "Отверстие", "Посадка"} <= set(words) and "зазор 0…41 мкм" in form.diagram.svg
        assert not re.search(r"\b[a-z]{3,}\b", re.sub("<[^>]*>|&nbsp;", "", " ".join(words)))
        assert COMMANDS[1].GetResources()["MenuText"] == "Найти посадки…"
    finally:
        FreeCADGui.setLocale("English")


def test_the_fit_panel_narrows_a_row_of_holes():
    doc = new_document()
    holes = [Part.makeCylinder(4, 10, Vector(x, 20, 0)) for x in (20, 50, 80)]
    plate = solid(doc, "Plate", Part.makeBox(100, 40, 10).cut(holes).Solids[0])
    page = new_page(doc, "Page")
    new_view(page, [plate], TOP)
    faces = [(plate, item.faces[0]) for item in surfaces_of(plate).cylinders]
    form = run("Fits_Assign", *faces)
    form.entry.setText("H7")
    for row in range(3):
        form.members.item(row).setCheckState(QtCore.Qt.Unchecked)
    assert form.error.text() == "Tick at least one face."
    for row in range(2):
        form.members.item(row).setCheckState(QtCore.Qt.Checked)
    assert "2 of 3" in form.member_count.text() and not form.error.text()
    press_ok()
    assert [len(seat.features) for seat in seats_of(plate)] == [2]
    assert texts(page) == ["2 отв. ⌀8H7(+0,015|)"]


def test_the_style_comes_from_a_setting_then_the_sheet_then_the_language(unit):
    def offered(part, size):
        box = run("Fits_Assign", face(part, size)).style_box
        found = box.currentData(), box.isEnabled()
        FreeCADGui.Control.closeDialog()
        settle()
        return found

    undrawn = cylinder(unit.doc, "Undrawn", 12, 0, 30, y=200)
    unit.doc.recompute()
    assert (offered(unit.pin, 40), offered(undrawn, 12)) == (("gost", True), ("iso", True))
    FreeCADGui.setLocale("Russian")
    try:
        assert offered(undrawn, 12) == ("gost", True)
    finally:
        FreeCADGui.setLocale("English")
    form = run("Fits_Assign", face(unit.pin, 40))
    form.entry.setText("H7/g6")
    form.style_box.setCurrentIndex(form.style_box.findData("asme"))
    assert "0.009" in form.texts.text()
    press_ok()
    assert "0.009" in texts(unit.pin_page)[0]
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Fits").SetString("style", "iso")
    assert offered(unit.pin, 40) == ("iso", False)


def test_the_user_is_told_which_linked_file_to_save(tmp_path):
    home = new_document("Home")
    pin = cylinder(home, "Pin", 12, 0, 30)
    home.recompute()
    home.saveAs(str(tmp_path / "pin.FCStd"))
    doc = new_document("Unit")
    doc.saveAs(str(tmp_path / "unit.FCStd"))
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject = pin
    doc.recompute()
    run("Fits_Assign", face(link, 12)).entry.setText("g6")
    press_ok()
    assert messages() == ["Save pin.FCStd too: it holds part of this change"]
