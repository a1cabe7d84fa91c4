"""Adds roughness symbols, the corner symbol, the general note and the table of fits, each on request."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from fits_core.drafting.annotate import Report
from fits_core.drafting.edits import Level
from fits_core.errors import FitsError, InputError
from fits_core.messages import Message
from fits_core.model_sync.annotation import NOTES, Annotation, AnnotationKind, Binding
from fits_core.model_sync.wording import derived_roughness
from fits_core.roughness import Roughness, parse_roughness
from fits_core.settings import Settings
from fits_core.sheet.notes import general_notes
from fits_core.surface_texture import parse_texture
from freecad_fits.actions.picking import Pick, fully_loaded, picked_outline
from freecad_fits.actions.transactions import editing
from freecad_fits.documents import fingerprints, refuse_unsavable, saving_remarks
from freecad_fits.model.end_faces import end_faces
from freecad_fits.model.instances import PlacedFeature
from freecad_fits.model.seats import Seat, bare_seat, current_seats, seat_on, seats_of
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.outlines import drawn_surfaces
from freecad_fits.page.reader import Page, pages_of
from freecad_fits.page.symbols import edited_symbol, set_text
from freecad_fits.page.title_block import GENERAL, TitleBlock
from freecad_fits.page.views import page_of
from freecad_fits.preferences import choose_for_page, page_settings, remember_settings
from freecad_fits.records import kind_of
from freecad_fits.sync.following import add_symbol, change_of
from freecad_fits.sync.page_update import PageUpdate, Scope
from freecad_fits.sync.refresh import refresh
from freecad_fits.sync.sheet_items import (
    stated_classes,
    take_notes_back,
    write_figures,
    write_general_tolerances,
)


class RoughnessRequest(NamedTuple):
    """The roughness symbol that the user asks for.

    A value of None is the one that the surface's fit allows. The sign and the shape default to the page's
    settings.
    """

    value: str | None = None
    sign: str | None = None
    shape: str | None = None


def source_seat(surface: PlacedFeature) -> Seat | None:
    """Returns the seat that gives a surface its roughness: its own, or the finest whose end face it is."""
    part = surface.instance.part
    own = seat_on(part, surface.feature)
    if own and own.tolerance_class and not own.is_ring:
        return own
    seats = [seat for seat in seats_of(part) if seat.tolerance_class and not (seat.is_lost or seat.is_ring)]
    walls = [seat for seat in seats if has_face(seat, surface)]
    bounded = [seat for seat in seats if any(face.faces == surface.feature.faces for face in end_faces(seat))]
    return min(
        walls or bounded, key=lambda seat: roughness_from(seat, surface, Settings()).value_um, default=None
    )


def roughness_from(source: Seat, surface: PlacedFeature, settings: Settings) -> Roughness:
    """Returns the roughness that a seat with a class gives one of its own surfaces, or an end face."""
    value = derived_roughness(
        source.spec, source.size_mm, settings, source.record, not has_face(source, surface)
    )
    assert value is not None
    return value


def add_roughness(picks: Sequence[Pick], request: RoughnessRequest, with_end_faces: bool = False) -> Report:
    """Adds or changes a roughness symbol for each pick: a face, an edge in a view, or a symbol."""
    if request.value:
        _symbol_text(request.value, ".")
    if not picks:
        raise FitsError("Pick faces in the 3D view, edges in a view, or a roughness symbol.")
    report, picks = Report(), fully_loaded(picks)
    with editing("Roughness", [obj for obj, _ in picks]) as documents:
        before = fingerprints(documents)
        for obj, name in picks:
            if kind_of(obj) is AnnotationKind.MARK:
                _restyle(obj, request, report)
            else:
                _mark_pick(documents, (obj, name), request, with_end_faces, report)
        written = [page for doc in documents for page in pages_of(doc)]
        report.remarks += refresh(documents, Scope(written=written)).remarks + saving_remarks(before)
    return report


def set_corner(page_obj: DocumentObject, request: RoughnessRequest) -> Report:
    """Sets the page's corner symbol. A value of None removes it."""
    value = request.value or ""
    if value:
        _checked(value)
    with editing("Roughness", [page_obj]):
        update = _with_settings(page_obj, corner_roughness=value, **_shape_of(request))
        return _set_figure(update, AnnotationKind.CORNER, bool(value))


def set_table(page_obj: DocumentObject, is_wanted: bool) -> Report:
    """Adds the table of fits to the page, or removes it."""
    with editing("Table of fits", [page_obj]):
        if is_wanted and not stated_classes(Page(page_obj)):
            raise FitsError(Message("{0} has no fits to list. Assign one first.", page_obj.Label))
        return _set_figure(_with_settings(page_obj, fits_table=is_wanted), AnnotationKind.TABLE, is_wanted)


def set_note(page_obj: DocumentObject, **chosen: str) -> Report:
    """States the general tolerances, in place of the add-on's earlier note.

    `chosen` are the settings general_note, general_class and general_geometry.
    """
    with editing("General tolerances", [page_obj]):
        update = _with_settings(page_obj, **chosen)
        take_notes_back(update)
        kept = [passage.pieces[0].owner for passage in general_notes(update.page.sheet)]
        write_general_tolerances(update)
        has_written = GENERAL in TitleBlock(page_obj).written or update.page.own(*NOTES)
        if kept and not has_written and general_notes(update.page.sheet):
            update.say(Level.WARNING, kept[0], "the sheet has a general note already, which is kept")
        return update.report


