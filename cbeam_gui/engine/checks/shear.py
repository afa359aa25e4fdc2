"""Vertical shear."""

from ..analysis.effects import Effects
from ..stages.design_forces import _name
from ..stages.steel import ClassifiedBeam
from ..standards import en1990_2002 as en1990
from ..working.text import Text
from ..working.units import KN
from ..working.work import Work

_V_G, _V_Q = Text("Shear from permanent load"), Text("Shear from variable load")


def check_shear(w: Work, basis: ClassifiedBeam, effects: Effects, id: str, title: Text) -> float:
    """Check the greatest shear, and return it."""
    k = int(effects.shear.argmax())
    x = effects.mesh.places[(k + 1) // 2]
    rising = effects.shear_high[k] >= -effects.shear_low[k]
    column = effects.shears[:, k]
    name, g, q, V_G, V_Q, _ = effects.combine((column if rising else -column).tolist())
    w.part(title)
    if effects.groups:
        x = 0.0 if rising else basis.layout.length
        V_G = effects.groups[0].end_shear(w, _V_G, rising)
        V_Q = effects.groups[1].end_shear(w, _V_Q, rising)
    else:
        w.given("V_G", V_G, KN, Text("Shear from permanent load, by analysis"))
        w.given("V_Q", V_Q, KN, Text("Shear from the worst pattern, by analysis"))
    _name(w, effects, name)
    V_Ed = w(en1990.design_shear, g, V_G, q, V_Q)
    symbols = ("V_Ed", "V_pl,Rd" if basis.V_Rd == basis.V_pl else "V_b,Rd")
    advice = Text("Needs a deeper or thicker web.")
    w.check(id, title, "EN 1994-1-1 6.2.2", symbols, V_Ed, basis.V_Rd, KN, advice=advice, at=x)
    return V_Ed
