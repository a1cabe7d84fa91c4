"""Keeps a typed record on a native object, as JSON with a format version in a hidden property.

The property is FitsData, unless a function is given another `name`.
"""

import json
import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, ClassVar, Protocol, TypeVar, cast

from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.model_sync.records import upgraded
from fits_core.support.serialisation import decoded, encoded
from freecad_fits.objects import DocumentObject

PROPERTY = "FitsData"
FORMAT_VERSION = 2
_HIDDEN, _OUTPUT, _NO_RECOMPUTE = 4, 8, 16
_DAMAGE = (ValueError, TypeError, OverflowError, RecursionError)


class Stored(Protocol):
    """A frozen dataclass that can be stored on an object.

    KIND tells it from other records; those of a part, a page and a drawn view have none.
    """

    KIND: ClassVar[str | None]


RecordT = TypeVar("RecordT", bound=Stored)


def has_record(obj: DocumentObject) -> bool:
    return bool(record_text(obj))


def record_text(obj: DocumentObject, name: str = PROPERTY) -> str:
    """Returns the object's stored JSON text, or "" if it has none."""
    # A link shows the properties of what it links to, so getattr would not do.
    return str(obj.getPropertyByName(name)) if name in obj.PropertiesList else ""


def kind_of(obj: DocumentObject) -> str | None:
    """Returns the KIND of the object's record, such as "mark", or None."""
    return read_record(obj).get("kind")


def load(obj: DocumentObject, kind: type[RecordT], name: str = PROPERTY) -> RecordT | None:
    """Returns the object's record, or None if it has no record of this kind.

    Raises InputError for a record that is damaged, or was written by a later release.
    """
    data = read_record(obj, name)
    if not data or data.get("kind") != kind.KIND:
        return None
    try:
        return cast(RecordT, _typed(record_text(obj, name), cast(type, kind)))
    except _DAMAGE as error:
        raise InputError(Message("the fit data of {0} is damaged", obj.Label)) from error


def store(obj: DocumentObject, record: Stored | None, name: str = PROPERTY) -> bool:
    """Stores the record on the object, and returns True if anything changed. None removes the record."""
    if record is None:
        return write_record(obj, {}, name)
    if record_text(obj, name) and load(obj, type(record), name) == record:
        return False
    return write_record(obj, ({"kind": record.KIND} if record.KIND else {}) | encoded(record), name)


def read_record(obj: DocumentObject, name: str = PROPERTY) -> dict[str, Any]:
    """Returns the record as plain JSON in today's format; empty if the add-on has not touched the object."""
    try:
        version, data = _parsed(record_text(obj, name) or "{}")
    except _DAMAGE as error:
        raise InputError(Message("the fit data of {0} is damaged", obj.Label)) from error
    if version not in (1, FORMAT_VERSION):
        raise InputError(
            Message(
                "{0} was annotated by a later release (format {1}); update FreeCAD Fits", obj.Label, version
            )
        )
    return dict(data)


def write_record(obj: DocumentObject, data: Mapping[str, Any], name: str = PROPERTY) -> bool:
    """Stores plain JSON data with the format version, and returns True if anything changed."""
    text = json.dumps({"format": FORMAT_VERSION, **data}, sort_keys=True) if data else ""
    if text == record_text(obj, name):
        return False
    set_hidden(obj, name, text)
    return True


def set_hidden(obj: DocumentObject, name: str, text: str) -> None:
    """Keeps a text in a property that the user does not see, and that makes nothing recompute."""
    if name not in obj.PropertiesList:
        attributes = _HIDDEN | _OUTPUT | _NO_RECOMPUTE
        obj.addProperty("App::PropertyString", name, "Fits", "Kept by FreeCAD Fits", attributes)
    setattr(obj, name, text)


@lru_cache(maxsize=4096)
def _parsed(text: str) -> tuple[object, dict[str, Any]]:
    data = dict(json.loads(text))
    version = data.pop("format", 1)
    return version, upgraded(data) if version == 1 else data


@lru_cache(maxsize=4096)
def _typed(text: str, kind: type) -> object:
    return decoded(kind, _parsed(text)[1])


def set_properties(obj: DocumentObject, values: Mapping[str, Any]) -> bool:
    """Sets the properties that differ, and returns True if any did.

    The others are left alone, so that a drawing that is up to date stays unmodified.
    """
    changed = False
    for name, value in values.items():
        if differs(obj, name, value):
            setattr(obj, name, value)
            changed = True
    return changed


@contextmanager
def without_recompute(*objects: DocumentObject) -> Iterator[None]:
    """Keeps the objects from being recomputed for a change that alters no geometry.

    TechDraw would project a view again, or search a dimension's edges.
    """
    clean = [obj for obj in objects if not obj.MustExecute and "Touched" not in obj.State]
    yield
    for obj in clean:
        obj.purgeTouched()


def differs(obj: DocumentObject, name: str, value: Any) -> bool:
    """Returns True if the object's property has another value, beyond rounding noise."""
    old = plain_value(obj, name)
    return not math.isclose(old, value, abs_tol=1e-6) if isinstance(old, float) else bool(old != value)


def plain_value(obj: DocumentObject, name: str) -> Any:
    """Returns a property's value, with a quantity as a bare number."""
    value = getattr(obj, name)
    return getattr(value, "Value", value)


def rounded(point: complex) -> complex:
    """Returns the point rounded as a record stores it."""
    return complex(*encoded(point, complex))
