"""Tells a characteristic from the lines that its sign is drawn with."""

from collections.abc import Sequence

from fits_core.gdt.characteristics import Characteristic
from fits_core.sheet.geometry import Bounds, Point, Segment, cross, degrees_of, dot, merged, unit
from fits_core.sheet.space import Stroke

# Shares of the sign's size.
_SHORT, _LONG = 0.25, 0.62
_FEWEST_PIECES_OF_A_CURVE, _MOST_STROKES = 10, 400

_STRAIGHT_SIGNS = {
    # By the numbers of level, upright and rising lines.
    (1, 0, 0): Characteristic.STRAIGHTNESS,
    (2, 0, 0): Characteristic.LONGITUDINAL_PROFILE,
    (3, 0, 0): Characteristic.SYMMETRY,
    (1, 1, 0): Characteristic.PERPENDICULARITY,
    (0, 0, 2): Characteristic.PARALLELISM,
    (0, 2, 0): Characteristic.PARALLELISM,
    (2, 0, 2): Characteristic.FLATNESS,
    (1, 0, 1): Characteristic.ANGULARITY,
    # An arrow's head may be a polyline's width or a leader's, and leave no lines.
    (0, 0, 1): Characteristic.RUNOUT,
    (1, 0, 2): Characteristic.TOTAL_RUNOUT,
}
_ROUND_SIGNS = {
    (0, 0, 0): Characteristic.ROUNDNESS,
    (1, 1, 0): Characteristic.POSITION,
    (0, 0, 2): Characteristic.CYLINDRICITY,
}
_DOMED_SIGNS = {(0, 0, 0): Characteristic.LINE_PROFILE, (1, 0, 0): Characteristic.SURFACE_PROFILE}


def drawn_sign(strokes: Sequence[Stroke]) -> Characteristic | None:
    """Returns the characteristic whose sign the strokes draw, or None if they draw no known sign.

    The strokes are in the frame's own coordinates.
    """
    if not 0 < len(strokes) <= _MOST_STROKES:
        return None
    extent = Bounds.around(point for stroke in strokes for point in stroke[:2])
    size = max(extent.width, extent.height)
    straight = [stroke[:2] for stroke in strokes if not stroke.is_curved]
    curve = [point for stroke in strokes if stroke.is_curved for point in stroke[:2]]
    lines = _joined(straight, size / 25)
    bits = [line for line in lines if abs(line[1] - line[0]) < _SHORT * size]
    arrows = [
        line for line in lines if abs(line[1] - line[0]) > _LONG * size and _has_head(line, lines, size)
    ]
    if arrows and not curve:
        return {1: Characteristic.RUNOUT, 2: Characteristic.TOTAL_RUNOUT}.get(len(arrows))
    # Some programs export a circle as a polygon.
    if (
        not curve
        and len(tiny := [s for s in straight if abs(s[1] - s[0]) < _SHORT * size])
        >= _FEWEST_PIECES_OF_A_CURVE
    ):
        curve, bits = [point for line in tiny for point in line], []
    elif bits:
        return None
    angles = [degrees_of(end - start) % 180 for start, end in lines if abs(end - start) >= _SHORT * size]
    level, upright = sum(min(a, 180 - a) < 8 for a in angles), sum(abs(a - 90) < 6 for a in angles)
    rising = sum(8 <= angle <= 84 for angle in angles)
    if falling := len(angles) - level - upright - rising:
        return (
            Characteristic.INTERSECTION if (rising, falling, len(angles)) == (1, 1, 2) and not curve else None
        )
    return (_curved_signs(curve) if curve else _STRAIGHT_SIGNS).get((level, upright, rising))


def _curved_signs(curve: list[Point]) -> dict[tuple[int, int, int], Characteristic]:
    """Returns the signs that have a curve of this shape, keyed by the counts of their straight lines."""
    extent = Bounds.around(curve)
    if extent.height < 0.7 * extent.width:
        return _DOMED_SIGNS
    radii = [abs(point - extent.box.centre) for point in curve]
    circles = len(merged(((radius, radius) for radius in radii), max(radii) / 8))
    if min(radii) > 0.85 * max(radii):
        return _ROUND_SIGNS
    return {(0, 0, 0): Characteristic.COAXIALITY} if circles == 2 else {}


def _has_head(line: Segment, lines: Sequence[Segment], size: float) -> bool:
    """Returns True if the line rises and has two barbs that meet at its upper end, or a little beyond."""
    tail, end = sorted(line, key=lambda point: point.imag)
    way = unit(end - tail)
    if not 20 < degrees_of(way) < 80:
        return False
    sides = {
        cross(way, back - tip) > 0
        for barb in lines
        for tip, back in (barb, barb[::-1])
        if abs(cross(way, tip - end)) < size / 25
        and -size / 25 < dot(way, tip - end) < 0.6 * size
        and dot(way, unit(tip - back)) > 0.6
        and abs(cross(way, back - tip)) > size / 60
        and abs(tip - back) < 0.75 * abs(tip - tail)
    }
    return len(sides) == 2


def _joined(segments: Sequence[Segment], slack: float) -> list[Segment]:
    """Returns the segments with the pieces of each straight line joined, however often it is drawn."""
    lines: list[Segment] = []
    for start, end in sorted(segments, key=lambda line: -abs(line[1] - line[0])):
        for number, (first, last) in enumerate(lines):
            way = unit(last - first)
            low, high = sorted(dot(point - first, way) for point in (start, end))
            is_in_line = max(abs(cross(way, point - first)) for point in (start, end)) < slack / 4
            if is_in_line and low < abs(last - first) + slack and high > -slack:
                lines[number] = first + min(low, 0) * way, first + max(high, abs(last - first)) * way
                break
        else:
            lines.append((start, end))
    # Two pieces may have been bridged by a later one.
    return lines if len(lines) == len(segments) else _joined(lines, slack)
