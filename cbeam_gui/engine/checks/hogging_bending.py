"""Hogging of the composite section over each support."""

from ..geometry.titles import within
from ..stages import chapters, site_needs
from ..stages.classification import ClassifiedBeam
from ..stages.hogging import restate_section
from ..stages.supports import SupportResistances
from ..standards.en1994_1_1_2004 import sections
from ..working.text import Text
from ..working.units import KNM
from ..working.work import Work


def hogging_bending(w: Work, beam: ClassifiedBeam, supports: SupportResistances) -> None:
    """Check each support's moment, and say what its bars must be."""
    for region in supports.regions:
        at = region.section
        w.chapter(chapters.of_support(beam.layout, at.flange.support))
        w.part(Text("Hogging"))
        restate_section(w, at.flange)
        w.adopt(region.working)
        w.check(
            within(at.name, Text("Hogging")),
            sections.PLASTIC if at.block else sections.ELASTIC,
            (at.symbol, "M_Rd"),
            max(0.0, at.M_Ed),
            at.M_Rd,
            KNM,
            advice=Text("Needs more bars over the support, or a heavier section."),
            at=at.flange.x,
        )
        if not region.reinforced:
            text = Text(
                "{support} has no bars, so the bare steel carries the overhang. The slab may "
                "crack over the support.",
                support=at.name,
            )
            w.warn(text)
        elif at.flange.cracked.A_s:
            text = Text(
                "{support}: the bars are of ductility class B or C, and fully anchored from "
                "{a:.2f} to {b:.2f} m, or at a tip.",
                support=at.name,
                a=region.anchored[0] / 1e3,
                b=region.anchored[1] / 1e3,
            )
            bars, (a, b) = beam.slab.support_bars, region.anchored
            assert bars
            w.assume(text, site_needs.support_bars(bars, at.name, a / 1e3, b / 1e3))
