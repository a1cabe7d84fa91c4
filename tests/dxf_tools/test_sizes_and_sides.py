"""Sizes and sides as other people's drawings give them."""

import pytest
from drawings import fits
from strangers import NOTE, Drafter, annotated, seen, verdicts

from dxf_tools.entities.dimstyle import DimensionStyle
from dxf_tools.entities.mtext import read_content
from dxf_tools.io.load import open_dxf
from dxf_tools.read.drawing import read_drawing


def facts(item, *keys):
    return tuple(item[key] for key in keys)


@pytest.mark.parametrize("text", ["(4) <>", "(2) <>", "4X <>", "2x<>", "(3X) <>", "6-<>", "2 PL <>"])
def test_a_count_is_not_the_size(tmp_path, text):
    (item,) = seen(Drafter(units=1, height=0.125).shaft(text, 1.875, dimdec=3), tmp_path)
    assert facts(item, "nominal_mm", "problem") == (47.625, None)


@pytest.mark.parametrize(
    "text",
    ["%%c39.95-39.98", "%%c39.98/39.95", r"%%c39.98\P39.95", r"%%c\S39.98^ 39.95;", r"%%c\S39.98/39.95;"],
)
def test_limits_are_a_tolerance_and_are_not_overwritten(tmp_path, text):
    (item,) = seen(Drafter().shaft(text), tmp_path)
    assert facts(item, "nominal_mm", "upper_um", "lower_um") == (40, -20, -50)
    changes, remarks = annotated(Drafter().shaft(text), tmp_path, "--fit", "40=k6")
    assert "tolerance" not in changes and "left alone" in remarks


@pytest.mark.parametrize(
    "draw",
    [
        lambda: Drafter().shaft(dimgap=-1),
        lambda: Drafter().shaft("%%c<> BSC"),
        lambda: Drafter().shaft("[%%c<>]"),
        lambda: Drafter().shaft().box(-26.5, -7, -21.3, 7),
    ],
)
def test_a_basic_size_takes_no_tolerance_and_needs_no_note(tmp_path, draw):
    assert seen(draw(), tmp_path)[0]["is_basic"]
    assert verdicts(draw(), tmp_path)[0] == set()
    changes, remarks = annotated(draw(), tmp_path, "--fit", "40=k6")
    assert "tolerance" not in changes and "theoretically exact" in remarks


def test_a_second_unit_is_kept_apart_and_names_the_first(tmp_path):
    sketch = Drafter().shaft(size=25, dimalt=1, dimaltf=1 / 25.4, dimaltd=3).repaint("%%c25 [0.984]")
    assert facts(seen(sketch, tmp_path)[0], "text", "nominal_mm") == ("⌀25 [0.984]", 25)
    (item,) = seen(Drafter().shaft("1.000 [25.40] %%p.005", 25.4), tmp_path)
    assert facts(item, "unit", "nominal_mm", "upper_um") == ("in", 25.4, 127)


@pytest.mark.parametrize("fit", ["А3", "А", "С4", "Х3", "Ш", " Пр", "А/Д", "В7", "А2а", "A3"])
def test_an_ost_fit_is_reported_and_left_alone(tmp_path, fit):
    sketch = Drafter().bush("%%c<>" + fit, 25).note(NOTE)
    changes, remarks = annotated(sketch, tmp_path)
    assert not changes and "OST" in remarks
    assert verdicts(sketch, tmp_path)[0] == {"unclear-tolerance"}


@pytest.mark.parametrize(
    ("text", "nominal"),
    [
        (r"M3{\Fgdt|c0;x5}", 3),
        (r"{\fAIGDT;n8x12}", 8),
        ("8XM3X5", 3),
        ("6-M4x0.7 - 6H", 4),
        ("(3) %%c7/32 THRU", 5.55625),
        (".25 DIA THRU", 0.25),
    ],
)
def test_callouts_on_leaders(tmp_path, text, nominal):
    sketch = Drafter().box(-30, -30, 30, 30).circle(0, 0, 4).note(text, 42, 41).note("ISO 22081")
    sketch.space.add_leader([(1.414, 1.414), (40, 40), (80, 40)], dimstyle="S")
    assert [item["nominal_mm"] for item in seen(sketch, tmp_path)] == [nominal]
    assert verdicts(sketch, tmp_path)[0] == set()


