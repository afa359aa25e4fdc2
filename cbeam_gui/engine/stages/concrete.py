"""The design properties of the concrete and the bars."""

from typing import NamedTuple

from ..annexes.annex import Annex
from ..inputs import Slab
from ..standards import en1992_1_1_2004 as en1992
from ..standards import sia_262, sia_264
from ..standards.en1994_1_1_2004 import sections
from ..working.text import Text
from ..working.units import MPA
from ..working.work import OutsideScope, Work
from .classification import ClassifiedBeam

_EQUIVALENCE = sia_264.plastic_equivalence.using(gamma_a="γ_M0")
_OF_BARS = Text("Yield strength of the bars")


class Concrete(NamedTuple):
    """The design properties of the concrete, and the strength of its bars."""

    f_ck: float
    f_cd: float
    E_cm: float
    eta_1: float
    f_sd: float


def cylinder_strength(annex: Annex, slab: Slab) -> float:
    """f_ck of the slab's concrete, if it is within the scope."""
    name, density = slab.concrete, slab.density_kg_m3
    f_ck = float(name.lstrip("LC").partition("/")[0])
    if not sections.LEAST_F_CK <= f_ck <= annex.greatest_f_ck:
        raise OutsideScope(
            Text(
                "The rules cover concrete with f_ck from 20 to {most} N/mm², and {name} is outside "
                "that. Choose a class within it.",
                most=annex.greatest_f_ck,
                name=name,
            )
        )
    if density is not None and density < sections.LEAST_DENSITY:
        raise OutsideScope(
            Text(
                "The stud rules need a density of at least {least} kg/m³. Use denser concrete.",
                least=sections.LEAST_DENSITY,
            )
        )
    return f_ck


def concrete_properties(w: Work, beam: ClassifiedBeam) -> Concrete:
    """The design properties of the slab's concrete, if it is within the scope."""
    factors = beam.factors
    name, density = beam.slab.concrete, beam.slab.density_kg_m3
    f_ck = cylinder_strength(beam.annex, beam.slab)
    w.part(Text("Concrete and bars"))
    w.given("f_ck", f_ck, MPA, Text("Cylinder strength of {name}", name=name))
    f_sk = w.given("f_sk", beam.annex.f_sk, MPA, _OF_BARS)
    f_cd = w(en1992.design_strength, f_ck, factors.gamma_C)
    symbol = "E_cm" if density is None else "E_cm,0"
    if beam.annex.aggregate_factor:
        w(_EQUIVALENCE, beam.f_y, factors.gamma_C, f_ck, factors.gamma_M0)
        E_cm = w(sia_262.modulus.named(symbol), beam.options.k_E, f_ck)
    elif int(f_ck) in en1992.E_CM:
        E_cm = w.given(
            symbol, en1992.E_CM[int(f_ck)], MPA, en1992.modulus.title, en1992.modulus.clause
        )
    else:
        E_cm = w(en1992.modulus.named(symbol), f_ck)
    eta_1 = 1.0
    if density is not None:
        E_cm = w(en1992.lightweight_modulus, E_cm, density)
        eta_1 = w(en1992.lightweight_factor, density)
    return Concrete(f_ck, f_cd, E_cm, eta_1, w(en1992.bar_strength, f_sk, factors.gamma_S))
