"""Reads from FreeCAD's element map what made each face of a part, and which input it came from."""

import re
from collections.abc import Collection
from itertools import takewhile
from typing import Any
from weakref import WeakKeyDictionary

import Part
from FreeCAD import Vector

from fits_core.classes import Side
from fits_core.model_sync.pieces import Traced
from freecad_fits.model.feature import PARALLEL, TOUCH, Feature, FeatureKind
from freecad_fits.model.features import Surfaces, surfaces_of
from freecad_fits.model.history import is_counterbore, step_that_made
from freecad_fits.model.instances import instances_under
from freecad_fits.objects import Document, DocumentObject

History = list[tuple[DocumentObject, str]]
# The steps of a body that make faces of their own, unlike one that brings in another solid.
_MAKERS = ("PartDesign::FeatureAddSub", "PartDesign::Transformed")
_traced: WeakKeyDictionary[Surfaces, dict[object, list[Traced[Feature]]]] = WeakKeyDictionary()


def traced_features(part: DocumentObject, form: FeatureKind, side: Side) -> list[Traced[Feature]]:
    """Returns the part's features of one form and side, each with what made it."""
    surfaces = surfaces_of(part)
    known = _traced.setdefault(surfaces, {})
    if (form, side) not in known:
        features = [item for item in surfaces.of_form(form) if item.side is side]
        names = dict.fromkeys(face for item in features for face in item.faces)
        histories = {face: _history(part, face) for face in names}
        made_by = {face: _maker(part, face, steps) for face, steps in histories.items()}
        known[form, side] = [
            Traced(item, _makers(item, made_by), _own_name(histories[item.faces[0]])) for item in features
        ]
    return known[form, side]


def face_in(
    source: DocumentObject, part: DocumentObject, face: str, inputs: Collection[DocumentObject]
) -> str | None:
    """Returns the face of `source` from which a face of the part comes, or None if the map has none.

    A face that has come through another of the part's `inputs`, such as the source's mirror image, has none.
    """
    obj, name = next((step for step in _history(part, face) if step[0] in inputs), (None, ""))
    return _indexed(surfaces_of(source).shape, name) if obj is source else None


def is_there(doc: Document, maker: str) -> bool:
    """Returns True if the document still has the features and the sketch lines that a maker's key names."""
    for name, number, line in re.findall(r"(\w+)#([0-9]+):(g[0-9]+)?", maker):
        obj = doc.getObject(name)
        if obj is None or int(number) != obj.ID:
            return False
        if line and not any(element.startswith(f"{line};") for element in obj.Shape.ElementMap):
            return False
    return True


def _makers(feature: Feature, made_by: dict[str, str]) -> tuple[tuple[str, ...], ...]:
    makers = sorted({made_by[face] for face in feature.faces})
    if not all(makers):
        return ()
    # A slot is its two walls together, while any one face stands for a cylinder.
    return (("|".join(makers),) if feature.form is FeatureKind.WIDTH else tuple(makers),)


def _history(part: DocumentObject, face: str) -> History:
    """Returns the objects that a face has come through, each with its name there, the maker last."""
    own_name = surfaces_of(part).shape.getElementMappedName(face) or face
    steps = [(obj, name) for obj, name, _ in part.getElementHistory(own_name) or () if hasattr(obj, "TypeId")]
    steps = steps or [(part, own_name)]
    for number, (obj, name) in enumerate(steps, 1):
        if _has_false_map(obj):
            own = face if obj is part else _indexed(surfaces_of(obj).shape, name)
            return steps[:number] + (_history_before(obj, own) if own else [])
    return steps


def _has_false_map(obj: DocumentObject) -> bool:
    """Returns True for a refined union. It renumbers its faces, and keeps the map of the old numbers."""
    return bool(obj.TypeId == "Part::MultiFuse" and obj.Refine)


def _history_before(union: DocumentObject, face: str) -> History:
    """Returns the history of the first face of a union's inputs that lies where its own face does."""
    feature = _feature_with(surfaces_of(union), face)
    for instance in (instance for item in union.Shapes for instance in instances_under(item)):
        own = feature.moved(instance.matrix.inverse())
        if old := next(filter(own.coincides_with, instance.surfaces.of_form(own.form)), None):
            return _history(instance.part, old.faces[0])
    return []


def _feature_with(surfaces: Surfaces, face: str) -> Feature:
    return surfaces.with_face(face) or next(item for item in surfaces.other_faces if face in item.faces)


