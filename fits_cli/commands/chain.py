import sys
from pathlib import Path
from typing import Any

import click

from fits_cli.options.common import FILE, json_option
from fits_cli.output.terminal import NOT_MET, say, show, show_json, show_table
from fits_cli.tables.chains import read_chain
from fits_core.calc.chains import METHODS, SHARINGS, Closing, Link, allot, close, shares
from fits_core.messages import Message
from fits_core.support.decimals import json_number, plain, signed


@click.command("chain")
@click.argument("file", type=FILE)
@click.option(
    "--method", type=click.Choice(METHODS), help="Both by default; max-min then sets the exit status."
)
@click.option(
    "--sharing",
    type=click.Choice(SHARINGS),
    default="equal",
    show_default=True,
    help="Equal tolerances, or those of one grade.",
)
@json_option
def command(file: Path, method: str | None, sharing: str, as_json: bool) -> None:
    """Check a dimension chain, or give tolerances to the links that lack them.

    FILE is CSV or XLSX with the columns name, size, direction (increasing, decreasing or closing), and upper
    and lower in mm or a tolerance such as h11.

    \b
      fits chain gap.csv
    """
    links, required = read_chain(file)
    is_allotting = required is not None and any(link.deviations is None for link in links)
    results = {}
    for name in [method] if method else METHODS:
        solved = allot(links, required, name, sharing) if required and is_allotting else links
        results[name] = solved, close(solved, name)
    if as_json:
        show_json(
            {name.replace("-", "_"): _as_json(*result, name, required) for name, result in results.items()}
        )
    for name, (solved, closing) in () if as_json else results.items():
        _show(name, solved, closing, links)
    name, (_, closing) = next(iter(results.items()))
    if required and not closing.lies_within(required):
        say(
            Message(
                "by {0}, the closing link is not within {1}…{2} mm",
                name,
                plain(required.least),
                plain(required.most),
            )
        )
        sys.exit(NOT_MET)


def _as_json(links: list[Link], closing: Closing, method: str, required: Closing | None) -> dict[str, Any]:
    def sizes(*values: Any) -> dict[str, Any]:
        return dict(
            zip(
                ("nominal_mm", "upper_mm", "lower_mm", "min_mm", "max_mm"),
                map(json_number, values),
                strict=False,
            )
        )

    entries = [
        {
            "name": link.name,
            "direction": link.way,
            **sizes(link.nominal, *(link.deviations or ())),
            "share": round(share, 4),
            "is_adjusting": link.is_adjusting,
        }
        for link, share in zip(links, shares(links, method), strict=True)
    ]
    return {
        "closing": sizes(*closing, closing.least, closing.most),
        "is_within": required and closing.lies_within(required),
        "links": entries,
    }


def _show(method: str, links: list[Link], closing: Closing, given: list[Link]) -> None:
    show(
        Message(
            "{0}: {1} {2}/{3}, from {4} to {5} mm",
            method,
            plain(closing.nominal),
            signed(closing.upper),
            signed(closing.lower),
            plain(closing.least),
            plain(closing.most),
        )
    )
    rows = [
        [
            f"  {link.name}",
            signed(link.way * link.nominal),
            "/".join(map(signed, link.deviations or ())),
            f"{share:.0%}",
            "" if old.deviations else "adjusting" if link.is_adjusting else "allotted",
        ]
        for link, old, share in zip(links, given, shares(links, method), strict=True)
    ]
    show_table(rows)
