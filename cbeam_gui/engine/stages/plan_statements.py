"""What the sheet of a floor's member must say about its place in the plan."""

from ..geometry.ribs import rib_layout
from ..inputs import Beam
from ..inputs.in_plan import InPlan
from ..working.text import Text
from ..working.work import OutsideScope, Work
from . import site_needs


def state_plan(w: Work, beam: Beam, plan: InPlan) -> None:
    """Note what the plan takes for granted, and what it found to warn of."""
    for text in plan.warnings:
        w.warn(text)
    _ribs(w, beam, plan)
    if plan.joints_restrain:
        w.assume(
            Text(
                "The members that bear on this one restrain it. Those joints must hold it against "
                "twist before the concrete is poured."
            ),
            site_needs.JOINTS_HOLD,
        )
    if plan.runs_over:
        w.warn(
            Text(
                "This member is continuous over another, which is taken as a rigid support. Their "
                "top flanges are level, so it needs a moment joint there. If the other really lies "
                "underneath, that one must have no studs, and its web needs checking."
            ),
            site_needs.MOMENT_JOINT,
            in_part=True,
        )
    if plan.under_continuous:
        w.warn(
            Text(
                "Another member is continuous over this one, which is taken as rigid under it. "
                "Their top flanges are level, so that needs a moment joint. If this member really "
                "lies underneath, it must have no studs, and its web needs checking."
            )
        )


def _ribs(w: Work, beam: Beam, plan: InPlan) -> None:
    ribs, composite = rib_layout(beam), bool(beam.studs.zones)
    if ribs.skew and composite:
        w.assume(
            Text(
                "The deck's ribs are skew to the member, so each rule takes the worse of "
                "transverse and parallel ribs."
            )
        )
        if not ribs.pitch:
            w.warn(
                Text("The deck must be cut along the member, so that the studs can stand on it."),
                site_needs.DECK_CUT,
            )
    if composite and ribs.stretch > 1:
        w.assume(
            Text(
                "The ribs cross the member at {angle:.1f}°. The studs' spacing is entered square "
                "to the ribs; along the member the troughs are {pitch:.0f} mm apart.",
                angle=plan.trough_angle_deg,
                pitch=ribs.pitch,
            )
        )
    if ribs.pitch and not ribs.hold_flange:
        w.assume(
            Text("The deck does not span onto all of the member, so it does not hold the flange.")
        )


def refuse_queries(w: Work, beam: Beam) -> None:
    """Keep a member outside the scope while it, its floor or what it carries has a query."""
    assert beam.plan
    if beam.plan.queries:
        raise OutsideScope(unsettled(beam.plan.queries))
    raise OutsideScope(
        Text(
            "It takes load from members whose queries must be settled first: {names}",
            names=", ".join(beam.plan.carries_queried),
        )
    )


def unsettled(queries: tuple[str, ...]) -> Text:
    """Why a member with these queries is outside the scope."""
    sentences = all(query.endswith((".", "?")) for query in queries)
    listed = " ".join(queries) if sentences else queries
    return Text("These queries must be settled first: {queries}", queries=listed)
