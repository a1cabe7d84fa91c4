"""Writes and follows what a page has once: its general tolerances, corner symbol and table of fits."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace

from fits_core.classes import Classes
from fits_core.drafting.annotate import describe
from fits_core.drafting.edits import Level, Plan, PutFigure, PutNote, Remove
from fits_core.drafting.sheet_items import plan_corner, plan_note, plan_table
from fits_core.drafting.tolerances import agrees
from fits_core.errors import FitsError
from fits_core.general_note import field_text, note_lines
from fits_core.model_sync.annotation import FIGURES, NOTES, Annotation, AnnotationKind
from fits_core.placement.free_space import FreeSpace
from fits_core.placement.notes import first_free, table_spots
from fits_core.roughness import parse_roughness
from fits_core.settings import Settings
from fits_core.sheet.model import Sheet
from fits_core.sheet.notes import general_notes
from fits_core.sheet.sides import is_assembly
from fits_core.specs import stored_spec
from freecad_fits.page.notes import move_note, put_note, take_note_back, written_lines
from freecad_fits.page.other_objects import annotation_box
from freecad_fits.page.reader import Page
from freecad_fits.page.symbols import draw_figure, edited_symbol, new_symbol, set_text
from freecad_fits.page.title_block import GENERAL, TitleBlock
from freecad_fits.page.views import own_position
from freecad_fits.part_pages.following import title_texts
from freecad_fits.records import store
from freecad_fits.sync.page_update import PageUpdate


def update_sheet_items(update: PageUpdate) -> None:
    """Brings the title block, the general tolerances, the corner symbol and the table up to date.

    Unless the update may add, only what is on the page is changed: what the user deleted stays deleted.
    """
    block, is_part = TitleBlock(update.page.obj), update.adds and _is_of_a_part(update.page.sheet)
    had_note = GENERAL in block.written or bool(update.page.own(AnnotationKind.NOTE))
    is_restated = block.is_new and had_note
    if changes := block.follow(title_texts(update.page, update.settings)):
        update.report.changes += changes
        update.page = update.page.anew()
    _move_note(update)
    if is_part or is_restated:
        write_general_tolerances(update)
    wanted = [AnnotationKind.CORNER] * is_part + [AnnotationKind.TABLE] * (
        update.adds and update.settings.fits_table
    )
    write_figures(update, wanted)


def write_general_tolerances(update: PageUpdate) -> None:
    """States the general tolerances, in the title block or as a note, unless the sheet has the user's."""
    block, text = TitleBlock(update.page.obj), field_text(update.settings)
    own = {obj.Name for obj in update.page.own(*NOTES)} | {getattr(update.page.obj.Template, "Name", "")}
    has_users = any(passage.pieces[0].owner not in own for passage in general_notes(update.page.sheet))
    takes_field = bool(text) and block.is_free(GENERAL) and not has_users
    if takes_field or GENERAL in block.written:
        update.report.changes += block.write(GENERAL, text if takes_field else "")
        update.page = update.page.anew()
    for obj in update.page.own(AnnotationKind.NOTE) if takes_field else ():
        update.remove(obj, " ".join(written_lines(obj)))
    plan = Plan()
    plan_note(update.page.sheet, FreeSpace(update.page.sheet), update.settings, plan)
    for edit in (edit for edit in plan.edits if isinstance(edit, PutNote)):
        put_note(update.page.obj, edit, update.page.border)
        update.report.changes.append(describe(edit))
        update.read_again()
    update.report.remarks += plan.remarks


