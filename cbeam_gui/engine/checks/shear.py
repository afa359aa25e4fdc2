"""Vertical shear."""

from ..analysis.effects import Effects
from ..analysis.statics import end_shears
from ..stages import chapters
from ..stages.classification import ClassifiedBeam
from ..stages.construction import ConstructionStage
from ..stages.design_forces import name_combination
from ..stages.redistribution import DesignEffects
from ..standards import en1990_2002 as en1990
from ..working.text import Text
from ..working.units import KN
from ..working.work import Work

_V_G, _V_Q = Text("Shear from permanent load"), Text("Shear from variable load")


def construction_shear(w: Work, beam: ClassifiedBeam, stage: ConstructionStage) -> None:
    """Check the greatest shear under the wet concrete."""
    _check(w, beam, stage.effects, Text("Shear in construction"))


def vertical_shear(w: Work, beam: ClassifiedBeam, design: DesignEffects) -> None:
    """Check the greatest shear in the finished beam."""
    if beam.layout.composite and beam.layout.hogging:
        w.chapter(chapters.SHEAR)
    _check(w, beam, design.effects, Text("Shear"))


def _check(w: Work, beam: ClassifiedBeam, effects: Effects, title: Text) -> None:
    k = int(effects.shear.argmax())
    x = effects.mesh.places[(k + 1) // 2]
    rising = effects.shear_high[k] >= -effects.shear_low[k]
    column = effects.shears[:, k]
    name, g, q, V_G, V_Q, _ = effects.combine((column if rising else -column).tolist())
    w.part(title)
    if effects.groups:
        x = 0.0 if rising else beam.layout.length
        V_G, V_Q = end_shears(w, effects.groups, (_V_G, _V_Q), rising)
    else:
        w.given("V_G", V_G, KN, Text("Shear from permanent load, by analysis"))
        w.given("V_Q", V_Q, KN, Text("Shear from the worst pattern, by analysis"))
    name_combination(w, effects, name)
    V_Ed = w(en1990.design_shear, g, V_G, q, V_Q)
    symbols = ("V_Ed", "V_pl,Rd" if beam.V_Rd == beam.V_pl else "V_b,Rd")
    advice = Text("Needs a deeper or thicker web.")
    w.check(title, "EN 1994-1-1 6.2.2", symbols, V_Ed, beam.V_Rd, KN, advice=advice, at=x)
