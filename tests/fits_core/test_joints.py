"""Expected values are from the textbooks' tables and from published limits of threads."""

from decimal import Decimal

import pytest
from drawings import Sketch, fits, texts
from hypothesis import given
from hypothesis import strategies as st
from reference import shared_rows

from fits_core import FitsError, Side, limits, parse_class, parse_classes
from fits_core.callouts import parse_callout
from fits_core.joints.families import parse_designated, parse_joint
from fits_core.joints.keys import parse_key
from fits_core.joints.offers import joint_offers
from fits_core.joints.splines import build_spline
from fits_core.joints.threads import parse_thread


def zones(joint):
    return [(float(zone.upper_um), float(zone.lower_um)) for item in joint.elements for zone in item.zones]


def test_a_bearings_interference_is_against_its_own_zone():
    inner, outer = fits("bearing", "50", "90", "--rotating", "inner", "--json").json["elements"]
    assert (inner["fit"], inner["min_clearance_um"], inner["max_clearance_um"]) == ("L0/k6", -30, -2)
    assert (outer["fit"], outer["min_clearance_um"], outer["max_clearance_um"]) == ("H7/l0", 0, 50)
    assert (
        fits("bearing", "50", "90", "--rotating", "outer", "--json").json["designation"]
        == "⌀50L0/g6, ⌀90N7/l0"
    )
    assert fits("show", "⌀50 L0/k6", "--json").json["kind"] == "interference"


def test_every_confirmed_ring_agrees_with_its_table_and_the_rest_is_refused():
    added = {
        (row["ring"], row["class"], row["upto_mm"]): row["lower_um"]
        for row in shared_rows("standards/tables/bearing_ring_additions.csv")
    }
    for (ring, grade, size), lower in added.items():
        assert limits(size, parse_class(("L" if ring == "bore" else "l") + grade, True)).lower_um == int(
            lower
        )
    for row in shared_rows("standards/tables/bearing_ring_deviations.csv"):
        fit = f"L{row['bearing_class']}/k6" if row["diameter"] == "bore" else f"H7/l{row['bearing_class']}"
        if (row["diameter"], row["bearing_class"], row["up_to_mm"]) in added:
            continue
        if row["confidence"].startswith("from memory") and row["bearing_class"] != "5":
            with pytest.raises(FitsError, match="not available"):
                limits(row["up_to_mm"], parse_classes(fit).ring)
        else:
            assert limits(row["up_to_mm"], parse_classes(fit).ring).lower_um == int(row["lower_um"])


@pytest.mark.parametrize(
    ("size", "joint", "shaft", "hub"),
    [
        ("2×2×14", "free", (25, 0), (60, 20)),
        ("3×3×25", "normal", (-4, -29), (12.5, -12.5)),
        ("4×4×40", "tight", (-12, -42), (-12, -42)),
        ("5×5×50", "free", (30, 0), (78, 30)),
        ("6×6×28", "normal", (0, -30), (15, -15)),
        ("8×7×63", "tight", (-15, -51), (-15, -51)),
        ("16×10×100", "free", (43, 0), (120, 50)),
        ("18×11×160", "normal", (0, -43), (21.5, -21.5)),
        ("22×14×125", "tight", (-22, -74), (-22, -74)),
        ("28×16×90", "free", (52, 0), (149, 65)),
    ],
)
def test_the_ten_key_exercises(size, joint, shaft, hub):
    assert zones(parse_key(f"Шпонка {size} ГОСТ 23360 - 78", joint))[:4:2] == [shaft, hub]


def test_a_key_from_its_shaft():
    data = fits("key", "40", "--length", "56", "--json").json
    assert data["designation"] == "Шпонка 12×8×56 ГОСТ 23360-78"
    assert (
        data["depths"]["d-t1"] == {"size_mm": 35, "upper_mm": 0, "lower_mm": -0.2}
        and data["depths"]["d+t2"]["size_mm"] == 43.3
    )
    assert [fits("key", size, "--json").json["b_mm"] for size in ("6", "38", "38.1", "1.5 in")] == [
        2,
        10,
        12,
        12,
    ]


