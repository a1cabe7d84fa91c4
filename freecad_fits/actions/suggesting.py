"""Gives the advice of Find fits for faces that the user has picked."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from fits_core.classes import Classes, Side
from fits_core.errors import FitsError
from fits_core.messages import listed
from fits_core.parts import SeatRole
from fits_core.parts.usual_fits import USUAL_USE, HoleAndShaft, advise
from fits_core.settings import Settings
from fits_core.specs import spec_at
from freecad_fits.actions.assigning import conflicts
from freecad_fits.actions.selection import Choice
from freecad_fits.documents import related_documents
from freecad_fits.model.keyways import keyway_of
from freecad_fits.model.pairs import Pair, advised_pair


class SuggestedFit(NamedTuple):
    """The fit that the Fit panel starts with, and its reason.

    The fit is empty where none can be suggested.
    """

    fit: str
    reason: str
    use: str = USUAL_USE
    role: SeatRole = SeatRole.UNKNOWN


def suggested_fit(choice: Choice, settings: Settings) -> SuggestedFit:
    """Returns the first suggestion that would not be refused, or else an empty fit with the reason."""
    documents, refusal = related_documents(choice.objects), ""
    for suggestion in _suggestions(choice, settings):
        if not suggestion.fit:
            return suggestion
        with suppress(FitsError):
            problem = conflicts([(choice, spec_at(suggestion.fit, choice.size_mm, settings))], documents).get(
                0
            )
            if problem is None:
                return suggestion
            refusal = refusal or problem
    return SuggestedFit("", refusal or "no usual fit goes with this size; choose one")


def _suggestions(choice: Choice, settings: Settings) -> Iterator[SuggestedFit]:
    """Yields the fits to suggest, the best first."""
    documents = related_documents(choice.objects)
    pair = advised_pair(choice.hole, choice.shaft, settings, documents) if choice.surfaces else None
    is_whole = bool(choice.hole and choice.shaft)
    if pair and is_whole and pair.suggested:
        yield _of_pair(pair, pair.suggested)
    if choice.current:
        yield SuggestedFit(choice.current, "already assigned", role=pair.role if pair else SeatRole.UNKNOWN)
    side = Side.JOINT if is_whole or not choice.surfaces else choice.surfaces[0].feature.side
    if pair:
        own = pair.suggested.only(side)
        is_bought = (
            not is_whole and (pair.hole_identity if side is Side.HOLE else pair.shaft_identity).is_bought
        )
        if is_bought and (own.ring or not own):
            yield SuggestedFit("", "this part is bought; pick the face that it sits on")
        yield _of_pair(pair, own)
    else:
        keyway = keyway_of(choice.hole.instance.surfaces, choice.hole.feature) if choice.hole else None
        mating = HoleAndShaft(Side.HOLE, Side.SHAFT, choice.size_mm, keyed_part=keyway.part if keyway else "")
        classes, use, reason = advise([mating], {}, settings)[0]
        yield SuggestedFit(
            str(classes.only(side)), reason, use, SeatRole.KEYWAY if keyway else SeatRole.UNKNOWN
        )


def _of_pair(pair: Pair, classes: Classes) -> SuggestedFit:
    reason = pair.reason
    if pair.role is SeatRole.FASTENING:
        reason = listed([reason, "it takes no fit"])
    elif pair.is_guess:
        reason = listed(["a guess", reason], ": ")
    return SuggestedFit(str(classes), reason, pair.use or USUAL_USE, pair.role)
