"""Makes the core's dimensions from DIMENSION entities."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ezdxf.document import Drawing

from dxf_tools.entities.dimstyle import DimensionStyle
from dxf_tools.entities.text import stretch_of
from dxf_tools.entities.xdata import is_as_written
from dxf_tools.read.collector import Collector, PlacedEntity
from dxf_tools.read.dimension_text import Wording, read_wording
from dxf_tools.read.measurement import anchor_of, kind_of
from dxf_tools.read.units import printed_unit
from fits_core.sheet.geometry import Bounds, Box
from fits_core.sheet.lettering import SANS, Lettering
from fits_core.sheet.loose_callouts import assemble
from fits_core.sheet.model import Dimension
from fits_core.sheet.space import Text


@dataclass(frozen=True)
class Source:
    """A dimension of the core, with the entity and the texts in the file that it came from."""

    placed: PlacedEntity
    dimension: Dimension
    # The texts that print it.
    pieces: tuple[Text, ...]
    wording: Wording | None = None


def read_dimension(
    placed: PlacedEntity, pieces: Sequence[Text], unit: str, is_on_paper: bool, scales: Sequence[float] = ()
) -> Source:
    """Reads a DIMENSION entity, whose picture has the texts `pieces`.

    `scales` are those of the paper's viewports.
    """
    entity, transform = placed
    style = DimensionStyle(entity)
    wording = read_wording(entity, assemble(pieces) if pieces else None, is_on_paper, scales)
    if wording.trouble and len(pieces) > 1:
        # A converter may pour two pictures of one name into one block.
        alone = (
            read_wording(entity, piece.text, is_on_paper, scales)
            for piece in pieces
            if _is_whole(piece, pieces)
        )
        if own := next((item for item in alone if not item.trouble), None):
            wording = replace(own, obstacle="its picture also holds another dimension")
    if pieces:
        label, height = box_around(pieces), max(piece.height for piece in pieces)
    else:
        height = style.length("dimtxt") * transform.scale
        height = height if 0 < height < 1e9 else 2.5
        centre = transform.point(entity.dxf.get("text_midpoint") or (0, 0))
        label = Box(centre if abs(centre) < 1e15 else 0j, 1, height, height)
    dimension = Dimension(
        entity.dxf.handle,
        kind_of(entity),
        wording.callout,
        label,
        height,
        anchor_of(entity, transform),
        wording.callout.unit or printed_unit(unit, style),
        wording.measured,
        wording.stored_deviations,
        wording.trouble,
        is_ours=is_as_written(entity, entity.dxf.get("text", "")),
        lettering=lettering_of(entity.doc, pieces),
        obstacle=wording.obstacle,
        is_basic=wording.callout.is_basic or (style["dimgap"] < 0 and not wording.callout.is_toleranced),
    )
    return Source(placed, dimension, tuple(pieces), wording)


def _is_whole(piece: Text, pieces: Sequence[Text]) -> bool:
    """Returns True if the piece is a size, and so is another text of the same height in the picture."""
    sizes = [other for other in pieces if other.height == piece.height and re.match(r"\D?[1-9]", other.text)]
    return piece in sizes and len(sizes) > 1


def lettering_of(doc: Drawing | None, pieces: Sequence[Text]) -> Lettering:
    """Returns the lettering of the widest piece, so that new text is set as wide as the size's own."""
    entity = doc.entitydb.get(max(pieces, key=lambda piece: piece.box.width).id) if doc and pieces else None
    return SANS if entity is None else replace(SANS, stretch=stretch_of(entity))


def pieces_by_owner(collector: Collector) -> dict[str, list[Text]]:
    """Returns the texts by their owner's handle. A text in a block that is inserted twice counts once."""
    owned: dict[str, dict[str, Text]] = {}
    for text in collector.contents.texts:
        if text.text:
            owned.setdefault(text.owner, {}).setdefault(text.id, text)
    return {owner: list(texts.values()) for owner, texts in owned.items()}


def box_around(pieces: Sequence[Text]) -> Box:
    """Returns the box around the texts, turned as the first of them is."""
    direction = pieces[0].box.direction
    corners = (corner / direction for piece in pieces for corner in piece.box.corners)
    return Bounds.around(corners).box.moved(0, direction)
