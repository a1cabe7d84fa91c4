"""Reads a layout's tolerance frames and datums."""

from collections.abc import Iterable
from dataclasses import replace

from dxf_tools.entities.xdata import read_xdata
from dxf_tools.entities.xdata_records import FrameXData
from dxf_tools.read.collector import Collector
from fits_core.gdt.model import Geometric
from fits_core.gdt.reading import Written, find_geometric
from fits_core.sheet.model import Sheet
from fits_core.sheet.space import Space


def read_geometric(collector: Collector, space: Space, unit: str, earlier: Iterable[Sheet] = ()) -> Geometric:
    """Returns the layout's tolerance frames and datums, with what this tool recorded on its own.

    `earlier` are the sheets of the layouts that were read before; their datum letters are taken.
    """
    written = {}
    for handle, (entity, _) in collector.with_xdata.items():
        record = read_xdata(entity)
        # Copying in a CAD program gives the dimension another handle; the frame then counts as anybody's.
        if isinstance(record, FrameXData) and record.dimension in (*collector.dimensions, *collector.texts):
            written[handle] = Written(record.dimension, record.target, record.text, record.is_by_rule)
    geometric = find_geometric(space, collector.frame_rows, collector.dimensions, written, unit)
    letters = frozenset(datum.letter for sheet in earlier for datum in sheet.geometric.datums)
    return replace(geometric, letters_elsewhere=letters)