@pytest.mark.parametrize("text", ["M 1:2", "M23", "М1:1"])
def test_a_scale_or_a_name_is_no_thread(tmp_path, text):
    assert len(seen(Drafter().shaft().text(text), tmp_path)) == 1


@pytest.mark.parametrize(("draw", "side"), [(Drafter.shaft, "shaft"), (Drafter.bush, "hole")])
@pytest.mark.parametrize("text", ["%%c<>", "<>", r"<>\S0^ -0.027;"])
def test_an_exploded_dimension_keeps_its_side(tmp_path, draw, side, text):
    (item,) = seen(draw(Drafter(), text).exploded(), tmp_path)
    assert facts(item, "nominal_mm", "side") == (40, side)


def test_each_text_of_an_exploded_chain_has_its_own_step(tmp_path):
    sketch = Drafter().hatched((0, 0), (70, 0), (70, 20), (50, 20), (50, 10), (20, 10), (20, 20), (0, 20))
    for left, right in ((0, 20), (20, 50), (50, 70)):
        sketch.between((left, 20), (right, 20), (0, 32))
    found = [facts(item, "nominal_mm", "side") for item in seen(sketch.exploded(), tmp_path)]
    assert found == [(20, "shaft"), (30, "hole"), (20, "shaft")]


def test_an_exploded_dimension_is_annotated_once(tmp_path):
    path = Drafter().bush().exploded().save(tmp_path / "a.dxf")
    assert fits("annotate", path, "--in-place", "--fit", "D40=H7/g6").status == 0
    assert fits("annotate", path, "--dry-run", "--json").json["files"][0]["changes"] == []
    assert facts(fits("list", path, "--json").json["dimensions"][0], "hole_class", "upper_um") == ("H7", 25)


def test_a_tolerance_typed_beside_a_dimension_counts_and_is_not_doubled(tmp_path):
    sketch = Drafter().box(0, 0, 60, 20).between((0, 20), (60, 20), (0, 30)).text("%%p0,1", 34, 31)
    assert facts(seen(sketch, tmp_path)[0], "upper_um", "lower_um") == (100, -100)
    assert "tolerance" not in annotated(sketch, tmp_path, "--fit", "60=h7", "--replace")[0]


def half_section():
    return Drafter().line((0, -5), (0, 65), linetype="CENTER").box(-40, 0, 40, 60).box(17, 0, 40, 60, 0)


@pytest.mark.parametrize(
    ("start", "text", "overrides"),
    [(-17, "%%c<>", {}), (-6, "%%c34", {}), (0, "%%c34", {}), (0, "%%c<>", {"dimlfac": 2})],
)
def test_a_half_section_shows_a_bore(tmp_path, start, text, overrides):
    sketch = half_section().between((start, 60), (17, 60), (0, 75), text, dimse1=1, dimsd1=1, **overrides)
    assert facts(seen(sketch, tmp_path)[0], "nominal_mm", "side") == (34, "hole")
    assert verdicts(sketch.note(NOTE), tmp_path)[0] == set()


def pocket(has_bore):
    """A boss of 40 on the floor of a pocket, hidden in the front view."""
    sketch = Drafter().box(-40, 70, 40, 140).box(-40, -35, 40, 35).box(-30, -25, 30, 25).circle(0, 0, 40)
    sketch.line((-30, 140), (-30, 80), (30, 80), (30, 140), linetype="DASHED")
    sketch.line((-20, 80), (-20, 100), (20, 100), (20, 80), linetype="DASHED")
    for x in (-15, 15) if has_bore else ():
        sketch.line((x, 70), (x, 100), linetype="DASHED").circle(0, 0, 30)
    return sketch


def counterbored():
    sketch = Drafter().line((-3, 0), (80, 0), linetype="CENTER")
    for way in (1, -1):
        sketch.hatched(
            *((x, way * r) for x, r in ((0, 14), (25, 14), (25, 13.5), (75, 13.5), (75, 20), (0, 20)))
        )
    return sketch.line((0, -14), (0, 14)).line((25, -14), (25, 14)).line((75, -14), (75, 14))


def drilled():
    sketch = Drafter().box(0, 0, 80, 30).circle(20, 15, 8).circle(60, 15, 8)
    return sketch.line((20, -2), (20, 32)).line((60, -2), (60, 32))


