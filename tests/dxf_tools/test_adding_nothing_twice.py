"""What a drawing has already, in any form, is neither reported as missing nor added again."""

import pytest
from drawings import fits, texts
from strangers import NOTE, Drafter, annotated, seen, verdicts


def journal(text="%%c<>k6", note=NOTE):
    sketch = Drafter().shaft(text).frame()
    return sketch.note(note, 95, -105) if note else sketch


def on_entity_frame(content):
    sketch = journal().tick(40, 43.5, "Ra1.6")
    sketch.space.add_leader([(20, 20), (20, 40), (30, 40)], dimstyle="S")
    sketch.space.new_entity("TOLERANCE", {"insert": (30, 40), "dimstyle": "S", "content": content})
    return sketch


def on_leader(*points, has_arrow=True):
    sketch = journal().line(*points).tick(points[-1][0] - 18, points[-1][1], "Ra1.6")
    return sketch.arrow(*points[:2]) if has_arrow else sketch


def on_leader_entity():
    sketch = journal().tick(48, 40, "Ra1.6")
    sketch.space.add_leader([(20, 20), (40, 40), (70, 40)], dimstyle="S")
    return sketch


@pytest.mark.parametrize(
    "draw",
    [
        lambda: on_entity_frame(r"{\Fgdt;g}%%v0.004"),
        lambda: on_leader((20, 20), (40, 40), (65, 40)),
        lambda: on_leader((20, 20), (40, 40), (65, 40), has_arrow=False),
        lambda: on_leader((20, 20), (20, 40), (45, 40)),
        lambda: on_leader((20, 20), (20, 30), (30, 40), (55, 40)),
        on_leader_entity,
        lambda: journal().line((20, 20), (45, 40)).tick(45, 40, "Ra1.6"),
        lambda: journal().tick(30, 20, "1,6", is_old=True),
        lambda: journal().tick(30, 20, "Ra=1.6"),
        lambda: journal().tick(30, 20, "Ra").text("1.6", 43, 24.5),
        lambda: journal("%%c<>k6 Ra1.6"),
    ],
    ids=[
        "frame",
        "leader",
        "no arrow",
        "square",
        "two bends",
        "entity",
        "no shelf",
        "old",
        "equals",
        "two texts",
        "suffix",
    ],
)
def test_a_symbol_is_tied_to_its_surface(tmp_path, draw):
    assert seen(draw(), tmp_path)[0]["roughness"] == ["Ra 1.6"]
    assert verdicts(draw(), tmp_path)[0] == {"roughness-too-coarse"}
    assert "roughness" not in annotated(draw(), tmp_path)[0]


@pytest.mark.parametrize(
    "draw",
    [
        lambda: journal().tick(30, 20),
        lambda: journal().tick(30, 20, is_old=True).line((27.5, 24.33), (32.5, 24.33)),
        lambda: journal().tick(30, 20, "63", is_old=True),
        lambda: journal().line((30, 20), (28, 23.464), (32, 23.464), (30, 20)),
        lambda: journal().text("∇6", 30, 20.5),
        lambda: journal().tick(30, 24, "Ra 0,8"),
        lambda: journal().text("Ra 0,8", 30, 24),
        lambda: journal().note("2. Grind the journal to Ra 0,8.", -100, -100),
        lambda: journal().box(30, 36.5, 60, 43.5).text("0,004", 38, 38).tick(40, 43.5, "Ra 0,8"),
        lambda: journal().line((70, 18), (85, 30), (110, 30)).tick(92, 30, "Ra 0,8"),
        lambda: journal().circle(150, 60, 40).tick(150, 80, "Ra 0,8"),
    ],
    ids=[
        "bare",
        "barred",
        "microinch",
        "triangle",
        "typed",
        "afloat",
        "no tick",
        "words",
        "box",
        "edge",
        "other view",
    ],
)
def test_a_symbol_that_cannot_be_tied_or_read_stops_another(tmp_path, draw):
    found, unchecked = verdicts(draw(), tmp_path)
    assert not found and unchecked & {"roughness-missing", "roughness-too-coarse"}
    changes, remarks = annotated(draw(), tmp_path)
    assert "roughness" not in changes and "roughness symbol" in remarks


def test_a_symbol_on_another_step_stops_nothing(tmp_path):
    sketch = Drafter().steps((40, 50, "%%c<>k6"), (60, 50, ""), (40, 50, "")).frame().tick(60, 30, "Ra 6,3")
    assert annotated(sketch.tick(110, 20, "Ra 6,3"), tmp_path)[0]["roughness"] == ["Ra 0,8"]


