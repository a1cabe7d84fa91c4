"""Expected values are by hand, mostly for the published chain 1 (+0.4/0) = 47 − 21 − 25 (0/−0.12)."""

from decimal import Decimal as D

import pytest

from fits_core import FitsError, InputError, Side
from fits_core.calc.chains import Closing, Link, allot, close, shares, ways_along

BEARING = Link("C", D(25), -1, (D(0), D("-0.12")))
LINKS = [Link("A", D(47)), Link("B", D(21), -1, side=Side.SHAFT), BEARING]


def closing(nominal, upper, lower="0"):
    return Closing(D(nominal), D(upper), D(lower))


def deviations(links):
    return [tuple(map(float, link.deviations)) for link in links]


@pytest.mark.parametrize(
    ("method", "upper", "expected"),
    [
        # IT11 of 47 and 21 mm is 160 + 130 µm, and IT10 is 100 + 84 µm.
        ("max-min", "0.4", [(0.196, 0), (0, -0.084)]),
        ("max-min", "0.41", [(0.16, 0), (0, -0.13)]),
        # IT12 gives B 210 µm, which leaves A √(400² − 120² − 210²) = 318.6 µm.
        ("probabilistic", "0.4", [(0.194, -0.124), (0, -0.21)]),
    ],
)
def test_links_get_the_coarsest_grade_that_fits_and_the_longest_takes_the_rest(method, upper, expected):
    result = allot(LINKS, closing(1, upper), method, "grade")
    assert deviations(result)[:2] == expected
    assert [link.is_adjusting for link in result] == [True, False, False]


def test_a_hole_gets_plus_a_shaft_minus_any_other_size_both_and_the_chosen_link_adjusts():
    links = [
        Link("bore", D(30), side=Side.HOLE),
        Link("collar", D(10), -1, side=Side.SHAFT),
        Link("step", D(15), -1),
        Link("shim", D(4), -1, is_adjusting=True),
    ]
    result = allot(links, closing(1, "0.4"), "max-min")
    assert deviations(result) == [(0.1, 0), (0, -0.1), (0.05, -0.05), (-0.05, -0.15)]


def test_a_link_without_a_tolerance_is_not_taken_as_exact():
    with pytest.raises(FitsError, match="A has no tolerance"):
        close(LINKS, "max-min")


def test_exact_links_have_no_share():
    assert shares([Link("A", D(5), 1, (D(0), D(0)))], "max-min") == [0]


@pytest.mark.parametrize("links", [[BEARING], [Link(name, D(5), is_adjusting=True) for name in "AB"]])
def test_allotting_needs_a_free_link_and_at_most_one_adjusting(links):
    with pytest.raises(InputError, match="leave at least one"):
        allot(links, closing(10, "0.4"), "max-min")


def test_each_free_link_needs_at_least_a_micrometre():
    assert allot(LINKS, closing(1, "0.122"), "max-min")[1].tolerance == D("0.001")
    # √((121² − 120²)/2) = 10.98 µm.
    assert allot(LINKS, closing(1, "0.121"), "probabilistic")[1].tolerance == D("0.01")
    with pytest.raises(FitsError, match="use up"):
        allot(LINKS, closing(1, "0.121"), "max-min")


@pytest.mark.parametrize(
    ("half", "reached", "refused"),
    [("0.02", "1.9", "2.1"), ("0.02", "0.1", "-0.1"), ("0.2", "4.9", "5.2")],
)
def test_the_adjusting_link_shifts_by_a_millimetre_or_ten_tolerances_at_most(half, reached, refused):
    links = [Link("A", D(47)), Link("B", D(46), -1)]
    wanted = closing(reached, half, f"-{half}")
    assert close(allot(links, wanted, "max-min"), "max-min").lies_within(wanted)
    with pytest.raises(FitsError, match=f"add up to 1 mm, not to {refused} mm"):
        allot(links, closing(refused, half, f"-{half}"), "max-min")


@pytest.mark.parametrize(
    ("spans", "ways"),
    [
        ([(0, 47), (26, 47), (26, 1)], [1, -1, -1]),
        ([(-9, 16), (37, -10), (16, 37)], [-1, 1, -1]),
        ([(10, 20), (20.04, 35)], [1, 1]),
        ([(10, 20), (20.06, 35)], None),
        ([(0, 10), (10, 30), (0, 30)], None),
        ([(0, 10), (10, 20), (10, 20), (10, 30)], None),
    ],
    ids=["gap", "any order", "nearly joined", "apart", "closed", "branched"],
)
def test_directions_follow_from_where_the_links_lie(spans, ways):
    assert ways_along(spans) == ways
