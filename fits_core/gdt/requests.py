"""Works out the frames that a run asks for: those that the seats' fits imply, and those typed by the user."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from fits_core.classes import Classes, Side
from fits_core.designation import UnitLookup
from fits_core.drafting.edits import Level, Remark
from fits_core.drafting.requests import Request, assign, parse_request, selected_dimensions
from fits_core.errors import FitsError, InputError
from fits_core.gdt.characteristics import is_axial_name
from fits_core.gdt.datum_letters import checked_letter
from fits_core.gdt.features import are_coaxial, outlines_of
from fits_core.gdt.model import SeatFunction, Target
from fits_core.gdt.notation import parse_tolerance_spec
from fits_core.gdt.proposals import Proposal
from fits_core.gdt.tolerance_spec import default_target
from fits_core.joints import keys
from fits_core.messages import Message
from fits_core.parts.roles import SeatRole
from fits_core.settings import Settings
from fits_core.sheet.geometry import dot
from fits_core.sheet.model import Dimension, Sheet
from fits_core.sheet.sides import is_assembly, is_diameter

_ROLE_WORDS = {
    SeatRole.BEARING_JOURNAL: "bearing|подшипник",
    SeatRole.BUSH_JOURNAL: "journal|bush|цапфа|втулка",
    SeatRole.HUB_SEAT: "hub|gear|pulley|coupling|ступица|колесо|шкив|муфта",
    SeatRole.SEAL_TRACK: "seal|манжета|уплотнение",
    SeatRole.KEYWAY: "keyway|key|паз|шпонка",
}
_ROLE_DETAIL = (
    r"(?:[\s-]+(?:seat|journal|bore|track))?(?:\s+([06542]))?(?:\s+(ball|angular|roller|needle|spherical))?"
)
_TARGET_WORDS = {
    Target.SURFACE: "surface|поверхность",
    Target.AXIS: "axis|ось",
    Target.SHOULDER: "shoulder|заплечик",
}
_RUNNING_LETTERS = ("d", "e", "f", "g")
_COARSEST_SUPPORT = 8
NO_ROLES = "no seat has a known role, so no frames are proposed; give a joint's fit, such as L0/k6"


@dataclass
class FrameRequests:
    """The frames that are asked for on one sheet. Dimensions are named by id."""

    seats: dict[str, SeatFunction] = field(default_factory=dict)
    # Typed frames take the place of those proposed for their dimension.
    typed: list[Proposal] = field(default_factory=list)
    declined: set[str] = field(default_factory=set)
    # The origins of the requests that selected something.
    matched: set[str] = field(default_factory=set)
    remarks: list[Remark] = field(default_factory=list)


def parse_frame_request(
    selector: str, text: str, origin: str, mm_per_unit: UnitLookup | None = None
) -> Request:
    """Returns the request for frames on the selected dimensions, or raises InputError.

    `text` is a seat's role, `none`, or frames and a datum divided by semicolons.
    """
    try:
        _add_typed(FrameRequests(), "", text)
    except FitsError as error:
        raise InputError(Message("{0}: {1}", origin, error)) from error
    # Any class will do for reading the selector.
    return replace(parse_request(selector, "h6", origin, mm_per_unit), spec=Classes(), geometric=text.strip())


def frame_requests_of(sheet: Sheet, requests: Sequence[Request], settings: Settings) -> FrameRequests | None:
    """Returns what the requests and the settings ask of this sheet, or None if they ask for no frames."""
    typed = [request for request in requests if request.geometric]
    if not (typed or settings.geometric):
        return None
    asked, is_part = FrameRequests(), not is_assembly(sheet)
    if settings.geometric and is_part:
        _add_implied(asked, sheet, requests, settings)
    for request in sorted(typed, key=lambda item: item.dimension_id is not None):
        for dimension in selected_dimensions(sheet, request, True, []):
            if request.size_mm in (None, dimension.nominal_mm):
                asked.matched.add(request.origin)
                _add_typed(asked, dimension.id, request.geometric)
    if settings.geometric and is_part and sheet.dimensions and not (asked.seats or asked.typed):
        asked.remarks.append(Remark(Level.NOTE, None, NO_ROLES))
    return asked


def _add_typed(asked: FrameRequests, dimension: str, text: str) -> None:
    """Adds each part of a typed request: a refusal, a seat's role, a frame's row or a datum."""
    for part in filter(None, map(str.strip, re.split(r"[;\n]", text))):
        if part.lower() in ("none", "no", "нет"):
            asked.declined.add(dimension)
        elif function := _parse_role(part):
            asked.seats[dimension] = function
        else:
            asked.typed.append(_parse_typed(dimension, part))


def _parse_role(text: str) -> SeatFunction | None:
    """Parses a seat's role, such as `bearing 6 roller`, or returns None for other text."""
    for role, words in _ROLE_WORDS.items():
        if match := re.fullmatch(rf"(?:{words}){_ROLE_DETAIL}", text.lower()):
            return SeatFunction(role, match[1] or "0", match[2] or "ball")
    return None


