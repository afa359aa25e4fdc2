"""Which of SCI P405's rules cover a beam."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from msgspec.structs import replace

from ..analysis.actions import Action, AppliedLoad
from ..analysis.effects import Effects
from ..analysis.load_cases import LoadCase
from ..analysis.statics import load_group
from ..geometry.layout import Segment
from ..geometry.stud_rows import StudLayout
from ..inputs import Deck
from ..standards import sci_p405 as p405
from ..standards.en1994_1_1_2004 import connection
from ..standards.sci_p405 import DegreeRule
from ..working.text import Text
from ..working.units import KN_M2, KNM, M
from ..working.work import Work
from .classification import ClassifiedBeam
from .design_forces import name_combination
from .global_analysis import GlobalAnalysis
from .loads import Loading, slab_width
from .spans import SpanResistance

Level = Literal["normal", "heavy", "beyond"]

_LATER = (Action.SUPERIMPOSED, Action.IMPOSED)
_LEVEL_LINES = (
    ("q_Ed", Text("Factored floor load that gives the same moment"), "M_d"),
    ("q_k", Text("The same, unfactored"), "M_k"),
)
_EVEN = [p405.equivalent_even_load.named(q, title, M=moment) for q, title, moment in _LEVEL_LINES]
_UNEVEN = [p405.equivalent_load.named(q, title, M=moment) for q, title, moment in _LEVEL_LINES]
_OTHER_SECTION = p405.part_utilisation.using(M_Ed="M_Ed,u", M_Rd="M_Rd,u")
_FACTORED_BY_ANALYSIS = Text("{title}, by analysis", title=p405.factored_later_moment.title)
_LEVELS = {
    "normal": Text("The load is normal: up to 9 kN/m² factored and 6 kN/m² unfactored."),
    "heavy": Text("The load is heavy: up to 12 kN/m² factored and 8 kN/m² unfactored."),
    "beyond": Text("The load is beyond heavy."),
}


class P405Conditions(NamedTuple):
    """The conditions that P405's rules depend on, but the span. ``propped`` says why it is that."""

    f_y: float
    u: float
    ratio: float
    level: Level
    deck: Deck | None
    propped: Text | None
    cellular: bool = False


def conditions(
    w: Work,
    result: SpanResistance,
    structure: GlobalAnalysis,
    effects: Effects,
    loading: Loading,
) -> P405Conditions:
    """The load level, the propping and the utilisation of a span, as P405 takes them."""
    loads = loading.loads
    beam, segment, worst = (
        result.span.beam,
        result.span.segment,
        max(result.critical, key=lambda at: at.utilisation),
    )
    layout = beam.layout
    later = [
        load
        for load in loads
        if load.action in _LATER and load.start < segment.end and load.end > segment.start
    ]
    uniform = all(load.uniform_over(segment.start, segment.end) is not None for load in later)
    if effects.groups and not load_group("", later, segment.length).others:
        M_d, M_k = _uniform_moments(w, effects, later, segment.length)
    else:
        M_d, M_k = _free_moments(structure, effects, segment)
        w.given("M_d", M_d, KNM, _FACTORED_BY_ANALYSIS)
        w.given("M_k", M_k, KNM, p405.later_moment.title)
    levels = _floor_loads(w, result, loading, (M_d, M_k))

    def within(limits: tuple[float, float]) -> bool:
        return all(load <= limit * (1 + 1e-9) for load, limit in zip(levels, limits, strict=True))

    level: Level = (
        "normal" if within(p405.NORMAL_LOAD) else "heavy" if within(p405.HEAVY_LOAD) else "beyond"
    )
    w.remark(_LEVELS[level], "SCI P405 5.1")
    propped = None
    if layout.propped:
        propped = Text("the beam is propped")
    elif any(load.held for load in loads):
        propped = Text("it carries propped beams")
    elif not uniform and M_d > p405.UNEVEN_SHARE * result.peak.state.M_Ed:
        propped = Text("uneven loads cause over 70 % of M_Ed")
    line = p405.part_utilisation
    if worst is not result.worst:
        title = Text("At the most utilised critical section, {x:.2f} m", x=worst.state.x / 1e3)
        w.given("M_Ed,u", worst.state.M_Ed, KNM, title)
        w.given("M_Rd,u", worst.M_Rd, KNM, Text("Its resistance"))
        line = _OTHER_SECTION
    u = w(line, worst.state.M_Ed, worst.M_Rd) if worst.M_Rd > 0 else 1.0
    return P405Conditions(
        beam.f_y,
        u,
        round(beam.steel.flange_ratio, 9),
        level,
        beam.slab.deck,
        propped,
        _cellular(beam),
    )


