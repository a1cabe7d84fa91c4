"""Holds the form of the Roughness panels."""

from fits_core.drafting.figures import Symbol, roughness_figure
from fits_core.drafting.svg import figures_svg
from fits_core.messages import Message
from fits_core.roughness import Roughness, parse_roughness, series_of
from fits_core.settings import Settings
from fits_core.sheet.lettering import SANS
from fits_core.styles.citations import standards_for
from fits_core.surface_texture import SurfaceTexture, parse_texture
from freecad_fits.gui.qt import QtWidgets
from freecad_fits.gui.widgets.controls import SvgPreview, combo, form_layout, label, show_text, tick_box
from freecad_fits.gui.widgets.settings_form import SHAPES, SIGNS
from freecad_fits.language import tr

_LAYS = {
    "": "any",
    "=": "= parallel",
    "⊥": "⊥ perpendicular",
    "X": "X crossed",
    "M": "M multidirectional",
    "C": "C circular",
    "R": "R radial",
    "P": "P particulate",
}


class RoughnessForm(QtWidgets.QWidget):  # type: ignore[misc]
    """A form that composes a roughness symbol, and shows it."""

    def __init__(self, subject: str, symbol: Symbol, settings: Settings, has_end_faces: bool = False) -> None:
        super().__init__()
        self.setWindowTitle(tr("Roughness"))
        self.value = QtWidgets.QComboBox()
        self.value.setEditable(True)
        self.value.setToolTip(tr("Such as Ra 1.6 or Rz 20"))
        for parameter in ("Ra", "Rz"):
            values = series_of(parameter, settings.roughness_series)
            self.value.addItems([Roughness(parameter, value).text(settings.decimal_mark) for value in values])
        self._decimal_mark, texture = settings.decimal_mark, parse_texture(symbol.text)
        shown = [item.text(self._decimal_mark) for item in texture.parameters] if texture else [symbol.text]
        first, *others = shown or [""]
        self.value.setEditText(first)
        self.second = _field("; ".join(others), "such as Rmax 4")
        self.process = _field(texture.process if texture else "", "such as ground")
        self.lay = combo(_LAYS, texture.lay if texture else "", "The direction of the tool's marks")
        self.sign = combo(SIGNS, symbol.sign, "Whether material must be removed")
        shapes = {
            name: text
            for name, text in SHAPES.items()
            if name == symbol.shape or (name != "auto" and standards_for(settings.drafting_style, text))
        }
        self.shape = combo(shapes, symbol.shape, "The shape of the symbol")
        self.end_faces, end_faces_row = tick_box(tr("Shoulders and end faces too, at twice the value"))
        self.picture, self.error = SvgPreview(70), label(is_alarm=True)
        form = form_layout(self)
        form.addRow(label(subject))
        for caption, widget in (("Value", self.value), ("Sign", self.sign), ("Symbol", self.shape)):
            form.addRow(tr(caption), widget)
        for widget in (self.error, end_faces_row, self.picture):
            form.addRow(widget)
        for caption, widget in (("Also", self.second), ("Process", self.process), ("Lay", self.lay)):
            form.addRow(tr(caption), widget)
        for field in (self.second, self.process):
            field.textChanged.connect(self._preview)
        end_faces_row.setVisible(has_end_faces)
        for box in (self.value, self.sign, self.shape, self.lay):
            box.currentTextChanged.connect(self._preview)
        self._preview()

    def symbol(self) -> Symbol:
        """Returns the symbol that the fields describe."""
        process, lay = self.process.text().strip(), self.lay.currentData()
        parts = (self.value.currentText(), self.second.text(), SurfaceTexture((), process, lay).text("."))
        text = "; ".join(filter(None, map(str.strip, parts)))
        texture = parse_texture(text)
        is_plain = not (process or lay or self.second.text().strip())
        return Symbol(
            text if texture is None or is_plain else texture.text(self._decimal_mark),
            self.shape.currentData(),
            self.sign.currentData(),
        )

    def _preview(self, *_: object) -> None:
        symbol = self.symbol()
        is_wrong = symbol.text and not (parse_texture(symbol.text) or parse_roughness(symbol.text))
        said = Message("cannot read the roughness {0}; write it as Ra 1.6 or Rz 20", repr(symbol.text))
        show_text(self.error, tr(said) if is_wrong else "")
        figure = roughness_figure(symbol, SANS).placed(scale=5)
        self.picture.show_svg(figures_svg([(figure, 0, 1)], paper="#ffffff")[0])


def _field(text: str, example: str) -> QtWidgets.QLineEdit:
    field = QtWidgets.QLineEdit(text)
    field.setPlaceholderText(tr(example))
    return field
