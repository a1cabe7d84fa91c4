"""Inverts the alpha of stored colours, as FreeCAD 1.1 does when its GUI opens an older file."""

from collections.abc import Callable
from xml.etree.ElementTree import Element

# A colour is packed as RGBA in 32 bits, and stored with the lowest byte, alpha, first.
_ALPHA = 0xFF
_COLOUR_BYTES = _COUNT_BYTES = 4
_MATERIAL_COLOURS = ("ambientColor", "diffuseColor", "specularColor", "emissiveColor")
# The colours, then shininess and transparency.
_MATERIAL_BYTES = 24


def invert_alpha(gui_document: Element) -> dict[str, Callable[[bytes], bytes]]:
    """Inverts the alpha of the colours in GuiDocument.xml, in place.

    Returns the names of the archive's colour files, each with the function that inverts it.
    """
    for colour in gui_document.iter("PropertyColor"):
        _invert_attribute(colour, "value")
    for material in gui_document.iter("PropertyMaterial"):
        for name in _MATERIAL_COLOURS:
            _invert_attribute(material, name)
    inverters = {"ColorList": _inverted_colours, "MaterialList": _inverted_materials}
    return {
        item.get("file", ""): inverters[item.tag] for item in gui_document.iter() if item.tag in inverters
    }


def keep_visible(provider: Element) -> None:
    """Makes a TechDraw view's clear colours opaque, as its GUI does: older releases ignored alpha."""
    for colour in provider.iter("PropertyColor"):
        if (packed := colour.get("value", "")).isdecimal() and not int(packed) & _ALPHA:
            _invert_attribute(colour, "value")


def _invert_attribute(element: Element, name: str) -> None:
    if (packed := element.get(name, "")).isdecimal():
        element.set(name, str(int(packed) ^ _ALPHA))


def _inverted_colours(data: bytes) -> bytes:
    return _inverted_records(data, _COLOUR_BYTES, colours=1)


def _inverted_materials(data: bytes) -> bytes:
    return _inverted_records(data, _MATERIAL_BYTES, colours=len(_MATERIAL_COLOURS))


def _inverted_records(data: bytes, record_bytes: int, colours: int) -> bytes:
    """Returns a colour file's bytes with each alpha inverted.

    The file is a count, then that many records which start with their colours, then other data.
    """
    start = _COUNT_BYTES
    count = int.from_bytes(data[:start], "little", signed=True)
    if count < 0:
        # Development builds of 1.0 put a negative version before the count.
        return data[:start] + _inverted_records(data[start:], record_bytes, colours)
    changed = bytearray(data)
    for record in range(min(count, (len(data) - start) // record_bytes)):
        for colour in range(colours):
            changed[start + record * record_bytes + colour * _COLOUR_BYTES] ^= _ALPHA
    return bytes(changed)
