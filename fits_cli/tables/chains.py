"""Reads a dimension chain from CSV or XLSX: a row for each link, and perhaps one for the closing link."""

from dataclasses import replace
from decimal import Decimal
from pathlib import Path

from fits_cli.options.quantities import quantity
from fits_cli.tables.spreadsheets import check_format, read_table
from fits_core.calc.chains import Closing, Link
from fits_core.callouts.formatter import zone_of
from fits_core.classes import Side
from fits_core.errors import FitsError, InputError
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.specs import parse_spec

FORMAT_VERSION = 1
_COLUMNS = {
    "name": ("link", "звено", "обозначение"),
    "size": ("nominal", "size mm", "nominal mm", "размер", "номинал"),
    "direction": ("way", "sign", "kind", "направление", "тип"),
    "upper": ("upper mm", "es", "верхнее"),
    "lower": ("lower mm", "ei", "нижнее"),
    "tolerance": ("class", "допуск", "поле допуска"),
    "side": ("сторона",),
    "adjusting": ("увязочное",),
    "format": ("format version",),
}
_WAYS = {
    **dict.fromkeys(("+", "1", "+1", "increasing", "увеличивающее"), 1),
    **dict.fromkeys(("-", "−", "–", "-1", "decreasing", "уменьшающее"), -1),
    **dict.fromkeys(("=", "closing", "замыкающее"), 0),
}
_SIDES = {
    "hole": Side.HOLE,
    "отверстие": Side.HOLE,
    "shaft": Side.SHAFT,
    "вал": Side.SHAFT,
    "": None,
    "other": None,
}


def read_chain(path: Path) -> tuple[list[Link], Closing | None]:
    """Returns the chain's links, and the required closing link if the table has one."""
    rows = read_table(
        path, _COLUMNS, lambda found: {"size", "direction"} <= found, "the columns size and direction"
    )
    links: list[Link] = []
    for row in rows:
        origin = Message("{0} row {1}", path.name, row.number)
        check_format(row, origin, FORMAT_VERSION)
        try:
            links.append(_link(row.cells, f"A{len(links) + 1}"))
        except FitsError as error:
            raise InputError(Message("{0}: {1}", origin, error)) from error
    closing = [link for link in links if not link.way]
    if len(closing) > 1 or len(links) == len(closing) or not all(link.deviations for link in closing):
        raise InputError(Message("{0} needs links, and at most one closing link, with its deviations", path))
    required = next((Closing(link.nominal, *link.deviations) for link in closing if link.deviations), None)
    return [link for link in links if link.way], required


def _link(cells: dict[str, str], default_name: str) -> Link:
    way, side = cells["direction"].lower(), cells.get("side", "").lower()
    if way not in _WAYS:
        raise InputError(Message("the direction is {0}; write increasing, decreasing or closing", repr(way)))
    if side not in _SIDES:
        raise InputError(Message("the side is {0}; write hole or shaft, or leave it empty", repr(side)))
    is_adjusting = cells.get("adjusting", "").lower() not in ("", "no", "нет", "false", "0")
    link = Link(
        cells.get("name") or default_name,
        quantity(cells["size"], "mm"),
        _WAYS[way],
        None,
        _SIDES[side],
        is_adjusting,
    )
    if link.way and link.nominal < 0:
        raise InputError("a size is not negative; the direction says that a link decreases")
    return replace(link, deviations=_deviations(cells, link.nominal))


def _deviations(cells: dict[str, str], size: Decimal) -> tuple[Decimal, Decimal] | None:
    """Returns a row's upper and lower deviation in mm, or None if the link is yet to get a tolerance."""
    if cells.get("tolerance") and not (cells.get("upper") or cells.get("lower")):
        zone = zone_of(size, parse_spec(cells["tolerance"]), Settings())
        if zone is None:
            raise InputError("a link takes one class, such as h11, or deviations, such as ±0.1")
        return zone.upper_um / 1000, zone.lower_um / 1000
    if not (cells.get("upper") or cells.get("lower")):
        return None
    upper, lower = (quantity(cells.get(name) or "0", "mm") for name in ("upper", "lower"))
    if upper < lower:
        raise InputError("the upper deviation must be above the lower")
    return upper, lower
