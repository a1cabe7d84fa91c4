"""Proposes the frames and datums that a gearbox handbook gives a shaft or a housing, from its seats' jobs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from fits_core.classes import Classes, Side
from fits_core.drafting.edits import Level, Remark
from fits_core.errors import FitsError
from fits_core.gdt.attachment import datums_on, frames_on
from fits_core.gdt.characteristics import Characteristic
from fits_core.gdt.datum_letters import common_datum, free_letter
from fits_core.gdt.features import are_coaxial, shoulder_of, sizes_of
from fits_core.gdt.model import SeatFunction, Target, ToleranceFrame
from fits_core.gdt.tolerance_spec import Basis, Sizes, ToleranceSpec
from fits_core.gdt.values import iso_seat_share
from fits_core.messages import Message
from fits_core.parts.roles import SeatRole
from fits_core.settings import Settings
from fits_core.sheet.model import Dimension, Sheet
from fits_core.styles.model import Style

# The degree of a seal track's runout, and the grade that stands for it in the ISO style.
_SEAL_DEGREE, _SEAL_GRADE = 7, 8


@dataclass(frozen=True)
class Proposal:
    """One row of a frame, or else a datum with its letter, to be added to a dimension's feature."""

    dimension: str
    target: Target
    wanted: ToleranceSpec | None = None
    letter: str = ""
    reason: str = ""
    # False for what is offered, and left out unless the user ticks it.
    is_ticked: bool = True

    @property
    def is_typed(self) -> bool:
        """Returns True if the user typed the item. Only what this tool proposes comes with a reason."""
        return not self.reason


@dataclass(frozen=True)
class Offer:
    """A proposal with all that is needed to show it to the user."""

    proposal: Proposal
    # The name of the page that it is for.
    page: str
    # The seat, in words.
    subject: str
    sizes: Sizes
    decimal_mark: str = ","
    unit: str = "mm"

    @property
    def words(self) -> str:
        """Returns the proposal in words, with ?? for a value that cannot be found."""
        spec = self.proposal.wanted
        if spec is None:
            return Message("datum {0}", self.proposal.letter)
        try:
            return spec.at(self.sizes, self.unit)[0].words(self.decimal_mark)
        except FitsError:
            return Message("{0} {1}", str(spec.characteristic), "??")


@dataclass
class Proposals:
    """The proposed rows and datums of a sheet, and remarks on what was left out."""

    items: list[Proposal] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)


@dataclass(frozen=True)
class _Feature:
    """A seat on the sheet, with its job, its side and its IT grade."""

    dimension: Dimension
    function: SeatFunction
    side: Side
    grade: int


def propose(
    sheet: Sheet,
    seats: Mapping[str, SeatFunction],
    settings: Settings,
    settled: Mapping[str, Classes] | None = None,
    letters: Mapping[str, str] | None = None,
) -> Proposals:
    """Returns the datums and the frames that the seats should get.

    The mappings are by dimension id: `settled` are the classes and `letters` the datums that are about to be
    written. What somebody else has drawn for a seat is kept, and is not proposed.
    """
    result, chosen, style = Proposals(), dict(letters or {}), settings.drafting_style
    for group in _by_axis(sheet, _features(sheet, seats, settled or {}, result)):
        bases = _datum_seats(group)
        # A datum that no frame would name is left out.
        trial = (row for feature in group for row in _rows(sheet, feature, "?", bases, style))
        is_named = any(row.wanted and row.wanted.datums for row in trial)
        named = bases if is_named else []
        names = [_letter_of(sheet, base, len(bases), settings, chosen, result) for base in named]
        for feature in group:
            for proposal in _rows(sheet, feature, common_datum(names, style.name), bases, style):
                _offer(sheet, feature, proposal, result)
    return result


def _features(
    sheet: Sheet, seats: Mapping[str, SeatFunction], settled: Mapping[str, Classes], result: Proposals
) -> list[_Feature]:
    """Returns one feature for each seat, from left to right. A seat without a class gets a warning."""
    found: dict[str, _Feature] = {}
    for dimension in sorted(sheet.dimensions, key=lambda item: item.label.centre.real):
        if dimension.id not in seats or dimension.trouble:
            continue
        sizes = sizes_of(sheet, dimension, Target.SURFACE, settled.get(dimension.id))
        if sizes.side is None or sizes.grade is None:
            result.remarks.append(Remark(Level.WARNING, dimension.id, "gets no frames until it has a class"))
            continue
        feature = _Feature(dimension, seats[dimension.id], sizes.side, sizes.grade)
        key = dimension.feature or dimension.id
        # A dimension in a side view shows the seat's length and shoulder too.
        if key not in found or (sizes.length_mm and not _length_is_shown(sheet, found[key])):
            found[key] = feature
    return list(found.values())


