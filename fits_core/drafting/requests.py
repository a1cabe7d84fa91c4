"""Works out what the user asks for: which dimensions get which class, fit or use."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from fits_core.callouts import readable
from fits_core.classes import Classes, Side
from fits_core.designation import DIAMETER_SIGNS, UnitLookup, parse_size
from fits_core.drafting.assembly_fits import seats_among
from fits_core.drafting.edits import Level, Remark
from fits_core.errors import FitsError, InputError
from fits_core.joints.model import Designated
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.sheet.model import Dimension, Sheet
from fits_core.sheet.sides import drawn_side, is_assembly, is_diameter, is_width
from fits_core.specs import Spec, check_name, is_named, parse_spec, resolve_name
from fits_core.support.decimals import plain


@dataclass(frozen=True)
class Request:
    """A request to give some dimensions a class, a fit or frames.

    It selects by `dimension_id`, or else by size. It gives `spec`, or else what `use` names.
    """

    # How to name it in a message: the option as typed, or a plan's row.
    origin: str
    dimension_id: str | None = None
    size_mm: Decimal | None = None
    diameters_only: bool = False
    spec: Spec = field(default_factory=Classes)
    use: str | None = None
    # A fit carried down from an assembly need not be on every part.
    is_optional: bool = False
    # The one drawing that a plan's row is for.
    file: str | None = None
    # A role or geometric tolerances, as typed.
    geometric: str = ""
    # How many joints the assembly's callout stands for.
    places: int = 1


@dataclass
class Assignment:
    """The classes that requests give to a sheet's dimensions."""

    specs: dict[str, Spec] = field(default_factory=dict)
    matched: set[Request] = field(default_factory=set)
    remarks: list[Remark] = field(default_factory=list)


def parse_request(selector: str, spec: str, origin: str, mm_per_unit: UnitLookup | None = None) -> Request:
    """Parses a selector (a size or `#id`) and a class, a fit or a use, or raises InputError.

    `origin` is how messages name the request.

    >>> found = parse_request("D41,5", "H7/g6", "--fit")
    >>> found.size_mm, found.diameters_only, str(found.spec)
    (Decimal('41.5'), True, 'H7/g6')
    """
    selector, spec = selector.strip(), spec.strip()
    try:
        parsed, use = (Classes(), spec) if is_named(spec) else (parse_spec(spec), None)
        if use is not None:
            check_name(use)
        if selector.startswith("#") and selector[1:].strip():
            return Request(origin, selector[1:].strip(), spec=parsed, use=use)
        is_round = selector.startswith((*DIAMETER_SIGNS, "D", "d", "%%", "M", "М"))
        return Request(origin, None, parse_size(selector.lstrip("MМ"), mm_per_unit), is_round, parsed, use)
    except FitsError as error:
        raise InputError(Message("{0}: {1}", origin, error)) from error


def assembly_requests(sheet: Sheet, name: str) -> list[Request]:
    """Returns the assembly's fits as optional requests, to be carried down to its parts."""
    return [
        Request(
            f"{readable(dimension.callout.text)} of {name}",
            size_mm=dimension.nominal_mm,
            diameters_only=is_diameter(sheet, dimension),
            spec=dimension.callout.joint or dimension.callout.classes,
            is_optional=True,
            places=dimension.callout.places,
        )
        for dimension in sheet.dimensions
        if dimension.callout.joint or (dimension.is_size and dimension.callout.classes)
    ]


def assign(
    sheet: Sheet, requests: Sequence[Request], settings: Settings, is_batch: bool = False
) -> Assignment:
    """Returns the spec that the requests give each dimension, with remarks on conflicts and refusals.

    An id overrules a size, and a request typed by the user overrules one carried down from an assembly.
    """
    result = Assignment()
    offers: dict[str, list[tuple[Request, Spec]]] = {}
    for request in requests:
        if request.geometric and not (request.spec or request.use):
            continue
        selected = selected_dimensions(sheet, request, is_batch, result.remarks)
        if request.is_optional and isinstance(request.spec, Classes) and not is_assembly(sheet):
            selected = _carried_to(sheet, selected, request, requests, result)
        for dimension in selected:
            try:
                classes = _spec_for(sheet, dimension, request, settings, result.remarks)
            except FitsError as error:
                result.matched.add(request)
                result.remarks.append(
                    Remark(Level.ERROR, dimension.id, Message("{0}: {1}", request.origin, error))
                )
                continue
            if classes:
                result.matched.add(request)
                offers.setdefault(dimension.id, []).append((request, classes))
    for name, offered in offers.items():
        strongest = max(_strength(request) for request, _ in offered)
        rivals = {classes: request for request, classes in offered if _strength(request) == strongest}
        if len(rivals) == 1:
            result.specs[name] = next(iter(rivals))
            continue
        conflict = " and ".join(f"{classes} ({request.origin})" for classes, request in rivals.items())
        message = Message("is asked for both {0}; settle it with --fit '#{1}=CLASS'", conflict, name)
        result.remarks.append(Remark(Level.ERROR, name, message))
    return result


