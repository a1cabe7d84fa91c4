"""Finds sheet borders and their title blocks among plain lines."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from fits_core.sheet.geometry import Bounds, Point, merged
from fits_core.sheet.model import Border
from fits_core.sheet.space import Contents, LineRole

_SHORTEST_SIDE = 25  # text heights
_FULL_TITLE_BLOCK = 8  # texts
_SHEET_PROPORTIONS = (1.2, 1.7)
_LONGEST_PROPORTION = 6.5  # A4×9 of GOST 2.301
_PAPERS = ((297, 210), (420, 297), (594, 420), (841, 594), (1189, 841))
_MARGINS = ((0, 0), (10, 10), (20, 20), (25, 10), (30, 10), (30, 20), (35, 20), (40, 40))


class _Rule(NamedTuple):
    """A horizontal or vertical line: its position across, and where it starts and ends."""

    place: float
    low: float
    high: float


def find_borders(contents: Contents, text_height: float, measured: Sequence[Point] = ()) -> list[Border]:
    """Returns the border of each sheet in the contents, from the top left.

    `measured` are the points that dimensions refer to: a rectangle through one of them is likely a part.
    """
    slack = text_height / 4
    rows, columns = _rules(contents, slack)
    shortest = _SHORTEST_SIDE * text_height
    rectangles = list(_rectangles(rows, columns, shortest, slack))
    labels = [text.box.centre for text in contents.texts if text.owner == text.id or not text.is_editable]
    borders = []
    for outline in rectangles:
        proportion = max(outline.width, outline.height) / min(outline.width, outline.height)
        title_block = _title_block(outline, rows, columns, labels, slack)
        is_sheet_shaped = _SHEET_PROPORTIONS[0] < proportion < _SHEET_PROPORTIONS[1]
        outer, inner = outline.grown(slack), outline.grown(-slack)
        is_measured = any(outer.contains(point) and not inner.contains(point) for point in measured)
        if is_measured and not (title_block and sum(map(title_block.contains, labels)) >= _FULL_TITLE_BLOCK):
            continue
        if title_block and _SHEET_PROPORTIONS[0] < proportion < _LONGEST_PROPORTION:
            borders.append(Border(outline, title_block))
        elif (
            is_sheet_shaped
            and any(map(outline.contains, measured))
            and (_has_edge(outline, rectangles) or _is_paper_sized(outline, text_height))
        ):
            borders.append(Border(outline, None))
    return _one_per_sheet(borders)


def _rules(contents: Contents, slack: float) -> tuple[list[_Rule], list[_Rule]]:
    """Returns the horizontal and the vertical solid lines, sorted, with touching pieces joined."""
    rows: defaultdict[float, list[tuple[float, float]]] = defaultdict(list)
    columns: defaultdict[float, list[tuple[float, float]]] = defaultdict(list)
    level = slack / 8
    for start, end, role, _, is_curved in contents.strokes:
        if is_curved or role is not LineRole.CONTOUR:
            continue
        if abs(start.imag - end.imag) < level:
            rows[round(start.imag / level) * level].append(_ordered(start.real, end.real))
        elif abs(start.real - end.real) < level:
            columns[round(start.real / level) * level].append(_ordered(start.imag, end.imag))
    horizontal, vertical = (
        sorted(_Rule(place, *run) for place, runs in found.items() for run in merged(runs, slack))
        for found in (rows, columns)
    )
    return horizontal, vertical


def _ordered(first: float, second: float) -> tuple[float, float]:
    return (first, second) if first < second else (second, first)


def _between(rules: list[_Rule], low: float, high: float) -> list[_Rule]:
    return rules[bisect_left(rules, (low,)) : bisect_right(rules, (high,))]


def _rectangles(rows: list[_Rule], columns: list[_Rule], shortest: float, slack: float) -> Iterator[Bounds]:
    """Yields the large rectangles whose right side ends at its two corners.

    The other sides may run on, as they do in GOST borders.
    """
    long_rows = [row for row in rows if row.high - row.low > shortest]
    long_columns = [column for column in columns if column.high - column.low > shortest]
    for right in long_columns:
        edges = [
            [
                row
                for row in _between(long_rows, y - slack, y + slack)
                if row.low < right.place < row.high + slack
            ]
            for y in (right.low, right.high)
        ]
        if not all(edges):
            continue
        reach = max(edges[0][0].low, edges[1][0].low) - slack
        for left in _between(long_columns, reach, right.place - shortest):
            if left.low < right.low + slack and left.high > right.high - slack:
                yield Bounds(left.place, right.low, right.place, right.high)


def _title_block(
    outline: Bounds, rows: list[_Rule], columns: list[_Rule], labels: list[Point], slack: float
) -> Bounds | None:
    """Returns the table in the bottom right corner, with any parts list that stands on it, or None."""
    ruled = [
        row
        for row in _between(rows, outline.bottom + slack, outline.bottom + 0.75 * outline.height)
        if abs(row.high - outline.right) < slack and row.low > outline.left - outline.width / 8
    ]
    boxes = [
        Bounds(max(row.low, outline.left), outline.bottom, outline.right, row.place)
        for row in ruled
        if row.low < outline.left + slack or _is_walled(row, outline, columns, slack)
    ]
    if not boxes:
        return None
    block = Bounds(
        min(box.left for box in boxes), outline.bottom, outline.right, max(box.top for box in boxes)
    )
    is_table = len(ruled) >= 2 or sum(map(block.contains, labels)) >= 2
    return block if is_table and any(map(block.contains, labels)) else None


def _is_walled(row: _Rule, outline: Bounds, columns: list[_Rule], slack: float) -> bool:
    """Returns True if a vertical line runs from the row's left end down to the border."""
    return any(
        wall.low < outline.bottom + slack and wall.high > row.place - slack
        for wall in _between(columns, row.low - slack, row.low + slack)
    )


def _has_edge(outline: Bounds, rectangles: list[Bounds]) -> bool:
    """Returns True if the paper's edge is drawn around the outline."""
    margin = max(outline.width, outline.height) / 8
    return any(
        all(0 < gap < margin for gap in (outline.left - edge.left, edge.top - outline.top))
        and all(0 < gap < margin for gap in (edge.right - outline.right, outline.bottom - edge.bottom))
        for edge in rectangles
    )


def _is_paper_sized(outline: Bounds, text_height: float) -> bool:
    """Returns True if the outline has the size of an ISO 216 paper, and the lettering suits that.

    The size may be whole, or less the margins of GOST 2.301 or ISO 5457.
    """
    return 2 <= text_height <= 7 and any(
        abs(across - left_right - outline.width) < 0.5 and abs(up - top_bottom - outline.height) < 0.5
        for sides in _PAPERS
        for across, up in (sides, sides[::-1])
        for left_right, top_bottom in _MARGINS
    )


def _one_per_sheet(borders: list[Border]) -> list[Border]:
    """Returns the borders with one kept of each nested pair, sorted from the top left.

    The inner border is kept if the two are nearly alike, unless only the outer has a title block. Otherwise
    the outer is kept.
    """
    dropped = set()
    for small, large in combinations(sorted(set(borders), key=_area), 2):
        if large.bounds.contains(small.bounds.box.centre):
            is_alike = _area(small) > 0.7 * _area(large)
            dropped.add(large if is_alike and (small.title_block or not large.title_block) else small)
    return sorted(set(borders) - dropped, key=lambda border: (-round(border.bounds.top), border.bounds.left))


def _area(border: Border) -> float:
    return border.bounds.width * border.bounds.height
