"""Registers the workbench and its commands. This runs at start-up, so the work itself is imported later."""

from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

import FreeCAD
import FreeCADGui
from PySide import QtCore

from freecad_fits.gui import task_view

_PACKAGE = Path(__file__).resolve().parents[1]
# As fits_core.resources finds it; importing that would load the whole core.
_DATA = (
    _PACKAGE.parent if (_PACKAGE.parent / "package.xml").is_file() else _PACKAGE.parent / "fits_core" / "data"
)
_CONTEXT = "Fits"
_TECHDRAW_TOOLBAR, _TECHDRAW_MENU_ITEM = "TechDraw Dimensions", "TechDraw_RedrawPage"


def _tr(text: str) -> str:
    return str(QtCore.QCoreApplication.translate(_CONTEXT, text))


class Command(NamedTuple):
    """One of the workbench's commands. `action` names its function in gui/actions.py, and its icon."""

    name: str
    action: str
    title: str
    tip: str
    is_in_techdraw: bool = False

    def GetResources(self) -> dict[str, str]:
        return {
            "Pixmap": str(_DATA / "icons" / f"{self.action}.svg"),
            "MenuText": _tr(self.title),
            "ToolTip": _tr(self.tip),
            # Each action opens its own transaction. FreeCAD's would outlive a Cancel as an undo step.
            "CmdType": "AlterDoc|Alter3DView|AlterSelection|NoTransaction",
        }

    def IsActive(self) -> bool:
        return FreeCAD.ActiveDocument is not None and task_view.is_free()

    def Activated(self, *_: Any) -> None:
        import_module("freecad_fits.gui.actions").run(self.action)


COMMANDS = (
    Command(
        "Fits_Assign", "assign", "Fit…", "Choose or change the fit of the selected faces or dimension", True
    ),
    Command(
        "Fits_Find", "find", "Find fits…", "List every mating pair in the document and give them all fits"
    ),
    Command("Fits_Draw", "draw", "Draw parts…", "Make a page for each part that has a fit"),
    Command(
        "Fits_Remove",
        "remove",
        "Remove fit",
        "Take the fit off the selection and restore the text that was there",
    ),
    Command(
        "Fits_Adopt",
        "adopt",
        "Adopt typed fits",
        "Take over classes that were typed by hand or set by TechDraw",
    ),
    Command(
        "Fits_Roughness",
        "roughness",
        "Roughness…",
        "Add or change a roughness symbol, or the corner symbol",
        True,
    ),
    Command("Fits_Frame", "frame", "Geometric tolerance…", "Add or change a tolerance frame", True),
    Command("Fits_Datum", "datum", "Datum…", "Add or change a datum symbol", True),
    Command(
        "Fits_Propose", "propose", "Propose frames…", "List the frames and datums that the seats call for"
    ),
    Command(
        "Fits_Note",
        "note",
        "General tolerances…",
        "Write the general-tolerance note with the requirements",
        True,
    ),
    Command("Fits_Table", "table", "Table of fits", "Add the table of fits to the page, or take it away"),
    Command(
        "Fits_Update",
        "update",
        "Update drawings",
        "Write the fits to new views, and list what is flagged",
        True,
    ),
    Command(
        "Fits_Check",
        "check",
        "Check drawing…",
        "Find wrong tolerances, roughness and notes, and fix them",
        True,
    ),
    Command(
        "Fits_Chain",
        "chain",
        "Dimension chain…",
        "Check the chain of the selected dimensions, or share its tolerance",
    ),
    Command(
        "Fits_Inspect",
        "inspect",
        "Inspection sheet…",
        "Write every size of the page with its limits to a workbook",
    ),
    Command(
        "Fits_ExportDxf",
        "export",
        "Export DXF…",
        "Export the page with its deviations, symbols and border",
        True,
    ),
)
_IN_TECHDRAW = [command.name for command in COMMANDS if command.is_in_techdraw]


class FitsWorkbench(FreeCADGui.Workbench):  # type: ignore[misc]
    Icon = str(_DATA / "icons" / "workbench.svg")

    def __init__(self) -> None:
        self.MenuText, self.ToolTip = _tr("Fits"), _tr("Fits, roughness and general tolerances on drawings")

    def Initialize(self) -> None:
        # Pages cannot be shown without it.
        import_module("TechDrawGui")
        names = [command.name for command in COMMANDS]
        self.appendToolbar("Fits", names)
        self.appendMenu(_tr("Fits"), names)

    def ContextMenu(self, _: str) -> None:
        self.appendContextMenu("", _IN_TECHDRAW)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


class _TechDrawManipulator:
    """The hook that adds some of the commands to TechDraw's toolbar and menus."""

    def modifyToolBars(self) -> list[dict[str, str]]:
        return [{"append": name, "toolBar": _TECHDRAW_TOOLBAR} for name in _IN_TECHDRAW]

    def modifyMenuBar(self) -> list[dict[str, str]]:
        return [{"append": name, "menuItem": _TECHDRAW_MENU_ITEM} for name in _IN_TECHDRAW]

    def modifyContextMenu(self, _: str) -> list[dict[str, str]]:
        is_techdraw = FreeCADGui.activeWorkbench().name() == "TechDrawWorkbench"
        return [{"append": name, "menuItem": "Std_Delete"} for name in _IN_TECHDRAW if is_techdraw]


class PreferencesPage:
    """The add-on's page in FreeCAD's preferences."""

    def __init__(self, *_: Any) -> None:
        self.form = import_module("freecad_fits.gui.widgets.settings_form").SettingsForm()

    def loadSettings(self) -> None:
        import_module("freecad_fits.gui.actions").load_preferences(self.form)

    def saveSettings(self) -> None:
        import_module("freecad_fits.gui.actions").store_preferences(self.form)


def register() -> None:
    """Adds the workbench, its commands, translations and preferences to FreeCAD, and starts the follower."""
    FreeCADGui.addLanguagePath(str(_DATA / "translations"))
    FreeCADGui.updateLocale()
    FreeCADGui.addIconPath(str(_DATA / "icons"))
    for command in COMMANDS:
        FreeCADGui.addCommand(command.name, command)
    FreeCADGui.addWorkbench(FitsWorkbench())
    FreeCADGui.addWorkbenchManipulator(_TechDrawManipulator())
    FreeCADGui.addPreferencePage(PreferencesPage, "Fits")
    QtCore.QTimer.singleShot(0, _start_following)


def _start_following() -> None:
    from freecad_fits.sync import follower

    follower.install()
    # FreeCAD may have been started on a file.
    follower.follower.wake()
