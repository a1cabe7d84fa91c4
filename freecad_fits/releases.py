"""Holds what differs between FreeCAD's releases. No other module asks which one is running."""

from pathlib import Path

import FreeCAD

from fits_core.errors import FitsError
from fits_core.messages import Message

SYMBOL_SCALES = (1.0, round(96 / 90, 6))


def release() -> tuple[int, ...]:
    """Returns the running FreeCAD's version, such as (1, 1, 3)."""
    return tuple(int(part) if part.isdecimal() else 0 for part in FreeCAD.Version()[:3])


def has_opacity_as_alpha(version: tuple[int, ...]) -> bool:
    """Returns True if that release stores opacity in a colour's alpha. Before 1.1 it was transparency."""
    return version >= (1, 1)


def scales_each_value() -> bool:
    """Returns True if TechDraw prints each number in the unit that suits it, so that 0.05 mm becomes 50."""
    return release() >= (1, 1)


def true_symbol_scale() -> float:
    """Returns the Scale at which a symbol in mm has its true size. FreeCAD 1.0 takes 90 dpi for 96."""
    return SYMBOL_SCALES[release() < (1, 1)]


def hatches_cuts() -> bool:
    """Returns True if TechDraw can hatch a section. FreeCAD 1.0 fills a hatched cut with blue."""
    return release() >= (1, 1)


def rounds_ties_to_even() -> bool:
    """Returns True if TechDraw prints 40.5 without decimals as 40."""
    return release() >= (1, 1)


def usual_line_spacing() -> float:
    """Returns osifont's line spacing in capital heights, for where there is no GUI to measure it."""
    return 2.26 if release()[:2] == (1, 1) else 1.47


def template_path(ending: str) -> Path:
    """Returns one of TechDraw's own sheets by the end of its path, such as ru/Leading/Landscape_A3.svg.

    The folders above that were rearranged in 1.1.
    """
    folder = Path(FreeCAD.getResourceDir(), "Mod", "TechDraw", "Templates")
    found = min(folder.rglob(ending), key=lambda path: len(path.parts), default=None)
    if found is None:
        raise FitsError(Message("this FreeCAD has no template {0}", ending))
    return found
