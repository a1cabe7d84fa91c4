"""Draws roughness symbols, the corner symbol and the table of fits: blocks on layers of their own."""

import zlib
from collections.abc import Mapping
from itertools import pairwise

from ezdxf.document import Drawing
from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.entities.insert import Insert
from ezdxf.layouts.base import BaseLayout
from ezdxf.layouts.layout import Layout

from dxf_tools.entities.mtext import is_symbol_font, text_of
from dxf_tools.entities.transform import xy
from dxf_tools.entities.xdata import read_xdata, write_xdata
from dxf_tools.entities.xdata_records import FigureXData, MarkXData, PartXData, StyleXData
from dxf_tools.write.labels import R12
from fits_core.drafting.edits import PutFigure, PutMark
from fits_core.drafting.figures import Figure, roughness_figure
from fits_core.placement.marks import support_figure
from fits_core.sheet.geometry import degrees_of
from fits_core.sheet.lettering import SANS

ROUGHNESS_LAYER, NOTES_LAYER = "FITS_ROUGHNESS", "FITS_NOTES"
BLOCK_PREFIX = "FITS_"
# LibreCAD chooses a font by the style's name, and has one of this name with Cyrillic in it.
FALLBACK_STYLE, FALLBACK_FONT = "UNICODE", "arial.ttf"
_VALUE_TAG = "ROUGHNESS"
THIN = 25
_RUSSIAN_FONTS = ("gost", "eskd", "spds")


def put_mark(layout: Layout, edit: PutMark, style: str) -> None:
    """Inserts a roughness symbol, with its leader or extension line. `style` is a text style."""
    figure = roughness_figure(edit.symbol, SANS)
    style = style_for(layout.doc, style, "".join(caption.text for caption in figure.captions))
    block = _block(layout.doc, "ROUGHNESS", figure, style, has_attribute=True)
    scale = dict.fromkeys(("xscale", "yscale", "zscale"), edit.height)
    attribs = {"layer": ensure_layer(layout.doc, ROUGHNESS_LAYER)}
    rotation = round(degrees_of(edit.place.direction), 9)
    insert = layout.add_blockref(block, xy(edit.place.tip), {**attribs, **scale, "rotation": rotation})
    if figure.captions:
        _fill(insert, figure.captions[0].text)
    write_xdata(insert, MarkXData("" if edit.is_edited else edit.symbol.text, edit.dimension))
    for part in draw_lines(layout, support_figure(edit.place, edit.height), attribs):
        write_xdata(part, PartXData(insert.dxf.handle))


def put_figure(layout: Layout, edit: PutFigure, style: str) -> None:
    """Inserts the corner symbol or the table of fits. `style` is a text style."""
    doc, is_corner = layout.doc, edit.purpose == "corner"
    style = style_for(doc, style, "".join(caption.text for caption in edit.figure.captions))
    block = _block(doc, edit.purpose.upper(), edit.figure, style, has_attribute=is_corner)
    layer = ensure_layer(doc, ROUGHNESS_LAYER if is_corner else NOTES_LAYER)
    insert = layout.add_blockref(block, xy(edit.origin), {"layer": layer})
    if is_corner:
        _fill(insert, edit.figure.captions[0].text)
    write_xdata(insert, FigureXData(edit.purpose, edit.figure.signature))


def remove_with_parts(entity: DXFGraphic) -> None:
    """Deletes an entity together with the lines and texts that are recorded as its parts."""
    layout = entity.get_layout()
    assert layout is not None
    remove_parts(layout, entity.dxf.handle)
    layout.delete_entity(entity)


def remove_parts(layout: BaseLayout, handle: str) -> None:
    """Deletes the entities that are recorded as parts of the entity with this handle."""
    for part in [part for part in layout if part.xdata is not None]:
        if isinstance(record := read_xdata(part), PartXData) and record.owner == handle:
            layout.delete_entity(part)


def draw_lines(space: BaseLayout, figure: Figure, attribs: Mapping[str, object]) -> list[DXFGraphic]:
    """Draws a figure's lines and arrows, and returns the new entities.

    They are LINE and SOLID entities, which every DXF version and reader has.
    """
    lines: list[DXFGraphic] = [
        space.add_line(xy(a), xy(b), attribs) for line in figure.lines for a, b in pairwise(line)
    ]
    return lines + [space.add_solid([xy(point) for point in arrow], attribs) for arrow in figure.arrows]


def ensure_layer(doc: Drawing, name: str) -> str:
    """Adds a layer for thin lines unless the drawing has it, and returns its name."""
    if name not in doc.layers:
        doc.layers.add(name, lineweight=THIN)
    return name


def can_print(doc: Drawing, style: str, text: str) -> bool:
    """Returns True if the text style's font is known to have the letters of the text.

    AutoCAD's own SHX fonts may lack Cyrillic, and nothing in the file says whether a font does.
    """
    font = doc.styles.get(style).dxf.font.lower() if style in doc.styles else ""
    has_cyrillic = font.endswith((".ttf", ".otf", ".ttc")) or any(name in font for name in _RUSSIAN_FONTS)
    return not is_symbol_font(font) and (has_cyrillic or text_of(text).isascii())


def style_for(doc: Drawing, style: str, text: str) -> str:
    """Returns `style`, or a fallback style if its font may lack the text's letters. The fallback is added."""
    if can_print(doc, style, text):
        return style
    if FALLBACK_STYLE not in doc.styles:
        write_xdata(doc.styles.add(FALLBACK_STYLE, font=FALLBACK_FONT), StyleXData())
    return FALLBACK_STYLE


def _block(doc: Drawing, purpose: str, figure: Figure, style: str, has_attribute: bool) -> str:
    """Returns the name of the block that shows the figure, and adds the block if it is new.

    With `has_attribute`, the first caption is an attribute. LibreCAD draws no attributes but does draw
    invisible text, so the attribute gets an invisible twin.
    """
    name = f"{BLOCK_PREFIX}{purpose}_{zlib.crc32(repr((figure, style)).encode()):08X}"
    if name not in doc.blocks:
        block = doc.blocks.new(name)
        draw_lines(block, figure, {})
        # TEXT does not take its slant from its style, as the dimensions' MTEXT does.
        slant = doc.styles.get(style).dxf.oblique if style in doc.styles else 0
        for number, caption in enumerate(figure.captions):
            attribs = {"height": caption.height, "style": style, "oblique": slant}
            is_attribute = has_attribute and number == 0
            if is_attribute:
                block.add_attdef(_VALUE_TAG, xy(caption.start), dxfattribs={**attribs, "prompt": "Roughness"})
            # R12 cannot hide an entity.
            if not is_attribute or doc.dxfversion != R12:
                placing = {"insert": xy(caption.start), "invisible": int(is_attribute)}
                block.add_text(text_of(caption.text), dxfattribs=attribs | placing)
    return name


def _fill(insert: Insert, text: str) -> None:
    """Gives a symbol's block reference its roughness attribute, with this text."""
    insert.add_auto_attribs({_VALUE_TAG: text_of(text)})
    for attribute in insert.attribs:
        attribute.dxf.layer = insert.dxf.layer
