"""Reads and writes a DXF file as its raw group codes and values, in whatever way it is encoded."""

import codecs
import io
import re
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, compress, count
from operator import not_

from ezdxf.lldxf.const import DXFError
from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.lldxf.tagwriter import BinaryTagWriter
from ezdxf.lldxf.types import BINARY_DATA
from ezdxf.tools.codepage import toencoding

from dxf_tools.io.code_pages import ESCAPING, FIRST_UTF8_VERSION, code_page, spelled
from fits_core.errors import InputError
from fits_core.messages import Message

COMMENT = 999
DWG_SIGNATURE = rb"AC10[0-9]{2}"
_BINARY_SENTINEL = b"AutoCAD Binary DXF\r\n\x1a\x00"
_HEADER_VALUE = rb"\$%s\s*[\r\n]\s*[13]\s*[\r\n]\s*(\S+)"


class RawRecord:
    """The tags of a DXF file from one group code 0 to the next: an entity, a table entry or the like."""

    __slots__ = ("codes", "handle", "section", "type", "values")

    def __init__(self, section: str, codes: list[int], values: list[str]) -> None:
        self.section, self.codes, self.values = section, codes, values
        self.type = values[0].strip()
        found = None if self.type in ("SECTION", "ENDSEC") else self.first(self._handle_code)
        self.handle = found.upper() if found else None

    @property
    def _handle_code(self) -> int:
        return 105 if self.type == "DIMSTYLE" else 5

    @property
    def name(self) -> str:
        """Returns a key that tells the record from the others of its file: its handle, where it has one."""
        if self.type == "SECTION":
            return self.section
        if self.type in ("TABLE", "CLASS"):
            return f"{self.type} {self.first(1 if self.type == 'CLASS' else 2)}"
        if self.handle or self.type in ("ENDSEC", "ENDTAB"):
            return self.handle or f"{self.type} {self.section}"
        return " ".join((self.section, *self.values)) if self.type != "EOF" else self.type

    @property
    def title(self) -> str:
        """Returns the record's name for a message, such as "CIRCLE #7E"."""
        if self.handle:
            return f"{self.type} #{self.handle}"
        return self.name if self.type in ("SECTION", "TABLE", "CLASS") else self.type

    def set_handle(self, handle: str) -> None:
        if self._handle_code not in self.codes:
            self.codes.insert(1, self._handle_code)
            self.values.insert(1, "")
        self.values[self.codes.index(self._handle_code)] = self.handle = handle

    def first(self, code: int) -> str | None:
        """Returns the first value with this group code, trimmed, or None if there is none."""
        return self.values[self.codes.index(code)].strip() if code in self.codes else None


@dataclass(frozen=True)
class FileFormat:
    """The way in which a file is stored, so that it can be written back the same way."""

    is_binary: bool = False
    newline: str = "\n"


def read_records(data: bytes) -> tuple[list[RawRecord], FileFormat]:
    """Returns the records and the format of a text or binary DXF file, or raises InputError.

    Comments that open the file are a record of their own.
    """
    if re.match(DWG_SIGNATURE, data):
        raise InputError(
            "this is a DWG file; save it as DXF in the CAD program, or convert it with LibreDWG's dwg2dxf "
            "or the ODA File Converter"
        )
    if not data.strip():
        raise InputError("the file is empty")
    if data.startswith(_BINARY_SENTINEL):
        return list(_split(*_binary_tags(data))), FileFormat(is_binary=True)
    text = _decode(data)
    return records_of(text), FileFormat(newline="\r\n" if "\r\n" in text[:200] else "\n")


def records_of(text: str) -> list[RawRecord]:
    """Splits DXF text into records, up to its EOF mark, or raises InputError."""
    lines = text.lstrip().replace("\r\n", "\n").split("\n" if "\n" in text[:200] else "\r")
    if lines[0].strip() not in ("0", str(COMMENT)):
        raise InputError("this is not a DXF file")
    end = next((n for n in range(len(lines) - 1, 0, -1) if lines[n].strip(" \r\x1a\x00") == "EOF"), None)
    if end is None:
        raise InputError("the file is cut short: it has no EOF mark")
    lines[end:] = ["EOF"]
    try:
        return list(_split(list(map(int, lines[::2])), lines[1::2]))
    except ValueError:
        number = next(n for n in range(0, len(lines), 2) if not re.fullmatch(r"\s*-?[0-9]+\s*", lines[n]))
        raise InputError(
            Message("line {0} should hold a group code, not {1}", number + 1, repr(lines[number][:30]))
        ) from None


