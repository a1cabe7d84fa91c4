"""All the rules. Importing their modules registers them."""

from fits_core.checks import (  # noqa: F401
    assembly_rules,
    choice_rules,
    geometric_rules,
    joint_rules,
    model_rules,
    note_rules,
    reading_rules,
    roughness_rules,
    tolerance_rules,
)
from fits_core.checks.model import RULES, Rule
from fits_core.errors import InputError
from fits_core.messages import Message


def all_rules() -> list[Rule]:
    """Returns the registered rules, sorted by name."""
    return sorted(RULES.values(), key=lambda rule: rule.name)


def rule_named(name: str) -> Rule:
    """Returns the rule of this name, in either case and with _ for -. Raises InputError if there is none."""
    rule = RULES.get(name.strip().lower().replace("_", "-"))
    if rule is None:
        raise InputError(Message("unknown rule {0}; choose from {1}", repr(name), ", ".join(sorted(RULES))))
    return rule
