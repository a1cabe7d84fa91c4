"""Holds what all task panels share: each joins a form to an action."""

from collections.abc import Sequence
from typing import Any

import FreeCADGui

from fits_core.drafting.annotate import Report
from fits_core.errors import FitsError
from fits_core.settings import Settings
from freecad_fits.actions.assigning import decided_style
from freecad_fits.gui.feedback import say, tell
from freecad_fits.gui.qt import QtCore, QtWidgets
from freecad_fits.gui.widgets.style_box import StyleBox
from freecad_fits.objects import DocumentObject

# As much as FreeCAD 1.1's task overlay always has; FreeCAD 1.0 widens its panel to this.
_WIDTH = 270  # px


class Panel:
    """A task panel whose OK carries out an action. If that is refused, it stays open with what was typed."""

    form: Any

    def carry_out(self) -> Report:
        """Does the panel's action and returns its report. Raises FitsError to refuse."""
        raise NotImplementedError

    def accept(self) -> bool:
        try:
            report = self.carry_out()
        except FitsError as error:
            say(str(error))
            return False
        FreeCADGui.Control.closeDialog()
        tell(report)
        return True

    def reject(self) -> bool:
        FreeCADGui.Control.closeDialog()
        return True


class _WheelGuard(QtCore.QObject):  # type: ignore[misc]
    """An event filter that keeps the mouse wheel from changing a field that passes under the pointer."""

    def eventFilter(self, field: Any, event: Any) -> bool:
        if event.type() != QtCore.QEvent.Wheel or field.hasFocus():
            return False
        event.ignore()
        return True


def style_box_for(objects: Sequence[DocumentObject], settings: Settings) -> StyleBox:
    """Returns a style box that starts at the style of the settings, or of these objects' pages."""
    return StyleBox(decided_style(objects, settings), settings.has_style)


def show(panel: Panel) -> None:
    """Opens the panel in FreeCAD's task view."""
    panel.form.setMinimumWidth(_WIDTH)
    guard = _WheelGuard(panel.form)
    for kind in (QtWidgets.QComboBox, QtWidgets.QAbstractSpinBox):
        for field in panel.form.findChildren(kind):
            field.setFocusPolicy(QtCore.Qt.StrongFocus)
            field.installEventFilter(guard)
    FreeCADGui.Control.showDialog(panel)
