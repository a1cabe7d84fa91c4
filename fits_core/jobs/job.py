"""A job, which is one piece of work on one drawing, and its outcome. Both pass between processes."""

import io
import pickle
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import Any

from fits_core.checks.inspection import InspectionItem, inspection_items
from fits_core.checks.policy import Policy
from fits_core.checks.run import Checked, check
from fits_core.drafting.annotate import BackEnd, Refused, Report, annotate
from fits_core.drafting.edits import Level, Remark
from fits_core.drafting.requests import Request, assembly_requests
from fits_core.gdt.listing import DatumEntry, FrameEntry, list_datums, list_frames
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.sheet.listing import list_dimensions
from fits_core.sheet.model import Sheet
from fits_core.sheet.picture import Picture, picture_of


class Action(StrEnum):
    """The kind of work that a job does."""

    LIST = "list"
    # An assembly's fits, as requests.
    FITS = "fits"
    ANNOTATE = "annotate"
    STRIP = "strip"
    CHECK = "check"
    FIX = "fix"
    INSPECT = "inspect"
    # The pages of an FCStd file, as PDF.
    PRINT = "print"


@dataclass(frozen=True)
class Job:
    """One command's work on one drawing: what to do, how to read `source`, and how to write `target`."""

    # The action's name will do too.
    action: Action | str
    source: Path
    target: Path | None = None
    # Settings typed on the command line, which overrule fits.toml.
    overrides: dict[str, Any] = field(default_factory=dict)
    requests: tuple[Request, ...] = ()
    unit: str | None = None
    is_assembly: bool | None = None
    replaces: bool = False
    is_batch: bool = False
    overwrites: bool = False
    is_dry_run: bool = False
    wants_preview: bool = False
    # Whether the outcome brings each sheet's lines, for a report.
    wants_sheets: bool = False
    policy: Policy | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "action", Action(self.action))

    @property
    def is_read_only(self) -> bool:
        return self.action not in (Action.ANNOTATE, Action.STRIP, Action.FIX)


@dataclass
class Outcome:
    """The result of a job. Only the fields that belong to the job's action are filled in."""

    source: Path
    report: Report = field(default_factory=Report)
    dimensions: list[dict[str, Any]] = field(default_factory=list)
    requests: list[Request] = field(default_factory=list)
    checked: Checked | None = None
    inspection_items: list[InspectionItem] = field(default_factory=list)
    sheets: dict[str, Picture] = field(default_factory=dict)
    # The drawing as it should be saved, if it changed, and pictures of it by the end of their file name.
    data: bytes | None = None
    pictures: dict[str, bytes] = field(default_factory=dict)
    losses: list[str] = field(default_factory=list)
    written: list[Path] = field(default_factory=list)
    # Why the file could not be read or written.
    failure: str | None = None
    frames: list[FrameEntry] = field(default_factory=list)
    datums: list[DatumEntry] = field(default_factory=list)
    # The failure without the file's name, if `failed` made it.
    cause: str | None = None

    @classmethod
    def failed(cls, source: Path, cause: str) -> "Outcome":
        """Returns an outcome whose failure names the file and then the cause."""
        return cls(source, failure=Message("{0}: {1}", source, cause), cause=cause)

    def withdraw(self, message: str) -> None:
        """Takes back the changes of a result that must not be saved, and reports `message` as an error."""
        self.report.changes.clear()
        if self.checked:
            self.checked.findings += self.checked.fixed
            self.checked.fixed = []
        self.report.remarks.append(Remark(Level.ERROR, None, message))
        self.data = None


def work_on(
    sheets: Sequence[Sheet], job: Job, settings: Settings, apply: BackEnd, refused: Refused | None = None
) -> Outcome:
    """Does the part of a job that is the same for DXF and FreeCAD, on sheets that are already read."""
    outcome = Outcome(job.source)
    if job.action is Action.LIST:
        outcome.dimensions = [entry for sheet in sheets for entry in list_dimensions(sheet)]
        outcome.frames = [entry for sheet in sheets for entry in list_frames(sheet)]
        outcome.datums = [entry for sheet in sheets for entry in list_datums(sheet)]
    elif job.action is Action.FITS:
        outcome.requests = [item for sheet in sheets for item in assembly_requests(sheet, job.source.name)]
    elif job.action is Action.ANNOTATE:
        outcome.report = annotate(sheets, job.requests, settings, apply, job.replaces, job.is_batch, refused)
    elif job.action is Action.CHECK:
        outcome.checked = check(sheets, settings, job.policy, job.source)
    elif job.action is Action.INSPECT:
        outcome.inspection_items = [item for sheet in sheets for item in inspection_items(sheet, settings)]
    if job.wants_sheets:
        outcome.sheets = {sheet.name: picture_of(sheet) for sheet in sheets}
    return outcome


def packed(value: object) -> bytes:
    """Pickles a value for FreeCAD's Python, which may be another release with Path in another module."""
    stream = io.BytesIO()
    _Packer(stream, protocol=5).dump(value)
    return stream.getvalue()


class _Packer(pickle.Pickler):
    def reducer_override(self, obj: object) -> Any:
        return (_path, (str(obj),)) if isinstance(obj, Path) else NotImplemented


def _path(text: str) -> Path:
    return Path(text)
