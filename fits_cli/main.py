"""The command's entry point. A subcommand is imported when it is called, which keeps `fits show` quick."""

import atexit
import gc
import os
import sys
from importlib import import_module
from typing import Any

import click

from fits_cli.options.common import common_options
from fits_cli.output.help_text import language_in, translate_click, translated_command
from fits_cli.output.terminal import BAD_INPUT, NOT_MET, language, prepare_streams, say, set_language
from fits_core.errors import FitsError, InputError
from fits_core.messages import Message
from fits_core.support.tracebacks import print_traceback

_COMMANDS = (
    *("show", "suggest", "list", "annotate", "strip", "check", "inspect"),
    *(
        "bearing",
        "key",
        "pin",
        "spline",
        "thread",
        "geometric",
        "identify",
        "accept",
        "gauge",
        "chain",
        "install-workbench",
    ),
)
_INTERRUPTED = 130


class _LazyGroup(click.Group):
    """The group of subcommands, which imports each only when it is needed and turns errors into statuses."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = import_module(f"fits_cli.commands.{cmd_name.replace('-', '_')}").command
        own = {parameter.name for parameter in command.params}
        return translated_command(command, [option for option in common_options() if option.name not in own])

    def format_help(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        click.Group.format_help(translated_command(self), ctx, formatter)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        set_language(language_in(args))
        if language() != "en":
            translate_click()
        return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except FitsError as error:
            print_traceback()
            say(Message("error: {0}", error))
            sys.exit(BAD_INPUT if isinstance(error, InputError) else NOT_MET)
        except KeyboardInterrupt:
            say("interrupted; no file is left half-written")
            sys.exit(_INTERRUPTED)


@click.group(
    cls=_LazyGroup, params=common_options(), context_settings={"help_option_names": ["-h", "--help"]}
)
@click.version_option(package_name="freecad-fits", prog_name="fits")
def fits() -> None:
    """ISO 286 / GOST 25346 fits, roughness and general tolerances on DXF and FreeCAD drawings.

    Exit status: 0 done and clean, 1 errors found or a request not met, 2 bad usage or unreadable input.
    """


def main() -> None:
    """Runs the `fits` command as a process of its own, and reports an unexpected error in one line."""
    prepare_streams()
    # numpy, which ezdxf imports, would start a thread for each core, and nothing here needs one.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # What one command makes lives until it ends, so collecting is wasted, and most of all at the exit.
    gc.disable()
    atexit.register(gc.freeze)
    # A Windows shell expands nothing, and click would expand a pattern before its folders are known.
    arguments = [os.path.expanduser(word) if os.name == "nt" else word for word in sys.argv[1:]]  # noqa: PTH111
    try:
        fits(arguments, prog_name="fits", windows_expand_args=False)
    except Exception as error:
        print_traceback()
        say(Message("error: {0}: {1}; --traceback shows where", type(error).__name__, error))
        sys.exit(BAD_INPUT)
