"""The design force at each bearing, in construction and on the finished beam."""

from typing import NamedTuple

from ...analysis.actions import PERMANENT, Action
from ...analysis.design_reactions import DesignReaction, design_reaction
from ...analysis.effects import Effects
from ...analysis.situations import DesignSituation
from ...standards import web_bearing as rules
from ...working.record import Record
from ...working.text import Text
from ...working.units import KN
from ...working.work import Work, utilisation
from ..classification import ClassifiedBeam
from ..construction import ConstructionStage
from ..global_analysis import GlobalAnalysis
from ..loads import Loading
from ..redistribution import DesignEffects
from .bearings import BearingResistance, BearingResistances


class BearingForce(NamedTuple):
    """The web at one place, with its greatest force in each stage. Full propping has no ``wet``."""

    web: BearingResistance
    finished: DesignReaction
    wet: DesignReaction | None

    @property
    def greatest(self) -> DesignReaction:
        return self.wet if self.wet and self.wet.R_Ed > self.finished.R_Ed else self.finished

    @property
    def utilisation(self) -> float:
        return utilisation(self.greatest.R_Ed, self.web.F_Rd)


class BearingForces(Record, frozen=True):
    """The design forces, in the order of the resistances."""

    forces: tuple[BearingForce, ...]


def bearing_forces(
    w: Work,
    beam: ClassifiedBeam,
    loading: Loading,
    webs: BearingResistances,
    construction: ConstructionStage | None,
    analysis: GlobalAnalysis,
    design: DesignEffects,
) -> BearingForces:
    """The design reactions at the bearings, and the design loads on the top flange."""
    finished: list[Effects] = list(dict.fromkeys((analysis.effects, design.effects)))
    in_G = beam.options.wet_concrete == "permanent"
    found = []
    for web in webs.forces:
        if web.place.support is None:
            loads = web.place.loads(loading.unreduced)
            G, concrete = sum(loads[each] for each in PERMANENT), loads[Action.WET_CONCRETE]
            later = _combined(loading.ultimate, G, loads[Action.IMPOSED])
            wet = _combined(
                loading.construction,
                loads[Action.SELF_WEIGHT] + (concrete if in_G else 0.0),
                loads[Action.CONSTRUCTION] + (0.0 if in_G else concrete),
            )
            found.append(BearingForce(web, later, wet if construction else None))
        else:
            later = design_reaction(finished, web.place.x, loading.alpha_A)
            poured = design_reaction([construction.effects], web.place.x) if construction else None
            found.append(BearingForce(web, later, poured))
    return BearingForces(tuple(found))


def _combined(situation: DesignSituation, G: float, Q: float) -> DesignReaction:
    name, g, q = max(situation.combinations, key=lambda each: each.gamma_g * G + each.gamma_q * Q)
    return DesignReaction(situation.title, name, g, q, G, Q, g * G + q * Q)


def design_force(w: Work, force: DesignReaction) -> float:
    """Show how a design force is made up, and give it; 0 for one that pulls."""
    w.given("F_G", force.R_G, KN, Text("Force from permanent load"))
    w.given("F_Q", force.R_Q, KN, Text("Force from variable load, in the worst pattern"))
    title = Text(
        "Design force: {situation}, {expression}",
        situation=force.situation,
        expression=force.combination,
    )
    line = rules.design_force.named("F_Ed", title)
    return max(0.0, w(line, force.gamma_g, force.R_G, force.gamma_q, force.R_Q))
