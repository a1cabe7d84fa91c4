"""Holds the panel that says what Find fits, Draw parts or Update drawings has done."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

import FreeCAD
import FreeCADGui

from fits_core.drafting.annotate import Report
from fits_core.errors import FitsError
from freecad_fits.gui import task_view
from freecad_fits.gui.feedback import say_deleted, select, tell
from freecad_fits.gui.outcome import PAGES, OutcomeTracer
from freecad_fits.gui.panel import ListPanel, show
from freecad_fits.gui.qt import QtCore
from freecad_fits.gui.widgets.outcome_list import OutcomeList, OutcomeRow
from freecad_fits.objects import Document
from freecad_fits.page.views import page_of


class OutcomePanel(ListPanel):
    """The panel that lists what was done. A click on a row opens its page and selects its object."""

    def __init__(self, title: str, doc: Document, groups: Mapping[str, Sequence[OutcomeRow]]) -> None:
        self.subjects, self.form = [doc], OutcomeList(title, groups)
        self.form.list.itemClicked.connect(self._reveal)
        self.form.list.itemActivated.connect(self._reveal)

    def isAllowedAlterDocument(self) -> bool:
        """Returns True, which keeps Undo and the other commands enabled."""
        return True

    def _reveal(self, item: Any) -> None:
        row = self.form.rows[self.form.list.row(item)]
        if obj := _object_of(row):
            # A part is on no page.
            with suppress(FitsError):
                page_of(obj).ViewObject.show()
            select((obj, ""))
        elif row.name:
            say_deleted(row.name)


def present(title: str, outcome: OutcomeTracer, report: Report) -> None:
    """Opens the report's new pages, and then the panel that lists it."""
    groups, name = outcome.groups(report), outcome.doc.Name

    def open_panel() -> None:
        if name not in FreeCAD.listDocuments():
            return
        if not task_view.is_free():
            tell(report)
            return
        # The first page ends up in front.
        for page in filter(None, map(_object_of, reversed(groups[PAGES]))):
            page.ViewObject.show()
            FreeCADGui.SendMsgToActiveView("ViewFit")
        panel = OutcomePanel(title, outcome.doc, groups)
        show(panel)
        task_view.let_give_way(panel.form)

    # FreeCAD keeps a panel open until its OK has returned.
    QtCore.QTimer.singleShot(0, open_panel)


def _object_of(row: OutcomeRow) -> Any:
    doc = FreeCAD.listDocuments().get(row.document)
    return doc.getObject(row.name) if doc else None
