from fits_core.sheet.geometry import Bounds
from fits_core.sheet.picture import Word
from fits_reports.sheet_svg import Pin, spread


def test_pins_cover_neither_the_text_nor_each_other():
    upright = Word("⌀62H7", 1.75 - 15j, 1j, 3.5, 30)
    pins = [Pin(number, 0j) for number in range(4)]
    placed, heads = zip(*spread(pins, 4, Bounds.around([-99 - 99j, 99 + 99j]), [upright]), strict=True)
    assert all(abs(pin.place.real) >= 1.75 or abs(pin.place.imag) >= 15 for pin in placed)
    assert all(abs(head.real) >= 1.75 + 4 or abs(head.imag) >= 15 + 4 for head in heads)
    assert min(abs(one - other) for index, one in enumerate(heads) for other in heads[:index]) > 8
