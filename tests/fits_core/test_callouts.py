from decimal import Decimal

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from fits_core import FitsError, Settings, limits, parse_classes
from fits_core.callouts import Subject, callout_text, flatten, live, parse_callout, readable, tolerance_runs
from fits_core.callouts.runs import CLOSE, FRACTION, OVER, STACK
from fits_core.classes import LETTERS
from fits_core.specs import parse_spec


def flat(text):
    """{a^b} is a stack and [a|b] a fraction."""
    return text.translate(str.maketrans("{^}[|]", STACK + OVER + CLOSE + FRACTION + OVER + CLOSE))


def written(size, classes, **settings):
    return readable(callout_text(Decimal(size), parse_classes(classes), Settings(**settings)))


@pytest.mark.parametrize(
    ("size", "classes", "settings", "text"),
    [
        ("40", "g6", {}, "⌀40g6({−0,009^−0,025})"),
        ("40", "g6", {"form": "class"}, "⌀40g6"),
        ("40", "g6", {"form": "numbers"}, "⌀40{−0,009^−0,025}"),
        ("40", "H7", {}, "⌀40H7({+0,025^})"),
        ("40", "h6", {}, "⌀40h6({^−0,016})"),
        ("60", "d11", {"form": "numbers"}, "⌀60{−0,10^−0,29}"),
        ("25", "g6", {"form": "numbers"}, "⌀25{−0,007^−0,020}"),
        ("40", "js6", {}, "⌀40js6(±0,008)"),
        ("25", "js6", {}, "⌀25js6(±0,0065)"),
        ("35", "js7", {"js_rounding": "gost-82", "form": "numbers"}, "⌀35±0,012"),
        ("41.5", "H7", {}, "⌀41,5H7({+0,025^})"),
        ("40", "H7/g6", {}, "⌀40H7/g6"),
        ("40", "H7/g6", {"fit_form": "fraction"}, "⌀40{H7/g6}"),
        ("40", "H7", {"style": "iso"}, "⌀40 H7 ({+0,025^0})"),
        ("41.5", "h6", {"style": "asme"}, "⌀41.5 h6 ({0^−0.016})"),
        ("30", "f7", {"style": "asme", "form": "limits"}, "⌀30 f7 ({29.980^29.959})"),
    ],
)
def test_drafting_rules(size, classes, settings, text):
    assert written(size, classes, **settings) == text


def test_inch_deviations_are_rounded_into_the_zone():
    # 38.1 g6 is −9…−25 µm, which is −0.000354…−0.000984 in.
    runs = tolerance_runs(Decimal("38.1"), parse_classes("g6"), Settings(style="asme"), "in")
    assert readable(flatten(runs)) == " g6 ({−.0004^−.0009})"


@pytest.mark.parametrize(
    ("text", "nominal", "classes", "upper", "lower", "prefix", "suffix"),
    [
        ("⌀85H7/k6", "85", "H7/k6", None, None, "⌀", ""),
        ("ø35\xa0H6", "35", "H6", None, None, "ø", ""),
        ("∅40[H7|g6]", "40", "H7/g6", None, None, "∅", ""),
        ("⌀40{H7^g6}", "40", "H7/g6", None, None, "⌀", ""),
        ("⌀40 H7–g6", "40", "H7/g6", None, None, "⌀", ""),
        ("⌀40H7({+0,025^})/g6({−0,009^−0,025})", "40", "H7/g6", None, None, "⌀", ""),
        ("⌀40Н7/к6", "40", "H7/k6", None, None, "⌀", ""),
        ("4 отв. ⌀8H7", "8", "H7", None, None, "4 отв. ⌀", ""),
        ("2× ⌀6 H7 THRU", "6", "H7", None, None, "2× ⌀", " THRU"),
        ("4x⌀8H7x20", "8", "H7", None, None, "4x⌀", "x20"),
        ("4-⌀8H7", "8", "H7", None, None, "4-⌀", ""),
        ("2 паза 12N9", "12", "N9", None, None, "2 паза ", ""),
        ("75{0^ -0.05}", "75", "", "0", "-0.05", "", ""),
        ("31.83±0.1", "31.83", "", "0.1", "-0.1", "", ""),
        ("20 +/-0.1", "20", "", "0.1", "-0.1", "", ""),
        ("⌀65{0.059^0.034}", "65", "", "0.059", "0.034", "⌀", ""),
        ("⌀40 g6 (-0.009)(-0.025)", "40", "g6", "-0.009", "-0.025", "⌀", ""),
        ("⌀40H7 +0.025/0 Ⓔ", "40", "H7", "0.025", "0", "⌀", " Ⓔ"),
        ("⌀20H7(+0,025)", "20", "H7", "0.025", "0", "⌀", ""),
        ("⌀40h6-0,016", "40", "h6", "0", "-0.016", "⌀", ""),
        ("⌀40x8({+0,119^+0,080})", "40", "x8", "0.119", "0.08", "⌀", ""),
        ("⌀{29.980^29.959}(30f7)", "30", "f7", "-0.02", "-0.041", "⌀", ""),
        ("⌀8x20", "8", "", None, None, "⌀", "x20"),
        ("⌀8-20", "8", "", None, None, "⌀", "-20"),
        ("⌀20 C1", "20", "", None, None, "⌀", " C1"),
        ("⌀20 Rz20", "20", "", None, None, "⌀", " Rz20"),
        ("40 mm H7", "40", "H7", None, None, "", ""),
    ],
)
def test_reads_what_drafters_write(text, nominal, classes, upper, lower, prefix, suffix):
    found = parse_callout(flat(text))
    assert (found.subject, found.nominal, str(found.classes)) == (Subject.SIZE, Decimal(nominal), classes)
    assert (found.prefix, found.suffix, found.unclear, found.class_error) == (prefix, suffix, None, None)
    printed = found.deviations and (found.deviations.upper, found.deviations.lower)
    assert printed == (upper and (Decimal(upper), Decimal(lower)))


