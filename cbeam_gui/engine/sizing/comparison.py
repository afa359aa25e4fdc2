"""The best bare, elastic, fully connected and partly connected designs, side by side."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from ..calculation.describe import section_name, studs_line
from ..inputs import Section, Sizing
from ..inputs.spec import put
from ..working.progress import Progress, no_progress, stage
from ..working.text import Notation, Text
from .choices import props_line
from .search import DesignKind, Proposal, Search
from .setting import BeamInJob

_KINDS = (
    (Text("Bare steel"), "plastic", DesignKind(composite=False)),
    (Text("Elastic composite"), "elastic", DesignKind(bare=False)),
    (Text("Full connection"), "plastic", DesignKind(bare=False, least_eta=1.0)),
    (Text("Partial connection"), "plastic", DesignKind(bare=False, partial=True)),
)
TITLES = tuple(title for title, _, _ in _KINDS)
HEADINGS = (
    Text("Section"),
    Text("Grade"),
    Text("Depth (mm)"),
    Text("Mass (kg)"),
    Text("Studs"),
    Text("Degree of connection η"),
    Text("Camber (mm)"),
    Text("Imposed deflection (mm)"),
    Text("Total deflection (mm)"),
    Text("Cost"),
    Text("Carbon (kgCO₂e)"),
    Text("Gain in resistance"),
    Text("Gain in stiffness"),
    Text("Utilisation"),
)
LEGEND = Text(
    "Gains are over the same section alone: M_Rd over M_pl,a,Rd, and I at full interaction over "
    "I_a. The total deflection is before camber. Cost and carbon leave out the slab."
)
_NOTHING = Notation("–")


class Alternative(NamedTuple):
    """The best design of one kind, or None if none passes."""

    title: Text
    proposal: Proposal | None

    @property
    def cells(self) -> list[Text]:
        """One for each of ``HEADINGS``."""
        if not self.proposal:
            return [Text("none passes"), *[_NOTHING] * (len(HEADINGS) - 1)]
        result, figures = self.proposal.result, self.proposal.figures
        beam, values = result.beam, result.values
        gains = (
            values["M_Rd_knm"] / values["M_pl_a_Rd_knm"],
            1e4 * values["I_imposed_cm4"] / result.layout.steel.I_y,
        )
        camber = beam.construction.camber_mm
        return [
            Notation("{parts}", parts=(section_name(beam.section), *props_line(beam))),
            Notation("{grade}", grade=beam.section.grade),
            *[Notation("{n:.0f}", n=n) for n in (figures.depth, figures.mass)],
            studs_line(beam),
            Notation("{n:.2f}", n=values["eta"]) if figures.studs else _NOTHING,
            Notation("{n:.0f}", n=camber) if camber else _NOTHING,
            Notation("{n:.1f}", n=values["deflection_imposed_mm"]),
            Notation("{n:.1f}", n=values["deflection_total_mm"]),
            *[Notation("{n:.0f}", n=n) for n in (figures.cost, figures.carbon)],
            *[Notation("× {n:.2f}", n=n) if figures.studs else _NOTHING for n in gains],
            Notation("{n:.2f}", n=result.utilisation),
        ]


def compare(
    setting: BeamInJob,
    sections: Sequence[Section],
    sizing: Sizing,
    progress: Progress = no_progress,
) -> list[Alternative]:
    """The composite designs take the option of resistance that their kind needs."""
    searches = {}
    for method in ("plastic", "elastic"):
        beams = setting.beams.copy()
        beams[setting.index] = put(setting.beam, ("options", "resistance"), method)
        searches[method] = Search(BeamInJob(beams, setting.beam.name), sections, sizing)
    found = []
    for n, (title, method, wanted) in enumerate(_KINDS):
        told = partial(stage, progress, n, len(_KINDS))
        found.append(Alternative(title, searches[method].best(sizing.objective, told, wanted)))
    return found
