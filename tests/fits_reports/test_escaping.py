"""What a drawing, a file's name or fits.toml says stays text in every report."""

from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import pytest

from fits_core.checks.model import Finding, Severity
from fits_core.checks.run import Checked
from fits_core.jobs.job import Outcome
from fits_core.sheet.geometry import Bounds
from fits_core.sheet.picture import Picture, Word
from fits_reports.findings import findings_html, findings_junit
from fits_reports.markup import page, table
from fits_reports.sheet_svg import Pin, sheet_svg


def typed(name):
    return f'<u>{name} &lt; "1" & 2'


def picture_with(text):
    return Picture(Bounds.around([0j, 100 + 100j]), 3.5, {}, [], [Word(text, 10 + 10j, 1 + 0j, 3.5, 30)])


def read_html(html):
    """Returns the page's tags and its pieces of text."""
    tags, texts, parser = [], [], HTMLParser()
    parser.handle_starttag = lambda tag, _: tags.append(tag)
    parser.handle_data = texts.append
    parser.feed(html)
    return tags, texts


@pytest.fixture
def outcomes():
    found = Finding(
        "deviation-mismatch", Severity.ERROR, typed("id"), typed("says"), typed("sheet"), 50 + 50j
    )
    waived = Finding("deviation-mismatch", Severity.ERROR, None, "waived", waiver=typed("reason"))
    checked, sheets = Checked([found], [waived]), {typed("sheet"): picture_with(typed("word"))}
    return [
        Outcome(Path(typed("file")), checked=checked, sheets=sheets),
        Outcome(Path("b.dxf"), failure=typed("failure")),
    ]


@pytest.mark.parametrize(("text", "shown"), [(typed("word"), typed("word")), ("a\0\x1b\udcff", "a���")])
def test_a_sheet_is_well_formed_svg_whatever_it_says(text, shown):
    svg = ElementTree.fromstring(sheet_svg(picture_with(text), [Pin(1, 50 + 50j, "error", text)]))
    assert (svg.findtext("{*}text"), svg.findtext(".//{*}title")) == (shown, shown)


def test_the_html_report_shows_every_text_as_typed(outcomes):
    tags, texts = read_html(findings_html(outcomes, "en"))
    assert "u" not in tags and f"waived ({typed('reason')})" in texts
    assert {typed(name) for name in ("file", "sheet", "word", "id", "says", "failure")} <= set(texts)


def test_a_page_shows_its_title_and_its_table_as_typed():
    tags, texts = read_html(page(typed("title"), [table([typed("heading")], [[typed("cell")]])], "en"))
    assert "u" not in tags and {typed("title"), typed("heading"), typed("cell")} <= set(texts)


def test_the_junit_report_is_well_formed_whatever_it_says(outcomes):
    root = ElementTree.fromstring(findings_junit([*outcomes, Outcome(Path("\x01"), failure="\x02")], "en"))
    assert [suite.get("name") for suite in root] == [typed("file"), "b.dxf", "�"]
    assert root.findtext(".//failure") == f"#{typed('id')} {typed('says')}"
    assert [error.get("message") for error in root.iter("error")] == [typed("failure"), "�"]
