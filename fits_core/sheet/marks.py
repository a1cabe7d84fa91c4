"""Finds the marks (roughness symbols) that are already drawn, and the surfaces they stand on."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from fits_core.sheet.geometry import UP, Box, Point, cross, dot, is_parallel, unit
from fits_core.sheet.leaders import Tracer
from fits_core.sheet.mark_texts import MarkNotation, MarkText, read_mark_text, values_in
from fits_core.sheet.model import Border, Circle, Dimension, Mark, Sheet, Span, remembered
from fits_core.sheet.sides import all_surfaces
from fits_core.sheet.space import LineRole, Space, Stroke, Text
from fits_core.sheet.surfaces import DrawnFlat
from fits_core.sheet.ticks import Tick, bare_ticks, leader_ends, supports, tick_at

# In text heights.
_CORNER_REACH = 22
_BRACKET_REACH = 14
_CLEARANCE = 3


def find_marks(space: Space, border: Border | None, skipped: Iterable[str] = ()) -> list[Mark]:
    """Returns the marks that are drawn as texts and ticks.

    `skipped` are the owners whose text is something else: dimensions, and marks that are known already.
    """
    known = set(skipped)
    ticks = [tick for tick in bare_ticks(space) if tick.legs[0].owner not in known]
    found = [
        mark
        for text in space.contents.texts
        if text.owner not in known
        for mark in _marks_from_text(space, border, text, ticks)
    ]
    marks = _one_per_tick(found)
    for tick in ticks:
        if not any(
            abs(tick.tip - tip) < space.text_height / 10 for mark in marks for tip in mark.contacts[:1]
        ):
            height = abs(tick.ends[0] - tick.tip) / 1.6
            box = Box(tick.tip + unit(tick.opening) * height, unit(tick.opening) / UP, 2 * height, 2 * height)
            marks.append(_mark_on_tick(space, border, Mark(tick.legs[0].owner, None, box), tick, height))
    return _with_brackets(marks, space.text_height)


def marks_on(sheet: Sheet, dimension: Dimension) -> list[Mark]:
    """Returns the marks on the surfaces that the dimension measures, and any value in its own text."""
    typed = [Mark(dimension.id, value, dimension.label) for value in values_in(dimension.callout.suffix)]
    drawn = (mark for mark in sheet.marks if not mark.is_general and stands_on(sheet, mark, dimension))
    return typed + [mark for mark in drawn if not _is_for_another_cylinder(sheet, mark, dimension)]


def general_marks(sheet: Sheet) -> list[Mark]:
    """Returns the general roughness marks of the sheet and its paper, those with a value first."""
    marks = [mark for own in (sheet, sheet.paper) if own for mark in own.marks if mark.is_general]
    return sorted(
        (mark for mark in marks if not frame_tips(sheet, mark)), key=lambda mark: not mark.roughness
    )


def stands_on(sheet: Sheet, mark: Mark, dimension: Dimension) -> bool:
    """Returns True if the mark is on one of the dimension's surfaces or on its dimension line."""
    slack = sheet.text_height / 5
    for surface in all_surfaces(sheet, dimension):
        is_across = (
            mark.opening
            and isinstance(surface, DrawnFlat)
            and not is_parallel(mark.opening, surface.outward, 0.3)
        )
        contacts = frame_tips(sheet, mark) or mark.contacts[bool(is_across) :]
        if any(surface.holds(contact, slack) for contact in contacts):
            return True
    return bool(mark.contacts) and _is_on_dimension_line(sheet, mark, dimension, slack)


@remembered
def frame_tips(sheet: Sheet, mark: Mark) -> tuple[Point, ...]:
    """Returns the leader tips of the tolerance frames that the mark stands on.

    A mark on a frame is for the surface that the frame points at.
    """
    if len(mark.contacts) != 1 or mark.placed_for:
        return ()
    frames = [
        f for f in sheet.geometric.frames if f.box.distance_to(mark.contacts[0]) < sheet.text_height / 2
    ]
    return tuple(contact.tip for frame in frames for contact in frame.contacts)


