"""The formulas for a tee, under the symbols of the top one or of the bottom one."""

from functools import cache
from typing import NamedTuple

from ...standards import sci_p355 as p355
from ...working.formula import NUMBER, Formula
from ...working.text import Text

_AREAS = ("", ",3", ",r")
"""After A_t or A_b: the whole tee, that to its Class 3 depth, and that with its stiffener."""
_CLASS_3_AREA = Text("Area to that depth")
_UNSTIFFENED = Text("Axial resistance of the tee, without its stiffener")


class BendingLines(NamedTuple):
    """The lines of one way of bending, whose modulus is ``W``.

    ``moment`` and ``sheared_moment`` are without and with the stem's weakening by shear.
    """

    W: str
    stemless_area: Formula[...]
    sheared_modulus: Formula[...]
    sheared_axial: Formula[...]
    sheared_moment: Formula[...]
    moment: Formula[...]
    unstiffened_moment: Formula[...]
    unstiffened_axial: Formula[...]


class TeeLines(NamedTuple):
    """``axial`` is by the area that counts, and ``ways`` by the modulus and that area."""

    top: bool
    suffix: str
    name: Text
    stems: tuple[Formula[...], ...]
    area: Formula[...]
    class_3_depth: Formula[...]
    class_3_area: Formula[...]
    stiffened_area: Formula[...]
    rolled: Formula[...]
    welded: Formula[...]
    carried: Formula[...]
    axial: dict[str, Formula[...]]
    ways: dict[tuple[str, str], BendingLines]


@cache
def tee_lines(top: bool, cut: bool) -> TeeLines:
    """Each half of a ``cut`` beam has its own web and fillets."""
    t = "t" if top else "b"
    own = {"b": f"b_{t}", "t_f": f"t_{t}", "h_T": f"h_{t}", "A_T": f"A_{t}"}
    own |= {"t_w": f"t_w,{t}", "r": f"r_{t}"} if cut else {}
    return TeeLines(
        top,
        t,
        Text("Top tee") if top else Text("Bottom tee"),
        tuple(
            p355.stem_limit.named(
                f"h_w,{n}",
                Text("Deepest Class {n} stem, beyond the fillets", n=n),
                **own | {"k_h": NUMBER, "k_l": NUMBER},
            )
            for n in p355.STEM_LIMITS
        ),
        p355.tee_area.named(f"A_{t}", **own),
        p355.counted_depth.named(f"h_{t},3", **own),
        p355.tee_area.named(f"A_{t},3", _CLASS_3_AREA, **own | {"h_T": f"h_{t},3"}),
        p355.stiffened_area.named(f"A_{t},r", **own),
        p355.rolled_shear.named(f"V_{t},Rd", **own),
        p355.welded_shear.named(f"V_{t},Rd", **own),
        p355.tee_shear.named(
            "V_top" if top else "V_bottom", M_T_Rd=f"M_{t},Rd", V_T_Rd=f"V_{t},Rd", rho=f"ρ_{t}"
        ),
        {area: p355.tee_resistance.named(f"N_{t},Rd", A_T=f"A_{t}{area}") for area in _AREAS},
        {(way, area): _bending(t, way, area) for way in ("pl", "el", "r") for area in _AREAS},
    )


def _bending(t: str, way: str, area: str) -> BendingLines:
    W, W_f, A_f = f"W_{t},{way}", f"W_{t},f", f"A_{t},f"
    own = {"A_T": f"A_{t}{area}", "rho": f"ρ_{t}", "N": f"N_{t}"}
    moment = (p355.plastic_tee if way == "pl" else p355.linear_tee).named(f"M_{t},Rd", **own)
    return BendingLines(
        W,
        p355.stemless_area.named(A_f, b=f"b_{t}", t_f=f"t_{t}"),
        p355.sheared_modulus.named(f"W_{t},V", W_0=W, W_f=W_f, **own),
        p355.sheared_tee_resistance.named(f"N_{t},V,Rd", A_f=A_f, **own),
        moment.using(W_T=f"W_{t},V", N_Rd=f"N_{t},V,Rd"),
        moment.using(W_T=W, N_Rd=f"N_{t},Rd"),
        moment.using(W_T=W, N_Rd=f"N_{t},0,Rd"),
        p355.tee_resistance.named(f"N_{t},0,Rd", _UNSTIFFENED, **own),
    )
