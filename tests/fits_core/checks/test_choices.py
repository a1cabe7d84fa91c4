"""The limits and exemptions of the rules on preferred fits and sizes, and on conflicting callouts."""

import pytest
from drawings import Sketch
from sheets import drawn, hits, sheet_with, size, verdict


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        # The outside diameters of the bearings 6301, 6204, 6205, 6206, 6008 and 6207.
        *((f"⌀{outside}H7", "passes") for outside in (37, 47, 52, 62, 68, 72)),
        ("⌀41H7", "fails"),
        ("⌀42H7", "passes"),
        ("⌀35H7", "passes"),
        ("41H7", "passes"),
        ("⌀40h14", "passes"),
        ("⌀40js14", "passes"),
        ("12P9", "passes"),
        ("12N9/h9", "passes"),
        ("12N9/d9", "fails"),
        ("12U8/h9", "fails"),
        ("⌀10F7/m6", "passes"),
        # GOST 25347 lists its fits for 1 to 500 mm.
        ("0,8zc7", "passes"),
        ("1zc7", "fails"),
        ("500zc7", "fails"),
        ("501e5", "passes"),
    ],
)
def test_what_gost_prefers(text, expected):
    assert verdict("non-preferred", sheet_with(size(text)), style="gost") == expected


def test_the_series_of_sizes_binds_neither_iso_nor_inches():
    assert verdict("non-preferred", sheet_with(size("⌀41H7")), style="iso") == "passes"
    assert verdict("non-preferred", sheet_with(size("⌀1.5H7", unit="in")), style="gost") == "passes"


@pytest.mark.parametrize(
    ("text", "nearest"),
    [
        # At 40 mm g7 is -9/-34 and g6 -9/-25; r7 is +59/+34 and r6 +50/+34; G8 is +48/+9 and G7 +34/+9.
        ("⌀40g7", "g6"),
        ("⌀40r7", "r6"),
        ("⌀40G8", "G7"),
        ("⌀40H7/g7", "H7/g6"),
        ("⌀41H7", "42"),
        ("⌀43H7", "42"),
    ],
)
def test_the_nearest_listed_choice_is_named(text, nearest):
    (hit,) = hits("non-preferred", sheet_with(size(text)), style="gost")
    assert hit.message.endswith(f"the nearest is {nearest}")


@pytest.mark.parametrize(
    ("first", "second", "feature", "expected"),
    [
        ("⌀40g6", "⌀40h6", "journal", "fails"),
        ("⌀40g6", "⌀40h6", "another", "passes"),
        ("⌀40g6", "⌀40h6", None, "passes"),
        ("⌀40g6", "⌀40", "journal", "passes"),
        ("⌀40g6", "⌀40h6*", "journal", "passes"),
        ("⌀40g6", "⌀40{-0,009^-0,025}", "journal", "passes"),
        ("⌀40g6", "⌀40{-0,009^-0,034}", "journal", "fails"),
        ("⌀40H7/g6", "⌀40H7", "journal", "passes"),
        ("⌀40H7/g6", "⌀40H8", "journal", "fails"),
    ],
)
def test_two_tolerances_conflict_only_on_one_feature_of_a_model(first, second, feature, expected):
    sheet = sheet_with(size(first, feature="journal"), size(second, "2", feature=feature))
    assert verdict("conflicting-callouts", sheet) == expected


@pytest.mark.parametrize(
    "sketch",
    [
        *(
            lambda x=x, y=y: Sketch().shaft("%%c<>g6").shaft("%%c<>h6", x=x, y=y)
            for x, y in ((150, 0), (-150, 0), (0, 100), (0, -100))
        ),
        lambda: Sketch().joint("%%c<>H7").across(40, "%%c<>g6", x=50, offset=9),
        lambda: Sketch().shaft("%%c<>g6").across(40, "%%c<>h6", y=200),
    ],
)
def test_equal_sizes_of_different_surfaces_do_not_conflict(sketch):
    assert verdict("conflicting-callouts", drawn(sketch())) == "passes"


@pytest.mark.parametrize(("x", "expected"), [(0, "fails"), (100, "passes")])
def test_two_diameters_conflict_only_on_one_circle(x, expected):
    sketch = Sketch()
    for centre in {0, x}:
        sketch.space.add_circle((centre, 0), 20)
    for centre, angle, text in ((0, 30, "%%c<>g6"), (x, 120, "%%c<>h6")):
        sketch.space.add_diameter_dim((centre, 0), radius=20, angle=angle, text=text, dimstyle="S").render()
    assert verdict("conflicting-callouts", drawn(sketch)) == expected
