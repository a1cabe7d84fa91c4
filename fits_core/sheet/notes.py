"""Reads a sheet's loose text as lines, and finds the technical requirements and the general note."""

from dataclasses import dataclass

from fits_core.callouts.runs import readable
from fits_core.general_note import is_general_note, item_number
from fits_core.sheet.geometry import Bounds, is_parallel
from fits_core.sheet.model import Sheet, remembered
from fits_core.sheet.space import Text

_WORD_GAP = 3.0  # text heights between fragments of one line
_ITEM_GAP = 3.5  # text heights between lines of one list


@dataclass(frozen=True)
class Passage:
    """Texts that read as one, since a CAD program may cut a line into fragments."""

    pieces: tuple[Text, ...]

    @property
    def text(self) -> str:
        return " ".join(readable(piece.text) for piece in self.pieces)

    @property
    def note_text(self) -> str:
        """Returns the items of a list of requirements that are the general note, or else all the text."""
        items: list[str] = []
        for line in self.text.split("\n"):
            items += [line] if item_number(line) or not items else [f"{items.pop()} {line}"]
        return " ".join(filter(is_general_note, items)) or self.text

    @property
    def bounds(self) -> Bounds:
        return Bounds.around(corner for piece in self.pieces for corner in piece.box.corners)

    @property
    def height(self) -> float:
        """Returns the height of the lettering."""
        return self.pieces[0].height

    @property
    def items(self) -> list[tuple[int, str]]:
        """Returns the number of each numbered line, with the sign that follows the number."""
        return [item for line in self.text.split("\n") if (item := item_number(line))]


@dataclass(frozen=True)
class Requirements:
    """The numbered list of technical requirements, from its top down."""

    passages: tuple[Passage, ...]
    last_number: int
    number_sign: str

    @property
    def bounds(self) -> Bounds:
        return Passage(tuple(piece for passage in self.passages for piece in passage.pieces)).bounds


@remembered
def passages(sheet: Sheet) -> list[Passage]:
    """Returns the sheet's text, other than that of dimensions, with fragments joined into lines."""
    labels = {dimension.id for dimension in sheet.dimensions}
    loose = [text for text in sheet.space.contents.texts if text.owner not in labels and text.text.strip()]
    free = set(loose)
    found = []
    for text in sorted(loose, key=lambda text: (text.box.bounds.left, -text.box.centre.imag)):
        if text in free:
            free.remove(text)
            found.append(Passage(tuple(_line_from(sheet, text, free))))
    return found


def general_notes(sheet: Sheet) -> list[Passage]:
    """Returns the notes on general tolerances, from the sheet itself and the paper it is printed on."""
    sheets = [sheet, sheet.paper] if sheet.paper else [sheet]
    return [passage for item in sheets for passage in passages(item) if is_general_note(passage.text)]


def find_requirements(sheet: Sheet) -> Requirements | None:
    """Returns the numbered list that starts nearest to the title block, or None."""
    block = sheet.border.title_block if sheet.border else None
    symbols = {mark.id for mark in sheet.marks if mark.contacts} | sheet.geometric.owners
    candidates = [
        passage
        for passage in passages(sheet)
        if passage.pieces[0].box.direction.real > 0.99
        and not {passage.pieces[0].id, passage.pieces[0].owner} & symbols
        and not (block and block.contains(passage.bounds.box.centre))
    ]
    starts = [passage for passage in candidates if passage.items and passage.items[0][0] == 1]
    if not starts:
        return None
    corner = complex(block.left, block.top) if block else 0j
    listed = [min(starts, key=lambda passage: abs(passage.bounds.box.centre - corner))]
    for passage in sorted(candidates, key=lambda passage: -passage.bounds.top):
        above, reach = listed[-1].bounds, _ITEM_GAP * listed[0].height
        is_below = -listed[0].height / 2 < above.bottom - passage.bounds.top < reach
        if is_below and abs(passage.bounds.left - listed[0].bounds.left) < 2 * reach:
            listed.append(passage)
    number, sign = max(item for passage in listed for item in passage.items)
    return Requirements(tuple(listed), number, sign)


def _line_from(sheet: Sheet, first: Text, free: set[Text]) -> list[Text]:
    """Returns `first` and the fragments that follow it on its line, and removes those from `free`."""
    line = [first]
    end = first.box.width / 2
    while "\n" not in first.text:
        reach = line[-1].box.grown(_WORD_GAP * first.height).bounds
        following = [
            (
                first.box.local(text.box.at(-0.5, 0)).real,
                -first.box.local(text.box.centre).imag,
                text.id,
                text,
            )
            for text in sheet.space.texts.near(reach)
            if text in free
            and "\n" not in text.text
            and is_parallel(text.box.direction, first.box.direction)
            and abs(first.box.local(text.box.centre).imag) < 0.95 * first.height
        ]
        following = [
            item for item in following if -first.box.width / 2 < item[0] < end + _WORD_GAP * first.height
        ]
        if not following:
            break
        start, _, _, text = min(following, key=lambda item: item[:3])
        free.remove(text)
        line.append(text)
        end = max(end, start + text.box.width)
    return line
