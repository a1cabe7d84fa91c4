"""Writes fields of the title block of TechDraw's own sheets, and keeps what it wrote true."""

import html
import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from pathlib import Path, PureWindowsPath

from fits_core.drafting.annotate import Change
from fits_core.model_sync.records import PageRecord
from freecad_fits.objects import DocumentObject
from freecad_fits.records import load, store

GENERAL, SCALE = "general", "scale"
# The names of each field in the GOST, ISO and ANSI sheets, in small letters and without underscores.
_FIELDS = {
    "name": ("название", "title", "drawingtitle1"),
    "rest of name": ("информация", "drawingtitle2", "subtitle"),
    "number": ("номер", "drawingnumber", "identificationnumber"),
    "material": ("материал2", "partmaterial", "drawingtitle3"),
    SCALE: ("масштаб", "scale", "sheetscale"),
    "sheets": ("листов",),
    "sheet": ("sheet", "sheetnumber"),
    "size": ("a3",),
    GENERAL: ("generaltolerances", "generaltolerance"),
}
_ROLES = {name: role for role, names in _FIELDS.items() for name in names}
_SAMPLE = re.compile(r':editable="([^"]*)"[^>]*>\s*<tspan[^>]*>([^<]*)<')
# An empty field would print its sample, and could not be clicked.
_BLANK = " "


class TitleBlock:
    """A page's editable fields by their roles, and which of them hold the add-on's texts."""

    def __init__(self, page: DocumentObject) -> None:
        self._page, self._template = page, page.Template
        self._record = load(page, PageRecord) or PageRecord()
        self._texts: dict[str, str] = dict(getattr(self._template, "EditableTexts", {}))
        self.fields = {
            role: name for name in self._texts if (role := _ROLES.get(name.lower().replace("_", "")))
        }
        # The folder differs from one machine to the next.
        self._sheet = PureWindowsPath(getattr(self._template, "Template", "")).name
        # The page has been given another sheet since, whose fields FreeCAD has filled with samples.
        self.is_new = self._record.template not in ("", self._sheet)

    @property
    def written(self) -> dict[str, str]:
        """Returns the add-on's texts by role, without those that the user has typed over."""
        title = self._record.title
        if self.is_new:
            return {role: text for role, text in title.items() if role not in self._record.retyped}
        return {
            role: text for role, text in title.items() if role not in self.fields or self.text(role) == text
        }

    def text(self, role: str) -> str:
        return self._texts[self.fields[role]].strip() if role in self.fields else ""

    def is_free(self, role: str) -> bool:
        """Returns True if the sheet has this field, and nothing of the user's is in it."""
        is_unused = role in self.fields and self.text(role) in ("", self._samples.get(self.fields[role]))
        return is_unused or (role in self.fields and role in self.written)

    def fill(self, texts: Mapping[str, str]) -> None:
        """Writes these texts by role into a new page's block, and blanks its other fields."""
        self._texts = dict.fromkeys(self._texts, _BLANK)
        self._put(texts, {})

    def follow(self, texts: Mapping[str, str]) -> list[Change]:
        """Brings the fields that are the add-on's up to date with these texts, and returns the changes.

        A field that has its text already becomes the add-on's. On a new sheet, the samples are cleared.
        """
        written = {role: text for role, text in self.written.items() if role != GENERAL or not self.is_new}
        own = {
            role: text
            for role, text in texts.items()
            if role in written or (text and self.text(role) == text)
        }
        if self.is_new and self._record.title.keys() - {GENERAL}:
            self._texts |= {
                name: _BLANK for name, text in self._samples.items() if self._texts.get(name) == text
            }
            own = {role: text for role, text in texts.items() if role not in self._record.retyped}
        title = {
            role: text for role, text in self._record.title.items() if role != GENERAL or not self.is_new
        }
        return self._put(own, title, retyped=[role for role in title if role not in written | own])

    def write(self, role: str, text: str) -> list[Change]:
        """Writes one field, and returns the change if it is one. An empty text gives the field up."""
        title = {other: own for other, own in self._record.title.items() if other != role}
        changes = self._put({role: text}, title, self._record.retyped)
        if not text:
            store(self._page, replace(self._record, title=title))
        return changes

    def _put(
        self, texts: Mapping[str, str], title: Mapping[str, str], retyped: list[str] | tuple[str, ...] = ()
    ) -> list[Change]:
        new = {role: text for role, text in texts.items() if role in self.fields and self.text(role) != text}
        self._texts |= {self.fields[role]: text or _BLANK for role, text in new.items()}
        if self._texts and self._texts != self._template.EditableTexts:
            self._template.EditableTexts = self._texts
        kept = tuple(role for role in retyped if role not in texts)
        self._record = replace(self._record, title={**title, **texts}, template=self._sheet, retyped=kept)
        store(self._page, self._record)
        return [
            Change("note" if role == GENERAL else "text", self._template.Name, text)
            for role, text in new.items()
        ]

    @cached_property
    def _samples(self) -> dict[str, str]:
        path = Path(getattr(self._template, "PageResult", ""))
        svg = path.read_text(encoding="utf-8", errors="replace") if path.is_file() else ""
        return {html.unescape(name): html.unescape(text) for name, text in _SAMPLE.findall(svg)}
