"""The studs that anchor the bars over each support."""

from ..geometry.titles import within
from ..stages.classification import ClassifiedBeam
from ..stages.connection import Connection
from ..stages.supports import SupportResistances
from ..working.text import Text
from ..working.units import KN
from ..working.work import Work


def hogging_connection(
    w: Work, beam: ClassifiedBeam, studs: Connection, supports: SupportResistances
) -> None:
    """Check that the studs on each support's weaker side can deliver the bars' force."""
    for region in supports.each_reinforced(w, beam.layout):
        flange, (start, end) = region.section.flange, region.studded
        sides = ((start, flange.x), (flange.x, end))
        a, b = min(sides, key=lambda side: studs.force(*side))
        w.part(Text("Studs for the bars, from {a:.2f} to {b:.2f} m", a=a / 1e3, b=b / 1e3))
        w.check(
            within(region.section.name, Text("Studs for the bars")),
            "EN 1994-1-1 6.6.2.2",
            ("N_s", "ΣP"),
            flange.N_s,
            studs.total(w, a, b),
            KN,
            advice=Text(
                "Needs more studs from {a:.2f} to {b:.2f} m, or fewer bars.", a=a / 1e3, b=b / 1e3
            ),
            at=flange.x,
        )
