"""Options that several commands share, and the decorator that gathers options into records."""

import os
from collections.abc import Callable
from dataclasses import asdict, dataclass, fields, is_dataclass, replace
from functools import wraps
from pathlib import Path
from typing import Any, TypeVar

import click

from fits_cli.output.terminal import language
from fits_core.settings import CHOICES, Settings, find_settings
from fits_core.support.language import LANGUAGES
from fits_core.support.tracebacks import SWITCH

CallbackT = TypeVar("CallbackT", bound=Callable[..., Any])
FILE = click.Path(path_type=Path, dir_okay=False)
_LANGUAGE: dict[str, Any] = {
    "type": click.Choice(LANGUAGES, case_sensitive=False),
    "default": language,
    "envvar": "FITS_LANGUAGE",
    "help": "Of messages and reports.",
}


@dataclass(frozen=True)
class SettingOverrides:
    """The settings typed on the command line, which overrule fits.toml. None leaves a setting as it is."""

    style: str | None = None
    form: str | None = None
    roughness: str | None = None
    corner_roughness: str | None = None
    general_note: str | None = None
    general_class: str | None = None
    fits_table: bool | None = None
    geometric: bool | None = None

    @property
    def given(self) -> dict[str, Any]:
        """Returns the values that were typed, by the names of their settings."""
        return {name: value for name, value in asdict(self).items() if value is not None}


def with_records(command: Callable[..., None]) -> Callable[..., None]:
    """Wraps a command's function so that each parameter annotated with a dataclass gets that record.

    A field takes the value of click's parameter of the same name, or its default if the command has none.
    """
    records = {name: kind for name, kind in command.__annotations__.items() if is_dataclass(kind)}

    @wraps(command)
    def call(**values: Any) -> None:
        built = {name: _take_record(kind, values) for name, kind in records.items()}
        command(**values, **built)

    return call


def _take_record(kind: Any, values: dict[str, Any]) -> Any:
    return kind(**{field.name: values.pop(field.name) for field in fields(kind) if field.name in values})


def choice(name: str, description: str) -> Callable[[CallbackT], CallbackT]:
    """Returns an option that overrules the setting of the same name."""
    allowed = click.Choice(CHOICES[name], case_sensitive=False)
    return click.option(f"--{name.replace('_', '-')}", type=allowed, help=description)


def combined(*options: Callable[[Any], Any]) -> Callable[[CallbackT], CallbackT]:
    """Returns one decorator that adds all the options, in this order."""

    def decorate(command: CallbackT) -> CallbackT:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


def common_options() -> list[click.Parameter]:
    """Returns the options that every command takes. They act without reaching the command's function."""
    return [
        click.Option(["--language", "--lang"], expose_value=False, **_LANGUAGE),
        click.Option(
            ["--traceback"],
            is_flag=True,
            expose_value=False,
            callback=_switch_tracebacks,
            help="Show where in the program an error arose.",
        ),
    ]


def _switch_tracebacks(context: click.Context, _: click.Parameter, is_on: bool) -> None:
    if is_on:
        os.environ[SWITCH] = "1"


def settings_in(folder: Path, changes: dict[str, Any]) -> Settings:
    """Returns the settings of the folder's fits.toml, with `changes` in place of its values."""
    return replace(find_settings(folder), **changes)


json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
# Every command has the option. This one also passes its value to the command's function.
language_option = click.option(
    "--language",
    "--lang",
    **_LANGUAGE,
)
style_option = choice("style", "The drafting style; by default that of fits.toml, of the sheet, or gost.")
text_options = combined(style_option, choice("form", "The class, its numbers, both, or the limits of size."))
