"""Each bad file gets one clear line, quickly, in a process whose memory and time are capped."""

import os
import resource
import subprocess
import sys
import zipfile
from contextlib import suppress

import pytest
from drawings import Sketch, fits, texts
from hypothesis import given
from hypothesis import strategies as st

from fits_cli.tables.plans import read_plan
from fits_core import FitsError, parse_designation
from fits_core.callouts import parse_callout
from fits_core.joints.families import parse_joint
from fits_core.specs import parse_spec


def capped(*arguments, **environment):
    def limit():
        resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))

    command = [sys.executable, "-m", "fits_cli", *map(str, arguments)]
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1", **environment}
    return subprocess.run(
        command, capture_output=True, text=True, timeout=60, preexec_fn=limit, env=environment
    )


def blocks(path, depth, copies, last=None):
    sketch = Sketch()
    for level in range(depth):
        block = sketch.doc.blocks.new(f"B{level}")
        for _ in range(copies):
            block.add_blockref(f"B{level + 1}" if level + 1 < depth else last or "NONE", (0, 0))
    sketch.space.add_blockref("B0", (0, 0))
    sketch.save(path)


def sparse(path):
    with path.open("wb") as file:
        file.truncate(400 << 20)


def overstated(path):
    """An archive whose directory says that it unpacks to 3 GB."""
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("Document.xml", "x")
        archive.filelist[0].file_size = 3 << 30


def archive_of(path, xml):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("Document.xml", xml)


@pytest.mark.parametrize(
    ("name", "make", "words"),
    [
        ("a.dxf", lambda path: path.write_bytes(b""), "is empty"),
        (
            "a.dxf",
            lambda path: path.write_bytes(Sketch().shaft().save(path).read_bytes()[:9000]),
            "cut short",
        ),
        ("a.dxf", lambda path: path.write_bytes(b"\x89PNG\r\n\x1a\n" + bytes(200)), "not a DXF"),
        ("a.dwg", lambda path: path.write_bytes(b"AC1032" + bytes(200)), "DWG"),
        ("a.dxf", sparse, "limit is 300 MB"),
        ("a.dxf", lambda path: blocks(path, 2, 1, "B0"), "inserts itself"),
        ("a.dxf", lambda path: blocks(path, 60, 1), "limit of 50"),
        ("a.dxf", lambda path: blocks(path, 12, 10), "limit of 2,000,000"),
        (
            "a.dxf",
            lambda path: Sketch().space.add_mtext("x" * 1_100_000).doc.saveas(path),
            "limit is 1000000",
        ),
        ("a.FCStd", lambda path: path.write_bytes(b"no zip"), "damaged"),
        ("a.FCStd", overstated, "limit is 2000 MB"),
        ("a.FCStd", lambda path: archive_of(path, "<Document"), "damaged"),
        ("a.FCStd", lambda path: archive_of(path, "<!DOCTYPE Document><Document/>"), "DOCTYPE"),
        ("a.FCStd", lambda path: archive_of(path, '<FileIncluded file="../a.svg"/>'), "outside its own"),
        ("missing.dxf", lambda path: None, "missing.dxf"),
    ],
)
def test_a_bad_drawing_gets_one_line(tmp_path, name, make, words):
    make(tmp_path / name)
    ran = capped("annotate", tmp_path / name)
    assert (ran.returncode, ran.stderr.count("\n")) == (2, 1) and words in ran.stderr
    assert len(list(tmp_path.iterdir())) <= 1


@pytest.mark.parametrize(
    ("name", "make", "words"),
    [
        ("plan.csv", lambda path: path.write_text("size,fit\n" + "40,h6\n" * 100_001), "limit of 100,000"),
        ("plan.xlsx", overstated, "limit is 200 MB"),
        ("plan.csv", lambda path: path.write_text("size,fit\n1e400,h6\n"), "row 2"),
    ],
)
def test_a_bad_plan_gets_one_line(tmp_path, name, make, words):
    make(tmp_path / name)
    ran = capped("annotate", Sketch().shaft().save(tmp_path / "a.dxf"), "--plan", tmp_path / name)
    assert (ran.returncode, ran.stderr.count("\n")) == (2, 1) and words in ran.stderr


