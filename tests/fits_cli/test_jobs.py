"""Whatever goes wrong with one drawing is that drawing's failure, and nothing is written for it."""

import gc

import pytest
from drawings import Sketch

from fits_cli.drawings.jobs import run_job
from fits_core.errors import FitsError
from fits_core.jobs.job import Action, Job


@pytest.fixture
def source(tmp_path):
    return Sketch().shaft(r"%%c<>g6{\H0.5x;\S-0,009^ -0,030;}").save(tmp_path / "a.dxf")


@pytest.mark.parametrize(
    ("error", "words"),
    [
        (FitsError("no such class"), "no such class"),
        (OSError("the disk is gone"), "the disk is gone"),
        (MemoryError(), "not enough memory"),
        (KeyError("surprise"), "KeyError: 'surprise'"),
    ],
)
def test_an_error_is_the_outcome_s_failure(source, monkeypatch, error, words):
    def fail(*_):
        raise error

    monkeypatch.setattr("dxf_tools.job.run_dxf_job", fail)
    outcome = run_job(Job(Action.ANNOTATE, source, source.with_name("b.dxf")))
    assert outcome.source == source and words in outcome.failure
    assert list(source.parent.iterdir()) == [source]


def test_a_fix_leaves_what_fits_toml_waives(source):
    source.with_name("fits.toml").write_text('[[waive]]\nrule = "deviation-mismatch"\nreason = "agreed"')
    outcome = run_job(Job(Action.FIX, source, source))
    assert [item.rule for item in outcome.checked.waived] == ["deviation-mismatch"]
    assert b"-0,030" in source.read_bytes()


def test_a_finished_job_frees_its_drawing_for_the_rest_of_the_batch(source):
    gc.enable()
    outcome = run_job(Job(Action.ANNOTATE, source, source.with_name("b.dxf")))
    assert outcome.written == [source.with_name("b.dxf")] and outcome.data is None and gc.isenabled()


@pytest.mark.parametrize(("name", "words"), [("b.FCStd", "is no FCStd file"), ("b.dxf", "DXF")])
def test_a_file_goes_to_the_reader_of_its_kind(tmp_path, name, words):
    (tmp_path / name).write_text("no drawing")
    assert words in run_job(Job(Action.LIST, tmp_path / name)).failure
