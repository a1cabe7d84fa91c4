import shutil
import subprocess
from xml.etree import ElementTree

import openpyxl
import pytest
from drawings import Sketch, fits, texts
from hypothesis import given, settings
from hypothesis import strategies as st
from reference import example_drawings, shared_file

from fits_core.checks.rules import all_rules

NOTE = "Общие допуски по ГОСТ 30893.1: H14, h14, ±IT14/2"


def stack(upper, lower):
    return rf"{{\H0.5x;\S{upper}^ {lower};}}"


def shaft(tail="", size=40, mark="Ra 0,4", note=NOTE, sign="%%c<>", **overrides):
    sketch = Sketch().shaft(sign + tail, size, **overrides).frame()
    sketch = sketch.mark(mark, y=size / 2) if mark else sketch
    return sketch.text(note, 95, -110) if note else sketch


def keyed(width):
    sketch = shaft("k6")
    return (
        sketch.box(20, -width / 2, 50, width / 2)
        .across(width, "<>N9", x=50, offset=2)
        .mark("Ra 1,6", 250, 105)
    )


def checked(sketch, tmp_path, *options):
    return fits("check", sketch.save(tmp_path / "a.dxf"), "--format", "json", *options)


def rules(sketch, tmp_path, *options):
    return {item["rule"] for item in checked(sketch, tmp_path, *options).json["findings"]}


# The rule, a drawing that breaks only it, and whether it has a fix.
FAULTS = [
    ("deviation-mismatch", lambda: shaft("g6" + stack("-0,007", "-0,020")), True),
    ("deviation-mismatch", lambda: shaft(dimtol=1, dimtp=0.015, dimtm=0.015, dimtdec=2, dimdsep=44), True),
    ("undefined-class", lambda: shaft("t6", 20), False),
    ("undefined-class", lambda: shaft("h77"), False),
    *(
        ("malformed-fit", lambda fit=fit: Sketch().joint(f"%%c<>{fit}"), True)
        for fit in ("g6/H7", "H7/N6", "H7K6")
    ),
    ("wrong-side", lambda: shaft("H7"), False),
    ("deviation-order", lambda: shaft(stack("-0,025", "-0,009")), False),
    ("deviation-format", lambda: shaft(stack("0,059", "0,034")), False),
    *(
        ("deviation-format", lambda rows=rows: shaft(stack(*rows)), True)
        for rows in (
            ("0", "-0,016"),
            ("-0,1", "-0,29"),
            ("-0,100", "-0,290"),
            ("+0,1", "-0,1"),
            ("-0.009", "-0.025"),
        )
    ),
    ("lookalike-letters", lambda: shaft("к6"), True),
    ("lookalike-letters", lambda: shaft(note=NOTE.replace("H14", "Н14")), True),
    ("overridden-value", lambda: shaft(sign="%%c42"), False),
    ("numbers-required", lambda: shaft("g6", 35), True),
    ("non-preferred", lambda: shaft("zc7"), False),
    ("non-preferred", lambda: shaft("g6" + stack("-0,009", "-0,025"), 41.5), False),
    *(
        ("roughness-too-coarse", lambda mark=mark: shaft("g6", mark=mark), True)
        for mark in ("Ra 1,6", "N7", "Rz 20")
    ),
    ("roughness-too-coarse", lambda: shaft("g6", mark="").mark("Ra 6,3", 245, 103), True),
    ("roughness-missing", lambda: shaft("g6", mark=""), True),
    ("roughness-value", lambda: shaft(mark="Ra6.4"), True),
    ("general-note-missing", lambda: shaft(note=""), True),
    *(
        ("general-note-invalid", lambda note=note: shaft(note=note), False)
        for note in (NOTE.replace("h14", "h12"), NOTE.replace("14", "13"), "ISO 2768-x", "ГОСТ 30893.1")
    ),
    ("general-note-invalid", lambda: shaft().text("ISO 2768-f", -100, -150), False),
    ("general-note-invalid", lambda: shaft(size=2, note="ISO 2768-v"), False),
    ("conflicting-callouts", lambda: shaft("g6").across(40, "%%c<>h6", x=70, offset=6), False),
    ("unclear-tolerance", lambda: shaft("%%p"), False),
    ("thread-invalid", lambda: shaft("x1,3-6g", 20, sign="M<>"), False),
    ("thread-invalid", lambda: shaft("-6q", 20, sign="M<>"), False),
    ("thread-side", lambda: shaft("-6H", 20, sign="M<>"), False),
    ("spline-invalid", lambda: shaft().text("D-8x36x41f7x7f7", 100, 50), False),
    ("keyway-section", lambda: keyed(8), False),
    ("nothing-read", lambda: Sketch().box(0, 0, 50, 20).frame(), False),
]
CORRECT = [
    *(
        lambda tail=tail: shaft(tail)
        for tail in ("", "g6", " g6", "js6(%%p0,008)", "%%p0,1", stack("-0,10", "-0,29"))
    ),
    lambda: shaft("h6(" + stack("", "-0,016") + ")"),
    *(lambda half=half: shaft(f"js7(%%p{half})", 35) for half in ("0,012", "0,0125")),
    lambda: shaft("g6", mark="").mark("Ra 0,8", 245, 103),
    lambda: shaft("g6", mark="N6"),
    lambda: shaft("*", note=""),
    *(
        lambda note=note: shaft(note=note)
        for note in (
            *(
                "Общие допуски по ГОСТ 30893.1 — m",
                "ГОСТ 30893.2-mK",
                "Общие допуски по ГОСТ 30893.1: +t2, −t2, ±t2/2",
            ),
            *(
                "ГОСТ 30893.1-2002: H14, h14, ±t2/2",
                "Неуказанные предельные отклонения размеров: H14, h14, ±IT14/2.",
            ),
            *(
                "ISO 2768-mK",
                "DIN ISO 2768-1 m",
                "ISO 2768 - mK-E",
                "GB/T 1804-2000-m",
                "General tolerances ISO 22081",
            ),
        )
    ),
    *(
        lambda fit=fit: Sketch().joint(f"%%c<>{fit}")
        for fit in ("H7/g6", "L0/k6", "H7/l0", r"{\H0.7x;\SH7/k6;}")
    ),
    lambda: shaft(size=20, sign="%%c40").shaft("%%c50", 25, y=60),
    lambda: shaft("g6").across(40, "%%c<>" + stack("-0,009", "-0,025"), x=70, offset=6),
    *(lambda tail=tail: shaft(tail, 20, sign="M<>") for tail in ("", "×1,5-6g-LH", "-2r", "x30")),
    lambda: shaft().text("D-8×36×40f7×7f7", 100, 50).text("50×2×9g ГОСТ 6033-80", 100, 70),
    lambda: keyed(12),
]


