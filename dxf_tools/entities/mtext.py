"""Translates between the codes of MTEXT and TEXT and the core's flat text."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from string import ascii_lowercase, ascii_uppercase
from typing import NamedTuple

from ezdxf.lldxf.encoding import decode_mif_to_unicode

from fits_core.callouts import Fraction, Run, Stack, flatten
from fits_core.callouts.runs import LIVE, unfenced
from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.support.decimals import MINUS

LIVE_CODE = "<>"
LONGEST_TEXT = 1_000_000

_SHARED = (
    r"(?P<unicode>\\U\+[0-9A-Fa-f]{4}|\\M\+[1-5][0-9A-Fa-f]{4})|(?P<percent>%%(?:[0-9]{3}|.))|(?P<live><>)"
)
_TEXT_CODE = re.compile(_SHARED)
_MTEXT_CODE = re.compile(
    rf"{_SHARED}|\\S(?P<stack>(?:\\.|[^;\\]){{0,200}});|(?P<format>\\[fFHWQTACcp][^;\\]{{0,200}};|\\[LlOoKk]|[{{}}])"
    r"|(?P<escape>\\[PNX~\\{}]|\^[IJM ])"
)
_ESCAPES = {"\\P": "\n", "\\N": "\n", "\\X": "\n", "\\~": "\xa0", "^I": " ", "^J": "\n", "^M": "", "^ ": "^"}
# 127 to 129 are where AutoCAD's own SHX fonts keep these signs.
_PERCENT = {
    "c": "⌀",
    "d": "°",
    "p": "±",
    "%": "%",
    "127": "°",
    "128": "±",
    "129": "⌀",
    "u": "",
    "o": "",
    "k": "",
}
# What the geometric-tolerance fonts draw for these letters.
SYMBOL_FONT = dict(zip("abcdefghijklmnopqrstuvwxyz`~", "∠⟂⏥⌓○∥⌭↗⌯⌖⌒ⓁⓂ⌀□Ⓟ℄◎Ⓢ⌰⏤⌴⌵↧⌲⌳±°", strict=True))
_GLYPHS = str.maketrans(SYMBOL_FONT)
# The font named Symbol, from which drafters take a diameter sign, draws Greek for Latin.
_GREEK_GLYPHS = str.maketrans(
    ascii_lowercase + ascii_uppercase + "Æ´", "αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ⌀×"
)
_GREEK_FONT = re.compile(r"(?:\\f)?symbol(?:\.ttf)?(?:[|;]|$)", re.I)
_SMALL_SIGNS = " \t\n\xa0" + "".join(SYMBOL_FONT.values())
_PLAIN_FONT = "\\fArial|b0|i0;"
_HEIGHT = re.compile(r"\\H([0-9]*\.?[0-9]+)(x?);")
_EMPTY_GROUP = re.compile(r"(?<!\\)\{(?:\\[fFHWQTACc][^;\\]*;)*\}")
_SIGN_CODES = {"⌀": "%%c", "°": "%%d", "±": "%%p", MINUS: "-"}

_Glyphs = Mapping[int, str | int]


class TextSegment(NamedTuple):
    """A stretch of plain text or one code: what it prints (`flat`) and how it is spelled (`raw`)."""

    flat: str
    raw: str
    # In a font that draws signs for small letters.
    is_symbol: bool = False


@dataclass(frozen=True)
class Content:
    """The parsed text of an entity, which can be changed without losing its formatting codes."""

    segments: tuple[TextSegment, ...]
    # Of the first visible sign and of the last stack, as shares of the entity's text height.
    scale: float = 1.0
    stack_scale: float = 1.0

    @property
    def flat(self) -> str:
        """Returns the text as it prints, without formatting codes."""
        return "".join(segment.flat for segment in self.segments)

    def spliced(self, start: int, end: int, new: str) -> str:
        """Returns the raw text with `new` in place of `flat[start:end]`. Formatting codes all stay."""
        parts, position, pending = [], 0, new
        # A size takes the formatting of the size it replaces, and a tolerance that of what precedes it.
        is_size = start < end and self.flat[start : start + 1] in (*"0123456789.,", LIVE)
        for flat, raw, is_symbol in self.segments:
            first, position = position, position + len(flat)
            if flat == raw or (is_symbol and len(flat) == len(raw)):
                before, after = raw[: max(0, start - first)], raw[max(0, end - first) :]
            else:
                before = raw if position <= start or not flat else ""
                after = raw if first >= end and flat else ""
            parts.append(before)
            if flat and pending and (position > start if is_size else position >= start):
                parts.append(f"{{{self._plain_font()}{pending}}}" if is_symbol else pending)
                pending = ""
            parts.append(after)
        return _EMPTY_GROUP.sub("", "".join(parts) + pending)

    def _plain_font(self) -> str:
        """Returns the code of the text's first font that is no symbol font, or else of Arial."""
        fonts = (raw for flat, raw, _ in self.segments if not flat and raw.startswith(("\\f", "\\F")))
        return next((code for code in fonts if not is_symbol_font(code)), _PLAIN_FONT)


def is_symbol_font(name: str) -> bool:
    """Returns True for a font that draws signs for letters: gdt.shx, AIGDT, amgdt and the like, or Symbol."""
    return bool(_glyphs_of(name))


def _glyphs_of(font: str) -> _Glyphs:
    """Returns the table from letters to the signs that the font draws; it is empty for an ordinary font."""
    if "gdt" in font.lower():
        return _GLYPHS
    return _GREEK_GLYPHS if _GREEK_FONT.match(font) else {}


