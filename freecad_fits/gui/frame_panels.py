"""Holds the panels for a tolerance frame, a datum, and the list of proposed ones."""

from contextlib import suppress

from fits_core.drafting.annotate import Report
from fits_core.errors import FitsError
from fits_core.gdt.characteristics import Characteristic
from fits_core.gdt.datum_letters import common_datum, free_letter
from fits_core.gdt.model import Target
from fits_core.gdt.notation import parse_rows
from fits_core.gdt.tolerance_spec import Basis, Sizes, ToleranceSpec
from fits_core.model_sync.annotation import AnnotationKind
from fits_core.styles import Style
from fits_core.styles.citations import worded_for
from freecad_fits.actions.picking import Pick, fully_loaded
from freecad_fits.actions.transactions import computed
from freecad_fits.frames import api
from freecad_fits.frames.picking import WHAT_TO_PICK, Picked, picked
from freecad_fits.gui.panel import Panel
from freecad_fits.gui.progress import reading
from freecad_fits.gui.widgets.frame_form import DatumForm, FrameForm, FrameSubject
from freecad_fits.gui.widgets.proposal_list import ProposalList
from freecad_fits.model.contacts import Progress
from freecad_fits.model.seats import all_seats
from freecad_fits.objects import Document
from freecad_fits.preferences import page_settings
from freecad_fits.records import kind_of

_USUAL_ROWS = (
    ToleranceSpec(Characteristic.CYLINDRICITY, Basis.LEVEL, "A"),
    ToleranceSpec(Characteristic.CYLINDRICITY, Basis.DEGREE, "7"),
    ToleranceSpec(Characteristic.FLATNESS, Basis.DEGREE, "7"),
)


class _OnPickPanel(Panel):
    """A panel that works on one picked face, edge, dimension or symbol."""

    def __init__(self, picks: list[Pick]) -> None:
        if len(picks) != 1:
            raise FitsError(WHAT_TO_PICK)
        (self._pick,) = fully_loaded(picks)
        documents = computed([self._pick[0]])
        self._found = picked(self._pick, documents, {seat.id: seat for seat in all_seats(documents)})
        self.subjects = [self._pick[0], self._found.page.obj]
        self._style = page_settings(self._found.page.obj).drafting_style

    def drafting_style(self) -> Style:
        return self._style


class FramePanel(_OnPickPanel):
    """The panel that adds or changes a tolerance frame."""

    def __init__(self, picks: list[Pick]) -> None:
        super().__init__(picks)
        found = self._found
        subject = _subject(found, found.binding.target)
        rows = _usual_rows(subject.targets[subject.target])
        if found.item and kind_of(found.item) is AnnotationKind.FRAME:
            with suppress(FitsError):
                rows = parse_rows(found.item.Tolerance)
        self.form = FrameForm(subject, rows)

    def carry_out(self, progress: Progress) -> Report:
        return api.add_frame(self._pick, self.form.text(), self.form.chosen_target())


class DatumPanel(_OnPickPanel):
    """The panel that adds or changes a datum."""

    def __init__(self, picks: list[Pick]) -> None:
        super().__init__(picks)
        found = self._found
        if found.item and kind_of(found.item) is AnnotationKind.DATUM:
            target, letter = found.binding.target, found.item.Letter
        else:
            target, letter = Target.AXIS, free_letter(found.page.sheet, page_settings(found.page.obj).style)
        self.form = DatumForm(_subject(found, target), letter)

    def carry_out(self, progress: Progress) -> Report:
        return api.add_datum(self._pick, self.form.letter.text() or " ", self.form.chosen_target())


class ProposalPanel(Panel):
    """The panel that lists the proposed frames and datums, and draws the ticked ones."""

    def __init__(self, doc: Document) -> None:
        with reading("Proposing the frames"):
            offers, notes = api.proposals_in(doc)
        if not offers:
            raise FitsError(
                "No part's page shows the seat of a bearing, a hub, a seal or a key. Use Find fits first."
            )
        pages = {offer.page: doc.getObject(offer.page) for offer in offers}
        styles = {name: page_settings(page).drafting_style for name, page in pages.items()}
        self._doc, self.subjects, self._style = doc, list(pages.values()), styles[offers[0].page]
        self.form = ProposalList(offers, [worded_for(self._style, note) for note in notes], styles)

    def drafting_style(self) -> Style:
        return self._style

    def carry_out(self, progress: Progress) -> Report:
        return api.add_proposed(self._doc, self.form.chosen())


def _subject(found: Picked, target: Target) -> FrameSubject:
    settings, targets = page_settings(found.page.obj), found.targets()
    letters = sorted({datum.letter for datum in found.page.sheet.geometric.datums})
    common = [common_datum(letters[:2], settings.style)] if len(letters) > 1 else []
    target = target if target in targets else next(iter(targets))
    unit = found.update.frame_unit
    return FrameSubject(
        found.name, targets, target, common + letters, settings.decimal_mark, unit, settings.drafting_style
    )


def _usual_rows(sizes: Sizes) -> list[ToleranceSpec]:
    """Returns the row that a new frame starts with: a form tolerance that has a value at these sizes."""
    for row in _USUAL_ROWS:
        with suppress(FitsError):
            row.at(sizes._replace(face_mm=None, is_round=sizes.is_round and not sizes.face_mm))
            return [row]
    return [ToleranceSpec(Characteristic.FLATNESS, Basis.VALUE, "0.05")]
