"""The names and import paths that the releases documented for macros, or used in examples, still work."""

import importlib

from interface import breaks, released


def test_each_name_takes_its_arguments_and_has_its_members():
    found = {name: breaks(name, before) for name, before in released("freecad_names").items()}
    assert found and not any(found.values()), {name: missed for name, missed in found.items() if missed}


def test_each_module_imports():
    modules = released("freecad_modules")
    assert [importlib.import_module(module).__name__ for module in modules] == modules
