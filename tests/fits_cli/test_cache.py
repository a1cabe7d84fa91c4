"""A second check reads no drawing, and always says what the first would."""

import json
import os
import random
import re
import subprocess
import sys
import zipfile

import pytest
from drawings import Sketch, fits

from fits_cli.drawings import batch, cache
from fits_cli.drawings.cache_encoding import from_plain
from fits_cli.options.common import SettingOverrides
from fits_cli.options.drawings import ReadingOptions

WRONG = r"%%c<>g6{\H0.5x;\S-0,009^ -0,030;}"


@pytest.fixture
def entries(tmp_path, monkeypatch):
    monkeypatch.setenv("FITS_CACHE_DIR", str(tmp_path / "cache"))
    return lambda: sorted((tmp_path / "cache").glob("*"))


@pytest.fixture
def folder(tmp_path, entries):
    Sketch().shaft(WRONG).save(tmp_path / "in" / "shaft.dxf")
    Sketch().joint("%%c<>H7/g6").save(tmp_path / "in" / "unit.dxf")
    return tmp_path / "in"


@pytest.fixture
def check(monkeypatch):
    """Checks as a user would, makes sure that no cache would say the same, and tells what was read."""
    run_job, read = batch.run_job, []
    monkeypatch.setattr(batch, "run_job", lambda job: read.append(job.source.name) or run_job(job))

    def run(*arguments):
        fresh = fits("check", *arguments, "-j1", "--no-cache")
        read.clear()
        assert fits("check", *arguments, "-j1") == fresh
        return read.copy()

    return run


@pytest.mark.parametrize("options", [(), ("--format", "json"), ("--format", "junit"), ("--lang", "ru")])
def test_a_second_check_reads_nothing(folder, check, options):
    assert check(folder) == ["shaft.dxf", "unit.dxf"]
    os.utime(folder / "shaft.dxf", (0, 0))
    assert check(folder, *options) == []


def test_a_change_of_the_same_size_and_time_is_seen_and_the_set_is_still_compared(folder, check):
    check(folder)
    path = folder / "unit.dxf"
    status = path.stat()
    path.write_bytes(path.read_bytes().replace(b"H7/g6", b"H7/k6"))
    os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))
    assert check(folder) == ["unit.dxf"] and "assembly-mismatch" in fits("check", folder).out
    assert check(folder / "shaft.dxf") == []


@pytest.mark.parametrize(
    ("toml", "options"),
    [
        ("", ("--style", "gost")),
        ("", ("--units", "in")),
        ("", ("--as", "assembly")),
        ('style = "gost"', ()),
        ('[rules]\ndeviation-mismatch = "off"', ()),
        ('[[waive]]\nrule = "deviation-mismatch"\nreason = "agreed"', ()),
    ],
)
def test_other_settings_are_checked_anew(folder, check, toml, options):
    check(folder)
    (folder.parent / "fits.toml").write_text(toml)
    assert len(check(folder, *options)) == 2 and check(folder, *options) == []


def test_other_tables_are_checked_anew(folder, check, monkeypatch, tmp_path):
    check(folder)
    monkeypatch.setattr(cache, "_program", cache._program.__wrapped__)
    monkeypatch.setattr(cache, "data_path", lambda _: tmp_path)
    for text in ("25", "26"):
        (tmp_path / "grades.csv").write_text(text)
        assert len(check(folder)) == 2


@pytest.mark.parametrize("seed", range(8))
def test_a_damaged_entry_changes_nothing(folder, check, entries, seed):
    check(folder)
    chance, stored = random.Random(seed), [entry.read_bytes() for entry in entries()]
    for entry, data, other in zip(entries(), stored, stored[1:] + stored[:1], strict=True):
        place = chance.randrange(len(data))
        flipped = data[:place] + bytes([data[place] ^ 1]) + data[place + 1 :]
        entry.write_bytes([data[:place], flipped, other, b"[]\n{}"][seed % 4])
    assert len(check(folder)) == 2 and check(folder) == []


def test_entries_are_plain_data_and_name_only_records(folder, entries):
    fits("check", folder)
    assert all(json.loads(line) for entry in entries() for line in entry.read_bytes().splitlines())
    for name in ("os.system", "fits_core.support.files.write_whole", "fits_core.support.files.Path"):
        with pytest.raises(TypeError):
            from_plain([name, "x"])


def test_the_cache_is_bounded_and_leaves_other_files(folder, entries, monkeypatch):
    monkeypatch.setattr(cache, "LARGEST_CACHE", 3 * 4096)
    fits("check", folder)
    (entries()[0].parent / "mine.json").write_text("")
    for style in ("iso", "asme", "gost"):
        fits("check", folder, "--style", style)
    assert len(entries()) == 4 and entries()[-1].name == "mine.json"


def test_no_cache_and_failures_store_nothing(folder, entries):
    (folder / "broken.dxf").write_text("0\nSECTION\n")
    fits("check", folder, "--no-cache")
    assert fits("check", folder / "broken.dxf").status == 2 and not entries()


def test_a_cache_that_cannot_be_written_is_no_error(folder, check, monkeypatch):
    monkeypatch.setenv("FITS_CACHE_DIR", str(folder / "shaft.dxf" / "cache"))
    assert len(check(folder)) == len(check(folder)) == 2


def test_an_fcstd_file_s_key_covers_the_files_that_it_links_to(tmp_path, monkeypatch):
    def save(name, xml):
        with zipfile.ZipFile(tmp_path / name, "w") as archive:
            archive.writestr("Document.xml", xml)
        return cache.drawing_key(tmp_path / "a.FCStd", ReadingOptions(), SettingOverrides())

    monkeypatch.setenv("FREECAD", "sh")
    keys = [save("a.FCStd", '<XLink file="b.FCStd"/>'), save("b.FCStd", "<A/>"), save("b.FCStd", "<B/>")]
    assert all(keys) and len(set(keys)) == 3


def test_an_unchanged_set_loads_neither_ezdxf_nor_the_rules(folder):
    fits("check", folder)
    command = [sys.executable, "-X", "importtime", "-m", "fits_cli", "check", folder]
    ran = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert "deviation-mismatch" in ran.stdout and not re.search(r"ezdxf|fits_core\.checks", ran.stderr)
