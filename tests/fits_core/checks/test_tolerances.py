"""The limits and exemptions of the rules on classes and deviations. Numbers are those of ISO 286-2."""

from dataclasses import replace
from decimal import Decimal

import pytest
from drawings import Sketch
from sheets import drawn, hits, sheet_with, size, verdict

from fits_core.checks.run import check
from fits_core.classes import Side
from fits_core.settings import Settings


@pytest.mark.parametrize(
    ("rule", "text", "expected"),
    [
        ("deviation-order", "⌀40{+0,1^+0,1}", "fails"),
        ("deviation-order", "⌀40{0,009^0,025}", "passes"),
        ("deviation-format", "⌀40{+0,059^0,034}", "fails"),
        ("deviation-mismatch", "⌀40H7/g6({+0,025^-0,025})", "unchecked"),
        ("deviation-mismatch", "⌀40H7/g6", "passes"),
        # T starts above 24 mm.
        ("undefined-class", "⌀20T7", "fails"),
        ("deviation-mismatch", "⌀20T7({-0,033^-0,054})", "passes"),
        ("lookalike-letters", "⌀40н7", "fails"),
        ("undefined-class", "⌀40н7", "passes"),
        ("numbers-required", "⌀1200h7", "unchecked"),
    ],
)
def test_a_callout_is_judged_by_its_text(rule, text, expected):
    assert verdict(rule, sheet_with(size(text))) == expected


@pytest.mark.parametrize(
    ("text", "style", "expected"),
    [
        ("⌀40{0^-0,016}", "iso", "passes"),
        ("⌀40{0,000^-0,016}", "iso", "fails"),
        ("⌀40{-0,009^-0,025}", "asme", "fails"),
        ("⌀40{-0.009^-0.025}", "asme", "passes"),
        ("⌀40{-0.100^-0.290}", "asme", "passes"),
        ("⌀40{-0.009^-0.025}", "iso", "fails"),
    ],
)
def test_each_style_has_its_own_zero_and_decimal_mark(text, style, expected):
    assert verdict("deviation-format", sheet_with(size(text)), style=style) == expected


def test_only_gost_wants_numbers_on_a_size_outside_its_series():
    sheet = sheet_with(size("⌀35g6"))
    assert [verdict("numbers-required", sheet, style=style) for style in ("gost", "iso")] == [
        "fails",
        "passes",
    ]


@pytest.mark.parametrize(("lower", "expected"), [("-0.025", "passes"), ("-0.026", "fails")])
def test_stored_deviations_must_be_the_printed_ones(lower, expected):
    item = size("⌀40{-0,009^-0,025}", stored_deviations=(Decimal("-0.009"), Decimal(lower)))
    assert verdict("deviation-mismatch", sheet_with(item)) == expected


@pytest.mark.parametrize(
    ("text", "side", "said"),
    [
        ("⌀40g6", Side.HOLE, "this is a hole"),
        ("⌀40H7", Side.SHAFT, "this is a shaft"),
        ("⌀40JS7", Side.SHAFT, "this is a shaft"),
    ],
)
@pytest.mark.parametrize("is_assembly", [False, True])
def test_a_class_of_the_other_side_fails_where_the_model_tells_the_side(text, side, said, is_assembly):
    (hit,) = hits("wrong-side", sheet_with(size(text, model_side=side), declared_assembly=is_assembly))
    assert not hit.is_unchecked and said in hit.message


@pytest.mark.parametrize(
    ("sketch", "expected"),
    [
        (lambda: Sketch().bush("%%c<>g6"), "fails"),
        (lambda: Sketch().bush("%%c<>H7"), "passes"),
        (lambda: Sketch().shaft("<>H7"), "fails"),
        # A symmetric class suits either side of a width, and a length has no side.
        (lambda: Sketch().shaft("<>JS7"), "passes"),
        (lambda: Sketch().box(0, -20, 70, 20).across(40, "<>H7"), "passes"),
        (lambda: Sketch().across(40, "<>H7"), "passes"),
        (lambda: Sketch().across(40, "%%c<>H7"), "unchecked"),
    ],
)
def test_the_side_on_a_part(sketch, expected):
    assert verdict("wrong-side", replace(drawn(sketch()), declared_assembly=False)) == expected


@pytest.mark.parametrize(
    ("sketch", "expected"),
    [
        (lambda: Sketch().shaft("%%c<>g6"), "passes"),
        (lambda: Sketch().bush("%%c<>g6"), "passes"),
        (lambda: Sketch().bush("%%c<>H7"), "unchecked"),
        (lambda: Sketch().joint("%%c<>g6"), "unchecked"),
        (lambda: Sketch().bush("<>H7"), "passes"),
    ],
)
def test_an_assembly_shows_a_shaft_unhatched_and_so_proves_no_wrong_side(sketch, expected):
    assert verdict("wrong-side", replace(drawn(sketch()), declared_assembly=True)) == expected


