"""Completes TechDraw's DXF of a page. Its outlines are kept; all that it drops or garbles is drawn anew."""

import io
import math
from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path
from typing import Any

import ezdxf
from ezdxf import path as paths
from ezdxf.addons import Importer

from dxf_tools.entities.mtext import LIVE_CODE, escaped, mtext_of, text_of
from dxf_tools.entities.transform import xy
from dxf_tools.io.load import parse_dxf
from dxf_tools.write.dimension_blocks import draw_picture
from dxf_tools.write.frames import put_geometric
from dxf_tools.write.labels import add_label
from dxf_tools.write.symbols import FALLBACK_FONT, FALLBACK_STYLE, put_mark
from fits_core.callouts import readable, split_runs
from fits_core.designation import DIAMETER_SIGNS
from fits_core.drafting.edits import PutMark
from fits_core.drafting.sketches import MARKS, sketches
from fits_core.fits import Fit
from fits_core.gdt.edits import GeometricEdit
from fits_core.settings import Settings
from fits_core.sheet.geometry import Bounds, Point, degrees_of, distance_to_segment, dot, unit
from fits_core.sheet.lettering import LINE_PITCH
from fits_core.sheet.model import Circle, Corner, Dimension, DimensionKind, Sheet, Span
from fits_core.sheet.space import LineRole
from fits_core.support.decimals import places

_STYLE = FALLBACK_STYLE
# Arial is wider than the drawing's own lettering.
_NARROWING = 0.8
_STACK_HEIGHT = 0.6
# Name, linetype and weight in hundredths of a millimetre.
_LAYERS = {
    LineRole.CONTOUR: ("OUTLINE", "Continuous", 50),
    LineRole.HIDDEN: ("HIDDEN", "HIDDEN", 25),
    LineRole.AXIS: ("CENTER", "CENTER", 25),
    LineRole.ANNOTATION: ("DIMENSIONS", "Continuous", 25),
}
_PATTERNS = {"HIDDEN": [4.5, 3, -1.5], "CENTER": [16, 12, -1.5, 1, -1.5]}
_LINEAR, _ANGULAR, _DIAMETER, _RADIUS, _USER_PLACED = 0, 5, 3, 4, 128


def sketches_dxf(joint: Fit, settings: Settings) -> bytes:
    """Returns a DXF file with the dimensioned sketches of a fit."""
    sheet, marks = sketches(joint, settings)
    return complete_export(None, sheet, (), [(MARKS, mark) for mark in marks], "")


def complete_export(
    techdraw: bytes | None,
    sheet: Sheet,
    views: Collection[str],
    marks: Iterable[tuple[str, PutMark]],
    flag: str,
    frames: Iterable[tuple[str, GeometricEdit]] = (),
) -> bytes:
    """Returns a DXF file of the sheet, with the outlines from TechDraw's own export if there is one.

    `views` are the layers that hold outlines. `marks` and `frames` come with the names of their objects on
    the page. `flag` goes before the text of a dimension in trouble.
    """
    doc = ezdxf.new("R2018", units=ezdxf.units.MM)
    doc.styles.add(_STYLE, font=FALLBACK_FONT).dxf.width = _NARROWING
    _add_dimension_style(doc, sheet)
    for name, pattern in _PATTERNS.items():
        doc.linetypes.add(name, pattern)
    for name, linetype, weight in (
        *_LAYERS.values(),
        ("TEXT", "Continuous", 25),
        ("HATCH", "Continuous", 18),
    ):
        doc.layers.add(name, linetype=linetype, lineweight=weight)
    layout, listed, geometric = doc.modelspace(), list(marks), dict(frames)
    if techdraw:
        _take_outlines(techdraw, layout, sheet, views)
    handles = {item.id: _add_dimension(layout, sheet, item, flag) for item in sheet.dimensions}
    _add_rest(layout, sheet, {*views, *handles, *geometric, *(name for name, _ in listed)})
    for _, mark in listed:
        put_mark(
            layout,
            PutMark(handles.get(mark.dimension, ""), mark.symbol, mark.height, mark.place, mark.is_edited),
            _STYLE,
        )
    for edit in geometric.values():
        put_geometric(layout, replace(edit, dimension=handles.get(edit.dimension, "")), _STYLE)
    stream = io.StringIO()
    doc.write(stream)
    return stream.getvalue().encode("utf-8", errors="replace")


