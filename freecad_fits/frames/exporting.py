"""Turns a page's frames and datums into the edits that draw them in a DXF file."""

from collections.abc import Iterator

from fits_core.gdt.edits import GeometricEdit, PutDatum, PutFrame
from fits_core.gdt.notation import read_cells
from freecad_fits.frames.records import DatumRecord, record_of
from freecad_fits.frames.symbols import drawn_place, text_of
from freecad_fits.page.reader import Page
from freecad_fits.preferences import page_settings, settings_for


def exported_frames(page: Page) -> Iterator[tuple[str, GeometricEdit]]:
    """Yields the name and the edit of each visible frame and datum.

    A flagged one is left out, to be copied as the lines that it shows.
    """
    as_lines = "lines" in (page_settings(page.obj).frames_as, settings_for(page.obj.Document).frames_as)
    for obj in page.objects:
        record = record_of(obj)
        if record is None or record.flag or not obj.Visibility:
            continue
        binding, place = record.binding, drawn_place(obj, record)
        if isinstance(record, DatumRecord):
            yield (
                obj.Name,
                PutDatum(binding.dimension, binding.target, record.cells[0][0], record.height, place),
            )
            continue
        rows = tuple(map(read_cells, record.cells))
        decimal_mark = "," if any("," in row[1] for row in record.cells) else "."
        reason = "proposed" if text_of(obj) == record.proposed else ""
        yield (
            obj.Name,
            PutFrame(
                binding.dimension, binding.target, rows, record.height, place, decimal_mark, reason, as_lines
            ),
        )
