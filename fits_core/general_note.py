"""Words the general-tolerance note, and recognises such a note on a drawing."""

import re
import unicodedata

from fits_core.classes import LOOKALIKES
from fits_core.settings import Settings
from fits_core.tabledata import read_rows

# Matched against text whose Cyrillic look-alikes are made Latin, so the words go through the same change.
_ANY_NOTE = re.compile(
    "|".join(
        (
            r"30893\s*\.\s*1",
            r"30893\s*\.\s*2(?:-2002)?\s*[-–—]?\s*[fmcv]\s*[HKL]",
            r"25670",
            r"(?:ISO|ИСО|DIN)[\s-]*(?:2768(?!\s*-\s*2\b(?!\W*[fmcv]\s?[HKL]))|22081)".translate(LOOKALIKES),
            r"EN\s*22768(?!\s*-\s*2\b)|(?<![0-9])2768\s*-\s*[fmcv]\s?[HKL]?\b",
            r"DIN\s*7168|ISO\s*13920|JIS\s*B\s*0405|KS\s*B\s*0412",
            r"(?:ОСТ\s*1\s*00022|ДСТУ\s*2768)".translate(LOOKALIKES),
            r"GB\s*/?\s*T?[\s-]*1804",
            r"H\s*1[2-7]\s*[,;]\s*h\s*1[2-7]",
            r"±\s*(?:IT\s*1[2-7]|t\s*[1-4₁-₄])\s*/\s*2",
            r"[Нн]еуказанные\s+пред(?:ельные|[.])\s*откл".translate(LOOKALIKES),
            r"(?i:general\s+tolerances?\b|allgemeintoleranz)(?=.{0,40}(?:±|\+/-))",
            r"(?i:unless\s+otherwise\s+(?:specified|stated|noted).{0,80}tolerances?)",
        )
    ),
    re.DOTALL,
)
_ITEM_NUMBER = re.compile(r"\s*([0-9]{1,2})(\.(?![0-9])|[)、]|(?=\s+\*?[^\W\d]{3}))")


def note_wording(settings: Settings) -> str:
    """Returns the `general_note` setting, with "auto" replaced by the style's own wording."""
    if settings.general_note != "auto":
        return settings.general_note
    return settings.drafting_style.general_note


def annex_symbols(general_class: str) -> tuple[str, str]:
    """Returns the IT grade and the symbol t1 to t4 that GOST 30893.1's annex gives a general class."""
    row = next(row for row in read_rows("general_classes") if row["class"] == general_class)
    return row["grade"], f"t{row['t_index']}"


def note_lines(settings: Settings) -> list[str]:
    """Returns the text of the general note, as one string for each technical requirement.

    >>> note_lines(Settings())
    ['Общие допуски по ГОСТ 30893.1: H14, h14, ±IT14/2']
    """
    wording, size_class = note_wording(settings), settings.general_class
    geometry = "" if settings.general_geometry == "none" else settings.general_geometry
    if wording == "none":
        return []
    if wording == "iso2768":
        return [f"General tolerances ISO 2768-{size_class}{geometry}"]
    if wording in ("class", "short"):
        standard = f"ГОСТ 30893.2-{size_class}{geometry}" if geometry else f"ГОСТ 30893.1-{size_class}"
        return [standard if wording == "short" else f"Общие допуски по {standard}"]
    grade, t = annex_symbols(size_class)
    deviations = {
        "variant1": f"H{grade}, h{grade}, ±IT{grade}/2",
        "variant1-t": f"H{grade}, h{grade}, ±{t}/2",
        "variant2": f"+{t}, −{t}, ±{t}/2",
    }[wording]
    lines = [f"Общие допуски по ГОСТ 30893.1: {deviations}"]
    if geometry:
        lines.append(f"Общие допуски формы и расположения по ГОСТ 30893.2-{geometry}")
    return lines


def field_text(settings: Settings) -> str:
    """Returns the general tolerances as a title block's field has them; "" for a wording that is a sentence.

    >>> field_text(Settings(style="iso", general_class="f"))
    'ISO 2768-f'
    """
    return (
        note_lines(settings)[0].removeprefix("General tolerances ")
        if note_wording(settings) == "iso2768"
        else ""
    )


def in_latin(text: str) -> str:
    """Returns the text with plain Latin letters in place of Cyrillic look-alikes and full-width forms.

    Full-width forms come from Chinese and Japanese text.
    """
    return unicodedata.normalize("NFKC", text).translate(LOOKALIKES)


def is_general_note(text: str) -> bool:
    """Returns True if the text states general tolerances of size, by any known standard."""
    return _ANY_NOTE.search(in_latin(text)) is not None


def item_number(line: str) -> tuple[int, str] | None:
    """Returns the number that starts a technical requirement and the sign after it, or None."""
    match = _ITEM_NUMBER.match(line)
    return (int(match[1]), match[2]) if match else None
