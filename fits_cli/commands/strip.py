import sys

import click

from fits_cli.drawings.batch import run_all
from fits_cli.drawings.changing import summarise, writing_jobs
from fits_cli.drawings.inputs import find_inputs
from fits_cli.options.common import json_option, with_records
from fits_cli.options.drawings import ReadingOptions, WritingOptions, drawings_argument, writing_options
from fits_core.jobs.job import Action


@click.command("strip")
@drawings_argument
@writing_options
@json_option
@with_records
def command(drawings: tuple[str, ...], as_json: bool, writing: WritingOptions) -> None:
    """Remove what annotate added and restore the original texts.

    \b
      fits strip shaft-fits.dxf -o plain.dxf
    """
    inputs = find_inputs(drawings, writing.output)
    jobs = writing_jobs(Action.STRIP, inputs, "-stripped", writing, ReadingOptions())
    sys.exit(summarise(run_all(jobs), (), as_json=as_json, is_dry_run=writing.dry_run))
