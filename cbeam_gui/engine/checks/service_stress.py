"""The stress in the steel in service."""

import numpy as np

from ..analysis.actions import OWN_WEIGHT, Action, AppliedLoad
from ..analysis.effects import ON_FINISHED, ON_STEEL, VARIABLE
from ..analysis.load_cases import LoadCase
from ..analysis.mesh import Mesh
from ..analysis.statics import LoadGroup, load_group, middle_moment
from ..stages import stresses
from ..stages.classification import ClassifiedBeam
from ..stages.composite_section import CompositeSections
from ..stages.loads import Loading
from ..stages.span_sections import SpanSections
from ..stages.stresses import StagedSections
from ..stages.support_yield import ServiceAnalysis
from ..standards.en1994_1_1_2004 import service
from ..working.text import Text
from ..working.units import KNM, MPA
from ..working.work import Work

Region = tuple[int, int, StagedSections]
"""The first and last station over which some sections hold."""

_SIGNS = Text("Characteristic moments. Sagging and tension are positive.")
_BY_ANALYSIS = Text("Characteristic moments, by analysis. Sagging and tension are positive.")
_ON_STEEL, _IMPOSED = Text("On the bare steel"), Text("Imposed load")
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


def _uniform_stages(beam: ClassifiedBeam, loading: Loading) -> tuple[LoadGroup, ...]:
    """The three stages' loads, as the deflections added them up; none unless all are uniform."""
    layout = beam.layout
    if not layout.simple or layout.props:
        return ()
    stages: dict[str, list[AppliedLoad]] = {"sw": [], "G,later": [], "Q": []}
    for load in loading.loads:
        if load.action in OWN_WEIGHT:
            stages["G,later" if load.held or layout.fully_propped else "sw"].append(load)
        elif load.action in (Action.SUPERIMPOSED, Action.IMPOSED):
            stages["Q" if load.action is Action.IMPOSED else "G,later"].append(load)
    groups = tuple([load_group(name, loads, layout.length) for name, loads in stages.items()])
    return () if any(each.others or each.w < 0 for each in groups) else groups


def service_stress(
    w: Work,
    beam: ClassifiedBeam,
    loading: Loading,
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
    titles = (_ON_STEEL, _WITH_SHRINKAGE if hogging else _PERMANENT, _IMPOSED)
    groups = _uniform_stages(beam, loading) if x == beam.layout.length / 2 else ()
    w.remark(_SIGNS if groups else _BY_ANALYSIS)
    for n, (symbol, value) in enumerate((("M_a", M_a), ("M_L", M_L), ("M_S", M_S))):
        if groups and groups[n].w:
            middle_moment(w, symbol, titles[n], groups[n])
        else:
            w.given(symbol, value, KNM, titles[n])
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
