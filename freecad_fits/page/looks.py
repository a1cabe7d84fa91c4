"""Reads and sets how an object is displayed. Without the GUI, the file's GuiDocument.xml is read."""

import zipfile
from functools import lru_cache
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import FreeCAD

from freecad_fits.objects import DocumentObject
from freecad_fits.records import set_properties

GUI_DOCUMENT = "GuiDocument.xml"
# The height of osifont's capitals, against a size in TechDraw's properties.
CAPITAL = 0.987
# Looks that were set without the GUI, by document and object, for whoever saves the file.
unapplied_looks: dict[tuple[str, str], dict[str, Any]] = {}
_RED = (0.86, 0.0, 0.04)
DIMENSION_STYLES = ("ISO Oriented", "ISO Referencing", "ASME Inlined", "ASME Referencing")


def dimension_preferences() -> Any:
    """Returns TechDraw's group of preferences for dimensions."""
    return FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Dimensions")


def row_scale() -> float:
    """Returns the size of a dimension's tolerance rows as a share of its text's."""
    return float(dimension_preferences().GetFloat("TolSizeAdjust", 0.5))


def is_look_on(obj: DocumentObject, name: str) -> bool:
    """Returns True if the display switch of this name is on, or if this release has no such switch."""
    return _look(obj, name) not in (False, "false")


def font_size(obj: DocumentObject) -> float:
    """Returns the object's font size in mm, or else TechDraw's default for dimensions."""
    usual = dimension_preferences().GetFloat("FontSize", 5)
    value = _look(obj, "Fontsize")
    return float(getattr(value, "Value", value) or 0) or usual


def dimension_style(obj: DocumentObject) -> str:
    """Returns the name of the dimension's TechDraw style, such as "ISO Oriented"."""
    value = str(_look(obj, "StandardAndStyle") or 0)
    return DIMENSION_STYLES[int(value) % len(DIMENSION_STYLES)] if value.isdecimal() else value


def line_looks(obj: DocumentObject) -> dict[str, float]:
    """Returns the dimension's arrow size and line width, as set_looks takes them."""
    found = {name: _look(obj, name) for name in ("Arrowsize", "LineWidth")}
    return {name: float(getattr(value, "Value", value)) for name, value in found.items() if value}


def set_looks(obj: DocumentObject, **values: Any) -> None:
    """Sets the object's display properties. Without the GUI they are kept for whoever saves the file."""
    if obj.ViewObject:
        set_properties(obj.ViewObject, values)
    else:
        unapplied_looks.setdefault((obj.Document.Name, obj.Name), {}).update(values)


def set_alarm(obj: DocumentObject, is_on: bool) -> None:
    """Colours a dimension red, or black again."""
    if obj.ViewObject and is_on != all(
        abs(a - b) < 0.01 for a, b in zip(obj.ViewObject.Color, _RED, strict=False)
    ):
        obj.ViewObject.Color = _RED if is_on else (0.0, 0.0, 0.0)


def _look(obj: DocumentObject, name: str) -> Any:
    if obj.ViewObject:
        return getattr(obj.ViewObject, name, None)
    if name in (unapplied := unapplied_looks.get((obj.Document.Name, obj.Name), {})):
        return unapplied[name]
    path = Path(obj.Document.FileName)
    return _stored(path, path.stat().st_mtime).get((obj.Name, name)) if path.is_file() else None


@lru_cache(maxsize=8)
def _stored(path: Path, _modified: float) -> dict[tuple[str | None, str | None], str | None]:
    try:
        with zipfile.ZipFile(path) as archive:
            root = ElementTree.fromstring(archive.read(GUI_DOCUMENT))
    except (KeyError, OSError, zipfile.BadZipFile, ElementTree.ParseError):
        return {}
    return {
        (provider.get("name"), item.get("name")): item[0].get("value")
        for provider in root.iter("ViewProvider")
        for item in provider.iter("Property")
        if len(item)
    }
