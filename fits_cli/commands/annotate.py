import sys
from dataclasses import dataclass, replace
from pathlib import Path

import click

from fits_cli.drawings.batch import run_all
from fits_cli.drawings.changing import summarise, writing_jobs
from fits_cli.drawings.inputs import find_inputs
from fits_cli.drawings.jobs import run_job
from fits_cli.options.common import FILE, SettingOverrides, choice, json_option, text_options, with_records
from fits_cli.options.drawings import (
    ReadingOptions,
    WritingOptions,
    drawings_argument,
    reading_options,
    writing_options,
)
from fits_cli.options.quantities import mm_per_unit
from fits_cli.tables.plans import read_plan, requests_for
from fits_core.drafting.requests import Request, parse_request
from fits_core.errors import FitsError, InputError
from fits_core.gdt.requests import parse_frame_request
from fits_core.jobs.job import Action, Job
from fits_core.messages import Message


@dataclass(frozen=True)
class RequestOptions:
    """The classes and frames that the user asks for, and whether they replace what a drawing has."""

    fits: tuple[str, ...]
    frames: tuple[str, ...]
    plan: Path | None
    assembly: Path | None
    replace: bool


@click.command("annotate")
@drawings_argument
@click.option(
    "--fit",
    "fits",
    multiple=True,
    metavar="SELECTOR=SPEC",
    help="A size (40, or D40 for diameters only) or an id (#10EC), and a class, a fit or a use.",
)
@click.option(
    "--frame",
    "frames",
    multiple=True,
    metavar="SELECTOR=TEXT",
    help="A role (bearing, journal, hub, seal, keyway), none, or frames, as in 'D40=runout 0.02 A-B'.",
)
@click.option("--plan", type=FILE, help="A CSV or XLSX table of selectors and fits.")
@click.option("--from-assembly", "assembly", type=FILE, help="Carry this drawing's fits down to the parts.")
@click.option("--replace", is_flag=True, help="Overwrite classes and deviations that disagree.")
@writing_options
@text_options
@choice("roughness", "The roughness parameter, or none for no symbols.")
@choice("general_note", "The wording of the general-tolerance note, or none.")
@choice("general_class", "The class of the general tolerances.")
@click.option(
    "--corner", "corner_roughness", metavar="VALUE", help="Add the corner symbol, such as 'Ra 6.3'."
)
@click.option("--table", "fits_table", is_flag=True, default=None, help="Add a table of the fits.")
@click.option("--geometric", is_flag=True, default=None, help="Add datums and tolerance frames to the seats.")
@reading_options
@json_option
@with_records
def command(
    drawings: tuple[str, ...],
    as_json: bool,
    asked: RequestOptions,
    writing: WritingOptions,
    reading: ReadingOptions,
    overrides: SettingOverrides,
) -> None:
    """Write deviations, roughness symbols and the general note.

    Dimensions that name a class are completed; --fit and --plan give classes to others. The result goes to
    NAME-fits.dxf, or to FOLDER-fits, unless --output or --in-place is given.

    \b
      fits annotate shaft.dxf --preview
      fits annotate drawings --fit 40=H7/g6 --fit D25=running -o released
    """
    requests = [_typed_fit(text) for text in asked.fits]
    requests += map(_typed_frame, asked.frames)
    requests += read_plan(asked.plan) if asked.plan else []
    requests += _carried_down(asked.assembly, reading.units) if asked.assembly else []
    inputs = find_inputs(drawings, writing.output)
    jobs = [
        replace(job, requests=requests_for(job.source, requests, not job.is_batch), replaces=asked.replace)
        for job in writing_jobs(Action.ANNOTATE, inputs, "-fits", writing, reading, overrides)
    ]
    if len(jobs) > 1 and (
        loose := next((item for item in requests if item.dimension_id and not item.file), None)
    ):
        raise InputError(
            Message(
                "{0}: an id belongs to one drawing; annotate that one alone, or name it in a plan",
                loose.origin,
            )
        )
    sys.exit(summarise(run_all(jobs, reading.jobs), requests, as_json=as_json, is_dry_run=writing.dry_run))


def _typed_fit(text: str) -> Request:
    selector, _, spec = text.partition("=")
    if not spec.strip():
        raise InputError(Message("--fit {0}: write SELECTOR=SPEC, as in 40=H7/g6 or '#10EC=h6'", text))
    return parse_request(selector, spec, f"--fit {text}", mm_per_unit)


def _typed_frame(text: str) -> Request:
    selector, _, frame = text.partition("=")
    if not frame.strip():
        raise InputError(
            Message("--frame {0}: write SELECTOR=TEXT, as in D35=bearing or 'D35=datum A'", text)
        )
    return parse_frame_request(selector, frame, f"--frame {text}", mm_per_unit)


def _carried_down(assembly: Path, unit: str | None) -> list[Request]:
    """Returns the assembly drawing's fits as requests for the drawings of its parts."""
    outcome = run_job(Job(Action.FITS, assembly, unit=unit))
    if outcome.failure:
        raise InputError(outcome.failure)
    if not outcome.requests:
        raise FitsError(Message("{0} has no fits to carry down", assembly))
    return outcome.requests
