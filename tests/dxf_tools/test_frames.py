import cmath
from itertools import pairwise

import ezdxf
import openpyxl
import pytest
from drawings import Sketch, fits
from hypothesis import Phase, example, given, settings
from hypothesis import strategies as st
from reference import example_drawings, shared_file

from dxf_tools.io.load import open_dxf
from dxf_tools.read.drawing import read_drawing

RULES = ("datum-", "frame-", "form-exceeds-size", "bearing-form-missing")
RUNOUT = r"{\Fgdt;h}%%v0.02%%v%%vA%%v%%v"
JOURNALS = ("--fit", "D35=L0/k6", "--geometric")


class Shaft(Sketch):
    """A stepped shaft along x. Each step is a diameter, a length and its callout's tail."""

    def __init__(self, *steps, scale=1, **options):
        super().__init__(**options)
        x = 0
        for size, length, tail in steps or ((40, 70, "k6"),):
            self.box(x, -size * scale / 2, x + length * scale, size * scale / 2)
            self.across(size * scale, "%%c<>" + tail, x + 0.6 * length * scale, offset=0, dimlfac=1 / scale)
            x += length * scale
        self.space.add_line((-3, 0), (x + 3, 0), {"linetype": "CENTER"})

    def lines(self, *points):
        for start, end in pairwise(points):
            self.space.add_line(start, end)
        return self

    def entity(self, content, x=10, y=40):
        self.space.add_leader([(x, 20), (x, y), (x + 5, y)], dimstyle="S")
        self.space.new_entity("TOLERANCE", {"insert": (x + 5, y), "dimstyle": "S", "content": content})
        return self

    def loose(self, sign, *cells, x=10, y=40):
        """`sign` is a gdt letter, or lines about the middle of its cell."""
        self.lines((x, 20), (x, y), (x + 5, y))
        self.space.add_solid([(x, 20), (x - 0.6, 23), (x + 0.6, 23)])
        if isinstance(sign, str):
            looks = {"insert": (x + 8.5, y), "attachment_point": 5, "char_height": 3.5}
            self.space.add_mtext(rf"{{\Fgdt;{sign}}}", looks)
        for line in () if isinstance(sign, str) else sign:
            self.lines(*((x + 8.5 + a, y + b) for a, b in line))
        self.box(x + 5, y - 3.5, left := x + 12, y + 3.5)
        for cell in cells:
            self.text(cell, left + 1.5, y - 1.75).box(
                left, y - 3.5, left := left + 3 * len(cell) + 4, y + 3.5
            )
        return self

    def datum(self, letter, x=42, y=-20):
        self.space.add_solid([(x - 2, y), (x + 2, y), (x, y - 3.5)])
        self.lines((x, y - 3.5), (x, y - 8)).box(x - 3.5, y - 15, x + 3.5, y - 8)
        return self.text(letter, x - 1.5, y - 13.25)


def gearbox_shaft(**options):
    steps = (30, 50, "n6"), (35, 40, ""), (44, 24, ""), (40, 50, "p6"), (35, 40, "")
    return Shaft(*steps, **options)


def said(path):
    """Each frame and datum with the size and the target that it is tied to."""
    data = fits("list", path, "--json").json
    sizes = {item["id"]: item["nominal_mm"] for item in data["dimensions"]}
    words = [(item["text"], item) for item in data["frames"]] + [(d["letter"], d) for d in data["datums"]]
    return sorted((text, sizes.get(item["dimension"]), item["target"]) for text, item in words)


def verdicts(path, *options):
    data = fits("check", path, "--format", "json", *options).json
    found = [data, *data.get("files", ())]
    return {
        (group, item["rule"])
        for part in found
        for group in ("findings", "unchecked")
        for item in part.get(group, ())
        if item["rule"].startswith(RULES)
    }


def annotated(sketch, folder, *options, status=0):
    source, target = sketch.save(folder / "a.dxf"), folder / "b.dxf"
    ran = fits("annotate", source, "-o", target, "--force", *options)
    assert ran.status == status, ran.err
    fits("annotate", target, "-o", folder / "c.dxf", "--force", *options)
    assert (folder / "c.dxf").read_bytes() == target.read_bytes()
    return target, ran


