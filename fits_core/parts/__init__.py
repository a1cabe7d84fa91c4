"""Turns plain facts about a model into parts, the roles of their seats, and the fits that these take."""

from fits_core.parts.kinds import PartKind
from fits_core.parts.roles import SeatRole

__all__ = ["PartKind", "SeatRole"]
