"""A stepped shaft along X that is built in three ways. Each step keeps its name through every edit."""

from typing import NamedTuple

import Part
from bodies import add, datum, new_body
from FreeCAD import Vector
from scene import END, cylinder, solid


class Step(NamedTuple):
    name: str
    size: float
    length: float
    fit: str = ""


def stretches(steps):
    """Each step with the x of its start and of its end."""
    found, x = [], 0
    for item in steps:
        found.append((item, x, x + item.length))
        x += item.length
    return found


def face_of(part, steps, name):
    _, start, end = next(item for item in stretches(steps) if item[0].name == name)
    for number, item in enumerate(part.Shape.Faces, 1):
        is_outside = isinstance(item.Surface, Part.Cylinder) and item.Surface.Radius > 3
        if is_outside and start < item.CenterOfMass.x < end:
            return part, f"Face{number}"
    raise LookupError(name)


def sketched(doc, steps, before=()):
    """One revolved sketch. A step's own line is moved, as the Sketcher would; the others are drawn again."""
    if not before:
        body = new_body(doc, "Shaft")
        body.newObject("Sketcher::SketchObject", "Outline").Visibility = False
    kept = dict(zip((item.name for item in before), doc.Outline.Geometry, strict=False))
    tops, corners = [], [Vector()]
    for item, start, end in stretches(steps):
        line = kept.get(item.name) or Part.LineSegment(Vector(), Vector(0, 0, 1))
        corners += Vector(start, item.size / 2, 0), Vector(end, item.size / 2, 0)
        # Far off first, since a line cannot have no length even for a moment.
        line.StartPoint = Vector(-999, -999, 0)
        line.EndPoint, line.StartPoint = corners[-1], corners[-2]
        tops.append(line)
    corners += Vector(corners[-1].x, 0, 0), corners[-1] * 0
    others = [Part.LineSegment(*corners[index : index + 2]) for index in range(0, len(corners) - 2, 2)]
    doc.Outline.Geometry = [*tops, *others, Part.LineSegment(*corners[-2:])]
    if not before:
        doc.recompute()
        add(body, "Revolution", "Turned", Profile=doc.Outline, ReferenceAxis=datum(body, "X_Axis"), Angle=360)


def fused(doc, steps, before=()):
    """One cylinder for each step, and their union."""
    shaft = doc.Shaft if before else doc.addObject("Part::MultiFuse", "Shaft")
    for item, start, end in stretches(steps):
        rod = doc.getObject(item.name) or cylinder(doc, item.name, item.size, start, end)
        rod.Radius, rod.Height, rod.Placement.Base.x = item.size / 2, item.length, start
    shaft.Shapes = [doc.getObject(item.name) for item in steps]
    for name in {item.name for item in before} - {item.name for item in steps}:
        doc.removeObject(name)


def imported(doc, steps, before=()):
    """A solid without history, as a new revision of a STEP file gives it."""
    rods = [Part.makeCylinder(item.size / 2, item.length, END * x, END) for item, x, _ in stretches(steps)]
    path, shape = f"{doc.TransientDir}/shaft.step", Part.Shape()
    rods[0].fuse(rods[1:]).removeSplitter().exportStep(path)
    shape.read(path)
    if before:
        doc.Shaft.Shape = shape.Solids[0]
    else:
        solid(doc, "Shaft", shape.Solids[0])
