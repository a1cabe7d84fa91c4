"""Tells which dimension's surface or axis a frame or a datum applies to."""

from typing import NamedTuple

from fits_core.gdt.edits import GeometricEdit, PutFrame
from fits_core.gdt.features import shoulder_of
from fits_core.gdt.model import Datum, LeaderTip, Target, ToleranceFrame
from fits_core.sheet.geometry import UP, Bounds, Box, Point, cross, dot, is_parallel, unit
from fits_core.sheet.model import Circle, Dimension, Pointer, Sheet, Span, remembered
from fits_core.sheet.sides import all_surfaces, is_diameter, side_of
from fits_core.sheet.surfaces import DrawnFlat, DrawnSurface

_SLACK = 0.2  # text heights


class Attachment(NamedTuple):
    """The dimension that a frame or a datum applies to, and whether to its surface, axis or shoulder."""

    dimension: Dimension
    target: Target


@remembered
def attachments_of(sheet: Sheet, item: ToleranceFrame | Datum) -> tuple[Attachment, ...]:
    """Returns what a frame or a datum applies to: one attachment for each dimensioned feature it touches."""
    placement = item.placement
    own = next((d for d in sheet.dimensions if placement and d.id == placement.dimension), None)
    if own and placement and is_attached(sheet, item, own, placement.target):
        return (Attachment(own, placement.target),)
    if not item.contacts:
        return _without_leader(sheet, item)
    found = (_attachment_at(sheet, contact, isinstance(item, Datum)) for contact in item.contacts)
    return tuple(dict.fromkeys(filter(None, found)))


def is_attached(sheet: Sheet, item: ToleranceFrame | Datum, dimension: Dimension, target: Target) -> bool:
    """Returns True if the frame or the datum touches the dimension's line or its surfaces.

    For the target SHOULDER, it must touch the shoulder beside them instead.
    """
    if target is Target.SHOULDER:
        side = side_of(sheet, dimension)
        shoulder = shoulder_of(sheet, dimension, side) if side else None
        faces, slack = shoulder.faces if shoulder else (), _SLACK * sheet.text_height
        return any(face.holds(contact.tip, slack) for face in faces for contact in item.contacts)
    return any(
        _continues(sheet, dimension, contact) or _touches(sheet, dimension, contact) is not None
        for contact in item.contacts
    )


def frames_on(sheet: Sheet, dimension: Dimension) -> list[ToleranceFrame]:
    """Returns the frames on the dimension's surface or axis, also at other dimensions of that feature."""
    return [frame for frame in sheet.geometric.frames if _applies_to(sheet, frame, dimension)]


def datums_on(sheet: Sheet, dimension: Dimension) -> list[Datum]:
    """Returns the datums on the dimension's surface or axis, also at other dimensions of that feature."""
    return [datum for datum in sheet.geometric.datums if _applies_to(sheet, datum, dimension)]


@remembered
def line_ends(sheet: Sheet, dimension: Dimension) -> list[LeaderTip]:
    """Returns the tips that a leader would have if it continued the dimension line, at either end."""
    anchor = dimension.anchor
    if isinstance(anchor, Pointer):
        return [LeaderTip(anchor.tip, -anchor.direction)]
    if isinstance(anchor, Span):
        first, second = (
            anchor.line_point + dot(point - anchor.line_point, anchor.along) * anchor.along
            for point in (anchor.first, anchor.second)
        )
    elif isinstance(anchor, Circle) and (way := _line_through(sheet, dimension, anchor)):
        first, second = anchor.centre + anchor.radius * way, anchor.centre - anchor.radius * way
    else:
        return []
    return [LeaderTip(first, unit(second - first)), LeaderTip(second, unit(first - second))]


def _line_through(sheet: Sheet, dimension: Dimension, circle: Circle) -> Point | None:
    """Returns the direction of a diameter's own dimension line, or None if it is not drawn."""
    near = sheet.space.strokes.near(Bounds.around([circle.centre], circle.radius + sheet.text_height))
    radial = [
        stroke.end - stroke.start
        for stroke in near
        if stroke.owner == dimension.id
        and abs(cross(unit(stroke.end - stroke.start), circle.centre - stroke.start)) < 2 * sheet.touch
    ]
    return unit(max(radial, key=abs)) if radial else None