def overlaps(path):
    """The frames and datums that another's line or text runs through."""
    (sheet,) = read_drawing(open_dxf(path)).sheets
    contents, found = sheet.space.contents, []
    for item in (*sheet.geometric.frames, *sheet.geometric.datums):
        owner, inner = item.id.partition(".")[0], item.box.grown(-0.01)
        found += [s for s in contents.strokes if s.owner != owner and inner.is_crossed_by(s.start, s.end)]
        found += [t for t in contents.texts if t.owner != owner and inner.overlaps(t.box)]
    return found


def test_the_public_gearbox_shaft_has_eight_frames_and_two_datums():
    path = shared_file("drawings/converted/autocad-gearbox-shaft.dxf")
    assert said(path) == [
        ("A", 65, "axis"),
        ("B", 60, "surface"),
        ("circular runout 0.015 A-B", 53, "surface"),
        ("circular runout 0.018 A-B", 80.75, "surface"),
        ("circular runout 0.025 A-B", 60, "axis"),
        ("cylindricity 0.005", 60, "surface"),
        ("cylindricity 0.005", 65, "surface"),
        ("position 0.005", 60, "surface"),
        ("position 0.005", 65, "surface"),
        ("symmetry 0.015 C", 20, "axis"),
    ]
    # Its C is a section's name.
    assert verdicts(path) == {("findings", "datum-undefined"), ("findings", "frame-value")}


@pytest.mark.parametrize(
    ("content", "text"),
    [
        (RUNOUT, "circular runout 0.02 A"),
        (r"{\fGDT;h}%%V.02%%VA", "circular runout 0.02 A"),
        (r"{\Fgdt;j}%%v{\Fgdt;n}0,05{\Fgdt;m}%%v%%vA%%vB{\Fgdt;l}%%v%%v%%v", "position ⌀0.05Ⓜ A BⓁ"),
        (r"{\fgdt|b0|i0;r}%%v{\fgdt;n0.03}%%v%%vA-B", "coaxiality ⌀0.03 A-B"),
        (r"{\Famgdt;b}%%v%%c0.1%%v%%v\U+0411", "perpendicularity ⌀0.1 Б"),
    ],
)
def test_an_entity_is_read_however_it_is_spelled(tmp_path, content, text):
    assert said(Shaft().entity(content).save(tmp_path / "a.dxf")) == [(text, 40, "surface")]


def test_stacked_rows_share_their_leader_and_a_lone_letter_is_a_datum(tmp_path):
    sketch = Shaft().entity(RUNOUT + r"^J{\Fgdt;g}%%v0.004%%v%%v%%v%%v^J%%v%%v%%vB%%v%%v", y=50)
    rows = [
        ("B", 40, "surface"),
        ("circular runout 0.02 A", 40, "surface"),
        ("cylindricity 0.004", 40, "surface"),
    ]
    assert said(sketch.save(tmp_path / "a.dxf")) == rows


ARROW = [[(-1.5, -2.2), (1.5, 2.2)], [(0, 1), (1.5, 2.2), (0.9, 0.35)]]
POLYGON = [[((p := cmath.rect(2, step * cmath.pi / 12)).real, p.imag) for step in range(25)]]


@pytest.mark.parametrize(
    ("sign", "name"),
    [
        ("h", "circular runout"),
        (ARROW, "circular runout"),
        (POLYGON, "roundness"),
        ([[(-2.5, -2), (2.5, -2)], [(0, -2), (0, 2.5)]], "perpendicularity"),
        ([[(-2, -2), (0, 2)], [(0, -2), (2, 2)]], "parallelism"),
    ],
)
def test_a_frame_of_loose_lines_is_read_and_tied(tmp_path, sign, name):
    path = Shaft().loose(sign, "0,02", "A").datum("A").save(tmp_path / "a.dxf")
    assert said(path) == [("A", 40, "axis"), (f"{name} 0.02 A", 40, "surface")]


def test_a_turned_frame_in_a_block_is_read(tmp_path):
    sketch = Shaft()
    model, sketch.space = sketch.space, sketch.doc.blocks.new("F")
    sketch.loose(ARROW, "0.02", "A")
    model.add_blockref("F", (40, 0), {"rotation": 180})
    assert said(sketch.save(tmp_path / "a.dxf")) == [("circular runout 0.02 A", 40, "surface")]


def test_tables_and_boxed_letters_are_neither_frames_nor_datums(tmp_path):
    sketch = Shaft().box(100, 60, 107, 67).text("B", 102, 61.5)
    for y, cells in ((14, ("No", "Size")), (7, ("=", "0,8")), (0, ("h", "6.75"))):
        sketch.box(100, y, 108, y + 7).box(108, y, 130, y + 7)
        sketch.text(cells[0], 101, y + 1.75).text(cells[1], 110, y + 1.75)
    assert said(sketch.save(tmp_path / "a.dxf")) == []


