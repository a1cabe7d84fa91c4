"""Sets before and after side by side, and makes every picture small. scripts/pictures runs this."""

import io
import sys
from itertools import groupby, islice
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from dxf_tools.render.png import png
from dxf_tools.render.preview import record

_WHOLE = ("fit-panel", "fit-panel-ru", "find-panel", "shaft-page", "shaft-dxf", "check-report")
_WIDEST, _WIDEST_SHEET = 1400, 1200
_CAPTION_HEIGHT = 70
_WIDEST_BAND = 45


def side_by_side(folder: Path) -> Image.Image:
    """Returns the folder's before.png and after.png as one picture, with captions."""
    pages = {name: Image.open(folder / f"{name}.png") for name in ("before", "after")}
    width, height = pages["before"].size
    joined = Image.new("RGB", (2 * width, height + _CAPTION_HEIGHT), "white")
    for index, (name, page) in enumerate(pages.items()):
        joined.paste(page, (index * width, _CAPTION_HEIGHT))
        middle = (index + 0.5) * width, _CAPTION_HEIGHT / 2
        ImageDraw.Draw(joined).text(middle, name.title(), "black", ImageFont.load_default(44), "mm")
    return without_empty_bands(joined)


def without_empty_bands(picture: Image.Image) -> Image.Image:
    """Shortens each run of equal rows, so that two A4 sheets fit on one screen."""
    data, step = picture.tobytes(), 3 * picture.width
    rows = (data[start : start + step] for start in range(0, len(data), step))
    kept = [row for _, run in groupby(rows) for row in islice(run, _WIDEST_BAND)]
    return Image.frombytes("RGB", (picture.width, len(kept)), b"".join(kept))


def stacked(paths: list[Path]) -> Image.Image:
    """Returns the pictures as one, each below the last."""
    pages = [Image.open(path) for path in paths]
    joined = Image.new("RGB", (pages[0].width, sum(page.height for page in pages)), "white")
    top = 0
    for page in pages:
        joined.paste(page, (0, top))
        top += page.height
    return joined


def drawn(dxf: Path) -> Image.Image:
    """Returns a picture of a DXF file."""
    return Image.open(io.BytesIO(png(record(dxf.read_bytes()))))


def save_small(picture: Image.Image, path: Path, widest: int = _WIDEST) -> None:
    """Saves the picture at most this wide, and with few colours."""
    picture = picture.convert("RGB")
    picture.thumbnail((widest, 2 * widest), Image.Resampling.LANCZOS)
    is_grey = picture.convert("HSV").getchannel("S").getextrema() == (0, 0)
    picture.quantize(16 if is_grey else 256).save(path, optimize=True)


def finish_walkthrough(source: Path, target: Path, language: str) -> None:
    def named(step: str) -> str:
        return f"gearbox-{step}-{language}.png"

    save_small(Image.open(source / named("find")), target / named("find"))
    check = Image.open(source / named("check"))
    save_small(
        check.crop((0, check.height // 7, check.width, check.height * 6 // 7)), target / named("check")
    )
    for step, picture in (
        ("shaft", Image.open(source / named("shaft"))),
        ("others", stacked([source / named("wheel"), source / named("case")])),
        ("dxf", drawn((source / named("dxf")).with_suffix(".dxf"))),
    ):
        save_small(picture.convert("L"), target / named(step), _WIDEST_SHEET)


if __name__ == "__main__":
    source, target = map(Path, sys.argv[1:])
    save_small(side_by_side(source).convert("L"), target / "before-after.png")
    for whole in _WHOLE:
        save_small(Image.open(source / f"{whole}.png"), target / f"{whole}.png")
    for language in ("en", "ru"):
        finish_walkthrough(source, target, language)
