"""Finds frames and datum boxes that are drawn as loose lines and texts."""

from collections.abc import Collection, Iterator
from itertools import pairwise
from typing import NamedTuple

from fits_core.gdt.characteristics import characteristic_signed
from fits_core.gdt.datum_letters import DATUM_NAME
from fits_core.gdt.notation import MODIFIERS, is_value_cell
from fits_core.gdt.signs import drawn_sign
from fits_core.sheet.geometry import Bounds, Box, Interval, Point, merged
from fits_core.sheet.space import LineRole, Space, Stroke, Text

# In text heights.
_LOWEST_ROW, _HIGHEST_ROW, _LONGEST_ROW = 1.15, 3.6, 45
_MOST_CELLS = 6
_CIRCLED = {letter: sign for sign, letter in MODIFIERS.items()} | {"М": "Ⓜ"}


class DrawnRow(NamedTuple):
    """One row of a frame as it is drawn; with a single cell, a datum's box."""

    id: str
    cells: tuple[str, ...]
    box: Box
    height: float
    # The owners of its lines and texts.
    owners: frozenset[str]
    # False if it may be a table's cell or a balloon, until a leader or a mention in a frame settles that.
    is_certain: bool = True


def loose_rows(space: Space, skipped: Collection[str]) -> Iterator[DrawnRow]:
    """Yields the frame rows and the datum boxes that are drawn around the sheet's texts.

    `skipped` are the owners whose texts are something else.
    """
    found: list[Box] = []
    for text in space.contents.texts:
        words = text.text.strip()
        if len(words) > 24 or text.owner in skipped:
            continue
        row = None
        if DATUM_NAME.fullmatch(letter := words.strip("-– ")):
            row = _datum_box(space, text, letter)
        elif is_value_cell(words):
            row = _frame_row(space, text)
        if row and not any(abs(row.box.centre - box.centre) < text.height / 4 for box in found):
            found.append(row.box)
            yield row


class _Ruling:
    """The lines around a text, in coordinates that start at its centre and count in its heights."""

    def __init__(self, space: Space, text: Text, reach: float) -> None:
        self.origin, self.axis = text.box.centre, text.box.direction * text.height
        around = Box(self.origin, text.box.direction, 2 * reach * text.height, 2 * _HIGHEST_ROW * text.height)
        self.strokes = [
            Stroke(self.local(stroke.start), self.local(stroke.end), *stroke[2:])
            for stroke in space.strokes.near(around.bounds)
            if stroke.role is not LineRole.AXIS
        ]
        straight = [stroke for stroke in self.strokes if not stroke.is_curved]
        self.level = [s for s in straight if abs(s.start.imag - s.end.imag) < 0.03]
        self.upright = [s for s in straight if abs(s.start.real - s.end.real) < 0.03]

    def local(self, point: Point) -> Point:
        return (point - self.origin) / self.axis

    def box(self, bounds: Bounds) -> Box:
        """Converts bounds in these coordinates to a box on the sheet."""
        size = abs(self.axis)
        centre = self.origin + bounds.box.centre * self.axis
        return Box(centre, self.axis / size, bounds.width * size, bounds.height * size)

    def band(self) -> Bounds | None:
        """Returns the strip between the nearest lines under and over the text, as far as both run.

        Returns None if they are too close or too far apart for a frame's row.
        """
        levels = [
            s.start.imag
            for s in self.level
            if min(s.start.real, s.end.real) <= 0 <= max(s.start.real, s.end.real)
        ]
        bottom = max((y for y in levels if y < -0.2), default=-_HIGHEST_ROW)
        top = min((y for y in levels if y > 0.2), default=_HIGHEST_ROW)
        if not _LOWEST_ROW < top - bottom < _HIGHEST_ROW:
            return None
        lefts, rights = zip(self._run(bottom), self._run(top), strict=True)
        return Bounds(max(lefts), bottom, min(rights), top)

    def dividers(self, band: Bounds) -> list[float]:
        """Returns the positions of the upright lines that cross the whole band, from the left."""
        places = [
            (s.start.real, s.start.real)
            for s in self.upright
            if min(s.start.imag, s.end.imag) < band.bottom + 0.12
            and max(s.start.imag, s.end.imag) > band.top - 0.12
            and band.left - 0.12 < s.start.real < band.right + 0.12
        ]
        return [low for low, _ in merged(places, 0.2)]

    def within(self, bounds: Bounds) -> list[Stroke]:
        return [s for s in self.strokes if bounds.contains(s.start) and bounds.contains(s.end)]

    def _run(self, level: float) -> Interval:
        """Returns where the unbroken line at this level starts and ends."""
        on_level = (s for s in self.level if abs(s.start.imag - level) < 0.06)
        runs = merged(
            ((min(s.start.real, s.end.real), max(s.start.real, s.end.real)) for s in on_level), 0.12
        )
        return next(run for run in runs if run[0] <= 0 <= run[1])