@pytest.mark.parametrize(
    ("draw", "side"),
    [
        (lambda: pocket(True).round(0, 0, 40), None),
        (lambda: pocket(False).round(0, 0, 40), None),
        (lambda: pocket(True).round(0, 0, 30), "hole"),
        (lambda: pocket(False).between((-20, 100), (20, 100), (0, 150), "%%c<>"), None),
        (lambda: counterbored().between((0, -20), (25, -14), (0, -30)), None),
        (lambda: counterbored().between((25, -14), (75, -20), (0, -30)), "shaft"),
        (lambda: drilled().between((20, 15), (60, 15), (0, 45)), None),
        (lambda: drilled().between((0, 30), (20, 15), (0, 45)), None),
        (lambda: Drafter().box(-150, -100, 160, 110).circle(0, 0, 40).round(0, 0, 40), None),
    ],
    ids=[
        "boss",
        "solid boss",
        "its bore",
        "hidden lines",
        "depth",
        "wall",
        "centres",
        "to a centre",
        "border",
    ],
)
def test_a_side_needs_evidence(tmp_path, draw, side):
    assert seen(draw(), tmp_path)[0]["side"] == side


@pytest.mark.parametrize("scale", [2, 0.25, 3])
def test_typed_sizes_are_compared_at_the_sheet_s_scale(tmp_path, scale):
    sketch = Drafter().note(NOTE)
    for row, (typed, true) in enumerate(((100, 100), (35, 35), (64, 64), (50, 51))):
        sketch.between((0, 0), (true / scale, 0), (0, 10 + 10 * row), str(typed))
    (finding,) = fits("check", sketch.save(tmp_path / "a.dxf"), "--format", "json").json["findings"]
    assert finding["message"] == "50: it is drawn as 51"


@pytest.mark.parametrize("is_broken", [True, False])
def test_a_broken_view_is_not_measured(tmp_path, is_broken):
    sketch = (
        Drafter().line((40, 10), (0, 10), (0, -10), (40, -10)).line((46, 10), (90, 10), (90, -10), (46, -10))
    )
    for x in (40, 46):
        if is_broken:
            sketch.space.add_spline([(x, 10), (x + 2, 4), (x - 2, -4), (x, -10)])
        else:
            sketch.line((x, 10), (x, -10))
    found, unchecked = verdicts(sketch.between((0, 10), (90, 10), (0, 25), "600").note(NOTE), tmp_path)
    assert (unchecked if is_broken else found) == {"overridden-value"} and not (found and unchecked)


@pytest.mark.parametrize("offset", [(0, 15), (20, 15)])
def test_an_ordinate_that_lost_its_axis_flag(tmp_path, offset):
    sketch = Drafter()
    made = sketch.space.add_ordinate_x_dim((80, 50), offset, dimstyle="S")
    made.render()
    made.dimension.dxf.dimtype &= ~64
    assert facts(seen(sketch, tmp_path)[0], "measured_mm", "problem") == (80, None)


@pytest.mark.parametrize(
    ("picture", "is_stale"),
    [
        (r"\S+0.021^ 0;", True),
        (r"\S0^ -0.022;", True),
        (r"\S0^ -0.021;", False),
        (r"\S+0.000^ -0.021;", False),
    ],
)
def test_a_picture_with_another_tolerance_is_not_believed(tmp_path, picture, is_stale):
    sketch = Drafter().shaft(size=25, dimtol=1, dimtp=0, dimtm=0.021, dimtdec=3).repaint("%%c25" + picture)
    assert ("unreliable-size" in verdicts(sketch, tmp_path)[0]) is is_stale


def test_a_picture_with_another_class_is_not_believed(tmp_path):
    assert "unreliable-size" in verdicts(Drafter().shaft("%%c<>g6").repaint("%%c40k6"), tmp_path)[0]


def test_digits_typed_after_the_measurement_are_read_and_never_rewritten(tmp_path):
    sketch = Drafter().shaft("%%c<>,5", 4.2, dimdec=0).repaint("%%c4,5")
    assert facts(seen(sketch, tmp_path)[0], "nominal_mm", "problem") == (4.5, None)
    assert "tolerance" not in annotated(sketch, tmp_path, "--fit", "4.5=h7")[0]


def test_a_dimension_on_paper_measures_through_its_viewport(tmp_path):
    sketch = Drafter().shaft(size=20).repaint("%%c40").on_paper()
    assert seen(sketch, tmp_path)[0]["problem"]
    sketch.space.add_viewport((0, 0), (300, 200), (0, 0), 200).dxf.id = 1
    sketch.space.add_viewport((0, 0), (100, 100), (0, 0), 200).dxf.id = 2
    assert facts(seen(sketch, tmp_path)[0], "nominal_mm", "problem") == (40, None)


