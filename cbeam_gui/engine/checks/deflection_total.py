"""The total deflection, less the camber."""

from functools import partial

from ..analysis.load_cases import LoadCase
from ..stages.deflection_terms import DeflectionTerms, camber_shape, total_ratio, total_station
from ..stages.deflections import Camber, Deflections
from ..standards import conventions
from ..standards import sci_p355 as p355
from ..standards.en1994_1_1_2004 import service
from ..working.text import Text
from ..working.work import Work

_NET_WITH_OPENINGS = service.net_deflection.named("δ_net", delta_tot="δ_tot,o")
_DEEPER = Text("Needs a deeper section.")


def total_deflection(w: Work, deflections: Deflections, camber: Camber) -> None:
    """Check each span and cantilever, with creep and shrinkage."""
    curves = deflections.curves
    for bay in deflections.bays:
        i, softer = total_station(deflections, bay, camber.height), bay.softer
        terms = DeflectionTerms(w, deflections, bay, Text("Total deflection"), i)
        terms.slip()
        steel, permanent = terms.self_weight(), terms.permanent()
        imposed, creep = terms.imposed(curves.crept), 0.0
        if deflections.share:
            long_term = terms.imposed(curves.crept, long_term=True)
            creep = w(service.creep_deflection, deflections.share, long_term, imposed)
        net = w(service.total_deflection, steel, permanent, imposed, creep, _shrinkage(terms))
        symbol = "δ_tot"
        if any(softer):
            net = w(p355.total_with_openings, net, softer.steel, steel, softer.finished)
            symbol = "δ_tot,o"
        if camber.height and bay.segment.number:
            rise, symbol = camber.height * float(camber_shape(deflections, bay)[i]), "δ_net"
            net = w(_NET_WITH_OPENINGS if any(softer) else service.net_deflection, net, rise)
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
        return terms.w(service.shrinkage_deflection, flange.kappa, terms.x, layout.length)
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
