"""Keeps each drawing's verdicts and each set's report, so that nothing unchanged is read again.

An entry's name is the hash of all that the verdicts depend on, so none can be stale. It starts with a
checksum, so a damaged one is a miss. A cache that cannot be written is only slower.
"""

import hashlib
import json
import os
import re
import sys
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from fits_cli.drawings.inputs import is_freecad
from fits_cli.options.common import SettingOverrides
from fits_cli.options.drawings import ReadingOptions
from fits_core.errors import FitsError
from fits_core.resources import data_path
from fits_core.settings import settings_file
from fits_core.support.files import MEGABYTE, holds_dwg, replacing

LARGEST_CACHE = 50 * MEGABYTE
_LARGEST_DRAWING = 2000 * MEGABYTE
# What a small file takes on disk.
_BLOCK = 4096
_PACKAGES = ("fits_core", "dxf_tools", "fits_reports", "fits_cli", "freecad_fits")
_ENTRY_NAME = re.compile(r"[0-9a-f]{64}\.json")


def cache_folder() -> Path:
    """Returns $FITS_CACHE_DIR, or this program's folder in the system's place for caches."""
    if named := os.environ.get("FITS_CACHE_DIR"):
        return Path(named)
    if base := os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME"):
        return Path(base, "freecad-fits", "checks")
    return (
        Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache") / "freecad-fits" / "checks"
    )


def drawing_key(path: Path, reading: ReadingOptions, overrides: SettingOverrides) -> str | None:
    """Returns the hash of all that a drawing's verdicts depend on.

    Returns None if a file cannot be read; the check then says why.
    """
    try:
        asked = (str(path), str(path.resolve()), overrides.given, reading.units, reading.read_as)
        files = filter(None, (path, settings_file(path.parent)))
        return _digest(ascii((_program(), asked, list(map(_file_hash, files)), _dependencies(path))).encode())
    except (FitsError, OSError):
        return None


def report_key(drawing_keys: Sequence[str | None], form: str, language: str) -> str | None:
    """Returns the key of the report on a whole set of drawings, or None if any drawing has no key."""
    return _digest(ascii((drawing_keys, form, language)).encode()) if all(drawing_keys) else None


def load(key: str) -> object:
    """Returns the cached value, or None for a miss."""
    with suppress(OSError, RuntimeError, ValueError):
        entry = cache_folder() / f"{key}.json"
        if not entry.is_file() or entry.stat().st_size > LARGEST_CACHE:
            return None
        checksum, _, data = entry.read_bytes().partition(b"\n")
        if json.loads(checksum) == _digest(key.encode() + data):
            with suppress(OSError):
                # The entries that were used last are the last to go.
                entry.touch()
            return json.loads(data)
    return None


def store(key: str, value: object) -> None:
    """Caches a JSON value under the key. A failure to write is ignored."""
    data = json.dumps(value, separators=(",", ":")).encode()
    with suppress(FitsError, OSError, RuntimeError), replacing(cache_folder() / f"{key}.json") as scratch:
        scratch.write_bytes(json.dumps(_digest(key.encode() + data)).encode() + b"\n" + data)


def trim() -> None:
    """Deletes the least recently used entries until the cache fits in LARGEST_CACHE."""
    with suppress(OSError, RuntimeError):
        entries = [
            (path, path.stat()) for path in cache_folder().iterdir() if _ENTRY_NAME.fullmatch(path.name)
        ]
        size = 0
        for path, status in sorted(entries, key=lambda entry: -entry[1].st_mtime_ns):
            size += max(status.st_size, _BLOCK)
            if size > LARGEST_CACHE:
                path.unlink(missing_ok=True)


def _file_hash(path: Path) -> str:
    """Returns the hash of the file's bytes. Raises OSError for a missing or an oversized file."""
    if not path.is_file() or path.stat().st_size > _LARGEST_DRAWING:
        raise OSError(path)
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _dependencies(path: Path) -> list[str]:
    """Returns fingerprints of what else reads the drawing: FreeCAD and linked files, or a DWG converter."""
    if is_freecad(path):
        from fits_cli.freecad.locating import find_freecad
        from fits_cli.freecad.screening import screen

        return [_stamp(Path(find_freecad())), *(f"{linked} {_file_hash(linked)}" for linked in screen(path))]
    if holds_dwg(path):
        from dxf_tools.io.dwg_converters import find_converter

        return [_stamp(find_converter())]
    return []


def _stamp(program: Path) -> str:
    """Returns the program's path, size and time of change, which stand for its release."""
    status = program.stat()
    return f"{program.resolve()} {status.st_size} {status.st_mtime_ns}"


@cache
def _program() -> str:
    """Returns a hash of this program's code, tables and translations, and of the Python and ezdxf in use."""
    specs = map(find_spec, (*_PACKAGES, "ezdxf"))
    folders = {spec.name: Path(spec.origin).parent for spec in specs if spec and spec.origin}
    files = [folders["ezdxf"] / "version.py", *sorted(data_path("tables").rglob("*.csv"))]
    files += sorted(data_path("translations").glob("*.ts"))
    files += [path for name in _PACKAGES for path in sorted(folders[name].rglob("*.py"))]
    return _digest(b"\0".join([sys.version.encode(), *map(Path.read_bytes, files)]))


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
