"""A block reference with rows and columns (MINSERT) counts, and is read, once for each of its copies."""

import pytest
from drawings import Sketch, fits

from dxf_tools.entities.blocks import check_expansion
from dxf_tools.io.load import open_dxf
from dxf_tools.read.drawing import read_drawing
from fits_core.errors import InputError


def array(space, name, rows, columns, spacing=(20, 30), **attributes):
    """`spacing` is that of the rows, then of the columns."""
    space.add_blockref(name, (100, 200), attributes).grid((rows, columns), spacing)


def with_pin(lines=1):
    sketch = Sketch()
    block = sketch.doc.blocks.new("PIN")
    for number in range(lines):
        block.add_line((0, number), (5, number))
    return sketch


@pytest.mark.parametrize(
    ("rows", "columns", "attributes", "starts"),
    [
        (2, 3, {}, [(100, 200), (100, 220), (130, 200), (130, 220), (160, 200), (160, 220)]),
        (3, 1, {}, [(100, 200), (100, 220), (100, 240)]),
        (1, 2, {}, [(100, 200), (130, 200)]),
        # The array turns with the block, but is not scaled with it.
        (2, 2, {"rotation": 90}, [(80, 200), (80, 230), (100, 200), (100, 230)]),
        (2, 2, {"xscale": 2, "yscale": 3}, [(100, 200), (100, 220), (130, 200), (130, 220)]),
        # Copies at no distance lie on one another.
        (9, 2, {"spacing": (0, 30)}, [(100, 200), (130, 200)]),
        (2, 9, {"spacing": (20, 0)}, [(100, 200), (100, 220)]),
    ],
)
def test_each_copy_is_read_at_its_place(tmp_path, rows, columns, attributes, starts):
    sketch = with_pin()
    array(sketch.space, "PIN", rows, columns, **attributes)
    (sheet,) = read_drawing(open_dxf(sketch.save(tmp_path / "a.dxf"))).sheets
    found = [stroke.start for stroke in sheet.space.contents.strokes]
    assert sorted((round(point.real), round(point.imag)) for point in found) == starts


@pytest.mark.parametrize(("lines", "rows", "columns"), [(1, 2000, 1001), (100, 20_001, 1), (100, 1, 20_001)])
def test_an_array_of_over_two_million_entities_is_refused(lines, rows, columns):
    sketch = with_pin(lines)
    array(sketch.space, "PIN", rows, columns)
    with pytest.raises(InputError, match="more than the limit of 2,000,000 entities"):
        check_expansion(sketch.doc)


def test_an_array_just_under_the_limit_is_accepted():
    sketch = with_pin()
    array(sketch.space, "PIN", 2000, 999)
    check_expansion(sketch.doc)


def test_arrays_of_arrays_multiply_even_if_the_block_is_empty():
    sketch = with_pin(lines=0)
    array(sketch.doc.blocks.new("PLATE"), "PIN", 40, 40)
    array(sketch.space, "PLATE", 40, 40)
    with pytest.raises(InputError, match="more than the limit"):
        check_expansion(sketch.doc)


def test_the_command_names_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr("dxf_tools.entities.blocks.MOST_ENTITIES", 1000)
    sketch = with_pin()
    array(sketch.space, "PIN", 40, 40)
    ran = fits("list", sketch.save(tmp_path / "a.dxf"))
    assert ran.status == 2 and "the blocks expand to more than the limit of 1,000 entities" in ran.err