def _parse_typed(dimension: str, text: str) -> Proposal:
    """Parses a typed row or datum, which may start with its target."""
    target = Target.SHOULDER if is_axial_name(text) else None
    for named, words in _TARGET_WORDS.items():
        if match := re.match(rf"(?i)(?:{words})[\s:]+(?!profile (?!of))", text):
            target, text = named, text[match.end() :]
    if match := re.fullmatch(r"(?i)(?:datum|база)\s+(\S+)", text):
        return Proposal(dimension, target or Target.AXIS, letter=checked_letter(match[1]))
    spec = parse_tolerance_spec(text)
    spec.check()
    return Proposal(dimension, target or default_target(spec), spec)


def _add_implied(asked: FrameRequests, sheet: Sheet, requests: Sequence[Request], settings: Settings) -> None:
    """Adds the seats whose job follows from the model, from the requested fits or from their classes."""
    by_id = {dimension.id: dimension for dimension in sheet.dimensions}
    classes = {
        name: item.callout.classes for name, item in by_id.items() if item.is_size and not item.is_on_assembly
    }
    assigned = assign(sheet, requests, settings).specs
    classes |= {name: spec for name, spec in assigned.items() if isinstance(spec, Classes)}
    asked.seats |= sheet.geometric.seats
    for request in requests:
        if function := _function_asked_by(request):
            given = assign(sheet, [request], settings).specs
            asked.seats |= {name: function for name, spec in given.items() if assigned.get(name) == spec}
    for name, own in classes.items():
        if name not in asked.seats and _is_keyway(sheet, by_id[name], own):
            asked.seats[name] = SeatFunction(SeatRole.KEYWAY)
    diameters = [
        by_id[name]
        for name, own in classes.items()
        if own.single and own.single.grade_number <= _COARSEST_SUPPORT and is_diameter(sheet, by_id[name])
    ]
    for name in [name for name, function in asked.seats.items() if function.role is SeatRole.KEYWAY]:
        carriers = [item for item in diameters if _carries(sheet, item, by_id[name])]
        if len(carriers) == 1:
            asked.seats.setdefault(carriers[0].id, SeatFunction(SeatRole.HUB_SEAT))
    for name in [name for name, function in asked.seats.items() if function.role.is_bearing_seat]:
        _add_second_support(asked, sheet, by_id[name], diameters, classes)


def _function_asked_by(request: Request) -> SeatFunction | None:
    """Returns the job that a request's bearing ring or named use implies, or None."""
    if isinstance(request.spec, Classes) and request.spec.ring:
        return SeatFunction(SeatRole.BEARING_JOURNAL, request.spec.ring.grade)
    family, _, rest = (request.use or "").lower().partition(":")
    if family == "bearing":
        return SeatFunction(SeatRole.BEARING_JOURNAL)
    return SeatFunction(SeatRole.KEYWAY) if family == "key" and not rest.startswith("depth") else None


def _is_keyway(sheet: Sheet, dimension: Dimension, classes: Classes) -> bool:
    """Returns True if the dimension is a key's width with a keyway's class.

    H9 does not count, because any slot may have it.
    """
    return (
        str(classes.hole) in keys.slot_classes() - {"H9"}
        and any(section.b == dimension.nominal_mm for section in keys.sections())
        and not is_diameter(sheet, dimension)
    )


def _carries(sheet: Sheet, diameter: Dimension, keyway: Dimension) -> bool:
    """Returns True if the keyway is cut in this diameter.

    Seen from above, the slot must lie within the seat. In other views, the key's width must suit the
    diameter.
    """
    seat, slot = outlines_of(sheet, diameter), outlines_of(sheet, keyway)
    if seat and slot and are_coaxial(sheet, diameter, keyway):
        middle = slot[0].at((slot[0].body[0][0] + slot[0].body[-1][1]) / 2)
        return seat[0].body[0][0] < dot(middle - seat[0].origin, seat[0].along) < seat[0].body[-1][1]
    size = diameter.nominal_mm or 0
    return any(s.b == keyway.nominal_mm and s.over_mm < size <= s.upto_mm for s in keys.sections())


def _add_second_support(
    asked: FrameRequests,
    sheet: Sheet,
    bearing: Dimension,
    diameters: list[Dimension],
    classes: dict[str, Classes],
) -> None:
    """Adds a plain bearing's seat as the second support of a shaft that has one rolling bearing.

    A shaft has two supports, so a lone running fit or bore on the bearing's axis may be the other.
    """
    side = classes[bearing.id].side if bearing.id in classes else None
    in_line = [item for item in diameters if item is not bearing and are_coaxial(sheet, bearing, item)]
    has_second = any(asked.seats[item.id].role.is_support for item in in_line if item.id in asked.seats)
    others = [
        item
        for item in in_line
        if item.id not in asked.seats
        and (own := classes[item.id].single)
        and own.side is side
        and (side is Side.HOLE or own.letters in _RUNNING_LETTERS)
    ]
    if len(others) == 1 and not has_second:
        name = others[0].id
        asked.seats[name] = SeatFunction(SeatRole.BUSH_JOURNAL)
        said = "is guessed to be the second support, a plain bearing"
        asked.remarks.append(Remark(Level.WARNING, name, said))
