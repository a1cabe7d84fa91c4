"""Reads an FCStd, and the files that it links to, before FreeCAD does.

FreeCAD 1.0 unpacks an included file to whatever path the document names, and resolves XML entities.
"""

import re
import zipfile
import zlib
from pathlib import Path
from xml.parsers import expat

from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.support.files import MEGABYTE, check_unpacked_size

LARGEST_UNPACKED_FILE = 2000 * MEGABYTE
_DOCUMENTS = ("Document.xml", "GuiDocument.xml")


def screen(path: Path) -> list[Path]:
    """Returns the files that FreeCAD will open. Raises InputError if any is damaged, too big or unsafe."""
    waiting, seen = [path], {path.resolve()}
    while waiting:
        current = waiting.pop()
        check_unpacked_size(current, LARGEST_UNPACKED_FILE)
        for link in _screened_links(current):
            # A part that is missing is reported with the views that need it.
            linked = (current.resolve().parent / link).resolve()
            if linked not in seen and linked.is_file():
                seen.add(linked)
                waiting.append(linked)
    return sorted(seen)


def _screened_links(path: Path) -> set[str]:
    """Returns the files that this FCStd links to. Raises InputError if it is damaged or unsafe."""
    links: set[str] = set()

    def refuse_doctype(*_: object) -> None:
        raise InputError(
            Message("{0} is not opened: its XML declares a DOCTYPE, which FreeCAD never writes", path)
        )

    def look_at(tag: str, attributes: dict[str, str]) -> None:
        name = attributes.get("file", attributes.get("data", ""))
        if tag == "XLink" and name:
            links.add(name)
        elif tag != "XLink" and re.search(r"(^|[/\\])\.\.([/\\]|$)", name):
            raise InputError(
                Message("{0} is not opened: it would unpack {1} outside its own folder", path, repr(name))
            )

    try:
        with zipfile.ZipFile(path) as archive:
            entries = sorted(archive.infolist(), key=lambda entry: entry.header_offset)
            # FreeCAD takes the first entry for the document, whatever its name.
            if not entries or entries[0].filename != _DOCUMENTS[0] or entries[0].header_offset:
                raise InputError(
                    Message("{0} is damaged: its archive does not begin with {1}", path, _DOCUMENTS[0])
                )
            for entry in (entry for entry in entries if entry.filename in _DOCUMENTS):
                parser = expat.ParserCreate()
                parser.StartDoctypeDeclHandler, parser.StartElementHandler = refuse_doctype, look_at
                with archive.open(entry) as xml:
                    parser.ParseFile(xml)
    except (expat.ExpatError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise InputError(Message("{0} is damaged: {1}", path, error)) from error
    return links
