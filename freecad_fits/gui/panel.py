"""Holds what all task panels share: each joins a form to an action."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import FreeCADGui

from fits_core.drafting.annotate import Report
from fits_core.settings import Settings
from fits_core.styles import DEFAULT_STYLE, Style
from freecad_fits.actions.assigning import decided_style
from freecad_fits.gui.deletions import DeletionWatch
from freecad_fits.gui.feedback import refusals_said, say, tell
from freecad_fits.gui.progress import progress_bar
from freecad_fits.gui.qt import QtCore, QtWidgets
from freecad_fits.gui.task_view import make_way
from freecad_fits.gui.widgets.controls import label
from freecad_fits.gui.widgets.style_box import StyleBox
from freecad_fits.language import tr
from freecad_fits.model.contacts import Progress
from freecad_fits.objects import DocumentObject

# As much as FreeCAD 1.1's task overlay always has; FreeCAD 1.0 widens its panel to this.
_WIDTH = 270  # px


class Panel:
    """A task panel whose OK carries out an action. If that is refused, it stays open with what was typed.

    Once something that it works on is deleted, it says so and takes no more input.
    """

    form: Any
    # The objects, or else the document, that the panel works on.
    subjects: Sequence[Any]
    _loss = ""
    _is_working = False

    def carry_out(self, progress: Progress) -> Report:
        """Does the panel's action and returns its report. Raises FitsError to refuse."""
        raise NotImplementedError

    def drafting_style(self) -> Style:
        """Returns the style that the panel's messages are worded for."""
        return DEFAULT_STYLE

    def conclude(self, report: Report) -> None:
        """Tells the user what the action has done."""
        tell(report, self.drafting_style())

    def accept(self) -> bool:
        if self._loss:
            say(self._loss)
            return self.reject()
        with refusals_said(self.drafting_style()):
            with self._working(), progress_bar("Writing the drawings") as progress:
                report = self.carry_out(progress)
            self.conclude(report)
            FreeCADGui.Control.closeDialog()
            return True
        return False

    def reject(self) -> bool:
        FreeCADGui.Control.closeDialog()
        return True

    def give_up(self, loss: str) -> None:
        """Shows what has been deleted, and cuts the form off from the code that would still look for it."""
        if self._loss or self._is_working:
            return
        self._loss, fields = loss, self.form.findChildren(QtWidgets.QWidget)
        # First, since a cell that is being edited reports its text when it is disabled.
        for field in fields:
            field.blockSignals(True)
        for field in fields:
            field.setEnabled(False)
        notice = label(tr(loss), is_alarm=True)
        # The one place above all rows that every kind of layout has.
        self.form.layout().setMenuBar(notice)
        notice.show()

    @contextmanager
    def _working(self) -> Iterator[None]:
        """Marks what the block deletes as the panel's own doing."""
        self._is_working = True
        try:
            yield
        finally:
            self._is_working = False


class ListPanel(Panel):
    """A task panel that only has Close."""

    def getStandardButtons(self) -> Any:
        close = QtWidgets.QDialogButtonBox.Close
        # Qt 6 has real enumerations, and FreeCAD takes those or plain numbers.
        return close if hasattr(close, "value") else int(close)

    def accept(self) -> bool:
        return self.reject()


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
    make_way()
    FreeCADGui.Control.showDialog(panel)
    watch = DeletionWatch(panel.subjects, panel.give_up)
    panel.form.destroyed.connect(lambda *_: watch.stop())
