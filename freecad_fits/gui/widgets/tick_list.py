"""Holds a list of names to tick."""

from collections.abc import Sequence

from freecad_fits.gui.qt import QtCore, QtWidgets

_MARGIN = 8  # px


class TickList(QtWidgets.QListWidget):  # type: ignore[misc]
    """A short list of names, each with a check box."""

    def __init__(self, rows: Sequence[tuple[str, bool]], most_shown: int = 8) -> None:
        super().__init__()
        for name, is_ticked in rows:
            item = QtWidgets.QListWidgetItem(name, self)
            item.setCheckState(QtCore.Qt.Checked if is_ticked else QtCore.Qt.Unchecked)
        self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.setTextElideMode(QtCore.Qt.ElideMiddle)
        self.setFixedHeight(min(len(rows), most_shown) * self.sizeHintForRow(0) + _MARGIN)

    def ticked(self) -> list[int]:
        """Returns the indices of the ticked rows."""
        return [row for row in range(self.count()) if self.item(row).checkState() == QtCore.Qt.Checked]
