"""Holds the Draw parts panel."""

from collections.abc import Collection

from fits_core.drafting.annotate import Report
from fits_core.errors import FitsError
from freecad_fits.gui.outcome import OutcomeTracer
from freecad_fits.gui.outcome_panel import present
from freecad_fits.gui.panel import Panel, style_box_for
from freecad_fits.gui.widgets.draw_form import DrawForm
from freecad_fits.model.contacts import Progress
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.part_pages.drawing import draw_parts
from freecad_fits.part_pages.selection import fitted_parts, without_pages
from freecad_fits.preferences import settings_for


class DrawPanel(Panel):
    """The panel that asks which of the parts that have a fit get a page."""

    def __init__(self, doc: Document, picked: Collection[DocumentObject]) -> None:
        """Opens with the picked parts ticked, or else with the made ones that have no page."""
        names = fitted_parts(doc)
        if not names:
            raise FitsError("No part has a fit yet. Run Find fits first.")
        self._doc, self._parts = doc, list(names)
        self.subjects = [doc, *names]
        ticked = [part for part in names if part in picked] or without_pages(doc, names)
        self.form = DrawForm(
            [(name, part in ticked) for part, name in names.items()],
            style_box_for(self._parts, settings_for(doc)),
        )

    def carry_out(self, progress: Progress) -> Report:
        parts = [self._parts[row] for row in self.form.parts.ticked()]
        self._outcome = OutcomeTracer(self._doc)
        return draw_parts(self._doc, parts, progress=progress, style=self.form.style_box.choice())

    def conclude(self, report: Report) -> None:
        present("Draw parts", self._outcome, report)
