"""Notices when something that an open panel works on is deleted or closed."""

from collections.abc import Callable, Iterable
from typing import Any

import FreeCAD

from fits_core.messages import Message
from freecad_fits.documents import related_documents
from freecad_fits.objects import Document, DocumentObject


class DeletionWatch:
    """A document observer for some objects or documents, and for all that they are built from."""

    def __init__(self, subjects: Iterable[Any], on_loss: Callable[[str], None]) -> None:
        """Starts watching. `on_loss` is given a sentence that says what has gone."""
        given, self._on_loss = set(subjects), on_loss
        objects = {item for item in given if hasattr(item, "OutListRecursive")}
        objects |= {source for obj in objects for source in obj.OutListRecursive}
        self._objects = {obj.FullName for obj in objects}
        documents = {*related_documents(objects), *(given - objects)}
        self._documents = {doc.Name for doc in documents}
        FreeCAD.addDocumentObserver(self)

    def stop(self) -> None:
        FreeCAD.removeDocumentObserver(self)

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        if obj.FullName in self._objects:
            self._on_loss(Message("{0} has been deleted. Run the command again.", obj.Label))

    def slotDeletedDocument(self, doc: Document) -> None:
        if doc.Name in self._documents:
            self._on_loss(Message("{0} has been closed. Run the command again.", doc.Label))
