"""Writes a tolerance into a callout that is loose text, and takes it out again."""

from dataclasses import asdict
from typing import Any

from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.entities.insert import Insert
from ezdxf.layouts.base import BaseLayout
from ezdxf.math import Vec3

from dxf_tools.entities.mtext import escaped, mtext_of, read_content, text_of
from dxf_tools.entities.text import (
    TextEntity,
    font_of,
    is_multiline,
    move_text,
    raw_text,
    read_text,
    set_raw_text,
)
from dxf_tools.entities.transform import xy
from dxf_tools.entities.xdata import APP, read_xdata, write_xdata
from dxf_tools.entities.xdata_records import (
    CalloutXData,
    OriginalCallout,
    OriginalPiece,
    OriginalPlacing,
    PartXData,
)
from dxf_tools.read.dimensions import Source
from dxf_tools.read.drawing import Drawing
from dxf_tools.write.symbols import THIN, remove_parts, style_for
from fits_core.callouts import parse_callout
from fits_core.drafting.edits import SetTolerance
from fits_core.joints.model import Designated
from fits_core.sheet.geometry import Point, degrees_of
from fits_core.sheet.picture import pieces_of

_PLACING = ("insert", "align_point", "halign", "valign", "width")


def write_loose(drawing: Drawing, source: Source, edit: SetTolerance) -> None:
    """Writes the edit's tolerance into a loose text, and records the original in XDATA.

    Deviations that stood beside the text are deleted.
    """
    entity, transform = source.placed
    drawing.file.touch(entity)
    earlier = read_xdata(entity)
    original = earlier.original if isinstance(earlier, CalloutXData) else _original(drawing, source)
    for piece in source.pieces[1:]:
        _delete(drawing.texts[piece.id].entity)
    if is_multiline(entity):
        font = font_of(entity) if entity.dxf.is_supported("style") else ""
        content = read_content(raw_text(entity), font=font)
        callout = parse_callout(content.flat)
        is_whole = isinstance(edit.spec, Designated)
        new = escaped(edit.nominal) * (not is_whole) + mtext_of(edit.runs, edit.stack_height)
        raw = content.spliced(
            len(callout.lead) if is_whole else callout.nominal_start, callout.tolerance_end, new
        )
        set_raw_text(entity, raw if raw.startswith("\\A") or "\\S" not in raw else "\\A1;" + raw)
        if entity.dxftype() == "MTEXT":
            # A column cut for the old text would break the new one.
            entity.dxf.width = 0
        move_text(entity, transform.vector_back(edit.place.box.centre - _centre(source)))
    else:
        _write_pieces(drawing, source, edit)
    for start, end in (piece for piece in edit.place.new_line if piece not in edit.place.old_line):
        attribs = {"layer": entity.dxf.layer, "color": entity.dxf.color, "lineweight": THIN}
        line = _layout_of(entity).add_line(transform.back(start), transform.back(end), attribs)
        write_xdata(line, PartXData(entity.dxf.handle))
    write_xdata(entity, CalloutXData(raw_text(entity), original))


def restore_loose(drawing: Drawing, source: Source, original: OriginalCallout) -> None:
    """Gives a loose text back its original words, place and deviations, and removes what was added."""
    entity, transform = source.placed
    drawing.file.touch(entity)
    entity.discard_xdata(APP)
    for piece in source.pieces[1:]:
        _delete(drawing.texts[piece.id].entity)
    remove_parts(_layout_of(entity), entity.dxf.handle)
    set_raw_text(entity, original.text)
    for name in filter(entity.dxf.is_supported, _PLACING):
        if (value := getattr(original.placing, name)) is not None:
            entity.dxf.set(name, value)
        else:
            entity.dxf.discard(name)
    style = original.placing.style
    if style is not None and style in drawing.file.doc.styles and entity.dxf.is_supported("style"):
        entity.dxf.style = style
    if entity.dxftype() in ("MULTILEADER", "MLEADER"):
        move_text(entity, transform.vector_back(complex(*original.centre) - _centre(source)))
    for deleted in original.pieces:
        attributes = {name: value for name, value in asdict(deleted).items() if value is not None}
        _layout_of(entity).add_text(deleted.text, dxfattribs=attributes)


def _original(drawing: Drawing, source: Source) -> OriginalCallout:
    """Returns what `restore_loose` needs to know of a callout that is about to be changed."""
    entity, transform = source.placed
    pieces = tuple(
        OriginalPiece(
            text=text_of(piece.text),
            insert=transform.back(piece.box.at(-0.5, -0.5)),
            height=piece.height / transform.scale,
            rotation=degrees_of(transform.vector_back(piece.box.direction)),
            layer=drawing.texts[piece.id].entity.dxf.layer,
            style=drawing.texts[piece.id].entity.dxf.get_default("style"),
            color=drawing.texts[piece.id].entity.dxf.color,
        )
        for piece in source.pieces[1:]
    )
    placing: dict[str, Any] = {
        name: value.xyz if isinstance(value := entity.dxf.get(name), Vec3) else value
        for name in filter(entity.dxf.is_supported, _PLACING)
    }
    if entity.dxf.is_supported("style"):
        placing["style"] = entity.dxf.style
    return OriginalCallout(raw_text(entity), OriginalPlacing(**placing), xy(_centre(source)), pieces)


def _write_pieces(drawing: Drawing, source: Source, edit: SetTolerance) -> None:
    """Writes a tolerance as several TEXT entities, since TEXT cannot stack.

    The callout's own entity keeps the first piece, and the others are set beside it.
    """
    entity, transform = source.placed
    plane = transform.in_plane_of(entity)
    pieces = list(pieces_of(edit.text, edit.place.box, source.dimension.text_height, edit.stack_height))
    entity.dxf.style = style_for(drawing.file.doc, entity.dxf.style, "")
    attribs = {**entity.graphic_properties(), "style": entity.dxf.style, "rotation": entity.dxf.rotation}
    for name in _PLACING:
        entity.dxf.discard(name)
    for index, (text, start, height) in enumerate(pieces):
        piece = _layout_of(entity).add_text("", dxfattribs=attribs) if index else entity
        piece.dxf.update({"text": text_of(text), "insert": plane.back(start), "height": height / plane.scale})
        if index:
            write_xdata(piece, PartXData(entity.dxf.handle))


def _centre(source: Source) -> Point:
    entity, transform = source.placed
    assert isinstance(entity, TextEntity)
    text = read_text(entity, transform, owner="")
    assert text is not None
    return text.box.centre


def _layout_of(entity: DXFGraphic) -> BaseLayout:
    """Returns the layout or block that holds the entity; for an attribute, that of its block reference."""
    owner = entity.doc.entitydb.get(entity.dxf.owner) if entity.doc else None
    layout = (owner if isinstance(owner, Insert) else entity).get_layout()
    assert layout is not None
    return layout


def _delete(entity: DXFGraphic) -> None:
    """Deletes a text, unless it is an attribute of a block reference."""
    if entity.dxftype() != "ATTRIB":
        _layout_of(entity).delete_entity(entity)
