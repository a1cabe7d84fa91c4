"""Escapes text for HTML and XML, and builds HTML pages that need nothing from outside."""

import html
import re
from collections.abc import Iterable, Sequence

_ILLEGAL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_STYLE = """
body { font: 15px/1.45 sans-serif; margin: 1.5em auto; max-width: 78em; padding: 0 1em; color: #1b1f23; }
table { border-collapse: collapse; margin: .4em 0; }
td, th { border: 1px solid #c4c9cf; padding: .2em .6em; text-align: left; vertical-align: top; }
th { background: #f0f2f4; }
svg { max-width: 100%; }
section { break-inside: avoid; }
"""


def legal(text: object) -> str:
    """Returns the text with U+FFFD for each control character or lone surrogate, which XML cannot hold."""
    return _ILLEGAL.sub("\ufffd", str(text))


def escaped(text: object) -> str:
    """Returns the text in a form that stays text inside an HTML or XML element or attribute."""
    return html.escape(legal(text))


def table(heading: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Returns an HTML table of the cells, escaped. An empty `heading` gives no heading row."""
    head = "<tr>" + "".join(f"<th>{escaped(cell)}</th>" for cell in heading) + "</tr>" if heading else ""
    body = "".join("<tr>" + "".join(f"<td>{escaped(cell)}</td>" for cell in row) + "</tr>" for row in rows)
    return f"<table>{head}{body}</table>"


def page(title: str, body: Iterable[str], language: str, style: str = "") -> str:
    """Returns a whole HTML page. The title is escaped here; the parts of `body` are HTML already."""
    return (
        f'<!DOCTYPE html>\n<html lang="{language}"><head><meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width">\n'
        '<meta http-equiv="Content-Security-Policy" content="default-src '
        "'none'; style-src 'unsafe-inline'\">\n"
        f"<title>{escaped(title)}</title><style>{_STYLE}{style}</style></head>\n"
        f"<body><h1>{escaped(title)}</h1>\n" + "\n".join(body) + "\n</body></html>\n"
    )
