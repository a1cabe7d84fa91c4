"""A seeded walk through a designer's day."""

import random
from itertools import combinations, count

import FreeCAD
import pytest
from bodies import step
from oracle import Reader, bare, number, place_of, printed_text
from scene import *
from shafts import Step, face_of, fused, imported, sketched
from walking import seeds, walk

from freecad_fits import api

SIZES, LENGTHS = (16, 20, 25, 25.4, 31.5, 40, 52), (15, 20, 25, 35)
SHEETS = ("ru/Leading/Landscape_A3.svg", "ru/Leading/Landscape_A2.svg", "ru/Leading/Portrait_A3.svg")
NOTICE = re.compile("УСТАРЕЛИ|OUTOFDATE")
# Two journals of one size with different classes. The first runs in a bush, and the second has a frame.
STEPS = (
    Step("Left", 25, 20, "k6"),
    Step("Collar", 40, 25),
    Step("Right", 25, 20, "g6"),
    Step("Tail", 16, 15),
)


class Day:
    def __init__(self, seed, folder):
        self.random, self.path, self.names = random.Random(seed), folder / "shaft.FCStd", count()
        self.build, self.is_made = (
            (sketched, fused, imported)[seed % 3],
            bool(seed // 3 % 2) == bool(seed % 3),
        )
        doc = self.doc = new_document()
        self.steps, self.bore = STEPS, 25
        self.build(doc, self.steps)
        tube(doc, "Bush", 25, 70, 0, 15)
        doc.recompute()
        if not self.is_made:
            new_view(new_page(doc, "Page"), [doc.Shaft], at=(170, 190))
        self.give_fits()
        if self.is_made:
            api.draw_parts(doc, [doc.Shaft])
        api.set_fits_table(self.page)
        api.set_corner_roughness(self.page, "Ra 6.3")
        self.give_frame()
        self.forget_undo()
        # Where the user has put things, what a command has named as removed, and what was there last.
        self.placed, self.removed, self.present = {}, set(), set()

    @property
    def page(self):
        return next(
            page for page in self.doc.findObjects("TechDraw::DrawPage") if self.doc.View in page.Views
        )

    @property
    def part(self):
        return self.doc.View.Source[0] if self.doc.getObject("View") else self.doc.Shaft

    def forget_undo(self):
        self.doc.clearUndos()
        self.history = {0: (self.steps, self.bore)}

    def give_fits(self):
        for item in (item for item in self.steps if item.fit):
            shaft = face_of(self.doc.Shaft, self.steps, item.name)
            if item.name == "Left" and item.size == self.bore:
                api.assign_fit(hole=face(self.doc.Bush, self.bore), shaft=shaft, fit="H7/k6")
            else:
                api.assign_fit(shaft=shaft, fit=item.fit)

    def give_frame(self):
        self.has_inch_frame = bool(FreeCAD.Units.getSchema())
        value = "0.000157" if self.has_inch_frame else "0.004"
        api.add_frame(face_of(self.part, self.steps, "Right"), f"roundness {value}")

    def change(self, steps):
        """Equal steps that meet, or that only a groove parts, are one seat. Such an edit is not made."""
        rows = (steps[first : last + 1] for first, last in combinations(range(len(steps)), 2))
        if not any(self.are_one_seat(*row) for row in rows):
            with step(self.doc):
                self.build(self.doc, steps, self.steps)
            self.steps = tuple(steps)
            self.let_symbols_go()

    def are_one_seat(self, first, *others):
        *between, last = others
        is_groove = all(item.size < first.size for item in between) and self.build is imported
        return first.size == last.size and (
            not between or (is_groove and sum(item.length for item in between) <= first.size)
        )

    def let_symbols_go(self):
        """A symbol may move with its surface. All else stays where the user put it."""
        self.placed = {
            name: at for name, at in self.placed.items() if not name.startswith(("Rough", "Frame"))
        }

    def vary(self, **choices):
        chosen = self.random.choice(self.steps)
        values = {name: self.random.choice(values) for name, values in choices.items()}
        self.change([item._replace(**values) if item is chosen else item for item in self.steps])

    def resize(self):
        self.vary(size=SIZES)

    def make_equal(self):
        self.vary(size=[item.size for item in self.steps])

    def lengthen(self):
        self.vary(length=LENGTHS)

    def insert_step(self):
        """It takes the place and the length of the one that it pushes on."""
        index = self.random.randrange(len(self.steps))
        new = Step(f"Step{next(self.names)}", self.random.choice(SIZES), self.steps[index].length)
        if len(self.steps) < 7:
            self.change([*self.steps[:index], new, *self.steps[index:]])

    def delete_step(self):
        gone = self.random.choice([item for item in self.steps if item.name != "Right"])
        if len(self.steps) > 3:
            self.change([item for item in self.steps if item is not gone])

    def swap_steps(self):
        """Without history, two equal steps that trade places leave the same solid."""
        steps = list(self.steps)
        first, second = self.random.sample(range(len(steps)), 2)
        steps[first], steps[second] = steps[second], steps[first]
        if self.build is not imported:
            self.change(steps)

    def match_bush(self):
        with step(self.doc):
            self.bore = next((item.size for item in self.steps if item.name == "Left"), self.bore)
            self.doc.BushBore.Radius = self.bore / 2

    def cut(self):
        if not self.doc.getObject("Cut"):
            with step(self.doc):
                cut = self.doc.addObject("Part::Cut", "Cut")
                cut.Base, cut.Tool = self.doc.Shaft, cylinder(self.doc, "Centre", 4, -1, 5)
                self.doc.View.Source = [cut]

    def set_view(self, **values):
        with step(self.doc):
            for name, value in values.items():
                setattr(self.doc.View, name, value)
        self.let_symbols_go()

    def turn(self):
        self.set_view(Rotation=self.random.choice([0, 90, 180, 270, 30]))

    def scale(self):
        scale = self.random.choice([0.5, 1, 1.25])
        with step(self.doc):
            (self.page if self.is_made else self.doc.View).Scale = scale
        self.let_symbols_go()

    def change_sheet(self):
        with step(self.doc):
            self.page.Template.Template = str(template_path(self.random.choice(SHEETS)))

    def rename(self):
        with step(self.doc):
            self.part.Label = f"Axle {next(self.names)}"

    def change_page(self):
        if not self.is_made:
            old = self.page
            with step(self.doc):
                new = new_page(self.doc, "Page")
                old.ViewObject.dragObject(self.doc.View)
                new.ViewObject.dropObject(self.doc.View)

    def change_units(self):
        schema = 0 if FreeCAD.Units.getSchema() else 3
        self.doc.UnitSystem = schema
        FreeCAD.Units.setSchema(schema)
        self.let_symbols_go()

    def drag(self):
        names = ("Fit", "Overall", "Roughness", "Frame", "Table", "General")
        obj = self.random.choice([obj for obj in self.page.Views if obj.Name.startswith(names)])
        with step(self.doc):
            obj.X = obj.X.Value + self.random.choice([-35, -12, 9, 28])
            obj.Y = obj.Y.Value + self.random.choice([-35, -12, 0, 0, 9, 28])
        self.let_symbols_go()
        self.placed[obj.Name] = place_of(obj)

    def go_back(self, move):
        move()
        self.doc.recompute()
        self.steps, self.bore = self.history[self.doc.UndoCount]
        self.placed, self.present = {}, set()

    def undo(self):
        self.go_back(self.doc.undo)

    def redo(self):
        self.go_back(self.doc.redo)

    def undo_and_redo(self):
        self.undo()
        self.verify()
        self.redo()

    def update(self):
        self.removed |= {change.id for change in api.update(self.doc).changes if change.kind == "removed"}
        settle()
        before = snapshot(self.doc)
        assert not api.update(self.doc).changes and snapshot(self.doc) == before

    def reopen(self):
        self.doc.saveAs(str(self.path))
        FreeCAD.closeDocument(self.doc.Name)
        self.doc = FreeCAD.openDocument(str(self.path))
        self.doc.UndoMode = 1
        # TechDraw snaps a table or a note when it opens a file, as it would have under the mouse.
        self.placed = {
            name: at for name, at in self.placed.items() if not name.startswith(("Table", "General"))
        }
        self.forget_undo()

    def hand_to_a_colleague(self):
        before = self.steps
        with without_the_addon():
            self.resize()
            assert bool(NOTICE.search(printed_text(self.page))) == (self.steps != before)
            assert api.check(self.doc).findings or self.steps == before
            self.reopen()

    def verify(self):
        settle()
        doc, page = self.doc, self.page
        reader = Reader(page, doc.View, self.steps)
        stated, marked, frames = reader.stated(), reader.marked(), reader.symbols("Frame")
        for text, steps in frames:
            assert "Right" in [item.name for item in steps], (text, steps)
            if self.has_inch_frame:
                # 0.000157 in is 0.0039878 mm, and a tolerance is rounded inwards.
                assert text == ("0,00398" if reader.mm_per_unit == 1 else "0.000157")
            else:
                assert 0.00398 < number(text) * reader.mm_per_unit <= 0.004, text
        self.verify_flags(reader, stated, marked, frames)
        assert not NOTICE.search(reader.paper)
        if self.is_made:
            scale = {0.5: "1:2", 1: "1:1", 1.25: "1,25:1", 2: "2:1"}[doc.View.getScale()]
            fields = page.Template.EditableTexts
            assert fields["Масштаб"] == scale and bare(scale) in reader.paper
            # A part that is only called Cut keeps the name that it had.
            assert self.part.Label in (fields["Название"], "Cut")
        objects = [obj for obj in doc.Objects if obj.TypeId.startswith("TechDraw::")]
        for name, at in self.placed.items():
            assert not doc.getObject(name) or abs(place_of(doc.getObject(name)) - at) < 0.01, name
        present = {obj.Name for obj in objects}
        assert self.present - present <= self.removed, "removed without being named"
        self.present, before = present, snapshot(doc)
        assert not api.follow(doc).changes and snapshot(doc) == before
        if reader.flagged and self.build is imported:
            self.start_again()
        if doc.UndoCount > 15:
            self.forget_undo()
        self.history[doc.UndoCount] = self.steps, self.bore

    def verify_flags(self, reader, stated, marked, frames):
        """With history nothing is flagged without a cause, and without history nothing is simply missing."""
        names, fitted = {item.name for item in self.steps}, {item for item in self.steps if item.fit}
        strays = {item for item in fitted if item.name == "Left" and item.size != self.bore}
        problems = api.problems(self.doc)
        if self.build is not imported or not reader.flagged:
            assert fitted - strays <= set(stated) and fitted == set(marked) and frames, problems
        if self.build is not imported and not strays and {"Left", "Collar"} <= names and not self.is_made:
            assert not reader.flagged, problems
        assert problems or not reader.flagged
        errors = [item.message for item in api.check(self.doc).findings if item.severity == "error"]
        assert problems or not errors

    def start_again(self):
        """Answers the flags as the user would, so that the next edit has some truth to spoil."""
        api.remove_fit(self.doc.Shaft)
        with step(self.doc):
            for obj in [obj for obj in self.page.Views if obj.Name.startswith(("Frame", "Overall"))]:
                self.doc.removeObject(obj.Name)
        self.give_fits()
        self.give_frame()
        self.forget_undo()
        self.placed, self.present = {}, set()


MOVES = ("resize", "make_equal", "lengthen", "insert_step", "delete_step", "swap_steps", "match_bush", "cut")
MOVES += ("turn", "scale", "change_sheet", "rename", "change_page", "change_units", "drag", "drag", "drag")
MOVES += ("undo", "redo", "undo_and_redo", "update", "reopen", "hand_to_a_colleague")


@pytest.mark.parametrize("seed", seeds(3))
def test_after_every_edit_the_printed_page_is_true_or_flagged(seed, tmp_path):
    day = Day(seed, tmp_path)
    day.verify()
    walk(day, MOVES)
