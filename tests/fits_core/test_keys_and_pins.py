"""Expected values are from the tables of GOST 23360 and ISO 2338."""

import pytest

from fits_core import FitsError
from fits_core.joints.keys import key, parse_key
from fits_core.joints.pins import pin


@pytest.mark.parametrize(("make", "given"), [(key, 40), (parse_key, "key 12x8")])
def test_the_slot_is_deeper_in_the_shaft_than_in_the_hub(make, given):
    assert [make(given).facts["depths"][name] for name in ("t1", "t2")] == [
        {"size_mm": 5, "upper_mm": 0.2, "lower_mm": 0},
        {"size_mm": 3.3, "upper_mm": 0.2, "lower_mm": 0},
    ]


def test_the_largest_key_is_for_a_shaft_of_500_mm():
    assert key(500).designation == "Шпонка 100×50 ГОСТ 23360-78"


@pytest.mark.parametrize(("shaft", "height", "name"), [(22, 6, "h9"), (23, 7, "h11")])
def test_a_keys_height_is_h9_up_to_6_mm(shaft, height, name):
    zone = key(shaft).elements[2].shaft
    assert (zone.size_mm, str(zone.tolerance_class)) == (height, name)


@pytest.mark.parametrize("sizes", ["18×11×100", "2-18×11×100"])
def test_a_keys_form_is_written_unless_it_is_the_first(sizes):
    assert parse_key(f"key {sizes}").designation == f"Шпонка {sizes} ГОСТ 23360-78"


def test_the_shortest_and_the_longest_length_are_made():
    keys, pins = key(40).facts["lengths_mm"], pin(8).facts["lengths_mm"]
    assert (keys[0], keys[-1], pins[0], pins[-1]) == (28, 140, 14, 80)


@pytest.mark.parametrize(
    ("make", "arguments", "cause"),
    [
        (key, ("5.9",), "6 to 500 mm"),
        (key, ("500.1",), "6 to 500 mm"),
        (key, (40, "wobbly"), "unknown joint"),
        (parse_key, ("key 12x9",), "no key of 12×9"),
        (pin, (8, "wobbly"), "unknown joint"),
        (pin, (8, "locating", 85), "not made 85 mm long"),
        (pin, (8, "locating", None, "K7"), "takes H7, G7, F7"),
    ],
)
def test_what_the_tables_lack_is_refused(make, arguments, cause):
    with pytest.raises(FitsError, match=cause):
        make(*arguments)
