"""Holds typical properties of common materials. Each is an assumption that a result has to state."""

from dataclasses import dataclass

from fits_core.errors import FitsError, InputError
from fits_core.messages import Message
from fits_core.tabledata import read_rows


@dataclass(frozen=True)
class Material:
    """A material's typical properties. A property that the table lacks is None."""

    name: str
    expansion_e6_per_k: float
    modulus_gpa: float | None = None
    poisson: float | None = None
    yield_mpa: float | None = None
    friction_on_steel: float | None = None

    def elasticity(self) -> tuple[float, float]:
        """Returns Young's modulus in MPa and Poisson's ratio, and refuses a material that lacks either."""
        if self.modulus_gpa is None or self.poisson is None:
            raise FitsError(
                Message(
                    "the elasticity of {0} is not available; give its modulus and Poisson's ratio", self.name
                )
            )
        return 1000 * self.modulus_gpa, self.poisson


def material_names() -> list[str]:
    return [row["material"] for row in read_rows("materials")]


def material(name: str) -> Material:
    """Returns the material with this name or alias, in any case and spacing."""
    wanted = "-".join(name.lower().replace("_", " ").split())
    for row in read_rows("materials"):
        if wanted and wanted in (row["material"], *row["aliases"].split(";")):
            expansion, *others = list(row.values())[2:]
            return Material(
                row["material"], float(expansion), *(float(cell) if cell else None for cell in others)
            )
    raise InputError(
        Message("unknown material {0}; choose from {1}", repr(name), ", ".join(material_names()))
    )
