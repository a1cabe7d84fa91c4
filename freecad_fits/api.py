"""Offers all that the workbench does to macros, and to FreeCAD without its GUI.

A face is `(object, "Face4")`, or `(assembly, "Pin.Face1")`. A request that cannot be met raises
`fits_core.FitsError` and changes nothing. Each call that changes a document is one undo step, and returns a
report with its `changes` and `remarks`.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, cast

from fits_core.calc.chains import Link
from fits_core.checks.model import Finding, Verdicts
from fits_core.checks.run import check_together
from fits_core.classes import Classes, Side, parse_classes
from fits_core.drafting.annotate import Report
from fits_core.drafting.edits import Remark
from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.model_sync.user_text import split_envelope
from fits_core.parts.kinds import kind_named
from fits_core.settings import Settings
from fits_core.sheet import listing
from fits_core.specs import is_named, parse_spec, spec_at
from fits_core.support.decimals import Number, exact
from freecad_fits.actions import adopting, assigning, chaining, checking, removing, sheet_items
from freecad_fits.actions.declaring import declare_parts
from freecad_fits.actions.picking import Pick, fully_loaded, picked_surface
from freecad_fits.actions.selection import choice_of, choose
from freecad_fits.actions.transactions import computed, editing
from freecad_fits.documents import load_fully
from freecad_fits.frames.api import add_datum as add_datum
from freecad_fits.frames.api import add_frame as add_frame
from freecad_fits.frames.api import add_proposed as add_proposed
from freecad_fits.frames.api import list_datums as list_datums
from freecad_fits.frames.api import list_frames as list_frames
from freecad_fits.frames.api import propose_frames as propose_frames
from freecad_fits.model import pairs
from freecad_fits.model.contacts import Progress
from freecad_fits.model.pairs import Pair
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.numbers import unit_for
from freecad_fits.page.reader import Page, pages_of
from freecad_fits.page.views import page_of
from freecad_fits.part_pages import drawing
from freecad_fits.preferences import settings_for
from freecad_fits.sync import follower, refresh
from freecad_fits.sync.page_update import Scope

follower.install()


def find_pairs(
    doc: Document, progress: Progress | None = None, turning_ring: str | None = None
) -> list[Pair]:
    """Returns every mating hole and shaft, or slot and tongue, with a `suggested` fit and its `reason`.

    `turning_ring` is "inner" or "outer", for all rolling bearings.
    """
    (doc,) = load_fully([doc])
    return pairs.find_pairs(doc, settings_for(doc), progress, turning_ring)


def assign_fit(
    hole: Pick | Sequence[Pick] | None = None,
    shaft: Pick | Sequence[Pick] | None = None,
    fit: str = "",
    *,
    dimension: DocumentObject | None = None,
    settings: Settings | None = None,
    pattern: bool = True,
) -> Report:
    """Stores the fit on the faces and writes it to every page that shows them.

    Give both sides, or one side or a dimension. A side is a face or a list of equal faces. A whole fit finds
    the mate; one class goes on one side. `fit` is anything that `fits annotate --fit` takes, and Ⓔ may
    follow a class. A keyway gets its depth as well. A member of a pattern stands for all of it, unless
    `pattern` is False.
    """
    sides = [
        (pick, side) for given, side in ((hole, Side.HOLE), (shaft, Side.SHAFT)) for pick in _listed(given)
    ]
    picks = fully_loaded([(dimension, "")] if dimension is not None else [pick for pick, _ in sides])
    fit, has_envelope = split_envelope(fit)
    choice = choose(picks, is_named(fit) or parse_spec(fit).side is Side.JOINT, pattern)
    doc = picks[0][0].Document
    spec = spec_at(fit, choice.size_mm, settings or settings_for(doc), unit_for(doc, choice.size_mm)[0])
    for pick, (_, side) in zip(picks, sides if dimension is None else (), strict=False):
        if (placed := picked_surface(pick)).feature.size and placed.feature.side is not side:
            raise FitsError(
                Message("{0} is a {1}, but is given as the {2}", placed.label, placed.feature.side, side)
            )
    return assigning.assign_fits([(replace(choice, has_envelope=has_envelope), spec)], settings)


def assign_fits(
    fits: Mapping[Pair, str] | Iterable[Pair],
    settings: Settings | None = None,
    progress: Progress | None = None,
) -> Report:
    """Assigns fits to pairs from find_pairs, and writes them to the pages.

    `fits` maps each pair to its fit; pairs that are given alone get their suggested fits.
    """
    chosen: dict[Pair, Classes] = (
        {pair: parse_classes(fit) for pair, fit in fits.items()}
        if isinstance(fits, Mapping)
        else {pair: pair.suggested for pair in fits if pair.suggested}
    )
    return assigning.assign_fits([(choice_of(pair), fit) for pair, fit in chosen.items()], settings, progress)


def set_part_kind(*objects: DocumentObject, kind: str | None) -> None:
    """Declares what kind of part the objects are, such as "rolling-bearing" or "made".

    With None, they are recognised automatically again.
    """
    declare_parts(load_fully(objects), kind_named(kind) if kind else None)


def draw_parts(
    doc: Document,
    parts: Sequence[DocumentObject] | None = None,
    settings: Settings | None = None,
    progress: Progress | None = None,
) -> Report:
    """Makes a page for each made part that has a fit and no page of its own, or for the given parts."""
    doc, *named = load_fully([doc, *(parts or ())])
    return drawing.draw_parts(doc, None if parts is None else named, settings, progress)


def remove_fit(*picked: Pick | DocumentObject) -> Report:
    """Removes the fits of faces, dimensions or whole parts, and restores the dimensions' former text."""
    picks = fully_loaded([item if isinstance(item, tuple) else (item, "") for item in picked])
    dimensions = [obj for obj, _ in picks if obj.isDerivedFrom("TechDraw::DrawViewDimension")]
    parts = [obj.getLinkedObject(True) for obj, name in picks if not name and obj not in dimensions]
    faces = [pick for pick in picks if pick[1] and pick[0] not in dimensions]
    return removing.remove_fits([choose(faces, finds_mate=False)] if faces else [], dimensions, parts)


