"""Holds the table of the Find fits panel, which has to fit in a width of 270 px."""

from collections.abc import Callable, Mapping, Sequence
from html import escape
from typing import Any, NamedTuple

from fits_core.classes import Classes, parse_classes
from fits_core.errors import FitsError
from fits_core.messages import Message, listed
from fits_core.styles import DEFAULT_STYLE, Style
from fits_core.styles.citations import worded_for
from freecad_fits.gui.qt import QtCore, QtGui, QtWidgets
from freecad_fits.gui.widgets.controls import ALARM, label, show_text
from freecad_fits.language import tr

_HEADINGS = ("Hole / shaft", "Shaft of", "Size", "Length, mm", "Fit", "Reason")
PARTS, SIZE, FIT, REASON = 0, 2, 4, 5
# The other columns' texts are shown in the first, and under the table for the current row.
_SHOWN = (PARTS, SIZE, FIT)
_WIDEST_FIT = "JS10/js6"
_PADDING = 6  # px


class PairRow(NamedTuple):
    """The texts and the state of one pair's row."""

    hole: str
    shaft: str
    size: str
    length: str
    fit: str
    reason: str
    is_near_miss: bool = False
    is_guess: bool = False
    # Hidden until the user asks for it, as fasteners are.
    is_folded: bool = False


