"""Collects the names and the properties that a document gives a part."""

from collections.abc import Iterable
from pathlib import PureWindowsPath
from typing import Any

import Part

from fits_core.parts.names import is_unnamed
from freecad_fits.objects import DocumentObject

# Those by which the Fasteners and gear workbenches describe what they generate.
_TELLING = {"type", "diameter", "offset", "invert", "teeth", "num_teeth", "numberofteeth"}
# Through these, an array, a clone, a cut or a body is built on one other object.
_BUILT_ON = ("Base", "Source", "BaseFeature", "Objects")
_DEEPEST = 8


def names_of(objects: Iterable[Any]) -> list[str]:
    """Returns the labels and descriptions of the objects and of what they link to.

    The names of the files that A2plus took them from are among them.
    """
    names = []
    for obj in objects:
        target = obj.getLinkedObject(True)
        for item in (obj,) if target is obj else (obj, target):
            names += [item.Label, item.Label2]
        if "Python" in target.TypeId and isinstance(source := getattr(target, "sourceFile", None), str):
            names.append(PureWindowsPath(source).stem)
    return [name for name in dict.fromkeys(names) if name and not is_unnamed(name)]


def origins_of(part: Any) -> list[Any]:
    """Returns the objects that the part is built on, the nearest first."""
    found: list[Any] = []
    while part.TypeId != "Part::Feature" and len(found) < _DEEPEST:
        values = (getattr(part, name, None) for name in _BUILT_ON)
        bases = (value[0] if isinstance(value, list) and len(value) == 1 else value for value in values)
        part = next((base for base in bases if hasattr(base, "TypeId") and hasattr(base, "Label")), None)
        if part is None:
            break
        found.append(part)
    return found


def properties_of(objects: Iterable[Any]) -> dict[str, str]:
    """Returns the type, diameter, teeth and the like of the first object that a workbench has generated.

    A body counts by its first feature's profile.
    """
    for obj in objects:
        for item in obj.Group[:3] if obj.TypeId == "PartDesign::Body" else (obj,):
            if "Python" in item.TypeId:
                names = [name for name in item.PropertiesList if name.lower() in _TELLING]
                if names:
                    return {name.lower(): str(getattr(item, name)) for name in names}
    return {}


def solid_names(part: DocumentObject) -> list[list[str]]:
    """Returns, for each solid of a Part compound, the names of the object that it came from."""
    links = part.Links if part.TypeId == "Part::Compound" else []
    return [names_of([obj]) for obj in links for _ in Part.getShape(obj).Solids]
