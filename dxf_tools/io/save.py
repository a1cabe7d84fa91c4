"""Turns a changed drawing back into bytes.

ezdxf's export gives the file its order, and the records that are new or changed. Every other record is
written as it was read, and a changed one gets back the tags that ezdxf does not know.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from ezdxf.entities.dxfentity import DXFEntity
from ezdxf.entities.mtext import MText

from dxf_tools.io.code_pages import spelled
from dxf_tools.io.ezdxf_export import exported_records, taken_away
from dxf_tools.io.load import DICTIONARIES, DxfFile, parse_dxf, set_variable
from dxf_tools.io.losses import losses
from dxf_tools.io.record_merge import completed, pointers_of, without_dead_pointers
from dxf_tools.io.tags import RawRecord, write_records
from dxf_tools.write.labels import R12
from fits_core.errors import InputError
from fits_core.messages import Message

# These point to records that ezdxf adds to a file which lacks them.
_LINKED = frozenset(("BLOCK_RECORD", "LAYOUT", *DICTIONARIES))
_EXPORTED_SECTIONS = frozenset(("HEADER", "CLASSES", "TABLES", "BLOCKS", "ENTITIES", "OBJECTS"))
_ENTRY_KEYS = ((3, ""), (350, ""), (360, ""))


@dataclass(frozen=True)
class Saved:
    """A drawing as it was saved in memory, with the names of what saving has lost."""

    # The result, opened anew to be read.
    file: DxfFile
    losses: list[str]
    # R13 and R14 can only be written as R2000.
    is_upgraded: bool

    @property
    def data(self) -> bytes:
        return self.file.data


def serialise(file: DxfFile) -> Saved:
    """Saves the changed drawing in memory, opens the result anew and compares it with the original."""
    version = file.doc.dxfversion
    is_upgraded = file.header.get("$ACADVER", version) != version
    kept = [record for record in file.records if not _is_removed(file, record)]
    _spell_new_texts(file)
    try:
        exported = exported_records(file.doc, _unchanged(file, kept, is_upgraded))
    except Exception as error:  # ezdxf asserts on data that it loaded without complaint.
        cause = str(error) or type(error).__name__
        raise InputError(Message("{0} cannot be saved: {1}", file.path, cause)) from error
    data = write_records(
        list(_merge(file, kept, exported, is_upgraded)), file.file_format, version, file.encoding
    )
    del exported
    saved = parse_dxf(data, file.path, is_read_only=True)
    return Saved(saved, losses(file, kept, saved), is_upgraded)


def _is_removed(file: DxfFile, record: RawRecord) -> bool:
    """Returns True if ezdxf loaded the record and its entity has been deleted since."""
    if record.handle not in file.loaded:
        return False
    entity = file.doc.entitydb.get(record.handle or "")
    return entity is None or not entity.is_alive


def _spell_new_texts(file: DxfFile) -> None:
    """Escapes the letters that the code page lacks in each new or changed MTEXT.

    This has to be done before ezdxf cuts a text into pieces of 250 signs, which escaping would make seven
    times as long.
    """
    for handle in file.touched.keys() | (set(file.doc.entitydb.keys()) - file.loaded):
        if isinstance(entity := file.doc.entitydb.get(handle), MText) and entity.is_alive:
            entity.text = spelled(entity.text, file.encoding)


def _unchanged(file: DxfFile, records: list[RawRecord], is_upgraded: bool) -> list[DXFEntity]:
    """Returns the entities that are written as they were read, so that their export would not be used."""
    found = []
    for record in records:
        if record.handle not in file.touched and not _may_need_more(record, is_upgraded):
            entity = file.doc.entitydb.get(record.handle or "")
            if entity is not None and entity.dxftype() == record.type:
                found.append(entity)
    return found


def _may_need_more(record: RawRecord, is_upgraded: bool) -> bool:
    """Returns True for an unchanged record to which ezdxf may have to add links or a later format's tags."""
    is_definition = record.section in ("TABLES", "OBJECTS") or record.type in ("BLOCK", "ENDBLK")
    return record.type in _LINKED or record.type == "TABLE" or (is_upgraded and is_definition)


def _merge(
    file: DxfFile, kept: list[RawRecord], exported: list[RawRecord], is_upgraded: bool
) -> Iterator[RawRecord]:
    """Yields the records to write, in the export's order, each from the file, the export or both."""
    exported = [record for record in exported[:-1] if record.section in _EXPORTED_SECTIONS]
    originals = {record.name: record for record in kept}
    handles = {record.handle for record in (*kept, *exported) if record.handle}
    dropped = _dropped(kept, exported)
    sections = {record.section for record in exported}
    yield from (record for record in kept[:1] if not record.section)
    for record in exported:
        original = originals.get(record.name)
        if original is None or original.type != record.type:
            yield record
        elif record.section == "HEADER" and record.type == "SECTION":
            yield _header(file, original)
        elif record.handle and record.handle in file.touched:
            intended = taken_away(file.doc.entitydb[record.handle], file.touched[record.handle])
            yield completed(record, original, intended)
        elif record.type == "TABLE":
            yield completed(record, original)
        elif _may_need_more(record, is_upgraded):
            yield _linked(record, original, handles, is_upgraded)
        else:
            yield original
        yield from dropped.pop(record.name, ())
    yield from (record for record in kept[:-1] if record.section and record.section not in sections)
    yield kept[-1]


def _dropped(kept: list[RawRecord], exported: list[RawRecord]) -> dict[str, list[RawRecord]]:
    """Returns the file's records that the export lacks, keyed by the name of the record that they follow."""
    written = {record.name for record in exported}
    dropped = defaultdict(list)
    previous, seen, is_unknown_table = "", {"ENDTAB TABLES"}, False
    for record in kept[:-1]:
        name = record.name
        if record.type == "TABLE":
            is_unknown_table = name not in written
        if name in written and name not in seen:
            previous, is_unknown_table = name, False
            seen.add(name)
        elif is_unknown_table:
            dropped["TABLES"].append(record)
        elif record.section in written and record.type not in ("SECTION", "ENDSEC", "TABLE", "ENDTAB"):
            dropped[previous].append(record)
    return dropped


def _linked(exported: RawRecord, original: RawRecord, handles: set[str], is_upgraded: bool) -> RawRecord:
    """Returns the file's own record, with the links that ezdxf has added and what a later format needs."""
    if not is_upgraded and pointers_of(exported) <= pointers_of(original):
        return original
    if original.type in DICTIONARIES:
        return completed(exported, original, _ENTRY_KEYS)
    return completed(without_dead_pointers(original, handles, exported.codes), exported)


def _header(file: DxfFile, original: RawRecord) -> RawRecord:
    """Returns the file's own header, with the version and the handle seed brought up to date.

    ezdxf's header would add defaults, such as a unit, and the time of day.
    """
    header = RawRecord(original.section, original.codes.copy(), original.values.copy())
    set_variable(header, "$ACADVER", 1, file.doc.dxfversion)
    set_variable(header, "$HANDSEED", 5, str(file.doc.entitydb.handles))
    if file.doc.dxfversion == R12:
        set_variable(header, "$HANDLING", 70, "1")
    if "$DWGCODEPAGE" not in file.header:
        set_variable(header, "$DWGCODEPAGE", 3, "ANSI_1252")
    return header
