"""Yield over an inner support in service, which sheds moment into the spans."""

import numpy as np
from msgspec.structs import replace

from ..analysis.effects import ON_STEEL
from ..analysis.load_cases import LoadCase
from ..mechanics.frame import with_hinges
from ..standards.en1994_1_1_2004 import service
from ..standards.unconfirmed import Unconfirmed
from ..working.record import Record
from ..working.text import Text
from ..working.units import KNM
from ..working.work import Work
from .classification import ClassifiedBeam
from .global_analysis import GlobalAnalysis
from .hogging import HoggingSection
from .stresses import StagedSections, greatest_stress, steel_stresses
from .supports import SupportResistances


def yield_factor(
    w: Work, beam: ClassifiedBeam, structure: GlobalAnalysis, at: HoggingSection
) -> float:
    """f_2 of a support, which is 1 where the steel stays elastic or may not yield."""
    inner = 0 < at.flange.support < len(beam.spans_m)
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
        draft, beam, StagedSections(at.flange.cracked, at.flange.cracked), moments
    )
    if greatest_stress(draft, pairs) <= beam.f_y:
        return 1.0
    w.part(Text("{support}: yield in service", support=at.name))
    w.adopt(draft.draft())
    if max(abs(bare) for bare, _ in pairs) > beam.f_y:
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
    w.remark(text, Unconfirmed.SUPPORT_YIELD.cite(service.YIELD))
    w.warn(text)
    return f_2


class ServiceAnalysis(Record, frozen=True):
    """The analysis for deflections and service stresses, after any yield over a support."""

    analysis: GlobalAnalysis


def service_analysis(
    w: Work, beam: ClassifiedBeam, structure: GlobalAnalysis, supports: SupportResistances | None
) -> ServiceAnalysis:
    """Shed moment from each inner support that yields in service."""
    if not supports:
        return ServiceAnalysis(structure)
    shed = np.zeros(len(beam.layout.supports))
    for at in supports.sections:
        shed[at.flange.support] = 1 - yield_factor(w, beam, structure, at)
    if not shed.any():
        return ServiceAnalysis(structure)
    early = shed * (shed == 1 - service.EARLY_YIELD_FACTOR)
    effects, stage, bare_cases = structure.effects, structure.service, structure.bare
    mesh = effects.mesh
    held = [mesh.index(x) for x in beam.layout.supports]

    shares = np.tile(shed, (len(stage.line), 1))
    shares[stage.rows[LoadCase.SHRINKAGE]] = shares[stage.rows[LoadCase.VIBRATING]] = 0
    stage = replace(stage, response=with_hinges(mesh.x, held, stage.EI, stage.response, shares))
    if bare_cases and early.any():
        shares = np.zeros((len(bare_cases.line), len(bare_cases.held)))
        shares[:, [bare_cases.held.index(each) for each in held]] = early
        bare_cases = replace(
            bare_cases,
            response=with_hinges(
                mesh.x, bare_cases.held, bare_cases.EI, bare_cases.response, shares
            ),
        )
    shares = np.tile(shed, (len(effects.cases.moment), 1))
    shares[ON_STEEL] = early
    return ServiceAnalysis(
        replace(
            structure, bare=bare_cases, service=stage, effects=effects.redistributed(held, shares)
        )
    )
