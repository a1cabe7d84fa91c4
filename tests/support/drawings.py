"""Small DXF drawings as other programs would save them, and the `fits` command run on them."""

import json
from typing import NamedTuple

import ezdxf
from click.testing import CliRunner

from fits_cli.main import fits as command


class Ran(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def fits(*arguments):
    result = CliRunner().invoke(command, list(map(str, arguments)), catch_exceptions=False)
    return Ran(result.exit_code, result.stdout, result.stderr)


def listed(path, *options):
    return fits("list", path, "--json", *options).json["dimensions"]


def texts(path, *options):
    return [item["text"] for item in listed(path, *options)]


def lettering(path):
    """The loose texts of model space."""
    entities = ezdxf.readfile(path).modelspace().query("TEXT MTEXT")
    return [ezdxf.decode_dxf_unicode(entity.plain_text()) for entity in entities]


class Sketch:
    def __init__(self, version="R2010", units=4, height=3.5):
        self.doc = ezdxf.new(version, units=units)
        self.space, self.height = self.doc.modelspace(), height
        self.doc.linetypes.add("CENTER", [16, 12, -1.5, 1, -1.5])
        sizes = {"dimtxt": height, "dimasz": height, "dimexo": 0, "dimexe": height / 2, "dimgap": height / 4}
        self.doc.dimstyles.new("S", {**sizes, "dimtad": 1, "dimlfac": 1, "dimzin": 8})

    def box(self, left, bottom, right, top, hatch_angle=None):
        corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
        for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
            self.space.add_line(start, end)
        if hatch_angle is not None:
            hatch = self.space.add_hatch()
            hatch.set_pattern_fill("ANSI31", angle=hatch_angle)
            hatch.paths.add_polyline_path(corners)
        return self

    def across(self, size, text="%%c<>", x=0, y=0, offset=-6, **overrides):
        base = (x + offset * self.height, y)
        ends = (x, y - size / 2), (x, y + size / 2)
        self.space.add_linear_dim(base, *ends, angle=90, text=text, dimstyle="S", override=overrides).render()
        return self

    def shaft(self, text="%%c<>", size=40, x=0, y=0, **overrides):
        length = 20 * self.height
        self.space.add_line((x - 1, y), (x + length + 1, y), {"linetype": "CENTER"})
        return self.box(x, y - size / 2, x + length, y + size / 2).across(size, text, x, y, **overrides)

    def bush(self, text="%%c<>", size=40, **overrides):
        for way in (1, -1):
            self.box(0, way * size / 2, 50, way * (size / 2 + 15), hatch_angle=0)
        return self.box(0, -size / 2, 50, size / 2).across(size, text, **overrides)

    def joint(self, text="%%c<>", size=40):
        return self.bush(text, size).box(-5, -size / 2, 70, size / 2, hatch_angle=90)

    def frame(self, x=-120, y=-170):
        self.box(x, y, x + 395, y + 287).box(x + 210, y, x + 395, y + 55)
        for level in (15, 40):
            self.space.add_line((x + 210, y + level), (x + 395, y + level))
        return self.text("Part", x + 280, y + 25)

    def text(self, text, x=100, y=-80):
        self.space.add_text(text, dxfattribs={"insert": (x, y), "height": self.height})
        return self

    def mark(self, text, x=30, y=20):
        """A roughness symbol in loose lines."""
        for points in (
            ((x - 2, y + 3.5), (x, y)),
            ((x, y), (x + 4.6, y + 8)),
            ((x + 4.6, y + 8), (x + 22, y + 8)),
        ):
            self.space.add_line(*points)
        return self.text(text, x + 5, y + 3.3)

    def save(self, path, **options):
        path.parent.mkdir(parents=True, exist_ok=True)
        self.doc.saveas(path, **options)
        return path
