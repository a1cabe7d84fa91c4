"""Makes one action one undo step, in every document that it reaches."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD

from freecad_fits.documents import related_documents
from freecad_fits.language import tr
from freecad_fits.objects import Document
from freecad_fits.page.waiting import compute_views, ensure_event_loop, wait_for_views
from freecad_fits.sync.follower import paused

_open_titles: list[str] = []


@contextmanager
def _opened(title: str) -> Iterator[None]:
    _open_titles.append(title)
    try:
        yield
    finally:
        _open_titles.pop()


def computed(objects: Iterable[Any]) -> list[Document]:
    """Recomputes the objects' related documents, waits for their views, and returns the documents."""
    documents = related_documents(objects)
    ensure_event_loop()
    with paused():
        for doc in documents:
            if doc.mustExecute() and not doc.RecomputesFrozen:
                doc.recompute()
        compute_views(documents)
    return documents


@contextmanager
def editing(title: str, objects: Iterable[Any]) -> Iterator[list[Document]]:
    """Runs the block as one undo step, and yields the objects' related documents.

    An error takes back what was done, where undo is on.
    """
    documents = computed(objects)
    is_nested = bool(_open_titles) or (
        FreeCAD.getActiveTransaction() is not None and any(doc.HasPendingTransaction for doc in documents)
    )
    with paused(), _opened(title):
        if not is_nested:
            FreeCAD.setActiveTransaction(tr(title), True)
        try:
            yield documents
            for doc in documents:
                if doc.mustExecute() and not doc.RecomputesFrozen:
                    doc.recompute()
        except BaseException:
            if not is_nested:
                FreeCAD.closeActiveTransaction(True)
            raise
        if not is_nested:
            FreeCAD.closeActiveTransaction()
        wait_for_views()