def _frame_row(space: Space, text: Text) -> DrawnRow | None:
    """Returns the frame's row that has this text as its value, or None."""
    # Most numbers stand in no box, which a short look tells.
    if _Ruling(space, text, 1).band() is None:
        return None
    ruling = _Ruling(space, text, _LONGEST_ROW)
    band = ruling.band()
    edges = ruling.dividers(band) if band else []
    if band is None or not 3 <= len(edges) <= _MOST_CELLS + 1 or not edges[1] < 0 < edges[-1]:
        return None
    if not 0.6 < (edges[1] - edges[0]) / band.height < 2.1:
        return None
    whole = band._replace(left=edges[0], right=edges[-1])
    texts = [
        t for t in space.texts.near(ruling.box(whole).bounds) if whole.contains(ruling.local(t.box.centre))
    ]
    cells = [band._replace(left=left, right=right) for left, right in pairwise(edges)]
    words = [_cell_text(ruling, cell, texts) for cell in cells]
    drawn = _sign_strokes(ruling, cells[0])
    sign = characteristic_signed(words[0]) if words[0] else drawn_sign(drawn)
    if not sign and (len(words[0]) > 1 or words[0].isdigit()):
        return None
    owners = {item.owner for item in texts} | {line.owner for line in ruling.within(whole.grown(0.15))}
    first = sign.sign if sign else words[0] or "?"
    # A dash or a slash in a table's first cell looks like a sign too.
    is_certain = bool(sign) and (len(drawn) > 1 or bool(words[0]))
    return DrawnRow(
        text.id, (first, *words[1:]), ruling.box(whole), text.height, frozenset(owners), is_certain
    )


def _sign_strokes(ruling: _Ruling, cell: Bounds) -> list[Stroke]:
    """Returns the strokes inside a cell, without the cell's own sides."""
    inner = cell.grown(-0.06)
    return [s for s in ruling.within(cell.grown(0.05)) if inner.contains((s.start + s.end) / 2)]


def _cell_text(ruling: _Ruling, cell: Bounds, texts: list[Text]) -> str:
    """Returns the text of a cell, with the signs that are drawn in it as lines.

    A circle round a letter makes it a modifier, and a circle that is struck through is ⌀.
    """
    strokes = _sign_strokes(ruling, cell)
    spans = ((min(s.start.real, s.end.real), max(s.start.real, s.end.real)) for s in strokes)
    drawn = merged(spans, 0.02)
    pieces = []
    for text in texts:
        place, words = ruling.local(text.box.centre), text.text.strip()
        if cell.contains(place) and words:
            circle = next((span for span in drawn if span[0] < place.real < span[1]), None)
            if circle and words in _CIRCLED:
                drawn.remove(circle)
                words = _CIRCLED[words]
            pieces.append((place.real, words))
    if pieces:
        for low, high in drawn:
            pieces.append(
                (low, "⌀" if high < min(pieces)[0] and _is_struck_circle(strokes, low, high) else "?")
            )
    return "".join(words for _, words in sorted(pieces))


def _is_struck_circle(strokes: list[Stroke], low: float, high: float) -> bool:
    own = [stroke for stroke in strokes if low <= stroke.start.real <= high]
    long = [stroke for stroke in own if abs(stroke.end - stroke.start) > (high - low) / 2]
    return len(long) == 1 and len(own) > 8


def _datum_box(space: Space, text: Text, letter: str) -> DrawnRow | None:
    """Returns the square or the circle around a datum's letter as a row of one cell, or None."""
    ruling = _Ruling(space, text, 4)
    band = ruling.band()
    edges = ruling.dividers(band) if band else []
    if band and len(edges) == 2 and edges[0] < 0 < edges[1] and band.width < 2.2 * band.height:
        box = band._replace(left=edges[0], right=edges[1])
    else:
        circles = (
            Bounds.around([ruling.local(arc.centre)], arc.radius / text.height)
            for arc in space.arcs.near(Bounds.around([text.box.centre]))
            if arc.sweep > 6 and abs(arc.centre - text.box.centre) < arc.radius / 2 < text.height
        )
        if (circle := next(circles, None)) is None:
            return None
        box = circle
    owners = frozenset({text.owner, *(stroke.owner for stroke in ruling.within(box.grown(0.15)))})
    return DrawnRow(text.id, (letter,), ruling.box(box), text.height, owners, is_certain=False)
