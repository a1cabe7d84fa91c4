"""Reads from fits.toml which rules are off or have another severity, and which findings are waived."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatch
from pathlib import Path
from typing import Any, NamedTuple

from fits_core.checks.model import Finding, Severity
from fits_core.checks.rules import rule_named
from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.settings import read_toml, settings_file

OFF = "off"


class Waiver(NamedTuple):
    """An accepted finding, with the reason for accepting it.

    An empty id stands for the whole drawing. `file` is a pattern for the end of the drawing's path.
    """

    rule: str
    reason: str
    id: str = ""
    file: str = "*"

    def covers(self, finding: Finding, path: Path) -> bool:
        """Returns True if the waiver applies to this finding of the drawing at `path`."""
        pattern, name = self.file.replace("\\", "/").casefold(), path.resolve().as_posix().casefold()
        is_its_file = fnmatch(name, f"*/{pattern}") or name.endswith(f"/{pattern}")
        return (
            is_its_file and self.rule == finding.rule and self.id.lower() in ("", (finding.id or "").lower())
        )


@dataclass(frozen=True)
class Policy:
    """A project's choices about the rules. `grades` maps a rule's name to a severity or to `OFF`."""

    grades: Mapping[str, str] = field(default_factory=dict)
    waivers: tuple[Waiver, ...] = ()


def find_policy(folder: Path) -> Policy:
    """Returns the policy of the fits.toml that applies to the folder, or an empty one if there is none."""
    path = settings_file(folder)
    if path is None:
        return Policy()
    values = read_toml(path)
    try:
        return Policy(_grades(values.get("rules", {})), tuple(map(_waiver, _listed(values.get("waive", [])))))
    except InputError as error:
        raise InputError(Message("{0}: {1}", path, error)) from error


def _grades(table: Any) -> dict[str, str]:
    if not isinstance(table, dict):
        raise InputError("rules is a table: write [rules], then a line for each rule")
    grades = {
        rule_named(name).name: OFF if value is False else str(value).strip().lower()
        for name, value in table.items()
    }
    for name, grade in grades.items():
        if grade not in (OFF, *Severity):
            raise InputError(
                Message("{0} is {1}; choose from {2}", name, repr(grade), ", ".join((OFF, *Severity)))
            )
    return grades


def _listed(entries: Any) -> list[dict[str, Any]]:
    entries = [entries] if isinstance(entries, dict) else entries
    if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
        raise InputError("start each waiver with [[waive]]")
    return entries


def _waiver(entry: dict[str, Any]) -> Waiver:
    values = {name: str(value).strip() for name, value in entry.items()}
    if set(values) - set(Waiver._fields) or not values.get("rule") or not values.get("reason"):
        raise InputError("a waiver has a rule and a reason, and may have an id and a file")
    return Waiver(
        **values | {"rule": rule_named(values["rule"]).name, "id": values.get("id", "").removeprefix("#")}
    )
