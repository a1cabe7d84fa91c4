"""Finds what a view shows of a seat besides its size: its axis, its length and its shoulder."""

from decimal import Decimal
from typing import NamedTuple

from fits_core.classes import Classes, Side
from fits_core.gdt.model import Target
from fits_core.gdt.tolerance_spec import Sizes
from fits_core.sheet.geometry import Bounds, Point, cross, dot, is_parallel
from fits_core.sheet.model import Dimension, Sheet, remembered
from fits_core.sheet.sides import all_surfaces, side_of
from fits_core.sheet.space import LineRole, Stroke
from fits_core.sheet.surfaces import DrawnFlat, flat_through
from fits_core.support.decimals import exact

# A fillet, a relief groove or a chamfer is no longer than this, in mm.
_RELIEF_MM = 5
# A step lower than this locates nothing.
_LOWEST_SHOULDER_MM = 0.75


class Shoulder(NamedTuple):
    """The step beside a seat that the mating part rests against."""

    # One on each side of the axis, facing the seat.
    faces: tuple[DrawnFlat, ...]
    # Its outer diameter.
    diameter_mm: Decimal


def outlines_of(sheet: Sheet, dimension: Dimension) -> tuple[DrawnFlat, DrawnFlat] | None:
    """Returns the two straight outlines of the dimension's feature, or None if no view shows both."""
    flats = [item for item in all_surfaces(sheet, dimension) if isinstance(item, DrawnFlat) and item.body]
    return (flats[-2], flats[-1]) if len(flats) >= 2 else None


def are_coaxial(sheet: Sheet, first: Dimension, second: Dimension) -> bool | None:
    """Returns whether two dimensions' features share an axis, or None if one is seen only from its end."""
    one, other = outlines_of(sheet, first), outlines_of(sheet, second)
    if one is None or other is None:
        return None
    offset = (other[0].origin + other[1].origin - one[0].origin - one[1].origin) / 2
    return is_parallel(one[0].along, other[0].along) and abs(cross(one[0].along, offset)) < 4 * sheet.touch


def sizes_of(sheet: Sheet, dimension: Dimension, target: Target, classes: Classes | None = None) -> Sizes:
    """Returns the size, side, grade and length of the dimension's feature, and any shoulder's diameter.

    `classes` are those that the dimension is about to get.
    """
    own = (classes or dimension.callout.classes).single
    side = own.side if own else side_of(sheet, dimension)
    shoulder = shoulder_of(sheet, dimension, side) if target is Target.SHOULDER and side else None
    length = None
    if (outlines := outlines_of(sheet, dimension)) and (scale := _mm_per_unit(dimension, outlines)):
        length = exact(round(max(flat.body[-1][1] - flat.body[0][0] for flat in outlines) * scale, 1))
    return Sizes(
        dimension.nominal_mm,
        side,
        own.grade_number if own else None,
        length or None,
        shoulder.diameter_mm if shoulder else None,
    )


@remembered
def shoulder_of(sheet: Sheet, dimension: Dimension, side: Side) -> Shoulder | None:
    """Returns the step that stops a part from sliding on along this seat, or None.

    Of two steps, the higher is taken.
    """
    outlines = outlines_of(sheet, dimension)
    scale = outlines and _mm_per_unit(dimension, outlines)
    if not outlines or not scale or dimension.nominal_mm is None:
        return None
    found = []
    for way in (outlines[0].along, -outlines[0].along):
        steps = [_step(sheet, flat, side, way, scale) for flat in outlines]
        if steps[0] and steps[1] and abs(dot(steps[0][0] - steps[1][0], way)) < 4 * sheet.touch:
            found.append((min(steps[0][1], steps[1][1]), way, (steps[0][0], steps[1][0])))
    if not found:
        return None
    rise, way, base_points = max(found, key=lambda item: item[0])
    faces = []
    for flat, base in zip(outlines, base_points, strict=True):
        up = flat.outward * (1 if side is Side.SHAFT else -1)
        face = flat_through(sheet, base + up * rise / 2, -way)
        faces.append(DrawnFlat(face.origin, -way, ((-rise / 2, rise / 2),), face.reach))
    across = 2 * rise * scale if side is Side.SHAFT else 0
    return Shoulder(tuple(faces), exact(round(float(dimension.nominal_mm) + across, 1)))


def _mm_per_unit(dimension: Dimension, outlines: tuple[DrawnFlat, DrawnFlat]) -> float | None:
    """Returns the view's scale in mm for each drawing unit, from the nominal and the drawn size."""
    across = abs(dot(outlines[1].origin - outlines[0].origin, outlines[0].outward))
    return float(dimension.nominal_mm) / across if across and dimension.nominal_mm else None


def _step(sheet: Sheet, flat: DrawnFlat, side: Side, way: Point, scale: float) -> tuple[Point, float] | None:
    """Returns the base point and the height of a step that rises from the surface into the air, or None.

    The step is sought at the end of the outline that lies in the direction `way`.
    """
    up, relief = flat.outward * (1 if side is Side.SHAFT else -1), _RELIEF_MM / scale
    end = max((flat.at(flat.body[0][0]), flat.at(flat.body[-1][1])), key=lambda point: dot(point, way))

    def local(stroke: Stroke) -> tuple[list[float], list[float]]:
        """Returns the stroke's extent beyond the outline's end, and its extent above the surface."""
        return sorted(dot(p - end, way) for p in stroke[:2]), sorted(dot(p - end, up) for p in stroke[:2])

    def outlines_near(*points: Point) -> list[tuple[list[float], list[float]]]:
        near = sheet.space.strokes.near(Bounds.around(points, relief))
        return [local(stroke) for stroke in near if stroke.role is LineRole.CONTOUR and not stroke.is_curved]

    touch, lowest = 2 * sheet.touch, _LOWEST_SHOULDER_MM / scale
    walls = [
        (x[0], y[1])
        for x, y in outlines_near(end)
        if x[1] - x[0] < touch and -touch < x[0] < relief and y[0] < relief / 2 and y[1] > lowest
    ]
    for place, top in sorted(walls, key=lambda wall: (round(wall[0] / touch), -wall[1])):
        # In a bore the wall is drawn right across, so the next outline tells where the face ends.
        rises = [
            y[0]
            for x, y in outlines_near(end + place * way, end + place * way + top * up)
            if y[1] - y[0] < touch and place - touch < x[0] < place + relief and lowest < y[0] < top + relief
        ]
        if rises:
            return end + place * way, min(*rises, top)
    return None
