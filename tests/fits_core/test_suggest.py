import pytest
from hypothesis import given
from hypothesis import strategies as st

from fits_core import InputError, Settings, parse_classes, suggest_by_clearance, suggest_by_use
from fits_core.suggest import use_of, uses


@pytest.mark.parametrize(
    ("use", "hole_basis", "shaft_basis"),
    [
        ("sliding", "H7/g6", "G7/h6"),
        ("running", "H7/f7", "F8/h6"),
        ("Loose running", "H9/d9", "D9/h9"),
        ("locating", "H7/h6", "H7/h6"),
        ("tap", "H7/k6", "K7/h6"),
        ("напряжённая", "H7/k6", "K7/h6"),
        ("press", "H7/s6", "S7/h6"),
        ("heavy_press", "H7/u7", "U8/h7"),
    ],
)
def test_first_choice_for_a_use(use, hole_basis, shaft_basis):
    assert str(suggest_by_use(40, use)[0].fit) == hole_basis
    assert str(suggest_by_use(40, use, "shaft")[0].fit) == shaft_basis


def test_preferred_fits_of_the_style_come_first():
    assert str(suggest_by_use(40, "running", settings=Settings(style="iso"))[0].fit) == "H8/f7"


def test_a_fit_that_changes_kind_at_small_sizes_is_not_offered():
    assert [str(item.fit) for item in suggest_by_use(2, "light press")] == ["H6/p5"]


def test_preferred_before_coarser():
    found = suggest_by_clearance(40, 0, 70)
    assert [str(item.fit) for item in found[:3]] == ["H8/h7", "H7/g6", "H7/h6"]


def test_an_impossible_need_gives_the_nearest_and_says_so():
    found = suggest_by_clearance(40, 10, 12)
    assert found
    assert all(not item.meets_need and "misses the range" in item.reason for item in found)


def test_bad_requests():
    with pytest.raises(InputError, match="choose from loose-running"):
        suggest_by_use(40, "wobbly")
    with pytest.raises(InputError, match="backwards"):
        suggest_by_clearance(40, 50, 9)


@given(st.integers(1, 3150), st.sampled_from(uses()), st.sampled_from(["hole", "shaft"]))
def test_every_use_has_an_answer_of_its_kind_at_every_size(size, use, basis):
    found = suggest_by_use(size, use.name, basis)
    assert found
    assert all(item.meets_need == (item.fit.kind is use.kind) for item in found)
    assert all(item.fit.basis in (basis, "both") for item in found)


@given(st.integers(1, 500), st.integers(-200, 200), st.integers(0, 300), st.sampled_from(["hole", "shaft"]))
def test_meets_need_means_inside_the_range(size, least, width, basis):
    for item in suggest_by_clearance(size, least, least + width, basis):
        inside = least <= item.fit.min_clearance_um and item.fit.max_clearance_um <= least + width
        assert item.meets_need == inside


@pytest.mark.parametrize(
    ("use", "basis", "names"),
    [("running", "hole", "H8/f7 H8/f8 H7/f7"), ("loose-running", "shaft", "D10/h9 D9/h9 D11/h11")],
)
def test_preferred_fits_come_before_recommended_and_unlisted_ones(use, basis, names):
    assert [str(item.fit) for item in suggest_by_use(40, use, basis, Settings(style="iso"))] == names.split()


@pytest.mark.parametrize(
    ("least", "most", "basis", "name"),
    [
        (9, 23, "hole", "H4/g4"),
        (9, 73, "hole", "H8/g7"),
        (120, 620, "hole", "H12/c12"),
        # These two are listed, though their grades are no usual pair.
        (80, 181, "hole", "H8/d9"),
        (170, 392, "shaft", "B11/h9"),
    ],
)
def test_the_clearances_of_a_fit_at_40_mm_lead_back_to_it(least, most, basis, name):
    found = suggest_by_clearance(40, least, most, basis)
    assert str(found[0].fit) == name
    assert all(item.fit.basis in (basis, "both") for item in found)


def test_no_grade_coarser_than_12_is_offered():
    # H13/h12 would fill this range exactly.
    assert all(item.fit.hole.tolerance_class.grade_number <= 12 for item in suggest_by_clearance(40, 0, 640))


def test_of_equally_wide_fits_the_one_in_the_middle_of_the_range_is_first():
    # H7/js6, H7/h6 and H7/g6 have mean clearances of 12.5, 20.5 and 29.5 µm.
    assert str(suggest_by_clearance(40, -10, 52)[0].fit) == "H7/h6"


def test_the_reason_gives_the_share_of_the_range_or_the_miss():
    reason = "uses 82% of the wanted range; clearance 9…50 µm; preferred in GOST 25347"
    assert suggest_by_clearance(40, 5, 55)[0].reason == reason
    # The finest fits are 14 µm wide.
    assert suggest_by_clearance(40, 10, 12)[0].reason.startswith("misses the range by 12 µm")


def test_a_fit_that_leaves_nothing_of_a_tiny_shaft_is_not_offered():
    assert all(item.fit.shaft.min_mm > 0 for item in suggest_by_clearance("0.1", 0, 200))


def test_inch_fits_are_offered_only_for_inches_in_the_hole_basis():
    # These are the clearances of RC4 at 1.5 in.
    for basis, unit in (("hole", "mm"), ("shaft", "in")):
        found = suggest_by_clearance("38.1", "25.4", "91.44", basis, Settings(style="asme"), unit=unit)
        assert not any(item.fit.classes.inch_fit for item in found)


def test_an_unknown_basis_is_refused():
    with pytest.raises(InputError, match="hole or shaft"):
        suggest_by_use(40, "sliding", "both")


@pytest.mark.parametrize(
    ("name", "use"), [("H7/g6", "sliding"), ("S7/h6", "press"), ("RC4", "running"), ("F8/m6", None)]
)
def test_the_use_of_a_fit(name, use):
    assert use_of(parse_classes(name)) == use
