"""Changes a drawing, reads the saved result like any other file, and leaves out each edit that fails."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ezdxf.entities.dimension import Dimension
from ezdxf.tools.text import MTextContext, MTextParser, TokenType

from dxf_tools.entities.annotative import other_pictures
from dxf_tools.entities.mtext import is_symbol_font
from dxf_tools.entities.text import font_of, is_multiline, raw_text
from dxf_tools.io.load import parse_dxf
from dxf_tools.io.save import Saved, serialise
from dxf_tools.read.dimensions import Source
from dxf_tools.read.drawing import Drawing, read_drawing
from dxf_tools.write.edits import EditError, apply_edits
from fits_core.callouts import readable
from fits_core.checks.verify_edits import Edited, Verification, says_the_same, verify_edits
from fits_core.drafting.annotate import BackEnd, EditName, Refused
from fits_core.drafting.edits import Edit, Level, Remark, SetTolerance
from fits_core.errors import InputError
from fits_core.jobs.job import Job, Outcome
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.sheet.loose_callouts import assemble
from fits_core.sheet.model import Sheet

EditPass = Callable[[Drawing, BackEnd, Refused], Outcome]


class Changed(NamedTuple):
    """The result of changing a drawing, with the edits that had to be left out and the reason for each."""

    outcome: Outcome
    # The saved result, read anew; the drawing itself where nothing was changed.
    drawing: Drawing
    saved: Saved | None
    refused: Refused


def change(data: bytes, job: Job, settings: Settings, edit_pass: EditPass) -> Changed:
    """Runs `edit_pass` on the drawing, saves it in memory and verifies it, until no edit fails.

    Each try starts from the file's bytes, with at least one edit fewer. Raises InputError if a try fails only
    on edits that were refused before.
    """
    refused: dict[EditName, str] = {}
    while True:
        drawing = read_drawing(parse_dxf(data, job.source), job.unit, job.is_assembly)
        trial = _Trial(drawing)
        outcome = edit_pass(drawing, trial.apply, refused)
        if not trial.done:
            return Changed(outcome, drawing, None, refused)
        verification = trial.failed
        if not verification.faults:
            saved = serialise(drawing.file)
            result = read_drawing(saved.file, job.unit, job.is_assembly)
            verification = verify_edits(trial.done, result.sheets, settings, job.policy)
            trial.check_print(result, verification)
            if not verification.faults:
                remarked = {remark.id for remark in outcome.report.remarks if remark.id}
                outcome.report.remarks += [
                    remark for remark in verification.remarks if remark.id not in remarked
                ]
                return Changed(outcome, result, saved, refused)
        if verification.faults.keys() <= refused.keys():
            raise InputError(
                Message("{0} cannot be saved: {1}", job.source, next(iter(verification.faults.values())))
            )
        refused |= verification.faults


class _Trial:
    """One try at applying the edits."""

    def __init__(self, drawing: Drawing) -> None:
        self.done: list[Edited] = []
        self.failed = Verification()
        self._drawing = drawing
        self._signs_before: dict[str, Counter[str]] = {}

    def apply(self, sheet: Sheet, edits: list[Edit]) -> None:
        """Applies the edits to the sheet. An edit that cannot be written is noted, and the rest go on."""
        self.done.append(Edited(sheet, edits))
        for edit in edits:
            if isinstance(edit, SetTolerance):
                source = self._drawing.sources[edit.dimension]
                self._signs_before[edit.dimension] = _letters_as_signs(self._drawing, source)
        while edits:
            try:
                apply_edits(self._drawing, sheet, edits)
                return
            except EditError as error:
                self.failed.refuse(sheet, error.edit, str(error))
                edits = edits[edits.index(error.edit) + 1 :]

    def check_print(self, result: Drawing, verification: Verification) -> None:
        """Refuses each tolerance whose picture has another text, or has letters in a symbol font.

        A CAD program shows a dimension's picture, in the fonts that the picture names. A dimension with
        pictures at other annotation scales gets a warning.
        """
        for sheet, edits in self.done:
            for edit in edits:
                if not isinstance(edit, SetTolerance) or not (source := result.sources.get(edit.dimension)):
                    continue
                entity = self._drawing.sources[edit.dimension].placed.entity
                if isinstance(entity, Dimension) and list(other_pictures(entity)):
                    warning = "is written at its other annotation scales too, where no room is sought for it"
                    verification.remarks.append(Remark(Level.WARNING, edit.dimension, warning))
                pictured = assemble(source.pieces) if source.pieces else ""
                if not says_the_same(pictured, edit.text):
                    verification.refuse(
                        sheet, edit, Message("its picture would show {0}", readable(pictured))
                    )
                elif _letters_as_signs(result, source) - self._signs_before[edit.dimension]:
                    verification.refuse(sheet, edit, "its font would print the letters as signs")


def _letters_as_signs(drawing: Drawing, source: Source) -> Counter[str]:
    """Counts the small letters of a dimension's text that are set in a symbol font.

    They are found by ezdxf's parser, so that a fault in the parser that wrote them cannot hide itself.
    """
    letters: Counter[str] = Counter()
    for piece in source.pieces:
        if (placed := drawing.texts.get(piece.id)) and placed.entity.is_alive:
            entity = placed.entity
            font = font_of(entity) if entity.dxf.is_supported("style") else ""
            raw = raw_text(entity)
            words = _words(raw, font) if is_multiline(entity) else [(raw.replace("%%c", ""), font)]
            letters.update(
                sign for word, name in words if is_symbol_font(name) for sign in word if "a" <= sign <= "z"
            )
    return letters


def _words(raw: str, font: str) -> Iterator[tuple[str, str]]:
    """Yields each word or stack of an MTEXT with the name of its font. `font` is that of the text style."""
    start = MTextContext()
    for token in MTextParser(raw, start):
        face = token.ctx.font_face
        if token.type in (TokenType.WORD, TokenType.STACK):
            yield "".join(token.data), font if face is start.font_face else face.family