@pytest.mark.parametrize(
    ("rule", "draw", "is_fixable"), FAULTS, ids=[f"{n}-{item[0]}" for n, item in enumerate(FAULTS)]
)
def test_a_fault_fires_its_rule_and_a_fix_mends_it(tmp_path, rule, draw, is_fixable):
    ran = checked(draw(), tmp_path)
    assert {(item["rule"], item["fixable"]) for item in ran.json["findings"]} == {(rule, is_fixable)}
    assert ran.status == (ran.json["findings"][0]["severity"] == "error")
    before, fixed = (
        (tmp_path / "a.dxf").read_bytes(),
        fits("check", tmp_path / "a.dxf", "--fix", "--format", "json").json,
    )
    assert bool(fixed["fixed"]) == is_fixable != bool(fixed["findings"])
    assert bool(fits("check", tmp_path / "a.dxf", "--format", "json").json["findings"]) != is_fixable
    assert (tmp_path / ("a.dxf.bak" if is_fixable else "a.dxf")).read_bytes() == before


@pytest.mark.parametrize("draw", CORRECT, ids=map(str, range(len(CORRECT))))
def test_a_correct_drawing_passes_clean(tmp_path, draw):
    assert checked(draw(), tmp_path).json["findings"] == []


def test_every_rule_is_tried_and_explained():
    # The rules on tolerance frames and on the model have their own tests.
    sized = {
        rule.name
        for rule in all_rules()
        if not rule.name.startswith(("datum-", "frame-", "form-", "bearing-", "seat-", "fit-"))
    }
    assert sized - {rule for rule, _, _ in FAULTS} == {
        "assembly-mismatch",
        "model-mismatch",
        "off-sheet",
        "unreliable-size",
    }
    assert (
        "GOST 25346" in fits("check", "--explain", "wrong-side").out
        and fits("check", "--explain", "x").status == 2
    )