def _is_for_another_cylinder(sheet: Sheet, mark: Mark, dimension: Dimension) -> bool:
    """Returns True if the model ties the mark to another cylinder. On paper the two may run in one line."""
    if not (mark.placed_for and dimension.feature and dimension.callout.is_diameter):
        return False
    return any(
        item.id == mark.placed_for and item.feature not in (None, dimension.feature)
        for item in sheet.dimensions
    )


@remembered
def _strokes_under(sheet: Sheet, tip: Point, slack: float) -> list[Stroke]:
    """Returns the strokes at a mark's tip. They are cached, as every dimension asks about every mark."""
    return sheet.space.touching(tip, slack)


def _is_on_dimension_line(sheet: Sheet, mark: Mark, dimension: Dimension, slack: float) -> bool:
    """Returns True if the mark stands on the dimension line, as it may where room is short."""
    tip, anchor = mark.contacts[0], dimension.anchor
    under = _strokes_under(sheet, tip, slack)
    own = [stroke for stroke in under if stroke.owner == dimension.id]
    if isinstance(anchor, Circle) or not own:
        return bool(own)
    if not (isinstance(anchor, Span) and mark.opening and is_parallel(mark.opening, anchor.along * UP, 0.3)):
        return False
    # An outline or another dimension's extension line may run along it.
    is_alone = all(
        stroke in own or not is_parallel(stroke.end - stroke.start, anchor.along) for stroke in under
    )
    return is_alone and abs(cross(anchor.along, tip - anchor.line_point)) <= slack


def _marks_from_text(space: Space, border: Border | None, text: Text, ticks: list[Tick]) -> Iterator[Mark]:
    """Yields the mark that the text belongs to, if it belongs to one."""
    mark_text = read_mark_text(text.text)
    if text.text.strip() in ("Ra", "Rz"):
        mark_text = _with_value(space, text) or mark_text
    if mark_text is None:
        return
    mark = Mark(text.id, mark_text.roughness, text.box, is_general=mark_text.is_general)
    if mark_text.form is MarkNotation.TYPED:
        yield _typed_mark(space, border, mark, text.box.at(0, -0.5), text.height)
    elif mark_text.form is MarkNotation.SENTENCE:
        yield replace(mark, is_general=mark_text.is_general or _is_in_title_block(border, text.box.centre))
    elif tick := _tick_for(space, text, mark_text, ticks):
        yield _mark_on_tick(space, border, mark, tick, text.height)
    elif mark_text.form is MarkNotation.NAMED:
        yield replace(
            mark, is_general=mark_text.is_general or _is_in_corner(border, text.box.centre, text.height)
        )


def _with_value(space: Space, name: Text) -> MarkText | None:
    """Reads a lone Ra or Rz together with the value that follows it, or returns None.

    A block often has the parameter as text and the value as an attribute.
    """
    for text in space.texts.near(name.box.grown(2 * name.height).bounds):
        start = name.box.local(text.box.at(-0.5, 0)) - name.box.width / 2
        is_next = -name.height < start.real < 2 * name.height and abs(start.imag) < name.height / 2
        if (
            is_next
            and (mark_text := read_mark_text(f"{name.text.strip()} {text.text.strip()}"))
            and mark_text.roughness
        ):
            return mark_text
    return None


def _tick_for(space: Space, text: Text, mark_text: MarkText, ticks: list[Tick]) -> Tick | None:
    """Returns the tick that the text belongs to, or None."""
    if mark_text.roughness:
        return tick_at(space, text)
    # A whole number is too common to be searched around.
    near = [tick for tick in ticks if text.box.distance_to(tick.ends[0]) < 1.5 * text.height]
    return near[0] if near else tick_at(space, text) if text.text.lstrip().startswith("R") else None


def _typed_mark(space: Space, border: Border | None, mark: Mark, base: Point, height: float) -> Mark:
    """Returns the mark for a symbol that is typed as a character, such as ∇6.

    The character stands somewhere above its line, so the mark is tied to no line.
    """
    is_free = not space.touching(base, _CLEARANCE * height)
    is_general = mark.is_general or (is_free and _is_in_corner(border, base, height))
    return replace(mark, contacts=(base,), is_general=is_general, is_adrift=True)


