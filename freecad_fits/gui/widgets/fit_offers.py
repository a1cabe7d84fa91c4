"""Offers fits: by use, by clearance, by load, or for a kind of joint."""

from decimal import Decimal
from typing import Any, NamedTuple

from fits_core.calc.pressfit import suggest_by_load
from fits_core.errors import FitsError
from fits_core.joints.offers import FAMILIES, joint_offers
from fits_core.parts import SeatRole
from fits_core.settings import Settings
from fits_core.styles.citations import worded_for
from fits_core.suggest import suggest_by_clearance, suggest_by_use, uses
from freecad_fits.gui.qt import QtCore, QtWidgets
from freecad_fits.gui.widgets.controls import combo, label, spin_box
from freecad_fits.gui.widgets.load_form import LoadForm, Walls
from freecad_fits.language import tr

_WAYS = {"use": "Use", "clearance": "Clearance", "interference": "Interference", "load": "Load", **FAMILIES}
_LIST_HEIGHT = 72  # px
_BASES = {"hole": "Hole basis", "shaft": "Shaft basis"}


# The family of joints that a seat's role calls for, and the part of it.
_JOINTS = {
    SeatRole.BEARING_JOURNAL: ("bearing", "shaft"),
    SeatRole.BEARING_BORE: ("bearing", "housing"),
    SeatRole.DOWEL_HOLE: ("pin", ""),
}


class FitOffer(NamedTuple):
    """One offered fit, its reason, and whether it meets what was asked."""

    fit: str
    reason: str
    meets_need: bool = True


class InitialFit(NamedTuple):
    """The fit and the facts that the offers open with. `keyed_part` is shaft or hub for a keyway."""

    fit: str
    use: str
    walls: Walls = Walls()
    keyed_part: str = ""
    role: SeatRole = SeatRole.UNKNOWN
    # In which the drawing gives the size: mm or in.
    unit: str = "mm"


class FitOffers(QtWidgets.QWidget):  # type: ignore[misc]
    """A list of offered fits, with the controls that say what they are chosen by."""

    # The fit, or else why there is none.
    chosen = QtCore.Signal(str, str)

    def __init__(self, size_mm: Decimal, start: InitialFit, settings: Settings) -> None:
        super().__init__()
        self._size, self._start, self._settings = size_mm, start, settings
        self._joint = ("key", start.keyed_part) if start.keyed_part else _JOINTS.get(start.role, ("use", ""))
        self.way = combo(_WAYS, self._joint[0], "What the fit is chosen by")
        self.use = combo({use.name: use.name for use in uses()}, start.use, "What the joint is for")
        is_on_shaft = "/h" in start.fit and not start.fit.startswith("H")
        self.basis = combo(
            _BASES, "shaft" if is_on_shaft else "hole", "Which part keeps the basic class, H or h"
        )
        self.least, self.most = spin_box(10, "µm", 0), spin_box(60, "µm", 0)
        self.load, self.list = LoadForm(start.walls, self._offer_and_take), QtWidgets.QListWidget()
        self.reason = label()
        self.list.setWordWrap(True)
        self.list.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.list.setFixedHeight(_LIST_HEIGHT)
        layout, row = QtWidgets.QVBoxLayout(self), QtWidgets.QHBoxLayout()
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addLayout(row)
        for widget in (self.way, self.use, self.least, self.most):
            row.addWidget(widget)
        for widget in (self.load, self.list, self.reason, self.basis):
            layout.addWidget(widget)
        self.restyle(settings, start.fit)
        for signal in (
            *(box.currentIndexChanged for box in (self.way, self.use, self.basis)),
            self.least.valueChanged,
            self.most.valueChanged,
        ):
            signal.connect(self._offer_and_take)
        self.list.currentRowChanged.connect(self._take)

    def restyle(self, settings: Settings, fit: str) -> None:
        """Lists the offers under these settings, and marks `fit` among them without choosing anew."""
        self._settings = settings
        self._offer()
        names = [offer.fit for offer in self.offers]
        self.list.blockSignals(True)
        self.list.setCurrentRow(names.index(fit) if fit in names else -1)
        self.list.blockSignals(False)

    def assumptions(self) -> list[str]:
        """Returns what the press-fit calculation assumes, while fits are offered by load."""
        return (
            self.load.joint(float(self._size)).assumptions()
            if self.way.currentData() == "load" and self.offers
            else []
        )

    def _find(self) -> list[FitOffer]:
        size, way, basis = self._size, self.way.currentData(), self.basis.currentData()
        if way in FAMILIES:
            return [
                FitOffer(str(spec), reason)
                for spec, reason in joint_offers(way, size, self._joint[1] if way == self._joint[0] else "")
            ]
        if way == "load":
            joint = self.load.joint(float(size))
            rated = [
                (item, joint.rate(item.fit))
                for item in suggest_by_load(joint, basis, self._settings, unit=self._start.unit)
            ]
            return [FitOffer(str(item.fit), rating.text, item.meets_need) for item, rating in rated]
        if way == "use":
            found = suggest_by_use(size, self.use.currentData(), basis, self._settings, unit=self._start.unit)
        else:
            ends = sorted((self.least.value(), self.most.value()))
            least, most = ends if way == "clearance" else (-ends[1], -ends[0])
            found = suggest_by_clearance(size, least, most, basis, self._settings, unit=self._start.unit)
        # A use's purpose is the same for all its fits, and is said once below them.
        return [FitOffer(str(item.fit), item.own_reason, item.meets_need) for item in found]

    def _offer(self) -> None:
        way = self.way.currentData()
        shown = {self.use: way == "use", self.load: way == "load", self.basis: way not in FAMILIES}
        for widget, is_shown in (
            shown | dict.fromkeys((self.least, self.most), way in ("clearance", "interference"))
        ).items():
            widget.setVisible(is_shown)
        try:
            self.offers, self._refusal = (
                self._find(),
                "no standard fit meets this need; these are the nearest",
            )
        except FitsError as error:
            self.offers, self._refusal = [], str(error)
        if not self.offers and way in FAMILIES:
            self._refusal = "this kind of joint is not made in this size; type its designation"
        self.list.blockSignals(True)
        self.list.clear()
        style = self._settings.drafting_style
        self.list.addItems([f"{offer.fit}  {tr(worded_for(style, offer.reason))}" for offer in self.offers])
        self.list.blockSignals(False)

    def _offer_and_take(self, *_: Any) -> None:
        self._offer()
        # A fit that misses the need is shown, but never chosen for the user.
        if self.offers and self.offers[0].meets_need:
            self.list.setCurrentRow(0)
        else:
            self.chosen.emit("", self._refusal)

    def _take(self, row: int) -> None:
        if row >= 0:
            self.chosen.emit(self.offers[row].fit, "")
