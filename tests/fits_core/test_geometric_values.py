"""Expected values are from the tables of GOST 24643, GOST 3325 and ISO 286, and from bearing makers'."""

from decimal import Decimal as D

import pytest

from fits_core import FitsError, Side
from fits_core.gdt import values
from fits_core.gdt.characteristics import Characteristic, characteristic_named

RUNOUT, COAXIALITY = characteristic_named("runout"), characteristic_named("coaxiality")


@pytest.mark.parametrize(
    ("characteristic", "options", "value_um"),
    [
        (RUNOUT, {}, 20),
        (RUNOUT, {"axial": True}, 8),
        (COAXIALITY, {}, 20),
        (COAXIALITY, {"radial": True}, 10),
    ],
)
def test_runout_is_radial_and_coaxiality_a_diameter_unless_asked(characteristic, options, value_um):
    assert values.by_degree(characteristic, 40, 6, **options).value_um == value_um


@pytest.mark.parametrize(("level", "share", "value_um"), [("A", 60, 20), ("B", 40, 12), ("C", 25, 8)])
def test_a_level_of_flatness_is_its_share_of_the_size_tolerance_rounded_down(level, share, value_um):
    # IT8 at 40 mm is 39 µm.
    found = values.by_level(Characteristic.FLATNESS, 40, 8, level)
    assert (found.value_um, found.source) == (value_um, f"GOST 24643, level {level}: {share} % of IT8")


def test_a_level_of_roundness_names_its_degree():
    assert values.by_level(Characteristic.ROUNDNESS, 40, 7, "B").source.endswith("degree 5")


@pytest.mark.parametrize(("share", "value_um"), [("IT6", 16), ("IT6/2", 8), ("IT6/4", 4)])
def test_a_share_of_a_grade(share, value_um):
    found = values.by_grade(40, share)
    assert (found.value_um, found.source) == (value_um, f"{share} at 40 mm")


@pytest.mark.parametrize(("size", "value_um"), [("30", 5), ("30.5", 6), ("50", 6), ("50.5", 7.5)])
def test_a_housing_of_30_to_50_mm_takes_a_quarter_of_it7(size, value_um):
    assert values.bearing_seat_form(size, Side.HOLE).value_um == value_um


@pytest.mark.parametrize(
    ("size", "side", "bearing_class", "value_um"),
    [(35, Side.SHAFT, "6", 16), (500, Side.SHAFT, "0", 63), ("3.5", Side.HOLE, "0", 18)],
)
def test_the_runout_of_a_shoulder(size, side, bearing_class, value_um):
    assert values.shoulder_runout(size, side, bearing_class).value_um == value_um


@pytest.mark.parametrize(
    ("bearing_class", "grade", "seat", "shoulder"),
    [("0", 6, "IT5/2", "IT5"), ("0", 7, "IT6/2", "IT6"), ("6", 6, "IT3/2", "IT3"), ("4", 5, "IT2/2", "IT1")],
)
def test_what_bearing_makers_ask_of_a_seat_and_its_shoulder(bearing_class, grade, seat, shoulder):
    assert values.iso_seat_share(bearing_class, grade, is_shoulder=False) == seat
    assert values.iso_seat_share(bearing_class, grade, is_shoulder=True) == shoulder


@pytest.mark.parametrize(
    ("characteristic", "value_um", "expected"),
    [
        (Characteristic.CYLINDRICITY, "7.5", True),
        (Characteristic.CYLINDRICITY, "7", False),
        (Characteristic.FLATNESS, "7.5", False),
        (RUNOUT, "46", True),
        (RUNOUT, "7.5", False),
    ],
)
def test_a_value_off_the_series_is_known_if_gost_3325_gives_it_at_62_mm(characteristic, value_um, expected):
    assert values.is_bearing_value(characteristic, D(62), D(value_um)) is expected


@pytest.mark.parametrize(
    ("find", "arguments", "cause"),
    [
        (values.by_level, (Characteristic.FLATNESS, 40, 13, "A"), "IT4 to IT12"),
        (values.by_level, (Characteristic.FLATNESS, 40, 8, "D"), "no level"),
        (values.shoulder_runout, (501, Side.SHAFT), "not available"),
        (values.shoulder_runout, (3, Side.HOLE), "not available"),
        (values.bearing_seat_form, (35, Side.SHAFT, "3"), "no bearing class"),
        (values.seat_coaxiality, (20, Side.SHAFT, "plain"), "unknown bearing"),
        (values.round_to_series, (D("0.09"),), "as fine as 0.09"),
    ],
)
def test_what_the_tables_lack_is_refused(find, arguments, cause):
    with pytest.raises(FitsError, match=cause):
        find(*arguments)
