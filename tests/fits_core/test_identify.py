"""Classes from their deviations, equivalent fits, and the normal sizes of GOST 6636."""

from decimal import Decimal as D

import pytest

from fits_core import FitsError, Side, fit
from fits_core.calc.identify import nearest_classes, normal_sizes_around, other_basis


@pytest.mark.parametrize(("shift", "is_near"), [("3.75", True), ("4", False)])
def test_deviations_are_near_a_class_within_three_tenths_of_its_tolerance(shift, is_near):
    # 40H7 is +25/0, so both deviations together may be off by 7.5 µm.
    (found,) = nearest_classes(40, 25 + D(shift), shift, Side.HOLE)
    assert (str(found.zone.tolerance_class), found.is_near) == ("H7", is_near)


@pytest.mark.parametrize(("name", "cause"), [("F8/g6", "neither basis"), ("RC4", "hole basis only")])
def test_a_fit_without_an_equivalent_is_refused(name, cause):
    with pytest.raises(FitsError, match=cause):
        other_basis(fit(40, name))


@pytest.mark.parametrize(
    ("size", "series", "expected"),
    [
        ("0.1", "Ra40", [0.1]),
        ("40", "Ra40", [40]),
        ("1000", "Ra40", [1000]),
        ("40.5", "Ra40", [40, 42]),
        ("41", "Ra40", [42, 40]),
        ("42", "Ra20", [40, 45]),
        ("42", "Ra10", [40, 50]),
        ("42", "Ra5", [40, 63]),
    ],
)
def test_the_nearer_normal_size_comes_first_and_the_larger_on_a_tie(size, series, expected):
    assert list(map(float, normal_sizes_around(size, series))) == expected


@pytest.mark.parametrize("size", ["0.099", "1001"])
def test_a_size_beyond_the_table_is_refused(size):
    with pytest.raises(FitsError, match="to 1000 mm"):
        normal_sizes_around(size)
