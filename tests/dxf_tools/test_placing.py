"""What is added keeps to its place, and what the drafter drew moves only with its reason."""

import cmath
import math

import ezdxf
import pytest
from drawings import Sketch, fits, lettering, listed
from ezdxf.math import Matrix44
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.image import imread

from dxf_tools.io.load import open_dxf
from dxf_tools.read.drawing import read_drawing

NOTE = "Общие допуски по ГОСТ 30893.1: H14, h14, ±IT14/2"


def annotate(sketch, tmp_path, *options):
    ran = fits("annotate", sketch.save(tmp_path / "a.dxf"), "-o", tmp_path / "b.dxf", "--force", *options)
    assert ran.status == 0, ran.err
    assert not fits("annotate", tmp_path / "b.dxf", "--dry-run", "--json", *options).json["files"][0][
        "changes"
    ]
    return sheet_of(tmp_path / "a.dxf"), sheet_of(tmp_path / "b.dxf"), ran


def sheet_of(path):
    return read_drawing(open_dxf(path)).sheets[0]


def box_of(sheet, words):
    return next(text.box for text in sheet.space.contents.texts if words in text.text)


def slot(width):
    """A hole through a plate, with its size below it, between extension lines."""
    sketch = Sketch().box(-20, 0, 0, 20, hatch_angle=0).box(width, 0, width + 40, 20, hatch_angle=0)
    sketch.space.add_linear_dim((0, -20), (0, 0), (width, 0), text="%%c<>H8", dimstyle="S").render()
    return sketch


def test_text_with_room_stays_where_it_is(tmp_path):
    before, after, _ = annotate(slot(60).text("2 отв.", 23, -25), tmp_path)
    assert abs(after.dimensions[0].label.centre - before.dimensions[0].label.centre) < 1
    assert box_of(after, "2 отв.") == box_of(before, "2 отв.")


def test_an_axis_does_not_drive_text_out_of_its_part(tmp_path):
    sketch = Sketch().box(0, -20, 80, 20).across(40, "%%c<>g6", x=40, offset=0)
    sketch.space.add_line((-5, 0), (85, 0), {"linetype": "CENTER"})
    _, after, ran = annotate(sketch, tmp_path)
    assert all(abs(corner.imag) < 20 for corner in after.dimensions[0].label.corners) and not ran.err


@settings(max_examples=12)
@given(
    st.sampled_from(["2 отв.", "4 PLACES", "6×", "EQS"]), st.integers(16, 22), st.sampled_from([0, 30, 90])
)
def test_words_under_a_size_follow_it_and_come_back(tmp_path_factory, words, width, angle):
    folder, sketch = tmp_path_factory.mktemp("words"), slot(width)
    sketch.text(words, width / 2 - 1.4 * len(words), -24.5)
    for entity in sketch.space:
        entity.transform(Matrix44.z_rotate(math.radians(angle)))
    before, after, _ = annotate(sketch, folder, "--style", "gost")
    old, new = before.dimensions[0].label, after.dimensions[0].label
    assert abs(new.centre - old.centre) > width / 2 and abs(cmath.phase(new.direction / old.direction)) < 1e-6
    assert new.distance_to(box_of(after, words).centre) < old.distance_to(box_of(before, words).centre) + 1
    fits("strip", folder / "b.dxf", "--in-place")
    assert abs(box_of(sheet_of(folder / "b.dxf"), words).centre - box_of(before, words).centre) < 1e-6


def test_a_circled_letter_stays_at_the_end_of_its_size(tmp_path):
    sketch = slot(90).text("E", 56.4, -19.1)
    sketch.space.add_circle((58, -17.35), 2.5)
    _, after, _ = annotate(sketch, tmp_path)
    label, letter = after.dimensions[0].label, box_of(after, "E")
    (circle,) = ezdxf.readfile(tmp_path / "b.dxf").modelspace().query("CIRCLE")
    assert 2.5 < letter.centre.real - label.bounds.right < 7
    assert abs(complex(*circle.dxf.center.vec2) - letter.centre) < 0.1


