"""Reads a dimension's text: what is measured, the nominal, then its classes and deviations."""

import re
import unicodedata
from dataclasses import replace
from decimal import Decimal

from fits_core.callouts.class_parser import read_classes
from fits_core.callouts.deviation_parser import read_deviations, starts_like_deviation
from fits_core.callouts.joint_parser import with_joint
from fits_core.callouts.limits_parser import PrintedLimits, find_limits
from fits_core.callouts.model import Callout, Subject
from fits_core.callouts.runs import CLOSE, END_LIVE, FRACTION, LIVE, OVER, STACK, readable
from fits_core.classes import Classes
from fits_core.designation import DIAMETER_SIGNS
from fits_core.messages import Message
from fits_core.support.decimals import MM_PER_UNIT, exact

LONGEST_CALLOUT = 1000

_NUMBER = r"(?:[0-9]{1,9}(?:[.,][0-9]{1,9})?|[.,][0-9]{1,9})(?![0-9])"
_SIGN = f"[{DIAMETER_SIGNS}]"
_COUNT = r"(?:[0-9]{1,3}\s*(?:[xXхХ×*]|[^\W\d]{3,12}\.?)\s*)"
# (4) 1.25, 6-M4 and 4个⌀8. Without what follows, the first two would be sizes themselves.
_LEADING_COUNT = re.compile(
    rf"\s*(?:\([0-9]{{1,3}}\s?(?:[xX×]|PL\w{{0,4}}\.?)?\)\s*[-xX×]?|[0-9]{{1,3}}\s*[个個处處])\s*"
    rf"(?=(?:{_SIGN}|[MМR□])?\s?(?:{LIVE}|{STACK}|[.,]?[0-9]))"
    rf"|\s*[0-9]{{1,3}}\s?[-–—]\s?(?=(?:{_SIGN}|[MМ□]|S?R|C)\s?(?:{LIVE}|[.,]?[0-9]))"
)
_DEVIATION_LINE = re.compile(rf"[^\S\n]*(?:[-+−]\s?{_NUMBER}|0)[^\S\n]*\n\s*(?={_SIGN}|{LIVE}|[0-9]|$)")
_LIVE_NOMINAL = re.compile(f"{LIVE}[^{END_LIVE}]*{END_LIVE}")
_SIGNED_NOMINAL = re.compile(rf"(?<![^\W\dSsxXхХ]){_SIGN}\s*(?P<number>{_NUMBER})")
# 8x12 is eight by twelve, not eight times twelve, so a count needs a space or a letter after it.
_BARE_NOMINAL = re.compile(
    rf"\s*[(\[]?\s*(?:{_COUNT}(?<=[\s.])|{_COUNT}(?=[^\W\d]))?(?:[^\W\d]{{1,2}}|[□≈~])?\s*(?P<number>{_NUMBER})"
)
_INCH_FRACTION = re.compile(
    rf"{_SIGN}\s*(?P<number>(?:(?P<whole>[0-9])(?:[ -]|(?={FRACTION})))?{FRACTION}?"
    rf"(?P<over>[0-9]?[13579])[/{OVER}](?P<under>2|4|8|16|32|64){CLOSE}?)(?![0-9]|[.,][0-9])"
)
_SECOND_UNIT = re.compile(
    r"\s*\[[^][0-9]{0,3}?(?P<number>[0-9]{0,9}[.,](?P<decimals>[0-9]{1,9})|[0-9]{1,9})[^][]{0,40}\]"
)
_MM_PER_INCH = MM_PER_UNIT["in"]
_IS_COUNT = re.compile(rf"\s*{_COUNT}{_SIGN}?\s*")
_UNIT = re.compile(r"""\s?(?:(?P<mm>mm|мм)(?![^\W\d])|["″]|''|in\b\.?(?!\s+[^\W\d]{3}))""")

