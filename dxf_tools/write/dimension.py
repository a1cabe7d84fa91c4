"""Writes a tolerance into a DIMENSION and its picture, and takes it out again."""

import re
from collections import Counter
from dataclasses import asdict, fields

from ezdxf.entities.dimension import Dimension
from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.entities.insert import Insert
from ezdxf.entities.line import Line
from ezdxf.entities.mtext import MText
from ezdxf.layouts.blocklayout import BlockLayout

from dxf_tools.entities.annotative import other_pictures
from dxf_tools.entities.dimstyle import DimensionStyle
from dxf_tools.entities.mtext import LIVE_CODE, escaped, mtext_of, read_content
from dxf_tools.entities.text import raw_text
from dxf_tools.entities.transform import Transform, xy
from dxf_tools.entities.xdata import APP, read_xdata, write_xdata
from dxf_tools.entities.xdata_records import DimensionXData, OriginalDimension, OriginalOverrides, StoredLine
from dxf_tools.io.load import DxfFile
from dxf_tools.read.collector import picture_transform
from dxf_tools.read.dimension_text import NO_TRAILING_ZEROS, read_wording
from dxf_tools.read.dimensions import Source
from dxf_tools.write.dimension_blocks import own_picture
from dxf_tools.write.labels import R12, add_label, set_label
from dxf_tools.write.symbols import style_for
from fits_core.callouts import parse_callout, split_runs
from fits_core.drafting.edits import SetTolerance
from fits_core.joints.model import Designated
from fits_core.sheet.geometry import Box, Point, Segment, unit
from fits_core.sheet.lettering import SANS
from fits_core.support.decimals import places

_USER_PLACED_TEXT = 128
_SECOND_UNIT = "[]"
_OWN_STACK = re.compile(r"\{\\H[0-9.]+x;\\S[^;]*;\}")
_TEXT_ATTRIBS = ("layer", "color", "style")


def write_tolerance(file: DxfFile, source: Source, edit: SetTolerance, users: Counter[str]) -> None:
    """Writes the edit's tolerance into a dimension's text and picture, and records the original in XDATA.

    `users` counts the entities that show each block.
    """
    entity, wording = source.placed.entity, source.wording
    assert wording is not None and isinstance(entity, Dimension)
    file.touch(entity)
    block = own_picture(file, entity, users)
    transform = picture_transform(entity, source.placed.transform)
    height = source.dimension.text_height / transform.scale
    old_box, box = _local(source.dimension.label, transform), _local(edit.place.box, transform)
    old_line, new_line = (
        [(complex(*transform.back(start)), complex(*transform.back(end))) for start, end in line]
        for line in (edit.place.old_line, edit.place.new_line)
    )
    if isinstance(earlier := read_xdata(entity), DimensionXData):
        original = earlier.original
    else:
        original = _original(entity, block, source, old_box, old_line)
    callout = parse_callout(wording.content.flat, wording.measured)
    tolerance = mtext_of(edit.runs, edit.stack_height)
    if isinstance(edit.spec, Designated):
        text = pictured = wording.content.spliced(len(callout.lead), callout.tolerance_end, tolerance)
        # A CAD program puts its own sign before the live value of a diameter, so that one is typed.
        if callout.is_live and not wording.own_sign and f"M{edit.nominal}" in tolerance:
            text = pictured.replace(f"M{edit.nominal}", f"M{LIVE_CODE}", 1)
            _print_live_value_as(entity, edit.nominal, source)
        elif wording.own_sign:
            text = pictured = escaped(edit.text.removesuffix(source.dimension.callout.second_unit))
    elif callout.is_live and edit.nominal:
        number = edit.nominal.removesuffix(callout.unit_text)
        text = wording.content.spliced(callout.nominal_end, callout.tolerance_end, tolerance)
        pictured = text.replace(LIVE_CODE, escaped(wording.own_sign + number), 1)
        _print_live_value_as(entity, number, source)
    else:
        # Limits that replace a live value take over the sign which the CAD program printed before it.
        lead = wording.own_sign if callout.is_live else edit.nominal
        text = pictured = wording.content.spliced(
            callout.nominal_start, callout.tolerance_end, escaped(lead) + tolerance
        )
    if second_unit := _second_unit(source):
        # Without its code, a CAD program prints the second unit between the size and the tolerance.
        text, pictured = (raw if _SECOND_UNIT in raw else f"{raw} {_SECOND_UNIT}" for raw in (text, pictured))
        pictured = pictured.replace(_SECOND_UNIT, escaped(second_unit))
        text = text if LIVE_CODE in text else pictured
    entity.dxf.text = text
    if abs(box.centre - old_box.centre) > height / 100:
        entity.dxf.dimtype |= _USER_PLACED_TEXT
        entity.dxf.text_midpoint = xy(box.centre + _shift(entity))
    _replace_label(file, block, pictured, box, height, edit.stack_height, DimensionStyle(entity))
    _replace_line(file, block, old_line, new_line, height)
    _repaint_other_scales(file, entity, pictured)
    write_xdata(entity, DimensionXData(text, _stored_line(new_line), original))