def test_a_picture_that_is_out_of_date_is_unreliable(tmp_path):
    sketch = shaft()
    sketch.space.query("DIMENSION")[0].dxf.defpoint3 = (0, 30)
    assert rules(sketch, tmp_path) == {"unreliable-size"}


@settings(max_examples=30)
@given(
    st.sampled_from(["H7/g6", "H7/js6", "H8/h7", "H11/d11", "K7/h6"]),
    st.sampled_from([12, 25, 60, 120]),
    st.sampled_from([Sketch.shaft, Sketch.bush, Sketch.joint]),
    st.sampled_from(
        [
            ("gost", "both"),
            ("gost", "class"),
            ("gost", "numbers"),
            ("iso", "both"),
            ("iso", "numbers"),
            ("asme", "limits"),
        ]
    ),
)
def test_what_annotate_writes_passes_clean(tmp_path_factory, fit, size, draw, manner):
    path = draw(Sketch(), size=size).save(tmp_path_factory.mktemp("clean") / "a.dxf")
    assert (
        fits(
            "annotate",
            path,
            "--in-place",
            "--fit",
            f"{size}={fit}",
            "--style",
            manner[0],
            "--form",
            manner[1],
        ).status
        == 0
    )
    assert [
        item
        for item in fits("check", path, "--format", "json", "--style", manner[0]).json["findings"]
        if item["severity"] != "advice"
    ] == []


def test_the_example_passes_once_it_is_annotated(tmp_path):
    example_drawings(tmp_path)
    assert fits("check", tmp_path).status == 1
    fits("annotate", tmp_path, "--in-place")
    assert fits("check", tmp_path, "--format", "json").json["findings"] == []
    assert {"M20×1,5-6g", "8N9({^-0,036})"} <= set(texts(tmp_path / "shaft.dxf"))


def test_parts_are_compared_with_their_assembly(tmp_path):
    Sketch().joint("%%c<>H7/g6").save(tmp_path / "assembly.dxf")
    for tail, expected in (("g6", []), (stack("-0,009", "-0,025"), []), ("k6", ["assembly-mismatch"])):
        shaft(tail).save(tmp_path / "a.dxf")
        assert [
            item["rule"] for item in fits("check", tmp_path, "--format", "json").json["findings"]
        ] == expected


def test_what_cannot_be_evaluated_is_said_and_bare_deviations_are_named(tmp_path):
    assert "wrong-side" in {
        item["rule"] for item in checked(Sketch().across(40, "%%c<>H7"), tmp_path).json["unchecked"]
    }
    for rows, words in (
        (("-0,009", "-0,025"), "deviations equal g6"),
        (("-0,010", "-0,025"), "nearly equal g6"),
    ):
        assert words in checked(shaft(stack(*rows)), tmp_path).json["notes"][0]["message"]


def test_rules_are_switched_off_regraded_and_waived(tmp_path):
    sketch = shaft("H7", mark="", note="").across(20, x=70, offset=6)
    name = next(
        item["id"] for item in checked(sketch, tmp_path).json["findings"] if item["rule"] == "wrong-side"
    )
    (tmp_path / "fits.toml").write_bytes(
        '[rules]\r\nroughness-missing = "off"\r\ngeneral-note-missing = "Advice"\r\n'
        f'[[waive]]\r\nrule = "wrong-side"\r\nid = "#{name}"\r\nfile = '
        '"A.dxf"\r\nreason = "калибр"\r\n'.encode("cp1251")
    )
    ran = checked(sketch, tmp_path)
    assert (ran.status, [(item["rule"], item["severity"]) for item in ran.json["findings"]]) == (
        0,
        [("general-note-missing", "advice")],
    )
    assert ran.json["waived"][0]["reason"] == "калибр" and "(калибр)" in fits("check", tmp_path).out
    (tmp_path / "fits.toml").write_text('[[waive]]\nrule = "wrong-side"\n')
    assert "a reason" in fits("check", tmp_path).err


@pytest.fixture
def hostile(tmp_path):
    return (
        shaft("t6 <script>alert(1)</script>", 20, sign="=1+1 %%c<>")
        .text("</text><img src=x>\x01")
        .save(tmp_path / "a&b.dxf")
    )


