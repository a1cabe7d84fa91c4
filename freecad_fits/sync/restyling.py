"""Brings the symbols and the note that the add-on wrote in line with changed settings."""

from dataclasses import replace

from fits_core.general_note import note_lines
from fits_core.roughness import parse_roughness
from fits_core.settings import Settings
from freecad_fits.page.notes import take_note_back
from freecad_fits.page.reader import Page
from freecad_fits.page.symbols import mark_record, set_symbol, symbol_of
from freecad_fits.records import store


def restyle(page: Page, old: Settings, new: Settings) -> None:
    """Changes the page's roughness symbols from the old settings to the new.

    A shape or a sign that the user chose for one symbol stays. An outdated note goes, to be planned anew.
    """
    for obj in page.own("mark"):
        symbol, record = symbol_of(obj), mark_record(obj)
        shape = new.symbol_shape if symbol.shape == old.symbol_shape else symbol.shape
        sign = new.roughness_sign if symbol.sign == old.roughness_sign else symbol.sign
        set_symbol(
            obj, symbol._replace(text=_with_decimal_mark(symbol.text, old, new), shape=shape, sign=sign)
        )
        store(obj, replace(record, computed=_with_decimal_mark(record.computed, old, new)))
    if note_lines(old) != note_lines(new):
        for obj in page.own("note", "requirements"):
            take_note_back(obj)


def _with_decimal_mark(text: str, old: Settings, new: Settings) -> str:
    """Returns a roughness text with the new settings' decimal mark."""
    roughness = parse_roughness(text)
    return roughness.text(new.decimal_mark) if roughness and old.decimal_mark != new.decimal_mark else text
