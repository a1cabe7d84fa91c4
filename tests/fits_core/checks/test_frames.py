"""The limits and exemptions of the rules on tolerance frames."""

from dataclasses import replace
from decimal import Decimal

import pytest
from drawings import Sketch
from sheets import drawn, hits, verdict

from fits_core.classes import Side
from fits_core.gdt.characteristics import Characteristic
from fits_core.gdt.model import (
    Datum,
    Geometric,
    LeaderTip,
    Placement,
    SeatFunction,
    Target,
    Tolerance,
    ToleranceFrame,
)
from fits_core.parts.roles import SeatRole
from fits_core.sheet.geometry import Box

ON_TOP, IN_THE_AIR = LeaderTip(10 + 20j, -1j), LeaderTip(500 + 500j, -1j)
BARE_K6 = r"{\H0.5x;\S+0,018^ +0,002;}"


def frame(name, value, *tips, zone="", modifier="", **facts):
    row = Tolerance(Characteristic(name), Decimal(value), zone=zone, modifier=modifier)
    return ToleranceFrame("F", row, Box(20 + 40j, 1, 20, 7), tips or (ON_TOP,), **facts)


def framed(sheet, *frames, **facts):
    return replace(sheet, geometric=Geometric(frames, **facts))


def journal(text="%%c<>k6", **facts):
    return drawn(Sketch().shaft(text), **facts)


@pytest.mark.parametrize("text", ["%%c<>k6", "%%c<>" + BARE_K6])
@pytest.mark.parametrize(("value", "expected"), [("0.01599", "passes"), ("0.016", "fails")])
def test_form_must_be_finer_than_the_size_s_tolerance(text, value, expected):
    """At 40 mm k6 is +18/+2 µm."""
    assert verdict("form-exceeds-size", framed(journal(text), frame("roundness", value))) == expected


@pytest.mark.parametrize("side", [Side.HOLE, Side.SHAFT])
@pytest.mark.parametrize(
    ("name", "facts", "expected"),
    [
        ("flatness", {}, "fails"),
        ("cylindricity", {}, "fails"),
        ("straightness", {"zone": "⌀"}, "passes"),
        ("straightness", {"modifier": "Ⓜ"}, "passes"),
        ("straightness", {"placement": Target.AXIS}, "passes"),
    ],
)
def test_a_width_limits_the_form_of_its_surfaces_but_not_of_its_axis(side, name, facts, expected):
    sheet = journal("<>" + BARE_K6, model_side=side)
    if "placement" in facts:
        facts = {"placement": Placement(sheet.dimensions[0].id, facts["placement"])}
    assert verdict("form-exceeds-size", framed(sheet, frame(name, "0.05", **facts))) == expected


@pytest.mark.parametrize(("name", "expected"), [("roundness", "unchecked"), ("flatness", "passes")])
def test_a_round_form_without_its_size_is_not_checked(name, expected):
    assert verdict("form-exceeds-size", framed(journal(), frame(name, "0.05", IN_THE_AIR))) == expected


@pytest.mark.parametrize(("tips", "expected"), [([ON_TOP], "fails"), ([ON_TOP, IN_THE_AIR], "unchecked")])
def test_a_second_leader_may_lead_to_the_datum(tips, expected):
    assert verdict("datum-required", framed(journal(), frame("parallelism", "0.02", *tips))) == expected


def test_a_frame_that_has_lost_its_surface_is_broken():
    assert (
        verdict("frame-broken", framed(journal(), frame("flatness", "0.02", trouble="it is gone"))) == "fails"
    )


@pytest.mark.parametrize(
    ("value", "facts", "expected"),
    [
        ("0.007", {}, "fails"),
        ("0.007", {"unit": "in"}, "passes"),
        ("0", {}, "passes"),
        ("0.007", {"placement": Placement("", Target.SURFACE, is_by_rule=True)}, "passes"),
        ("0.007", {"placement": Placement("", Target.SURFACE, is_by_rule=True, is_edited=True)}, "fails"),
        ("0.007", {"placement": Placement("", Target.SURFACE)}, "fails"),
    ],
)
def test_only_a_typed_metric_value_must_be_in_the_series(value, facts, expected):
    assert verdict("frame-value", framed(journal(), frame("flatness", value, **facts))) == expected


@pytest.mark.parametrize(("value", "nearest"), [("0.021", "0.02"), ("0.024", "0.025")])
def test_the_nearest_value_of_the_series_is_named(value, nearest):
    (hit,) = hits("frame-value", framed(journal(), frame("flatness", value)))
    assert hit.message.endswith(f"the nearest is {nearest}")


