"""What lies beside a beam."""

from ..inputs import Beam
from ..standards import conventions


def at_edge(beam: Beam) -> bool:
    """Whether it is an edge beam. A floor's member is one only if the edge is near."""
    reach = conventions.EDGE_BEAM_WITHIN + 1e-9 if beam.plan else float("inf")
    return any(side.to == "edge" and side.distance_m <= reach for side in (beam.left, beam.right))


def nearest_edge(beam: Beam) -> float | None:
    """To the slab's edge, wherever along the beam that is nearest."""
    edges = [side.distance_m for side in (beam.left, beam.right) if side.to == "edge"]
    if beam.plan and beam.plan.hidden_edge_m:
        edges.append(beam.plan.hidden_edge_m)
    return 1e3 * min(edges) if edges else None


def spacings(beam: Beam) -> tuple[float, ...]:
    """To the next beam, on each side that has one; for a floor's member, where that is farthest."""
    plan = beam.plan
    farthest = (plan.left_spacing_m, plan.right_spacing_m) if plan else (None, None)
    found = [
        max(side.distance_m if side.to == "beam" else 0.0, far or 0.0)
        for side, far in zip((beam.left, beam.right), farthest, strict=True)
    ]
    return tuple([1e3 * each for each in found if each])
