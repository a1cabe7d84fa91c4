"""Holds the General tolerances panel."""

from typing import Any

from fits_core.drafting.annotate import Report
from fits_core.general_note import note_lines
from freecad_fits.actions import sheet_items
from freecad_fits.gui.panel import Panel
from freecad_fits.gui.widgets.settings_form import SettingsForm
from freecad_fits.language import tr
from freecad_fits.model.contacts import Progress
from freecad_fits.preferences import page_settings


class NotePanel(Panel):
    """The panel that chooses and writes a page's note on general tolerances."""

    def __init__(self, page: Any) -> None:
        self.page, self.subjects = page, [page]
        self.form = SettingsForm(("general_note", "general_class", "general_geometry"))
        self.form.setWindowTitle(tr("General tolerances"))
        self.form.load(page_settings(page))
        for box in self.form.fields.values():
            box.currentIndexChanged.connect(self._preview)
        self._preview()

    def _preview(self, *_: Any) -> None:
        self.form.footer.setText("\n".join(note_lines(self.form.settings())))

    def carry_out(self, progress: Progress) -> Report:
        return sheet_items.set_note(self.page, **self.form.values())