def adopt(*picked: Any) -> Report:
    """Takes over classes that were typed or set by TechDraw's fit tool, and corrects their numbers.

    `picked` are dimensions, pages or a document.
    """
    objects = [obj for item in picked for obj in (pages_of(item) if hasattr(item, "Objects") else [item])]
    pages = list(dict.fromkeys(map(page_of, objects)))
    return adopting.annotate_pages(
        pages, replaces=True, is_wanted=lambda obj: obj in objects or page_of(obj) in objects
    )


def update(doc: Document, progress: Progress | None = None) -> Report:
    """Brings every page up to date with the model and the settings, and adds what new views lack."""
    (doc,) = load_fully([doc])
    with editing("Update drawings", [doc]) as documents:
        return refresh.refresh(documents, Scope(pages=pages_of(doc)), progress)


def follow(doc: Document) -> Report:
    """Corrects what the add-on has written, and adds nothing.

    This happens by itself while Qt's event loop runs.
    """
    documents = computed([doc])
    with follower.paused():
        return refresh.refresh(documents, Scope())


def problems(doc: Document) -> list[Remark]:
    """Returns the flagged callouts and symbols, each with its object's name as `id`."""
    follow(doc)
    return refresh.problems([doc])


def add_roughness(
    *picked: Pick | DocumentObject,
    value: str | None = None,
    sign: str | None = None,
    shape: str | None = None,
    end_faces: bool = False,
) -> Report:
    """Puts roughness symbols on faces or on edges such as `(view, "Edge3")`, or changes picked symbols.

    Without a value, the surface's fit gives it. `end_faces` marks a seat's shoulders and ends too.
    """
    picks = [item if isinstance(item, tuple) else (item, "") for item in picked]
    return sheet_items.add_roughness(picks, sheet_items.RoughnessRequest(value, sign, shape), end_faces)


def set_corner_roughness(
    page: DocumentObject, value: str | None, sign: str | None = None, shape: str | None = None
) -> Report:
    """Sets the page's corner symbol for all other surfaces, such as "Ra 6.3". None removes it."""
    return sheet_items.set_corner(page, sheet_items.RoughnessRequest(value, sign, shape))


def set_general_note(page: DocumentObject, **settings: str) -> Report:
    """Writes the page's note on general tolerances.

    `settings` are general_note, general_class and general_geometry, as in fits.toml.
    """
    return sheet_items.set_note(page, **settings)


def set_fits_table(page: DocumentObject, is_wanted: bool = True) -> Report:
    """Adds the table of fits to the page, or removes it."""
    return sheet_items.set_table(page, is_wanted)


def list_dimensions(page: DocumentObject) -> list[dict[str, Any]]:
    """Returns the page's dimensions as `fits list --json` gives them."""
    computed([page])
    return listing.list_dimensions(Page(page).sheet)


def export_dxf(page: DocumentObject, path: str | Path) -> list[str]:
    """Writes the page to a DXF file with true dimensions.

    Returns the labels of what DXF cannot hold, such as pictures.
    """
    from freecad_fits.actions.exporting import export_page

    follow(page.Document)
    return export_page(page, Path(path))


def check(doc: Document) -> Verdicts:
    """Checks all the document's pages.

    The result's `findings` each have a `rule`, `severity`, `id` and `message`.
    """
    computed([doc])
    checked = checking.check_pages(
        list(map(Page, pages_of(doc))), checking.policy_for(doc), Path(doc.FileName), doc=doc
    )
    check_together([checked])
    return checked


def fix(doc: Document, findings: Iterable[Finding] | None = None) -> Report:
    """Applies the safe fixes of the given findings, or of all that a check finds."""
    return checking.fix_findings(doc, check(doc).findings if findings is None else list(findings))


def write_inspection_sheet(
    page: DocumentObject, path: str | Path, measured: Mapping[str, Number] | None = None
) -> None:
    """Writes the page's inspection sheet as a workbook. `measured` gives sizes in mm by dimension name."""
    follow(page.Document)
    checking.write_inspection(
        page, Path(path), {name: exact(value) for name, value in (measured or {}).items()}
    )


def chain_links(*dimensions: DocumentObject) -> list[Link]:
    """Returns the dimensions as links for fits_core.calc.chains.

    They must join end to end, which gives each link its direction.
    """
    links, knows_ways = chaining.chain_links(dimensions)
    if not knows_ways:
        raise FitsError("These dimensions do not join end to end, so set each direction.")
    return links


def _listed(given: Pick | Sequence[Pick] | None) -> list[Pick]:
    if not given:
        return []
    return list(cast(Sequence[Pick], given)) if isinstance(given[0], tuple | list) else [cast(Pick, given)]
