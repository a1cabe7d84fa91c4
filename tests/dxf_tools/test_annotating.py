import shutil
import subprocess

import ezdxf
import pytest
from drawings import Sketch, fits, lettering, listed, texts
from ezdxf.math import Vec2
from ezdxf.render import mleader
from hypothesis import given, settings
from hypothesis import strategies as st
from reference import SHARED, shared_file, shared_rows

from dxf_tools.io.load import mended_records, open_dxf
from dxf_tools.read.drawing import read_drawing
from fits_core.sheet.geometry import Bounds

NOTE = "Общие допуски по ГОСТ 30893.1: H14, h14, ±IT14/2"
G6 = "⌀40g6({-0,009^-0,025})"


def annotated(sketch, tmp_path, *options, status=0, **saving):
    source = sketch.save(tmp_path / "a.dxf", **saving)
    before = source.read_bytes()
    ran = fits("annotate", source, "-o", tmp_path / "b.dxf", "--force", *options)
    assert ran.status == status, ran.err
    assert source.read_bytes() == before
    fits("annotate", tmp_path / "b.dxf", "-o", tmp_path / "c.dxf", "--force", *options)
    assert (tmp_path / "c.dxf").read_bytes() == (tmp_path / "b.dxf").read_bytes()
    return tmp_path / "b.dxf", ran


def crossed_labels(path):
    """This tool's texts that a line or another text runs through."""
    crossed = []
    for sheet in read_drawing(open_dxf(path)).sheets:
        ours = {item.id for item in sheet.dimensions if item.is_ours} | {
            mark.id for mark in sheet.marks if mark.placed_for
        }
        for text in (text for text in sheet.space.contents.texts if text.owner in ours):
            near = Bounds.around(text.box.corners)
            is_hit = any(text.box.is_crossed_by(*stroke[:2]) for stroke in sheet.space.strokes.near(near))
            if is_hit or any(
                other.owner != text.owner and other.box.overlaps(text.box)
                for other in sheet.space.texts.near(near)
            ):
                crossed.append(text.text)
    return crossed


@pytest.mark.parametrize("version", ["R12", "R2000", "R2007", "R2018"])
@pytest.mark.parametrize("form", ["asc", "bin"])
def test_a_class_is_completed_in_every_version(tmp_path, version, form):
    result, _ = annotated(Sketch(version).shaft("%%c<>g6").frame(), tmp_path, fmt=form)
    (item,) = listed(result)
    assert (item["text"], item["roughness"]) == (G6, ["Ra 0.8"])
    assert NOTE in lettering(result) and not crossed_labels(result)
    doc = ezdxf.readfile(result)
    assert "<>" in doc.modelspace().query("DIMENSION")[0].dxf.text and doc.acad_release == version
    (symbol,) = doc.modelspace().query("INSERT")
    assert (symbol.dxf.layer, symbol.attribs[0].dxf.text, symbol.dxf.insert.y) == (
        "FITS_ROUGHNESS",
        "Ra 0,8",
        20,
    )


@pytest.mark.parametrize(
    ("draw", "text"), [(Sketch.shaft, G6), (Sketch.bush, "⌀40H7({+0,025^})"), (Sketch.joint, "⌀40H7/g6")]
)
@pytest.mark.parametrize("spec", ["H7/g6", "sliding"])
def test_one_fit_gives_each_drawing_its_side(tmp_path, draw, text, spec):
    result, _ = annotated(draw(Sketch()), tmp_path, "--fit", f"40={spec}")
    assert texts(result) == [text]
    assert (NOTE in lettering(result)) == bool(listed(result)[0]["roughness"]) == (draw is not Sketch.joint)


def test_an_unclear_side_is_left_alone(tmp_path):
    result, ran = annotated(Sketch().across(40), tmp_path, "--fit", "40=H7/g6", status=1)
    assert texts(result) == ["⌀40"] and "settle it with --fit '#" in ran.err


def test_a_size_never_hits_an_equal_length(tmp_path):
    sketch = Sketch().shaft(size=70)
    sketch.space.add_linear_dim((0, -60), (0, -35), (70, -35), dimstyle="S").render()
    assert texts(annotated(sketch, tmp_path, "--fit", "70=h6")[0]) == ["⌀70h6({^-0,019})", "70"]


@pytest.mark.parametrize(("text", "options"), [(r"%%c<>g6\S+0.1^ 0;", ()), ("%%c<>k6", ("--fit", "40=g6"))])
def test_what_disagrees_is_replaced_only_when_asked(tmp_path, text, options):
    result, ran = annotated(Sketch().shaft(text), tmp_path, *options, status=1)
    assert "--replace" in ran.err and texts(result) == texts(tmp_path / "a.dxf")
    assert texts(annotated(Sketch().shaft(text), tmp_path, *options, "--replace")[0]) == [G6]


