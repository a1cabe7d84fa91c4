"""Checks a set of drawings, each through the cache, and builds the report."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from fits_cli.drawings import cache
from fits_cli.drawings.batch import run_all
from fits_cli.drawings.cache_encoding import from_plain, to_plain
from fits_cli.drawings.changing import reading_job, status_of, warnings_of
from fits_cli.drawings.inputs import Input, output_paths
from fits_cli.options.common import SettingOverrides
from fits_cli.options.drawings import FixOptions, ReadingOptions
from fits_cli.output.terminal import DONE, NOT_MET, json_text, language
from fits_core.checks.model import Finding, Severity, Verdicts
from fits_core.checks.run import check_together
from fits_core.jobs.job import Action, Job, Outcome
from fits_core.messages import Message
from fits_core.support.language import translated
from fits_reports.findings import TITLES, findings_html, findings_json, findings_junit, line_of


def check_drawings(
    inputs: Sequence[Input],
    keys: Sequence[str | None],
    form: str,
    fixing: FixOptions,
    reading: ReadingOptions,
    overrides: SettingOverrides,
) -> tuple[int, list[str], str | bytes]:
    """Checks or fixes the drawings, and returns the exit status, the lines for stderr and the report.

    `keys` are the drawings' cache keys, and `form` is the report's format.
    """
    action = Action.FIX if fixing.is_fixing else Action.CHECK
    is_in_place = fixing.fix_to is None
    targets = (
        output_paths(inputs, fixing.fix_to, is_in_place, "") if fixing.is_fixing else [None] * len(inputs)
    )
    jobs = [
        replace(
            reading_job(action, item, reading, overrides),
            target=target,
            wants_sheets=form == "html",
            overwrites=fixing.force,
        )
        for item, target in zip(inputs, targets, strict=True)
    ]
    # A cache entry holds no picture of the drawing, which the HTML report needs.
    outcomes = _run(jobs, [None] * len(jobs) if form == "html" else keys, reading, overrides)
    checked = [outcome.checked for outcome in outcomes if outcome.checked]
    check_together(checked)
    has_errors = any(item.severity is Severity.ERROR for drawing in checked for item in drawing.findings)
    status = max(NOT_MET if has_errors else DONE, *map(status_of, outcomes))
    warnings = [translated(line, language()) for outcome in outcomes for line in warnings_of(outcome)]
    return status, warnings, _report(outcomes, form, language())


def _run(
    jobs: Sequence[Job], keys: Sequence[str | None], reading: ReadingOptions, overrides: SettingOverrides
) -> list[Outcome]:
    """Returns each job's outcome: from the cache, or else by running the job and caching the outcome."""
    outcomes = {index: found for index, key in enumerate(keys) if key and (found := _cached(key))}
    missing = [index for index in range(len(jobs)) if index not in outcomes]
    for index, outcome in zip(missing, run_all([jobs[n] for n in missing], reading.jobs), strict=True):
        outcomes[index] = outcome
        # The drawing may have been saved while it was being read.
        key = keys[index]
        if key and not outcome.failure and key == cache.drawing_key(outcome.source, reading, overrides):
            with suppress(TypeError):
                cache.store(key, to_plain(outcome))
    return [outcomes[index] for index in range(len(jobs))]


def _cached(key: str) -> Outcome | None:
    with suppress(ValueError, TypeError, LookupError, ImportError):
        outcome = from_plain(cache.load(key))
        return outcome if isinstance(outcome, Outcome) else None
    return None


def _report(outcomes: list[Outcome], form: str, language: str) -> str | bytes:
    if form == "xlsx":
        from fits_reports.workbooks import findings_xlsx

        return findings_xlsx(outcomes, language)
    if form == "json":
        return json_text(findings_json(outcomes, language))
    return {"text": _as_text, "html": findings_html, "junit": findings_junit}[form](outcomes, language)


def _as_text(outcomes: list[Outcome], language: str) -> str:
    def line(outcome: Outcome, item: Finding, state: str) -> str:
        where = f"{outcome.source} #{item.id}" if item.id else str(outcome.source)
        if item.place is not None:
            where = Message("{0} at {1},{2}", where, f"{item.place.real:.0f}", f"{item.place.imag:.0f}")
        parts = (translated(where, language), translated(state, language).lower(), line_of(item, language))
        return f"{': '.join(parts)} [{item.rule}]".replace("\n", " ")

    lines = []
    for outcome in outcomes:
        lines += [
            line(outcome, item, item.severity)
            for item in (outcome.checked.findings if outcome.checked else ())
        ]
        lines += [
            line(outcome, item, title)
            for group, title in TITLES.items()
            for item in getattr(outcome.checked, group, ())
        ]
    findings = [item for outcome in outcomes if outcome.checked for item in outcome.checked.findings]
    summary, fixable = Verdicts(findings).summary, sum(item.fix is not None for item in findings)
    lines.append(
        translated(summary, language)
        + (", " + translated(Message("--fix mends {0}", fixable), language)) * bool(fixable)
    )
    return "\n".join(lines) + "\n"
