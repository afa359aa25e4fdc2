"""The total deflection, less the camber."""

from functools import partial

from ..analysis.load_cases import LoadCase
from ..stages.deflection_terms import (
    DeflectionTerms,
    camber_shape,
    imposed_station,
    total_ratio,
    total_station,
)
from ..stages.deflections import Camber, Deflections
from ..standards import conventions
from ..standards import sci_p355 as p355
from ..standards.en1994_1_1_2004 import service
from ..working.text import Text
from ..working.units import ONE
from ..working.work import Work

_CREEP = service.creep_deflection.using(psi="ψ_L")
_LASTING = Text("Share of the imposed load that is long-term")
_DEEPER = Text("Needs a deeper section.")


def total_deflection(w: Work, deflections: Deflections, camber: Camber) -> None:
    """Check each span and cantilever, with creep and shrinkage."""
    curves = deflections.curves
    for bay in deflections.bays:
        i, softer = total_station(deflections, bay, camber.height), bay.softer
        terms = DeflectionTerms(w, deflections, bay, Text("Total deflection"), i)
        later, share = terms.imposed(curves.crept), deflections.share
        if i == imposed_station(deflections, bay) and (
            curves.crept is curves.short or later == terms.imposed(curves.short)
        ):
            terms.recall(later)
        lasting = terms.imposed(curves.crept, long_term=True) if share else None
        steel, permanent, imposed, long_term = terms.work(
            terms.self_weight(), terms.permanent(), later, lasting
        )
        creep = (
            w(_CREEP, w.given("ψ_L", share, ONE, _LASTING), long_term, imposed) if share else 0.0
        )
        net = w(service.total_deflection, steel, permanent, imposed, creep, _shrinkage(terms))
        symbol = "δ_tot"
        if any(softer):
            net = w(p355.total_with_openings, net, softer.steel, steel, softer.finished)
            symbol = "δ_tot,o"
        if camber.height and bay.segment.number:
            (net, rise), symbol = terms.less_camber(symbol, net, camber.height), "δ_net"
            if rise > curves.permanent[i] + 1:
                text = Text(
                    "{title}: the camber exceeds the permanent deflection, so the beam stays "
                    "arched.",
                    title=terms.title,
                )
                w.warn(text)
        limit = terms.limit(
            total_ratio(deflections.beam), default=not deflections.beam.options.limits.total_ratio
        )
        terms.compare(symbol, net, limit, partial(_advice, terms))
        terms.rise(curves.total[1], limit)


def _shrinkage(terms: DeflectionTerms) -> float:
    flange, layout = terms.bay.flange, terms.beam.layout
    if not flange:
        return 0.0
    if not terms.bay.shrinks:
        text = Text("Shrinkage is left out, as span/depth is at most 20.")
        terms.w.remark(text, "EN 1994-1-1 7.3.1(8)")
        return 0.0
    if layout.simple:
        return terms.w(service.shrinkage_deflection, flange.kappa, terms.place(), layout.length)
    return terms.by_analysis("δ_sh", Text("Shrinkage"), max(0.0, terms.of_case(LoadCase.SHRINKAGE)))


def _advice(terms: DeflectionTerms) -> Text:
    deflections, segment, step = terms.deflections, terms.bay.segment, conventions.CAMBER_STEP
    first, last = terms.mesh.ends(segment)
    excess = deflections.curves.total[0][first + 1 : last] - segment.length / total_ratio(
        deflections.beam
    )
    if segment.cantilever or excess.max() <= 0:
        return _DEEPER
    wanted = float((excess / camber_shape(deflections, terms.bay)[first + 1 : last]).max())
    camber = step * int(wanted / step + 1)
    if camber > deflections.curves.permanent[terms.i]:
        return _DEEPER
    return Text("Needs a camber of {camber} mm, or a deeper section.", camber=camber)
