"""Checks a document's pages, applies the fixes, and writes inspection sheets."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from pathlib import Path

from fits_core.checks.inspection import inspection_items
from fits_core.checks.model import AddMark, Finding, Severity
from fits_core.checks.policy import Policy, find_policy
from fits_core.checks.run import Checked, rewrites_of
from fits_core.drafting.annotate import Report, describe
from fits_core.drafting.edits import Level, Remark, ReplaceText
from fits_core.errors import FitsError
from fits_core.settings import Settings
from fits_core.sheet.picture import picture_of
from fits_core.support.files import write_whole
from freecad_fits.actions.adopting import adopt_dimension
from freecad_fits.actions.exporting import require
from freecad_fits.actions.model_checks import check_model
from freecad_fits.actions.transactions import editing
from freecad_fits.language import language
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.notes import replace_text
from freecad_fits.page.reader import Page, pages_of
from freecad_fits.preferences import page_settings, settings_for
from freecad_fits.sync.page_update import Scope
from freecad_fits.sync.refresh import refresh


def policy_for(doc: Document) -> Policy:
    """Returns the checking policy that holds in the document's folder, or the default for an unsaved one."""
    return find_policy(Path(doc.FileName).parent) if doc.FileName else Policy()


def check_pages(
    pages: Sequence[Page],
    policy: Policy,
    path: Path,
    settings: Settings | None = None,
    doc: Document | None = None,
) -> Checked:
    """Checks the pages, and their model or that of `doc`.

    Without settings, each page is checked against those that it was annotated with.
    """
    checked = Checked(path=path, policy=policy)
    for page in pages:
        checked.add_sheet(page.sheet, settings or page_settings(page.obj))
    if doc := doc or (pages[0].obj.Document if pages else None):
        check_model(doc, pages, settings or settings_for(doc), checked)
        checked.findings.sort(key=lambda finding: list(Severity).index(finding.severity))
    return checked


def fix_findings(doc: Document, findings: Sequence[Finding], settings: Settings | None = None) -> Report:
    """Applies the findings' fixes to the document's pages, as one undo step."""
    report, pages = Report(), []
    with editing("Fix", [doc]) as documents:
        for page in map(Page, pages_of(doc)):
            own = [finding for finding in findings if finding.fix and finding.sheet == page.obj.Label]
            _fix_page(page, own, report)
            if not all(isinstance(finding.fix, ReplaceText) for finding in own):
                pages.append(page.obj)
        done = refresh(documents, Scope(pages=pages, settings=settings, makes_dimensions=False))
    return Report(report.changes + done.changes, report.remarks)


def write_inspection(page_obj: DocumentObject, path: Path, measured: Mapping[str, Decimal]) -> None:
    """Writes the page's inspection sheet as a workbook. `measured` gives sizes in mm by dimension name."""
    require("openpyxl")
    require("matplotlib")
    from fits_reports.workbooks import inspection_xlsx

    sheet = Page(page_obj).sheet
    items = inspection_items(sheet, page_settings(page_obj))
    write_whole(path, inspection_xlsx(items, {sheet.name: picture_of(sheet)}, measured, language()))


def _fix_page(page: Page, findings: list[Finding], report: Report) -> None:
    by_id = {item.obj.Name: item for item in page.dimensions}
    specs = {name: fix.spec for name, fix in rewrites_of(findings).items()}
    for fix in (finding.fix for finding in findings):
        if isinstance(fix, AddMark):
            specs.setdefault(fix.dimension, by_id[fix.dimension].dimension.callout.classes)
        elif isinstance(fix, ReplaceText) and replace_text(page.obj.Document, fix):
            report.changes.append(describe(fix))
    taken: dict[object, str] = {}
    for name, spec in specs.items():
        try:
            if not by_id[name].annotation:
                adopt_dimension(by_id[name], spec, taken, overrules=False)
        except FitsError as error:
            report.remarks.append(Remark(Level.WARNING, name, str(error)))
