"""Writes the callouts in a message on one line, as they read on paper."""

import re

_ROW = r"[-+−]?[0-9]*[.,]?[0-9]*|[^\W\d]{1,2}[0-9]{1,2}"
_TWO_ROWS = re.compile(rf"(?P<nominal>[0-9])?\{{ ?(?P<upper>{_ROW}) ?[\^/] ?(?P<lower>{_ROW}) ?\}}")


def as_on_paper(text: str) -> str:
    """Returns the text with each stack, `{a^b}`, written out on one line.

    >>> as_on_paper("⌀40H7({+0,025^}) ⌀40g6({−0,009^−0,025}) 21{^−0,2}")
    '⌀40H7(+0,025) ⌀40g6(−0,009/−0,025) 21 −0,2'
    """
    return _TWO_ROWS.sub(_on_one_line, text)


def _on_one_line(stack: re.Match[str]) -> str:
    upper, lower = stack["upper"], stack["lower"]
    # A lone deviation's sign tells its row. One that stands in the wrong row must still look wrong.
    is_lone = (upper.startswith("+") and not lower) or (lower.startswith(("-", "−")) and not upper)
    rows = upper + lower if is_lone else f"{upper or 0}/{lower or 0}"
    return f"{stack['nominal']} {rows}" if stack["nominal"] else rows