@pytest.mark.parametrize(("prefix", "suffix"), [("4 отв. ", ""), ("2× ", " THRU")])
def test_counts_and_suffixes_stay(tmp_path, prefix, suffix):
    result, _ = annotated(Sketch().bush(f"{prefix}%%c<>H7{suffix}", 120), tmp_path)
    assert texts(result) == [f"{prefix}⌀120H7({{+0,035^}}){suffix}"]


def test_a_typed_value_is_the_nominal_and_the_difference_is_told(tmp_path):
    result, ran = annotated(Sketch().shaft("%%c52g6"), tmp_path)
    assert texts(result) == ["⌀52g6({-0,010^-0,029})"] and "drawn as 40" in ran.err


def test_an_inch_drawing_gets_inch_deviations(tmp_path):
    result, _ = annotated(
        Sketch(units=1, height=0.12).shaft("%%c<> g6", 1.5, dimdsep=46), tmp_path, "--style", "asme"
    )
    assert texts(result) == ["⌀1.5 g6 ({-.0004^-.0009})"]


def test_a_surface_keeps_its_mark_and_a_sheet_its_note(tmp_path):
    result, ran = annotated(Sketch().shaft("%%c<>g6").mark("Ra3.2").text("ISO 2768-mK"), tmp_path)
    assert listed(result)[0]["roughness"] == ["Ra 3.2"] and "allows at most 0.8" in ran.err
    assert NOTE not in lettering(result)


@pytest.mark.parametrize("is_one_text", [True, False])
def test_the_note_joins_numbered_requirements(tmp_path, is_one_text):
    sketch = Sketch().shaft().frame()
    if is_one_text:
        sketch.space.add_mtext("1. 45 HRC.\\P2. Remove burrs.", {"insert": (95, -102), "char_height": 3.5})
    else:
        sketch.text("1. 45 HRC.", 95, -106).text("2. Remove burrs.", 95, -112)
    result, _ = annotated(sketch, tmp_path)
    assert f"3. {NOTE}" in "\n".join(lettering(result))
    (sheet,) = read_drawing(open_dxf(result)).sheets
    assert all(
        text.box.bounds.bottom > sheet.border.title_block.top
        for text in sheet.space.contents.texts
        if "3." in text.text
    )


def test_each_sheet_in_one_model_space_gets_its_note(tmp_path):
    result, _ = annotated(Sketch().shaft("%%c<>g6").frame().shaft("%%c<>h6", x=500).frame(380), tmp_path)
    assert lettering(result).count(NOTE) == 2 and len({item["sheet"] for item in listed(result)}) == 2


def loose(kind):
    sketch = Sketch("R12" if kind == "text" else "R2010").box(-60, -40, 60, 40)
    sketch.space.add_circle((0, 0), 17.5)
    tip, knee = Vec2.from_deg_angle(45, 17.5), Vec2(55, 55)
    if kind == "multileader":
        builder = sketch.space.add_multileader_mtext("Standard")
        builder.set_content("ø35\\~H6", char_height=3.5)
        builder.add_leader_line(mleader.ConnectionSide.left, [tip])
        builder.build(insert=knee)
        return sketch
    sketch.space.add_line(tip, knee)
    sketch.space.add_line(knee, knee + Vec2(22, 0))
    if kind == "text":
        return sketch.text("%%c35H6", 56, 56)
    sketch.space.add_mtext("ø35\\~H6", {"insert": (56, 59.5), "char_height": 3.5})
    return sketch


@pytest.mark.parametrize("kind", ["text", "mtext", "multileader"])
def test_loose_callouts_are_completed_and_stripped(tmp_path, kind):
    result, _ = annotated(loose(kind), tmp_path)
    (item,) = listed(result)
    assert (item["hole_class"], item["upper_um"], item["lower_um"], item["roughness"]) == (
        "H6",
        16,
        0,
        ["Ra 0.8"],
    )
    fits("strip", result, "-o", tmp_path / "plain.dxf")
    assert texts(tmp_path / "plain.dxf") == texts(tmp_path / "a.dxf")


@pytest.mark.parametrize("version", ["R12", "R2013"])
def test_strip_brings_the_drawing_back(tmp_path, version):
    sketch = Sketch(version).shaft("%%c<>g6", 18).frame().text("1. 45 HRC.", 95, -112)
    result, _ = annotated(sketch, tmp_path, "--corner", "Ra 6.3", "--table")
    assert fits("strip", result, "--in-place").status == 0

    def picture(path):
        space = ezdxf.readfile(path).modelspace()
        return [
            (entity.dxftype(), entity.dxf.get("text") if entity.dxf.is_supported("text") else "")
            for entity in space
        ]

    assert picture(result) == picture(tmp_path / "a.dxf") and texts(result) == ["⌀18g6"]
    assert b"FITS_ROUGHNESS" not in result.read_bytes()


