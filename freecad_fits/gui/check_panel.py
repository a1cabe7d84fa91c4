"""Holds the Check drawing panel."""

from collections.abc import Sequence
from typing import Any

from fits_core.checks.model import Finding
from fits_core.styles import Style
from freecad_fits import api
from freecad_fits.gui.feedback import refusals_said, say, say_deleted, select, tell
from freecad_fits.gui.panel import ListPanel
from freecad_fits.gui.progress import progress_bar, reading
from freecad_fits.gui.widgets.findings_list import FindingsList
from freecad_fits.page.reader import pages_of
from freecad_fits.preferences import page_settings, settings_for


class CheckPanel(ListPanel):
    """The panel that lists a document's findings, selects their objects and applies their fixes.

    Deleting an object is one way to answer a finding, so the panel goes on working after that.
    """

    def __init__(self, doc: Any) -> None:
        self.doc, self.subjects, self.form = doc, [doc], FindingsList(self._style_of)
        self._check()
        self.form.list.currentRowChanged.connect(self._select)
        self.form.fix.clicked.connect(lambda: self._fix([self.form.current()]))
        self.form.fix_all.clicked.connect(lambda: self._fix(self._findings))

    def _style_of(self, finding: Finding) -> Style:
        return self._styles.get(finding.sheet, self._usual_style)

    def _check(self) -> None:
        with reading("Checking the drawings"):
            verdicts = api.check(self.doc)
        self._findings = verdicts.findings
        self._labels = {obj.Name: obj.Label for obj in self.doc.Objects}
        self._styles = {page.Label: page_settings(page).drafting_style for page in pages_of(self.doc)}
        self._usual_style = next(iter(self._styles.values()), settings_for(self.doc).drafting_style)
        self.form.load(verdicts)

    def _deleted(self) -> dict[str, str]:
        """Returns the label of each object that has been deleted since the check, by its name."""
        return {name: label for name, label in self._labels.items() if not self.doc.getObject(name)}

    def _select(self, *_: Any) -> None:
        if item := self.form.current():
            named = [self.doc.getObject(item.id)] if item.id else self.doc.getObjectsByLabel(item.sheet)
            select(*((obj, "") for obj in named if obj))
            deleted = self._deleted()
            if item.id in deleted or item.sheet in deleted.values():
                say_deleted(deleted.get(item.id, item.sheet))

    def _fix(self, findings: Sequence[Finding | None]) -> None:
        wanted = list(filter(None, findings))
        with refusals_said(self._usual_style):
            if self._deleted():
                self._check()
                if any(finding not in self._findings for finding in wanted):
                    say("Something has been deleted since the check. The list is now up to date.")
                    return
            with progress_bar("Writing the drawings"):
                report = api.fix(self.doc, wanted)
            tell(report, self._usual_style)
            self._check()
