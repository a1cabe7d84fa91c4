"""Holds the form of the panel that says what a command has done."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from fits_core.callouts.one_line import as_on_paper
from fits_core.messages import Message
from freecad_fits.gui.qt import QtCore, QtWidgets
from freecad_fits.gui.widgets.controls import form_layout, label
from freecad_fits.gui.widgets.wrapped_list import WrappedList
from freecad_fits.language import tr

_LIST_HEIGHT = 190  # px


class OutcomeRow(NamedTuple):
    """One thing that was done or remarked, with the names of its document and its object, if it has one."""

    text: str
    document: str = ""
    name: str = ""


class OutcomeList(QtWidgets.QWidget):  # type: ignore[misc]
    """A list of what was done, in groups, under a line that counts them."""

    def __init__(self, title: str, groups: Mapping[str, Sequence[OutcomeRow]]) -> None:
        """Builds the list. `groups` has the rows by their heading, which takes their number as {0}."""
        super().__init__()
        self.setWindowTitle(tr(title))
        headed = {tr(Message(heading, len(rows))): rows for heading, rows in groups.items() if rows}
        self.summary = label(". ".join(headed) or tr("Nothing had to be changed."))
        self.list = WrappedList(_LIST_HEIGHT)
        self.rows: list[OutcomeRow] = []
        bold = self.list.font()
        bold.setBold(True)
        for heading, rows in headed.items():
            item = QtWidgets.QListWidgetItem(heading, self.list)
            item.setFont(bold)
            item.setFlags(QtCore.Qt.ItemIsEnabled)
            self.list.addItems([as_on_paper(tr(row.text)) for row in rows])
            self.rows += [OutcomeRow(heading), *rows]
        form = form_layout(self)
        form.addRow(self.summary)
        form.addRow(self.list)
        self.list.setVisible(bool(headed))
