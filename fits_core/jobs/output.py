"""Puts a job's results on disk without ever losing a file."""

from itertools import count
from pathlib import Path

from fits_core.drafting.edits import Level, Remark
from fits_core.errors import InputError
from fits_core.jobs.job import Job, Outcome
from fits_core.messages import Message, listed
from fits_core.support.files import holds_dwg, write_whole

_LOSSES_NAMED = 12


def deliver(job: Job, target: Path, outcome: Outcome) -> None:
    """Writes the outcome's drawing to `target` and its previews beside it, and lists them in `written`.

    A change in place keeps a backup, and is withdrawn for a DWG file or if saving would lose content.
    Another file that exists and differs is overwritten only if the job allows that; otherwise this
    raises InputError. A dry run writes only the previews.
    """
    is_in_place = target == job.source
    if is_in_place and outcome.data and holds_dwg(target):
        outcome.withdraw("a DWG file cannot be changed in place; write a DXF copy instead")
        return
    if is_in_place and outcome.losses:
        lost = _listed_losses(outcome.losses)
        outcome.withdraw(
            Message("not changed in place, because saving would lose {0}; write a copy instead", lost)
        )
        return
    if outcome.losses:
        lacking = Message("the copy lacks {0}", _listed_losses(outcome.losses))
        outcome.report.remarks.append(Remark(Level.WARNING, None, lacking))
    if not job.is_dry_run and (outcome.data or not is_in_place):
        data = outcome.data or job.source.read_bytes()
        is_identical = target.is_file() and target.read_bytes() == data
        if is_in_place:
            write_whole(_backup_of(target), target.read_bytes())
        elif target.exists() and not (is_identical or job.overwrites):
            raise InputError(Message("{0} exists and differs; --force overwrites it", target))
        if not is_identical:
            write_whole(target, data)
        outcome.written.append(target)
    for ending, picture in outcome.pictures.items():
        outcome.written.append(target.with_name(target.stem + ending))
        write_whole(outcome.written[-1], picture)


def _listed_losses(losses: list[str]) -> str:
    """Returns the first losses as a list in words, with a count of the rest."""
    first, more = listed(losses[:_LOSSES_NAMED], ", "), len(losses) - _LOSSES_NAMED
    return Message("{0} and {1} more", first, more) if more > 0 else first


def _backup_of(path: Path) -> Path:
    """Returns the first free backup name, since an earlier backup may be the only original."""
    names = (path.with_name(f"{path.name}.bak{number or ''}") for number in count())
    return next(name for name in names if not name.exists())
