"""Verdicts on measured sizes, and groups for selective assembly. Expected values are by hand."""

from decimal import Decimal as D

import pytest

from fits_core import InputError, Side, fit
from fits_core.calc.acceptance import judge, sorting_groups


@pytest.mark.parametrize(
    ("side", "too_small", "too_large"),
    [(Side.SHAFT, "scrap", "reworkable"), (Side.HOLE, "reworkable", "scrap")],
)
def test_both_limits_are_good_and_only_excess_material_can_be_reworked(side, too_small, too_large):
    verdicts = [judge(D(size), D(40), D("40.025"), side) for size in ("39.999", "40", "40.025", "40.026")]
    assert verdicts == [too_small, "good", "good", too_large]


def test_group_limits_are_rounded_to_a_hundredth_of_a_micrometre_and_leave_no_gap():
    holes = [group.hole for group in sorting_groups(fit(40, "H7/g6"), 3)]
    assert [(float(hole.lower_um), float(hole.upper_um)) for hole in holes] == [
        (0, 8.33),
        (8.33, 16.67),
        (16.67, 25),
    ]


def test_there_are_two_to_twenty_groups():
    joint = fit(40, "H7/g6")
    assert [len(sorting_groups(joint, count)) for count in (2, 20)] == [2, 20]
    for count in (1, 21):
        with pytest.raises(InputError, match="from 2 to 20"):
            sorting_groups(joint, count)
