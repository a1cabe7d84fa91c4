"""Holds the Roughness panels, for a surface and for the corner of a page."""

from collections.abc import Sequence
from typing import Any

from fits_core.drafting.annotate import Report
from fits_core.drafting.figures import Symbol
from fits_core.messages import Message
from fits_core.model_sync.annotation import AnnotationKind
from freecad_fits.actions import sheet_items
from freecad_fits.actions.picking import Pick, picked_outline
from freecad_fits.gui.page_styles import settings_where_shown
from freecad_fits.gui.panel import Panel
from freecad_fits.gui.widgets.roughness_form import RoughnessForm
from freecad_fits.language import tr
from freecad_fits.model.contacts import Progress
from freecad_fits.page.symbols import edited_symbol, symbol_of
from freecad_fits.preferences import page_settings
from freecad_fits.records import kind_of


class RoughnessPanel(Panel):
    """The panel that adds or changes the roughness symbols of picked faces, edges or symbols."""

    def __init__(self, picks: Sequence[Pick]) -> None:
        self.picks, self.subjects, first = picks, [obj for obj, _ in picks], picks[0][0]
        is_mark = kind_of(first) is AnnotationKind.MARK
        surface = None if is_mark else picked_outline(picks[0])
        settings = settings_where_shown([first, surface.instance.part] if surface else [first])
        symbol = Symbol(f"Ra 3{settings.decimal_mark}2", settings.symbol_shape, settings.roughness_sign)
        subject, has_end_faces, self._derived = surface.label if surface else first.Label, False, ""
        if is_mark:
            symbol, self._derived = symbol_of(first), edited_symbol(first).proposed
        elif surface and (source := sheet_items.source_seat(surface)):
            has_end_faces = sheet_items.has_face(source, surface)
            self._derived = sheet_items.roughness_from(source, surface, settings).text(settings.decimal_mark)
            symbol = symbol._replace(text=self._derived)
        # Left to each page where the user keeps it, as a part may be drawn in two styles.
        self._usual_shape = None if is_mark else symbol.shape
        self.form = RoughnessForm(subject, symbol, settings, has_end_faces)

    def carry_out(self, progress: Progress) -> Report:
        text, shape, sign = self.form.symbol()
        is_derived = text and text == self._derived and len(self.picks) == 1
        shape = None if shape == self._usual_shape else shape
        request = sheet_items.RoughnessRequest(None if is_derived else text, sign, shape)
        return sheet_items.add_roughness(self.picks, request, self.form.end_faces.isChecked())


class CornerPanel(Panel):
    """The panel that sets a page's corner symbol."""

    def __init__(self, page: Any) -> None:
        self.page, self.subjects, settings = page, [page], page_settings(page)
        symbol = Symbol(
            settings.corner_roughness or f"Ra 6{settings.decimal_mark}3",
            settings.symbol_shape,
            settings.roughness_sign,
        )
        subject = tr(
            Message(
                "The corner symbol of {0}, for all other surfaces. An empty value takes it away.", page.Label
            )
        )
        self.form = RoughnessForm(subject, symbol, settings)

    def carry_out(self, progress: Progress) -> Report:
        text, shape, sign = self.form.symbol()
        return sheet_items.set_corner(self.page, sheet_items.RoughnessRequest(text or None, sign, shape))
