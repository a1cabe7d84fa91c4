"""Holds the Dimension chain panel."""

from collections.abc import Sequence
from typing import Any

from fits_core.drafting.annotate import Report
from freecad_fits.actions import chaining
from freecad_fits.gui.panel import Panel
from freecad_fits.gui.widgets.chain_form import ChainForm
from freecad_fits.model.contacts import Progress


class ChainPanel(Panel):
    """The panel that checks a chain of dimensions, and writes allotted tolerances to the ticked ones."""

    def __init__(self, dimensions: Sequence[Any]) -> None:
        self.subjects = dimensions
        self.form = ChainForm(*chaining.chain_links(dimensions, by_size=True))

    def carry_out(self, progress: Progress) -> Report:
        rows, links = self.form.ticked(), self.form.solved()
        if not rows:
            return Report()
        return chaining.write_links([self.subjects[row] for row in rows], [links[row] for row in rows])
