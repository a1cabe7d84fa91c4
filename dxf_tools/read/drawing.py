"""Reads a DXF file as sheets: one for each border in each layout."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from statistics import median_low

from ezdxf.layouts import Layout

from dxf_tools.entities.blocks import check_expansion
from dxf_tools.entities.dimstyle import DimensionStyle
from dxf_tools.io.load import DxfFile
from dxf_tools.read.collector import Collector, PlacedEntity
from dxf_tools.read.dimensions import Source, pieces_by_owner, read_dimension
from dxf_tools.read.frames import read_geometric
from dxf_tools.read.linetypes import Linetypes
from dxf_tools.read.loose_dimensions import LooseReader
from dxf_tools.read.own_items import own_figures, own_lines, own_marks
from dxf_tools.read.units import Unit, drawing_unit
from dxf_tools.read.viewports import add_views, model_windows, view_scales
from dxf_tools.write.dimension_blocks import complete_pictures
from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.sheet.border import find_borders
from fits_core.sheet.geometry import Point
from fits_core.sheet.marks import find_marks
from fits_core.sheet.model import Border, Sheet, Span
from fits_core.sheet.notes import general_notes
from fits_core.sheet.space import Contents, Space

_USUAL_TEXT_HEIGHT = 3.5


@dataclass
class Drawing:
    """A DXF file read as sheets, with the layout of each sheet and its dimensions and texts by handle."""

    file: DxfFile
    unit: Unit
    sheets: list[Sheet] = field(default_factory=list)
    layouts: dict[Sheet, Layout] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)
    texts: dict[str, PlacedEntity] = field(default_factory=dict)


def read_drawing(file: DxfFile, unit: str | None = None, is_assembly: bool | None = None) -> Drawing:
    """Reads the file's layouts as sheets, after drawing the pictures that dimensions lack.

    `unit` and `is_assembly` overrule what the file seems to say.
    """
    try:
        return _read(file, unit, is_assembly)
    except InputError as error:
        raise InputError(Message("{0}: {1}", file.path, error)) from error


def _read(file: DxfFile, unit: str | None, is_assembly: bool | None) -> Drawing:
    doc = file.doc
    check_expansion(doc)
    complete_pictures(file)
    linetypes = Linetypes(doc)
    layouts = sorted(doc.layouts, key=lambda layout: (not layout.is_modelspace, layout.dxf.taborder))
    collected = []
    for layout in layouts:
        collected.append(Collector(doc, linetypes))
        collected[-1].collect_plain(file.plain if layout.is_modelspace else ())
        collected[-1].collect(layout)
    drawing = Drawing(file, Unit(unit) if unit else _unit(file, collected))
    model, *papers = (
        list(_sheets(drawing, layout, collector, collected[0].contents, is_assembly))
        for layout, collector in zip(layouts, collected, strict=True)
    )
    printed = [sheet for sheets in papers for sheet in sheets]
    if len(model) == 1 and model[0].border is None:
        noted, bordered = filter(general_notes, printed), (sheet for sheet in printed if sheet.border)
        paper = next(noted, None) or next(bordered, None)
        model = [
            replace(model[0], paper=paper, windows=model_windows(drawing.layouts[paper]) if paper else ())
        ]
        drawing.layouts[model[0]] = layouts[0]
        # Its own dimensions must not bring the paper a second note.
        if paper and paper.dimensions and model[0].dimensions:
            printed[printed.index(paper)] = shared = replace(paper, takes_note=False)
            drawing.layouts[shared] = drawing.layouts[paper]
    drawing.sheets = model + [sheet for sheet in printed if sheet.dimensions]
    return drawing


def _unit(file: DxfFile, collected: list[Collector]) -> Unit:
    heights = [
        text.height
        for collector in collected
        for text in collector.contents.texts
        if text.owner in collector.dimensions
    ]
    styles = [
        DimensionStyle(placed.entity) for collector in collected for placed in collector.dimensions.values()
    ]
    words = (text.text for collector in collected for text in collector.contents.texts)
    return drawing_unit(file.header, heights, styles, words)


def _sheets(
    drawing: Drawing, layout: Layout, collector: Collector, model: Contents, is_assembly: bool | None
) -> Iterator[Sheet]:
    """Yields a layout's sheets: one for each border in use, and one for what lies outside the borders.

    Their dimensions, texts and layout are entered in `drawing`.
    """
    contents, unit = collector.contents, drawing.unit.name
    pieces = pieces_by_owner(collector)
    scales = () if layout.is_modelspace else view_scales(layout)
    sources = [
        read_dimension(placed, pieces.get(handle, ()), unit, not layout.is_modelspace, scales)
        for handle, placed in collector.dimensions.items()
        if handle not in drawing.sources
    ]
    height = _text_height(sources, contents, collector)
    anchors = [source.dimension.anchor for source in sources]
    borders = find_borders(
        contents, height, [p for span in anchors if isinstance(span, Span) for p in span[:2]]
    )
    if borders and not layout.is_modelspace:
        add_views(contents, layout, model)
    space = Space(contents, height)
    geometric = read_geometric(collector, space, unit, drawing.layouts)
    loose = LooseReader(collector, space, unit, geometric.owners)
    sources = list(map(loose.completed, sources))
    sources += loose.sources([border.title_block for border in borders if border.title_block])
    space = loose.tidied_space()
    drawing.sources.update((source.dimension.id, source) for source in sources)
    drawing.texts.update(collector.texts)
    labels = {source.dimension.id for source in sources}
    marks, figures = list(own_marks(collector, pieces, labels)), list(own_figures(collector))
    known = (
        labels
        | {piece.id for source in sources for piece in source.pieces}
        | geometric.owners
        | {item.id for item in marks}
        | {item.id for item in figures}
    )

    def sheet(name: str, border: Border | None, holds: Callable[[Point], bool], own: Space) -> Sheet:
        held = [source for source in sources if holds(source.dimension.label.centre)]
        made = Sheet(
            name,
            tuple(source.dimension for source in held),
            own,
            _text_height(held, own.contents, collector),
            border,
            (*(mark for mark in marks if holds(mark.box.centre)), *find_marks(own, border, known)),
            tuple(figure for figure in figures if holds(figure.origin)),
            declared_assembly=is_assembly,
            geometric=geometric.within(holds),
            takes_note=border is not None or not used,
            unread=tuple(collector.unread),
            own_lines=own_lines(collector),
        )
        drawing.layouts[made] = layout
        return made

    def is_outside(point: Point) -> bool:
        return not any(reach.contains(point) for reach in reaches)

    centres = [source.dimension.label.centre for source in sources]
    used = [border for border in borders if not centres or any(map(border.bounds.contains, centres))]
    reaches = [border.bounds.grown(8 * height) for border in used]
    for number, border in enumerate(used, 1):
        holds = _nearest_border_is(border, used, 8 * height)
        own = (
            space
            if len(borders) == 1 and not any(map(is_outside, centres))
            else _space_within(contents, holds, height)
        )
        yield sheet(
            layout.name if len(used) == 1 else Message("{0}, sheet {1}", layout.name, number),
            border,
            holds,
            own,
        )
    if not used or any(map(is_outside, centres)):
        yield sheet(
            Message("{0}, outside the frames", layout.name) if used else layout.name,
            None,
            is_outside,
            _space_within(contents, is_outside, height) if used else space,
        )


def _nearest_border_is(border: Border, borders: Sequence[Border], margin: float) -> Callable[[Point], bool]:
    """Returns a test of whether a point lies in the border, or in its margin and nearest to it.

    A label may stray into the margin, which two sheets side by side share.
    """
    left, bottom, right, top = border.bounds.grown(margin)

    def holds(point: Point) -> bool:
        if not (left <= point.real <= right and bottom <= point.imag <= top):
            return False
        return border.bounds.contains(point) or border is min(
            borders, key=lambda item: item.bounds.box.distance_to(point)
        )

    return holds


def _space_within(contents: Contents, holds: Callable[[Point], bool], height: float) -> Space:
    """Returns a space with only those contents whose place passes the test `holds`."""
    part = Contents(
        [stroke for stroke in contents.strokes if holds(stroke.start)],
        [arc for arc in contents.arcs if holds(arc.centre)],
        [text for text in contents.texts if holds(text.box.centre)],
        [hatch for hatch in contents.hatches if holds(hatch.loops[0][0])],
        [leader for leader in contents.leaders if holds(leader.points[0])],
    )
    return Space(part, height)


def _text_height(sources: Sequence[Source], contents: Contents, collector: Collector) -> float:
    """Returns the median text height of the dimensions, else of the texts that this tool did not write."""
    heights = [source.dimension.text_height for source in sources]
    heights = heights or [
        text.height for text in contents.texts if text.text and text.owner not in collector.with_xdata
    ]
    return median_low(heights) if heights else _USUAL_TEXT_HEIGHT