@pytest.mark.parametrize(
    ("draw", "expected"),
    [
        (lambda s: s.entity(RUNOUT).datum("A"), None),
        (lambda s: s.entity(RUNOUT).datum("А"), None),
        (lambda s: s.entity(RUNOUT).datum("B"), ("findings", "datum-undefined")),
        (lambda s: s.entity(r"{\Fgdt;h}%%v0.02%%vA-B").datum("A"), ("findings", "datum-undefined")),
        (
            lambda s: s.entity(RUNOUT).text("Datum A is the axis of the centres"),
            ("unchecked", "datum-undefined"),
        ),
        (
            lambda s: s.entity(RUNOUT).datum("A").box(90, -9, 99, 9).datum("A", 95, -9),
            ("findings", "datum-duplicate"),
        ),
        (lambda s: s.entity(RUNOUT).datum("A").datum("A", 15), None),
        (lambda s: s.entity(r"{\Fgdt;h}%%v0.02"), ("findings", "datum-required")),
        (lambda s: s.entity(r"{\Fgdt;j}%%v0.02"), None),
        (lambda s: s.entity(r"{\Fgdt;g}%%v0.004%%vA").datum("A"), ("findings", "datum-forbidden")),
        (lambda s: s.entity(r"{\Fgdt;g}%%v0.02"), ("findings", "form-exceeds-size")),
        (lambda s: s.loose("e", "0,05"), ("findings", "form-exceeds-size")),
        (lambda s: s.entity(r"{\Fgdt;g}%%v0.02").text("Tolerancing ISO 8015"), None),
        (lambda s: s.entity(r"{\Fgdt;u}%%v{\Fgdt;n}0.05", x=42), None),
        (lambda s: s.entity(r"{\Fgdt;g}%%v0.007"), ("findings", "frame-value")),
        (lambda s: s.entity(r"{\Fgdt;g}%%vsee note%%vZ"), ("unchecked", "frame-unreadable")),
        (lambda s: s.entity(""), ("unchecked", "frame-unreadable")),
        (
            lambda s: s.loose([[(-2, 2), (0, -2), (2, 2), (2, -2)]], "0.02", "Z"),
            ("unchecked", "frame-unreadable"),
        ),
    ],
)
def test_rules(tmp_path, draw, expected):
    assert verdicts(draw(Shaft()).save(tmp_path / "a.dxf")) == ({expected} if expected else set())


def test_a_frame_joined_to_a_triangle_needs_no_letter(tmp_path):
    sketch = Shaft().loose("f", "0.02").lines((38, 40), (60, 40), (60, 23.5))
    sketch.space.add_solid([(58, 20), (62, 20), (60, 23.5)])
    assert verdicts(sketch.save(tmp_path / "a.dxf")) == set()


def test_a_bearing_seat_without_a_form_gets_advice_only_where_frames_are_in_use(tmp_path):
    path = Shaft((35, 40, "k6"), (44, 30, ""), (35, 40, "k6")).save(tmp_path / "a.dxf")
    assert verdicts(path) == set()
    (tmp_path / "fits.toml").write_text("geometric = true")
    assert verdicts(path) == {("findings", "bearing-form-missing")}


@pytest.mark.parametrize(
    ("version", "form"), [("R2010", "entities"), ("R2000", "lines"), ("R12", "entities")]
)
def test_a_gearbox_shaft_gets_a_handbook_s_frames_and_loses_them_again(tmp_path, version, form):
    (tmp_path / "fits.toml").write_text(f'frames_as = "{form}"')
    roles = ("--frame", "D40=gear", "--frame", "D30=seal")
    path, _ = annotated(gearbox_shaft(version=version), tmp_path, *JOURNALS, *roles)
    assert said(path) == [
        ("circular runout 0.016 АБ", 40, "shoulder"),
        ("circular runout 0.02 АБ", 40, "surface"),
        ("circular runout 0.025 АБ", 30, "surface"),
        *[("circular runout 0.025 АБ", 35, "shoulder")] * 2,
        *[("cylindricity 0.004", 35, "surface")] * 2,
        ("А", 35, "axis"),
        ("Б", 35, "axis"),
    ]
    assert (verdicts(path), overlaps(path)) == (set(), [])
    doc = ezdxf.readfile(path)
    assert len(doc.modelspace().query("TOLERANCE")) == (7 if version == "R2010" else 0)
    assert not doc.audit().has_errors
    fits("strip", path, "-o", tmp_path / "d.dxf")
    assert "FITS_" not in (tmp_path / "d.dxf").read_text(errors="replace")


