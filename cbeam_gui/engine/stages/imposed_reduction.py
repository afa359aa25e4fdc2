"""The reduction of a member's imposed load for the area of floor that it carries."""

from ..inputs.in_plan import InPlan
from ..standards import en1991_1_1_2002 as en1991_1_1
from ..working.text import Text
from ..working.units import ONE, Unit
from ..working.work import Work
from .steel import SteelBeam


def area_reduction(w: Work, beam: SteelBeam, plan: InPlan | None) -> float:
    """α_A, which is 1 where it is not asked for or does not apply."""
    if not (plan and plan.reduce_imposed):
        return 1.0
    w.part(Text("Reduction of the imposed load"))
    if why := _not_reduced(beam, plan):
        text = Text("The imposed load is not reduced: {why}.", why=why)
        w.remark(text)
        w.assume(text)
        return 1.0
    A = w.given("A", plan.tributary_m2, Unit("m²"), Text("Area of floor that the member carries"))
    if beam.annex.area_reduction == "linear":
        alpha_A = w(en1991_1_1.linear_area_reduction, A)
    else:
        least = en1991_1_1.LEAST_AREA_REDUCTION[beam.options.imposed_category]
        title = Text("Least factor for this use of the floor")
        w.given("α_min", least, ONE, title, en1991_1_1.area_reduction.clause)
        alpha_A = w(en1991_1_1.area_reduction, beam.factors.psi_0, A, least)
    if alpha_A < 1:
        text = Text(
            "The imposed load is multiplied by α_A = {alpha:.3f}. The reactions and the mass that "
            "vibrates are not reduced.",
            alpha=alpha_A,
        )
        w.remark(text)
        w.assume(text)
    return alpha_A


def _not_reduced(beam: SteelBeam, plan: InPlan) -> Text | None:
    if beam.annex.area_reduction is None:
        return Text("no rule is given under {code}", code=beam.annex.key)
    if not beam.layout.simple:
        return Text("the member is not a simple span")
    if beam.options.imposed_category not in en1991_1_1.LEAST_AREA_REDUCTION:
        return Text("the rule covers categories A to D")
    if beam.options.combination != "6.10":
        return Text("the rule goes with expression 6.10 only")
    return None if plan.tributary_m2 > 0 else Text("the member carries no floor")
