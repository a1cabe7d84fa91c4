"""Finds where each part stands, through links, arrays, containers and assemblies."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from FreeCAD import Vector

from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.parts.names import is_unnamed
from freecad_fits.model.feature import Feature
from freecad_fits.model.features import Surfaces, surfaces_of
from freecad_fits.objects import Document, DocumentObject

_OBJECT, _MATRIX_THROUGH_LINKS = 1, 6
_DEEPEST = 64
# Properties through which a feature uses another up, and those that leave it standing while it is shown.
USES_UP = ("Base", "Tool", "Shapes", "Links", "BaseFeature")
COPIES = ("Source", "Objects")
_PLAIN_PARTS = ("Part::Feature", "PartDesign::Body")
_OF_CAM = ("StockType", "PathResource", "BitShape", "ToolBitID")


@dataclass(frozen=True, eq=False)
class Instance:
    """One appearance of a part. `root` and `path` select it in the 3D view."""

    part: DocumentObject
    matrix: Any
    root: DocumentObject
    path: str

    @cached_property
    def surfaces(self) -> Surfaces:
        return surfaces_of(self.part)

    @property
    def key(self) -> tuple[str, str, str]:
        return self.root.Document.Name, self.root.Name, self.path

    @cached_property
    def part_key(self) -> tuple[str, str]:
        return self.part.Document.Name, self.part.Name

    @cached_property
    def chain(self) -> list[Any]:
        """Returns the objects that the tree shows from `root` down to the part or its link."""
        return list(self.root.getSubObjectList(self.path)) if self.path else [self.root]

    @cached_property
    def label(self) -> str:
        """Returns the name that the tree shows. An unnamed body goes by what holds it, or by its file."""
        *holders, shown = self.chain
        for obj in (shown, self.part):
            if not is_unnamed(obj.Label) and not obj.isDerivedFrom("PartDesign::Feature"):
                return str(obj.Label)
        holders = [obj for obj in holders if not is_assembly(obj)]
        named = [obj.Label for obj in reversed(holders) if not is_unnamed(obj.Label)]
        if self.part.Document is not self.root.Document and not is_unnamed(self.part.Document.Label):
            named.append(self.part.Document.Label)
        # Only the labels of one document differ for sure.
        named += [obj.Label for obj in holders if obj.getLinkedObject(True) is not obj]
        own = self.part.Label if shown.isDerivedFrom("PartDesign::Feature") else shown.Label
        if not named:
            return str(own)
        group = self.part.getParentGeoFeatureGroup()
        has_fellows = group is not None and any(
            obj is not self.part and stands_alone(obj) and _is_solid(obj) for obj in group.Group
        )
        return f"{named[0]}: {own}" if has_fellows else str(named[0])

    def own_direction(self, direction: Vector) -> Vector:
        """Returns a direction of the scene in the part's own coordinates."""
        into_part = self.matrix.inverse()
        return into_part.multVec(direction) - into_part.multVec(Vector())

    def place(self, feature: Feature) -> "PlacedFeature":
        """Returns a feature of the part together with where it stands in this appearance."""
        return PlacedFeature(self, feature, feature.moved(self.matrix))


class PlacedFeature(NamedTuple):
    """A feature of one appearance of a part: in the part's coordinates, and in the scene's as `world`."""

    instance: Instance
    feature: Feature
    world: Feature

    @property
    def key(self) -> tuple[str, str, tuple[str, ...]]:
        """Returns a key that is the same for every appearance of this surface."""
        return *self.instance.part_key, self.feature.faces

    @property
    def label(self) -> str:
        return f"{self.instance.label}.{self.feature.faces[0]}"


def instances_under(root: DocumentObject, shown_only: bool = False, path: str = "") -> Iterator[Instance]:
    """Yields each appearance of a part in an object, or below `path` in it.

    With `shown_only`, hidden members of a container are left out.
    """
    obj = root.getSubObject(path, retType=_OBJECT) if path else root
    if obj is None or path.count(".") > _DEEPEST:
        return
    target = obj.getLinkedObject(True)
    if target.TypeId in _PLAIN_PARTS or (
        target.isDerivedFrom("Part::Feature") and not _is_link_array(target)
    ):
        if _is_helper(target) and not (shown_only and _is_solid(target)):
            return
        instance = instance_at(root, path)
        if instance.surfaces.face_count and not instance.matrix.hasScale(1e-6):
            yield instance
    elif _is_container(target):
        for name in obj.getSubObjects():
            child = root.getSubObject(path + name, retType=_OBJECT)
            if child is None:
                continue
            # An array's elements may all be one object, which the array uses up.
            if _is_link_array(target) or (_is_shown(obj, child, name) if shown_only else stands_alone(child)):
                yield from instances_under(root, shown_only, path + name)


def instance_at(root: DocumentObject, path: str) -> Instance:
    """Returns the appearance that a path selects. A PartDesign feature stands for its body."""
    part = (root.getSubObject(path, retType=_OBJECT) if path else root).getLinkedObject(True)
    matrix = root.getSubObject(path, retType=_MATRIX_THROUGH_LINKS)
    body = part.getParentGeoFeatureGroup() if part.isDerivedFrom("PartDesign::Feature") else None
    if body is not None and body.isDerivedFrom("PartDesign::Body"):
        part, matrix = body, matrix * part.Placement.inverse().toMatrix()
    return Instance(part, matrix, root, path)


