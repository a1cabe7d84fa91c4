"""Reduces a sheet to bare lines and lettering, for a report to draw."""

from collections.abc import Iterator
from typing import NamedTuple

from fits_core.callouts import Fraction, split_runs
from fits_core.sheet.geometry import Bounds, Box, Point
from fits_core.sheet.lettering import LINE_PITCH, SANS, Lettering
from fits_core.sheet.model import Sheet
from fits_core.sheet.space import LineRole, Text

_STACK_HEIGHT = 0.6


class Word(NamedTuple):
    """A piece of text on one baseline. `start` is the left end of that baseline."""

    text: str
    start: Point
    direction: Point
    height: float
    width: float


class Picture(NamedTuple):
    """The lines, hatches and words of a sheet, and the bounds to show."""

    bounds: Bounds
    text_height: float
    lines: dict[LineRole, list[tuple[Point, Point]]]
    hatches: list[tuple[tuple[Point, ...], ...]]
    words: list[Word]


def picture_of(sheet: Sheet) -> Picture:
    """Returns the sheet's lines and words, with bounds that leave a margin around them."""
    contents = sheet.space.contents
    lines = {role: [stroke[:2] for stroke in contents.strokes if stroke.role is role] for role in LineRole}
    words = [word for text in contents.texts if text.text.strip() for word in _words(text)]
    bounds = (
        sheet.border.bounds.grown(2 * sheet.text_height)
        if sheet.border
        else sheet.space.extents.grown(4 * sheet.text_height)
    )
    return Picture(bounds, sheet.text_height, lines, [hatch.loops for hatch in contents.hatches], words)


def pieces_of(
    flat: str, box: Box, height: float, stack_height: float, lettering: Lettering = SANS
) -> Iterator[tuple[str, Point, float]]:
    """Yields each piece of flat text in the box, with the left end of its baseline and its height."""
    lines = flat.split("\n")
    for number, line in enumerate(lines):
        x, middle = -box.width / 2, ((len(lines) - 1) / 2 - number) * LINE_PITCH * height
        for run in split_runs(line):
            # There is no bar to draw, so a fraction goes on one line.
            run = "/".join(run) if isinstance(run, Fraction) else run
            small = stack_height * height
            rows = (
                [(run, middle - height / 2, height)]
                if isinstance(run, str)
                else [
                    (run.upper, middle + 0.15 * height, small),
                    (run.lower, middle - 0.15 * height - small, small),
                ]
            )
            for text, y, size in rows:
                if text:
                    yield text, box.centre + complex(x, y) * box.direction, size
            x += max(lettering.width(text) * size for text, _, size in rows)


def _words(text: Text) -> Iterator[Word]:
    """Yields the words of a text, narrowed to the room that the text really takes."""
    flat = text.text.rstrip("\n")
    stretch = min(1.0, text.box.width / (SANS.size(flat, _STACK_HEIGHT)[0] * text.height or 1))
    lettering = Lettering(SANS.widths, SANS.capital, SANS.other, stretch)
    for piece, start, height in pieces_of(flat, text.box, text.height, _STACK_HEIGHT, lettering):
        yield Word(piece, start, text.box.direction, height, lettering.width(piece) * height)
