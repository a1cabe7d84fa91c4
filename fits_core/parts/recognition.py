"""Says what one part is: as the user has said, else by its properties, its names and its shape."""

from collections.abc import Iterable
from itertools import pairwise

from fits_core.messages import Message
from fits_core.parts import shapes
from fits_core.parts.catalogue import BearingSize, bearing_class_in, bearings_numbered, linear_bearings_sized
from fits_core.parts.facts import Facts, Identity, ShapeFacts
from fits_core.parts.kinds import PartKind
from fits_core.parts.names import NameMeaning, read_name, stem_of

_GEAR_PROPERTIES = {"teeth", "num_teeth", "numberofteeth"}
_ROLLER_WORDS = ("roller", "taper", "rollen", "ролик", "коническ")
_DESIGNS_OWN = {PartKind.MADE, PartKind.HUB, PartKind.WHEEL, PartKind.PISTON}
# Kinds that are bought in one piece, however many bodies their models have.
_UNITS = {PartKind.ROLLING_BEARING, PartKind.LINEAR_BEARING, PartKind.SEAL}
_MODEL_NUMBERS = {"nema", "stepper", "servo", "gearmotor", "ucp", "ucf", "ucfl", "kfl"}


def recognise(facts: Facts) -> Identity:
    """Returns what the part is taken for, and why. The identity has no kind if nothing is known."""
    if facts.declared:
        declared = Identity(facts.declared, Message("{0}, as you said", facts.declared.wording))
        return _as_bearing(facts, declared) if facts.declared is PartKind.ROLLING_BEARING else declared
    named = _by_properties(facts) or _by_names(facts)
    if named and named.kind not in (PartKind.MADE, PartKind.WHEEL):
        return named
    # A part that is named for something else yields only to rings, balls and teeth.
    found = _by_rings(facts) or _by_teeth(facts.shape) or named or _by_outline(facts.shape)
    return found or Identity()


def recognise_unit(facts: Facts, members: Iterable[Facts]) -> Identity | None:
    """Returns the identity of several bodies that are one bought part, or None if they are separate parts.

    A bearing's rings and balls are such a unit.
    """
    if facts.declared:
        return recognise(facts)
    named = _by_names(facts)
    found = named if named and named.kind in (*_UNITS, PartKind.BOUGHT) else _by_rings(facts)
    if not found or not found.is_sure or found.kind not in (*_UNITS, PartKind.BOUGHT):
        return None
    members = list(members)
    if any(member.declared not in (None, found.kind) for member in members):
        return None
    if found.kind is PartKind.BOUGHT:
        is_model = any(_MODEL_NUMBERS & set(read_name(name).words) for name in facts.names)
        return found if is_model else None
    if found.kind is PartKind.ROLLING_BEARING and _listed_at_its_width(facts.shape):
        return found
    # A group that is named after its bearings may hold several, and their housings too.
    if not shapes.has_one_shell(facts.shape) or (
        found.kind is PartKind.ROLLING_BEARING and shapes.holds_a_bearing(facts.shape)
    ):
        return None
    for member in members:
        kinds = {kind for name in member.names[:1] for kind in read_name(name).kinds[:1]}
        if kinds & (_DESIGNS_OWN - {PartKind.WHEEL}) or _listed_at_its_width(member.shape):
            return None
    return found


def _by_properties(facts: Facts) -> Identity | None:
    properties = facts.properties
    if _GEAR_PROPERTIES & properties.keys():
        return Identity(PartKind.HUB, "a generated gear")
    # The Fasteners workbench gives the standard as the type.
    if "type" in properties and "diameter" in properties and {"offset", "invert"} & properties.keys():
        readings = (read_name(name) for name in (properties["type"], *facts.names))
        kinds = (kind for reading in readings for kind in reading.kinds[:1])
        pins = (PartKind.DOWEL, PartKind.SPRING_PIN, PartKind.KEY)
        kind = next((kind for kind in kinds if kind in pins), PartKind.FASTENER)
        return Identity(kind, Message("{0} of the type {1}", kind.wording, properties["type"]))
    return None


