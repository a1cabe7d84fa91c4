"""Finds the loose words and signs that belong to a dimension's text: `2 отв.` under it, Ⓔ after it."""

import re
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from fits_core.placement.free_space import FreeSpace
from fits_core.sheet.geometry import Box, Point, is_parallel
from fits_core.sheet.loose_callouts import pointer_of
from fits_core.sheet.model import Dimension, Sheet, remembered
from fits_core.sheet.space import Stroke, Text

# In text heights: the widest gap beside the label, and that across its line.
_WORD_GAP, _LINE_GAP = 1.6, 1.5
_LONGEST_TEXT = 40
# A view's or a datum's letter, a balloon's number.
_NAME = re.compile(r"\s*(?:[A-ZА-Я](?:\s*[-–]\s*[A-ZА-Я])?|[0-9]+)\s*")


class TextPosition(Enum):
    """Where an adjacent text stands, as seen from the dimension's label."""

    BEFORE = auto()
    AFTER = auto()
    OVER = auto()
    UNDER = auto()


class AdjacentText(NamedTuple):
    """A loose word or sign that belongs to a dimension's label, and moves with it."""

    text: Text
    # The circle drawn around a letter.
    ring: tuple[Stroke, ...]
    box: Box
    position: TextPosition

    @property
    def ids(self) -> list[str]:
        """Returns the ids of the objects that draw the text and its ring."""
        return list(dict.fromkeys([self.text.id, *(stroke.owner for stroke in self.ring)]))


def adjacent_texts(room: FreeSpace, dimension: Dimension) -> list[AdjacentText]:
    """Returns the loose texts that stand before, after, over or under the dimension's label."""
    label, size = dimension.label, dimension.text_height
    found: list[AdjacentText] = []
    nearby = list(_loose_texts(room, dimension))
    # One word may follow another, as in "2 отв. ⌀" or "Ⓔ THRU".
    low, high = -label.width / 2, label.width / 2
    for text, ring, box in sorted(nearby, key=lambda item: abs(label.local(item[2].centre).real)):
        centre = label.local(box.centre)
        gap = max(low - centre.real, centre.real - high) - box.width / 2
        if abs(centre.imag) < max(label.height, size) * 0.6:
            if gap < _WORD_GAP * size and abs(centre.real) > label.width / 4:
                found.append(
                    AdjacentText(
                        text, ring, box, TextPosition.AFTER if centre.real > 0 else TextPosition.BEFORE
                    )
                )
                low, high = min(low, centre.real - box.width / 2), max(high, centre.real + box.width / 2)
        elif abs(centre.imag) - (label.height + box.height) / 2 < _LINE_GAP * size and gap < -size / 2:
            found.append(
                AdjacentText(text, ring, box, TextPosition.OVER if centre.imag > 0 else TextPosition.UNDER)
            )
    return found


def shift_of(adjacent: AdjacentText, old: Box, new: Box, line_level: float | None) -> Point:
    """Returns how far an adjacent text moves when the label changes from the old box to the new.

    `line_level` is the height of the label's line above the old box's centre.
    """
    moved = old.local(new.centre)
    wider, taller = (new.width - old.width) / 2, (new.height - old.height) / 2
    if adjacent.position in (TextPosition.BEFORE, TextPosition.AFTER):
        return (moved + (wider if adjacent.position is TextPosition.AFTER else -wider)) * old.direction
    # It stays while the new text covers the place of the old.
    along = moved.real - max(-abs(wider), min(abs(wider), moved.real))
    level = old.local(adjacent.box.centre).imag
    is_across = line_level is not None and 0 < line_level / level < 1 and abs(line_level) > old.height / 3
    up = 0 if is_across else moved.imag + (taller if adjacent.position is TextPosition.OVER else -taller)
    return complex(along, up) * old.direction


def _loose_texts(room: FreeSpace, dimension: Dimension) -> Iterator[tuple[Text, tuple[Stroke, ...], Box]]:
    """Yields the short texts nearby that belong to nothing else, each with its ring and their joint box."""
    sheet, label, size = room.sheet, dimension.label, dimension.text_height
    for text in room.texts(Box(label.centre, label.direction, label.width + 24 * size, 8 * size).bounds):
        if not (text.id and 0 < len(text.text.strip()) <= _LONGEST_TEXT and text.owner == text.id):
            continue
        if text.id in _claimed_ids(sheet) or not 0.4 < text.height / size < 1.7:
            continue
        if not is_parallel(text.box.direction, label.direction, 0.1):
            continue
        ring = _ring(room, text)
        is_named = _NAME.fullmatch(text.text) and not (ring and text.text.strip() in "EЕMМL")
        if is_named or room.is_in_a_cell(text) or _belongs_elsewhere(sheet, dimension, text):
            continue
        across = 2 * max((abs(stroke.start - text.box.centre) for stroke in ring), default=0)
        yield text, ring, Box(text.box.centre, label.direction, across, across) if ring else text.box


@remembered
def _claimed_ids(sheet: Sheet) -> set[str]:
    """Returns the ids of the sheet's dimensions, marks, frames and datums."""
    ids = {dimension.id for dimension in sheet.dimensions} | {mark.id for mark in sheet.marks}
    return ids | {item.id for item in sheet.geometric.frames} | {item.id for item in sheet.geometric.datums}


def _ring(room: FreeSpace, text: Text) -> tuple[Stroke, ...]:
    """Returns the strokes of the circle around a single letter, if it has one."""
    if len(text.text.strip()) > 1:
        return ()
    reach = 1.6 * text.height
    curves: dict[str, list[Stroke]] = {}
    for stroke in room.strokes(text.box.grown(2 * reach).bounds):
        if stroke.is_curved:
            curves.setdefault(stroke.owner, []).append(stroke)
    for strokes in curves.values():
        is_closed = abs(strokes[0].start - strokes[-1].end) < text.height / 20
        if is_closed and all(abs(stroke.start - text.box.centre) < reach for stroke in strokes):
            return tuple(strokes)
    return ()


def _belongs_elsewhere(sheet: Sheet, dimension: Dimension, text: Text) -> bool:
    """Returns True if the text is nearer to another dimension's label, or stands at a leader of its own."""

    def distance(label: Box) -> float:
        return min(label.distance_to(text.box.at(x, y)) for x in (-0.5, 0, 0.5) for y in (-0.5, 0.5))

    alike = [item for item in sheet.dimensions if is_parallel(item.label.direction, text.box.direction, 0.1)]
    if min(alike, key=lambda item: distance(item.label), default=dimension) is not dimension:
        return True
    pointer = pointer_of(sheet.space, text)
    if pointer is None or pointer == dimension.anchor:
        return False
    # The dimension's own shelf and arrow look like a leader too.
    at_tip = sheet.space.strokes.near(Box(pointer.tip, 1, sheet.touch, sheet.touch).bounds)
    return not any(item.owner == dimension.id and pointer.tip in item[:2] for item in at_tip)
