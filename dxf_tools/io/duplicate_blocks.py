"""Tells apart blocks that share a name, as LibreDWG writes them. ezdxf would merge them into one."""

from collections import defaultdict
from itertools import count
from typing import NamedTuple

from dxf_tools.io.tags import RawRecord

_NAME, _SECOND_NAME, _OWNER = 2, 3, 330


class _Block(NamedTuple):
    head: RawRecord
    # A dimension's picture has a POINT at each of the points that it measures.
    points: set[tuple[float, float]]


def rename_duplicate_blocks(records: list[RawRecord]) -> None:
    """Gives each of several blocks with one name a name of its own.

    The first keeps the name, as in a CAD program. A dimension gets the picture that has its points.
    """
    heads = [record for record in records if record.type == "BLOCK"]
    taken = set(map(_name_of, heads))
    if len(taken) == len(heads):
        return
    duplicates = {name: blocks for name, blocks in _blocks_by_name(records).items() if len(blocks) > 1}
    entries = [record for record in records if record.type == "BLOCK_RECORD"]
    for name, blocks in duplicates.items():
        own = [entry for entry in entries if _name_of(entry) == name]
        if name.endswith("_space") or len(own) not in (0, len(blocks)):
            continue
        for number, (head, _) in enumerate(blocks[1:], 1):
            stem = name[:2].upper() if name.startswith("*") else f"{head.first(_NAME)}_"
            new = next(f"{stem}{n}" for n in count(2) if f"{stem}{n}".lower() not in taken)
            taken.add(new.lower())
            owners = [entry for entry in own if entry.handle == (head.first(_OWNER) or "").upper()]
            for record in (head, *(owners or own[number : number + 1])):
                _set(record, _NAME, new)
            _set(head, _SECOND_NAME, new)
    for record in records:
        if record.type == "DIMENSION" and (blocks := duplicates.get(_name_of(record), [])):
            points = {_point(record, code) for code in (10, 13, 14, 15) if code in record.codes}
            best = max(blocks, key=lambda block: len(block.points & points))
            _set(record, _NAME, best.head.first(_NAME) or "")


def _blocks_by_name(records: list[RawRecord]) -> dict[str, list[_Block]]:
    blocks: dict[str, list[_Block]] = defaultdict(list)
    points: set[tuple[float, float]] = set()
    for record in (record for record in records if record.section == "BLOCKS"):
        if record.type == "BLOCK":
            points = set()
            blocks[_name_of(record)].append(_Block(record, points))
        elif record.type == "POINT":
            points.add(_point(record, 10))
    return blocks


def _name_of(record: RawRecord) -> str:
    return (record.first(_NAME) or "").lower()


def _point(record: RawRecord, code: int) -> tuple[float, float]:
    return round(float(record.first(code) or 0), 6), round(float(record.first(code + 10) or 0), 6)


def _set(record: RawRecord, code: int, value: str) -> None:
    if code in record.codes:
        record.values[record.codes.index(code)] = value
