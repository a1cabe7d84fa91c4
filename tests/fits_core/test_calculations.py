"""Expected values are the published examples of the fact sheet and the textbooks."""

import re
from dataclasses import replace
from decimal import Decimal

import pytest
from drawings import fits, listed
from hypothesis import given
from hypothesis import strategies as st
from reference import shared_file, shared_rows

from fits_core import FitsError, Settings, fit, limits
from fits_core.calc.acceptance import judge
from fits_core.calc.chains import METHODS, SHARINGS, Closing, Link, allot, close
from fits_core.calc.gauges import gauge_for
from fits_core.calc.identify import grades_around
from fits_core.calc.materials import material
from fits_core.calc.pressfit import PressJoint
from fits_core.callouts.formatter import explicit_zone
from fits_core.specs import Explicit
from fits_reports.calculation_note import calculation_note


def test_pressure_and_force():
    steel = replace(material("steel"), poisson=0.292)
    joint = PressJoint(60, 10, 100, shaft=steel, hub=steel, friction=0.3, rz_sum_um=0)
    assert (joint.pressure_mpa(30), joint.grip_n(joint.pressure_mpa(30))) == pytest.approx(
        (33.6, 19000), rel=1e-3
    )


def test_heating():
    assert PressJoint(200, 10, 300, hub=material("bronze"), friction=0.1).heating_k(106) == pytest.approx(85)


def test_press_fits_hold_and_do_not_yield():
    found = fits("suggest", "50", "--torque", "400 N*m", "--length", "60", "--hub", "90", "--json").json
    # 1.5·16 kN / (0.12·π·50·60) = 21.2 MPa; ·50·2.893/210000 = 14.6 µm; + 0.4·9.5.
    assert found[0]["needed_interference_um"] == 18.4 and found[0]["assumptions"]
    assert all(
        item["slip_safety"] >= 1.5 and item["yield_safety"] >= 1 and item["max_clearance_um"] <= -18.4
        for item in found
    )
    same = fits("suggest", "5 cm", "--torque", "0.4 kN*m", "--length", "6 cm", "--hub", "90", "--json").json
    assert same == found
    assert (
        "no interference works"
        in fits("suggest", "50", "--torque", "9000", "--length", "20", "--hub", "60").err
    )


def test_temperature_changes_the_kind_of_fit():
    ran = fits("show", "100 H7/p6", "--temperature", "212 degF", "--hole-material", "aluminium", "--json")
    # 100 mm · (23.4 − 12)e-6 · 80 K = 91.2 µm on an interference of 2…59 µm.
    assert [ran.json["working"][key] for key in ("min_clearance_um", "max_clearance_um", "kind")] == [
        32.2,
        89.2,
        "clearance",
    ]
    assert "changes from interference to clearance" in ran.err
    best = fits("suggest", "100", "--clearance", "10..90", "--shaft-temperature", "80 degC", "--json").json[0]
    assert (
        10
        <= best["working"]["min_clearance_um"]
        < best["working"]["max_clearance_um"]
        <= 90
        < best["max_clearance_um"]
    )


def test_identify():
    for row in shared_rows("standards/iso286/worked_examples.csv"):
        if row["given"].startswith("tolerance"):
            assert [f"IT{grade}" for grade, _ in grades_around(row["size_mm"], row["tolerance_um"])] == [
                row["answer"]
            ]
    assert (
        fits("identify", "40", "--upper", "-9", "--lower", "-0.025 mm", "--json").json["classes"][0]["class"]
        == "g6"
    )
    assert fits("identify", "40", "+0.025/0", "--json").json["classes"][0]["class"] == "H7"
    other = fits("identify", "40 H7/p6", "--json").json
    assert (other["equivalent"], other["has_same_clearances"]) == ("P7/h6", True)
    assert fits("identify", "41,5", "--json").json["nearest_mm"] == 42