def write_records(records: list[RawRecord], file_format: FileFormat, version: str, encoding: str) -> bytes:
    """Returns the bytes of a DXF file with these records. Letters that the encoding lacks are escaped."""
    if file_format.is_binary:
        return _binary_bytes(records, version, encoding)
    codes = list(chain.from_iterable(record.codes for record in records))
    lines = [""] * (2 * len(codes) + 1)
    lines[:-1:2] = map({code: f"{code:3d}" for code in set(codes)}.__getitem__, codes)
    lines[1::2] = chain.from_iterable(record.values for record in records)
    return file_format.newline.join(lines).encode(encoding, errors=ESCAPING)


def _decode(data: bytes) -> str:
    """Decodes a text DXF file as UTF-16, as UTF-8 or in its header's code page, whichever its bytes suit."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", errors="replace")
    try:
        # Text in a code page is as good as never valid UTF-8, and FreeCAD writes UTF-8 under any header.
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        version, page = (re.search(_HEADER_VALUE % name, data) for name in (b"ACADVER", b"DWGCODEPAGE"))
        is_mostly_utf8 = re.search("[^\0-\x7f\ufffd]{2}", data.decode("utf-8", errors="replace"))
        if version and version[1].decode("latin-1") >= FIRST_UTF8_VERSION and is_mostly_utf8:
            return data.decode("utf-8-sig", errors="surrogateescape")
        return data.decode(code_page(page[1].decode("latin-1") if page else ""), errors="surrogateescape")


def _split(codes: list[int], values: list[str]) -> Iterator[RawRecord]:
    starts = [0, *compress(count(1), map(not_, codes[1:]))]
    section = ""
    for start, end in zip(starts, [*starts[1:], len(codes)], strict=True):
        if values[start].strip() == "SECTION" and end > start + 1:
            section = values[start + 1].strip()
        yield RawRecord(section, codes[start:end], values[start:end])


def _binary_tags(data: bytes) -> tuple[list[int], list[str]]:
    try:
        tags = list(binary_tags_loader(data))
    except (DXFError, IndexError, ValueError, struct.error) as error:
        raise InputError("the binary file is cut short or damaged") from error
    if not tags or tags[-1].value != "EOF":
        raise InputError("the file is cut short: it has no EOF mark")
    # ^J is how DXF itself spells a line break inside a value.
    values = [
        tag.value.hex().upper() if isinstance(tag.value, bytes) else str(tag.value).replace("\n", "^J")
        for tag in tags
    ]
    return [tag.code for tag in tags], _in_own_code_page(values)


def _in_own_code_page(values: list[str]) -> list[str]:
    """Returns a binary file's values decoded in the code page that its header names.

    ezdxf reads a binary file in a code page that it does not know as cp1252.
    """
    version, page = (
        values[values.index(name) + 1] if name in values else "" for name in ("$ACADVER", "$DWGCODEPAGE")
    )
    assumed, encoding = toencoding(page), code_page(page)
    if version >= FIRST_UTF8_VERSION or assumed == encoding:
        return values
    return [value.encode(assumed, "surrogateescape").decode(encoding, "surrogateescape") for value in values]


def _binary_bytes(records: list[RawRecord], version: str, encoding: str) -> bytes:
    stream = io.BytesIO()
    writer = BinaryTagWriter(stream, dxfversion=version, encoding=encoding)
    writer.write_signature()
    for record in records:
        for code, value in zip(record.codes, record.values, strict=True):
            if code in BINARY_DATA:
                writer.write_tag2(code, bytes.fromhex(value))
            elif code != COMMENT:
                writer.write_tag2(code, value if value.isascii() else spelled(value, encoding))
    return stream.getvalue()
