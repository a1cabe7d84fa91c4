"""The user's part of a callout: the words around the size, its number format, and the count of a pattern."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal

from fits_core.callouts import Callout, readable
from fits_core.classes import Side
from fits_core.styles import STYLES
from fits_core.support.decimals import places

USUAL_FORMAT, ENVELOPE = "%.2w", "Ⓔ"
_FORMAT = re.compile(r"%\.([0-9])([fw])")
_THINGS = r"(?:отв|мест|паз|holes?\b|slots?\b|pl(?:aces|cs)?\b|off\b|[xх×](?!\s*[0-9]))"
_COUNT_BEFORE = re.compile(rf"(?i)(?<![\w.,])[0-9]{{1,3}}(?=\s*{_THINGS}|-$|\)\s*$)")
_COUNT_AFTER = re.compile(rf"(?i)(?<![\w.,↧])[0-9]{{1,3}}(?=\s*{_THINGS})")
_OWN_COUNT = re.compile(r"[0-9]+(?:× | (?:отв\.|мест[ао]?|паз(?:а|ов)?) )")


@dataclass(frozen=True)
class Words:
    """The user's text before and after a size, the size's sign, and its number format."""

    lead: str = ""
    sign: str = ""
    suffix: str = ""
    # As TechDraw takes it: `f` keeps trailing zeros and `w` drops them.
    number_format: str = USUAL_FORMAT
    # How many surfaces the callout stands for. A count among the words follows it if it is that number.
    members: int = 1

    @property
    def has_count(self) -> bool:
        """Returns True if the user's text has a count of surfaces, as in 4× or 4 holes."""
        return bool(_COUNT_BEFORE.search(self.lead) or _COUNT_AFTER.search(self.suffix))


def words_of(callout: Callout, number_format: str, earlier: Words | None = None) -> Words:
    """Returns what the user has written around the size. The add-on's own count is left out."""
    lead, earlier = readable(callout.lead), earlier or Words()
    if earlier.members > 1 and not earlier.has_count and (own := _OWN_COUNT.match(lead)):
        lead = lead[own.end() :]
    sign = "" if callout.joint_start is not None else callout.prefix[len(callout.lead) :]
    return Words(lead, sign, readable(callout.suffix), number_format, earlier.members)


def recounted(words: Words, members: int) -> Words:
    """Returns the words for a new number of surfaces. A count changes only if it was the old number.

    >>> recounted(Words("ream 4x ", members=4), 6).lead, recounted(Words("2× "), 6).lead
    ('ream 6x ', '2× ')
    """

    def follow(match: re.Match[str]) -> str:
        return str(members) if int(match[0]) == words.members else match[0]

    lead, suffix = _COUNT_BEFORE.sub(follow, words.lead, 1), _COUNT_AFTER.sub(follow, words.suffix, 1)
    return replace(words, lead=lead, suffix=suffix, members=members)


def split_envelope(typed: str) -> tuple[str, bool]:
    """Returns a typed fit without the Ⓔ after it, and whether it had one. `(E)` is taken for it too.

    >>> split_envelope("H7/k6 Ⓔ"), split_envelope("k6(E)"), split_envelope("E9")
    (('H7/k6', True), ('k6', True), ('E9', False))
    """
    fit, count = re.subn(rf"\s*(?:{ENVELOPE}|\([EЕ]\))\s*$", "", typed)
    return fit, bool(count)


def with_envelope(words: Words, has_envelope: bool) -> Words:
    """Returns the words with or without Ⓔ after the tolerance.

    >>> with_envelope(Words(suffix=" ↧6"), True).suffix, with_envelope(Words(suffix=" Ⓔ ↧6"), False).suffix
    (' Ⓔ ↧6', ' ↧6')
    """
    if has_envelope == (ENVELOPE in words.suffix):
        return words
    suffix = f" {ENVELOPE}{words.suffix}" if has_envelope else re.sub(f" ?{ENVELOPE}", "", words.suffix)
    return replace(words, suffix=suffix)


def count_text(members: int, side: Side, is_round: bool, style: str) -> str:
    """Returns the count to write before a size in this style, or an empty text for a single surface.

    >>> count_text(4, Side.HOLE, True, "gost"), count_text(5, Side.HOLE, False, "gost")
    ('4 отв. ', '5 пазов ')
    """
    return STYLES[style].count_text(members, side is Side.HOLE, is_round) if members > 1 else ""


def exact_format(number_format: str, nominal: Decimal) -> str:
    """Returns the user's format, with more decimals if it would round this size.

    >>> exact_format("%.1f", Decimal(40)), exact_format("%.2w", Decimal("12.125"))
    ('%.1f', '%.3w')
    """
    match = _FORMAT.fullmatch(number_format) or _FORMAT.fullmatch(USUAL_FORMAT)
    assert match is not None
    decimals = max(int(match[1]), places(nominal))
    # Some releases take the zeros off 1440 under %.0w.
    return f"%.{decimals}{match[2] if decimals else 'f'}"


def nominal_text(number_format: str, nominal: Decimal, decimal_mark: str) -> str:
    """Returns the size in the user's format, never rounded."""
    kept = exact_format(number_format, nominal)
    decimals = int(kept[2:-1]) if kept.endswith("f") else places(nominal)
    return f"{nominal:.{decimals}f}".replace(".", decimal_mark)
