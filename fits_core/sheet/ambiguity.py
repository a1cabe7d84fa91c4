"""Finds reasons to suspect that a sheet has a mark or a note that was not recognised, or a mistyped class.

Nothing is added to the sheet while such an ambiguity stands.
"""

from fits_core.classes import Side
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.sheet.assemblies import shows_assembly
from fits_core.sheet.geometry import UP, Bounds, Point, cross, dot, is_parallel
from fits_core.sheet.marks import frame_tips, general_marks, stands_on
from fits_core.sheet.model import Dimension, Mark, Sheet, Span, remembered
from fits_core.sheet.sides import all_surfaces, drawn_side, is_assembly, is_diameter
from fits_core.sheet.space import LineRole
from fits_core.sheet.surfaces import DrawnCircle, DrawnFlat, DrawnSurface
from fits_core.sheet.tolerance_tables import tolerance_statement

_LEGS = 2
_LEADER_REACH = 16  # text heights


def mark_ambiguity(sheet: Sheet, item: Dimension) -> str | None:
    """Returns why the dimension's surface may have a mark although none was found on it, or None."""
    if sheet.unread:
        return Message("#{0} is another program's object and may be a roughness symbol", sheet.unread[0])
    for mark in _stray_marks(sheet):
        if not mark.contacts:
            return Message("the roughness given by #{0} may be for this surface", mark.id)
        if any(
            _distance(surface, mark.contacts[0]) < _LEADER_REACH * sheet.text_height
            for surface in all_surfaces(sheet, item)
        ):
            return Message("the roughness symbol #{0} stands on no surface and may be for this one", mark.id)
    for mark in _unassigned_marks(sheet):
        gaps = [_distance(surface, tip) for surface in all_surfaces(sheet, item) for tip in mark.contacts[1:]]
        if gaps and min(gaps) < sheet.text_height:
            return Message("the roughness symbol #{0} points at the edge of this surface", mark.id)
    if other := next(iter(_on_equal_cylinders(sheet, item)), None):
        return Message(
            "the roughness symbol #{0} is on a surface of this size, which may be this one", other.id
        )
    return None


def corner_ambiguity(sheet: Sheet) -> str | None:
    """Returns why the sheet may have a general roughness mark although none was found, or None."""
    for own in filter(None, (sheet, sheet.paper)):
        for mark in _stray_marks(own):
            if not mark.contacts or len(own.space.touching(mark.contacts[0], own.text_height / 5)) <= _LEGS:
                return Message("#{0} may be the sheet's general roughness", mark.id)
    return None


def note_ambiguity(sheet: Sheet, settings: Settings | None = None) -> str | None:
    """Returns why a general note should not be added although none was found on the sheet, or None."""
    for own in filter(None, (sheet, sheet.paper)):
        if text := tolerance_statement(own):
            return Message("the sheet seems to give its own general tolerances at #{0}", text.owner)
    if sheet.declared_assembly is None and shows_assembly(sheet) is None:
        return "the sheet has some signs of an assembly; --as settles it"
    in_inches = [dimension.unit == "in" for dimension in sheet.dimensions]
    is_asked_for = settings is not None and settings.general_note != "auto"
    if 2 * sum(in_inches) > len(in_inches) and not (sheet.border or sheet.paper or is_asked_for):
        return "a drawing in inches has its general tolerances in the title block, and none was found"
    return None


def class_ambiguity(sheet: Sheet, item: Dimension) -> str | None:
    """Returns why the drafter may have written a shaft's class for a hole or the reverse, or None.

    Such a slip matters because the deviations of the two classes differ.
    """
    one = item.callout.classes.single
    if one is None or item.model_side or item.is_ours or not is_diameter(sheet, item):
        return None
    side = drawn_side(sheet, item)
    if not is_assembly(sheet):
        is_other = side in (Side.HOLE, Side.SHAFT) and side is not one.side
        return (
            Message("it looks like a {0}, and {1} is a {2} class", side, one, one.side) if is_other else None
        )
    if inner_seat := _seat_inside(sheet, item):
        return Message(
            "{0} is a shaft's class, but this surrounds the shaft #{1} as a bearing does, "
            "and a bearing's housing takes capitals",
            one,
            inner_seat.id,
        )
    return None