def _applies_to(sheet: Sheet, item: ToleranceFrame | Datum, dimension: Dimension) -> bool:
    """Returns True if the frame or the datum is on the surface or the axis of the dimension's feature."""
    return any(
        attachment.dimension is dimension
        or (dimension.feature and attachment.dimension.feature == dimension.feature)
        for attachment in attachments_of(sheet, item)
        if attachment.target is not Target.SHOULDER
    )


def _attachment_at(sheet: Sheet, contact: LeaderTip, may_be_on_frame: bool) -> Attachment | None:
    """Returns what a leader with this tip applies to, or None.

    With `may_be_on_frame`, a tip on a frame applies to what that frame does, as a datum's triangle may.
    """
    sizes = [item for item in sheet.dimensions if item.is_size or item.is_joint]
    for dimension in sizes:
        if _continues(sheet, dimension, contact):
            return Attachment(dimension, Target.AXIS)
    touched = [(item, on_body) for item in sizes if (on_body := _touches(sheet, item, contact)) is not None]
    if touched:
        # An end face has several lengths; the diameter or the toleranced one says most about a surface.
        best, _ = max(touched, key=lambda t: (t[1], is_diameter(sheet, t[0]), t[0].callout.is_toleranced))
        return Attachment(best, Target.SURFACE)
    for frame in sheet.geometric.frames if may_be_on_frame else ():
        if frame.box.distance_to(contact.tip) <= _SLACK * sheet.text_height:
            return next(iter(attachments_of(sheet, frame)), None)
    return None


def _continues(sheet: Sheet, dimension: Dimension, contact: LeaderTip) -> bool:
    """Returns True if the leader continues the dimension line, and so means the axis."""
    return any(
        abs(end.tip - contact.tip) <= 2 * _SLACK * sheet.text_height
        and is_parallel(end.direction, contact.direction, 0.1)
        for end in line_ends(sheet, dimension)
    )


def _touches(sheet: Sheet, dimension: Dimension, contact: LeaderTip) -> bool | None:
    """Returns True if the tip is on the dimension's outline, False if on its extension, and else None."""
    slack = _SLACK * sheet.text_height
    found = [
        _is_on_body(surface, contact.tip, slack)
        for surface in all_surfaces(sheet, dimension)
        if surface.holds(contact.tip, slack)
        and not (isinstance(surface, DrawnFlat) and is_parallel(surface.along, contact.direction, 0.2))
    ]
    return any(found) if found else None


def _is_on_body(surface: DrawnSurface, point: Point, slack: float) -> bool:
    if not isinstance(surface, DrawnFlat):
        return True
    return any(low - slack <= surface.place_of(point) <= high + slack for low, high in surface.body)


def _without_leader(sheet: Sheet, item: ToleranceFrame | Datum) -> tuple[Attachment, ...]:
    """Returns the attachment of a frame or a datum that has no leader, if one can be found.

    ASME sets the frame of a feature of size right under its callout. Others run the dimension line itself up
    to the frame.
    """
    touching = item.box.grown(_SLACK * sheet.text_height)
    owners = {
        stroke.owner
        for stroke in sheet.space.strokes.near(touching.bounds)
        if touching.distance_to(stroke.start) == 0 or touching.distance_to(stroke.end) == 0
    }
    top = item.box.centre + item.box.direction * UP * item.box.height / 2
    reach = Box(top, item.box.direction, item.box.width, 1.5 * item.box.height)
    for dimension in sheet.dimensions:
        if dimension.is_size and (dimension.id in owners or dimension.label.overlaps(reach)):
            return (Attachment(dimension, Target.AXIS),)
    return ()


def is_shown(sheet: Sheet, edit: GeometricEdit) -> bool:
    """Returns True if a sheet that was read again has the frame or the datum that the edit was to draw."""
    items = sheet.geometric.frames if isinstance(edit, PutFrame) else sheet.geometric.datums
    expected = (edit.dimension, edit.target, False)
    return any(item.placement and item.placement[:3] == expected and item.contacts for item in items)
