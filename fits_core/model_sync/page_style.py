"""Decides which drafting style a page gets."""

from dataclasses import replace
from typing import NamedTuple

from fits_core.model_sync.records import PageRecord
from fits_core.settings import Settings
from fits_core.sheet.model import Sheet
from fits_core.sheet.standard import settings_on, shown_style


class StyleChoice(NamedTuple):
    """The style that a panel shows, and whether the user chose it.

    A style that was not chosen only serves pages that show no style and have had none.
    """

    name: str
    is_chosen: bool = False


def settings_for_page(
    sheet: Sheet, record: PageRecord, current: Settings, offered: StyleChoice | None = None
) -> Settings:
    """Returns the settings for a page, with the page's own choices and its drafting style.

    A style in the settings wins. Next come the style chosen for the page, the style that the page shows, its
    last style, and the style offered.
    """
    chosen = dict(record.chosen)
    own_style = chosen.pop("style", None)
    settings = replace(current, **chosen)
    if settings.has_style:
        return settings
    if offered and offered.is_chosen:
        own_style = offered.name
    if own_style is None and shown_style(sheet):
        return settings_on(sheet, settings)
    style = own_style or (record.settings or {}).get("style") or (offered and offered.name)
    return replace(settings, style=style) if style else settings
