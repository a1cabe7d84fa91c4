"""Builds the drawing commands' jobs from their options, and reports the outcomes."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict, replace
from typing import Any

from fits_cli.drawings.inputs import Input, output_paths
from fits_cli.options.common import SettingOverrides
from fits_cli.options.drawings import ReadingOptions, WritingOptions
from fits_cli.output.terminal import BAD_INPUT, DONE, NOT_MET, language, say, show, show_json
from fits_core.drafting.edits import Level
from fits_core.drafting.requests import Request
from fits_core.jobs.job import Action, Job, Outcome
from fits_core.messages import Message
from fits_core.support.language import translated

_KIND_WIDTH = 9


def reading_job(
    action: Action, item: Input, reading: ReadingOptions, overrides: SettingOverrides | None = None
) -> Job:
    """Returns a job that reads the drawing and has no target yet."""
    return Job(
        action,
        item.path,
        overrides=overrides.given if overrides else {},
        unit=reading.units,
        is_assembly=reading.is_assembly,
    )


def writing_jobs(
    action: Action,
    inputs: Sequence[Input],
    tail: str,
    writing: WritingOptions,
    reading: ReadingOptions,
    overrides: SettingOverrides | None = None,
) -> list[Job]:
    """Returns a job for each drawing, with its target. Without an output, `tail` is added to the name."""
    targets = output_paths(inputs, writing.output, writing.in_place, tail)
    return [
        replace(
            reading_job(action, item, reading, overrides),
            target=target,
            is_batch=len(inputs) > 1 or item.root is not None,
            overwrites=writing.force,
            is_dry_run=writing.dry_run,
            wants_preview=writing.preview,
        )
        for item, target in zip(inputs, targets, strict=True)
    ]


def report_problems(outcome: Outcome) -> int:
    """Prints the outcome's failure or remarks to stderr, and returns its exit status."""
    for line in warnings_of(outcome):
        say(line)
    return status_of(outcome)


def warnings_of(outcome: Outcome) -> list[str]:
    """Returns the lines for stderr: the outcome's failure, or else its remarks."""
    if outcome.failure:
        return [Message("error: {0}", outcome.failure)]
    return [
        Message(
            "{0}: {1}: {2}{3}", item.level, outcome.source, f"#{item.id} " if item.id else "", item.message
        )
        for item in outcome.report.remarks
    ]


def status_of(outcome: Outcome) -> int:
    """Returns the exit status that the outcome's failure or remarks call for."""
    if outcome.failure:
        return BAD_INPUT
    return NOT_MET if any(remark.level is Level.ERROR for remark in outcome.report.remarks) else DONE


def summarise(
    outcomes: Iterable[Outcome], requests: Sequence[Request], *, as_json: bool, is_dry_run: bool
) -> int:
    """Prints each drawing's changes and the requests that matched nothing, and returns the exit status."""
    status, files = DONE, []
    unmatched = {request.origin: None for request in requests if not request.is_optional}
    for outcome in outcomes:
        if not as_json and not outcome.failure:
            _show_changes(outcome, is_dry_run)
        status = max(status, report_problems(outcome))
        files.append(_as_json(outcome))
        for origin in outcome.report.matched:
            unmatched.pop(origin, None)
    is_any_read = any(not file["failure"] for file in files)
    for origin in unmatched if is_any_read else ():
        say(Message("error: {0} matches no dimension; `fits list` shows what there is", origin))
        status = max(status, NOT_MET)
    if as_json:
        show_json({"files": files, "unmatched": list(unmatched)})
    elif len(files) > 1:
        changed, failed = (sum(bool(file[key]) for file in files) for key in ("changes", "failure"))
        same = len(files) - changed - failed
        show(
            Message("{0} drawings: {1} changed, {2} unchanged, {3} failed", len(files), changed, same, failed)
        )
    return status


def _show_changes(outcome: Outcome, is_dry_run: bool) -> None:
    count = len(outcome.report.changes)
    done = {0: "nothing to change", 1: "1 change"}.get(count) or Message("{0} changes", count)
    show(
        Message("{0}: {1}", outcome.source, Message("{0} (dry run)", done) if is_dry_run and count else done)
    )
    for path in outcome.written:
        show(Message("  {0}", Message("wrote {0}", path)))
    width = max((len(translated(change.kind, language())) for change in outcome.report.changes), default=0)
    for change in outcome.report.changes:
        kind, text, reason = (
            translated(word, language()) for word in (change.kind, change.text, change.reason)
        )
        name = f"#{change.id}" if change.id else ""
        line = f"  {name:<8} {kind:<{max(width, _KIND_WIDTH)}} {text}" + (f"  ({reason})" if reason else "")
        show(line.replace("\n", " "))


def _as_json(outcome: Outcome) -> dict[str, Any]:
    return {
        "file": str(outcome.source),
        "written": [str(path) for path in outcome.written],
        "changes": [_in_language(asdict(change), "reason") for change in outcome.report.changes],
        "remarks": [_in_language(asdict(remark), "message") for remark in outcome.report.remarks],
        "losses": [translated(loss, language()) for loss in outcome.losses],
        "failure": outcome.failure and translated(outcome.failure, language()),
    }


def _in_language(entry: dict[str, Any], key: str) -> dict[str, Any]:
    """Returns a copy of the entry with the text under `key` translated."""
    return {**entry, key: translated(entry[key], language())}
