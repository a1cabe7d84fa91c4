"""Chooses fits by what a joint is for, or by the clearance it needs."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from fits_core.ansi_b41 import STANDARD, thou
from fits_core.classes import INCH_FITS, LETTERS, Classes
from fits_core.errors import FitsError, InputError
from fits_core.fits import Fit, Kind, describe_range, fit
from fits_core.iso286 import checked_size
from fits_core.messages import Message, listed
from fits_core.settings import Settings
from fits_core.support.decimals import Number, exact, plain
from fits_core.tabledata import read_rows

_STANDING_RANK = {"preferred": 0, "recommended": 1, None: 2}
# Meant for watchmaking, and rare in workshops.
_FINE_MECHANICS = ("cd", "ef", "fg")
_MOST_SUGGESTIONS = 8
_MOST_NEAR_MISSES = 3
STANDINGS = {"preferred": "preferred in {0}", "recommended": "recommended in {0}"}
_FILLS_RANGE = Decimal("0.97")
# The grades in which the standards list fits; the hole is as fine as the shaft or one grade coarser.
_GRADE_PAIRS = [(shaft + step, shaft) for shaft in range(4, 13) for step in (0, 1) if shaft + step <= 12]


@dataclass(frozen=True)
class Use:
    """A purpose of a joint, such as sliding, with its usual fits in each basis and in inches."""

    name: str
    aliases: tuple[str, ...]
    kind: Kind
    hole_basis: tuple[str, ...]
    shaft_basis: tuple[str, ...]
    purpose: str
    inch: tuple[str, ...] = ()


@dataclass(frozen=True)
class Suggestion:
    """A proposed fit with its reason. `meets_need` is False for a fit that only comes nearest."""

    fit: Fit
    reason: str
    meets_need: bool = True
    # The reason without the purpose of the use, which all that use's fits share.
    own_reason: str = ""


@cache
def uses() -> tuple[Use, ...]:
    """Returns all uses, from the loosest to the tightest."""
    return tuple(
        Use(
            row["use"],
            tuple(row["aliases"].split(";")),
            Kind(row["kind"]),
            tuple(row["hole_basis"].split()),
            tuple(row["shaft_basis"].split()),
            row["purpose"],
            tuple(row["inch"].split()),
        )
        for row in read_rows("fit_uses")
    )


def find_use(name: str) -> Use:
    """Returns the use with this name or alias, in any case and spacing."""
    wanted = re.sub(r"[\s_]+", "-", name.strip().lower()).replace("ё", "е")
    for use in uses():
        if wanted == use.name or wanted in use.aliases:
            return use
    raise InputError(
        Message("unknown use {0}; choose from {1}", repr(name), ", ".join(use.name for use in uses()))
    )


def use_of(classes: Classes) -> str | None:
    """Returns the name of the first use that lists this fit, or None."""
    name = str(classes)
    return next((use.name for use in uses() if name in use.hole_basis + use.shaft_basis + use.inch), None)


def takes_inch_fits(unit: str, settings: Settings) -> bool:
    """Returns True if a drawing in this unit and style is given ANSI B4.1 fits."""
    return unit == "in" and settings.drafting_style.is_inch_based


def inch_twin(size: Number, classes: Classes) -> Classes | None:
    """Returns the inch fit for the same use as an ISO fit in the hole basis, if there is one at this size."""
    use = next((use for use in uses() if str(classes) in use.hole_basis), None)
    twins = _defined_fits(checked_size(size), use.inch if use else (), Settings())
    return next((joint.classes for joint in twins if use and joint.kind is use.kind), None)


def suggest_by_use(
    size: Number, use: str, basis: str = "hole", settings: Settings | None = None, *, unit: str = "mm"
) -> list[Suggestion]:
    """Returns the usual fits for a use, best first.

    The size is in mm. For a drawing whose `unit` is "in", inch fits are offered too.

    >>> str(suggest_by_use(40, "sliding")[0].fit)
    'H7/g6'
    """
    chosen, wanted, size_mm = settings or Settings(), find_use(use), checked_size(size)
    names = wanted.hole_basis if _checked_basis(basis) == "hole" else wanted.shaft_basis
    inch_names = wanted.inch if unit == "in" and basis == "hole" else ()
    return _from_both_systems(lambda some: _for_use(size_mm, wanted, some, chosen), names, inch_names, chosen)


def _from_both_systems(
    suggest: Callable[[Iterable[str]], list[Suggestion]],
    names: Iterable[str],
    inch_names: Iterable[str],
    settings: Settings,
) -> list[Suggestion]:
    """Returns the suggestions of both systems: inch fits first in an inch-based style, else last."""
    metric, inch = suggest(names), suggest(inch_names)
    found = inch + metric if settings.drafting_style.is_inch_based else metric + inch
    return [item for item in found if item.meets_need] or found


def _for_use(size_mm: Decimal, wanted: Use, names: Iterable[str], settings: Settings) -> list[Suggestion]:
    suggestions = []
    for joint in _defined_fits(size_mm, names, settings):
        # Small sizes shift the zones: H7/p6 is no press fit up to 3 mm.
        if joint.kind is wanted.kind:
            suggestions.append(_suggestion(joint, settings, purpose=wanted.purpose))
        else:
            why = Message("at this size its kind is {0}, not {1}", joint.kind, wanted.kind)
            suggestions.append(_suggestion(joint, settings, why, meets_need=False))
    return sorted(suggestions, key=lambda item: _STANDING_RANK[item.fit.standing(settings.style)])


def suggest_by_clearance(
    size: Number,
    least_um: Number,
    most_um: Number,
    basis: str = "hole",
    settings: Settings | None = None,
    *,
    prefers_listed: bool = False,
    unit: str = "mm",
) -> list[Suggestion]:
    """Returns the fits whose clearance stays within the range, best first, or else the nearest fits.

    A negative clearance is an interference. A fit that all but fills the range comes first, unless
    `prefers_listed` puts the standard's preferred and recommended fits before it.

    >>> str(suggest_by_clearance(120, -114, -44)[0].fit)
    'H7/s7'
    """
    chosen, size_mm = settings or Settings(), checked_size(size)
    least, most = exact(least_um), exact(most_um)
    if least > most:
        raise InputError(
            Message("the range {0}..{1} is backwards; give the smaller end first", plain(least), plain(most))
        )
    return _from_both_systems(
        lambda names: _for_range(_defined_fits(size_mm, names, chosen), least, most, chosen, prefers_listed),
        _all_fit_names(_checked_basis(basis)),
        INCH_FITS if unit == "in" and basis == "hole" else (),
        chosen,
    )


def _for_range(
    candidates: Iterable[Fit], least: Decimal, most: Decimal, settings: Settings, prefers_listed: bool
) -> list[Suggestion]:
    """Ranks the candidates, and returns the best within the range, or else the nearest misses."""

    def overshoot(joint: Fit) -> Decimal:
        below, above = least - joint.min_clearance_um, joint.max_clearance_um - most
        return max(below, Decimal(0)) + max(above, Decimal(0))

    def rank(joint: Fit) -> tuple[Decimal, bool, int, Decimal, Decimal]:
        # A range that one fit all but fills asks for that fit, whatever its standing.
        fills = joint.tolerance_um >= _FILLS_RANGE * (most - least) and not prefers_listed
        standing = _STANDING_RANK[joint.standing(settings.style)]
        off_centre = abs(joint.mean_clearance_um - (least + most) / 2)
        return overshoot(joint), not fills, standing, -joint.tolerance_um, off_centre

    def using(joint: Fit) -> str:
        return Message("uses {0} of the wanted range", f"{joint.tolerance_um / (most - least):.0%}")

    def missing(joint: Fit) -> str:
        if joint.unit == "in":
            return Message("misses the range by {0} thou", plain(thou(overshoot(joint))))
        return Message("misses the range by {0} µm", plain(overshoot(joint)))

    ranked = sorted(candidates, key=rank)
    within = [joint for joint in ranked if not overshoot(joint)][:_MOST_SUGGESTIONS]
    if within:
        return [_suggestion(joint, settings, using(joint)) for joint in within]
    return [
        _suggestion(joint, settings, missing(joint), meets_need=False) for joint in ranked[:_MOST_NEAR_MISSES]
    ]


def _checked_basis(basis: str) -> str:
    if basis not in ("hole", "shaft"):
        raise InputError(Message("the basis is hole or shaft, not {0}", repr(basis)))
    return basis


def _all_fit_names(basis: str) -> Iterator[str]:
    """Yields each fit worth trying in a basis: the listed fits, then the usual pairs of grades."""
    # H8/d9 and its like are listed, though the shaft is the coarser.
    usual = (row["fit"] for row in read_rows("listed_fits"))
    names = [name for name in usual if (name[0] == "H" if basis == "hole" else "/h" in name)]
    for hole, shaft in _GRADE_PAIRS:
        for letters in (item for item in LETTERS if item not in _FINE_MECHANICS):
            names.append(
                f"H{hole}/{letters}{shaft}" if basis == "hole" else f"{letters.upper()}{hole}/h{shaft}"
            )
    yield from dict.fromkeys(names)


def _defined_fits(size: Decimal, names: Iterable[str], settings: Settings) -> Iterator[Fit]:
    """Yields the named fits that exist at this size and leave both parts a size above zero."""
    for name in names:
        with suppress(FitsError):
            joint = fit(size, name, settings.js_rounding)
            if joint.shaft.min_mm > 0 and joint.hole.min_mm > 0:
                yield joint


def _suggestion(
    joint: Fit, settings: Settings, why: str = "", purpose: str = "", meets_need: bool = True
) -> Suggestion:
    parts = [why, describe_range(joint.min_clearance_um, joint.max_clearance_um, joint.unit)]
    if joint.classes.inch_fit:
        parts.append(STANDARD)
    if standing := joint.standing(settings.style):
        parts.append(Message(STANDINGS[standing], settings.drafting_style.fit_list_standard))
    return Suggestion(joint, listed(filter(None, (purpose, *parts))), meets_need, listed(filter(None, parts)))
