"""The symbols of each flange's dimensions, as the sheet's table of the section gives them."""

from typing import ParamSpec

from ..working.formula import Formula

P = ParamSpec("P")


def for_each_flange(formula: Formula[P]) -> dict[tuple[bool, bool], Formula[P]]:
    """A formula in b, t_f, t_w and r, by whether the flange is the bottom one and the beam is cut.

    Each half of a cut beam has its own web and fillets.
    """
    return {
        (bottom, cut): formula.using(
            b=f"b_{side}",
            t_f=f"t_{side}",
            t_w=f"t_w,{side}" if cut else "t_w",
            r=f"r_{side}" if cut else "r",
        )
        for bottom, side in ((False, "t"), (True, "b"))
        for cut in (False, True)
    }
