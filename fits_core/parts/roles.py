"""What a seat is for."""

from enum import StrEnum


class SeatRole(StrEnum):
    """The purpose of a seat.

    Both sides of a pair have the same role: a hub's bore and the shaft under it are each a `HUB_SEAT`.
    """

    UNKNOWN = ""
    BEARING_JOURNAL = "bearing-journal"
    BEARING_BORE = "bearing-bore"
    LINEAR_BEARING_SHAFT = "linear-bearing-shaft"
    LINEAR_BEARING_BORE = "linear-bearing-bore"
    BUSH_JOURNAL = "bush-journal"
    BUSH_BORE = "bush-bore"
    # The shaft under a seal's lip, and the bore that holds the seal.
    SEAL_TRACK = "seal-track"
    SEAL_BORE = "seal-bore"
    HUB_SEAT = "hub-seat"
    KEYWAY = "keyway"
    DOWEL_HOLE = "dowel-hole"
    PISTON = "piston"
    # Where two parts turn on each other, and where they slide.
    PIVOT = "pivot"
    GUIDE = "guide"
    SPIGOT = "spigot"
    SPACER = "spacer"
    CLEVIS_WIDTH = "clevis-width"
    # A screw in its hole, a ring in its groove and the like, which take no fit.
    FASTENING = "fastening"

    @property
    def is_bearing_seat(self) -> bool:
        """Returns True for the seat of either ring of a rolling bearing."""
        return self in (SeatRole.BEARING_JOURNAL, SeatRole.BEARING_BORE)

    @property
    def is_support(self) -> bool:
        """Returns True for a seat that a shaft turns on: that of a rolling bearing or of a bush."""
        return self.is_bearing_seat or self in (SeatRole.BUSH_JOURNAL, SeatRole.BUSH_BORE)
