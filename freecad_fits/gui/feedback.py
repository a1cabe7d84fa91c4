"""Tells the user how an action went."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from fits_core.callouts.one_line import as_on_paper
from fits_core.drafting.annotate import Report
from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.styles import DEFAULT_STYLE, Style
from fits_core.styles.citations import worded_for
from freecad_fits.gui.qt import QtCore, QtWidgets
from freecad_fits.language import tr
from freecad_fits.model.instances import PlacedFeature
from freecad_fits.page.waiting import Cancelled

_MOST_LINES = 12


def say(*messages: str) -> None:
    """Shows the messages in a box that blocks nothing, and logs them to the report view, where they stay."""
    lines = [as_on_paper(tr(message)) for message in messages]
    for line in lines:
        FreeCAD.Console.PrintLog(f"Fits: {line}\n")
    shown = [line[:1].upper() + line[1:] for line in lines]
    box = QtWidgets.QMessageBox(
        QtWidgets.QMessageBox.Information, tr("Fits"), "", parent=FreeCADGui.getMainWindow()
    )
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setText("\n".join(shown[:_MOST_LINES]))
    if len(shown) > _MOST_LINES:
        box.setDetailedText("\n".join(shown))
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    box.setModal(False)
    box.show()


def tell(report: Report, style: Style = DEFAULT_STYLE) -> None:
    """Shows a report: the number of its changes in the status bar, and its remarks in a box."""
    FreeCADGui.getMainWindow().statusBar().showMessage(
        tr(Message("Changes on the drawings: {0}", len(report.changes))), 8000
    )
    lines = [
        Message("{0}: {1}", item.id, item.message) if item.id else item.message for item in report.remarks
    ]
    if lines:
        say(*(worded_for(style, line) for line in dict.fromkeys(lines)))


@contextmanager
def refusals_said(style: Style = DEFAULT_STYLE) -> Iterator[None]:
    """Ends the block with a message if it is refused, and without a word if the user cancels it."""
    try:
        yield
    except FitsError as error:
        say(worded_for(style, str(error)))
    except Cancelled:
        pass


def say_deleted(name: str) -> None:
    say(Message("{0} has been deleted.", name))


def select(*picks: tuple[Any, str]) -> None:
    """Replaces FreeCAD's selection with these objects or faces."""
    FreeCADGui.Selection.clearSelection()
    for obj, name in picks:
        FreeCADGui.Selection.addSelection(obj.Document.Name, obj.Name, name)


def select_surfaces(surfaces: Iterable[PlacedFeature]) -> None:
    select(
        *((item.instance.root, item.instance.path + face) for item in surfaces for face in item.feature.faces)
    )


def ask_for_file(title: str, doc: Any, stem: str, suffix: str) -> Path | None:
    """Asks where to save a file, and returns the path, or None if the user cancels."""
    start = Path(doc.FileName).parent / f"{stem}.{suffix}"
    window = FreeCADGui.getMainWindow()
    name, _ = QtWidgets.QFileDialog.getSaveFileName(
        window, tr(title), str(start), f"{suffix.upper()} (*.{suffix})"
    )
    return Path(name if Path(name).suffix else f"{name}.{suffix}") if name else None
