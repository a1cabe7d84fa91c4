"""Holds the Check drawing panel."""

from collections.abc import Sequence
from typing import Any

from fits_core.checks.model import Finding
from fits_core.errors import FitsError
from freecad_fits import api
from freecad_fits.gui.feedback import say, select, tell
from freecad_fits.gui.panel import Panel
from freecad_fits.gui.qt import QtWidgets
from freecad_fits.gui.widgets.findings_list import FindingsList


class CheckPanel(Panel):
    """The panel that lists a document's findings, selects their objects and applies their fixes."""

    def __init__(self, doc: Any) -> None:
        self.doc, self.form = doc, FindingsList()
        self._check()
        self.form.list.currentRowChanged.connect(self._select)
        self.form.fix.clicked.connect(lambda: self._fix([self.form.current()]))
        self.form.fix_all.clicked.connect(lambda: self._fix(self._findings))

    def getStandardButtons(self) -> Any:
        close = QtWidgets.QDialogButtonBox.Close
        # Qt 6 has real enumerations, and FreeCAD takes those or plain numbers.
        return close if hasattr(close, "value") else int(close)

    def _check(self) -> None:
        verdicts = api.check(self.doc)
        self._findings = verdicts.findings
        self.form.load(verdicts)

    def _select(self, *_: Any) -> None:
        if item := self.form.current():
            named = [self.doc.getObject(item.id)] if item.id else self.doc.getObjectsByLabel(item.sheet)
            select(*((obj, "") for obj in named if obj))

    def _fix(self, findings: Sequence[Finding | None]) -> None:
        try:
            tell(api.fix(self.doc, list(filter(None, findings))))
            self._check()
        except FitsError as error:
            say(str(error))
