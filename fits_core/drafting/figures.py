"""Builds symbols from plain lines and captions, which each back end draws in its own way."""

import math
import re
import zlib
from dataclasses import dataclass
from typing import NamedTuple

from fits_core.sheet.geometry import Bounds, Box, Point, arc_points, unit
from fits_core.sheet.lettering import Lettering
from fits_core.styles.symbol_shapes import SYMBOL_SHAPES
from fits_core.surface_texture import parse_texture

# What a flagged symbol shows for its value.
UNKNOWN = "??"
_LEAN = math.tan(math.radians(30))
_PITCH = 1.5
# The signs of lay that are no letters, drawn so that they need no special font.
_LAY_LINES = {
    "=": ((0.3j, 1 + 0.3j), (0.7j, 1 + 0.7j)),
    "⊥": ((0j, 1 + 0j), (0.5 + 0j, 0.5 + 1j)),
    "X": ((0j, 1 + 1j), (1j, 1 + 0j)),
}


class Caption(NamedTuple):
    """A line of text in a figure. `start` is the left end of its baseline."""

    text: str
    start: Point
    height: float
    width: float

    @property
    def box(self) -> Box:
        return Box(self.start + complex(self.width, self.height) / 2, 1, self.width, self.height)


@dataclass(frozen=True)
class Figure:
    """A drawing of polylines, captions and filled arrowheads."""

    lines: tuple[tuple[Point, ...], ...] = ()
    captions: tuple[Caption, ...] = ()
    # Filled triangles.
    arrows: tuple[tuple[Point, Point, Point], ...] = ()

    @property
    def bounds(self) -> Bounds:
        points = [point for line in (*self.lines, *self.arrows) for point in line]
        return Bounds.around(points + [corner for item in self.captions for corner in item.box.corners])

    @property
    def signature(self) -> str:
        """Returns a short checksum that is the same for figures that say the same, at any place or size."""
        content = repr(([caption.text for caption in self.captions], [len(line) for line in self.lines]))
        return f"{zlib.crc32(content.encode()):08X}"

    def placed(self, offset: Point = 0, scale: float = 1) -> "Figure":
        """Returns the figure scaled about the origin, and then shifted."""
        return Figure(
            tuple(tuple(point * scale + offset for point in line) for line in self.lines),
            tuple(
                Caption(text, start * scale + offset, height * scale, width * scale)
                for text, start, height, width in self.captions
            ),
            tuple((a * scale + offset, b * scale + offset, c * scale + offset) for a, b, c in self.arrows),
        )

    def __add__(self, other: "Figure") -> "Figure":
        return Figure(self.lines + other.lines, self.captions + other.captions, self.arrows + other.arrows)


class Symbol(NamedTuple):
    """The contents of a mark: all its text, the standard of its shape, and its sign.

    The sign is any, machined or unmachined.
    """

    text: str
    shape: str = "gost"
    sign: str = "any"


def roughness_figure(symbol: Symbol, lettering: Lettering) -> Figure:
    """Returns a mark for text of height 1, with its tip at the origin and the surface along x."""
    under, process, lay = _wording(symbol.text)
    shape = SYMBOL_SHAPES[symbol.shape]
    short, long = shape.legs
    long += _PITCH * max(0, len(under) + bool(lay) - 1) - (0.5 if lay and under else 0)
    left, top = complex(-short * _LEAN, short), complex(long * _LEAN, long)
    tick: tuple[Point, ...] = (left, 0j, top)
    starts = [top + complex(0.1, -1.35 - _PITCH * row) for row in range(len(under) + 1)]
    written = [*zip(under, starts, strict=False), (process, top + complex(0.1, 0.4))]
    written.append(("" if lay in _LAY_LINES else lay, starts[-1]))
    captions = tuple(Caption(text, start, 1, lettering.width(text)) for text, start in written if text)
    if captions or lay:
        tick += (top + max((caption.width for caption in captions), default=1) + 0.3,)
    lines = [tick, *((starts[-1] + a, starts[-1] + b) for a, b in _LAY_LINES.get(lay, ()))]
    if symbol.sign == "machined":
        lines.append((left, -left.conjugate()))
    elif symbol.sign == "unmachined":
        lines.append(tuple(arc_points(2j * short / 3, short / 3, 0, math.tau)))
    if shape.has_top_stroke:
        lines.append((left + 0.35j, -left.conjugate() + 0.35j))
    return Figure(tuple(lines), captions)


def _wording(text: str) -> tuple[list[str], str, str]:
    """Splits a mark's text into the lines under the shelf, the process above it, and the lay.

    Text that has no such parts stays one line, as it is.
    """
    texture = parse_texture(text)
    if texture is None or not (texture.process or texture.lay or len(texture.parameters) > 1):
        return [text] if text else [], "", ""
    decimal_mark = "," if re.search(r"[0-9],[0-9]", text) else "."
    return [parameter.text(decimal_mark) for parameter in texture.parameters], texture.process, texture.lay


def corner_figure(symbol: Symbol, lettering: Lettering, has_exceptions: bool) -> Figure:
    """Returns the mark for all other surfaces, followed by (√) if some surfaces have their own."""
    figure = roughness_figure(symbol, lettering).placed(scale=SYMBOL_SHAPES[symbol.shape].corner_scale)
    if not has_exceptions:
        return figure
    tick = roughness_figure(Symbol("", symbol.shape), lettering)
    tick = tick.placed(figure.bounds.right + 1.3 - tick.bounds.left)
    left, _, right, top = tick.bounds
    radius, sweep = top * 1.1, math.radians(64)
    brackets = (
        tuple(arc_points(complex(left - 0.5 + radius, top / 2), radius, math.pi - sweep / 2, sweep)),
        tuple(arc_points(complex(right + 0.5 - radius, top / 2), radius, -sweep / 2, sweep)),
    )
    return figure + tick + Figure(brackets)


def arrow(tip: Point, tail: Point, length: float) -> tuple[Point, Point, Point]:
    """Returns the corners of an arrowhead of this length, on a line from `tail` to `tip`."""
    back = unit(tail - tip) * length
    return tip, tip + back * complex(1, 1 / 6), tip + back * complex(1, -1 / 6)


def table_figure(rows: list[list[str]], lettering: Lettering) -> Figure:
    """Returns a ruled table for text of height 1, with its top left corner at the origin."""
    padding, pitch = 0.8, 2.3
    edges = [0.0]
    for column in zip(*rows, strict=True):
        edges.append(edges[-1] + max(map(lettering.width, column)) + 2 * padding)
    bottom = -pitch * len(rows)
    lines = [(complex(x, 0), complex(x, bottom)) for x in edges]
    lines += [(complex(0, -pitch * row), complex(edges[-1], -pitch * row)) for row in range(len(rows) + 1)]
    captions = [
        Caption(cell, complex(x + padding, -pitch * (index + 0.5) - 0.5), 1, lettering.width(cell))
        for index, row in enumerate(rows)
        for x, cell in zip(edges, row, strict=False)
        if cell
    ]
    return Figure(tuple(lines), tuple(captions))
