"""Removes what this tool added to a DXF drawing, and reports what has to stay."""

from collections import Counter

from ezdxf.document import Drawing as Document
from ezdxf.entities.dimension import Dimension
from ezdxf.entities.dxfgfx import DXFGraphic

from dxf_tools.entities.blocks import block_name, block_users
from dxf_tools.entities.text import TextEntity
from dxf_tools.entities.xdata import read_xdata
from dxf_tools.entities.xdata_records import (
    AdjacentTextXData,
    CalloutXData,
    DimensionXData,
    FigureXData,
    FrameXData,
    MarkXData,
    NoteXData,
    PartXData,
    RequirementsXData,
    StyleXData,
    XData,
)
from dxf_tools.read.drawing import Drawing
from dxf_tools.write.dimension import restore_dimension
from dxf_tools.write.frames import purge_geometric
from dxf_tools.write.loose_callouts import restore_loose
from dxf_tools.write.notes import restore_moved
from dxf_tools.write.symbols import (
    BLOCK_PREFIX,
    FALLBACK_STYLE,
    NOTES_LAYER,
    ROUGHNESS_LAYER,
    remove_with_parts,
)
from fits_core.drafting.annotate import Change, Report
from fits_core.drafting.edits import Level, Remark

_EDITED = "was edited after it was annotated, and is kept"


def strip(drawing: Drawing) -> Report:
    """Removes this tool's symbols and notes, restores the texts that it changed, and returns a report."""
    doc, report = drawing.file.doc, Report()
    users = block_users(doc)
    candidates = [
        item for item in doc.entitydb.values() if isinstance(item, DXFGraphic) and item.xdata is not None
    ]
    for entity in candidates:
        record = read_xdata(entity) if entity.is_alive else None
        # A part is removed with its owner.
        if record is None or isinstance(record, PartXData | StyleXData):
            continue
        handle = entity.dxf.handle
        if remark := _undo(drawing, entity, record, users):
            report.remarks.append(remark)
        else:
            report.changes.append(Change("restored" if entity.is_alive else "removed", handle, record.KIND))
    if _has_additions_without_xdata(doc):
        message = "another program has dropped this tool's records, so its symbols and tolerances stay"
        report.remarks.append(Remark(Level.ERROR, None, message))
    _purge(doc)
    return report


def _undo(drawing: Drawing, entity: DXFGraphic, record: XData, users: Counter[str]) -> Remark | None:
    """Removes or restores the entity and returns None, or returns why the entity is kept as it is."""
    handle = entity.dxf.handle
    if isinstance(record, MarkXData | FigureXData | NoteXData | FrameXData):
        remove_with_parts(entity)
        return None
    if isinstance(record, AdjacentTextXData | RequirementsXData) and isinstance(entity, TextEntity):
        return None if restore_moved(drawing, entity, record) else Remark(Level.WARNING, handle, _EDITED)
    if isinstance(record, DimensionXData) and isinstance(entity, Dimension):
        return _restore_text(drawing, handle, record, users)
    if isinstance(record, CalloutXData) and isinstance(entity, TextEntity):
        return _restore_text(drawing, handle, record, users)
    return Remark(Level.ERROR, handle, "is kept: another program has damaged this tool's record of it")


def _restore_text(
    drawing: Drawing, handle: str, record: DimensionXData | CalloutXData, users: Counter[str]
) -> Remark | None:
    """Takes the tolerance out of a dimension or a loose callout and returns None, or returns why it stays."""
    source = drawing.sources.get(handle)
    if source is None:
        return Remark(Level.ERROR, handle, "is kept: it is hidden, or no longer reads as a dimension")
    if not source.dimension.is_ours:
        return Remark(Level.WARNING, handle, _EDITED)
    if isinstance(record, DimensionXData):
        restore_dimension(drawing.file, source, record, users)
    else:
        restore_loose(drawing, source, record.original)
    return None


def _has_additions_without_xdata(doc: Document) -> bool:
    """Returns True if a symbol or a note of this tool's has lost its record.

    LibreCAD, for one, saves no XDATA.
    """
    return any(
        read_xdata(entity) is None
        for layout in doc.layouts
        for entity in layout.query("INSERT TEXT MTEXT")
        if entity.dxf.layer == NOTES_LAYER or (block_name(entity) or "").startswith(BLOCK_PREFIX)
    )


def _purge(doc: Document) -> None:
    """Removes the blocks, layers and styles of this tool's that nothing uses any more."""
    purge_geometric(doc)
    users = block_users(doc)
    for name in [block.name for block in doc.blocks]:
        if name.startswith(BLOCK_PREFIX) and not users[name.lower()]:
            doc.blocks.delete_block(name, safe=False)
    entities = [entity for block in doc.blocks for entity in block]
    for name in (ROUGHNESS_LAYER, NOTES_LAYER):
        if name in doc.layers and all(entity.dxf.get("layer") != name for entity in entities):
            doc.layers.remove(name)
    texts = (entity for entity in entities if entity.dxf.is_supported("style"))
    is_ours = FALLBACK_STYLE in doc.styles and read_xdata(doc.styles.get(FALLBACK_STYLE))
    if is_ours and all(entity.dxf.style.upper() != FALLBACK_STYLE for entity in texts):
        doc.styles.remove(FALLBACK_STYLE)
