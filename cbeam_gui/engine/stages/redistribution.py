"""The design effects on the finished beam, after any redistribution."""

import numpy as np

from ..analysis.effects import ON_STEEL, VARIABLE, Effects
from ..geometry.layout import BeamGeometry, support_name
from ..standards.en1994_1_1_2004 import hogging
from ..standards.unconfirmed import Unconfirmed
from ..working.lines import Cell
from ..working.record import Record
from ..working.text import Text
from ..working.work import Work
from .classification import ClassifiedBeam
from .composite_section import CompositeSections
from .global_analysis import GlobalAnalysis
from .hogging import (
    hogging_resistance,
    least_bars,
    shrinkage_moment,
)
from .u_frame import UFrame


def _list_patterns(w: Work, layout: BeamGeometry, effects: Effects) -> None:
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
        (
            aim,
            *[
                float(sign * M / 1e6) if sign * M > 1 else None
                for M in effects.moments(x)[VARIABLE:]
            ],
        )
        for aim, x, sign in sorted(aims, key=lambda each: each[1])
    ]
    w.table((Text("Greatest effect"), *[segment.name for segment in layout.segments]), rows)


class DesignEffects(Record, frozen=True):
    """The design effects on the finished beam at the ultimate limit state."""

    effects: Effects


def design_effects(
    w: Work,
    beam: ClassifiedBeam,
    analysis: GlobalAnalysis,
    sections: CompositeSections | None,
    frame: UFrame | None,
) -> DesignEffects:
    """Apply any redistribution, and list the patterns of imposed load that govern."""
    effects = analysis.effects
    if sections and frame:
        effects = _redistributed(w, beam, sections, analysis, frame) or effects
    if beam.layout.hogging:
        _list_patterns(w, beam.layout, effects)
    return DesignEffects(effects)


def _redistributed(
    w: Work,
    beam: ClassifiedBeam,
    sections: CompositeSections,
    structure: GlobalAnalysis,
    frame: UFrame,
) -> Effects | None:
    """The design effects after as much of the user's redistribution as each support allows."""
    options, effects, concrete = beam.options, structure.effects, sections.concrete
    if not options.redistribution_percent:
        return None
    w.part(Text("Redistribution"))
    shares = np.zeros((len(effects.cases.moment), len(beam.layout.supports)))
    for flange in sections.supports:
        at = hogging_resistance(
            Work(),
            beam,
            concrete,
            flange,
            effects.state(flange.x, True),
            shrinkage_moment(structure, flange.x),
        )
        section_class = at.section_class if at.block else 3
        if section_class == 1 and flange.cracked.A_s < hogging.BARS_AT_HINGE * least_bars(
            Work(), beam, flange
        ):
            section_class = 2  # a hinge needs a tenth more bars
        most, why = (
            hogging.greatest_redistribution(
                options.global_analysis, section_class, beam.high_grade
            ),
            Text("it acts as Class {n}", n=section_class),
        )
        if flange.support in (0, len(beam.spans_m)):
            most, why = 0, Text("it holds a cantilever")
        elif frame.reduces(effects, at):
            most, why = 0, Text("buckling reduces its resistance")
        percent = min(most, options.redistribution_percent)
        shares[:, flange.support] = percent / 100
        if section_class == 3:
            shares[ON_STEEL, flange.support] = 0  # never of the moment on the bare steel
        text = Text(
            "{support}: {percent} % is redistributed; the most is {most} %, since {why}.",
            support=at.name,
            percent=percent,
            most=most,
            why=why,
        )
        w.remark(
            text,
            Unconfirmed.REDISTRIBUTION.cite(
                "EN 1994-1-1 5.4.4", options.redistribution_percent > 0
            ),
        )
        if percent < options.redistribution_percent:
            w.warn(text)
    if not shares.any():
        return None
    return effects.redistributed([effects.mesh.index(x) for x in beam.layout.supports], shares)
