"""Defines the GOST style of the ESKD."""

import re

from fits_core.part_page.papers import GOST_PAPERS, scales
from fits_core.styles.iso import CJK_WORD, ISO_DRAFTING
from fits_core.styles.model import Clue, SheetTraits, Style

_GOST = r"ГОСТ|\bGOST\s*R?\s*[0-9]|ДСТУ"
_CYRILLIC_WORD = r"[А-Яа-яЁё]{3}"


def _count_text(count: int, is_hole: bool, is_round: bool) -> str:
    """Returns the count that stands before a size, with the Russian noun in the form that it takes."""
    if is_hole and is_round:
        return f"{count} отв. "
    one, few, many = ("паз", "паза", "пазов") if is_hole else ("место", "места", "мест")
    if 11 <= count % 100 <= 14:
        return f"{count} {many} "
    return f"{count} {one if count % 10 == 1 else few if 2 <= count % 10 <= 4 else many} "


def _is_in_cyrillic(sheet: SheetTraits) -> bool:
    """Returns True if the sheet has more Cyrillic text than Chinese, Japanese or Korean."""
    return len(re.findall(_CYRILLIC_WORD, sheet.words)) > len(re.findall(CJK_WORD, sheet.words))


GOST = Style(
    name="gost",
    title="GOST",
    dimensioning_standard="GOST 2.307",
    gap="",
    prints_zero_deviation=False,
    allows_trailing_zeros=False,
    has_limits_form=False,
    decimal_mark=",",
    insists_on_decimal_mark=True,
    adopts_decimal_point=False,
    is_inch_based=False,
    count_text=_count_text,
    fit_list="gost",
    fit_list_standard="GOST 25347",
    has_normal_sizes=True,
    roughness_shape="gost",
    general_note="variant1",
    table_headings=("Размер", "Поле допуска", "Верхнее", "Нижнее"),
    out_of_date="ДОПУСКИ УСТАРЕЛИ: ДЕТАЛЬ ИЗМЕНЕНА",
    has_cyrillic_datums=True,
    common_datum_sign="",
    symmetry_zone="T",
    has_accuracy_degrees=True,
    cites_gost=True,
    papers=GOST_PAPERS,
    # GOST 2.302 and 2.305.
    scales=scales("20 10 5 4 2.5 2", "2 2.5 4 5 10 15 20 25 40 50 75 100"),
    section_letters="АБВГДЕЖИК",
    is_first_angle=True,
    clues=(
        Clue(80, lambda sheet: re.search(_GOST, sheet.words) and not re.search(ISO_DRAFTING, sheet.words)),
        Clue(60, lambda sheet: re.search(_GOST, sheet.words) and re.search(_CYRILLIC_WORD, sheet.words)),
        Clue(40, _is_in_cyrillic),
    ),
    languages=("ru",),
)
