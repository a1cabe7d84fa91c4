"""Runs the rules on sheets, and turns findings' fixes into edits."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from fits_core.calc.identify import nearest_classes
from fits_core.checks.assembly_rules import ASSEMBLY_MISMATCH, StatedClass, mismatches, stated_on
from fits_core.checks.choice_rules import is_usual
from fits_core.checks.model import (
    AddMark,
    AddNote,
    Finding,
    Hit,
    Rewrite,
    Rule,
    Severity,
    Topic,
    Verdicts,
    about,
)
from fits_core.checks.policy import OFF, Policy
from fits_core.checks.reading_rules import NO_DIMENSION, NOTHING_READ
from fits_core.checks.rules import all_rules, rule_named
from fits_core.checks.tolerance_rules import DEVIATION_MISMATCH
from fits_core.classes import Classes
from fits_core.drafting.edits import Level, Plan, ReplaceText
from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.sheet.model import Dimension, Sheet
from fits_core.sheet.sides import side_of
from fits_core.sheet.standard import settings_on


@dataclass
class Checked(Verdicts):
    """One drawing's verdicts, with the toleranced sizes that `check_together` compares between drawings."""

    path: Path = Path()
    policy: Policy = field(default_factory=Policy)
    stated: list[StatedClass] = field(default_factory=list)
    has_dimensions: bool = False

    def add_sheet(self, sheet: Sheet, settings: Settings) -> None:
        """Runs every rule that is not off on the sheet, in the sheet's own style, and records the results."""
        chosen, settings = settings, settings_on(sheet, settings)
        if settings.style != chosen.style:
            message = Message(
                "checked in the {0} style, which the sheet shows", settings.drafting_style.title
            )
            self.notes.append(Finding("sheet-standard", Severity.ADVICE, None, message, sheet.name))
        hints = {item.id: hint for item in sheet.dimensions if (hint := _class_hint(sheet, item, settings))}
        for rule in all_rules():
            for hit in rule.test(sheet, settings) if self.policy.grades.get(rule.name) != OFF else ():
                hint = hints.get(hit.id or "") if rule.topic is Topic.DEVIATIONS else None
                self.add(
                    rule,
                    sheet.name,
                    hit._replace(message=Message("{0}; {1}", hit.message, hint)) if hint else hit,
                )
        for item in (item for item in sheet.dimensions if item.id in hints):
            hit = about(item, Hit(hints[item.id]))
            self.notes.append(
                Finding("bare-deviations", Severity.ADVICE, hit.id, hit.message, sheet.name, hit.place)
            )
        # A title page or an empty model space is no fault where another sheet has the sizes.
        self.has_dimensions |= bool(sheet.dimensions)
        if self.has_dimensions:
            self.findings = [finding for finding in self.findings if Topic.EMPTY_SHEET not in finding.topics]
        self.stated += stated_on(sheet, str(self.path))
        self.findings.sort(key=lambda finding: list(Severity).index(finding.severity))

    def add(self, rule: Rule, sheet: str, hit: Hit) -> None:
        """Records a hit as an open, waived or unchecked finding, with the severity that the policy gives."""
        grade = self.policy.grades.get(rule.name, rule.severity)
        if grade == OFF:
            return
        topics = tuple(filter(None, (hit.topic, rule.topic)))
        finding = Finding(
            rule.name, Severity(grade), hit.id, hit.message, sheet, hit.place, hit.fix, topics=topics
        )
        if hit.is_unchecked:
            self.unchecked.append(finding)
        elif waiver := next((item for item in self.policy.waivers if item.covers(finding, self.path)), None):
            self.waived.append(replace(finding, waiver=waiver.reason))
        else:
            self.findings.append(finding)


def check(
    sheets: Iterable[Sheet], settings: Settings, policy: Policy | None = None, path: Path = Path()
) -> Checked:
    """Checks the sheets of one drawing. `path` is the drawing's file, which waivers are matched against."""
    checked = Checked(path=path, policy=policy or Policy())
    listed = list(sheets)
    for sheet in listed:
        checked.add_sheet(sheet, settings)
    if not listed:
        checked.add(rule_named(NOTHING_READ), "", NO_DIMENSION)
    return checked


