"""The stress in the steel in service."""

import numpy as np

from ..analysis.effects import ON_FINISHED, ON_STEEL, VARIABLE
from ..analysis.load_cases import LoadCase
from ..analysis.mesh import Mesh
from ..stages import stresses
from ..stages.classification import ClassifiedBeam
from ..stages.composite_section import CompositeSections
from ..stages.span_sections import SpanSections
from ..stages.stresses import StagedSections
from ..stages.support_yield import ServiceAnalysis
from ..standards.en1994_1_1_2004 import service
from ..working.text import Text
from ..working.units import KNM, MPA
from ..working.work import Work

Region = tuple[int, int, StagedSections]
"""The first and last station over which some sections hold."""

_PERMANENT = Text("Later permanent load")
_WITH_SHRINKAGE = Text(
    "That from permanent load on the finished beam, and over a support from shrinkage"
)


def _per_moment(beam: ClassifiedBeam, on: StagedSections, hogging: bool) -> list[list[float]]:
    """The stress at the steel's top and bottom for a unit moment in each stage."""
    bare, top = beam.stressed(hogging), beam.layout.h_slab
    return [
        [(z - bare.z_a) / bare.I_y, *[(top + z - each.z) / each.I for each in on]]
        for z in (0.0, beam.steel.h)
    ]


def _regions(
    beam: ClassifiedBeam, mesh: Mesh, slabs: CompositeSections | None, spans: SpanSections | None
) -> tuple[list[Region], list[Region]]:
    """Where the beam sags, and where it hogs."""
    if slabs and spans:
        cracked = [(mesh.index(at.x), at.cracked) for at in slabs.supports]
        return (
            [(*mesh.ends(each.segment), each.sections) for each in spans.spans],
            [(i, i, StagedSections(section, section)) for i, section in cracked],
        )
    whole = [(0, len(mesh.h), stresses.steel_alone(beam))]
    return whole, whole if beam.layout.hogging else []


def service_stress(
    w: Work,
    beam: ClassifiedBeam,
    yielded: ServiceAnalysis,
    slabs: CompositeSections | None,
    spans: SpanSections | None,
) -> None:
    """Check the greatest steel stress under the characteristic load, before redistribution."""
    effects = yielded.analysis.effects
    moment, shrinkage = effects.cases.moment, yielded.analysis.strength.moment(LoadCase.SHRINKAGE)
    sagging, hogging = _regions(beam, effects.mesh, slabs, spans)
    found = []
    for regions, variable, sense in zip(
        (sagging, hogging), effects.variable(moment), (1, -1), strict=True
    ):
        for first, last, on in regions:
            columns = np.array((moment[ON_STEEL], moment[ON_FINISHED], variable))[
                :, first : last + 1
            ]
            if sense < 0:
                columns[ON_FINISHED] += np.minimum(shrinkage[first : last + 1], 0)
            stress = np.abs(_per_moment(beam, on, False) @ columns).max(axis=0)
            if beam.effective[False] is not beam.effective[True]:
                hogged = np.abs(_per_moment(beam, on, True) @ columns).max(axis=0)
                stress = np.where(columns[ON_STEEL] < 0, hogged, stress)
            if hogging:
                stress *= sense * (columns[ON_FINISHED] + columns[VARIABLE]) >= 0
            n = int(stress.argmax())
            found.append((float(stress[n]), first + n, on, columns[:, n].tolist()))
    _, i, on, (M_a, M_L, M_S) = max(found, key=lambda each: each[0])
    x, title = effects.mesh.places[i], Text("Stress in service")
    w.part(Text("{title}, at {x:.2f} m", title=title, x=x / 1e3))
    w.remark(Text("Characteristic moments, by analysis. Sagging and tension are positive."))
    w.given("M_a", M_a, KNM, Text("On the bare steel"))
    w.given("M_L", M_L, KNM, _WITH_SHRINKAGE if hogging else _PERMANENT)
    w.given("M_S", M_S, KNM, Text("Imposed load"))
    pairs = stresses.steel_stresses(w, beam, on, (M_a, M_L, M_S))
    if on.short.x_c:
        stresses.concrete_stress(w, on, (M_a, M_L, M_S))
    advice = Text(
        "The steel yields in service, so the deflections do not hold. Needs a heavier section, or "
        "full propping."
    )
    w.check(
        title,
        service.total_stress.clause,
        ("σ", "f_y"),
        stresses.greatest_stress(w, pairs),
        beam.f_y,
        MPA,
        advice=advice,
        at=x,
    )
