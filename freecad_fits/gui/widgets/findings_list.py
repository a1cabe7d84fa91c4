"""Holds the form of the Check drawing panel."""

from typing import Any

from fits_core.callouts.one_line import as_on_paper
from fits_core.checks.model import Finding, Severity, Verdicts
from fits_core.checks.rules import rule_named
from freecad_fits.gui.qt import QtCore, QtWidgets
from freecad_fits.gui.widgets.controls import form_layout, label, row_of
from freecad_fits.language import tr

_LIST_HEIGHT, _ICON, _BESIDE_TEXT = 170, 24, 56  # px
_ICONS = {
    Severity.ERROR: "SP_MessageBoxCritical",
    Severity.WARNING: "SP_MessageBoxWarning",
    Severity.ADVICE: "SP_MessageBoxInformation",
}


class _WholeText(QtWidgets.QStyledItemDelegate):  # type: ignore[misc]
    """A delegate that makes each row tall enough for its wrapped text.

    Qt sizes a row as if its icon took no room, and then cuts the text short.
    """

    def sizeHint(self, option: Any, index: Any) -> Any:
        width = self.parent().viewport().width()
        room = QtCore.QRect(0, 0, max(width - _BESIDE_TEXT, 1), 0)
        text = option.fontMetrics.boundingRect(room, QtCore.Qt.TextWordWrap, index.data())
        return QtCore.QSize(1, max(text.height(), _ICON) + 4)


class FindingsList(QtWidgets.QWidget):  # type: ignore[misc]
    """A list of a check's findings, with buttons for their fixes."""

    def __init__(self) -> None:
        super().__init__()
        self.setWindowTitle(tr("Check drawing"))
        self.findings: list[Finding] = []
        self._fixable = 0
        self.summary, self.explanation, self.list = label(), label(), QtWidgets.QListWidget()
        self.list.setWordWrap(True)
        self.list.setSpacing(2)
        self.list.setItemDelegate(_WholeText(self.list))
        self.list.setResizeMode(QtWidgets.QListView.Adjust)
        self.list.setVerticalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.list.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.list.setFixedHeight(_LIST_HEIGHT)
        self.fix, self.fix_all = QtWidgets.QPushButton(tr("Fix")), QtWidgets.QPushButton(tr("Fix all"))
        form = form_layout(self)
        for row in (self.summary, row_of(self.fix, self.fix_all), self.list, self.explanation):
            form.addRow(row)
        self.list.currentRowChanged.connect(self._explain)

    def load(self, verdicts: Verdicts) -> None:
        """Lists the findings, then those that are waived, then what could not be checked."""
        self.findings = [*verdicts.findings, *verdicts.waived, *verdicts.unchecked]
        self._fixable = len(verdicts.findings)
        self.list.clear()
        for state, items in (
            ("", verdicts.findings),
            ("Waived", verdicts.waived),
            ("Not checked", verdicts.unchecked),
        ):
            for item in items:
                text = ": ".join(filter(None, (tr(state), item.sheet, as_on_paper(tr(item.message)))))
                row = QtWidgets.QListWidgetItem(
                    text + (f" ({item.waiver})" if item.waiver else ""), self.list
                )
                if not state:
                    row.setIcon(self.style().standardIcon(getattr(QtWidgets.QStyle, _ICONS[item.severity])))
        self.summary.setText(tr(verdicts.summary if verdicts.findings else "No findings."))
        self.fix_all.setEnabled(any(item.fix for item in verdicts.findings))
        self._explain()

    def current(self) -> Finding | None:
        """Returns the selected finding, or None."""
        row = self.list.currentRow()
        return self.findings[row] if 0 <= row < len(self.findings) else None

    def _explain(self, *_: Any) -> None:
        item = self.current()
        rule = rule_named(item.rule) if item else None
        self.explanation.setText(f"{rule.name} ({rule.standard}). {tr(rule.explanation)}" if rule else "")
        self.fix.setEnabled(bool(item and item.fix) and self.list.currentRow() < self._fixable)
