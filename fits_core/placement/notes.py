"""Places the general note with the technical requirements, and figures in a sheet's free corners."""

import math
from collections.abc import Iterable, Iterator
from itertools import chain, product
from typing import NamedTuple

from fits_core.drafting.edits import PutNote
from fits_core.placement.drawing_area import drawing_area, drawn_bounds
from fits_core.placement.free_space import FreeSpace
from fits_core.placement.search import RULED_OUT, cheapest
from fits_core.sheet.geometry import UP, Box, Point
from fits_core.sheet.model import Sheet
from fits_core.sheet.notes import Requirements, find_requirements

# In text heights. GOST 2.316's column of 185 mm, for lettering of 3.5 mm.
_COLUMN = 52
_NARROW_COLUMNS = (34, 22, 14)
_GAP = 1.4
_MARGIN = 0.25
_CLEARANCE = 0.9
# Lettering comes in sizes such as 5 and 3.5.
_NEXT_SMALLER = 0.7


class _NoteLayout(NamedTuple):
    """A note wrapped to one column: its lines, and their size on the sheet."""

    lines: tuple[str, ...]
    width: float
    height: float


def place_note(room: FreeSpace, items: list[str]) -> PutNote | None:
    """Returns the edit that adds the note and reserves its space, or returns None if there is no room.

    The items continue the sheet's numbered requirements where they can.
    """
    listed = find_requirements(room.sheet)
    if listed:
        numbered = [
            f"{listed.last_number + 1 + n}{listed.number_sign} {item}" for n, item in enumerate(items)
        ]
        # Away from its list, an item has no number.
        if joined := _join(room, listed, numbered):
            return joined
    elif len(items) > 1:
        items = [f"{n}. {item}" for n, item in enumerate(items, 1)]
    for size in (room.sheet.text_height, _NEXT_SMALLER * room.sheet.text_height):
        for lines, width, height in _layouts_of(room.sheet, items, size):
            spots = chain(_note_spots(room.sheet, width, height), _any_spots(room.sheet, width, height))
            if (corner := first_free(room, width, height, spots)) is not None:
                return PutNote(lines, corner, size)
    return None


def first_free(room: FreeSpace, width: float, height: float, top_lefts: Iterable[Point]) -> Point | None:
    """Returns the first top left corner at which a box of this size is free, and reserves that box.

    Returns None if there is no such corner.
    """

    def flaws(corner: Point) -> Iterator[float]:
        box = _hanging(corner, width, height).grown(_CLEARANCE * room.sheet.text_height)
        yield RULED_OUT if room.clash(box) else 0

    best = cheapest(enumerate(top_lefts), flaws)[1]
    if best is not None:
        room.take(_hanging(best, width, height))
    return best


def corner_spots(sheet: Sheet, width: float, height: float, is_at_top_right: bool) -> Iterator[Point]:
    """Yields top left corners for the general mark, at the sheet's top right or else by the title block."""
    size, area = sheet.text_height, drawing_area(sheet)
    if not is_at_top_right:
        yield from table_spots(sheet, width, height)
    elif area is None:
        drawn = drawn_bounds(sheet)
        yield complex(drawn.right - width, drawn.top + height + 2 * size)
    else:
        # A table of revisions or of gear data may have the corner itself.
        steps = sorted(product(range(min(int(area.width / 2 / size), 200)), range(16)), key=sum)
        for left, down in steps:
            yield complex(area.right - width - (2 + left) * size, area.top - (2 + down) * size)


def table_spots(sheet: Sheet, width: float, height: float) -> Iterator[Point]:
    """Yields top left corners for a table: up the right edge from the title block, then anywhere."""
    size = sheet.text_height
    if drawing_area(sheet) is None:
        drawn = drawn_bounds(sheet)
        for step in range(40):
            yield complex(drawn.right + 3 * size, drawn.bottom + height + 2 * size * step)
    yield from _any_spots(sheet, width, height)


