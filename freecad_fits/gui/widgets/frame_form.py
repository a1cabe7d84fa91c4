"""Holds the forms that compose a tolerance frame or a datum, and show it as it will be drawn."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from fits_core.drafting.figures import Figure
from fits_core.drafting.svg import figures_svg
from fits_core.errors import FitsError
from fits_core.gdt.characteristics import Characteristic
from fits_core.gdt.datum_letters import checked_letter
from fits_core.gdt.edits import Place
from fits_core.gdt.figures import sign_figure, stack_figure, support_figure
from fits_core.gdt.model import Target
from fits_core.gdt.notation import parse_rows
from fits_core.gdt.tolerance_spec import Basis, Sizes, ToleranceSpec, default_target
from fits_core.gdt.values import LEVELS, series_um
from fits_core.messages import listed
from fits_core.sheet.lettering import SANS
from fits_core.styles import DEFAULT_STYLE, Style
from fits_core.styles.citations import worded_for
from fits_core.support.decimals import plain
from freecad_fits.gui.qt import QtCore, QtGui, QtSvg, QtWidgets
from freecad_fits.gui.widgets.controls import SvgPreview, choose, combo, form_layout, label, row_of, show_text
from freecad_fits.language import tr

TARGETS = {
    Target.SURFACE: "the surface",
    Target.AXIS: "the axis or median plane",
    Target.SHOULDER: "the shoulder beside it",
}
_ZONES = {"": "–", "⌀": "⌀", "R": "R", "T": "T", "T/2": "T/2", "S⌀": "S⌀"}
_MODIFIERS = {"": "–", "Ⓜ": "(M)", "Ⓛ": "(L)"}
_USUAL_DEGREES = range(4, 11)
_NARROWEST_BOX = 70  # px
_ROW_PIXELS, _ICON_PIXELS = 30, 32


@dataclass(frozen=True)
class FrameSubject:
    """The surface that a frame or a datum is to go on, with what the forms need to know of its page."""

    name: str
    # What it can be of, each with the sizes that a rule would take its value from.
    targets: Mapping[Target, Sizes]
    target: Target
    # The page's datums, as they would stand in a cell.
    datums: Sequence[str] = ()
    decimal_mark: str = ","
    unit: str = "mm"
    style: Style = DEFAULT_STYLE


@dataclass(frozen=True)
class _Fields:
    """What the form's fields hold for one row of a frame."""

    characteristic: str = Characteristic.CYLINDRICITY
    zone: str = ""
    value: str = ""
    modifier: str = ""
    datums: str = ""

    def __str__(self) -> str:
        datums = "" if Characteristic(self.characteristic).is_form else self.datums
        return " ".join(filter(None, (self.characteristic, self.zone, self.value, self.modifier, datums)))


def preview_of(text: str, sizes: Sizes, decimal_mark: str, unit: str) -> tuple[str, str]:
    """Returns the SVG of typed rows, and where their values come from. Raises FitsError for wrong rows."""
    rows = [spec.at(sizes, unit) for spec in parse_rows(text)]
    figure = stack_figure([row.cells(decimal_mark) for row, _ in rows], SANS)
    return _svg(figure), listed(source for _, source in rows if source)