def test_a_resized_seat_gets_new_numbers(tmp_path):
    result, _ = annotated(Sketch().shaft("%%c<>g6"), tmp_path)
    doc = ezdxf.readfile(result)
    (dimension,) = doc.modelspace().query("DIMENSION")
    dimension.dxf.defpoint2, dimension.dxf.defpoint3 = (0, -26), (0, 26)
    dimension.render()
    doc.saveas(result)
    fits("annotate", result, "--in-place")
    assert texts(result) == ["⌀52g6({-0,010^-0,029})"]


@settings(max_examples=25)
@given(st.data())
def test_what_is_written_reads_back_as_the_table_has_it(tmp_path_factory, data):
    rows = [row for row in shared_rows("standards/iso286/limits.csv") if 10 <= float(row["upto_mm"]) <= 250]
    row, style = data.draw(st.sampled_from(rows)), data.draw(st.sampled_from(["gost", "iso", "asme"]))
    size, folder = float(row["upto_mm"]), tmp_path_factory.mktemp("read-back")
    sketch = (Sketch.bush if row["class"][0].isupper() else Sketch.shaft)(Sketch(), size=size)
    options = ("--fit", f"D{size}={row['class']}", "--style", style, "--roughness", "none")
    (item,) = listed(annotated(sketch, folder, *options)[0])
    assert (item["upper_um"], item["lower_um"]) == (float(row["upper_um"]), float(row["lower_um"]))


def test_example01_and_the_flange(tmp_path):
    first, flange = tmp_path / "first.dxf", tmp_path / "flange.dxf"
    assert (
        fits("annotate", shared_file("drawings/dxf/qcad-example01.dxf"), "-o", first, "--preview").status == 0
    )
    found = {
        item["shaft_class"] or item["hole_class"]: (item["upper_um"], item["lower_um"])
        for item in listed(first)
    }
    assert (found["h11"], found["P9"]) == ((0, -220), (-15, -51))
    assert not crossed_labels(first) and first.with_suffix(".png").read_bytes().startswith(b"\x89PNG")
    assert (
        fits("annotate", shared_file("drawings/dxf/qcad-flange.dxf"), "-o", flange, "--fit", "D28=H7").status
        == 0
    )
    bore = next(item for item in listed(flange) if item["nominal_mm"] == 28)
    assert (len(listed(flange)), bore["upper_um"], bore["roughness"]) == (6, 21, ["Ra 0.8"])
    assert not crossed_labels(flange)


@pytest.mark.parametrize(
    "name", sorted(path.relative_to(SHARED) for path in SHARED.glob("drawings/*/*.dxf")), ids=str
)
def test_real_drawings_lose_nothing_and_settle(tmp_path, name):
    source, result = shared_file(name), tmp_path / "a.dxf"
    ran = fits("annotate", source, "-o", result, "--json")
    assert ran.status in (0, 1) and not ran.json["files"][0]["losses"]
    assert not fits("annotate", result, "--dry-run", "--json").json["files"][0]["changes"]
    before, after = (
        {(item.handle, item.type) for item in mended_records(path.read_bytes())[0]}
        for path in (source, result)
    )
    assert {handle for handle, kind in before - after if handle and kind != "TABLE"} <= _replaced_labels(
        source
    )


def _replaced_labels(path):
    """The parts of dimensions' pictures, which are drawn anew."""
    return {
        entity.dxf.handle
        for block in open_dxf(path).doc.blocks
        if block.name.startswith("*D")
        for entity in block
    }


@pytest.mark.skipif(not shutil.which("librecad"), reason="LibreCAD is not installed")
@pytest.mark.parametrize(("shown", "other"), [("-0,025", "-0,035"), ("Ra 0,8", "Ra 0,4"), ("Общие", "Обшие")])
def test_librecad_draws_what_was_written(tmp_path, monkeypatch, shown, other):
    """What it leaves out, or draws as boxes, would look the same with another letter in it."""
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    monkeypatch.setenv("HOME", str(tmp_path))
    result, _ = annotated(Sketch().shaft("%%c<>g6").frame(), tmp_path)
    written = result.read_text(encoding="utf-8")

    def picture(text):
        result.write_text(text, encoding="utf-8")
        for command in (
            ["librecad", "dxf2pdf", "-a", "-m", result],
            ["pdftoppm", result.with_suffix(".pdf")],
        ):
            done = subprocess.run(command, check=True, capture_output=True, timeout=120)
        return done.stdout

    assert picture(written) == picture(written) != picture(written.replace(shown, other))