def write_figures(update: PageUpdate, wanted: Collection[AnnotationKind] = ()) -> None:
    """Brings the corner symbol and the table up to date, and adds those that are `wanted` and lacking."""
    page, own = update.page, {figure.kind: (obj, figure) for obj, figure in update.page.own(*FIGURES).items()}
    if not (own or wanted):
        return
    plan = _planned(update, page.sheet, {*own, *wanted})
    if any(remark.level is Level.ERROR for remark in plan.remarks):
        # One that has outgrown its place is better in the way than wrong.
        pinned = tuple(item._replace(is_astray=False, is_pinned=True) for item in page.sheet.figures)
        plan.edits = _planned(update, replace(page.sheet, figures=pinned), {*own, *wanted}).edits
    update.report.remarks += plan.remarks if update.adds or wanted else ()
    edits = {AnnotationKind(edit.purpose): edit for edit in plan.edits if isinstance(edit, PutFigure)}
    for kind, edit in edits.items():
        obj, figure = own.get(kind) or (new_symbol(page.obj, kind), Annotation(kind))
        draw_figure(obj, edit, replace(figure, over=page.border), update.neighbours)
        update.report.changes.append(describe(edit))
    for kind, (obj, figure) in own.items():
        if kind not in edits and Remove(obj.Name) in plan.edits:
            update.remove(obj, "the table of fits")
        elif kind not in edits and figure.at is None:
            # An earlier format did not keep who placed it, or for which sheet.
            store(obj, replace(figure, at=own_position(obj), over=page.border))
    update.read_again()


def restyle(update: PageUpdate, old: Settings) -> None:
    """Changes the page's marks from the old settings to the update's.

    A shape or a sign that the user chose for one mark stays. An outdated note goes, to be written anew.
    """
    new = update.settings
    for obj in update.page.own(AnnotationKind.MARK):
        mark = edited_symbol(obj)
        shape, sign = mark.cells[0]
        shape = new.symbol_shape if shape == old.symbol_shape else shape
        sign = new.roughness_sign if sign == old.roughness_sign else sign
        value = parse_roughness(mark.spec) if old.decimal_mark != new.decimal_mark else None
        set_text(
            obj,
            replace(mark, spec=value.text(new.decimal_mark) if value else mark.spec, cells=((shape, sign),)),
        )
    if note_lines(old) != note_lines(new):
        take_notes_back(update)
    update.read_again()


def take_notes_back(update: PageUpdate) -> None:
    """Removes the general note that the add-on wrote, and names it in the report."""
    for obj, note in update.page.own(*NOTES).items():
        if note.kind is AnnotationKind.NOTE:
            update.remove(obj, " ".join(written_lines(obj)))
        else:
            take_note_back(obj)
    update.read_again()


def stated_classes(page: Page) -> dict[str, Classes]:
    """Returns the classes of the add-on's dimensions, and of the others that are in order, by name."""
    found = {}
    for item in page.dimensions:
        own, dimension = item.annotation, item.dimension
        with suppress(FitsError):
            classes = stored_spec(own.spec) if own and own.spec else dimension.callout.classes
            is_flagged = bool(own and own.flag and dimension.trouble)
            is_sound = isinstance(classes, Classes) and not dimension.trouble and agrees(dimension, classes)
            if classes and isinstance(classes, Classes) and (is_flagged or is_sound):
                found[item.obj.Name] = classes
    return found


def _is_of_a_part(sheet: Sheet) -> bool:
    return any(item.is_size or item.is_joint for item in sheet.dimensions) and not is_assembly(sheet)


def _planned(update: PageUpdate, sheet: Sheet, kinds: Collection[AnnotationKind]) -> Plan:
    room, settings, plan = FreeSpace(sheet), update.settings, Plan()
    if AnnotationKind.CORNER in kinds and settings.corner:
        plan_corner(sheet, room, settings.corner, settings, plan)
    if AnnotationKind.TABLE in kinds:
        # Its fits may be back after the next edit, and then it must be where the user left it.
        may_be_empty = not update.adds and bool(update.page.own(AnnotationKind.TABLE))
        plan_table(sheet, room, stated_classes(update.page), settings, plan, may_be_empty)
    return plan


def _move_note(update: PageUpdate) -> None:
    """Moves the add-on's note to the title block of a changed sheet, unless the user has placed it."""
    page = update.page
    for obj, note in page.own(AnnotationKind.NOTE).items():
        if page.is_astray(obj, note):
            room, box = FreeSpace(page.lines), annotation_box(obj)
            room.free_owner(obj.Name)
            if corner := first_free(
                room, box.width, box.height, table_spots(room.sheet, box.width, box.height)
            ):
                move_note(obj, corner)
        elif note.over:
            continue
        store(obj, replace(note, at=own_position(obj), over=page.border))
        update.read_again()
