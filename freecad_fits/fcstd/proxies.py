"""Opens a document without running the Python that it names, and saves it without losing that.

FreeCAD imports whichever module a stored proxy names and hands the stored state to its class. A proxy that
it could not import is saved as empty, which would leave an add-on's object dead.
"""

import base64
import builtins
import json
from typing import Any
from unittest.mock import patch
from xml.etree.ElementTree import Element

import FreeCAD

from fits_core.messages import Message
from freecad_fits.objects import Document

# FreeCAD's loader asks for these itself, to register its C++ types.
_WORKBENCHES = (
    *("Part", "PartDesign", "Sketcher", "TechDraw", "Assembly", "Spreadsheet", "Materials", "Measure"),
    *("Mesh", "MeshPart", "Points", "Surface", "Fem", "Path", "CAM", "Inspection", "Robot", "FreeCAD"),
)
# A Draft array of links stores no shape, and has none until its proxy has set the links up.
_ARRAYS = ("array", "patharray", "pathtwistedarray", "pointarray")
_TRUSTED = {
    *("json", "importlib.util", "draftviewproviders.view_draftlink"),
    *(name + ending for name in _WORKBENCHES for ending in ("", "Gui")),
    *(f"draftobjects.{name}" for name in _ARRAYS),
}


def open_without_proxies(path: str) -> Any:
    """Opens and returns a document, and lets FreeCAD import only trusted modules meanwhile."""
    real_import = builtins.__import__

    def guarded_import(name: str, *others: Any, **named: Any) -> Any:
        # An import made by C++ is credited to the Python code that called it, which is this module.
        if others and others[0] is globals() and name not in _TRUSTED:
            raise ImportError(Message("{0} is named by the document, and is not run", name))
        return real_import(name, *others, **named)

    with patch.object(builtins, "__import__", guarded_import):
        return FreeCAD.openDocument(path)


def put_proxies_back(doc: Document, stored: Element) -> list[str]:
    """Gives each empty proxy a stand-in that saves as the `stored` Document.xml had it.

    Returns a message for each proxy that cannot be restored.
    """
    lost: list[str] = []
    for entry in stored.iterfind("ObjectData/Object"):
        obj = doc.getObject(entry.get("name", ""))
        for item in entry.iterfind("Properties/Property[Python]") if obj else ():
            name, python = item.get("name", ""), item[0]
            if "json" in python.attrib or getattr(obj, name, None) is not None:
                continue
            was_touched = "Touched" in obj.State
            try:
                setattr(obj, name, _stand_in(python))
            except (KeyError, ValueError, AttributeError):
                lost.append(Message("the Python data of {0}", obj.Name))
            if not was_touched:
                obj.purgeTouched()
    return lost


def _stand_in(python: Element) -> object:
    text = python.attrib["value"]
    state = json.loads(base64.b64decode(text) if python.get("encoded") == "yes" else text)
    members = {"__module__": python.attrib["module"], "dumps": lambda _: state}
    if python.get("object") == "yes":
        members["__object__"] = None
    return type(python.attrib["class"], (), members)()