def each_way(beam: ClassifiedBeam, at: P405Conditions) -> list[P405Conditions]:
    """The conditions for each way that skew ribs are taken to run."""
    if not (at.deck and beam.ribs.skew):
        return [at]
    return [at._replace(deck=replace(at.deck, ribs=way)) for way in beam.ribs.ways]


def _floor_loads(
    w: Work, result: SpanResistance, loading: Loading, moments: tuple[float, float]
) -> list[float]:
    """The loads on the floor that would give these moments, as its loads reach the beam."""
    beam, (start, end, _) = result.span.beam, result.span.segment
    layout, L = beam.layout, end - start
    b_l = layout.load_width
    b_r = max(0.0, slab_width(layout, loading.plan) - b_l)
    planned = loading.plan.loads if loading.plan else ()
    areas = [load.kn_m2 is not None for load in loading.entered]
    if b_l and (b_r < 1e-3 or all(areas + [load.kind == "kn_m2" for load in planned])):
        b_r = 0.0
    if not b_r:
        return [w(line, each, b_l, L) for line, each in zip(_EVEN, moments, strict=True)]
    x = min([x - start for x in result.major], key=lambda x: abs(x - L / 2), default=L / 2)
    q_1 = w.given("q_1", p405.UNIT_LOAD, KN_M2, Text("Unit load"))
    w.given("b_r", b_r, M, Text("Width of slab beyond the loaded width b_l"))
    w.given("x_P", x, M, Text("From the support to the major point load, or to mid-span"))
    M_1 = w(p405.unit_moment, q_1, b_l, L, b_r, w(p405.unit_line_moment.using(x="x_P"), x, L))
    return [w(line, q_1, each, M_1) for line, each in zip(_UNEVEN, moments, strict=True)]


def _cellular(beam: ClassifiedBeam) -> bool:
    """Whether large regular circles run throughout the span. Its end cells may be filled."""
    cells, layout = beam.cells, beam.layout
    if len(cells) != 1 or cells[0].diameter_mm < p405.LARGE_CELLS * layout.steel.h_w:
        return False
    run = [each for each in (*layout.openings, *layout.filled_cells) if each.path[0] == "cells"]
    if not set(cells[0].filled) <= {1, len(run)} or len(run) == len(layout.filled_cells):
        return False
    run.sort()
    reach = cells[0].spacing_mm + cells[0].diameter_mm / 2
    regular = cells[0].spacing_mm <= p405.REGULAR_CELLS * cells[0].diameter_mm
    return regular and run[0].start <= reach and run[-1].end >= layout.length - reach


def _uniform_moments(
    w: Work, effects: Effects, later: Sequence[AppliedLoad], L: float
) -> tuple[float, float]:
    """The factored and unfactored moment of uniform later loads on a simple span."""
    permanent = load_group("G,s", [each for each in later if each.action is not Action.IMPOSED], L)
    G, Q = permanent.w, sum([each.value for each in later if each.action is Action.IMPOSED], 0.0)
    permanent.record(w, Action.SUPERIMPOSED.label)
    name, g, q = max(effects.combinations, key=lambda each: each.gamma_g * G + each.gamma_q * Q)
    name_combination(w, effects, name)
    return w(p405.factored_later_moment, g, G, q, Q, L), w(p405.later_moment, G, Q, L)


def _free_moments(
    structure: GlobalAnalysis, effects: Effects, segment: Segment
) -> tuple[float, float]:
    """The greatest factored and unfactored moment of the later loads, as on a simple span."""
    stage, mesh = structure.strength, effects.mesh
    first, last = mesh.ends(segment)
    G, Q = (
        stage.moment(case)[first : last + 1] for case in (LoadCase.SUPERIMPOSED, LoadCase.IMPOSED)
    )
    if not effects.groups:
        along = (mesh.x[first : last + 1] - segment.start) / segment.length
        G, Q = (M - M[0] - (M[-1] - M[0]) * along for M in (G, Q))
    return max([float((g * G + q * Q).max()) for _, g, q in effects.combinations]), float(
        (G + Q).max()
    )


