"""Looks up a dimension's variables: in its overrides, then its style, then the header.

The style that a dimension names may be undefined.
"""

from typing import Any

from ezdxf.entities import DXFEntity
from ezdxf.lldxf.types import DXFTag

_Value = str | float | int
# Group code and default.
_VARIABLES: dict[str, tuple[int, _Value]] = {
    "dimpost": (3, ""),
    "dimscale": (40, 1.0),
    "dimasz": (41, 2.5),
    "dimexo": (42, 0.625),
    "dimexe": (44, 1.25),
    "dimrnd": (45, 0.0),
    "dimtp": (47, 0.0),
    "dimtm": (48, 0.0),
    "dimtol": (71, 0),
    "dimlim": (72, 0),
    "dimtad": (77, 1),
    "dimzin": (78, 8),
    "dimtxt": (140, 2.5),
    "dimaltf": (143, 25.4),
    "dimalt": (170, 0),
    "dimaltd": (171, 2),
    "dimlfac": (144, 1.0),
    "dimgap": (147, 0.625),
    "dimdec": (271, 4),
    "dimtdec": (272, 4),
    "dimlunit": (277, 2),
    "dimsd1": (281, 0),
    "dimsd2": (282, 0),
    "dimdsep": (278, ord(".")),
}
# AutoCAD leaves out of a style whatever equals its imperial default.
_LEFT_OUT = {
    "dimasz": 0.18,
    "dimexo": 0.0625,
    "dimexe": 0.18,
    "dimtad": 0,
    "dimzin": 0,
    "dimtxt": 0.18,
    "dimgap": 0.09,
}
# A style with none of these is only a name, and the header holds the values.
_SIGNS_OF_A_STYLE = ("dimtxsty", "dimtxsty_handle", *_VARIABLES)
_NAME, _BRACE = (1000, "DSTYLE"), 1002
_VALUE_CODES = {str: 1000, float: 1040, int: 1070}


class DimensionStyle:
    """The dimension variables in force for one entity, by their names in small letters, such as "dimtxt"."""

    def __init__(self, entity: DXFEntity) -> None:
        assert entity.doc is not None
        self._entity, self._doc = entity, entity.doc
        doc, name = entity.doc, entity.dxf.dimstyle
        self._style = doc.dimstyles.get(name) if name in doc.dimstyles else None
        if self._style is not None and not any(map(self._style.dxf.hasattr, _SIGNS_OF_A_STYLE)):
            self._style = None
        self._values: dict[str, _Value] = {}
        _, tags, _ = _split_xdata(entity)
        self._overrides = {key.value: tag for key, tag in zip(tags[::2], tags[1::2], strict=False)}

    def __getitem__(self, name: str) -> Any:
        """Returns the variable's value, converted to the type of its default."""
        if name not in self._values:
            self._values[name] = self._look_up(name)
        return self._values[name]

    def _look_up(self, name: str) -> _Value:
        default = _VARIABLES[name][1]
        value = self.override(name)
        if value is None and self._style is not None:
            value = self._style.dxf.get(name, _LEFT_OUT.get(name))
        elif value is None:
            value = self._doc.header.get("$" + name.upper())
        try:
            return default if value is None else type(default)(value)
        except (ValueError, OverflowError):
            return default

    def length(self, name: str) -> float:
        """Returns a size such as "dimtxt" in drawing units, with the overall scale applied."""
        return float(self[name] * (self["dimscale"] or self._pictured_scale()))

    def _pictured_scale(self) -> float:
        """Returns the scale at which the picture's text is drawn, or 1 if there is no text.

        An annotative dimension has no DIMSCALE; its picture is drawn at the annotation scale.
        """
        block = self._doc.blocks.get(self._entity.dxf.get("geometry") or "", ())
        heights = [
            part.dxf.char_height if part.dxftype() == "MTEXT" else part.dxf.height
            for part in block
            if part.dxftype() in ("TEXT", "MTEXT")
        ]
        return float(max(heights) / self["dimtxt"]) if heights and self["dimtxt"] > 0 else 1.0

    @property
    def text_style(self) -> str:
        """Returns the name of the text style, or "Standard" if the drawing does not define it."""
        name = self._style.dxf.get("dimtxsty") if self._style is not None else None
        return str(name) if name and name in self._doc.styles else "Standard"

    @property
    def font(self) -> str:
        """Returns the font file of the text style, or an empty string."""
        styles = self._doc.styles
        return str(styles.get(self.text_style).dxf.font) if self.text_style in styles else ""

    def override(self, name: str) -> Any:
        """Returns the entity's own value of the variable as it is stored, or None if it has none."""
        tag = self._overrides.get(_VARIABLES[name][0])
        return None if tag is None else tag[1]

    def set_overrides(self, values: dict[str, _Value | None]) -> None:
        """Stores these overrides on the entity and keeps its others. None takes an override away."""
        self._values.clear()
        for name, value in values.items():
            code, default = _VARIABLES[name]
            if value is None:
                self._overrides.pop(code, None)
            else:
                self._overrides[code] = DXFTag(_VALUE_CODES[type(default)], value)
        tags = [tag for code, value in self._overrides.items() for tag in ((1070, code), tuple(value))]
        listed = [_NAME, (_BRACE, "{"), *tags, (_BRACE, "}")] if tags else []
        before, _, after = _split_xdata(self._entity)
        if kept := [*before, *listed, *after]:
            if "ACAD" not in self._doc.appids:
                self._doc.appids.add("ACAD")
            self._entity.set_xdata("ACAD", kept)
        else:
            self._entity.discard_xdata("ACAD")


def _split_xdata(entity: DXFEntity) -> tuple[list[DXFTag], list[DXFTag], list[DXFTag]]:
    """Returns the ACAD tags before, in and after the list of overrides.

    Converters get the list's braces wrong, so any brace closes it.
    """
    tags = list(entity.get_xdata("ACAD")) if entity.has_xdata("ACAD") else []
    start = next((index for index, tag in enumerate(tags) if tuple(tag) == _NAME), None)
    if start is None:
        return tags, [], []
    end = next((index for index in range(start + 2, len(tags)) if tags[index].code == _BRACE), len(tags))
    return tags[:start], tags[start + 2 : end], tags[end + 1 :]
