"""Reads and writes all that a roughness mark says: parameters, process and lay (GOST 2.309, ISO 1302)."""

import re
from decimal import Decimal
from typing import NamedTuple

from fits_core.classes import LOOKALIKES
from fits_core.support.decimals import exact, plain

# Each sign of a lay, with the words that name it.
LAYS = {
    "=": "parallel|параллельное",
    "⊥": "⟂|perpendicular|перпендикулярное",
    "X": "crossed|перекрещивающееся",
    "M": "multidirectional|произвольное",
    "C": "circular|кругообразное",
    "R": "radial|радиальное",
    "P": "particulate|точечное",
}
_NUMBER = r"[0-9]{1,4}(?:[.,][0-9]{1,3})?"
_PARAMETER = re.compile(
    rf"(?<!\w)(?P<name>R\s?(?:max|Sm|[aаzqtp])|Sm)\s*(?P<first>{_NUMBER})"
    rf"(?:\s*(?:[-–—−…]|\.{{2,3}})\s*(?P<second>{_NUMBER}))?(?![0-9])"
)
# A word that is not set off by a semicolon or by quotes must be one of these, or any note would be a mark.
_PROCESS = re.compile(
    r"(?i)(?:plunge |fine |rough )?(?:ground|turned|milled|honed|lapped|polished|reamed|scraped|bored"
    r"|broached|burnished|superfinished)|geschliffen|gedreht|poliert|gehont"
    r"|шлифовать|полировать|притереть|шабрить|хонинговать|точить|фрезеровать|развернуть|обкатать"
)
_LONGEST_TEXT, _LONGEST_PROCESS = 120, 40


class Parameter(NamedTuple):
    """A roughness parameter with its greatest value, and its least value where a range is given."""

    name: str
    upper: Decimal
    lower: Decimal | None = None

    def text(self, decimal_mark: str) -> str:
        values = (plain(value, decimal_mark) for value in (self.lower, self.upper) if value is not None)
        return f"{self.name} {'-'.join(values)}"


class SurfaceTexture(NamedTuple):
    """The content of a roughness mark: its parameters, the process and the sign of the lay."""

    parameters: tuple[Parameter, ...] = ()
    process: str = ""
    lay: str = ""

    def text(self, decimal_mark: str) -> str:
        """Returns the texture as one line, in the form that `parse_texture` reads."""
        is_plain = self.parameters or _PROCESS.fullmatch(self.process) or not self.process
        parts = [parameter.text(decimal_mark) for parameter in self.parameters]
        parts += [self.process if is_plain else f'"{self.process}"', self.lay and f"lay {self.lay}"]
        return "; ".join(filter(None, parts))


def parse_texture(text: str) -> SurfaceTexture | None:
    """Reads the text of a roughness mark. Returns None for any other text.

    >>> parse_texture("Rz 1-3 Rmax 4 ground; lay crossed").text(".")
    'Rz 1-3; Rmax 4; ground; lay X'
    """
    text = text.strip().removeprefix("√").strip()
    if not text or len(text) > _LONGEST_TEXT:
        return None
    parameters: list[Parameter] = []
    processes, lays = [], []
    for part in re.split(r"[;\n]", text):
        found = [_parameter(match) for match in _PARAMETER.finditer(part)]
        words = " ".join(_PARAMETER.sub(" ", part).split()).strip(", ")
        quoted = re.fullmatch(r"""["«“']([^"«»“”;]+)["»”']""", words)
        is_set_off = parameters and not found and re.fullmatch(r"(?!R[a-zа]\b)[^\W\d]{3}[^;]*", words)
        if lay := _lay(words):
            lays.append(lay)
        elif re.match(r"(?i)lay\b", words):
            return None
        elif quoted or is_set_off or _PROCESS.fullmatch(words):
            processes.append(quoted[1].strip() if quoted else words)
        elif words:
            return None
        parameters += found
    names = [parameter.name for parameter in parameters]
    if len(processes) > 1 or len(lays) > 1 or len(set(names)) < len(names):
        return None
    texture = SurfaceTexture(tuple(parameters), "".join(processes), "".join(lays))
    return texture if any(texture) and len(texture.process) <= _LONGEST_PROCESS else None


def _parameter(match: re.Match[str]) -> Parameter:
    values = sorted(exact(number) for number in (match["first"], match["second"]) if number)
    name = "".join(match["name"].split()).replace("а", "a")
    return Parameter(name, values[-1], values[0] if values[0] < values[-1] else None)


def _lay(words: str) -> str:
    """Returns the sign of the lay that the words name, or "". A letter counts only after the word "lay"."""
    match = re.fullmatch(r"(?i)(?:lay|направление)\s*(\S+)|([=⊥⟂])", words)
    named = match and (match[1] or match[2])
    for sign, names in LAYS.items() if named else ():
        if sign == str(named).upper().translate(LOOKALIKES) or re.fullmatch(names, str(named).lower()):
            return sign
    return ""
