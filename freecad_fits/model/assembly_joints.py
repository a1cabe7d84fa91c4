"""Reads what the Assembly workbench's joints say about how two parts move."""

from collections import defaultdict
from functools import cached_property
from typing import Any, NamedTuple

from FreeCAD import Vector

from freecad_fits.model.feature import Feature, FeatureKind
from freecad_fits.model.instances import Instance
from freecad_fits.objects import DocumentObject

_ON_AXIS = 0.01  # mm


class _Joint(NamedTuple):
    motion: str
    origin: Vector
    axis: Vector


class Joints:
    """The active Assembly joints between the parts of a scene."""

    def __init__(self, scene: list[Instance]) -> None:
        self._between: defaultdict[frozenset[Instance], list[_Joint]] = defaultdict(list)
        documents = {instance.root.Document for instance in scene}
        self._scene = scene
        for joint in (obj for doc in documents for obj in doc.findObjects("App::FeaturePython")):
            if "JointType" not in joint.PropertiesList or not _is_active(joint):
                continue
            first, second = (self._instances(getattr(joint, f"Reference{n}", None)) for n in (1, 2))
            for one in first:
                placement = one.matrix * joint.Placement1.toMatrix()
                origin = placement.multVec(Vector())
                found = _Joint(joint.JointType, origin, placement.multVec(Vector(0, 0, 1)) - origin)
                for other in second:
                    self._between[frozenset((one, other))].append(found)

    def motion(self, first: Instance, second: Instance, surface: Feature) -> str | None:
        """Returns the type of the joint that moves two parts at this surface, such as "Revolute", or None.

        A turning joint speaks only for the surfaces that are round its axis, or square to it.
        """
        for joint in self._between.get(frozenset((first, second)), ()):
            is_round_it = (joint.origin - surface.origin).cross(surface.axis).Length < _ON_AXIS
            is_concerned = abs(surface.axis.dot(joint.axis)) > 0.9999 and (
                is_round_it or surface.form is FeatureKind.WIDTH
            )
            # A slider runs along its axis, between flanks that are square to it.
            way = abs(surface.axis.dot(joint.axis))
            slides = way < 0.01 if surface.form is FeatureKind.WIDTH else way > 0.9999
            if joint.motion == "Fixed" or (slides if joint.motion == "Slider" else is_concerned):
                return joint.motion
        return None

    def _instances(self, reference: Any) -> list[Instance]:
        """Returns the parts that a joint's reference names.

        FreeCAD 1.0 refers from the assembly down, 1.1 from the moving part.
        """
        if not reference or not reference[1] or reference[0] is None:
            return []
        start, path = reference[0], reference[1][0]
        while (parent := start.getParentGeoFeatureGroup()) is not None:
            start, path = parent, f"{start.Name}.{path}"
        ends = [0, *(index + 1 for index, letter in enumerate(path) if letter == ".")]
        return [self._by_path[key] for end in ends if (key := (start, path[:end])) in self._by_path]

    @cached_property
    def _by_path(self) -> dict[tuple[Any, str], Instance]:
        return {(instance.root, instance.path): instance for instance in self._scene}


def _is_active(joint: DocumentObject) -> bool:
    return bool(getattr(joint, "Activated", True) and not getattr(joint, "Suppressed", False))
