"""Converts the core's records to JSON values and back. Unlike a pickle, reading them runs no code."""

from dataclasses import fields, is_dataclass
from decimal import Decimal
from enum import Enum
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

from fits_core.messages import Message

_COLLECTIONS = {kind.__name__: kind for kind in (list, tuple, set, frozenset)}


def to_plain(value: object) -> object:
    """Returns the value in a form that JSON can hold, or raises TypeError if it has none.

    A value of a type that JSON lacks becomes a list of its type's name and its parts.

    >>> to_plain((Decimal("0.025"), 1 + 2j))
    ['tuple', ['Decimal', '0.025'], ['complex', 1.0, 2.0]]
    """
    kind = type(value)
    if value is None or kind in (bool, int, float, str):
        return value
    if isinstance(value, Message):
        return ["Message", value.template, *map(to_plain, value.arguments)]
    if isinstance(value, Decimal | Path):
        return ["Path" if isinstance(value, Path) else "Decimal", str(value)]
    if isinstance(value, complex):
        return ["complex", value.real, value.imag]
    if isinstance(value, dict):
        return ["dict", *map(to_plain, value.items())]
    if isinstance(value, list | tuple | set | frozenset) and kind in _COLLECTIONS.values():
        return [kind.__name__, *map(to_plain, value)]
    name = f"{kind.__module__}.{kind.__qualname__}"
    _record_class(name)
    if isinstance(value, Enum):
        return [name, value.name]
    if is_dataclass(value):
        return [name, *(to_plain(getattr(value, field.name)) for field in fields(value))]
    assert isinstance(value, tuple)
    return [name, *map(to_plain, value)]


def from_plain(value: object) -> Any:
    """Rebuilds the value that `to_plain` encoded."""
    if not isinstance(value, list):
        return value
    name, *parts = map(from_plain, value)
    if name in _COLLECTIONS or name == "dict":
        return _COLLECTIONS.get(name, dict)(parts)
    if simple := {"Message": Message, "Decimal": Decimal, "Path": Path, "complex": complex}.get(name):
        return simple(*parts)
    kind = _record_class(name)
    if issubclass(kind, Enum):
        return kind[parts[0]]
    if not is_dataclass(kind):
        return kind(*parts)
    record = object.__new__(kind)
    for field, part in zip(fields(kind), parts, strict=True):
        object.__setattr__(record, field.name, part)
    return record


@cache
def _record_class(name: str) -> type:
    """Returns the dataclass, enum or named tuple of fits_core with this dotted name, or raises TypeError."""
    module, _, own = name.rpartition(".")
    kind = getattr(import_module(module), own, None) if module.startswith("fits_core.") else None
    is_record = isinstance(kind, type) and (is_dataclass(kind) or issubclass(kind, Enum | tuple))
    if not (isinstance(kind, type) and is_record and kind.__module__ == module):
        raise TypeError(name)
    return kind
