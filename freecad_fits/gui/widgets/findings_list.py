"""Holds the form of the Check drawing panel."""

from collections.abc import Callable
from typing import Any

from fits_core.callouts.one_line import as_on_paper
from fits_core.checks.model import Finding, Severity, Verdicts
from fits_core.checks.rules import rule_named
from fits_core.styles import DEFAULT_STYLE, Style
from fits_core.styles.citations import standards_for, worded_for
from freecad_fits.gui.qt import QtWidgets
from freecad_fits.gui.widgets.controls import form_layout, label, row_of
from freecad_fits.gui.widgets.wrapped_list import WrappedList
from freecad_fits.language import tr

_LIST_HEIGHT = 170  # px
_ICONS = {
    Severity.ERROR: "SP_MessageBoxCritical",
    Severity.WARNING: "SP_MessageBoxWarning",
    Severity.ADVICE: "SP_MessageBoxInformation",
}


class FindingsList(QtWidgets.QWidget):  # type: ignore[misc]
    """A list of a check's findings, with buttons for their fixes."""

    def __init__(self, style_of: Callable[[Finding], Style] = lambda _: DEFAULT_STYLE) -> None:
        """Builds the list. `style_of` returns the style that a finding is worded for."""
        super().__init__()
        self.setWindowTitle(tr("Check drawing"))
        self.findings: list[Finding] = []
        self._fixable = 0
        self._style_of = style_of
        self.summary, self.explanation, self.list = label(), label(), WrappedList(_LIST_HEIGHT)
        self.list.setSpacing(2)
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
                message = as_on_paper(tr(worded_for(self._style_of(item), item.message)))
                text = ": ".join(filter(None, (tr(state), item.sheet, message)))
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
        self.explanation.setText(_explanation(item, self._style_of(item)) if item else "")
        self.fix.setEnabled(bool(item and item.fix) and self.list.currentRow() < self._fixable)


def _explanation(finding: Finding, style: Style) -> str:
    rule = rule_named(finding.rule)
    if rule is None:
        return ""
    standards = standards_for(style, rule.standard)
    heading = f"{rule.name} ({standards})" if standards else rule.name
    return f"{heading}. {tr(worded_for(style, rule.explanation))}"
