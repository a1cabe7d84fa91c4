"""Finds general tolerances that a sheet gives in its own table or words, and not by a standard's class."""

import re
import unicodedata

from fits_core.callouts import readable
from fits_core.sheet.model import Sheet
from fits_core.sheet.space import Text

_HEADING = re.compile(
    r"(?<![a-z])tol(?:eran\w*|leranz\w*|[ée]ranc\w*|\.)|toleranz|zul\.\s*abw|допуск[иа]\b|откл|公差|許容差|공차",
    re.I,
)
_NUMBER = r"[0-9]*[.,]?[0-9]+"
_PLUS_MINUS = re.compile(rf"(?:±|\+\s?/?\s?-)\s*{_NUMBER}")
_CLASS = re.compile(r"IT\s?1[0-8]|(?<![A-Za-z])[Hh]1[1-7]\b|\b(?:ISO|DIN|GB|JIS|EN)\W{0,3}[A-Z]?\s?[0-9]{3}")
# 10~50, over 6 to 30, св. 6 до 30; or the decimals that ASME goes by, as in X.XX.
_ROW = re.compile(
    rf"^\W*(?:[^\W\d]+\.?\s*)?{_NUMBER}\s*(?:mm|мм)?\s*(?:[-~–—〜…]|\.\.\.?|<\s?[A-Z]\s?≤|(?:up\s+)?to|bis|до|を超え)\s*{_NUMBER}"
    r"|(?<![A-Z0-9])[X0]?[.,]X{1,4}\b|\b(?:ONE|TWO|THREE|[1-4])[\s-]+PL(?:ACE)?S?\b",
    re.I,
)
# In any language, a value or a grade that follows words, and no size, is for sizes in general.
_FOR_NO_SIZE = re.compile(
    rf"[^\W\d]{{3}}[^\w\n]*(?:±|\+/-)\s*{_NUMBER}(?![0-9.,]*\s*[°º%'])|[^\W\d].*\bIT\s?1[1-8]\b|1[1-7]\W*(?:м?у\s+)?квалитет"
)
_GENERAL = re.compile(
    r"(?:general|genel|allgemein|freima(?:ß|ss))\s*toleran|tol[eé]ran\w+\s+(?:g[eé]n[eé]ra|ogóln)|tolleranze\s+general"
    r"|ohne\s+toleranzangabe|(?:un|ne|nie)toler[ao]",
    re.I,
)
_GRADE_OR_NUMBER = re.compile(r"[0-9]{3}|\b(?:fine|medium|coarse|fein|mittel|grob)\b", re.I)
# National standards of general tolerances, and that of castings.
_STANDARD = re.compile(r"\b(?:IS\W*2102|TGL\W*2897|[CČ]SN\W*01\s?4240|STAS\W*2300|ISO\W*8062)\b|M-02139")
# In heights of the heading's text.
_REACH = 8
_ROW_REACH = 25
_LONGEST_LINE = 300  # characters


def tolerance_statement(sheet: Sheet) -> Text | None:
    """Returns a text that seems to give the sheet's own general tolerances, or None.

    It is a line that states them, a heading about tolerances with a value at it, or a row of their table.
    """
    taken = (
        {item.id for item in sheet.dimensions} | {item.id for item in sheet.figures} | sheet.geometric.owners
    )
    texts = [text for text in sheet.space.contents.texts if text.text and text.owner not in taken]
    words = {text: unicodedata.normalize("NFKC", readable(text.text)) for text in texts}
    if said := next((text for text in texts if _states_general_tolerances(words[text])), None):
        return said
    values = [text for text in texts if _PLUS_MINUS.search(words[text])]
    classes = [text for text in texts if _CLASS.search(words[text])]
    for text in texts if values or classes else ():
        if not _HEADING.search(words[text]) or _is_about_one_feature(words[text]):
            continue
        # A requirement that cites a standard is in a list of others that do.
        near = [*values, *(other for other in classes if other is text or len(words[other]) < 20)]
        if any(
            text.box.distance_to(other.box.centre) < _REACH * text.height + other.box.height for other in near
        ):
            return text
    rows = [
        text
        for text in texts
        for line in (words[text].split("\n") if values else ())
        if _ROW.search(line) and any(_is_in_row(text, value) for value in values)
    ]
    return rows[0] if len(rows) >= 2 else None


def _states_general_tolerances(words: str) -> bool:
    """Returns True if one line of the text gives the general tolerances by itself."""
    return any(
        _FOR_NO_SIZE.search(line)
        or _STANDARD.search(line)
        or (_GENERAL.search(line) and _GRADE_OR_NUMBER.search(line))
        for line in words.split("\n")
        if len(line) < _LONGEST_LINE and not _is_about_one_feature(line)
    )


def _is_about_one_feature(words: str) -> bool:
    """Returns True if the words are about form, position or a gear, and not about sizes in general.

    Form and position have their own general tolerances, and a gear has its table.
    """
    is_other = re.search(r"形位|几何|形状|齿|формы|располож|form\b|geometric|2768-2|1184", words, re.I)
    return bool(is_other) and not _PLUS_MINUS.search(words)


def _is_in_row(sizes: Text, value: Text) -> bool:
    """Returns True if the value stands beside the range of sizes, or under it in a table that runs across."""
    offset = sizes.box.local(value.box.centre) / sizes.height
    is_beside = abs(offset.imag) < 1 and abs(offset.real) < _ROW_REACH
    return is_beside or (abs(offset.real) < 3 and abs(offset.imag) < _REACH)