@pytest.mark.parametrize("number", ["nan", "inf", "1e308", "-1e30"])
@pytest.mark.parametrize("command", ["annotate", "check"])
def test_wild_coordinates_do_no_harm(tmp_path, number, command):
    sketch = Sketch().shaft("%%c<>g6").across(40, "%%c<>h6", x=777)
    sketch.space.add_line((777, 0), (5, 5))
    sketch.space.add_circle((0, 0), 777)
    path = sketch.text("777", 777, 0).save(tmp_path / "a.dxf")
    path.write_text(path.read_text().replace("777.0", number))
    ran = capped(command, path)
    assert "Traceback" not in ran.stderr and "cannot be processed" not in ran.stderr


def test_an_unwritable_output_gets_one_line(tmp_path):
    path = Sketch().shaft("%%c<>g6").save(tmp_path / "a.dxf")
    ran = fits("annotate", path, "-o", path / "inside a file" / "b.dxf")
    assert (ran.status, ran.err.count("\n")) == (2, 1) and "cannot write" in ran.err


def test_a_freecad_that_hangs_is_ended(tmp_path):
    (tmp_path / "freecad").write_text("#!/bin/sh\nsleep 600\n")
    (tmp_path / "freecad").chmod(0o755)
    archive_of(tmp_path / "a.FCStd", "<Document/>")
    ran = capped("list", tmp_path / "a.FCStd", FREECAD=str(tmp_path / "freecad"), FITS_FREECAD_TIMEOUT="1")
    assert (ran.returncode, ran.stderr.count("\n")) == (2, 1) and "did not finish in 1 s" in ran.stderr


def test_a_console_without_unicode_still_gets_its_answer():
    ran = capped("show", "40 H7/g6", PYTHONIOENCODING="ascii")
    assert ran.returncode == 0 and "D40 H7/g6" in ran.stdout


def test_codes_in_a_drawings_text_stay_text(tmp_path):
    path = Sketch().shaft(r"=1+1 \\P \{x\} %%c<>g6 <b>").save(tmp_path / "a.dxf")
    fits("annotate", path, "--in-place")
    assert texts(path) == [r"=1+1 \P {x} ⌀40g6({-0,009^-0,025}) <b>"]
    fits("list", path, "--csv", tmp_path / "plan.csv")
    assert "'=1+1" in (tmp_path / "plan.csv").read_text(encoding="utf-8")


PIECES = [
    *'0123456789.,/-+±×x ()⌀MHhgkDdbiLlН\n"',
    "40",
    "H7",
    "6g",
    "LH",
    "Ph",
    "js",
    "in",
    "Шпонка ",
    "\uf8f0",
    "\uf8f2",
    "\uf8f3",
    "\uf8f4",
    "\uf8f5",
    "٣",
    "²",
]
TEXTS = st.lists(st.sampled_from(PIECES), max_size=16).map("".join) | st.text(max_size=12)


@given(TEXTS)
def test_parsers_answer_or_refuse(text):
    callout = parse_callout(text)
    assert callout.prefix + callout.nominal_text + callout.tolerance_text + callout.suffix == text
    for parse in (parse_designation, parse_spec, parse_joint):
        with suppress(FitsError):
            parse(text)


@given(st.lists(st.tuples(TEXTS, TEXTS), max_size=3), st.sampled_from(["utf-8", "utf-16", "cp1251"]))
def test_plans_are_read_or_refused(tmp_path_factory, rows, encoding):
    path = tmp_path_factory.getbasetemp() / "fuzzed.csv"
    path.write_bytes("\n".join(map(";".join, [("size", "fit"), *rows])).encode(encoding, "replace"))
    with suppress(FitsError):
        assert all(request.spec or request.use for request in read_plan(path))


def test_linked_files_are_screened_too(tmp_path):
    archive_of(tmp_path / "a.FCStd", '<XLink file="part.FCStd"/>')
    archive_of(tmp_path / "part.FCStd", '<D><XLink file="a.FCStd"/><FileIncluded data="../a.svg"/></D>')
    ran = fits("check", tmp_path / "a.FCStd")
    assert ran.status == 2 and "part.FCStd is not opened" in ran.err + ran.out