def test_the_acceptance_exercises():
    rows = [
        row
        for row in shared_rows("standards/iso286/worked_examples.csv")
        if row["given"].startswith("measured")
    ]
    assert len(rows) == 8
    for row in rows:
        side = "hole" if row["hole_upper_um"] else "shaft"
        designation = (
            f"{row['size_mm']} "
            f"{int(row[f'{side}_upper_um']) / 1000:+}/{int(row[f'{side}_lower_um']) / 1000:+}"
        )
        verdict = fits("accept", designation, row["given"].split()[1], "--side", side, "--json").json[
            "verdict"
        ]
        assert verdict == row["answer"].removeprefix("reject, ").replace("accept", "good")
    assert judge(Decimal(2), Decimal(0), Decimal(1), None) == "out of tolerance"


def test_a_warm_part_is_judged_at_20_degrees():
    assert fits("accept", "100 h6", "100.01").status == 1
    data = fits("accept", "100 h6", "100.01", "--temperature", "35", "--json").json
    assert (data["at_20c_mm"], data["verdict"]) == (99.992, "good")


def test_selective_assembly():
    groups = fits("accept", "40 H7/h7", "--groups", "5", "--json").json["groups"]
    assert {(item["min_clearance_um"], item["max_clearance_um"]) for item in groups} == {(20, 30)}
    assert (groups[0]["hole"], groups[-1]["shaft"]) == (
        {"min_mm": 40, "max_mm": 40.005},
        {"min_mm": 39.995, "max_mm": 40},
    )


def test_the_published_snaps_for_m6():
    for row in shared_rows("standards/tables/gauges_example_snap_m6.csv"):
        gauge = gauge_for(limits(row["up_to_mm"], "m6"))
        expected = [
            Decimal(row[name]) for name in ("go_min_um", "nogo_min_um", "gauge_upper_dev_um", "go_worn_um")
        ]
        assert [
            gauge.go.lower_um,
            gauge.no_go.lower_um,
            gauge.go.upper_um - gauge.go.lower_um,
            gauge.worn_um,
        ] == expected
    assert fits("gauge", "40 m6", "--json").json["snap"]["go_worn_mm"] == 40.028


def test_the_published_gauges_for_20_plus_minus_20_micrometres():
    zone = explicit_zone(Decimal(20), Explicit(Decimal("0.02"), Decimal("-0.02")))
    plug, snap = (
        gauge_for(replace(zone, tolerance_class=limits(20, name).tolerance_class)) for name in ("JS8", "js8")
    )
    assert (plug.go, plug.no_go, snap.go, sum(snap.no_go) / 2) == ((-13, -17), (22, 18), (18, 12), -20)
    assert gauge_for(limits(200, "H7")).no_go is None


def chain(tmp_path, text, *options):
    (tmp_path / "chain.csv").write_text(
        "name,size,direction,upper,lower,side,adjusting\n" + text, encoding="utf-8"
    )
    return fits("chain", tmp_path / "chain.csv", "--json", *options)


def test_checking_a_chain_both_ways(tmp_path):
    rows = (
        "a,208,+,0.036,-0.036\n"
        + "b,20,+,0.026,-0.026\n" * 2
        + "c,1.75,-,0.06,0\n"
        + "d,23,-,0.12,0\n" * 2
        + "e,200,-,0.145,-0.145\n"
    )
    data = chain(tmp_path, rows).json
    assert [data["max_min"]["closing"][key] for key in ("min_mm", "max_mm")] == [-0.283, 0.483]
    assert [data["probabilistic"]["closing"][key] for key in ("min_mm", "max_mm")] == [-0.07825, 0.27825]
    assert sum(link["share"] for link in data["probabilistic"]["links"]) == pytest.approx(1, abs=1e-3)
    assert chain(tmp_path, rows + "gap,0,closing,0.5,0\n").status == 1


