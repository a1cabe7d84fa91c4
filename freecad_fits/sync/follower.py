"""Watches the documents and keeps what the add-on wrote true. Loaded at start-up, it imports little."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD
from PySide import QtCore

from fits_core.errors import FitsError
from freecad_fits.objects import DocumentObject
from freecad_fits.page.waiting import QUIET_ROUNDS, is_computing
from freecad_fits.records import PROPERTY, has_record, record_text

_TICK = 40  # ms
_WATCHED = {
    *(PROPERTY, "X", "Y", "Scale", "Rotation", "Roughness", "Sign", "Standard", "Tolerance", "Letter"),
    *("FormatSpec", "FormatSpecOverTolerance", "FormatSpecUnderTolerance", "OverTolerance", "UnderTolerance"),
    *("Arbitrary", "ArbitraryTolerances", "EqualTolerance", "TheoreticalExact", "ShowUnits"),
}


class Follower:
    """A document observer that updates the pages once FreeCAD has become quiet after a change.

    It has no slot for single objects: those would be called thousands of times in one recompute.
    """

    def __init__(self) -> None:
        self.pauses = 0
        self._timer: Any = None
        self._quiet = 0
        self._seen: dict[DocumentObject, object] = {}
        self._told: set[tuple[str | None, str]] = set()

    def wake(self, *_: Any) -> None:
        """Starts waiting for a quiet moment in which to look for changes."""
        self._quiet = 0
        if self._timer is None and QtCore.QCoreApplication.instance() is not None:
            self._timer = QtCore.QTimer()
            self._timer.timeout.connect(self._tick)
        if self._timer is not None and not self._timer.isActive():
            self._timer.start(_TICK)

    slotRecomputedDocument = slotUndoDocument = slotRedoDocument = wake
    slotCommitTransaction = slotAbortTransaction = slotChangedDocument = wake

    def slotCreatedDocument(self, *_: Any) -> None:
        from freecad_fits.page.fonts import offer_brackets

        offer_brackets()
        self.wake()

    @property
    def is_idle(self) -> bool:
        """Returns True if no look at the documents is pending."""
        return self._timer is None or not self._timer.isActive()

    def slotStartSaveDocument(self, *_: Any) -> None:
        if not (self.is_idle or self._is_held_up()):
            self._follow()

    def _is_held_up(self) -> bool:
        is_busy = any(doc.Restoring or doc.Recomputing for doc in FreeCAD.listDocuments().values())
        return bool(self.pauses or is_busy or is_computing())

    def _tick(self) -> None:
        self._quiet = 0 if self._is_held_up() else self._quiet + 1
        if self._quiet >= QUIET_ROUNDS:
            self._timer.stop()
            self._follow()

    def _follow(self) -> None:
        state = _state()
        if not state or state == self._seen:
            return
        from freecad_fits.documents import document_groups
        from freecad_fits.language import tr
        from freecad_fits.sync.page_update import Scope
        from freecad_fits.sync.refresh import refresh

        changed = [obj for obj in state if state[obj] != self._seen.get(obj)]
        # A part or a page that has come or gone may matter to any other.
        scope = Scope(changed=changed) if state.keys() == self._seen.keys() else Scope()
        told: set[tuple[str | None, str]] = set()
        for group in document_groups():
            try:
                with paused():
                    report = refresh(group, scope)
                told |= {(remark.id, remark.message) for remark in report.remarks}
            except FitsError as error:
                told.add((None, str(error)))
        self._seen = _state()
        for name, message in told - self._told:
            FreeCAD.Console.PrintWarning(f"Fits: {name or ''} {tr(message)}\n")
        self._told = told


def _state() -> dict[DocumentObject, object]:
    """Returns all that the add-on's texts and symbols depend on, for each page and part with a record."""
    documents = FreeCAD.listDocuments().values()
    pages = [page for doc in documents for page in doc.findObjects("TechDraw::DrawPage") if has_record(page)]
    if not pages:
        return {}
    from freecad_fits.page.views import objects_on

    schema = FreeCAD.Units.getSchema()
    state: dict[DocumentObject, object] = {
        page: (schema, record_text(page), list(map(_view_state, objects_on(page)))) for page in pages
    }
    for part in (obj for doc in documents for obj in doc.findObjects("Part::Feature") if has_record(obj)):
        state[part] = record_text(part), part.Shape.hashCode()
    return state


def _view_state(obj: DocumentObject) -> list[object]:
    state: list[object] = [
        obj.Name,
        *(getattr(obj, name) for name in _WATCHED.intersection(obj.PropertiesList)),
    ]
    if obj.isDerivedFrom("TechDraw::DrawViewDimension"):
        state += [obj.References2D, obj.isValid(), str(obj.getLinearPoints()), str(obj.getArcPoints())]
    elif obj.isDerivedFrom("TechDraw::DrawViewPart"):
        state.append([round(edge.Length, 4) for edge in obj.getVisibleEdges()])
    return state


follower = Follower()
_installed: list[Follower] = []


def install() -> None:
    """Starts watching the documents, unless that is done already."""
    if not _installed:
        _installed.append(follower)
        FreeCAD.addDocumentObserver(follower)
        if FreeCAD.listDocuments():
            follower.slotCreatedDocument()


def uninstall() -> None:
    """Stops watching the documents."""
    if _installed:
        FreeCAD.removeDocumentObserver(_installed.pop())


@contextmanager
def paused() -> Iterator[None]:
    """Keeps the follower from updating anything while the block runs."""
    follower.pauses += 1
    try:
        yield
    finally:
        follower.pauses -= 1
