"""Holds the form for the settings of fits.toml."""

from collections.abc import Sequence
from dataclasses import asdict, replace
from typing import Any

from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.styles import STYLES
from freecad_fits.gui.qt import QtWidgets
from freecad_fits.gui.widgets.controls import choose, combo, form_layout, label
from freecad_fits.language import tr

SIGNS = {"any": "Any process", "machined": "Material is removed", "unmachined": "Material is not removed"}
SHAPES = {"auto": "As the style", "gost": "GOST 2.309", "iso1302": "ISO 1302", "iso21920": "ISO 21920"}
# Each setting's caption, and the wording of its choices.
FIELDS: dict[str, tuple[str, dict[str, str]]] = {
    "style": ("Style", {"": "As the drawing shows", **{name: style.title for name, style in STYLES.items()}}),
    "form": (
        "On part drawings",
        {
            "both": "Class and deviations",
            "class": "Class only",
            "numbers": "Deviations only",
            "limits": "Limits of size",
        },
    ),
    "decimals": ("Decimal mark", {"auto": "As the style", "comma": "Comma", "point": "Point"}),
    "fit_form": ("Fits in DXF", {"inline": "On one line", "fraction": "As a fraction"}),
    "stack_height": ("Height of deviations in DXF", {}),
    "js_rounding": ("Rounding of js", {"exact": "Exactly ±IT/2", "gost-82": "Down, as in GOST 25347-82"}),
    "roughness": ("Roughness parameter", {"Ra": "Ra", "Rz": "Rz", "none": "No symbols"}),
    "roughness_series": ("Roughness values", {"preferred": "Preferred", "full": "The full series"}),
    "roughness_shape": ("Symbol", SHAPES),
    "roughness_sign": ("Sign", SIGNS),
    "corner_roughness": ("Corner symbol", {}),
    "general_note": (
        "General note",
        {
            "auto": "As the style",
            "variant1": "H14, h14, ±IT14/2",
            "variant1-t": "H14, h14, ±t2/2",
            "variant2": "+t2, −t2, ±t2/2",
            "class": "By class",
            "short": "Short form",
            "iso2768": "ISO 2768",
            "none": "No note",
        },
    ),
    "general_class": (
        "Class of sizes",
        {"f": "f, fine", "m": "m, medium", "c": "c, coarse", "v": "v, very coarse"},
    ),
    "general_geometry": ("Class of form and position", {"none": "Not stated", "H": "H", "K": "K", "L": "L"}),
    "fits_table": ("Table of fits", {}),
    "geometric": ("Propose frames with fits", {}),
    "frames_as": ("Frames in exported DXF", {"entities": "Tolerance entities", "lines": "Lines and text"}),
}


class SettingsForm(QtWidgets.QWidget):  # type: ignore[misc]
    """A form for the settings with these names: all in the preferences, and only some in a panel."""

    def __init__(self, names: Sequence[str] = tuple(FIELDS)) -> None:
        super().__init__()
        self.setWindowTitle(tr("Drafting"))
        self._settings = Settings()
        self.fields = {name: _field(name) for name in names}
        self.footer = label(tr("A fits.toml in the drawing's folder, or in one above it, overrules these."))
        form = form_layout(self)
        for name, widget in self.fields.items():
            widget.setToolTip(tr(Message("{0} in fits.toml", name)))
            form.addRow(tr(FIELDS[name][0]), widget)
        form.addRow(self.footer)

    def load(self, settings: Settings) -> None:
        self._settings = settings
        for name, widget in self.fields.items():
            value = "" if name == "style" and not settings.has_style else getattr(settings, name)
            if FIELDS[name][1]:
                choose(widget, value)
            else:
                widget.setProperty(widget.metaObject().userProperty().name(), value)

    def values(self) -> dict[str, Any]:
        """Returns the fields' values by the settings' names."""
        return {
            name: widget.currentData()
            if FIELDS[name][1]
            else widget.property(widget.metaObject().userProperty().name())
            for name, widget in self.fields.items()
        }

    def settings(self) -> Settings:
        """Returns the loaded settings with the fields' values in them."""
        values = self.values()
        if values.get("style") == "":
            values["style"] = Settings().style
        return replace(self._settings, **values)


def _field(name: str) -> Any:
    usual = asdict(Settings())[name]
    if FIELDS[name][1]:
        return combo(FIELDS[name][1])
    if isinstance(usual, float):
        spin = QtWidgets.QDoubleSpinBox()
        spin.setRange(0.3, 1)
        spin.setSingleStep(0.05)
        return spin
    return QtWidgets.QCheckBox() if isinstance(usual, bool) else QtWidgets.QLineEdit()
