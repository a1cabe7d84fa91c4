"""Converts text between runs (plain, stacked, fraction) and one flat string for regular expressions.

In the flat form, private-use characters fence the stacks and the live, measured value.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

STACK, FRACTION, OVER, CLOSE, LIVE, END_LIVE = "\uf8f0\uf8f1\uf8f2\uf8f3\uf8f4\uf8f5"
_FENCES = str.maketrans("", "", STACK + FRACTION + OVER + CLOSE + LIVE + END_LIVE)
_TWO_ROWS = re.compile(f"([{STACK}{FRACTION}])([^{OVER}]*){OVER}([^{CLOSE}]*){CLOSE}")


class Stack(NamedTuple):
    """Two rows of text with no line between them, as for deviations."""

    upper: str
    lower: str


class Fraction(NamedTuple):
    """Two rows of text with a line between them, as for a fit."""

    upper: str
    lower: str


Run = str | Stack | Fraction


def live(number: str) -> str:
    """Fences the number that the CAD program measures and prints by itself."""
    return LIVE + number + END_LIVE


def unfenced(text: str) -> str:
    """Returns the text without the characters that fence stacks and the live value."""
    return text.translate(_FENCES)


def flatten(runs: Iterable[Run]) -> str:
    """Joins runs into flat text."""
    return "".join(
        run
        if isinstance(run, str)
        else (STACK if isinstance(run, Stack) else FRACTION) + run.upper + OVER + run.lower + CLOSE
        for run in runs
    )


def split_runs(flat: str) -> list[Run]:
    """Splits flat text into runs. The live value becomes plain text."""
    runs: list[Run] = []
    position = 0
    for match in _TWO_ROWS.finditer(flat):
        runs.append(unfenced(flat[position : match.start()]))
        runs.append((Stack if match[1] == STACK else Fraction)(match[2], match[3]))
        position = match.end()
    runs.append(unfenced(flat[position:]))
    return [run for run in runs if run != ""]


def readable(flat: str) -> str:
    """Returns flat text for a terminal or a table cell, with {a^b} for a stack and {a/b} for a fraction.

    >>> readable(flatten(["⌀40g6(", Stack("−0,009", "−0,025"), ")"]))
    '⌀40g6({−0,009^−0,025})'
    """
    return "".join(
        run if isinstance(run, str) else f"{{{run.upper}{'^' if isinstance(run, Stack) else '/'}{run.lower}}}"
        for run in split_runs(flat)
    )