@pytest.mark.parametrize(
    "draw",
    [
        lambda: journal("%%c<>").tick(220, -100, "Ra12.5 (  )"),
        lambda: journal("%%c<>").tick(-100, 90, "Ra 12,5 (√)"),
        lambda: journal("%%c<>").tick(-100, 90, "Ra 12,5").tick(-68, 90, is_old=True),
        lambda: journal("%%c<>").tick(240, 100, "12.5", is_old=True).text("其余", 222, 100),
        lambda: journal("%%c<>").tick(240, 100, is_old=True),
        lambda: journal("%%c<>").tick(220, -115, "Rz 40"),
        lambda: journal("%%c<>").note("Unless stated, all surfaces Ra 3.2", -100, -150),
        lambda: journal("%%c<>").tick(-100, -150, "Ra 3,2"),
    ],
    ids=["brackets", "typed tick", "drawn tick", "old", "bare", "on the block", "words", "afloat"],
)
def test_a_corner_symbol_is_kept_and_reported(tmp_path, draw):
    changes, remarks = annotated(draw(), tmp_path, "--corner", "Ra 6.3")
    assert "corner" not in changes and "general roughness" in remarks


def table(heading, *rows):
    sketch = journal("%%c<>", "").note(heading, -115, 108)
    for number, (sizes, value) in enumerate(rows):
        sketch.text(sizes, -115, 100 - 7 * number).text(value, -70, 100 - 7 * number)
    return sketch


@pytest.mark.parametrize(
    "draw",
    [
        lambda: table("一般公差表", ("0~10", "%%p0.05"), ("10~50", "%%p0.1")),
        lambda: table("Size", ("over 6 to 30", "%%p0.2"), ("over 30 to 120", "%%p0.3")),
        lambda: table("", ("X.X", "%%p.1"), ("X.XX", "%%p.01")),
        lambda: table(r"TOLERANCES:\PLINEAR +/-0.2"),
        lambda: table("未注尺寸公差按IT14"),
        lambda: table("Allgemeintoleranzen DIN 7168-m"),
        lambda: table("普通公差 JIS B 0405-m"),
        lambda: journal("%%c<>", "").text("ISO 2768", 100, -160),
    ],
)
def test_a_sheet_s_own_general_tolerances_are_not_contradicted(tmp_path, draw):
    found, unchecked = verdicts(draw(), tmp_path)
    assert not found and unchecked & {"general-note-missing", "general-note-invalid"}
    assert "note" not in annotated(draw(), tmp_path)[0]


def test_an_empty_field_for_tolerances_is_no_note(tmp_path):
    assert verdicts(journal("%%c<>", "").text("Tolerance", 100, -160), tmp_path)[0] == {
        "general-note-missing"
    }


@pytest.mark.parametrize(
    "note",
    [
        "1.未注公差按GB/T1804-m执行。",
        "未标尺寸公差GB/T1804-M2008；",
        "未注公差按GB/T 1804-2000中等级",
        "未注公差按ＧＢ／Ｔ１８０４－ｍ",
        "General tolerances to ISO 2768-1:1989, class m",
        "Tolerances: ISO 2768 (medium)",
        "Общие допуски по ГОСТ 30893.1, класс точности средний",
        "PN-EN 22768-1 m",
    ],
)
def test_the_class_of_a_note_is_read_in_any_wording(tmp_path, note):
    sketch = journal("%%c<>", note)
    assert verdicts(sketch, tmp_path) == (set(), set())
    (size,) = fits("inspect", tmp_path / "a.dxf", "--json").json["sizes"]
    assert (size["min_mm"], size["max_mm"]) == (39.7, 40.3)


def parts(count=3, balloon="shelf", headings=()):
    sketch = Drafter().frame().between((0, 0), (30 * count, 0), (0, -15))
    for number in range(1, count + 1):
        x = 30 * (number - 1)
        sketch.box(x, 0, x + 30, 40, 37 * number if balloon else 0)
        if balloon == "shelf":
            sketch.line((x + 15, 25), (x + 25, 70), (x + 35, 70)).text(str(number), x + 28, 71)
        elif balloon == "circle":
            sketch.line((x + 15, 25), (x + 15, 65)).circle(x + 15, 70, 10).text(str(number), x + 14, 68.3)
        if headings:
            sketch.text(str(number), -110, -150 + 8 * number)
    for column, heading in enumerate(headings):
        sketch.text(heading, -110 + 40 * column, -150)
    return sketch


