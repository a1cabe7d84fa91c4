"""Carries out each command on the selection."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.model_sync.annotation import AnnotationKind
from fits_core.support.files import write_whole
from freecad_fits import api
from freecad_fits.actions.picking import Pick
from freecad_fits.actions.selection import choose
from freecad_fits.actions.transactions import computed
from freecad_fits.documents import load_fully
from freecad_fits.gui.chain_panel import ChainPanel
from freecad_fits.gui.check_panel import CheckPanel
from freecad_fits.gui.draw_panel import DrawPanel
from freecad_fits.gui.feedback import ask_for_file, refusals_said, say, tell
from freecad_fits.gui.find_and_draw_panel import FindAndDrawPanel
from freecad_fits.gui.fit_panel import FitPanel
from freecad_fits.gui.frame_panels import DatumPanel, FramePanel, ProposalPanel
from freecad_fits.gui.note_panel import NotePanel
from freecad_fits.gui.outcome import OutcomeTracer
from freecad_fits.gui.outcome_panel import present
from freecad_fits.gui.page_styles import settings_where_shown
from freecad_fits.gui.panel import show
from freecad_fits.gui.progress import progress_bar, reading
from freecad_fits.gui.roughness_panel import CornerPanel, RoughnessPanel
from freecad_fits.gui.task_view import make_way
from freecad_fits.model.instances import instances_under, picked_face
from freecad_fits.page.reader import Page, pages_of
from freecad_fits.page.views import page_of
from freecad_fits.preferences import preferred_settings, save_preferences
from freecad_fits.records import kind_of


def run(action: str) -> None:
    """Runs the named command, and shows the reason if it is refused."""
    make_way()
    with refusals_said():
        _ACTIONS[action]()


def load_preferences(form: Any) -> None:
    # Wrong ones are replaced by the defaults that the form starts with.
    with suppress(FitsError):
        form.load(preferred_settings())


def store_preferences(form: Any) -> None:
    with refusals_said():
        save_preferences(form.settings())


def selected() -> list[Pick]:
    """Returns the selection as picks.

    Each face has its whole path, so that two links to one part are told apart.
    """
    picks = []
    for item in FreeCADGui.Selection.getSelectionEx("*", 0):
        for name in item.SubElementNames or [""]:
            end = item.Object.getSubObject(name, retType=1) if name else item.Object
            is_on_page = end is not None and end.TypeId.startswith("TechDraw::")
            is_whole = end is not None and (not name or name.endswith("."))
            picks.append((end, name.rpartition(".")[2]) if is_on_page or is_whole else (item.Object, name))
    return picks


def current_page() -> Any:
    """Returns the page with the selection, else the one in front, else the only one."""
    for obj, _ in selected():
        if obj.TypeId.startswith("TechDraw::"):
            return page_of(obj)
    window = FreeCADGui.getMainWindow().getActiveWindow()
    if hasattr(window, "getPage"):
        # The window wraps its page anew, and that wrapper equals no other.
        page = window.getPage()
        return page.Document.getObject(page.Name)
    pages = pages_of(FreeCAD.ActiveDocument)
    if len(pages) != 1:
        raise FitsError("Open a drawing page, or pick one in the tree.")
    return pages[0]


def _assign() -> None:
    show(FitPanel(choose(selected())))


def _find() -> None:
    doc = FreeCAD.ActiveDocument
    with progress_bar("Finding the pairs") as progress:
        pairs = api.find_pairs(doc, progress)
    if not pairs:
        raise FitsError(
            "No hole in this document has a shaft of its size in it. Assemble the parts, or pick two faces."
        )
    show(FindAndDrawPanel(doc, pairs))


def _draw() -> None:
    (doc,) = load_fully([FreeCAD.ActiveDocument])
    picked = [
        instance.part
        for obj, name in selected()
        if not obj.TypeId.startswith("TechDraw::")
        for instance in ([picked_face(obj, name)[0]] if "Face" in name else instances_under(obj))
    ]
    show(DrawPanel(doc, picked))


def _remove() -> None:
    tell(api.remove_fit(*selected()))


def _adopt() -> None:
    picked = [obj for obj, _ in selected() if obj.isDerivedFrom("TechDraw::DrawViewDimension")]
    picked = picked or [current_page()]
    with progress_bar("Writing the drawings", at_once=True):
        report = api.adopt(*picked)
    tell(report, settings_where_shown(picked).drafting_style)


def _roughness() -> None:
    picks = [(obj, name) for obj, name in selected() if name or kind_of(obj) is AnnotationKind.MARK]
    computed(obj for obj, _ in picks)
    show(RoughnessPanel(picks) if picks else CornerPanel(current_page()))


def _frame() -> None:
    show(FramePanel(selected()))


def _datum() -> None:
    show(DatumPanel(selected()))


def _propose() -> None:
    show(ProposalPanel(FreeCAD.ActiveDocument))


def _note() -> None:
    show(NotePanel(current_page()))


def _table() -> None:
    page = current_page()
    tell(api.set_fits_table(page, not Page(page).own(AnnotationKind.TABLE)))


def _update() -> None:
    (doc,) = load_fully([FreeCAD.ActiveDocument])
    outcome = OutcomeTracer(doc)
    with progress_bar("Writing the drawings") as progress:
        report = api.update(doc, progress)
    if report.changes or report.remarks:
        present("Update drawings", outcome, report)
    else:
        tell(report)


@contextmanager
def _exporting(title: str, path: Path) -> Iterator[Path]:
    """Yields a scratch file, which is copied to `path` unless the user has cancelled meanwhile."""
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder, path.name)
        with reading(title):
            yield scratch
        write_whole(path, scratch.read_bytes())


def _export() -> None:
    page = current_page()
    if path := ask_for_file("Export DXF", page.Document, page.Label, "dxf"):
        with _exporting("Export DXF", path) as scratch:
            omitted = api.export_dxf(page, scratch)
        if omitted:
            say(Message("DXF cannot hold these, so they are left out: {0}", ", ".join(omitted)))


def _check() -> None:
    show(CheckPanel(FreeCAD.ActiveDocument))


def _inspect() -> None:
    page = current_page()
    if path := ask_for_file("Inspection sheet", page.Document, page.Label, "xlsx"):
        with _exporting("Inspection sheet", path) as scratch:
            api.write_inspection_sheet(page, scratch)


def _chain() -> None:
    show(ChainPanel(list(dict.fromkeys(obj for obj, _ in selected()))))


_ACTIONS = {
    "check": _check,
    "inspect": _inspect,
    "chain": _chain,
    "assign": _assign,
    "find": _find,
    "draw": _draw,
    "remove": _remove,
    "adopt": _adopt,
    "roughness": _roughness,
    "frame": _frame,
    "datum": _datum,
    "propose": _propose,
    "note": _note,
    "table": _table,
    "update": _update,
    "export": _export,
}