class PairsTable(QtWidgets.QWidget):  # type: ignore[misc]
    """A table of mating pairs, whose fits the user edits and ticks."""

    def __init__(
        self,
        rows: Sequence[PairRow],
        veto: Callable[[Mapping[int, Classes]], Mapping[int, str]],
        tallest: int = 300,
    ) -> None:
        """Builds the table. `veto` returns, by row, why the ticked fits cannot be had together."""
        super().__init__()
        self._rows: Sequence[PairRow] = []
        self._veto, self._tallest, self._style = veto, tallest, DEFAULT_STYLE
        self.setWindowTitle(tr("Find fits"))
        self.table = self._new_table()
        self.fold = QtWidgets.QToolButton()
        self.fold.setCheckable(True)
        self.fold.setAutoRaise(True)
        self.fold.setToolButtonStyle(QtCore.Qt.ToolButtonTextBesideIcon)
        self.fold.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.detail, self.error = label(), label(is_alarm=True)
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(2, 2, 2, 2)
        layout.setSpacing(4)
        for widget in (self.table, self.error, self.detail, self.fold):
            layout.addWidget(widget)
        self.load(rows)
        self.table.itemChanged.connect(self._changed)
        self.table.currentCellChanged.connect(self._describe)
        self.fold.toggled.connect(self._unfold)

    def load(self, rows: Sequence[PairRow], edits: Mapping[int, tuple[str, bool]] | None = None) -> None:
        """Fills the table with the rows. `edits` are a fit and a tick by row, in place of the row's own."""
        self._rows = rows
        self.table.blockSignals(True)
        self.table.setRowCount(len(rows))
        for number, row in enumerate(rows):
            self._fill(number, row, *(edits or {}).get(number, _own_state(row)))
        self.table.blockSignals(False)
        self.table.resizeColumnToContents(SIZE)
        folded = sum(row.is_folded for row in rows)
        self.fold.setText(tr(Message("Fasteners and the like: {0}", folded)))
        self.fold.setVisible(bool(folded))
        self._unfold()
        self.check()

    def restyle(self, style: Style) -> None:
        """Words the reasons for this drafting style."""
        self._style = style
        self.check()

    def edits(self) -> dict[int, tuple[str, bool]]:
        """Returns the fit and the tick of each row that the user has changed."""
        states = {number: self._state(number) for number in range(len(self._rows))}
        return {number: state for number, state in states.items() if state != _own_state(self._rows[number])}

    def ticked(self) -> list[int]:
        return [number for number in range(len(self._rows)) if self._state(number)[1]]

    def check(self, *_: Any) -> dict[int, Classes] | None:
        """Shows what is wrong with the ticked fits, and returns them by row, or None while any is wrong."""
        fits, problems = {}, {}
        for number in self.ticked():
            try:
                fits[number] = parse_classes(self._state(number)[0])
            except FitsError as error:
                problems[number] = str(error)
        problems |= self._veto(fits)
        self.table.blockSignals(True)
        for number, row in enumerate(self._rows):
            reason = problems.get(number) or (_reason(row) if self._state(number)[0] == row.fit else "")
            reason = tr(worded_for(self._style, reason))
            self.table.item(number, REASON).setText(reason)
            colour = QtGui.QColor(ALARM) if number in problems else None
            self.table.item(number, FIT).setData(QtCore.Qt.ForegroundRole, colour)
            for column in _SHOWN:
                tip = "\n".join(filter(None, (row.hole, row.shaft, reason)))
                self.table.item(number, column).setToolTip("<p>" + escape(tip).replace("\n", "<br>") + "</p>")
        self.table.blockSignals(False)
        show_text(self.error, tr(next(iter(problems.values()), "")))
        self._describe(self.table.currentRow())
        return None if problems else fits

    def _new_table(self) -> Any:
        table = QtWidgets.QTableWidget(0, len(_HEADINGS))
        table.setHorizontalHeaderLabels(list(map(tr, _HEADINGS)))
        table.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        table.setSelectionMode(QtWidgets.QAbstractItemView.SingleSelection)
        table.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        table.setWordWrap(False)
        # Copies of a part differ at the end of their names.
        table.setTextElideMode(QtCore.Qt.ElideMiddle)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(2 * self.fontMetrics().lineSpacing() + _PADDING)
        header = table.horizontalHeader()
        header.setMinimumSectionSize(1)
        header.setHighlightSections(False)
        header.setSectionResizeMode(PARTS, QtWidgets.QHeaderView.Stretch)
        table.setColumnWidth(FIT, self.fontMetrics().horizontalAdvance(_WIDEST_FIT) + 2 * _PADDING)
        for column in range(len(_HEADINGS)):
            table.setColumnHidden(column, column not in _SHOWN)
        return table

    def _state(self, number: int) -> tuple[str, bool]:
        is_ticked = self.table.item(number, PARTS).checkState() == QtCore.Qt.Checked
        return self.table.item(number, FIT).text(), is_ticked

    def _changed(self, item: Any) -> None:
        """Ticks a row when a fit is typed in it, unticks it when the fit is cleared, and checks the table."""
        if item.column() == FIT:
            self.table.blockSignals(True)
            self.table.item(item.row(), PARTS).setCheckState(_tick(bool(item.text().strip())))
            self.table.blockSignals(False)
        self.check()

    def _unfold(self, *_: Any) -> None:
        is_open = self.fold.isChecked()
        self.fold.setArrowType(QtCore.Qt.DownArrow if is_open else QtCore.Qt.RightArrow)
        for number, row in enumerate(self._rows):
            self.table.setRowHidden(number, row.is_folded and not is_open)
        rows = max(self.table.verticalHeader().length(), self.table.verticalHeader().defaultSectionSize())
        around_rows = self.table.horizontalHeader().sizeHint().height() + 2 * self.table.frameWidth()
        self.table.setFixedHeight(min(rows + around_rows + _PADDING, self._tallest))
        first = next((number for number, row in enumerate(self._rows) if row.is_folded), None)
        if is_open and first is not None:
            self.table.scrollToItem(self.table.item(first, PARTS), QtWidgets.QAbstractItemView.PositionAtTop)

    def _describe(self, number: int, *_: Any) -> None:
        if 0 <= number < len(self._rows):
            length = tr(Message("{0} mm long", self._rows[number].length))
            self.detail.setText("; ".join(filter(None, (self.table.item(number, REASON).text(), length))))
        else:
            self.detail.setText(
                tr("Ticked rows have evidence; the others are guesses. Click a row to see why.")
            )

    def _fill(self, number: int, row: PairRow, fit: str, is_ticked: bool) -> None:
        texts = f"{row.hole}\n{row.shaft}", row.shaft, row.size, row.length, fit, row.reason
        for column, text in enumerate(texts):
            item = QtWidgets.QTableWidgetItem(text)
            flags = QtCore.Qt.ItemIsEnabled | QtCore.Qt.ItemIsSelectable
            if column == PARTS and not row.is_near_miss:
                flags |= QtCore.Qt.ItemIsUserCheckable
                item.setCheckState(_tick(is_ticked))
            if column == FIT and not row.is_near_miss:
                flags |= QtCore.Qt.ItemIsEditable
            if column == FIT and row.is_guess:
                font = self.table.font()
                font.setItalic(True)
                item.setFont(font)
            item.setFlags(flags)
            self.table.setItem(number, column, item)


def _own_state(row: PairRow) -> tuple[str, bool]:
    return row.fit, bool(row.fit) and not row.is_guess and not row.is_near_miss


def _reason(row: PairRow) -> str:
    return listed(["a guess", row.reason], ": ") if row.is_guess and row.fit else row.reason


def _tick(is_ticked: bool) -> Any:
    return QtCore.Qt.Checked if is_ticked else QtCore.Qt.Unchecked
