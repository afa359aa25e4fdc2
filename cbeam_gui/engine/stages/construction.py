"""The bare steel under wet concrete."""

import numpy as np

from ..analysis.actions import CASTING_ONLY, Action
from ..analysis.effects import CaseEffects, Combination, Effects
from ..analysis.load_cases import SteelStage, prop_forces
from ..analysis.statics import load_group
from ..working.text import Text
from ..working.work import Work
from .loads import Loading
from .steel import ClassifiedBeam


def casting_effects(w: Work, basis: ClassifiedBeam, loading: Loading, stage: SteelStage) -> Effects:
    f, layout = basis.factors, basis.layout
    permanent = basis.beam.options.wet_concrete == "permanent"
    patterned = stage.wet.stop > 3
    in_G = permanent and not patterned
    scale = 0.0 if in_G else f.gamma_G / f.gamma_Q if permanent else 1.0

    # Each case of this stage as a sum of the solved ones.
    solved = np.eye(len(stage.line))
    lasting = solved[:1] + in_G * solved[stage.wet][:1]
    variable = scale * solved[stage.wet] + solved[stage.construction]
    mix = np.concatenate((lasting, 0 * lasting, variable, solved[stage.patches]))

    groups = None
    if not patterned and not loading.patch:
        G = {Action.SELF_WEIGHT, Action.WET_CONCRETE} if in_G else {Action.SELF_WEIGHT}
        Q = set(CASTING_ONLY) - G
        groups = (
            load_group("G", [load for load in loading.loads if load.action in G], layout.length),
            load_group("Q", [load for load in loading.loads if load.action in Q], layout.length),
        )
    if patterned or loading.patch:
        w.part(Text("Arrangement of the loads"))
    if patterned:
        w.remark(
            Text(
                "Concrete and construction load are on or off between each pair of supports or "
                "props."
            )
        )
    if patterned and not basis.beam.options.auto_self_weight:
        text = Text(
            "Loads entered as self-weight stay on every bay at casting. A slab entered that way "
            "is not patterned, which can hide buckling: let the self-weight be added instead."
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
    props = mix @ prop_forces(layout, stage) if layout.props else None
    cases = CaseEffects(
        mix @ stage.line, mix @ stage.point, mix @ response.moment, mix @ response.shear, props
    )
    combination = Combination("6.10", f.gamma_G, f.gamma_Q)
    return Effects(loading.mesh, cases, (combination,), groups, len(stage.line[stage.patches]))