def test_pins():
    assert [
        item["fit"]
        for item in fits("pin", "8", "--joint", "locating", "--hole", "F7", "--json").json["elements"]
    ] == ["K7/m6", "F7/m6"]
    assert zones(parse_joint("Штифт 8×40 ГОСТ 3128-70"))[:2] == [(5, -10), (15, 6)]


def test_splines():
    data = fits("show", "D-8×36×40H7/f7×7F8/f7", "--json").json
    assert (data["series"], data["shaft_callout"], data["hub_callout"]) == (
        "light",
        "D-8×36×40f7×7f7",
        "D-8×36×40H7×7F8",
    )
    assert zones(parse_joint(data["designation"])) == [(160, 0), (25, 0), (-25, -50), (35, 13), (-13, -28)]
    for row in shared_rows("standards/tables/splines_straight.csv"):
        for centring in "Ddb":
            built = build_spline(row["d_mm"], row["series"], centring)
            assert (
                parse_designated(str(built)) == built
                and str(built.sizes[1]) == row["D_mm"]
                and not built.joint().notes
            )


@pytest.mark.parametrize("text", ["50×2×9H/9g", "50×H7/g6×2", "i50×2×H7/g6", "50×H7/g6×2×9H/9h"])
def test_involute_designations_read_back(text):
    data = fits("spline", text.replace("×", "x"), "--teeth", "24", "--json").json
    assert (data["designation"], data["pitch_diameter_mm"], data["base_diameter_mm"]) == (
        f"{text} ГОСТ 6033-80",
        48,
        41.569,
    )


@pytest.mark.parametrize(
    ("text", "sizes"),
    [
        ("M12x1,5-6H/6g", [11.968, 11.732, 11.216, 11.026, 10.994, 10.854, 10.676, 10.376]),
        ("М8-6g LH", [7.972, 7.76, 7.16, 7.042]),
        ("M10-6H", [9.206, 9.026, 8.676, 8.376]),
        ("M6-5g6g", [5.974, 5.794, 5.324, 5.234]),
    ],
)
def test_thread_limits(text, sizes):
    assert [
        float(size)
        for item in parse_joint(text).elements
        for zone in item.zones
        for size in (zone.max_mm, zone.min_mm)
    ] == sizes


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("show", "M12x1,3-6g"), "no pitch 1.3"),
        (("show", "M12-6g/6H"), "nut in capitals"),
        (("show", "M12-2H5C(2)/3p(2)"), "GOST 4608, whose limits are not available"),
        (("thread", "M12-4H6H/4jk"), "GOST 24834"),
        (("spline", "D-8x36x41H7/f7x7F8/f7"), "nearest is 8×36×40×7"),
        (("spline", "50x2,2x9H/9g"), "no module 2.2"),
        (("key", "40", "--length", "57"), "not made 57"),
        (("pin", "7"), "no pin is 7"),
        (("bearing", "50", "90", "--class", "2", "--shaft", "k4", "--housing", "H5"), "not available"),
    ],
)
def test_refusals(arguments, words):
    ran = fits(*arguments)
    assert ran.status == 1 and words in ran.err


@pytest.mark.parametrize(
    "arguments",
    [("bearing", "50", "90"), ("key", "40"), ("pin", "8"), ("spline", "36"), ("thread", "M12-6H/6g")],
)
def test_each_command_prints_and_draws(tmp_path, arguments):
    assert "upper µm" in fits(*arguments, "--diagram", tmp_path / "zones.svg").out
    assert "µm" in (tmp_path / "zones.svg").read_text(encoding="utf-8")


@given(
    st.sampled_from(["M", "М", "2× M", "4 отв. M"]),
    st.sampled_from(["6", "12×1,5"]),
    st.sampled_from(["6H", "6g", "7H/8g", "5g6g"]),
    st.sampled_from(["", "-LH", " THRU"]),
)
def test_a_thread_class_is_never_a_plain_fit(lead, size, name, tail):
    callout = parse_callout(f"{lead}{size}-{name}{tail}")
    assert not callout.classes and name in str(callout.joint) and callout.side in Side


