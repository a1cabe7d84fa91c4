"""Finds a thread's or a spline's designation in a dimension's text."""

import re
from dataclasses import replace

from fits_core.callouts.model import Callout, Subject
from fits_core.callouts.runs import CLOSE, END_LIVE, FRACTION, LIVE, OVER, STACK
from fits_core.errors import FitsError
from fits_core.joints.families import NOTATIONS
from fits_core.support.decimals import exact

_DROPPED = LIVE + END_LIVE + STACK + FRACTION + CLOSE
_MAY_BE_JOINT = re.compile(r"[MМxXхХ×*]")
_STANDARD = re.compile(r"\s*ГОСТ\s*6033(?:-80)?")


def with_joint(callout: Callout) -> Callout:
    """Returns the callout with the thread or spline that its text designates, if any.

    A designation is one piece of text, so the callout's tolerance ends where the designation does.
    """
    text = callout.text
    if not _MAY_BE_JOINT.search(text):
        return callout
    positions = [index for index, sign in enumerate(text) if sign not in _DROPPED]
    plain_text = "".join(text[index] for index in positions).replace(OVER, "/")
    for notation in NOTATIONS:
        is_thread = notation.subject == Subject.THREAD
        for match in (
            notation.pattern.finditer(plain_text)
            if callout.subject is Subject.THREAD or not is_thread
            else ()
        ):
            start = positions[match.start()]
            if is_thread and not 0 < callout.nominal_start - start <= 2:
                continue
            if is_thread and _has_length(match):
                match = notation.pattern.match(plain_text, match.start(), match.end("d")) or match
            stop = (_STANDARD.match(plain_text, match.end()) or match).end()
            end = positions[stop] if stop < len(positions) else len(text)
            found = callout if is_thread else _as_spline(text, start, match)
            try:
                return replace(found, joint=notation.read(match), joint_start=start, tolerance_end=end)
            except FitsError as error:
                return replace(found, joint_error=str(error), joint_start=start, tolerance_end=end)
    return callout


def _has_length(thread: re.Match[str]) -> bool:
    """Returns True if the number after × is a length, as in M3×5: no pitch nears half the diameter."""
    return bool(thread["pitch"]) and not thread["first"] and 2 * exact(thread["pitch"]) > exact(thread["d"])


def _as_spline(text: str, start: int, match: re.Match[str]) -> Callout:
    size = match.groupdict().get("size") or match[5]
    return Callout(text, Subject.SPLINE, exact(size), start, start)