class FrameForm(QtWidgets.QWidget):  # type: ignore[misc]
    """A form for a tolerance frame. Its fields hold one row of the stack at a time."""

    def __init__(self, subject: FrameSubject, rows: Sequence[ToleranceSpec]) -> None:
        super().__init__()
        self.setWindowTitle(tr("Geometric tolerance"))
        self._subject, self._is_loading = subject, False
        self._rows = [_fields_of(row, subject.decimal_mark) for row in rows]
        self.characteristic = combo({str(item): str(item) for item in Characteristic})
        for index, item in enumerate(Characteristic):
            self.characteristic.setItemIcon(index, _icon(item))
        self.zone = combo(_ZONES, tip="The shape of the tolerance zone")
        self.value = _editable(_values(subject), "A value, or a rule that follows the size")
        self.modifier = combo(_MODIFIERS, tip="Maximum or least material requirement")
        self.datums = _editable(subject.datums, "Up to three, divided by spaces; A-B is a common datum")
        self.target = _target_combo(subject)
        self.tabs, self.add, self.remove = (
            QtWidgets.QTabBar(),
            _button("+", "Stack another row"),
            _button("−", "Take this row away"),
        )
        self.picture, self.source, self.error = SvgPreview(_ROW_PIXELS), label(), label(is_alarm=True)
        self._lay_out()
        self.tabs.currentChanged.connect(self._load)
        self.add.clicked.connect(self._add_row)
        self.remove.clicked.connect(self._remove_row)
        self.characteristic.currentIndexChanged.connect(self._suit_characteristic)
        for box in (self.characteristic, self.zone, self.value, self.modifier, self.datums, self.target):
            box.currentTextChanged.connect(self._store)
        self._load()

    def text(self) -> str:
        """Returns the frame's rows as add_frame takes them."""
        return "; ".join(map(str, self._rows))

    def chosen_target(self) -> Target:
        return Target(self.target.currentData())

    def _lay_out(self) -> None:
        self.tabs.setExpanding(False)
        for number in range(len(self._rows)):
            self.tabs.addTab(str(number + 1))
        values, stack = QtWidgets.QGridLayout(), row_of(self.tabs, self.add, self.remove)
        boxes = {"Zone": self.zone, "Value": self.value, "Modifier": self.modifier}
        for column, (caption, box) in enumerate(boxes.items()):
            box.setMinimumWidth(_NARROWEST_BOX)
            heading = QtWidgets.QLabel(tr(caption))
            heading.setBuddy(box)
            values.addWidget(heading, 0, column)
            values.addWidget(box, 1, column)
        values.setColumnStretch(1, 1)
        values.setVerticalSpacing(0)
        stack.setStretch(0, 1)
        form = form_layout(self)
        form.addRow(self.picture)
        form.addRow(self.error)
        form.addRow(tr("Tolerance"), self.characteristic)
        form.addRow(values)
        form.addRow(tr("Datums"), self.datums)
        form.addRow(tr("Of"), self.target)
        form.addRow(tr("Rows"), stack)
        form.addRow(self.source)
        form.addRow(label(self._subject.name))

    def _load(self, *_: object) -> None:
        fields, self._is_loading = self._rows[self.tabs.currentIndex()], True
        choose(self.characteristic, str(fields.characteristic))
        choose(self.zone, fields.zone)
        if self.modifier.findData(fields.modifier) < 0:
            self.modifier.addItem(fields.modifier, fields.modifier)
        choose(self.modifier, fields.modifier)
        self.value.setEditText(fields.value)
        self.datums.setEditText(fields.datums)
        self._is_loading = False
        self._store()

    def _store(self, *_: object) -> None:
        if self._is_loading:
            return
        characteristic = Characteristic(self.characteristic.currentData())
        self._rows[self.tabs.currentIndex()] = _Fields(
            characteristic,
            self.zone.currentData(),
            self.value.currentText().strip(),
            self.modifier.currentData(),
            self.datums.currentText().strip(),
        )
        self.datums.setEnabled(not characteristic.is_form)
        self.remove.setEnabled(len(self._rows) > 1)
        self.picture.setMinimumHeight(_ROW_PIXELS * len(self._rows))
        svg, source, trouble = "", "", ""
        try:
            sizes = self._subject.targets[self.chosen_target()]
            svg, source = preview_of(self.text(), sizes, self._subject.decimal_mark, self._subject.unit)
        except FitsError as error:
            trouble = str(error)
        self.picture.show_svg(svg)
        show_text(self.source, tr(worded_for(self._subject.style, source)))
        show_text(self.error, tr(worded_for(self._subject.style, trouble)))

    def _suit_characteristic(self, *_: object) -> None:
        """Fills in what nearly always goes with the new characteristic."""
        if self._is_loading:
            return
        characteristic = Characteristic(self.characteristic.currentData())
        is_round = characteristic is Characteristic.COAXIALITY
        choose(self.zone, "⌀" if is_round else "")
        if characteristic.needs_datum and not self.datums.currentText() and self._subject.datums:
            self.datums.setEditText(self._subject.datums[0])
        target = default_target(ToleranceSpec(characteristic, Basis.VALUE, "1"))
        is_free = len(self._rows) == 1 and self.chosen_target() is not Target.SHOULDER
        if is_free and target in self._subject.targets:
            choose(self.target, str(target))

    def _add_row(self) -> None:
        self._rows.append(replace(self._rows[-1]))
        self.tabs.setCurrentIndex(self.tabs.addTab(str(len(self._rows))))

    def _remove_row(self) -> None:
        del self._rows[self.tabs.currentIndex()]
        self.tabs.removeTab(len(self._rows))
        self._load()


