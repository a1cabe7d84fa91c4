"""The sides of threads, and the widths of keyways by GOST 23360."""

import pytest
from drawings import Sketch
from sheets import drawn, sheet_with, size, verdict

from fits_core.classes import Side


@pytest.mark.parametrize(
    ("text", "side", "is_assembly", "expected"),
    [
        ("M20-6g", Side.HOLE, False, "fails"),
        ("M20-6H", Side.HOLE, False, "passes"),
        ("M20-6g", Side.SHAFT, False, "passes"),
        ("M20-6g", None, False, "unchecked"),
        ("M20", None, False, "passes"),
        ("M20-6g", Side.HOLE, True, "passes"),
    ],
)
def test_a_thread_s_class_is_of_its_side(text, side, is_assembly, expected):
    sheet = sheet_with(size(text, model_side=side), declared_assembly=is_assembly)
    assert verdict("thread-side", sheet) == expected


def section(shaft, width, scale=1, x=100, y=60, shift=0):
    """Returns a shaft's section with a keyway that opens to the right, `shift` off its middle."""
    sketch, radius, half = Sketch(), scale * shaft / 2, scale * width / 2
    sketch.space.add_circle((x, y), radius)
    floor = x + 0.6 * radius
    for level in (shift + half, shift - half):
        sketch.space.add_line((floor, y + level), (x + (radius**2 - level**2) ** 0.5, y + level))
    sketch.space.add_line((floor, y + shift - half), (floor, y + shift + half))
    return sketch.across(2 * half, "<>N9", x=floor + 1, y=y + shift, offset=9, dimlfac=1 / scale)


@pytest.mark.parametrize("scale", [1, 2])
@pytest.mark.parametrize(
    ("shaft", "width", "expected"),
    # Over 30 to 38 mm the key is 10 wide, and over 38 to 44 mm it is 12.
    [(38, 10, "passes"), (38, 12, "fails"), (38.5, 12, "passes"), (38.5, 10, "fails")],
)
def test_a_keyway_in_a_section_is_held_against_its_circle(shaft, width, expected, scale):
    assert verdict("keyway-section", drawn(section(shaft, width, scale))) == expected


@pytest.mark.parametrize("shift", [-4, 4])
def test_a_slot_off_the_middle_of_a_circle_is_not_its_keyway(shift):
    assert verdict("keyway-section", drawn(section(40, 8, shift=shift))) == "unchecked"


@pytest.mark.parametrize(
    ("x", "y", "sign", "expected"),
    [
        (20, 100, "%%c", "fails"),
        (20, 100, "", "unchecked"),
        (20, 110, "%%c", "unchecked"),
        (20, 90, "%%c", "unchecked"),
        (120, 100, "%%c", "unchecked"),
    ],
)
def test_a_keyway_seen_from_above_belongs_to_the_step_that_it_is_centred_on(x, y, sign, expected):
    sketch = Sketch().shaft(sign + "<>k6", y=100).box(x, y - 4, x + 30, y + 4)
    assert verdict("keyway-section", drawn(sketch.across(8, "<>N9", x=x + 30, y=y, offset=2))) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [("12N9", "unchecked"), ("12H9", "passes"), ("12H7", "passes"), ("⌀12N9", "passes")],
)
def test_only_a_keyway_s_class_on_a_width_asks_for_a_shaft(text, expected):
    assert verdict("keyway-section", sheet_with(size(text))) == expected


def test_a_shaft_below_the_table_of_keys_is_not_checked():
    """GOST 23360 starts at 6 mm."""
    assert verdict("keyway-section", drawn(section(5, 2, scale=10))) == "unchecked"


def test_a_slot_inside_a_circle_is_not_cut_in_its_rim():
    sketch = Sketch().box(2, -4, 19, 4).across(8, "<>N9", x=19, offset=9)
    sketch.space.add_circle((0, 0), 22)
    assert verdict("keyway-section", drawn(sketch)) == "unchecked"


def test_a_slot_seen_inside_a_bore_is_not_a_shaft_s_keyway():
    sketch = Sketch().bush("%%c<>H7").box(10, -4, 40, 4).across(8, "<>N9", x=40, offset=6)
    assert verdict("keyway-section", drawn(sketch)) == "unchecked"
