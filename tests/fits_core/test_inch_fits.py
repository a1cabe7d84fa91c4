"""ANSI B4.1. The expected limits are the standard's, as Machinery's Handbook prints them."""

from decimal import Decimal

import pytest
from drawings import fits
from hypothesis import given
from hypothesis import strategies as st
from reference import shared_rows

from fits_core import (
    Classes,
    FitsError,
    InputError,
    Kind,
    Settings,
    Side,
    fit,
    parse_classes,
    parse_designation,
)
from fits_core.calc.gauges import gauge_for
from fits_core.callouts import callout_text, readable
from fits_core.callouts.formatter import deviations_in, is_printed_as
from fits_core.classes import INCH_FITS
from fits_core.fits import fine_unit
from fits_core.specs import joined, spec_at, stored_spec
from fits_core.suggest import inch_twin, takes_inch_fits

INCH = Decimal("25.4")
ASME = Settings(style="asme")


def thous(size_in, name):
    joint = fit(Decimal(size_in) * INCH, name)
    return [value / INCH for zone in (joint.hole, joint.shaft) for value in (zone.upper_um, zone.lower_um)]


@pytest.mark.parametrize(
    ("size", "name", "expected"),
    [
        ("1.5", "RC4", "1.6 0 -1 -2"),
        ("1.19", "RC4", "1.2 0 -0.8 -1.6"),
        ("1.1901", "RC4", "1.6 0 -1 -2"),
        ("0.5", "RC1", "0.3 0 -0.25 -0.45"),
        ("2", "LC2", "1.2 0 0 -0.7"),
        ("2", "LT1", "1.2 0 0.3 -0.3"),
        ("1", "LN2", "0.8 0 1.3 0.8"),
        ("1", "FN2", "0.8 0 1.9 1.4"),
    ],
)
def test_limits(size, name, expected):
    assert thous(size, name) == list(map(Decimal, expected.split()))


def test_every_row_of_the_reference_table():
    columns = [f"{side}_{end}_thou" for side in ("hole", "shaft") for end in ("upper", "lower")]
    for row in shared_rows("standards/tables/ansi_b41_fits.csv"):
        for size in (Decimal(row["over_in"]) + Decimal("0.001"), row["upto_in"]):
            assert thous(size, row["fit"]) == [Decimal(row[name]) for name in columns]


@given(
    st.sampled_from(INCH_FITS), st.decimals("1", "3.9", places=3), st.sampled_from([Side.HOLE, Side.SHAFT])
)
def test_a_family_has_its_kind_and_millimetres_stay_inside_its_limits(name, size, side):
    joint = fit(size * INCH, name)
    assert joint.kind is {"RC": Kind.CLEARANCE, "LC": Kind.CLEARANCE, "LT": Kind.TRANSITION}.get(
        name[:2], Kind.INTERFERENCE
    )
    zone = getattr(joint, side)
    upper, lower = deviations_in("mm", zone)
    assert zone.lower_um <= 1000 * lower < 1000 * upper <= zone.upper_um
    assert stored_spec(str(joint.classes.only(side))) == joint.classes.only(side)


@pytest.mark.parametrize("typed", ["1.5 in RC4", '1.5" rc 4', "⌀1 1/2 in RC4", '1-1/2"RC4', "38.1 mm RC4"])
def test_spellings(typed):
    found = parse_designation(typed)
    assert (found.size_mm, str(found.classes)) == (Decimal("38.1"), "RC4")


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("4 in FN2", "not available"),
        ("20 in RC4", "not available"),
        ("0.5 in FN3", "only over 0.95 in"),
        ("1 in RC10", "1 to 9"),
        ("1 in H7/RC4", "whole fit"),
        ("1.5 RC4", "give the size's unit"),
    ],
)
def test_refusals(typed, reason):
    ran = fits("show", typed)
    assert ran.status and reason in ran.err


def test_each_side_has_the_grade_of_its_letter():
    grades = {name: parse_classes(name) for name in INCH_FITS}
    grades = {name: (both.hole.grade_number, both.shaft.grade_number) for name, both in grades.items()}
    assert (grades["RC4"], grades["LC9"], grades["FN5"]) == ((8, 7), (11, 10), (8, 7))