def _carried_to(
    sheet: Sheet, sizes: list[Dimension], request: Request, requests: Sequence[Request], result: Assignment
) -> list[Dimension]:
    """Returns the sizes that are seats of an assembly's fit, and warns of those that may be free.

    A free diameter of the same size must not get a seat's class.
    """
    assert isinstance(request.spec, Classes)
    alike = [other for other in requests if other.is_optional and other.size_mm == request.size_mm]
    count = sum(other.places for other in alike if other.spec == request.spec)
    seats, ambiguous = seats_among(sheet, sizes, request.spec, count)
    typed = {(other.dimension_id or "").lower() for other in requests if not other.is_optional}
    for item in ambiguous:
        message = Message(
            "may be a free size and not the seat of {0}, so it is left alone; --fit '#{1}={2}' settles it",
            request.origin,
            item.id,
            request.spec,
        )
        remark = Remark(Level.WARNING, item.id, message)
        result.matched.add(request)
        if remark not in result.remarks and item.id.lower() not in typed:
            result.remarks.append(remark)
    return seats


def _strength(request: Request) -> int:
    """Returns the rank of a request: 2 by id, 1 by size, and 0 if carried down from an assembly."""
    return 0 if request.is_optional else 2 if request.dimension_id else 1


def selected_dimensions(
    sheet: Sheet, request: Request, is_batch: bool, remarks: list[Remark]
) -> list[Dimension]:
    """Returns the dimensions that a request selects, and adds a remark for each length it leaves alone.

    A size selects diameters, or else widths. A length is selected only if nothing else can be meant.
    """
    if request.dimension_id:
        return [item for item in sheet.dimensions if item.id.lower() == request.dimension_id.lower()]
    named = [item for item in sheet.dimensions if item.is_joint and item.nominal_mm == request.size_mm]
    if named and isinstance(request.spec, Designated):
        return named
    sized = [
        item
        for item in sheet.dimensions
        if item.is_size and item.nominal_mm == request.size_mm and not item.callout.is_reference
    ]
    # A basic size alone is selected, so that its refusal is heard.
    if request.is_optional or not all(item.is_basic for item in sized):
        sized = [item for item in sized if not item.is_basic]
    diameters = [item for item in sized if is_diameter(sheet, item)]
    if diameters or request.diameters_only:
        return diameters
    widths = [item for item in sized if item.callout.classes or is_width(sheet, item)]
    # One class for the one such size of the one drawing leaves nothing to guess.
    if (
        not widths
        and len(sized) == 1
        and request.spec.side is not Side.JOINT
        and not request.use
        and not (is_batch or request.is_optional)
    ):
        return sized
    for item in () if widths or request.is_optional else sized:
        message = Message(
            "looks like a length, so {0} leaves it alone; '#{1}' selects it", request.origin, item.id
        )
        remarks.append(Remark(Level.NOTE, item.id, message))
    return widths


def _spec_for(
    sheet: Sheet, dimension: Dimension, request: Request, settings: Settings, remarks: list[Remark]
) -> Spec | None:
    """Returns the part of the request's spec that is for this dimension, or None if it is the other side.

    Raises FitsError if the dimension cannot take the spec, or if the side of a fit cannot be told.
    """
    size = dimension.nominal_mm
    if size is None or not (
        dimension.is_size or (dimension.is_joint and isinstance(request.spec, Designated))
    ):
        raise FitsError(Message("{0} is no size that takes a class", readable(dimension.callout.text)))
    if request.size_mm not in (None, size):
        raise FitsError(
            Message("this dimension is {0} mm, not {1}; list the drawing again", plain(size), request.size_mm)
        )
    spec = resolve_name(request.use, size, settings, dimension.unit) if request.use else request.spec
    ring = spec.ring if isinstance(spec, Classes) else None
    if is_assembly(sheet):
        return spec
    if ring:
        # The other side of a bearing's seat is bought, and has no drawing.
        spec = spec.only(Side.SHAFT if ring.side is Side.HOLE else Side.HOLE)
    spec_side, side = spec.side, dimension.callout.side or drawn_side(sheet, dimension)
    if spec_side is Side.JOINT:
        if side is None:
            hole, shaft = (f"--fit '#{dimension.id}={spec.only(own)}'" for own in (Side.HOLE, Side.SHAFT))
            raise FitsError(
                Message(
                    "the drawing does not show whether {0} is a hole or a shaft; settle it with {1} or {2}",
                    plain(size),
                    hole,
                    shaft,
                )
            )
        return spec.only(side)
    if spec_side is None or side in (None, spec_side):
        return spec
    if request.dimension_id:
        remarks.append(
            Remark(
                Level.WARNING,
                dimension.id,
                Message("looks like a {0}, but gets the {1} class {2} as asked", side, spec_side, spec),
            )
        )
        return spec
    if not request.is_optional:
        remarks.append(
            Remark(
                Level.NOTE, dimension.id, Message("is a {0}, so {1} leaves it alone", side, request.origin)
            )
        )
    return None
