"""Lists the drafting styles. A `Style` that is added to `STYLES` is offered, written and checked."""

from fits_core.styles.asme import ASME
from fits_core.styles.gost import GOST
from fits_core.styles.iso import ISO
from fits_core.styles.model import Style as Style

STYLES: dict[str, Style] = {style.name: style for style in (GOST, ISO, ASME)}
# For a sheet that shows no style, and for a document in inches.
DEFAULT_STYLE, INCH_STYLE = GOST, ASME