def _any_spots(sheet: Sheet, width: float, height: float) -> Iterator[Point]:
    """Yields top left corners all over the drawing area, starting from its bottom right."""
    if (area := drawing_area(sheet)) is None:
        return
    field = area.grown(-_GAP * sheet.text_height)
    step = max(2 * sheet.text_height, field.width / 80, field.height / 80)
    for column in range(math.floor((field.width - width) / step) + 1):
        for row in range(math.floor((field.height - height) / step) + 1):
            yield complex(field.right - width - column * step, field.bottom + height + row * step)


def _hanging(top_left: Point, width: float, height: float) -> Box:
    return Box(top_left + complex(width, -height) / 2, 1, width, height)


def _layouts_of(
    sheet: Sheet, items: list[str], size: float, widest: float = _COLUMN
) -> Iterator[_NoteLayout]:
    """Yields the note wrapped to the usual column, and then to narrower ones."""
    block = sheet.border.title_block if sheet.border else None
    if block and block.width > 25 * size:
        widest = min(widest, block.width / size - 2 * _GAP)
    earlier = None
    for column in (widest, *(narrow for narrow in _NARROW_COLUMNS if narrow < widest)):
        lines = tuple(line for item in items for line in sheet.lettering.wrapped(item, column))
        if lines != earlier:
            width = max(map(sheet.lettering.width, lines))
            height = 1 + (len(lines) - 1) * sheet.line_pitch
            yield _NoteLayout(lines, width * size, (height + 0.3) * size)
        earlier = lines


def _join(room: FreeSpace, listed: Requirements, items: list[str]) -> PutNote | None:
    """Returns the edit that adds the items under the requirements, or None if there is no room.

    The list is moved up if need be, and the space is reserved.
    """
    pieces = [piece for passage in listed.passages for piece in passage.pieces]
    size, bounds, area = listed.passages[0].height, listed.bounds, drawing_area(room.sheet)
    widest = min(_COLUMN, (area.right - bounds.left) / size - 1) if area else _COLUMN
    layouts = list(_layouts_of(room.sheet, items, size, max(widest, _NARROW_COLUMNS[-1])))
    corner = complex(bounds.left, bounds.bottom - (room.sheet.line_pitch - 1) * size)
    last = listed.passages[-1].pieces
    continues = last[0].id if len(last) == 1 and last[0].is_editable and "\n" in last[0].text else None
    room.free(pieces)
    most_rows = len(layouts[-1].lines) + 2 if all(piece.is_editable for piece in pieces) else 0
    # The list rises by as few rows as it can.
    for rise, (lines, width, height) in product(range(most_rows + 1), layouts):
        shift = UP * rise * room.sheet.line_pitch * size
        moved = [piece.box.moved(shift) for piece in pieces]
        box = _hanging(corner + shift, width, height)
        if not room.clash(box.grown(_MARGIN * size)) and not (rise and any(map(room.clash, moved))):
            room.reserve((box, *moved))
            moves = tuple(piece.id for piece in pieces) if rise else ()
            return PutNote(lines, corner + shift, size, continues, moves, shift)
    room.reserve(piece.box for piece in pieces)
    return None


def _note_spots(sheet: Sheet, width: float, height: float) -> Iterator[Point]:
    """Yields the usual top left corners for a note.

    They are over the title block or beside it, or under a drawing that has no border.
    """
    size = sheet.text_height
    if drawing_area(sheet) is None:
        drawn = drawn_bounds(sheet)
        for step in range(20):
            yield complex(max(drawn.left, drawn.right - width), drawn.bottom - (3 + step) * size)
    elif sheet.border and (block := sheet.border.title_block):
        border = sheet.border.bounds
        left = min(block.left + _GAP * size, border.right - width - size)
        for step in range(12):
            yield complex(left, block.top + height + (_GAP + step) * size)
        yield complex(block.left - width - _GAP * size, border.bottom + height + _GAP * size)