def restore_dimension(file: DxfFile, source: Source, record: DimensionXData, users: Counter[str]) -> None:
    """Gives a dimension back the text, overrides and picture that its record holds, and drops the record."""
    entity = source.placed.entity
    assert isinstance(entity, Dimension)
    original, style = record.original, DimensionStyle(entity)
    file.touch(entity)
    entity.discard_xdata(APP)
    entity.dxf.text = original.text
    style.set_overrides(asdict(original.overrides))
    block = own_picture(file, entity, users)
    transform = picture_transform(entity, source.placed.transform)
    height, box = source.dimension.text_height / transform.scale, _local(source.dimension.label, transform)
    # Where the dimension was moved or resized since, its text stays where it now is.
    is_unmoved = original.points == _definition_points(entity)
    if is_unmoved:
        entity.dxf.dimtype = original.dimtype
        if original.midpoint:
            entity.dxf.text_midpoint = original.midpoint
        else:
            entity.dxf.discard("text_midpoint")
        box = Box(complex(*original.centre), box.direction, 0, 0)
        _replace_line(file, block, _segments(record.line), _segments(original.line), height)
    pictured = (
        original.picture if is_unmoved else mtext_of(split_runs(read_wording(entity).callout.text), 0.7)
    )
    content = read_content(pictured)
    box = Box(box.centre, box.direction, SANS.size(content.flat, content.stack_scale)[0] * height, height)
    _replace_label(file, block, pictured, box, height, content.stack_scale, DimensionStyle(entity))
    _repaint_other_scales(file, entity, pictured)


def _original(
    entity: Dimension, block: BlockLayout, source: Source, label: Box, line: list[Segment]
) -> OriginalDimension:
    """Returns what `restore_dimension` needs to know of a dimension that is about to be changed."""
    style, midpoint = DimensionStyle(entity), entity.dxf.get("text_midpoint")
    texts = list(block.query("MTEXT"))
    is_whole = len(texts) == len(source.pieces) == 1
    overrides = {item.name: style.override(item.name) for item in fields(OriginalOverrides)}
    return OriginalDimension(
        text=entity.dxf.get("text", ""),
        dimtype=entity.dxf.dimtype,
        midpoint=None if midpoint is None else midpoint.xyz,
        overrides=OriginalOverrides(**overrides),
        points=_definition_points(entity),
        picture=raw_text(texts[0]) if is_whole else mtext_of(split_runs(source.dimension.callout.text), 0.7),
        centre=xy(label.centre),
        line=_stored_line(line),
    )


def _second_unit(source: Source) -> str:
    """Returns the size in brackets that the dimension's style adds to its text, or an empty string."""
    shown, wording = source.dimension.callout.second_unit.strip(), source.wording
    return "" if wording is None or shown in wording.content.flat else shown


def _print_live_value_as(entity: Dimension, number: str, source: Source) -> None:
    """Sets the overrides under which a CAD program prints what the picture shows."""
    style, nominal = DimensionStyle(entity), source.dimension.callout.nominal
    assert nominal is not None
    wanted: dict[str, str | int] = {"dimpost": "", "dimtol": 0, "dimlim": 0}
    if source.dimension.unit != "in":
        wanted["dimzin"] = NO_TRAILING_ZEROS
    if entity.doc is not None and entity.doc.dxfversion != R12:
        wanted["dimdec"] = max(style["dimdec"], places(nominal))
        wanted["dimlunit"] = 2
        if separator := next((sign for sign in number if sign in ".,"), None):
            wanted["dimdsep"] = ord(separator)
    style.set_overrides({name: value for name, value in wanted.items() if style[name] != value})


