"""Keeps the import paths that a release documented, for modules that have moved since."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "fits_core.geometric": "fits_core.gdt",
    "fits_core.geometric.proposals": "fits_core.gdt.proposals",
    "fits_core.upkeep": "fits_core.model_sync",
    "fits_core.upkeep.records": "fits_core.model_sync.earlier_formats",
}


class _MovedModules:
    """An import hook that gives an old path the public names of the module at the new path."""

    def find_spec(
        self, name: str, path: Sequence[str] | None = None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name not in MOVED:
            return None
        is_package = any(other.startswith(f"{name}.") for other in MOVED)
        return ModuleSpec(name, self, is_package=is_package)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        names = vars(import_module(MOVED[module.__name__]))
        vars(module).update({name: value for name, value in names.items() if not name.startswith("_")})


def install() -> None:
    """Makes the old paths importable."""
    sys.meta_path.append(_MovedModules())
