"""Verdicts that another program gave are never taken from the cache."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from reference import PACKAGES, PROJECT

from fits_cli.drawings import cache
from fits_cli.options.common import SettingOverrides
from fits_cli.options.drawings import ReadingOptions

PRINT_KEY = """
from pathlib import Path
from fits_cli.drawings.cache import ReadingOptions, SettingOverrides, drawing_key
print(drawing_key(Path("a.dxf"), ReadingOptions(), SettingOverrides()))
"""


@pytest.fixture(scope="module")
def program(tmp_path_factory):
    """A copy of the program to change, with a drawing and a stand-in for ezdxf in it."""
    folder = tmp_path_factory.mktemp("program")
    for name in (*PACKAGES, "tables", "translations"):
        shutil.copytree(PROJECT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    (folder / "ezdxf").mkdir()
    for name in ("package.xml", "a.dxf", "ezdxf/__init__.py", "ezdxf/version.py"):
        (folder / name).touch()
    return folder


def key_in(program):
    environment = {**os.environ, "PYTHONPATH": str(program)}
    return subprocess.check_output(
        [sys.executable, "-c", PRINT_KEY], cwd=program, env=environment, timeout=60
    )


def key_of(path):
    return cache.drawing_key(path, ReadingOptions(), SettingOverrides())


def test_the_same_program_gives_the_same_key(program):
    assert key_in(program) == key_in(program) != b"None\n"


@pytest.mark.parametrize(
    "pattern",
    [
        *(f"{name}/*/*.py" for name in ("fits_core", "dxf_tools", "fits_cli", "freecad_fits")),
        "fits_reports/*.py",
        "tables/*.csv",
        "translations/*.ts",
        "ezdxf/version.py",
    ],
)
def test_a_change_to_the_program_changes_the_key(program, pattern):
    before = key_in(program)
    with max(program.glob(pattern)).open("a") as file:
        file.write("\n")
    assert key_in(program) != before


def test_another_python_changes_the_key(tmp_path, monkeypatch):
    (tmp_path / "a.dxf").touch()
    monkeypatch.setattr(cache, "_program", cache._program.__wrapped__)
    before = key_of(tmp_path / "a.dxf")
    monkeypatch.setattr(sys, "version", "another")
    assert key_of(tmp_path / "a.dxf") != before


@pytest.mark.parametrize("name", ["a.FCStd", "a.dwg"])
def test_another_freecad_or_dwg_converter_changes_the_key(tmp_path, monkeypatch, name):
    reader = tmp_path / "reader"
    reader.touch(0o755)
    monkeypatch.setenv("FREECAD", str(reader))
    monkeypatch.setattr("dxf_tools.io.dwg_converters.find_converter", lambda: reader)
    (tmp_path / "a.dwg").write_bytes(b"AC1032")
    with zipfile.ZipFile(tmp_path / "a.FCStd", "w") as archive:
        archive.writestr("Document.xml", "<Document/>")
    keys = set()
    for release, time in (("1.0", 1), ("1.1", 2), ("1.1.1", 2)):
        reader.write_text(release)
        os.utime(reader, (time, time))
        keys.add(key_of(tmp_path / name))
    assert len(keys) == 3


def test_the_key_covers_a_drawing_s_name_as_typed_and_its_place(tmp_path, monkeypatch):
    """The report names the drawing as it was typed, and a waiver may name its folder."""
    keys = set()
    for folder in (tmp_path / "one", tmp_path / "two"):
        folder.mkdir()
        (folder / "a.dxf").touch()
        monkeypatch.chdir(folder)
        keys |= {key_of(Path("a.dxf")), key_of(folder / "a.dxf")}
    assert len(keys) == 4


def test_a_set_with_a_drawing_that_cannot_be_read_has_no_key(tmp_path):
    assert key_of(tmp_path / "missing.dxf") is None and cache.report_key(["a", None], "text", "en") is None


def test_a_file_over_the_limit_is_not_hashed(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "_LARGEST_DRAWING", 3)
    (tmp_path / "a.dxf").write_text("four")
    assert key_of(tmp_path / "a.dxf") is None
