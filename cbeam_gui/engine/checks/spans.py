"""A composite span: its method, its critical sections and the checks at them."""

import math
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from ..actions import CASTING_ONLY, Action, Applied
from ..analysis.effects import NO_MOMENT, Effects, State
from ..codes.en1994 import sections
from ..layout import Segment
from ..text import Notation, Text
from ..working.units import KNM
from ..working.work import Work, utilisation
from . import bare_steel, sagging
from .basis import Basis, Concrete
from .demand import design_moment, uniform_loads
from .flange import Flange
from .sagging import Method, Section, Span
from .stresses import sagging_sections
from .studs import Connection
from .titles import titled

_CONCENTRATED = 1 / 8
"""Each end of a load no longer than this share of the span counts as a point load."""
_MAJOR = 1 / 5
"""A point load is major when it alone would cause this share of the greatest moment."""
_HEADINGS = tuple(
    Notation(each) for each in ("x (m)", "M_Ed (kNm)", "N_c (kN)", "η", "M_Rd (kNm)", "M_Ed/M_Rd")
)
_CLAUSES = {
    Method.PLASTIC: sections.PARTIAL,
    Method.LINEAR: "EN 1994-1-1 6.2.1.3(5)",
    Method.NON_LINEAR: sections.NON_LINEAR,
    Method.ELASTIC: sections.ELASTIC,
}


class SpanResult(NamedTuple):
    """``design`` is the design section and ``worst`` the most utilised one.

    ``critical`` is the most utilised of the critical sections. ``major`` are the places of the
    major point loads, and ``heavy`` those with the place of the greatest moment.
    """

    span: Span
    peak: Section
    design: Section
    worst: Section
    critical: Section
    major: tuple[float, ...]
    heavy: tuple[float, ...]

    @property
    def utilisation(self) -> float:
        return _ratio(self.worst)


def _ratio(section: Section) -> float:
    return utilisation(section.state.M_Ed, section.M_Rd)


def open_span(
    w: Work,
    basis: Basis,
    concrete: Concrete,
    studs: Connection,
    segment: Segment,
    flange: Flange,
    N_s: tuple[float, float],
    bare_class: int,
) -> Span:
    options = basis.beam.options
    w.part(Text("Resistance at full connection"))
    N_cf, full, beta = sagging.full_connection(w, basis, concrete, flange.width.total)
    method = Method.LINEAR if options.partial_method == "linear" else Method.PLASTIC
    if options.resistance == "elastic":
        method = Method.ELASTIC
        w.remark(Text("The resistance is elastic, as requested."), sections.ELASTIC)
    elif beta is None:
        method = Method.ELASTIC
        w.remark(
            Text("x_pl exceeds {k} h, so this grade's resistance is elastic.", k=0.4),
            sections.PLASTIC,
        )
    elif not studs.ductile:
        method = Method.NON_LINEAR
    on = sagging_sections(w, basis, flange)
    return Span(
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
    span: Span, effects: Effects, loads: tuple[Applied, ...], peak: State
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


def check_span(w: Work, span: Span, effects: Effects, loads: tuple[Applied, ...]) -> SpanResult:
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
            or state.M_Ed > bare_steel.resistance(scratch, basis, span.bare_class, state.V_Ed)
        )
        # A span that is elastic already takes shrinkage for a Class 3 web too.
        if any(
            max(each) >= 3 if span.method is Method.ELASTIC else sagging.needs_elastic(span, each)
            for each in classes
        ):
            span = span._replace(method=Method.ELASTIC, slender=True)
            w.part(Text("Class"))
            w.remark(
                Text("With these studs the section is Class 3, so its resistance is elastic."),
                sections.ELASTIC,
            )
    if span.method is Method.NON_LINEAR:
        # Its lines start from the bare steel's load, not its strength, which covers these.
        states = {
            x: state
            for x, state in states.items()
            if x in candidates
            or state.M_Ed > bare_steel.resistance(Work(), basis, span.bare_class, state.V_Ed)
        }
    elif span.method is Method.ELASTIC:
        everywhere = (effects.state(x) for x in mesh.places[first + 1 : last])
        states |= {state.x: state for state in everywhere if state.M_Ed > NO_MOMENT}

    drafts = {x: Work() for x in states}
    found = {x: sagging.resist(drafts[x], span, state) for x, state in states.items()}
    design = min([found[x] for x in candidates], key=lambda at: (round(at.eta, 9), -at.state.M_Ed))
    tried = [(at, drafts[x]) for x, at in found.items()]
    if not span.ductile:
        others = [
            (other, Work()) for state in states.values() for other in effects.other_states(state)
        ]
        tried += [(sagging.resist(draft, span, other), draft) for other, draft in others]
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
    return SpanResult(span, found[peak], design, worst, most_used, major, heavy)


def _check(w: Work, span: Span, section: Section) -> None:
    basis, M_Ed = span.basis, max(0.0, section.state.M_Ed)
    P_Rd = span.studs.P_Rd[span.studs.zone_at(section.state.x).per_row]
    needed = None
    if span.ductile and basis.M_pl_a < M_Ed <= span.M_pl:
        needed = w(sections.studs_needed, M_Ed, basis.M_pl_a, span.M_pl, span.N_cf, P_Rd)

    def advice() -> Text:
        if needed and needed * P_Rd > section.N_c:
            return more_studs(span, section.state.x, needed * P_Rd)
        if span.method is Method.ELASTIC and not basis.layout.propped:
            return Text("Needs a heavier section, or props to relieve the bare steel.")
        return Text("Needs a heavier or deeper section, or a higher grade.")

    title = titled(Text("Bending"), basis, span.segment)
    clause = sections.PLASTIC if section.block and section.eta >= 1 else _CLAUSES[span.method]
    w.check(
        "bending",
        title,
        clause,
        ("M_Ed", "M_Rd"),
        M_Ed,
        section.M_Rd,
        KNM,
        advice=advice,
        at=section.state.x,
    )


def more_studs(span: Span, x: float, N_c: float) -> Text:
    """How many studs would give this slab force, on the side that has too few."""
    (start, end, _), studs, deck = span.segment, span.studs, span.basis.beam.slab.deck
    sides = zip(((start, x), (x, end)), span.N_s, strict=True)
    (a, b), N_s = min(sides, key=lambda side: studs.total(Work(), *side[0]) - side[1])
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
    if (
        deck
        and deck.ribs == "transverse"
        and needed > (fit := max(int((b - a) / deck.pitch_mm + 1e-9), have // per_row)) * per_row
    ):
        if per_row == 1:
            return Text("{text} Only {fit} fit at one per rib.", text=text, fit=fit)
        return Text("{text} Only {fit} fit at two per rib.", text=text, fit=2 * fit)
    return text
