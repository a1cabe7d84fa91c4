from decimal import Decimal as D

import pytest
from drawings import fits
from hypothesis import given
from hypothesis import strategies as st
from reference import shared_rows

from fits_core.classes import Side
from fits_core.errors import FitsError, InputError
from fits_core.gdt import values
from fits_core.gdt.characteristics import Characteristic, characteristic_named
from fits_core.gdt.datum_letters import letters_in
from fits_core.gdt.figures import row_figure, sign_figure
from fits_core.gdt.model import Tolerance
from fits_core.gdt.notation import parse_rows, parse_tolerance_spec, read_cells
from fits_core.gdt.signs import drawn_sign
from fits_core.gdt.tolerance_spec import Sizes
from fits_core.sheet.lettering import SANS
from fits_core.sheet.space import Contents, LineRole

C = Characteristic
WITH_DEGREES = [item for item in C if item.table]


@pytest.mark.parametrize(
    ("arguments", "micrometres"),
    [
        ("cylindricity 40 --degree 6", 8),
        ("cylindricity 30 --degree 6", 6),
        ("roundness 30,001 --degree 6", 8),
        ("parallelism 100 --degree 7", 20),
        ("flatness 10 --degree 1", 0.25),
        ("radial-runout 3 --degree 1", 0.8),
        ("axial-runout 10 --degree 1", 0.4),
        ("runout 10 --degree 1 --axial", 0.4),
        ("coaxiality 3 --degree 1 --radial", 0.4),
        ("цилиндричность ⌀40k6 --level a", 5),
        ("cylindricity 40 --grade 7 --level C", 3),
        ("parallelism 8N9 --level A", 20),
        ("cylindricity 35 --bearing 0", 4),
        ("roundness 35 --bearing 5", 2),
        ("cylindricity 62H7 --bearing 0", 7.5),
        ("cylindricity 47 --housing --bearing 0", 6),
        ("axial-runout 35 --bearing 0", 25),
        ("axial-runout 72H7 --bearing 6", 30),
        ("coaxiality 35 --bearing 0 --length 20", 8),
        ("coaxiality 72H7 --bearing 0 --length 20 --rolling roller", 4),
        ("cylindricity 40 --it 5/2", 5.5),
        ("cylindricity 1.5 in --degree 6", 8),
    ],
)
def test_the_command_gives_the_published_value_and_its_table(arguments, micrometres):
    answer = fits("geometric", *arguments.split(), "--json").json
    assert answer["value_um"] == micrometres
    assert f"tables/{answer['table']}.csv" in fits("geometric", *arguments.split()).out


def test_without_a_rule_every_degree_is_listed():
    degrees = fits("geometric", "cylindricity", "40", "--json").json["degrees"]
    assert [degrees[name]["value_um"] for name in ("1", "6", "16")] == [0.8, 8, 800]


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        ("wobble 40 --degree 6", 2, "unknown characteristic"),
        ("cylindricity 40 --degree 0", 2, "1 to 16"),
        ("cylindricity 40 --degree 17", 2, "1 to 16"),
        ("cylindricity 0 --degree 6", 2, "over 0"),
        ("cylindricity 2501 --degree 6", 1, "up to 2500"),
        ("position 40 --degree 6", 1, "no degrees"),
        ("cylindricity 40 --level A", 1, "class"),
        ("cylindricity 40h14 --level A", 1, "IT4 to IT12"),
        ("symmetry 8N9 --level A", 1, "give symmetry a degree"),
        ("cylindricity 40H7/g6 --level A", 2, "one part"),
        ("cylindricity 40 --degree 6 --bearing 0", 2, "give one of"),
        ("cylindricity 600 --bearing 0", 1, "not available"),
        ("axial-runout 35 --bearing 5", 1, "not available"),
        ("flatness 35 --bearing 0", 1, "no flatness"),
        ("coaxiality 35 --bearing 0", 2, "--length"),
        ("flatness 35 --degree 6 --axial", 2, "--axial"),
        ("flatness 35 --degree 6 --radial", 2, "--radial"),
        ("flatness 35 --it half", 2, "no share"),
    ],
)
def test_what_the_tables_lack_is_refused_with_its_cause(arguments, status, cause):
    ran = fits("geometric", *arguments.split())
    assert (ran.status, ran.out) == (status, "")
    assert cause in ran.err


@given(st.sampled_from(WITH_DEGREES), st.integers(1, 2500), st.integers(1, 15))
def test_the_next_degree_is_two_steps_up_the_series(characteristic, size, degree):
    finer, coarser = (values.by_degree(characteristic, size, n).value_um for n in (degree, degree + 1))
    assert values.series_um().index(coarser) - values.series_um().index(finer) == 2


