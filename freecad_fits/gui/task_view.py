"""Knows whether FreeCAD's task view is free. Loaded at start-up, it imports little."""

from typing import Any

import FreeCADGui

# The form of an open panel that only informs, and so gives way to the next command.
_yielding: list[Any] = []


def is_free() -> bool:
    """Returns True if no panel is open, or only one that gives way."""
    return bool(_yielding) or not FreeCADGui.Control.activeDialog()


def let_give_way(form: Any) -> None:
    """Lets the panel with this form be closed by the next command, or by a change of workbench."""
    switched = FreeCADGui.getMainWindow().workbenchActivated

    def forget(*_: Any) -> None:
        _yielding.remove(form)
        switched.disconnect(make_way)

    _yielding.append(form)
    form.destroyed.connect(forget)
    switched.connect(make_way)


def make_way(*_: Any) -> None:
    """Closes the open panel if it is one that gives way."""
    if _yielding:
        FreeCADGui.Control.closeDialog()
