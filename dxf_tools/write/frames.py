"""Draws frames as TOLERANCE entities with leaders, and datums as blocks, on a layer of their own."""

import zlib
from dataclasses import replace

from ezdxf.document import Drawing
from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.layouts.base import BaseLayout

from dxf_tools.entities.mtext import text_of
from dxf_tools.entities.tolerance import content_of, layout_of, lettering_of
from dxf_tools.entities.transform import Transform, xy
from dxf_tools.entities.xdata import write_xdata
from dxf_tools.entities.xdata_records import DatumXData, FrameXData, PartXData
from dxf_tools.write.labels import R12
from dxf_tools.write.symbols import BLOCK_PREFIX, draw_lines, ensure_layer, style_for
from fits_core.drafting.figures import Figure
from fits_core.gdt.edits import GeometricEdit, PutFrame
from fits_core.gdt.figures import cells_of, stack_figure, support_figure
from fits_core.gdt.following import resized
from fits_core.placement.frames import size_of
from fits_core.sheet.geometry import degrees_of
from fits_core.sheet.lettering import SANS

GEOMETRIC_LAYER = "FITS_GEOMETRIC"
_STYLE_PREFIX = "FITS_FRAMES_"
# The leader's own codes for "has no annotation" and "has no hook line".
_PLAIN_LEADER = {"annotation_type": 3, "has_hookline": 0}


def put_geometric(layout: BaseLayout, edit: GeometricEdit, style: str) -> None:
    """Draws a tolerance frame or a datum with its leader, and stores its record. `style` is a text style."""
    doc = layout.doc
    attribs = {"layer": ensure_layer(doc, GEOMETRIC_LAYER)}
    style = style_for(doc, style, "".join(c.text for c in stack_figure(cells_of(edit), SANS).captions))
    lettering = lettering_of(doc, style)
    size = size_of(cells_of(edit), lettering, edit.height)
    place = resized(edit.place, size, size)
    support = support_figure(place, edit.height, is_datum=not isinstance(edit, PutFrame))
    parts: list[DXFGraphic] = []
    if isinstance(edit, PutFrame) and _suits_an_entity(doc, edit):
        dimstyle = _dimension_style(doc, edit.height, style)
        content = content_of(edit.rows, edit.decimal_mark)
        head = layout.new_entity(
            "TOLERANCE", {**attribs, "insert": xy(place.origin), "content": content, "dimstyle": dimstyle}
        )
        vertices = [xy(point) for point in place.leader]
        parts.append(layout.add_leader(vertices, dimstyle, dxfattribs={**attribs, **_PLAIN_LEADER}))
        support = replace(support, lines=support.lines[1:], arrows=support.arrows[1:])
    else:
        block = _block(doc, edit.kind.upper(), stack_figure(cells_of(edit), lettering), style)
        scale = dict.fromkeys(("xscale", "yscale", "zscale"), edit.height)
        head = layout.add_blockref(block, xy(place.origin), {**attribs, **scale})
    text = "; ".join(row.text() for row in edit.rows) if isinstance(edit, PutFrame) else edit.letter
    kind = FrameXData if isinstance(edit, PutFrame) else DatumXData
    write_xdata(head, kind(text, edit.dimension, edit.target, is_by_rule=bool(edit.reason)))
    for part in parts + draw_lines(layout, support, attribs):
        write_xdata(part, PartXData(head.dxf.handle))


def purge_geometric(doc: Drawing) -> None:
    """Removes the frames' layer and dimension styles if nothing uses them any more."""
    entities = [entity for block in doc.blocks for entity in block]
    if GEOMETRIC_LAYER in doc.layers and all(item.dxf.get("layer") != GEOMETRIC_LAYER for item in entities):
        doc.layers.remove(GEOMETRIC_LAYER)
    used = {item.dxf.dimstyle.upper() for item in entities if item.dxf.is_supported("dimstyle")}
    for name in [style.dxf.name for style in doc.dimstyles]:
        if name.startswith(_STYLE_PREFIX) and name not in used:
            doc.dimstyles.remove(name)


def draw_tolerances(doc: Drawing) -> None:
    """Puts lines and texts in the place of every TOLERANCE, which ezdxf's renderer leaves out."""
    for block in list(doc.blocks):
        for entity in [item for item in block if item.dxftype() == "TOLERANCE"]:
            frame = layout_of(entity, Transform())
            if frame and frame.rows:
                name = _block(
                    doc, "PREVIEW", frame.figure, style_for(doc, "Standard", "".join(sum(frame.rows, ())))
                )
                attribs = {"layer": entity.dxf.layer, "rotation": degrees_of(frame.direction)}
                block.add_blockref(name, xy(frame.origin), attribs)
                block.delete_entity(entity)


def _suits_an_entity(doc: Drawing, edit: PutFrame) -> bool:
    """Returns True if the frame can be a TOLERANCE entity and was not asked for as lines.

    R12 has no TOLERANCE, and the gdt font lacks the signs that only GOST has.
    """
    has_letters = all(row.characteristic.gdt_letter for row in edit.rows)
    return has_letters and not edit.as_lines and doc.dxfversion != R12


def _dimension_style(doc: Drawing, height: float, style: str) -> str:
    """Returns the name of a dimension style with this text height and style, and adds it if it is new.

    A TOLERANCE takes its size and its font from a dimension style.
    """
    name = f"{_STYLE_PREFIX}{zlib.crc32(f'{height:.6g} {style}'.encode()):08X}"
    if name not in doc.dimstyles:
        sizes = {"dimscale": 1, "dimtxt": height, "dimasz": height, "dimgap": height / 2, "dimtad": 0}
        doc.dimstyles.new(name, dxfattribs={**sizes, "dimtxsty": style})
    return name


def _block(doc: Drawing, purpose: str, figure: Figure, style: str) -> str:
    """Returns the name of the block that shows the figure, and adds the block if it is new."""
    name = f"{BLOCK_PREFIX}{purpose}_{zlib.crc32(repr((figure, style)).encode()):08X}"
    if name not in doc.blocks:
        block = doc.blocks.new(name)
        draw_lines(block, figure, {})
        for caption in figure.captions:
            # Centred, because the reader's font is not the one that the cell was measured for.
            middle = xy(caption.start + caption.width / 2)
            placing = {"insert": xy(caption.start), "align_point": middle, "halign": 1}
            placing["width"] = caption.width / (SANS.width(caption.text) * caption.height)
            block.add_text(
                text_of(caption.text), dxfattribs={"height": caption.height, "style": style, **placing}
            )
    return name
