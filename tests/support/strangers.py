"""What other people draw, and the same drawing in other forms."""

import cmath
import math
from itertools import pairwise

from drawings import Sketch, fits, listed
from ezdxf.math import Matrix44

NOTE = "Общие допуски по ГОСТ 30893.1: H14, h14, ±IT14/2"


class Drafter(Sketch):
    def __init__(self, *arguments, **options):
        super().__init__(*arguments, **options)
        self.doc.linetypes.add("DASHED", [6, 4, -2])

    def line(self, *points, linetype="BYLAYER"):
        for start, end in pairwise(points):
            self.space.add_line(start, end, {"linetype": linetype})
        return self

    def hatched(self, *points, angle=0):
        hatch = self.space.add_hatch()
        hatch.set_pattern_fill("ANSI31", angle=angle)
        hatch.paths.add_polyline_path(points)
        return self.line(*points, points[0])

    def circle(self, x, y, size):
        self.space.add_circle((x, y), size / 2)
        return self

    def round(self, x, y, size, text="<>"):
        self.space.add_diameter_dim((x, y), radius=size / 2, angle=125, text=text, dimstyle="S").render()
        return self

    def between(self, first, second, base, text="<>", angle=0, **overrides):
        self.space.add_linear_dim(
            base, first, second, angle=angle, text=text, dimstyle="S", override=overrides
        ).render()
        return self

    def note(self, text, x=100, y=-80):
        self.space.add_mtext(text, {"insert": (x, y), "char_height": self.height, "attachment_point": 7})
        return self

    def arrow(self, tip, tail):
        step = (complex(*tail) - complex(*tip)) / abs(complex(*tail) - complex(*tip)) * self.height
        corners = [complex(*tip) + offset for offset in (0, step * (1 + 0.17j), step * (1 - 0.17j))]
        self.space.add_solid([(point.real, point.imag) for point in corners])
        return self

    def tick(self, x, y, text="", is_old=False):
        """An old symbol has its value above the tick, and no shelf."""
        self.line((x - 2.5, y + 4.33), (x, y), (x + 5.5, y + 9.53))
        if not is_old:
            self.line((x + 5.5, y + 9.53), (x + 24, y + 9.53))
        return self.text(text, *((x - 6, y + 5.5) if is_old else (x + 6, y + 4.5))) if text else self

    def steps(self, *steps):
        """A shaft from (diameter, length, text) steps, with a dimension on each that has a text."""
        x = 0
        for size, length, text in steps:
            self.box(x, -size / 2, x + length, size / 2)
            if text:
                self.across(size, text, x + length - 4, offset=0)
            x += length
        return self.line((-3, 0), (x + 3, 0), linetype="CENTER")

    def repaint(self, text):
        """Gives the last dimension's picture another text."""
        dimension = self.space.query("DIMENSION")[-1]
        self.doc.blocks[dimension.dxf.geometry].query("MTEXT")[0].text = text
        return self

    def exploded(self):
        for dimension in self.space.query("DIMENSION"):
            dimension.explode()
        return self

    def nested(self, degrees=0.0, scale=1.0, shift=0j):
        """Everything goes into a block inside a block."""
        inner, outer = (self.doc.blocks.new(f"NEST{len(self.doc.blocks)}") for _ in range(2))
        for entity in list(self.space):
            self.space.move_to_layout(entity, inner)
        outer.add_blockref(inner.name, (shift.real, shift.imag), {"xscale": scale, "yscale": scale})
        self.space.add_blockref(outer.name, (0, 0), {"rotation": degrees})
        return self

    def turned(self, degrees, shift=0j):
        shift *= cmath.rect(1, math.radians(degrees))
        matrix = Matrix44.z_rotate(math.radians(degrees)) @ Matrix44.translate(shift.real, shift.imag, 0)
        for entity in self.space:
            entity.transform(matrix)
        return self

    def on_paper(self):
        paper = self.doc.paperspace()
        for entity in list(self.space):
            self.space.move_to_layout(entity, paper)
        self.space = paper
        return self


def seen(sketch, tmp_path, *options):
    return listed(sketch.save(tmp_path / "a.dxf"), *options)


def verdicts(sketch, tmp_path, *options):
    """The rules that fired, and those that could not be evaluated."""
    result = fits("check", sketch.save(tmp_path / "a.dxf"), "--format", "json", *options).json
    unchecked = {item["rule"] for item in result["unchecked"]} - {"assembly-mismatch"}
    return {item["rule"] for item in result["findings"] if item["severity"] != "advice"}, unchecked


def annotated(sketch, tmp_path, *options):
    """The changes by kind, and the remarks as one text."""
    path = sketch.save(tmp_path / "a.dxf")
    (result,) = fits("annotate", path, "--dry-run", "--json", *options).json["files"]
    changes = {}
    for change in result["changes"]:
        changes.setdefault(change["kind"], []).append(change["text"])
    return changes, "\n".join(remark["message"] for remark in result["remarks"])
