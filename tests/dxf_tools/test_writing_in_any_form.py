"""However a drawing is turned, scaled, exploded or nested, the same is written and can be taken off."""

import random

import pytest
from drawings import fits, listed, texts
from strangers import Drafter

# ISO 286-2, in µm.
SEATS = {(20, "k6"): (15, 2), (32, "f7"): (-25, -50), (45, "h6"): (0, -16), (63, "g6"): (-10, -29)}
FORMS = {
    "turned": lambda sketch, dice: sketch.turned(dice.uniform(1, 359), complex(dice.uniform(-1e4, 1e4), 500)),
    "scaled": lambda sketch, dice: sketch.nested(scale=dice.choice((0.01, 2.5, 40))),
    "exploded": lambda sketch, dice: sketch.exploded(),
    "nested": lambda sketch, dice: sketch.nested(dice.uniform(0, 360), shift=300 - 70j),
    "on paper": lambda sketch, dice: sketch.on_paper(),
    "all at once": lambda sketch, dice: sketch.exploded().nested(dice.uniform(0, 360), 2).on_paper(),
}


@pytest.mark.parametrize(("seed", "version"), list(enumerate(["R12", "R2000", "R2018"])))
@pytest.mark.parametrize("form", FORMS)
def test_every_seat_gets_its_numbers_and_its_symbol(tmp_path, form, seed, version):
    dice = random.Random(seed)
    seats = dice.sample(list(SEATS), 3)
    sketch = Drafter(version).steps(*((size, 55, f"%%c<>{name}") for size, name in seats))
    source, result = FORMS[form](sketch, dice).save(tmp_path / "a.dxf"), tmp_path / "b.dxf"
    ran = fits("annotate", source, "-o", result, "--units", "mm")
    assert ran.status == 0, ran.err
    written = {(item["nominal_mm"], item["shaft_class"]): item for item in listed(result, "--units", "mm")}
    assert {seat: (item["upper_um"], item["lower_um"]) for seat, item in written.items()} == {
        seat: SEATS[seat] for seat in seats
    }
    assert all(len(item["roughness"]) == 1 for item in written.values())
    assert not fits("check", result, "--units", "mm", "--format", "json").json["findings"]
    assert not fits("annotate", result, "--units", "mm", "--dry-run", "--json").json["files"][0]["changes"]
    assert fits("strip", result, "--in-place").status == 0 and texts(result) == texts(source)
