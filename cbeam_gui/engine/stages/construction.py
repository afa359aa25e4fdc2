"""The bare steel under wet concrete."""

import numpy as np

from ..analysis.actions import CONSTRUCTION_ONLY, WEIGHTS, Action
from ..analysis.effects import CaseEffects, Effects
from ..analysis.load_cases import LoadCase, SolvedCases, bare_steel_cases, prop_forces
from ..analysis.mesh import LoadTables
from ..analysis.statics import load_group
from ..mechanics.products import product
from ..standards.unconfirmed import Unconfirmed
from ..working.record import Record
from ..working.text import Text
from ..working.work import Work
from .classification import ClassifiedBeam
from .loads import Loading
from .steel import SteelBeam
from .steel_resistance import SteelAlone, steel_bending


class BareAnalysis(Record, frozen=True):
    """The load cases on the bare steel: as it is ``built``, with any props, and ``unpropped``."""

    tables: LoadTables
    built: SolvedCases
    unpropped: SolvedCases


def bare_analysis(w: Work, beam: SteelBeam, loading: Loading) -> BareAnalysis:
    """Solve the bare steel under its own weight, the concrete and the construction load."""
    layout, mesh = beam.layout, loading.mesh
    tables = mesh.spread(loading.loads)
    later = mesh.spread(loading.held).point[WEIGHTS] if loading.held else None
    built = unpropped = bare_steel_cases(layout, mesh, tables, (), loading.patch, later)
    if layout.props:
        built = bare_steel_cases(layout, mesh, tables, layout.props, loading.patch, later)
    return BareAnalysis(tables, built, unpropped)


class ConstructionStage(SteelAlone, frozen=True):
    """The bare steel under wet concrete."""


def construction_stage(
    w: Work, beam: ClassifiedBeam, loading: Loading, analysis: BareAnalysis
) -> ConstructionStage:
    """The design effects of the pour, and the sections that govern."""
    effects = _effects(w, beam, loading, analysis.built)
    return ConstructionStage(effects, *steel_bending(beam, effects))


def _effects(w: Work, beam: ClassifiedBeam, loading: Loading, stage: SolvedCases) -> Effects:
    f, layout, rows = beam.factors, beam.layout, stage.rows
    permanent = beam.options.wet_concrete == "permanent"
    patterned = bool(layout.props or layout.hogging)
    in_G = permanent and not patterned
    scale = 0.0 if in_G else f.gamma_G / f.gamma_Q if permanent else 1.0

    # Each case of this stage as a sum of the solved ones.
    solved = np.eye(len(stage.line))
    wet, area = solved[rows[LoadCase.WET_CONCRETE]], solved[rows[LoadCase.WORKING_AREA]]
    long_term = solved[rows[LoadCase.SELF_WEIGHT]] + (wet if in_G else 0)
    variable = scale * wet + solved[rows[LoadCase.CONSTRUCTION]]
    mix = np.concatenate((long_term, np.zeros(long_term.shape), variable, area))

    groups = None
    if not patterned and not loading.patch:
        G = {Action.SELF_WEIGHT, Action.WET_CONCRETE} if in_G else {Action.SELF_WEIGHT}
        Q = set(CONSTRUCTION_ONLY) - G
        lasting = [load for load in loading.loads if load.action in G]
        passing = [load for load in loading.loads if load.action in Q]
        groups = (
            load_group("G,c", lasting, layout.length),
            load_group("Q,c", passing, layout.length),
        )
    if patterned or loading.patch:
        w.part(Text("Arrangement of the loads"))
    if patterned:
        w.remark(
            Text(
                "Concrete and construction load are on or off between each pair of supports or "
                "props."
            ),
            Unconfirmed.PATTERNED_CONCRETE.cite(),
        )
    if patterned and not beam.options.auto_self_weight:
        text = Text(
            "Loads entered as self-weight stay on every bay in construction. A slab entered that "
            "way is not patterned, which can hide buckling: let the self-weight be added instead."
        )
        w.remark(text)
        w.warn(text)
    if patterned and permanent:
        w.remark(Text("The variable effects include the wet concrete, multiplied by γ_G/γ_Q."))
    if loading.patch:
        w.remark(
            Text(
                "The working area adds {w:.3f} kN/m over 3 m, in the worst place.", w=loading.patch
            ),
            "EN 1991-1-6 4.11.2",
        )
    response = stage.response
    props = product(mix, prop_forces(layout, stage)) if layout.props else None
    tables = stage.line, stage.point, stage.tilt, response.moment, response.shear
    line, point, tilt, moment, shear = [product(mix, table) for table in tables]
    cases = CaseEffects(line, point, tilt, moment, shear, props)
    return Effects(loading.mesh, cases, loading.construction, groups, len(area))
