"""Expected values are from the tables of GOST 1139 and GOST 6033, or by hand."""

from dataclasses import replace
from decimal import Decimal as D

import pytest

from fits_core import FitsError
from fits_core.joints.families import parse_designated, parse_joint
from fits_core.joints.splines import build_spline
from fits_core.specs import joined


@pytest.mark.parametrize(
    ("text", "unlisted"),
    [
        ("D-8x36x40H7/f7x7F8/f7", []),
        ("D-8x36x40f7x7f7", []),
        ("D-8x36x40H7/k6x7F8/f7", ["H7/k6"]),
        # D9/k7 is listed for the width only with the other two centrings.
        ("D-8x36x40H7/f7x7D9/k7", ["D9/k7"]),
    ],
)
def test_a_fit_that_is_not_listed_for_its_centring_gets_a_note(text, unlisted):
    assert [note.arguments[0] for note in parse_joint(text).notes] == unlisted


def test_a_hubs_size_without_a_class_gets_only_the_hubs_default():
    outer = parse_joint("d-8x36H7x40x7D9").elements[1]
    assert (str(outer.hole.tolerance_class), outer.shaft) == ("H12", None)


@pytest.mark.parametrize(("centring", "least"), [("D", 34.5), ("b", 34.5), ("d", None)])
def test_the_shaft_may_be_undercut_unless_it_centres_on_its_inner_diameter(centring, least):
    assert build_spline(36, "light", centring).joint().facts.get("shaft_inner_min_mm") == least


@pytest.mark.parametrize(
    ("text", "suited", "unsuited"),
    [("D-8x36x40f7x7f7", ("36", "40"), ("7", "38")), ("50x2x9g", ("44", "50"), ("43.9", "50.1"))],
)
def test_a_spline_suits_only_the_diameters_of_its_teeth(text, suited, unsuited):
    spline = parse_designated(text)
    assert [spline.suits(D(size)) for size in (*suited, *unsuited)] == [True, True, False, False]


@pytest.mark.parametrize(
    ("hub", "shaft", "both"),
    [
        ("50xH7x2x9H", "50xg6x2x9h", "50×H7/g6×2×9H/9h ГОСТ 6033-80"),
        ("D-8x36x40H7x7F8", "D-8x36x40f7x7f7", "D-8×36×40H7/f7×7F8/f7"),
    ],
)
def test_a_hub_and_a_shaft_join_into_one_designation(hub, shaft, both):
    assert str(joined(parse_designated(hub), parse_designated(shaft))) == both


def test_only_outer_centring_has_limits_and_inner_centring_says_so():
    outer, inner = parse_joint("50xH7/g6x2"), parse_joint("i50x2xH7/g6")
    assert [(item.fit.min_clearance_um, item.fit.max_clearance_um) for item in outer.elements] == [(9, 50)]
    assert (inner.elements, len(inner.notes), len(outer.notes)) == ((), 2, 1)


def test_the_circular_pitch_is_pi_modules():
    assert parse_joint("50x2x9H/9g").facts["circular_pitch_mm"] == 6.283


@pytest.mark.parametrize("sizes", ["4×0.5", "500×10", "12×2"])
def test_involute_splines_are_4_to_500_mm_and_at_least_six_modules(sizes):
    assert parse_joint(f"{sizes}×9H/9g").designation.startswith(sizes)


def test_the_pitch_circle_lies_within_three_modules_below_the_nominal():
    def pitch_diameter(teeth):
        return replace(parse_designated("50x2x9H/9g"), teeth=teeth).joint().facts["pitch_diameter_mm"]

    assert (pitch_diameter(22), pitch_diameter(25)) == (44, 50)
    for teeth in (21, 26):
        with pytest.raises(FitsError, match="do not make a spline"):
            pitch_diameter(teeth)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("D-8x36x40x7F8/f7", "lacks a class on D"),
        ("D-8x36x40H7/f7x7", "lacks a class on b"),
        ("3.5x0.5x9H/9g", "no spline of 3.5 mm"),
        ("501x10x9H/9g", "no spline of 501 mm"),
        ("11x2x9H/9g", "no spline of 11 mm"),
        ("50x2x9g/9H", "no flank fit"),
    ],
)
def test_a_designation_that_the_standards_lack_is_refused(text, cause):
    with pytest.raises(FitsError, match=cause):
        parse_joint(text)


def test_an_inner_diameter_that_the_series_lacks_is_refused():
    with pytest.raises(FitsError, match="no inner diameter 37"):
        build_spline(37)
