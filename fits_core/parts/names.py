"""Reads what a part is from its label, in English, Russian or German."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from fits_core.parts.kinds import PartKind
from fits_core.tabledata import read_rows

_SPELLINGS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss", "ё": "е", "é": "e"})
_SMALL_THEN_CAPITAL = re.compile(r"(?<=[a-zа-яäöüß])(?=[A-ZА-ЯÄÖÜ])|(?<=[A-Z])(?=[A-Z][a-z]{2})")
_WORD = re.compile(r"[^\W\d_]+|\d+")
_LONGEST_PHRASE = 3
# What follows one of these only says where the part goes.
_PREPOSITIONS = {"for", "with", "without", "of", "on", "to", "fuer", "mit", "ohne", "для", "под"}
_CODES = (
    (PartKind.LINEAR_BEARING, re.compile(r"\blm[efkh]? \d+ (?:l|s|aj|op)?uu\b")),
    (PartKind.ROLLING_BEARING, re.compile(r"\d (?:zz|2 z|2 rs[hlr]?|rs|ddu|llu)\b")),
    (PartKind.FASTENER, re.compile(r"^[mм] \d+(?: \d)? [xх] \d+")),
)
# What FreeCAD and other programs call a part that nobody has named.
_UNNAMED = re.compile(
    r"(?:body|solid|part|feature|shape|compound|component|link|array|model|assembly|unnamed|undefined|clone|pad|pocket"
    r"|cut|fusion|fillet|chamfer|revolution|revolve|extrude|boss|mirror|imported|i|v|koerper|bauteil"
    r"|open cascade step translator|тело|деталь|\d| )*"
)
_COPY_NUMBER = re.compile(r"(?:[ _.:-]*0\d\d|[:<]\d+>?|_i\d+| \(\d+\))+$")


class NameMeaning(NamedTuple):
    """What a label says of a part: the kinds that its nouns name, a bush's material, and its words."""

    # The kind of the noun that the others only qualify comes first: a bearing cap is a cap.
    kinds: tuple[PartKind, ...]
    # The bush that a word such as bronze would make it.
    material: PartKind | None
    words: tuple[str, ...]


class _Vocabulary(NamedTuple):
    words: dict[str, PartKind]
    # German builds its nouns from the end; the longest come first.
    endings: dict[str, PartKind]
    materials: dict[str, PartKind]


@lru_cache(maxsize=4096)
def read_name(name: str) -> NameMeaning:
    """Returns the kinds of part that a label names, the main noun's first.

    >>> [str(read_name(name).kinds[0]) for name in ("BearingCap", "Крышка подшипника", "Rillenkugellager")]
    ['cover', 'cover', 'rolling-bearing']
    """
    words = words_of(name)
    end = next((index for index, word in enumerate(words) if index and word in _PREPOSITIONS), len(words))
    # A catalogue puts the noun first: "Bearing, idler pulley".
    nouns = _nouns(words_of(name.partition(", ")[0])[:end]) or _nouns(words[:end])
    russian = [kind for word, kind in nouns if not word.isascii()]
    kinds = russian + [kind for word, kind in reversed(nouns) if word.isascii()]
    text = " ".join(words[:end])
    coded = [kind for kind, code in _CODES if code.search(text)]
    if PartKind.LINEAR_BEARING in coded and (kinds[:1] == [PartKind.ROLLING_BEARING] or "bush" in text):
        kinds = []
    materials = (_vocabulary().materials.get(word) for word in words)
    material = next(filter(None, materials), None) or next(
        (kind for kind in kinds if kind.is_bush and kind.is_bought), None
    )
    return NameMeaning((*kinds, *coded), material, words)


def words_of(name: str) -> tuple[str, ...]:
    """Splits a label into words and numbers in small letters, also where only a capital divides them."""
    spaced = _SMALL_THEN_CAPITAL.sub(" ", unicodedata.normalize("NFC", name))
    return tuple(_WORD.findall(spaced.lower().translate(_SPELLINGS)))


@lru_cache(maxsize=4096)
def is_unnamed(name: str) -> bool:
    """Returns True if the label is one that a program gives to a part that nobody has named.

    >>> is_unnamed("Body003"), is_unnamed("Part__Feature"), is_unnamed("Valve body"), is_unnamed("6205")
    (True, True, False, False)
    """
    return _is_unnamed(stem_of(name))


def stem_of(name: str) -> str:
    """Returns the label without the number that a copy is given."""
    return (
        _COPY_NUMBER.sub("", name) if not name.isdigit() and name[-4:-3] not in tuple("123456789") else name
    )


@lru_cache(maxsize=4096)
def _is_unnamed(stem: str) -> bool:
    text = " ".join(words_of(stem))
    return bool(_UNNAMED.fullmatch(text)) and not re.search(r"\b[1-9]\d{2,}", text)


def _nouns(words: tuple[str, ...]) -> list[tuple[str, PartKind]]:
    """Returns each known word or phrase with its kind, in order. The longest phrase wins."""
    found, start = [], 0
    while start < len(words):
        for length in range(min(_LONGEST_PHRASE, len(words) - start), 0, -1):
            phrase = "".join(words[start : start + length])
            if kind := _kind_of(phrase, is_one_word=length == 1):
                found.append((phrase, kind))
                break
        start += length
    return found


def _kind_of(phrase: str, is_one_word: bool) -> PartKind | None:
    known = _vocabulary()
    for form in (phrase, phrase.removesuffix("s"), phrase.removesuffix("es"), phrase.replace("gost", "гост")):
        if form in known.words:
            return known.words[form]
    endings = known.endings.items() if is_one_word else ()
    return next((kind for ending, kind in endings if phrase.endswith((ending, ending + "n"))), None)


@cache
def _vocabulary() -> _Vocabulary:
    tables: dict[str, dict[str, PartKind]] = {"word": {}, "ending": {}, "material": {}}
    for row in read_rows("part_words"):
        for words in map(words_of, row["words"].split(";")):
            # A Russian adjective stands on either side of its noun.
            for order in (words, words if words[0].isascii() else words[::-1]):
                tables[row["match"]]["".join(order)] = PartKind(row["kind"])
    endings = dict(sorted(tables["ending"].items(), key=lambda item: -len(item[0])))
    return _Vocabulary(tables["word"], endings, tables["material"])
