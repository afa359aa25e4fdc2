"""The named figures of the finished beam's openings and posts."""

from typing import Any

from ..geometry.layout import Layout
from ..stages.bare_steel import BareSteelStage
from ..stages.classification import ClassifiedBeam
from ..stages.openings.anchorage import anchorage_needed
from ..stages.openings.opening import AtOpening
from ..stages.openings.post import AtPost
from ..stages.openings.softening import Softening
from ..stages.openings.web import WebResults
from ..stages.spans import SpanResistances
from ..working.work import Work
from .run import Stages


def opening_values(stages: Stages) -> dict[str, Any]:
    """Nothing unless the beam has openings, and their check was reached."""
    if not (web := stages.get(WebResults)):
        return {}
    beam, layout = stages[ClassifiedBeam], stages[Layout]
    checked = {at.x: _opening(beam, at) for at in web.finished.openings}
    found: dict[str, Any] = {
        "openings": [{"at_m": each.x / 1e3, **checked.get(each.x, {})} for each in layout.openings],
        "posts": [_post(each) for each in web.finished.posts],
    }
    if softening := stages.get(Softening):
        if spans := stages.get(SpanResistances):
            governing = spans.governing.span.segment
        else:
            governing = layout.segment_at(stages[BareSteelStage].sagging.state.x)
        found["opening_share"] = softening.shares[layout.segments.index(governing)].finished
    return found


def _opening(beam: ClassifiedBeam, at: AtOpening) -> dict[str, float]:
    bottom = at.tees.bottom
    found = {
        "M_Ed_knm": at.M_Ed / 1e6,
        "V_Ed_kn": at.V_Ed / 1e3,
        "M_Rd_knm": at.M_Rd / 1e6,
        "V_Rd_kn": at.V_Rd / 1e3,
        "N_b_Rd_kn": bottom.N_Rd / 1e3,
        "M_b_Rd_knm": max(way.W_0 for way in bottom.ways) * beam.f_yd / 1e6,
        "V_top_kn": at.carried[0] / 1e3,
        "V_bottom_kn": at.carried[1] / 1e3,
    }
    if at.opening.stiffener:
        found["anchorage_needed_mm"] = anchorage_needed(Work(), beam, at.opening)
    return found


def _post(at: AtPost) -> dict[str, float]:
    found = {"width_mm": at.width}
    if at.shear:
        found["V_wp_kn"] = at.shear.demand / 1e3
    if at.strut:
        found |= {"N_Ed_kn": at.strut.demand / 1e3, "N_Rd_kn": at.strut.capacity / 1e3}
    return found
