"""PartDesign bodies along X, and the edits that a designer makes to them."""

from contextlib import contextmanager

import Part
from FreeCAD import Placement, Rotation, Vector
from scene import ALONG_X, settle


@contextmanager
def step(doc):
    """One undo step, after which the drawings follow."""
    doc.openTransaction("Edit")
    yield
    doc.recompute()
    doc.commitTransaction()
    settle()


def put(obj, **values):
    with step(obj.Document):
        for name, value in values.items():
            setattr(obj, name, value)


def add(body, kind, name, **properties):
    made = body.Document.addObject(f"PartDesign::{kind}", name)
    for key, value in properties.items():
        setattr(made, key, value)
    body.addObject(made)
    body.Tip, made.Refine = made, True
    body.Document.recompute()
    return made


def datum(body, role):
    return next(item for item in body.Origin.OriginFeatures if item.Role == role), [""]


def rod(body, name, diameter, start, end, y=0, z=0, kind="Additive"):
    place = Placement(Vector(start, y, z), ALONG_X)
    return add(body, f"{kind}Cylinder", name, Radius=diameter / 2, Height=end - start, Placement=place)


def bore(body, name, diameter, start, end, y=0, z=0):
    return rod(body, name, diameter, start, end, y, z, "Subtractive")


def new_body(doc, name="Body"):
    return doc.addObject("PartDesign::Body", name)


def turn_off(body, outline, name="Groove"):
    """Takes away what this outline of (x, radius) sweeps round the axis."""
    sketch = body.newObject("Sketcher::SketchObject", "Outline")
    corners = [Vector(*corner, 0) for corner in outline]
    sketch.addGeometry(
        [Part.LineSegment(a, b) for a, b in zip(corners, corners[1:] + corners[:1], strict=True)]
    )
    sketch.Visibility = False
    return add(body, "Groove", name, Profile=sketch, ReferenceAxis=datum(body, "X_Axis"), Angle=360)


def groove(body, start, width, bottom):
    return turn_off(
        body, [(start, bottom / 2), (start + width, bottom / 2), (start + width, 28), (start, 28)]
    )


def flanged_shaft(doc, journal=30, holes=4):
    """A journal from x = 0 to 50, and a ⌀90 flange up to 62 with ⌀8 holes on a ⌀72 circle."""
    body = new_body(doc)
    rod(body, "Journal", journal, 0, 50)
    rod(body, "Flange", 90, 50, 62)
    hole = bore(body, "Bolt", 8, 50, 62, y=36)
    add(body, "PolarPattern", "Circle", Originals=[hole], Axis=datum(body, "X_Axis"), Occurrences=holes)
    return body


def tap(body, size, x, y=0):
    """A Hole feature from the face at x, towards the origin."""
    sketch = body.newObject("Sketcher::SketchObject", "Centres")
    sketch.Placement, sketch.Visibility = Placement(Vector(x, y, 0), Rotation(Vector(0, 1, 0), 90)), False
    sketch.addGeometry(Part.Circle(Vector(), Vector(0, 0, 1), 1))
    hole = add(body, "Hole", "Tapped", Profile=sketch)
    hole.ThreadType, hole.DepthType, hole.Threaded = "ISOMetricProfile", "ThroughAll", True
    set_thread(hole, size)
    body.Document.recompute()
    return hole


def set_thread(hole, size):
    """FreeCAD 1.1 names the pitch in each size."""
    hole.ThreadSize = next(
        name for name in hole.getEnumerationsOfProperty("ThreadSize") if name.split("x")[0] == size
    )


def remove_last(body):
    last = body.Tip
    sketch = last.Profile[0] if getattr(last, "Profile", None) else None
    for obj in filter(None, (last, sketch)):
        body.removeObject(obj)
        body.Document.removeObject(obj.Name)


def faces(part, diameter):
    """In order along X."""
    found = [
        (item.CenterOfMass.x, number)
        for number, item in enumerate(Part.getShape(part).Faces, 1)
        if isinstance(item.Surface, Part.Cylinder) and abs(2 * item.Surface.Radius - diameter) < 1e-6
    ]
    return [(part, f"Face{number}") for _, number in sorted(found)]
