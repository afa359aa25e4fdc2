"""The critical sections of each composite span, and their resistances."""

from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from ..analysis.actions import CASTING_ONLY, Action, AppliedLoad
from ..analysis.effects import NO_MOMENT, DesignForces, Effects
from ..checks.bending import _HEADINGS, _check
from ..geometry.layout import Segment
from ..standards.en1994_1_1_2004 import sections
from ..working.text import Text
from ..working.work import Work, utilisation
from . import sagging
from . import steel_resistance as bare_steel
from .composite_section import EffectiveSlab
from .concrete import Concrete
from .connection import Connection
from .design_forces import design_moment, uniform_loads
from .sagging import CompositeSpan, ResistanceMethod, SaggingSection
from .steel import ClassifiedBeam
from .stresses import sagging_sections

_CONCENTRATED = 1 / 8
"""Each end of a load no longer than this share of the span counts as a point load."""
_MAJOR = 1 / 5
"""A point load is major when it alone would cause this share of the greatest moment."""


class SpanResistance(NamedTuple):
    """``design`` is the design section and ``worst`` the most utilised one.

    ``critical`` is the most utilised of the critical sections. ``major`` are the places of the
    major point loads, and ``heavy`` those with the place of the greatest moment.
    """

    span: CompositeSpan
    peak: SaggingSection
    design: SaggingSection
    worst: SaggingSection
    critical: SaggingSection
    major: tuple[float, ...]
    heavy: tuple[float, ...]

    @property
    def utilisation(self) -> float:
        return _ratio(self.worst)


def _ratio(section: SaggingSection) -> float:
    return utilisation(section.state.M_Ed, section.M_Rd)


def open_span(
    w: Work,
    basis: ClassifiedBeam,
    concrete: Concrete,
    studs: Connection,
    segment: Segment,
    flange: EffectiveSlab,
    N_s: tuple[float, float],
    bare_class: int,
) -> CompositeSpan:
    options = basis.beam.options
    w.part(Text("Resistance at full connection"))
    N_cf, full, beta = sagging.full_connection(w, basis, concrete, flange.width.total)
    method = (
        ResistanceMethod.LINEAR if options.partial_method == "linear" else ResistanceMethod.PLASTIC
    )
    if options.resistance == "elastic":
        method = ResistanceMethod.ELASTIC
        w.remark(Text("The resistance is elastic, as requested."), sections.ELASTIC)
    elif beta is None:
        method = ResistanceMethod.ELASTIC
        w.remark(
            Text("x_pl exceeds {k} h, so this grade's resistance is elastic.", k=0.4),
            sections.PLASTIC,
        )
    elif not studs.ductile:
        method = ResistanceMethod.NON_LINEAR
    on = sagging_sections(w, basis, flange)
    return CompositeSpan(
        basis,
        concrete,
        studs,
        segment,
        flange,
        on,
        N_s,
        bare_class,
        N_cf,
        full,
        beta or 1.0,
        method,
    )


def _point_loads(
    span: CompositeSpan, effects: Effects, loads: tuple[AppliedLoad, ...], peak: DesignForces
) -> tuple[set[float], set[float], tuple[float, ...]]:
    """The places where a load starts or stops, those of point loads, and of the major ones."""
    (start, end, _), mesh = span.segment, effects.mesh
    ends, forces = set(), defaultdict[float, float](float)
    for load in loads:
        length = load.end - load.start
        if length < end - start and load.action not in CASTING_ONLY:
            places = {mesh.places[mesh.index(x)] for x in (load.start, load.end)}
            ends |= places
            factor = peak.gamma_q if load.action is Action.IMPOSED else peak.gamma_g
            for x in places if length <= _CONCENTRATED * (end - start) + 1e-6 else ():
                if start < x < end:
                    forces[x] += factor * load.value * (length or 1)
    major = [
        x
        for x, force in sorted(forces.items())
        if force * (x - start) * (end - x) / (end - start) >= _MAJOR * peak.M_Ed * (1 - 1e-9)
    ]
    return ends, set(forces), tuple(major)


def check_span(
    w: Work, span: CompositeSpan, effects: Effects, loads: tuple[AppliedLoad, ...]
) -> SpanResistance:
    basis, (start, end, _), mesh = span.basis, span.segment, effects.mesh
    peak = effects.peak(span.segment)
    at_peak = effects.state(peak)
    ends, points, major = _point_loads(span, effects, loads, at_peak)
    ends |= {x for zone in basis.layout.zones for x in zone[:2]}
    heavy = (peak, *[x for x in major if x != peak])
    critical = {peak, *points, *[x for x in ends if start + 1 < x < end - 1]}
    if span.full.moment > 2.5 * basis.M_pl_a:
        critical |= {(a + b) / 2 for a, b in pairwise(sorted({start, end, *critical}))}
    first, last = mesh.ends(span.segment)
    # Some patterns sag an inner support, where no stud helps.
    scanned = {
        *effects.high_shear(basis.V_Rd, first, last),
        *[x for x in (start, end) if 0 < x < basis.layout.length],
        *(mesh.places[first + 1 : last] if span.slender_web else ()),
    }
    states = {x: at_peak if x == peak else effects.state(x) for x in sorted(critical | scanned)}
    states = {x: state for x, state in states.items() if state.M_Ed > NO_MOMENT or x == peak}
    M_max = at_peak.M_Ed
    candidates = [x for x in heavy if x == peak or (x in states and states[x].M_Ed >= 0.95 * M_max)]

    if span.bare_class >= 3:
        scratch = Work()
        classes = (
            sagging.composite_class(scratch, span, state, sagging.slab_force(scratch, span, x))
            for x, state in states.items()
            if x in candidates
            or state.M_Ed > bare_steel.steel_resistance(scratch, basis, span.bare_class, state.V_Ed)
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
            if x in candidates
            or state.M_Ed > bare_steel.steel_resistance(Work(), basis, span.bare_class, state.V_Ed)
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
    worst, worst_draft = max([first_choice, *tried], key=lambda each: round(_ratio(each[0]), 9))
    for section in (design,) if worst is design else (design, worst):
        x = section.state.x
        if section is design:
            w.part(Text("Bending at the design section, {x:.2f} m", x=x / 1e3))
            uniform_loads(w, effects)
        else:
            w.part(Text("Bending at the most utilised section, {x:.2f} m", x=x / 1e3))
        design_moment(w, effects, section.state)
        w.adopt(drafts[x] if section is design else worst_draft)
        _check(w, span, section)
    listed = sorted(critical & found.keys())
    if len(listed) > 1:
        w.part(Text("Critical sections"))
        rows = [
            (x / 1e3, at.state.M_Ed / 1e6, at.N_c / 1e3, at.eta, at.M_Rd / 1e6, _ratio(at))
            for x in listed
            for at in (found[x],)
        ]
        w.table(_HEADINGS, list(rows), "EN 1994-1-1 6.1.1")
    most_used = max([found[x] for x in listed], key=_ratio)
    heavy = tuple([x for x in heavy if x in found])
    return SpanResistance(span, found[peak], design, worst, most_used, major, heavy)
