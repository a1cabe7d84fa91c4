"""Holds the Find fits panel."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import FreeCADGui

from fits_core.classes import Classes, Side
from fits_core.messages import Message
from fits_core.parts import PartKind, SeatRole
from fits_core.parts.bearing_seats import BearingRing
from fits_core.support.decimals import exact, plain
from freecad_fits import api
from freecad_fits.actions import assigning
from freecad_fits.actions.declaring import declare_parts
from freecad_fits.actions.selection import choice_of
from freecad_fits.documents import related_documents
from freecad_fits.gui.feedback import refusals_said, select
from freecad_fits.gui.panel import Panel
from freecad_fits.gui.progress import progress_bar
from freecad_fits.gui.qt import QtWidgets
from freecad_fits.gui.widgets.controls import choose, combo, form_layout, label
from freecad_fits.gui.widgets.pairs_table import PairRow, PairsTable
from freecad_fits.language import tr
from freecad_fits.model.declared_kind import declared_kind
from freecad_fits.model.instances import PlacedFeature
from freecad_fits.model.pairs import Pair, grouped

_RINGS = {
    "": "Assume inner rings turn; in wheels, outer",
    BearingRing.INNER.value: "Assume all inner rings turn",
    BearingRing.OUTER.value: "Assume all outer rings turn",
}
_AS_RECOGNISED = "not said"
# What FreeCAD's window needs besides the table, and the table's least and greatest height.
_ROUND_THE_TABLE, _LOWEST, _TALLEST = 560, 140, 480  # px


class FindPanel(Panel):
    """The panel that lists every mating pair of a document, with the fit that it should take."""

    def __init__(self, doc: Any, pairs: Sequence[Pair]) -> None:
        self._doc, self._documents = doc, related_documents([doc])
        self.pairs = grouped(pairs)
        placed = [item.instance for pair in pairs for item in pair.holes + pair.shafts]
        self.subjects = [doc, *(obj for instance in placed for obj in (instance.part, instance.root))]
        tallest = max(_LOWEST, min(_TALLEST, FreeCADGui.getMainWindow().height() - _ROUND_THE_TABLE))
        self.form = PairsTable(list(map(_row, self.pairs)), self._veto, tallest)
        self._ring = ""
        self.form.ring = combo(
            _RINGS, tip="Assumed of rolling bearings; the ring that turns gets the tight fit"
        )
        self.form.layout().insertWidget(0, self.form.ring)
        self.form.kinds = {side: self._kind_box(side) for side in (Side.HOLE, Side.SHAFT)}
        self._captions = {side: label() for side in self.form.kinds}
        self._kind_fields = QtWidgets.QWidget()
        lines = form_layout(self._kind_fields)
        for side, box in self.form.kinds.items():
            lines.addRow(self._captions[side])
            lines.addRow(box)
        self.form.layout().addWidget(self._kind_fields)
        self.form.ring.currentIndexChanged.connect(self._find_again)
        self.form.table.currentCellChanged.connect(self._show_row)
        self._show_ring()
        self._kind_fields.hide()

    def parts(self) -> list[Any]:
        """Returns the parts of the ticked rows."""
        pairs = (self.pairs[row] for row in self.form.ticked())
        return list(dict.fromkeys(item.instance.part for pair in pairs for item in pair.holes + pair.shafts))

    def _orders(self, fits: Mapping[int, Classes]) -> list[assigning.Order]:
        return [(choice_of(self.pairs[row]), classes) for row, classes in fits.items()]

    def _veto(self, fits: Mapping[int, Classes]) -> dict[int, str]:
        """Returns why a row's fit cannot be assigned, by row."""
        rows = list(fits)
        found = assigning.conflicts(self._orders(fits), self._documents)
        return {rows[index]: text for index, text in found.items()}

    def _kind_box(self, side: Side) -> Any:
        kinds = {"": _AS_RECOGNISED} | {kind.value: kind.wording for kind in PartKind}
        box = combo(kinds, tip="Say what this part is. The file keeps it.")
        box.activated.connect(partial(self._declare, side))
        return box

    def _show_ring(self) -> None:
        roles = (SeatRole.BEARING_JOURNAL, SeatRole.BEARING_BORE)
        self.form.ring.setVisible(any(pair.role in roles for pair in self.pairs))

    def _show_row(self, row: int, *_: Any) -> None:
        self._kind_fields.setVisible(row >= 0)
        if row < 0:
            select()
            return
        pair = self.pairs[row]
        surfaces = pair.holes + pair.shafts
        select(
            *(
                (item.instance.root, item.instance.path + face)
                for item in surfaces
                for face in item.feature.faces
            )
        )
        for side, name, placed, identity in (
            (Side.HOLE, pair.hole_label, pair.hole, pair.hole_identity),
            (Side.SHAFT, pair.shaft_label, pair.shaft, pair.shaft_identity),
        ):
            box, declared = self.form.kinds[side], declared_kind(placed.instance.part)
            # What is said of one solid holds for its whole object.
            is_whole = len(placed.instance.surfaces.solids) == 1
            self._captions[side].setText(tr(Message("{0} is:", name if is_whole else placed.instance.label)))
            found = (
                Message("recognised: {0}", identity.kind.wording) if identity.kind and not declared else None
            )
            box.setItemText(0, tr(found or _AS_RECOGNISED))
            choose(box, declared.value if declared else "")

    def _declare(self, side: Side, *_: Any) -> None:
        pair, name = self.pairs[self.form.table.currentRow()], self.form.kinds[side].currentData()
        surfaces = pair.holes if side is Side.HOLE else pair.shafts
        with refusals_said():
            declare_parts([item.instance.part for item in surfaces], PartKind(name) if name else None)
        self._find_again()

    def _find_again(self, *_: Any) -> None:
        """Searches for the pairs again. If that fails, the box shows the ring that the rows assume."""
        with refusals_said():
            with progress_bar("Finding the pairs") as progress:
                ring = self.form.ring.currentData()
                pairs = api.find_pairs(self._doc, progress, turning_ring=ring or None)
            self._ring = ring
            self._load(grouped(pairs))
        self.form.ring.blockSignals(True)
        choose(self.form.ring, self._ring)
        self.form.ring.blockSignals(False)

    def _load(self, pairs: list[Pair]) -> None:
        """Lists these pairs. What the user has typed and ticked stays with its faces."""
        edits = {_faces(self.pairs[row]): edit for row, edit in self.form.edits().items()}
        row = self.form.table.currentRow()
        current = {self.pairs[row].hole.key, self.pairs[row].shaft.key} if row >= 0 else None
        self.pairs = pairs
        kept = {row: edits[_faces(pair)] for row, pair in enumerate(self.pairs) if _faces(pair) in edits}
        self.form.load(list(map(_row, self.pairs)), kept)
        self._show_ring()
        row = next((row for row, pair in enumerate(self.pairs) if current and current <= _faces(pair)), -1)
        if row >= 0 and self.pairs[row].role is SeatRole.FASTENING:
            self.form.fold.setChecked(True)
        self.form.table.setCurrentCell(row, 0)
        self._show_row(row)


