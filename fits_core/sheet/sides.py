"""Tells a hole from a shaft, and a part drawing from an assembly. A side is None if it is not shown."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator

from fits_core.classes import Side
from fits_core.sheet.assemblies import shows_assembly
from fits_core.sheet.geometry import UP, Bounds, Point, dot, heading, is_parallel, merged
from fits_core.sheet.hidden import is_in_cavity, opens_outwards
from fits_core.sheet.material import hatching, is_open, is_walled_in, main_direction, probes
from fits_core.sheet.model import Circle, Dimension, DimensionKind, Sheet, Span, remembered
from fits_core.sheet.space import LineRole
from fits_core.sheet.surfaces import (
    DrawnCircle,
    DrawnFlat,
    DrawnSurface,
    axes_between,
    flat_through,
    in_line,
    is_centre_line,
    surfaces_of,
)

_HOLE_WORDS = re.compile(
    r"отв|глуб|паз|\b(?:thru|through|deep|holes?|bore|drill|ream|slot)\b|[↧⌴]|孔|深", re.I
)
_ALL_ROUND = tuple(heading(angle) for angle in range(3, 360, 15))


@remembered
def is_assembly(sheet: Sheet) -> bool:
    """Returns True if the sheet is declared an assembly, or shows one.

    It shows one by a fit, by its title, balloons or parts list, or by two parts that meet at a diameter.
    """
    if sheet.declared_assembly is not None:
        return sheet.declared_assembly
    sizes = [dimension for dimension in sheet.dimensions if dimension.is_size]
    # Drafters name an inch fit on its parts too.
    fitted = (item for item in sheet.dimensions if item.is_ours or not item.callout.classes.inch_fit)
    if any(item.callout.side is Side.JOINT for item in fitted):
        return True
    if shows_assembly(sheet):
        return True
    may_have_two_hatches = len({hatch.pattern for hatch in sheet.space.contents.hatches}) != 1
    diameters = [dimension for dimension in sizes if dimension.callout.is_diameter]
    return may_have_two_hatches and any(drawn_side(sheet, item) is Side.JOINT for item in diameters)


def side_of(sheet: Sheet, dimension: Dimension) -> Side | None:
    """Returns the side that the dimension's class says, or else the side that the drawing shows."""
    if not (dimension.is_size or dimension.is_joint):
        return None
    if dimension.callout.side:
        return dimension.callout.side
    side = drawn_side(sheet, dimension)
    # An assembly shows a shaft unhatched, so hatching around a surface does not make it a hole.
    return Side.JOINT if side is Side.HOLE and not dimension.model_side and is_assembly(sheet) else side


@remembered
def drawn_side(sheet: Sheet, dimension: Dimension) -> Side | None:
    """Returns the side that the model, words such as THRU, or the lines show, ignoring any class."""
    if dimension.model_side:
        return dimension.model_side
    if _HOLE_WORDS.search(dimension.callout.prefix + " " + dimension.callout.suffix):
        return Side.HOLE
    surfaces = surfaces_of(sheet, dimension)
    if surfaces and isinstance(surfaces[0], DrawnCircle):
        return _circle_side(sheet, surfaces[0])
    flats = [surface for surface in surfaces if isinstance(surface, DrawnFlat)]
    span = dimension.anchor
    return _span_side(sheet, dimension, span, *flats) if isinstance(span, Span) and len(flats) == 2 else None


def is_diameter(sheet: Sheet, dimension: Dimension) -> bool:
    """Returns True if the dimension has a diameter's sign or kind, or measures a drawn circle."""
    if dimension.callout.is_diameter or dimension.kind is DimensionKind.DIAMETER:
        return True
    return any(isinstance(surface, DrawnCircle) for surface in surfaces_of(sheet, dimension))


