"""What cannot be read or measured is reported, and never passes in silence."""

import pytest
from drawings import Sketch
from sheets import drawn, sheet_with, size, verdict


@pytest.mark.parametrize(
    ("texts", "unread", "expected"),
    [
        (["see list"], (), "fails"),
        (["see list", "40"], (), "unchecked"),
        (["40"], (), "passes"),
        (["40"], ("A1",), "unchecked"),
    ],
)
def test_a_size_or_an_object_that_cannot_be_read(texts, unread, expected):
    assert verdict("nothing-read", sheet_with(*map(size, texts), unread=unread)) == expected


def broken_bar():
    """Returns a bar of 500 mm, drawn 100 long with a break."""
    sketch = Sketch()
    for end, cut in ((-50, -2), (50, 2)):
        sketch.space.add_lwpolyline([(0, cut), (0, end), (20, end), (20, cut)])
        sketch.space.add_lwpolyline([(0, cut), (6, cut + 1), (14, cut - 1), (20, cut)])
    return sketch.across(100, "500")


def test_a_length_across_a_break_is_not_checked():
    assert verdict("overridden-value", drawn(broken_bar())) == "unchecked"
    assert verdict("unreliable-size", drawn(broken_bar(), trouble="its picture is old")) == "unchecked"


def test_only_a_typed_size_can_differ_from_the_drawn_one():
    assert verdict("overridden-value", drawn(Sketch().shaft("%%c42"))) == "fails"
    assert verdict("overridden-value", drawn(Sketch().shaft("%%c<>", 40.4, dimrnd=5))) == "passes"
