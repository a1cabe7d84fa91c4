"""Lists what each family of joints offers at one size, for the user to choose from."""

from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal

from fits_core.errors import FitsError
from fits_core.joints.bearings import Service, departure
from fits_core.joints.families import NAMED_FITS
from fits_core.joints.splines import CENTRINGS, build_spline
from fits_core.joints.threads import Thread
from fits_core.messages import Message, listed
from fits_core.settings import Settings
from fits_core.specs import Spec, resolve_name
from fits_core.tabledata import read_rows

FAMILIES = {"bearing": "Rolling bearing", "key": "Key", "pin": "Pin", "spline": "Spline", "thread": "Thread"}
_PLACES = {
    "bearing:shaft": "inner ring on the shaft",
    "bearing:housing": "outer ring in the housing",
    "key:shaft": "width in the shaft",
    "key:hub": "width in the hub",
    "pin:holding": "in the part that holds it",
    "pin:other": "in the other part",
}


def joint_offers(family: str, size: Decimal, part: str = "") -> Iterator[tuple[Spec, str]]:
    """Yields each spec that a family offers at a size, with its reason.

    `part` keeps only the fits for one part, such as "hub".
    """
    usual_first = sorted(
        NAMED_FITS,
        key=lambda name: not name.endswith(("shaft:circulating", "housing:local", "normal", "locating")),
    )
    for name in (name for name in usual_first if name.startswith(f"{family}:{part}")):
        with suppress(FitsError):
            yield resolve_name(name, size, Settings()), _reason(name, size)
    for row in read_rows("spline_sizes") if family == "spline" else ():
        for centring in CENTRINGS if size in (Decimal(row["d"]), Decimal(row["D"])) else ():
            yield build_spline(row["d"], row["series"], centring), Message("{0} series", row["series"])
    for row in read_rows("thread_pitches") if family == "thread" else ():
        for pitch in f"{row['coarse']} {row['fine']}".split():
            thread = Thread(Decimal(row["d"]), Decimal(pitch), "6H", "6g")
            if thread.diameter == size:
                yield thread, "coarse pitch" if pitch == row["coarse"] else "fine pitch"


def _reason(name: str, size: Decimal) -> str:
    family, part, kind = name.split(":")
    reason = Message(
        "{0}; {1} {2}", _PLACES[f"{family}:{part}"], kind, "load" if family == "bearing" else "joint"
    )
    if family == "bearing" and (
        departs := departure(size, part, Service(kind, kind), NAMED_FITS[name](size))
    ):
        return listed([reason, departs])
    return reason
