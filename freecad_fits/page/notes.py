"""Writes the general note as an annotation, or into the one that holds the requirements."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from fits_core.drafting.edits import PutNote, ReplaceText
from fits_core.model_sync.annotation import Annotation, AnnotationKind
from fits_core.sheet.geometry import Point
from fits_core.sheet.lettering import LINE_PITCH
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.fonts import DRAWING_FONT, least_pitch, line_spacing
from freecad_fits.page.looks import CAPITAL
from freecad_fits.page.other_objects import annotation_box, annotation_pitch
from freecad_fits.page.snapping import SnapTargets, set_position
from freecad_fits.page.typesetting import printable
from freecad_fits.page.views import own_position, page_of
from freecad_fits.records import annotation_of, set_properties, store


def put_note(page: DocumentObject, edit: PutNote, border: tuple[float, ...]) -> None:
    """Writes the general note as planned for this border, and moves the annotations that make room for it."""
    doc, lines = page.Document, list(map(printable, edit.lines))
    for obj in map(doc.getObject, edit.moves):
        _move(obj, edit.shift)
        _remember(obj, edit.shift, [])
    if edit.continues:
        host = doc.getObject(edit.continues)
        _set_lines(host, [*host.Text, *lines], annotation_box(host).at(-0.5, 0.5))
        _remember(host, 0, lines)
        return
    note = doc.addObject("TechDraw::DrawViewAnnotation", "GeneralTolerances")
    page.addView(note)
    note.ScaleType, note.Scale = "Custom", 1.0
    note.Font, note.TextSize = DRAWING_FONT, edit.height / CAPITAL
    note.LineSpace = math.ceil(100 * _own_pitch() / line_spacing(DRAWING_FONT))
    _set_lines(note, lines, edit.top_left)
    store(note, Annotation(AnnotationKind.NOTE, at=own_position(note), over=border))


def move_note(obj: DocumentObject, top_left: Point) -> None:
    """Moves an annotation so that it has this top left corner."""
    _move(obj, top_left - annotation_box(obj).at(-0.5, 0.5))


def take_note_back(obj: DocumentObject) -> None:
    """Deletes the add-on's own note, or takes its lines out of the user's requirements."""
    note = annotation_of(obj)
    if note is None or note.kind is AnnotationKind.NOTE:
        obj.Document.removeObject(obj.Name)
        return
    kept = [line for line in obj.Text if line not in written_lines(obj)]
    _set_lines(obj, kept, annotation_box(obj).at(-0.5, 0.5) - note.drag)
    store(obj, None)


def written_lines(obj: DocumentObject) -> list[str]:
    """Returns the lines of an annotation that the add-on wrote."""
    note = annotation_of(obj)
    if note is None or note.kind is AnnotationKind.NOTE:
        return list(obj.Text) if note else []
    return [line for lines in note.cells for line in lines]


def note_pitch(objects: Iterable[DocumentObject]) -> float:
    """Returns the most room that a line of the note may take, by itself or in one of these annotations."""
    lists = [
        obj for obj in objects if obj.isDerivedFrom("TechDraw::DrawViewAnnotation") and len(obj.Text) > 1
    ]
    return max([_own_pitch(), *map(annotation_pitch, lists)])


def _own_pitch() -> float:
    return max(LINE_PITCH, least_pitch(DRAWING_FONT))


def _remember(obj: DocumentObject, shift: Point, lines: list[str]) -> None:
    listed = annotation_of(obj) or Annotation(AnnotationKind.REQUIREMENTS, is_made=False)
    store(obj, replace(listed, drag=listed.drag + shift, cells=(*listed.cells, tuple(lines))))


def _set_lines(obj: DocumentObject, lines: list[str], top_left: Point) -> None:
    """Sets an annotation's lines and its top left corner.

    It is centred on its place, so it moves as it grows.
    """
    obj.Text = lines
    move_note(obj, top_left)


def _move(obj: DocumentObject, shift: Point) -> None:
    box, neighbours = annotation_box(obj), SnapTargets(page_of(obj))
    # Up and to the right, away from the title block and the border.
    size = complex(box.width, box.height)
    set_position(obj, neighbours.unsnapped(obj, own_position(obj) + shift, size, only_forwards=True))
    obj.recompute()


def replace_text(doc: Document, edit: ReplaceText) -> bool:
    """Replaces text in an annotation, a balloon, one of the add-on's symbols, or an editable field.

    Returns True if anything changed.
    """
    obj = doc.getObject(edit.id.partition(":")[0])

    def mended(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: mended(text) for key, text in value.items()}
        return list(map(mended, value)) if isinstance(value, list) else value.replace(edit.old, edit.new)

    names = [name for name in ("Text", "Roughness", "EditableTexts") if name in obj.PropertiesList]
    return set_properties(obj, {name: mended(getattr(obj, name)) for name in names})
