import ast
import sys

import pytest
from reference import PROJECT

FREECAD = {"FreeCAD", "FreeCADGui", "Mesh", "Part", "TechDraw", "TechDrawGui", "PySide", "PySide6"}
ALLOWED = {
    "fits_core": set(),
    "fits_reports": {"fits_core", "openpyxl", "matplotlib"},
    "dxf_tools": {"fits_core", "ezdxf", "matplotlib"},
    "fits_cli": {"fits_core", "fits_reports", "dxf_tools", "click", "rich", "pint", "openpyxl"},
    "freecad_fits": {"fits_core", "fits_reports", "dxf_tools", *FREECAD},
}


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("package", ALLOWED)
def test_imports_go_one_way(package):
    used = {name.partition(".")[0] for path in (PROJECT / package).rglob("*.py") for name in imports_of(path)}
    assert used - set(sys.stdlib_module_names) - {package} <= ALLOWED[package]


def test_only_the_gui_imports_widgets():
    outside = [path for path in (PROJECT / "freecad_fits").rglob("*.py") if "gui" not in path.parts]
    assert not [
        path
        for path in outside
        for name in imports_of(path)
        if name.endswith("QtWidgets")
        or ".gui" in name
        or (name.endswith("QtGui") and path.name != "fonts.py")
    ]


def test_data_folders_hide_no_package():
    assert not [
        path for name in ("tables", "icons", "translations") for path in (PROJECT / name).rglob("*.py")
    ]
    assert not (PROJECT / "freecad" / "__init__.py").exists()
