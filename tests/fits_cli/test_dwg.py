"""DWG files, through stand-ins that are called as the converters are, and through LibreDWG if it is there."""

import shutil
import subprocess
import sys

import pytest
from drawings import Sketch, fits, texts
from reference import shared_file

G6 = "⌀40g6({-0,009^-0,025})"
# A stand-in's DWG file is a signature and then the DXF.
SCRIPTS = {
    "dwg2dxf": "_, _, _, result, source = sys.argv",
    "ODAFileConverter": (
        "assert sys.argv[3:] == ['ACAD2018', 'DXF', '0', '0']\n"
        "(source,) = Path(sys.argv[1]).glob('*.dwg')\n"
        "result = Path(sys.argv[2], source.stem + '.dxf')"
    ),
}


@pytest.fixture
def install(tmp_path, monkeypatch):
    folder = tmp_path / "bin"
    folder.mkdir()
    monkeypatch.setenv("PATH", str(folder))
    monkeypatch.delenv("FITS_DWG_CONVERTER", raising=False)

    def write(name, script=None):
        copying = f"{SCRIPTS[name]}\nPath(result).write_bytes(Path(source).read_bytes()[6:])"
        (folder / name).write_text(
            f"#!{sys.executable}\nimport sys\nfrom pathlib import Path\n{script or copying}"
        )
        (folder / name).chmod(0o755)

    return write


def dwg(sketch, path):
    path.write_bytes(b"AC1032" + sketch.save(path).read_bytes())
    return path


@pytest.mark.parametrize(
    ("name", "words"), [("dwg2dxf", "dwg2dxf"), ("ODAFileConverter", "ODA File Converter")]
)
def test_a_dwg_file_gives_a_dxf_file_and_the_converter_is_named(tmp_path, install, name, words):
    install(name)
    path = dwg(Sketch().shaft("%%c<>g6"), tmp_path / "in" / "-вал 1.DWG")
    ran = fits("annotate", path)
    assert ran.status == 0 and words in ran.err and texts(path.with_name("-вал 1-fits.dxf")) == [G6]
    assert all(words in fits("check", path).err for _ in range(2))


def test_a_folder_s_dwg_files_are_read_unless_they_are_converted_already(tmp_path, install):
    install("dwg2dxf")
    dwg(Sketch(), tmp_path / "in" / "empty.dwg")
    dwg(Sketch().shaft("%%c<>h6"), tmp_path / "in" / "a.dwg")
    Sketch().shaft("%%c<>g6").save(tmp_path / "in" / "a.dxf")
    for argument in (tmp_path / "in", tmp_path / "in" / "*"):
        assert fits("annotate", argument, "-o", tmp_path / "out").status == 0
        assert [texts(path) for path in sorted((tmp_path / "out").iterdir())] == [[G6], []]


def test_layers_that_libredwg_switched_off_are_read(tmp_path, install):
    install("dwg2dxf")
    sketch = Sketch().shaft("%%c<>g6")
    for layer in sketch.doc.layers:
        layer.off()
    assert "Ra 0,8" in fits("annotate", dwg(sketch, tmp_path / "a.dwg")).out


@pytest.mark.parametrize("name", ["a.dwg", "a.dxf"])
def test_a_dwg_file_is_never_overwritten(tmp_path, install, name):
    install("dwg2dxf")
    path = dwg(Sketch().shaft("%%c<>g6"), tmp_path / name)
    before = path.read_bytes()
    for command in (["annotate", path, "--in-place"], ["check", path, "--fix"]):
        ran = fits(*command)
        assert ran.status == 1 and "cannot be changed in place" in ran.err and path.read_bytes() == before
    assert fits("annotate", path, "-o", tmp_path / "b.dwg").status == 2


@pytest.mark.parametrize(
    ("script", "words"),
    [
        (None, "needs the ODA File Converter or LibreDWG's dwg2dxf"),
        ("sys.exit('READ ERROR 0x800')", "it said READ ERROR 0x800"),
        ("Path(sys.argv[3]).write_text('0\\nSECTION\\n')", "could not convert"),
        ("import time; time.sleep(60)", "did not finish in 2 s"),
    ],
)
def test_a_converter_that_is_missing_or_fails_gets_one_line(tmp_path, install, monkeypatch, script, words):
    monkeypatch.setenv("FITS_DWG_TIMEOUT", "2" if "finish" in words else "")
    if script:
        install("dwg2dxf", script)
    ran = fits("list", dwg(Sketch(), tmp_path / "a.dwg"))
    assert (ran.status, ran.err.count("\n")) == (2, 1) and words in ran.err


@pytest.mark.skipif(not shutil.which("dxf2dwg"), reason="LibreDWG is not installed")
def test_libredwg_itself(tmp_path):
    command = ["dxf2dwg", "-o", tmp_path / "b.dwg", shared_file("drawings/dxf/qcad-example01.dxf")]
    subprocess.run(command, capture_output=True, timeout=60, check=True)
    assert "dwg2dxf" in fits("annotate", tmp_path / "b.dwg").err
    assert "⌀97,66h11({^-0,22})" in texts(tmp_path / "b-fits.dxf")
