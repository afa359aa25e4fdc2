"""The deflection of the bare steel, less the camber."""

from ..analysis.load_cases import LoadCase
from ..inputs import Beam
from ..stages.conditions import carries_wet_concrete
from ..stages.deflection_terms import DeflectionTerms, camber_shape, deepest_station
from ..stages.deflections import Camber, Deflections
from ..standards import sci_p355 as p355
from ..working.text import Text
from ..working.work import Work


def limited_in_construction(beam: Beam) -> bool:
    """A beam whose steel carries the concrete, and has a limit on its deflection."""
    return bool(beam.options.limits.casting_ratio) and carries_wet_concrete(beam)


def construction_deflection(w: Work, deflections: Deflections, camber: Camber) -> None:
    """Check each span and cantilever under its self-weight, as if no other beam were propped."""
    assert deflections.analysis.bare
    solid = deflections.analysis.bare.deflection(LoadCase.OWN_WEIGHT)
    for bay in deflections.bays:
        rise = camber.height * camber_shape(deflections, bay)
        i = deepest_station(deflections, bay, (1 + bay.softer.steel) * solid - rise)
        terms = DeflectionTerms(w, deflections, bay, Text("Deflection in construction"), i)
        weight = terms.self_weight(with_held=True)
        assert weight
        symbol, more = f"δ_{weight.name}", weight.name != "sw"
        if not more and i == deepest_station(deflections, bay, deflections.curves.after_hardening):
            terms.recall(weight)
        (steel,) = terms.work(weight, add_up=more)
        if bay.softer.steel:
            line = p355.with_openings.named("δ_sw,o", k_o="k_o,a", delta=symbol)
            steel, symbol = w(line, bay.softer.steel, steel), line.symbol
        net, _ = terms.less_camber(symbol, steel, camber.height)
        limit = terms.limit(deflections.beam.options.limits.casting_ratio)
        terms.compare(
            "δ_net", net, limit, Text("The bare steel sags too much under the wet concrete.")
        )