def test_a_view_s_letter_and_a_roughness_value_stay(tmp_path):
    before, after, _ = annotate(slot(18).text("A", 7, -25).mark("Ra 0,8", 30, 20), tmp_path)
    assert all(box_of(after, words) == box_of(before, words) for words in ("A", "Ra 0,8"))


@pytest.mark.parametrize("is_open", [True, False])
def test_a_prolonged_line_keeps_out_of_tolerance_frames(tmp_path, is_open):
    sketch = Sketch().box(0, -10, 60, 10).across(20, "%%c<>f9", x=30, offset=0)
    for y in (16,) if is_open else (16, -23):
        sketch.box(24, y, 56, y + 7).text("0,012", 40, y + 1.7).space.add_line((38, y), (38, y + 7))
    _, after, ran = annotate(sketch, tmp_path, "--roughness", "none")
    ends = [
        end.imag for s in after.space.contents.strokes if s.owner == after.dimensions[0].id for end in s[:2]
    ]
    assert max(ends) < 16 and (is_open or min(ends) > -16) and ("no clear room" in ran.err) != is_open


@pytest.mark.parametrize("version", ["R12", "R2010"])
def test_a_shelf_grows_with_its_text_and_shrinks_again(tmp_path, version):
    sketch = Sketch(version).box(-60, -40, 60, 40).text("%%c35H6", 56, 56)
    sketch.space.add_circle((0, 0), 17.5)
    sketch.space.add_line((17.5 / math.sqrt(2),) * 2, (55, 55))
    sketch.space.add_line((55, 55), (73, 55))
    _, after, _ = annotate(sketch, tmp_path)
    shelf = [end.real for s in after.space.contents.strokes for end in s[:2] if abs(end.imag - 55) < 0.01]
    label = after.dimensions[0].label.bounds
    assert min(shelf) == 55 and label.left > 53 and max(shelf) > label.right - 0.5
    fits("strip", tmp_path / "b.dxf", "--in-place")
    assert len(ezdxf.readfile(tmp_path / "b.dxf").modelspace()) == len(sketch.space)


def test_an_exploded_dimension_keeps_its_text_on_its_line(tmp_path):
    sketch = slot(18)
    sketch.space.query("DIMENSION")[0].explode()
    _, after, _ = annotate(sketch, tmp_path)
    label = after.dimensions[0].label
    line = [end.real for s in after.space.contents.strokes for end in s[:2] if abs(end.imag + 20) < 0.01]
    assert min(line) <= label.bounds.left + 0.5 and max(line) >= label.bounds.right - 0.5
    assert [(item["upper_um"], item["roughness"]) for item in listed(tmp_path / "b.dxf")] == [
        (27, ["Ra 0.8"])
    ]


def test_a_new_symbol_has_the_size_of_the_sheet_s_own(tmp_path):
    sketch = Sketch(height=5).shaft("%%c<>g6").box(0, 80, 70, 100)
    sketch.height = 3.5
    annotate(sketch.mark("Ra 3,2", 30, 100), tmp_path)
    assert ezdxf.readfile(tmp_path / "b.dxf").modelspace().query("INSERT")[0].attribs[0].dxf.height == 3.5


def test_a_symbol_does_not_stand_over_the_next_step(tmp_path):
    """The collar is too short for it, and its extension line would run along a step that is 1 mm thicker."""
    sketch = Sketch().box(0, -20, 3, 20).across(40, "%%c<>g6", x=0, offset=-30).box(3, -20.5, 150, 20.5)
    sketch.text("taken " * 12, -112, 22).text("taken " * 12, -112, 27)
    _, after, _ = annotate(sketch, tmp_path)
    (mark,) = after.marks
    assert not any(contact.real > 3 and abs(abs(contact.imag) - 20) < 1 for contact in mark.contacts)


@pytest.mark.parametrize("corner", [(275, 117), (420, 50), (150, 150)])
def test_the_note_stays_within_a_plain_border(tmp_path, corner):
    sketch = Sketch().shaft().box(-120, -120, *corner).box(500, -200, 800, 0).text("TABLE", 600, -50)
    _, after, _ = annotate(sketch, tmp_path, "--corner", "Ra 6.3")
    for words in ("Общие", "Ra 6,3"):
        left, bottom, right, top = box_of(after, words).bounds
        assert -120 < left < right < corner[0] and -120 < bottom < top < corner[1]


