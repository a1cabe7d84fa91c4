"""Verifies applied edits by reading the saved drawing again."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from fits_core.callouts import parse_callout, readable
from fits_core.checks.model import Finding, Severity
from fits_core.checks.policy import Policy
from fits_core.checks.rules import all_rules
from fits_core.checks.run import Checked
from fits_core.drafting.annotate import EditName, describe, name_of
from fits_core.drafting.edits import (
    Edit,
    Level,
    PutFigure,
    PutMark,
    PutNote,
    Remark,
    Remove,
    ReplaceText,
    SetTolerance,
)
from fits_core.gdt.attachment import is_shown
from fits_core.messages import Message
from fits_core.roughness import parse_roughness
from fits_core.settings import Settings
from fits_core.sheet.geometry import Point
from fits_core.sheet.marks import stands_on
from fits_core.sheet.model import Dimension, Sheet
from fits_core.sheet.notes import general_notes
from fits_core.sheet.standard import settings_on
from fits_core.support.decimals import MINUS

_SPELLINGS = str.maketrans({MINUS: "-", "∅": "⌀", "Ø": "⌀", "ø": "⌀"})


class Edited(NamedTuple):
    """A sheet as it was before editing, and the edits that were applied to it."""

    sheet: Sheet
    edits: list[Edit]


@dataclass
class Verification:
    """The result of reading edits back: the edits to leave out, and warnings about those that stay."""

    # The edits to leave out, each with its message.
    faults: dict[EditName, str] = field(default_factory=dict)
    # The errors that a requested tolerance brings with it, however it is written.
    remarks: list[Remark] = field(default_factory=list)

    def refuse(self, sheet: Sheet, edit: Edit, cause: str) -> None:
        """Records that the edit must be left out. An edit keeps the first cause that it is given."""
        text = " ".join(describe(edit).text.split())
        self.faults.setdefault(name_of(sheet, edit), Message("{0} is left out: {1}", text, cause))


def verify_edits(
    done: Sequence[Edited], result: Sequence[Sheet], settings: Settings, policy: Policy | None = None
) -> Verification:
    """Finds the edits that read back wrongly, change something else, or bring a new finding.

    `result` holds the sheets of the edited drawing, read again.
    """
    verification, by_name = Verification(), {sheet.name: sheet for sheet in result}
    for edited in done:
        after = by_name.get(edited.sheet.name)
        if after is None:
            faults = [(edit, "the sheet would read as another") for edit in edited.edits]
        else:
            faults = [(edit, cause) for edit in edited.edits if (cause := _misreading(after, edit))]
            faults = faults or list(_side_effects(edited, after))
            faults = faults or list(_new_findings(edited, after, settings, policy, verification.remarks))
        for edit, cause in faults:
            verification.refuse(edited.sheet, edit, cause)
    return verification


def says_the_same(first: str, second: str) -> bool:
    """Returns True if two flat texts differ only in spaces and in the spelling of signs."""
    return _squeezed(first) == _squeezed(second)


def _squeezed(flat: str) -> str:
    return re.sub(r"[\s{}]", "", readable(flat)).translate(_SPELLINGS)


def _misreading(after: Sheet, edit: Edit) -> str | None:
    """Returns how the result differs from what the edit meant, or None if it reads as meant."""
    dimensions = {dimension.id: dimension for dimension in after.dimensions}
    parts = [part for part in (after, after.paper) if part]
    if isinstance(edit, SetTolerance):
        return _misread_tolerance(dimensions.get(edit.dimension), edit)
    if isinstance(edit, PutMark):
        return _misread_mark(after, dimensions.get(edit.dimension), edit)
    if isinstance(edit, PutNote):
        words = _squeezed("".join(text.text for part in parts for text in part.space.contents.texts))
        is_there = bool(general_notes(after)) and all(_squeezed(line) in words for line in edit.lines)
    elif isinstance(edit, PutFigure):
        is_there = any(item.signature == edit.figure.signature for part in parts for item in part.figures)
    elif isinstance(edit, ReplaceText):
        texts = [text.text for part in parts for text in part.space.contents.texts if text.id == edit.id]
        is_there = any(_squeezed(edit.new) in _squeezed(text) for text in texts)
    else:
        is_there = isinstance(edit, Remove) or is_shown(after, edit)
    return None if is_there else "it would not be shown; is its layer off?"


def _misread_tolerance(written: Dimension | None, edit: SetTolerance) -> str | None:
    if written is None:
        return "it would no longer read as a dimension"
    if not says_the_same(written.callout.text, edit.text):
        return Message("it would read as {0}", " ".join(readable(written.callout.text).split()))
    return written.trouble


def _misread_mark(after: Sheet, dimension: Dimension | None, edit: PutMark) -> str | None:
    meant = parse_roughness(edit.symbol.text)
    marks = [mark for mark in after.marks if mark.placed_for == edit.dimension and mark.roughness == meant]
    if dimension is None or not marks:
        return "it would not be shown; is its layer off?"
    if not any(stands_on(after, mark, dimension) for mark in marks):
        return "it would not stand on its surface"
    return None


def _side_effects(edited: Edited, after: Sheet) -> Iterator[tuple[Edit, str]]:
    """Yields the nearest edit and a cause for each untouched item that no longer reads as it did.

    The items are the other dimensions and the drafter's own roughness symbols.
    """
    changed = {describe(edit).id for edit in edited.edits if isinstance(edit, SetTolerance | ReplaceText)}
    texts = {dimension.id: dimension.callout.text for dimension in after.dimensions}
    for old in edited.sheet.dimensions:
        if old.id not in changed and not says_the_same(texts.get(old.id, ""), old.callout.text):
            yield _nearest(edited, old.label.centre), Message("it would change how #{0} reads", old.id)
    for mark in edited.sheet.marks:
        if mark.id in changed or mark.placed_for or any(mark.id == item.id for item in edited.sheet.figures):
            continue
        # A block that is inserted twice gives two marks with one id.
        same = [new for new in after.marks if (new.id, new.roughness) == (mark.id, mark.roughness)]
        if not any(abs(new.box.centre - mark.box.centre) < after.touch for new in same):
            yield _nearest(edited, mark.box.centre), Message("it would change how #{0} reads", mark.id)


def _new_findings(
    edited: Edited, after: Sheet, settings: Settings, policy: Policy | None, remarks: list[Remark]
) -> Iterator[tuple[Edit, str]]:
    """Yields the edit to blame and a cause for each error or warning that the edits should not have brought.

    A new error that refuses no edit, such as one that a requested tolerance brings, is added to `remarks`.
    """
    own = settings_on(edited.sheet, settings)

    def findings(sheet: Sheet) -> list[Finding]:
        # A mark that is placed anew has another id.
        owners = {mark.id: mark.placed_for for mark in sheet.marks if mark.placed_for}
        checked = Checked(policy=policy or Policy())
        for rule in all_rules():
            for hit in rule.test(sheet, own):
                checked.add(rule, sheet.name, hit._replace(id=owners.get(hit.id or "", hit.id)))
        # Advice is a matter of choice, which is the user's.
        return [finding for finding in checked.findings if finding.severity is not Severity.ADVICE]

    new = findings(after)
    new = new and _without(new, findings(edited.sheet))
    unmeant = new and _without(new, findings(_as_meant(edited)))
    sizes = {dimension.id for dimension in edited.sheet.dimensions}
    for finding in new:
        edit = _cause_of(edited, finding, finding in unmeant)
        is_fault = finding in unmeant or (
            finding.severity is Severity.ERROR and not _was_asked_for(edited, edit)
        )
        # A size that the note has no value for had no tolerance before either.
        if is_fault and not (isinstance(edit, PutNote) and finding.id in sizes):
            yield edit, Message("it would bring a finding, {0} [{1}]", finding.message, finding.rule)
        elif finding.severity is Severity.ERROR:
            remarks.append(
                Remark(Level.WARNING, finding.id, Message("{0} [{1}]", finding.message, finding.rule))
            )


def _without(findings: list[Finding], known: list[Finding]) -> list[Finding]:
    """Returns the findings that are left when each known one cancels one of the same rule and id."""
    counts = Counter((finding.rule, finding.id) for finding in known)
    left = []
    for finding in findings:
        counts[finding.rule, finding.id] -= 1
        if counts[finding.rule, finding.id] < 0:
            left.append(finding)
    return left


def _as_meant(edited: Edited) -> Sheet:
    """Returns the sheet with the new tolerances and nothing else changed."""
    texts = {edit.dimension: edit.text for edit in edited.edits if isinstance(edit, SetTolerance)}
    dimensions = tuple(
        replace(item, callout=parse_callout(texts[item.id], item.measured), stored_deviations=None)
        if item.id in texts
        else item
        for item in edited.sheet.dimensions
    )
    return replace(edited.sheet, dimensions=dimensions)


def _was_asked_for(edited: Edited, edit: Edit) -> bool:
    """Returns True if the edit gives a dimension a tolerance that the user requested.

    Completing a class that the drawing already names is this tool's own doing.
    """
    return isinstance(edit, SetTolerance) and all(
        item.callout.classes != edit.spec for item in edited.sheet.dimensions if item.id == edit.dimension
    )


def _cause_of(edited: Edited, finding: Finding, is_unmeant: bool) -> Edit:
    """Returns the edit to blame for a new finding: one on its topic, then on its dimension, else the nearest.

    Of several edits of one dimension the last is blamed first, so a tolerance outlasts its roughness symbol.
    `is_unmeant` says that the new tolerances alone would not bring the finding.
    """
    suspects = [edit for edit in edited.edits if is_unmeant or isinstance(edit, SetTolerance)] or edited.edits
    on_topic = ([edit for edit in suspects if describe(edit).kind == topic] for topic in finding.topics)
    suspects = next(filter(None, on_topic), suspects)
    if own := [edit for edit in suspects if finding.id and describe(edit).id == finding.id]:
        return own[-1]
    return suspects[-1] if finding.place is None else _nearest(Edited(edited.sheet, suspects), finding.place)


def _nearest(edited: Edited, point: Point) -> Edit:
    """Returns the edit that lies nearest to the point."""
    labels = {dimension.id: dimension.label.centre for dimension in edited.sheet.dimensions}

    def distance(edit: Edit) -> float:
        if isinstance(edit, PutMark):
            return abs(edit.place.tip - point)
        if isinstance(edit, PutNote | PutFigure):
            return abs((edit.top_left if isinstance(edit, PutNote) else edit.origin) - point)
        place = None if isinstance(edit, Remove) else labels.get(describe(edit).id or "")
        return float("inf") if place is None else abs(place - point)

    return min(edited.edits, key=distance)