def test_frames_are_off_unless_asked_for(tmp_path):
    assert said(annotated(gearbox_shaft(), tmp_path, *JOURNALS[:2])[0]) == []


def test_the_iso_style_takes_shares_of_a_grade_and_avoids_a_view_s_letter(tmp_path):
    path, _ = annotated(gearbox_shaft().text("A-A"), tmp_path, *JOURNALS, "--style", "iso")
    texts = {text for text, _, _ in said(path)}
    assert texts == {"B", "C", "cylindricity 0.0055", "circular runout 0.011 B-C"}


def test_an_existing_frame_and_datum_are_kept(tmp_path):
    sketch = Shaft((40, 70, ""), (50, 30, ""), (35, 40, "")).entity(r"{\Fgdt;e}%%v0.005").datum("K")
    path, ran = annotated(sketch, tmp_path, *JOURNALS, "--fit", "D40=L0/k6", "--style", "iso")
    on_journal = [(text, target) for text, size, target in said(path) if size == 40]
    assert on_journal == [
        ("K", "axis"),
        ("circular runout 0.011 K-A", "shoulder"),
        ("roundness 0.005", "surface"),
    ]
    assert "keeps its frame" in ran.err


def test_a_new_class_renews_a_frame_but_not_one_that_was_edited(tmp_path):
    path, _ = annotated(gearbox_shaft(), tmp_path, *JOURNALS)
    doc = ezdxf.readfile(path)
    edited = next(item for item in doc.modelspace().query("TOLERANCE") if "0,004" in item.dxf.content)
    edited.dxf.content = edited.dxf.content.replace("0,004", "0,003")
    doc.save()
    fits("annotate", path, "--in-place", "--fit", "D35=L5/k5", "--geometric")
    forms = [text for text, _, _ in said(path) if text.startswith("cyl")]
    assert forms == ["cylindricity 0.002", "cylindricity 0.003"]


def test_a_plan_gives_frames_and_declines_proposed_ones(tmp_path):
    plan = tmp_path / "plan.csv"
    rows = "D35,L0/k6,\nD30,,datum В\nD40,,coaxiality ⌀ degree 7 В; = 0.006\nD35,,none\n"
    plan.write_text("size,fit,geometric\n" + rows, encoding="utf-8")
    path, _ = annotated(gearbox_shaft(), tmp_path, "--plan", plan, "--geometric")
    assert said(path) == [
        ("coaxiality ⌀0.03 В", 40, "axis"),
        ("profile of a longitudinal section 0.006", 40, "surface"),
        ("В", 30, "axis"),
    ]


@pytest.mark.parametrize(
    ("frame", "status", "cause"),
    [
        ("D40=runout 0.02 Z", 1, "no datum Z"),
        ("D44=axial runout 0.02 K", 1, "no view shows its shoulder"),
        ("D44=datum K", 1, "another surface has that letter"),
        ("D44=cylindricity level A", 1, "class"),
        ("D41=flatness 0.1", 1, "D41"),
        ("D40=runout 0.02", 2, "needs a datum"),
        ("D40=wobbly", 2, "is no frame"),
    ],
)
def test_a_frame_that_cannot_be_drawn_is_reported(tmp_path, frame, status, cause):
    source = gearbox_shaft().datum("K", 30, -15).save(tmp_path / "a.dxf")
    ran = fits("annotate", source, "--frame", frame, "--dry-run")
    assert ran.status == status
    assert cause in ran.err


@settings(max_examples=8, phases=[Phase.explicit, Phase.generate])
@example(middle=[(41, 15)], scale=0.5)
@given(
    st.lists(st.tuples(st.integers(41, 70), st.integers(15, 60)), min_size=1, max_size=3),
    st.sampled_from([0.5, 1, 2]),
)
def test_on_any_shaft_frames_overlap_nothing_and_pass_the_check(tmp_path_factory, middle, scale):
    steps = [(35, 30, ""), *((size, length, "") for size, length in middle), (35, 30, "")]
    path, _ = annotated(Shaft(*steps, scale=scale), tmp_path_factory.mktemp("shaft"), *JOURNALS)
    assert [size for text, size, _ in said(path) if text == "cylindricity 0.004"] == [35, 35]
    assert (verdicts(path), overlaps(path)) == (set(), [])


