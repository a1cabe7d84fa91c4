"""Keeps a typed record on a native object, as JSON with a format version in a hidden property.

The property is FitsData, unless a function is given another `name`.
"""

import json
import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, TypeVar, cast

from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.model_sync.annotation import Annotation, AnnotationKind
from fits_core.model_sync.earlier_formats import upgraded
from fits_core.support.serialisation import decoded, encoded
from freecad_fits.objects import DocumentObject

PROPERTY = "FitsData"
FORMAT_VERSION = 3
_VERSIONS = (1, 2, FORMAT_VERSION)
HIDDEN, _OUTPUT, _NO_RECOMPUTE = 4, 8, 16
_OWN = 1
_DAMAGE = (ValueError, TypeError, OverflowError, RecursionError)

RecordT = TypeVar("RecordT")


def has_record(obj: DocumentObject) -> bool:
    return bool(record_text(obj))


def record_text(obj: DocumentObject, name: str = PROPERTY) -> str:
    """Returns the object's stored JSON text, or "" if it has none."""
    try:
        # A link shows the properties of what it links to, unless it is asked for its own.
        return str(obj.getPropertyByName(name, _OWN))
    except AttributeError:
        return ""


def annotation_of(obj: DocumentObject) -> Annotation | None:
    """Returns the object's annotation, or None if it is not one that the add-on wrote on a page."""
    return load(obj, Annotation)


def kind_of(obj: DocumentObject) -> AnnotationKind | None:
    annotation = annotation_of(obj)
    return annotation.kind if annotation else None


def load(obj: DocumentObject, record_type: type[RecordT], name: str = PROPERTY) -> RecordT | None:
    """Returns the object's record in today's format, or None if it has no record of this type.

    Raises InputError for a record that is damaged, or was written by a later release.
    """
    if not (text := record_text(obj, name)):
        return None
    try:
        version, record = _parsed(text, cast(type, record_type))
    except _DAMAGE as error:
        raise InputError(Message("the fit data of {0} is damaged", obj.Label)) from error
    if version not in _VERSIONS:
        template = "{0} was annotated by a later release (format {1}); update FreeCAD Fits"
        raise InputError(Message(template, obj.Label, version))
    return cast(RecordT | None, record)


def store(obj: DocumentObject, record: object, name: str = PROPERTY) -> bool:
    """Stores the record on the object, and returns True if anything changed. None removes the record."""
    if record is not None and load(obj, type(record), name) == record:
        return False
    data = {} if record is None else {"format": FORMAT_VERSION, **encoded(record)}
    text = json.dumps(data, sort_keys=True) if data else ""
    if text == record_text(obj, name):
        return False
    set_hidden(obj, name, text)
    return True


def set_hidden(obj: DocumentObject, name: str, text: str) -> None:
    """Keeps a text in a property that the user does not see, and that makes nothing recompute."""
    if name not in obj.PropertiesList:
        attributes = HIDDEN | _OUTPUT | _NO_RECOMPUTE
        obj.addProperty("App::PropertyString", name, "Fits", "Kept by FreeCAD Fits", attributes)
    setattr(obj, name, text)


@lru_cache(maxsize=4096)
def _parsed(text: str, record_type: type) -> tuple[object, object]:
    """Returns a stored text's format, and its record if it has this type. Only annotations have a kind."""
    data = dict(json.loads(text))
    version = data.pop("format", 1)
    if version not in _VERSIONS or not data or ("kind" in data) != (record_type is Annotation):
        return version, None
    return version, decoded(record_type, data if version == FORMAT_VERSION else upgraded(data, version))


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


def rounded(value: RecordT) -> RecordT:
    """Returns a point, or a record of points, rounded as it is stored."""
    return decoded(type(value), encoded(value, type(value)))
