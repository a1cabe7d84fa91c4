"""Holds the form of the Draw parts panel."""

from collections.abc import Sequence

from freecad_fits.gui.qt import QtWidgets
from freecad_fits.gui.widgets.controls import form_layout, label, row_of
from freecad_fits.gui.widgets.style_box import StyleBox
from freecad_fits.gui.widgets.tick_list import TickList
from freecad_fits.language import tr


class DrawForm(QtWidgets.QWidget):  # type: ignore[misc]
    """A form in which the user ticks the parts to draw, and chooses the drafting style."""

    def __init__(self, parts: Sequence[tuple[str, bool]], style: StyleBox) -> None:
        super().__init__()
        self.setWindowTitle(tr("Draw parts"))
        self.parts, self.style_box = TickList(parts), style
        form = form_layout(self)
        form.addRow(row_of(label(tr("Each ticked part gets a new page.")), style))
        form.addRow(self.parts)
