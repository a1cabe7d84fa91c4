"""Reads what a body's history says about a surface: the step that made it, its pattern and its thread."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from weakref import WeakKeyDictionary

from FreeCAD import Vector

from fits_core.classes import Side
from fits_core.errors import FitsError
from fits_core.joints.threads import Thread
from fits_core.messages import Message
from fits_core.model_sync.patterns import is_groove, is_regular
from fits_core.support.decimals import exact
from freecad_fits.model.feature import TOUCH, Feature, FeatureKind
from freecad_fits.model.features import Surfaces, surfaces_of
from freecad_fits.objects import DocumentObject

_METRIC_SIZE = re.compile(r"M([0-9.]+)(?:x([0-9.]+))?")
# A Hole feature starts with the first class of its list, which nobody has chosen.
_UNCHOSEN_CLASS, _USUAL_CLASS = "4G", "6H"
# These make equal holes on purpose. A sketch for anything else may hold two that only happen to be equal.
_DRILLS = ("PartDesign::Hole", "PartDesign::Pocket")


@dataclass(frozen=True, eq=False)
class _Step:
    """A body's feature, and the shape that it leaves."""

    obj: DocumentObject

    @cached_property
    def surfaces(self) -> Surfaces:
        return Surfaces(self.obj.Shape)

    @property
    def is_repeating(self) -> bool:
        return "Originals" in self.obj.PropertiesList


_histories: WeakKeyDictionary[Surfaces, list[_Step]] = WeakKeyDictionary()


def members_of(part: DocumentObject, features: list[Feature]) -> list[list[Feature]]:
    """Returns the features in groups: the lands beside a groove are one member of a seat."""
    groups: list[list[Feature]] = []
    for feature in features:
        lands = {land.faces for land in lands_of(part, feature)}
        group = next((group for group in groups if group[0].faces in lands), None)
        if group is None:
            groups.append([feature])
        else:
            group.append(feature)
    return groups


def lands_of(part: DocumentObject, feature: Feature) -> list[Feature]:
    """Returns a cylinder together with the equal ones that only grooves part it from."""
    if feature.form is not FeatureKind.CYLINDER:
        return [feature]
    coaxial = [
        item
        for item in surfaces_of(part).cylinders
        if item.side is feature.side and item.offset_from(feature) < TOUCH
    ]
    outwards = 1 if feature.side is Side.SHAFT else -1
    steps = [(item.extent(feature.axis), outwards * float(item.size - feature.size)) for item in coaxial]
    lands = sorted(
        (item for item in coaxial if item.size == feature.size), key=lambda f: f.extent(feature.axis)
    )
    runs = [lands[:1]]
    for before, after in pairwise(lands):
        gap = before.extent(feature.axis)[1], after.extent(feature.axis)[0]
        if not is_groove(gap, float(feature.size), steps):
            runs.append([])
        runs[-1].append(after)
    return next((run for run in runs if any(item.faces == feature.faces for item in run)), [feature])


def pattern_of(part: DocumentObject, feature: Feature) -> list[Feature]:
    """Returns the feature with the equal ones that were made with it or from it.

    The journals of one shaft are no pattern: each has its own job, and its own dimension.
    """
    if feature.form is FeatureKind.PLANE or (
        feature.form is FeatureKind.WIDTH and feature.side is Side.SHAFT
    ):
        return [feature]
    others = [
        item
        for item in surfaces_of(part).equal_to(feature)
        if set(item.faces) != set(feature.faces)
        and (feature.side is Side.HOLE or item.offset_from(feature) >= TOUCH)
    ]
    if not others:
        return [feature]
    maker = _maker_of(part, feature)
    family = _family(part, maker) if maker else {None}
    kin = [feature, *(item for item in others if _maker_of(part, item) in family)]
    is_meant = len(family) > 1 or (maker is not None and maker.obj.TypeId == _DRILLS[0])
    is_drilled_through = maker is not None and maker.obj.TypeId in _DRILLS and _are_coaxial(kin)
    return kin if is_meant or is_drilled_through or _stand_regularly(kin) else [feature]