@pytest.mark.parametrize(
    ("draw", "size", "spec", "text"),
    [
        (Sketch.shaft, 50, "L0/k6", "⌀50k6({+0,018^+0,002})"),
        (Sketch.joint, 50, "bearing:shaft:circulating", "⌀50L0/k6"),
        (Sketch.bush, 90, "bearing:housing:local", "⌀90H7({+0,035^})"),
        (Sketch.bush, 12, "key:hub:free", "⌀12D10({+0,12^+0,05})"),
        (Sketch.shaft, 35, "key:depth:40", "⌀35{^-0,2}"),
        (Sketch.bush, 20, "pin:other:locating", "⌀20H7({+0,021^})"),
        (Sketch.shaft, 20, "M20x1.5-6H/6g", "M20×1,5-6g"),
        (Sketch.bush, 20, "M20-6H/6g", "M20-6H"),
        (Sketch.shaft, 40, "D-8x36x40H7/f7x7F8/f7", "D-8×36×40f7×7f7"),
        (Sketch.bush, 50, "50x2x9H/9g", "50×2×9H ГОСТ 6033-80"),
    ],
)
def test_joints_reach_the_drawing_once(tmp_path, draw, size, spec, text):
    path = draw(Sketch(), size=size).save(tmp_path / "a.dxf")
    (tmp_path / "plan.csv").write_text(f'size;fit\n{size};"{spec}"\n', encoding="utf-8")
    for _ in range(2):
        assert fits("annotate", path, "--in-place", "--plan", tmp_path / "plan.csv").status == 0
    assert texts(path) == [text] and len(list(tmp_path.glob("*.bak*"))) == 1
    fits("strip", path, "--in-place")
    assert texts(path) == [f"⌀{size}"]


def test_a_bearings_ring_is_never_written_on_a_part(tmp_path):
    path = Sketch().bush(size=50).save(tmp_path / "a.dxf")
    assert fits("annotate", path, "--in-place", "--fit", "50=L0/k6").status == 1 and texts(path) == ["⌀50"]


@pytest.mark.parametrize(
    ("arguments", "designation", "departs"),
    [
        ("50 90 --class 5", "⌀50L5/k5, ⌀90H6/l5", None),
        ("120 215 --class 4 --rolling roller", "⌀120L4/n5, ⌀215H6/l4", None),
        ("50 90 --class 5 --rotating outer", "⌀50L5/g5, ⌀90N6/l5", None),
        ("50 90", "⌀50L0/k6, ⌀90H7/l0", None),
        (
            "120 215 --rolling roller",
            "⌀120L0/m6, ⌀215H7/l0",
            "m6 departs from GOST 3325, whose table of duties gives n6, p6",
        ),
        (
            "50 90 --housing K7",
            "⌀50L0/k6, ⌀90K7/l0",
            "K7 departs from GOST 3325, whose table of duties gives H7, JS7",
        ),
    ],
)
def test_seats_against_the_duties_of_gost_3325(arguments, designation, departs):
    data = fits("bearing", *arguments.split(), "--json").json
    assert data["designation"] == designation
    assert [note for note in data["notes"] if "departs" in note] == ([departs] if departs else [])


def test_an_offered_seat_says_where_it_departs():
    seat, reason = next(joint_offers("bearing", Decimal(220)))
    assert str(seat) == "L0/n6" and "gives m6" in reason


@pytest.mark.parametrize(
    ("thread", "element", "tolerance"),
    [("M30x2-8H", 1, 355), ("M30x1.5-8g", 1, 236), ("M60x2-4h", 1, 112), ("M56-5H", 2, 600)],
)
def test_thread_tolerances_of_iso_965_that_a_third_source_settled(thread, element, tolerance):
    assert parse_thread(thread).joint().elements[element].zones[0].tolerance_um == tolerance
