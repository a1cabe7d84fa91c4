"""Holds a project's drafting settings, and reads them from the file fits.toml."""

import re
import tomllib
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any

from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.roughness import Roughness, parse_roughness
from fits_core.styles import DEFAULT_STYLE, STYLES
from fits_core.styles.model import Style
from fits_core.styles.symbol_shapes import SYMBOL_SHAPES
from fits_core.support.files import MEGABYTE, decoded, read_limited

FORMAT_VERSION = 1
FILE_NAME = "fits.toml"
_OTHER_KEYS = ("format_version", "rules", "waive")

CHOICES: dict[str, tuple[str, ...]] = {
    "style": tuple(STYLES),
    "form": ("both", "class", "numbers", "limits"),
    "fit_form": ("inline", "fraction"),
    "js_rounding": ("exact", "gost-82"),
    "roughness": ("Ra", "Rz", "none"),
    "roughness_series": ("preferred", "full"),
    "roughness_shape": ("auto", *SYMBOL_SHAPES),
    "roughness_sign": ("any", "machined", "unmachined"),
    "general_note": ("auto", "variant1", "variant1-t", "variant2", "class", "short", "iso2768", "none"),
    "general_class": ("f", "m", "c", "v"),
    "general_geometry": ("none", "H", "K", "L"),
    "decimals": ("auto", "comma", "point"),
    "frames_as": ("entities", "lines"),
}


class _Unset(str):
    """A default that nobody chose. It equals the plain string, and only its type tells the two apart."""

    def __deepcopy__(self, memo: object) -> str:
        # dataclasses.asdict copies its values, and those go to code that wants a plain str.
        return str(self)


@dataclass(frozen=True)
class Settings:
    """The drafting settings of a project. `CHOICES` lists the values that the text settings take."""

    style: str = _Unset(DEFAULT_STYLE.name)
    form: str = "both"
    fit_form: str = "inline"
    stack_height: float = 0.5
    js_rounding: str = "exact"
    roughness: str = "Ra"
    roughness_series: str = "preferred"
    roughness_shape: str = "auto"
    roughness_sign: str = "any"
    corner_roughness: str = ""
    general_note: str = "auto"
    general_class: str = "m"
    general_geometry: str = "none"
    fits_table: bool = False
    decimals: str = "auto"
    geometric: bool = False
    frames_as: str = "entities"

    def __post_init__(self) -> None:
        for name, allowed in CHOICES.items():
            if getattr(self, name) not in allowed:
                raise InputError(
                    Message(
                        "{0} is {1}; choose from {2}", name, repr(getattr(self, name)), ", ".join(allowed)
                    )
                )
        if type(self.stack_height) not in (int, float) or not 0.3 <= self.stack_height <= 1:
            raise InputError(
                Message("stack_height is {0}; give a number from 0.3 to 1", repr(self.stack_height))
            )
        if not isinstance(self.corner_roughness, str) or (self.corner_roughness and not self.corner):
            raise InputError(
                Message(
                    "corner_roughness is {0}; write it as 'Ra 6.3' or 'Rz 40'", repr(self.corner_roughness)
                )
            )
        for name in ("fits_table", "geometric"):
            if not isinstance(value := getattr(self, name), bool):
                raise InputError(
                    Message("{0} is {1}; write true or false, without quotes", name, repr(value))
                )
        if self.form == "limits" and not self.drafting_style.has_limits_form:
            *others, last = sorted(name for name, style in STYLES.items() if style.has_limits_form)
            standard = self.drafting_style.dimensioning_standard
            raise InputError(
                Message(
                    "{0} has no limits form; use it with the style {1} or {2}",
                    standard,
                    ", ".join(others),
                    last,
                )
            )

    def __deepcopy__(self, memo: object) -> "Settings":
        return self

    @property
    def drafting_style(self) -> Style:
        """Returns the record of the style that `style` names."""
        return STYLES[self.style]

    @property
    def has_style(self) -> bool:
        """Returns True if the user chose the style. If not, a drawing's own style may be followed."""
        return not isinstance(self.style, _Unset)

    def following(self, style: str) -> "Settings":
        """Returns the settings with the style that a drawing shows. The style still counts as not chosen."""
        return replace(self, style=_Unset(style))

    @property
    def decimal_mark(self) -> str:
        """Returns the decimal separator to write: the chosen one, or else the style's."""
        if self.decimals == "auto":
            return self.drafting_style.decimal_mark
        return "." if self.decimals == "point" else ","

    @property
    def symbol_shape(self) -> str:
        """Returns the shape of roughness marks: the chosen one, or else the style's."""
        return self.drafting_style.roughness_shape if self.roughness_shape == "auto" else self.roughness_shape

    @property
    def corner(self) -> Roughness | None:
        """Returns the roughness for the sheet's corner, or None if none is set."""
        return parse_roughness(self.corner_roughness)


def find_settings(folder: Path) -> Settings:
    """Returns the settings of the nearest fits.toml in this folder or above it, or else the defaults."""
    path = settings_file(folder)
    return read_settings(path) if path else Settings()


def settings_file(folder: Path) -> Path | None:
    """Returns the path of the nearest fits.toml in this folder or above it, or None."""
    start = folder.resolve()
    return next(filter(Path.is_file, (candidate / FILE_NAME for candidate in (start, *start.parents))), None)


def read_settings(path: Path) -> Settings:
    """Reads the settings of a fits.toml, and refuses unknown names and values."""
    values = {name: value for name, value in read_toml(path).items() if name not in _OTHER_KEYS}
    try:
        known = [field.name for field in fields(Settings)]
        for name in values:
            if name not in known:
                raise InputError(
                    Message("unknown setting {0}; the settings are {1}", repr(name), ", ".join(known))
                )
        return Settings(**{name: _spelled_as_listed(name, value) for name, value in values.items()})
    except InputError as error:
        raise InputError(Message("{0}: {1}", path, error)) from error


def read_toml(path: Path) -> dict[str, Any]:
    """Returns all keys of a fits.toml, in small letters, after checking its format version."""
    data = read_limited(path, MEGABYTE)
    try:
        values = {name.lower(): value for name, value in tomllib.loads(_decode(data)).items()}
    except (UnicodeError, tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(Message("{0}: {1}", path, error)) from error
    if (version := values.get("format_version", FORMAT_VERSION)) not in (FORMAT_VERSION, str(FORMAT_VERSION)):
        raise InputError(
            Message("{0}: format_version is {1}; this release reads {2}", path, repr(version), FORMAT_VERSION)
        )
    return values


def _spelled_as_listed(name: str, value: Any) -> Any:
    """Returns a typed value as `Settings` expects it, forgiving case, spaces and a quoted number."""
    typed = value.strip().lower() if isinstance(value, str) else None
    if typed and name == "stack_height" and re.fullmatch(r"[0-9]([.,][0-9]+)?", typed):
        return float(typed.replace(",", "."))
    return next((choice for choice in CHOICES.get(name, ()) if choice.lower() == typed), value)


def _decode(data: bytes) -> str:
    """Decodes text as Notepad saves it, and replaces the no-break spaces that pasting brings."""
    return "\n".join(decoded(data).replace("\u00a0", " ").splitlines())