def thread_of(part: DocumentObject, feature: Feature, nut_class: str = "") -> Thread | None:
    """Returns the thread of a tapped Hole feature, or None. Raises FitsError for one that is not metric."""
    if feature.side is not Side.HOLE or feature.form is not FeatureKind.CYLINDER:
        return None
    tapped = [
        step
        for step in _history(part)
        if getattr(step.obj, "Threaded", False) and abs(step.obj.Diameter.Value - float(feature.size)) < TOUCH
    ]
    hole = _source_among(tapped, part, feature)
    if hole is None or hole.ThreadType == "None":
        return None
    size = _METRIC_SIZE.fullmatch(hole.ThreadSize) if hole.ThreadType.startswith("ISOMetric") else None
    if size is None:
        raise FitsError(
            Message(
                "{0} is tapped {1} {2}; only metric threads are written",
                hole.Label,
                hole.ThreadSize,
                hole.ThreadType,
            )
        )
    own_class = _USUAL_CLASS if hole.ThreadClass == _UNCHOSEN_CLASS else hole.ThreadClass
    thread = Thread(exact(size[1]), exact(size[2]) if size[2] else None, nut_class or own_class)
    return replace(thread, is_left=hole.ThreadDirection == "Left")


def is_counterbore(part: DocumentObject, feature: Feature) -> bool:
    """Returns True if the cylinder is the wall of a Hole feature's counterbore."""
    cuts = [step for step in _history(part) if getattr(step.obj, "HoleCutType", "None") != "None"]
    cuts = [step for step in cuts if abs(step.obj.HoleCutDiameter.Value - float(feature.size)) < TOUCH]
    return _source_among(cuts, part, feature) is not None


def step_that_made(part: DocumentObject, feature: Feature) -> DocumentObject | None:
    """Returns the body's earliest feature since which the surface has been there, or None."""
    maker = _maker_of(part, feature)
    return maker.obj if maker else None


def _history(part: DocumentObject) -> list[_Step]:
    """Returns a body's steps from the last back to the first; empty for a part that is no body."""
    surfaces = surfaces_of(part)
    if surfaces not in _histories:
        steps, obj = [], part.Tip if part.isDerivedFrom("PartDesign::Body") else None
        while obj is not None and obj.isDerivedFrom("PartDesign::Feature"):
            if not getattr(obj, "Suppressed", False):
                steps.append(obj)
            obj = obj.BaseFeature
        _histories[surfaces] = [_Step(obj) for obj in steps]
    return _histories[surfaces]


def _maker_of(part: DocumentObject, feature: Feature) -> _Step | None:
    """Returns the earliest step since which the surface has been there, or None."""
    maker = None
    for step in _history(part):
        if not any(item.coincides_with(feature) for item in step.surfaces.equal_to(feature)):
            break
        maker = step
    return maker


def _source_among(steps: list[_Step], part: DocumentObject, feature: Feature) -> DocumentObject | None:
    """Returns the first of these steps that made the surface, itself or through a pattern, or None."""
    maker = _maker_of(part, feature) if steps else None
    sources = _sources(part, maker) if maker else ()
    return next((step.obj for step in steps if step in sources), None)


def _sources(part: DocumentObject, step: _Step) -> set[_Step]:
    """Returns the step and the steps that it repeats. One without originals repeats the whole shape."""
    if not step.is_repeating:
        return {step}
    history = _history(part)
    earlier = history[history.index(step) + 1 :]
    takes_all = not step.obj.Originals or step.obj.getEnumerationsOfProperty("TransformMode").index(
        step.obj.TransformMode
    )
    if takes_all:
        return {step, *earlier}
    return {step}.union(*(_sources(part, item) for item in earlier if item.obj in step.obj.Originals))


def _family(part: DocumentObject, maker: _Step) -> set[_Step | None]:
    """Returns the step with the patterns and mirrors that repeat it, and all else that they repeat."""
    family: set[_Step | None] = {maker}
    for step in reversed(_history(part)):
        if step.is_repeating and family & (sources := _sources(part, step)):
            family |= sources
    return family


def _are_coaxial(features: list[Feature]) -> bool:
    return all(item.offset_from(features[0]) < TOUCH for item in features)


def _stand_regularly(features: list[Feature]) -> bool:
    axis = features[0].axis
    if features[0].form is not FeatureKind.CYLINDER or not all(
        item.is_parallel_to(axis) for item in features
    ):
        return False
    across = axis.cross(Vector(1, 0, 0) if abs(axis.x) < 0.9 else Vector(0, 1, 0)).normalize()
    ways = across, across.cross(axis)
    centres = {complex(*(round(item.origin.dot(way), 4) for way in ways)) for item in features}
    return is_regular(list(centres))
