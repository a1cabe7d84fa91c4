"""Prints where an error came from, if a switch is set in the environment, which workers inherit."""

import os

SWITCH = "FITS_TRACEBACK"


def print_traceback() -> None:
    """Prints the traceback of the exception being handled, if FITS_TRACEBACK is set and not 0."""
    if os.environ.get(SWITCH, "0") not in ("", "0"):
        import traceback

        traceback.print_exc()
