"""Finds the size that a typed dimension is drawn at, allowing for the sheet's scale and for half views."""

from decimal import Decimal

from fits_core.sheet.breaks import is_cut_at_axis
from fits_core.sheet.model import Dimension, Sheet, remembered

_STEPS = ("1", "2", "2.5", "4", "5", "8", "10", "15", "20", "25", "25.4", "40", "50", "100")
_STANDARD = [ratio for step in map(Decimal, _STEPS) for ratio in (step, 1 / step)]
# A typed size this near the drawn one is the same size, rounded.
_ROUNDING_MM = Decimal("0.05")
_ROUNDING_SHARE = Decimal("0.001")
# A scale this near a standard one is that scale, carelessly drawn.
_SLOPPINESS = Decimal("0.02")
# Dimensions that must agree on a scale which is in no standard.
_ODD_SCALE_VOTES = 3


def standard_scale(ratio: float) -> Decimal | None:
    """Returns the standard scale that is within 1 % of the ratio, or None."""
    return next((scale for scale in _STANDARD if abs(ratio / float(scale) - 1) < 0.01), None)


def drawn_size(sheet: Sheet, item: Dimension) -> Decimal | None:
    """Returns the drawn size in the dimension's unit if it differs from the printed one, or else None.

    A difference that rounding, a scale of the sheet or a half view explains does not count.
    """
    nominal, measured = item.callout.nominal, item.measured
    if not nominal or measured is None:
        return None
    scales = [Decimal(1)] if item.callout.is_live else common_scales(sheet)
    sizes = [measured * scale for scale in scales]
    if any(is_rounding(item, size) for size in (measured, *sizes)):
        return None
    if is_cut_at_axis(sheet, item, [float(scale) for scale in scales]):
        return None
    return round(min(sizes, key=lambda size: abs(size - nominal)), 4)


@remembered
def common_scales(sheet: Sheet) -> list[Decimal]:
    """Returns true size over drawn size for each scale that several typed dimensions share.

    A scale of 1 is included if some dimension agrees with it, or if there is no other.
    """
    sized = [item for item in sheet.dimensions if item.callout.nominal and item.measured]
    typed = [item for item in sized if not item.callout.is_live]
    ratios = {item: Decimal(item.callout.nominal or 0) / (item.measured or 1) for item in typed}

    def votes(scale: Decimal, voters: list[Dimension]) -> int:
        return sum(is_rounding(item, (item.measured or 0) * scale) for item in voters)

    found = [scale for scale in _STANDARD[2:] if votes(scale, typed) >= 2]
    odd = [item for item in typed if abs(ratios[item] - 1) > Decimal("0.1")]
    for item in sorted(odd, key=lambda item: -(item.measured or 0))[:20]:
        sizes = {other.callout.nominal for other in odd if votes(ratios[item], [other])}
        if len(sizes) >= _ODD_SCALE_VOTES and not any(votes(scale, [item]) for scale in found):
            near = (scale for scale in _STANDARD if abs(ratios[item] / scale - 1) < _SLOPPINESS)
            found.append(next(near, ratios[item]))
    return [Decimal(1), *found] if not found or votes(Decimal(1), sized) else found


def is_rounding(item: Dimension, size: Decimal) -> bool:
    """Returns True if the printed nominal is this size, rounded. The size is in the dimension's unit."""
    nominal = item.callout.nominal or Decimal(0)
    return item.to_mm(abs(nominal - size)) <= _ROUNDING_MM + _ROUNDING_SHARE * item.to_mm(nominal)
