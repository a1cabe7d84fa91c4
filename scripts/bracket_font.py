"""Draws the font that gives stacked deviations whole brackets; page/fonts.py says how it is used.

Usage: .venv/bin/python scripts/bracket_font.py
"""

from itertools import accumulate
from pathlib import Path
from typing import Any

from fontTools.fontBuilder import FontBuilder
from fontTools.ttLib.tables._g_l_y_f import Glyph, GlyphCoordinates
from fontTools.ttLib.tables.ttProgram import Program

FILE = Path(__file__).resolve().parents[1] / "freecad_fits" / "page" / "fits-brackets.ttf"
FAMILY = "Fits Brackets"
# Thousandths of the rows' font size. TechDraw sets the rows apart by their ink and their line height,
# so these put the two rows 1.2 apart. FreeCAD 1.0 cuts off what leaves the line.
_EM, _ASCENT, _DESCENT = 1000, 2100, 650
_ADVANCE, _BOTTOM, _TOP = 460, -260, 2080
_TIP, _BELLY, _STROKE = 290, 40, 90
_ROW = (-190, 750)

Outline = list[list[tuple[int, int]]]


def _bracket() -> Outline:
    middle, control = (_BOTTOM + _TOP) // 2, 2 * _BELLY - _TIP
    outer = [(_TIP, _BOTTOM), (control, middle), (_TIP, _TOP)]
    inner = [(_TIP + _STROKE, _TOP - 35), (control + _STROKE, middle), (_TIP + _STROKE, _BOTTOM + 35)]
    return [outer + inner, [(_TIP, -_DESCENT)]]


def _strut() -> Outline:
    """Returns an unseen outline as wide as a bracket and as high as a row of digits.

    It keeps the rows in line, an empty one too.
    """
    return [[(2 * _BELLY - _TIP, _ROW[0])], [(_TIP + _STROKE, _ROW[1])]]


def _mirrored(outline: Outline) -> Outline:
    return [[(_ADVANCE - x, y) for x, y in reversed(contour)] for contour in outline]


def _glyph(outline: Outline) -> Any:
    """Returns the TrueType glyph of an outline.

    A lone point prints nothing, but counts as ink. The middle one of three is a curve's control point.
    """
    glyph = Glyph()
    glyph.numberOfContours = len(outline)
    glyph.endPtsOfContours = [end - 1 for end in accumulate(map(len, outline))]
    glyph.coordinates = GlyphCoordinates([point for contour in outline for point in contour])
    glyph.flags = bytearray(index % 3 != 1 for contour in outline for index in range(len(contour)))
    glyph.program = Program()
    glyph.program.fromBytecode(b"")
    return glyph


def build() -> Any:
    """Returns the builder that holds the finished font."""
    outlines = {"⎛": _strut(), "⎞": _mirrored(_strut()), "⎝": _bracket(), "⎠": _mirrored(_bracket())}
    names = {sign: f"uni{ord(sign):04X}" for sign in outlines}
    bearings = {sign: min(x for contour in outline for x, _ in contour) for sign, outline in outlines.items()}
    builder = FontBuilder(_EM, isTTF=True)
    builder.setupGlyphOrder([".notdef", *names.values()])
    builder.setupCharacterMap({ord(sign): name for sign, name in names.items()})
    builder.setupGlyf({".notdef": Glyph()} | {names[sign]: _glyph(outlines[sign]) for sign in names})
    builder.setupHorizontalMetrics(
        {".notdef": (_ADVANCE, 0)} | {names[sign]: (_ADVANCE, bearings[sign]) for sign in names}
    )
    builder.setupHorizontalHeader(ascent=_ASCENT, descent=-_DESCENT)
    builder.setupNameTable({"familyName": FAMILY, "styleName": "Regular", "psName": "FitsBrackets"})
    builder.setupOS2(
        sTypoAscender=_ASCENT, sTypoDescender=-_DESCENT, usWinAscent=_ASCENT, usWinDescent=_DESCENT, fsType=0
    )
    builder.setupPost()
    # A fixed date, so that the same outlines give the same file.
    builder.updateHead(created=3880000000, modified=3880000000)
    builder.font.recalcTimestamp = False
    return builder


if __name__ == "__main__":
    build().save(FILE)