def is_pitch_circle(sheet: Sheet, dimension: Dimension) -> bool:
    """Returns True if the dimension runs through centres, and so measures no surface."""
    anchor, surfaces = dimension.anchor, surfaces_of(sheet, dimension)
    if dimension.model_side or not surfaces:
        return False
    if isinstance(anchor, Circle):
        return isinstance(surfaces[0], DrawnCircle) and not surfaces[0].arcs
    return all(isinstance(surface, DrawnFlat) and is_centre_line(sheet, surface) for surface in surfaces)


def is_width(sheet: Sheet, dimension: Dimension) -> bool:
    """Returns True if the dimension is a width and not a mere length.

    A width is that of a slot, or of two opposite surfaces with a centre line between them.
    """
    span = dimension.anchor
    if not isinstance(span, Span) or not (side := drawn_side(sheet, dimension)):
        return False
    return side is Side.HOLE or _has_axis(sheet, span)


@remembered
def all_surfaces(sheet: Sheet, dimension: Dimension) -> tuple[DrawnSurface, ...]:
    """Returns the surfaces that the dimension touches, then its circle as a neighbouring view shows it."""
    own = surfaces_of(sheet, dimension)
    if not own or not isinstance(own[0], DrawnCircle) or dimension.model_side:
        return own
    side = dimension.callout.classes.side or drawn_side(sheet, dimension)
    pairs = [pair for pair in _projections(sheet, own[0]) if side and _projected_side(sheet, *pair) is side]
    # Two journals of one diameter lie behind each other, and only one of them is meant.
    return (*own, *pairs[0]) if len(pairs) == 1 else own


def _span_side(
    sheet: Sheet, dimension: Dimension, span: Span, first: DrawnFlat, second: DrawnFlat
) -> Side | None:
    """Returns the side that the two lines of a linear dimension show."""
    is_round = is_diameter(sheet, dimension) or dimension.is_joint
    walls = [flat for flat in (first, second) if flat.body and not is_centre_line(sheet, flat)]
    if len(walls) == 2:
        return _flats_side(sheet, first, second, is_round or _has_axis(sheet, span))
    # A half section shows one wall only.
    if is_round and len(walls) == 1 and not walls[0].is_hidden and axes_between(sheet, span):
        return _wall_side(sheet, walls[0], abs(dot(span.second - span.first, span.along)))
    return None


def _has_axis(sheet: Sheet, span: Span) -> bool:
    """Returns True if a centre line runs midway between the measured points."""
    middle, reach = (span.first + span.second) / 2, span.along * UP * sheet.text_height * 10
    return any(
        stroke.role is LineRole.AXIS for _, stroke in in_line(sheet, middle - reach, middle + reach, middle)
    )


def _wall_side(sheet: Sheet, wall: DrawnFlat, size: float) -> Side | None:
    """Returns the side that the hatching at a single wall shows."""
    found = hatching(sheet, wall, size)
    if found.is_joint:
        return Side.JOINT
    if found.inside != found.outside:
        return Side.SHAFT if found.inside else Side.HOLE
    return None


def _flats_side(sheet: Sheet, first: DrawnFlat, second: DrawnFlat, is_symmetric: bool = True) -> Side | None:
    """Returns the side that hatching and open air show for two opposite lines.

    In a symmetric feature, one surface may speak for both. Otherwise each must show its own side.
    """
    if not (first.body and second.body):
        return None
    size = abs(dot(second.origin - first.origin, first.outward))
    found = [hatching(sheet, flat, size) for flat in (first, second)]
    inside, outside = any(item.inside for item in found), any(item.outside for item in found)
    if any(item.is_joint for item in found):
        return Side.JOINT
    # A step's length has its material on the same side of both faces.
    if inside and outside:
        return None
    is_bare = [_faces_air(sheet, flat, size) for flat in (first, second)]
    is_hollow = [_faces_air(sheet, flat, size, inwards=True) for flat in (first, second)]
    if inside:
        is_each = all(item.inside or bare for item, bare in zip(found, is_bare, strict=True))
        is_shown = (is_symmetric or is_each) and not any(is_hollow)
        return _facing(first, second, Side.SHAFT, all(is_bare)) if is_shown else None
    if outside:
        is_each = all(item.outside or hollow for item, hollow in zip(found, is_hollow, strict=True))
        is_shown = (is_symmetric or is_each) and not any(is_bare)
        return _facing(first, second, Side.HOLE, all(is_hollow)) if is_shown else None
    if first.is_hidden and second.is_hidden:
        return None
    # Symbols drawn as loose lines may hem one side in; its mirror image then speaks for it.
    is_outer = all(is_bare) or (is_symmetric and any(is_bare) and _are_mirrored(sheet, first, second))
    if is_outer and not any(is_hollow) and not _is_keyway_of_bare_bore(sheet, first, second):
        return Side.SHAFT
    return Side.HOLE if all(is_hollow) and not any(is_bare) else None


