"""The workbench's decisions, without FreeCAD."""

import json
from dataclasses import replace
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fits_core import Settings
from fits_core.callouts import parse_callout
from fits_core.classes import Side
from fits_core.gdt.edits import Place
from fits_core.messages import Message
from fits_core.model_sync.annotation import Annotation, AnnotationKind, Binding, Fault, Flag, Gauging
from fits_core.model_sync.earlier_formats import upgraded
from fits_core.model_sync.page_style import StyleChoice, settings_for_page
from fits_core.model_sync.records import PageRecord, PartRecord
from fits_core.model_sync.user_text import Words, count_text, nominal_text, recounted, words_of
from fits_core.sheet.model import Sheet
from fits_core.sheet.space import Contents, Space
from fits_core.support.language import translated
from fits_core.support.serialisation import decoded, encoded


@pytest.mark.parametrize(
    ("text", "followed"),
    [
        ("4 отв. ⌀8", "6 отв. ⌀"),
        ("ream 4X Ø8 THRU", "ream 6X Ø THRU"),
        ("4-⌀8", "6-⌀"),
        ("⌀8 (4 places)", "⌀ (6 places)"),
        ("2× ⌀8", "2× ⌀"),
        ("⌀8 ↧4", "⌀ ↧4"),
        ("⌀8 4x45", "⌀ 4x45"),
    ],
)
def test_only_the_patterns_own_count_follows(text, followed):
    words = recounted(replace(words_of(parse_callout(text), "%.2w"), members=4), 6)
    assert words.lead + words.sign + words.suffix == followed


@given(
    st.integers(2, 200),
    st.sampled_from([Side.HOLE, Side.SHAFT]),
    st.booleans(),
    st.sampled_from(["gost", "iso"]),
)
def test_a_written_count_is_read_as_no_size_and_as_no_word_of_the_users(members, side, is_round, style):
    callout = parse_callout(count_text(members, side, is_round, style) + "⌀" * is_round + "8H7 ↧6")
    assert callout.nominal == 8
    assert words_of(callout, "%.2w", Words(members=members)) == Words(
        "", "⌀" * is_round, " ↧6", members=members
    )


@pytest.mark.parametrize(
    ("members", "text"), [(2, "2 паза "), (5, "5 пазов "), (12, "12 пазов "), (21, "21 паз ")]
)
def test_russian_counts_agree_with_their_number(members, text):
    assert count_text(members, Side.HOLE, False, "gost") == text


@given(st.decimals(1, 3000, places=4), st.sampled_from(["%.0f", "%.1w", "%.2f", "%.2w", "%g", "%.5r"]))
def test_no_number_format_rounds_a_nominal(size, number_format):
    assert Decimal(nominal_text(number_format, size, ".")) == size


def through_json(record):
    return decoded(type(record), json.loads(json.dumps(encoded(record))))


@given(st.text(), st.text(), st.decimals(1, 999, places=3))
def test_a_record_comes_back_as_it_was(lead, label, size):
    flag, place = Flag(Fault.VALUE, Message("over {0}", label)), Place(1j, (0, 1j))
    record = Annotation(AnnotationKind.CALLOUT, Binding(("a",)), "H7", flag=flag, words=Words(lead))
    record = replace(record, size_mm=size, at=2 + 1.5j, place=place)
    assert through_json(record) == record
    assert translated(through_json(record).flag.message, "ru").startswith("свыше ")


@pytest.mark.parametrize(
    "data",
    [
        {"binding": {"seats": "a"}},
        {"kind": "balloon"},
        {"at": 5},
        {"size_mm": "x"},
        {"flag": {"fault": "seat", "message": ["{0.upper}", "a"]}},
        {"flag": {"fault": "seat", "message": ["{1}", "a"]}},
    ],
)
def test_data_of_another_shape_is_refused(data):
    with pytest.raises((TypeError, ValueError)):
        decoded(Annotation, {"kind": "dimension"} | data)


@pytest.mark.parametrize(
    ("old", "kind", "binding"),
    [
        ({"kind": "dimension", "seats": ["a", "b"]}, "dimension", Binding(("a", "b"))),
        ({"kind": "dimension", "depth_of": "k"}, "dimension", Binding(source="k", gauge=Gauging.DEPTH)),
        ({"kind": "mark", "for": "Fit", "from": "a"}, "mark", Binding(dimension="Fit", source="a")),
        ({"kind": "note"}, "note", Binding()),
    ],
)
def test_each_record_of_format_2_becomes_an_annotation(old, kind, binding):
    new = decoded(Annotation, upgraded(old, 2))
    assert (new.kind, new.binding) == (kind, binding)


def test_a_seat_of_format_1_becomes_a_seat_of_one_piece():
    piece = {
        "form": "cylinder",
        "side": "hole",
        "size": "40",
        "axis": [1, 0, 0],
        "points": [[0, 0, 0]],
        "faces": ["Face4"],
    }
    old = {"seats": [{"id": "a", "class": "H7", "mates": ["b"], "face_count": 4, **piece}]}
    (seat,) = decoded(PartRecord, upgraded(old, 1)).seats
    assert (seat.spec, seat.mates, [(item.size, item.faces) for item in seat.pieces]) == (
        "H7",
        ("b",),
        [(40, ("Face4",))],
    )


@pytest.mark.parametrize(
    ("setting", "chosen", "shown", "last", "offered", "style"),
    [
        ("gost", "iso", "asme", "iso", StyleChoice("iso", True), "gost"),
        (None, "asme", "gost", "gost", StyleChoice("iso", True), "iso"),
        (None, "iso", "asme", "gost", StyleChoice("gost"), "iso"),
        (None, None, "asme", "gost", StyleChoice("iso"), "asme"),
        (None, None, None, "asme", StyleChoice("iso"), "asme"),
        (None, None, None, None, StyleChoice("iso"), "iso"),
        (None, None, None, None, None, "gost"),
    ],
)
def test_which_style_a_page_gets(setting, chosen, shown, last, offered, style):
    sheet = Sheet("Page", (), Space(Contents(), 3.5), 3.5, declared_style=shown)
    record = PageRecord({"style": last} if last else None, {"style": chosen} if chosen else {})
    current = Settings(style=setting) if setting else Settings()
    assert settings_for_page(sheet, record, current, offered).style == style
