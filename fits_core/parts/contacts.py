"""The parts of an assembly, and the contacts at which two of them meet."""

from collections.abc import Hashable
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from fits_core.parts.facts import Identity, ShapeFacts
from fits_core.parts.kinds import PartKind

TURNING_JOINTS = ("Revolute", "Cylindrical")


@dataclass(eq=False)
class Part:
    """One instance of a part in an assembly. A bearing of many bodies is one part."""

    shape: ShapeFacts
    identity: Identity
    # Its name, where it is several objects or one of an object's solids.
    label: str = ""

    @property
    def kind(self) -> PartKind | None:
        return self.identity.kind


class Contact(NamedTuple):
    """The mating surfaces of two parts, which have one size and take one fit.

    Equal keys in `holes` or `shafts` stand for one surface.
    """

    hole_part: Part
    shaft_part: Part
    holes: tuple[Hashable, ...]
    shafts: tuple[Hashable, ...]
    size_mm: Decimal
    engagement_mm: float
    is_round: bool = True
    # The Assembly joint between the parts: Revolute, Slider, Fixed and so on.
    motion: str | None = None
    # For a keyway: shaft or hub.
    keyed_part: str = ""
    # A keyway is cut in this bore, and in this shaft.
    has_keyed_bore: bool = False
    has_keyed_shaft: bool = False
    # Half a bore, whose other half is in no part.
    is_open: bool = False
    # The bore is long enough for the shaft to travel in it.
    has_room: bool = False
    # Both are solids of one object that has no others, such as a pulley and its flange.
    is_inside: bool = False
    # The hole's size less the shaft's, where they are modelled with a gap.
    gap_mm: Decimal = Decimal(0)
