"""Finds FreeCAD's program and its user folders, wherever its installers put them."""

import os
import re
import shutil
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from fits_core.errors import InputError
from fits_core.messages import Message

_FLATPAKS = ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD")
_NAMES_ON_PATH = ("freecad", "FreeCAD", "freecadcmd", "FreeCADCmd", *_FLATPAKS)
_SNAP_PROGRAMS = (Path("/snap/bin"), Path("/var/lib/snapd/snap/bin"))


def find_freecad(platform: str = sys.platform) -> str:
    """Returns $FREECAD, else the program on PATH, else the latest one that is installed."""
    if named := os.environ.get("FREECAD"):
        if found := shutil.which(named):
            return found
        raise InputError(Message("$FREECAD is {0}, which is no program", named))
    if on_path := next(filter(None, map(shutil.which, _NAMES_ON_PATH)), None):
        return on_path
    installed = [path for path in _installed(platform) if path.is_file()]
    if not installed:
        raise InputError("FCStd files need FreeCAD 1.0 or later: put it on PATH, or set $FREECAD to it")
    return str(max(installed, key=_release_in_name))


def sandbox_folder(program: str) -> Path | None:
    """Returns a folder that a Snap or a Flatpak can read, or None if the program is neither.

    A Snap or a Flatpak is not sure to see /tmp, or this package.
    """
    path = Path(program)
    if path.name in _FLATPAKS:
        return Path.home() / ".var" / "app" / path.name / "cache"
    if path.parent in _SNAP_PROGRAMS or path.resolve().name == "snap":
        return Path.home() / "snap" / path.name.partition(".")[0] / "common"
    return None


def user_folders(platform: str = sys.platform) -> list[Path]:
    """Returns FreeCAD's user folders that exist, or else the usual folder.

    FreeCAD 1.1 keeps a folder for each release inside a user folder, and those are returned too.
    """
    # In FreeCAD's order. It passes over a variable that names no folder.
    for variable in ("FREECAD_USER_DATA", "FREECAD_USER_HOME"):
        if (named := os.environ.get(variable)) and Path(named).is_dir():
            return [Path(named)]
    home = Path.home()
    if platform == "win32":
        folders = [Path(os.environ.get("APPDATA") or home / "AppData" / "Roaming") / "FreeCAD"]
    elif platform == "darwin":
        folders = [home / "Library" / "Application Support" / "FreeCAD"]
    else:
        folders = [
            _data_home() / "FreeCAD",
            *(home / ".var" / "app" / name / "data" / "FreeCAD" for name in _FLATPAKS),
            home / "snap" / "freecad" / "common",
        ]
    found = [folder for folder in folders if folder.is_dir()] or folders[:1]
    return [item for folder in found for item in (folder, *sorted(folder.glob("v[0-9]*-[0-9]*")))]


def _installed(platform: str) -> Iterator[Path]:
    """Yields the paths where this platform's installers may have put FreeCAD."""
    home = Path.home()
    if platform == "win32":
        yield from _registered()
        own = Path(os.environ.get("LOCALAPPDATA") or home / "AppData" / "Local")
        for folder in (own / "Programs", own, Path(os.environ.get("PROGRAMFILES") or "C:/Program Files")):
            yield from folder.glob("FreeCAD*/bin/[Ff]ree[Cc][Aa][Dd].exe")
    elif platform == "darwin":
        for folder in (home / "Applications", Path("/Applications")):
            yield from folder.glob("FreeCAD*.app/Contents/MacOS/FreeCAD")
    else:
        for folder in (_data_home(), Path("/var/lib")):
            yield from (folder / "flatpak" / "exports" / "bin" / name for name in _FLATPAKS)
        yield from (folder / "freecad" for folder in _SNAP_PROGRAMS)
        yield from (home / "Applications").glob("FreeCAD*.AppImage")


def _registered() -> list[Path]:
    """Returns the paths in Windows' registry, where the installer names FreeCAD whatever its folder."""
    found: list[Path] = []
    if sys.platform == "win32":
        import winreg

        key = r"Software\Microsoft\Windows\CurrentVersion\App Paths\FreeCAD.exe"
        for hive in (winreg.HKEY_CURRENT_USER, winreg.HKEY_LOCAL_MACHINE):
            with suppress(OSError):
                found.append(Path(winreg.QueryValue(hive, key).strip('"')))
    return found


def _release_in_name(program: Path) -> tuple[int, ...]:
    """Returns the release number in the program's path, for sorting.

    A name without a number, such as FreeCAD.app, sorts last: it belongs to the release installed last.
    """
    match = re.search(r"FreeCAD[^/0-9]*([0-9]+(?:\.[0-9]+)*)", program.as_posix(), re.IGNORECASE)
    return tuple(map(int, match[1].split("."))) if match else (sys.maxsize,)


def _data_home() -> Path:
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
