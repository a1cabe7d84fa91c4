"""Holds the Roughness panels, for a surface and for the corner of a page."""

from collections.abc import Sequence
from typing import Any

from fits_core.drafting.annotate import Report
from fits_core.drafting.figures import Symbol
from fits_core.errors import FitsError
from fits_core.messages import Message
from freecad_fits.actions import sheet_items
from freecad_fits.actions.picking import Pick, picked_surface
from freecad_fits.gui.panel import Panel
from freecad_fits.gui.widgets.roughness_form import RoughnessForm
from freecad_fits.language import tr
from freecad_fits.page.symbols import symbol_of
from freecad_fits.preferences import page_settings, settings_for
from freecad_fits.records import read_record
from freecad_fits.sync.roughness_marks import derived_roughness


class RoughnessPanel(Panel):
    """The panel that adds or changes the roughness symbols of picked faces, edges or symbols."""

    def __init__(self, picks: Sequence[Pick]) -> None:
        self.picks, first = picks, picks[0][0]
        settings, self._derived = settings_for(first.Document), ""
        symbol, subject = (
            Symbol("Ra 3" + settings.decimal_mark + "2", settings.symbol_shape, settings.roughness_sign),
            first.Label,
        )
        has_end_faces = False
        if read_record(first).get("kind") == "mark":
            symbol, self._derived = symbol_of(first), read_record(first).get("computed", "")
        elif surface := _surface_or_edge(picks[0]):
            subject = surface.label
            if source := sheet_items.source_seat(surface):
                has_end_faces = surface.feature.faces[0] in source.feature.faces
                self._derived = derived_roughness(source, not has_end_faces, settings).text(
                    settings.decimal_mark
                )
                symbol = symbol._replace(text=self._derived)
        self.form = RoughnessForm(subject, symbol, settings, has_end_faces)

    def carry_out(self) -> Report:
        text, shape, sign = self.form.symbol()
        is_derived = text and text == self._derived and len(self.picks) == 1
        request = sheet_items.RoughnessRequest(None if is_derived else text, sign, shape)
        return sheet_items.add_roughness(self.picks, request, self.form.end_faces.isChecked())


class CornerPanel(Panel):
    """The panel that sets a page's corner symbol."""

    def __init__(self, page: Any) -> None:
        self.page, settings = page, page_settings(page)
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

    def carry_out(self) -> Report:
        text, shape, sign = self.form.symbol()
        return sheet_items.set_corner(self.page, sheet_items.RoughnessRequest(text or None, sign, shape))


def _surface_or_edge(pick: Pick) -> Any:
    """Returns the picked surface, or None for an edge of a view that is no cylinder's or plane's."""
    try:
        return picked_surface(pick)
    except FitsError:
        if pick[0].isDerivedFrom("TechDraw::DrawViewPart") and pick[1].startswith("Edge"):
            return None
        raise
