"""Defines the ISO style, which the national standards that follow ISO share."""

import re

from fits_core.part_page.papers import ISO_PAPERS, scales
from fits_core.styles.model import Clue, Style

# Standards for tolerances and for drawing; any other may only name a screw or a steel.
ISO_DRAFTING = (
    r"ISO[\s-]*(?:2768|22081|8015|1101|1302|21920|13715|13920|14405|128|286)(?![0-9])"
    r"|DIN[\s-]*(?:7168|6784)|GB\s*/?\s*T?\s*(?:1804|1184)|JIS\s*B\s*04(?:05|19)|\bBS\s*8888|\bEN\s*22768"
)
# ISO itself, and the national standards that follow it.
_ISO_FAMILY = (
    r"(?<![A-Za-z])(?:ISO|DIN|GB\s*/?\s*T?|JIS\s*[A-Z])[\s-]*(?!900[01]|1400)[0-9]{2}"
    r"|\b(?:EN|BS|UNI|UNE|[CČ]SN|STN|TGL|TCVN|KS\s?[A-Z]|NF\s?[A-Z]|IS(?=\s?:))[\s:-]*[0-9]{2}\s?[0-9]"
    r"|\bPN-[0-9]{2}/[A-Z]|\bSTAS\b"
)
_CJK_LETTER = r"[\u3041-\u30fa\u4e00-\u9fff\uac00-\ud7a3]"
CJK_WORD = rf"{_CJK_LETTER}\s*{_CJK_LETTER}"

ISO = Style(
    name="iso",
    title="ISO",
    dimensioning_standard="ISO 129-1",
    gap=" ",
    prints_zero_deviation=True,
    allows_trailing_zeros=True,
    has_limits_form=True,
    # Countries that follow ISO differ in their decimal mark.
    decimal_mark=",",
    insists_on_decimal_mark=False,
    adopts_decimal_point=True,
    is_inch_based=False,
    count_text=lambda count, is_hole, is_round: f"{count}× ",
    fit_list="iso",
    fit_list_standard="ISO 286-1",
    has_normal_sizes=False,
    roughness_shape="iso1302",
    general_note="iso2768",
    table_headings=("Size", "Class", "Upper", "Lower"),
    has_cyrillic_datums=False,
    common_datum_sign="-",
    symmetry_zone="",
    has_accuracy_degrees=False,
    papers=ISO_PAPERS,
    # ISO 5455.
    scales=scales("20 10 5 2", "2 5 10 20 50 100"),
    section_letters="ABCDEFGHJ",
    is_first_angle=True,
    clues=(
        Clue(50, lambda sheet: re.search(ISO_DRAFTING, sheet.words)),
        Clue(20, lambda sheet: re.search(_ISO_FAMILY, sheet.words) or re.search(CJK_WORD, sheet.words)),
    ),
    templates=r"ISO[^/\\]*$|_(?:TD|m52)\.svg$",
    languages=("en",),
)
