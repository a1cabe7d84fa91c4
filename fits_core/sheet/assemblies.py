"""Recognises an assembly drawing by its title, its balloons and its parts list."""

import re
from collections.abc import Iterator

from fits_core.sheet.boxes import circle_around
from fits_core.sheet.geometry import Bounds, Point
from fits_core.sheet.loose_callouts import pointer_of
from fits_core.sheet.model import Sheet, remembered
from fits_core.sheet.space import LineRole, Text

_TITLE = re.compile(
    r"сборочный\s+черт|складальне\s+кресл|[0-9]\s?СБ\b|\b(?:sub-?)?ass(?:embl)?y\b(?!\s*(?:no|#))|zusammenbau|baugruppe"
    r"|rys\w*\.?\s+złożeniowy|[装裝]\s*配\s*[图圖]|总\s*装|組\s*立\s*図|조립도"
    r"|черт[её]ж\s+общего\s+вида|general\s+arrangement|zusammenstellung|dessin\s+d.ensemble|(?:plano|desenho)\s+de\s+conjunto"
    r"|desen\s+de\s+ansamblu|výkres\s+sestav|disegno\s+d\W?i?\s*assieme",
    re.I,
)
# These speak of an assembly on the drawing of a part.
_MENTION = re.compile(
    r"\b(?:next|used\s+on|before|after|at|during|to|in|on|for|see|of|with|per|vor|nach)\s+(?:\w+\s+)?"
    r"(?:ass(?:embl)?y|zusammenbau)|[按见見]\s*[装裝总]|^\s*[0-9]{1,2}[.)、]\s*[^\d\s]|^\s*\w+\s*:\s*$",
    re.I,
)
# An assembly pin is a part, and "Assembly gearbox" is none.
_NAMES_A_THING = re.compile(r"\bassembly[ ]+(?!drawing|dwg|drg|view|of\b|sheet|rev)[a-z]{3}", re.I)
_LONGEST_TITLE = 60
_ITEM_HEADING = re.compile(
    r"(?:item|find|part)(?:no|number|#)?|no|nr|pos(?:ition)?|poz|lp|rep|teil|поз|序号|件号|項次|品番|番号",
    re.I,
)
_COUNT_HEADING = re.compile(
    r"qty\w*|quantity|q'?ty|menge|anzahl|st(?:ück|k|ck)|ilość|szt\w*|qt[ée]|cant\w*|кол(?:-?во)?|数量|數量|件数|個数",
    re.I,
)
_NUMBER = re.compile(r"\s*([1-9][0-9]?)\s*")


@remembered
def shows_assembly(sheet: Sheet) -> bool | None:
    """Returns True if the title, the parts list or the balloons show an assembly, and False if not.

    Returns None if there are some signs, but too few to be sure.
    """
    sheets = [part for part in (sheet, sheet.paper) if part]
    titles = [title for part in sheets for title in _titles(part)]
    if any(not _NAMES_A_THING.search(title) for title in titles):
        return True
    rows = max(map(_listed_parts, sheets))
    balloons = {number: tip for part in sheets for number, tip in _balloons(part)}
    hatches = {hatch.pattern for tip in balloons.values() if (hatch := sheet.space.hatch_at(tip))}
    numbered = sum(number <= 2 * len(balloons) for number in balloons)
    if rows >= 3 or numbered >= 5 or (numbered >= 2 and (rows >= 2 or len(hatches) >= 2)):
        return True
    return None if titles or rows >= 2 or numbered >= 3 else False


def _titles(sheet: Sheet) -> list[str]:
    """Returns the texts that call the drawing an assembly, from the title block if there is one."""
    block = sheet.border.title_block if sheet.border else None
    return [
        text.text
        for text in sheet.space.contents.texts
        if block is None or block.contains(text.box.centre)
        if len(text.text) <= _LONGEST_TITLE and _TITLE.search(text.text) and not _MENTION.search(text.text)
    ]


def _listed_parts(sheet: Sheet) -> int:
    """Counts the numbered rows of the longest table with a column of items and one of quantities."""
    texts = sheet.space.contents.texts
    words = {text: re.sub(r"[\s.:]|/.*", "", text.text, flags=re.S) for text in texts if len(text.text) < 30}
    counts = [text for text, word in words.items() if _COUNT_HEADING.fullmatch(word)]
    longest = 0
    for heading in (text for text, word in words.items() if counts and _ITEM_HEADING.fullmatch(word)):
        if any(abs(heading.box.local(other.box.centre).imag) < 2 * heading.height for other in counts):
            longest = max(longest, _rows_under(heading, _numbers(sheet)))
    return longest


def _rows_under(heading: Text, numbers: list[tuple[int, Text]]) -> int:
    """Counts the different numbers in the heading's column, which may run down or up from it."""
    reach = heading.box.width / 2 + 1.5 * heading.height
    column = [
        (offset.imag, number)
        for number, text in numbers
        if abs((offset := heading.box.local(text.box.centre)).real) < reach
    ]
    longest = 0
    for way in (1, -1):
        last, seen = 0.0, set()
        for distance, number in sorted((way * place, number) for place, number in column if way * place > 0):
            if distance - last > 8 * heading.height:
                break
            last = distance
            seen.add(number)
        longest = max(longest, len(seen))
    return longest


@remembered
def _numbers(sheet: Sheet) -> list[tuple[int, Text]]:
    """Returns the loose texts that are a number from 1 to 99, each with its value."""
    taken = (
        {item.id for item in sheet.dimensions} | {mark.id for mark in sheet.marks} | sheet.geometric.owners
    )
    return [
        (int(match[1]), text)
        for text in sheet.space.contents.texts
        if text.owner not in taken and (match := _NUMBER.fullmatch(text.text))
    ]


def _balloons(sheet: Sheet) -> Iterator[tuple[int, Point]]:
    """Yields each item number on a leader's shelf or in a circle, with the tip of its leader."""
    block = sheet.border.title_block if sheet.border else None
    for number, text in _numbers(sheet):
        if block and block.contains(text.box.centre):
            continue
        circle = circle_around(sheet.space, text.box, text.height)
        tip = (
            _from_circle(sheet, *circle) if circle else (found := pointer_of(sheet.space, text)) and found.tip
        )
        if tip is not None and not _is_at_dimension(sheet, text, tip):
            yield number, tip


def _from_circle(sheet: Sheet, centre: Point, radius: float) -> Point | None:
    """Returns the tip of the leader that starts at a balloon's circle, or None."""
    region = Bounds.around([centre], 1.2 * radius)
    for leader in sheet.space.leaders.near(region):
        if region.contains(leader.points[-1]):
            return leader.points[0]
    for stroke in sheet.space.strokes.near(region):
        near, far = sorted(stroke[:2], key=lambda point: abs(point - centre))
        is_leader = abs(abs(near - centre) - radius) < radius / 8 and abs(far - centre) > 2.5 * radius
        if is_leader and not stroke.is_curved and stroke.role is not LineRole.AXIS:
            return far
    return None


def _is_at_dimension(sheet: Sheet, text: Text, tip: Point) -> bool:
    """Returns True if the balloon points at a dimension's text, as on an inspection drawing."""
    return any(item.label.distance_to(tip) < 1.5 * text.height for item in sheet.dimensions)
