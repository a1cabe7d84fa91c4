"""Writing a result never costs the user a file."""

import stat
import zipfile

import pytest

from fits_core.checks.model import Finding, Severity
from fits_core.checks.run import Checked
from fits_core.drafting.edits import Level
from fits_core.errors import InputError
from fits_core.jobs.job import Job, Outcome
from fits_core.jobs.output import deliver
from fits_core.support.files import check_unpacked_size, decoded, read_limited, replacing, write_whole


@pytest.fixture
def source(tmp_path):
    (tmp_path / "a.dxf").write_bytes(b"original")
    return tmp_path / "a.dxf"


def files_in(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def delivered(source, name, data=b"new", losses=(), pictures=(), **options):
    outcome = Outcome(source, data=data, losses=list(losses), pictures=dict(pictures))
    deliver(Job("annotate", source, source.with_name(name), **options), source.with_name(name), outcome)
    return outcome


def remarks_of(outcome):
    return [(remark.level, remark.message) for remark in outcome.report.remarks]


@pytest.mark.parametrize("overwrites", [False, True])
def test_each_change_in_place_keeps_a_backup_of_its_own(source, overwrites):
    for data in (b"first", b"second", b"third"):
        assert delivered(source, "a.dxf", data, overwrites=overwrites).written == [source]
    assert files_in(source.parent) == {
        "a.dxf": b"third",
        "a.dxf.bak": b"original",
        "a.dxf.bak1": b"first",
        "a.dxf.bak2": b"second",
    }


def test_a_drawing_is_not_changed_if_its_backup_cannot_be_written(tmp_path):
    longest = tmp_path / ("a" * 251 + ".dxf")
    longest.write_bytes(b"original")
    with pytest.raises((InputError, OSError)):
        delivered(longest, longest.name)
    assert files_in(tmp_path) == {longest.name: b"original"}


def test_an_unchanged_drawing_is_left_in_place_and_copied_elsewhere(source):
    assert delivered(source, "a.dxf", None).written == []
    assert delivered(source, "b.dxf", None).written == [source.with_name("b.dxf")]
    assert files_in(source.parent) == {"a.dxf": b"original", "b.dxf": b"original"}


def test_another_file_is_overwritten_only_by_force(source):
    source.with_name("b.dxf").write_bytes(b"mine")
    with pytest.raises(InputError, match="exists and differs"):
        delivered(source, "b.dxf", pictures={".png": b"picture"})
    assert files_in(source.parent) == {"a.dxf": b"original", "b.dxf": b"mine"}
    delivered(source, "b.dxf", overwrites=True)
    assert files_in(source.parent) == {"a.dxf": b"original", "b.dxf": b"new"}


def test_the_same_result_again_needs_no_force_and_leaves_the_file_alone(source):
    (target,) = delivered(source, "b.dxf").written
    before = target.stat()
    assert delivered(source, "b.dxf").written == [target]
    assert (target.stat().st_ino, target.stat().st_mtime_ns) == (before.st_ino, before.st_mtime_ns)


@pytest.mark.parametrize("stem", ["a", "b"])
def test_a_dry_run_writes_only_the_previews(source, stem):
    outcome = delivered(source, f"{stem}.dxf", pictures={".png": b"1", ".A4.png": b"2"}, is_dry_run=True)
    assert files_in(source.parent) == {"a.dxf": b"original", f"{stem}.png": b"1", f"{stem}.A4.png": b"2"}
    assert [path.name for path in outcome.written] == [f"{stem}.png", f"{stem}.A4.png"]


def test_a_result_with_losses_goes_to_a_copy_but_never_in_place(source):
    ((level, message),) = remarks_of(delivered(source, "a.dxf", losses=["a table"]))
    assert level is Level.ERROR and "would lose a table;" in message
    assert files_in(source.parent) == {"a.dxf": b"original"}
    copied = delivered(source, "b.dxf", losses=["a table"])
    assert remarks_of(copied) == [(Level.WARNING, "the copy lacks a table")]
    assert files_in(source.parent) == {"a.dxf": b"original", "b.dxf": b"new"}


@pytest.mark.parametrize(("count", "ending"), [(12, "k, l"), (13, "l and 1 more"), (20, "l and 8 more")])
def test_every_loss_is_named_or_counted(source, count, ending):
    ((_, message),) = remarks_of(delivered(source, "b.dxf", losses="abcdefghijklmnopqrst"[:count]))
    assert message.startswith("the copy lacks a, b, ") and message.endswith(ending)


def test_dwg_under_the_name_of_dxf_is_not_replaced(source):
    source.write_bytes(b"AC1032 drawing")
    assert remarks_of(delivered(source, "a.dxf", None)) == []
    assert [level for level, _ in remarks_of(delivered(source, "a.dxf"))] == [Level.ERROR]
    assert files_in(source.parent) == {"a.dxf": b"AC1032 drawing"}


def test_a_fix_that_is_not_saved_is_a_finding_again(source):
    finding = Finding("deviation-mismatch", Severity.ERROR, "1A", "wrong")
    outcome = Outcome(source, checked=Checked(fixed=[finding]), data=b"new", losses=["a table"])
    deliver(Job("fix", source, source), source, outcome)
    assert (outcome.checked.findings, outcome.checked.fixed, outcome.data) == ([finding], [], None)


def test_a_replaced_file_keeps_its_permissions(source):
    source.chmod(0o660)
    write_whole(source, "⌀40")
    assert (source.read_bytes(), stat.S_IMODE(source.stat().st_mode)) == (b"\xe2\x8c\x8040", 0o660)


def test_a_link_stays_a_link_to_the_new_content(source):
    link = source.with_name("link.dxf")
    link.symlink_to(source)
    write_whole(link, b"new")
    assert link.is_symlink() and source.read_bytes() == b"new"


def test_missing_folders_are_made_and_the_longest_name_can_be_written(tmp_path):
    path = tmp_path / "one" / "two" / ("a" * 251 + ".dxf")
    write_whole(path, b"new")
    assert files_in(path.parent) == {path.name: b"new"}


def test_a_write_that_fails_halfway_leaves_the_old_file_and_no_other(source):
    with pytest.raises(ZeroDivisionError), replacing(source) as scratch:
        scratch.write_bytes(b"ha")
        raise ZeroDivisionError
    assert files_in(source.parent) == {"a.dxf": b"original"}


def test_all_of_the_data_is_on_disk_before_it_replaces_the_old_file(source, monkeypatch):
    synced = []
    monkeypatch.setattr("os.fsync", lambda _: synced.append(sorted(files_in(source.parent).values())))
    write_whole(source, b"new")
    assert synced == [[b"new", b"original"]]


def test_a_file_is_read_up_to_the_limit_itself(source):
    assert read_limited(source, 8) == b"original"
    for path, limit, words in ((source, 7, "the limit is"), (source.parent, 1 << 20, "is not a file")):
        with pytest.raises(InputError, match=words):
            read_limited(path, limit)
    with pytest.raises(InputError, match="cannot read"):
        read_limited(source.with_name("missing.dxf"), 8)


def test_an_archive_is_limited_by_all_its_files_together(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        for name in "ab":
            archive.writestr(name, bytes(500))
    check_unpacked_size(tmp_path / "a.xlsx", 1000)
    with pytest.raises(InputError, match="unpacks to"):
        check_unpacked_size(tmp_path / "a.xlsx", 999)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *(("Размер;40,5", f"utf-{name}") for name in ("8", "8-sig", "16", "16-le", "16-be", "32")),
        *((text, "cp1251") for text in ("Размер;40,5", "40;Н7")),
        ("Maß;Ø40 ±0,1", "cp1252"),
    ],
)
def test_text_is_read_in_the_encoding_that_it_was_saved_in(text, encoding):
    assert decoded(text.encode(encoding)) == text
