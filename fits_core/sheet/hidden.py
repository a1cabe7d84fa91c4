"""Reads what hidden lines say of a cylinder. Two of them may bound a hole, or a boss behind the part."""

from fits_core.sheet.geometry import Point, dot, is_parallel, merged, segments_cross
from fits_core.sheet.model import Sheet
from fits_core.sheet.space import LineRole
from fits_core.sheet.surfaces import DrawnFlat

_REACH = 300  # text heights


def is_in_cavity(sheet: Sheet, flat: DrawnFlat) -> bool:
    """Returns True if the hidden surface has air on its outer side, as a boss in a pocket has.

    That is so when an odd number of hidden walls lies between the surface and the outline.
    """
    point = flat.at((flat.body[0][0] + flat.body[-1][1]) / 2 + sheet.touch)
    start = point + 4 * sheet.touch * flat.outward
    end = point + _REACH * sheet.text_height * flat.outward
    crossed = [
        (dot(stroke.start - point, flat.outward), stroke.role)
        for stroke in sheet.space.strokes.along(start, end)
        if is_parallel(stroke.end - stroke.start, flat.along) and segments_cross(start, end, *stroke[:2])
    ]
    outline = min((place for place, role in crossed if role is LineRole.CONTOUR), default=abs(end - point))
    walls = [
        (place, place) for place, role in crossed if role is LineRole.HIDDEN and place < outline - sheet.touch
    ]
    return len(merged(walls, sheet.touch)) % 2 == 1


def opens_outwards(sheet: Sheet, first: DrawnFlat, second: DrawnFlat) -> bool:
    """Returns True if both lines run into the part from its outline."""

    def is_on_outline(point: Point) -> bool:
        return any(stroke.role is LineRole.CONTOUR for stroke in sheet.space.touching(point, 4 * sheet.touch))

    return all(
        is_on_outline(flat.at(flat.body[0][0])) or is_on_outline(flat.at(flat.body[-1][1]))
        for flat in (first, second)
    )
