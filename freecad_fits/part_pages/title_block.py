"""Fills the title block of one of TechDraw's own sheets, and clears the samples that it comes with."""

import re
import textwrap

from freecad_fits.objects import DocumentObject

# The names of each field in the GOST, ISO and ANSI sheets, in small letters and without underscores.
_FIELDS = {
    "name": ("название", "title", "drawingtitle1"),
    "rest of name": ("информация", "drawingtitle2", "subtitle"),
    "number": ("номер", "drawingnumber", "identificationnumber"),
    "material": ("материал2", "partmaterial", "drawingtitle3"),
    "scale": ("масштаб", "scale", "sheetscale"),
    "sheets": ("листов",),
    "sheet": ("sheet", "sheetnumber"),
    "size": ("a3",),
}
_ROLES = {name: role for role, names in _FIELDS.items() for name in names}
_LONGEST_LINE = 22
# Such as "ВП.01.001 Вал" or "4711-02 Shaft".
_NUMBERED = re.compile(r"(\S*\d+[.-]\d+[\d.-]*)[ _]+(?:- )?(\D.*)")


def fill_title_block(template: DocumentObject, part: DocumentObject, name: str, scale: str) -> None:
    """Fills in the part's name, number, material and scale, and blanks the template's other fields."""
    numbered = _NUMBERED.fullmatch(name)
    number, name = numbered.groups() if numbered else ("", name)
    fields = {field: _ROLES.get(field.lower().replace("_", "")) for field in template.EditableTexts}
    first, *rest = textwrap.wrap(name, _LONGEST_LINE) or [""]
    has_second_line = "rest of name" in fields.values()
    values = {
        "name": first if has_second_line else name,
        "rest of name": " ".join(rest),
        "number": number,
        "material": _material(part),
        "scale": scale,
        "sheets": "1",
        "sheet": "1 / 1",
        "size": "ANSI C",
    }
    # An empty field would print its sample, and could not be clicked.
    template.EditableTexts = {field: values.get(role or "") or " " for field, role in fields.items()}


def _material(part: DocumentObject) -> str:
    name = getattr(getattr(part, "ShapeMaterial", None), "Name", "")
    return "" if name == "Default" else str(name)
