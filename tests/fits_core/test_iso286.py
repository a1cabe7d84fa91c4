from decimal import Decimal

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from reference import shared_rows

from fits_core import FitsError, limits, standard_tolerance
from fits_core.classes import GRADES, LETTERS

sizes = st.decimals(min_value="0.01", max_value=3150, places=2)


def deviations(size, name, *options):
    try:
        zone = limits(size, name, *options)
    except FitsError:
        return None
    return zone.upper_um, zone.lower_um


def test_equals_every_reference_cell_at_both_ends_and_refuses_every_other():
    cells = {
        (row["class"], Decimal(row["over_mm"]), Decimal(row["upto_mm"])): (
            Decimal(row["upper_um"]),
            Decimal(row["lower_um"]),
        )
        for row in shared_rows("standards/iso286/limits.csv")
    }
    assert len(cells) == 31565
    intervals = {key[1:] for key in cells}
    names = [
        case(letters) + grade for letters in LETTERS for grade in GRADES for case in (str.lower, str.upper)
    ]
    assert len(names) == 2 * 28 * 20
    wrong = [
        (name, size)
        for name in names
        for over, top in intervals
        for size in (over + Decimal("0.001"), top)
        if deviations(size, name) != cells.get((name, over, top))
    ]
    assert wrong == []


@pytest.mark.parametrize(
    ("size", "name", "upper", "lower"),
    [
        (40, "H7", 25, 0),
        (40, "g6", -9, -25),
        (200, "R7", -60, -106),
        (450, "m6", 63, 23),
        (170, "n6", 52, 27),
        (280, "M6", -9, -41),
        (10, "P9", -15, -51),
        (25, "js6", 6.5, -6.5),
        (30.0000000004, "H7", 21, 0),
        (30.001, "H7", 25, 0),
    ],
)
def test_published_values(size, name, upper, lower):
    assert deviations(size, name) == (upper, lower)


@pytest.mark.parametrize(
    ("size", "name", "reason"),
    [
        (20, "t6", "t6 is defined only over 24 mm"),
        (60, "cd7", "cd7 is defined only up to 50 mm"),
        (1, "a11", "a11 is defined only over 1 up to 500 mm"),
        (40, "K2", "K2 is defined only up to 3 mm and over 500 mm"),
        (40, "j9", "j exists only in grades 5 to 8"),
        (40, "H77", "the grades are 01, 0 and 1 to 18"),
        (40, "W7", "no deviation 'W'"),
        (3151, "H7", "up to 3150 mm"),
        (0, "H7", "over 0"),
        (float("nan"), "H7", "not a usable number"),
    ],
)
def test_refusal_names_the_reason(size, name, reason):
    with pytest.raises(FitsError, match=reason):
        limits(size, name)


def test_gost_82_rounds_only_odd_js7_to_js11():
    assert deviations(35, "js7") == (12.5, -12.5)
    assert deviations(35, "js7", "gost-82") == (12, -12)
    assert deviations(25, "js6", "gost-82") == (6.5, -6.5)


@given(sizes, st.sampled_from(LETTERS), st.sampled_from(GRADES), st.booleans())
def test_every_zone_is_as_wide_as_its_grade(size, letters, grade, hole):
    found = deviations(size, (letters.upper() if hole else letters) + grade)
    assume(found)
    assert found[0] - found[1] == standard_tolerance(size, grade) > 0


def test_gost_82_rounds_js11_too():
    # IT11 at 5 mm is 75 µm.
    assert deviations(5, "JS11", "gost-82") == (37, -37)


def test_a_grade_that_does_not_exist_has_no_tolerance():
    with pytest.raises(FitsError, match="there is no grade IT19"):
        standard_tolerance(40, 19)