@pytest.mark.parametrize(
    ("text", "subject"),
    [
        ("M12x1,5-6H/6g", Subject.THREAD),
        ("М8-6g", Subject.THREAD),
        ("4xM6", Subject.THREAD),
        ("1/4-20 UNC", Subject.THREAD),
        ("R5", Subject.RADIUS),
        ("2×45°", Subject.CHAMFER),
        ("C1", Subject.CHAMFER),
        ("30°", Subject.ANGLE),
        ("d10=60.0000", Subject.OTHER),
        ("h7=20", Subject.OTHER),
        ("5×20=100", Subject.OTHER),
        ("2[1|4]", Subject.OTHER),
        ('3/4"', Subject.OTHER),
        ("1:10", Subject.OTHER),
        ("SEE NOTE 3", Subject.OTHER),
        ("", Subject.OTHER),
    ],
)
def test_what_is_no_size_takes_no_class(text, subject):
    found = parse_callout(flat(text))
    assert (found.subject, found.class_text) == (subject, "")


@pytest.mark.parametrize("text", ["608H7M6", "200H7/N6", "⌀40g6/H7", "⌀40H77", "⌀40H7g6"])
def test_a_mistyped_class_is_reported(text):
    found = parse_callout(text)
    assert found.class_error
    assert not found.classes


@pytest.mark.parametrize("text", ["⌀10x8", "⌀5 M6", "⌀40 R5", "⌀40H7{a^b}"])
def test_two_readings_are_reported_not_guessed(text):
    assert parse_callout(flat(text)).unclear


@pytest.mark.parametrize(("text", "classes", "ring"), [("⌀50L0/k6", "k6", "L0"), ("⌀90H7/l0", "H7", "l0")])
def test_bearing_seats(text, classes, ring):
    found = parse_callout(text)
    assert (classes in str(found.classes), str(found.classes.ring), found.side) == (True, ring, "joint")


def test_the_live_value_is_the_nominal_whatever_stands_around_it():
    found = parse_callout("2x" + live("12.5") + "0")
    assert (found.nominal, found.is_live, found.suffix) == (Decimal("12.5"), True, "0")


@pytest.mark.parametrize("text", ["(18)", "18*", "⌀18 REF"])
def test_reference_sizes(text):
    assert parse_callout(text).is_reference


@given(
    st.decimals(4, 3150, places=1),
    st.sampled_from(LETTERS),
    st.booleans(),
    st.integers(4, 13),
    st.sampled_from(["gost", "iso", "asme"]),
    st.sampled_from(["both", "numbers"]),
)
def test_whatever_is_written_reads_back(size, letters, is_hole, grade, style, form):
    name = f"{letters.upper() if is_hole else letters}{grade}"
    try:
        zone = limits(size, name)
    except FitsError:
        assume(False)
    found = parse_callout(callout_text(size, parse_classes(name), Settings(style=style, form=form)))
    assert (found.nominal, found.suffix, str(found.classes)) == (size, "", name if form == "both" else "")
    assert (found.deviations.upper * 1000, found.deviations.lower * 1000) == (zone.upper_um, zone.lower_um)


@given(st.lists(st.sampled_from([*"⌀0149.,+-±()/ xHhgMR°=*\n{^}[|]", live("7"), "H7", "mm"]), max_size=14))
def test_any_text_splits_into_its_parts_without_loss(pieces):
    text = flat("".join(pieces))
    found = parse_callout(text)
    assert found.prefix + found.nominal_text + found.tolerance_text + found.suffix == text


@pytest.mark.parametrize(("name", "text"), [("H14", "{40.62^40.00}"), ("H15", "{41^40}")])
def test_metric_limits_have_no_more_decimals_than_they_need(name, text):
    assert written("40", name, style="asme", form="limits") == f"⌀40 {name} ({text})"


def test_a_zero_upper_deviation_in_inches_has_a_plus():
    runs = tolerance_runs(Decimal("38.1"), parse_classes("h6"), Settings(style="asme"), "in")
    assert readable(flatten(runs)) == " h6 ({+.0000^−.0006})"


def test_a_thread_is_not_written_on_another_diameter():
    with pytest.raises(FitsError, match="does not suit a size of 12 mm"):
        callout_text(Decimal(12), parse_spec("M10-6g"), Settings())
