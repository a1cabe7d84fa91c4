"""Reads a file within a size limit, and writes a file so that it is never left half-written."""

import codecs
import os
import re
import shutil
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from fits_core.errors import InputError
from fits_core.messages import Message

MEGABYTE = 1 << 20


def read_limited(path: Path, limit: int) -> bytes:
    """Returns the file's bytes. Raises InputError if it is unreadable or has more than `limit` bytes."""
    try:
        if path.exists() and not path.is_file():
            raise InputError(Message("{0} is not a file", path))
        size = path.stat().st_size
        if size > limit:
            raise InputError(
                Message("{0} is {1} MB; the limit is {2} MB", path, size // MEGABYTE, limit // MEGABYTE)
            )
        return path.read_bytes()
    except OSError as error:
        raise InputError(Message("cannot read {0}: {1}", path, error.strerror)) from error


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a scratch file that replaces `path` only if the block ends without an error."""
    target = path.resolve()
    scratch = target.with_name(f".{target.stem[:100]}.{os.getpid()}.part{target.suffix}")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        if target.exists():
            shutil.copymode(target, scratch)
        scratch.replace(target)
    except OSError as error:
        raise InputError(Message("cannot write {0}: {1}", path, error.strerror or error)) from error
    finally:
        if scratch.parent.is_dir():
            scratch.unlink(missing_ok=True)


def write_whole(path: Path, data: bytes | str) -> None:
    """Writes all of the data, or leaves the file as it was. Text is written as UTF-8."""
    with replacing(path) as scratch, scratch.open("wb") as file:
        file.write(data.encode("utf-8") if isinstance(data, str) else data)
        file.flush()
        os.fsync(file.fileno())


def check_unpacked_size(path: Path, limit: int) -> None:
    """Refuses a ZIP archive (FCStd or XLSX) that is damaged or unpacks to more than `limit` bytes."""
    try:
        with zipfile.ZipFile(path) as archive:
            size = sum(entry.file_size for entry in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError) as error:
        raise InputError(Message("{0} is damaged or is no {1} file", path, path.suffix[1:])) from error
    except OSError as error:
        raise InputError(Message("cannot read {0}: {1}", path, error.strerror)) from error
    if size > limit:
        raise InputError(
            Message("{0} unpacks to {1} MB; the limit is {2} MB", path, size // MEGABYTE, limit // MEGABYTE)
        )


def decoded(data: bytes) -> str:
    """Decodes text from whichever encoding an editor or a spreadsheet saved it in."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return data.decode("utf-32", errors="replace")
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", errors="replace")
    # UTF-16 without a byte-order mark has a zero in every digit and separator; a stray zero is not that.
    if data[:200].count(0) * 20 > len(data[:200]):
        is_little = data[1:200:2].count(0) > data[:200:2].count(0)
        return data.decode("utf-16-le" if is_little else "utf-16-be", errors="replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        # Russian words are runs of high bytes, which Western text lacks. Alone, Н7 is still Cyrillic.
        is_russian = re.search(rb"[\xc0-\xff]{2}|[\xc0\xc2\xc5\xca\xcc\xcd\xd0\xd1\xd2\xea\xf0][0-9]", data)
        return data.decode("cp1251" if is_russian else "cp1252", errors="replace")


def is_dwg(path: Path) -> bool:
    """Returns True if the file is named as a DWG file."""
    return path.suffix.lower() == ".dwg"


def holds_dwg(path: Path) -> bool:
    """Returns True if the file's content is DWG, whatever its name says."""
    with path.open("rb") as file:
        return file.read(4) == b"AC10"


def result_name(path: Path) -> Path:
    """Returns the path to save a result under: the result of a DWG file is a DXF file."""
    return path.with_suffix(".dxf") if is_dwg(path) else path
