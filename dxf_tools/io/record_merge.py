"""Joins two versions of one record: the file's own, and the one that ezdxf exports."""

from collections import Counter
from collections.abc import Collection, Container
from typing import NamedTuple

from dxf_tools.io.tags import RawRecord

SUBCLASS, EMBEDDED_OBJECT, GROUP, XDATA = 100, 101, 102, 1001
POINTERS = frozenset((*range(330, 370), 390))

# A group code, with the name of a subclass, a group or an application where it has one.
Key = tuple[int, str]


class TagRun(NamedTuple):
    """One tag, or a run that only makes sense whole: a {group}, an application's XDATA."""

    key: Key
    codes: list[int]
    values: list[str]


def runs_of(record: RawRecord) -> list[TagRun]:
    """Splits a record into single tags, {groups}, an embedded object and each application's XDATA."""
    runs: list[TagRun] = []
    is_open = False
    for code, value in zip(record.codes, record.values, strict=True):
        if is_open and code != XDATA:
            runs[-1].codes.append(code)
            runs[-1].values.append(value)
            is_open = not (runs[-1].key[0] == code == GROUP)
            continue
        name = value.strip() if code in (SUBCLASS, GROUP, XDATA) else ""
        runs.append(TagRun((code, name), [code], [value]))
        is_open = code in (EMBEDDED_OBJECT, XDATA) or (code == GROUP and name.startswith("{"))
    return runs


def completed(record: RawRecord, other: RawRecord, left_out: Collection[Key] = ()) -> RawRecord:
    """Returns the record with the kinds of tags added that only `other` has, except those `left_out`.

    Each goes after the tag that it follows in `other`; XDATA goes to the end.
    """
    runs = runs_of(record)
    places: dict[Key, list[int]] = {}
    for index, run in enumerate(runs):
        places.setdefault(run.key, []).append(index)
    following: dict[int, list[TagRun]] = {}
    seen: Counter[Key] = Counter()
    place = 0
    for run in runs_of(other):
        if found := places.get(run.key):
            place = found[min(seen[run.key], len(found) - 1)]
            seen[run.key] += 1
        elif run.key not in left_out:
            following.setdefault(len(runs) - 1 if run.key[0] == XDATA else place, []).append(run)
    return _joined(record, [item for n, run in enumerate(runs) for item in (run, *following.get(n, ()))])


def pointers_of(record: RawRecord) -> set[str]:
    """Returns the handles that the record points to, in capitals."""
    tags = zip(record.codes, record.values, strict=True)
    return {value.strip().upper() for code, value in tags if code in POINTERS} - {"", "0"}


def without_dead_pointers(record: RawRecord, handles: Container[str], codes: Container[int]) -> RawRecord:
    """Returns the record without the pointers of these group codes that name none of the handles."""
    runs = [
        run
        for run in runs_of(record)
        if not (run.key[0] in POINTERS and run.key[0] in codes) or run.values[0].strip().upper() in handles
    ]
    return _joined(record, runs)


def _joined(record: RawRecord, runs: list[TagRun]) -> RawRecord:
    codes = [code for run in runs for code in run.codes]
    return RawRecord(record.section, codes, [value for run in runs for value in run.values])
