import sys
from pathlib import Path

import click

from fits_cli.drawings import cache
from fits_cli.drawings.inputs import SUFFIXES, Input, find_inputs
from fits_cli.options.common import SettingOverrides, language_option, style_option, with_records
from fits_cli.options.drawings import FixOptions, ReadingOptions, reading_options
from fits_cli.output.terminal import BAD_INPUT, say, show, show_verbatim
from fits_core.messages import Message
from fits_core.support.files import write_whole
from fits_core.support.language import translated

_FORMATS = ("text", "json", "html", "xlsx", "junit")
_BY_SUFFIX = {".json": "json", ".html": "html", ".xlsx": "xlsx", ".xml": "junit"}


@click.command("check")
@click.argument("drawings", nargs=-1, metavar="DRAWING|FOLDER...")
@click.option(
    "--format", "report_format", type=click.Choice(_FORMATS), help="text, or what --output's name implies."
)
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    help="The report's file. Without it, stdout; xlsx goes to fits-check.xlsx.",
)
@click.option("--fix", is_flag=True, help="Apply the safe fixes in place, keeping a .bak of each drawing.")
@click.option(
    "--fix-to",
    type=click.Path(path_type=Path),
    help="Write the fixed drawings to this file or folder instead.",
)
@click.option(
    "--force", is_flag=True, help="Overwrite fixed drawings that exist, or let --fix upgrade an older FCStd."
)
@click.option("--explain", metavar="RULE", help="Say what a rule checks; 'all' lists them.")
@click.option(
    "--no-cache", is_flag=True, envvar="FITS_NO_CACHE", help="Read every drawing, and keep no verdicts."
)
@language_option
@style_option
@reading_options
@with_records
def command(
    drawings: tuple[str, ...],
    report_format: str | None,
    output: Path | None,
    explain: str | None,
    no_cache: bool,
    language: str,
    fixing: FixOptions,
    reading: ReadingOptions,
    overrides: SettingOverrides,
) -> None:
    """Check tolerances, roughness and the general note before release.

    Check an assembly together with its parts, so that their fits are compared.

    \b
      fits check drawings
      fits check shaft.dxf --fix
      fits check drawings -o report.html
      fits check --explain deviation-mismatch
    """
    if explain:
        _explain(explain, language)
        return
    if not drawings:
        raise click.UsageError(translated("name a drawing or a folder", language))
    form = report_format or _BY_SUFFIX.get(output.suffix.lower() if output else "", "text")
    if output and output.suffix.lower() in SUFFIXES:
        raise click.UsageError(
            translated("--output is for the report; --fix-to takes the fixed drawing", language)
        )
    inputs, is_cached = find_inputs(drawings, fixing.fix_to), not (no_cache or fixing.is_fixing)
    status, warnings, report = _result(inputs, form, language, is_cached, fixing, reading, overrides)
    for line in warnings:
        say(line)
    _output_report(report, form, output)
    sys.exit(status)


def _result(
    inputs: list[Input],
    form: str,
    language: str,
    is_cached: bool,
    fixing: FixOptions,
    reading: ReadingOptions,
    overrides: SettingOverrides,
) -> tuple[int, list[str], str | bytes]:
    """Returns the exit status, the lines for stderr and the report.

    If no drawing of the set has changed, all three come from the cache and the rules are not even imported.
    """
    keys = [cache.drawing_key(item.path, reading, overrides) if is_cached else None for item in inputs]
    report_key = cache.report_key(keys, form, language)
    match cache.load(report_key) if report_key else None:
        case [int(status), list(warnings), str(text)]:
            return status, warnings, text
    from fits_cli.drawings.checking import check_drawings

    status, warnings, report = check_drawings(inputs, keys, form, fixing, reading, overrides)
    is_kept = status != BAD_INPUT and isinstance(report, str)
    if (
        report_key
        and is_kept
        and keys == [cache.drawing_key(item.path, reading, overrides) for item in inputs]
    ):
        cache.store(report_key, [status, warnings, report])
    if is_cached:
        cache.trim()
    return status, warnings, report


def _explain(name: str, language: str) -> None:
    from fits_core.checks.rules import all_rules, rule_named

    for rule in all_rules() if name == "all" else [rule_named(name)]:
        show(
            f"{rule.name} ({translated(rule.severity, language)}; "
            f"{rule.standard})\n  {translated(rule.explanation, language)}"
        )


def _output_report(report: str | bytes, form: str, output: Path | None) -> None:
    """Writes the report to its file, or prints it. A workbook always goes to a file."""
    if output or isinstance(report, bytes):
        output = output or Path("fits-check.xlsx")
        write_whole(output, report)
        say(Message("wrote {0}", output))
    elif form == "html":
        # A page that is piped to a file must be right on a console of any encoding.
        show_verbatim(report.encode("ascii", "xmlcharrefreplace").decode())
    else:
        (show if form == "text" else show_verbatim)(report.rstrip("\n"))
