"""Alterations to the slab: its bars, its concrete and its depth."""

import math

from ..floor.links import sources
from ..inputs import Bars, Beam
from ..inputs.shared import Key
from ..inputs.slab import CONCRETES
from ..stages.slab_weight import slab_weights
from ..working.text import Text
from ..working.work import Work
from .faults import TIES, fault_of
from .fix import Alteration, FixKind
from .ladders import Ladders, Predicament

_AREAS = (142, 193, 252, 393, 565, 785, 1131, 1340, 1571, 2011, 2513, 3142)
"""In mm²/m: the usual meshes, and then bars at round spacings."""
_SUPPORT_BARS = ((10, 200), (10, 150), (10, 100), (12, 100), (16, 150), (16, 100), (20, 100))
_USUAL_BAR_DEPTH = 35.0
DEEPER_BY = (10, 20, 30, 40, 50)
_STRONGER_BY = 3


def transverse_bars(at: Predicament) -> Ladders:
    """The next usual area that ties the slab, with enough of it below a solid slab's stud heads."""
    slab, through, below = at.beam.slab, 0.0, 0.0
    for result in at.attempt.results:
        ties = [each for each in result.checks if fault_of(each) == TIES]
        for n, check in enumerate(ties):
            if not slab.deck and n % 2:  # each plane through the flange, then that round the studs
                below = max(below, 0.0 if check.passed else 1e3 * check.demand / 2)
            else:
                through = max(through, 1e3 * check.demand)
    present = slab.transverse_bars_mm2_per_m
    area = present if max(through, below) <= present else _usual_area(max(through, below))
    if math.isinf(area):
        return
    edits: dict[Key, object] = {("slab", "transverse_bars_mm2_per_m"): area}
    text = Text("Use {area} mm²/m of transverse bars.", area=area)
    if below and (slab.mesh != "below_heads" or slab.bottom_bars_mm2_per_m is not None):
        edits["slab", "bottom_bars_mm2_per_m"] = below = min(area, _usual_area(below))
        text = Text(
            "Use {area} mm²/m of transverse bars, {below} of them below the stud heads.",
            area=area,
            below=below,
        )
    yield [Alteration(FixKind.BARS, edits, text)]


def _usual_area(needed: float) -> float:
    return next((float(each) for each in _AREAS if each >= needed), math.inf)


def support_bars(at: Predicament) -> Ladders:
    """Bars over the supports, at the present level if there are any."""
    beam = at.beam
    if beam.simple or not beam.studs.zones:
        return
    present = beam.slab.support_bars
    depth = present.depth_mm if present else min(_USUAL_BAR_DEPTH, at.result.layout.h_c // 2)
    ladder = []
    for d, spacing in _SUPPORT_BARS:
        area = float(round(1e3 * math.pi * d**2 / 4 / spacing))
        bars = Bars(mm2_per_m=area, bar_mm=float(d), depth_mm=depth)
        text = Text("Use {d} mm bars at {s} mm over the supports.", d=d, s=spacing)
        ladder.append(Alteration(FixKind.SUPPORT_BARS, {("slab", "support_bars"): bars}, text))
    yield ladder


def stronger_concrete(at: Predicament) -> Ladders:
    """The next few classes of the same weight."""
    slab = at.beam.slab
    later = CONCRETES[CONCRETES.index(slab.concrete) + 1 :][:_STRONGER_BY]
    yield [
        Alteration(
            FixKind.CONCRETE, {("slab", "concrete"): name}, Text("Use {name} concrete.", name=name)
        )
        for name in later
        if name[0] == slab.concrete[0]
    ]


def deeper_slab(at: Predicament) -> Ladders:
    """A deeper slab, where its weight follows. One that is given grows by the added concrete."""
    if not _weighs_its_slab(at.beam):
        return
    slab, ladder = at.beam.slab, []
    for more in DEEPER_BY:
        edits: dict[Key, object] = {("slab", "depth_mm"): slab.depth_mm + more}
        if slab.weight_kn_m2 is not None:
            weight = slab.weight_kn_m2 + 1e3 * slab_weights(Work(), slab).dry * more
            edits["slab", "weight_kn_m2"] = math.ceil(100 * weight - 1e-6) / 100
        text = Text("Make the slab {depth} mm deep.", depth=slab.depth_mm + more)
        site = Text("The levels change, and the columns and foundations take more weight.")
        ladder.append(Alteration(FixKind.SLAB_DEPTH, edits, text, site))
    yield ladder


def _weighs_its_slab(beam: Beam) -> bool:
    """Not so where any of that weight is entered as a load, or comes through another beam."""
    if not beam.options.auto_self_weight:
        return False
    if beam.plan:
        return True
    sides = beam.left.share_m + beam.right.share_m
    entered = any(load.action == "self_weight" for load in beam.loads)
    narrowed = beam.load_width_m is not None and beam.load_width_m < sides
    return not (sources(beam) or entered or narrowed)
