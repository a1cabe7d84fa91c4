"""Records how a DXF drawing looks, black on white, for a picture of it."""

import copy
import re
from collections.abc import Sequence
from pathlib import Path

from ezdxf import bbox
from ezdxf.addons.drawing import config
from ezdxf.addons.drawing.frontend import Frontend
from ezdxf.addons.drawing.properties import BackendProperties, Properties, RenderContext
from ezdxf.addons.drawing.recorder import DataRecord, Player, Recorder
from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.fonts import fonts
from ezdxf.lldxf.encoding import decode_dxf_unicode

from dxf_tools.entities.mtext import read_content
from dxf_tools.entities.text import TEXT_TYPES, font_of, is_multiline, raw_text, set_raw_text
from dxf_tools.io.load import parse_dxf
from dxf_tools.write.dimension_blocks import complete_pictures
from dxf_tools.write.frames import draw_tolerances
from fits_core.placement.drawing_area import main_bounds
from fits_core.sheet.geometry import Bounds, Point

_MOST_DASHES = 5000
# In sizes of the picture.
_FARTHEST_REACH = 100
_DASHED = ("LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE")
_FONT_CODE = re.compile(r"(?<!\\)\\[fF]([^|;]*)[^;]*;")
_CONFIGURATION = config.Configuration(
    background_policy=config.BackgroundPolicy.WHITE,
    color_policy=config.ColorPolicy.BLACK,
    image_policy=config.ImagePolicy.RECT,
    hatching_timeout=5,
)


class _Recorder(Recorder):
    # ezdxf's policy of drawing everything in black would blacken wipeouts too.
    is_wiping = False

    def store(self, record: DataRecord, properties: BackendProperties) -> None:
        super().store(record, properties._replace(color="#ffffff") if self.is_wiping else properties)


class _TolerantFrontend(Frontend):
    def __init__(self, context: RenderContext, recorder: _Recorder) -> None:
        super().__init__(context, recorder, _CONFIGURATION)
        self._recorder = recorder

    def draw_entity(self, entity: DXFGraphic, properties: Properties) -> None:
        self._recorder.is_wiping = entity.dxftype() == "WIPEOUT"
        try:
            if _has_too_many_dashes(entity, properties):
                properties.linetype_name, properties.linetype_pattern = "CONTINUOUS", ()
            super().draw_entity(entity, properties)
        except Exception:  # One entity that ezdxf cannot draw must not cost the whole picture.
            self.skip_entity(entity, "cannot be drawn")


def record(data: bytes, layout_name: str = "Model") -> Player:
    """Returns a recording of how a layout of this DXF file is drawn.

    It parses a copy of its own, because the text is rewritten for ezdxf's renderer.
    """
    file = parse_dxf(data, Path("preview"))
    complete_pictures(file)
    draw_tolerances(file.doc)
    for entity in file.doc.entitydb.values():
        if isinstance(entity, DXFGraphic) and entity.dxftype() in TEXT_TYPES and raw_text(entity):
            set_raw_text(entity, _for_ezdxf(_with_signs(entity)))
    recorder = _Recorder()
    frontend = _TolerantFrontend(RenderContext(file.doc), recorder)
    frontend.draw_layout(file.doc.layouts.get(layout_name))
    return recorder.player()


def extents(player: Player, kept: Sequence[Point] = ()) -> Bounds:
    """Returns the bounds that a picture shows: all but strays, which would shrink the rest to a dot.

    The points in `kept` never count as strays.
    """
    boxes = (item.bbox() for item in player.records)
    bounds = main_bounds([Bounds(*box.extmin, *box.extmax) for box in boxes if box.has_data], kept)
    return bounds.grown(max(bounds.width, bounds.height, 1e-6) / 50)


def without_strays(player: Player, window: Bounds) -> Player:
    """Returns a copy that lacks what reaches far beyond the window: a stray solid would black it out."""
    reach, own = window.grown(_FARTHEST_REACH * max(window.width, window.height)), copy.copy(player)
    own.records = [
        item
        for item in player.records
        if (box := item.bbox()).has_data
        and all(reach.contains(complex(*end)) for end in (box.extmin, box.extmax))
    ]
    return own


def _with_signs(entity: DXFGraphic) -> str:
    """Returns the raw text with the signs that a symbol font draws, since that font is rarely installed."""
    font = font_of(entity) if entity.dxf.is_supported("style") else ""
    segments = read_content(raw_text(entity), is_multiline(entity), font=font).segments
    return "".join(segment.flat if segment.is_symbol else segment.raw for segment in segments)


def _for_ezdxf(raw: str) -> str:
    """Returns the raw text without the codes that ezdxf draws wrongly."""
    raw = decode_dxf_unicode(raw).replace("\\~", "\xa0").replace("%%129", "%%c")
    # It reads a caret with no space after it in a stack as a control code.
    raw = re.sub(r"(\\S[^;^]*\^)(?! )", r"\1 ", raw)
    # It takes indents in drawing units for text heights.
    if (plain := re.sub(r"(?<!\\)\\p[ilt][^;]*;", "", raw)) != raw:
        raw = plain.replace("\t", " ").replace("^I", " ")
    # For a font that is not installed it may pick one with few letters.
    return _FONT_CODE.sub(lambda code: code[0] if fonts.find_best_match(family=code[1]) else "", raw)


def _has_too_many_dashes(entity: DXFGraphic, properties: Properties) -> bool:
    if len(properties.linetype_pattern) < 2 or entity.dxftype() not in _DASHED:
        return False
    period = sum(properties.linetype_pattern) * properties.linetype_scale
    return not bbox.extents([entity], fast=True).size.magnitude < _MOST_DASHES * period
