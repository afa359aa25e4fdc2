"""The rules between a beam's fields."""

import math
from collections.abc import Iterator
from itertools import pairwise

from ..working.text import Text
from .beam import Beam
from .deck import Deck
from .fire import PROPERTIES, Protection
from .loads import Load
from .problems import Problem, field_problems
from .section import Cellular, Section
from .slab import Slab
from .spec import Path
from .web import bearing_problems, notch_problems

_SLACK = 1e-9
SHORTEST_CANTILEVER_M = 0.1


def input_problems(beam: Beam) -> tuple[Problem, ...]:
    """What is wrong with a beam's fields, or between them; paths start at the beam."""
    return tuple(field_problems(beam)) or tuple(_relations(beam))


def _relations(beam: Beam) -> Iterator[Problem]:
    if not beam.name.strip():
        yield Problem(("name",), Text("needs a value"))
    if not beam.spans_m:
        yield Problem(("spans_m",), Text("needs at least one span"))
        return
    for key in ("cantilever_left_m", "cantilever_right_m"):
        if 0 < getattr(beam, key) < SHORTEST_CANTILEVER_M:
            yield Problem((key,), Text("must be 0, or at least {m} m", m=SHORTEST_CANTILEVER_M))
    length = beam.length_m
    yield from (each.under("section") for each in section_problems(beam.section))
    if beam.section.cellular and not beam.cells:
        yield Problem(("section", "cellular"), Text("needs a run of cells"))
    yield from (each.under("slab") for each in _slab(beam.slab))
    yield from (each.under("studs", "zones") for each in _zones(beam))
    yield from protection_problems(beam)
    for index, load in enumerate(beam.loads):
        yield from (each.under("loads", index) for each in _load(load, length))
        if load.kn_m2 and beam.load_width_m == 0:
            cause = Text("an area load would vanish, because the loaded width is 0")
            yield Problem(("loads", index, "kn_m2"), cause)
    supports = len(beam.spans_m) + 1
    yield from (each.under("bearings") for each in bearing_problems(beam.bearings, supports))
    cantilevers = {"left": beam.cantilever_left_m, "right": beam.cantilever_right_m}
    yield from (each.under("notches") for each in notch_problems(beam.notches, cantilevers))
    for key in ("restraints_m", "braces_m"):
        for index, place in enumerate(getattr(beam.construction, key)):
            yield from off_beam(("construction", key, index), place, length)


def off_beam(path: Path, place: float | None, length: float) -> Iterator[Problem]:
    """The problem of a position beyond the beam's end, if it is."""
    if place is not None and place > length + _SLACK:
        cause = Text(
            "{place} m is off the beam, which is {length} m long", place=place, length=length
        )
        yield Problem(path, cause)


def section_problems(section: Section) -> Iterator[Problem]:
    """The contradictions in a section whose fields are valid."""
    rolled, plates = section.dimensions, section.plates
    if section.cellular and (plates or rolled or section.designation):
        yield Problem((), Text("give only one of a designation, plates and a cellular beam"))
    elif section.cellular:
        yield from (each.under("cellular") for each in _cellular(section.cellular, section.grade))
    elif plates and (rolled or section.designation):
        yield Problem((), Text("give a designation or plates, not both"))
    elif plates:
        if plates.top_thickness_mm + plates.bottom_thickness_mm > plates.depth_mm / 2:
            yield Problem(("plates", "depth_mm"), Text("is too small for these flanges"))
        if 2 * plates.web_mm > min(plates.top_width_mm, plates.bottom_width_mm):
            yield Problem(("plates", "web_mm"), Text("is too thick for these flanges"))
    elif rolled:
        if 2 * (rolled.flange_mm + rolled.root_mm) >= 0.9 * rolled.depth_mm:
            yield Problem(("dimensions", "depth_mm"), Text("is too small for these flanges"))
        if rolled.web_mm + 2 * rolled.root_mm >= rolled.width_mm:
            yield Problem(("dimensions", "web_mm"), Text("is too thick for these flanges"))
    elif section.designation:
        yield Problem(("dimensions",), Text("needs a value"))
    else:
        yield Problem((), Text("needs a designation or plates"))


def _cellular(cut: Cellular, grade: str) -> Iterator[Problem]:
    found = []
    for key, parent in (("top", cut.top), ("bottom", cut.bottom)):
        if parent and (parent.designation or parent.dimensions):
            whole = Section(
                grade=grade, designation=parent.designation, dimensions=parent.dimensions
            )
            found += [each.under(key) for each in section_problems(whole)]
        elif parent:
            found.append(Problem((key, "designation"), Text("needs a value")))
    yield from found
    if found:
        return
    if sum(each.flange_mm + each.root_mm for each in cut.parent_dimensions) >= 0.9 * cut.depth_mm:
        yield Problem(("depth_mm",), Text("is too small for these flanges"))


