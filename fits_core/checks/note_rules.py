"""Rules on the general-tolerance note, and on letters that only look Latin."""

import re
from collections.abc import Iterator

from fits_core.callouts import Subject
from fits_core.checks.model import AddNote, Hit, Severity, Topic, about, sheet_rule, unchecked
from fits_core.checks.tolerance_rules import lookalike_hit
from fits_core.classes import LOOKALIKES
from fits_core.drafting.edits import ReplaceText
from fits_core.errors import FitsError
from fits_core.general import general_deviations
from fits_core.general_note import is_general_note, note_lines
from fits_core.general_note_parser import read_note
from fits_core.messages import Message
from fits_core.settings import Settings
from fits_core.sheet.ambiguity import note_ambiguity
from fits_core.sheet.model import Dimension, Sheet
from fits_core.sheet.notes import Passage, general_notes
from fits_core.sheet.sides import is_assembly

# A grade's letters, or the class after the standard's number.
_CLASS_IN_NOTE = re.compile(
    r"(?<![^\W\d])(?:Н|[IІ]Т)(?=\s?1[0-9]|\s*$)|(?<=[0-9])\s*[-–—]\s*[fmcvс]?[HKLНК]?(?![^\W\d])"
)


@sheet_rule(
    "general-note-missing",
    Severity.ERROR,
    "GOST 30893.1, ISO 2768",
    "A part drawing has sizes without a tolerance, and no note that gives them one. GOST 30893, its older "
    "wording, ISO 2768, ISO 22081 and GB/T 1804 all count.",
    Topic.GENERAL_NOTE,
)
def _missing(sheet: Sheet, settings: Settings) -> Iterator[Hit]:
    bare, lines = _untoleranced(sheet), note_lines(settings)
    if not (bare and lines and sheet.takes_note) or general_notes(sheet):
        return
    if ambiguity := note_ambiguity(sheet, settings):
        yield unchecked(ambiguity)
    else:
        block = sheet.border.title_block if sheet.border else None
        place = block.box.at(0, 0.5) if block else bare[0].label.centre
        yield Hit(
            Message("sizes without a tolerance: {0}, and no general note; add: {1}", len(bare), lines[0]),
            AddNote(),
            None,
            place,
        )


@sheet_rule(
    "general-note-invalid",
    Severity.ERROR,
    "GOST 30893.1, ISO 2768",
    "The note is malformed, two notes disagree, or the note has no value for one of the sizes.",
    Topic.GENERAL_NOTE,
)
def _invalid(sheet: Sheet, settings: Settings) -> Iterator[Hit]:
    notes = [(passage, read_note(passage.note_text)) for passage in general_notes(sheet)]
    known = [(passage, meaning.settings) for passage, meaning in notes if meaning.settings]
    for passage, meaning in notes:
        # Another note, or the next cell of a title block, may hold the class.
        if meaning.lacks_class and (known or _is_in_title_block(sheet, passage)):
            if not known:
                yield _at(passage, "the class of the general note was not found")._replace(is_unchecked=True)
        elif meaning.problem:
            yield _at(passage, Message("the general note is invalid: {0}", meaning.problem))
        elif meaning.settings and meaning.settings.general_class != known[0][1].general_class:
            yield _at(
                passage,
                Message(
                    "this note gives the class {0}, another {1}",
                    meaning.settings.general_class,
                    known[0][1].general_class,
                ),
            )
    if notes and not known and not any(meaning.problem for _, meaning in notes):
        yield _at(
            notes[0][0], "the note's numbers are not known, so the sizes that it covers are not"
        )._replace(is_unchecked=True)
    for item in _untoleranced(sheet) if known else ():
        try:
            general_deviations(item.nominal_mm or 0, None, known[0][1])
        except FitsError as error:
            yield about(item, Hit(str(error)))


@sheet_rule(
    "lookalike-letters",
    Severity.WARNING,
    "GOST 25346, GOST 30893.1",
    "Classes are written in Latin letters. Cyrillic Н, К, "
    "Р or С print alike, but programs and searches miss them.",
)
def _lookalikes(sheet: Sheet, settings: Settings) -> Iterator[Hit]:
    for item in sheet.dimensions:
        if hit := lookalike_hit(item, settings):
            yield about(item, hit)
    for piece in (piece for passage in general_notes(sheet) for piece in passage.pieces):
        for line in piece.text.split("\n"):
            latin = _CLASS_IN_NOTE.sub(lambda match: match[0].translate(LOOKALIKES).replace("І", "I"), line)
            if latin != line and (is_general_note(line) or "\n" not in piece.text):
                letters = "".join(
                    dict.fromkeys(old for old, new in zip(line, latin, strict=True) if old != new)
                )
                message = Message("{0} in the general note is Cyrillic; write it in Latin", letters)
                yield Hit(message, ReplaceText(piece.id, line, latin), piece.owner, piece.box.centre)


def _untoleranced(sheet: Sheet) -> list[Dimension]:
    """Returns the sizes of a part that depend on the general note for their tolerance."""
    return [
        item
        for item in sheet.dimensions
        if item.is_size and item.callout.subject is Subject.SIZE and item.nominal_mm
        if not (
            item.callout.is_toleranced
            or item.callout.is_reference
            or item.is_basic
            or item.is_on_assembly
            or is_assembly(sheet)
        )
    ]


def _is_in_title_block(sheet: Sheet, passage: Passage) -> bool:
    blocks = [own.border.title_block for own in (sheet, sheet.paper) if own and own.border]
    return any(block and block.contains(passage.bounds.box.centre) for block in blocks)


def _at(passage: Passage, message: str) -> Hit:
    """Returns a hit that points at the note."""
    return Hit(message, None, passage.pieces[0].owner, passage.bounds.box.centre)