def test_allotting_a_chain(tmp_path):
    data = chain(
        tmp_path, "gap,1,closing,0.4,0\nA,47,increasing\nB,21,decreasing,,,shaft\nC,25,decreasing,0,-0.12\n"
    ).json
    assert [(link["upper_mm"], link["lower_mm"]) for link in data["max_min"]["links"]] == [
        (0.14, 0),
        (0, -0.14),
        (0, -0.12),
    ]
    assert data["probabilistic"]["links"][1]["lower_mm"] == -0.269
    one = chain(
        tmp_path, "part,90,closing,0,-0.87\nA,90.34,+\nZ,0.34,-,0.51,0\n", "--method", "max-min"
    ).json["max_min"]["links"][0]
    assert (one["upper_mm"], one["lower_mm"]) == (0, -0.36)


@given(
    st.lists(st.tuples(st.integers(1, 400), st.sampled_from([1, -1])), min_size=1, max_size=7),
    st.integers(60, 2000),
    st.sampled_from(METHODS),
    st.sampled_from(SHARINGS),
)
def test_an_allotted_chain_closes(sizes, width_um, method, sharing):
    links = [Link(str(n), Decimal(size), way) for n, (size, way) in enumerate(sizes)]
    wanted = Closing(sum(link.way * link.nominal for link in links), Decimal(width_um) / 1000, Decimal(0))
    assert close(allot(links, wanted, method, sharing), method).lies_within(wanted)


def test_the_note_has_the_nine_steps_and_its_sketches_are_dxf(tmp_path):
    fits(
        "show",
        "40 H7/g6",
        "--report",
        tmp_path / "note.html",
        "--sketches",
        tmp_path / "sketches.dxf",
        "--language",
        "ru",
    )
    note = (tmp_path / "note.html").read_text(encoding="utf-8")
    assert note.count("<h2>") == 9 and note.count("<svg") == 3
    assert all(
        words in note
        for words in (
            "Smax = ES − ei = 25 − (−25) = 50 мкм",
            "39,975 мм",
            "14,7…44,3",
            "Ra 0,8",
            "Система отверстия",
        )
    )
    assert [(item["text"], item["roughness"]) for item in listed(tmp_path / "sketches.dxf")] == [
        ("⌀40H7/g6", []),
        ("⌀40H7({+0,025^})", ["Ra 0.8"]),
        ("⌀40g6({-0,009^-0,025})", ["Ra 0.8"]),
    ]


def test_every_fit_of_the_textbooks_exercises_gives_a_note_or_is_undefined():
    book = (
        next(shared_file("textbooks").glob("003*"))
        .read_text(encoding="utf-8")
        .partition("Варианты условий заданий")[2]
    )
    exercises = re.findall(r"varnothing (\d+) \\frac\{(\w+)\}\{(\w+)\}", book)
    table = shared_rows("standards/iso286/limits.csv")
    assert len(exercises) >= 60
    for size, hole, shaft in exercises:
        rows = [
            row
            for name in (hole.upper(), shaft)
            for row in table
            if row["class"] == name and float(row["over_mm"]) < int(size) <= float(row["upto_mm"])
        ]
        if len(rows) < 2 or not shaft.islower():
            with pytest.raises(FitsError):
                fit(size, f"{hole}/{shaft}")
        else:
            note = calculation_note(fit(size, f"{hole}/{shaft}"), Settings())
            assert f"ei = {float(rows[1]['lower_um']):+g} µm".replace("-", "−").replace("+0 ", "0 ") in note


def test_check_gauges_are_for_the_snaps_of_it6_and_it7():
    # At 40 mm m6 is +25/+9, and GOST 24853 has Z1 = 3.5, Y1 = 3 and Hp = 1.5 µm.
    both = fits("gauge", "40 H7/m6", "--json").json
    assert {name: (disc["min_mm"], disc["max_mm"]) for name, disc in both["snap"]["checks"].items()} == {
        "go": (40.02075, 40.02225),
        "no_go": (40.00825, 40.00975),
        "worn": (40.02725, 40.02875),
    }
    assert both["snap"]["checks"]["go"]["drawing_tolerance_mm"] == -0.0015
    assert both["plug"]["checks"] is None and fits("gauge", "40 h8", "--json").json["snap"]["checks"] is None