# 40 MAX states one limit, so neither a class nor the general tolerance applies to it.
_ONE_LIMIT = r"(?i:m(?:ax|in)(?:imum)?|макс|мин|не\s+[бм][ое][лн]ее)(?![^\W\d])\.?"
_BY_PREFIX = (
    (Subject.THREAD, re.compile(r"(?<![^\W\dxXхХ])(?:[MМGKКW]|MJ|Tr|Rc|Rp|#)\s*$")),
    (Subject.RADIUS, re.compile(r"(?<![^\W\dxXхХ])S?R\s*$")),
    (Subject.CHAMFER, re.compile(r"(?<![^\W\dxXхХ])[CС]$")),
    (Subject.OTHER, re.compile(r"=\s*$")),
    (Subject.OTHER, re.compile(rf"(?:(?<![^\W\d]){_ONE_LIMIT}|[≤≥])\s*{_SIGN}?\s*$")),
)
_BY_SUFFIX = (
    (Subject.THREAD, re.compile(r"[^\n]{0,20}?(?<![A-Z])(?:UN[CFRS]?|UNEF|NPTF?|BS[PWF]T?)\b")),
    (Subject.CHAMFER, re.compile(r"\s*[-xXхХ×*]\s*[0-9]{2}\s*[°º]")),
    (Subject.ANGLE, re.compile(r"\s*[°º]")),
    (Subject.OTHER, re.compile(rf"\s*(?:=|:\s*[0-9]|'(?!')|{FRACTION}[0-9]+{OVER}[0-9]+{CLOSE})")),
    (Subject.OTHER, re.compile(rf"(?:[\s-]+[0-9]+)?/[0-9]|\s*[xXхХ×]\s*{_NUMBER}\s*=")),
    (Subject.OTHER, re.compile(rf"[^\S\n]*{_ONE_LIMIT}(?![.\s]*[0-9])")),
)
_APPROXIMATE = re.compile(rf"\s*(?:[~≈]|ca\.|approx\.?)\s*{_SIGN}?\s*", re.I)
# A usual class that is set off from its size, or split by a space.
_CLASS_APART = re.compile(r"\s*[-–_]?\s*(?:js|JS|[d-hkmnpD-HKNP])\s?(?:[5-9]|1[0-2])(?![^\W_]|[.,][0-9])")
_REFERENCE_SUFFIX = re.compile(r"\.?\s*(?:\*|\(?REF\b)")
_DIAMETER_SUFFIX = re.compile(r"\s*DIA\b", re.I)
_BASIC_SUFFIX = re.compile(r"\s*\(?(?:BSC|BASIC)\b", re.I)
_SCALE = re.compile(r"\s*\(?[MМ]\s?[0-9.,]{1,4}\s?[:：]\s?[0-9]")


def parse_callout(text: str, measured: Decimal | None = None) -> Callout:
    """Reads a dimension's flat text into a Callout.

    `measured` stands in for a nominal that is not printed, as in the limits form.

    >>> found = parse_callout("4 отв. ⌀8H7(+0,015) THRU")
    >>> found.prefix, found.nominal, str(found.classes), found.deviations.upper, found.suffix
    ('4 отв. ⌀', Decimal('8'), 'H7', Decimal('0.015'), ' THRU')
    """
    if len(text) > LONGEST_CALLOUT or _SCALE.match(text):
        return Callout(text)
    return with_joint(_with_remarks(_parse_size(text, measured)))


def _parse_size(text: str, measured: Decimal | None) -> Callout:
    span = _nominal_span(text)
    limits = find_limits(text)
    if limits and (span is None or span[0] >= limits.start or _IS_COUNT.fullmatch(text[: limits.start])):
        return _limits_first(text, limits, measured)
    if fraction := _fraction_in(text, span):
        return _inch_fraction(text, fraction)
    if span is None:
        return Callout(text)
    start, end = span
    number = text[start:end].strip(LIVE + END_LIVE)
    if not re.fullmatch(_NUMBER, number):
        return Callout(text)
    prefix = text[:start]
    callout = Callout(
        text,
        _subject(prefix, text[end:]),
        exact(number),
        start,
        end,
        end,
        is_live=text[start] == LIVE,
        is_diameter=_ends_in_diameter_sign(prefix),
    )
    return callout if callout.subject is Subject.OTHER else _with_second_unit(_with_tolerance(callout))


def _nominal_span(text: str) -> tuple[int, int] | None:
    """Returns where the nominal starts and ends in the text, or None if there is no number."""
    if match := _LIVE_NOMINAL.search(text):
        return match.span()
    start = count.end() if (count := _LEADING_COUNT.match(text) or _DEVIATION_LINE.match(text)) else 0
    signed, bare = _SIGNED_NOMINAL.search(text, start), _BARE_NOMINAL.match(text, start)
    # In "M8 ⌀6,8" and "20H7 ⌀30" the first size is the one dimensioned; in "4×⌀8" it is a count.
    is_count = bare and signed and re.fullmatch(r"[\s(]*[0-9]+[^0-9]*", text[start : signed.start("number")])
    match = signed if is_count else bare or signed
    return match.span("number") if match else None


def _ends_in_diameter_sign(prefix: str) -> bool:
    return prefix.rstrip()[-1:] in tuple(DIAMETER_SIGNS)


def _subject(prefix: str, rest: str) -> Subject:
    for subject, pattern in _BY_PREFIX:
        if pattern.search(prefix):
            return subject
    return next((subject for subject, pattern in _BY_SUFFIX if pattern.match(rest)), Subject.SIZE)


def _with_tolerance(callout: Callout) -> Callout:
    """Returns the callout with the unit, classes and deviations that follow its nominal."""
    text, position = callout.text, callout.nominal_end
    assert callout.nominal is not None
    if unit := _UNIT.match(text, position):
        position = unit.end()
        callout = replace(
            callout,
            unit="mm" if unit["mm"] else "in",
            unit_text=unit[0],
            nominal_end=position,
            tolerance_end=position,
        )
    if callout.subject is Subject.SIZE:
        callout = read_classes(callout, position)
    if callout.subject in (Subject.SIZE, Subject.RADIUS) and callout.nominal is not None:
        if found := read_deviations(text, callout.tolerance_end, callout.nominal):
            callout = replace(callout, deviations=found[0], tolerance_end=found[1])
        if is_pieced := _is_pieced_together(callout):
            callout = replace(callout, deviations=None)
        if not callout.unclear and (is_pieced or _has_unread_tolerance(callout)):
            callout = replace(
                callout,
                unclear=Message("cannot read the deviations in {0}", " ".join(readable(text).split())),
            )
    return callout


