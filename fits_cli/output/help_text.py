"""The command's help and click's own messages, in the language that was asked for."""

import copy
import inspect
import os
from collections.abc import Sequence
from importlib import import_module
from itertools import pairwise
from typing import TypeVar

import click

from fits_cli.output.terminal import language
from fits_core.support.language import LANGUAGES, translated

AnyCommand = TypeVar("AnyCommand", bound=click.Command)
_CLICK_MODULES = ("core", "decorators", "exceptions", "formatting", "parser", "types")


def language_in(arguments: Sequence[str]) -> str:
    """Returns the language that the arguments or $FITS_LANGUAGE ask for.

    It is found before click parses the arguments, since click's errors and --help have to be in it too.
    """
    words = [word for argument in arguments for word in argument.split("=", 1)]
    typed = [value for name, value in pairwise(words) if name in ("--lang", "--language")]
    chosen = typed[-1] if typed else os.environ.get("FITS_LANGUAGE", "")
    return chosen.lower() if chosen.lower() in LANGUAGES else "en"


def translate_click() -> None:
    """Makes click take its own messages from this program's translations.

    click looks them up with gettext, which would need a second catalogue, compiled.
    """
    for name in _CLICK_MODULES:
        vars(import_module(f"click.{name}")).update(_=_in_language, ngettext=_singular_or_plural)


def translated_command(command: AnyCommand, more: Sequence[click.Parameter] = ()) -> AnyCommand:
    """Returns a copy of the command with its help translated and the parameters `more` added."""
    own = copy.copy(command)
    own.help = "\n\n".join(map(_in_language, inspect.cleandoc(command.help or "").split("\n\n")))
    own.params = list(map(copy.copy, (*command.params, *more)))
    for parameter in own.params:
        if isinstance(parameter, click.Option) and parameter.help:
            parameter.help = _in_language(parameter.help)
    return own


def _in_language(text: str) -> str:
    return translated(text, language())


def _singular_or_plural(one: str, several: str, count: int) -> str:
    return _in_language(one if count == 1 else several)