def _slab(slab: Slab) -> Iterator[Problem]:
    if slab.lightweight and slab.density_kg_m3 is None:
        yield Problem(("density_kg_m3",), Text("lightweight concrete needs its oven-dry density"))
    if not slab.lightweight and slab.density_kg_m3 is not None:
        yield Problem(("density_kg_m3",), Text("is only for lightweight concrete (LC classes)"))
    if (slab.bottom_bars_mm2_per_m or 0) > slab.transverse_bars_mm2_per_m:
        yield Problem(("bottom_bars_mm2_per_m",), Text("is more than all the transverse bars"))
    flange = slab.depth_mm
    if deck := slab.deck:
        flange -= deck.height_mm + deck.stiffener_mm
        yield from (each.under("deck") for each in deck_problems(deck))
        if flange < 1:
            cause = Text(
                "the deck, {deck} mm high overall, leaves no concrete in a {slab} mm slab",
                deck=deck.height_mm + deck.stiffener_mm,
                slab=slab.depth_mm,
            )
            yield Problem(("deck", "height_mm"), cause)
            return
        if slab.weight_kn_m2 is not None and slab.weight_kn_m2 <= deck.weight_kn_m2:
            yield Problem(("weight_kn_m2",), Text("must be more than the deck's own weight"))
    for key in ("support_bars", "compression_bars"):
        bars = getattr(slab, key)
        if bars and not bars.bar_mm / 2 <= bars.depth_mm <= flange - bars.bar_mm / 2:
            cause = Text("puts the bars outside the {depth} mm concrete flange", depth=flange)
            yield Problem((key, "depth_mm"), cause)
        if bars and bars.mm2_per_m > 1e3 * math.pi * bars.bar_mm / 4:
            cause = Text("is more than bars of {d} mm give when they touch", d=bars.bar_mm)
            yield Problem((key, "mm2_per_m"), cause)


def deck_problems(deck: Deck) -> Iterator[Problem]:
    """The contradictions in a deck's profile, and in its maker's figures."""
    for key in ("trough_top_mm", "trough_bottom_mm"):
        if getattr(deck, key) >= deck.pitch_mm:
            yield Problem(
                (key,), Text("must be less than the pitch, {pitch} mm", pitch=deck.pitch_mm)
            )
    if deck.shape == "trapezoidal" and deck.trough_top_mm < deck.trough_bottom_mm:
        yield Problem(("shape",), Text("a rib that is narrower at the top is re-entrant"))
    if deck.shape == "re-entrant" and deck.trough_top_mm > deck.trough_bottom_mm:
        yield Problem(("shape",), Text("a rib that is wider at the top is trapezoidal"))
    declared, height = deck.declared, deck.height_mm + deck.stiffener_mm
    for key in ("centroid_mm", "plastic_axis_mm"):
        if (getattr(declared, key) or 0) > height:
            cause = Text("must lie within the deck, which is {height} mm high", height=height)
            yield Problem(("declared", key), cause)
    if len(lacking := declared.lacks("m_mpa", "k_mpa")) == 1:
        yield Problem(("declared", *lacking), Text("needs a value: give both m and k, or neither"))


def protection_problems(beam: Beam) -> Iterator[Problem]:
    """The keys that a beam's kind of fire protection lacks, or may not have."""
    if beam.fire and beam.fire.protection:
        yield from (each.under("fire", "protection") for each in _protection(beam.fire.protection))


def _protection(protection: Protection) -> Iterator[Problem]:
    for key in protection.foreign_keys:
        if getattr(protection, key) is not None:
            yield Problem((key,), not_of_kind(protection.kind))
    for key in PROPERTIES if protection.calculated else ():
        if getattr(protection, key) is None:
            yield Problem((key,), Text("needs a value, from the product's fire assessment"))


def not_of_kind(kind: str) -> Text:
    """Why a key of another kind of fire protection is refused."""
    return Text("is not for protection of the kind “{kind}”; leave it out", kind=kind)


def _zones(beam: Beam) -> Iterator[Problem]:
    length = beam.length_m
    extents = []
    for index, zone in enumerate(beam.studs.zones):
        end = length if zone.to_m is None else zone.to_m
        yield from off_beam((index, "from_m"), zone.from_m, length)
        yield from off_beam((index, "to_m"), zone.to_m, length)
        if end <= zone.from_m:
            yield Problem((index, "to_m"), Text("must lie beyond the start, {m} m", m=zone.from_m))
        elif (end - zone.from_m) * 1000 < zone.spacing_mm - 1e-6:
            yield Problem(
                (index, "spacing_mm"), Text("is longer than the zone, which holds no row")
            )
        extents.append((zone.from_m, end, index))
    for (_, end, first), (start, _, second) in pairwise(sorted(extents)):
        if start < end - _SLACK:
            cause = Text("overlaps zone {n}, which runs to {end} m", n=first + 1, end=end)
            yield Problem((second, "from_m"), cause)


def _load(load: Load, length: float) -> Iterator[Problem]:
    sizes = (load.kn_m2, load.kn_m, load.kn, load.from_beam)
    if sizes.count(None) != 3:
        keys = "kn_m2, kn_m, kn, from_beam"
        yield Problem((), Text("needs exactly one of {keys}", keys=keys))
        return
    if load.end_kn_m is not None and load.kn_m is None:
        yield Problem(("end_kn_m",), Text("is only for a line load"))
    if load.from_beam is None and load.action is None:
        yield Problem(("action",), Text("needs a value"))
    if load.from_beam is not None and load.action is not None:
        yield Problem(("action",), Text("a reaction brings its own actions; leave this out"))
    if load.from_beam is None and (load.count != 1 or load.support != 1):
        key = "count" if load.count != 1 else "support"
        yield Problem((key,), Text("is only for another beam's reaction"))
    for key in ("at_m", "from_m", "to_m"):
        yield from off_beam((key,), getattr(load, key), length)
    if load.kn is not None or load.from_beam is not None:
        if load.at_m is None:
            yield Problem(("at_m",), Text("a point load needs its position"))
        for key in ("from_m", "to_m"):
            if getattr(load, key) is not None:
                yield Problem((key,), Text("is not for a point load"))
        return
    for key in ("at_m", "bearing_mm"):
        if getattr(load, key) is not None:
            yield Problem((key,), Text("is only for a point load"))
    start = load.from_m or 0.0
    if (length if load.to_m is None else load.to_m) < start + 0.001 - _SLACK:
        yield Problem(("to_m",), Text("must lie beyond the start, {m} m", m=start))
