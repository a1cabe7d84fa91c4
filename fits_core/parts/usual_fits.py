"""Chooses the usual fits for holes and shafts by how they move, giving no surface two classes."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from fits_core.classes import Classes, Side, ToleranceClass, parse_class
from fits_core.errors import FitsError
from fits_core.fits import Fit, fit
from fits_core.joints import keys
from fits_core.messages import Message, listed
from fits_core.settings import Settings
from fits_core.suggest import find_use, suggest_by_use

# By the names of the Assembly workbench's joints.
USE_OF_MOTION = {"Revolute": "running", "Cylindrical": "sliding", "Slider": "sliding", "Fixed": "tap"}
USUAL_USE = "locating"
# The one shaft class that has a usual hole for every use.
PLAIN_PIN = "h6"


class HoleAndShaft(NamedTuple):
    """A hole and its shaft. Equal keys are one surface; `part` tells the hole's part from others."""

    hole: Hashable
    shaft: Hashable
    size_mm: Decimal
    motion: str | None = None
    part: Hashable = None
    # For a keyway: shaft or hub.
    keyed_part: str = ""
    # Known to be a key, even if GOST 23360 has none of its width.
    is_key: bool = False


class Advice(NamedTuple):
    """The usual fit for a hole and its shaft, with its use and the reason. The classes may be empty."""

    classes: Classes
    use: str
    reason: str


def advise(
    pairs: Sequence[HoleAndShaft], given: Mapping[Hashable, ToleranceClass], settings: Settings
) -> list[Advice]:
    """Returns the advice for each pair, in order. `given` holds the classes that surfaces already have."""
    parts_on: defaultdict[Hashable, set[Hashable]] = defaultdict(set)
    for pair in pairs:
        parts_on[pair.shaft].add(pair.part)
    taken = {shaft: parse_class(PLAIN_PIN) for shaft, parts in parts_on.items() if len(parts) > 1} | dict(
        given
    )
    known: dict[object, Advice] = {}
    advice = []
    for pair in pairs:
        fixed = Classes(taken.get(pair.hole), taken.get(pair.shaft))
        is_set = pair.hole in given and pair.shaft in given
        question = pair.size_mm, pair.motion, fixed, len(parts_on[pair.shaft]) > 1, is_set
        if not is_set and _is_key(pair):
            advice.append(_key_advice(pair, pairs, given))
        else:
            if question not in known:
                known[question] = _advice(*question, settings)
            advice.append(known[question])
        chosen = advice[-1].classes
        if chosen.hole and chosen.shaft:
            taken[pair.hole], taken[pair.shaft] = chosen.hole, chosen.shaft
    return advice


def _is_key(pair: HoleAndShaft) -> bool:
    is_listed = any(section.b == pair.size_mm for section in keys.sections())
    return bool(pair.keyed_part) and (pair.is_key or is_listed)


def motion_reason(motion: str | None) -> str:
    """Returns the Assembly joint in words, as the reason for a fit."""
    if motion in USE_OF_MOTION:
        return Message("{0} joint", motion.lower())
    return "no joint says how the parts move"


def _key_advice(
    pair: HoleAndShaft, pairs: Sequence[HoleAndShaft], given: Mapping[Hashable, ToleranceClass]
) -> Advice:
    """Returns the fit of a normal key joint, unless one of the key's slots has the class of another joint."""
    begun = (
        joint
        for slot in pairs
        if slot.shaft == pair.shaft and slot.keyed_part
        for joint in keys.JOINTS
        if given.get(slot.hole) == keys.width_fit(joint, slot.keyed_part).hole
    )
    joint = next(begun, "normal")
    usual = keys.width_fit(joint, pair.keyed_part)
    classes = Classes(given.get(pair.hole, usual.hole), given.get(pair.shaft, usual.shaft))
    reasons = Message("width in the {0}", pair.keyed_part), Message("{0} joint", joint)
    return Advice(classes, USUAL_USE, listed(reasons))


def _advice(
    size: Decimal, motion: str | None, fixed: Classes, is_shared: bool, is_set: bool, settings: Settings
) -> Advice:
    use = USE_OF_MOTION.get(motion or "", USUAL_USE)
    if fixed.side is Side.JOINT:
        return Advice(
            fixed, use, "already assigned" if is_set else "follows from the other joints of these faces"
        )
    try:
        for joint in usual_fits(size, use, fixed, settings):
            reasons = [
                motion_reason(motion),
                find_use(use).purpose,
                *["shaft basis, as it passes through several parts"] * is_shared,
            ]
            return Advice(joint.classes, use, listed(reasons))
    except FitsError as error:
        return Advice(Classes(), use, str(error))
    return Advice(
        Classes(), use, Message("no usual {0} fit goes with {1}; choose one", use, fixed or "this size")
    )


def usual_fits(size: Decimal, use: str, fixed: Classes, settings: Settings) -> Iterator[Fit]:
    """Yields the usual fits for a use that keep the fixed class.

    The listed fits that have this class come first. Then come those with its letters, changed to its grade.
    """
    usual = [
        item.fit
        for basis in ("hole", "shaft")
        for item in suggest_by_use(size, use, basis, settings)
        if item.meets_need
    ]
    yield from (
        joint for joint in usual if not fixed or joint.classes.only(fixed.side or Side.JOINT) == fixed
    )
    one = fixed.single
    if one is None:
        return
    for joint in usual:
        own = joint.classes.only(one.side).single
        if own and own.letters == one.letters:
            with suppress(FitsError):
                changed = fit(
                    size, Classes(fixed.hole or joint.classes.hole, fixed.shaft or joint.classes.shaft)
                )
                if changed.kind is joint.kind:
                    yield changed
