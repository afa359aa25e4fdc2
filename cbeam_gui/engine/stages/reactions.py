"""What a beam puts on its supports and props, and whether it lifts off them."""

import numpy as np

from ..analysis import load_cases
from ..analysis.actions import PERMANENT, Action, Reaction
from ..analysis.effects import Effects, extremes
from ..analysis.load_cases import SteelStage
from ..geometry.layout import Layout, support_name
from ..mechanics.frame import Array
from ..working.lines import Cell
from ..working.text import Text
from ..working.work import Work
from .global_analysis import GlobalAnalysis
from .loads import Loading
from .steel import ClassifiedBeam

_FAVOURABLE = 0.9
"""On permanent load that holds a support down, EN 1990 Table A1.2(A)."""


def reactions(
    w: Work,
    basis: ClassifiedBeam,
    loading: Loading,
    structure: GlobalAnalysis,
    unpropped: SteelStage,
    redistributed: Effects | None,
) -> tuple[Reaction, ...]:
    """Those at casting are as if unpropped, which is the safe side for a beam that carries them."""
    layout, final, cast = basis.layout, structure.strength, structure.cast
    forces, first = final.response.reactions, unpropped.response.reactions
    table = np.empty((len(Action), len(layout.supports)))
    table[:2], table[Action.SUPERIMPOSED] = forces[:2], forces[load_cases.SUPERIMPOSED]
    everything = sorted((*layout.supports, *layout.props))
    if cast:
        table[:2] += cast.response.reactions[cast.own].take(
            [everything.index(x) for x in layout.supports], axis=1
        )
    table[Action.WET_CONCRETE] = extremes(first[unpropped.wet])[0]
    table[Action.CONSTRUCTION] = extremes(first[unpropped.construction])[0]
    if len(patches := first[unpropped.patches]):
        table[Action.CONSTRUCTION] += patches.max(axis=0, initial=0)
    table[Action.IMPOSED], least = extremes(forces[final.imposed])
    w.part(Text("Characteristic reactions"))
    if layout.propped:
        w.remark(
            Text("Those at casting are as if unpropped, the safe side for what carries this beam.")
        )
    if redistributed:
        _raise_for_redistribution(w, layout, structure.effects, redistributed, table)
    rows: list[tuple[Cell, ...]] = [
        (action.label, *row) for action, row in zip(Action, (table / 1e3).tolist(), strict=True)
    ]
    uplift = [0.0] * len(layout.supports)
    if not layout.simple:
        rows.append((Text("Imposed, least"), *(least / 1e3).tolist()))
        rows.append((Text("Shrinkage"), *(forces[load_cases.SHRINKAGE] / 1e3).tolist()))
        uplift = _uplift(w, basis, table[list(PERMANENT)].sum(axis=0), least, unpropped)
    names = [Text("{name} (kN)", name=support_name(n)) for n in range(len(layout.supports))]
    w.table((Text("Action"), *names), rows)
    if cast and layout.props:
        _props(w, basis, cast, everything)
    beam, local = basis.beam, [0.0] * len(layout.supports)
    if on_beam := [
        each for each in loading.loads if not each.all_over and load_cases.MASS[each.action]
    ]:
        response = load_cases.vibrating(layout, loading.mesh, final, on_beam, as_mode=False)
        local = np.maximum(response.reactions[0], 0).tolist()
    return tuple(
        Reaction(
            dict(zip(Action, column, strict=True)),
            uplift[n],
            beam.options.imposed_category,
            _held(column, forces[:2, n].tolist()),
            local[n],
            beam.construction.pour == "to_level",
        )
        for n, column in enumerate(table.T.tolist())
    )


def _held(forces: list[float], released: list[float]) -> dict[Action, float]:
    """The part of a reaction that comes only when props are struck."""
    steel, dry = (min(max(part, 0.0), whole) for part, whole in zip(released, forces, strict=False))
    wet = forces[Action.WET_CONCRETE] * dry / forces[Action.DRY_SLAB] if dry > 0 else 0.0
    return {Action.SELF_WEIGHT: steel, Action.DRY_SLAB: dry, Action.WET_CONCRETE: wet}


def _raise_for_redistribution(
    w: Work, layout: Layout, before: Effects, after: Effects, table: Array
) -> None:
    """Redistribution moves load to the neighbouring supports, which must be able to take it."""
    mesh = before.mesh
    change = np.pad(after.cases.shear - before.cases.shear, ((0, 0), (1, 1)))
    gained = np.maximum(np.diff(change)[:, [mesh.index(x) for x in layout.supports]], 0)
    table[Action.DRY_SLAB] += gained[0]
    table[Action.SUPERIMPOSED] += gained[1]
    table[Action.IMPOSED] += gained[2:].sum(axis=0)
    w.remark(Text("Each reaction includes what it gains by redistribution, but not what it loses."))


def _uplift(
    w: Work, basis: ClassifiedBeam, permanent: Array, least: Array, unpropped: SteelStage
) -> list[float]:
    gamma_Q, first = basis.factors.gamma_Q, unpropped.response.reactions
    cases = [(Text("in use"), _FAVOURABLE * permanent + gamma_Q * least)]
    if not basis.layout.fully_propped:
        poured = extremes(first[unpropped.wet] + first[unpropped.construction])[1]
        cases.append((Text("at casting"), _FAVOURABLE * first[0] + gamma_Q * poured))
    for when, forces in cases:
        for n, force in enumerate(forces.tolist()):
            if force < -50:
                text = Text(
                    "Support {name} lifts {when}: hold it down for a design force of {force:.1f} "
                    "kN.",
                    name=support_name(n),
                    when=when,
                    force=-force / 1e3,
                )
                w.warn(text)
    return [max(0.0, *[-float(forces[n]) for _, forces in cases]) for n in range(len(least))]


def _props(w: Work, basis: ClassifiedBeam, cast: SteelStage, everything: list[float]) -> None:
    forces, f = cast.response.reactions, basis.factors
    variable = extremes(forces[cast.wet] + forces[cast.construction])[0]
    variable += forces[cast.patches].max(axis=0, initial=0)
    greatest = f.gamma_G * forces[0] + max(f.gamma_G, f.gamma_Q) * variable
    w.part(Text("Props"))
    w.table(
        (
            Text("At (m)"),
            Text("Design load at casting (kN)"),
            Text("Put onto the finished beam (kN)"),
        ),
        [
            (x / 1e3, float(greatest[n] / 1e3), float(forces[cast.own, n].sum() / 1e3))
            for n, x in enumerate(everything)
            if x in basis.layout.props
        ],
    )
