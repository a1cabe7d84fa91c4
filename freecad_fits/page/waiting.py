"""Waits for TechDraw, which computes views in background threads and delivers them in Qt's event loop."""

import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from PySide import QtCore

from fits_core.errors import FitsError
from fits_core.messages import Message
from freecad_fits.objects import Document, DocumentObject

_LONGEST_WAIT = 600  # s
_MOST_SHAPES_OF_A_PART = 20
# Each finished step starts the next from the event loop, so one quiet moment proves nothing.
QUIET_ROUNDS = 3
_own_application: list[Any] = []
_attendants: list[Callable[[], bool]] = []


class Cancelled(BaseException):
    """The user's request to stop. It is no Exception, so that no handler of errors swallows it."""


@contextmanager
def attended(attend: Callable[[], bool]) -> Iterator[None]:
    """Lets `attend` process Qt's events whenever the block waits. It returns True to cancel the block."""
    _attendants.append(attend)
    try:
        yield
    finally:
        _attendants.pop()


def is_attended() -> bool:
    """Returns True while work runs that the user can cancel."""
    return bool(_attendants)


def take_events(can_cancel: bool = True) -> None:
    """Processes Qt's pending events, and raises Cancelled if the user has cancelled the work."""
    if not _attendants:
        QtCore.QCoreApplication.processEvents(QtCore.QEventLoop.ExcludeUserInputEvents)
        return
    # What an event sets off is no part of the work, and must not be cancelled with it.
    attend = _attendants.pop()
    try:
        is_cancelled = attend()
    finally:
        _attendants.append(attend)
    if is_cancelled and can_cancel:
        raise Cancelled


def is_computing() -> bool:
    """Returns True while a background thread, such as one of TechDraw's, is at work."""
    return bool(QtCore.QThreadPool.globalInstance().activeThreadCount())


def ensure_event_loop() -> None:
    """Makes a Qt application if FreeCAD runs without one."""
    if QtCore.QCoreApplication.instance() is None:
        _own_application.append(QtCore.QCoreApplication([]))


def wait_for_views(can_cancel: bool = True) -> None:
    """Processes Qt's events until TechDraw has finished all views.

    Raises FitsError if that takes too long, and Cancelled if the user cancels.
    """
    ensure_event_loop()
    deadline, quiet = time.monotonic() + _LONGEST_WAIT, 0
    while quiet < QUIET_ROUNDS:
        take_events(can_cancel)
        quiet = 0 if is_computing() else quiet + 1
        time.sleep(0.003)
        if time.monotonic() > deadline:
            raise FitsError(Message("TechDraw has not finished its views after {0} s", _LONGEST_WAIT))


def compute_views(documents: Iterable[Document]) -> None:
    """Brings views up to date, also those that were never drawn since the file was opened."""
    wait_for_views()
    views = [view for doc in documents for view in doc.findObjects("TechDraw::DrawViewPart")]
    # A section needs its base view first.
    for view in sorted(views, key=lambda view: len(view.OutListRecursive)):
        if (view.Source or view.XSource) and not view.getVisibleEdges() and not _is_artwork(view):
            view.recompute()
            wait_for_views()


def _is_artwork(view: DocumentObject) -> bool:
    """Returns True for a view of many shapes that nothing refers to.

    Such a logo takes minutes to draw, and has nothing to dimension.
    """
    is_used = any(hasattr(user, "References2D") or hasattr(user, "BaseView") for user in view.InList)
    return len(view.Source) > _MOST_SHAPES_OF_A_PART and not is_used