@pytest.mark.parametrize(
    "draw",
    [
        lambda: parts(),
        lambda: parts(2, "circle"),
        lambda: parts(3, None, ("ITEM NO.", "NAME", "QTY.")),
        lambda: parts(3, None, ("序 号", "名称", "数量")),
        lambda: parts(4, None, ("Поз.", "Кол.")),
        lambda: parts(1, None).text("减 速 器 装 配 图", 100, -160),
    ],
)
def test_an_assembly_needs_no_note(tmp_path, draw):
    assert verdicts(draw(), tmp_path) == (set(), set()) and not annotated(draw(), tmp_path)[0]


@pytest.mark.parametrize(
    "draw",
    [
        lambda: parts(1, None, ("Pos.", "Menge")),
        lambda: parts(3, None, ("Rev.", "Date")),
        lambda: Drafter().shaft().text("DEBURR BEFORE ASSEMBLY"),
    ],
)
def test_a_part_is_not_taken_for_an_assembly(tmp_path, draw):
    assert verdicts(draw(), tmp_path)[0] == {"general-note-missing"}


def test_what_may_be_an_assembly_gets_no_note_until_it_is_settled(tmp_path):
    sketch = parts(2, None, ("Item", "Qty"))
    changes, remarks = annotated(sketch, tmp_path)
    assert not changes and "--as" in remarks
    assert "note" in annotated(sketch, tmp_path, "--as", "part")[0]


def bearings(count, outer="H7"):
    sketch = Drafter().steps((60, 160, "")).text("ASSEMBLY")
    for x in range(10, 90 * count, 90):
        for way in (1, -1):
            sketch.box(x, way * 30, x + 30, way * 65, 0).box(x - 5, way * 65, x + 35, way * 80, 90)
        sketch.across(60, "%%c<>n6", x + 8, offset=0).across(130, "%%c<>" + outer, x + 22, offset=0)
    return sketch


def test_a_shaft_s_class_on_a_bearing_s_outside_is_questioned_and_not_completed(tmp_path):
    assert "wrong-side" in verdicts(bearings(1, "k7"), tmp_path)[1]
    changes, remarks = annotated(bearings(1, "k7"), tmp_path)
    assert [text[:5] for text in changes["tolerance"]] == ["⌀60n6"] and "housing" in remarks


@pytest.mark.parametrize(("count", "group"), [(2, "findings"), (1, "unchecked")])
def test_a_right_journal_does_not_cover_for_a_wrong_twin(tmp_path, count, group):
    bearings(count).save(tmp_path / "assembly.dxf")
    right, wrong = (rf"%%c<>\S+0,039^ +0,{lower};" for lower in ("020", "002"))
    Drafter().steps((60, 40, wrong), (80, 40, ""), (60, 40, right)).save(tmp_path / "shaft.dxf")
    found = fits("check", tmp_path, "--format", "json").json[group]
    (message,) = [item["message"] for item in found if item["rule"] == "assembly-mismatch"]
    assert "+0,002" in message.partition(":")[0]


@pytest.mark.parametrize(
    ("count", "marks", "expected"),
    [
        (2, {}, [True, True]),
        (1, {}, [False, False]),
        (1, {10: "Ra 0,8"}, [True, False]),
        (2, {110: "Ra 12,5"}, [True, False]),
    ],
)
def test_a_seat_s_class_is_not_carried_to_a_free_diameter(tmp_path, count, marks, expected):
    assembly = bearings(count).save(tmp_path / "assembly.dxf")
    sketch = Drafter().steps((60, 50, "%%c<>"), (80, 50, ""), (60, 50, "%%c<>"))
    for x, text in marks.items():
        sketch.tick(x, 30, text)
    path = sketch.save(tmp_path / "shaft.dxf")
    ran = fits("annotate", path, "--in-place", "--from-assembly", assembly)
    assert ["n6" in text for text in texts(path)] == expected
    assert ("may be a free size" in ran.out + ran.err) is not all(expected)


def test_a_drawing_with_no_readable_size_is_no_clean_one(tmp_path):
    assert verdicts(Drafter().shaft("SEE TABLE"), tmp_path)[0] == {"nothing-read"}
    assert verdicts(Drafter().shaft("L").shaft(y=80).note(NOTE), tmp_path) == (set(), {"nothing-read"})
    assert verdicts(journal("%%c<>").on_paper(), tmp_path) == (set(), set())


def test_a_symbol_on_a_shoulder_s_extension_line_is_not_the_journal_s(tmp_path):
    sketch = Drafter().steps((40, 50, "%%c<>k6"), (44, 50, "")).line((50, 20), (50, 40))
    sketch.line((45.67, 32.5), (50, 35), (40.47, 40.5))
    sketch.space.add_text("Ra 6,3", dxfattribs={"insert": (45.5, 41), "height": 3.5, "rotation": 90})
    assert seen(sketch, tmp_path)[0]["roughness"] == []
