"""Finds the settings for a document and a page: the nearest fits.toml, else FreeCAD's preferences."""

from contextlib import suppress
from dataclasses import asdict, fields, replace
from pathlib import Path
from typing import Any

import FreeCAD

from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.model_sync.page_style import StyleChoice, settings_for_page
from fits_core.model_sync.records import PageRecord
from fits_core.settings import Settings, read_settings, settings_file
from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.reader import Page
from freecad_fits.records import load, store

_GROUP = "User parameter:BaseApp/Preferences/Mod/Fits"
_ACCESSORS = {str: "String", float: "Float", bool: "Bool"}


def preferred_settings() -> Settings:
    """Returns the settings in FreeCAD's preferences. Raises InputError for a wrong value."""
    group = FreeCAD.ParamGet(_GROUP)
    values = {
        name: getattr(group, f"Get{_ACCESSORS[type(usual)]}")(name, usual)
        for name, usual in asdict(Settings()).items()
        if name != "style" or group.GetString("style")
    }
    try:
        return Settings(**values)
    except InputError as error:
        raise InputError(Message("Fits preferences: {0}", error)) from error


def save_preferences(settings: Settings) -> None:
    group = FreeCAD.ParamGet(_GROUP)
    for name, usual in asdict(Settings()).items():
        getattr(group, f"Set{_ACCESSORS[type(usual)]}")(name, getattr(settings, name))
    if not settings.has_style:
        group.RemString("style")


def settings_for(doc: Document) -> Settings:
    """Returns the settings of the fits.toml nearest to the document, or else FreeCAD's preferences."""
    path = settings_file(Path(doc.FileName).parent) if doc.FileName else None
    return read_settings(path) if path else preferred_settings()


def page_record(page: DocumentObject) -> PageRecord:
    """Returns the page's record, which is empty if the add-on has not written on the page."""
    return load(page, PageRecord) or PageRecord()


def remembered_settings(page: DocumentObject) -> Settings | None:
    """Returns the settings that the page was last annotated with, or None if it has no valid ones."""
    stored = page_record(page).settings
    if stored is not None:
        with suppress(InputError):
            return Settings(
                **{field.name: stored[field.name] for field in fields(Settings) if field.name in stored}
            )
    return None


def page_settings(page: DocumentObject) -> Settings:
    """Returns the page's remembered settings, or else those that it would be annotated with.

    A page keeps its settings, so that it does not change on a colleague's machine.
    """
    return remembered_settings(page) or settings_to_use(Page(page), settings_for(page.Document))


def settings_to_use(page: Page, current: Settings, style: StyleChoice | None = None) -> Settings:
    """Returns the `current` settings, adapted to the page's style and to what was chosen for the page."""
    return settings_for_page(page.sheet, page_record(page.obj), current, style)


def remember_settings(page: DocumentObject, settings: Settings) -> None:
    """Stores on the page the settings that it is annotated with."""
    store(page, replace(page_record(page), settings=asdict(settings)))


def choose_for_page(page: DocumentObject, **chosen: Any) -> None:
    """Stores settings that the user chose for this page alone."""
    record = page_record(page)
    store(page, replace(record, chosen=record.chosen | chosen))