def test_the_two_systems_do_not_mix():
    hole, shaft = parse_classes("RC4 hole"), parse_classes("RC4 shaft")
    assert joined(hole, shaft) == parse_classes("RC4")
    for other in ("f7", "RC5 shaft"):
        with pytest.raises(FitsError, match="make no joint"):
            joined(hole, parse_classes(other))
        with pytest.raises(FitsError, match="make no joint"):
            fit(40, Classes(hole.hole, parse_classes(other).shaft))
    with pytest.raises(FitsError, match="grades 6 to 16"):
        gauge_for(fit("38.1", "RC4").hole)
    with pytest.raises(InputError):
        parse_designation("1/3 in RC4")


@pytest.mark.parametrize(
    ("spec", "settings", "unit", "text"),
    [
        ("RC4", ASME, "in", "⌀1.5 RC4"),
        ("RC4 hole", ASME, "in", "⌀{1.5016^1.5000}"),
        ("RC4 shaft", ASME, "in", "⌀{1.499^1.498}"),
        ("RC4 hole", Settings(style="asme", form="numbers"), "in", "⌀1.5 {+.0016^−.0000}"),
        ("RC4 shaft", Settings(), "mm", "⌀38,1{−0,026^−0,050}"),
    ],
)
def test_callouts(spec, settings, unit, text):
    assert readable(callout_text(Decimal("38.1"), parse_classes(spec), settings, unit=unit)) == text


def test_a_ten_thousandth_off_is_another_number():
    hole = fit("38.1", "RC4").hole
    assert is_printed_as(hole, (Decimal("0.0016"), Decimal(0)), "in")
    assert not is_printed_as(hole, (Decimal("0.0015"), Decimal(0)), "in")


def test_show_has_the_keys_of_any_fit():
    inch, metric = fits("show", "1.5 in RC4", "--json").json, fits("show", "40 H8/f7", "--json").json
    assert (inch.keys(), inch["hole"].keys()) == (metric.keys(), metric["hole"].keys())
    assert (inch["min_clearance_um"], inch["max_clearance_um"], inch["basis"]) == (25.4, 91.44, "hole")
    assert "clearance 1…3.6 thou" in fits("show", "1.5 in RC4").out


def test_an_inch_size_is_offered_them_first_in_the_asme_style():
    def offered(*arguments):
        return [item["fit"] for item in fits("suggest", *arguments, "--json").json]

    assert offered("1.5 in", "--use", "running", "--style", "asme")[:3] == ["RC4", "RC3", "H8/f7"]
    assert offered("1.5 in", "--use", "running") == [*offered("38.1", "--use", "running"), "RC4", "RC3"]
    assert offered("1.5 in", "--clearance", "1..3.6 thou", "--style", "asme")[0] == "RC4"
    assert offered("4 in", "--use", "press", "--style", "asme")[0] == "H7/s6"
    assert str(spec_at("press", INCH, ASME, "in")) == "FN2" != str(spec_at("press", INCH, ASME))
    assert str(inch_twin(INCH, parse_classes("H7/k6"))) == "LT3"


def test_a_refusal_at_either_end_of_the_table_names_the_size_in_inches():
    with pytest.raises(FitsError, match=r"only over 0\.95 in"):
        thous("0.95", "FN3")
    with pytest.raises(FitsError, match="RC4 at 20 in are not available"):
        thous("20", "RC4")


def test_a_shaft_that_starts_at_the_nominal_is_in_both_bases():
    assert fit(INCH, "LC2").basis == "both"


def test_only_an_inch_drawing_in_an_inch_based_style_takes_inch_fits():
    assert takes_inch_fits("in", ASME)
    assert not takes_inch_fits("mm", ASME) and not takes_inch_fits("in", Settings())


def test_clearances_are_counted_in_thousandths_of_the_fits_unit():
    assert (fine_unit(fit(INCH, "RC4").unit), fine_unit(fit(INCH, "H7/g6").unit)) == ("thou", "µm")
