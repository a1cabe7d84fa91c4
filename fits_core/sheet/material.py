"""Tells which side of a drawn line the material is on, from hatching and from open air."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from fits_core.sheet.geometry import (
    Bounds,
    Point,
    cross,
    degrees_of,
    dot,
    heading,
    segments_cross,
    unit,
)
from fits_core.sheet.model import Sheet, Span, remembered
from fits_core.sheet.space import LineRole
from fits_core.sheet.surfaces import DrawnCircle, DrawnFlat, DrawnSurface

_FAN = tuple(heading(angle) for angle in (1, 17, -19, 38, -37, 56, -57))
_STROKES_THAT_VOTE = 3000
_SMALLEST_SHEET, _SHEET_MARGIN = 50, 9  # text heights


class Probe(NamedTuple):
    """A point on a surface, and a short step outwards."""

    point: Point
    step: Point


class Hatching(NamedTuple):
    """The sides of a surface that are hatched. Inside is towards its centre or the opposite surface."""

    inside: bool = False
    outside: bool = False
    # Two different hatches meet at one place.
    is_joint: bool = False


def probes(sheet: Sheet, surface: DrawnSurface, size: float) -> list[Probe]:
    """Returns points spread over the drawn part of a surface. `size` is the feature's, as drawn."""
    depth = min(sheet.text_height / 8, size / 50)
    if isinstance(surface, DrawnCircle):
        directions = [heading(angle) for angle in range(10, 360, 30)]
        return [
            Probe(surface.centre + surface.radius * direction, depth * direction)
            for direction in directions
            if surface.is_drawn_towards(direction)
        ]
    longest = sorted(surface.body, key=lambda run: run[0] - run[1])[:3]
    places = [low + share * (high - low) for low, high in longest for share in (0.11, 0.31, 0.52, 0.71, 0.89)]
    return [Probe(surface.at(place), depth * surface.outward) for place in places]


def _hatch_edges(sheet: Sheet, flat: DrawnFlat, size: float) -> Iterator[Probe]:
    """Yields a probe in the middle of each hatch edge that lies on the surface.

    A shoulder may be too narrow for evenly spread probes to meet it.
    """
    if not flat.body:
        return
    depth = min(sheet.text_height / 8, size / 50)
    region = Bounds.around([flat.at(flat.body[0][0]), flat.at(flat.body[-1][1])], sheet.touch)
    for loop in (loop for hatch in sheet.space.hatches_near(region) for loop in hatch.loops):
        for start, end in zip(loop, (*loop[1:], loop[0]), strict=True):
            middle = (start + end) / 2
            if region.contains(middle) and abs(end - start) > 2 * sheet.touch:
                is_in_line = all(abs(dot(p - flat.origin, flat.outward)) <= sheet.touch for p in (start, end))
                if is_in_line and any(low <= flat.place_of(middle) <= high for low, high in flat.body):
                    yield Probe(middle, depth * flat.outward)


def hatching(sheet: Sheet, surface: DrawnSurface, size: float) -> Hatching:
    """Returns which sides of the surface are hatched, by hatch objects or else by loose lines."""
    inside = outside = is_joint = False
    edges = _hatch_edges(sheet, surface, size) if isinstance(surface, DrawnFlat) else ()
    for point, step in (*probes(sheet, surface, size), *edges):
        inner, outer = sheet.space.hatch_at(point - step), sheet.space.hatch_at(point + step)
        # One pattern on both sides makes the line a thread's or a hidden one, which says nothing.
        if inner and outer:
            is_joint |= inner.pattern != outer.pattern
        else:
            inside, outside = inside or bool(inner), outside or bool(outer)
    if inside or outside or is_joint:
        return Hatching(inside, outside, is_joint)
    return _loose_hatching(sheet, surface)


def is_open(sheet: Sheet, point: Point, towards: Point, fan: Iterable[Point] = _FAN) -> bool:
    """Returns True if some ray from the point leaves the drawing without crossing an outline.

    The rays are `towards` turned by each direction of the `fan`.
    """
    return any(_escapes(sheet, point, unit(towards) * turn) for turn in fan)


def is_walled_in(sheet: Sheet, point: Point, fan: Iterable[Point]) -> bool:
    """Returns True if a part's outline surrounds the point.

    Lines that may be an unrecognised border do not count.
    """
    border = _possible_border(sheet)
    if border is None:
        return not is_open(sheet, point, 1, fan)
    turn = main_direction(sheet)
    ends = (_exit(border, point / turn, way / turn) * turn for way in fan)
    return all(_is_blocked(sheet, point, end) for end in ends)


