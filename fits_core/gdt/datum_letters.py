"""Handles the letters of datums: which are allowed, which are free, and which a frame's cell names."""

import re
from collections.abc import Iterable, Mapping, Sequence

from fits_core.classes import LOOKALIKES
from fits_core.errors import FitsError, InputError
from fits_core.messages import Message
from fits_core.sheet.model import Sheet
from fits_core.styles import STYLES

# Without those that look like digits or like each other.
_CYRILLIC = "АБВГДЕЖИКЛМНПРСТУФЦШЩЭЮЯ"
_LATIN = "ABCDEFGHJKLMNPRSTUVWXYZ"
LETTER = r"[A-ZА-ЯЁ]"
DATUM_NAME = re.compile(rf"{LETTER}{{1,2}}[0-9]?")
# A view's or a section's title: А, А-А, Б (2:1).
_VIEW_TITLE = re.compile(
    rf"\s*(?:(?i:вид|view|section|detail)\s+)?({LETTER})(?:\s*[-–—]\s*\1)?\s*(?:\(.*)?", re.S
)


def folded(letter: str) -> str:
    """Returns a spelling that is the same for a Latin letter and the Cyrillic one that looks like it."""
    return letter.translate(LOOKALIKES)


def letters_in(cell: str, defined: Iterable[str] = ()) -> list[str]:
    """Returns the datums that a frame's cell names.

    Two letters together are a common datum, unless they are `defined` as the name of one datum.

    >>> letters_in("A-BⓂ"), letters_in("АБ"), letters_in("AA", ["AA"])
    (['A', 'B'], ['А', 'Б'], ['AA'])
    """
    known = set(map(folded, defined))
    return [
        letter
        for name in re.findall(rf"{LETTER}+[0-9]?", cell)
        for letter in ([name] if folded(name) in known else re.findall(rf"{LETTER}[0-9]?", name))
    ]


def common_datum(letters: Sequence[str], style: str) -> str:
    """Returns the letters joined as the style writes a common datum: A-B or АБ."""
    return STYLES[style].common_datum_sign.join(letters)


def renamed(cell: str, changes: Mapping[str, str]) -> str:
    """Returns the cell with its datums under the new letters that `changes` gives them.

    >>> renamed("АБ", {"Б": "Г"}), renamed("A-BⓂ", {"A": "B", "B": "A"})
    ('АГ', 'B-AⓂ')
    """
    new = {folded(old): letter for old, letter in changes.items()}
    return re.sub(
        rf"{LETTER}+[0-9]?",
        lambda name: "".join(new.get(folded(letter), letter) for letter in letters_in(name[0], new)),
        cell,
    )


def checked_letter(text: str) -> str:
    """Returns the text as a datum's letter in capitals, or raises InputError if it cannot be one."""
    letter = text.strip().upper()
    if not DATUM_NAME.fullmatch(letter):
        raise InputError(Message("{0} is no datum letter; give a capital such as A or Б", repr(text)))
    return letter


def free_letter(sheet: Sheet, style: str, taken: Iterable[str] = ()) -> str:
    """Returns the first letter that no datum, frame or view has, and that is not `taken`.

    The alphabet is that of the sheet's datums, or else that of the style.
    """
    defined = [datum.letter for datum in sheet.geometric.datums]
    used = [*taken, *defined, *sheet.geometric.letters_elsewhere, *_view_letters(sheet)]
    for frame in sheet.geometric.frames:
        if frame.tolerance and not frame.placement:
            used += [letter for cell in frame.tolerance.datums for letter in letters_in(cell, defined)]
    is_latin = (
        all(letter.isascii() for letter in defined) if defined else not STYLES[style].has_cyrillic_datums
    )
    unavailable = set(map(folded, used))
    for letter in _LATIN if is_latin else _CYRILLIC:
        if folded(letter) not in unavailable:
            return letter
    raise FitsError("every datum letter is taken")


def _view_letters(sheet: Sheet) -> list[str]:
    """Returns the letters that name views and sections.

    Letters at the border name zones, and those in the title block name no views either.
    """
    field = sheet.border.bounds.grown(-sheet.text_height / 2) if sheet.border else None
    block = sheet.border.title_block if sheet.border else None
    return [
        match[1]
        for text in sheet.space.contents.texts
        if text.owner not in sheet.geometric.owners and (match := _VIEW_TITLE.fullmatch(text.text))
        if (field is None or field.contains(text.box.centre))
        and not (block and block.contains(text.box.centre))
    ]
