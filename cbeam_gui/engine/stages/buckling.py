"""The lengths between restraints, and the reduction for lateral-torsional buckling."""

from itertools import pairwise
from typing import Literal, NamedTuple

from ..analysis.effects import Effects
from ..standards import en1993_1_1_2005 as en1993
from ..standards.unconfirmed import Unconfirmed
from ..working.text import Text
from ..working.units import ONE
from ..working.work import Work
from .classification import ClassifiedBeam

_ROLLED_PARAMETER = en1993.rolled_parameter.using(beta="β_LT")
_ROLLED_REDUCTION = en1993.rolled_reduction.using(beta="β_LT")
_PLATEAU, _CURVE_FACTOR = Text("End of the plateau"), Text("Factor for rolled sections")


class BucklingLength(NamedTuple):
    """The stations between two restraints, and which end, if any, is a cantilever's free tip."""

    first: int
    last: int
    free_end: Literal["left", "right"] | None


def buckling_lengths(
    beam: ClassifiedBeam, effects: Effects, restraints_m: tuple[float, ...]
) -> list[BucklingLength]:
    """The lengths between the supports, these restraints and any free tips."""
    mesh = effects.mesh
    held = {mesh.index(x) for x in (*beam.layout.supports, *[1e3 * x for x in restraints_m])}
    return [
        BucklingLength(a, b, "left" if a not in held else "right" if b not in held else None)
        for a, b in pairwise(sorted({0, *held, len(mesh.h)}))
    ]


def buckling_reduction(
    w: Work, beam: ClassifiedBeam, M_Rk: float, M_cr: float, C_1: float | None = None
) -> float:
    """χ_LT, on the curve for this section; with ``C_1``, raised for the moment diagram."""
    s, beyond = beam.steel, beam.annex.curve_d_beyond
    ratio = s.h / min(s.b_t, s.b_b)
    if s.rolled:
        curve = "b" if ratio <= en1993.STOCKY_SHAPE else "d" if beyond and ratio > beyond else "c"
    else:
        curve = "c" if ratio <= en1993.STOCKY_SHAPE else "d"
    slenderness = w(en1993.slenderness, M_Rk, M_cr)
    title = Text(
        "Imperfection factor of curve {curve}, for h/b = {ratio:.2f}", curve=curve, ratio=ratio
    )
    clause = Unconfirmed.CELLULAR.cite("EN 1993-1-1 Table 6.3", s.weld is not None)
    alpha = w.given("α_LT", en1993.IMPERFECTION[curve], ONE, title, clause)
    if not s.rolled:
        Phi = w(en1993.general_parameter, alpha, slenderness)
        return w(en1993.general_reduction, Phi, slenderness)
    plateau = w.given("λ_LT,0", beam.annex.lambda_LT_0, ONE, _PLATEAU, _ROLLED_PARAMETER.clause)
    beta = w.given("β_LT", beam.annex.beta_LT, ONE, _CURVE_FACTOR, _ROLLED_PARAMETER.clause)
    Phi = w(_ROLLED_PARAMETER, alpha, slenderness, plateau, beta)
    chi = w(_ROLLED_REDUCTION, Phi, slenderness, beta)
    if C_1 is None:
        return chi
    title = Text("By the energy method, for this diagram with the loads at the shear centre")
    k_c = w(en1993.diagram_correction, w.given("C_1", C_1, ONE, title))
    f = w(en1993.diagram_factor, k_c, slenderness)
    return w(en1993.modified_reduction, chi, f, slenderness)
