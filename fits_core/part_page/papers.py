"""Holds the measures of TechDraw's own sheets, and builds series of scales."""

from fractions import Fraction
from typing import NamedTuple

from fits_core.sheet.geometry import Bounds


class Paper(NamedTuple):
    """One of TechDraw's own sheets, measured in mm from its lower left corner."""

    # The end of its file's path.
    template: str
    border: Bounds
    title_block: Bounds
    # 0 for A4, 1 for A3 and so on.
    rank: int
    # The height of loose fields above the title block.
    fields: float = 0


def _paper(
    template: str, rank: int, border: Bounds, block_width: float, block_height: float, fields: float = 0
) -> Paper:
    block = Bounds(border.right - block_width, border.bottom, border.right, border.bottom + block_height)
    return Paper(template, border, block, rank, fields)


_A_SERIES = (
    ("Portrait", "A4", 210, 297),
    ("Landscape", "A3", 420, 297),
    ("Landscape", "A2", 594, 420),
    ("Landscape", "A1", 841, 594),
    ("Landscape", "A0", 1189, 841),
)
# GOST 2.104.
GOST_PAPERS = tuple(
    _paper(f"ru/Leading/{way}_{name}.svg", rank, Bounds(20, 5, width - 5, height - 5), 185, 55)
    for rank, (way, name, width, height) in enumerate(_A_SERIES)
)
# ISO 5457 and 7200.
ISO_PAPERS = tuple(
    _paper(f"{name}_{way}_ISO5457_minimal.svg", rank, Bounds(20, 10, width - 10, height - 10), 180, 36, 14)
    for rank, (way, name, width, height) in enumerate(_A_SERIES)
)
ANSI_PAPERS = (
    _paper("ANSIA_Landscape.svg", 0, Bounds(20, 14, 260, 201), 147, 48),
    _paper("ANSIB_Landscape.svg", 1, Bounds(20, 20, 412, 259), 147, 49),
    _paper("ANSIC_Landscape.svg", 2, Bounds(14, 15, 545, 417), 153, 50),
)


def scales(enlarging: str, reducing: str) -> tuple[Fraction, ...]:
    """Returns a series of scales, largest first, from the n of each n:1 and of each 1:n."""
    return (*map(Fraction, enlarging.split()), Fraction(1), *(1 / Fraction(n) for n in reducing.split()))


def scale_text(scale: Fraction, decimal_mark: str) -> str:
    """Returns the scale as a title block has it.

    >>> scale_text(Fraction(2, 5), ","), scale_text(Fraction(4), ",")
    ('1:2,5', '4:1')
    """
    text = f"{float(scale):g}:1" if scale >= 1 else f"1:{float(1 / scale):g}"
    return text.replace(".", decimal_mark)