@remembered
def main_direction(sheet: Sheet) -> Point:
    """Returns the direction that the views are lined up in: level, unless the whole drawing is turned."""
    votes: defaultdict[float, float] = defaultdict(float)
    for item in sheet.dimensions:
        if isinstance(item.anchor, Span):
            votes[round(degrees_of(item.anchor.along) % 90, 4) % 90] += 10 * sheet.text_height
    for start, end, role, _, is_curved in sheet.space.contents.strokes[:_STROKES_THAT_VOTE]:
        if role is not LineRole.ANNOTATION and not is_curved:
            votes[round(degrees_of(end - start) % 90, 4) % 90] += abs(end - start)
    if sheet.border or not votes or 4 * votes.get(0, 0) > max(votes.values()):
        return 1 + 0j
    return heading(max(votes, key=votes.__getitem__))


@remembered
def _possible_border(sheet: Sheet) -> Bounds | None:
    """Returns the area inside the outermost lines if they may be an unrecognised border, or None.

    They may be one if they hold every dimension, and no dimension measures them.
    """
    turn, height = main_direction(sheet), sheet.text_height
    strokes = [stroke for stroke in sheet.space.contents.strokes if stroke.role is LineRole.CONTOUR]
    if sheet.border or not strokes:
        return None
    outer = Bounds.around(point / turn for stroke in strokes for point in stroke[:2])
    spans = [item.anchor for item in sheet.dimensions if isinstance(item.anchor, Span)]
    points = [item.label.centre for item in sheet.dimensions] + [end for span in spans for end in span[:2]]
    holds_all = all(outer.grown(-height).contains(point / turn) for point in points)
    is_large = min(outer.width, outer.height) > _SMALLEST_SHEET * height
    return outer.grown(-_SHEET_MARGIN * height) if holds_all and is_large else None


def _escapes(sheet: Sheet, point: Point, direction: Point) -> bool:
    """Returns True if the ray reaches the border or the title block without crossing an outline."""
    field = sheet.border.bounds.grown(-sheet.text_height) if sheet.border else sheet.space.extents.grown(1)
    if sheet.border and sheet.border.title_block and point.imag > sheet.border.title_block.top:
        floor = sheet.border.title_block.top + sheet.text_height
        if _exit(field._replace(bottom=floor), point, direction).real > sheet.border.title_block.left:
            field = field._replace(bottom=floor)
    return not _is_blocked(sheet, point, _exit(field, point, direction))


def _is_blocked(sheet: Sheet, point: Point, end: Point) -> bool:
    return any(
        stroke.role is LineRole.CONTOUR and segments_cross(point, end, stroke.start, stroke.end)
        for stroke in sheet.space.strokes.along(point, end)
    )


def _exit(field: Bounds, point: Point, direction: Point) -> Point:
    """Returns the point where the ray leaves the field."""
    distances = [
        ((high if speed > 0 else low) - place) / speed
        for place, speed, low, high in (
            (point.real, direction.real, field.left, field.right),
            (point.imag, direction.imag, field.bottom, field.top),
        )
        if abs(speed) > 1e-9
    ]
    return point + max(0.0, min(distances)) * direction


def _loose_hatching(sheet: Sheet, surface: DrawnSurface) -> Hatching:
    """Returns which sides of the surface have hatching that is drawn as single lines.

    Such hatching is several parallel, slanting strokes that end on the surface.
    """
    if isinstance(surface, DrawnCircle):
        region = Bounds.around([surface.centre], surface.radius + sheet.touch)
    elif surface.body:
        region = Bounds.around([surface.at(surface.body[0][0]), surface.at(surface.body[-1][1])], sheet.touch)
    else:
        return Hatching()
    slants: defaultdict[tuple[bool, int], list[float]] = defaultdict(list)
    for stroke in sheet.space.strokes.near(region):
        angle = round(degrees_of(stroke.end - stroke.start)) % 180
        if stroke.is_curved or stroke.role is not LineRole.CONTOUR or not 15 <= angle % 90 <= 75:
            continue
        for end, other in (stroke[:2], stroke[1::-1]):
            if region.contains(end) and surface.holds(end, 2 * sheet.touch):
                outward = surface.outward if isinstance(surface, DrawnFlat) else unit(end - surface.centre)
                if abs(lean := dot(unit(other - end), outward)) > 0.2:
                    slants[lean > 0, angle].append(cross(heading(angle), end - region.box.centre))
    inner, outer = (
        {angle for (is_out, angle), at in slants.items() if is_out is side and _is_evenly_spaced(sheet, at)}
        for side in (False, True)
    )
    if inner and outer:
        return Hatching(is_joint=inner != outer)
    return Hatching(bool(inner), bool(outer))


def _is_evenly_spaced(sheet: Sheet, offsets: list[float]) -> bool:
    gaps = [(second - first) / sheet.text_height for first, second in pairwise(sorted(offsets))]
    return any(0.15 < first < 5 and abs(second - first) < first / 20 for first, second in pairwise(gaps))