def read_content(
    raw: str, is_mtext: bool = True, live: str = LIVE_CODE, height: float = 1.0, font: str = ""
) -> Content:
    """Parses the raw text of an MTEXT or a TEXT into segments.

    `live` is the flat text that <> stands for. `height` turns absolute height codes into shares. `font` is
    that of the text's style.
    """
    if len(raw) > LONGEST_TEXT:
        raise InputError(Message("a text has {0} characters; the limit is {1}", len(raw), LONGEST_TEXT))
    segments: list[TextSegment] = []
    states = [(1.0, _glyphs_of(font))]
    scale: float | None = None
    sign_scale: float | None = None
    previous, stack_scale, position = 1.0, 1.0, 0
    for match in (*(_MTEXT_CODE if is_mtext else _TEXT_CODE).finditer(raw), None):
        plain = raw[position : match.start() if match else None]
        if plain:
            glyphs = states[-1][1]
            segments.append(TextSegment(unfenced(plain).translate(glyphs), plain, bool(glyphs)))
        if match:
            position = match.end()
            if match.lastgroup == "format":
                _follow(states, match[0], height)
            elif match.lastgroup == "stack":
                stack_scale = states[-1][0]
            is_first_live = match.lastgroup == "live" and all(
                segment.raw != LIVE_CODE for segment in segments
            )
            flat = live if is_first_live else _flat(match)
            if match.lastgroup == "unicode":
                flat = flat.translate(states[-1][1])
            is_printed = is_first_live or match.lastgroup in ("unicode", "percent")
            segments.append(TextSegment(flat, match[0], is_printed and bool(states[-1][1])))
        # A sign from the symbol font is often set smaller than the size that follows it.
        if scale is None and any(segment.flat.strip(_SMALL_SIGNS) for segment in segments[-2:]):
            scale = (
                previous
                if plain and segments[-2 if match else -1].flat.strip(_SMALL_SIGNS)
                else states[-1][0]
            )
            # Limits of size are a small stack after a sign of full height.
            if match and match.lastgroup == "stack" and sign_scale and not plain.strip(_SMALL_SIGNS):
                scale = sign_scale
        if not sign_scale and not states[-1][1] and any(segment.flat.strip() for segment in segments[-2:]):
            sign_scale = previous if plain.strip() else states[-1][0]
        previous = states[-1][0]
    return Content(tuple(segments), scale or 1.0, stack_scale / (scale or 1.0))


def mtext_of(runs: Iterable[Run], stack_height: float = 1.0) -> str:
    """Returns the MTEXT codes for plain runs, stacks and fractions.

    `stack_height` is the height of stacked digits, as a share of the text's height.
    """
    parts = []
    for run in runs:
        if isinstance(run, str):
            parts.append(escaped(run))
        else:
            # Without the space, readers take the caret and the sign after it for a control code.
            bar = "^ " if isinstance(run, Stack) else "/"
            upper, lower = (re.sub(r"[;/#^]", r"\\\g<0>", escaped(row)) for row in run)
            parts.append(f"{{\\H{stack_height:g}x;\\S{upper}{bar}{lower};}}")
    return "".join(parts)


def escaped(text: str) -> str:
    """Returns the raw text that makes an MTEXT print this text as it is."""
    return text_of(re.sub(r"[\\{}]", r"\\\g<0>", text)).replace("^", "^ ").replace("\n", "\\P")


def text_of(text: str) -> str:
    """Returns the raw text that makes a TEXT print this text as it is.

    Signs become percent codes and a minus becomes a hyphen, because those work in every font.
    """
    safe = text.replace("%", "%%%") if "%%" in text else text
    return "".join(_SIGN_CODES.get(sign, sign) for sign in safe)


def _follow(states: list[tuple[float, _Glyphs]], code: str, height: float) -> None:
    """Applies a formatting code to `states`, which holds the height and the font of each open brace."""
    scale, glyphs = states[-1]
    if code == "{":
        states.append(states[-1])
    elif code == "}":
        del states[max(1, len(states) - 1) :]
    elif code[1] in "fF":
        states[-1] = scale, _glyphs_of(code)
    elif (change := _HEIGHT.fullmatch(code)) and (value := float(change[1])) > 0:
        states[-1] = scale * value if change[2] else value / height, glyphs


def _flat(match: re.Match[str]) -> str:
    """Returns what one code prints."""
    code = match[0]
    if match.lastgroup == "unicode":
        return unfenced(chr(int(code[3:], 16)) if code[1] == "U" else decode_mif_to_unicode(code))
    if match.lastgroup == "percent":
        name = code[2:].lower()
        return _PERCENT.get(name, chr(int(name)) if len(name) == 3 else code)
    if match.lastgroup == "stack":
        return _stack(match["stack"])
    if match.lastgroup == "escape":
        return _ESCAPES.get(code, code[1])
    return code if match.lastgroup == "live" else ""


def _stack(content: str) -> str:
    """Returns the flat text of a stack or a fraction from the inside of its code."""
    match = re.fullmatch(r"((?:\\.|[^\\/#^])*)([/#^])(.*)", content, re.DOTALL)
    if not match:
        return read_content(content, is_mtext=False).flat
    upper, lower = (
        re.sub(r"\\(.)", r"\1", read_content(row, is_mtext=False).flat).strip()
        for row in (match[1], match[3])
    )
    return flatten([(Stack if match[2] == "^" else Fraction)(upper, lower)])
