"""Reads and changes what a text entity says, and measures the room that it takes."""

import cmath
import re
from dataclasses import replace

from ezdxf.entities import DXFEntity, MText, MultiLeader, Textstyle
from ezdxf.entities import Text as DxfText
from ezdxf.math import Vec3

from dxf_tools.entities.mtext import Content, read_content
from dxf_tools.entities.transform import Transform
from fits_core.sheet.geometry import Box, Point, heading, unit
from fits_core.sheet.lettering import LINE_PITCH, SANS
from fits_core.sheet.space import Text

TextEntity = DxfText | MText | MultiLeader
TEXT_TYPES = ("TEXT", "MTEXT", "ATTRIB", "MULTILEADER", "MLEADER")
_ALIGNED, _MIDDLE, _FIT = 3, 4, 5
# A reader's font is often narrower than the one measured here, so lines are not broken eagerly.
_WRAP_SLACK = 1.25
_LEADING_WIDTH = re.compile(r"(?:\{|\\[fFHQTACcp][^;\\]*;)*\\W([0-9]*\.?[0-9]+)x?;")


def is_multiline(entity: DXFEntity) -> bool:
    """Returns True for a text entity that takes MTEXT codes, which TEXT and ATTRIB do not."""
    return entity.dxftype() not in ("TEXT", "ATTRIB")


def raw_text(entity: DXFEntity) -> str:
    """Returns the text of any text entity, with its codes."""
    if isinstance(entity, MText):
        return entity.text
    if isinstance(entity, MultiLeader):
        return str(entity.context.mtext.default_content) if entity.context.mtext else ""
    return str(entity.dxf.text)


def font_of(entity: DXFEntity) -> str:
    """Returns the font file of a TEXT's or an MTEXT's style, or an empty string if the style is undefined."""
    style = _style_of(entity)
    return "" if style is None else str(style.dxf.font)


def _style_of(entity: DXFEntity) -> Textstyle | None:
    doc, name = entity.doc, entity.dxf.style
    return doc.styles.get(name) if doc is not None and name in doc.styles else None


def stretch_of(entity: DXFEntity) -> float:
    """Returns the width factor of a text's letters: its own, else that of a leading \\W code or its style."""
    if not is_multiline(entity):
        factor = abs(entity.dxf.width)
    elif code := _LEADING_WIDTH.match(raw_text(entity)):
        factor = float(code[1])
    elif isinstance(entity, MText) and (style := _style_of(entity)) is not None:
        factor = style.dxf.width
    else:
        factor = 1
    return float(factor) if 0.1 <= factor <= 10 else 1.0


def set_raw_text(entity: DXFEntity, raw: str) -> None:
    if isinstance(entity, MText):
        entity.text = raw
    elif isinstance(entity, MultiLeader):
        assert entity.context.mtext is not None
        entity.context.mtext.default_content = raw
        # A stored picture of the old text.
        entity.proxy_graphic = None
    else:
        entity.dxf.text = raw


def move_text(entity: DXFEntity, offset: Point) -> None:
    """Moves a text entity. The leader of a MULTILEADER stays where it is."""
    if isinstance(entity, MultiLeader):
        assert entity.context.mtext is not None
        entity.context.mtext.insert += (offset.real, offset.imag, 0)
    else:
        assert isinstance(entity, DxfText | MText)
        entity.translate(offset.real, offset.imag, 0)


def read_text(entity: TextEntity, transform: Transform, owner: str, is_editable: bool = False) -> Text | None:
    """Returns the entity's flat text with its box on the sheet, or None if it is blank or has no size."""
    dxf = entity.dxf
    if isinstance(entity, MText):
        along = dxf.get("text_direction")
        direction = unit(complex(along.x, along.y)) if along else heading(dxf.rotation)
        row, column = divmod(dxf.attachment_point - 1, 3)
        place = dxf.insert, direction, complex(column - 1, 1 - row) / 2
        found = _paragraphs(
            entity.text,
            dxf.char_height,
            dxf.get("width", 0),
            dxf.line_spacing_factor,
            *place,
            font_of(entity),
            stretch_of(entity),
        )
    elif isinstance(entity, DxfText):
        found, transform = _line(entity), transform.in_plane_of(entity)
    elif (data := entity.context.mtext) is not None:
        direction = unit(complex(data.text_direction.x, data.text_direction.y))
        place = data.insert, direction, complex(data.alignment - 2, 1) / 2
        found = _paragraphs(
            data.default_content, entity.context.char_height, data.width, 1, *place, "", stretch_of(entity)
        )
    else:
        return None
    flat, box, height = found
    along = transform.vector(box.direction)
    placed = Box(
        transform.point((box.centre.real, box.centre.imag)),
        unit(along),
        box.width * abs(along),
        box.height * transform.scale,
    )
    if not (
        flat.strip()
        and height * transform.scale > 0
        and cmath.isfinite(placed.centre + placed.width + placed.height)
    ):
        return None
    return Text(dxf.handle, flat, placed, height * transform.scale, owner, is_editable)


def _paragraphs(
    raw: str,
    height: float,
    column: float,
    spacing: float,
    insert: Vec3,
    direction: Point,
    anchor: Point,
    font: str = "",
    stretch: float = 1.0,
) -> tuple[str, Box, float]:
    """Returns the flat text of an MTEXT, its box and the height of its letters.

    `column` is the width at which lines wrap. `anchor` is where the insertion point lies in the box, in
    shares of the box's size from its centre.
    """
    content: Content = read_content(raw, height=height or 1, font=font)
    flat, height = content.flat, height * content.scale
    lines, lettering = flat.rstrip("\n").split("\n"), replace(SANS, stretch=stretch)
    if column > height > 0:
        lines = [part for line in lines for part in lettering.wrapped(line, _WRAP_SLACK * column / height)]
    width, rows = lettering.size("\n".join(lines), content.stack_scale)
    rows += (spacing - 1) * LINE_PITCH * (len(lines) - 1)
    offset = complex(anchor.real * width, anchor.imag * rows) * height * direction
    return flat, Box(complex(insert[0], insert[1]) - offset, direction, width * height, rows * height), height


def _line(entity: DxfText) -> tuple[str, Box, float]:
    """Returns the flat text of a TEXT, its box and the height of its letters."""
    dxf = entity.dxf
    flat, height = read_content(dxf.text, is_mtext=False, font=font_of(entity)).flat, dxf.height
    start, direction = complex(dxf.insert[0], dxf.insert[1]), heading(dxf.rotation)
    width = SANS.width(flat) * height * abs(dxf.width)
    second = dxf.get("align_point")
    anchor = complex(-0.5, -0.5)
    if second is not None and dxf.halign in (_ALIGNED, _FIT):
        along = complex(second.x, second.y) - start
        direction, width = unit(along), abs(along)
    elif dxf.halign or dxf.valign:
        start = start if second is None else complex(second.x, second.y)
        up = {2: 0.0, 3: 0.5}.get(dxf.valign, -0.5)
        anchor = 0j if dxf.halign == _MIDDLE else complex((min(dxf.halign, 2) - 1) / 2, up)
    centre = start - complex(anchor.real * width, anchor.imag * height) * direction
    return flat, Box(centre, direction, width, height), height
