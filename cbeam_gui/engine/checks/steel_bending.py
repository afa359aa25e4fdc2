"""Bending of the steel alone: in construction, and all its life when it has no studs."""

from ..stages.bare_steel import BareSteelStage
from ..stages.construction import ConstructionStage
from ..stages.design_forces import design_moment, uniform_loads
from ..stages.steel_resistance import SteelAlone, SteelBending
from ..working.text import Text
from ..working.units import KNM
from ..working.work import Work

_WEAK_AT_CASTING = Text("The bare steel is too weak for the wet concrete.")
_WEAK_ALONE = Text("The steel alone is too weak.")


def construction_bending(w: Work, stage: ConstructionStage) -> None:
    """Check sagging, and any hogging, under the wet concrete."""
    _check(w, stage, stage.sagging, Text("Bending in construction"), _WEAK_AT_CASTING)
    if stage.hogging:
        _check(w, stage, stage.hogging, Text("Hogging in construction"), _WEAK_AT_CASTING)


def bare_sagging(w: Work, stage: BareSteelStage) -> None:
    """Check sagging of a finished beam with no studs."""
    _check(w, stage, stage.sagging, Text("Bending"), _WEAK_ALONE)


def bare_hogging(w: Work, stage: BareSteelStage) -> None:
    """Check any hogging of a finished beam with no studs."""
    if stage.hogging:
        _check(w, stage, stage.hogging, Text("Hogging"), _WEAK_ALONE)


def _check(w: Work, stage: SteelAlone, at: SteelBending, title: Text, advice: Text) -> None:
    x = at.state.x
    w.part(Text("{title}, at {x:.2f} m", title=title, x=x / 1e3))
    if at is stage.sagging:
        uniform_loads(w, stage.effects)
    M_Ed = max(0.0, design_moment(w, stage.effects, at.state))
    w.adopt(at.working)
    w.check(
        title, "EN 1993-1-1 6.2.5", ("M_Ed", at.symbol), M_Ed, at.M_Rd, KNM, advice=advice, at=x
    )
