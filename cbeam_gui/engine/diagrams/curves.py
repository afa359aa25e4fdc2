"""Curves that put this design among its neighbours."""

from functools import lru_cache

import numpy as np

from ..analysis.actions import CONSTRUCTION_ONLY, OWN_WEIGHT
from ..calculation.result import Result
from ..mechanics.steel import E_A
from ..stages import p405_minimum, p405_rules, sagging
from ..stages.minimum_degree import MinimumDegrees, eurocode_minimum
from ..stages.sagging import ResistanceMethod
from ..stages.stresses import first_yield
from ..standards import sci_p405 as p405
from ..working.text import Notation, Text
from ..working.work import Work
from .section import governing_span
from .shapes import ConnectionCurve, DegreeCurves, LoadDeflection, LoadPath

_METHODS = {
    ResistanceMethod.PLASTIC: Text("Stress blocks"),
    ResistanceMethod.LINEAR: Text("Linear interpolation"),
    ResistanceMethod.NON_LINEAR: Text("Studs that are not ductile"),
}


@lru_cache(maxsize=2)
def connection_curve(result: Result) -> ConnectionCurve | None:
    """The resistance of the design section against its degree of connection."""
    found = governing_span(result)
    if not (found and found.design.block):
        return None
    span, section, w = found.span, found.design, Work()
    # With too little slab force a slender section may have no plastic resistance.
    webs = {}
    for each in sorted({*np.linspace(0, 1, 21).tolist(), section.eta}):
        classes = sagging.composite_class(w, span, section.state, each * span.N_cf)
        if each >= section.eta or not (max(classes) == 4 or sagging.needs_elastic(span, classes)):
            webs[each] = classes[1] == 3
    eta = np.array(list(webs))

    def resistance(method: ResistanceMethod, degree: float) -> float:
        N_c = degree * span.N_cf
        return sagging.plastic_resistance(w, span, section.state, N_c, method, webs[degree])[0]

    curves = tuple(
        (_METHODS[method], np.array([resistance(method, each) for each in webs]))
        for method in dict.fromkeys(
            (ResistanceMethod.PLASTIC, ResistanceMethod.LINEAR, span.method)
        )
    )
    degree = result.stages[MinimumDegrees].by_span.get(span.segment)
    return ConnectionCurve(
        eta,
        curves,
        degree.eta_min if degree else None,
        section.eta,
        section.M_Rd,
        section.state.M_Ed,
    )


@lru_cache(maxsize=2)
def degree_curves(result: Result) -> DegreeCurves | None:
    """The minimum degree against the span, for a simple span at its present utilisation."""
    found = governing_span(result)
    degree = found and result.stages[MinimumDegrees].by_span.get(found.span.segment)
    if not (found and degree and result.layout.simple):
        return None
    w, length, at = Work(), result.layout.length, degree.p405
    spans = sorted(
        {*np.arange(2.0, max(26.0, length / 1e3 + 2), 0.5).tolist(), length / 1e3, 20.001}
    )
    curves = [(Notation("EN 1994-1-1"), [eurocode_minimum(w, found.span, L) for L in spans])]
    named: list[tuple[Text, list[float]]] = [*curves]
    for family in p405_rules.families(at, length / 1e3) if at else ():
        assert at
        rule = family[0]
        values = [
            np.nan
            if L > p405.LONGEST or p405_rules.excluded(rule, at, L)
            else p405_minimum.family_value(family, at, L)
            for L in spans
        ]
        props = Text("Unpropped") if rule.unpropped else Text("Any propping")
        named.append((Text("P405: {props}, {slip} mm", props=props, slip=rule.slip), values))
    return DegreeCurves(
        1e3 * np.array(spans),
        tuple((name, np.array(values)) for name, values in named),
        length,
        found.design.eta,
        degree.eta_min,
    )


def load_deflection(result: Result) -> LoadDeflection | None:
    """The load-deflection lines of a composite simple span under uniform load.

    They take full interaction and the short-term stiffness.
    """
    found, L = governing_span(result), result.layout.length
    final = [load for load in result.loads if load.action not in CONSTRUCTION_ONLY]
    if (
        not (found and result.layout.simple)
        or result.layout.openings
        or any(load.end - load.start < L or load.variation for load in final)
    ):
        return None
    span = found.span
    beam, arm = span.beam, L**2 / 8
    own = sum(load.value for load in final if load.action in OWN_WEIGHT)
    on = span.sections._replace(long_term=span.sections.short)
    strengths = (beam.f_yd, span.concrete.f_cd, span.concrete.f_sd)

    def bent(load: float, I: float) -> float:
        return 5 * load * L**4 / (384 * E_A * I)

    paths = []
    for title, first in ((Text("Unpropped"), own), (Text("Propped"), 0.0)):
        M_el = first_yield(Work(), beam, on, (first * arm, 0.0, arm), strengths).moment
        first = min(first, M_el / arm)
        corner = bent(first, beam.steel.I_y)
        points = [
            (0.0, 0.0),
            (corner, first),
            (corner + bent(M_el / arm - first, span.flange.short.I), M_el / arm),
        ]
        paths.append(LoadPath(title, tuple(dict.fromkeys(points)), M_el))
    return LoadDeflection(tuple(paths), own, span.M_pl / arm if found.design.block else None)
