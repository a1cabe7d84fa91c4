"""Makes one action one undo step, in every document that it reaches."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from typing import Any

import FreeCAD

from freecad_fits.documents import related_documents
from freecad_fits.language import tr
from freecad_fits.objects import Document
from freecad_fits.page.waiting import compute_views, ensure_event_loop, is_attended, wait_for_views
from freecad_fits.sync.follower import follower, paused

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
        wait_for_views()
        if follower.redraw_overtaken():
            wait_for_views()
        _recompute(documents)
        compute_views(documents)
    return documents


@contextmanager
def editing(title: str, objects: Iterable[Any]) -> Iterator[list[Document]]:
    """Runs the block as one undo step, and yields the objects' related documents.

    An error or the user's Cancel takes back what was done. Within a macro's own transaction, that is left
    to the macro.
    """
    documents = computed(objects)
    is_in_a_macros = FreeCAD.getActiveTransaction() is not None and any(
        doc.HasPendingTransaction for doc in documents
    )
    is_nested = bool(_open_titles) or (is_in_a_macros and not is_attended())
    with paused(), nullcontext() if is_nested else _transaction(title, documents), _opened(title):
        yield documents
        _recompute(documents)
        wait_for_views()


@contextmanager
def _transaction(title: str, documents: Sequence[Document]) -> Iterator[None]:
    # FreeCAD can only take back what it has recorded for undo.
    without_undo = [doc for doc in documents if not doc.UndoMode]
    for doc in without_undo:
        doc.UndoMode = 1
    FreeCAD.setActiveTransaction(tr(title), True)
    try:
        yield
    except BaseException:
        _take_back(documents)
        raise
    else:
        FreeCAD.closeActiveTransaction()
    finally:
        for doc in without_undo:
            doc.UndoMode = 0


def _take_back(documents: Sequence[Document]) -> None:
    try:
        # A view must not be deleted under the thread that computes it.
        wait_for_views(can_cancel=False)
    finally:
        FreeCAD.closeActiveTransaction(True)
    _recompute(documents)
    wait_for_views(can_cancel=False)


def _recompute(documents: Iterable[Document]) -> None:
    for doc in documents:
        if doc.mustExecute() and not doc.RecomputesFrozen:
            doc.recompute()
