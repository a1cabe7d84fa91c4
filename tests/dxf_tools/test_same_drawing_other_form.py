"""A drawing's facts survive any change of its form or become undecided, and planted faults are found."""

import random
from typing import NamedTuple

import pytest
from drawings import fits
from strangers import NOTE, Drafter, seen

SIZES = (20, 25, 32, 40, 45, 50, 63, 80)
# ISO 286-2, in µm, for over 18 to 30, over 30 to 50 and over 50 to 80.
LIMITS = {
    "k6": ((15, 2), (18, 2), (21, 2)),
    "f7": ((-20, -41), (-25, -50), (-30, -60)),
    "h6": ((0, -13), (0, -16), (0, -19)),
    "H7": ((21, 0), (25, 0), (30, 0)),
    "F8": ((53, 20), (64, 25), (76, 30)),
}


class Seat(NamedTuple):
    size: int
    name: str

    @property
    def side(self):
        return "hole" if self.name.isupper() else "shaft"


def numbers(seat, slip=0):
    upper, lower = LIMITS[seat.name][(seat.size > 30) + (seat.size > 50)]
    decimals = 2 if upper % 10 == lower % 10 == slip == 0 else 3
    return [
        f"{value / 1000:+.{decimals}f}".replace(".", ",") if value else "" for value in (upper + slip, lower)
    ]


def callout(seat, fault=None):
    rows = numbers(seat, 7 if fault == "deviation-mismatch" else 0)
    name = {"wrong-side": seat.name.swapcase(), "undefined-class": seat.name[0] + "27"}.get(fault, seat.name)
    stack = rf"({{\H0.5x;\S{rows[0]}^ {rows[1]};}})" if name == seat.name else ""
    if fault == "deviation-order":
        name, stack = "", r"{\H0.5x;\S-0,05^ -0,02;}"
    return f"%%c{seat.size + 3 if fault == 'overridden-value' else '<>'}" + (name + stack) * (
        fault != "overridden-value"
    )


def part(seed, version="R2010", fault=None):
    """A stepped shaft, a bush in section and a plate with a hole. One seat has the fault."""
    dice = random.Random(seed)
    sizes = dice.sample(SIZES, 5)
    seats = [Seat(size, dice.choice(("k6", "f7", "h6"))) for size in sizes[:3]]
    seats += [Seat(size, dice.choice(("H7", "F8"))) for size in sizes[3:]]
    faulty = dice.choice(seats)
    text = {seat: callout(seat, fault if seat == faulty else None) for seat in seats}
    value = {
        seat: {"roughness-too-coarse": "Ra 6,3", "roughness-value": "Ra 0,45"}.get(fault, "Ra 0,4")
        if seat == faulty
        else "Ra 0,4"
        for seat in seats
    }
    sketch = Drafter(version).steps(*((seat.size, 55, text[seat]) for seat in seats[:3])).frame(-40, -230)
    places = [(55 * index + 12, seat.size / 2) for index, seat in enumerate(seats[:3])]
    bore, hole = seats[3:]
    for way in (1, -1):
        low, high = -110 + way * bore.size / 2, -110 + way * (bore.size / 2 + 10)
        sketch.box(20, low, 90, high, None if version == "R12" else 0)
        for x in range(22, 78, 3) if version == "R12" else ():
            sketch.line((x, min(low, high)), (x + 10, max(low, high)))
    sketch.line((20, -110 - bore.size / 2), (20, -110 + bore.size / 2)).across(
        bore.size, text[bore], 20, -110
    )
    sketch.box(200, -165, 320, -55).circle(260, -110, hole.size).round(
        260, -110, hole.size, text[hole].replace("%%c<>", "<>")
    )
    places += [(40, -110 - bore.size / 2), (260, -110 - hole.size / 2)]
    for seat, place in zip(seats, places, strict=True):
        if not (fault == "roughness-missing" and seat == faulty):
            sketch.tick(*place, value[seat])
    return sketch if fault == "general-note-missing" else sketch.text(NOTE, -30, -220), seats


FORMS = {
    "as drawn": lambda sketch, dice: sketch,
    "turned square": lambda sketch, dice: sketch.turned(90 * dice.randint(1, 3)),
    "turned": lambda sketch, dice: sketch.turned(dice.uniform(1, 359), complex(dice.uniform(-1e4, 1e4), 500)),
    "scaled": lambda sketch, dice: sketch.nested(scale=dice.choice((0.01, 0.5, 2.5, 40))),
    "exploded": lambda sketch, dice: sketch.exploded(),
    "nested": lambda sketch, dice: sketch.nested(dice.uniform(0, 360), shift=300 - 70j),
    "on paper": lambda sketch, dice: sketch.on_paper(),
    "all at once": lambda sketch, dice: sketch.exploded().nested(dice.uniform(0, 360), 2).on_paper(),
}
FAULTS = (
    "deviation-mismatch",
    "deviation-order",
    "undefined-class",
    "wrong-side",
    "overridden-value",
    "roughness-too-coarse",
    "roughness-value",
    "roughness-missing",
)

# A turned border is not recognised, and hides the open air around a part.
UNDECIDED = {
    ("turned", "wrong-side"),
    ("nested", "wrong-side"),
    ("all at once", "wrong-side"),
    ("all at once", "roughness-missing"),
}


def findings(sketch, tmp_path):
    result = fits("check", sketch.save(tmp_path / "a.dxf"), "--format", "json").json
    found = {item["rule"] for item in result["findings"] if item["severity"] != "advice"}
    return found, {item["rule"] for item in result["unchecked"]}


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("form", "version"), [*((form, "R2010") for form in FORMS), ("as drawn", "R2000"), ("turned", "R12")]
)
def test_a_fact_stays_or_becomes_undecided(tmp_path, form, version, seed):
    sketch, seats = part(seed, version)
    sketch = FORMS[form](sketch, random.Random(seed))
    by_size = {item["nominal_mm"]: item for item in seen(sketch, tmp_path)}
    assert sorted(by_size) == sorted(seat.size for seat in seats)
    for seat in seats:
        item = by_size[seat.size]
        assert item[f"{seat.side}_class"] == seat.name and item["roughness"] in ([], ["Ra 0.4"])
    assert findings(sketch, tmp_path)[0] == set()


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("form", FORMS)
def test_a_drawn_side_stays_or_becomes_undecided(tmp_path, form, seed):
    sketch, seats = part(seed)
    for dimension in sketch.space.query("DIMENSION"):
        dimension.dxf.text = dimension.dxf.text.partition("<>")[0] + "<>"
        dimension.render()
    sides = {
        item["nominal_mm"]: item["side"] for item in seen(FORMS[form](sketch, random.Random(seed)), tmp_path)
    }
    for seat in seats:
        assert sides[seat.size] in (
            (seat.side,) if form in ("as drawn", "scaled", "on paper") else (seat.side, None)
        )


@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.parametrize("form", FORMS)
def test_a_planted_fault_is_found_in_any_form(tmp_path, form, fault):
    seed = f"{form} {fault}"
    found, unchecked = findings(FORMS[form](part(seed, fault=fault)[0], random.Random(seed)), tmp_path)
    # A bare class on some sizes needs its numbers too.
    assert found <= {fault, "numbers-required"}
    assert fault in (found | unchecked if (form, fault) in UNDECIDED else found)
