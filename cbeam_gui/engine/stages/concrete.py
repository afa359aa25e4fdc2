"""The design properties of the concrete and the bars."""

from typing import NamedTuple

from ..standards import en1992_1_1_2004 as en1992
from ..standards import sia_262, sia_264
from ..working.text import Text
from ..working.units import MPA
from ..working.work import OutsideScope, Work
from .steel import ClassifiedBeam

_LIGHTEST_CONCRETE = 1750


class Concrete(NamedTuple):
    f_ck: float
    f_cd: float
    E_cm: float
    eta_1: float
    f_sd: float


def concrete_properties(w: Work, basis: ClassifiedBeam) -> Concrete:
    beam, factors = basis.beam, basis.factors
    name, density = beam.slab.concrete, beam.slab.density_kg_m3
    f_ck = float(name.lstrip("LC").partition("/")[0])
    if not 20 <= f_ck <= basis.national.greatest_f_ck:
        raise OutsideScope(
            Text(
                "The rules cover concrete with f_ck from 20 to {most} N/mm², and {name} is outside "
                "that. Choose a class within it.",
                most=basis.national.greatest_f_ck,
                name=name,
            )
        )
    if density is not None and density < _LIGHTEST_CONCRETE:
        raise OutsideScope(
            Text(
                "The stud rules need a density of at least {least} kg/m³. Use denser concrete.",
                least=_LIGHTEST_CONCRETE,
            )
        )
    w.part(Text("Concrete and bars"))
    w.given("f_ck", f_ck, MPA, Text("Cylinder strength of {name}", name=name))
    f_cd = w(en1992.design_strength, f_ck, factors.gamma_C)
    if beam.code == "SIA":
        w(sia_264.plastic_equivalence, basis.f_y, factors.gamma_C, f_ck, factors.gamma_M0)
        E_cm = w(sia_262.modulus, beam.options.k_E, f_ck)
    elif int(f_ck) in en1992.E_CM:
        E_cm = w.given(
            "E_cm", en1992.E_CM[int(f_ck)], MPA, en1992.modulus.title, en1992.modulus.clause
        )
    else:
        E_cm = w(en1992.modulus, f_ck)
    eta_1 = 1.0
    if density is not None:
        E_cm = w(en1992.lightweight_modulus, E_cm, density)
        eta_1 = w(en1992.lightweight_factor, density)
    return Concrete(f_ck, f_cd, E_cm, eta_1, w(en1992.bar_strength, en1992.F_SK, factors.gamma_S))
