"""What the follower makes an annotation say, without FreeCAD. Deviations are those of ISO 286-2."""

from dataclasses import dataclass, replace
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fits_core import Settings
from fits_core.callouts import readable
from fits_core.gdt.tolerance_spec import Sizes
from fits_core.model_sync.annotation import Annotation, AnnotationKind, Binding, Fault
from fits_core.model_sync.callout_text import spelled
from fits_core.model_sync.records import SeatRecord
from fits_core.model_sync.sighting import LabelSize, PageFacts, Sighting
from fits_core.model_sync.user_text import Words
from fits_core.model_sync.wording import reworded


@dataclass
class Facts:
    spec: str
    size: int
    mates: tuple = ()
    trouble: str | None = None
    label: str = "Pin.Face1"

    @property
    def record(self):
        return SeatRecord("", (), 0, self.spec, self.mates)

    @property
    def size_mm(self):
        return Decimal(self.size)


CALLOUT = Annotation(AnnotationKind.CALLOUT, Binding(("a",)), "g6", words=Words(), size_mm=Decimal(40))
MARK = Annotation(AnnotationKind.MARK, Binding(("a",), source="a"), "Ra 0,8", "Ra 0,8")
FRAME = Annotation(AnnotationKind.FRAME, Binding(("a",)), "roundness 0.0254")


def page(seats, unit="mm"):
    return PageFacts(seats, Settings(), unit, lambda _: (unit, ""), lambda _: LabelSize(20, 4, 2))


def said(annotation, facts, **seen):
    return reworded({"": Sighting(annotation, **seen)}, facts)[""]


@pytest.mark.parametrize(
    ("seats", "absence", "stated", "fault"),
    [
        ({"a": Facts("k6", 52)}, None, ("k6", 52), None),
        ({}, None, ("g6", 40), Fault.SURFACE),
        ({"a": Facts("k6", 52, trouble="it is gone")}, None, ("g6", 40), Fault.SEAT),
        ({"a": Facts("k6", 52)}, "it is not shown", ("g6", 40), Fault.SURFACE),
        ({"a": Facts("t6", 20)}, None, ("t6", 20), Fault.VALUE),
        ({"a": Facts("g6", 38, ("b",)), "b": Facts("H7", 40)}, None, ("g6", 38), Fault.MATE),
    ],
)
def test_a_callout_is_true_or_flagged_with_its_last_true_size(seats, absence, stated, fault):
    new = said(CALLOUT, page(seats), absence=absence)
    assert ((new.spec, new.size_mm), new.flag and new.flag.fault) == (stated, fault)


@pytest.mark.parametrize(
    ("shaft", "spec", "is_true"),
    [
        (Facts("f7", 40), "H8/f7", True),
        (Facts("f7", 38), "H7/g6", False),
        (Facts("M40x1.5-6g", 40), "H7/g6", False),
    ],
)
def test_two_seats_make_a_fit_only_at_one_size_and_of_one_kind(shaft, spec, is_true):
    fit = replace(CALLOUT, binding=Binding(("a", "b")), spec="H7/g6")
    new = said(fit, page({"a": Facts("H8", 40), "b": shaft}))
    assert (new.spec, new.flag is None) == (spec, is_true)


def test_a_size_without_a_seat_is_what_it_measures():
    size, facts = Annotation(AnnotationKind.SIZE, words=Words()), page({})
    assert said(size, facts, sizes=Sizes(Decimal("34.641"))).size_mm == Decimal("34.641")
    assert said(size, facts, sizes=Sizes(Decimal("34.6410162"))).size_mm == Decimal("34.64")
    assert "measures nothing" in said(size, facts).flag.message


def test_a_round_surface_gets_its_sign_and_the_tables_numbers():
    facts = page({"a": Facts("k6", 52)})
    text = readable(spelled(said(CALLOUT, facts, sizes=Sizes(is_round=True)), facts).text)
    assert text.startswith("⌀52k6") and "+0,021" in text and "+0,002" in text


def test_a_mark_follows_its_class_unless_the_user_gave_its_value():
    facts = page({"a": Facts("k6", 20)})
    assert said(MARK, facts).spec == "Ra 0,4"
    assert said(replace(MARK, spec="Ra 0,2"), facts).spec == "Ra 0,2"
    assert said(MARK, page({"a": Facts("", 20)})).flag.fault is Fault.VALUE


def test_a_frame_prints_in_the_pages_unit_and_keeps_what_was_typed():
    seats = {"a": Facts("k6", 20)}
    inches = said(FRAME, page(seats, "in"))
    assert Decimal(inches.cells[0][1]) == Decimal("0.001")
    assert said(inches, page(seats)).cells[0][1] == "0,0254"


def test_a_frame_takes_its_datums_new_letter_and_is_flagged_without_one():
    facts, frame = page({"a": Facts("k6", 20)}), Sighting(replace(FRAME, spec="runout 0.02 A"))
    datum = Sighting(Annotation(AnnotationKind.DATUM, Binding(("a",)), "C", cells=(("A",),)))
    assert reworded({"frame": frame, "datum": datum}, facts)["frame"].cells[0][2] == "C"
    assert reworded({"frame": frame}, facts)["frame"].flag.fault is Fault.DATUM


SEATS = st.builds(
    Facts,
    st.sampled_from(["k6", "t6", "h11", ""]),
    st.integers(2, 200),
    trouble=st.sampled_from([None, "gone"]),
)


@given(st.sampled_from([CALLOUT, MARK, FRAME]), st.lists(SEATS, max_size=4), st.sampled_from(["mm", "in"]))
def test_what_it_says_in_the_end_does_not_depend_on_the_flags_that_passed(annotation, history, unit):
    last, direct = page({"a": Facts("g6", 40)}), annotation
    for seat in history:
        annotation = said(annotation, facts := page({"a": seat}, unit))
        assert said(annotation, facts) == annotation
    assert said(annotation, last) == said(direct, last)
