"""Copies the workbench into a user folder of FreeCAD, or takes it out again."""

import shutil
from importlib.util import find_spec
from pathlib import Path

from fits_core.errors import InputError
from fits_core.messages import Message
from fits_core.resources import data_path

NAME = "freecad-fits"
PACKAGES = ("fits_core", "dxf_tools", "fits_reports", "freecad_fits")
_DATA = ("tables", "icons", "translations", "freecad")
# ezdxf, openpyxl and what they import, but for numpy and matplotlib, which FreeCAD ships.
_LIBRARIES = ("ezdxf", "fontTools", "pyparsing", "typing_extensions", "openpyxl", "et_xmlfile")
# FreeCAD's Python may be another release than this one. These libraries run without their compiled parts.
_COMPILED = shutil.ignore_patterns("__pycache__", "*.so", "*.pyd", "*.c", "*.cpp", "*.pyx")
# Only a folder with this file in it is ever replaced or removed.
_RECEIPT = "installed-by-fits.txt"


def copy_addon(folder: Path) -> None:
    """Copies the add-on's packages and data into the folder, laid out as in a checkout."""
    skipped = shutil.ignore_patterns("__pycache__", "data")
    for name in PACKAGES:
        shutil.copytree(module_file(name).parent, folder / name, ignore=skipped)
    for name in _DATA:
        shutil.copytree(data_path(name), folder / name, ignore=skipped)
    for name in ("package.xml", "LICENSE"):
        shutil.copyfile(data_path(name), folder / name)


def module_file(name: str) -> Path:
    """Returns the path of an installed module, or of a package's __init__.py."""
    spec = find_spec(name)
    if spec is None or spec.origin is None:
        raise InputError(Message("the Python package {0} is missing; install freecad-fits again", name))
    return Path(spec.origin)


def _copy_libraries(folder: Path) -> None:
    folder.mkdir()
    for name in _LIBRARIES:
        source = module_file(name)
        if source.name == "__init__.py":
            shutil.copytree(source.parent, folder / name, ignore=_COMPILED)
        else:
            shutil.copyfile(source, folder / source.name)


def install(user_folder: Path) -> Path:
    """Installs the workbench and its libraries in place of an earlier copy, and returns their folder."""
    target = user_folder / "Mod" / NAME
    scratch = user_folder / f".{NAME}.part"
    _check_ours(target)
    try:
        shutil.rmtree(scratch, ignore_errors=True)
        copy_addon(scratch)
        _copy_libraries(scratch / "libraries")
        (scratch / _RECEIPT).write_text(
            "`fits install-workbench --uninstall` removes this folder.\n", encoding="ascii"
        )
        uninstall(user_folder)
        target.parent.mkdir(exist_ok=True)
        scratch.rename(target)
    except OSError as error:
        raise InputError(Message("cannot install to {0}: {1}", target, error.strerror or error)) from error
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
    return target


def uninstall(user_folder: Path) -> Path | None:
    """Removes the workbench and returns the folder that it had, or None if it was not installed."""
    target = user_folder / "Mod" / NAME
    _check_ours(target)
    if not target.exists():
        return None
    try:
        shutil.rmtree(target)
    except OSError as error:
        raise InputError(Message("cannot remove {0}: {1}", target, error.strerror)) from error
    return target


def _check_ours(target: Path) -> None:
    """Refuses a target that exists and was not made by `install`."""
    if target.is_symlink() or (target.exists() and not (target / _RECEIPT).is_file()):
        raise InputError(Message("{0} was not installed by this command, so it is left alone", target))
