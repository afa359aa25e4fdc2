"""The shear that one tee can carry across an opening, with its axial force."""

from ...standards import sci_p355 as p355
from ...working.text import Text
from ...working.units import CM3, ONE
from ...working.work import Work
from .tees import TeeBending, TeeResistance

_HALVINGS = 14
_STEMLESS = Text("Plastic modulus without the stem")
_WEAKENED = Text("Weakening of the stem by the shear that it carries, by iteration")


def carried_shear(
    w: Work, tee: TeeResistance, f_yd: float, N: float, M_vc: float, l_e: float
) -> float:
    """The greatest shear whose Vierendeel moment the tee resists, in its best way of bending.

    The stem is weakened by the tee's own shear, since one tee may carry nearly all of it.
    """
    side, V_Rd = tee.side, tee.V_Rd

    def moment(way: TeeBending, rho: float) -> float | None:
        """None if the weakened tee cannot bear its axial force."""
        N_Rd = p355.sheared_tee_resistance.function(way.A_T, rho, way.A_f, f_yd)
        if rho and N_Rd < N:
            return None
        W = p355.sheared_modulus.function(way.W_0, rho, way.W_f)
        return way.lines.moment.function(W, f_yd, N, N_Rd)

    def bears(way: TeeBending, share: float) -> bool:
        M_Rd = moment(way, (2 * share - 1) ** 2)
        return M_Rd is not None and 2 * M_Rd + M_vc >= share * V_Rd * l_e

    best, low = max(tee.ways, key=lambda way: moment(way, 0.0) or 0.0), 0.5
    for way in (best, *[each for each in tee.ways if each is not best]):
        high, start = 1.0, low
        if low < high and bears(way, low):
            low = high if bears(way, high) else low
            for _ in range(_HALVINGS if low < high else 0):
                middle = (low + high) / 2
                low, high = (middle, high) if bears(way, middle) else (low, middle)
        best = way if low > start else best
    rho = (2 * low - 1) ** 2
    return w(side.carried, _moment(w, tee, best, rho, f_yd, N), M_vc, l_e, V_Rd, rho)


def _moment(
    w: Work, tee: TeeResistance, way: TeeBending, rho: float, f_yd: float, N: float
) -> float:
    lines, t, (b, t_f) = way.lines, tee.side.suffix, tee.flange
    w.given(lines.W, way.W_0, CM3, way.title)
    if rho:
        if way.W_f:
            w.given(f"W_{t},f", way.W_f, CM3, _STEMLESS)
        w.given(f"ρ_{t}", rho, ONE, _WEAKENED, "EN 1993-1-1 6.2.10")
        w(lines.stemless_area, b, t_f, way.A_f - b * t_f)
        W_T = w(lines.sheared_modulus, way.W_0, rho, way.W_f)
        N_Rd = w(lines.sheared_axial, way.A_T, rho, way.A_f, f_yd)
        return w(lines.sheared_moment, W_T, f_yd, N, N_Rd)
    if way.A_T * f_yd == tee.N_Rd:
        return w(lines.moment, way.W_0, f_yd, N, tee.N_Rd)
    N_Rd = w(lines.unstiffened_axial, way.A_T, f_yd)
    return w(lines.unstiffened_moment, way.W_0, f_yd, N, N_Rd)
