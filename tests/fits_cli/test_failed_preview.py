"""A preview that FreeCAD fails to print costs only the preview."""

import pytest

from fits_cli.freecad import child_process
from fits_core.jobs.job import Action, Job, Outcome
from fits_core.settings import Settings


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        ("echo crashed", "FreeCAD stopped without a result (1.0 or later is needed); it said crashed"),
        ("sleep 60", "FreeCAD did not finish in 1 s; $FITS_FREECAD_TIMEOUT sets the limit"),
    ],
)
def test_the_error_gives_the_cause_without_the_hidden_copy_s_name(tmp_path, monkeypatch, script, cause):
    program, source = tmp_path / "freecad", tmp_path / "a.FCStd"
    program.write_text(f"#!/bin/sh\n{script}\n")
    program.chmod(0o755)
    source.touch()
    monkeypatch.setenv("FREECAD", str(program))
    monkeypatch.setenv("FITS_FREECAD_TIMEOUT", "1")
    monkeypatch.setattr(child_process, "_command", lambda program, prints: ([program], {}))
    outcome = Outcome(source, data=b"changed")
    child_process._add_prints(Job(Action.ANNOTATE, source), Settings(), outcome)
    assert [remark.message for remark in outcome.report.remarks] == [f"no preview was made: {cause}"]
    assert outcome.data == b"changed" and sorted(tmp_path.iterdir()) == [source, program]
