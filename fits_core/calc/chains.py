"""Computes a dimension chain's closing link, and shares its tolerance among the links. Sizes are in mm."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import ROUND_FLOOR, Decimal
from typing import NamedTuple

from fits_core.classes import GRADES, Side
from fits_core.errors import FitsError, InputError
from fits_core.iso286 import standard_tolerance
from fits_core.messages import Message
from fits_core.support.decimals import plain, trimmed

METHODS = ("max-min", "probabilistic")
SHARINGS = ("equal", "grade")
_STEP = Decimal("0.001")


@dataclass(frozen=True)
class Link:
    """One size of a chain. `way` is 1 if it increases the closing link, and -1 if it decreases it."""

    name: str
    nominal: Decimal
    way: int = 1
    # None for a link that is to be given a tolerance.
    deviations: tuple[Decimal, Decimal] | None = None
    # A hole gets its tolerance upwards, a shaft downwards, anything else both ways.
    side: Side | None = None
    # The adjusting link's zone is shifted so that the closing link comes out where it is wanted.
    is_adjusting: bool = False

    @property
    def tolerance(self) -> Decimal:
        return self.deviations[0] - self.deviations[1] if self.deviations else Decimal(0)

    @property
    def middle(self) -> Decimal:
        """Returns the deviation of the middle of the link's zone from its nominal."""
        return sum(self.deviations, Decimal(0)) / 2 if self.deviations else Decimal(0)


class Closing(NamedTuple):
    """The closing link of a chain: its nominal size with the upper and the lower deviation."""

    nominal: Decimal
    upper: Decimal
    lower: Decimal

    @property
    def least(self) -> Decimal:
        return trimmed(self.nominal + self.lower)

    @property
    def most(self) -> Decimal:
        return trimmed(self.nominal + self.upper)

    def lies_within(self, wanted: "Closing") -> bool:
        return wanted.least <= self.least and self.most <= wanted.most


def close(links: Sequence[Link], method: str) -> Closing:
    """Returns the closing link that the links give, by the max-min or the probabilistic method.

    The probabilistic method takes each size as normally distributed, with its tolerance 6σ wide.
    """
    if free := next((link for link in links if link.deviations is None), None):
        raise FitsError(
            Message("{0} has no tolerance; give it one, or give the closing link that is wanted", free.name)
        )
    half = (_sum(links, method) if method == "max-min" else _sum(links, method).sqrt()) / 2
    middle, step = sum(link.way * link.middle for link in links), Decimal("0.00001")
    nominal = sum((link.way * link.nominal for link in links), Decimal(0))
    return Closing(
        trimmed(nominal), trimmed((middle + half).quantize(step)), trimmed((middle - half).quantize(step))
    )


def shares(links: Sequence[Link], method: str) -> list[float]:
    """Returns each link's share of the closing tolerance, or of its square in the probabilistic method."""
    total = _sum(links, method)
    return [float(_sum([link], method) / total) if total else 0.0 for link in links]


def allot(links: Sequence[Link], wanted: Closing, method: str, sharing: str = "equal") -> list[Link]:
    """Returns the links, with tolerances for those that had none, so that the chain closes as wanted.

    `sharing` is "equal" for equal tolerances, or "grade" for those of one IT grade. The zone of the adjusting
    link, by default the longest link without a tolerance, is shifted to centre the closing link.
    """
    free = [index for index, link in enumerate(links) if link.deviations is None]
    power = 1 if method == "max-min" else 2
    left = (wanted.upper - wanted.lower) ** power - _sum(links, method)
    if not free or sum(link.is_adjusting for link in links) > 1:
        raise InputError("leave at least one link without a tolerance, and mark at most one as adjusting")
    if left < len(free) * _STEP**power:
        raise FitsError("the links that have tolerances use up the closing link's already")
    adjusting = next(
        (index for index in free if links[index].is_adjusting),
        max(free, key=lambda index: links[index].nominal),
    )
    equal = _root(left / len(free), power)
    widths = dict.fromkeys(free, equal) if sharing == "equal" else _of_one_grade(links, free, left, power)
    if sharing != "equal":
        widths[adjusting] = _root(
            left - sum(width**power for index, width in widths.items() if index != adjusting), power
        )
    result = [_placed(link, widths[index]) if index in widths else link for index, link in enumerate(links)]
    others = sum(
        link.way * (link.nominal + link.middle) for index, link in enumerate(result) if index != adjusting
    )
    last = result[adjusting]
    middle = last.way * ((wanted.least + wanted.most) / 2 - others) - last.nominal
    if abs(middle) > max(Decimal(1), 10 * (wanted.upper - wanted.lower)):
        nominal = plain(sum((link.way * link.nominal for link in links), Decimal(0)))
        raise FitsError(
            Message(
                "the links add up to {0} mm, not to {1} mm; check their sizes and directions",
                nominal,
                plain(wanted.nominal),
            )
        )
    result[adjusting] = replace(
        last,
        deviations=(trimmed(middle + last.tolerance / 2), trimmed(middle - last.tolerance / 2)),
        is_adjusting=True,
    )
    return result


def ways_along(spans: Sequence[tuple[float, float]], slack: float = 0.05) -> list[int] | None:
    """Returns the `way` of each link from its two ends on one line, so that the closing link is positive.

    Ends closer than `slack` are joined. Returns None unless the links form one open chain.
    """
    ends = [end for span in spans for end in span]
    loose = [end for end in ends if sum(abs(end - other) < slack for other in ends) == 1]
    if len(loose) != 2:
        return None
    here = min(loose)
    ways: dict[int, int] = {}
    for _ in spans:
        following = [
            index
            for index, span in enumerate(spans)
            if index not in ways and min(abs(end - here) for end in span) < slack
        ]
        if len(following) != 1:
            return None
        far = max(spans[following[0]], key=lambda end: abs(end - here))
        ways[following[0]], here = 1 if far > here else -1, far
    return [ways[index] for index in range(len(spans))]


def _sum(links: Sequence[Link], method: str) -> Decimal:
    """Returns the sum of the links' tolerances, or of their squares in the probabilistic method."""
    return sum((link.tolerance ** (1 if method == "max-min" else 2) for link in links), Decimal(0))


def _root(value: Decimal, power: int) -> Decimal:
    """Returns the tolerance whose `power` is the value, rounded down to a micrometre."""
    return (value if power == 1 else value.sqrt()).quantize(_STEP, ROUND_FLOOR)


def _of_one_grade(links: Sequence[Link], free: list[int], left: Decimal, power: int) -> dict[int, Decimal]:
    """Returns the free links' tolerances by index, in the coarsest grade that fits in what is left."""
    for grade in reversed(GRADES):
        with suppress(FitsError):
            widths = {index: standard_tolerance(links[index].nominal, grade) / 1000 for index in free}
            if sum(width**power for width in widths.values()) <= left:
                return widths
    raise FitsError("no grade is fine enough for this closing link")


def _placed(link: Link, width: Decimal) -> Link:
    """Returns the link with a zone of this width: upwards for a hole, downwards for a shaft, else ±."""
    upper = width if link.side is Side.HOLE else Decimal(0) if link.side is Side.SHAFT else width / 2
    return replace(link, deviations=(trimmed(upper), trimmed(upper - width)))