def _add_dimension_style(doc: Any, sheet: Sheet) -> None:
    """Adds the dimension style that suits most of the sheet's dimensions, and copies it to the header.

    LibreCAD measures every dimension by the header alone.
    """
    factors = Counter(filter(None, (_factor(item, _placing(sheet, item)[1]) for item in sheet.dimensions)))
    nominals = [item.callout.nominal for item in sheet.dimensions if item.callout.nominal]
    values = {
        "dimlfac": factors.most_common(1)[0][0] if factors else 1,
        "dimdec": max(map(places, nominals), default=2),
        "dimzin": 8,
        "dimtxt": sheet.text_height,
        "dimtad": 1,
        "dimtih": 0,
        "dimtoh": 0,
    }
    doc.dimstyles.new(_STYLE, dxfattribs={"dimtxsty": _STYLE, **values}).copy_to_header(doc)


def _factor(item: Dimension, length: float) -> float | None:
    """Returns the factor from a dimension's length on the sheet to its size, or None if either is missing."""
    return float(f"{float(item.measured) / length:.7g}") if item.measured and length else None


def _take_outlines(techdraw: bytes, layout: Any, sheet: Sheet, views: Collection[str]) -> None:
    """Copies the views' lines and curves from TechDraw's export, each to the layer of its role."""
    source = parse_dxf(techdraw, Path("TechDraw's export")).doc
    importer = Importer(source, layout.doc)
    for entity in source.modelspace().query("LINE ARC CIRCLE ELLIPSE SPLINE LWPOLYLINE POLYLINE"):
        if entity.dxf.layer not in views:
            continue
        points = [complex(point.x, point.y) for point in paths.make_path(entity).flattening(0.02)]
        first = max(points, key=lambda point: abs(point - points[0]))
        last = max(points, key=lambda point: abs(point - first))
        attribs = {"layer": _LAYERS[_role_at(sheet, entity.dxf.layer, points)][0]}
        # A circle seen edge-on comes as a spline.
        if all(distance_to_segment(point, first, last) < 0.005 for point in points):
            layout.add_line(xy(last), xy(first), attribs)
        else:
            entity.dxf.update({**attribs, "linetype": "BYLAYER"})
            importer.import_entity(entity, layout)
    importer.finalize()


