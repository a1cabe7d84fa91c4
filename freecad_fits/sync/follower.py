"""Watches the documents and keeps what the add-on wrote true. Loaded at start-up, it imports little."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import FreeCAD
from PySide import QtCore

from fits_core.errors import FitsError
from freecad_fits.objects import DocumentObject
from freecad_fits.page.waiting import QUIET_ROUNDS, is_computing

# As in freecad_fits.records, which is not imported until a document has one.
PROPERTY = "FitsData"
_TICK = 10  # ms
# A macro or a drag may set these, and neither a recompute nor an undo step need follow.
_SET_WITHOUT_RECOMPUTE = frozenset(("X", "Y", "Label", "Views", "Template", "SectionSymbol"))


class Follower:
    """A document observer that updates the pages once FreeCAD has become quiet after a change."""

    def __init__(self) -> None:
        self.pauses = 0
        self._timer: Any = None
        self._quiet = 0
        # The objects that have changed since the last look, or None if anything may have.
        self._changed: set[DocumentObject] | None = None
        # The views that were set computing since the last quiet moment, and those asked again meanwhile.
        self._started: set[DocumentObject] = set()
        self._overtaken: set[DocumentObject] = set()
        self._schema = -1
        self._told: set[tuple[str | None, str]] = set()

    def wake(self, *_: Any) -> None:
        """Starts waiting for a quiet moment in which to look for changes."""
        self._quiet = 0
        if self._timer is None and QtCore.QCoreApplication.instance() is not None:
            self._timer = QtCore.QTimer()
            self._timer.timeout.connect(self._tick)
        if self._timer is not None and not self._timer.isActive():
            self._timer.start(_TICK)

    def rest(self) -> None:
        """Gives up a pending look."""
        if self._timer is not None:
            self._timer.stop()

    def note(self, obj: DocumentObject, *_: Any) -> None:
        """Notes that an object has changed. It does no more, as a recompute calls it very often."""
        if self._changed is not None:
            self._changed.add(obj)

    def note_all(self, *_: Any) -> None:
        """Has every page looked at, after a change that may concern any."""
        self._changed = None
        self.wake()

    # Before the change, since a section does not announce its new letter afterwards.
    def slotBeforeChangeObject(self, obj: DocumentObject, name: str) -> None:
        self.note(obj)
        if name in _SET_WITHOUT_RECOMPUTE:
            self.wake()

    def slotChangedDocument(self, doc: Any, name: str) -> None:
        if name == "UnitSystem":
            self.note_all()

    def slotRecomputedObject(self, obj: DocumentObject) -> None:
        self.note(obj)
        if obj.isDerivedFrom("TechDraw::DrawViewPart"):
            if obj in self._started and obj.Document.Recomputing and not self.pauses:
                self._overtaken.add(obj)
            self._started.add(obj)
            self.wake()

    slotDeletedObject = note_all
    slotUndoDocument = slotRedoDocument = wake
    slotCommitTransaction = slotAbortTransaction = slotActivateDocument = wake

    def slotRecomputedDocument(self, *_: Any) -> None:
        self.wake()
        if self._timer is not None and any(map(_has_seats, self._changed or ())):
            QtCore.QTimer.singleShot(0, self._store_seats)

    def slotCreatedDocument(self, *_: Any) -> None:
        from freecad_fits.page.fonts import offer_brackets

        offer_brackets()
        self.note_all()

    @property
    def is_idle(self) -> bool:
        """Returns True if no look at the documents is pending."""
        return self._timer is None or not self._timer.isActive()

    def slotStartSaveDocument(self, *_: Any) -> None:
        if not (self.is_idle or self._is_held_up()):
            self._follow()

    def redraw_overtaken(self) -> bool:
        """Computes again the annotated pages' views that missed an edit, and returns True if there were any.

        TechDraw drops a recompute that comes while it is at work on a view. Call this once it has finished.
        """
        overtaken, self._overtaken, self._started = self._overtaken, set(), set()
        documents = FreeCAD.listDocuments().values() if overtaken else ()
        views = [view for doc in documents for view in doc.Objects if view in overtaken]
        views = [view for view in views if any(hasattr(user, PROPERTY) for user in view.InList)]
        for view in views:
            view.recompute()
        return bool(views)

    def _is_busy(self) -> bool:
        documents = FreeCAD.listDocuments().values()
        return bool(self.pauses) or any(doc.Restoring or doc.Recomputing for doc in documents)

    def _is_held_up(self) -> bool:
        return self._is_busy() or is_computing()

    def _tick(self) -> None:
        self._quiet = 0 if self._is_held_up() else self._quiet + 1
        # The sooner it follows, the likelier that one repaint of the window serves for both.
        self._timer.setInterval(0 if self._quiet else _TICK)
        if self._quiet >= QUIET_ROUNDS and not self.redraw_overtaken():
            self.rest()
            self._follow()

    def _store_seats(self) -> None:
        """Stores the seats without waiting for the views. Later it would have the 3D view drawn once more."""
        from freecad_fits.documents import document_groups
        from freecad_fits.model.seats import current_seats

        for group in document_groups() if not (self.is_idle or self._is_busy()) else ():
            # The look at the pages reports it.
            with suppress(FitsError):
                current_seats(group)

    def _follow(self) -> None:
        schema = FreeCAD.Units.getSchema()
        changed = self._changed if schema == self._schema else None
        self._changed, self._schema = set(), schema
        if not any(_is_concerned(doc, changed) for doc in FreeCAD.listDocuments().values()):
            return
        from freecad_fits.documents import document_groups
        from freecad_fits.language import tr
        from freecad_fits.sync.page_update import Scope
        from freecad_fits.sync.refresh import refresh

        told: set[tuple[str | None, str]] = set()
        for group in document_groups():
            try:
                with paused():
                    report = refresh(group, Scope(changed=changed))
                told |= {(remark.id, remark.message) for remark in report.remarks}
            except FitsError as error:
                told.add((None, str(error)))
        # Its own changes need no second look, but a view that it has set computing must be seen to finish.
        self._changed = set()
        if not self._started:
            self.rest()
        for name, message in told - self._told:
            FreeCAD.Console.PrintWarning(f"Fits: {name or ''} {tr(message)}\n")
        self._told = told


def _has_seats(obj: DocumentObject) -> bool:
    return hasattr(obj, PROPERTY) and obj.isDerivedFrom("Part::Feature")


def _is_concerned(doc: Any, changed: set[DocumentObject] | None) -> bool:
    """Returns True if the document has records, and a part with seats or a drawing in it has changed."""
    drawn = [*doc.findObjects("TechDraw::DrawPage"), *doc.findObjects("TechDraw::DrawView")]
    parts = doc.findObjects("Part::Feature")
    if changed is None or not changed.isdisjoint((*drawn, *doc.findObjects("TechDraw::DrawTemplate"))):
        return any(hasattr(obj, PROPERTY) for obj in (*drawn, *parts))
    return any(hasattr(part, PROPERTY) for part in changed.intersection(parts))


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
        follower.rest()


@contextmanager
def paused() -> Iterator[None]:
    """Keeps the follower from updating anything while the block runs."""
    follower.pauses += 1
    try:
        yield
    finally:
        follower.pauses -= 1
