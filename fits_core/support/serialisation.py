"""Turns frozen dataclasses into plain JSON values and back, checking each value's type."""

import re
from contextlib import suppress
from dataclasses import MISSING, field, fields, is_dataclass
from decimal import Decimal
from enum import Enum
from functools import cache
from types import NoneType, UnionType
from typing import Any, NamedTuple, TypeVar, cast, get_args, get_origin, get_type_hints

from fits_core.messages import Message
from fits_core.support.decimals import exact, plain

RecordT = TypeVar("RecordT")
# A template comes from a file, so it may hold nothing but numbered places.
_PLAIN_TEMPLATE = re.compile(r"(?:[^{}]|\{[0-9]\})*")


class _StoredField(NamedTuple):
    name: str
    key: str
    kind: Any
    omits_none: bool


def stored_as(key: str, default: Any = MISSING) -> Any:
    """Declares a field that has this key in the file. Without a default, the key has to be there."""
    return field(default=default, metadata={"key": key})


def omitted_if_none() -> Any:
    """Declares a field that is None by default, and has no key in the file while it is None."""
    return field(default=None, metadata={"omits_none": True})


def encoded(value: Any, kind: Any = None) -> Any:
    """Returns the value as plain JSON data. A `complex` point is rounded to four decimals.

    `kind` is the value's declared type: a point that lies on the x axis may be a plain number.
    """
    if value is not None and complex in (kind, *get_args(kind)) and not isinstance(value, tuple):
        value = complex(value)
    if is_dataclass(value):
        return {
            key: encoded(getattr(value, name), own)
            for name, key, own, omits_none in _fields(cast(type, type(value)))
            if not (omits_none and getattr(value, name) is None)
        }
    if isinstance(value, Message):
        return [value.template, *map(encoded, value.arguments)]
    if isinstance(value, complex):
        return [round(value.real, 4) + 0.0, round(value.imag, 4) + 0.0]
    if isinstance(value, tuple):
        return [encoded(item, kind) for item in value]
    return plain(value) if isinstance(value, Decimal) else value


def decoded(kind: type[RecordT], data: Any) -> RecordT:
    """Builds a value of this type from plain JSON data. A key that is absent gets its default.

    Raises ValueError or TypeError for data of another shape.
    """
    return cast(RecordT, _decoded(kind, data))


def _decoded(kind: Any, data: Any) -> Any:
    if isinstance(kind, UnionType):
        return _first_that_fits(get_args(kind), data)
    if is_dataclass(kind) and isinstance(kind, type):
        values = _checked(dict, data)
        present = (item for item in _fields(kind) if item.key in values)
        return kind(**{item.name: _decoded(item.kind, values[item.key]) for item in present})
    if get_origin(kind) is tuple:
        return _tuple(get_args(kind), _checked(list, data))
    if kind is str and isinstance(data, list):
        return _message(*data)
    if kind is complex:
        real, imag = _checked(list, data)
        return complex(real, imag)
    if kind is Decimal:
        return exact(_checked(str, data))
    if kind is float or (isinstance(kind, type) and issubclass(kind, Enum)):
        return kind(data)
    return _checked(get_origin(kind) or kind, data)


def _first_that_fits(kinds: tuple[Any, ...], data: Any) -> Any:
    """Decodes the data as the first member of a union that accepts it."""
    if data is None and NoneType in kinds:
        return None
    *others, last = (kind for kind in kinds if kind is not NoneType)
    for kind in others:
        with suppress(TypeError, ValueError):
            return _decoded(kind, data)
    return _decoded(last, data)


def _tuple(kinds: tuple[Any, ...], items: list[Any]) -> tuple[Any, ...]:
    """Decodes a list of any length for `tuple[X, ...]`, and of exactly that length for `tuple[X, Y]`."""
    if kinds[-1] is ...:
        kinds = kinds[:1] * len(items)
    return tuple(_decoded(kind, item) for kind, item in zip(kinds, items, strict=True))


def _message(template: str, *arguments: Any) -> Message:
    places = map(int, re.findall(r"\{([0-9])\}", template))
    if not _PLAIN_TEMPLATE.fullmatch(template) or max(places, default=-1) >= len(arguments):
        raise ValueError(template)
    return Message(template, *(_decoded(str, argument) for argument in arguments))


def _checked(kind: type, data: Any) -> Any:
    if not isinstance(data, kind):
        raise TypeError(data)
    return data


@cache
def _fields(kind: Any) -> list[_StoredField]:
    """Returns how each field of a dataclass is stored, in the order of their declaration."""
    hints = get_type_hints(kind)
    return [
        _StoredField(
            item.name, item.metadata.get("key", item.name), hints[item.name], "omits_none" in item.metadata
        )
        for item in fields(kind)
    ]