def scenes(doc: Document) -> list[list[Instance]]:
    """Returns the groups of parts that stand together: each assembly, then everything else."""
    roots = [obj for obj in doc.Objects if _is_top_level(obj)]
    assemblies = list(filter(is_assembly, roots))
    found = [list(instances_under(assembly)) for assembly in assemblies]
    loose = [
        instance
        for obj in roots
        if obj not in assemblies and stands_alone(obj) and not _is_original(obj, bool(assemblies))
        for instance in instances_under(obj)
    ]
    # A lone face or two, such as Assembly3's elements, is no part.
    parts = (
        [item for item in scene if item.surfaces.solid_count or item.surfaces.face_count > 2]
        for scene in (*found, loose)
    )
    return [scene for scene in parts if scene]


def is_assembly(obj: DocumentObject) -> bool:
    """Returns True for an assembly of the Assembly workbench, or of Assembly4, which marks an App::Part."""
    kind = obj.TypeId
    return bool(
        kind == "Assembly::AssemblyObject"
        or (kind == "App::Part" and obj.Type in ("Assembly", "Assembly4 Model"))
    )


def is_all_of_its_document(obj: DocumentObject) -> bool:
    """Returns True if the object is its document's only top-level solid or container."""
    others = (item for item in obj.Document.Objects if item is not obj and _is_top_level(item))
    return _is_top_level(obj) and not any(_is_container(item) or _is_solid(item) for item in others)


def picked_face(obj: DocumentObject, name: str) -> tuple[Instance, str]:
    """Returns the part and the face's name for a pick like (object, "Face4") or (assembly, "Pin.Face1")."""
    match = re.fullmatch(r"((?:[^.;]+\.)*)(?:;.*\.)?(Face[0-9]+)", name)
    if not match:
        raise FitsError("Pick faces, not edges or whole parts: the wall of a hole and the side of its shaft.")
    path, face = match.groups()
    end = obj.getSubObject(path, retType=_OBJECT) if path else obj
    if end is None or not end.getLinkedObject(True).isDerivedFrom("Part::Feature"):
        raise FitsError(Message("{0} has no face {1}.", obj.Label, name))
    while (parent := obj.getParentGeoFeatureGroup()) is not None:
        obj, path = parent, f"{obj.Name}.{path}"
    instance, picked = instance_at(obj, path), end.getLinkedObject(True)
    if picked is not instance.part and picked is not instance.part.Tip:
        raise FitsError(
            Message("Pick the face on the last feature of {0}, not on {1}.", instance.label, picked.Label)
        )
    if not 0 < int(face[4:]) <= instance.surfaces.face_count:
        raise FitsError(Message("{0} has no face {1}.", instance.label, face))
    if instance.matrix.hasScale(1e-6):
        raise FitsError(Message("{0} is shown scaled here; pick it at its true size.", instance.label))
    return instance, face


def _is_helper(obj: DocumentObject) -> bool:
    """Returns True for coordinate systems, sketches, hidden binders, and CAM stock, tools and copies."""
    if obj.TypeId in _PLAIN_PARTS:
        return False
    if obj.isDerivedFrom("Part::Datum") or obj.isDerivedFrom("Part::Part2DObject"):
        return True
    if "ShapeBinder" in obj.TypeId:
        return not obj.Visibility
    return "Python" in obj.TypeId and any(hasattr(obj, name) for name in _OF_CAM)


def _is_solid(obj: DocumentObject) -> bool:
    return bool(
        obj.isDerivedFrom("Part::Feature") and not obj.Shape.isNull() and obj.Shape.countElement("Solid")
    )


def _is_link_array(obj: DocumentObject) -> bool:
    try:
        return bool(obj.hasExtension("App::LinkBaseExtension") and obj.getLinkExtProperty("ElementCount"))
    except AttributeError:  # A link group or an add-on's link need not have a count.
        return False


def _is_container(obj: DocumentObject) -> bool:
    return bool(obj.hasExtension("App::GroupExtension") or obj.hasExtension("App::LinkBaseExtension"))


def _is_shown(parent: DocumentObject, child: DocumentObject, name: str) -> bool:
    state = parent.isElementVisible(name.rstrip("."))
    return bool(child.Visibility if state < 0 else state)


def _is_top_level(obj: DocumentObject) -> bool:
    """Returns True for a part or container that nothing places.

    A plain group has no placement, so its members count as top-level.
    """
    if not obj.InList and obj.TypeId in _PLAIN_PARTS:
        return True
    if obj.isDerivedFrom("App::DocumentObjectGroup") or obj.isDerivedFrom("App::LinkElement"):
        return False
    if not (obj.isDerivedFrom("Part::Feature") or _is_container(obj)):
        return False
    return obj.getParentGeoFeatureGroup() is None and not any(
        user.isDerivedFrom("App::LinkGroup") for user in obj.InList
    )


def stands_alone(obj: DocumentObject) -> bool:
    """Returns False for the inputs of a cut, a fusion, a compound or an array."""
    for user in obj.InList:
        if user.isDerivedFrom("Part::Feature") and not user.isDerivedFrom("Part::Datum"):
            names = USES_UP if obj.Visibility else USES_UP + COPIES
            for value in (getattr(user, name, None) for name in names):
                if value is obj or (isinstance(value, list) and obj in value):
                    return False
    return True


def _is_original(obj: DocumentObject, has_assemblies: bool) -> bool:
    """Returns True for a part that is only kept for links to show."""
    if not obj.InList:
        return False
    group = obj.getParentGroup()
    # Assembly4 keeps all parts there, each at the origin.
    if has_assemblies and group is not None and group.Name == "Parts":
        return True
    if not any(getattr(user, "LinkedObject", None) is obj for user in obj.InList):
        return False
    return has_assemblies or not obj.Visibility or (group is not None and not group.Visibility)
