"""Holds the form of the Fit panel."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from html import escape
from typing import Any, NamedTuple

from fits_core.ansi_b41 import inches
from fits_core.callouts import Stack, callout_text, split_runs
from fits_core.classes import Classes, Side
from fits_core.drafting.zone_diagram import zone_diagram
from fits_core.errors import FitsError
from fits_core.iso286 import limits
from fits_core.joints.model import Designated
from fits_core.messages import Message
from fits_core.model_sync.user_text import ENVELOPE, split_envelope
from fits_core.roughness import roughness_for
from fits_core.settings import Settings
from fits_core.specs import Spec, spec_at
from fits_core.styles.citations import worded_for
from fits_core.suggest import find_use, use_of
from fits_core.support.decimals import plain
from fits_reports.diagrams import joint_diagram
from freecad_fits.gui.qt import QtCore, QtWidgets
from freecad_fits.gui.widgets.controls import SvgPreview, form_layout, label, row_of, show_text
from freecad_fits.gui.widgets.fit_offers import FitOffers, InitialFit
from freecad_fits.gui.widgets.style_box import StyleBox
from freecad_fits.gui.widgets.tick_list import TickList
from freecad_fits.language import language, tr

_SIDES = {Side.HOLE: "Hole", Side.SHAFT: "Shaft", Side.JOINT: "Assembly"}


class FitDefaults(NamedTuple):
    """What the Fit form opens with.

    `faces` names what was picked for each side; it is empty for a dimension with no model behind it.
    """

    size_mm: Decimal
    is_round: bool
    faces: Mapping[Side, str]
    start: InitialFit
    reason: str
    # The faces of a pattern, or the equal faces that were picked.
    members: Sequence[str] = ()


class FitForm(QtWidgets.QWidget):  # type: ignore[misc]
    """A form that chooses one fit, from the offers or typed, and shows its zones and its callouts."""

    def __init__(
        self,
        defaults: FitDefaults,
        settings: Settings,
        veto: Callable[[Spec, Sequence[int]], str | None] = lambda *_: None,
        style: StyleBox | None = None,
    ) -> None:
        """Builds the form. `veto` returns why the ticked members cannot take a fit, or None."""
        super().__init__()
        self.defaults, self._given, self._veto = defaults, settings, veto
        self.style_box = style or StyleBox(settings.style, settings.has_style)
        self.members = TickList([(name, True) for name in defaults.members], most_shown=4)
        self.member_count = label()
        size = "⌀" * defaults.is_round + tr(_size_text(defaults))
        self.setWindowTitle(f"{tr('Fit')} {size}")
        self.offers = FitOffers(defaults.size_mm, defaults.start, self.settings)
        self.entry = QtWidgets.QLineEdit(defaults.start.fit)
        self.entry.setToolTip(
            tr("A fit, a class, a thread, a spline or deviations: H7/g6, f7, k6 (E), M12-6g, +0.2/0")
        )
        self.reason, self.error = self.offers.reason, label(is_alarm=True)
        self.diagram, self.texts = SvgPreview(170), QtWidgets.QLabel()
        self.texts.setTextFormat(QtCore.Qt.RichText)
        self.texts.setAlignment(QtCore.Qt.AlignTop)
        self.texts.setWordWrap(True)
        self.report = QtWidgets.QPushButton(tr("Calculation note…"))
        # The fit, its deviations and its offers come first: a small screen shows no more without scrolling.
        form = form_layout(self)
        form.addRow(row_of(QtWidgets.QLabel(tr("Fit")), self.entry, self.style_box))
        for widget in (self.error, self.texts, self.member_count, self.offers, self.members):
            form.addRow(widget)
        for widget in (self.member_count, self.members):
            widget.setVisible(len(defaults.members) > 1)
        form.addRow(tr("Size"), label(size))
        for side, name in defaults.faces.items():
            form.addRow(tr(_SIDES[side]), label(name))
        for widget in (self.diagram, self.report):
            form.addRow(widget)
        self._preview()
        self.offers.chosen.connect(self._take)
        self.style_box.currentIndexChanged.connect(self._restyle)
        for signal in (self.entry.textChanged, self.style_box.currentIndexChanged, self.members.itemChanged):
            signal.connect(self._preview)

    @property
    def settings(self) -> Settings:
        """Returns the settings with the style that is chosen in the form."""
        return replace(self._given, style=self.style_box.currentData())

    def spec(self) -> Spec:
        """Returns the fit that is entered. Raises FitsError if it cannot be read."""
        return spec_at(self._fit, self.defaults.size_mm, self.settings, self.defaults.start.unit)

    @property
    def has_envelope(self) -> bool:
        """Returns True if Ⓔ is typed after the fit."""
        return split_envelope(self.entry.text())[1]

    @property
    def _fit(self) -> str:
        return split_envelope(self.entry.text())[0]

    def _said(self, text: str) -> str:
        return tr(worded_for(self.style_box.drafting_style(), text))

    def _restyle(self, *_: Any) -> None:
        # A style that the settings do not go with is refused by the preview.
        with suppress(FitsError):
            self.offers.restyle(self.settings, self._fit)

    def _take(self, fit: str, refusal: str) -> None:
        self.entry.setText(fit + f" {ENVELOPE}" * self.has_envelope)
        self._preview()
        if refusal:
            show_text(self.error, self._said(refusal))

    def _preview(self, *_: Any) -> None:
        spec: Spec = Classes()
        try:
            spec = self.spec()
            problem, texts, svg = (
                self._veto(spec, self.members.ticked()),
                self._texts(spec),
                self._diagram(spec),
            )
        except FitsError as error:
            problem, texts, svg = str(error) if self.entry.text() else "", "", ""
        use = use_of(spec) if isinstance(spec, Classes) and self.offers.way.currentData() == "use" else None
        reason = (
            self.defaults.reason
            if self._fit == self.defaults.start.fit
            else find_use(use).purpose
            if use
            else ""
        )
        show_text(self.reason, "\n".join(map(self._said, self.offers.assumptions() or [reason])))
        show_text(self.error, self._said(problem or ""))
        count = Message("Faces: {0} of {1}, ticked below", len(self.members.ticked()), self.members.count())
        self.member_count.setText(tr(count))
        self.diagram.show_svg(svg)
        self.texts.setText(texts)
        # The offers below must not jump from under the pointer when a fit has fewer lines.
        self.texts.setMinimumHeight(max(self.texts.minimumHeight(), self.texts.sizeHint().height()))
        self.report.setEnabled(bool(svg) and isinstance(spec, Classes) and spec.side is Side.JOINT)

    def _diagram(self, spec: Spec) -> str:
        if isinstance(spec, Classes):
            zones = [
                limits(self.defaults.size_mm, item, self.settings.js_rounding)
                for item in (spec.hole, spec.shaft)
                if item
            ]
            return zone_diagram(zones, language(), "⌀" * self.defaults.is_round)
        # A joint may be written though its limits are not available.
        with suppress(FitsError):
            return joint_diagram(spec.joint(), language()) if isinstance(spec, Designated) else ""
        return ""

    def _texts(self, spec: Spec) -> str:
        size, settings, faces = self.defaults.size_mm, self.settings, self.defaults.faces
        sides = [
            side
            for side in (Side.HOLE, Side.SHAFT)
            if spec.side and spec.only(side) and (side in faces or not faces)
        ]
        rows = []
        for side in [Side.JOINT] * (len(sides) != 1) + sides:
            own, roughness = spec.only(side), ""
            if own.single and own.single.is_ring:
                continue
            if own.single and settings.roughness != "none":
                roughness = roughness_for(
                    limits(size, own.single), settings.roughness, settings.roughness_series
                ).text(settings.decimal_mark)
            cells = (
                escape(tr(_SIDES[side])) if sides else "",
                _as_html(
                    callout_text(size, own, settings, "⌀" * self.defaults.is_round, self.defaults.start.unit)
                    + f" {ENVELOPE}" * (self.has_envelope and side is not Side.JOINT)
                ),
                roughness,
            )
            rows.append("".join(f'<td valign="middle">{cell}</td><td width="10"></td>' for cell in cells))
        return '<table cellspacing="0">' + "".join(f"<tr>{row}</tr>" for row in rows) + "</table>"


def _size_text(defaults: FitDefaults) -> Message:
    if defaults.start.unit == "in":
        return Message("{0} in", inches(defaults.size_mm))
    return Message("{0} mm", plain(defaults.size_mm))


def _as_html(flat: str) -> str:
    cells = []
    for run in split_runs(flat):
        if isinstance(run, Stack):
            cells.append(f"<small>{escape(run.upper) or '&nbsp;'}<br>{escape(run.lower) or '&nbsp;'}</small>")
        else:
            cells.append(f"<big>{escape(run if isinstance(run, str) else '/'.join(run))}</big>")
    return (
        '<table cellspacing="0"><tr>'
        + "".join(f'<td valign="middle">{cell}</td>' for cell in cells)
        + "</tr></table>"
    )
