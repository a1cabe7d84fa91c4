from decimal import Decimal as D

import pytest
from hypothesis import given
from hypothesis import strategies as st
from reference import shared_rows

import fits_core
from fits_core import FitsError, Settings, Side, general_deviations, limits, roughness_for
from fits_core.callouts.formatter import explicit_zone
from fits_core.general_note import is_general_note, note_lines
from fits_core.roughness import parse_roughness, process_for, roughness_limit_um
from fits_core.settings import CHOICES
from fits_core.specs import Explicit


@pytest.mark.parametrize(
    ("size", "name", "options", "text"),
    [
        (40, "H7", {}, "Ra 0,8"),
        (40, "g6", {}, "Ra 0,8"),
        (200, "R7", {}, "Ra 1,6"),
        (40, "H7", {"series": "full"}, "Ra 1,25"),
        (200, "R7", {"series": "full"}, "Ra 2"),
        (40, "H7", {"end_face": True}, "Ra 1,6"),
        (40, "H7", {"series": "full", "end_face": True}, "Ra 2,5"),
        (40, "H7", {"parameter": "Rz"}, "Rz 3,2"),
    ],
)
def test_roughness(size, name, options, text):
    assert roughness_for(limits(size, name), **options).text(",") == text


@given(st.integers(2, 500), st.integers(1, 16))
def test_ra_is_the_coarsest_within_a_twentieth_of_the_tolerance(size, grade):
    zone = limits(size, f"h{grade}")
    ra = roughness_for(zone).value_um
    assert ra <= zone.tolerance_um / 20
    assert ra == 100 or ra * D("2.1") > zone.tolerance_um / 20


@pytest.mark.parametrize(
    ("note", "side", "upper", "lower"),
    [
        ("variant1", Side.HOLE, "0.62", "0"),
        ("variant1", Side.SHAFT, "0", "-0.62"),
        ("variant1", None, "0.31", "-0.31"),
        ("variant1-t", None, "0.3", "-0.3"),
        ("variant2", Side.SHAFT, "0", "-0.6"),
        ("class", Side.HOLE, "0.3", "-0.3"),
    ],
)
def test_general_deviations_of_40(note, side, upper, lower):
    assert general_deviations(40, side, Settings(general_note=note)) == (D(upper), D(lower))


def test_variant_2_equals_the_published_t_values():
    for row in shared_rows("standards/tables/general_t_values.csv"):
        for index, name in enumerate("fmcv", 1):
            if cell := row[f"t{index}_mm"]:
                settings = Settings(general_note="variant2", general_class=name)
                assert general_deviations(row["up_to_mm"], Side.HOLE, settings) == (D(cell), 0)


@pytest.mark.parametrize(
    ("size", "note", "name"),
    [(0.4, "class", "m"), (2, "class", "v"), (2500, "class", "f"), (5000, "iso2768", "m")],
)
def test_sizes_without_a_general_tolerance(size, note, name):
    with pytest.raises(FitsError):
        general_deviations(size, None, Settings(general_note=note, general_class=name))


def test_chamfers_angles_and_form():
    assert fits_core.chamfer_deviation("0.5") == D("0.2")
    assert fits_core.angle_deviation(500, "c") == 10
    assert fits_core.geometric_tolerance("symmetry", 400, "K") == D("0.8")


@pytest.mark.parametrize(
    ("options", "text"),
    [
        ({}, "Общие допуски по ГОСТ 30893.1: H14, h14, ±IT14/2"),
        ({"general_class": "f"}, "Общие допуски по ГОСТ 30893.1: H12, h12, ±IT12/2"),
        (
            {"general_note": "variant2", "general_class": "c"},
            "Общие допуски по ГОСТ 30893.1: +t3, −t3, ±t3/2",
        ),
        ({"general_note": "short"}, "ГОСТ 30893.1-m"),
        ({"general_note": "class", "general_geometry": "K"}, "Общие допуски по ГОСТ 30893.2-mK"),
        ({"style": "iso", "general_geometry": "K"}, "General tolerances ISO 2768-mK"),
    ],
)
def test_note_wording(options, text):
    assert note_lines(Settings(**options)) == [text]


@given(st.fixed_dictionaries({name: st.sampled_from(CHOICES[name]) for name in CHOICES if "general" in name}))
def test_every_note_we_write_is_recognised(options):
    assert is_general_note("\n".join(note_lines(Settings(**options)))) == (options["general_note"] != "none")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2. Неуказанные предельные отклонения размеров: отверстий по А7", True),
        ("Н14; h14; ±IT14/2", True),
        ("DIN ISO 2768 - m", True),
        ("按GB/T1804-m", True),
        ("Общие допуски формы и расположения — ГОСТ 30893.2-K", False),
        ("Неуказанные радиусы 2 мм", False),
        ("⌀40H14", False),
    ],
)
def test_recognises_other_peoples_notes(text, expected):
    assert is_general_note(text) is expected


def test_iso_2768_ends_at_4000_mm_inclusive():
    settings = Settings(general_note="iso2768")
    assert general_deviations(4000, None, settings) == (2, -2)
    with pytest.raises(FitsError, match="up to 4000 mm"):
        general_deviations("4000.1", None, settings)


@pytest.mark.parametrize(
    ("find", "arguments", "cause"),
    [
        (general_deviations, (40, None, Settings(general_note="none")), "without a general note"),
        (fits_core.geometric_tolerance, ("cylindricity", 40), "no general tolerance of cylindricity"),
        (fits_core.angle_deviation, (0,), "no value for 0 mm"),
        (roughness_for, (fits_core.fit(50, "L0/k6").hole,), "bought finished"),
        # A tolerance of 0.1 µm allows Rz 0.02, and the series starts at 0.025.
        (roughness_for, (explicit_zone(D(2), Explicit(D("0.0001"), D(0))), "Rz"), "as fine as 0.02 µm"),
    ],
)
def test_no_value_is_made_up(find, arguments, cause):
    with pytest.raises(FitsError, match=cause):
        find(*arguments)


def test_the_share_of_the_tolerance_that_each_parameter_may_take():
    zone = limits(40, "H7")
    assert [roughness_limit_um(zone, name) for name in ("Ra", "Rz", "Rmax")] == [D("1.25"), 5, 25]


def test_each_parameter_has_its_own_series():
    # IT18 at 500 mm is 9700 µm, which allows more than either series has.
    zone = limits(500, "h18")
    assert [roughness_for(zone, name, "full").value_um for name in ("Ra", "Rz")] == [100, 1600]


@pytest.mark.parametrize(
    ("text", "expected"),
    [("N1", ("Ra", D("0.025"))), ("N7", ("Ra", D("1.6"))), ("N12", ("Ra", 50)), ("Rmax 4; Rz 3", ("Rz", 3))],
)
def test_the_height_that_a_mark_states(text, expected):
    found = parse_roughness(text)
    assert (found.parameter, found.value_um) == expected


def test_a_mark_without_a_height_states_no_roughness():
    assert parse_roughness("ground") is None


@pytest.mark.parametrize("text", ["Ra 0.8", "Ra 1.25", "Rz 3.2"])
def test_a_process_reaches_its_finest_ra_and_four_times_that_in_rz(text):
    assert process_for(parse_roughness(text)) == "finish turning, reaming or grinding"
