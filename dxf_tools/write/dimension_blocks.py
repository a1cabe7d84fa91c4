"""Draws the picture block of a dimension that has none, as QCAD and LibreCAD save them.

ezdxf's own renderer moves the text and can double the sign, so it is used for angles and ordinates only.
"""

from collections import Counter
from contextlib import suppress

from ezdxf.entities.dimension import Dimension
from ezdxf.layouts.blocklayout import BlockLayout

from dxf_tools.entities.blocks import block_name
from dxf_tools.entities.dimstyle import DimensionStyle
from dxf_tools.entities.transform import Transform, xy
from dxf_tools.io.load import DxfFile
from dxf_tools.read.dimension_text import read_wording
from dxf_tools.read.measurement import anchor_of, kind_of
from dxf_tools.write.labels import add_label
from fits_core.drafting.figures import arrow
from fits_core.sheet.geometry import (
    UP,
    Box,
    Point,
    Segment,
    distance_to_segment,
    dot,
    heading,
    is_parallel,
    reading_direction,
    unit,
)
from fits_core.sheet.lettering import SANS
from fits_core.sheet.model import Circle, DimensionKind, Span

_PICTURED_HERE = 32


def complete_pictures(file: DxfFile) -> None:
    """Draws a picture block for each dimension whose own is missing or empty."""
    doc = file.doc
    bare = [
        entity
        for entity in doc.entitydb.values()
        if isinstance(entity, Dimension)
        and entity.dxftype() == "DIMENSION"
        and not len(doc.blocks.get(block_name(entity) or "", ()))
    ]
    # All names are dropped first: a new block could get the very name that the next dimension misses.
    for entity in bare:
        file.touch(entity)
        entity.dxf.discard("geometry")
    for entity in bare:
        draw_picture(entity)
        if not entity.dxf.hasattr("geometry"):
            del file.touched[entity.dxf.handle]


def draw_picture(entity: Dimension) -> None:
    """Draws a dimension's lines, arrows and text into a new block, and makes that block its picture."""
    anchor, style = anchor_of(entity, Transform().in_plane_of(entity)), DimensionStyle(entity)
    height = style.length("dimtxt")
    if anchor is None or not 0 < height < 1e9:
        _let_ezdxf_draw(entity)
        return
    assert entity.doc is not None
    block = entity.doc.blocks.new_anonymous_block("D")
    entity.dxf.geometry = block.name
    entity.dxf.dimtype |= _PICTURED_HERE
    start, end, extensions = _lines(entity, anchor, style)
    along = reading_direction(end - start)
    flat = read_wording(entity).callout.text
    width, rows = SANS.size(flat, 0.7)
    stored = entity.dxf.get("text_midpoint")
    centre = (
        complex(stored.x, stored.y) if stored else (start + end) / 2 + along * UP * height * (rows + 0.5) / 2
    )
    turned = entity.dxf.get("text_rotation")
    label = Box(centre, heading(turned) if turned else along, width * height, rows * height)
    attributes = {"layer": "0", "color": 0, "linetype": "BYBLOCK"}
    for first, second in (*extensions, *_dimension_line(start, end, label)):
        block.add_line(xy(first), xy(second), dxfattribs=attributes)
    length = style.length("dimasz") or height
    tips = [(end, start)] if kind_of(entity) is DimensionKind.RADIUS else [(start, end), (end, start)]
    for tip, other in tips:
        tail = other if abs(end - start) > 2.2 * length else 2 * tip - other
        block.add_solid([xy(point) for point in arrow(tip, tail, length)], dxfattribs=attributes)
    add_label(block, flat, label, height, 0.7, {"layer": "0", "color": 0, "style": style.text_style})


def own_picture(file: DxfFile, entity: Dimension, users: Counter[str]) -> BlockLayout:
    """Returns the dimension's picture block, which is copied first if other entities show it too."""
    block = file.doc.blocks[entity.dxf.geometry]
    if users[block.name.lower()] <= 1:
        return block
    users[block.name.lower()] -= 1
    copy = file.doc.blocks.new_anonymous_block("D")
    for part in block:
        copy.add_entity(part.copy())
    entity.dxf.geometry = copy.name
    return copy


def _lines(
    entity: Dimension, anchor: Span | Circle, style: DimensionStyle
) -> tuple[Point, Point, list[Segment]]:
    """Returns the two ends of the dimension line, and the extension lines. A radius starts at its centre."""
    if isinstance(anchor, Circle):
        rim = Transform().in_plane_of(entity).point(entity.dxf.get("defpoint4") or (0, 0))
        return (
            (anchor.centre if kind_of(entity) is DimensionKind.RADIUS else 2 * anchor.centre - rim),
            rim,
            [],
        )
    points = anchor.first, anchor.second
    ends = [
        anchor.line_point + anchor.along * dot(point - anchor.line_point, anchor.along) for point in points
    ]
    extensions = [
        (point + unit(end - point) * style.length("dimexo"), end + unit(end - point) * style.length("dimexe"))
        for point, end in zip(points, ends, strict=True)
        if abs(end - point) > style.length("dimexo")
    ]
    return ends[0], ends[1], extensions


def _dimension_line(start: Point, end: Point, label: Box) -> list[Segment]:
    """Returns the pieces of the dimension line, run out to the text and cut where the text stands in it."""
    along = unit(end - start)
    if not is_parallel(along, label.direction):
        knee, far = sorted(label.grown(label.height / 4).corners[:2], key=lambda point: abs(point - start))
        if (
            dot(knee - end, along) > 0
            and distance_to_segment(knee, end, end + along * abs(knee - start)) < 2 * label.height
        ):
            knee = end + along * dot(knee - end, along)
            return [(start, knee), (knee, knee + label.direction * dot(far - knee, label.direction))]
    middle, half = dot(label.centre - start, along), label.width / 2
    low, high = min(0.0, middle - half), max(abs(end - start), middle + half)
    if 0 < middle < abs(end - start):
        low, high = 0.0, abs(end - start)
    runs = [(low, high)]
    if label.is_crossed_by(start + low * along, start + high * along):
        runs = [(low, middle - half - label.height / 3), (middle + half + label.height / 3, high)]
    return [(start + a * along, start + b * along) for a, b in runs if b > a]


def _let_ezdxf_draw(entity: Dimension) -> None:
    """Has ezdxf draw the picture, and undoes all that ezdxf changes on the dimension but the block's name."""
    before = entity.dxf.all_existing_dxf_attribs()
    if entity.doc is not None and entity.dxf.dimstyle not in entity.doc.dimstyles:
        entity.dxf.dimstyle = "Standard"
    # If ezdxf fails, the dimension stays without a picture.
    with suppress(Exception):
        entity.render()
    for name in entity.dxf.all_existing_dxf_attribs().keys() - before.keys() - {"geometry"}:
        entity.dxf.discard(name)
    for name, value in before.items():
        entity.dxf.set(name, value)
