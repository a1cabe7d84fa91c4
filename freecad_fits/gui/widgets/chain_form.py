"""Holds the form of the Dimension chain panel."""

from collections.abc import Sequence
from dataclasses import replace
from html import escape
from typing import Any

from fits_core.calc.chains import Closing, Link, allot, close, shares
from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.support.decimals import exact, plain, signed
from freecad_fits.gui.qt import QtCore, QtWidgets
from freecad_fits.gui.widgets.controls import combo, form_layout, label, show_text, spin_box
from freecad_fits.language import tr

_HEADINGS = ("Allot", "±", "Size, mm", "Share")
_NAME, _WAY, _SIZE, _SHARE = range(4)
_MOST_ROWS_SHOWN = 4
_TABLE_MARGIN = 10  # px
_WAYS = {"1": "+", "-1": "−"}


class ChainForm(QtWidgets.QWidget):  # type: ignore[misc]
    """A form with a chain's links, its closing link, and the tolerances that the ticked links would get."""

    def __init__(self, links: Sequence[Link], knows_ways: bool) -> None:
        super().__init__()
        self.setWindowTitle(tr("Dimension chain"))
        self._links = links
        self.table = QtWidgets.QTableWidget(len(links), len(_HEADINGS))
        self.table.setHorizontalHeaderLabels(list(map(tr, _HEADINGS)))
        self.table.verticalHeader().hide()
        self.table.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        self.ways = [
            combo(_WAYS, str(link.way), "Whether the link increases or decreases the closing one")
            for link in links
        ]
        for row, link in enumerate(links):
            for column, text in enumerate((link.name, "", plain(link.nominal), "")):
                self.table.setItem(row, column, QtWidgets.QTableWidgetItem(text))
            self.table.item(row, _NAME).setCheckState(
                QtCore.Qt.Unchecked if link.deviations else QtCore.Qt.Checked
            )
            # FreeCAD 1.1's theme pads a box so much that the sign would not show.
            self.ways[row].setStyleSheet("QComboBox { padding: 0 0 0 6px }")
            self.table.setCellWidget(row, _WAY, self.ways[row])
        self._size_table()
        nominal = float(sum(link.way * link.nominal for link in links))
        self.least, self.most = (spin_box(nominal + shift, "mm", 3, is_signed=True) for shift in (-0.2, 0.2))
        self.method = combo({"max-min": "Max-min", "probabilistic": "Probabilistic"})
        self.sharing = combo({"equal": "Equal tolerances", "grade": "One grade"})
        self.result, self.error = label(), label(is_alarm=True)
        form = form_layout(self)
        if not knows_ways:
            form.addRow(
                label(tr("These dimensions do not join end to end, so set each direction."), is_alarm=True)
            )
        for widget in (self.table, self.result, self.error):
            form.addRow(widget)
        for caption, widget in (
            ("Closing link, least", self.least),
            ("Closing link, greatest", self.most),
            ("Method", self.method),
            ("Sharing", self.sharing),
        ):
            form.addRow(tr(caption), widget)
        for signal in (
            self.table.itemChanged,
            self.least.valueChanged,
            self.most.valueChanged,
            *(box.currentIndexChanged for box in (*self.ways, self.method, self.sharing)),
        ):
            signal.connect(self._show)
        self._show()

    def ticked(self) -> list[int]:
        """Returns the rows whose links are to be allotted a tolerance."""
        return [
            row
            for row in range(len(self._links))
            if self.table.item(row, _NAME).checkState() == QtCore.Qt.Checked
        ]

    def solved(self) -> list[Link]:
        """Returns all the links, the ticked ones with their allotted deviations.

        Raises FitsError if the chain cannot be solved.
        """
        links = [
            replace(
                link,
                way=int(self.ways[row].currentData()),
                deviations=None if row in self.ticked() else link.deviations,
            )
            for row, link in enumerate(self._links)
        ]
        least, most = exact(self.least.value()), exact(self.most.value())
        if not self.ticked():
            return links
        if least >= most:
            raise FitsError("the closing link's greatest size must be above its least")
        return allot(
            links,
            Closing(least, most - least, exact(0)),
            self.method.currentData(),
            self.sharing.currentData(),
        )

    def _size_table(self) -> None:
        """Sizes the table. The names give way, so that the numbers are seen in a narrow panel."""
        header, pitch = self.table.horizontalHeader(), 2 * self.fontMetrics().lineSpacing() + 4
        header.setSectionResizeMode(QtWidgets.QHeaderView.ResizeToContents)
        header.setSectionResizeMode(_NAME, QtWidgets.QHeaderView.Stretch)
        header.setSectionResizeMode(_WAY, QtWidgets.QHeaderView.Fixed)
        header.resizeSection(_WAY, 58)
        self.table.verticalHeader().setDefaultSectionSize(pitch)
        rows = min(len(self._links), _MOST_ROWS_SHOWN)
        self.table.setFixedHeight(header.sizeHint().height() + rows * pitch + _TABLE_MARGIN)
        for row, link in enumerate(self._links):
            self.table.item(row, _NAME).setToolTip(f"<p>{escape(link.name)}</p>")

    def _show(self, *_: Any) -> None:
        for widget in (self.least, self.most, self.sharing):
            widget.setEnabled(bool(self.ticked()))
        try:
            links, method = self.solved(), self.method.currentData()
            closing = close(links, method)
        except FitsError as error:
            show_text(self.result, "")
            show_text(self.error, tr(str(error)))
            return
        show_text(self.error, "")
        show_text(
            self.result,
            tr(Message("The closing link is from {0} to {1} mm.", plain(closing.least), plain(closing.most))),
        )
        self.table.blockSignals(True)
        for row, (link, share) in enumerate(zip(links, shares(links, method), strict=True)):
            deviations = "/".join(map(signed, link.deviations or ()))
            self.table.item(row, _SIZE).setText(f"{plain(link.nominal)}\n{deviations}")
            self.table.item(row, _SHARE).setText(f"{share:.0%}")
        self.table.blockSignals(False)
