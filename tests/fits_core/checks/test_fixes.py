"""Which fixes are carried out, and which findings then count as fixed."""

from decimal import Decimal

import pytest
from drawings import Sketch
from sheets import drawn

from fits_core.checks.model import AddNote, Finding, Rewrite, Severity
from fits_core.checks.run import Checked, check, mended, plan_fixes, rewrites_of
from fits_core.classes import parse_classes
from fits_core.drafting.edits import PutNote
from fits_core.settings import Settings
from fits_core.specs import Explicit


def finding(rule, fix):
    return Finding(rule, Severity.ERROR, "1", "", fix=fix)


@pytest.mark.parametrize("order", [1, -1])
def test_stored_numbers_win_over_printed_ones_and_numbers_over_a_class_alone(order):
    printed, stored = (Rewrite("1", Explicit(Decimal(half), -Decimal(half))) for half in ("0.02", "0.015"))
    findings = [finding("deviation-format", printed), finding("deviation-mismatch", stored)]
    assert rewrites_of(findings[::order]) == {"1": stored}
    alone, both = (Rewrite("1", parse_classes("k6"), form) for form in ("class", "both"))
    findings = [finding("lookalike-letters", alone), finding("numbers-required", both)]
    assert rewrites_of(findings[::order]) == {"1": both}


def test_a_finding_is_fixed_only_if_it_had_a_fix_and_is_gone():
    gone, left, unfixable = finding("a", AddNote()), finding("b", AddNote()), finding("c", None)
    assert mended(Checked([gone, left, unfixable]), Checked([left])) == [gone]


@pytest.mark.parametrize(("parameter", "text"), [("Ra", "Ra 0,8"), ("Rz", "Rz 3,2")])
def test_a_missing_mark_and_a_missing_note_are_both_added(parameter, text):
    """IT6 is 16 µm at 40 mm, of which Ra may be 0.05 and Rz 0.2."""
    sheet = drawn(Sketch().shaft("%%c<>g6").shaft(size=30, y=70).frame())
    settings = Settings(style="gost", roughness=parameter)
    checked = check([sheet], settings)
    assert [item.rule for item in checked.findings] == ["general-note-missing", "roughness-missing"]
    mark, note = plan_fixes(sheet, checked.findings, settings).edits
    assert mark.symbol.text == text and isinstance(note, PutNote)


def test_errors_come_before_warnings():
    checked = check([drawn(Sketch().shaft("%%c<>H7").frame())], Settings())
    assert [item.rule for item in checked.findings] == ["wrong-side", "roughness-missing"]
