"""Holds what the scripts share that take the manual's pictures in FreeCAD's GUI."""

import os
import re
import sys
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtWidgets

from freecad_fits.page.waiting import wait_for_views
from freecad_fits.sync.follower import follower

LANGUAGES = {"en": "English", "ru": "Russian"}


def take_pictures(run: Callable[[Path], None]) -> None:
    """Calls `run` with the folder for the pictures, and ends FreeCAD."""
    try:
        notices = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/NotificationArea")
        notices.SetBool("NonIntrusiveNotificationsEnabled", False)
        # The theme would tint the faces of a section.
        FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Colors").SetUnsigned(
            "FaceColor", 0xFFFFFFFF
        )
        window = FreeCADGui.getMainWindow()
        window.showNormal()
        window.setGeometry(0, 0, 1280, 1080)
        FreeCADGui.activateWorkbench("FitsWorkbench")
        run(Path(os.environ["FITS_PICTURES"]))
    except Exception:
        traceback.print_exc(file=sys.__stderr__)
        os._exit(1)
    os._exit(0)


def show_model() -> None:
    """Shows the whole model in an isometric 3D view, clear of the task panel."""
    area = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea)
    for inner in area.subWindowList():
        if inner.widget().metaObject().className() == "Gui::View3DInventor":
            area.setActiveSubWindow(inner)
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.viewIsometric()
    pause()
    view.fitAll()
    view.zoomOut()
    pause()
    # To the left, from under the task panel.
    camera = view.getCamera()
    height, position = (re.search(rf"{name} (.*)", camera) for name in ("height", "position"))
    assert height and position
    step = view.getCameraOrientation().multVec(FreeCAD.Vector(0.23 * float(height[1]), 0, 0))
    moved = FreeCAD.Vector(*map(float, position[1].split())) + step
    view.setCamera(camera.replace(position[0], f"position {moved.x} {moved.y} {moved.z}"))


def show_page(page: Any) -> None:
    """Shows a page small enough to be seen beside the task panel."""
    page.ViewObject.doubleClicked()
    pause()
    FreeCADGui.SendMsgToActiveView("ViewFit")
    pause()
    window = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea).activeSubWindow()
    view = window.findChild(QtWidgets.QGraphicsView)
    view.scale(0.8, 0.8)
    view.centerOn(view.scene().itemsBoundingRect().center())
    view.horizontalScrollBar().setValue(view.horizontalScrollBar().value() + 175)


def open_panel(command: str) -> Any:
    """Runs a command, and returns the form of the panel that it opens."""
    FreeCADGui.runCommand(command)
    pause()
    widgets = FreeCADGui.getMainWindow().findChildren(QtWidgets.QWidget)
    own = (item for item in widgets if type(item).__module__.startswith("freecad_fits.gui.widgets"))
    return [item for item in own if item.windowTitle()][-1]


def press_ok() -> None:
    FreeCADGui.Control.activeTaskDialog().accept()
    pause()


def photograph(path: Path) -> None:
    """Saves a picture of the document's window with the panel over it."""
    pause()
    window = FreeCADGui.getMainWindow()
    for widget in QtWidgets.QApplication.topLevelWidgets():
        if "Notification" in widget.metaObject().className():
            widget.hide()
    pause()
    area = window.findChild(QtWidgets.QMdiArea).viewport()
    corner = area.mapTo(window, QtCore.QPoint())
    # The widget's own grab leaves the 3D view out.
    window.screen().grabWindow(window.winId(), corner.x(), corner.y(), area.width(), area.height()).save(
        str(path)
    )


def close_panel() -> None:
    FreeCADGui.Control.closeDialog()
    FreeCADGui.Selection.clearSelection()
    pause()


def pause() -> None:
    """Waits a second, and then until TechDraw and the follower are idle."""
    loop = QtCore.QEventLoop()
    QtCore.QTimer.singleShot(1000, loop.quit)
    loop.exec_()
    wait_for_views()
    while not follower.is_idle:
        wait_for_views()
