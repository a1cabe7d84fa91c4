"""Reads back the roughness symbols, figures and notes that this tool placed."""

from collections.abc import Collection, Iterator

from dxf_tools.entities.mtext import read_content
from dxf_tools.entities.text import TEXT_TYPES, is_multiline, raw_text
from dxf_tools.entities.xdata import read_xdata
from dxf_tools.entities.xdata_records import FigureXData, MarkXData, NoteXData, PartXData, TextXData, XData
from dxf_tools.read.collector import Collector
from fits_core.roughness import parse_roughness
from fits_core.sheet.geometry import Box
from fits_core.sheet.model import Mark, PlacedFigure
from fits_core.sheet.space import Text


def own_marks(
    collector: Collector, pieces: dict[str, list[Text]], dimensions: Collection[str]
) -> Iterator[Mark]:
    """Yields the roughness symbols that this tool placed, the corner symbol among them.

    `dimensions` are the handles of the layout's dimensions.
    """
    supports = {
        record.owner: transform.point(entity.dxf.start)
        for entity, transform in reversed(collector.with_xdata.values())
        if entity.dxftype() == "LINE" and isinstance(record := read_xdata(entity), PartXData)
    }
    for handle, record, tip in _inserts(collector):
        text = next(iter(pieces.get(handle, ())), None)
        roughness = parse_roughness(text.text) if text else None
        box = text.box if text else Box(tip, 1, 0, 0)
        if isinstance(record, MarkXData):
            contacts = (tip, supports[handle]) if handle in supports else (tip,)
            # Copying in a CAD program gives the dimension another handle; the mark then counts as anybody's.
            owner = record.dimension if record.dimension in dimensions else None
            is_edited = roughness != parse_roughness(record.text)
            yield Mark(handle, roughness, box, contacts, placed_for=owner, is_edited=is_edited)
        elif isinstance(record, FigureXData) and record.purpose == "corner":
            yield Mark(handle, roughness, box, is_general=True)


def own_figures(collector: Collector) -> Iterator[PlacedFigure]:
    """Yields the corner symbols and the tables of fits that this tool placed."""
    for handle, record, origin in _inserts(collector):
        if isinstance(record, FigureXData):
            yield PlacedFigure(handle, record.purpose, record.signature, origin)


def own_lines(collector: Collector) -> frozenset[str]:
    """Returns the lines of this tool's notes, whether they stand alone or in the drafter's list."""
    written = []
    for entity, _ in collector.with_xdata.values():
        record = read_xdata(entity)
        if isinstance(record, NoteXData) and entity.dxftype() in TEXT_TYPES:
            written.append(read_content(raw_text(entity), is_multiline(entity)).flat)
        elif isinstance(record, TextXData) and record.appended:
            written.append(read_content(record.appended).flat)
    return frozenset(line for text in written for line in text.split("\n") if line.strip())


def _inserts(collector: Collector) -> Iterator[tuple[str, XData | None, complex]]:
    """Yields the handle, the record and the insertion point of each block reference of this tool's."""
    for handle, (entity, transform) in collector.with_xdata.items():
        if entity.dxftype() == "INSERT":
            yield handle, read_xdata(entity), transform.in_plane_of(entity).point(entity.dxf.insert)
