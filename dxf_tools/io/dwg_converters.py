"""Finds a program that turns DWG into DXF."""

import os
import shutil
from pathlib import Path

from fits_core.errors import InputError
from fits_core.messages import Message

# The better one first.
_PROGRAMS = ("ODAFileConverter", "dwg2dxf")
_INSTALLED = (
    ("/Applications", "ODAFileConverter.app/Contents/MacOS/ODAFileConverter"),
    (os.environ.get("PROGRAMFILES", "C:/Program Files"), "ODA/ODAFileConverter*/ODAFileConverter.exe"),
)


def find_converter() -> Path:
    """Returns $FITS_DWG_CONVERTER, else the best installed converter. Raises InputError if there is none."""
    if named := os.environ.get("FITS_DWG_CONVERTER"):
        if found := shutil.which(named):
            return Path(found)
        raise InputError(Message("$FITS_DWG_CONVERTER is {0}, which is no program", named))
    installed = [path for folder, pattern in _INSTALLED for path in sorted(Path(folder).glob(pattern))]
    on_path = [Path(found) for found in map(shutil.which, _PROGRAMS) if found]
    if not installed and not on_path:
        raise InputError(
            "a DWG file needs the ODA File Converter or LibreDWG's dwg2dxf: put one on PATH, "
            "set $FITS_DWG_CONVERTER to it, or save the drawing as DXF"
        )
    return installed[-1] if installed else on_path[0]


def is_oda(converter: Path) -> bool:
    """Returns True for the ODA File Converter, also under its former name Teigha."""
    return converter.name.lower().startswith(("oda", "teigha"))