def _faces(pair: Pair) -> frozenset[object]:
    return frozenset(item.key for item in pair.holes + pair.shafts)


def _names(first: str, surfaces: Sequence[PlacedFeature], count: int) -> str:
    """Returns the name for one side of a row.

    Both halves of a split housing are named; copies go by the first.
    """
    parts = {item.instance.part: item.instance.label for item in surfaces}
    is_split = surfaces[0].feature.is_partial and 1 < len(parts) <= 2 * count
    return " + ".join(list(parts.values())[:2]) if is_split else first


def _row(pair: Pair) -> PairRow:
    sign = "⌀" * pair.is_round
    lines = [sign + plain(pair.size_mm)]
    if pair.is_near_miss:
        lines.append(sign + plain(pair.shaft.feature.size))
    if pair.count > 1:
        lines.append(f"×{pair.count}")
    return PairRow(
        _names(pair.hole_label, pair.holes, pair.count),
        _names(pair.shaft_label, pair.shafts, pair.count),
        f"{lines[0]}\n{' '.join(lines[1:])}".strip(),
        plain(exact(round(pair.engagement_mm, 1))),
        str(pair.suggested),
        pair.reason,
        pair.is_near_miss,
        pair.is_guess,
        pair.role is SeatRole.FASTENING,
    )