def outside_scope(result: SpanResistance, at: P405Conditions) -> list[Text]:
    """The reasons why P405 does not cover a span."""
    found = list(_reasons(result.span.beam, result.span.studs, at))
    if result.design.block is None:
        found.append(Text("the composite section is not in Class 1 or 2"))
    return found


def _reasons(beam: ClassifiedBeam, rows: StudLayout, at: P405Conditions) -> Iterator[Text]:
    layout = beam.layout
    studs, deck, depth = rows.inputs, beam.slab.deck, beam.slab.depth_mm
    if not beam.annex.admits_p405:
        yield Text("it does not go with {code}", code=beam.annex.title)
    if not layout.simple:
        yield Text("the beam is not a simple span")
    if beam.at_edge:
        yield Text("it is an edge beam")
    if layout.simple and layout.length > 1e3 * p405.LONGEST:
        yield Text("the span exceeds 22 m")
    if not 1 <= at.ratio <= connection.GREATEST_FLANGE_RATIO:
        yield Text("the bottom flange is not 1 to 3 times the top one")
    if (
        studs.connector
        or studs.diameter_mm != p405.STUD_DIAMETER
        or studs.height_mm < p405.LEAST_STUD_HEIGHT
    ):
        yield Text("it needs 19 mm studs at least 95 mm high")
    gap = rows.longest_gap
    if gap > p405.GREATEST_SPACING + 1e-6:
        yield Text("the studs are more than 450 mm apart")
    if depth > p405.DEEPEST_SLAB:
        yield Text("the slab is deeper than 180 mm")
    if deck:
        if deck.props:
            yield Text("the deck is propped")
        if deck.welding != "through":
            yield Text("the studs are not welded through the deck")
        if studs.height_mm < deck.height_mm + p405.LEAST_ABOVE_DECK:
            yield Text("the studs reach less than 35 mm above the deck")
        if (
            "transverse" in beam.ribs.ways
            and deck.shape == "trapezoidal"
            and gap > 2 * (beam.ribs.pitch or deck.pitch_mm) - 1e-6
        ):
            yield Text("not every trough has a stud")
        if deck.height_mm > p405.HIGHEST_DECK:
            yield Text("the deck is higher than 80 mm")
        if depth - deck.height_mm > p405.DEEPEST_TOPPING:
            yield Text("there is more than 100 mm of concrete over the deck")
    if at.level == "beyond":
        yield Text("the load exceeds 12 kN/m² factored or 8 kN/m² unfactored")
    elif at.level == "heavy" and at.ratio > 1:
        yield Text("it has no rule for heavy load on unequal flanges")
    elif at.level == "heavy" and not all(
        families(each, layout.length / 1e3) for each in each_way(beam, at)
    ):
        yield Text("its rules for heavy load end at 18 m for this beam")


def excluded(rule: DegreeRule, at: P405Conditions, L: float) -> Text | None:
    """Why a rule does not apply at a span of L metres."""
    ribbed = at.deck is not None and at.deck.ribs == "transverse" and at.deck.shape == "trapezoidal"
    if rule.heavy != (at.level == "heavy"):
        return Text("the load is normal") if rule.heavy else Text("the load is heavy")
    if rule.asymmetric and at.ratio == 1:
        return Text("the flanges are equal")
    if rule.unpropped and at.propped:
        return at.propped
    if rule.slip == p405.RIBBED_SLIP and not ribbed:
        return Text("10 mm slip needs transverse trapezoidal deck")
    if rule.slip == p405.LEAST_SLIP and rule.unpropped and (ribbed or at.deck is None):
        return Text("unpropped with 6 mm slip needs re-entrant or parallel deck")
    if rule.heavy and rule.longest < L:
        return Text("the span exceeds {L} m", L=rule.longest)
    return None


def families(at: P405Conditions, L: float) -> list[tuple[DegreeRule, ...]]:
    """The rules that apply, each with its 1:3 partner when the flanges are unequal."""
    return paired([excluded(rule, at, L) for rule in p405.RULES])


def paired(reasons: Sequence[Text | None]) -> list[tuple[DegreeRule, ...]]:
    """The families of those rules that have no reason against them."""
    found: dict[tuple[bool, int], tuple[DegreeRule, ...]] = {}
    for rule, why in zip(p405.RULES, reasons, strict=True):
        if not why:
            key = (rule.unpropped, rule.slip)
            found[key] = (*found.get(key, ()), rule)
    return list(found.values())