def _seat_inside(sheet: Sheet, item: Dimension) -> Dimension | None:
    """Returns a smaller coaxial diameter that lies inside this one, or None.

    Both must have a shaft's class alone, and this one must not be drawn as a shaft.
    """
    span = item.anchor
    if not isinstance(span, Span) or item.callout.classes.side is not Side.SHAFT:
        return None
    if drawn_side(sheet, item) is Side.SHAFT:
        return None
    middle = (span.first + span.second) / 2
    for other in sheet.dimensions:
        inner = other.anchor
        if other.callout.classes.side is not Side.SHAFT or (other.nominal_mm or 0) >= (item.nominal_mm or 0):
            continue
        if not (isinstance(inner, Span) and is_parallel(inner.along, span.along)):
            continue
        is_coaxial = abs(dot((inner.first + inner.second) / 2 - middle, span.along)) < 4 * sheet.touch
        walls = [wall for wall in all_surfaces(sheet, other) if isinstance(wall, DrawnFlat)]
        if is_coaxial and any(
            low + sheet.touch < wall.place_of(middle) < high - sheet.touch
            for wall in walls
            for low, high in wall.body
        ):
            return other
    return None


@remembered
def _unassigned_marks(sheet: Sheet) -> list[Mark]:
    """Returns the drafter's marks that are not general and stand on no dimensioned diameter."""
    general = general_marks(sheet)
    return [
        mark
        for mark in sheet.marks
        if not (mark in general or mark.placed_for or mark.is_general)
        if not any(
            stands_on(sheet, mark, item)
            for item in sheet.dimensions
            if item.is_size and is_diameter(sheet, item)
        )
    ]


def _stray_marks(sheet: Sheet) -> list[Mark]:
    """Returns the unassigned marks that stand on no surface and on no tolerance frame."""
    return [
        mark
        for mark in _unassigned_marks(sheet)
        if (mark.is_adrift or not mark.contacts) and not frame_tips(sheet, mark)
    ]


def _distance(surface: DrawnSurface, point: Point) -> float:
    if isinstance(surface, DrawnCircle):
        return abs(abs(point - surface.centre) - surface.radius)
    place = min(max(surface.place_of(point), surface.reach[0]), surface.reach[1])
    return abs(point - surface.at(place))


def _on_equal_cylinders(sheet: Sheet, item: Dimension) -> list[Mark]:
    """Returns the unassigned marks that stand on a cylinder of this dimension's diameter.

    That cylinder may be the same surface in a view that is not in line, or another of its pattern.
    """
    surfaces = all_surfaces(sheet, item)
    if item.model_side or not surfaces or not is_diameter(sheet, item):
        return []
    first, last = surfaces[0], surfaces[-1]
    if isinstance(first, DrawnCircle):
        radius = first.radius
    elif isinstance(last, DrawnFlat) and last is not first:
        radius = abs(dot(last.origin - first.origin, first.outward)) / 2
    else:
        return []
    # Another step of the same view is another surface.
    is_side_view = isinstance(first, DrawnFlat)
    return [
        mark
        for mark in _unassigned_marks(sheet)
        for tip in frame_tips(sheet, mark) or mark.contacts[len(mark.contacts) > 1 :]
        if _is_on_circle(sheet, tip, radius)
        or (_is_beside_axis(sheet, tip, radius) and not (is_side_view and _is_in_line(sheet, surfaces, tip)))
    ]


def _is_in_line(sheet: Sheet, surfaces: tuple[DrawnSurface, ...], tip: Point) -> bool:
    """Returns True if the tip lies on the line of one of the straight surfaces."""
    flats = [surface for surface in surfaces if isinstance(surface, DrawnFlat)]
    return any(abs(dot(tip - flat.origin, flat.outward)) < sheet.text_height / 5 for flat in flats)


def _is_on_circle(sheet: Sheet, tip: Point, radius: float) -> bool:
    slack = sheet.text_height / 5
    return any(
        abs(arc.radius - radius) < 2 * sheet.touch and abs(abs(tip - arc.centre) - radius) < slack
        for arc in sheet.space.arcs.near(Bounds.around([tip], slack))
    )


def _is_beside_axis(sheet: Sheet, tip: Point, radius: float) -> bool:
    """Returns True if the tip touches a straight outline that is `radius` away from a centre line."""
    for wall in sheet.space.touching(tip, sheet.text_height / 5):
        along = (wall.end - wall.start) / abs(wall.end - wall.start)
        on_wall = tip - along * UP * cross(along, tip - wall.start)
        for way in (1, -1) if wall.role is LineRole.CONTOUR and not wall.is_curved else ():
            beside = sheet.space.touching(on_wall + way * radius * along * UP, 2 * sheet.touch)
            if any(
                axis.role is LineRole.AXIS and is_parallel(axis.end - axis.start, along) for axis in beside
            ):
                return True
    return False