def test_reports_hold_the_findings_and_text_stays_text(hostile, tmp_path):
    for name in ("report.html", "report.xml", "report.xlsx"):
        assert fits("check", hostile, "-o", tmp_path / name).status == 1
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert (
        "<script>" not in page
        and "<img" not in page
        and "&lt;script&gt;" in page
        and 'href="#finding-1"' in page
    )
    assert ElementTree.parse(tmp_path / "report.xml").find(".//failure").get("type") == "undefined-class"
    cell = openpyxl.load_workbook(tmp_path / "report.xlsx").active["F2"]
    assert cell.value.startswith("=1+1") and cell.data_type == "s"
    assert "только свыше 24" in fits("check", hostile, "--language", "ru").out


@pytest.mark.skipif(not shutil.which("chromium"), reason="Chromium is not installed")
def test_in_a_browser_a_click_on_a_mark_leads_to_its_finding(hostile, tmp_path):
    fits("check", hostile, "-o", tmp_path / "report.html")
    (tmp_path / "driver.html").write_text(
        '<iframe src="report.html" width="1300" height="1000"></iframe><script>onload = () => {'
        "const page = frames[0].document, box = page.querySelector('#mark-1 circle').getBoundingClientRect();"
        "page.elementFromPoint(box.x + box.width / 2, "
        "box.y + box.height / 2).dispatchEvent(new MouseEvent('click', "
        "{bubbles: true}));"
        "setTimeout(() => document.body.append('TARGET ' + "
        "page.querySelector(':target').textContent), 300); }</script>"
    )
    flags = [
        "--headless",
        "--no-sandbox",
        "--allow-file-access-from-files",
        "--virtual-time-budget=3000",
        "--disable-background-networking",
    ]
    command = [
        "chromium",
        *flags,
        f"--user-data-dir={tmp_path / 'profile'}",
        "--dump-dom",
        (tmp_path / "driver.html").as_uri(),
    ]
    assert (
        "TARGET 1errorundefined-class"
        in subprocess.run(command, capture_output=True, text=True, timeout=120).stdout
    )


def test_the_gearbox_and_the_unloader():
    files = [shared_file(f"drawings/converted/autocad-gearbox-{name}.dxf") for name in ("assembly", "shaft")]
    found = [
        (item["rule"], item["message"]) for item in fits("check", *files, "--format", "json").json["findings"]
    ]
    for rule, words in (
        ("deviation-format", "lacks its sign"),
        ("roughness-value", "Ra 6.4"),
        ("assembly-mismatch", "r6 = +0,060/+0,041"),
    ):
        assert any(name == rule and words in message for name, message in found)
    assert not any(name.startswith("general-note") for name, _ in found)
    # A shoulder's Ra 3.2 touches the corner of this seat, whose own symbol is Ra 0.8.
    assert not any(name == "roughness-too-coarse" and "⌀65" in message for name, message in found)
    assert not any(name == "roughness-too-coarse" and "has Ra 3.2" in message for name, message in found)
    unloader = fits(
        "check", shared_file("drawings/converted/solidworks-gost-unloader.dxf"), "--format", "json"
    ).json
    names = {item["rule"] for item in unloader["findings"]}
    assert "lookalike-letters" in names and not names & {"general-note-missing", "general-note-invalid"}


def test_the_inspection_sheet_resolves_general_tolerances_and_judges(tmp_path):
    path = Sketch().bush("%%c<>H7").shaft(x=150).text(NOTE).save(tmp_path / "a.dxf")
    fits("inspect", path)
    book = openpyxl.load_workbook(tmp_path / "a-inspection.xlsx")
    rows = {row[3].value: row for row in book.active.iter_rows(min_row=2)}
    assert [cell.value for cell in rows["hole"][7:9] + rows["shaft"][7:9]] == [40, 40.025, 39.38, 40]
    assert rows["hole"][12].value == "plug" and len(book.worksheets[1]._images) == 1
    rows["hole"][9].value, rows["shaft"][9].value = 40.03, "40,1"
    book.save(tmp_path / "filled.xlsx")
    ran = fits("inspect", path, "--measured", tmp_path / "filled.xlsx", "--json")
    assert (ran.status, {item["side"]: item["verdict"] for item in ran.json["sizes"]}) == (
        1,
        {"hole": "scrap", "shaft": "reworkable"},
    )
