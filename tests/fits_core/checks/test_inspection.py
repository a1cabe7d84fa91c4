"""The limits on an inspection sheet, by ISO 286-2 and ISO 2768-1, and the sizes that get none."""

from dataclasses import replace
from decimal import Decimal

import pytest
from sheets import sheet_with, size

from fits_core.checks.inspection import inspection_item, inspection_items
from fits_core.classes import Side
from fits_core.gdt.characteristics import Characteristic
from fits_core.gdt.model import (
    Geometric,
    Tolerance,
    ToleranceFrame,
)
from fits_core.settings import Settings
from fits_core.sheet.geometry import Box

MEDIUM = Settings(general_note="iso2768", general_class="m")
BY_SIDE = Settings(general_note="variant1", general_class="m")


def limits_of(text, general=MEDIUM, **facts):
    item = size(text, **facts)
    found = inspection_item(sheet_with(item), item, general, Settings()).limits_mm
    return found and tuple(map(float, found))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("⌀40g6", (39.975, 39.991)),
        ("⌀40{+0,2^-0,1}", (39.9, 40.2)),
        ("40", (39.7, 40.3)),
        ("R10", (9.8, 10.2)),
        ("4×45°", (3.5, 4.5)),
    ],
)
def test_a_size_s_limits(text, expected):
    assert limits_of(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "⌀40h77",
        "⌀40±",
        "⌀40H7/g6",
        "M20-6g",
        "see list",
        "⌀40g6({-0,007^-0,020})",
        "⌀40{-0,1^+0,1}",
        "⌀40{+0,1^+0,1}",
    ],
)
def test_a_faulty_or_compound_callout_gets_no_limits(text):
    assert limits_of(text) is None


def test_a_size_gets_no_limits_without_a_note_or_without_its_geometry():
    assert limits_of("40", general=None) is None
    assert limits_of("⌀40g6", trouble="its edges are gone") is None


def test_a_diameter_needs_its_side_only_where_the_note_is_one_sided():
    """IT14 is 620 µm at 40 mm."""
    assert limits_of("⌀40", BY_SIDE) is None
    assert limits_of("⌀40", BY_SIDE, model_side=Side.HOLE) == (40, 40.62)
    assert limits_of("40", BY_SIDE) == (39.69, 40.31)
    assert limits_of("⌀40") == (39.7, 40.3)


def test_sizes_are_listed_row_by_row_from_the_top_without_basic_and_reference_sizes():
    places = {"below": 0j, "right": 50 + 101j, "left": 100j}
    sizes = [replace(size("40", name), label=Box(place, 1, 10, 3.5)) for name, place in places.items()]
    items = inspection_items(sheet_with(*sizes, size("40", is_basic=True), size("40*")), Settings())
    assert [item.id for item in items] == ["left", "right", "below"]


@pytest.mark.parametrize(
    ("modifier", "facts", "expected"),
    [
        ("", {}, (0, Decimal("0.002"))),
        ("", {"unit": "in"}, (0, Decimal("0.0508"))),
        ("Ⓜ", {}, None),
        ("Ⓛ", {}, None),
        ("", {"trouble": "its surface is gone"}, None),
        ("", {"tolerance": None}, None),
    ],
)
def test_a_frame_s_limits(modifier, facts, expected):
    row = Tolerance(Characteristic.POSITION, Decimal("0.002"), modifier=modifier)
    frame = replace(ToleranceFrame("F", row, Box(0j, 1, 20, 7)), **facts)
    (item,) = inspection_items(sheet_with(geometric=Geometric((frame,))), Settings())
    assert item.limits_mm == expected
