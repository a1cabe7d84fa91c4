"""Deviations on a drawing in another unit than their standard's. Expected values are by hand."""

from decimal import Decimal as D

import pytest

from fits_core import limits
from fits_core.callouts.formatter import deviations_in, is_printed_as


@pytest.mark.parametrize(
    ("size", "name", "unit", "upper", "lower"),
    [
        # 10 µm is 0.000394 in, of which four decimals keep 76 %.
        (3, "h7", "in", "0", "-0.0003"),
        # −5…−9 µm is −0.000197…−0.000354 in, of which four decimals would keep only 63 %.
        (10, "g4", "in", "-0.0002", "-0.00035"),
        # −25.4…−50.8 µm, to whole micrometres in any metric unit.
        ("38.1", "RC4 shaft", "cm", "-0.0026", "-0.005"),
    ],
)
def test_rounding_inwards_keeps_seven_tenths_of_the_zone(size, name, unit, upper, lower):
    assert deviations_in(unit, limits(size, name)) == (D(upper), D(lower))


@pytest.mark.parametrize(
    ("name", "unit", "upper", "lower", "expected"),
    [
        # 38.1 g6 is −9…−25 µm, or −0.000354…−0.000984 in.
        ("g6", "in", "-0.0003", "-0.0010", True),
        ("g6", "in", "-0.0005", "-0.0010", False),
        ("g6", "in", "-0.0004", "-0.0011", False),
        ("g6", "mm", "-0.009", "-0.0245", False),
        ("RC4 shaft", "mm", "-0.025", "-0.051", True),
        ("RC4 shaft", "mm", "-0.024", "-0.051", False),
    ],
)
def test_only_a_converted_value_may_be_rounded_either_way(name, unit, upper, lower, expected):
    assert is_printed_as(limits("38.1", name), (D(upper), D(lower)), unit) is expected
