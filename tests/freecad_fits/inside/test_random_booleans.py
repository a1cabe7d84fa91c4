"""A seeded walk through edits of a plate that is put together from Part's booleans, in a random way."""

import random
from itertools import product

import pytest
from bodies import new_body, step
from oracle import bare, printed_text
from scene import *
from walking import seeds, walk

from freecad_fits import api

# ISO 286-2: the upper deviation of each class over 10 up to 18 mm.
UPPER = {"H6": "0,011", "H7": "0,018", "H8": "0,027", "H9": "0,043"}
SIZES = (11, 12, 14, 16)
# Each half of the plate has six places for a hole.
PLACES = [list(product((left + 14, left + 36), (15, 40, 65))) for left in (0, 50)]
# Refine keeps no element map.
OPERATIONS = ("Common", "MultiCommon", "Cut", "Mirroring", "Body", "Refine")


class Plate:
    """Each hole is its drill, whatever is made of it."""

    def __init__(self, seed):
        self.random, doc = random.Random(seed), new_document()
        self.doc, self.drills, self.refined = doc, [], []
        halves = [self.drilled_half(0), self.drilled_half(1)]
        self.part = self.union = self.combine(self.random.choice(["MultiFuse", "MultiFuse", "Fuse"]), *halves)
        doc.recompute()
        self.classes = dict(zip(self.random.sample(self.drills, len(UPPER)), UPPER, strict=True))
        new_view(new_page(doc, "Page"), [self.part], END)
        for drill, fit in self.classes.items():
            owner = self.random.choice([self.part, halves[self.drills.index(drill) // 3]])
            api.assign_fit(hole=self.face_of(owner, drill), fit=fit, pattern=False)
        api.update(doc)

    def block(self, size, corner):
        box = self.doc.addObject("Part::Box", "Block")
        (box.Length, box.Width, box.Height), box.Placement.Base = size, Vector(*corner)
        return box

    def combine(self, kind, *inputs):
        made = self.doc.addObject(f"Part::{kind}", kind)
        if kind.startswith("Multi"):
            made.Shapes = inputs
        else:
            made.Base, made.Tool = inputs
        made.Refine = self.random.random() < 0.7
        self.refined.append(made)
        return made

    def drilled_half(self, side):
        half, drills = self.block((10, 50, 80), (0, 50 * side, 0)), []
        for place in self.random.sample(PLACES[side], 3):
            drills.append(cylinder(self.doc, "Drill", self.random.choice(SIZES), -1, 11))
            drills[-1].Placement.Base = Vector(-1, *place)
        self.drills += drills
        for tool in drills if self.random.random() < 0.5 else [self.combine("MultiFuse", *drills)]:
            half = self.combine("Cut", half, tool)
        return half

    def face_of(self, part, drill):
        centre = drill.Placement.Base + END * 6
        distances = [(item.CenterOfMass - centre).Length for item in part.Shape.Faces]
        return part, f"Face{distances.index(min(distances)) + 1}"

    def resize(self):
        with step(self.doc):
            for drill in self.random.sample(self.drills, 2):
                drill.Radius = self.random.choice(SIZES) / 2

    def move(self):
        drill, taken = self.random.choice(self.drills), [item.Placement.Base for item in self.drills]
        places = (Vector(-1, *place) for place in PLACES[self.drills.index(drill) // 3])
        with step(self.doc):
            drill.Placement.Base = self.random.choice([place for place in places if place not in taken])

    def trade_places(self):
        first, second = self.random.sample(self.random.choice([self.drills[:3], self.drills[3:]]), 2)
        with step(self.doc):
            first.Placement, second.Placement = second.Placement, first.Placement.copy()

    def switch_refining(self):
        with step(self.doc):
            chosen = self.random.choice([self.union, *self.refined])
            chosen.Refine = not chosen.Refine

    def reorder(self):
        with step(self.doc):
            if hasattr(self.union, "Shapes"):
                self.union.Shapes = self.union.Shapes[::-1]

    def work_on(self):
        """Makes a further part of it, and shows that."""
        kind = self.random.choice(OPERATIONS)
        with step(self.doc):
            self.part = self.worked(kind)
            self.doc.View.Source = [self.part]

    def worked(self, kind):
        if kind.endswith("Common"):
            return self.combine(kind, self.part, self.block((300, 300, 300), (-150, -150, -150)))
        if kind == "Cut":
            return self.combine(
                kind, self.part, self.block((40, 2, 2), (-20, self.random.randrange(5, 90), 0))
            )
        made = new_body(self.doc) if kind == "Body" else self.doc.addObject(f"Part::{kind}", kind)
        if kind == "Body":
            made.BaseFeature = self.part
        else:
            made.Source = self.part
        if kind == "Mirroring":
            made.Normal = END
        return made

    def verify(self):
        assert all(obj.isValid() for obj in self.doc.findObjects("Part::Feature"))
        true = [f"⌀{2 * drill.Radius.Value:g}{fit}(+{UPPER[fit]}|)" for drill, fit in self.classes.items()]
        assert texts(self.doc.Page) == sorted(true), api.problems(self.doc)
        paper = printed_text(self.doc.Page)
        assert all(bare(piece) in paper for text in true for piece in text.split("("))
        for obj in of_type(self.doc.Page, "Dimension"):
            drill = next(drill for drill, fit in self.classes.items() if fit in obj.FormatSpec)
            view, (edge,) = obj.References2D[0]
            at = view.getEdgeBySelection(edge).Curve.Center
            assert (at.x + 50, at.y + 40) == pytest.approx(tuple(drill.Placement.Base)[1:], abs=0.4)


MOVES = ("resize", "move", "trade_places", "switch_refining", "reorder", "work_on") * 2


@pytest.mark.parametrize("seed", seeds(3))
def test_each_class_stays_on_the_hole_of_its_own_drill(seed):
    plate = Plate(seed)
    plate.verify()
    walk(plate, MOVES)
