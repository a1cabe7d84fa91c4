"""The source is written in words that a newcomer can follow."""

import ast
import re
from collections import defaultdict

import pytest
from reference import PACKAGES, PROJECT

FOLDERS = (*PACKAGES, "freecad", "examples", "scripts", "benchmarks")
# Words that end like a verb in the third person, and are none.
NO_VERBS = {"As", "Its", "This", "Thus", "Unless", "Across", "Besides", "Always", "Less", "Others", "Series"}


def modules_in(*folders):
    for path in sorted(path for folder in folders for path in (PROJECT / folder).rglob("*.py")):
        yield path.relative_to(PROJECT).as_posix(), ast.parse(path.read_text("utf-8"))


def is_fragment(node):
    """A function's docstring starts with a verb, and a class's with what it is, not with a field."""
    text = ast.get_docstring(node)
    if text is None or any("click." in ast.unparse(item) for item in node.decorator_list):
        return False
    if isinstance(node, ast.ClassDef):
        return not text[:1].isupper()
    first = re.match(r"[A-Z][a-z-]*s\b(?!['’])", text)
    return not first or first[0] in NO_VERBS or first[0] == "Raises"


@pytest.mark.parametrize("folder", FOLDERS)
def test_a_docstring_first_says_what_is_done_or_returned(folder):
    fragments = [
        f"{name}:{node.lineno} {node.name}"
        for name, module in modules_in(folder)
        for node in ast.walk(module)
        if isinstance(node, ast.FunctionDef | ast.ClassDef) and is_fragment(node)
    ]
    assert not fragments, "\n".join(fragments)


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("Returns True if the frame can stay.", False),
        ("None for a miss.", True),
        ("Its scale was lost.", True),
        ("`unit` is the drawing's.", True),
        ("Raises ValueError for other data.", True),
    ],
)
def test_a_fragment_is_told_from_a_sentence(text, verdict):
    assert is_fragment(ast.parse(f"def function(): {text!r}").body[0]) == verdict


def test_a_type_name_has_one_meaning():
    homes = defaultdict(list)
    for name, module in modules_in(*PACKAGES):
        for node in module.body:
            if isinstance(node, ast.ClassDef):
                homes[node.name].append(name)
            elif isinstance(node, ast.Assign) and "TypeVar" not in ast.unparse(node.value):
                homes[ast.unparse(node.targets[0])].append(name)
    types = {name: places for name, places in homes.items() if re.fullmatch(r"_?[A-Z][a-z]\w*", name)}
    assert types and not {name: places for name, places in types.items() if len(places) > 1}
