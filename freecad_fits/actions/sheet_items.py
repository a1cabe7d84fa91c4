"""Adds roughness symbols, the corner symbol, the general note and the table of fits, each on request."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from fits_core.classes import Side
from fits_core.drafting.annotate import Change, Report, describe
from fits_core.drafting.edits import Level, Plan, PutFigure, PutNote, Remark
from fits_core.drafting.figures import Symbol
from fits_core.drafting.sheet_items import CORNER, TABLE, plan_corner, plan_note, plan_table
from fits_core.errors import FitsError, InputError
from fits_core.messages import Message
from fits_core.model_sync.records import FigureRecord, MarkRecord
from fits_core.placement.free_space import FreeSpace
from fits_core.roughness import Roughness, parse_roughness
from fits_core.settings import Settings
from fits_core.sheet.geometry import UP, unit
from fits_core.sheet.material import air_side
from fits_core.sheet.notes import general_notes
from fits_core.surface_texture import parse_texture
from freecad_fits.actions.picking import Pick, fully_loaded, picked_surface
from freecad_fits.actions.transactions import editing
from freecad_fits.documents import fingerprints, refuse_unsavable, saving_remarks
from freecad_fits.model.feature import Feature
from freecad_fits.model.instances import PlacedFeature
from freecad_fits.model.seats import Seat, bare_seat, seat_on, seats_of
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.notes import put_note, take_note_back
from freecad_fits.page.reader import Page, pages_of
from freecad_fits.page.symbols import draw_mark, mark_record, new_mark, put_figure, set_symbol
from freecad_fits.page.views import View, page_of
from freecad_fits.preferences import choose_for_page, page_settings, remember_settings
from freecad_fits.records import kind_of, load, store
from freecad_fits.sync.page_update import Scope
from freecad_fits.sync.refresh import refresh
from freecad_fits.sync.roughness_marks import (
    derived_roughness,
    drawn_surfaces,
    end_faces,
    outline_at,
    stand_on,
)
from freecad_fits.sync.sheet_items import stated_classes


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
    walls = [seat for seat in seats if _has_face(seat, surface)]
    bounded = [seat for seat in seats if any(face.faces == surface.feature.faces for face in end_faces(seat))]
    return min(
        walls or bounded, key=lambda seat: derived_roughness(seat, False, Settings()).value_um, default=None
    )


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
            if kind_of(obj) == MarkRecord.KIND:
                _restyle(obj, request, report)
            else:
                _mark_pick(documents, (obj, name), request, with_end_faces, report)
        report.remarks += refresh(documents, Scope()).remarks + saving_remarks(before)
    return report


def set_corner(page_obj: DocumentObject, request: RoughnessRequest) -> Report:
    """Sets the page's corner symbol. A value of None removes it."""
    plan = Plan()
    with editing("Roughness", [page_obj]):
        settings = _choose(page_obj, CORNER, corner_roughness=request.value or "", **_shape_of(request))
        page = Page(page_obj)
        if request.value:
            plan_corner(page.sheet, FreeSpace(page.sheet), _checked(request.value), settings, plan)
        return _carry_out(page_obj, plan)


def set_table(page_obj: DocumentObject, is_wanted: bool) -> Report:
    """Adds the table of fits to the page, or removes it."""
    plan = Plan()
    with editing("Table of fits", [page_obj]):
        settings, page = _choose(page_obj, TABLE, fits_table=is_wanted), Page(page_obj)
        if is_wanted:
            plan_table(page.sheet, FreeSpace(page.sheet), stated_classes(page), settings, plan)
            if not plan.edits and not plan.remarks:
                raise FitsError(Message("{0} has no fits to list. Assign one first.", page_obj.Label))
        return _carry_out(page_obj, plan)


def set_note(page_obj: DocumentObject, **chosen: str) -> Report:
    """Writes the note on general tolerances, in place of the add-on's earlier one.

    `chosen` are the settings general_note, general_class and general_geometry.
    """
    plan = Plan()
    with editing("General tolerances", [page_obj]):
        settings, page = _choose(page_obj, None, **chosen), Page(page_obj)
        for obj in page.own("note", "requirements"):
            take_note_back(obj)
        sheet = page.again().sheet
        for passage in general_notes(sheet)[:1]:
            plan.say(
                Level.WARNING, passage.pieces[0].owner, "the sheet has a general note already, which is kept"
            )
        plan_note(sheet, FreeSpace(sheet), settings, plan)
        return _carry_out(page_obj, plan)


def _has_face(seat: Seat, surface: PlacedFeature) -> bool:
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


def _choose(page_obj: DocumentObject, purpose: str | None, **chosen: Any) -> Settings:
    """Remembers the chosen settings for this page, and removes the figure that they replace.

    Returns all the page's settings.
    """
    settings = replace(page_settings(page_obj), **chosen)
    choose_for_page(page_obj, **chosen)
    remember_settings(page_obj, settings)
    for obj in Page(page_obj).own("figure"):
        if (record := load(obj, FigureRecord)) and record.purpose == purpose:
            obj.Document.removeObject(obj.Name)
    return settings


def _carry_out(page_obj: DocumentObject, plan: Plan) -> Report:
    for edit in plan.edits:
        if isinstance(edit, PutNote):
            put_note(page_obj, edit)
        elif isinstance(edit, PutFigure):
            put_figure(page_obj, edit)
    return Report(list(map(describe, plan.edits)), plan.remarks)


