"""Expected values are from the tables of GOST 16093 and ISO 965-1."""

from decimal import Decimal as D

import pytest

from fits_core import FitsError
from fits_core.joints.threads import Thread, parse_thread


def test_the_roots_have_one_limit_each_at_the_fundamental_deviation():
    # At a pitch of 1.5 mm G is +32 µm and g is −32 µm. The minor diameter of M10 is 8.376 mm.
    facts = parse_thread("M10-6G/6g").joint().facts
    assert (facts["nut_major_min_mm"], facts["bolt_minor_max_mm"]) == (10.032, 8.344)


@pytest.mark.parametrize(("text", "tolerance"), [("M45x2-6g", 170), ("M48x2-6g", 180)])
def test_a_diameter_on_a_boundary_takes_the_row_below(text, tolerance):
    assert parse_thread(text).joint().elements[1].shaft.tolerance_um == tolerance


@pytest.mark.parametrize(
    ("text", "size", "suits"),
    [
        ("M10-6H", "8.5", True),
        # The minor diameter is 8.376 mm, and a drill may be 0.15 mm below it.
        ("M10-6H", "8.23", True),
        ("M10-6H", "8.22", False),
        ("M10-6H", "10.1", False),
        ("M10-6g", "10", True),
        ("M10-6g", "8.5", False),
    ],
)
def test_only_a_tapped_hole_may_be_modelled_at_its_drills_size(text, size, suits):
    assert parse_thread(text).suits(D(size)) is suits


@pytest.mark.parametrize("name", ["4H", "8H", "9H8H", "3h4h", "10g8g"])
def test_the_finest_and_coarsest_grades_exist(name):
    parse_thread(f"M20-{name}").check()


@pytest.mark.parametrize("name", ["3H4H", "4H3H", "9H", "10H8H", "2h4h", "11g8g", "5g", "6g6h", "6k", "6K"])
def test_a_class_that_the_standard_lacks_is_refused(name):
    with pytest.raises(FitsError, match="not a thread class"):
        parse_thread(f"M20-{name}").check()


def test_a_diameter_that_the_standard_lacks_is_refused():
    with pytest.raises(FitsError, match="no standard thread M13"):
        parse_thread("M13-6g").check()


@pytest.mark.parametrize(
    ("typed", "written", "is_coarse", "is_left"),
    [
        ("M12x1.75-6g", "M12-6g", True, False),
        ("M12x1.5LH-6g", "M12×1.5-6g-LH", False, True),
        ("M12-6g-L-LH", "M12-6g-L-LH", True, True),
    ],
)
def test_a_designation_keeps_its_hand_length_and_fine_pitch(typed, written, is_coarse, is_left):
    joint = parse_thread(typed).joint()
    assert joint.designation == written
    assert (joint.facts["is_coarse"], joint.facts["is_left_hand"]) == (is_coarse, is_left)


def test_a_thread_is_right_handed_unless_it_says_otherwise():
    assert str(Thread(D(12), bolt="6g")) == "M12-6g"
