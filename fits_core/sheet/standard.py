"""Tells which standard a sheet is drawn to, and the settings that follow from that."""

import re
from dataclasses import replace

from fits_core.settings import Settings
from fits_core.sheet.model import Sheet, remembered
from fits_core.styles import DEFAULT_STYLE, STYLES
from fits_core.styles.iso import CJK_WORD
from fits_core.styles.model import TEMPLATE_WEIGHT, SheetTraits

_BLANK_TEMPLATE = re.compile(r"(?i)blank[^/\\]*$")
_DECIMAL = re.compile(r"([.,])[0-9]")


@remembered
def shown_style(sheet: Sheet) -> str | None:
    """Returns the name of the style that the drafter's own work shows, or None. The heaviest clue counts."""
    in_inches = [dimension.unit == "in" for dimension in sheet.dimensions]
    traits = SheetTraits(_words(sheet), 2 * sum(in_inches) > len(in_inches))
    shown = [
        (clue.weight, name) for name, style in STYLES.items() for clue in style.clues if clue.holds(traits)
    ]
    if sheet.declared_style:
        shown.append((TEMPLATE_WEIGHT, sheet.declared_style))
    return max(shown, key=lambda item: item[0])[1] if shown else None


def template_style(path: str) -> str | None:
    """Returns the name of the style that a TechDraw template's path names. A blank sheet names none."""
    if _BLANK_TEMPLATE.search(path):
        return None
    # A later style is the more special one.
    styles = reversed(STYLES.values())
    return next(
        (style.name for style in styles if style.templates and re.search(style.templates, path)), None
    )


def settings_on(sheet: Sheet, settings: Settings) -> Settings:
    """Returns the settings with the sheet's own style and decimal mark, unless a style was chosen."""
    style = None if settings.has_style else shown_style(sheet)
    if style is None or style == DEFAULT_STYLE.name:
        return settings
    is_open = STYLES[style].adopts_decimal_point and settings.decimals == "auto"
    decimals = "point" if is_open and _uses_points(sheet) else settings.decimals
    return replace(settings.following(style), decimals=decimals)


@remembered
def _words(sheet: Sheet) -> str:
    """Returns all the text on the sheet and its paper, less what this tool wrote."""
    lines = []
    for part in filter(None, (sheet, sheet.paper)):
        ours = {figure.id for figure in part.figures}
        lines += [
            line
            for text in part.space.contents.texts
            if text.owner not in ours
            for line in text.text.split("\n")
            if line not in part.own_lines
        ]
    return "\n".join(lines)


def _uses_points(sheet: Sheet) -> bool:
    """Returns True if the sheet's decimal mark is a point.

    GB and JIS drawings have the point. On others, most dimensions decide.
    """
    if re.search(CJK_WORD, _words(sheet)):
        return True
    separators = [separator for item in sheet.dimensions for separator in _DECIMAL.findall(item.callout.text)]
    return separators.count(".") > separators.count(",")
