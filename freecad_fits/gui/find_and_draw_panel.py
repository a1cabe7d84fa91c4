"""Holds the Find fits panel as the command opens it."""

from collections.abc import Sequence

from fits_core.drafting.annotate import Report
from fits_core.errors import FitsError
from fits_core.styles import Style
from freecad_fits.actions.assigning import assign_fits
from freecad_fits.actions.transactions import editing
from freecad_fits.gui.find_panel import FindPanel
from freecad_fits.gui.outcome import OutcomeTracer
from freecad_fits.gui.outcome_panel import present
from freecad_fits.gui.panel import style_box_for
from freecad_fits.gui.widgets.controls import row_of, tick_box
from freecad_fits.language import tr
from freecad_fits.model.contacts import Progress
from freecad_fits.model.pairs import Pair
from freecad_fits.objects import Document
from freecad_fits.part_pages.drawing import draw_parts
from freecad_fits.part_pages.selection import without_pages
from freecad_fits.preferences import settings_for


class FindAndDrawPanel(FindPanel):
    """The Find fits panel, with the drafting style and the offer to draw the parts that have no page yet."""

    def __init__(self, doc: Document, pairs: Sequence[Pair]) -> None:
        super().__init__(doc, pairs)
        parts = [item.instance.part for pair in pairs for item in pair.holes + pair.shafts]
        is_offered = bool(without_pages(doc, parts))
        self.form.draws, offer = tick_box(tr("Draw the parts that have no page"))
        self.form.draws.setChecked(is_offered)
        offer.setEnabled(is_offered)
        self.form.style_box = style_box_for(parts, settings_for(doc))
        self.form.layout().insertLayout(0, row_of(offer, self.form.style_box))
        self.form.style_box.currentIndexChanged.connect(self._restyle)
        self._restyle()

    def drafting_style(self) -> Style:
        style: Style = self.form.style_box.drafting_style()
        return style

    def _restyle(self, *_: object) -> None:
        self.form.restyle(self.drafting_style())

    def carry_out(self, progress: Progress) -> Report:
        fits, style = self.form.check(), self.form.style_box.choice()
        if fits is None:
            raise FitsError(self.form.error.text())
        self._outcome = OutcomeTracer(self._doc)
        with editing("Assign fit", [self._doc]):
            report = assign_fits(self._orders(fits), progress=progress, style=style)
            if self.form.draws.isChecked():
                drawn = draw_parts(self._doc, progress=progress, style=style)
                report.changes += drawn.changes
                report.remarks += drawn.remarks
        return report

    def conclude(self, report: Report) -> None:
        present("Find fits", self._outcome, report)
