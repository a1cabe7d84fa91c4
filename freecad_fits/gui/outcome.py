"""Sorts a report into the rows that the user is shown, each with the object that it is about."""

from collections import Counter
from contextlib import suppress

from fits_core.drafting.annotate import Change, Report
from fits_core.drafting.edits import Remark
from fits_core.errors import FitsError
from fits_core.messages import Message, listed
from fits_core.styles import Style
from fits_core.styles.citations import worded_for
from freecad_fits.documents import related_documents
from freecad_fits.gui.widgets.outcome_list import OutcomeRow
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.views import page_of
from freecad_fits.preferences import page_settings
from freecad_fits.records import annotation_of, record_text

PAGES = "Pages made: {0}"
_REMARKS, _REMOVED = "Remarks: {0}", "Removed: {0}"
_CALLOUTS, _OTHERS = "Callouts written: {0}", "Symbols and notes written: {0}"
_HEADINGS = {"page": PAGES, "removed": _REMOVED, "tolerance": _CALLOUTS}


class OutcomeTracer:
    """The documents as they were before a command, by which its report's names are traced to objects.

    A report names an object without its document, and linked files have many names in common.
    """

    def __init__(self, doc: Document) -> None:
        self.doc, self._documents = doc, related_documents([doc])
        self._before = {obj.FullName: record_text(obj) for doc in self._documents for obj in doc.Objects}
        self._styles: dict[DocumentObject, Style] = {}

    def groups(self, report: Report) -> dict[str, list[OutcomeRow]]:
        """Returns the report's rows by their heading."""
        groups: dict[str, list[OutcomeRow]] = {
            heading: [] for heading in (_REMARKS, PAGES, _REMOVED, _CALLOUTS, _OTHERS)
        }
        seen: Counter[tuple[str, str | None]] = Counter()
        for change in report.changes:
            row = self._change_row(change, seen[change.kind, change.id])
            seen[change.kind, change.id] += 1
            groups[_HEADINGS.get(change.kind, _OTHERS)].append(row)
        groups[_REMARKS] += map(self._remark_row, report.remarks)
        return {heading: list(dict.fromkeys(rows)) for heading, rows in groups.items()}

    def _change_row(self, change: Change, namesakes_before: int) -> OutcomeRow:
        if change.kind == "removed":
            return OutcomeRow(listed(filter(None, (change.id, change.text)), ": "))
        named = self._named(change.id)
        changed = [obj for obj in named if self._before.get(obj.FullName) != record_text(obj)] or named
        if not changed:
            return OutcomeRow(change.text)
        obj = changed[min(namesakes_before, len(changed) - 1)]
        return self._row(obj, "" if change.kind == "page" else change.text)

    def _remark_row(self, remark: Remark) -> OutcomeRow:
        named = self._named(remark.id)
        if not named:
            return OutcomeRow(listed(filter(None, (remark.id, remark.message)), ": "))
        obj = max(named, key=lambda obj: bool((own := annotation_of(obj)) and own.flag))
        return self._row(obj, Message("{0}: {1}", obj.Label, remark.message))

    def _named(self, name: str | None) -> list[DocumentObject]:
        return [obj for doc in self._documents if name and (obj := doc.getObject(name))]

    def _row(self, obj: DocumentObject, text: str) -> OutcomeRow:
        # A part is on no page.
        with suppress(FitsError):
            page = page_of(obj)
            if page not in self._styles:
                self._styles[page] = page_settings(page).drafting_style
            text = listed(filter(None, (page.Label, worded_for(self._styles[page], text))), ": ")
        return OutcomeRow(text, obj.Document.Name, obj.Name)
