"""Reads and writes the text of a TOLERANCE entity, and works out the rows and lines that it shows."""

import cmath
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ezdxf.document import Drawing
from ezdxf.entities.dxfentity import DXFEntity

from dxf_tools.entities.dimstyle import DimensionStyle
from dxf_tools.entities.mtext import SYMBOL_FONT, read_content
from dxf_tools.entities.transform import Transform
from fits_core.drafting.figures import Figure
from fits_core.gdt.figures import row_boxes, stack_figure
from fits_core.gdt.loose_frames import DrawnRow
from fits_core.gdt.model import Tolerance
from fits_core.sheet.geometry import Point, unit
from fits_core.sheet.lettering import SANS, Lettering
from fits_core.sheet.space import Contents, LineRole, Text

_DIVIDER = "%%v"
_LETTERS = {sign: letter for letter, sign in SYMBOL_FONT.items()}
_LEAST_PADDING, _NARROWEST = 0.1, 0.3
_MOST_ROWS, _LONGEST_ROW = 50, 500
# The room that is kept for a frame whose text is lost.
_USUAL_CELLS = ("?", "0.00", "A")


class ToleranceLayout(NamedTuple):
    """The cells of a TOLERANCE entity, with the place and the size at which they are drawn."""

    rows: list[tuple[str, ...]]
    origin: Point
    direction: Point
    height: float
    # The gap beside a cell's text, in text heights.
    padding: float
    lettering: Lettering

    @property
    def figure(self) -> Figure:
        """Returns the frame's lines and texts at their true size, about the origin and not turned."""
        return stack_figure(self.rows, self.lettering, self.padding).placed(scale=self.height)


def content_of(rows: Sequence[Tolerance], decimal_mark: str) -> str:
    """Returns the text of a TOLERANCE entity that shows these rows.

    Each row has cells for a sign, two values and three datums; empty cells are not drawn.
    """
    lines = []
    for row in rows:
        _, value, *datums = row.cells(decimal_mark)
        cells = [_glyph(row.characteristic.gdt_letter), _coded(value), "", *map(_coded, datums), "", "", ""]
        lines.append(_DIVIDER.join(cells[:6]))
    return "^J".join(lines)


def rows_of(content: str) -> list[tuple[str, ...]]:
    """Returns the flat text of the cells that a TOLERANCE entity draws, row by row.

    >>> rows_of(r"{\\Fgdt;r}%%v{\\fGDT;n0.03}%%V%%vA%%v^J%%v%%v%%vB%%v")
    [('◎', '⌀0.03', 'A'), ('B',)]
    """
    rows = []
    for line in re.split(r"\^J|\^M|\r|\n|\\P", content)[:_MOST_ROWS]:
        cells = (read_content(cell).flat.strip() for cell in re.split("(?i)%%v", line[:_LONGEST_ROW]))
        if drawn := tuple(filter(None, cells)):
            rows.append(drawn)
    return rows


def lettering_of(doc: Drawing | None, style: str) -> Lettering:
    """Returns the letter widths of a text style, which may narrow its font."""
    width = doc.styles.get(style).dxf.width if doc and style in doc.styles else 1
    return replace(SANS, stretch=width) if _NARROWEST < width < 1 else SANS


def layout_of(entity: DXFEntity, transform: Transform) -> ToleranceLayout | None:
    """Returns how a TOLERANCE entity is drawn, or None if it has no usable place or size."""
    dxf = entity.dxf
    style = DimensionStyle(entity)
    height = style.length("dimtxt") * transform.scale
    origin, along = transform.point(dxf.insert), transform.vector(complex(*dxf.x_axis_vector.vec2))
    if not (height > 0 and cmath.isfinite(origin + along + height + style["dimgap"])):
        return None
    padding = min(max(abs(style["dimgap"] / style["dimtxt"]), _LEAST_PADDING), 1)
    return ToleranceLayout(
        rows_of(dxf.get("content", "")),
        origin,
        unit(along),
        height,
        padding,
        lettering_of(entity.doc, style.text_style),
    )


def add_tolerance(contents: Contents, entity: DXFEntity, transform: Transform) -> list[DrawnRow]:
    """Draws a TOLERANCE into the contents, so that it takes room and shows in reports; returns its rows."""
    layout, handle = layout_of(entity, transform), entity.dxf.handle
    if layout is None:
        return []
    rows, origin, turn, height, padding, lettering = layout
    figure = layout.figure
    for line in (*figure.lines, *((*head, head[0]) for head in figure.arrows)):
        contents.add_path((origin + point * turn for point in line), LineRole.ANNOTATION, handle)
    contents.texts += [
        Text(handle, caption.text, caption.box.moved(origin, turn), caption.height, handle)
        for caption in figure.captions
    ]
    boxes = [
        box.moved(origin, turn) for box in row_boxes(rows or [_USUAL_CELLS], lettering, 0j, height, padding)
    ]
    contents.texts += [Text(handle, "", box, height, handle) for box in boxes]
    return [
        DrawnRow(handle, cells, box, height, frozenset([handle]))
        for cells, box in zip(rows or [()], boxes, strict=True)
    ]


def _glyph(letter: str) -> str:
    return f"{{\\Fgdt;{letter}}}"


def _coded(cell: str) -> str:
    return "".join(_glyph(_LETTERS[sign]) if sign in _LETTERS else sign for sign in cell)
