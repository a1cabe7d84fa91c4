"""Finds the surfaces of the model that picked faces and edges belong to."""

from collections.abc import Sequence

from fits_core.errors import FitsError
from fits_core.messages import Message
from fits_core.sheet.geometry import dot
from freecad_fits.documents import load_fully
from freecad_fits.model.feature import FeatureKind
from freecad_fits.model.instances import PlacedFeature, picked_face
from freecad_fits.model.keyways import Keyway, keyway_with_face
from freecad_fits.objects import DocumentObject
from freecad_fits.page.outlines import face_under
from freecad_fits.page.projection import circle_of, profile_of
from freecad_fits.page.views import NEAR, View

# An object and the name of a face or an edge in it; the name is empty for a whole object.
Pick = tuple[DocumentObject, str]
WHAT_TO_PICK = "Pick the wall of a hole and the side of its shaft, one of the two, or a dimension on a page."


def fully_loaded(picks: Sequence[Pick]) -> list[Pick]:
    """Returns the same picks, once the files that they lead into can be changed and saved."""
    return list(zip(load_fully([obj for obj, _ in picks]), (name for _, name in picks), strict=True))


def picked_surfaces(picks: Sequence[Pick]) -> list[PlacedFeature]:
    """Returns the surfaces that the picks mean.

    Two walls of one part are a slot or a tongue, and any face of a keyway is that keyway.
    """
    if not picks:
        raise FitsError(WHAT_TO_PICK)
    surfaces = _merged([picked_surface(pick) for pick in picks])
    if len(surfaces) == 1 and (keyway := _keyway_at(surfaces[0])):
        return [surfaces[0].instance.place(keyway.slot)]
    return surfaces


def picked_surface(pick: Pick) -> PlacedFeature:
    """Returns the cylinder or the plane of a face in the 3D view, or of an edge on a page."""
    obj, name = pick
    if obj.isDerivedFrom("TechDraw::DrawViewPart"):
        return _under_edge(View(obj), name)
    if not name or obj.isDerivedFrom("TechDraw::DrawView"):
        raise FitsError(WHAT_TO_PICK)
    instance, face = picked_face(obj, name)
    if feature := instance.surfaces.with_face(face):
        return instance.place(feature)
    if instance.surfaces.is_round(face):
        raise FitsError(
            Message(
                "{0}.{1} is a round or a fillet. Pick a face that goes round a hole or a shaft.",
                instance.label,
                face,
            )
        )
    raise FitsError(
        Message(
            "{0}.{1} is neither cylindrical nor flat. Pick the wall of a hole or the side of a shaft.",
            instance.label,
            face,
        )
    )


def picked_outline(pick: Pick) -> PlacedFeature:
    """Returns the face of a pick as picked_surface does, or else the cone or other face with that outline."""
    obj, name = pick
    try:
        return picked_surface(pick)
    except FitsError:
        if not obj.isDerivedFrom("TechDraw::DrawViewPart"):
            raise
    view = View(obj)
    faces = (face_under(view, edge) for edge in view.edges if edge.name == name)
    if face := next(faces, None):
        return face
    raise FitsError("Pick a circle, or a straight outline with the material on one side.")


def _keyway_at(surface: PlacedFeature) -> Keyway | None:
    is_flat = surface.feature.form is FeatureKind.PLANE
    return keyway_with_face(surface.instance.surfaces, surface.feature.faces[0]) if is_flat else None


def _under_edge(view: View, name: str) -> PlacedFeature:
    """Returns the foremost cylinder or plane that has this edge of the view as its outline."""
    edge = next((edge for edge in view.edges if edge.name == name), None)
    found = []
    for instance in view.instances if edge else ():
        for placed in map(
            instance.place, (*instance.surfaces.of_form(FeatureKind.CYLINDER), *instance.surfaces.planes())
        ):
            assert edge is not None
            circle, profile = circle_of(view, placed.world), profile_of(view, placed.world)
            if edge.arc and circle:
                is_on = abs(circle.centre - edge.arc.centre) + abs(circle.radius - edge.arc.radius) < NEAR
            else:
                is_on = bool(profile and edge.is_straight) and all(
                    abs(abs(dot(point - profile.middle, profile.outward)) - profile.half) < NEAR
                    and profile.run[0] - NEAR <= profile.place_of(point) <= profile.run[1] + NEAR
                    for point in edge.points
                    if profile
                )
            if is_on and (depth := view.depth(placed.world)) is not None:
                found.append((depth, placed))
    if not found:
        raise FitsError(
            Message(
                "{0} is not the outline of a cylinder or a flat face. Pick one that is.",
                name or view.obj.Label,
            )
        )
    return max(found, key=lambda item: item[0])[1]


def _merged(surfaces: list[PlacedFeature]) -> list[PlacedFeature]:
    """Returns each surface once: two halves of a bore as one, and two walls as a slot or a tongue."""
    unique = list({(placed.instance.key, placed.key): placed for placed in surfaces}.values())
    for first in list(unique):
        walls = [
            item
            for item in unique
            if item.instance.key == first.instance.key and item.feature.form is FeatureKind.PLANE
        ]
        names = {item.feature.faces[0] for item in walls}
        widths = (item for item in first.instance.surfaces.widths() if set(item.faces) == names)
        if len(walls) == 2 and (width := next(widths, None)):
            unique = [*(item for item in unique if item not in walls), first.instance.place(width)]
    return unique
