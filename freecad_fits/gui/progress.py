"""Shows the progress of long work, and lets the user cancel it."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

import FreeCAD
import FreeCADGui

from freecad_fits.gui.qt import QtCore, QtWidgets
from freecad_fits.language import tr
from freecad_fits.model.contacts import Progress
from freecad_fits.page.waiting import Cancelled, attended, take_events

_PATIENCE = 0.4  # s
_NEVER = 2**31 - 1  # ms


class _ProgressDialog(QtWidgets.QProgressDialog):  # type: ignore[misc]
    """A progress dialog that stays until the work has really stopped, which is some time after Cancel."""

    def __init__(self, title: str, delay: float) -> None:
        super().__init__(tr(title), tr("Cancel"), 0, 0, FreeCADGui.getMainWindow())
        self._due, self._is_cancelled = time.monotonic() + delay, False
        self.setWindowTitle(tr("Fits"))
        self.setWindowModality(QtCore.Qt.ApplicationModal)
        self.setMinimumDuration(_NEVER)
        self.setAutoReset(False)
        self.setAutoClose(False)
        self.canceled.disconnect()
        self.canceled.connect(self._note_cancel)

    def attend(self) -> bool:
        """Processes Qt's events, and returns True once the user has cancelled."""
        if time.monotonic() >= self._due:
            self.show()
        # Only behind this modal dialog can a click do no harm.
        events = QtCore.QEventLoop.AllEvents if self.isVisible() else QtCore.QEventLoop.ExcludeUserInputEvents
        QtWidgets.QApplication.processEvents(events)
        return self._is_cancelled

    def advance(self, done: int, total: int) -> None:
        # QProgressDialog.setValue would process events of its own accord.
        bar = self.findChild(QtWidgets.QProgressBar)
        bar.setMaximum(total)
        bar.setValue(done)
        take_events()

    def _note_cancel(self) -> None:
        self._is_cancelled = True
        self.setLabelText(tr("Cancelling the work…"))
        self.findChild(QtWidgets.QPushButton).setEnabled(False)


@contextmanager
def progress_bar(title: str, at_once: bool = False) -> Iterator[Progress]:
    """Yields a function that advances a progress dialog, which appears if the work takes a while.

    After Cancel, that function and any wait for views raise Cancelled. `at_once` is for work that reports
    no steps, and so would give the dialog no later chance to appear.
    """
    dialog = _ProgressDialog(title, 0 if at_once else _PATIENCE)
    saved = [name for name in FreeCAD.listDocuments() if not FreeCADGui.getDocument(name).Modified]
    QtWidgets.QApplication.setOverrideCursor(QtCore.Qt.BusyCursor)
    try:
        with attended(dialog.attend):
            take_events()
            yield dialog.advance
    except Cancelled:
        # Taking a change back counts as a change.
        for name in FreeCAD.listDocuments().keys() & saved:
            FreeCADGui.getDocument(name).Modified = False
        raise
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()
        dialog.reset()
        dialog.hide()
        dialog.deleteLater()


@contextmanager
def reading(title: str) -> Iterator[None]:
    """Shows the progress dialog for work that changes nothing. A Cancel counts until its very end."""
    with progress_bar(title, at_once=True):
        yield
        take_events()
