"""ANSI B4.1 fits on drawings. At 1.5 in, RC4 is a hole of +.0016/0 and a shaft of -.0010/-.0020."""

import ezdxf
import pytest
from drawings import Sketch, fits, listed, texts

HOLE, SHAFT = "⌀{1.5016^1.5000}", "⌀{1.499^1.498}"


def inch_drawing(path, part, text="%%c<>"):
    sketch = Sketch(units=1, height=0.125)
    sketch.doc.dimstyles.get("S").update_dxf_attribs({"dimdec": 3, "dimzin": 0, "dimdsep": ord(".")})
    getattr(sketch, part)(text=text, size=1.5)
    (path.parent / "fits.toml").write_text('style = "asme"\ngeneral_note = "none"\nroughness = "none"\n')
    return sketch.save(path)


def errors(*paths):
    findings = fits("check", *paths, "--format", "json").json["findings"]
    rules = [item["rule"] for item in findings]
    return [rule for rule in rules if not rule.startswith(("roughness", "general-note"))]


@pytest.mark.parametrize(("part", "limits"), [("shaft", SHAFT), ("bush", HOLE)])
@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("%%c<>", ("--fit", "D1.5in=RC4")),
        ("%%c<>", ("--fit", "D1.5in=running")),
        ("%%c<> RC4", ()),
        ("%%c1.500 (RC 4)", ()),
    ],
)
def test_a_part_gets_its_limits_settles_and_strips(tmp_path, part, limits, text, options):
    source, result = inch_drawing(tmp_path / "a.dxf", part, text), tmp_path / "a-fits.dxf"
    ran = fits("annotate", source, *options)
    assert ran.status == 0, ran.err
    assert texts(result) == [limits] and listed(result)[0]["nominal_mm"] == 38.1 and not errors(result)
    assert "nothing to change" in fits("annotate", result, *options, "--dry-run").out
    fits("strip", result, "-o", tmp_path / "plain.dxf")
    assert texts(tmp_path / "plain.dxf") == texts(source)


def test_a_circle_keeps_the_sign_that_its_program_printed(tmp_path):
    path = inch_drawing(tmp_path / "a.dxf", "shaft")
    drawing = ezdxf.readfile(path)
    drawing.modelspace().add_circle((9, 0), 0.5)
    drawing.modelspace().add_diameter_dim((9, 0), radius=0.5, angle=45, dimstyle="S").render()
    drawing.save()
    handle = next(item["id"] for item in listed(path) if item["nominal_mm"] == 25.4)
    assert fits("annotate", path, "--fit", f"#{handle}=FN2 shaft").status == 0
    assert "⌀{1.0019^1.0014}" in texts(tmp_path / "a-fits.dxf")


def test_a_printed_unit_is_kept_with_its_nominal(tmp_path):
    path = inch_drawing(tmp_path / "a.dxf", "shaft", '%%c<>" RC4')
    fits("annotate", path)
    assert texts(tmp_path / "a-fits.dxf") == ['⌀1.500" {-.001^-.002}']


@pytest.mark.parametrize(
    ("part", "text", "found"),
    [
        ("shaft", r"%%c<> RC4 \S-.0010^ -.0020;", []),
        ("bush", r"%%c<> RC4 \S+.0016^ -.0000;", []),
        ("bush", r"%%c<> RC4 \S+.0015^ -.0000;", ["deviation-mismatch"]),
        ("shaft", r"%%c<> RC4 \S+.0016^ -.0000;", ["wrong-side"]),
        ("shaft", "%%c<> RC4", ["numbers-required"]),
        ("shaft", "%%c<> RC 45", []),
    ],
)
def test_findings(tmp_path, part, text, found):
    assert errors(inch_drawing(tmp_path / "a.dxf", part, text)) == found


def test_a_fix_writes_the_right_limits(tmp_path):
    for text in ("%%c<> RC4", r"%%c<> RC4 \S-.0010^ -.0021;"):
        path = inch_drawing(tmp_path / "a.dxf", "shaft", text)
        fits("check", path, "--fix")
        assert texts(path) == [SHAFT]


def test_an_assembly_names_the_fit_and_its_parts_are_compared(tmp_path):
    unit = inch_drawing(tmp_path / "unit.dxf", "joint")
    fits("annotate", unit, "--fit", "D1.5in=RC4", "--in-place")
    assert texts(unit) == ["⌀1.500 RC4"]
    pin = inch_drawing(tmp_path / "pin.dxf", "shaft")
    fits("annotate", pin, "--from-assembly", unit, "--in-place")
    assert texts(pin) == [SHAFT] and not errors(unit, pin)
    fits("annotate", pin, "--fit", "D1.5in=RC5", "--in-place")
    assert errors(unit, pin) == ["assembly-mismatch"]
    nearly = inch_drawing(tmp_path / "nearly.dxf", "shaft", r"%%c\S1.4990^ 1.4979;")
    assert errors(unit, nearly) == ["assembly-mismatch"]


def test_a_side_that_is_not_shown_is_asked_for(tmp_path):
    ran = fits("annotate", inch_drawing(tmp_path / "a.dxf", "across", "%%c<> RC4"))
    assert ran.status == 1 and "=RC4 hole'" in ran.err


def test_roughness_frames_and_inspection_follow_an_inch_fit(tmp_path):
    source, result = inch_drawing(tmp_path / "a.dxf", "shaft", "%%c<> RC4"), tmp_path / "a-fits.dxf"
    (tmp_path / "fits.toml").write_text('style = "asme"\n')
    ran = fits("annotate", source, "--geometric", "--preview")
    assert ran.status == 0, ran.err
    # A twentieth of 0.001 in is 1.27 µm.
    assert listed(result)[0]["roughness"] == ["Ra 0.8"]
    (size, *_) = fits("inspect", result, "--json").json["sizes"]
    assert (size["min_mm"], size["max_mm"]) == (38.0492, 38.0746)
