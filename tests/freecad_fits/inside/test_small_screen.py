"""Every panel in FreeCAD's own layout, in the window that a 1366×768 screen leaves."""

import time

import FreeCADGui
import pytest
from PySide import QtCore, QtGui, QtWidgets
from scene import *
from test_gui import WINDOW, keep_picture, open_form, press_ok, run

from freecad_fits.actions.chaining import chain_links

# What FreeCAD 1.1's task overlay, at its narrowest, leaves for a form.
WIDTH, HEIGHT = 270, 240


@pytest.fixture(params=["English", "Russian"])
def language(request):
    WINDOW.showNormal()
    WINDOW.setGeometry(0, 0, 1366, 700)
    FreeCADGui.setLocale(request.param)
    yield request.param
    FreeCADGui.setLocale("English")


def assert_usable(form, name, *essential):
    """It needs no sideways scrolling, and the essential widgets need none at all."""
    settle()
    keep_picture(name, WINDOW)
    assert form.minimumSizeHint().width() <= WIDTH and form.minimumWidth() <= WIDTH, name
    viewport = form
    while not isinstance(viewport.parentWidget(), QtWidgets.QScrollArea):
        viewport = viewport.parentWidget()
    # FreeCAD 1.0 widens its panel from a timer.
    deadline = time.monotonic() + 5
    while form.mapTo(viewport, form.rect().topRight()).x() > viewport.width():
        assert time.monotonic() < deadline, name
        settle()
    for widget in essential:
        assert widget.isVisible() and widget.mapTo(form, QtCore.QPoint(0, widget.height())).y() <= HEIGHT, (
            name
        )


def close():
    FreeCADGui.Control.closeDialog()
    settle()


def test_every_panel_fits_a_small_screen(unit, language):
    unit.bush.Label = "Bush_of_the_intermediate_shaft_left_hand_side_revision_B"
    form = run("Fits_Assign", face(unit.pin, 40))
    assert form.texts.visibleRegion().boundingRect().height() == form.texts.height()
    assert_usable(form, f"fit-{language}", form.entry, form.texts, form.offers.way, form.offers.list)
    for index in range(1, form.offers.way.count()):
        form.offers.way.setCurrentIndex(index)
        assert_usable(
            form, f"fit-{form.offers.way.currentData()}-{language}", form.entry, form.texts, form.offers.way
        )
    close()
    tube(unit.doc, "Ring", 40, 60, 75, 85)
    unit.doc.recompute()
    form = run("Fits_Find")
    assert_usable(form, f"find-{language}", form.draws, form.style_box, form.table)
    close()
    unit.assign()
    form = run("Fits_Draw")
    assert_usable(form, f"draw-{language}", form.parts, form.style_box)
    close()
    for command in ("Frame", "Datum"):
        form = run(f"Fits_{command}", face(unit.pin, 40))
        assert_usable(form, f"{command.lower()}-{language}", form.picture)
        close()
    form = run("Fits_Roughness", face(unit.pin, 40))
    assert_usable(form, f"roughness-{language}", form.value, form.sign, form.shape)
    close()
    form = run("Fits_Roughness", (unit.pin_page, ""))
    assert_usable(form, f"corner-{language}", form.value, form.sign, form.shape)
    close()
    form = run("Fits_Note", (unit.pin_page, ""))
    assert_usable(form, f"note-{language}", *form.fields.values(), form.footer)
    close()
    dimension_across(unit.bush_view, 80, "⌀%.2w g6")
    form = run("Fits_Check")
    form.list.setCurrentRow(0)
    assert_usable(form, f"check-{language}", form.fix, form.fix_all, form.list)
    close()
    form = run("Fits_Chain", *((obj, "") for obj in of_type(unit.bush_page, "Dimension")))
    assert {form.table.item(row, 0).text() for row in range(form.table.rowCount())} == {"⌀40H7", "⌀80 g6"}
    sizes = of_type(unit.bush_page, "Dimension")
    assert [link.name for link in chain_links(sizes)[0]] == [obj.Name for obj in sizes]
    assert_usable(form, f"chain-{language}", form.table)
    assert not form.table.horizontalScrollBar().maximum()
    close()
    run("Fits_Draw", face(unit.pin, 40))
    press_ok()
    form = open_form()
    assert_usable(form, f"outcome-{language}", form.summary, form.list)


def test_scrolling_over_a_field_keeps_the_fit(unit):
    form = run("Fits_Assign", face(unit.pin, 40))
    before, spot = form.entry.text(), QtCore.QPointF(5, 5)
    steps = QtCore.QPoint(), QtCore.QPoint(0, -120)
    keys = QtCore.Qt.NoButton, QtCore.Qt.NoModifier
    wheel = QtGui.QWheelEvent(spot, spot, *steps, *keys, QtCore.Qt.NoScrollPhase, False)
    QtWidgets.QApplication.sendEvent(form.offers.use, wheel)
    assert form.entry.text() == before