def test_codes_that_a_style_omits_are_autocad_s():
    sketch = Drafter().shaft()
    for name in ("dimtxt", "dimzin", "dimtad"):
        sketch.doc.dimstyles.get("S").dxf.discard(name)
    style = DimensionStyle(sketch.space.query("DIMENSION")[0])
    assert (style["dimtxt"], style["dimzin"], style["dimtad"]) == (0.18, 0, 0)


def test_an_annotative_dimension_has_the_scale_of_its_picture():
    sketch = Drafter().shaft(dimscale=10)
    dimension = sketch.space.query("DIMENSION")[0]
    DimensionStyle(dimension).set_overrides({"dimscale": 0.0})
    assert DimensionStyle(dimension).length("dimasz") == pytest.approx(35)


def test_narrow_lettering_takes_less_room(tmp_path):
    def label_width(factor):
        sketch = Drafter().shaft()
        sketch.doc.styles.get("Standard").dxf.width = factor
        return read_drawing(open_dxf(sketch.save(tmp_path / "a.dxf"))).sheets[0].dimensions[0].label.width

    assert label_width(0.7) == pytest.approx(0.7 * label_width(1))


def test_a_style_in_the_symbol_font_makes_n_a_diameter(tmp_path):
    sketch = Drafter()
    sketch.doc.styles.add("GDT", font="AIGDT.ttf")
    sketch.doc.dimstyles.get("S").dxf.dimtxsty = "GDT"
    assert seen(sketch.shaft("n<>"), tmp_path)[0]["text"] == "⌀40"


@pytest.mark.parametrize("text", [r"%%c<>\S0^ -0;,008", r"0\P%%c40 -0,008", r"  -0,1\P40 -0,2"])
def test_a_stack_that_is_pieced_together_is_unclear(tmp_path, text):
    sketch = Drafter().shaft(text)
    assert facts(seen(sketch, tmp_path)[0], "nominal_mm", "upper_um") == (40, None)
    assert verdicts(sketch, tmp_path)[0] == {"unclear-tolerance"}


def test_a_diameter_with_one_arrow_is_not_measured(tmp_path):
    assert verdicts(Drafter().across(50, "%%c12", dimsd1=1, dimse1=1).note(NOTE), tmp_path)[0] == set()


def test_a_picture_that_holds_two_dimensions_is_read_and_not_rewritten(tmp_path):
    sketch = Drafter().shaft().note(NOTE)
    picture = sketch.doc.blocks[sketch.space.query("DIMENSION")[0].dxf.geometry]
    picture.add_mtext(
        "%%c23", {"insert": (-24, -15), "char_height": 3.5, "rotation": 90, "attachment_point": 5}
    )
    assert verdicts(sketch, tmp_path)[0] == set()
    assert "another dimension" in annotated(sketch, tmp_path, "--fit", "40=h7")[1]


def test_an_exploded_half_diameter_shows_a_bore(tmp_path):
    sketch = half_section().line((17, 60), (17, 77)).line((-8, 75), (17, 75)).arrow((17, 75), (0, 75))
    assert facts(seen(sketch.text("%%c34", -5, 76), tmp_path)[0], "nominal_mm", "side") == (34, "hole")


def test_overrides_with_wrong_braces_are_read_and_mended(tmp_path):
    sketch = Drafter().shaft(size=20, dimlfac=2)
    dimension = sketch.space.query("DIMENSION")[0]
    dimension.set_xdata(
        "ACAD", [(code, "}" if code == 1002 else value) for code, value in dimension.get_xdata("ACAD")]
    )
    assert facts(seen(sketch, tmp_path)[0], "nominal_mm", "problem") == (40, None)
    DimensionStyle(dimension).set_overrides({"dimtol": 0})
    assert dimension.override()["dimlfac"] == 2


@pytest.mark.parametrize(
    "raw", [r"%%c{\H0.7x;\S1.499^ 1.498;}", r"{\Fgdt;\H0.6x;n}40", r"40{\H0.5x;\S1^ 2;}"]
)
def test_a_label_is_as_high_as_its_plain_text(raw):
    assert read_content(raw).scale == 1
