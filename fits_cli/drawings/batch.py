"""Runs one job for each file, on all cores, so that a bad file never stops the rest."""

import gc
import os
import signal
import sys
from collections.abc import Iterable, Iterator, Sequence
from concurrent import futures

from fits_cli.drawings.jobs import run_job
from fits_core.jobs.job import Job, Outcome
from fits_core.messages import Message


def run_all(jobs: Sequence[Job], workers: int | None = None) -> Iterator[Outcome]:
    """Runs the jobs, `workers` at a time, and yields their outcomes in the order of the jobs."""
    count = min(workers or os.cpu_count() or 1, len(jobs), 60)
    if len(jobs) > 1:
        # Each drawing has to be freed before the next ones are read.
        gc.enable()
    outcomes: Iterable[Outcome] = map(run_job, jobs) if count <= 1 else _in_parallel(jobs, count)
    if len(jobs) > 1 and sys.stderr.isatty():
        outcomes = _with_progress(outcomes, len(jobs))
    yield from outcomes


def _in_parallel(jobs: Sequence[Job], count: int) -> Iterator[Outcome]:
    """Yields the outcomes from `count` worker processes, and carries on if a worker is killed."""
    done = 0
    while done < len(jobs):
        try:
            for outcome in _pooled(jobs[done:], count):
                done += 1
                yield outcome
        except futures.BrokenExecutor:
            # A worker was killed. Run alone, this file shows whether it was the cause.
            try:
                yield from _pooled(jobs[done : done + 1], 1)
            except futures.BrokenExecutor:
                yield Outcome(
                    jobs[done].source,
                    failure=Message("{0}: the process that read it was killed", jobs[done].source),
                )
            done += 1


def _pooled(jobs: Sequence[Job], count: int) -> Iterator[Outcome]:
    # On Ctrl-C a worker finishes the file in hand and takes no other.
    pool = futures.ProcessPoolExecutor(
        count, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN)
    )
    try:
        yield from pool.map(run_job, jobs)
    finally:
        pool.shutdown(cancel_futures=True)


def _with_progress(outcomes: Iterable[Outcome], total: int) -> Iterator[Outcome]:
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns()[1:], MofNCompleteColumn())
    console = Console(stderr=True)
    # No refreshing thread: the workers are forked while this runs.
    with Progress(
        *columns, console=console, transient=True, auto_refresh=False, redirect_stdout=sys.stdout.isatty()
    ) as bar:
        task = bar.add_task("", total=total)
        for outcome in outcomes:
            bar.update(task, advance=1, refresh=True)
            yield outcome