def check_together(drawings: Sequence[Checked]) -> None:
    """Compares the parts' seats with the assemblies' fits, and adds the findings to each part's drawing."""
    rule, everywhere = (
        rule_named(ASSEMBLY_MISMATCH),
        [item for drawing in drawings for item in drawing.stated],
    )
    has_fits = any(item.is_on_assembly for item in everywhere)
    for drawing in drawings:
        for sheet, hit in mismatches(drawing.stated, everywhere):
            drawing.add(rule, sheet, hit)
        if drawing.stated and not has_fits:
            drawing.add(
                rule, "", Hit("no assembly drawing with fits is among those checked", is_unchecked=True)
            )
        drawing.findings.sort(key=lambda finding: list(Severity).index(finding.severity))


def rewrites_of(findings: Iterable[Finding]) -> dict[str, Rewrite]:
    """Returns one rewrite for each dimension, by its id.

    A rewrite with numbers wins over a class alone, and the stored deviations win over the printed ones.
    """
    ordered = sorted(findings, key=lambda finding: finding.rule == DEVIATION_MISMATCH)
    fixes = [finding.fix for finding in ordered if isinstance(finding.fix, Rewrite)]
    return {fix.dimension: fix for fix in sorted(fixes, key=lambda fix: fix.form != "class")}


def plan_fixes(sheet: Sheet, findings: Sequence[Finding], settings: Settings) -> Plan:
    """Returns the edits that carry out the fixes of this sheet's findings."""
    # Imported here, since most checks fix nothing.
    from fits_core.drafting.roughness_marks import plan_marks
    from fits_core.drafting.sheet_items import plan_note
    from fits_core.drafting.tolerances import write_spec
    from fits_core.placement.free_space import FreeSpace

    settings = settings_on(sheet, settings)
    own = [finding for finding in findings if finding.sheet == sheet.name]
    plan, room, by_id = Plan(), FreeSpace(sheet), {item.id: item for item in sheet.dimensions}
    for name, fix in rewrites_of(own).items():
        try:
            write_spec(room, by_id[name], fix.spec, replace(settings, form=fix.form), plan)
        except FitsError as error:
            plan.say(Level.WARNING, name, str(error))
    plan.edits += {
        item.fix.id + item.fix.old: item.fix for item in own if isinstance(item.fix, ReplaceText)
    }.values()
    marked = {
        item.fix.dimension: by_id[item.fix.dimension].callout.classes
        for item in own
        if isinstance(item.fix, AddMark)
    }
    plan_marks(room, marked, replace(settings, roughness="Rz" if settings.roughness == "Rz" else "Ra"), plan)
    if any(isinstance(finding.fix, AddNote) for finding in own):
        plan_note(sheet, FreeSpace(sheet.paper) if sheet.paper else room, settings, plan)
    return plan


def mended(before: Checked, after: Checked) -> list[Finding]:
    """Returns the fixable findings of the first check that the second check no longer has."""
    left = {(finding.rule, finding.id) for finding in after.findings}
    return [finding for finding in before.findings if finding.fix and (finding.rule, finding.id) not in left]


def _class_hint(sheet: Sheet, item: Dimension, settings: Settings) -> str | None:
    """Returns a message naming the classes that bare deviations equal or nearly equal, or None."""
    printed = item.printed_um
    if (
        not (printed and printed[0] > printed[1] and item.is_size and item.nominal_mm)
        or item.callout.class_text
    ):
        return None
    with suppress(FitsError):
        matches = [
            match
            for match in nearest_classes(item.nominal_mm, *printed, side_of(sheet, item))
            if match.is_near
        ]
        # Some rare class lies near almost any pair of numbers.
        matches = [
            match
            for match in matches
            if not match.miss_um or is_usual(Classes.of(match.zone.tolerance_class), settings)
        ]
        if names := " or ".join(str(match.zone.tolerance_class) for match in matches[:3]):
            return (
                Message("the deviations nearly equal {0}", names)
                if matches[0].miss_um
                else Message("the deviations equal {0}", names)
            )
    return None