def has_face(seat: Seat, surface: PlacedFeature) -> bool:
    """Returns True if the surface is one of the seat's own, or one of its walls."""
    return any(surface.feature.faces[0] in feature.faces for feature in seat.features)


def _symbol_text(value: str, decimal_mark: str) -> str:
    """Returns a typed value as the symbol prints it. It may also name a process alone, such as "ground"."""
    return (parse_roughness(value) or parse_texture(value) or _checked(value)).text(decimal_mark)


def _checked(value: str) -> Roughness:
    roughness = parse_roughness(value)
    if roughness is None:
        raise InputError(Message("cannot read the roughness {0}; write it as Ra 1.6 or Rz 20", repr(value)))
    return roughness


def _shape_of(request: RoughnessRequest) -> dict[str, str]:
    return {
        name: value
        for name, value in (("roughness_sign", request.sign), ("roughness_shape", request.shape))
        if value
    }


def _with_settings(page_obj: DocumentObject, **chosen: Any) -> PageUpdate:
    """Remembers the chosen settings for this page, and returns an update of it with all its settings."""
    settings = replace(page_settings(page_obj), **chosen)
    choose_for_page(page_obj, **chosen)
    remember_settings(page_obj, settings)
    return PageUpdate(Page(page_obj), {})


def _set_figure(update: PageUpdate, kind: AnnotationKind, is_wanted: bool) -> Report:
    for obj, figure in {} if is_wanted else update.page.own(kind).items():
        update.remove(obj, figure.cells[0][0] if kind is AnnotationKind.CORNER else "the table of fits")
    write_figures(update, [kind] if is_wanted else [])
    return update.report


def _asked(mark: Annotation, request: RoughnessRequest, settings: Settings) -> Annotation:
    """Returns the mark as the request wants it. Without a value, it goes back to the one of its fit."""
    shape, sign = mark.cells[0] if mark.cells else (settings.symbol_shape, settings.roughness_sign)
    text = mark.proposed or mark.spec
    if request.value is not None:
        text = request.value and _symbol_text(request.value, settings.decimal_mark)
    return replace(mark, spec=text, cells=((request.shape or shape, request.sign or sign),))


def _restyle(obj: DocumentObject, request: RoughnessRequest, report: Report) -> None:
    mark = _asked(edited_symbol(obj), request, page_settings(page_of(obj)))
    set_text(obj, mark)
    report.changes.append(change_of(obj.Name, mark))


def _mark_pick(
    documents: Sequence[Document], pick: Pick, request: RoughnessRequest, with_end_faces: bool, report: Report
) -> None:
    view_obj = pick[0] if pick[0].isDerivedFrom("TechDraw::DrawViewPart") else None
    surface = picked_outline(pick)
    source = source_seat(surface)
    if request.value is None and source is None:
        raise FitsError(Message("{0} has no fit to take a roughness from; give a value", surface.label))
    part, count = surface.instance.part, len(report.changes) + len(report.remarks)
    refuse_unsavable([part.Document], documents)
    wanted = [(surface, request)]
    if source and has_face(source, surface):
        faces = end_faces(source) if with_end_faces else ()
        wanted = [(surface.instance.place(source.feature), request)]
        wanted += [(surface.instance.place(face), request._replace(value=None)) for face in faces]
    for page in [page_of(view_obj)] if view_obj else [page for doc in documents for page in pages_of(doc)]:
        update = PageUpdate(Page(page), current_seats(documents), report=report)
        for face, own in wanted:
            _mark_surface(update, view_obj, face, own)
    if len(report.changes) + len(report.remarks) == count:
        raise FitsError(Message("No view of {0} alone shows the outline of {1}.", part.Label, surface.label))


def _mark_surface(
    update: PageUpdate, view_obj: DocumentObject | None, surface: PlacedFeature, request: RoughnessRequest
) -> None:
    page, part, source = update.page, surface.instance.part, source_seat(surface)
    holder = seat_on(part, surface.feature)
    views = [
        view
        for view in page.views.values()
        if (view.obj is view_obj or not (view_obj or view.is_assembly))
        and drawn_surfaces(page.ground, view, part, holder.features if holder else [surface.feature])
    ]
    if not views:
        return
    seat = holder or bare_seat(part, surface.feature)
    update.seats[seat.id] = seat
    marks = page.own(AnnotationKind.MARK)
    if old := next((obj for obj, mark in marks.items() if seat.id in mark.binding.seats), None):
        _restyle(old, request, update.report)
        return
    text = (
        roughness_from(source, surface, update.settings).text(update.settings.decimal_mark) if source else ""
    )
    mark = Annotation(
        AnnotationKind.MARK, Binding((seat.id,), source=source.id if source else ""), proposed=text
    )
    mark = _asked(mark, request, update.settings)
    for view in sorted(views, key=lambda view: not view.is_section):
        with suppress(FitsError):
            update.report.changes.append(change_of(add_symbol(update, view, mark).Name, mark))
            return
    update.say(Level.ERROR, None, Message("there is no clear room for {0}; add it by hand", mark.spec))
