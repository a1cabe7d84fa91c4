"""Holds a list whose rows wrap."""

from typing import Any

from freecad_fits.gui.qt import QtCore, QtWidgets

_ICON, _BESIDE_ICON, _MARGIN = 24, 32, 24  # px


class _WholeText(QtWidgets.QStyledItemDelegate):  # type: ignore[misc]
    """A delegate that makes each row tall enough for its wrapped text.

    Qt sizes a row as if its icon took no room, and then cuts the text short.
    """

    def sizeHint(self, option: Any, index: Any) -> Any:
        has_icon = index.data(QtCore.Qt.DecorationRole) is not None
        width = self.parent().viewport().width() - _MARGIN - _BESIDE_ICON * has_icon
        room = QtCore.QRect(0, 0, max(width, 1), 0)
        text = option.fontMetrics.boundingRect(room, QtCore.Qt.TextWordWrap, index.data())
        return QtCore.QSize(1, max(text.height(), _ICON * has_icon) + 4)


class WrappedList(QtWidgets.QListWidget):  # type: ignore[misc]
    """A list of sentences, each shown whole."""

    def __init__(self, height: int) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setItemDelegate(_WholeText(self))
        self.setResizeMode(QtWidgets.QListView.Adjust)
        self.setVerticalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.setFixedHeight(height)