def _length_is_shown(sheet: Sheet, feature: _Feature) -> bool:
    return sizes_of(sheet, feature.dimension, Target.SURFACE).length_mm is not None


def _by_axis(sheet: Sheet, features: list[_Feature]) -> list[list[_Feature]]:
    """Groups the features by the axis that they lie on.

    A keyway, or a seat in a cross-section, joins the only axis if there is just one.
    """
    groups: list[list[_Feature]] = []
    for feature in sorted(features, key=lambda item: not _shows_axis(sheet, item)):
        same = [group for group in groups if _share_axis(sheet, group[0], feature)]
        if not same and len(groups) == 1 and not (feature.function.axis or _shows_axis(sheet, feature)):
            same = groups
        if same:
            same[0].append(feature)
        else:
            groups.append([feature])
    return groups


def _shows_axis(sheet: Sheet, feature: _Feature) -> bool:
    return feature.function.role is not SeatRole.KEYWAY and _length_is_shown(sheet, feature)


def _share_axis(sheet: Sheet, first: _Feature, second: _Feature) -> bool:
    if first.function.axis and second.function.axis:
        return first.function.axis == second.function.axis
    return bool(are_coaxial(sheet, first.dimension, second.dimension))


def _datum_seats(group: list[_Feature]) -> list[_Feature]:
    """Returns the seats that serve as datums: the two outermost supports, or else the hub's seat.

    A hollow shaft turns on its outer supports, so its bores do not count.
    """
    supports = [feature for feature in group if feature.function.role.is_support]
    supports = [feature for feature in supports if feature.side is Side.SHAFT] or supports
    if supports:
        return supports if len(supports) <= 2 else [supports[0], supports[-1]]
    hubs = [feature for feature in group if feature.function.role is SeatRole.HUB_SEAT]
    return ([hub for hub in hubs if hub.side is Side.HOLE] or hubs)[:1]


def _letter_of(
    sheet: Sheet, base: _Feature, count: int, settings: Settings, chosen: dict[str, str], result: Proposals
) -> str:
    """Returns the datum letter of a seat, and proposes that datum unless it is typed or somebody else's.

    `count` is the number of seats that share the datum axis.
    """
    name = base.dimension.id
    if name in chosen:
        return chosen[name]
    drawn = datums_on(sheet, base.dimension)
    if kept := next((datum for datum in drawn if not datum.placement), None):
        return kept.letter
    ours = [
        datum for datum in sheet.geometric.datums if datum.placement and datum.placement.dimension == name
    ]
    chosen[name] = (
        (ours or drawn)[0].letter if ours or drawn else free_letter(sheet, settings.style, chosen.values())
    )
    if count == 2:
        reason = "the part turns or is centred on these two seats, so their common axis is the datum"
    else:
        reason = "the part is centred on this seat, so its axis is the datum"
    result.items.append(Proposal(name, Target.AXIS, letter=chosen[name], reason=reason))
    return chosen[name]


