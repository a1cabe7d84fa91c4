"""The forms of the roughness symbol. A style names one, and the setting `roughness_shape` may overrule it."""

from typing import NamedTuple


class SymbolShape(NamedTuple):
    """How one standard draws the roughness symbol, and where it puts the one for all other surfaces."""

    # The heights of the short and the long leg, in text heights.
    legs: tuple[float, float]
    has_top_stroke: bool = False
    corner_scale: float = 1
    # Otherwise it stands by the title block.
    is_at_top_right: bool = False


SYMBOL_SHAPES = {
    "gost": SymbolShape((1.0, 2.3), corner_scale=1.5, is_at_top_right=True),
    "iso1302": SymbolShape((1.4, 3.0)),
    "iso21920": SymbolShape((1.4, 3.0), has_top_stroke=True),
}