def _own_name(steps: History) -> str:
    """Returns the last name that a face got from a true map, or "" if there is none."""
    sound = list(takewhile(lambda step: not _has_false_map(step[0]), reversed(steps)))
    return sound[-1][1] if sound else ""


def _maker(part: DocumentObject, face: str, steps: History) -> str:
    """Returns a key for the sketch line or the primitive that made a face, or "" if that is not known.

    The mapped names themselves change with each new feature, and for an imported solid hold only a number.
    """
    obj, name = steps[-1]
    if obj.isDerivedFrom("Part::Primitive"):
        return _key(obj, name)
    is_drawn = obj.isDerivedFrom("Sketcher::SketchObject") and re.match(r"g[0-9]+;", name)
    bodies = [step for step in steps if step[0].TypeId == "PartDesign::Body"]
    # Outside of a body, the sketch is used by the step before it.
    solid, name_there = bodies[-1] if bodies else steps[-2:][0]
    own = face if solid is part else _indexed(surfaces_of(solid).shape, name_there)
    if is_drawn:
        return _key(obj, name) + (_which_of(obj, solid, own) if own else "")
    return _maker_in_body(solid, own) if bodies and own else ""


def _which_of(maker: DocumentObject, part: DocumentObject, face: str) -> str:
    """Returns what tells apart the faces of one maker: a pad's two ends, or a bore and its counterbore."""
    feature = surfaces_of(part).with_face(face)
    if feature is None or feature.form is not FeatureKind.PLANE:
        return "+" if feature and is_counterbore(part, feature) else ""
    along = feature.axis.dot(maker.Placement.Rotation.multVec(Vector(0, 0, 1)))
    return "^" if along > PARALLEL else "_" if along < -PARALLEL else ""


def _maker_in_body(body: DocumentObject, face: str) -> str:
    """Returns the key of a face's maker, from the body's own steps.

    The map ends short of the sketch: in FreeCAD 1.1 at a groove, and in 1.0 at a revolution, a hole or a
    chamfer. A file from an older release has no map at all.
    """
    surfaces = surfaces_of(body)
    feature = _feature_with(surfaces, face)
    step = step_that_made(body, feature)
    if step is None or not any(map(step.isDerivedFrom, _MAKERS)):
        return ""
    sketch = step.Profile[0] if getattr(step, "Profile", None) else None
    if sketch is None or not sketch.isDerivedFrom("Sketcher::SketchObject"):
        return _key(step) + _which_of(step, body, face)
    outline, shape = sketch.Shape, surfaces.shape.getElement(face)
    edges = dict(enumerate(outline.Edges, 1))
    if step.TypeId == "PartDesign::Hole":
        centres = {number: edge.CenterOfMass for number, edge in edges.items()}
        lines = [n for n, at in centres.items() if at.distanceToLine(feature.origin, feature.axis) < TOUCH]
    else:
        lines = [n for n, edge in edges.items() if all(_lies_in(shape, at) for at in edge.discretize(3))]
    # All the lines lie in the face at the foot of a pad.
    if not lines or (len(lines) == len(edges) and feature.form is FeatureKind.PLANE):
        return _key(step) + _which_of(sketch, body, face)
    if len(lines) > 1:
        lines.sort(key=lambda number: shape.distToShape(Part.Vertex(edges[number].discretize(3)[1]))[0])
    return _key(sketch, outline.getElementMappedName(f"Edge{lines[0]}")) + _which_of(sketch, body, face)


def _lies_in(face: Any, point: Any) -> bool:
    """Returns True if the point is on the face's surface, within the face or beyond it."""
    try:
        surface = face.Surface
    except TypeError:  # A surface of a kind that FreeCAD does not wrap.
        return False
    return bool((surface.value(*surface.parameter(point)) - point).Length < TOUCH)


def _indexed(shape: Any, name: str) -> str | None:
    """Returns a face's name as FaceN, or None if the shape has no face of this name."""
    found = name if re.fullmatch(r"Face[0-9]+", name) else shape.getElementIndexedName(name)
    return str(found) if str(found).startswith("Face") else None


def _key(obj: DocumentObject, element: str = "") -> str:
    # A new object takes the name of a deleted one, but not its ID.
    return f"{obj.Name}#{obj.ID}:{element.partition(';')[0]}"
