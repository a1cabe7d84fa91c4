"""The results of a check as JSON, JUnit XML and a self-contained HTML page."""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import Any
from xml.etree import ElementTree

from fits_core.checks.model import Finding, Severity
from fits_core.checks.rules import all_rules
from fits_core.jobs.job import Outcome
from fits_core.support.language import translated
from fits_reports.markup import escaped, legal, page, table
from fits_reports.sheet_svg import Pin, sheet_svg

GROUPS = ("findings", "fixed", "waived", "unchecked", "notes")
TITLES = {"fixed": "Fixed", "waived": "Waived", "unchecked": "Not checked", "notes": "Note"}
_STYLE = """
.error { --ink: #c62828; } .warning { --ink: #b45f06; } .advice { --ink: #1565c0; }
.pin circle { fill: var(--ink); } .pin path { stroke: var(--ink); } .pin text { fill: #fff; }
.pin:hover circle, .pin:target circle { stroke: #000; stroke-width: 3; }
tr td:nth-child(2) { color: var(--ink); } tr:target { background: #fff3c4; }
figure { margin: 0; border: 1px solid #c4c9cf; }
figure svg { display: block; max-height: 88vh; margin: auto; }
"""


def findings_json(outcomes: Sequence[Outcome], language: str) -> dict[str, Any]:
    """Returns all the drawings' findings by group, and each file with its failure, if any."""
    data: dict[str, Any] = {
        group: [
            _entry(outcome, item, language)
            for outcome in outcomes
            for item in getattr(outcome.checked, group, ())
        ]
        for group in GROUPS
    }
    data["files"] = [
        {"file": str(outcome.source), "failure": _failure(outcome, language)} for outcome in outcomes
    ]
    return data


def findings_junit(outcomes: Sequence[Outcome], language: str) -> str:
    """Returns JUnit XML with a suite for each drawing and a case for each rule. Only errors fail a case."""
    root = ElementTree.Element("testsuites", name="fits check")
    for outcome in outcomes:
        suite = ElementTree.SubElement(root, "testsuite", name=legal(outcome.source))
        if outcome.checked is None:
            case = ElementTree.SubElement(suite, "testcase", classname=legal(outcome.source), name="readable")
            ElementTree.SubElement(case, "error", message=legal(_failure(outcome, language)))
        for rule in all_rules() if outcome.checked else ():
            _add_case(suite, outcome, rule.name, language)
    for element in (root, *root):
        for attribute, tag in (
            ("tests", "testcase"),
            ("failures", "failure"),
            ("errors", "error"),
            ("skipped", "skipped"),
        ):
            element.set(attribute, str(len(list(element.iter(tag)))))
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "us-ascii", xml_declaration=True)).decode() + "\n"


def findings_html(outcomes: Sequence[Outcome], language: str) -> str:
    """Returns an HTML page that lists each drawing's findings and pins them on its sheets."""
    numbers = count(1)
    body = [
        part
        for index, outcome in enumerate(outcomes)
        for part in _drawing_html(outcome, index, numbers, language)
    ]
    fired = {item.rule for outcome in outcomes if outcome.checked for item in outcome.checked.findings}
    rows = [
        (rule.name, rule.standard, translated(rule.explanation, language))
        for rule in all_rules()
        if rule.name in fired
    ]
    if rows:
        body += [f"<h2>{escaped(translated('Rules', language))}</h2>", table((), rows)]
    return page(translated("Drawing check", language), body, language, _STYLE)


def line_of(item: Finding, language: str) -> str:
    """Returns the finding's translated message, followed by the reason if it is waived."""
    reason = f" ({item.waiver})" if item.waiver else ""
    return translated(item.message, language) + reason


def _failure(outcome: Outcome, language: str) -> str | None:
    return outcome.failure and translated(outcome.failure, language)


def _entry(outcome: Outcome, item: Finding, language: str) -> dict[str, Any]:
    return {
        "file": str(outcome.source),
        "sheet": item.sheet,
        "rule": item.rule,
        "severity": str(item.severity),
        "id": item.id,
        "message": translated(item.message, language),
        "place": None if item.place is None else [round(item.place.real, 2), round(item.place.imag, 2)],
        "fixable": item.fix is not None,
        **({"reason": item.waiver} if item.waiver else {}),
    }


def _add_case(suite: ElementTree.Element, outcome: Outcome, rule: str, language: str) -> None:
    def lines(items: Sequence[Finding]) -> list[str]:
        return [
            legal(f"#{item.id} " * bool(item.id) + line_of(item, language))
            for item in items
            if item.rule == rule
        ]

    checked = outcome.checked
    assert checked is not None
    case = ElementTree.SubElement(suite, "testcase", classname=legal(outcome.source), name=rule)
    errors = lines([item for item in checked.findings if item.severity is Severity.ERROR])
    others = lines(
        [item for item in checked.findings if item.severity is not Severity.ERROR] + checked.waived
    )
    if errors:
        ElementTree.SubElement(case, "failure", message=errors[0], type=rule).text = "\n".join(errors)
    elif skipped := lines(checked.unchecked):
        ElementTree.SubElement(case, "skipped", message="\n".join(skipped))
    if others:
        ElementTree.SubElement(case, "system-out").text = "\n".join(others)


def _drawing_html(outcome: Outcome, index: int, numbers: Iterator[int], language: str) -> Iterator[str]:
    def word(text: str) -> str:
        return escaped(translated(text, language))

    yield f"<h2>{escaped(outcome.source)}</h2>"
    if outcome.checked is None:
        yield f"<p>{escaped(_failure(outcome, language))}</p>"
        return
    numbered = [(next(numbers), item) for item in outcome.checked.findings]
    for order, (name, picture) in enumerate(outcome.sheets.items()):
        pins = [
            Pin(number, item.place, item.severity, line_of(item, language))
            for number, item in numbered
            if item.sheet == name and item.place is not None
        ]
        yield f"<h3>{word(name)}</h3><figure>{sheet_svg(picture, pins, f'sheet-{index}-{order}')}</figure>"
    rows = [
        f'<tr id="finding-{number}" class="{item.severity}"><td><a href="#mark-{number}">{number}</a></td>'
        f"<td>{word(item.severity)}</td><td>{item.rule}</td><td>{escaped(item.id or '')}</td>"
        f"<td>{escaped(line_of(item, language))}</td></tr>"
        for number, item in numbered
    ]
    yield f"<table>{''.join(rows)}</table>" if rows else f"<p>{word('No findings.')}</p>"
    for group, title in TITLES.items():
        if items := getattr(outcome.checked, group):
            yield f"<h3>{word(title)}</h3>" + table(
                (), [(item.rule, item.id or "", line_of(item, language)) for item in items]
            )
