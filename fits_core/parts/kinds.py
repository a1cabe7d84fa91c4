"""The kinds of part that matter to the choice of a fit."""

from enum import StrEnum

from fits_core.errors import InputError
from fits_core.messages import Message


class PartKind(StrEnum):
    """What a part is, as far as its fits depend on that."""

    ROLLING_BEARING = "rolling-bearing"
    LINEAR_BEARING = "linear-bearing"
    # Turned in the shop; the five after it are bought.
    BUSH = "bush"
    BRONZE_BUSH = "bronze-bush"
    SINTERED_BUSH = "sintered-bush"
    WRAPPED_BUSH = "wrapped-bush"
    PTFE_BUSH = "ptfe-bush"
    PLASTIC_BUSH = "plastic-bush"
    SEAL = "seal"
    FASTENER = "fastener"
    ELASTIC = "elastic"
    DOWEL = "dowel"
    SPRING_PIN = "spring-pin"
    KEY = "key"
    HUB = "hub"
    WHEEL = "wheel"
    PISTON = "piston"
    COVER = "cover"
    SPACER = "spacer"
    BOUGHT = "bought"
    MADE = "made"

    @property
    def is_bought(self) -> bool:
        return self not in _MADE

    @property
    def is_bush(self) -> bool:
        return self in _BUSHES

    @property
    def wording(self) -> str:
        """Returns the kind in words for the user."""
        return _WORDING[self]


_BUSHES = {
    PartKind.BUSH,
    PartKind.BRONZE_BUSH,
    PartKind.SINTERED_BUSH,
    PartKind.WRAPPED_BUSH,
    PartKind.PTFE_BUSH,
    PartKind.PLASTIC_BUSH,
}
_MADE = {
    PartKind.BUSH,
    PartKind.HUB,
    PartKind.WHEEL,
    PartKind.PISTON,
    PartKind.COVER,
    PartKind.SPACER,
    PartKind.MADE,
}
_WORDING = {
    PartKind.ROLLING_BEARING: "rolling bearing",
    PartKind.LINEAR_BEARING: "linear bearing",
    PartKind.BUSH: "turned bush",
    PartKind.BRONZE_BUSH: "bought bronze bush",
    PartKind.SINTERED_BUSH: "sintered bush",
    PartKind.WRAPPED_BUSH: "wrapped bush",
    PartKind.PTFE_BUSH: "PTFE-lined bush",
    PartKind.PLASTIC_BUSH: "plastic bush",
    PartKind.SEAL: "shaft seal",
    PartKind.FASTENER: "fastener",
    PartKind.ELASTIC: "O-ring, spring or belt",
    PartKind.DOWEL: "dowel pin",
    PartKind.SPRING_PIN: "spring pin",
    PartKind.KEY: "parallel key",
    PartKind.HUB: "gear, pulley or coupling",
    PartKind.WHEEL: "wheel or roller",
    PartKind.PISTON: "piston",
    PartKind.COVER: "cover",
    PartKind.SPACER: "spacer",
    PartKind.BOUGHT: "other bought part",
    PartKind.MADE: "other made part",
}


def kind_named(name: str) -> PartKind:
    """Returns the kind of this name, written with spaces, _ or -. Raises InputError if there is none."""
    try:
        return PartKind("-".join(name.lower().replace("_", " ").split()))
    except ValueError:
        raise InputError(
            Message("unknown kind of part {0}; choose from {1}", repr(name), ", ".join(PartKind))
        ) from None
