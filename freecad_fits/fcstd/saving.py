"""Saves a document without the GUI, and keeps the colours and fonts that FreeCAD would then drop."""

import io
import re
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path
from xml.etree import ElementTree

from fits_core.messages import Message
from freecad_fits.fcstd.colours import invert_alpha, keep_visible
from freecad_fits.fcstd.proxies import put_proxies_back
from freecad_fits.objects import Document
from freecad_fits.page.looks import DIMENSION_STYLES, GUI_DOCUMENT, unapplied_looks
from freecad_fits.releases import has_opacity_as_alpha, release

_LOOKS = {
    "StackOrder": ("App::PropertyInteger", "Integer"),
    "StandardAndStyle": ("App::PropertyEnumeration", "Integer"),
    **dict.fromkeys(("Fontsize", "Arrowsize", "LineWidth"), ("App::PropertyLength", "Float")),
}


def unread_parts(doc: Document) -> list[str]:
    """Returns what this FreeCAD could not read from the file, and so would not save.

    Call it before editing the document.
    """
    names = (item.get("name", "") for item in _stored(doc).iterfind("Objects/Object"))
    lost: list[str] = [Message("the object {0}", name) for name in names if doc.getObject(name) is None]
    if (version := stored_release(doc)) > release()[:2]:
        lost.append(Message("whatever only FreeCAD {0} knows", dotted(version)))
    return lost


def saved(doc: Document) -> tuple[bytes, list[str]]:
    """Returns the file as it should be written, and the Python data that could not be kept in it."""
    lost = put_proxies_back(doc, _stored(doc))
    return _saved_bytes(doc), lost


def stored_release(doc: Document) -> tuple[int, ...]:
    """Returns the release that saved the file, such as (0, 21). The oldest do not say, and are (0, 0)."""
    with zipfile.ZipFile(doc.FileName) as archive, archive.open("Document.xml") as xml:
        _, root = next(ElementTree.iterparse(xml, ["start"]))
    match = re.match(r"([0-9]+)\.([0-9]+)", root.get("ProgramVersion", ""))
    return (int(match[1]), int(match[2])) if match else (0, 0)


def dotted(version: tuple[int, ...]) -> str:
    """Returns a version's first two numbers as text, such as "1.1"."""
    return ".".join(map(str, version[:2]))


def _stored(doc: Document) -> ElementTree.Element:
    with zipfile.ZipFile(doc.FileName) as archive:
        return ElementTree.fromstring(archive.read("Document.xml"))


def _saved_bytes(doc: Document) -> bytes:
    source = Path(doc.FileName)
    # Links to other files are stored relative to where the copy is saved, so that is beside the original.
    try:
        scratch = tempfile.NamedTemporaryFile(suffix=".FCStd", prefix=".", dir=source.parent, delete=False)  # noqa: SIM115
    except OSError:
        scratch = tempfile.NamedTemporaryFile(suffix=".FCStd", delete=False)  # noqa: SIM115
    scratch.close()
    path = Path(scratch.name)
    try:
        path.unlink()
        doc.saveCopy(str(path))
        return _with_looks(path, source, doc)
    finally:
        path.unlink(missing_ok=True)


def _with_looks(copied: Path, source: Path, doc: Document) -> bytes:
    """Returns the saved copy's bytes, with the original's GuiDocument.xml and GUI files added.

    FreeCAD reads the archive in order, and the GUI's files come after GuiDocument.xml.
    """
    stream = io.BytesIO(copied.read_bytes())
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(stream, "a", zipfile.ZIP_DEFLATED) as new:
        names, present = old.namelist(), set(new.namelist())
        if GUI_DOCUMENT in names and GUI_DOCUMENT not in present:
            root = ElementTree.fromstring(old.read(GUI_DOCUMENT))
            inverters = _convert_colours(root, doc)
            _update_providers(root, doc)
            new.writestr(GUI_DOCUMENT, ElementTree.tostring(root, "utf-8", xml_declaration=True))
            for name in names[names.index(GUI_DOCUMENT) + 1 :]:
                if name not in present:
                    new.writestr(name, inverters.get(name, bytes)(old.read(name)))
    return stream.getvalue()


def _convert_colours(root: ElementTree.Element, doc: Document) -> dict[str, Callable[[bytes], bytes]]:
    """Converts the colours in GuiDocument.xml for this release, and returns the colour files' converters.

    The copy bears this release's number, so its GUI will not convert the colours of another one.
    """
    has_opacity = has_opacity_as_alpha(release())
    if has_opacity_as_alpha(stored_release(doc)) == has_opacity:
        return {}
    inverters = invert_alpha(root)
    views = {view.Name for view in doc.findObjects("TechDraw::DrawView")}
    for provider in root.iter("ViewProvider"):
        if has_opacity and provider.get("name") in views:
            keep_visible(provider)
    return inverters


def _update_providers(root: ElementTree.Element, doc: Document) -> None:
    """Drops the view providers of deleted objects, and writes the looks that were set without the GUI."""
    providers = root.find("ViewProviderData")
    if providers is None:
        return
    for provider in list(providers):
        if (
            doc.getObject(provider.get("name", "")) is None
            or (doc.Name, provider.get("name")) in unapplied_looks
        ):
            providers.remove(provider)
    for (doc_name, name), looks in unapplied_looks.items():
        if doc_name == doc.Name and doc.getObject(name):
            provider = ElementTree.SubElement(providers, "ViewProvider", name=name, expanded="0")
            items = ElementTree.SubElement(provider, "Properties", Count=str(len(looks)), TransientCount="0")
            for key, value in looks.items():
                item = ElementTree.SubElement(items, "Property", name=key, type=_LOOKS[key][0])
                text = str(DIMENSION_STYLES.index(value) if isinstance(value, str) else value)
                ElementTree.SubElement(item, _LOOKS[key][1], value=text)
    providers.set("Count", str(len(providers)))