@pytest.mark.parametrize(("tail", "expected"), [("k6", "passes"), ("", "fails")])
def test_a_seat_may_have_the_value_of_gost_3325(tail, expected):
    """Its table 4 gives a shaft of 18 to 30 mm 3.5 µm."""
    sheet = drawn(Sketch().shaft("%%c<>h6").shaft("%%c<>" + tail, 25, y=100))
    assert verdict("frame-value", framed(sheet, frame("roundness", "0.0035"))) == expected


def journals(size, tail, **facts):
    return drawn(Sketch().shaft("%%c<>" + tail, size).shaft("%%c<>" + tail, size, x=150), **facts)


@pytest.mark.parametrize(
    ("size", "tail", "is_seat"),
    [
        *((bore, "k6", True) for bore in (10, 12, 15, 17, 20, 25)),
        *((size, "k6", False) for size in (5, 16, 22)),
        *((40, name, True) for name in ("js5", "js6", "j5", "j6", "k5", "m5", "m6", "n6")),
        (40, "f7", False),
    ],
)
def test_two_journals_look_like_bearing_seats_by_their_size_and_class(size, tail, is_seat):
    assert len(hits("bearing-form-missing", journals(size, tail), geometric=True)) == 2 * is_seat


def test_no_form_is_asked_of_an_assembly_or_of_one_journal_in_two_views():
    for sheet in (
        journals(40, "k6", feature="journal"),
        journals(40, "k6", is_on_assembly=True),
        replace(journals(40, "k6"), declared_assembly=True),
    ):
        assert verdict("bearing-form-missing", sheet, geometric=True) == "passes"


def seat_with(role, *frames, bearing_class="0"):
    sheet = journal()
    return framed(sheet, *frames, seats={sheet.dimensions[0].id: SeatFunction(role, bearing_class)})


@pytest.mark.parametrize(
    ("role", "name", "expected"),
    [
        (SeatRole.BEARING_JOURNAL, "roundness", "passes"),
        (SeatRole.BEARING_BORE, "total runout", "passes"),
        (SeatRole.BEARING_JOURNAL, "circular runout", "fails"),
        (SeatRole.BEARING_JOURNAL, None, "unchecked"),
        (SeatRole.HUB_SEAT, "circular runout", "passes"),
    ],
)
def test_a_model_s_bearing_seat_needs_a_frame_that_limits_form(role, name, expected):
    own = frame(name, "0.004") if name else replace(frame("roundness", "0.004"), tolerance=None)
    assert verdict("bearing-form-missing", seat_with(role, own)) == expected


@pytest.mark.parametrize(("bearing_class", "value"), [("0", "0.004"), ("5", "0.002")])
def test_the_missing_form_is_that_of_gost_3325_table_4(bearing_class, value):
    sheet = seat_with(SeatRole.BEARING_JOURNAL, bearing_class=bearing_class)
    (hit,) = hits("bearing-form-missing", sheet, geometric=True)
    assert hit.message.endswith(
        f"it is a bearing's seat, and has no tolerance of form; GOST 3325 gives {value}"
    )


def test_a_length_between_steps_does_not_limit_flatness():
    sketch = Sketch().across(40, "<>" + BARE_K6)
    sketch.space.add_line((0, 20), (70, 20))
    assert verdict("form-exceeds-size", framed(drawn(sketch), frame("flatness", "0.05"))) == "passes"


def test_deviations_in_the_wrong_order_limit_no_form():
    sheet = journal(r"%%c<>{\H0.5x;\S+0,002^ +0,018;}")
    assert verdict("form-exceeds-size", framed(sheet, frame("roundness", "0.004"))) == "passes"


@pytest.mark.parametrize(("feature", "expected"), [("journal", "passes"), (None, "fails")])
def test_a_datum_may_be_repeated_only_on_its_own_feature(feature, expected):
    datums = tuple(Datum(str(x), "A", Box(x + 40j, 1, 7, 7), (LeaderTip(x + 20j, -1j),)) for x in (10, 160))
    assert verdict("datum-duplicate", framed(journals(40, "k6", feature=feature), datums=datums)) == expected


@pytest.mark.parametrize(("value", "expected"), [("0.0006", "passes"), ("0.0007", "fails")])
def test_a_form_in_inches_is_compared_in_millimetres(value, expected):
    """The 16 µm of k6 are 0.00063 in."""
    assert verdict("form-exceeds-size", framed(journal(), frame("roundness", value, unit="in"))) == expected


def test_a_datum_that_has_lost_its_surface_is_broken():
    datum = Datum("D", "A", Box(10 + 40j, 1, 7, 7), trouble="it is gone")
    assert verdict("frame-broken", framed(journal(), datums=(datum,))) == "fails"