def _mark_on_tick(space: Space, border: Border | None, mark: Mark, tick: Tick, height: float) -> Mark:
    """Returns the mark with its tick's contacts, and with whether it is general or adrift."""
    slack = height / 5
    is_on_border = _is_in_title_block(border, tick.tip, slack) or bool(
        border and not border.bounds.grown(-slack).contains(tick.tip)
    )
    under = [] if is_on_border else supports(space, tick, slack)
    ends = leader_ends(Tracer(space, height), tick, slack) if under else []
    is_free = not under and (is_on_border or _is_clear(space, tick, height, border))
    is_in_corner = border is None or _is_in_corner(border, mark.box.centre, height)
    return replace(
        mark,
        contacts=(tick.tip, *ends),
        is_general=(mark.is_general and not ends) or (is_free and is_in_corner),
        opening=tick.opening,
        is_adrift=not ends and (not under or _stands_on_text(space, tick, height)),
    )


def _is_clear(space: Space, tick: Tick, height: float, border: Border | None) -> bool:
    """Returns True if nothing of a view lies close under the tick.

    The search reaches some way down, because a frame that lost its text leaves a gap above its leader.
    """
    opening = unit(tick.opening)
    below = [
        stroke
        for stroke in space.touching(tick.tip, _CLEARANCE * height)
        if min(dot(end - tick.tip, opening) for end in stroke[:2]) < -height / 5
    ]
    return not any(border is None or stroke.role is not LineRole.CONTOUR for stroke in below)


def _stands_on_text(space: Space, tick: Tick, height: float) -> bool:
    """Returns True if the tick stands on a box with text, such as a frame that could not be read."""
    inside = tick.tip - unit(tick.opening) * height
    region = Box(inside, tick.opening / UP / abs(tick.opening), 6 * height, height / 2)
    has_floor = any(
        is_parallel(stroke.end - stroke.start, region.direction)
        for stroke in space.touching(tick.tip - unit(tick.opening) * 2 * height, height * 0.7)
    )
    return has_floor and any(text.box.overlaps(region) for text in space.texts.near(region.bounds))


def _one_per_tick(marks: list[Mark]) -> list[Mark]:
    """Returns the marks without repeats on one tick.

    Rz and its value may be two texts, of which the second alone would read as Ra.
    """
    by_value: dict[object, Mark] = {}
    for mark in sorted(
        marks, key=lambda mark: mark.roughness is not None and mark.roughness.parameter == "Ra"
    ):
        by_value.setdefault((mark.contacts[:1] or mark.id, mark.roughness and mark.roughness.value_um), mark)
    valued = {mark.contacts[:1] for mark in marks if mark.roughness and mark.contacts}
    kept = set(by_value.values())
    return [mark for mark in marks if mark in kept and (mark.roughness or mark.contacts[:1] not in valued)]


def _with_brackets(marks: list[Mark], height: float) -> list[Mark]:
    """Returns the marks with each one that is followed by (√) made general, and the (√) left out.

    The (√) is a bare tick in the air to the right of a mark.
    """

    def follows(bare: Mark, mark: Mark) -> bool:
        offset = mark.box.local(bare.contacts[0])
        is_behind = 0 < offset.real < mark.box.width / 2 + _BRACKET_REACH * height
        return bare is not mark and is_behind and abs(offset.imag) < 3 * max(height, mark.box.height)

    free = [mark for mark in marks if mark.is_adrift or mark.is_general]
    bare = [mark for mark in free if mark.roughness is None and mark.opening]
    leading = [mark for mark in free if any(follows(other, mark) for other in bare)]
    return [
        replace(mark, is_general=True) if mark in leading else mark
        for mark in marks
        if mark not in bare or not any(follows(mark, other) for other in leading)
    ]


def _is_in_title_block(border: Border | None, point: Point, margin: float = 0.0) -> bool:
    return bool(border and border.title_block and border.title_block.grown(margin).contains(point))


def _is_in_corner(border: Border | None, point: Point, height: float) -> bool:
    """Returns True if the point is where a general mark belongs.

    GOST puts that mark in the top right corner, and ISO by the title block.
    """
    if border is None:
        return False
    reach, bounds = _CORNER_REACH * height, border.bounds
    is_top_right = bounds.top - point.imag < reach and point.real > bounds.left + 0.6 * bounds.width
    return is_top_right or _is_in_title_block(border, point, reach)