def _by_names(facts: Facts) -> Identity | None:
    for name in facts.names:
        reading = read_name(stem_of(name))
        if found := _by_number(facts, reading) or _by_noun(facts, reading):
            return found
    return None


def _by_number(facts: Facts, reading: NameMeaning) -> Identity | None:
    """Returns the bearing whose number is in the name, or None.

    Any number may be a bearing's, so the part's sizes have to agree.
    """
    if not reading.kinds or reading.kinds[0] in (PartKind.ROLLING_BEARING, PartKind.MADE, PartKind.BOUGHT):
        numbered = _numbered(reading)
        if numbered and (sized := [size for size in numbered if size in shapes.listed_bearings(facts.shape)]):
            size = min(sized, key=lambda size: abs(float(size.width) - facts.shape.length))
            evidence = Message("bearing {0}, by its name and its size {1}", size.iso, size.sizes)
            return _as_bearing(facts, Identity(PartKind.ROLLING_BEARING, evidence, rolling=size.rolling))
        # Or a copy of 6205 is called 6206.
        if numbered and reading.words == (numbered[0].iso,) and (listed := _listed_at_its_width(facts.shape)):
            evidence = Message("bearing {0}, by its name and its size {1}", listed[0].iso, listed[0].sizes)
            return _as_bearing(facts, Identity(PartKind.ROLLING_BEARING, evidence))
    return None


def _numbered(reading: NameMeaning) -> list[BearingSize]:
    """Returns the bearings whose numbers are in the name. A copy of 6205 may be called 6205001."""
    found = []
    for before, word in pairwise(("", *reading.words)):
        if word.isdigit():
            numbers = (before.upper() + word, word, word[:-3] if word[-3:-1] == "00" else "")
            found += next(filter(None, map(bearings_numbered, numbers)), [])
    return found


def _by_noun(facts: Facts, reading: NameMeaning) -> Identity | None:
    if not reading.kinds:
        return None
    kind, shape = reading.kinds[0], facts.shape
    # As in "Bearing, input shaft".
    if kind in (PartKind.MADE, PartKind.BOUGHT) and PartKind.ROLLING_BEARING in reading.kinds:
        kind = PartKind.ROLLING_BEARING if _listed_at_its_width(shape) else kind
    if reading.material and (kind.is_bush or (kind is PartKind.ROLLING_BEARING and shapes.is_sleeve(shape))):
        kind = reading.material
    if kind is PartKind.ROLLING_BEARING:
        return _called_bearing(facts, reading)
    # As in "Screw, base".
    if kind is PartKind.MADE and PartKind.FASTENER in reading.kinds and shapes.has_a_head(shape):
        kind = PartKind.FASTENER
    # In "Bracket motor" and "Holder bolt", the last word may only tell one bracket from another.
    if kind.is_bought and PartKind.MADE in reading.kinds and not _is_plain_hardware(kind, shape):
        kind = PartKind.MADE
    if not _could_be(kind, shape):
        return None
    return Identity(kind, Message("{0}, by its name", kind.wording))


def _is_plain_hardware(kind: PartKind, shape: ShapeFacts) -> bool:
    if kind is PartKind.KEY:
        return not (shape.bores or shape.outsides) and shape.face_count <= 30
    return kind is not PartKind.BOUGHT and (
        shapes.is_turned(shape)
        or bool(shape.hexagon and not shape.drillings)
        or shapes.is_retaining_ring(shape)
    )


def _could_be(kind: PartKind, shape: ShapeFacts) -> bool:
    """Returns True if the shape allows this kind. Labels such as "Screw side" name a place, not the part."""
    if kind is PartKind.SEAL or kind.is_bush:
        return len(shape.drillings) <= 2 and (not shape.outsides or shape.reach <= 2 * shape.outsides[0].size)
    if kind in (PartKind.DOWEL, PartKind.SPRING_PIN):
        return shapes.is_turned(shape) and len({step.size for step in shape.outsides}) == 1
    if kind in (PartKind.FASTENER, PartKind.KEY):
        return len(shape.drillings) <= 2 or (bool(shape.bores) and shapes.is_turned(shape))
    return True


