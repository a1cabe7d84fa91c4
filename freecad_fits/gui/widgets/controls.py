"""Makes the small controls that the panels share."""

from collections.abc import Mapping
from typing import Any

from freecad_fits.gui.qt import QtCore, QtGui, QtSvg, QtWidgets
from freecad_fits.language import tr

# Readable on light and on dark.
ALARM = "#e0483c"
_LIST_MARGIN, _NARROWEST_NUMBER = 30, 70  # px


def label(text: str = "", is_alarm: bool = False) -> Any:
    """Returns a wrapping label of plain text: part names and messages are never taken as markup."""
    widget = QtWidgets.QLabel(text)
    widget.setTextFormat(QtCore.Qt.PlainText)
    widget.setWordWrap(True)
    # A long name without spaces must not widen the panel.
    widget.setMinimumWidth(1)
    if is_alarm:
        widget.setStyleSheet(f"color: {ALARM}")
    return widget


def combo(choices: Mapping[str, str], current: str = "", tip: str = "") -> Any:
    """Returns a combo box of the `choices`, which give each value its English wording."""
    widget = QtWidgets.QComboBox()
    widget.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    widget.setMinimumContentsLength(3)
    for value, text in choices.items():
        widget.addItem(tr(text), value)
    # The open list shows in full what a narrow box cuts short.
    widget.view().setMinimumWidth(widget.view().sizeHintForColumn(0) + _LIST_MARGIN)
    widget.setSizePolicy(QtWidgets.QSizePolicy.Expanding, QtWidgets.QSizePolicy.Fixed)
    choose(widget, current)
    widget.setToolTip(tr(tip))
    return widget


def spin_box(value: float, unit: str, decimals: int = 1, is_signed: bool = False) -> Any:
    """Returns a field for a number, with its unit after it."""
    widget = QtWidgets.QDoubleSpinBox()
    widget.setDecimals(decimals)
    widget.setRange(-1e5 * is_signed, 1e5 if unit in ("mm", "µm") else 1e8)
    widget.setSuffix(f" {tr(unit)}")
    widget.setValue(value)
    widget.setMinimumWidth(_NARROWEST_NUMBER)
    return widget


def form_layout(owner: Any) -> Any:
    """Returns a form layout tight enough for a task panel of 300 by 280 px.

    A caption that leaves its field no room goes above it.
    """
    form = QtWidgets.QFormLayout(owner)
    form.setContentsMargins(2, 2, 2, 2)
    form.setSpacing(4)
    form.setRowWrapPolicy(QtWidgets.QFormLayout.WrapLongRows)
    form.setFieldGrowthPolicy(QtWidgets.QFormLayout.AllNonFixedFieldsGrow)
    return form


def row_of(*widgets: Any) -> Any:
    """Returns a layout with the widgets side by side."""
    row = QtWidgets.QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget)
    return row


def tick_box(text: str) -> tuple[Any, Any]:
    """Returns a check box, and a row that holds it with its text. A check box's own text does not wrap."""
    box, caption, row = QtWidgets.QCheckBox(), label(text), QtWidgets.QWidget()
    box.setAccessibleName(text)
    caption.mousePressEvent = lambda _: box.click()
    layout = row_of(box, caption)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setStretch(1, 1)
    row.setLayout(layout)
    return box, row


def show_text(widget: Any, text: str) -> None:
    """Sets a label's text, and hides an empty label so that it takes no room."""
    widget.setText(text)
    widget.setVisible(bool(text))


def choose(widget: Any, value: object) -> None:
    """Selects the combo box's item with this value, or else its first."""
    widget.setCurrentIndex(max(0, widget.findData(value)))


class SvgPreview(QtWidgets.QWidget):  # type: ignore[misc]
    """A widget that shows an SVG as large as fits."""

    def __init__(self, height: int) -> None:
        super().__init__()
        self.svg = ""
        self.setMinimumHeight(height)

    def show_svg(self, svg: str) -> None:
        self.svg = svg
        self.update()

    def paintEvent(self, _: Any) -> None:
        if self.svg:
            renderer = QtSvg.QSvgRenderer(QtCore.QByteArray(self.svg.encode()))
            size = renderer.defaultSize().scaled(self.size(), QtCore.Qt.KeepAspectRatio)
            painter = QtGui.QPainter(self)
            renderer.render(
                painter, QtCore.QRectF((self.width() - size.width()) / 2, 0, size.width(), size.height())
            )
            painter.end()
