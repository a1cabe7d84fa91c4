"""Finds the parts that a part is cut, fused or mirrored from, and which of its surfaces they gave it."""

from collections.abc import Iterable, Sequence
from typing import Any

from FreeCAD import Matrix, Placement, Rotation, Vector

from freecad_fits.model.element_map import face_in
from freecad_fits.model.feature import Feature, FeatureKind
from freecad_fits.model.features import surfaces_of
from freecad_fits.model.instances import COPIES, USES_UP
from freecad_fits.objects import DocumentObject


def inputs_of(part: DocumentObject) -> list[DocumentObject]:
    """Returns the parts whose shapes this one is made from. A link stands for its part."""
    if part.isDerivedFrom("PartDesign::Body"):
        booleans = (item for item in part.Group if item.TypeId == "PartDesign::Boolean")
        clones = (item.BaseFeature for item in part.Group if item.TypeId == "PartDesign::FeatureBase")
        used = [part.BaseFeature, *clones, *(body for item in booleans for body in item.Group)]
    elif inputs := part.OutList:
        values = (getattr(part, name, None) for name in USES_UP + COPIES)
        named = [item for value in values for item in (value if isinstance(value, list | tuple) else [value])]
        used = [item for item in inputs if any(item is other for other in named)]
    else:
        return []
    parts = (item.getLinkedObject(True) for item in used if item is not None)
    return [item for item in dict.fromkeys(parts) if item.isDerivedFrom("Part::Feature") and item is not part]


def made_from(parts: Iterable[DocumentObject]) -> list[DocumentObject]:
    """Returns the parts that are made from any of these, in one step or in several."""
    users = (user for part in parts for user in part.InListRecursive if user.isDerivedFrom("Part::Feature"))
    return [user for user in dict.fromkeys(users) if not user.isDerivedFrom("PartDesign::Feature")]


def inherited_features(
    part: DocumentObject, source: DocumentObject, features: Sequence[Feature]
) -> list[Feature]:
    """Returns the part's surfaces that come from these surfaces of one of its inputs.

    The element map tells. Some features keep none, and there a surface that has stayed in place counts.
    """
    first, faces = features[0], {frozenset(item.faces) for item in features}
    inputs, matrix = inputs_of(part), _mirror_of(part) * source.Placement.toMatrix()
    placed = [item.moved(matrix) for item in features] if source in part.OutList else []

    def is_inherited(new: Feature) -> bool:
        origins = {face_in(source, part, face, inputs) for face in new.faces} - {None}
        if origins:
            # A slot needs both its walls.
            return any(origins == old if first.form is FeatureKind.WIDTH else origins & old for old in faces)
        return any(map(new.coincides_with, placed))

    alike = (item for item in surfaces_of(part).of_form(first.form) if item.side is first.side)
    return [item for item in alike if item.size == first.size and is_inherited(item)]


def _mirror_of(part: DocumentObject) -> Any:
    """Returns the matrix by which a part mirrors its input, or the identity for any other part."""
    if part.TypeId != "Part::Mirroring":
        return Matrix()
    plane, flip = Placement(part.Base, Rotation(Vector(0, 0, 1), part.Normal)).toMatrix(), Matrix()
    flip.scale(1, 1, -1)
    return plane * flip * plane.inverse()