def _called_bearing(facts: Facts, reading: NameMeaning) -> Identity | None:
    """Returns what a part that is called a bearing is, judged by its shape.

    The word may mean a rolling, a linear or a plain bearing. It may also mean the housing, which gives None.
    """
    shape = facts.shape
    if not shapes.is_turned(shape):
        return None
    if linear := _as_linear_bearing(shape):
        return linear
    is_rolling = shapes.rolls(shape) or shapes.shows_rings(shape)
    if shape.drillings and not is_rolling:
        return None
    if (
        is_rolling
        or _listed_at_its_width(shape)
        or shapes.is_as_flat_as_a_bearing(shape)
        or _numbered(reading)
    ):
        kind = PartKind.ROLLING_BEARING
        return _as_bearing(facts, Identity(kind, Message("{0}, by its name", kind.wording)))
    return Identity(
        PartKind.BUSH, "a bearing by its name, and a plain one by its shape", shapes.is_sleeve(shape)
    )


def _by_rings(facts: Facts) -> Identity | None:
    shape = facts.shape
    if not (shape.bores and shape.outsides):
        return None
    if (listed := _listed_at_its_width(shape)) and (
        shapes.shows_rings(shape) or shapes.has_face_grooves(shape) or shapes.rolls(shape)
    ):
        evidence = Message("rolling bearing, by its rings and its size {0}", listed[0].sizes)
        return _as_bearing(facts, Identity(PartKind.ROLLING_BEARING, evidence))
    is_built_so = shapes.shows_rings(shape) and not shape.drillings and shapes.rolls(shape)
    if is_built_so and shapes.is_ring(shape) and shapes.is_as_flat_as_a_bearing(shape):
        return _as_bearing(facts, Identity(PartKind.ROLLING_BEARING, "rings with balls or rollers"))
    return None


def _by_teeth(shape: ShapeFacts) -> Identity | None:
    if shapes.is_gear(shape):
        return Identity(PartKind.HUB, Message("a toothed wheel, z = {0}", shape.teeth))
    return None


def _by_outline(shape: ShapeFacts) -> Identity | None:
    if linear := _as_linear_bearing(shape):
        return linear
    if listed := _listed_at_its_width(shape):
        evidence = Message("a plain ring of the size of bearing {0}", listed[0].iso)
        return Identity(PartKind.ROLLING_BEARING, evidence, is_sure=False, rolling=listed[0].rolling)
    if (
        shapes.is_screw(shape)
        or shapes.is_nut(shape)
        or shapes.is_washer(shape)
        or shapes.is_retaining_ring(shape)
    ):
        return Identity(PartKind.FASTENER, "fastener, by its shape")
    return None


def _as_linear_bearing(shape: ShapeFacts) -> Identity | None:
    if not (shape.bores and shape.outsides):
        return None
    for name, length in linear_bearings_sized(shape.bores[0].size, shape.outsides[0].size):
        if abs(shape.length - length) < 0.02 and shapes.is_ring(shape):
            return Identity(PartKind.LINEAR_BEARING, Message("linear bearing, by the size of {0}", name))
    return None


def _listed_at_its_width(shape: ShapeFacts) -> list[BearingSize]:
    """Returns the listed bearings that have the part's bore, outside diameter and width."""
    return [size for size in shapes.listed_bearings(shape) if size.is_as_wide_as(shape.length)]


def _as_bearing(facts: Facts, found: Identity) -> Identity:
    """Adds a bearing's precision class and its rolling elements to the identity.

    The bearing has rollers where a name says so, or where only a roller bearing has its size.
    """
    text = " ".join(facts.names).lower()
    listed = _listed_at_its_width(facts.shape)
    has_rollers = any(word in text for word in _ROLLER_WORDS) or (listed and listed[0].rolling == "roller")
    classes = (grade for grade in map(bearing_class_in, facts.names) if grade != "0")
    return found._replace(
        rolling="roller" if has_rollers else found.rolling, bearing_class=next(classes, "0")
    )
