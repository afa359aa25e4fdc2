"""The design situations in which openings are checked, and the actions on the web in each."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...analysis.actions import CONSTRUCTION_ONLY, Action, AppliedLoad
from ...analysis.effects import ON_STEEL, VARIABLE, DesignForces, Effects
from ...analysis.load_cases import LoadCase
from ...standards import sci_p355 as p355
from ...working.record import Record
from ...working.text import Text
from ...working.units import KN
from ...working.work import Work
from ..classification import ClassifiedBeam, flange_class
from ..construction import BareAnalysis, ConstructionStage
from ..global_analysis import GlobalAnalysis
from ..loads import Loading
from ..redistribution import DesignEffects
from ..sagging import CompositeSpan
from ..spans import SpanResistances
from ..supports import SupportResistances

_INSIDE = 0.02
"""In mm: a point load on the very end of a length acts outside it."""
_ONE_SIDE = Text("Greatest design shear across it, with variable load on either side alone")
_PATTERNED = Text("Greatest design shear across it under any pattern, by analysis")


class LocalLoad(NamedTuple):
    """A point load, a prop or a load shorter than the steel is deep, with its design values.

    There is one for each combination.
    """

    start: float
    end: float
    forces: tuple[float, ...]


class OpeningSituation(Record, frozen=True):
    """The beam at one stage, for its openings.

    ``effects`` are those before and after any redistribution. ``spans`` is empty where the steel
    acts alone, and ``slender_flange`` is one in Class 3.
    """

    beam: ClassifiedBeam
    effects: tuple[Effects, ...]
    spans: tuple[CompositeSpan, ...]
    loads: tuple[LocalLoad, ...]
    slender_flange: bool
    in_construction: bool

    @property
    def patterned(self) -> bool:
        layout = self.beam.layout
        return bool(layout.hogging or (self.in_construction and layout.props))

    def span_at(self, x: float) -> CompositeSpan | None:
        return next((each for each in self.spans if x < each.segment.end), None)

    def moment(self, x: float, hogging: bool = False) -> DesignForces:
        """The greatest sagging or hogging at a place."""
        return max([each.state(x, hogging) for each in self.effects], key=lambda at: at.M_Ed)

    def shear(self, w: Work, start: float, end: float) -> float:
        """The greatest in a length, which is at one of its ends unless a prop stands in it."""
        places = [start + _INSIDE, end - _INSIDE]
        if not self.patterned:
            return w.given("V_Ed", max(map(self._free_shear, places)), KN, _ONE_SIDE)
        layout = self.beam.layout
        props = layout.props if self.in_construction else ()
        places += [x + side for x in props if start < x < end for side in (-_INSIDE, _INSIDE)]
        V_max = max(
            effects.combine((sense * shears).tolist())[-1]
            for effects in self.effects
            for x in places
            for shears in [effects.inside(x)[1]]
            for sense in (1, -1)
        )
        w.given("V_max", V_max, KN, _PATTERNED)
        title = Text("Design variable load between the supports or props on each side")
        Q_d = w.given("Q_d", self._bay_load((start + end) / 2, props), KN, title)
        return w(p355.least_shear, V_max, Q_d)

    def _bay_load(self, x: float, props: Sequence[float]) -> float:
        effects, layout = self.effects[0], self.beam.layout
        mesh, cases, held = effects.mesh, effects.cases, (*layout.supports, *props)
        first = mesh.index(max([each for each in held if each <= x], default=0.0))
        last = mesh.index(min([each for each in held if each > x], default=layout.length))
        rows = slice(VARIABLE, len(cases.line) - effects.movable)
        load = cases.line[rows, first:last].sum(axis=0) @ mesh.h[first:last]
        load += cases.point[rows, first + 1 : last].sum()
        return float(load) * max(each.gamma_q for each in effects.combinations)

    def _free_shear(self, x: float) -> float:
        """On a simple span, whose one variable load may be absent from one side of x."""
        effects, L = self.effects[0], self.beam.layout.length
        moments, shears = effects.inside(x)
        up, down = shears.tolist(), (-shears).tolist()
        from_the_right = (float(moments[VARIABLE]) + up[VARIABLE] * (L - x)) / L
        up[VARIABLE], down[VARIABLE] = from_the_right, from_the_right - up[VARIABLE]
        return float(max(effects.combine(up)[-1], effects.combine(down)[-1]))


class OpeningSituations(Record, frozen=True):
    """The pour, unless the beam is propped throughout, and then the finished beam.

    ``concentrated`` are the lengths on which props, point loads and short loads ever bear.
    """

    stages: tuple[OpeningSituation, ...]
    concentrated: tuple[tuple[float, float], ...]
    supports: SupportResistances | None

    @property
    def finished(self) -> OpeningSituation:
        return self.stages[-1]


def opening_situations(
    w: Work,
    beam: ClassifiedBeam,
    loading: Loading,
    bare: BareAnalysis,
    construction: ConstructionStage | None,
    analysis: GlobalAnalysis,
    design: DesignEffects,
    spans: SpanResistances | None,
    supports: SupportResistances | None,
) -> OpeningSituations:
    """The stages at which the web is checked."""
    layout = beam.layout
    slender = max(flange_class(Work(), beam, side) for side in (False, True)) > 2
    short = [
        load
        for load in loading.loads
        if load.value
        and load.end - load.start < layout.steel.h
        and not (load.point and any(abs(load.start - x) < _INSIDE for x in layout.supports))
    ]
    stages = []
    if construction:
        effects = _with_wet_concrete_free(beam, construction.effects, bare)
        loads = _in_the_pour(beam, effects, short)
        stages.append(OpeningSituation(beam, (effects,), (), loads, slender, True))
    both = tuple(dict.fromkeys((analysis.effects, design.effects)))
    composite = tuple(each.span for each in spans.spans) if spans else ()
    loads = _when_finished(design.effects, short)
    stages.append(OpeningSituation(beam, both, composite, loads, slender, False))
    places = {(load.start, load.end) for load in short} | {(x, x) for x in layout.props}
    return OpeningSituations(tuple(stages), tuple(sorted(places)), supports)


def _with_wet_concrete_free(beam: ClassifiedBeam, effects: Effects, bare: BareAnalysis) -> Effects:
    """The pour, with its concrete in the variable case even where it takes γ_G."""
    layout, built = beam.layout, bare.built
    if beam.options.wet_concrete != "permanent" or layout.props or layout.hogging:
        return effects
    shift = np.zeros((len(effects.cases.line), 1))
    shift[ON_STEEL], shift[VARIABLE] = -1, beam.factors.gamma_G / beam.factors.gamma_Q
    solved = (built.line, built.point, built.tilt, built.response.moment, built.response.shear)
    line, point, tilt, moment, shear = (
        rows + shift * built.total(values, LoadCase.WET_CONCRETE)
        for rows, values in zip(effects.cases[:5], solved, strict=True)
        if rows is not None
    )
    cases = effects.cases._replace(line=line, point=point, tilt=tilt, moment=moment, shear=shear)
    return Effects(effects.mesh, cases, effects.situation, None, effects.movable)


def _in_the_pour(
    beam: ClassifiedBeam, effects: Effects, short: Sequence[AppliedLoad]
) -> tuple[LocalLoad, ...]:
    f = beam.factors
    factors = {
        Action.SELF_WEIGHT: f.gamma_G,
        Action.WET_CONCRETE: f.gamma_G if beam.options.wet_concrete == "permanent" else f.gamma_Q,
        Action.CONSTRUCTION: f.gamma_Q,
    }
    found = [
        LocalLoad(load.start, load.end, (factors[load.action] * load.total,))
        for load in short
        if load.action in factors
    ]
    if (props := effects.cases.props) is not None:
        found += [
            LocalLoad(x, x, (effects.combine(props[:, effects.mesh.index(x)].tolist())[-1],))
            for x in beam.layout.props
        ]
    return tuple(found)


def _when_finished(effects: Effects, short: Sequence[AppliedLoad]) -> tuple[LocalLoad, ...]:
    return tuple(
        LocalLoad(
            load.start,
            load.end,
            tuple(
                load.total * (q if load.action is Action.IMPOSED else g)
                for _, g, q in effects.combinations
            ),
        )
        for load in short
        if load.action not in CONSTRUCTION_ONLY
    )
