"""Finds the tables, icons and translations, in a checkout and in an installed wheel."""

from pathlib import Path


def data_path(folder: str, name: str = "") -> Path:
    """Returns the path of a data folder, or of the file `name` in that folder."""
    package = Path(__file__).resolve().parent
    checkout = package.parent
    root = checkout if (checkout / "package.xml").is_file() else package / "data"
    return root / folder / name
