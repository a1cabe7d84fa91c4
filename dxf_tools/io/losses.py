"""Compares the saved file with the one that was read, tag by tag, and names what is gone."""

import re
from collections import Counter
from collections.abc import Iterator

from ezdxf.lldxf.types import TYPE_TABLE

from dxf_tools.io.code_pages import LONGEST_R12_VALUE, LONGEST_VALUE
from dxf_tools.io.ezdxf_export import taken_away
from dxf_tools.io.load import DICTIONARIES, DxfFile, header_variables, without_dead_entries
from dxf_tools.io.record_merge import GROUP, POINTERS, XDATA, Key, runs_of
from dxf_tools.io.tags import RawRecord
from dxf_tools.write.labels import R12
from fits_core.messages import Message

_REWRITTEN_VARIABLES = ("$ACADVER", "$HANDSEED", "$HANDLING")
_COUNT, _OWNER = (70, ""), (330, "")
# A long text is cut into values anywhere, and ezdxf's decoder fails on an escape that is cut short.
_WHOLE_ESCAPE = re.compile(r"\\U\+([0-9A-Fa-f]{4})")


def losses(file: DxfFile, kept: list[RawRecord], saved: DxfFile) -> list[str]:
    """Returns a name for each record, tag or header variable that the saved file has lost.

    `kept` are the file's records, without those that were removed on purpose.
    """
    written = {record.name: record for record in saved.records}
    handles = {record.handle for record in file.records if record.handle}
    found: list[str] = []
    for record in kept:
        after = written.get(record.name)
        if after is None or after.type != record.type:
            found.append(record.title)
        elif after.values == record.values or record.type == "ENDTAB":
            continue
        elif record.section == "HEADER":
            found += _lost_variables(record, after)
        else:
            found += [_run_title(record, key) for key in _lost_runs(file, record, after, handles)]
    return list(dict.fromkeys([*found, *_overlong(file, saved)]))


def _lost_variables(before: RawRecord, after: RawRecord) -> Iterator[str]:
    written = header_variables(after)
    for name, (codes, values) in header_variables(before).items():
        is_kept = name in written and list(map(_meaning, codes, values)) == list(
            map(_meaning, *written[name])
        )
        if not is_kept and name not in _REWRITTEN_VARIABLES:
            yield name


def _lost_runs(file: DxfFile, before: RawRecord, after: RawRecord, handles: set[str]) -> Iterator[Key]:
    """Yields the key of each run of tags that a record has lost or had altered, unless on purpose."""
    if before.type in DICTIONARIES:
        before = without_dead_entries(before, handles)
    old, new = _contents(before), _contents(after)
    handle = before.handle or ""
    is_changed = handle in file.touched
    intended = taken_away(file.doc.entitydb[handle], file.touched[handle]) if is_changed else set()
    keys = {key for key, _ in new}
    for key, values in old - new:
        is_dead = key[0] in POINTERS and values[0] not in handles
        is_recounted = before.type == "TABLE" and key in (_COUNT, _OWNER)
        # A changed entity has other values, but other programs' data must stay as it was.
        is_edited = is_changed and key in keys and key[0] not in (GROUP, XDATA)
        if not (is_dead or is_recounted or is_edited or key in intended):
            yield key


def _contents(record: RawRecord) -> Counter[tuple[Key, tuple[object, ...]]]:
    """Counts a record's runs of tags by their key and their values, whatever their order and spelling."""
    contents: Counter[tuple[Key, tuple[object, ...]]] = Counter()
    for key, codes, values in runs_of(record):
        meanings = tuple(map(_meaning, codes, values))
        # ezdxf keeps an entity's reactors as a set.
        contents[key, tuple(sorted(set(meanings), key=str)) if key[0] == GROUP else meanings] += 1
    return contents


def _meaning(code: int, value: str) -> object:
    """Returns a value in a form in which all spellings of one number, handle or text are equal."""
    if code in TYPE_TABLE:
        try:
            return repr(float(value) + 0.0)
        except ValueError:
            pass
    text = _WHOLE_ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), value.strip())
    return text.upper() if code in POINTERS or code in (5, 105, 310, 1004, 1005) else text


def _run_title(record: RawRecord, key: Key) -> str:
    """Returns the name of a run of tags for a message."""
    code, name = key
    if code == XDATA:
        return Message("the {0} data of {1}", name, record.title)
    return Message("group {0} of {1}", name.lstrip("{") or code, record.title)


def _overlong(file: DxfFile, saved: DxfFile) -> Iterator[str]:
    """Yields a loss for each record with a value that escaping has made longer than its format allows.

    A CAD program cuts such a value short.
    """
    if file.encoding == "utf-8" or b"\\U+" not in saved.data:
        return
    longest = LONGEST_R12_VALUE if saved.doc.dxfversion == R12 else LONGEST_VALUE
    known = {value for record in file.records for value in record.values if len(value) > longest}
    for record in saved.records:
        if any(len(value) > longest and value not in known for value in record.values):
            yield Message("the end of a text of {0}, which is too long for this format", record.title)
