"""Recognises callouts that are plain text and not dimensions, such as `⌀35H6` at the end of a leader."""

import re
from collections.abc import Sequence

from fits_core.callouts import Callout, Run, Stack, Subject, flatten, parse_callout
from fits_core.callouts.runs import CLOSE, FRACTION, STACK
from fits_core.designation import DIAMETER_SIGNS
from fits_core.errors import FitsError
from fits_core.general_note import item_number
from fits_core.sheet.geometry import distance_to_segment, is_parallel
from fits_core.sheet.leaders import Tracer, tip_of
from fits_core.sheet.model import Pointer
from fits_core.sheet.space import Space, Text

_LONGEST_PREFIX, _LONGEST_SUFFIX = 20, 32
_DEVIATION_PIECE = re.compile(r"\s*\(?\s*(?:[-+−±]\s?[0-9]*[.,]?[0-9]+|0)\s*\)?\s*")
_CLASS_PIECE = re.compile(
    r"\s*(?:[A-Z]{1,2}[0-9]{1,2}\s?/\s?)?(?!R[az]?[0-9]|[CM][0-9])[A-Za-z]{1,2}[0-9]{1,2}\s*"
)
_MAY_BE_CALLOUT = re.compile(
    rf"[⌀∅ØøΦϕφФMМ]\s?[0-9.{STACK}{FRACTION}]|[0-9]\s?(?:[^\W\d]{{1,2}}|×)[0-9]|[0-9]\s?DIA"
)
# "2 отв. ⌀8" starts as a requirement does whose number has no full stop.
_COUNTED = re.compile(rf"\s*[0-9]{{1,2}}\s+(?P<word>[^\W\d]{{3,12}})\.?\s*[{DIAMETER_SIGNS}MМ]\s?[0-9.]")
_MAY_BE_SIZE = re.compile(rf"[\s(\[{STACK}□]*[.,]?[0-9]")


def may_be_callout(text: Text) -> bool:
    """Returns True if the text is worth parsing as a callout.

    This quick test spares the parser most of a drawing's text.
    """
    if len(text.text) >= 120 or _MAY_BE_CALLOUT.search(text.text) is None:
        return False
    return not item_number(text.text) or _COUNTED.match(text.text) is not None


def may_be_size(text: Text) -> bool:
    """Returns True if the text starts with a bare number, which is a callout only on a dimension line."""
    return len(text.text) < 60 and _MAY_BE_SIZE.match(text.text) is not None


def loose_callout(flat: str, has_pointer: bool) -> Callout | None:
    """Returns the callout that a loose text states, or None for other text.

    A diameter counts anywhere. A width with its class counts only at a leader, and so does a thread that is
    neither standard nor spelled out with its class.
    """
    callout = parse_callout(flat)
    if len(callout.prefix) > _LONGEST_PREFIX or len(callout.suffix) > _LONGEST_SUFFIX:
        return None
    # Without a leader, a capital and words after the size make it a sentence.
    counted = _COUNTED.match(flat)
    if counted and not has_pointer and counted["word"].istitle() and callout.suffix.strip():
        return None
    if callout.subject in (Subject.THREAD, Subject.SPLINE):
        # Alone, M23 is as likely a motor or a grade of steel.
        is_spelled_out = callout.tolerance_text.strip() or callout.subject is Subject.SPLINE
        is_known = has_pointer or (is_spelled_out and callout.joint_start is not None) or _exists(callout)
        return callout if is_known else None
    # "4 M6" is four threads.
    is_width = has_pointer and bool(callout.classes) and callout.class_text[0] not in "MМ"
    is_size = callout.subject is Subject.SIZE or callout.unit == "in"
    return callout if is_size and (callout.is_diameter or is_width) else None


def _exists(callout: Callout) -> bool:
    """Returns True if the callout names a thread or a spline that its standard has."""
    if callout.joint is None:
        return False
    try:
        callout.joint.check()
    except FitsError:
        return False
    return True


def deviation_pieces(space: Space, text: Text) -> list[Text]:
    """Returns the separate texts just after this one that hold its tolerance.

    An exploded dimension leaves such pieces.
    """
    found = []
    for other in space.texts.near(text.box.grown(3 * text.height).bounds):
        start = text.box.local(other.box.at(-0.5, 0))
        if (
            other.owner == other.id != text.id
            and _is_tolerance(other.text)
            and is_parallel(other.box.direction, text.box.direction)
            and 0 < start.real < text.box.width / 2 + 2 * text.height
            and abs(start.imag) < 1.3 * text.height
        ):
            found.append(other)
    # A lone 0 is another number.
    return found if any(piece.text.strip() != "0" for piece in found) else []


def _is_tolerance(text: str) -> bool:
    is_stack = text.strip(" ()")[:1] == STACK and text.strip(" ()")[-1:] == CLOSE
    if _CLASS_PIECE.fullmatch(text):
        return bool(parse_callout("100" + text.strip()).classes)
    return is_stack or _DEVIATION_PIECE.fullmatch(text) is not None


def assemble(pieces: Sequence[Text]) -> str:
    """Returns the flat text that separately placed pieces read as, with stacked deviations."""
    direction = pieces[0].box.direction
    tallest = max(piece.height for piece in pieces)
    ordered = sorted(pieces, key=lambda piece: (piece.box.at(-0.5, 0) / direction).real)
    main = next(piece for piece in ordered if piece.height > 0.95 * tallest)
    starts = {piece: main.box.local(piece.box.at(-0.5, 0)) / tallest for piece in ordered}
    line = [piece for piece in ordered if abs(starts[piece].imag) < 1.3]
    runs: list[Run] = []
    while line:
        piece = line.pop(0)
        if piece is not main and line and _are_stacked(starts[piece], starts[line[0]]):
            upper, lower = sorted((piece, line.pop(0)), key=lambda row: -starts[row].imag)
            runs.append(Stack(upper.text, lower.text))
        elif piece.height < 0.95 * tallest and abs(starts[piece].imag) > 0.1:
            runs.append(Stack(piece.text, "") if starts[piece].imag > 0 else Stack("", piece.text))
        else:
            runs.append(piece.text)
    return "\n".join([flatten(runs), *(piece.text for piece in ordered if abs(starts[piece].imag) >= 1.3)])


def pointer_of(space: Space, text: Text) -> Pointer | None:
    """Returns the arrow of the leader that the text stands at, or None.

    The leader may be drawn as one object or as loose lines.
    """
    reach = text.box.grown(1.5 * text.height)
    leaders = [item for item in space.leaders.near(reach.bounds) if reach.is_crossed_by(*item.points[-2:])]
    if leaders:
        own = [item for item in leaders if item.owner == text.id] or leaders
        nearest = min(own, key=lambda item: distance_to_segment(text.box.centre, *item.points[-2:]))
        return Pointer(*tip_of(nearest))
    tracer = Tracer(space, text.height)
    for shelf in space.strokes.near(reach.bounds):
        is_under = distance_to_segment(text.box.at(0, -0.5), shelf.start, shelf.end) < text.height
        is_short = abs(shelf.end - shelf.start) < text.box.width + 6 * text.height
        if not (is_under and is_short and is_parallel(shelf.end - shelf.start, text.box.direction)):
            continue
        for knee in shelf[:2]:
            if leg := next(tracer.slanting_legs(shelf, knee), None):
                return Pointer(*leg)
    return None


def _are_stacked(first: complex, second: complex) -> bool:
    return abs(first.real - second.real) < 1.0 and abs(first.imag - second.imag) > 0.55
