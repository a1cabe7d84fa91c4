"""The workbench's decisions, without FreeCAD."""

import json
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fits_core import Settings
from fits_core.callouts import parse_callout
from fits_core.classes import Side
from fits_core.messages import Message
from fits_core.model_sync.callout_status import judge_alone, judge_seats
from fits_core.model_sync.face_matching import Evidence, FaceMatch, find_again, is_groove, share_out
from fits_core.model_sync.page_style import StyleChoice, settings_for_page
from fits_core.model_sync.records import DimensionRecord, MarkRecord, PageRecord, PartRecord, upgraded
from fits_core.model_sync.user_text import Words, count_text, nominal_text, recounted, words_of
from fits_core.sheet.model import Sheet
from fits_core.sheet.space import Contents, Space
from fits_core.support.language import translated
from fits_core.support.serialisation import decoded, encoded


@dataclass(frozen=True)
class Step:
    """A cylinder along x."""

    size: int
    start: float
    end: float
    face: int = 1
    height: float = 0

    @property
    def faces(self):
        return (f"Face{self.face}",)

    def offset_from(self, other):
        return abs(self.height - other.height)

    def overlap(self, other):
        return max(min(self.end, other.end) - max(self.start, other.start), 0)


JOURNAL = Step(30, 0, 50)


@pytest.mark.parametrize(
    ("now", "keeps_numbers", "found"),
    [
        ([Step(30, 0, 50, 4), Step(20, 50, 90, 1)], True, [0]),
        ([Step(35, 10, 70, 1), Step(30, 80, 90, 2)], True, [0]),
        ([Step(30, 0, 24, 5), Step(28, 24, 26, 6), Step(30, 26, 50, 7)], False, [0, 2]),
        ([Step(30, 1, 50, 3), Step(30, 70, 120, 4)], False, [0]),
        ([Step(32, 0, 50, 3)], False, [0]),
        ([Step(30, 45, 95, 3), Step(30, 0, 50, 4, height=60), Step(25, 5, 50, 5)], False, []),
    ],
    ids=["renumbered", "resized", "grooved", "chamfered", "resized and renumbered", "gone"],
)
def test_a_piece_is_found_again(now, keeps_numbers, found):
    assert find_again(JOURNAL, now, keeps_numbers).pieces == [now[index] for index in found]


@given(st.lists(st.integers(1, 23), min_size=1, max_size=5, unique=True))
def test_any_grooves_leave_all_the_lands_and_none_of_the_bottoms(places):
    edges = [0, *(edge for place in sorted(places) for edge in (2 * place, 2 * place + 1)), 50]
    steps = [Step(28 if face % 2 else 30, *ends, face) for face, ends in enumerate(pairwise(edges))]
    assert find_again(JOURNAL, steps, False).pieces == steps[::2]


def test_a_face_goes_to_the_seat_with_the_surer_claim():
    claims = [[FaceMatch(Evidence.SAME_SIZE, [JOURNAL])], [FaceMatch(Evidence.UNCHANGED, [JOURNAL])] * 2]
    assert share_out(claims) == [[], [JOURNAL]]


@pytest.mark.parametrize(
    ("width", "rise", "is_one_seat"),
    [(2, -2, True), (25, -1, True), (200, -5, False), (4, 10, False), (3, None, True), (20, None, False)],
)
def test_a_groove_joins_two_lands_and_a_collar_or_a_gap_parts_them(width, rise, is_one_seat):
    assert is_groove((0, width), 30, [((0, width), rise)] if rise else []) == is_one_seat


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


@dataclass
class Facts:
    spec: str
    size_mm: int
    mates: tuple = ()
    trouble: str | None = None
    label: str = "Pin.Face1"

    def __post_init__(self):
        self.size_mm = Decimal(self.size_mm)


LAST = DimensionRecord(("a",), "g6", size_mm=Decimal(40))


@pytest.mark.parametrize(
    ("seats", "is_shown", "stated", "flag"),
    [
        ({"a": Facts("k6", 52)}, True, ("k6", 52, True), None),
        ({}, True, ("g6", 40, False), "no longer carries"),
        ({"a": Facts("k6", 52, trouble="it is gone")}, True, ("g6", 40, False), "it is gone"),
        ({"a": Facts("k6", 52)}, False, ("g6", 40, False), "no longer shows"),
        ({"a": Facts("t6", 20)}, True, ("t6", 20, False), "only over 24 mm"),
        ({"a": Facts("g6", 38, ("b",)), "b": Facts("H7", 40)}, True, ("g6", 38, True), "its mate"),
    ],
)
def test_a_callout_is_true_or_flagged_with_its_last_true_size(seats, is_shown, stated, flag):
    status = judge_seats(LAST, seats, is_shown)
    assert (status.spec, status.size_mm, status.stands) == stated
    assert flag in status.flag if flag else status.flag is None


def test_two_seats_make_a_fit_only_at_one_size_and_of_one_kind():
    record = replace(LAST, seats=("a", "b"), spec="H7/g6")
    statuses = [
        judge_seats(record, {"a": Facts("H8", 40), "b": shaft}, True)
        for shaft in (Facts("f7", 40), Facts("f7", 38), Facts("M40x1.5-6g", 40))
    ]
    assert [(item.spec, item.flag is None) for item in statuses] == [
        ("H8/f7", True),
        ("H7/g6", False),
        ("H7/g6", False),
    ]
    assert "measures nothing" in judge_alone(LAST, None, None).flag


def through_json(record):
    return decoded(type(record), json.loads(json.dumps(encoded(record))))


@given(st.text(), st.text(), st.decimals(1, 999, places=3))
def test_a_record_comes_back_as_it_was(lead, label, size):
    record = DimensionRecord(("a",), "H7", Words(lead), size, flag=Message("over {0}", label), at=2 + 1.5j)
    assert through_json(record) == record
    assert translated(through_json(record).flag, "ru").startswith("свыше ")
    assert through_json(MarkRecord(direction=1, leader=(0, 1j))) == MarkRecord(leader=(0, 1j))


@pytest.mark.parametrize(
    "data",
    [{"seats": "a"}, {"at": 5}, {"size_mm": "x"}, {"flag": ["{0.upper}", "a"]}, {"flag": ["{1}", "a"]}],
)
def test_data_of_another_shape_is_refused(data):
    with pytest.raises((TypeError, ValueError)):
        decoded(DimensionRecord, data)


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
    (seat,) = decoded(PartRecord, upgraded(old)).seats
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