def _has_unread_tolerance(callout: Callout) -> bool:
    """Returns True if the suffix starts with what looks like a tolerance.

    New text beside it would give the size two tolerances.
    """
    # Chinese and Japanese keyboards type signs and letters in full width.
    suffix = unicodedata.normalize("NFKC", callout.suffix)
    is_bare = callout.subject is Subject.SIZE and not callout.is_toleranced
    return starts_like_deviation(suffix) or (is_bare and _CLASS_APART.match(suffix) is not None)


def _is_pieced_together(callout: Callout) -> bool:
    """Returns True if a stack is typed as two lines, or its last number is finished outside it."""
    runs_on = callout.tolerance_text.endswith(CLOSE) and re.match(r"[.,][0-9]", callout.suffix)
    return bool(runs_on or _DEVIATION_LINE.match(callout.prefix))


def _with_remarks(callout: Callout) -> Callout:
    """Returns the callout flagged as reference, diameter or basic by the words and brackets around it."""
    prefix, suffix = callout.prefix, callout.suffix
    is_bracketed = prefix.count("(") > prefix.count(")") and suffix.strip()[:1] == ")"
    is_boxed = prefix.strip().startswith("[") and suffix.strip() == "]"
    is_approximate = not callout.is_toleranced and bool(_APPROXIMATE.fullmatch(prefix))
    return replace(
        callout,
        is_reference=is_bracketed or is_approximate or bool(_REFERENCE_SUFFIX.match(suffix)),
        is_diameter=callout.is_diameter or bool(_DIAMETER_SUFFIX.match(suffix)),
        is_basic=not callout.is_toleranced and (is_boxed or bool(_BASIC_SUFFIX.match(suffix))),
    )


def _with_second_unit(callout: Callout) -> Callout:
    """Returns the callout with the unit that a dual dimension reveals: `25 [0.984]` is in mm.

    A tolerance after the bracket still belongs to the first number.
    """
    match = _SECOND_UNIT.search(callout.text, callout.nominal_end)
    if not (match and callout.nominal and (other := exact(match["number"]))):
        return callout
    step = Decimal(1).scaleb(-len(match["decimals"] or ""))
    for unit, converted in (("in", callout.nominal * _MM_PER_INCH), ("mm", callout.nominal / _MM_PER_INCH)):
        if abs(other - converted) <= step + converted / 50:
            callout = replace(callout, unit=callout.unit or unit, second_unit=match[0])
            break
    else:
        return callout
    if match.start() == callout.nominal_end:
        beyond = _with_tolerance(replace(callout, nominal_end=match.end(), tolerance_end=match.end()))
        if beyond.is_toleranced:
            return replace(beyond, unit_text=callout.unit_text + match[0])
    return callout


def _fraction_in(text: str, nominal: tuple[int, int] | None) -> re.Match[str] | None:
    """Returns the match of an inch fraction that is the dimension's nominal, or None."""
    match = _INCH_FRACTION.search(text)
    if not match or int(match["over"]) > int(match["under"]) or LIVE in text:
        return None
    is_first = nominal is None or nominal[0] == match.start("number")
    return match if is_first or _IS_COUNT.fullmatch(text[: match.start()]) else None


def _inch_fraction(text: str, match: re.Match[str]) -> Callout:
    """Returns the callout of a diameter given as an inch fraction, such as the drill size ⌀7/32."""
    nominal = int(match["whole"] or 0) + Decimal(match["over"]) / Decimal(match["under"])
    # New text cannot restate a stacked nominal, so that one takes no class.
    subject = Subject.OTHER if CLOSE in match["number"] else Subject.SIZE
    start, end = match.span("number")
    return _with_tolerance(Callout(text, subject, nominal, start, end, end, is_diameter=True, unit="in"))


def _limits_first(text: str, limits: PrintedLimits, measured: Decimal | None) -> Callout:
    """Returns the callout of ASME's `⌀{40.025^40.000}`, with or without `(40H7)` after it."""
    named = parse_callout(text[limits.end :].strip().removeprefix("("))
    is_named = bool(named.class_text)
    nominal = named.nominal if is_named and named.nominal else limits.nominal(measured)
    end = text.find(")", limits.end) + 1 if is_named else 0
    prefix = text[: limits.start]
    return Callout(
        text,
        _subject(prefix, ""),
        nominal,
        limits.start,
        limits.start,
        end or limits.end,
        is_diameter=_ends_in_diameter_sign(prefix),
        classes=named.classes if is_named else Classes(),
        class_text=named.class_text,
        class_error=named.class_error if is_named else None,
        deviations=limits.deviations(nominal),
    )
