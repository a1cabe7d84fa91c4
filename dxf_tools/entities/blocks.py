"""Finds which blocks are in use, and guards against blocks that insert themselves or multiply without end."""

from collections import Counter
from collections.abc import Iterable

from ezdxf.document import Drawing
from ezdxf.entities.dxfentity import DXFEntity
from ezdxf.entities.insert import Insert

from fits_core.errors import InputError
from fits_core.messages import Message

DEEPEST_NESTING = 50
MOST_ENTITIES = 2_000_000


def block_name(entity: DXFEntity) -> str | None:
    """Returns the name of the block that an entity shows, or None if it shows no block."""
    kind = entity.dxftype()
    if kind == "INSERT":
        return str(entity.dxf.name)
    is_pictured = kind in ("DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION", "ACAD_TABLE")
    return entity.dxf.get("geometry") if is_pictured else None


def block_users(doc: Drawing) -> Counter[str]:
    """Counts the entities that show each block, by the block's name in small letters."""
    return Counter(name.lower() for block in doc.blocks for entity in block if (name := block_name(entity)))


def check_expansion(doc: Drawing) -> None:
    """Refuses, with InputError, blocks that insert themselves, nest too deep or expand to too much."""
    known: dict[str, tuple[int, int]] = {}

    def measure(entities: Iterable[DXFEntity], path: tuple[str, ...]) -> tuple[int, int]:
        """Returns how many entities these expand to, and how deep. `path` names the enclosing blocks."""
        count = depth = 0
        for entity in entities:
            count += 1
            name = block_name(entity)
            if not name or name not in doc.blocks:
                continue
            if name.lower() in path:
                raise InputError(Message("the block {0} inserts itself", repr(name)))
            if len(path) + known.get(name.lower(), (0, 0))[1] >= DEEPEST_NESTING:
                raise InputError(Message("blocks are nested deeper than the limit of {0}", DEEPEST_NESTING))
            if name.lower() not in known:
                known[name.lower()] = measure(doc.blocks[name], (*path, name.lower()))
            inner, inner_depth = known[name.lower()]
            count += max(inner, 1) * (entity.mcount if isinstance(entity, Insert) else 1)
            depth = max(depth, inner_depth + 1)
        return count, depth

    if sum(measure(layout, ())[0] for layout in doc.layouts) > MOST_ENTITIES:
        raise InputError(
            Message("the blocks expand to more than the limit of {0} entities", f"{MOST_ENTITIES:,}")
        )
