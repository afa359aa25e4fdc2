"""Yield over an inner support in service, which sheds moment into the spans."""

from collections.abc import Sequence

import numpy as np

from ..analysis import load_cases
from ..mechanics.frame import with_hinges
from ..mechanics.steel import E_A
from ..standards.en1994_1_1_2004 import service
from ..working.text import Text
from ..working.units import KNM
from ..working.work import Work
from .global_analysis import GlobalAnalysis
from .hogging import HoggingSection
from .steel import ClassifiedBeam
from .stresses import StagedSections, steel_stresses


def yield_factor(
    w: Work, basis: ClassifiedBeam, structure: GlobalAnalysis, at: HoggingSection
) -> float:
    """f_2 of a support, which is 1 where the steel stays elastic or may not yield."""
    inner = 0 < at.flange.support < len(basis.beam.spans_m)
    if not (inner and at.block and at.section_class <= 2):
        return 1.0
    state, draft = structure.effects.state(at.flange.x, True), Work()
    moments = (
        draft.given("M_a", state.M_steel, KNM, Text("Characteristic moment on the bare steel")),
        draft.given(
            "M_L",
            state.M_G - state.M_steel + at.M_sh,
            KNM,
            Text("That from permanent load on the finished beam, and from shrinkage"),
        ),
        draft.given("M_S", state.M_Q, KNM, Text("That from imposed load")),
    )
    pairs = steel_stresses(
        draft, basis, StagedSections(at.flange.cracked, at.flange.cracked), moments
    )
    if draft(service.total_stress, *max(pairs, key=lambda each: abs(sum(each)))) <= basis.f_y:
        return 1.0
    w.part(Text("{support}: yield in service", support=at.name))
    w.adopt(draft)
    if max(abs(bare) for bare, _ in pairs) > basis.f_y:
        f_2, moments_of = service.EARLY_YIELD_FACTOR, Text("the bare steel and the finished beam")
    else:
        f_2, moments_of = service.YIELD_FACTOR, Text("the finished beam")
    text = Text(
        "{support}: the steel yields in service. By {clause}, deflections and service stresses "
        "take f_2 = {f_2} of its moments on {where}.",
        support=at.name,
        clause=service.YIELD,
        f_2=f_2,
        where=moments_of,
    )
    w.remark(text, service.YIELD)
    w.warn(text)
    return f_2


def after_yield(
    w: Work, basis: ClassifiedBeam, structure: GlobalAnalysis, supports: Sequence[HoggingSection]
) -> GlobalAnalysis:
    """The analysis for deflections and service stresses; the same one if no support yields."""
    shed = np.zeros(len(basis.layout.supports))
    for at in supports:
        shed[at.flange.support] = 1 - yield_factor(w, basis, structure, at)
    if not shed.any():
        return structure
    early = shed * (shed == 1 - service.EARLY_YIELD_FACTOR)
    effects, stage, cast = structure.effects, structure.service, structure.cast
    mesh = effects.mesh
    held = [mesh.index(x) for x in basis.layout.supports]

    shares = np.tile(shed, (len(stage.line), 1))
    shares[[load_cases.SHRINKAGE, load_cases.MODE]] = 0
    stage = stage._replace(response=with_hinges(mesh.x, held, stage.EI, stage.response, shares))
    if cast and early.any():
        shares = np.zeros((len(cast.line), len(cast.held)))
        shares[:, [cast.held.index(each) for each in held]] = early
        EI = E_A * basis.steel.I_y
        cast = cast._replace(response=with_hinges(mesh.x, cast.held, EI, cast.response, shares))
    shares = np.tile(shed, (len(effects.cases.moment), 1))
    shares[0] = early
    return structure._replace(cast=cast, service=stage, effects=effects.redistributed(held, shares))
