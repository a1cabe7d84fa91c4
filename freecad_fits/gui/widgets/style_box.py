"""Holds the box in which the user chooses a drafting style."""

from fits_core.model_sync.page_style import StyleChoice
from fits_core.styles import DEFAULT_STYLE, STYLES, Style
from freecad_fits.gui.qt import QtWidgets
from freecad_fits.gui.widgets.controls import choose
from freecad_fits.language import language, tr


class StyleBox(QtWidgets.QComboBox):  # type: ignore[misc]
    """A combo box that shows the drafting style that a panel will write in, and offers the others."""

    def __init__(self, decided: str | None = None, is_a_setting: bool = False) -> None:
        """Starts at the style that a setting or the sheets have `decided`, else that of the language."""
        super().__init__()
        usual = (name for name, style in STYLES.items() if language() in style.languages)
        self._first = decided or next(usual, DEFAULT_STYLE.name)
        for name, style in STYLES.items():
            self.addItem(tr(style.title), name)
        choose(self, self._first)
        self.setSizePolicy(QtWidgets.QSizePolicy.Fixed, QtWidgets.QSizePolicy.Fixed)
        self.setEnabled(not is_a_setting)
        tip = (
            "The drafting style, as fits.toml or the preferences set it"
            if is_a_setting
            else "The drafting style"
        )
        self.setToolTip(tr(tip))

    def drafting_style(self) -> Style:
        return STYLES[self.currentData()]

    def choice(self) -> StyleChoice:
        """Returns the selected style, and whether the user has changed it."""
        return StyleChoice(self.currentData(), self.currentData() != self._first)
