"""Expected values are by hand from Z, Y, α and H of GOST 24853."""

import pytest

from fits_core import limits
from fits_core.calc.gauges import gauge_for


@pytest.mark.parametrize(
    ("size", "name", "go", "no_go", "worn"),
    [
        # Z = 3.5, Y = 3, H = 4 on +25/0.
        (40, "H7", (5.5, 1.5), (27, 23), -3),
        # Z = 2.5, Y = 2, H = 2.5 on +16/0: the sizes 3.75 and 17.25 are rounded into the part's zone.
        (40, "H6", (4, 1.5), (17, 14.5), -2),
        # Z = 7, Y = 6, α = 3, H = 10 on +46/0 and on 0/−46.
        (200, "H7", (12, 2), None, -3),
        (200, "h7", (-2, -12), (-38, -48), 3),
    ],
)
def test_the_zones_and_the_wear_limit(size, name, go, no_go, worn):
    gauge = gauge_for(limits(size, name))
    assert (gauge.go, gauge.no_go, gauge.worn_um) == (go, no_go, worn)


def test_from_it9_a_gauge_may_not_wear_beyond_the_parts_limit():
    assert [gauge_for(limits(40, name)).worn_um for name in ("H9", "d9")] == [0, -80]


@pytest.mark.parametrize(("name", "text"), [("H7", "40.0055 −0.004"), ("m6", "40.0195 +0.004")])
def test_a_plug_is_drawn_at_its_largest_size_and_a_snap_at_its_smallest(name, text):
    gauge = gauge_for(limits(40, name))
    assert gauge.drawing_text(gauge.go) == text
    assert (gauge.drawing_size(gauge.go)[1] < 0) == (name == "H7")
