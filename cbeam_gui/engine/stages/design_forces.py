"""The lines that show where a design moment or shear comes from."""

from ..analysis.effects import DesignForces, Effects
from ..analysis.statics import span_moments
from ..standards import en1990_2002 as en1990
from ..working.text import Text
from ..working.units import KNM
from ..working.work import Work

_M_G, _M_Q = Text("Moment from permanent load"), Text("Moment from variable load")


def uniform_loads(w: Work, effects: Effects) -> None:
    """Add up a simple span's uniform loads on the sheet."""
    if effects.groups:
        effects.groups[0].record(w, Text("Uniform permanent loads, from the table of loads"))
        effects.groups[1].record(w, Text("Uniform variable loads, from the table of loads"))


def design_moment(w: Work, effects: Effects, state: DesignForces) -> float:
    """Show how the design moment at one place is made up, and give it."""
    if effects.groups:
        M_G, M_Q = span_moments(w, effects.groups, (_M_G, _M_Q), state.x)
    else:
        M_G = w.given("M_G", state.M_G, KNM, Text("Moment from permanent load, by analysis"))
        M_Q = w.given("M_Q", state.M_Q, KNM, Text("Moment from the worst pattern, by analysis"))
    name_combination(w, effects, state.combination)
    return w(en1990.design_moment, state.gamma_g, M_G, state.gamma_q, M_Q)


def name_combination(w: Work, effects: Effects, combination: str) -> None:
    """Say which expression governs, where there are several."""
    if len(effects.combinations) > 1:
        w.remark(Text("Expression {name} governs.", name=combination))