def _role_at(sheet: Sheet, view: str, points: list[Point]) -> LineRole:
    """Returns the role of the view's line that lies nearest to these points.

    TechDraw writes hidden and centre lines as plain lines, so the role has to come from the sheet.
    """
    middle = sum(points) / 2 if len(points) == 2 else points[len(points) // 2]
    near = [stroke for stroke in sheet.space.strokes.near(Bounds.around([middle], 1)) if stroke.owner == view]

    def misfit(stroke: Any) -> float:
        ends = sum(min(abs(end - point) for end in stroke[:2]) for point in points) if len(points) == 2 else 0
        return round(distance_to_segment(middle, stroke.start, stroke.end) + ends, 1)

    return min(near, key=misfit).role if near else LineRole.CONTOUR


def _add_rest(layout: Any, sheet: Sheet, done: set[str]) -> None:
    """Draws the sheet's hatches, and its lines and texts except those whose owners are in `done`."""
    contents = sheet.space.contents
    for stroke in (stroke for stroke in contents.strokes if stroke.owner not in done):
        layout.add_line(xy(stroke.start), xy(stroke.end), {"layer": _LAYERS[stroke.role][0]})
    for text in (text for text in contents.texts if text.owner not in done and text.text.strip()):
        attribs = {"layer": "TEXT", "style": _STYLE}
        if "\n" in text.text:
            placing = {"insert": xy(text.box.at(-0.5, 0.5)), "rotation": degrees_of(text.box.direction)}
            spacing = (text.box.height / text.height - 1) / text.text.count("\n") / LINE_PITCH
            sizes = {"char_height": text.height, "line_spacing_factor": min(max(spacing, 0.25), 4)}
            layout.add_mtext(escaped(text.text), {**attribs, **placing, **sizes})
        else:
            placing = {"insert": xy(text.box.at(-0.5, -0.5)), "rotation": degrees_of(text.box.direction)}
            layout.add_text(
                text_of(text.text),
                dxfattribs={**attribs, **placing, "height": text.height, "width": _NARROWING},
            )
    for region in contents.hatches:
        number = int(region.pattern)
        hatch = layout.add_hatch(dxfattribs={"layer": "HATCH"})
        hatch.set_pattern_fill("ANSI31", scale=(0.8, 0.5, 1.2)[number // 2 % 3], angle=90 * (number % 2))
        for loop in region.loops:
            hatch.paths.add_polyline_path(list(map(xy, loop)))


def _add_dimension(layout: Any, sheet: Sheet, item: Dimension, flag: str) -> str:
    """Adds a DIMENSION, or only its text if it has no definition points, and returns the handle."""
    attribs = {"layer": _LAYERS[LineRole.ANNOTATION][0]}
    placing, length = _placing(sheet, item)
    flat = flag * bool(item.trouble) + item.callout.text
    if not placing:
        return str(
            add_label(
                layout, flat, item.label, item.text_height, _STACK_HEIGHT, {**attribs, "style": _STYLE}
            )[0].dxf.handle
        )
    text, overrides = _wording(item, _factor(item, length), layout.doc.header["$DIMLFAC"])
    turn = degrees_of(item.label.direction) or 360
    placing |= {"dimstyle": _STYLE, "text_midpoint": xy(item.label.centre), "text_rotation": turn}
    entity = layout.new_entity(
        "DIMENSION", {**attribs, **placing, "text": escaped(flag) * bool(item.trouble) + text}
    )
    entity.dxf.dimtype |= _USER_PLACED
    style = entity.override()
    # An extension line overshoots as on the page, where a roughness symbol's own line may carry it on.
    sizes = {"dimtxt": 1, "dimasz": 0.85, "dimexo": 0, "dimexe": 0.5}
    style.update({name: share * item.text_height for name, share in sizes.items()} | overrides)
    style.commit()
    draw_picture(entity)
    return str(entity.dxf.handle)


def _placing(sheet: Sheet, item: Dimension) -> tuple[dict[str, Any], float]:
    """Returns the attributes with a dimension's type and definition points, and its length on the sheet."""
    anchor = item.anchor
    if isinstance(anchor, Span):
        points = {
            "defpoint": xy(anchor.line_point),
            "defpoint2": xy(anchor.first),
            "defpoint3": xy(anchor.second),
        }
        length = abs(dot(anchor.second - anchor.first, anchor.along))
        return {"dimtype": _LINEAR, "angle": degrees_of(anchor.along), **points}, length
    if isinstance(anchor, Corner):
        legs = sorted(
            anchor[1:], key=lambda point: ((point - anchor.vertex) / (item.label.centre - anchor.vertex)).imag
        )
        points = {"defpoint2": xy(legs[0]), "defpoint3": xy(legs[1]), "defpoint4": xy(anchor.vertex)}
        return {"dimtype": _ANGULAR, "defpoint": xy(item.label.centre), **points}, 0
    if not isinstance(anchor, Circle):
        return {}, 0
    line = next(stroke for stroke in sheet.space.contents.strokes if stroke.owner == item.id)
    spoke, is_radius = unit(line.end - line.start) * anchor.radius, item.kind is DimensionKind.RADIUS
    points = {"defpoint": xy(anchor.centre - spoke * (not is_radius)), "defpoint4": xy(anchor.centre + spoke)}
    return {"dimtype": _RADIUS if is_radius else _DIAMETER, **points}, anchor.radius * (1 if is_radius else 2)


def _wording(item: Dimension, factor: float | None, usual_factor: float) -> tuple[str, dict[str, Any]]:
    """Returns a dimension's raw text and the style overrides for it.

    The text has <> wherever every CAD program would measure that very number.
    """
    callout, measured = item.callout, item.measured
    overrides: dict[str, Any] = {"dimlfac": factor} if factor else {}
    number = readable(callout.nominal_text).removesuffix(callout.unit_text)
    decimals = len(number.replace(",", ".").partition(".")[2])
    unit_text = callout.unit_text or '"' * (item.unit == "in")
    if (
        not (factor and measured and number)
        or not math.isclose(factor, usual_factor, rel_tol=1e-5)
        or measured.quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP) != callout.nominal
    ):
        return mtext_of(split_runs(callout.text), _STACK_HEIGHT), overrides
    assert callout.nominal is not None
    own_signs = {DimensionKind.DIAMETER: DIAMETER_SIGNS, DimensionKind.RADIUS: "R"}.get(item.kind, "")
    prefix = callout.prefix.rstrip(own_signs)
    if prefix.endswith(("M", "М")) and own_signs:
        return mtext_of(split_runs(callout.text), _STACK_HEIGHT), overrides
    has_zeros = decimals > places(callout.nominal)
    overrides |= {
        "dimdec": decimals,
        "dimzin": 0 if has_zeros else 8,
        "dimdsep": ord("." if "." in number else ","),
    }
    rest = unit_text + callout.text[callout.nominal_end :]
    return mtext_of(split_runs(prefix)) + LIVE_CODE + mtext_of(split_runs(rest), _STACK_HEIGHT), overrides
