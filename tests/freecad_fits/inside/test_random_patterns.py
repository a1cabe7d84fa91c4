"""A seeded walk through edits of a flange with a pattern."""

import random
import re

import FreeCAD
import pytest
from bodies import *
from scene import *
from walking import seeds, walk

import fits_core
from freecad_fits import api

CALLOUT = re.compile(r"(?:(\d+) отв\. )?(ream )?⌀([\d,]+)(k6|H7)\((.*?)\|(.*?)\)")


class Day:
    def __init__(self, seed, folder):
        self.random, self.path = random.Random(seed), folder / "shaft.FCStd"
        doc = self.doc = new_document()
        body, page = flanged_shaft(doc), new_page(doc, "Page")
        new_view(page, [body], at=(110, 190))
        dimension_across(new_view(page, [body], END, at=(300, 180)), 8, "ream ⌀%.2w", (60, 55))
        self.give_fits()
        api.add_frame(faces(body, self.journal)[0], "cylindricity degree 6")
        doc.clearUndos()

    @property
    def journal(self):
        return 2 * self.doc.Journal.Radius.Value

    @property
    def hole(self):
        return 2 * self.doc.Bolt.Radius.Value

    def give_fits(self):
        api.assign_fit(shaft=faces(self.doc.Body, self.journal)[0], fit="k6")
        api.assign_fit(hole=faces(self.doc.Body, self.hole)[0], fit="H7")

    def resize(self):
        with step(self.doc):
            if self.random.random() < 0.5:
                self.doc.Journal.Radius = self.random.choice([22, 25, 30, 31.5, 40, 52]) / 2
            else:
                self.doc.Bolt.Radius = self.random.choice([5, 6.5, 8, 11]) / 2

    def groove(self):
        with step(self.doc):
            groove(self.doc.Body, self.random.choice([8, 20, 33]), 2, 19)

    def chamfer(self):
        body = self.doc.Body
        rims = [
            n
            for n, edge in enumerate(body.Shape.Edges, 1)
            if abs(edge.BoundBox.XMax - body.Shape.BoundBox.XMin) < 1e-6
        ]
        if not self.doc.findObjects("PartDesign::Chamfer"):
            with step(self.doc):
                add(body, "Chamfer", "Chamfer", Base=(body.Tip, [f"Edge{rims[0]}"]), Size=1)

    def count(self):
        with step(self.doc):
            self.doc.Circle.Occurrences = self.random.randint(1, 7)

    def mirror(self):
        body = self.doc.Body
        if not self.doc.getObject("Mirror"):
            with step(self.doc):
                add(
                    body,
                    "Mirrored",
                    "Mirror",
                    TransformMode=1,
                    MirrorPlane=datum(body, "YZ_Plane"),
                )

    def copy(self):
        if len(self.doc.findObjects("PartDesign::Body")) < 3:
            with step(self.doc):
                twin = self.doc.copyObject(self.doc.Body, True)
                twin.Placement.Base.y = self.random.randint(2, 9) * 100
            api.assign_fit(shaft=faces(twin, self.journal)[0], fit="f9")

    def delete(self):
        made = [obj for obj in self.doc.Page.Views if obj.Name.startswith(("Fit", "Roughness"))]
        with step(self.doc):
            if self.doc.Body.Tip.Name != "Circle":
                remove_last(self.doc.Body)
            elif made:
                self.doc.removeObject(self.random.choice(made).Name)

    def scale(self):
        with step(self.doc):
            self.random.choice([self.doc.View, self.doc.View001]).Scale = self.random.choice(
                [0.5, 0.8, 1, 1.25]
            )

    def undo(self):
        self.doc.undo()
        self.doc.recompute()

    def redo(self):
        self.doc.redo()
        self.doc.recompute()

    def undo_and_redo(self):
        self.undo()
        self.verify()
        self.redo()

    def update(self):
        api.update(self.doc)
        before = snapshot(self.doc)
        assert not api.update(self.doc).changes and snapshot(self.doc) == before
        assert len(texts(self.doc.Page)) == len(finishes(self.doc.Page)) - 1 == 2

    def reopen(self):
        self.doc.saveAs(str(self.path))
        FreeCAD.closeDocument(self.doc.Name)
        self.doc = FreeCAD.openDocument(str(self.path))
        self.doc.UndoMode = 1

    def verify(self):
        settle()
        doc, page = self.doc, self.doc.Page
        stated = {}
        for obj in of_type(page, "Dimension"):
            match = CALLOUT.fullmatch(shown(obj))
            assert match, (shown(obj), api.problems(doc))
            count, word, nominal, name, *rows = match.groups()
            size = self.journal if name == "k6" else self.hole
            zone = fits_core.limits(size, name)
            assert float(nominal.replace(",", ".")) == size == pytest.approx(obj.getRawValue())
            assert [round(1000 * float(row.replace(",", ".") or 0)) for row in rows] == [
                zone.upper_um,
                zone.lower_um,
            ]
            assert name not in stated, "doubled"
            stated[name] = int(count or 1), word
        assert stated["H7"] == (len(faces(doc.Body, self.hole)), "ream ") and stated.get("k6", (1, None)) == (
            1,
            None,
        )
        # GOST 24643, degree 6.
        form = "0,006" if self.journal <= 30 else "0,008" if self.journal <= 50 else "0,01"
        assert f">{form}<" in doc.Frame.Symbol, api.problems(doc)
        assert len(finishes(page)) <= 3 and "??" not in finishes(page), api.problems(doc)
        before = snapshot(doc)
        assert not api.follow(doc).changes and snapshot(doc) == before


MOVES = ("resize", "groove", "chamfer", "count", "mirror", "copy", "delete", "scale")
MOVES += ("undo", "redo", "undo_and_redo", "update", "reopen", "give_fits")


@pytest.mark.parametrize("seed", seeds(1))
def test_after_every_edit_each_callout_is_true_and_stands_once(seed, tmp_path):
    walk(Day(seed, tmp_path), MOVES, last=["update"])
