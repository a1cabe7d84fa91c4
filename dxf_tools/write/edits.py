"""Applies a plan's edits to a DXF drawing."""

from collections import Counter
from collections.abc import Iterable

from ezdxf.entities.dxfgfx import DXFGraphic

from dxf_tools.entities.blocks import block_users
from dxf_tools.entities.xdata_records import AdjacentTextXData
from dxf_tools.read.drawing import Drawing
from dxf_tools.write.dimension import write_tolerance
from dxf_tools.write.frames import put_geometric
from dxf_tools.write.loose_callouts import write_loose
from dxf_tools.write.notes import move_aside, put_note, replace_text
from dxf_tools.write.symbols import put_figure, put_mark, remove_with_parts
from fits_core.drafting.edits import Edit, PutFigure, PutMark, PutNote, Remove, ReplaceText, SetTolerance
from fits_core.errors import InputError
from fits_core.gdt.edits import GeometricEdit
from fits_core.messages import Message
from fits_core.sheet.model import Sheet
from fits_core.support.tracebacks import print_traceback


class EditError(InputError):
    """The failure of an edit on an odd entity. The drawing may hold half of the edit."""

    def __init__(self, edit: Edit, cause: Exception) -> None:
        super().__init__(Message("it cannot be written ({0}: {1})", type(cause).__name__, cause))
        self.edit = edit


def apply_edits(drawing: Drawing, sheet: Sheet, edits: Iterable[Edit]) -> None:
    """Applies the edits to the sheet in their order, and raises EditError at the first that fails."""
    users, style = block_users(drawing.file.doc), _text_style(drawing, sheet)
    for edit in edits:
        try:
            _apply(drawing, sheet, edit, users, style)
        except Exception as error:  # ezdxf raises every kind on an entity that it has loaded in part.
            print_traceback()
            raise EditError(edit, error) from error


def _apply(drawing: Drawing, sheet: Sheet, edit: Edit, users: Counter[str], style: str) -> None:
    is_on_paper = isinstance(edit, PutNote | PutFigure) and edit.is_on_paper
    layout = drawing.layouts[sheet.paper if is_on_paper and sheet.paper else sheet]
    if isinstance(edit, SetTolerance):
        source = drawing.sources[edit.dimension]
        if source.wording:
            write_tolerance(drawing.file, source, edit, users)
        else:
            write_loose(drawing, source, edit)
        for handle, shift in edit.place.adjacent_shifts:
            move_aside(drawing, _graphic(drawing, handle), shift, AdjacentTextXData)
    elif isinstance(edit, PutMark):
        put_mark(layout, edit, style)
    elif isinstance(edit, PutFigure):
        put_figure(layout, edit, style)
    elif isinstance(edit, GeometricEdit):
        put_geometric(layout, edit, style)
    elif isinstance(edit, PutNote):
        put_note(drawing, layout, edit, style)
    elif isinstance(edit, ReplaceText):
        replace_text(drawing, edit)
    elif isinstance(edit, Remove):
        remove_with_parts(_graphic(drawing, edit.id))


def _graphic(drawing: Drawing, handle: str) -> DXFGraphic:
    entity = drawing.file.doc.entitydb[handle]
    assert isinstance(entity, DXFGraphic)
    return entity


def _text_style(drawing: Drawing, sheet: Sheet) -> str:
    """Returns the name of the text style that most of the sheet's dimensions use."""
    entities = (
        drawing.texts[piece.id].entity
        for dimension in sheet.dimensions
        for piece in drawing.sources[dimension.id].pieces
    )
    names = Counter(
        entity.dxf.style for entity in entities if entity.is_alive and entity.dxf.is_supported("style")
    )
    return next((name for name, _ in names.most_common() if name in drawing.file.doc.styles), "Standard")
