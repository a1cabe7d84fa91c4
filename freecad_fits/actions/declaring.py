"""Stores the kind of part that the user declares a part to be."""

from collections.abc import Iterable
from typing import Any

from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.parts import PartKind
from freecad_fits.actions.transactions import editing
from freecad_fits.model.declared_kind import declare
from freecad_fits.model.instances import instances_under


def declare_parts(objects: Iterable[Any], kind: PartKind | None) -> None:
    """Declares the parts' kind; None leaves them to be recognised again.

    A link or a container stands for the parts in it.
    """
    parts = []
    for obj in objects:
        found = [instance.part for instance in instances_under(obj)]
        if not found:
            raise FitsError(Message("{0} is no part and holds none", obj.Label))
        parts += found
    with editing("Say what a part is", parts):
        for part in dict.fromkeys(parts):
            declare(part, kind)
