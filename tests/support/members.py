"""Members of a floor, built without a plan's geometry."""

import random
from itertools import pairwise

from beams import beam, random_beam
from msgspec.structs import replace

from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.calculation.input_records import Surroundings
from cbeam_gui.engine.inputs.in_plan import InPlan, PlanLoad, Share, Trapezoid


def share(*ordinates, breaks=(), points=()):
    """Straight from each place, with its kN/m, to the next."""
    pieces = [Trapezoid(a, b, v, w) for (a, v), (b, w) in pairwise(ordinates) if b > a]
    return Share(tuple(pieces), points, breaks)


def as_member(typed, slab=None, more=(), **plan):
    """A typed beam whose area loads come from a plan, through its loaded width or ``slab``."""
    length = typed.length_m
    width = typed.left.share_m + typed.right.share_m
    if slab is None:
        slab = share((0, width), (length / 3, width), (length, width))
    areas = [each for each in typed.loads if each.kn_m2 is not None]
    loads = [PlanLoad(each.action, "", "kn_m2", each.kn_m2, True, None, slab) for each in areas]
    across = not typed.slab.deck or typed.slab.deck.ribs == "transverse"
    usual = {
        "slab": slab,
        "loads": (*loads, *more),
        "tributary_m2": slab.total,
        "ribs": "transverse" if across else "parallel",
        "trough_angle_deg": 90.0 if across else None,
        "deck_restrains": across,
    }
    return replace(
        typed,
        loads=tuple(each for each in typed.loads if each.from_beam),
        load_width_m=slab.total / length,
        plan=InPlan(**usual | plan),
    )


def member(plan=None, **changes):
    """The usual beam of the tests as a member, checked."""
    return check(as_member(beam(**changes), **plan or {}))


def carrying(carrier, **sources):
    """A beam checked under the reactions of these results."""
    return check(carrier, Surroundings({name: each.reactions for name, each in sources.items()}))


def ratios(result):
    return {(each.id, str(each.title)): each.utilisation for each in result.checks}


def random_member(seed):
    """A seeded random beam under an uneven share, often with skew ribs and a reduction for area."""
    typed, pick = random_beam(seed), random.Random(seed)
    length = typed.length_m
    places = [0, *sorted(pick.uniform(0, length) for _ in range(pick.choice([0, 2, 30]))), length]
    slab = share(*[(x, pick.uniform(0.5, 4)) for x in places], points=((length, 0.1),))
    plan = {"reduce_imposed": pick.random() < 0.5, "tributary_m2": slab.total * pick.choice([1, 2])}
    if typed.slab.deck and pick.random() < 0.5:
        steep = typed.slab.deck.ribs == "transverse"
        plan |= {"ribs": "skew", "trough_angle_deg": pick.uniform(45, 80) if steep else None}
    return as_member(typed, slab, **plan)
