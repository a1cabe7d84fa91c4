"""Describes what a program can rely on in a name, and compares that with a release's description."""

import inspect
import json
from dataclasses import fields, is_dataclass
from enum import Enum
from pkgutil import resolve_name

from reference import FORMAT_2

_POSITIONAL = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")


def released(section):
    return json.loads((FORMAT_2 / "interface.json").read_text("utf-8"))[section]


def described(name):
    """Takes "module:name", and returns its parameters, and its members if it is a class."""
    thing, found = resolve_name(name), {}
    is_class = inspect.isclass(thing)
    if callable(thing) and not (is_class and issubclass(thing, Enum | Exception | str)):
        found["parameters"] = [
            f"{item.kind.name} {item.name}" + ("" if item.default is item.empty else " optional")
            for item in inspect.signature(thing).parameters.values()
        ]
    if is_class:
        own = {
            member
            for base in thing.__mro__
            if base.__module__.startswith(("fits_", "freecad_fits"))
            for member in vars(base)
        }
        own |= {field.name for field in fields(thing)} if is_dataclass(thing) else set()
        found["members"] = sorted(member for member in own if not member.startswith("_"))
    return found


def breaks(name, before):
    """Returns what a program written against `before` would miss."""
    now = described(name)
    old, new = ([item.split() for item in side.get("parameters", ())] for side in (before, now))
    missing = sorted(set(before.get("members", ())) - set(now.get("members", ())))
    places = [item[1] for item in new if item[0] in _POSITIONAL]
    for place, (kind, parameter, *is_optional) in enumerate(old):
        kept = next((item for item in new if item[1] == parameter), None)
        has_moved = kind in _POSITIONAL and places[place : place + 1] != [parameter]
        if not kept or has_moved or (is_optional and not kept[2:]):
            missing.append(parameter)
    known = {item[1] for item in old}
    return missing + [
        item[1] for item in new if item[1] not in known and not item[2:] and "VAR" not in item[0]
    ]
