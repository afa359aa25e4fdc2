"""The critical sections of each composite span, and their resistances."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ..analysis.actions import CONSTRUCTION_ONLY, Action, AppliedLoad
from ..analysis.effects import NO_MOMENT, DesignForces, Effects
from ..standards import conventions
from ..standards import en1993_1_1_2005 as en1993
from ..standards.en1994_1_1_2004 import sections
from ..working.record import Record
from ..working.text import Text
from ..working.work import DraftWorking, Work
from . import chapters, sagging
from . import steel_resistance as bare_steel
from .classification import ClassifiedBeam
from .composite_section import CompositeSections
from .connection import Connection
from .loads import Loading
from .redistribution import DesignEffects
from .sagging import CompositeSpan, ResistanceMethod, SaggingSection
from .span_sections import SpanSections


class SpanResistance(NamedTuple):
    """A composite span, with the sections that matter in it.

    ``design`` is the design section and ``worst`` the most utilised one; ``working`` has the lines
    of both. ``critical`` are the critical sections, from the left. ``major`` are the places of the
    major point loads, and ``heavy`` those with the place of the greatest moment.
    """

    span: CompositeSpan
    peak: SaggingSection
    design: SaggingSection
    worst: SaggingSection
    working: tuple[DraftWorking, DraftWorking]
    critical: tuple[SaggingSection, ...]
    major: tuple[float, ...]
    heavy: tuple[float, ...]


class SpanResistances(Record, frozen=True):
    """Every span of a composite beam, and the one that is most utilised in bending."""

    spans: tuple[SpanResistance, ...]
    governing: SpanResistance

    def in_turn(self, w: Work) -> Iterator[SpanResistance]:
        """Each span, with the working turned to its chapter."""
        for each in self.spans:
            w.chapter(chapters.of_span(each.span.beam.layout, each.span.segment))
            yield each


def span_resistances(
    w: Work,
    beam: ClassifiedBeam,
    slabs: CompositeSections,
    whole: SpanSections,
    studs: Connection,
    loading: Loading,
    design: DesignEffects,
) -> SpanResistances:
    """The resistance of each span at every section that could govern."""
    found = []
    for segment, flange, on, N_s, N_cf, full, beta in whole.spans:
        w.chapter(chapters.of_span(beam.layout, segment))
        if beam.options.resistance == "elastic" or beta is None:
            method = ResistanceMethod.ELASTIC
        elif not studs.ductile:
            method = ResistanceMethod.NON_LINEAR
        elif beam.options.partial_method == "linear":
            method = ResistanceMethod.LINEAR
        else:
            method = ResistanceMethod.PLASTIC
        span = CompositeSpan(
            beam, slabs.concrete, studs, segment, flange, on, N_s, N_cf, full, beta or 1.0, method
        )
        found.append(_resistance(w, span, design.effects, loading.loads))
    governing = max(found, key=lambda each: round(each.worst.utilisation, 9))
    return SpanResistances(tuple(found), governing)


def _point_loads(
    span: CompositeSpan, effects: Effects, loads: tuple[AppliedLoad, ...], peak: DesignForces
) -> tuple[set[float], set[float], tuple[float, ...]]:
    """The places where a load starts or stops, those of point loads, and of the major ones."""
    (start, end, _), mesh = span.segment, effects.mesh
    ends, forces = set(), defaultdict[float, float](float)
    for load in loads:
        length = load.end - load.start
        if (load.start > start or load.end < end) and load.action not in CONSTRUCTION_ONLY:
            places = {mesh.places[mesh.index(x)] for x in (load.start, load.end)}
            ends |= places
            factor = peak.gamma_q if load.action is Action.IMPOSED else peak.gamma_g
            for x in places if length <= conventions.CONCENTRATED * (end - start) + 1e-6 else ():
                if start < x < end:
                    forces[x] += factor * load.value * (length or 1)
    major = [
        x
        for x, force in sorted(forces.items())
        if force * (x - start) * (end - x) / (end - start)
        >= conventions.MAJOR_LOAD * peak.M_Ed * (1 - 1e-9)
    ]
    return ends, set(forces), tuple(major)


def _resistance(
    w: Work, span: CompositeSpan, effects: Effects, loads: tuple[AppliedLoad, ...]
) -> SpanResistance:
    beam, (start, end, _), mesh = span.beam, span.segment, effects.mesh
    peak = effects.peak(span.segment)
    at_peak = effects.state(peak)
    ends, points, major = _point_loads(span, effects, loads, at_peak)
    ends |= {x for zone in span.studs.zones for x in zone[:2]}
    heavy = (peak, *[x for x in major if x != peak])
    critical = {peak, *points, *[x for x in ends if start + 1 < x < end - 1]}
    if span.full.moment > sections.MUCH_STRONGER * beam.M_pl_a:
        critical |= {(a + b) / 2 for a, b in pairwise(sorted({start, end, *critical}))}
    first, last = mesh.ends(span.segment)
    # Some patterns sag an inner support, where no stud helps.
    scanned = {
        *effects.shear_above(en1993.HIGH_SHEAR * beam.V_Rd, first, last),
        *[x for x in (start, end) if 0 < x < beam.layout.length],
        *(mesh.places[first + 1 : last] if span.slender_web else ()),
    }
    states = {x: at_peak if x == peak else effects.state(x) for x in sorted(critical | scanned)}
    states = {x: state for x, state in states.items() if state.M_Ed > NO_MOMENT or x == peak}
    M_max = at_peak.M_Ed
    candidates = [
        x
        for x in heavy
        if x == peak or (x in states and states[x].M_Ed >= conventions.NEAR_GREATEST * M_max)
    ]

    if span.bare_class >= 3:
        scratch = Work()
        classes = (
            sagging.composite_class(scratch, span, state, sagging.slab_force(scratch, span, x))
            for x, state in states.items()
            if x in candidates
            or state.M_Ed > bare_steel.steel_resistance(scratch, beam, state.V_Ed)
        )
        # A span that is elastic already takes shrinkage for a Class 3 web too.
        if any(
            max(each) >= 3
            if span.method is ResistanceMethod.ELASTIC
            else sagging.needs_elastic(span, each)
            for each in classes
        ):
            span = span._replace(method=ResistanceMethod.ELASTIC, slender=True)
            w.part(Text("Class"))
            w.remark(
                Text("With these studs the section is Class 3, so its resistance is elastic."),
                sections.ELASTIC,
            )
    if span.method is ResistanceMethod.NON_LINEAR:
        # Its lines start from the bare steel's load, not its strength, which covers these.
        states = {
            x: state
            for x, state in states.items()
            if x in candidates or state.M_Ed > bare_steel.steel_resistance(Work(), beam, state.V_Ed)
        }
    elif span.method is ResistanceMethod.ELASTIC:
        everywhere = (effects.state(x) for x in mesh.places[first + 1 : last])
        states |= {state.x: state for state in everywhere if state.M_Ed > NO_MOMENT}

    drafts = {x: Work() for x in states}
    found = {x: sagging.sagging_resistance(drafts[x], span, state) for x, state in states.items()}
    design = min([found[x] for x in candidates], key=lambda at: (round(at.eta, 9), -at.state.M_Ed))
    tried = [(at, drafts[x]) for x, at in found.items()]
    if not span.ductile:
        others = [
            (other, Work()) for state in states.values() for other in effects.other_states(state)
        ]
        tried += [
            (sagging.sagging_resistance(draft, span, other), draft) for other, draft in others
        ]
    first_choice = (design, drafts[design.state.x])
    worst, worst_draft = max([first_choice, *tried], key=lambda each: round(each[0].utilisation, 9))
    return SpanResistance(
        span,
        found[peak],
        design,
        worst,
        (first_choice[1].draft(), worst_draft.draft()),
        tuple([found[x] for x in sorted(critical & found.keys())]),
        major,
        tuple([x for x in heavy if x in found]),
    )


def more_studs(span: CompositeSpan, x: float, N_c: float) -> Text:
    """How many studs would give this slab force, on the side that has too few."""
    (start, end, _), studs, pitch = span.segment, span.studs, span.beam.ribs.pitch
    sides = zip(((start, x), (x, end)), span.N_s, strict=True)
    (a, b), N_s = min(sides, key=lambda side: studs.force(*side[0]) - side[1])
    per_row = studs.zone_at((a + b) / 2).per_row
    needed, have = (
        math.ceil((N_c + N_s) / studs.P_Rd[per_row] - 1e-9),
        int(sum(studs.counts(a, b).values())),
    )
    text = Text(
        "Needs {n} studs from {a:.2f} to {b:.2f} m, and has {have}.",
        n=needed,
        a=a / 1e3,
        b=b / 1e3,
        have=have,
    )
    if pitch and needed > (fit := max(int((b - a) / pitch + 1e-9), have // per_row)) * per_row:
        if per_row == 1:
            return Text("{text} Only {fit} fit at one per rib.", text=text, fit=fit)
        return Text("{text} Only {fit} fit at two per rib.", text=text, fit=2 * fit)
    return text
