"""Defines the ASME style by what sets it apart from ISO."""

import re
from dataclasses import replace

from fits_core.part_page.papers import ANSI_PAPERS, scales
from fits_core.styles.iso import ISO
from fits_core.styles.model import Clue

_ASME_DRAFTING = r"(?:ASME|ANSI)[\s/-]*Y\s?14"
_ASME_FAMILY = r"(?<![A-Za-z])(?:ASME|ANSI)(?![A-Za-z0-9_])"

ASME = replace(
    ISO,
    name="asme",
    title="ASME",
    dimensioning_standard="ASME Y14.5",
    decimal_mark=".",
    adopts_decimal_point=False,
    is_inch_based=True,
    fit_list="asme",
    fit_list_standard="ANSI B4.2",
    papers=ANSI_PAPERS,
    scales=scales("20 10 4 2", "2 4 8 10 20 50 100"),
    is_first_angle=False,
    clues=(
        Clue(90, lambda sheet: re.search(_ASME_DRAFTING, sheet.words)),
        Clue(70, lambda sheet: sheet.is_in_inches),
        Clue(10, lambda sheet: re.search(_ASME_FAMILY, sheet.words)),
    ),
    templates=r"(?:ANSI|ASME|Arch_|USLetter)[^/\\]*$",
    languages=(),
)
