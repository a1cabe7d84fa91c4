"""Reads a frame from its cells, and from a line that a user typed."""

import re
from collections.abc import Sequence

from fits_core.designation import DIAMETER_SIGNS
from fits_core.errors import InputError
from fits_core.gdt.characteristics import characteristic_named, characteristic_signed
from fits_core.gdt.datum_letters import LETTER, folded
from fits_core.gdt.model import Tolerance
from fits_core.gdt.tolerance_spec import Basis, ToleranceSpec
from fits_core.messages import Message
from fits_core.support.decimals import exact

MODIFIERS = {"Ⓜ": "M", "Ⓛ": "L", "Ⓢ": "S", "Ⓟ": "P", "Ⓕ": "F", "Ⓔ": "E", "Ⓣ": "T"}
_CIRCLED = "".join(MODIFIERS)
_DIAMETER = "|".join(map(re.escape, (*DIAMETER_SIGNS, "Φ", "φ")))
_ZONE = rf"(?P<zone>S?(?:{_DIAMETER})|S?R|[TТ]/2\s|[TТ])?"
_NUMBER = r"[0-9]{1,3}(?:[.,][0-9]{1,6})?|[.,][0-9]{1,6}"
_AFTER = rf"(?P<modifier>(?:\s*(?:[{_CIRCLED}]|CZ\b|/\s*[0-9]+(?:\s*[x×]\s*[0-9]+)?))*)"
_VALUE_CELL = re.compile(rf"{_ZONE}\s*(?P<number>{_NUMBER}){_AFTER}")
_ONE_DATUM = rf"{LETTER}{{1,3}}[0-9]?[{_CIRCLED}]?"
_DATUM_CELL = re.compile(rf"{_ONE_DATUM}(?:-{_ONE_DATUM})*")
_TYPED = re.compile(
    rf"(?P<name>[^0-9|]*?[^0-9|\s-])[\s|]*(?<![^\W\d]){_ZONE}\s*"
    rf"(?:(?P<number>{_NUMBER})|(?i:degree|степень)\s*(?P<degree>[0-9]{{1,2}})|(?i:level|уровень)\s*(?P<level>\w)"
    r"|(?i:IT)\s*(?P<IT>[0-9]{1,2}(?:/[24])?)|(?i:bearing|подшипник)\s+(?P<bearing>[0-9a-z]+))"
    rf"{_AFTER}(?P<datums>(?:[\s|].*)?)"
)


def is_value_cell(text: str) -> bool:
    """Returns True if the text can be a frame's value cell, such as `⌀0,05Ⓜ`."""
    return bool(_VALUE_CELL.fullmatch(_tidied(text)))


def read_cells(cells: Sequence[str]) -> Tolerance:
    """Reads a row whose first cell is the sign. Raises InputError with what is unclear about the row.

    >>> read_cells(["◎", "Ø0,05 Ⓜ", "", "A - B"]).text()
    'coaxiality ⌀0.05Ⓜ A-B'
    """
    sign, *others = map(_tidied, cells)
    characteristic = characteristic_signed(sign)
    if characteristic is None:
        raise InputError("its first cell holds no known sign")
    value, *datums = [cell for cell in others if cell] or [""]
    match = _VALUE_CELL.fullmatch(value)
    if match is None:
        raise InputError(Message("{0} is no tolerance value", repr(value)))
    return Tolerance(characteristic, exact(match["number"]), _datums(datums), *_zone_and_modifier(match))


def parse_tolerance_spec(text: str) -> ToleranceSpec:
    """Parses one typed row: a characteristic, a value or a rule, and datums.

    >>> str(parse_tolerance_spec("runout degree 6 A-B")), str(parse_tolerance_spec("◎|Ø0,02(M)|А"))
    ('circular runout degree 6 A-B', 'coaxiality ⌀ 0.02 Ⓜ А')
    """
    match = _TYPED.fullmatch(_tidied(text).strip("| "))
    if match is None:
        raise InputError(
            Message("{0} is no frame; write it as 'runout 0.02 A-B' or 'cylindricity degree 6'", repr(text))
        )
    basis = next((basis for basis in Basis if match.groupdict().get(basis)), Basis.VALUE)
    argument = f"{exact(match['number']):f}" if basis is Basis.VALUE else match[basis]
    if basis is Basis.LEVEL:
        argument = folded(argument.upper())
    cells = re.sub(rf"\s*-\s*|\s+(?=[{_CIRCLED}])", lambda found: found[0].strip(), match["datums"].upper())
    datums = _datums(cells.replace("|", " ").split())
    return ToleranceSpec(
        characteristic_named(match["name"]), basis, argument, datums, *_zone_and_modifier(match)
    )


def parse_rows(text: str) -> list[ToleranceSpec]:
    """Parses the rows of a stack, divided by semicolons or new lines.

    Raises InputError for a row that no standard allows.
    """
    rows = [parse_tolerance_spec(part) for part in re.split(r"[;\n]", text) if part.strip()]
    if not rows:
        raise InputError("a frame needs a characteristic and a value")
    for row in rows:
        row.check()
    return rows


def _tidied(text: str) -> str:
    """Returns the text with plain spaces and hyphens, and with (M) and the like as circled letters."""
    text = re.sub(r"(?<=\w)\s*[–—−]\s*(?=\w)", "-", " ".join(text.replace("\ufe0f", "").split()))
    for sign, letter in MODIFIERS.items():
        text = text.replace(f"({letter})", sign)
    return text.replace("(М)", "Ⓜ")


def _zone_and_modifier(match: re.Match[str]) -> tuple[str, str]:
    """Returns the zone before a matched value and the modifier after it, in their usual spelling."""
    zone = re.sub(_DIAMETER, "⌀", match["zone"] or "").replace("Т", "T").strip()
    return zone, match["modifier"].replace(" ", "").replace("CZ", " CZ")


def _datums(cells: Sequence[str]) -> tuple[str, ...]:
    datums = tuple(cell.replace(" ", "") for cell in cells)
    for cell in datums:
        if not _DATUM_CELL.fullmatch(cell):
            raise InputError(Message("{0} is no datum", repr(cell)))
    return datums
