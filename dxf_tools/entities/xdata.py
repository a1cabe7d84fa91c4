"""Reads and writes this tool's record on an entity: a format version, then JSON cut into XDATA strings."""

import json
import re
from functools import lru_cache
from typing import get_args
from urllib.parse import quote, unquote

from ezdxf.entities.dxfentity import DXFEntity

from dxf_tools.entities.mtext import read_content
from dxf_tools.entities.xdata_records import CalloutXData, DamagedXData, DimensionXData, XData
from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.support.serialisation import decoded, encoded

APP = "FREECAD_FITS"
FORMAT_VERSION = 2
_CLASS_OF_KIND: dict[str, type[XData]] = {record.KIND: record for record in get_args(XData)}
_CHUNK = 240
# In format 1, what is left of a \\U+ code once a CAD program has turned it into its letter.
_STRAY_BACKSLASH = re.compile(r"(\\\\)|\\(?=[^\x00-\x7f])")


def read_xdata(entity: DXFEntity) -> XData | None:
    """Returns the entity's record, or None for an entity that this tool has not touched.

    A record that is garbled or ill-shaped comes as `DamagedXData`. One of a later format raises InputError.
    """
    if entity.xdata is None or APP not in entity.xdata:
        return None
    tags = entity.get_xdata(APP)
    version = next((value for code, value in tags if code == 1070), 1)
    if version > FORMAT_VERSION:
        raise InputError(
            Message(
                "#{0} was annotated by a later release (format {1}); update FreeCAD Fits",
                entity.dxf.handle,
                version,
            )
        )
    return _parsed("".join(value for code, value in tags if code == 1000), version)


def write_xdata(entity: DXFEntity, record: XData) -> None:
    """Stores the record on the entity, in place of any that it had."""
    assert entity.doc is not None
    if APP not in entity.doc.appids:
        entity.doc.appids.add(APP)
    # CAD programs trim spaces from these strings, and take carets and backslashes for codes.
    plain = json.dumps({"kind": record.KIND, **encoded(record)}, separators=(",", ":"), ensure_ascii=False)
    text = quote(plain, safe='{}[]():;,"+', errors="surrogatepass")
    chunks = [(1000, text[start : start + _CHUNK]) for start in range(0, len(text), _CHUNK)]
    entity.set_xdata(APP, [(1070, FORMAT_VERSION), *chunks])


def is_as_written(entity: DXFEntity, raw: str) -> bool:
    """Returns True if `raw` is the text that this tool wrote, though a CAD program may respell its codes."""
    record = read_xdata(entity)
    if not isinstance(record, DimensionXData | CalloutXData):
        return False
    return record.written == raw or _printed(record.written) == _printed(raw)


@lru_cache(maxsize=4096)
def _parsed(text: str, version: int) -> XData:
    try:
        text = _STRAY_BACKSLASH.sub(r"\1", text) if version == 1 else unquote(text, errors="surrogatepass")
        data = json.loads(text)
        return decoded(_CLASS_OF_KIND[data["kind"]], data)
    except (KeyError, OverflowError, RecursionError, TypeError, ValueError):
        return DamagedXData()


def _printed(raw: str) -> str:
    """Returns the text as it prints, with one spelling of the diameter sign and of a space."""
    return re.sub("[∅Øø]", "⌀", read_content(raw).flat).replace("\xa0", " ").strip()
