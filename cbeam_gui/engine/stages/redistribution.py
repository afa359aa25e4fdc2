"""The design effects on the finished beam, after any redistribution."""

from collections.abc import Sequence

import numpy as np

from ..analysis.effects import Effects
from ..geometry.layout import Layout, support_name
from ..standards.en1994_1_1_2004 import hogging
from ..working.lines import Cell
from ..working.text import Text
from ..working.work import Work
from .composite_section import SupportSlab
from .concrete import Concrete
from .global_analysis import GlobalAnalysis
from .hogging import (
    hogging_resistance,
    least_bars,
    shrinkage_moment,
)
from .steel import ClassifiedBeam
from .u_frame import UFrame


def list_patterns(w: Work, layout: Layout, effects: Effects) -> None:
    """Which bays carry imposed load for each worst moment."""
    aims = [
        (Text("{segment}, sagging", segment=segment.name), effects.peak(segment), 1)
        for segment in layout.segments
        if segment.number
    ]
    aims += [
        (Text("Support {name}, hogging", name=support_name(n)), layout.supports[n], -1)
        for n in layout.hogging
    ]
    w.part(Text("Patterns of imposed load"))
    w.remark(
        Text(
            "Each bay's imposed load acts wherever it makes an effect worse. The table gives its "
            "characteristic moment in kNm, and a dash where it is left off."
        )
    )
    rows: list[tuple[Cell, ...]] = [
        (aim, *[float(sign * M / 1e6) if sign * M > 1 else None for M in effects.moments(x)[2:]])
        for aim, x, sign in sorted(aims, key=lambda each: each[1])
    ]
    w.table((Text("Greatest effect"), *[segment.name for segment in layout.segments]), rows)


def redistribute(
    w: Work,
    basis: ClassifiedBeam,
    concrete: Concrete,
    structure: GlobalAnalysis,
    flanges: Sequence[SupportSlab],
    frame: UFrame,
) -> Effects | None:
    """The design effects after as much of the user's redistribution as each support allows."""
    options, effects = basis.beam.options, structure.effects
    if not options.redistribution_percent:
        return None
    w.part(Text("Redistribution"))
    shares = np.zeros((len(effects.cases.moment), len(basis.layout.supports)))
    for flange in flanges:
        at = hogging_resistance(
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
