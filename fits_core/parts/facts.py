"""The raw facts that a model gives about a part, and what the part is taken for. Sizes are in mm."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, Protocol

from fits_core.parts.kinds import PartKind


class Step(NamedTuple):
    """A cylinder round the part's own axis: its diameter, and where it starts and ends along the axis."""

    size: float
    start: float
    end: float


class ShapeFacts(Protocol):
    """The measurements of a part's shape.

    A back end may work each one out when it is first read. The cheap ones come first.
    """

    @property
    def face_count(self) -> int: ...

    @property
    def rounded_faces(self) -> int:
        """Returns the number of cones, spheres and tori: chamfers, fillets and the like."""

    @property
    def bores(self) -> Sequence[Step]:
        """Returns the inner cylinders on the axis, the smallest first."""

    @property
    def outsides(self) -> Sequence[Step]:
        """Returns the outer cylinders on the axis, the largest first."""

    @property
    def drillings(self) -> Sequence[float]:
        """Returns the diameters of the holes that are off the axis."""

    @property
    def cross_holes(self) -> int:
        """Returns how many of the drillings run across the axis, as for a set screw."""

    @property
    def length(self) -> float:
        """Returns the length along the axis."""

    @property
    def reach(self) -> float:
        """Returns the diameter round the axis that encloses the whole part."""

    @property
    def rolling_elements(self) -> int:
        """Returns the number of balls or rollers round the axis, midway between the bore and the outside."""

    @property
    def hexagon(self) -> float | None:
        """Returns the size across the flats of a head, a socket or a nut, or None without a hexagon."""

    @property
    def teeth(self) -> int: ...


class Facts(NamedTuple):
    """All that is known of a part before it is recognised. `declared` is the kind that the user gave it."""

    # The labels of its link, its body and its file, the nearest first.
    names: Sequence[str]
    shape: ShapeFacts
    # The properties that workbenches give to generated parts, by their names in small letters.
    properties: Mapping[str, str] = {}
    declared: PartKind | None = None


class Identity(NamedTuple):
    """What a part is taken for, and why. Without a kind, nothing is known of it."""

    kind: PartKind | None = None
    evidence: str = ""
    is_sure: bool = True
    # Of a rolling bearing: ball or roller, and its class of GOST 520.
    rolling: str = "ball"
    bearing_class: str = "0"

    @property
    def is_bought(self) -> bool:
        return bool(self.kind and self.is_sure and self.kind.is_bought)
