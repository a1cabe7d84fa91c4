"""Finds the pictures that an annotative dimension keeps for its scales, which all have to say the same."""

from collections.abc import Iterator

from ezdxf.entities.dictionary import Dictionary
from ezdxf.entities.dimension import Dimension
from ezdxf.entities.dxfentity import DXFTagStorage
from ezdxf.layouts.blocklayout import BlockLayout

_PATH = ("AcDbContextDataManager", "ACDB_ANNOTATIONSCALES")
_BLOCK_NAME = 2


def other_pictures(entity: Dimension) -> Iterator[BlockLayout]:
    """Yields the dimension's picture blocks for the scales other than the one that the drawing shows."""
    found: object = (
        entity.extension_dict.dictionary if entity.has_extension_dict and entity.extension_dict else None
    )
    for key in _PATH:
        found = found.get(key) if isinstance(found, Dictionary) else None
    if not isinstance(found, Dictionary) or entity.doc is None:
        return
    for _, context in found.items():
        tags = context.xtags if isinstance(context, DXFTagStorage) else ()
        name = next((tag.value for tag in tags if tag.code == _BLOCK_NAME), "")
        if name in entity.doc.blocks and name.lower() != entity.dxf.get("geometry", "").lower():
            yield entity.doc.blocks[name]
