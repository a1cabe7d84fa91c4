"""Prints data to stdout and messages to stderr, on any console."""

import codecs
import io
import json
import re
import sys
from collections.abc import Sequence
from typing import Any, TextIO

import click

from fits_core.callouts.one_line import as_on_paper
from fits_core.support.language import translated

DONE, NOT_MET, BAD_INPUT = 0, 1, 2

_PLAINER = {"⌀": "D", "−": "-", "…": "..", "µ": "u", "±": "+/-", "σ": "sigma", "×": "x", "·": "*", "≤": "<="}
# A drawing's text must not move the cursor or change the terminal.
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")

_language = "en"


def set_language(chosen: str) -> None:
    """Sets the language of all that is printed, but for JSON."""
    global _language
    _language = chosen


def language() -> str:
    return _language


def prepare_streams() -> None:
    """Makes stdout and stderr print a plain stand-in for a sign that their encoding lacks."""
    codecs.register_error("fits-plainer", _plainer)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="fits-plainer")


def show(text: str = "") -> None:
    """Prints text to stdout, translated."""
    show_verbatim(_text_for(text, sys.stdout))


def show_verbatim(text: str) -> None:
    """Prints data, such as JSON or HTML, that a terminal has to get as a pipe would."""
    click.echo(_CONTROL.sub(" ", text), file=sys.stdout)


def say(text: str) -> None:
    """Prints a message to stderr, translated and on one line."""
    click.echo(_CONTROL.sub(" ", _text_for(text, sys.stderr).replace("\n", " ")), file=sys.stderr)


def json_text(data: Any) -> str:
    return json.dumps(data, indent=2)


def show_json(data: Any) -> None:
    show_verbatim(json_text(data))


def show_table(rows: Sequence[Sequence[object]]) -> None:
    """Prints the rows to stdout, translated and in aligned columns."""
    cells = [
        ["" if cell is None else _text_for(str(cell), sys.stdout).replace("\n", " ") for cell in row]
        for row in rows
    ]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        show_verbatim("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


def _text_for(text: str, stream: TextIO) -> str:
    """Returns the text translated. For a terminal, stacked deviations are written as on paper."""
    said = translated(text, _language)
    return as_on_paper(said) if stream.isatty() else said


def _plainer(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    signs = error.object[error.start : error.end]
    return "".join(_PLAINER.get(sign, "?") for sign in signs), error.end
