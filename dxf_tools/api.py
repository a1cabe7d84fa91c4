"""The commands `list`, `annotate`, `check` and `strip` for scripts, on a path or an open ezdxf document.

Other keywords are the settings of fits.toml, such as `style="iso"`. A path also gets its folder's fits.toml.
"""

import os
from collections.abc import Mapping
from dataclasses import fields, replace
from functools import partial
from pathlib import Path
from typing import Any

from ezdxf.document import Drawing as Document

from dxf_tools.io.code_pages import ESCAPING
from dxf_tools.io.ezdxf_export import exported_text
from dxf_tools.io.load import DxfFile
from dxf_tools.io.tags import FileFormat
from dxf_tools.job import edit_drawing, run_dxf_job, work_on_bytes
from dxf_tools.read.drawing import Drawing, read_drawing
from dxf_tools.read_back import change
from dxf_tools.write import stripping
from dxf_tools.write.edits import apply_edits
from fits_core.checks.policy import find_policy
from fits_core.checks.run import Checked, check_together
from fits_core.drafting.annotate import Report
from fits_core.drafting.edits import Level, Remark
from fits_core.drafting.requests import parse_request
from fits_core.errors import InputError
from fits_core.gdt.listing import DatumEntry, FrameEntry
from fits_core.gdt.requests import parse_frame_request
from fits_core.jobs.job import Action, Job, Outcome
from fits_core.jobs.output import deliver
from fits_core.messages import Message
from fits_core.settings import Settings, find_settings
from fits_core.support.decimals import MM_PER_UNIT
from fits_core.support.files import is_dwg, result_name

__all__ = ["annotate", "check", "list_datums", "list_dimensions", "list_frames", "strip"]

FileName = str | os.PathLike[str]


def list_dimensions(
    drawing: FileName | Document, *, unit: str | None = None, is_assembly: bool | None = None
) -> list[dict[str, Any]]:
    """Returns the dimensions as `fits list --json` gives them."""
    job = _job(Action.LIST, drawing, unit, is_assembly)
    return _read(drawing, job, Settings()).dimensions


def list_frames(drawing: FileName | Document, *, unit: str | None = None) -> list[FrameEntry]:
    """Returns the tolerance frames as `fits list --json` gives them."""
    return _read(drawing, _job(Action.LIST, drawing, unit), Settings()).frames


def list_datums(drawing: FileName | Document) -> list[DatumEntry]:
    """Returns the datums as `fits list --json` gives them."""
    return _read(drawing, _job(Action.LIST, drawing), Settings()).datums


def check(
    drawing: FileName | Document,
    *,
    unit: str | None = None,
    is_assembly: bool | None = None,
    **settings: object,
) -> Checked:
    """Returns the `findings`, each with `rule`, `severity`, `id` and `message`, and what is `unchecked`."""
    job = _job(Action.CHECK, drawing, unit, is_assembly)
    if not isinstance(drawing, Document):
        job = replace(job, policy=find_policy(job.source.parent))
    checked = _read(drawing, job, _settings(drawing, settings)).checked
    assert checked is not None
    check_together([checked])
    return checked


def annotate(
    drawing: FileName | Document,
    fits: Mapping[Any, str] | None = None,
    *,
    frames: Mapping[Any, str] | None = None,
    output: FileName | None = None,
    overwrites: bool = False,
    replaces: bool = False,
    unit: str | None = None,
    is_assembly: bool | None = None,
    **settings: object,
) -> Report:
    """Returns the `changes` and `remarks`. `fits` maps selectors to specs, as in {"D40": "H7/g6"}.

    A document is changed and not saved. A file's result goes to `output`, by default NAME-fits.dxf.
    """
    requests = [parse_request(str(key), spec, f"{key}={spec}") for key, spec in (fits or {}).items()]
    requests += [parse_frame_request(str(key), text, f"{key}={text}") for key, text in (frames or {}).items()]
    job = _job(Action.ANNOTATE, drawing, unit, is_assembly)
    job = replace(job, requests=tuple(requests), replaces=replaces, overwrites=overwrites)
    chosen = _settings(drawing, settings)
    if isinstance(drawing, Document):
        _refuse_output(output)
        report = _annotate_document(drawing, job, chosen)
    else:
        report = _write(job, chosen, output, "-fits")
    report.remarks += [
        Remark(Level.ERROR, None, Message("{0} matches no dimension", request.origin))
        for request in requests
        if request.origin not in report.matched
    ]
    return report


