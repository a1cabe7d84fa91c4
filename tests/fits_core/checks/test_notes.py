"""When the general note is needed, and when it is invalid or cannot be checked."""

from dataclasses import replace

import pytest
from drawings import Sketch
from sheets import drawn, hits, verdict

from fits_core.sheet.model import DimensionKind


def test_only_a_part_s_untoleranced_size_needs_the_note():
    sketch, rule = Sketch().shaft().frame(), "general-note-missing"
    sheet = drawn(sketch)
    assert verdict(rule, sheet) == "fails"
    for exempt in (
        drawn(sketch, is_basic=True),
        drawn(sketch, is_on_assembly=True),
        drawn(sketch, kind=DimensionKind.ORDINATE),
        replace(sheet, takes_note=False),
    ):
        assert verdict(rule, exempt) == "passes"


def test_an_assembly_s_sizes_are_not_held_against_the_note():
    # The class v has no value up to 3 mm.
    sheet = drawn(Sketch().shaft(size=2).frame().text("ISO 2768-v"))
    assert verdict("general-note-invalid", sheet) == "fails"
    assert verdict("general-note-invalid", replace(sheet, declared_assembly=True)) == "passes"


def test_an_inch_drawing_without_a_title_block_is_not_checked():
    assert verdict("general-note-missing", drawn(Sketch(units=1, height=0.12).shaft(size=1.5))) == "unchecked"


@pytest.mark.parametrize(
    ("notes", "expected"),
    [
        ([("ISO 2768", -100, -100)], "fails"),
        # In the title block the class may stand in the next cell.
        ([("ISO 2768", 100, -165)], "unchecked"),
        ([("ISO 2768", -100, -100), ("ISO 2768-m", 100, -60)], "passes"),
        ([("ISO 2768-x", 100, -165)], "fails"),
        ([("ISO 22081", -100, -100)], "unchecked"),
        ([("ISO 22081", -100, -100), ("ISO 2768-x", 100, -60)], "fails"),
        ([("ISO 2768-m", -100, -100)], "passes"),
    ],
)
def test_a_note_without_a_class_or_without_known_numbers(notes, expected):
    sketch = Sketch().shaft().frame()
    for note in notes:
        sketch.text(*note)
    assert verdict("general-note-invalid", drawn(sketch)) == expected


def test_cyrillic_letters_are_corrected_only_in_the_note_s_own_line():
    sketch = Sketch().shaft().frame()
    lines = ["1. Покрытие Н12.", "2. Общие допуски по ГОСТ 30893.1: Н14, h14, ±IT14/2."]
    sketch.space.add_mtext(r"\P".join(lines), {"insert": (100, -80), "char_height": 3.5})
    (hit,) = hits("lookalike-letters", drawn(sketch))
    assert hit.fix.new == lines[1].replace("Н14", "H14") and hit.message.startswith("Н in")
