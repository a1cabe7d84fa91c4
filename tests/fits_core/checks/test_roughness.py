"""The limits and exemptions of the rules on roughness. At 40 mm IT6 is 16 µm, which allows Ra 0.8."""

from dataclasses import replace

import pytest
from drawings import Sketch
from sheets import drawn, hits, verdict

from fits_core.checks.model import AddMark

BARE_G6 = r"{\H0.5x;\S-0,009^ -0,025;}"


@pytest.mark.parametrize(
    ("text", "mark", "expected"),
    [
        ("%%c<>" + BARE_G6, "Ra 0,8", "passes"),
        ("%%c<>" + BARE_G6, "Ra 1,0", "fails"),
        # Bare deviations on a length may be of a distance between centres.
        ("<>" + BARE_G6, "Ra 1,0", "passes"),
        ("%%c<>h77" + BARE_G6, "Ra 1,0", "passes"),
        ("%%c<>g6*", "Ra 1,0", "passes"),
    ],
)
def test_which_tolerances_limit_roughness(text, mark, expected):
    assert verdict("roughness-too-coarse", drawn(Sketch().shaft(text).mark(mark))) == expected


@pytest.mark.parametrize("rule", ["roughness-too-coarse", "roughness-missing"])
def test_an_assembly_s_surfaces_need_no_roughness(rule):
    sketch = Sketch().shaft("%%c<>g6")
    sketch = sketch.mark("Ra 6,3") if rule == "roughness-too-coarse" else sketch
    assert verdict(rule, drawn(sketch)) == "fails"
    assert verdict(rule, drawn(sketch, is_on_assembly=True)) == "passes"
    assert verdict(rule, replace(drawn(sketch), declared_assembly=True)) == "passes"


def test_a_pitch_circle_has_no_surface_to_be_rough():
    sketch = Sketch().across(40, "%%c<>" + BARE_G6).frame().mark("Ra 6,3", 245, 103)
    for y in (20, -20):
        sketch.space.add_line((0, y), (50, y), {"linetype": "CENTER"})
    assert verdict("roughness-too-coarse", drawn(sketch)) == "passes"


def test_a_mark_serves_every_dimension_of_its_feature():
    sketch = Sketch().shaft("%%c<>").mark("Ra 0,8").shaft("%%c<>g6", y=200)
    assert verdict("roughness-missing", drawn(sketch, feature="journal")) == "passes"
    assert verdict("roughness-missing", drawn(sketch)) != "passes"


def test_a_symbol_without_a_value_is_not_checked():
    sheet = drawn(Sketch().shaft("%%c<>g6").mark("Ra 0,8"))
    sheet = replace(sheet, marks=tuple(replace(mark, roughness=None) for mark in sheet.marks))
    assert verdict("roughness-too-coarse", sheet) == "unchecked"


def test_an_object_that_may_be_a_symbol_leaves_the_surface_unchecked():
    sketch = Sketch().shaft("%%c<>g6").frame()
    assert verdict("roughness-missing", replace(drawn(sketch), unread=("A1",))) == "unchecked"
    sketch.mark("Ra 6,3", 245, 103)
    assert verdict("roughness-too-coarse", replace(drawn(sketch), unread=("A1",))) == "unchecked"


@pytest.mark.parametrize(("tail", "has_fix"), [("g6", True), (BARE_G6, False)])
def test_only_a_seat_with_a_class_gets_its_own_mark_under_a_coarse_corner_symbol(tail, has_fix):
    sketch = Sketch().shaft("%%c<>" + tail).frame().mark("Ra 6,3", 245, 103)
    (hit,) = hits("roughness-too-coarse", drawn(sketch))
    assert isinstance(hit.fix, AddMark) == has_fix and hit.message.endswith("0.8 µm; write Ra 0.8")


# GOST 2789 has 5, 6.3 and 8. From 6.3, these are 4.5, 6.0, 3.3 and 6.8 per cent away.
@pytest.mark.parametrize(("value", "has_fix"), [("6,6", True), ("6,7", False), ("6,1", True), ("5,9", False)])
def test_a_value_is_corrected_only_within_five_per_cent_of_the_series(value, has_fix):
    (hit,) = hits("roughness-value", drawn(Sketch().shaft().mark(f"Ra {value}")))
    assert bool(hit.fix) == has_fix and hit.message.endswith("the nearest is Ra 6.3")
