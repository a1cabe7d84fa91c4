"""Holds the form of the Propose frames panel."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from fits_core.errors import FitsError
from fits_core.gdt.datum_letters import checked_letter
from fits_core.gdt.model import Target
from fits_core.gdt.notation import parse_rows
from fits_core.gdt.proposals import Offer
from fits_core.messages import Message, listed
from fits_core.styles import DEFAULT_STYLE, Style
from fits_core.styles.citations import worded_for
from freecad_fits.gui.qt import QtCore, QtWidgets
from freecad_fits.gui.widgets.controls import SvgPreview, form_layout, label, show_text
from freecad_fits.gui.widgets.frame_form import datum_svg, preview_of
from freecad_fits.language import tr

_LIST_HEIGHT = 130  # px


class ProposalList(QtWidgets.QWidget):  # type: ignore[misc]
    """A list of the proposed frames and datums with their reasons, to be edited or unticked."""

    def __init__(
        self, offers: Sequence[Offer], notes: Sequence[str] = (), styles: Mapping[str, Style] | None = None
    ) -> None:
        """Builds the list. `styles` has the style of each page, by its name."""
        super().__init__()
        self.setWindowTitle(tr("Proposed frames"))
        self._offers, self._styles = list(offers), styles or {}
        self._texts = [offer.proposal.letter or str(offer.proposal.wanted) for offer in offers]
        self.list, self.text = QtWidgets.QListWidget(), QtWidgets.QLineEdit()
        self.list.setFixedHeight(_LIST_HEIGHT)
        self.list.setWordWrap(True)
        self.list.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.text.setToolTip(tr("The characteristic, a value or a rule, and the datums"))
        self.picture, self.reason, self.error = SvgPreview(32), label(), label(is_alarm=True)
        for offer in offers:
            item = QtWidgets.QListWidgetItem(_caption(offer), self.list)
            item.setCheckState(QtCore.Qt.Checked if offer.proposal.is_ticked else QtCore.Qt.Unchecked)
            item.setToolTip(self._said(offer, offer.proposal.reason))
        form = form_layout(self)
        for widget in (
            self.list,
            self.text,
            self.error,
            self.reason,
            self.picture,
            *map(label, map(tr, notes)),
        ):
            form.addRow(widget)
        self.list.currentRowChanged.connect(self._show_row)
        self.text.textChanged.connect(self._preview)
        self.list.setCurrentRow(0)

    def chosen(self) -> list[Offer]:
        """Returns the ticked offers as they were edited. Raises FitsError for one that cannot be read."""
        ticked = (
            row for row in range(self.list.count()) if self.list.item(row).checkState() == QtCore.Qt.Checked
        )
        return [offer for row in ticked for offer in self._edited(row)]

    def _said(self, offer: Offer, text: str) -> str:
        return tr(worded_for(self._styles.get(offer.page, DEFAULT_STYLE), text))

    def _edited(self, row: int) -> list[Offer]:
        offer, text = self._offers[row], self._texts[row]
        if offer.proposal.letter:
            changes = [replace(offer.proposal, letter=checked_letter(text), is_ticked=True)]
        else:
            changes = [replace(offer.proposal, wanted=wanted, is_ticked=True) for wanted in parse_rows(text)]
        return [replace(offer, proposal=proposal) for proposal in changes]

    def _show_row(self, row: int) -> None:
        self.text.setText(self._texts[row])
        self._preview()

    def _preview(self, *_: object) -> None:
        row = self.list.currentRow()
        offer, self._texts[row] = self._offers[row], self.text.text()
        svg, source, trouble = "", "", ""
        try:
            edited = self._edited(row)[0]
            if offer.proposal.letter:
                svg = datum_svg(edited.proposal.letter)
            else:
                svg, source = preview_of(self._texts[row], offer.sizes, offer.decimal_mark, offer.unit)
            self.list.item(row).setText(_caption(edited))
        except FitsError as error:
            trouble = str(error)
        self.picture.show_svg(svg)
        show_text(self.error, self._said(offer, trouble))
        show_text(self.reason, self._said(offer, listed(filter(None, (offer.proposal.reason, source)), ": ")))


def _caption(offer: Offer) -> str:
    is_shoulder = offer.proposal.target is Target.SHOULDER
    subject = Message("{0}, its shoulder", offer.subject) if is_shoulder else offer.subject
    return tr(Message("{0}: {1}", subject, offer.words))
