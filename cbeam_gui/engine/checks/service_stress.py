"""The stress in the steel in service."""

from collections.abc import Sequence

import numpy as np

from ..analysis import load_cases
from ..stages import stresses
from ..stages.global_analysis import GlobalAnalysis
from ..stages.steel import ClassifiedBeam
from ..stages.stresses import StagedSections
from ..standards.en1994_1_1_2004 import service
from ..working.text import Text
from ..working.units import KNM, MPA
from ..working.work import Work

Region = tuple[int, int, StagedSections]
"""The first and last station over which some sections hold."""


def _per_moment(basis: ClassifiedBeam, on: StagedSections, hogging: bool) -> list[list[float]]:
    """The stress at the steel's top and bottom for a unit moment in each stage."""
    bare, top = basis.stressed(hogging), basis.layout.h_slab
    return [
        [(z - bare.z_a) / bare.I_y, *[(top + z - each.z) / each.I for each in on]]
        for z in (0.0, basis.steel.h)
    ]


def check_stress(
    w: Work,
    basis: ClassifiedBeam,
    structure: GlobalAnalysis,
    sagging: Sequence[Region],
    hogging: Sequence[Region],
) -> None:
    """The greatest steel stress under the characteristic load, before any redistribution."""
    effects = structure.effects
    moment, shrinkage = (
        effects.cases.moment,
        structure.strength.response.moment[load_cases.SHRINKAGE],
    )
    found = []
    for regions, variable, sense in zip(
        (sagging, hogging), effects.variable(moment), (1, -1), strict=True
    ):
        for first, last, on in regions:
            columns = np.array((moment[0], moment[1], variable))[:, first : last + 1]
            if sense < 0:
                columns[1] += np.minimum(shrinkage[first : last + 1], 0)
            stress = np.where(
                columns[0] < 0,
                *[
                    np.abs(_per_moment(basis, on, hogs) @ columns).max(axis=0)
                    for hogs in (True, False)
                ],
            )
            if hogging:
                stress *= sense * (columns[1] + columns[2]) >= 0
            n = int(stress.argmax())
            found.append((float(stress[n]), first + n, on, columns[:, n].tolist()))
    _, i, on, (M_a, M_L, M_S) = max(found, key=lambda each: each[0])
    x, title = effects.mesh.places[i], Text("Stress in service")
    w.part(Text("{title}, at {x:.2f} m", title=title, x=x / 1e3))
    w.remark(Text("Sagging moments and tensile stresses are positive."))
    w.given("M_a", M_a, KNM, Text("Characteristic moment on the bare steel, by analysis"))
    w.given(
        "M_L",
        M_L,
        KNM,
        Text("That from permanent load on the finished beam, and over a support from shrinkage"),
    )
    w.given("M_S", M_S, KNM, Text("That from imposed load"))
    pair = max(
        stresses.steel_stresses(w, basis, on, (M_a, M_L, M_S)), key=lambda each: abs(sum(each))
    )
    if on.short.x_c:
        stresses.concrete_stress(w, on, (M_a, M_L, M_S))
    advice = Text(
        "The steel yields in service, so the deflections do not hold. Needs a heavier section, or "
        "full propping."
    )
    w.check(
        "service_stress",
        title,
        service.total_stress.clause,
        ("σ", "f_y"),
        w(service.total_stress, *pair),
        basis.f_y,
        MPA,
        advice=advice,
        at=x,
    )
