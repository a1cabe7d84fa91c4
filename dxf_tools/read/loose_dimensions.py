"""Makes the core's dimensions from callouts in loose text, and from dimensions that were exploded."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cached_property

from dxf_tools.entities.text import is_multiline, raw_text
from dxf_tools.entities.xdata import is_as_written
from dxf_tools.read.collector import Collector
from dxf_tools.read.dimensions import Source, box_around, lettering_of, pieces_by_owner
from fits_core.callouts import Subject, parse_callout
from fits_core.messages import Message
from fits_core.sheet.boxes import is_boxed
from fits_core.sheet.exploded import exploded_at, half_at
from fits_core.sheet.geometry import Bounds
from fits_core.sheet.lettering import SANS
from fits_core.sheet.loose_callouts import (
    assemble,
    deviation_pieces,
    loose_callout,
    may_be_callout,
    may_be_size,
    pointer_of,
)
from fits_core.sheet.model import Dimension, DimensionKind
from fits_core.sheet.space import LineRole, Space, Stroke, Text


class LooseReader:
    """A reader of the callouts in a layout's loose text, which uses each text only once.

    `skipped` are the owners of texts that are something else, such as a tolerance frame's.
    """

    def __init__(self, collector: Collector, space: Space, unit: str, skipped: Collection[str]) -> None:
        self._collector, self._space, self._unit = collector, space, unit
        self._owned = pieces_by_owner(collector)
        self._used = set(skipped)
        # A dimension's arrows are its own unless its text was blanked and typed anew.
        self._labelled = {handle for handle in collector.dimensions if handle in self._owned} | self._used
        self._exploded: set[Stroke] = set()

    def completed(self, source: Source) -> Source:
        """Returns a DIMENSION with what is drawn around its text: a box, or a tolerance typed beside it."""
        item = source.dimension
        if not source.pieces or item.callout.is_toleranced or not item.is_size:
            return source
        label = Text(item.id, item.callout.text, item.label, item.text_height, item.id)
        pieces = [piece for piece in deviation_pieces(self._space, label) if piece.id not in self._used]
        if pieces and (callout := parse_callout(assemble([label, *pieces]))).is_toleranced:
            self._used.update(piece.id for piece in pieces)
            obstacle = Message("its tolerance is the separate text #{0}", pieces[0].id)
            return replace(source, dimension=replace(item, callout=callout, obstacle=obstacle))
        is_basic = item.is_basic or is_boxed(self._space, item.label, item.text_height)
        return replace(source, dimension=replace(item, is_basic=is_basic))

    def sources(self, title_blocks: list[Bounds]) -> Iterator[Source]:
        """Yields the dimensions that loose texts outside the title blocks state, in the file's order."""
        # The tallest first, so that a size claims its deviations before they are tried as sizes.
        texts = [text for text in self._collector.contents.texts if may_be_callout(text) or may_be_size(text)]
        order = {text.id: index for index, text in reversed(list(enumerate(texts)))}
        sources: list[Source] = []
        for text in sorted(texts, key=lambda text: -round(text.height, 6)):
            is_loose = (
                text.owner == text.id and text.id in self._collector.texts and text.id not in self._used
            )
            if is_loose and not any(block.contains(text.box.centre) for block in title_blocks):
                sources += filter(None, [self._source(text)])
        yield from sorted(sources, key=lambda source: order[source.dimension.id])

    def tidied_space(self) -> Space:
        """Returns the space with the lines of exploded dimensions as annotation, not as outlines."""
        if not self._exploded:
            return self._space
        contents = self._space.contents
        contents.strokes[:] = [
            stroke._replace(role=LineRole.ANNOTATION) if stroke in self._exploded else stroke
            for stroke in contents.strokes
        ]
        return Space(contents, self._space.text_height)

    @cached_property
    def _has_loose_arrows(self) -> bool:
        return any(arrow.barbs[0].owner not in self._labelled for arrow in self._space.arrows.items)

    def _source(self, text: Text) -> Source | None:
        """Reads a text and the deviations beside it as a dimension, or returns None if it is no callout."""
        space, placed = self._space, self._collector.texts[text.id]
        has_arrows = self._has_loose_arrows
        is_ours = is_as_written(placed.entity, raw_text(placed.entity))
        if not (is_ours or has_arrows or may_be_callout(text)):
            return None
        pieces = [
            *self._owned[text.id],
            *(p for p in deviation_pieces(space, text) if p.id not in self._used),
        ]
        flat, label = assemble(pieces), box_around(pieces)
        size, exploded, pointer = parse_callout(flat), None, None
        if has_arrows and size.nominal and size.subject in (Subject.SIZE, Subject.THREAD, Subject.CHAMFER):
            exploded = exploded_at(space, label, text.height, size.nominal, self._labelled)
            if exploded is None and size.is_diameter:
                exploded = half_at(space, label, text.height, size.nominal, self._labelled)
        if exploded is None and may_be_callout(text):
            pointer = pointer_of(space, text._replace(box=label))
        callout = size if exploded or is_ours else loose_callout(flat, pointer is not None)
        if callout is None:
            return None
        self._used.update(piece.id for piece in pieces)
        self._exploded.update(exploded.strokes if exploded else ())
        dimension = Dimension(
            text.id,
            DimensionKind.TEXT,
            callout,
            label,
            text.height,
            exploded.span if exploded else pointer,
            callout.unit or self._unit,
            exploded.measured(callout.nominal) if exploded and callout.nominal else None,
            is_ours=is_ours,
            lettering=lettering_of(placed.entity.doc, pieces[:1]) if is_multiline(placed.entity) else SANS,
            is_basic=callout.is_basic or (not callout.is_toleranced and is_boxed(space, label, text.height)),
        )
        return Source(placed, dimension, tuple(pieces))
