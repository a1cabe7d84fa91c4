"""Holds the Fit panel."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from fits_core.drafting.annotate import Report
from fits_core.fits import fit
from fits_core.model_sync.user_text import ENVELOPE
from fits_core.specs import Spec
from fits_core.styles import Style
from fits_core.support.decimals import plain
from fits_core.support.files import write_whole
from fits_reports.calculation_note import calculation_note
from freecad_fits.actions import assigning
from freecad_fits.actions.selection import Choice
from freecad_fits.documents import related_documents
from freecad_fits.gui.feedback import ask_for_file, refusals_said, select_surfaces
from freecad_fits.gui.fit_defaults import defaults_for
from freecad_fits.gui.panel import Panel, style_box_for
from freecad_fits.gui.widgets.fit_form import FitForm
from freecad_fits.language import language
from freecad_fits.model.contacts import Progress
from freecad_fits.model.seats import seat_on
from freecad_fits.preferences import settings_for


class FitPanel(Panel):
    """The panel that gives one fit to the picked faces or dimension."""

    def __init__(self, choice: Choice) -> None:
        self.choice, self._documents = choice, related_documents(choice.objects)
        self.subjects, self._settings = choice.objects, settings_for(choice.objects[0].Document)
        defaults, style = defaults_for(choice, self._settings), style_box_for(choice.objects, self._settings)
        self.form = FitForm(defaults, self._settings, self._veto, style)
        seats = (seat_on(placed.instance.part, placed.feature) for placed in choice.surfaces)
        if any(seat and seat.record.has_envelope for seat in seats):
            self.form.entry.setText(f"{self.form.entry.text()} {ENVELOPE}")
        self.form.report.clicked.connect(self._write_note)
        self.form.members.itemChanged.connect(self._show_members)

    def drafting_style(self) -> Style:
        style: Style = self.form.style_box.drafting_style()
        return style

    def _narrowed(self, members: Sequence[int]) -> Choice:
        return self.choice.narrowed(members) if self.choice.members else self.choice

    def _veto(self, spec: Spec, members: Sequence[int]) -> str | None:
        return assigning.conflicts([(self._narrowed(members), spec)], self._documents).get(0)

    def _show_members(self, *_: Any) -> None:
        members = self.choice.members
        select_surfaces(placed for row in self.form.members.ticked() for placed in members[row])

    def _write_note(self, *_: Any) -> None:
        joint = fit(self.choice.size_mm, str(self.form.spec()), self._settings.js_rounding)
        name = f"{plain(self.choice.size_mm)} {joint}".replace("/", "-")
        with refusals_said(self.drafting_style()):
            if path := ask_for_file("Calculation note", self._documents[0], name, "html"):
                write_whole(path, calculation_note(joint, self.form.settings, language()))

    def carry_out(self, progress: Progress) -> Report:
        choice = replace(self._narrowed(self.form.members.ticked()), has_envelope=self.form.has_envelope)
        order = choice, self.form.spec()
        return assigning.assign_fits([order], progress=progress, style=self.form.style_box.choice())
