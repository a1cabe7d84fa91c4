"""Turns a page's frames and datums into the edits that draw them in a DXF file."""

from collections.abc import Iterator

from fits_core.gdt.edits import GeometricEdit, PutDatum, PutFrame
from fits_core.gdt.notation import read_cells
from fits_core.model_sync.annotation import FRAMES, AnnotationKind
from fits_core.model_sync.wording import is_proposed
from freecad_fits.page.reader import Page
from freecad_fits.page.symbols import drawn_place
from freecad_fits.preferences import page_settings, settings_for


def exported_frames(page: Page) -> Iterator[tuple[str, GeometricEdit]]:
    """Yields the name and the edit of each visible frame and datum.

    A flagged one is left out, to be copied as the lines that it shows.
    """
    as_lines = "lines" in (page_settings(page.obj).frames_as, settings_for(page.obj.Document).frames_as)
    for obj, own in page.own(*FRAMES).items():
        if own.flag or not obj.Visibility:
            continue
        (dimension, target), place = (own.binding.dimension, own.binding.target), drawn_place(obj, own)
        if own.kind is AnnotationKind.DATUM:
            yield obj.Name, PutDatum(dimension, target, own.cells[0][0], own.height, place)
            continue
        rows, reason = tuple(map(read_cells, own.cells)), "proposed" if is_proposed(own) else ""
        decimal_mark = "," if any("," in row[1] for row in own.cells) else "."
        yield obj.Name, PutFrame(dimension, target, rows, own.height, place, decimal_mark, reason, as_lines)
