import pytest
from drawings import Sketch, fits, listed
from reference import SHARED, shared_file

from dxf_tools.io.load import open_dxf
from dxf_tools.read.drawing import read_drawing
from fits_core.sheet.listing import list_dimensions


def one(sketch, tmp_path, *options):
    (item,) = listed(sketch.save(tmp_path / "a.dxf"), *options)
    return item


@pytest.mark.parametrize(
    ("text", "hole", "shaft", "upper", "lower"),
    [
        (r"%%c<>\~h11", None, "h11", None, None),
        ("%%C<>k6", None, "k6", None, None),
        ("%%C40H7/k6", "H7", "k6", None, None),
        (r"\U+2205<>H7", "H7", None, None, None),
        (r"{\fISOCPEUR|b0;%%C}<> Н7", "H7", None, None, None),
        ("%%129<>g6", None, "g6", None, None),
        (r"<>\S+0.2^ 0;", None, None, 200, 0),
        (r"<>{\H0.7x;\S0^-0.22;}", None, None, 0, -220),
        ("40%%p0.1", None, None, 100, -100),
        (r"%%c<>{\H0.7x;\SH7/g6;}", "H7", "g6", None, None),
    ],
)
def test_spellings(tmp_path, text, hole, shaft, upper, lower):
    item = one(Sketch().shaft(text), tmp_path)
    assert [item[key] for key in ("nominal_mm", "hole_class", "shaft_class", "upper_um", "lower_um")] == [
        40,
        hole,
        shaft,
        upper,
        lower,
    ]


@pytest.mark.parametrize(("is_on", "expected"), [(1, (100, -50)), (0, (None, None))])
def test_style_tolerances_count_only_when_shown(tmp_path, is_on, expected):
    item = one(Sketch().shaft(dimtol=is_on, dimtp=0.1, dimtm=0.05, dimtdec=2), tmp_path)
    assert (item["upper_um"], item["lower_um"]) == expected


@pytest.mark.parametrize("text", ["M<>-6g", "<>x45%%d", "d10=40.0000", r"1\S1/4;"])
def test_what_is_no_fit_is_left_alone(tmp_path, text):
    item = one(Sketch().shaft(text), tmp_path)
    assert item["subject"] != "size" and not item["shaft_class"] and not item["upper_um"]


def test_a_scaled_view_gives_the_true_size(tmp_path):
    assert one(Sketch().shaft(size=20, dimlfac=2.0000000001), tmp_path)["nominal_mm"] == 40


@pytest.mark.parametrize(
    ("draw", "side"), [(Sketch.shaft, "shaft"), (Sketch.bush, "hole"), (Sketch.joint, "joint")]
)
def test_the_side_is_read_from_the_picture(tmp_path, draw, side):
    assert one(draw(Sketch()), tmp_path)["side"] == side


def test_two_lines_alone_have_no_side(tmp_path):
    assert one(Sketch().across(40), tmp_path)["side"] is None


def test_an_assumed_unit_is_said_and_can_be_settled(tmp_path):
    path = Sketch(units=6).shaft().save(tmp_path / "a.dxf")
    assert "declares metres" in fits("list", path).err
    assert (
        not fits("list", path, "--units", "cm").err and listed(path, "--units", "cm")[0]["nominal_mm"] == 400
    )


def test_a_dimension_in_a_nested_block_is_found(tmp_path):
    sketch = Sketch()
    model, sketch.space = sketch.space, sketch.doc.blocks.new("INNER")
    sketch.shaft("%%c<>g6").doc.blocks.new("OUTER").add_blockref("INNER", (10, 10), {"rotation": 90})
    model.add_blockref("OUTER", (100, 0))
    assert one(sketch, tmp_path)["shaft_class"] == "g6"


@pytest.mark.parametrize(
    ("name", "sides"),
    [
        ("dxf/qcad-flange.dxf", {28: "hole", 42: "shaft"}),
        ("dxf/qcad-example01.dxf", {70: "shaft"}),
    ],
)
def test_sides_on_real_drawings(name, sides):
    found = {item["nominal_mm"]: item["side"] for item in listed(shared_file(f"drawings/{name}"))}
    assert {size: found[size] for size in sides} == sides


def test_the_gearbox_shaft_has_six_shaft_diameters():
    items = listed(shared_file("drawings/converted/autocad-gearbox-shaft.dxf"))
    assert [item["side"] for item in items if item["is_diameter"] and item["kind"] == "linear"] == [
        "shaft"
    ] * 6


@pytest.mark.parametrize("path", sorted(SHARED.glob("drawings/*/*.dxf")), ids=lambda path: path.name)
def test_a_file_opened_only_to_be_read_gives_the_same_sheets(path):
    def seen(is_read_only):
        sheets = read_drawing(open_dxf(path, is_read_only)).sheets
        return [(set(sheet.space.contents.strokes), sheet.border, list_dimensions(sheet)) for sheet in sheets]

    assert seen(True) == seen(False)
