"""The checks at each hogging support, and redistribution from it."""

from collections.abc import Sequence

import numpy as np

from ..analysis.effects import NO_MOMENT, Effects
from ..analysis.stages import SHRINKAGE
from ..codes.en1994 import hogging, sections
from ..layout import Segment
from ..text import Text
from ..working.units import KN, KNM
from ..working.work import Work, utilisation
from .basis import Basis, Concrete
from .cracking import check_cracking
from .demand import design_moment
from .flange import SupportFlange
from .hogging import Hogging, bare_overhang, least_bars, resist_hogging
from .longitudinal import check_longitudinal
from .shear_flow import check_shear_flow
from .structure import Structure
from .studs import Connection
from .titles import support_title, within
from .u_frame import Frame


def shrinkage_moment(structure: Structure, x: float) -> float:
    """The secondary hogging moment; one that would help is left out."""
    moment = structure.strength.response.moment[SHRINKAGE, structure.effects.mesh.index(x)]
    return float(-moment) if -moment > NO_MOMENT else 0.0


def redistribute(
    w: Work,
    basis: Basis,
    concrete: Concrete,
    structure: Structure,
    flanges: Sequence[SupportFlange],
    frame: Frame,
) -> Effects | None:
    """The design effects after as much of the user's redistribution as each support allows."""
    options, effects = basis.beam.options, structure.effects
    if not options.redistribution_percent:
        return None
    w.part(Text("Redistribution"))
    shares = np.zeros((len(effects.cases.moment), len(basis.layout.supports)))
    for flange in flanges:
        at = resist_hogging(
            Work(),
            basis,
            concrete,
            flange,
            effects.state(flange.x, True),
            shrinkage_moment(structure, flange.x),
        )
        section_class = at.section_class if at.block else 3
        if section_class == 1 and flange.cracked.A_s < 1.1 * least_bars(Work(), basis, flange):
            section_class = 2  # a hinge needs a tenth more bars
        most, why = (
            hogging.greatest_redistribution(
                options.global_analysis, section_class, basis.high_grade
            ),
            Text("it acts as Class {n}", n=section_class),
        )
        if flange.support in (0, len(basis.beam.spans_m)):
            most, why = 0, Text("it holds a cantilever")
        elif frame.reduces(effects, at):
            most, why = 0, Text("buckling reduces its resistance")
        percent = min(most, options.redistribution_percent)
        shares[:, flange.support] = percent / 100
        if section_class == 3:
            shares[0, flange.support] = 0  # never of the moment on the bare steel
        text = Text(
            "{support}: {percent} % is redistributed; the most is {most} %, since {why}.",
            support=at.name,
            percent=percent,
            most=most,
            why=why,
        )
        w.remark(text, "EN 1994-1-1 5.4.4")
        if percent < options.redistribution_percent:
            w.warn(text)
    if not shares.any():
        return None
    return effects.redistributed([effects.mesh.index(x) for x in basis.layout.supports], shares)


def check_support(
    w: Work,
    basis: Basis,
    concrete: Concrete,
    studs: Connection,
    structure: Structure,
    effects: Effects,
    flange: SupportFlange,
    frame: Frame,
) -> Hogging:
    name, state = support_title(flange.support), effects.state(flange.x, True)
    M_sh = shrinkage_moment(structure, flange.x)
    if others := effects.other_states(state):
        tried = [
            resist_hogging(Work(), basis, concrete, flange, each, M_sh) for each in (state, *others)
        ]
        state = max(tried, key=lambda each: utilisation(each.M_Ed, each.M_Rd)).state
    w.chapter(name)
    w.part(Text("Hogging"))
    design_moment(w, effects, state)
    at = resist_hogging(w, basis, concrete, flange, state, M_sh)
    w.check(
        "hogging_bending",
        within(name, Text("Hogging")),
        sections.PLASTIC if at.block else sections.ELASTIC,
        ("M_Ed", "M_Rd"),
        max(0.0, at.M_Ed),
        at.M_Rd,
        KNM,
        advice=Text("Needs more bars over the support, or a heavier section."),
        at=flange.x,
    )
    frame.check(w, effects, at)
    if bare_overhang(basis, flange):
        w.warn(
            Text(
                "{support} has no bars, so the bare steel carries the overhang. The slab may "
                "crack over the support.",
                support=name,
            )
        )
        return at

    left, right = basis.layout.beside(flange.x)
    ends = (_far_end(effects, left, 0.0), _far_end(effects, right, basis.layout.length))
    sides = ((ends[0], flange.x), (flange.x, ends[1]))
    title = within(name, Text("Studs for the bars"))
    a, b = min(sides, key=lambda side: studs.total(Work(), *side))
    w.part(Text("Studs for the bars, from {a:.2f} to {b:.2f} m", a=a / 1e3, b=b / 1e3))
    advice = Text(
        "Needs more studs from {a:.2f} to {b:.2f} m, or fewer bars.", a=a / 1e3, b=b / 1e3
    )
    w.check(
        "hogging_connection",
        title,
        "EN 1994-1-1 6.6.2.2",
        ("N_s", "ΣP"),
        flange.N_s,
        studs.total(w, a, b),
        KN,
        advice=advice,
        at=flange.x,
    )
    extent = _hogging_length(effects, flange.x, ends)
    elastic = not (at.block and studs.ductile)
    if elastic:
        title = within(name, Text("Elastic shear flow"))
        check_shear_flow(
            w, basis, studs, effects, flange.uncracked, extent, "hogging_connection", title
        )
    # The same studs also deliver the span's slab force, so their flow is not capped at N_s.
    lengths = [(extent[0], flange.x, 0.0), (flange.x, extent[1], 0.0)]
    check_longitudinal(
        w, basis, concrete, studs, flange.width, lengths, name, tension=True, capped=False
    )
    check_cracking(w, basis, at, structure.effects.state(flange.x, True))
    if flange.cracked.A_s:
        a, b = _hogging_length(effects, flange.x, (left.start, right.end))
        w.assume(
            Text(
                "{support}: the bars are of ductility class B or C, and fully anchored from "
                "{a:.2f} "
                "to {b:.2f} m, or at a tip.",
                support=name,
                a=a / 1e3,
                b=b / 1e3,
            )
        )
    return at


def _far_end(effects: Effects, segment: Segment, tip: float) -> float:
    return tip if segment.cantilever else effects.peak(segment)


def _hogging_length(effects: Effects, x: float, limits: tuple[float, float]) -> tuple[float, float]:
    """How far to each side of a support some pattern hogs, within the limits."""
    places, clear = effects.mesh.x, effects.low > -NO_MOMENT
    before, after = places[clear & (places < x - 1)], places[clear & (places > x + 1)]
    return float(before.max(initial=limits[0])), float(after.min(initial=limits[1]))
