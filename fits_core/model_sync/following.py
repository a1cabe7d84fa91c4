"""Follows annotations: decides what each says now, and whether it stays where it is or where it goes."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache

from fits_core.gdt.edits import Place
from fits_core.model_sync.annotation import DIMENSIONS, STILL, Annotation, Fault, Flag, Gauging
from fits_core.model_sync.callout_text import spelled
from fits_core.model_sync.sighting import PageFacts, Sighting
from fits_core.model_sync.stances import Stance, refitted, stance_of
from fits_core.model_sync.wording import reworded
from fits_core.placement.dimensions import place_dimension
from fits_core.placement.free_space import FreeSpace
from fits_core.sheet.geometry import UP, Point, dot, reading_direction, unit
from fits_core.sheet.model import Circle, Span

NO_ROOM = "there is no clear room for it on its surface"
# TechDraw centres a view on its mesh, which differs a little from one recompute to the next.
NOISE = 0.5  # mm


def follow(
    sightings: Mapping[str, Sighting], facts: PageFacts, free_space: Callable[[], FreeSpace]
) -> dict[str, Annotation]:
    """Returns the annotations by name as they must be now. Following them again changes nothing.

    Those that can stay reserve their space first, the user's and the flagged before all; others go round.
    `free_space` gives the page without the symbols among them, and is not called if nothing needs it.
    """
    room, said = cache(free_space), reworded(sightings, facts)
    astray = []
    for name in sorted(sightings, key=lambda name: not (sightings[name].drag or said[name].flag)):
        seen = sightings[name]
        said[name] = new = refitted(seen.annotation, said[name])
        if seen.absence or (new.flag and new.flag.fault in (Fault.SEAT, Fault.SURFACE)):
            # A flagged symbol still prints, and must stay legible.
            if (old := new.drawn or new.place) and (stance := stance_of(new, seen, room())):
                stance.reserve(old.moved(seen.origin))
        elif new.kind in DIMENSIONS:
            astray += [name] if _is_left_behind(new, seen) else []
        elif stance := stance_of(new, seen, room()):
            if seen.drag and new.place:
                said[name] = _pinned(new, seen, stance)
            elif new.place and stance.stays(place := new.place.moved(seen.origin)):
                stance.reserve(place)
                said[name] = replace(new, drawn=None, drag=0j, left=None)
            else:
                astray.append(name)
    for name in astray:
        for owner in (name, *sightings[name].companions):
            room().free_owner(owner)
    for name in astray:
        new, seen = said[name], sightings[name]
        stance = None if new.kind in DIMENSIONS else stance_of(new, seen, room())
        said[name] = _symbol_placed(new, seen, stance) if stance else _label_placed(new, seen, facts, room())
    return said


def offsets_of(anchor: Span | Circle, origin: Point) -> tuple[float, ...]:
    """Returns the x and y of two points that locate a dimension's surface, from its view's centre."""
    points = (anchor.centre, anchor.centre + anchor.radius) if isinstance(anchor, Circle) else anchor[:2]
    return tuple(
        round(value, 4) for point in points for value in ((point - origin).real, (point - origin).imag)
    )


def _is_left_behind(dimension: Annotation, seen: Sighting) -> bool:
    """Returns True for a label that the add-on placed and whose surface has moved, or one not yet placed."""
    if seen.anchor is None or seen.drag or dimension.at is None:
        return False
    now = offsets_of(seen.anchor, seen.origin)
    return not dimension.over or any(
        abs(old - new) > NOISE for old, new in zip(dimension.over, now, strict=False)
    )


def _label_placed(dimension: Annotation, seen: Sighting, facts: PageFacts, room: FreeSpace) -> Annotation:
    """Returns the dimension with its label in free space. An extent keeps its distance from the outline."""
    assert seen.anchor is not None and dimension.at is not None
    width, height, lift = facts.label_size(spelled(dimension, facts).text)
    if dimension.binding.gauge is Gauging.EXTENT and dimension.over and isinstance(seen.anchor, Span):
        first, second = complex(*dimension.over[:2]), complex(*dimension.over[2:])
        was, way = unit(second - first), unit(seen.anchor.second - seen.anchor.first)
        offset = dimension.at - reading_direction(was) * UP * lift - (first + second) / 2
        on_line, up = sum(seen.anchor[:2]) / 2 + offset / was * way, reading_direction(way) * UP
    else:
        found = place_dimension(room, seen.anchor, seen.body, width, height)
        up = found.label.direction * UP
        on_line = found.label.centre - up * dot(found.label.centre - found.lines[0][0], up)
    return replace(dimension, at=on_line + up * lift - seen.origin, over=offsets_of(seen.anchor, seen.origin))


def _symbol_placed(symbol: Annotation, seen: Sighting, stance: Stance) -> Annotation:
    """Returns a symbol that cannot stay at a free place on its surface, or flagged if there is none."""
    old = symbol.place and symbol.place.moved(seen.origin)
    place = stance.found(old)
    if old and stance.holds(old) and not (place and stance.stays(place)):
        # There is nothing better, so it stays in the way.
        stance.reserve(old)
        return replace(symbol, drawn=None, drag=0j, left=None)
    if place is None:
        return replace(symbol, flag=symbol.flag or Flag(Fault.ROOM, NO_ROOM))
    stance.reserve(place)
    return replace(symbol, at=None, place=place.moved(-seen.origin), drawn=None, drag=0j, left=None)


def _pinned(symbol: Annotation, seen: Sighting, stance: Stance) -> Annotation:
    """Returns a symbol that the user has dragged, still there and pointing at its own surface.

    It moves only with its surface: if it stands right on that, or if no clear leader reaches it any more.
    When the surface comes back, so does the symbol.
    """
    assert symbol.place is not None and symbol.at is not None
    drawn: Place | None = (symbol.drawn or symbol.place).moved(seen.origin)
    assert drawn is not None
    shift, wanted, left = 0j, drawn.origin + seen.drag - symbol.drag, symbol.left
    if abs(seen.drag - symbol.drag) > STILL or symbol.drawn is None:
        drawn, left = stance.led_to(wanted) or stance.carried(drawn), None
    elif left and stance.holds(back := left.moved(seen.origin)):
        drawn, shift, left = back, back.origin - wanted, None
    elif not stance.holds(drawn):
        left = left or symbol.drawn
        led, carried = stance.led_to(wanted), stance.carried(drawn)
        stays = led and (carried is None or (drawn.leader and stance.stays(led)))
        drawn, shift = (led, 0j) if stays or carried is None else (carried, carried.origin - wanted)
    drawn = drawn or stance.found(None)
    if drawn is None:
        return replace(symbol, flag=symbol.flag or Flag(Fault.ROOM, NO_ROOM))
    stance.reserve(drawn)
    place, drawn = symbol.place.moved(shift), drawn.moved(-seen.origin)
    return replace(symbol, at=symbol.at + shift, place=place, drawn=drawn, drag=seen.drag, left=left)
