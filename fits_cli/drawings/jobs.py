"""Runs one job and puts its results on disk without ever losing a file."""

import gc
from dataclasses import replace

from fits_cli.drawings.inputs import is_freecad
from fits_cli.options.common import settings_in
from fits_core.checks.policy import find_policy
from fits_core.errors import FitsError
from fits_core.jobs.job import Action, Job, Outcome
from fits_core.jobs.output import deliver
from fits_core.messages import Message
from fits_core.support.tracebacks import print_traceback


def run_job(job: Job) -> Outcome:
    """Does the job and writes its results. An error is returned as the outcome's failure, not raised."""
    # A drawing is a few hundred thousand objects that all stay alive; collecting among them is wasted.
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        outcome = _work(job)
        if job.target:
            deliver(job, job.target, outcome)
        outcome.data, outcome.pictures = None, {}
        return outcome
    except (FitsError, OSError) as error:
        print_traceback()
        return Outcome(job.source, failure=str(error))
    except MemoryError:
        return Outcome(
            job.source, failure=Message("{0}: there is not enough memory for this drawing", job.source)
        )
    except Exception as error:  # One file's surprise must not end a batch.
        print_traceback()
        return Outcome(
            job.source,
            failure=Message(
                "{0}: cannot be processed ({1}: {2}); --traceback shows where",
                job.source,
                type(error).__name__,
                error,
            ),
        )
    finally:
        if was_collecting:
            gc.enable()


def _work(job: Job) -> Outcome:
    settings = settings_in(job.source.parent, job.overrides)
    if job.action in (Action.CHECK, Action.FIX):
        job = replace(job, policy=find_policy(job.source.parent))
    if is_freecad(job.source):
        from fits_cli.freecad.child_process import run_in_freecad

        return run_in_freecad(job, settings)
    from dxf_tools.job import run_dxf_job

    return run_dxf_job(job, settings)
