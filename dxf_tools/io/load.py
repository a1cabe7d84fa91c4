"""Opens a DXF file for ezdxf without its audit, which would delete every dimension that has no picture."""

import logging
import re
from collections.abc import Container, Iterator
from dataclasses import dataclass, field
from itertools import chain, pairwise
from pathlib import Path

from ezdxf.document import Drawing
from ezdxf.entities.dxfentity import DXFEntity
from ezdxf.lldxf.const import DXFStructureError
from ezdxf.lldxf.repair import tag_reorder_layer
from ezdxf.lldxf.types import DXFTag

from dxf_tools.io.code_pages import output_encoding
from dxf_tools.io.duplicate_blocks import rename_duplicate_blocks
from dxf_tools.io.tags import COMMENT, FileFormat, RawRecord, read_records
from dxf_tools.read.plain_geometry import PlainShape, split_plain
from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.support.files import MEGABYTE, read_limited

LARGEST_FILE = 300 * MEGABYTE
DICTIONARIES = ("DICTIONARY", "ACDBDICTIONARYWDFLT")
_OPAQUE_SECTIONS = ("OBJECTS", "ACDSDATA")
_READ_OBJECTS = frozenset(
    (
        *DICTIONARIES,
        "SECTION",
        "ENDSEC",
        "EOF",
        "LAYOUT",
        "MLEADERSTYLE",
        "MLINESTYLE",
        "MATERIAL",
        "ACDBPLACEHOLDER",
        "IMAGEDEF",
        "SPATIAL_FILTER",
        "SORTENTSTABLE",
    )
)
# What an annotative dimension keeps for each scale.
_SCALE_CONTEXTS = ("ACDB_ALDIMOBJECTCONTEXTDATA_CLASS", "ACDB_DMDIMOBJECTCONTEXTDATA_CLASS")
# An entity that is copied or deleted takes these with it.
_WRITTEN_OBJECTS = _READ_OBJECTS | {"XRECORD", "FIELD", "GROUP", "DICTIONARYVAR", *_SCALE_CONTEXTS}
_TABLES = ("APPID", "BLOCK_RECORD", "DIMSTYLE", "LAYER", "LTYPE", "STYLE", "UCS", "VIEW", "VPORT")
_NO_HANDLE = ("SECTION", "ENDSEC", "TABLE", "ENDTAB", "EOF")
_HEX = re.compile(r"[0-9A-F]{1,16}")

# What ezdxf logs about a file's oddities is mended here or reported in the user's terms.
logging.getLogger("ezdxf").setLevel(logging.CRITICAL)


@dataclass
class DxfFile:
    """An opened DXF file: its bytes, its raw records, and the ezdxf document that was built from them."""

    path: Path
    data: bytes
    records: list[RawRecord]
    file_format: FileFormat
    doc: Drawing
    # The header as the file has it; ezdxf fills in defaults of its own.
    header: dict[str, str]
    loaded: frozenset[str]
    # What `doc` lacks in a file that was opened only to be read.
    plain: list[PlainShape]
    # The handles of the changed entities, each with the attributes that it had.
    touched: dict[str, frozenset[str]] = field(default_factory=dict)

    @property
    def encoding(self) -> str:
        """Returns the encoding that the header names, in which the file is saved."""
        return output_encoding(self.doc.dxfversion, self.header.get("$DWGCODEPAGE", ""))

    def touch(self, entity: DXFEntity) -> None:
        """Notes that an entity is about to be changed. Call it first: others are saved as they were read."""
        self.touched.setdefault(entity.dxf.handle, frozenset(entity.dxf.all_existing_dxf_attribs()))


def open_dxf(path: Path, is_read_only: bool = False) -> DxfFile:
    """Reads a DXF file from disk and parses it, as `parse_dxf` does."""
    return parse_dxf(read_limited(path, LARGEST_FILE), path, is_read_only)


def parse_dxf(data: bytes, path: Path, is_read_only: bool = False) -> DxfFile:
    """Parses the bytes of a DXF file, or raises InputError with `path` in its message.

    With `is_read_only` it is quicker, but the document lacks plain lines and arcs and cannot be saved.
    """
    try:
        records, file_format, header = mended_records(data)
        others, plain = split_plain(records) if is_read_only else (records, [])
        doc = _load(list(_loadable(others, records, is_read_only)))
    except InputError as error:
        raise InputError(Message("{0}: {1}", path, error)) from error
    except Exception as error:  # ezdxf raises every kind on a damaged file.
        raise InputError(
            Message("{0}: the file is damaged ({1})", path, str(error) or type(error).__name__)
        ) from error
    return DxfFile(path, data, records, file_format, doc, header, frozenset(doc.entitydb.keys()), plain)