def _opposite_run(first: DrawnFlat, second: DrawnFlat) -> list[float]:
    """Returns where the second surface starts and ends, measured along the first."""
    return sorted(first.place_of(second.at(place)) for place in (second.body[0][0], second.body[-1][1]))


def _are_mirrored(sheet: Sheet, first: DrawnFlat, second: DrawnFlat) -> bool:
    low, high = _opposite_run(first, second)
    return abs(low - first.body[0][0]) + abs(high - first.body[-1][1]) < 4 * sheet.touch


def _facing(first: DrawnFlat, second: DrawnFlat, side: Side, is_confirmed: bool) -> Side | None:
    """Returns `side` if both surfaces confirm it or if they lie opposite each other, and else None.

    Evidence from one surface holds for the other only if the two are opposite.
    """
    low, high = _opposite_run(first, second)
    return side if is_confirmed or min(high, first.body[-1][1]) > max(low, first.body[0][0]) else None


def _faces_air(sheet: Sheet, flat: DrawnFlat, size: float, inwards: bool = False) -> bool:
    """Returns True if the surface has open air on its outer side, or with `inwards` on its inner side."""
    found = probes(sheet, flat, size)
    if inwards:
        return all(is_open(sheet, point - step, step, _ALL_ROUND) for point, step in found[1:4])
    return any(is_open(sheet, point + step, step) for point, step in found)


def _is_keyway_of_bare_bore(sheet: Sheet, first: DrawnFlat, second: DrawnFlat) -> bool:
    """Returns True if the two lines are the walls of a keyway in a bore that is drawn alone.

    A local view may show a bore with its keyway and nothing around them.
    """
    ends = [flat.at(place) for flat in (first, second) for place in (flat.body[0][0], flat.body[-1][1])]
    middle = (first.origin + second.origin) / 2
    return any(
        arc.sweep > math.pi / 2
        and abs(dot(arc.centre - middle, first.outward)) < 4 * sheet.touch
        and arc.radius > 0.6 * abs(dot(second.origin - first.origin, first.outward))
        and sum(abs(abs(end - arc.centre) - arc.radius) < 4 * sheet.touch for end in ends) == 2
        for arc in sheet.space.arcs.near(Bounds.around(ends))
    )


def _circle_side(sheet: Sheet, circle: DrawnCircle) -> Side | None:
    """Returns the side of a circle, from its hatching, the neighbouring views or what surrounds it."""
    size = 2 * circle.radius
    found = hatching(sheet, circle, size)
    if found.is_joint:
        return Side.JOINT
    if found.inside != found.outside:
        return Side.SHAFT if found.inside else Side.HOLE
    pairs = list(_projections(sheet, circle))
    hidden = [pair for pair in pairs if all(flat.is_hidden for flat in pair)]
    projected = {side for pair in pairs if (side := _flats_side(sheet, *pair))}
    if projected:
        return projected.pop() if len(projected) == 1 else None
    visible = [arc for arc in circle.arcs if arc.role is LineRole.CONTOUR]
    if sum(arc.sweep for arc in visible) < math.tau - 0.01:
        return None
    around = probes(sheet, circle, size)
    if sum(is_open(sheet, point + step, step) for point, step in around) > len(around) / 2:
        return Side.SHAFT
    if not is_walled_in(sheet, around[0].point + around[0].step, _ALL_ROUND):
        return None
    if hidden:
        # A circle in plain view, whose lines are hidden from the side, is a hole or a boss in a pocket.
        if any(is_in_cavity(sheet, flat) for pair in hidden for flat in pair):
            return None
        if any(opens_outwards(sheet, *pair) for pair in hidden):
            return Side.HOLE
    # The end of a boss looks the same, but then some view shows the boss from the side.
    return Side.HOLE if _is_empty(sheet, circle) and not _shows_boss(sheet, size) else None


