"""Annotates a drawing's sheets through any back end, and says what was done."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from fits_core.callouts import readable
from fits_core.drafting.edits import (
    Edit,
    Level,
    Plan,
    PutFigure,
    PutMark,
    PutNote,
    Remark,
    Remove,
    ReplaceText,
    SetTolerance,
)
from fits_core.drafting.requests import Request, assign
from fits_core.gdt.edits import GeometricEdit
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.sheet.model import Sheet
from fits_core.sheet.standard import settings_on


@dataclass(frozen=True)
class Change:
    """A change that was made to a drawing, as it is reported.

    The kind is tolerance, roughness, frame, datum, text, note, corner, table, removed or restored.
    """

    kind: str
    id: str | None
    text: str
    # Where a value that was not asked for comes from.
    reason: str = ""


@dataclass
class Report:
    """The changes that a run made to a drawing, and its remarks."""

    changes: list[Change] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    # The origins of the requests that selected something.
    matched: set[str] = field(default_factory=set)


class EditName(NamedTuple):
    """The identity of an edit, which stays the same when a sheet is read and planned again."""

    sheet: str
    kind: str
    id: str | None
    # One dimension may get a frame for its surface, its axis and its shoulder.
    target: str = ""


class BackEnd(Protocol):
    """A writer of edits into the medium that a sheet was read from: a DXF document or a FreeCAD page."""

    def __call__(self, sheet: Sheet, edits: list[Edit], /) -> None:
        """Applies all the edits of one sheet, in their order. It is not called for a sheet without any."""


# The name that programs may import it by.
Apply = BackEnd
# The edits that failed on an earlier try, and why.
Refused = Mapping[EditName, str]


def annotate(
    sheets: Iterable[Sheet],
    requests: Sequence[Request],
    settings: Settings,
    apply: BackEnd,
    replaces: bool = False,
    is_batch: bool = False,
    refused: Refused | None = None,
) -> Report:
    """Plans the edits that the requests ask of each sheet, applies them, and returns the report.

    `replaces` allows overwriting what somebody else wrote. `is_batch` says that the requests are for other
    drawings too, so a lone size is not guessed to be meant. The `refused` edits are left out, and reported as
    errors.
    """
    # Checking does not wait for these imports.
    from fits_core.drafting.plan import plan
    from fits_core.gdt.requests import frame_requests_of

    report, listed, refused = Report(), list(sheets), refused or {}
    for sheet in listed:
        own = settings_on(sheet, settings)
        if own.style != settings.style and sheet.dimensions:
            _say_style(own.drafting_style.title, report)
        assignment = assign(sheet, requests, own, is_batch or len(listed) > 1)
        report.remarks += assignment.remarks
        report.matched |= {request.origin for request in assignment.matched}
        # A class that cannot be written must bring no roughness symbol and no row of the table.
        specs = {
            name: spec
            for name, spec in assignment.specs.items()
            if EditName(sheet.name, "tolerance", name) not in refused
        }
        frame_requests = frame_requests_of(sheet, requests, own)
        report.matched |= frame_requests.matched if frame_requests else set()
        carry_out(sheet, plan(sheet, specs, own, replaces, frame_requests), apply, report, refused)
    return report


def carry_out(sheet: Sheet, planned: Plan, apply: BackEnd, report: Report, refused: Refused) -> None:
    """Applies the planned edits that were not refused, and adds the changes and remarks to the report."""
    edits = [edit for edit in planned.edits if name_of(sheet, edit) not in refused]
    if edits:
        apply(sheet, edits)
    report.changes += map(describe, edits)
    report.remarks += planned.remarks
    report.remarks += [
        Remark(Level.ERROR, name.id, reason) for name, reason in refused.items() if name.sheet == sheet.name
    ]


def name_of(sheet: Sheet, edit: Edit) -> EditName:
    """Returns the identity under which an edit is looked up among the refused ones."""
    change = describe(edit)
    return EditName(
        sheet.name, change.kind, change.id, edit.target if isinstance(edit, GeometricEdit) else ""
    )


def describe(edit: Edit) -> Change:
    """Returns the change that an edit is reported as."""
    if isinstance(edit, SetTolerance):
        return Change("tolerance", edit.dimension, readable(edit.text))
    if isinstance(edit, PutMark):
        return Change("roughness", edit.dimension, edit.symbol.text)
    if isinstance(edit, ReplaceText):
        return Change("text", edit.id, edit.new)
    if isinstance(edit, PutNote):
        return Change("note", None, " ".join(edit.lines))
    if isinstance(edit, PutFigure):
        return Change(edit.purpose, None, " ".join(caption.text for caption in edit.figure.captions))
    if isinstance(edit, Remove):
        return Change("removed", edit.id, "an outdated symbol")
    return Change(edit.kind, edit.dimension, edit.text, edit.reason)


def _say_style(title: str, report: Report) -> None:
    """Notes in the report, once, that the sheet's own style is followed."""
    message = Message("the {0} style that the sheet shows is followed; --style overrules it", title)
    if (remark := Remark(Level.NOTE, None, message)) not in report.remarks:
        report.remarks.append(remark)