def mended_records(data: bytes) -> tuple[list[RawRecord], FileFormat, dict[str, str]]:
    """Returns the file's records, its format and the first value of each header variable.

    The records are mended for ezdxf: each has a handle of its own, under a header that can be trusted.
    """
    records, file_format = read_records(data)
    _put_root_first(records)
    rename_duplicate_blocks(records)
    seed = _give_handles(records)
    head = next((record for record in records if record.section == "HEADER"), None)
    if head is None:
        head = RawRecord("HEADER", [0, 2], ["SECTION", "HEADER"])
        first = int(records[0].codes[0] == COMMENT)
        records[first:first] = [head, RawRecord("HEADER", [0], ["ENDSEC"])]
    header = {name: values[0].strip() for name, (_, values) in header_variables(head).items() if values}
    if "$ACADVER" not in header:
        has_subclasses = any(100 in record.codes for record in records)
        set_variable(head, "$ACADVER", 1, "AC1015" if has_subclasses else "AC1009")
    declared = header.get("$HANDSEED", "").upper()
    set_variable(head, "$HANDSEED", 5, f"{max(seed, int(declared, 16) if _HEX.fullmatch(declared) else 0):X}")
    return records, file_format, header


def header_variables(head: RawRecord) -> dict[str, tuple[list[int], list[str]]]:
    """Returns the group codes and the values of each variable in the HEADER section's record."""
    starts = [index for index, code in enumerate(head.codes) if code == 9]
    return {
        head.values[start].strip(): (head.codes[start + 1 : end], head.values[start + 1 : end])
        for start, end in zip(starts, [*starts[1:], len(head.codes)], strict=False)
    }


def set_variable(head: RawRecord, name: str, code: int, value: str) -> None:
    """Sets the first value of a header variable, and adds the variable if the header lacks it."""
    if name in head.values:
        head.values[head.values.index(name) + 1] = value
    else:
        head.codes.extend((9, code))
        head.values.extend((name, value))


def without_dead_entries(dictionary: RawRecord, handles: Container[str]) -> RawRecord:
    """Returns a dictionary's record without the entries that name none of the handles.

    LibreDWG leaves objects out, and still lists them. ezdxf fails on such an entry.
    """
    codes, values = dictionary.codes, dictionary.values
    dead = {
        place
        for index, pair in enumerate(pairwise(codes))
        if pair in ((3, 350), (3, 360)) and values[index + 1].strip().upper() not in handles
        for place in (index, index + 1)
    }
    alive = [index for index in range(len(codes)) if index not in dead]
    return RawRecord(
        dictionary.section, [codes[index] for index in alive], [values[index] for index in alive]
    )


def _put_root_first(records: list[RawRecord]) -> None:
    """Moves the root dictionary to the start of the objects, or makes an empty root there.

    ezdxf takes the first object for the root. LibreDWG writes objects by handle, or loses the root.
    """
    objects = [n for n, record in enumerate(records) if record.section == "OBJECTS"][1:]
    if not objects or records[objects[0]].type == "ENDSEC":
        return
    roots = (n for n in objects if records[n].type == "DICTIONARY" and records[n].first(330) in (None, "0"))
    named = [n for n in objects if records[n].type == "DICTIONARY" and "ACAD_GROUP" in records[n].values]
    if (place := next(iter(named), None) or next(roots, None)) is not None:
        root = records.pop(place)
    else:
        root = RawRecord("OBJECTS", [0, 5, 330, 100], ["DICTIONARY", "0", "0", "AcDbDictionary"])
    records.insert(objects[0], root)


def _give_handles(records: list[RawRecord]) -> int:
    """Gives a new handle to each record without a valid one of its own, and returns the next free handle.

    Of two records with one handle, an entity keeps it.
    """
    taken: set[str] = set()
    without_handle = []
    for record in sorted(records, key=lambda record: record.section != "ENTITIES"):
        handle = record.handle
        if handle and handle != "0" and handle not in taken and _HEX.fullmatch(handle):
            taken.add(handle)
        elif handle or (record.section in ("ENTITIES", "BLOCKS") and record.type not in _NO_HANDLE):
            without_handle.append(record)
    seed = max((int(handle, 16) for handle in taken), default=0xFF) + 1
    without_handle += (
        r for r in records if r.section == "TABLES" and not r.handle and r.type not in _NO_HANDLE
    )
    for record in without_handle:
        record.set_handle(f"{seed:X}")
        seed += 1
    return seed


def _loadable(
    records: list[RawRecord], everything: list[RawRecord], is_read_only: bool
) -> Iterator[RawRecord]:
    """Yields the records for ezdxf, without what it fails on and objects that nothing here looks at.

    Saving takes the records that are left out from the file.
    """
    handles = {record.handle for record in everything if record.handle}
    needed = _READ_OBJECTS if is_read_only else _WRITTEN_OBJECTS
    is_unknown_table = False
    for record in records:
        if record.type == "TABLE":
            is_unknown_table = record.first(2) not in _TABLES
        if record.section in _OPAQUE_SECTIONS and record.type not in needed:
            continue
        if not is_unknown_table:
            yield without_dead_entries(record, handles) if record.type in DICTIONARIES else record
        elif record.type == "ENDTAB":
            is_unknown_table = False


def _load(records: list[RawRecord]) -> Drawing:
    try:
        return Drawing.load(_tags(records))
    except DXFStructureError:
        # Some programs write a line's coordinates as x, x, y, y.
        return Drawing.load(tag_reorder_layer(_tags(records)))


def _tags(records: list[RawRecord]) -> Iterator[DXFTag]:
    codes = list(chain.from_iterable(record.codes for record in records))
    tags = map(DXFTag, codes, chain.from_iterable(record.values for record in records))
    return (tag for tag in tags if tag.code != COMMENT) if COMMENT in codes else tags
