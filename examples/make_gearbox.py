"""Builds the walk-through's one-stage gearbox in FreeCAD: a bare model, with no fits and no pages."""

from collections.abc import Sequence

import FreeCAD
from FreeCAD import Placement, Rotation, Vector

from freecad_fits.objects import Document, DocumentObject
from freecad_fits.page.looks import set_looks

# A number in mm, or an expression over the object Sizes.
Size = float | str
_CENTRES = 80
_SEAT, _KEY = "Sizes.WheelSeat", "Sizes.KeyWidth"
_KEY_FLOOR = f"({_SEAT} - {_KEY}) / 2"
_NAMES = {
    "Case": ("Case", "Корпус"),
    "Pinion": ("Pinion shaft", "Вал-шестерня"),
    "Shaft": ("Output shaft", "Вал"),
    "Wheel": ("Gear wheel", "Колесо зубчатое"),
    "Key": ("Key", "Шпонка"),
    "Bearing": ("Bearing 6205", "Подшипник 205"),
    "BlindCover": ("Blind cover", "Крышка глухая"),
    "OpenCover": ("Open cover", "Крышка сквозная"),
}


def build(language: str = "en") -> Document:
    """Returns a new document with the gearbox, its parts named in this language."""
    doc: Document = FreeCAD.newDocument("Gearbox")
    doc.UndoMode = 1
    sizes = doc.addObject("App::VarSet", "Sizes")
    for name, value in (("WheelSeat", 30), ("KeyWidth", 8)):
        sizes.addProperty("App::PropertyLength", name)
        setattr(sizes, name, value)
    _case(doc)
    _shafts(doc)
    _part(doc, "Bearing", [_round(doc, 52, -17, -2)], [_round(doc, 25, -17, -2)])
    _cover(doc, "OpenCover", 0, [_round(doc, 28, -32, -17)])
    _cover(doc, "BlindCover", _CENTRES, [])
    for index, (name, labels) in enumerate(_NAMES.items()):
        part = doc.getObject(name)
        part.Label = labels[language == "ru"]
        colour = (0.8 - index / 25, 0.75, 0.55 + index / 20)
        set_looks(part, ShapeColor=colour, Transparency=65 if name == "Case" else 0)
    # The far wall has the near one's parts, turned about the middle of the case.
    across = Placement(Vector(60, _CENTRES, 0), Rotation(Vector(0, 0, 1), 180))
    beside = Placement(Vector(0, _CENTRES, 0), Rotation())
    for part, placements in (
        (doc.Bearing, (beside, across, across * beside)),
        (doc.OpenCover, (across,)),
        (doc.BlindCover, (across,)),
    ):
        for number, placement in enumerate(placements, 2):
            link = doc.addObject("App::Link", f"{part.Name}Link")
            link.LinkedObject, link.Placement, link.Label = part, placement, f"{part.Label} ({number})"
    doc.recompute()
    return doc


def _case(doc: Document) -> None:
    walls = [_box(doc, (-24, -48, -72), (108, 198, 138)), _box(doc, (-44, -48, -72), (148, 198, 12))]
    bores = [_round(doc, 52, -24, 84, y) for y in (0, _CENTRES)]
    _part(doc, "Case", walls, [_box(doc, (0, -38, -62), (60, 180, 128)), *bores])


def _shafts(doc: Document) -> None:
    steps = ((22, -70, -17), (25, -17, -2), (32, -2, 6), (44, 6, 50), (32, 50, 62), (25, 62, 77))
    _part(doc, "Pinion", [_round(doc, *step) for step in steps], [])
    own: Sequence[tuple[Size, float, float]] = (
        (25, -17, 8),
        (_SEAT, 8, 48),
        (42, 48, 62),
        (25, 62, 77),
        (22, 77, 130),
    )
    _part(doc, "Shaft", [_round(doc, *step, _CENTRES) for step in own], _key_shape(doc))
    _part(doc, "Key", _key_shape(doc), [])
    keyway = _box(doc, (8, f"{_CENTRES} mm - {_KEY} / 2", 0), (40, _KEY, f"{_SEAT} / 2 + 3.3 mm"))
    blank = [_round(doc, 116, 8, 38, _CENTRES), _round(doc, 56, 38, 48, _CENTRES)]
    _part(doc, "Wheel", blank, [_round(doc, _SEAT, 8, 48, _CENTRES), keyway])


def _key_shape(doc: Document) -> list[DocumentObject]:
    height = f"{_KEY} / 2 + 3 mm"
    pieces = [_box(doc, (17, f"{_CENTRES} mm - {_KEY} / 2", _KEY_FLOOR), (22, _KEY, height))]
    for x in (17, 39):
        pieces.append(doc.addObject("Part::Cylinder", "KeyEnd"))
        _set(pieces[-1], (x, _CENTRES, _KEY_FLOOR), Radius=f"{_KEY} / 2", Height=height)
    return pieces


def _cover(doc: Document, name: str, y: float, holes: list[DocumentObject]) -> None:
    for dy, dz in ((23, 23), (23, -23), (-23, 23), (-23, -23)):
        holes.append(_round(doc, 6.6, -32, -24, y + dy, dz))
    body = [_round(doc, 78, -32, -24, y), _round(doc, 52, -24, -17, y)]
    _part(doc, name, body, [_round(doc, 44, -22, -17, y), *holes])


def _part(doc: Document, name: str, pieces: list[DocumentObject], holes: list[DocumentObject]) -> None:
    part = doc.addObject("Part::Cut" if holes else "Part::MultiFuse", name)
    if holes:
        part.Base, part.Tool = _fused(doc, pieces), _fused(doc, holes)
    else:
        part.Shapes = pieces
    part.Refine = True


def _fused(doc: Document, pieces: list[DocumentObject]) -> DocumentObject:
    if len(pieces) == 1:
        return pieces[0]
    fusion = doc.addObject("Part::MultiFuse", "Fusion")
    fusion.Shapes, fusion.Refine = pieces, True
    return fusion


def _round(
    doc: Document, diameter: Size, start: float, end: float, y: float = 0, z: float = 0
) -> DocumentObject:
    """Adds a cylinder along x, and returns it."""
    obj = doc.addObject("Part::Cylinder", "Step")
    obj.Placement = Placement(Vector(), Rotation(Vector(0, 1, 0), 90))
    radius = f"{diameter} / 2" if isinstance(diameter, str) else diameter / 2
    _set(obj, (start, y, z), Radius=radius, Height=end - start)
    return obj


def _box(doc: Document, corner: Sequence[Size], sides: Sequence[Size]) -> DocumentObject:
    obj = doc.addObject("Part::Box", "Block")
    _set(obj, corner, Length=sides[0], Width=sides[1], Height=sides[2])
    return obj


def _set(obj: DocumentObject, place: Sequence[Size], **sizes: Size) -> None:
    obj.Placement.Base = Vector(*(0 if isinstance(value, str) else value for value in place))
    coordinates = {f"Placement.Base.{axis}": value for axis, value in zip("xyz", place, strict=True)}
    for name, value in (coordinates | sizes).items():
        if isinstance(value, str):
            obj.setExpression(name, value)
        elif name in sizes:
            setattr(obj, name, value)
