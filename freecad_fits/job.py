"""Does a job of the `fits` command on an FCStd file. It runs inside FreeCAD, as that command's child."""

import os
import pickle
import re
from pathlib import Path
from typing import Any

import FreeCAD

from fits_core.checks.policy import Policy
from fits_core.checks.run import Checked, mended
from fits_core.drafting.edits import Level, Remark
from fits_core.errors import FitsError, InputError
from fits_core.jobs.job import Action, Job, Outcome, packed, work_on
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.sheet.picture import picture_of
from freecad_fits.actions.adopting import annotate_pages
from freecad_fits.actions.checking import check_pages, fix_findings
from freecad_fits.actions.removing import strip_document
from freecad_fits.fcstd.proxies import open_without_proxies
from freecad_fits.fcstd.saving import dotted, saved, stored_release, unread_parts
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.printing import print_pdf
from freecad_fits.page.reader import Page, pages_of
from freecad_fits.page.waiting import compute_views, ensure_event_loop
from freecad_fits.releases import release
from freecad_fits.sync.follower import paused


def serve(folder: str) -> None:
    """Reads the job that the parent left in its private folder, and leaves the outcome there."""
    job, settings = pickle.loads(Path(folder, "job").read_bytes())
    try:
        with paused():
            outcome = _work(job, settings, Path(folder))
    except FitsError as error:
        outcome = Outcome.failed(job.source, str(error))
    except Exception as error:  # FreeCAD raises many kinds on a damaged file.
        cause = Message("cannot be processed ({0}: {1})", type(error).__name__, error)
        outcome = Outcome.failed(job.source, cause)
    Path(folder, "outcome").write_bytes(packed(outcome))
    # A normal exit would ask about saving, or wait for threads.
    os._exit(0)


def _work(job: Job, settings: Settings, folder: Path) -> Outcome:
    ensure_event_loop()
    doc = _opened(job.source, draws_all=job.action is Action.PRINT)
    unread = [] if job.is_read_only else unread_parts(doc)
    pages = pages_of(doc)
    compute_views([doc])
    if job.action is Action.PRINT:
        return Outcome(job.source, pictures=_printed(pages, folder))
    if job.action is Action.ANNOTATE:
        report = annotate_pages(
            pages, job.requests, settings, job.replaces, job.is_batch, is_assembly=job.is_assembly
        )
        outcome = Outcome(job.source, report)
    elif job.action in (Action.CHECK, Action.FIX):
        outcome = _check(doc, job, settings)
    elif job.action is Action.STRIP:
        outcome = Outcome(job.source, strip_document(doc))
    else:
        outcome = work_on(
            [Page(page, is_assembly=job.is_assembly).sheet for page in pages], job, settings, _read_only
        )
    if not pages:
        outcome.report.remarks.append(Remark(Level.WARNING, None, "it has no TechDraw page"))
    if outcome.report.changes:
        outcome.data, lost = saved(doc)
        outcome.losses = unread + lost
        _warn_of_upgrade(stored_release(doc), job, outcome)
    return outcome


def _warn_of_upgrade(stored: tuple[int, ...], job: Job, outcome: Outcome) -> None:
    """Warns that saving upgrades a file of an older FreeCAD, or refuses to do so in place unless forced.

    FreeCAD saves only in its own format, which a colleague's older release may not open whole.
    """
    if stored >= release()[:2]:
        return
    old, new = dotted(stored), dotted(release())
    if job.target == job.source and not job.overwrites:
        outcome.withdraw(
            Message(
                "not changed in place, because saving would upgrade it from FreeCAD {0} to {1}; "
                "write a copy, or give --force",
                old,
                new,
            )
        )
    else:
        message = Message("saving upgrades it from FreeCAD {0} to {1}; {0} may not open it whole", old, new)
        outcome.report.remarks.append(Remark(Level.WARNING, None, message))


def _opened(path: Path, draws_all: bool) -> Any:
    """Opens the file with its model frozen as it was saved: recomputing in another release may break it."""
    updates = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General")
    updates.SetBool("AllowPageOverride", False)
    updates.SetBool("GlobalUpdateDrawings", draws_all)
    try:
        doc = open_without_proxies(str(path.resolve()))
    except OSError as error:
        raise InputError(Message("FreeCAD cannot open it: {0}", error)) from error
    updates.SetBool("GlobalUpdateDrawings", True)
    for opened in FreeCAD.listDocuments().values():
        opened.RecomputesFrozen = True
    return doc


def _check(doc: Document, job: Job, settings: Settings) -> Outcome:
    def checked() -> tuple[Checked, list[Page]]:
        pages = [Page(obj, is_assembly=job.is_assembly) for obj in pages_of(doc)]
        return check_pages(
            pages, job.policy or Policy(), job.source, settings if job.overrides else None
        ), pages

    outcome, (before, pages) = Outcome(job.source), checked()
    outcome.checked = before
    if job.action is Action.FIX:
        outcome.report = fix_findings(doc, before.findings, settings if job.overrides else None)
        outcome.checked, pages = checked()
        outcome.checked.fixed = mended(before, outcome.checked)
    outcome.sheets = {page.sheet.name: picture_of(page.sheet) for page in pages if job.wants_sheets}
    return outcome


def _read_only(*_: Any) -> None:
    raise AssertionError("this job changes nothing")


def _printed(pages: list[DocumentObject], folder: Path) -> dict[str, bytes]:
    """Returns a PDF of each page, by the ending that its file's name gets."""
    pictures = {}
    for page in pages:
        print_pdf(page, folder / "page.pdf")
        pictures["." + re.sub(r"[^\w-]", "_", page.Label) + ".pdf"] = (folder / "page.pdf").read_bytes()
    return pictures