def _replace_label(
    file: DxfFile,
    block: BlockLayout,
    raw: str,
    box: Box,
    height: float,
    stack_height: float,
    style: DimensionStyle,
) -> None:
    """Puts one new text in the place of all the texts of a picture block."""
    old = [part for part in block if _holds_text(part)]
    kept = next((part for part in old if isinstance(part, MText)), None)
    if kept is not None:
        file.touch(kept)
        # The drafter's codes may scale the text. That of a stack does not count.
        scale = read_content(_OWN_STACK.sub("0", raw), height=height).scale
        set_label(kept, raw, box, height / scale)
    else:
        model = next((part for part in old if part.dxftype() == "TEXT"), None)
        attribs = (
            {name: model.dxf.get_default(name) for name in _TEXT_ATTRIBS}
            if model
            else {"style": style.text_style}
        )
        attribs["style"] = style_for(file.doc, attribs["style"], "")
        add_label(block, read_content(raw).flat, box, height, stack_height, attribs, raw)
    for part in old:
        if part is not kept:
            block.delete_entity(part)


def _repaint_other_scales(file: DxfFile, entity: Dimension, raw: str) -> None:
    """Writes the text into the pictures of the other annotation scales, where it keeps its place."""
    for block in other_pictures(entity):
        for number, text in enumerate([part for part in block if isinstance(part, MText)]):
            if number:
                block.delete_entity(text)
            else:
                file.touch(text)
                text.text, text.dxf.width = raw if raw.startswith("\\A") else "\\A1;" + raw, 0


def _holds_text(part: DXFGraphic) -> bool:
    """Returns True for a text, or for a block reference with text in it.

    R12 converters wrap a picture's text in a block of its own.
    """
    if isinstance(part, Insert):
        return any(map(_holds_text, part.block() or ()))
    return part.dxftype() in ("TEXT", "MTEXT")


def _replace_line(
    file: DxfFile, block: BlockLayout, old: list[Segment], new: list[Segment], height: float
) -> None:
    """Redraws the pieces `old` of a picture's dimension line as the pieces `new`, reusing their entities."""

    def is_same(first: Segment, second: Segment) -> bool:
        gaps = (abs(first[0] - a) + abs(first[1] - b) for a, b in (second, second[::-1]))
        return min(gaps) < height / 1000

    drawn = [
        (line, (complex(*line.dxf.start.vec2), complex(*line.dxf.end.vec2)))
        for line in block
        if isinstance(line, Line)
    ]
    lines = [(line, ends) for line, ends in drawn if any(is_same(ends, piece) for piece in old)]
    if not lines:
        return
    attribs = lines[0][0].graphic_properties()
    spare = [line for line, ends in lines if not any(is_same(ends, piece) for piece in new)]
    for piece in new:
        if any(is_same(ends, piece) for _, ends in lines):
            continue
        line = spare.pop() if spare else block.add_line((0, 0), (0, 0), dxfattribs=attribs)
        file.touch(line)
        line.dxf.start, line.dxf.end = map(xy, piece)
    for line in spare:
        block.delete_entity(line)


def _local(box: Box, transform: Transform) -> Box:
    """Returns a box of the sheet in the coordinates of the block that the transform places."""
    direction, scale = unit(transform.vector_back(box.direction)), transform.scale
    return Box(complex(*transform.back(box.centre)), direction, box.width / scale, box.height / scale)


def _shift(entity: Dimension) -> Point:
    """Returns the offset at which the dimension inserts its picture block."""
    shift = entity.dxf.get("insert") or (0, 0)
    return complex(shift[0], shift[1])


def _definition_points(entity: Dimension) -> tuple[float, ...]:
    points = (entity.dxf.get(name) for name in ("defpoint", "defpoint2", "defpoint3", "defpoint4"))
    return tuple(round(value, 4) for point in points if point for value in point.vec2)


def _stored_line(line: list[Segment]) -> StoredLine:
    return tuple((round(a.real, 9), round(a.imag, 9), round(b.real, 9), round(b.imag, 9)) for a, b in line)


def _segments(line: StoredLine) -> list[Segment]:
    return [(complex(a, b), complex(c, d)) for a, b, c, d in line]