def strip(
    drawing: FileName | Document, *, output: FileName | None = None, overwrites: bool = False
) -> Report:
    """Removes what `annotate` added. A file's result goes to `output`, by default NAME-stripped.dxf."""
    job = replace(_job(Action.STRIP, drawing), overwrites=overwrites)
    if isinstance(drawing, Document):
        _refuse_output(output)
        return stripping.strip(_opened(drawing, job))
    return _write(job, Settings(), output, "-stripped")


def _job(
    action: Action, drawing: FileName | Document, unit: str | None = None, is_assembly: bool | None = None
) -> Job:
    if unit is not None and unit not in MM_PER_UNIT:
        raise InputError(Message("{0} is {1}; choose from {2}", "unit", repr(unit), ", ".join(MM_PER_UNIT)))
    name = (drawing.filename or "drawing.dxf") if isinstance(drawing, Document) else drawing
    return Job(action, Path(name), unit=unit, is_assembly=is_assembly)


def _settings(drawing: FileName | Document, changes: dict[str, Any]) -> Settings:
    """Returns the settings of the file's folder, or the defaults for a document, with the changes applied."""
    known = [field.name for field in fields(Settings)]
    if unknown := next((name for name in changes if name not in known), None):
        raise InputError(
            Message("unknown setting {0}; the settings are {1}", repr(unknown), ", ".join(known))
        )
    found = Settings() if isinstance(drawing, Document) else find_settings(Path(drawing).parent)
    return replace(found, **changes)


def _read(drawing: FileName | Document, job: Job, settings: Settings) -> Outcome:
    """Runs a job that changes nothing.

    A document is read from a copy, since reading draws the pictures that dimensions lack.
    """
    if isinstance(drawing, Document):
        return work_on_bytes(_bytes_of(drawing), job, settings)
    return run_dxf_job(job, settings)


def _write(job: Job, settings: Settings, output: FileName | None, tail: str) -> Report:
    """Runs a job on a file and saves the result to `output`, by default with `tail` added to the name."""
    target = result_name(job.source.with_stem(job.source.stem + tail)) if output is None else Path(output)
    if target.resolve() == job.source.resolve():
        target = job.source
    elif is_dwg(target):
        raise InputError(Message("{0} cannot be written: the result is a DXF file", target))
    outcome = run_dxf_job(job, settings)
    deliver(job, target, outcome)
    return outcome.report


def _annotate_document(doc: Document, job: Job, settings: Settings) -> Report:
    """Annotates an open document.

    The edits are verified on a copy first, so the document never holds one that fails.
    """
    edit_pass = partial(edit_drawing, job, settings)
    verified = change(_bytes_of(doc), job, settings, edit_pass)
    if verified.saved:
        drawing = _opened(doc, replace(job, unit=verified.drawing.unit.name))
        edit_pass(drawing, partial(apply_edits, drawing), verified.refused)
    if ambiguity := verified.drawing.unit.ambiguity:
        verified.outcome.report.remarks.insert(0, Remark(Level.WARNING, None, ambiguity))
    return verified.outcome.report


def _opened(doc: Document, job: Job) -> Drawing:
    """Reads the document itself as a drawing, so that edits change it in place."""
    header = {name: str(doc.header[name]) for name in doc.header.varnames()}
    file = DxfFile(job.source, b"", [], FileFormat(), doc, header, frozenset(doc.entitydb.keys()), [])
    return read_drawing(file, job.unit, job.is_assembly)


def _bytes_of(doc: Document) -> bytes:
    try:
        return exported_text(doc).encode(doc.output_encoding, ESCAPING)
    except Exception as error:  # ezdxf asserts on data that it loaded without complaint.
        cause = str(error) or type(error).__name__
        raise InputError(Message("ezdxf cannot write this document ({0}); give its path", cause)) from error


def _refuse_output(output: FileName | None) -> None:
    if output is not None:
        raise InputError("an open document is changed where it is; save it yourself")
