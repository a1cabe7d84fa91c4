"""Makes a sheet's frames and datums out of their drawn rows, in any medium."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from fits_core.errors import InputError
from fits_core.gdt.datum_letters import DATUM_NAME, folded, letters_in
from fits_core.gdt.leaders import leaders_from
from fits_core.gdt.loose_frames import DrawnRow, loose_rows
from fits_core.gdt.model import Datum, Geometric, Placement, Target, Tolerance, ToleranceFrame
from fits_core.gdt.notation import read_cells
from fits_core.sheet.geometry import Bounds, distance_to_segment
from fits_core.sheet.grid import Grid
from fits_core.sheet.leaders import TracedLeader, Tracer
from fits_core.sheet.space import Space

# In text heights. An entity's width depends on a font that is not at hand.
_WIDTH_UNCERTAINTY = 4
_STACKED = 0.25


class Written(NamedTuple):
    """The record that this tool stored on a frame or a datum when it drew it."""

    dimension: str
    target: Target
    text: str
    is_by_rule: bool = False


def find_geometric(
    space: Space,
    declared: Sequence[DrawnRow] = (),
    dimensions: Collection[str] = (),
    written: Mapping[str, Written] | None = None,
    unit: str = "mm",
) -> Geometric:
    """Returns the frames and the datums of a sheet, with their leaders followed.

    `declared` are the rows that the medium has as objects; rows of loose lines are looked for here.
    `dimensions` are the ids of the dimensions, and `written` this tool's records by owner.
    """
    foreign = {*dimensions, *(owner for row in declared for owner in row.owners)}
    rows = [*declared, *loose_rows(space, foreign)]
    reader = _FrameReader(space, foreign, written or {}, unit)
    for stack in _stacks([row for row in rows if len(row.cells) != 1], space.cell):
        reader.add_stack(stack)
    for row in (row for row in rows if len(row.cells) == 1):
        reader.add_datum(row)
    return Geometric(
        tuple(reader.frames),
        tuple(reader.datums),
        has_blank_frames=any(not row.cells for row in rows),
        owners=frozenset(reader.owners),
    )


def read_row(cells: Sequence[str]) -> tuple[Tolerance | None, str | None]:
    """Returns the tolerance that a row states and None, or else None and why the row cannot be read."""
    if not cells:
        return None, "it has no text"
    try:
        return read_cells(cells), None
    except InputError as error:
        return None, str(error)


class _FrameReader:
    """A collector of the frames and datums that drawn rows turn out to be."""

    def __init__(self, space: Space, foreign: set[str], written: Mapping[str, Written], unit: str) -> None:
        self.frames: list[ToleranceFrame] = []
        self.datums: list[Datum] = []
        self.owners: set[str] = set()
        self._space, self._foreign, self._written, self._unit = space, foreign, written, unit
        self._ids: Counter[str] = Counter()

    def add_stack(self, stack: list[DrawnRow]) -> None:
        """Adds a frame for each row, unless the stack has no leader and may be part of a table."""
        traces = self._traces(stack)
        arrows = tuple(trace.contact for trace in traces if not trace.is_triangle)
        if not arrows and (not any(row.is_certain for row in stack) or self._has_heading(stack[0])):
            return
        read = [read_row(row.cells) for row in stack]
        for row, (tolerance, trouble) in zip(stack, read, strict=True):
            owner = self._owner(row)
            own = [said for other, (said, _) in zip(stack, read, strict=True) if self._owner(other) == owner]
            text = "; ".join(said.text() if said else "?" for said in own)
            self.frames.append(
                ToleranceFrame(
                    self._unique(owner),
                    tolerance,
                    row.box,
                    arrows,
                    trouble,
                    self._placement(owner, text),
                    owner,
                    self._unit,
                    is_joined_to_datum=len(arrows) < len(traces),
                )
            )
        self._own(stack, traces)

    def add_datum(self, row: DrawnRow) -> None:
        """Adds a boxed letter as a datum, if the medium, a triangle or a frame shows that it is one."""
        letter = row.cells[0]
        if not DATUM_NAME.fullmatch(letter):
            return
        traces = self._traces([row])
        triangles = [trace for trace in traces if trace.is_triangle]
        # A datum's box under a frame applies to what the frame does.
        above = [f for f in self.frames if f.box.overlaps(row.box.grown(_STACKED * row.height))]
        is_certain = row.is_certain or self._owner(row) in self._written
        if is_certain or triangles or (self._is_named(letter) and self._is_first(letter, row)):
            contacts = tuple(trace.contact for trace in triangles or traces)
            owner = self._owner(row)
            self.datums.append(
                Datum(
                    self._unique(owner),
                    letter,
                    row.box,
                    contacts or (above[0].contacts if above else ()),
                    placement=self._placement(owner, letter),
                )
            )
            self._own([row], triangles)

    def _has_heading(self, row: DrawnRow) -> bool:
        """Returns True if the sides of a loose row run on upwards, as those of a table do to its heading.

        A table of holes has signs and numbers too.
        """
        above = (row.box.at(-0.5, 1.2), row.box.at(0.5, 1.2))
        return (
            all(
                any(
                    distance_to_segment(point, *stroke[:2]) < _STACKED * row.height
                    for stroke in self._space.strokes.near(Bounds.around([point], row.height))
                )
                for point in above
            )
            and not row.owners <= self._foreign
        )

    def _is_named(self, letter: str) -> bool:
        """Returns True if some frame refers to this datum."""
        cells = (cell for frame in self.frames if frame.tolerance for cell in frame.tolerance.datums)
        return any(folded(letter) in map(folded, letters_in(cell, [letter])) for cell in cells)

    def _is_first(self, letter: str, row: DrawnRow) -> bool:
        """Returns True if no datum has this letter yet, and the box lies outside all frames.

        A circled letter within a frame is a modifier, and a second boxed one may be a view's name.
        """
        return all(datum.letter != letter for datum in self.datums) and not any(
            frame.box.distance_to(row.box.centre) == 0 for frame in self.frames
        )

    def _traces(self, rows: list[DrawnRow]) -> list[TracedLeader]:
        is_declared = any(row.owners <= self._foreign for row in rows)
        spare = _WIDTH_UNCERTAINTY * rows[0].height if is_declared and len(rows[0].cells) != 1 else 0
        boxes, height, owner = [row.box for row in rows], rows[0].height, self._owner(rows[0])
        # What this tool drew is followed along its own lines, whatever crosses them.
        tracer = Tracer(self._space, height, self._foreign, only=owner)
        own = leaders_from(tracer, boxes) if owner in self._written else []
        return own or leaders_from(Tracer(self._space, height, self._foreign), boxes, spare)

    def _own(self, rows: Iterable[DrawnRow], traces: Iterable[TracedLeader]) -> None:
        """Records the objects that draw these rows and leaders."""
        for row in rows:
            self.owners |= row.owners
        for trace in traces:
            self.owners |= trace.owners

    def _owner(self, row: DrawnRow) -> str:
        """Returns the id of this tool's object that draws the row, or else the row's own id."""
        return next((owner for owner in row.owners if owner in self._written), row.id)

    def _unique(self, name: str) -> str:
        """Returns the name, with .2, .3 and so on added when it is asked for again."""
        self._ids[name] += 1
        return name if self._ids[name] == 1 else f"{name}.{self._ids[name]}"

    def _placement(self, owner: str, text: str) -> Placement | None:
        written = self._written.get(owner)
        if written is None:
            return None
        return Placement(written.dimension, written.target, text != written.text, written.is_by_rule)


def _stacks(rows: list[DrawnRow], cell: float) -> list[list[DrawnRow]]:
    """Groups the rows that touch one above the other, each stack from its top."""
    stacks: list[list[DrawnRow]] = []
    grid: Grid[list[DrawnRow]] = Grid(cell)
    for row in sorted(rows, key=lambda row: -(row.box.centre / row.box.direction).imag):
        corner = row.box.at(-0.5, 0.5)
        near = grid.near(Bounds.around([corner], row.height))
        above = (
            s
            for s in near
            if s[-1].box.grown(_STACKED * row.height).overlaps(row.box) and _is_over(s[-1], row)
        )
        stack = next(above, None)
        if stack is None:
            stacks.append(stack := [])
        stack.append(row)
        grid.add(stack, row.box.grown(row.box.width).bounds)
    return stacks


def _is_over(upper: DrawnRow, lower: DrawnRow) -> bool:
    return lower.box.local(upper.box.centre).imag > lower.box.height / 2
