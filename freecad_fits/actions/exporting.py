"""Exports a page as DXF, through TechDraw's own export and dxf_tools."""

import tempfile
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path

import TechDraw

from fits_core.drafting.edits import PutMark
from fits_core.drafting.figures import UNKNOWN
from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.model_sync.annotation import AnnotationKind
from fits_core.model_sync.stances import mark_place, mark_symbol
from fits_core.model_sync.wording import is_proposed
from fits_core.support.files import write_whole
from freecad_fits.frames.exporting import exported_frames
from freecad_fits.objects import DocumentObject
from freecad_fits.page.dimension_text import FLAG
from freecad_fits.page.reader import Page
from freecad_fits.page.symbols import drawn_place, edited_symbol


def require(package: str) -> None:
    """Refuses, with FitsError, to go on without this Python package."""
    if find_spec(package) is None:
        raise FitsError(
            Message(
                "This needs the Python package {0}. Install it with the Addon Manager or with pip.", package
            )
        )


def export_page(page_obj: DocumentObject, path: Path) -> list[str]:
    """Writes the page as DXF, and returns the labels of the objects that are left out."""
    require("ezdxf")
    from dxf_tools.write.page_export import complete_export

    page = Page(page_obj)
    with tempfile.TemporaryDirectory() as folder:
        TechDraw.writeDXFPage(page_obj, str(Path(folder, "page.dxf")))
        outlines = Path(folder, "page.dxf").read_bytes()
    views = [name for name, view in page.views.items() if view.obj.Visibility]
    marks = [(obj.Name, _as_edit(obj)) for obj in page.own(AnnotationKind.MARK) if obj.Visibility]
    broken = [item.id for item in page.sheet.dimensions if item.anchor is None and item.trouble]
    whole = tuple(item for item in page.sheet.dimensions if item.id not in broken)
    write_whole(
        path,
        complete_export(
            outlines,
            replace(page.sheet, dimensions=whole),
            [*views, *broken],
            marks,
            FLAG,
            exported_frames(page),
        ),
    )
    return page.omitted + [page_obj.Document.getObject(name).Label for name in broken]


def _as_edit(obj: DocumentObject) -> PutMark:
    mark = edited_symbol(obj)
    shown, place = (
        mark_symbol(mark)._replace(text=UNKNOWN if mark.flag else mark.spec),
        drawn_place(obj, mark),
    )
    return PutMark(mark.binding.dimension, shown, mark.height, mark_place(place), not is_proposed(mark))