@pytest.mark.parametrize("facts", [{"trouble": "its edges are gone"}, {"obstacle": "its layer is locked"}])
@pytest.mark.parametrize(
    ("rule", "text"),
    [
        ("deviation-mismatch", "⌀40g6({-0,007^-0,020})"),
        ("deviation-format", "⌀40{+0,1^-0,1}"),
        ("numbers-required", "⌀35g6"),
    ],
)
def test_a_size_that_cannot_be_trusted_or_rewritten_gets_no_fix(rule, text, facts):
    assert [bool(hit.fix) for own in ({}, facts) for hit in hits(rule, sheet_with(size(text, **own)))] == [
        True,
        False,
    ]


@pytest.mark.parametrize(
    ("rule", "text", "style", "form"),
    [
        ("lookalike-letters", "⌀40к6", "gost", "class"),
        ("deviation-mismatch", "⌀40g6({-0,007^-0,020})", "gost", "both"),
        ("deviation-mismatch", "⌀40g6({-0.007^-0.020})", "asme", "both"),
        ("deviation-format", "⌀40g6({-0.009^-0.025})", "gost", "both"),
    ],
)
def test_a_fix_keeps_the_class_and_the_drafter_s_form(rule, text, style, form):
    (hit,) = hits(rule, sheet_with(size(text)), style=style)
    assert hit.fix.form == form and str(hit.fix.spec) in ("k6", "g6")


def test_no_fix_writes_the_numbers_of_a_class_that_may_be_the_other_side_s():
    (hit,) = hits("numbers-required", drawn(Sketch().bush("%%c<>g6", 35)), style="gost")
    assert hit.fix is None


def test_no_fix_drops_a_class_that_does_not_exist_for_its_numbers():
    (hit,) = hits("deviation-format", sheet_with(size("⌀20t6({+0,1^-0,1})")))
    assert hit.fix is None


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        ("⌀40{-0,009^-0,025}", "the deviations equal g6"),
        # zc7 is rare, and is named only because it is exact: +274 and IT7 = 25.
        ("⌀40{+0,299^+0,274}", "the deviations equal zc7"),
        ("⌀40g6({-0,009^-0,025})", None),
        ("R40{-0,009^-0,025}", None),
    ],
)
def test_bare_deviations_of_a_size_are_told_their_class(text, hint):
    notes = check([sheet_with(size(text, model_side=Side.SHAFT))], Settings(style="gost")).notes
    assert [note.message.rpartition(": ")[2] for note in notes] == ([hint] if hint else [])


def test_limits_stay_limits_in_a_style_that_has_them_and_are_no_deviations_to_format():
    sheet = sheet_with(size("⌀{39.990^39.970} (40g6)"))
    forms = [
        hit.fix.form for style in ("asme", "gost") for hit in hits("deviation-mismatch", sheet, style=style)
    ]
    assert forms == ["limits", "both"]
    assert verdict("deviation-format", sheet, style="gost") == "passes"


@pytest.mark.parametrize(
    ("rule", "text"),
    [("malformed-fit", "⌀40g6/H7({+0,025^-0,025})"), ("deviation-format", "⌀40{-0.025^-0.009}")],
)
def test_no_fix_guesses_what_doubtful_numbers_mean(rule, text):
    (hit,) = hits(rule, sheet_with(size(text)), style="gost")
    assert hit.fix is None


@pytest.mark.parametrize(
    ("facts", "has_fix"),
    [
        ({"model_side": Side.SHAFT}, True),
        ({}, False),
        ({"model_side": Side.SHAFT, "obstacle": "locked"}, False),
    ],
)
def test_an_inch_fit_gets_its_limits_only_where_the_side_is_known(facts, has_fix):
    (hit,) = hits("numbers-required", sheet_with(size("⌀1.5 RC4", unit="in", **facts)), style="asme")
    assert bool(hit.fix) == has_fix


def test_a_shaft_s_class_round_a_journal_may_be_a_housing_s():
    sketch = Sketch().bush("%%c<>h7", 80).box(-20, -20, 70, 20).across(40, "%%c<>k6", x=60, offset=9)
    assert verdict("wrong-side", replace(drawn(sketch), declared_assembly=True)) == "unchecked"


@pytest.mark.parametrize(
    ("text", "style", "said"),
    [("⌀40{-0,009^-0,025}", "asme", "is the point"), ("⌀40{-0.009^-0.025}", "gost", "is the comma")],
)
def test_the_finding_names_the_style_s_decimal_mark(text, style, said):
    (hit,) = hits("deviation-format", sheet_with(size(text)), style=style)
    assert f"the decimal mark {said}" in hit.message
