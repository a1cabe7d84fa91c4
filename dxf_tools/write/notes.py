"""Writes the general note: into the list of requirements where there is one, else as text of its own."""

from collections.abc import Iterator
from dataclasses import replace

from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.entities.mtext import MText
from ezdxf.layouts.layout import Layout

from dxf_tools.entities.mtext import escaped, read_content, text_of
from dxf_tools.entities.text import is_multiline, move_text, raw_text, read_text, set_raw_text
from dxf_tools.entities.transform import Transform, xy
from dxf_tools.entities.xdata import APP, read_xdata, write_xdata
from dxf_tools.entities.xdata_records import AdjacentTextXData, NoteXData, RequirementsXData, TextXData
from dxf_tools.io.code_pages import LONGEST_R12_VALUE, spelled
from dxf_tools.read.drawing import Drawing
from dxf_tools.write.labels import R12
from dxf_tools.write.symbols import NOTES_LAYER, can_print, ensure_layer, style_for
from fits_core.drafting.edits import PutNote, ReplaceText
from fits_core.sheet.geometry import Point
from fits_core.sheet.lettering import LINE_PITCH, SANS

_CYRILLIC_FONT = "\\fArial|b0|i0|c204|p34;"


def put_note(drawing: Drawing, layout: Layout, edit: PutNote, style: str) -> None:
    """Writes the general note, after moving the requirements that have to make room for it."""
    doc = drawing.file.doc
    for handle in edit.moves:
        move_aside(drawing, drawing.texts[handle].entity, edit.shift, RequirementsXData)
    host = drawing.texts[edit.continues].entity if edit.continues else None
    if isinstance(host, MText) and not _would_wrap(host, edit):
        _append(drawing, host, edit.lines)
        return
    attribs = {"layer": ensure_layer(doc, NOTES_LAYER), "style": style_for(doc, style, "".join(edit.lines))}
    added: list[DXFGraphic]
    if doc.dxfversion == R12:
        added = [
            layout.add_text(text_of(text), dxfattribs={**attribs, "height": edit.height, "insert": xy(start)})
            for text, start in _short_pieces(edit, drawing.file.encoding)
        ]
    else:
        placing = {"char_height": edit.height, "insert": xy(edit.top_left), "attachment_point": 1}
        added = [layout.add_mtext(escaped("\n".join(edit.lines)), {**attribs, **placing})]
    for entity in added:
        write_xdata(entity, NoteXData())


def replace_text(drawing: Drawing, edit: ReplaceText) -> None:
    """Replaces the first `edit.old` in a text with `edit.new`, and keeps the text's formatting."""
    entity = drawing.texts[edit.id].entity
    content = read_content(raw_text(entity), is_multiline(entity))
    start = content.flat.find(edit.old)
    if start >= 0:
        drawing.file.touch(entity)
        new = escaped(edit.new) if is_multiline(entity) else text_of(edit.new)
        set_raw_text(entity, content.spliced(start, start + len(edit.old), new))


def move_aside(
    drawing: Drawing, entity: DXFGraphic, shift: Point, kind: type[AdjacentTextXData | RequirementsXData]
) -> TextXData:
    """Moves a text, and returns the record that it stores for `restore_moved` to bring the text back.

    A text that has a record already keeps it, with the shift added. Any other gets one of this `kind`.
    """
    layout = entity.get_layout()
    assert layout is not None and layout.is_any_layout, "it would move in every copy of its block"
    drawing.file.touch(entity)
    move_text(entity, shift)
    earlier = read_xdata(entity)
    record = earlier if isinstance(earlier, TextXData) else kind(shift=(0, 0))
    record = replace(record, shift=xy(complex(*record.shift or (0, 0)) + shift))
    write_xdata(entity, record)
    return record


def restore_moved(
    drawing: Drawing, entity: DXFGraphic, record: AdjacentTextXData | RequirementsXData
) -> bool:
    """Moves a text back, takes out the lines that were added to it, and returns True.

    Returns False, with nothing changed, if the added lines have been edited since.
    """
    text = _without(entity.text, record.appended) if isinstance(entity, MText) and record.appended else ""
    if text is None:
        return False
    drawing.file.touch(entity)
    if text:
        set_raw_text(entity, text)
    move_text(entity, -complex(*record.shift))
    entity.discard_xdata(APP)
    return True


def _without(raw: str, appended: str) -> str | None:
    """Returns the raw text without the appended lines, or None if they are no longer in it.

    Saving may have spelled the letters anew, so the lines are also sought as they read.
    """
    content, added = read_content(raw), read_content(appended).flat
    start = content.flat.rfind(added)
    if appended in raw:
        return raw.replace(appended, "", 1)
    return content.spliced(start, start + len(added), "") if start >= 0 else None


def _short_pieces(edit: PutNote, encoding: str) -> Iterator[tuple[str, Point]]:
    """Yields each line of the note with the start of its baseline.

    A line is cut into pieces where its escaped letters would be too many for R12.
    """
    for row, line in enumerate(edit.lines):
        start, piece = edit.top_left - 1j * edit.height * (1 + row * LINE_PITCH), ""
        for word in line.split(" "):
            if len(spelled(text_of(piece + word), encoding)) > LONGEST_R12_VALUE:
                yield piece.rstrip(), start
                start, piece = start + SANS.width(piece) * edit.height, ""
            piece += word + " "
        yield piece.rstrip(), start


def _would_wrap(host: MText, edit: PutNote) -> bool:
    """Returns True if the MTEXT's column is too narrow for the note.

    Wrapping would make more lines than there is room for.
    """
    return bool(0 < host.dxf.get("width", 0) < max(map(SANS.width, edit.lines)) * edit.height)


def _append(drawing: Drawing, host: MText, lines: tuple[str, ...]) -> None:
    """Adds the lines at the end of the drafter's MTEXT, keeps its top where it was, and records both."""
    added = escaped("\n".join(lines))
    if not can_print(drawing.file.doc, host.dxf.style, added):
        added = f"{{{_CYRILLIC_FONT}{added}}}"
    added = added if host.text.endswith("\\P") else "\\P" + added
    before = read_text(host, Transform(), "")
    drawing.file.touch(host)
    host.text += added
    after = read_text(host, Transform(), "")
    assert before is not None and after is not None
    # Text attached at its middle or bottom would grow upwards.
    shift = before.box.at(-0.5, 0.5) - after.box.at(-0.5, 0.5)
    record = move_aside(drawing, host, shift, RequirementsXData)
    write_xdata(host, replace(record, appended=added))