class DatumForm(QtWidgets.QWidget):  # type: ignore[misc]
    """A form for a datum's letter and for what it stands on."""

    def __init__(self, subject: FrameSubject, letter: str) -> None:
        super().__init__()
        self.setWindowTitle(tr("Datum"))
        self.letter, self.target = QtWidgets.QLineEdit(letter), _target_combo(subject)
        self.letter.setToolTip(tr("The first letter that no datum or view of the page has"))
        self.picture, self.error = SvgPreview(70), label(is_alarm=True)
        form = form_layout(self)
        form.addRow(label(subject.name))
        form.addRow(tr("Letter"), self.letter)
        form.addRow(tr("Of"), self.target)
        form.addRow(self.error)
        form.addRow(self.picture)
        self.letter.textChanged.connect(self._preview)
        self._preview()

    def chosen_target(self) -> Target:
        return Target(self.target.currentData())

    def _preview(self, *_: object) -> None:
        svg, trouble = "", ""
        try:
            svg = datum_svg(checked_letter(self.letter.text()))
        except FitsError as error:
            trouble = str(error)
        self.picture.show_svg(svg)
        show_text(self.error, tr(trouble))


def datum_svg(letter: str) -> str:
    place = Place(-1 + 3j, (0j, 2j))
    return _svg(
        stack_figure([(letter,)], SANS).placed(place.origin) + support_figure(place, 1, is_datum=True)
    )


def _svg(figure: Figure) -> str:
    return figures_svg([(figure.placed(scale=3.5), 0, 1)], paper="#ffffff")[0]


def _fields_of(row: ToleranceSpec, decimal_mark: str) -> _Fields:
    rule = row.rule.replace(".", decimal_mark)
    return _Fields(row.characteristic, row.zone, rule, row.modifier, " ".join(row.datums))


def _values(subject: FrameSubject) -> list[str]:
    rules = [*(f"degree {number}" for number in _USUAL_DEGREES), *(f"level {name}" for name in LEVELS)]
    numbers = [plain(value / 1000, subject.decimal_mark) for value in series_um() if 1 <= value <= 1000]
    return [*rules, "bearing 0", "bearing 6", "IT5/2", *(numbers if subject.unit == "mm" else ())]


def _editable(choices: Sequence[str], tip: str) -> QtWidgets.QComboBox:
    box = combo({}, tip=tip)
    box.setEditable(True)
    box.addItems(list(choices))
    return box


def _target_combo(subject: FrameSubject) -> QtWidgets.QComboBox:
    choices = {str(target): text for target, text in TARGETS.items() if target in subject.targets}
    box = combo(choices, str(subject.target), "An axis is shown by continuing the dimension line")
    box.setEnabled(len(choices) > 1)
    return box


def _button(text: str, tip: str) -> QtWidgets.QToolButton:
    button = QtWidgets.QToolButton()
    button.setText(text)
    button.setToolTip(tr(tip))
    return button


def _icon(characteristic: Characteristic) -> QtGui.QIcon:
    """Returns a characteristic's sign as an icon, on white so that it shows in a dark theme too."""
    square = Figure(((-0.8 - 0.8j,), (0.8 + 0.8j,)))
    svg = figures_svg([((sign_figure(characteristic) + square).placed(scale=2), 0, 1)], paper="#ffffff")[0]
    picture = QtGui.QPixmap(_ICON_PIXELS, _ICON_PIXELS)
    painter = QtGui.QPainter(picture)
    QtSvg.QSvgRenderer(QtCore.QByteArray(svg.encode())).render(painter)
    painter.end()
    return QtGui.QIcon(picture)
