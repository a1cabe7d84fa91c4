"""Runs a job on a DXF or DWG file, in memory."""

import re
from dataclasses import replace
from functools import partial

from dxf_tools.io.dwg import read_as_dxf
from dxf_tools.io.load import parse_dxf
from dxf_tools.read.drawing import Drawing, read_drawing
from fits_core.checks.run import mended, plan_fixes
from fits_core.drafting.annotate import BackEnd, Refused, carry_out
from fits_core.drafting.edits import Edit, Level, Remark
from fits_core.jobs.job import Action, Job, Outcome, work_on
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.sheet.model import Sheet


def run_dxf_job(job: Job, settings: Settings) -> Outcome:
    """Reads the job's file, converting a DWG file first, and returns the outcome. No file is written."""
    data, conversion = read_as_dxf(job.source)
    outcome = work_on_bytes(data, job, settings)
    if conversion:
        outcome.report.remarks.insert(0, Remark(Level.NOTE, None, conversion))
        # The result of a DWG file is a DXF file, even where nothing is changed.
        outcome.data = outcome.data or (None if job.is_read_only else data)
    return outcome


def work_on_bytes(data: bytes, job: Job, settings: Settings) -> Outcome:
    """Runs the job on the bytes of a DXF file and returns the outcome, with previews if they are wanted."""
    if job.is_read_only:
        drawing = read_drawing(parse_dxf(data, job.source, is_read_only=True), job.unit, job.is_assembly)
        outcome = work_on(drawing.sheets, job, settings, _change_nothing)
    else:
        outcome, drawing = _changed(data, job, settings)
    if drawing.unit.ambiguity and job.action is not Action.STRIP:
        ambiguity = Message("{0}; --units settles it", drawing.unit.ambiguity)
        outcome.report.remarks.insert(0, Remark(Level.WARNING, None, ambiguity))
    if job.wants_preview:
        outcome.pictures = _pictures(drawing, outcome.data or data)
    return outcome


def edit_drawing(job: Job, settings: Settings, drawing: Drawing, apply: BackEnd, refused: Refused) -> Outcome:
    """Annotates the drawing, or applies the fixes of its findings. The `refused` edits are left out."""
    if job.action is Action.ANNOTATE:
        return work_on(drawing.sheets, job, settings, apply, refused)
    outcome = work_on(drawing.sheets, replace(job, action=Action.CHECK), settings, apply)
    findings = outcome.checked.findings if outcome.checked else []
    for sheet in drawing.sheets:
        carry_out(sheet, plan_fixes(sheet, findings, settings), apply, outcome.report, refused)
    return outcome


def _changed(data: bytes, job: Job, settings: Settings) -> tuple[Outcome, Drawing]:
    """Runs a job that changes the file. Returns the outcome, with the saved bytes, and the drawing."""
    # Reading alone does not wait for these imports.
    from dxf_tools.io.save import serialise
    from dxf_tools.read_back import change
    from dxf_tools.write.stripping import strip

    if job.action is Action.STRIP:
        drawing = read_drawing(parse_dxf(data, job.source), job.unit, job.is_assembly)
        outcome = Outcome(job.source, strip(drawing))
        saved = serialise(drawing.file) if outcome.report.changes else None
    else:
        outcome, drawing, saved, _ = change(data, job, settings, partial(edit_drawing, job, settings))
    if saved:
        outcome.data, outcome.losses = saved.data, saved.losses
        if saved.is_upgraded:
            outcome.report.remarks.append(Remark(Level.NOTE, None, "the file is saved in the R2000 format"))
    if saved and outcome.checked:
        # What is reported is what the saved file still has.
        after = work_on(drawing.sheets, replace(job, action=Action.CHECK), settings, _change_nothing)
        assert after.checked is not None
        after.checked.fixed = mended(outcome.checked, after.checked)
        outcome.checked, outcome.sheets = after.checked, after.sheets
    return outcome, drawing


def _change_nothing(sheet: Sheet, edits: list[Edit]) -> None:
    raise AssertionError("this job changes nothing")


def _pictures(drawing: Drawing, data: bytes) -> dict[str, bytes]:
    """Returns a PNG preview of each layout that has a sheet, keyed by the ending of its file name."""
    from dxf_tools.render.png import png
    from dxf_tools.render.preview import extents, record

    shown: dict[str, list[Sheet]] = {}
    for part in (item for sheet in drawing.sheets for item in (sheet, sheet.paper) if item):
        shown.setdefault(drawing.layouts[part].name, []).append(part)
    pictures = {}
    for name, sheets in shown.items():
        player = record(data, name)
        labels = [dimension.label.centre for sheet in sheets for dimension in sheet.dimensions]
        is_model = drawing.layouts[sheets[0]].is_modelspace
        ending = ".png" if is_model else "." + re.sub(r"[^\w-]", "_", name) + ".png"
        pictures[ending] = png(player, extents(player, labels))
    return pictures
