"""Exports a drawing through ezdxf, as text or as raw records. This is where ezdxf's internals are used."""

import io
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from functools import partial

from ezdxf.document import Drawing
from ezdxf.entities.dxfentity import DXFEntity
from ezdxf.entities.subentity import LinkedEntities
from ezdxf.lldxf.tagwriter import AbstractTagWriter, TagWriter
from ezdxf.tools.codepage import tocodepage

from dxf_tools.entities.xdata import APP
from dxf_tools.io.record_merge import EMBEDDED_OBJECT, XDATA, Key
from dxf_tools.io.tags import RawRecord, records_of

_POINT_CODES = (*range(10, 20), 110, 111, 112, 210)
# A stored picture of the entity, and the leading pieces of a long text.
_PROXY_GRAPHIC, _TEXT_PIECE = (92, 160, 310), 3


def exported_text(doc: Drawing) -> str:
    """Returns the drawing as DXF text.

    Unlike Drawing.write, this stamps no date and no name on the drawing, and reads no material.
    """
    doc.commit_pending_changes()
    doc.classes.add_required_classes(doc.dxfversion)
    doc.header["$HANDSEED"] = str(doc.entitydb.handles)
    doc.header["$DWGCODEPAGE"] = tocodepage(doc.encoding)
    stream = io.StringIO()
    writer = TagWriter(stream, doc.dxfversion, write_handles=True)
    # A value that equals its default is written too: a tag that is missing is then one that ezdxf lacks.
    writer.force_optional = True
    doc.export_sections(writer)
    return stream.getvalue()


def exported_records(doc: Drawing, named_only: Collection[DXFEntity]) -> list[RawRecord]:
    """Returns the drawing as raw records.

    The entities in `named_only` get only their type and handle, to hold their places, so that an odd entity
    among them cannot stop the export.
    """
    with _stand_ins(named_only):
        return records_of(exported_text(doc))


def taken_away(entity: DXFEntity, had: Collection[str]) -> set[Key]:
    """Returns the keys of the tags that a changed entity's export may lack on purpose.

    `had` names the attributes that the entity had before the change.
    """
    gone = (entity.DXFATTRIBS.get(name) for name in had if not entity.dxf.hasattr(name))
    unset = {attribute.code for attribute in gone if attribute}
    unset |= {code + step for code in unset if code in _POINT_CODES for step in (10, 20)}
    # The embedded object repeats an MTEXT's place and size as they were.
    unset |= {EMBEDDED_OBJECT, _TEXT_PIECE, *(() if entity.proxy_graphic else _PROXY_GRAPHIC)}
    return {(code, "") for code in unset} | {(XDATA, APP), (XDATA, "ACAD")}


@contextmanager
def _stand_ins(entities: Collection[DXFEntity]) -> Iterator[None]:
    """Makes the entities export only their type and handle while the context lasts."""
    for entity in entities:
        vars(entity)["export_dxf"] = partial(_write_name, entity)
    try:
        yield
    finally:
        for entity in entities:
            del vars(entity)["export_dxf"]


def _write_name(entity: DXFEntity, writer: AbstractTagWriter) -> None:
    kind = entity.dxftype()
    writer.write_str(f"0\n{kind}\n{105 if kind == 'DIMSTYLE' else 5}\n{entity.dxf.handle}\n")
    if kind == "INSERT" and isinstance(entity, LinkedEntities):
        # An attribute may have changed while its block reference has not.
        for attribute in entity._sub_entities:
            attribute.export_dxf(writer)
