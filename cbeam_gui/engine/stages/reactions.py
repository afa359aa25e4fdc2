"""What a beam puts on its supports and props, and whether it lifts off them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..analysis.actions import PERMANENT, WEIGHTS, Action, Reaction
from ..analysis.design_reactions import design_reaction
from ..analysis.effects import ON_FINISHED, ON_STEEL, VARIABLE, Effects, extremes
from ..analysis.load_cases import MASS, LoadCase, SolvedCases, vibrating
from ..geometry.layout import BeamGeometry, support_name
from ..mechanics.frame import Array
from ..standards import conventions
from ..standards import en1990_2002 as en1990
from ..working.text import Text
from ..working.units import KN
from ..working.work import Work
from .classification import ClassifiedBeam
from .construction import BareAnalysis, ConstructionStage
from .global_analysis import GlobalAnalysis
from .loads import Loading
from .redistribution import DesignEffects

_ACTIONS = tuple(Action)
_HEADINGS = (Text("Support"), *[action.label for action in _ACTIONS])
_PERMANENT = Text("From permanent load, by analysis")
_VARIABLE = Text("From the worst pattern, by analysis")
_WITH_HOGGING = (Text("Imposed, least"), Text("Shrinkage"))


class Reactions(NamedTuple):
    """The reactions at each support, from the left."""

    supports: tuple[Reaction, ...]


def support_reactions(
    w: Work,
    beam: ClassifiedBeam,
    loading: Loading,
    first: BareAnalysis,
    construction: ConstructionStage | None,
    analysis: GlobalAnalysis,
    design: DesignEffects,
) -> Reactions:
    """The characteristic reactions by action, any uplift, and the design reactions."""
    layout, final = beam.layout, analysis.strength
    table, least = _characteristic(layout, analysis, first.unpropped, loading)
    w.part(Text("Characteristic reactions, in kN"))
    if loading.alpha_A < 1:
        w.remark(Text("The reactions are those of the whole imposed load, without α_A."))
    if loading.plan and loading.patch:
        w.remark(Text("They leave out the working area, which each member takes for itself."))
    if layout.propped:
        w.remark(
            Text(
                "Those in construction are as if unpropped, the safe side for what carries this "
                "beam."
            )
        )
    situations = [analysis.effects]
    if design.effects is not analysis.effects:
        _raise_for_redistribution(w, layout, analysis.effects, design.effects, table)
        situations.append(design.effects)
    headings, columns, uplift = _HEADINGS, table, [0.0] * len(layout.supports)
    if not layout.simple:
        headings += _WITH_HOGGING
        columns = np.vstack((table, least, final.reactions(LoadCase.SHRINKAGE)))
        uplift = _uplift(w, beam, table[list(PERMANENT)].sum(axis=0), least, first.unpropped)
    rows = (columns.T / 1e3).tolist()
    w.table(headings, [(names, *rows[n]) for n, names in _alike(rows).items()])
    situations += [construction.effects] if construction else []
    greatest = _design(w, layout, situations, loading.alpha_A)
    if layout.props:
        _props(w, beam, first.built)
    local = [0.0] * len(layout.supports)
    if on_beam := [each for each in loading.unreduced if not each.all_over and MASS[each.action]]:
        response = vibrating(loading.mesh, final, on_beam, as_mode=False)
        local = np.maximum(response.reactions[0], 0).tolist()
    struck = final.response.reactions[final.rows[LoadCase.OWN_WEIGHT]].T.tolist()
    return Reactions(
        tuple(
            Reaction(
                dict(zip(_ACTIONS, column, strict=True)),
                uplift[n],
                beam.options.imposed_category,
                _held(column, struck[n]),
                local[n],
                loading.to_level,
                greatest[n],
                loading.provisional,
            )
            for n, column in enumerate(table.T.tolist())
        )
    )


def _characteristic(
    layout: BeamGeometry, analysis: GlobalAnalysis, unpropped: SolvedCases, loading: Loading
) -> tuple[Array, Array]:
    """The greatest as [action, support], and the least from imposed load.

    Those in construction are as if unpropped, the safe side for a beam that carries them.
    """
    final, bare = analysis.strength, analysis.bare
    forces = final.response.reactions
    table = np.empty((len(_ACTIONS), len(layout.supports)))
    table[WEIGHTS] = forces[final.rows[LoadCase.OWN_WEIGHT]]
    if bare:
        kept = bare.response.reactions[bare.rows[LoadCase.KEPT_WEIGHT]]
        table[WEIGHTS] += kept.take([bare.held.index(each) for each in final.held], axis=1)
    wet, people, area = _pour(unpropped)
    table[Action.WET_CONCRETE] = extremes(wet)[0]
    table[Action.CONSTRUCTION] = extremes(people)[0]
    if len(area) and not loading.plan:
        table[Action.CONSTRUCTION] += area.max(axis=0, initial=0)
    table[Action.SUPERIMPOSED] = final.reactions(LoadCase.SUPERIMPOSED)
    table[Action.IMPOSED], least = extremes(forces[final.rows[LoadCase.IMPOSED]])
    table[Action.IMPOSED] /= loading.alpha_A
    return table, least


def _pour(bare: SolvedCases) -> list[Array]:
    """The reactions to wet concrete and construction load by bay, and to the working area."""
    cases = (LoadCase.WET_CONCRETE, LoadCase.CONSTRUCTION, LoadCase.WORKING_AREA)
    return [bare.response.reactions[bare.rows[case]] for case in cases]


def _design(
    w: Work, layout: BeamGeometry, situations: list[Effects], alpha_A: float
) -> list[float]:
    w.part(Text("Design reactions"))
    if layout.composite and layout.hogging:
        w.remark(Text("They leave out shrinkage. Add it from the table above where it matters."))
    if layout.propped:
        w.remark(Text("Those in construction are with the props in place."))
    found = [design_reaction(situations, x, alpha_A) for x in layout.supports]
    for n, names in _alike([(r.gamma_g, r.R_G, r.gamma_q, r.R_Q) for r in found]).items():
        worst, name = found[n], support_name(n)
        G, Q = f"R_G,{name}", f"R_Q,{name}"
        w.given(G, worst.R_G, KN, _PERMANENT)
        w.given(Q, worst.R_Q, KN, _VARIABLE)
        title = Text(
            "At {names}: {situation}, {expression}",
            names=names,
            situation=worst.situation,
            expression=worst.combination,
        )
        line = en1990.design_reaction.named(f"R_Ed,{name}", title, R_G=G, R_Q=Q)
        w(line, worst.gamma_g, worst.R_G, worst.gamma_q, worst.R_Q)
    return [en1990.design_reaction(r.gamma_g, r.R_G, r.gamma_q, r.R_Q) for r in found]


def _alike(figures: Sequence[Sequence[float]]) -> dict[int, str]:
    """The first of each set of supports that have the same figures, with the names of them all."""
    found: dict[int, str] = {}
    for n, own in enumerate(figures):
        for first in found:
            if all(abs(a - b) < 1e-6 for a, b in zip(own, figures[first], strict=True)):
                found[first] += f", {support_name(n)}"
                break
        else:
            found[n] = support_name(n)
    return found


def _held(forces: list[float], released: list[float]) -> dict[Action, float]:
    """The part of a reaction that comes only when props are struck."""
    steel, dry = (min(max(part, 0.0), whole) for part, whole in zip(released, forces, strict=False))
    wet = forces[Action.WET_CONCRETE] * dry / forces[Action.DRY_SLAB] if dry > 0 else 0.0
    return {Action.SELF_WEIGHT: steel, Action.DRY_SLAB: dry, Action.WET_CONCRETE: wet}


def _raise_for_redistribution(
    w: Work, layout: BeamGeometry, before: Effects, after: Effects, table: Array
) -> None:
    """Redistribution moves load to the neighbouring supports, which must be able to take it."""
    mesh = before.mesh
    change = np.pad(after.cases.shear - before.cases.shear, ((0, 0), (1, 1)))
    gained = np.maximum(np.diff(change)[:, [mesh.index(x) for x in layout.supports]], 0)
    table[Action.DRY_SLAB] += gained[ON_STEEL]
    table[Action.SUPERIMPOSED] += gained[ON_FINISHED]
    table[Action.IMPOSED] += gained[VARIABLE:].sum(axis=0)
    w.remark(Text("Each reaction includes what it gains by redistribution, but not what it loses."))


def _uplift(
    w: Work, beam: ClassifiedBeam, permanent: Array, least: Array, unpropped: SolvedCases
) -> list[float]:
    gamma_Q, favourable = beam.factors.gamma_Q, beam.annex.gamma_G_favourable
    cases = [(Text("in use"), favourable * permanent + gamma_Q * least)]
    if not beam.layout.fully_propped:
        wet, people, _ = _pour(unpropped)
        steel, poured = unpropped.reactions(LoadCase.SELF_WEIGHT), extremes(wet + people)[1]
        cases.append((Text("in construction"), favourable * steel + gamma_Q * poured))
    for when, forces in cases:
        for n, force in enumerate(forces.tolist()):
            if force < -conventions.LEAST_UPLIFT:
                text = Text(
                    "Support {name} lifts {when}: hold it down for a design force of {force:.1f} "
                    "kN.",
                    name=support_name(n),
                    when=when,
                    force=-force / 1e3,
                )
                w.warn(text)
    return [max(0.0, *[-float(forces[n]) for _, forces in cases]) for n in range(len(least))]


def _props(w: Work, beam: ClassifiedBeam, bare: SolvedCases) -> None:
    f, (wet, people, area) = beam.factors, _pour(bare)
    variable = extremes(wet + people)[0] + area.max(axis=0, initial=0)
    greatest = (
        f.gamma_G * bare.reactions(LoadCase.SELF_WEIGHT) + max(f.gamma_G, f.gamma_Q) * variable
    )
    freed = bare.reactions(LoadCase.KEPT_WEIGHT)
    everything = sorted((*beam.layout.supports, *beam.layout.props))
    w.part(Text("Props"))
    w.table(
        (
            Text("At (m)"),
            Text("Design load in construction (kN)"),
            Text("Put onto the finished beam (kN)"),
        ),
        [
            (x / 1e3, float(greatest[n] / 1e3), float(freed[n] / 1e3))
            for n, x in enumerate(everything)
            if x in beam.layout.props
        ],
    )
