from contextlib import suppress
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fits_core import FitsError, parse_designation


@pytest.mark.parametrize(
    ("text", "size", "classes"),
    [
        ("Ø40 H7/g6", "40", "H7/g6"),
        ("40H7-g6", "40", "H7/g6"),
        ("⌀ 40 H7 – g6", "40", "H7/g6"),
        ("%%c40H7g6", "40", "H7/g6"),
        ("41,5 Js7", "41.5", "JS7"),
        ("40 Н7/к6", "40", "H7/k6"),
        ("1.5 in H7", "38.1", "H7"),
        ('1.5"H7', "38.1", "H7"),
        ("40mm m6", "40", "m6"),
        ("40 мм m6", "40", "m6"),
        ("40m6", "40", "m6"),
        ("10e8", "10", "e8"),
        ("\u00a040\u00a0h 01 ", "40", "h01"),
    ],
)
def test_reads_what_people_type(text, size, classes):
    found = parse_designation(text)
    assert (found.size_mm, str(found.classes)) == (Decimal(size), classes)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("40 g6/H7", "write the hole first: H7/g6"),
        ("40 H7/N6", "two holes"),
        ("40 h7/g6", "two shafts"),
        ("40 н7", "Latin letters"),
        ("40", "write a size and a class"),
        ("H7/g6", "write a size and a class"),
        ("40 furlong H7", "unknown unit"),
        ("40 H7/g6/h6", "not a class or a fit"),
    ],
)
def test_says_what_is_wrong(text, reason):
    with pytest.raises(FitsError, match=reason):
        parse_designation(text)


@given(st.text('0123456789 ,./-HhJsgminØНк"', max_size=14))
def test_whatever_is_accepted_reads_back_the_same(text):
    with suppress(FitsError):
        found = parse_designation(text)
        assert parse_designation(f"{found.size_mm:f} {found.classes}") == found