def test_the_example_shaft_and_housing(tmp_path):
    example_drawings(tmp_path / "in")
    options = ("--from-assembly", tmp_path / "in" / "assembly.dxf", "--geometric", "-o", tmp_path / "out")
    assert fits("annotate", tmp_path / "in", *options).status == 0
    shaft, housing = (tmp_path / "out" / f"{name}.dxf" for name in ("shaft", "housing"))
    assert {
        ("А", 30, "axis"),
        ("Б", 40, "axis"),
        ("cylindricity 0.0035", 30, "surface"),
        ("circular runout 0.021 АБ", 30, "shoulder"),
        ("circular runout 0.016 АБ", 25, "surface"),
        ("symmetry T0.04 АБ", 8, "axis"),
        ("parallelism 0.02 АБ", 8, "axis"),
    } <= set(said(shaft))
    assert {("cylindricity 0.0075", 62, "surface"), ("coaxiality ⌀0.012 АБ", 62, "axis")} <= set(
        said(housing)
    )
    assert said(tmp_path / "out" / "assembly.dxf") == []
    for path in (shaft, housing):
        assert (verdicts(path), overlaps(path), fits("check", path).status) == (set(), [], 0)


def test_frames_have_rows_on_the_inspection_sheet(tmp_path):
    sketch = Shaft().entity(RUNOUT + r"^J{\Fgdt;j}%%v{\Fgdt;n}0.1{\Fgdt;m}%%vA", y=50).datum("A")
    path, measured = sketch.save(tmp_path / "a.dxf"), tmp_path / "measured.csv"
    measured.write_text("no,measured\n2,0.021\n3,0.11\n")
    rows = fits("inspect", path, "--json", "--measured", measured).json["sizes"]
    assert [(row["max_mm"], bool(row["verdict"])) for row in rows[1:]] == [(0.02, True), (None, False)]
    assert rows[1]["verdict"] != "good"
    fits("inspect", path, "-o", tmp_path / "sheet.xlsx")
    cells = list(openpyxl.load_workbook(tmp_path / "sheet.xlsx").active.values)
    assert cells[2][:3:2] == (2, "circular runout 0.02 A, at ⌀40k6")


def test_the_preview_and_the_report_show_an_entity(tmp_path):
    from dxf_tools.render.preview import extents, record

    path = Shaft().entity(RUNOUT, x=60).save(tmp_path / "a.dxf")
    assert extents(record(path.read_bytes())).right > 90
    fits("check", path, "-o", tmp_path / "report.html")
    assert ">0.02</text>" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_bore_among_close_circles_gets_its_frame_and_a_value_off_the_series_is_written(tmp_path):
    sketch = Sketch()
    for radius in (14, 16, 18, 21):
        sketch.space.add_circle((0, 0), radius)
    sketch.space.add_diameter_dim((0, 0), radius=16, angle=20, dimstyle="S").render()
    path, _ = annotated(sketch, tmp_path, "--frame", "D32=roundness 0.007; datum A")
    assert (said(path), overlaps(path)) == ([("A", 32, "axis"), ("roundness 0.007", 32, "surface")], [])


def test_a_corner_symbol_with_a_process_and_a_lay_is_written_once(tmp_path):
    path, _ = annotated(Shaft().frame(), tmp_path, "--corner", "Rz 10-20; Rmax 25; точить; lay C")
    (sheet,) = read_drawing(open_dxf(path)).sheets
    assert {"Rz 10-20", "Rmax 25", "точить", "C"} <= {text.text for text in sheet.space.contents.texts}


CODES = ["%%v", r"{\Fgdt;", "h", "n", "}", "0.02", "A", "^J", "-", "\\", "1e99", " ", r"\U+24C2"]


@settings(max_examples=40)
@given(st.lists(st.sampled_from(CODES), max_size=14).map("".join))
def test_no_entity_s_text_stops_a_check(tmp_path_factory, content):
    path = Shaft().entity(content).save(tmp_path_factory.mktemp("entity") / "a.dxf")
    ran = fits("check", path, "--format", "json")
    assert ran.status in (0, 1) and ran.json["files"][0]["failure"] is None