def _symbol(request: RoughnessRequest, text: str, settings: Settings) -> Symbol:
    if request.value is not None:
        text = request.value and _symbol_text(request.value, settings.decimal_mark)
    return Symbol(text, request.shape or settings.symbol_shape, request.sign or settings.roughness_sign)


def _restyle(obj: DocumentObject, request: RoughnessRequest, report: Report) -> None:
    kept = request._replace(sign=request.sign or obj.Sign, shape=request.shape or obj.Standard)
    set_symbol(obj, _symbol(kept, mark_record(obj).computed or obj.Roughness, page_settings(page_of(obj))))
    draw_mark(obj)
    report.changes.append(Change("roughness", obj.Name, obj.Roughness))


def _mark_pick(
    documents: Sequence[Document], pick: Pick, request: RoughnessRequest, with_end_faces: bool, report: Report
) -> None:
    view_obj = pick[0] if pick[0].isDerivedFrom("TechDraw::DrawViewPart") else None
    try:
        surface = picked_surface(pick)
    except FitsError:
        if view_obj is None:
            raise
        _mark_edge(view_obj, pick[1], request, report)
        return
    source = source_seat(surface)
    if request.value is None and source is None:
        raise FitsError(Message("{0} has no fit to take a roughness from; give a value", surface.label))
    part, count = surface.instance.part, len(report.changes) + len(report.remarks)
    is_own = source is not None and _has_face(source, surface)
    refuse_unsavable([part.Document], documents)
    pages = [page_of(view_obj)] if view_obj else [page for doc in documents for page in pages_of(doc)]
    for page_obj in pages:
        _mark_surface(
            Page(page_obj),
            view_obj,
            part,
            source.feature if source and is_own else surface.feature,
            source,
            request,
            report,
        )
        for face in end_faces(source) if with_end_faces and source and is_own else ():
            finest = source_seat(surface.instance.place(face))
            _mark_surface(Page(page_obj), view_obj, part, face, finest, request._replace(value=None), report)
    if len(report.changes) + len(report.remarks) == count:
        raise FitsError(Message("No view of {0} alone shows the outline of {1}.", part.Label, surface.label))


def _mark_surface(
    page: Page,
    view_obj: DocumentObject | None,
    part: DocumentObject,
    feature: Feature,
    source: Seat | None,
    request: RoughnessRequest,
    report: Report,
) -> None:
    holder = seat_on(part, feature)
    features = holder.features if holder else (feature,)
    views = [
        view for view in page.views.values() if view.obj is view_obj or not (view_obj or view.is_assembly)
    ]
    drawn = [(view, found) for view in views if (found := drawn_surfaces(page.sheet, view, part, features))]
    if not drawn:
        return
    seat, settings = bare_seat(part, feature), page_settings(page.obj)
    remember_settings(page.obj, settings)
    if old := next((obj for obj in page.own("mark") if mark_record(obj).seat == seat.id), None):
        _restyle(old, request, report)
        return
    obj, record = new_mark(page.obj), MarkRecord(seat=seat.id)
    if source:
        text = derived_roughness(source, source.id != seat.id, settings).text(settings.decimal_mark)
        record = replace(record, source=source.id, computed=text)
    store(obj, record)
    set_symbol(obj, _symbol(request, record.computed, settings))
    room = FreeSpace(page.sheet)
    drawn.sort(key=lambda item: not item[0].is_section)
    _finish_mark(
        obj, any(stand_on(obj, room, view, surfaces, feature.side) for view, surfaces in drawn), report
    )


def _mark_edge(view_obj: DocumentObject, name: str, request: RoughnessRequest, report: Report) -> None:
    """Puts a symbol on a straight outline of a cone or a chamfer, remembered by its place in the view."""
    page, view = Page(page_of(view_obj)), View(view_obj)
    edge = next((edge for edge in view.edges if edge.name == name and edge.is_straight), None)
    middle = sum(edge.points) / 2 if edge else 0j
    outward = edge and air_side(page.sheet, middle, unit(edge.points[1] - edge.points[0]) * UP)
    if not outward or request.value is None:
        raise FitsError("Pick a straight outline with the material on one side, and give a value.")
    spot, outward = (middle - view.origin) / view.scale / view.turn, outward / view.turn
    obj, settings = new_mark(page.obj), page_settings(page.obj)
    remember_settings(page.obj, settings)
    store(obj, MarkRecord(spot=spot, outward=outward))
    set_symbol(obj, _symbol(request, "", settings))
    flat = outline_at(page.sheet, view, spot, outward)
    _finish_mark(obj, stand_on(obj, FreeSpace(page.sheet), view, [flat], Side.SHAFT), report)


def _finish_mark(obj: DocumentObject, is_placed: bool, report: Report) -> None:
    """Draws a symbol that has found a place, or deletes it and reports that there is no room."""
    if is_placed:
        draw_mark(obj)
        report.changes.append(Change("roughness", obj.Name, obj.Roughness))
    else:
        report.remarks.append(
            Remark(
                Level.ERROR, None, Message("there is no clear room for {0}; add it by hand", obj.Roughness)
            )
        )
        obj.Document.removeObject(obj.Name)