def _rows(
    sheet: Sheet, feature: _Feature, datum: str, bases: list[_Feature], style: Style
) -> Iterator[Proposal]:
    """Yields the frame rows that a seat should get for its job. `datum` is the cell for their datum."""
    name, function, grade = feature.dimension.id, feature.function, feature.grade
    has_shoulder = shoulder_of(sheet, feature.dimension, feature.side) is not None

    def row(
        target: Target,
        characteristic: Characteristic,
        by_table: tuple[Basis, object],
        by_grade: str,
        reason: str,
    ) -> Proposal:
        takes_grade = by_grade and not style.has_accuracy_degrees
        basis, argument = (Basis.GRADE, by_grade.removeprefix("IT")) if takes_grade else by_table
        datums = (datum,) if datum and characteristic.needs_datum else ()
        zone = {Characteristic.COAXIALITY: "⌀", Characteristic.SYMMETRY: style.symmetry_zone}
        spec = ToleranceSpec(characteristic, basis, str(argument), datums, zone.get(characteristic, ""))
        return Proposal(name, target, spec, reason=reason)

    by_class, by_degree = (Basis.BEARING, function.bearing_class), (Basis.DEGREE, grade)
    is_one_of_two = len(bases) == 2 or feature not in bases
    if function.role.is_bearing_seat:
        form, face = (iso_seat_share(function.bearing_class, grade, is_face) for is_face in (False, True))
        reason = "a bearing's thin ring takes the form of its seat"
        yield row(Target.SURFACE, Characteristic.CYLINDRICITY, by_class, form, reason)
        if has_shoulder:
            reason = "a shoulder that is out of square tilts the bearing's ring"
            yield row(Target.SHOULDER, Characteristic.RUNOUT, by_class, face, reason)
        if is_one_of_two:
            reason = "seats that are out of line tilt the bearing's rings against each other"
            found = row(Target.AXIS, Characteristic.COAXIALITY, (Basis.BEARING, function.rolling), "", reason)
            # A shaft's journals are ground between the same centres, so for them it is only offered.
            yield replace(found, is_ticked=feature.side is Side.HOLE)
    elif function.role.is_support:
        reason = "a plain bearing needs an even clearance"
        yield row(Target.SURFACE, Characteristic.CYLINDRICITY, (Basis.LEVEL, "A"), f"IT{grade - 1}/2", reason)
        if is_one_of_two and feature.side is Side.HOLE:
            reason = "a bush that is out of line bears on its edge"
            yield row(Target.AXIS, Characteristic.COAXIALITY, by_degree, f"IT{grade}", reason)
    elif function.role is SeatRole.HUB_SEAT and feature not in bases and bases:
        reason = "a gear or a pulley runs as true as its seat"
        yield row(Target.SURFACE, Characteristic.RUNOUT, by_degree, f"IT{grade}", reason)
        if has_shoulder and feature.side is Side.SHAFT:
            reason = "a shoulder that is out of square tilts the hub"
            yield row(Target.SHOULDER, Characteristic.RUNOUT, (Basis.DEGREE, grade + 1), f"IT{grade}", reason)
    elif function.role is SeatRole.SEAL_TRACK:
        reason = "a seal's lip cannot follow a track that runs out"
        yield row(
            Target.SURFACE, Characteristic.RUNOUT, (Basis.DEGREE, _SEAL_DEGREE), f"IT{_SEAL_GRADE}", reason
        )
    elif function.role is SeatRole.KEYWAY:
        reason = "the key must enter both slots"
        yield row(Target.AXIS, Characteristic.SYMMETRY, by_degree, f"IT{grade}", reason)
        reason = "the key must bear along its whole length"
        yield row(Target.AXIS, Characteristic.PARALLELISM, (Basis.LEVEL, "A"), f"IT{grade}/2", reason)


def _offer(sheet: Sheet, feature: _Feature, proposal: Proposal, result: Proposals) -> None:
    """Adds the proposal to the result, or a remark if such a frame is drawn already or lacks a datum."""
    assert proposal.wanted is not None
    characteristic, name = proposal.wanted.characteristic, proposal.dimension
    if kept := _drawn_already(sheet, feature, proposal):
        if proposal.is_ticked:
            said = Message("keeps its frame #{0}, and gets no {1}", kept.id, str(characteristic))
            result.remarks.append(Remark(Level.NOTE, name, said))
    elif characteristic.needs_datum and not proposal.wanted.datums:
        said = Message(
            "gets no {0}: no bearing or hub seat is known to serve as its datum", str(characteristic)
        )
        result.remarks.append(Remark(Level.WARNING, name, said))
    else:
        result.items.append(proposal)


def _drawn_already(sheet: Sheet, feature: _Feature, proposal: Proposal) -> ToleranceFrame | None:
    """Returns somebody else's frame that does the proposal's job, or None.

    A frame that cannot be read counts, because it may do that job.
    """
    assert proposal.wanted is not None
    if proposal.target is Target.SHOULDER:
        shoulder = shoulder_of(sheet, feature.dimension, feature.side)
        assert shoulder is not None
        slack = sheet.text_height / 5
        on_face = (
            frame
            for frame in sheet.geometric.frames
            if not frame.placement
            and any(face.holds(contact.tip, slack) for face in shoulder.faces for contact in frame.contacts)
        )
        return next(on_face, None)
    job = _job(proposal.wanted.characteristic)
    others = (frame for frame in frames_on(sheet, feature.dimension) if not frame.placement)
    return next((f for f in others if not f.tolerance or _job(f.tolerance.characteristic) == job), None)


def _job(characteristic: Characteristic) -> str:
    """Returns the group of characteristics that can stand in for this one: form, centring or orientation."""
    if characteristic.is_form:
        return "form"
    is_centring = characteristic.is_runout or characteristic.is_of_axis
    return "centring" if is_centring or characteristic is Characteristic.POSITION else "orientation"