def listing(x, y):
    sketch = Sketch().shaft().frame()
    sketch.space.add_mtext("1. Harden.\\P2. Deburr.\\P3. Fillets R2.", {"insert": (x, y), "char_height": 3.5})
    return sketch


def test_an_item_is_wrapped_to_stay_in_its_list(tmp_path):
    before, after, _ = annotate(listing(210, -60).mark("Ra 12,5", 212, -88), tmp_path)
    assert f"3. Fillets R2. 4. {NOTE}" in " ".join(box for box in lettering(tmp_path / "b.dxf")).replace(
        "\n", " "
    )
    item, symbol = box_of(after, "4.").bounds, box_of(after, "Ra 12,5")
    assert item.right < 275 and item.bottom > -80 and symbol == box_of(before, "Ra 12,5")


def test_a_note_away_from_its_list_has_no_number(tmp_path):
    annotate(listing(210, -60).box(205, -58, 274, -50).box(205, -90, 274, -78), tmp_path)
    assert NOTE in lettering(tmp_path / "b.dxf")


@pytest.mark.parametrize(
    "stray",
    [
        lambda space: space.add_circle((0, 0), 5e9),
        lambda space: space.add_point((1e7, -1e7)),
        lambda space: space.add_line((0, 300), (1e9, 1e9), {"linetype": "CENTER"}),
        lambda space: space.add_solid([(-5e9, -5e9), (5e9, -5e9), (0, 5e9)]),
        lambda space: space.add_wipeout([(-100, -160), (50, -40)]),
    ],
    ids=["circle", "point", "dashes", "solid", "wipeout"],
)
def test_one_odd_entity_does_not_blank_the_preview(tmp_path, stray):
    def ink(sketch):
        fits("annotate", sketch.save(tmp_path / "a.dxf"), "--dry-run", "--preview")
        return 1 - imread(tmp_path / "a-fits.png")[..., 0].mean()

    odd = Sketch().shaft("%%c<>g6").frame()
    stray(odd.space)
    assert ink(odd) == pytest.approx(ink(Sketch().shaft("%%c<>g6").frame()), rel=0.2)


def test_a_crowded_sheet_gets_its_note_in_smaller_letters(tmp_path):
    sketch = Sketch(height=5).shaft().frame()
    for y in range(-92, 117, 15):
        sketch.space.add_line((-118, y), (273, y))
    for x in range(-110, 90, 15):
        sketch.space.add_line((x, -168), (x, -92))
    _, after, _ = annotate(sketch, tmp_path)
    assert [text.height for text in after.space.contents.texts if "Общие" in text.text] == [3.5]


def test_a_symbol_keeps_to_the_side_of_a_half_section_that_is_drawn(tmp_path):
    """The drawn wall faces down, so the other side would be the easier place."""
    sketch = Sketch().box(0, 17, 60, 40, hatch_angle=0).box(0, -40, 60, 40)
    sketch.space.add_line((-5, 0), (65, 0), {"linetype": "CENTER"})
    _, after, _ = annotate(sketch.across(34, "%%c<>H7", offset=-9, dimse1=1, dimsd1=1), tmp_path)
    assert any(abs(contact.imag - 17) < 0.01 for contact in after.marks[0].contacts)


def test_nothing_is_put_where_a_detail_would_show_a_piece_of_it(tmp_path):
    sketch = Sketch().shaft("%%c<>g6")
    sketch.space = sketch.doc.layout("Layout1")
    sketch.frame(0, 0).space.add_viewport((150, 140), (280, 280), (0, 0), 280)
    for centre, size, middle, height in (
        ((150, 170), (200, 150), (30, 0), 150),
        ((340, 200), (60, 60), (35, 22), 20),
    ):
        sketch.space.add_viewport(centre, size, middle, height)
    _, after, _ = annotate(sketch, tmp_path)
    left, _, right, _ = after.marks[0].box.bounds
    assert len(after.windows) > 1 and (right < 25 or left > 45 or after.marks[0].box.centre.imag < 10)
