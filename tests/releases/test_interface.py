"""The names, import paths, arguments, flags and JSON keys that the releases documented are still there."""

import importlib

import pytest
from drawings import fits
from interface import breaks, released
from reference import FORMAT_2

from fits_cli.main import fits as group
from fits_core.gdt.proposals import Offer


@pytest.mark.parametrize(("name", "before"), released("names").items())
def test_a_name_takes_its_arguments_and_has_its_members(name, before):
    assert breaks(name, before) == []


@pytest.mark.parametrize("module", released("modules"))
def test_a_module_imports(module):
    assert importlib.import_module(module).__name__ == module


def test_a_moved_module_gives_the_very_same_classes():
    from fits_core.geometric.proposals import Offer as OldOffer

    assert OldOffer is Offer
    with pytest.raises(ModuleNotFoundError):
        importlib.import_module("fits_core.geometric.nothing")


@pytest.mark.parametrize(("command", "before"), released("flags").items())
def test_a_command_has_its_flags_and_their_choices(command, before):
    options = group.get_command(None, command).params
    now = {flag: getattr(item.type, "choices", ()) for item in options for flag in item.opts}
    assert not [flag for flag, choices in before.items() if flag not in now or set(choices) - set(now[flag])]


def keys_of(value, prefix=""):
    if isinstance(value, list):
        return {key for item in value for key in keys_of(item, prefix)}
    items = value.items() if isinstance(value, dict) else ()
    return {path for key, item in items for path in (prefix + key, *keys_of(item, f"{prefix}{key}."))}


@pytest.mark.parametrize(("line", "before"), released("json").items())
def test_a_command_prints_its_json_keys(line, before):
    arguments = [FORMAT_2 / word if word.endswith(".dxf") else word for word in line.split()]
    assert set(before) <= keys_of(fits(*arguments).json)


@pytest.mark.parametrize(
    ("before", "missed"),
    [
        (
            {"parameters": ["POSITIONAL_OR_KEYWORD classes", "POSITIONAL_OR_KEYWORD size"]},
            ["classes", "size"],
        ),
        ({"parameters": ["POSITIONAL_OR_KEYWORD size optional"]}, ["size", "classes"]),
        ({"parameters": [], "members": ["gone"]}, ["gone", "size", "classes"]),
    ],
)
def test_the_comparison_finds_a_moved_a_newly_required_and_a_lost_name(before, missed):
    assert breaks("fits_core:fit", before) == missed
