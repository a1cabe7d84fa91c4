"""Keeps symbols and notes out of reach of TechDraw's snapping.

TechDraw snaps an object's centre into line with any other view's that is near, even when a script sets it or
a file is opened. A symbol would then leave its surface.
"""

from fits_core.sheet.geometry import Interval, Point, merged
from freecad_fits.objects import DocumentObject
from freecad_fits.page.other_objects import annotation_box, symbol_size
from freecad_fits.page.views import objects_on, own_position, position
from freecad_fits.records import without_recompute

# TechDraw's reach is 5% of the other view, whose box also holds its unprinted label and its symbols.
_SHARE, _LABEL, _MARGIN = 0.055, 22.0, 30.0
# A centre that has to move goes further than it must, so that it stays when its neighbours grow.
_SPARE = 1.5  # mm


def add_to_page(obj: DocumentObject, page: DocumentObject, view: DocumentObject | None) -> None:
    """Puts a new object on the page, to move with the view if there is one.

    The owner comes first. Given later, it takes the object over with a snap that stays in the picture.
    """
    if view:
        with without_recompute(view):
            obj.Owner = view
    page.addView(obj)


def set_position(obj: DocumentObject, at: Point) -> bool:
    """Sets the object's position, and returns True if it moved."""
    if abs(own_position(obj) - at) < 1e-6:
        return False
    # Twice, since on its way a symbol widens its view's bounding box, and with that TechDraw's reach.
    for _ in range(2):
        obj.X, obj.Y = at.real, at.imag
    return True


class SnapTargets:
    """The places and sizes of the objects on a page, each read once until it is forgotten."""

    def __init__(self, page: DocumentObject) -> None:
        self._page = page
        self._known: dict[DocumentObject, tuple[Point, Point]] = {}

    def unsnapped(
        self, obj: DocumentObject, centre: Point, size: Point, only_forwards: bool = False
    ) -> Point:
        """Returns the nearest place on the page where this centre will not snap.

        `size` is the object's width and height. With `only_forwards`, it moves only up and to the right.
        """
        others = [self._of(item) for item in objects_on(self._page) if item is not obj]
        if owner := getattr(obj, "Owner", None):
            # While a file opens, a symbol passes through the page's origin and pulls its view's box there.
            place, extent = self._of(owner)
            others.append((place, place + (extent + size) / 2 + _MARGIN * (1 + 1j)))
        axes = []
        for part in (lambda point: point.real, lambda point: point.imag):
            reaches = [
                (part(at), _SHARE * (max(part(extent), part(size)) + _LABEL))
                for at, extent in others
                if extent
            ]
            windows = [(at - reach, at + reach) for at, reach in reaches]
            axes.append(_outside(part(centre), windows, only_forwards))
        return complex(*axes)

    def leave_alone(self, obj: DocumentObject) -> bool:
        """Returns True if the object is out of reach of snapping where it stands."""
        place, size = self._of(obj)
        return bool(size) and self.unsnapped(obj, place, size) == place

    def forget(self, obj: DocumentObject) -> None:
        """Has an object read again, after it has changed."""
        self._known.pop(obj, None)

    def _of(self, obj: DocumentObject) -> tuple[Point, Point]:
        if obj not in self._known:
            size = _size(obj)
            self._known[obj] = position(obj) if size else 0j, size
        return self._known[obj]


def _outside(value: float, windows: list[Interval], only_forwards: bool) -> float:
    for low, high in merged(windows, 2 * _SPARE):
        if any(start < value < end for start, end in windows) and low < value < high:
            return high + _SPARE if only_forwards or high - value <= value - low else low - _SPARE
    return value


def _size(obj: DocumentObject) -> Point:
    if obj.isDerivedFrom("TechDraw::DrawViewPart"):
        boxes = [edge.BoundBox for edge in obj.getVisibleEdges()]
        width = max((max(-box.XMin, box.XMax) for box in boxes), default=0)
        height = max((max(-box.YMin, box.YMax) for box in boxes), default=0)
        return complex(2 * width + _MARGIN, 2 * height + _MARGIN)
    if obj.isDerivedFrom("TechDraw::DrawViewSymbol"):
        return symbol_size(obj)
    if obj.isDerivedFrom("TechDraw::DrawViewAnnotation"):
        return complex(annotation_box(obj).width, annotation_box(obj).height)
    return 0j
