"""Tells what a line stands for, by its linetype and its layer."""

import re

from ezdxf.document import Drawing

from fits_core.sheet.space import LineRole

_AXIS_NAME = re.compile(
    r"cent(?:er|re)|dash_?dot|phantom|divide|\bax[ie]s\b|осев|штрихпункт|中心|mittel", re.I
)
_HIDDEN_NAME = re.compile(r"hidden|dash|невидим|штрихов(?:ая|ые)|虚线", re.I)
_ANNOTATION_LAYER = re.compile(r"^dim(?:s|ensions?)?$|размер|标注|尺寸|bemassung", re.I)
_DASH = 49


class Linetypes:
    """The line role of each linetype and layer of a drawing, and the layers that are not printed."""

    def __init__(self, doc: Drawing) -> None:
        self._by_linetype = {
            entry.dxf.name.lower(): _role_of(
                [tag.value for tag in entry.pattern_tags.tags if tag.code == _DASH]
            )
            for entry in doc.linetypes
        }
        self._by_layer: dict[str, LineRole] = {}
        self.unprinted = {"defpoints"}
        for layer in doc.layers:
            name = layer.dxf.name.lower()
            role = self._named(layer.dxf.linetype)
            if role is LineRole.CONTOUR and _AXIS_NAME.search(name):
                role = LineRole.AXIS
            elif role is LineRole.CONTOUR and _ANNOTATION_LAYER.search(name):
                role = LineRole.ANNOTATION
            self._by_layer[name] = role
            if layer.is_off() or layer.is_frozen():
                self.unprinted.add(name)

    def role(self, linetype: str, layer: str, of_block: LineRole) -> LineRole:
        """Returns a line's role. `layer` is in small letters, and `of_block` is the role for BYBLOCK."""
        name = linetype.lower()
        if name == "bylayer":
            return self._by_layer.get(layer, LineRole.CONTOUR)
        return of_block if name == "byblock" else self._named(name)

    def _named(self, linetype: str) -> LineRole:
        """Returns the role of a linetype by its pattern, or by its name if the pattern has no gaps."""
        role = self._by_linetype.get(linetype.lower(), LineRole.CONTOUR)
        if role is not LineRole.CONTOUR:
            return role
        return (
            LineRole.AXIS
            if _AXIS_NAME.search(linetype)
            else LineRole.HIDDEN
            if _HIDDEN_NAME.search(linetype)
            else role
        )


def _role_of(pattern: list[float]) -> LineRole:
    """Returns the role of a dash pattern: an axis if its dashes differ, hidden if they are alike."""
    if not any(length < 0 for length in pattern):
        return LineRole.CONTOUR
    return (
        LineRole.AXIS if len({round(length, 6) for length in pattern if length >= 0}) > 1 else LineRole.HIDDEN
    )