def test_levels_take_the_degrees_of_the_reference_table():
    for row in shared_rows("standards/tables/geometric_relative_accuracy.csv"):
        grade, *degrees = map(int, row.values())
        for level, degree in zip("ABC", degrees, strict=True):
            by_level = values.by_level(C.ROUNDNESS, 40, grade, level)
            assert by_level.value_um == values.by_degree(C.ROUNDNESS, 40, degree).value_um


def test_characteristics_agree_with_the_reference_table():
    for row in shared_rows("standards/tables/geometric_characteristics.csv"):
        found = characteristic_named(row["characteristic"])
        assert (found.gdt_letter, found.is_form) == (row["gdt_font_letter"], row["datum"] == "never")
        assert found.needs_datum == (row["datum"] == "required")
        assert row["symbol"] in ("", found.sign)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("cylindricity 0,004", "cylindricity 0.004"),
        ("  Radial runout .02 a – b ", "circular runout 0.02 A-B"),
        ("⌖|Ø0.1(M)|A|B (M)|C", "position ⌀0.1Ⓜ A BⓂ C"),
        ("соосность ⌀0,02 АБ", "coaxiality ⌀0.02 АБ"),
        ("symmetry T/2 0,02 А", "symmetry T/2 0.02 А"),
        ("flatness 0.05/100", "flatness 0.05/100"),
        ("profile of a surface 0.2", "profile of a surface 0.2"),
        ("cylindricity degree 6", "cylindricity 0.008"),
        ("круглость уровень А", "roundness 0.005"),
        ("cylindricity bearing 0", "cylindricity 0.004"),
        ("cylindricity IT5/2", "cylindricity 0.0055"),
        ("straightness degree 7", "straightness 0.012"),
    ],
)
def test_typed_frames(typed, meant):
    (wanted,) = parse_rows(typed)
    assert wanted.at(Sizes(D(40), Side.SHAFT, 6, D(100)))[0].text() == meant
    assert parse_tolerance_spec(str(wanted)) == wanted


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("", "needs a characteristic"),
        ("flatness", "is no frame"),
        ("flatness -0.1", "unknown characteristic|is no frame"),
        ("flatness 0.1 A", "takes no datum"),
        ("runout 0.1", "needs a datum"),
        ("runout 0.1 7", "is no datum"),
        ("position 0.1 A B C D", "three datums"),
        ("position 0 A", "needs Ⓜ"),
    ],
)
def test_a_frame_that_no_standard_allows_is_refused(typed, cause):
    with pytest.raises(InputError, match=cause):
        parse_rows(typed)


def test_a_rule_without_its_size_gives_no_number():
    with pytest.raises(FitsError, match="needs a size"):
        parse_tolerance_spec("flatness degree 7").at(Sizes(D(40)))


def test_a_computed_value_is_rounded_down_in_inches():
    assert parse_tolerance_spec("cylindricity degree 6").at(Sizes(D(40)), "in")[0].value == D("0.00031")


tolerances = st.builds(
    Tolerance,
    st.sampled_from(C),
    st.decimals("0.001", "16", places=3),
    st.lists(st.sampled_from(["A", "Б", "A-B", "АБ", "CⓂ"]), max_size=3).map(tuple),
    st.sampled_from(["", "⌀", "S⌀", "R", "T", "T/2"]),
    st.sampled_from(["", "Ⓜ", "Ⓛ", "/100"]),
)


@given(tolerances, st.sampled_from(".,"))
def test_a_frame_reads_back_from_its_cells_and_its_words(row, mark):
    assert read_cells(row.cells(mark)) == row
    assert parse_tolerance_spec(row.text(mark)).at(Sizes())[0] == row


@given(tolerances)
def test_a_frame_holds_all_that_it_draws(row):
    figure = row_figure(row.cells(), SANS)
    assert figure.bounds == pytest.approx((0, -1, figure.lines[0][1].real, 1))
    assert all(caption.text.isascii() or caption.text in "АБ" for caption in figure.captions)


@given(st.sampled_from(C), st.floats(0.5, 3), st.booleans())
def test_every_sign_is_told_from_its_lines(characteristic, scale, is_in_pieces):
    figure, contents = sign_figure(characteristic).placed(3 + 2j, scale), Contents()
    for line in (*figure.lines, *((*head, head[0]) for head in figure.arrows)):
        if is_in_pieces and len(line) == 2:
            line = (line[0], sum(line) / 2, line[1])
        contents.add_path(line, LineRole.CONTOUR, "sign")
    assert drawn_sign(contents.strokes) is characteristic


def test_two_letters_are_a_common_datum_unless_one_is_so_named():
    assert letters_in("AB") == ["A", "B"]
    assert letters_in("AB-C1", ["АВ"]) == ["AB", "C1"]