def _projected_side(sheet: Sheet, first: DrawnFlat, second: DrawnFlat) -> Side | None:
    """Returns the side of two lines that are in line with a circle of another view.

    Hidden lines in line with a circle that is known to be a hole are that hole.
    """
    is_bore = first.is_hidden and second.is_hidden and not is_in_cavity(sheet, first)
    return _flats_side(sheet, first, second) or (Side.HOLE if is_bore else None)


def _projections(sheet: Sheet, circle: DrawnCircle) -> Iterator[tuple[DrawnFlat, DrawnFlat]]:
    """Yields the pairs of lines that may be this circle in the views left, right, above and below."""
    field = sheet.border.bounds if sheet.border else sheet.space.extents
    for along in (main_direction(sheet), main_direction(sheet) * UP):
        outward, far = along * UP, along * (field.width + field.height)
        tangent = circle.centre + circle.radius * outward
        lines = in_line(sheet, tangent - far, tangent + far, tangent)
        for low, high in merged(
            (run for run, s in lines if s.role in (LineRole.CONTOUR, LineRole.HIDDEN)), sheet.touch
        ):
            if low > circle.radius or high < -circle.radius:
                yield _pair_at(sheet, tangent + along * (low + high) / 2, outward, 2 * circle.radius)


def _pair_at(sheet: Sheet, point: Point, outward: Point, size: float) -> tuple[DrawnFlat, DrawnFlat]:
    """Returns the surface through the point, and the opposite one `size` away."""
    return flat_through(sheet, point, outward), flat_through(sheet, point - size * outward, -outward)


def _is_empty(sheet: Sheet, circle: DrawnCircle) -> bool:
    """Returns True if nothing but centre lines is drawn in the circle."""
    return not any(
        stroke.role is LineRole.CONTOUR
        and max(abs(stroke.start - circle.centre), abs(stroke.end - circle.centre)) < 0.97 * circle.radius
        and (stroke.is_curved or not is_parallel(stroke.start - circle.centre, stroke.end - circle.centre))
        for stroke in sheet.space.strokes.near(Bounds.around([circle.centre], circle.radius))
    )


@remembered
def _shows_boss(sheet: Sheet, size: float) -> bool:
    """Returns True if some view shows a shaft of this drawn size from the side."""
    for outward in (main_direction(sheet), main_direction(sheet) * UP):
        middles: defaultdict[int, list[Point]] = defaultdict(list)
        for start, end, role, _, is_curved in sheet.space.contents.strokes:
            if role is LineRole.CONTOUR and not is_curved and abs(dot(end - start, outward)) < sheet.touch:
                middles[round(dot(start, outward) / sheet.touch)].append((start + end) / 2)
        steps = round(size / sheet.touch)
        for place, points in middles.items():
            opposite = [point for slip in (-1, 0, 1) for point in middles.get(place - steps + slip, ())]
            for point in points:
                is_paired = any(abs(point - size * outward - other) < 4 * sheet.touch for other in opposite)
                if is_paired and _flats_side(sheet, *_pair_at(sheet, point, outward, size)) is Side.SHAFT:
                    return True
    return False
