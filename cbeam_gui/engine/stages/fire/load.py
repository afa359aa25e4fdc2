"""The load in fire, with its moments and shears."""

from collections.abc import Iterable

from ...analysis.actions import PERMANENT, Action
from ...analysis.simple_span import SimpleSpan
from ...analysis.statics import LoadGroup, end_shears, load_group, span_moments
from ...inputs import Fire
from ...inputs.spec import fields
from ...standards import en1994_1_2_2005 as en1994_1_2
from ...standards.en1990_2002 import STORAGE
from ...standards.fire_conventions import TENTHS
from ...standards.unconfirmed import Unconfirmed
from ...working.lines import NoteKind
from ...working.record import Record
from ...working.text import Text
from ...working.units import ONE
from ...working.work import Work
from ..loads import Loading
from ..steel import SteelBeam
from .exposure import FireExposure

_M_G, _M_Q = Text("Moment from permanent load"), Text("Moment from imposed load")
_V_G, _V_Q = Text("Shear from permanent load"), Text("Shear from imposed load")
_SAME_PLACE = 1e-3


class FireLoad(Record, frozen=True):
    """The permanent and the imposed load, and the ``span`` under their combination in fire.

    ``M_Ed`` and ``V_Ed`` are the greatest, at ``x_M`` and ``x_V``. ``forces`` has the moment and
    the greater shear at each place that the load makes critical, the greatest moment first.
    """

    psi: float
    permanent: LoadGroup
    imposed: LoadGroup
    span: SimpleSpan
    M_Ed: float
    x_M: float
    V_Ed: float
    x_V: float
    forces: dict[float, tuple[float, float]]

    def with_places(self, places: Iterable[float]) -> dict[float, tuple[float, float]]:
        """``forces``, with those at more places."""
        return _forces(self.span, places, self.forces)

    def moment(self, w: Work, x: float) -> float:
        """Work the moment at a place on the sheet."""
        M_G, M_Q = span_moments(w, (self.permanent, self.imposed), (_M_G, _M_Q), x)
        return w(en1994_1_2.design_moment, M_G, self.psi, M_Q)


def fire_load(w: Work, beam: SteelBeam, loading: Loading, exposure: FireExposure) -> FireLoad:
    """All the load on the finished beam, with no partial factor and no α_A."""
    L = beam.layout.length
    w.part(Text("Load in fire"))
    w.remark(
        Text(
            "Every partial factor is 1, and all the load is on the finished beam. The weight of "
            "any protection is not added."
        )
    )
    if loading.alpha_A < 1:
        w.remark(Text("The imposed load is not reduced by α_A."))
    psi = _combination_factor(w, beam, exposure.fire)
    permanent = [each for each in loading.unreduced if each.action in PERMANENT]
    imposed = [each for each in loading.unreduced if each.action is Action.IMPOSED]
    G, Q = load_group("G", permanent, L), load_group("Q", imposed, L)
    G.record(w, Text("Uniform permanent load"))
    Q.record(w, Text("Uniform imposed load"))
    span = SimpleSpan(L, permanent + [each._replace(value=psi * each.value) for each in imposed])
    M_G, M_Q = span_moments(Work(), (G, Q), (_M_G, _M_Q), x_M := span.peak())
    M_Ed = en1994_1_2.design_moment(M_G, psi, M_Q)
    left = span.ends[0] >= span.ends[1] * (1 - 1e-9)
    V_G, V_Q = end_shears(w, (G, Q), (_V_G, _V_Q), left)
    V_Ed = w(en1994_1_2.design_shear, V_G, psi, V_Q)
    ends = [x for load in permanent + imposed for x in (load.start, load.end)]
    forces = _forces(span, [x_M, *ends, *[L * n / TENTHS for n in range(TENTHS)]], {})
    return FireLoad(psi, G, Q, span, M_Ed, x_M, V_Ed, 0.0 if left else L, forces)


def _combination_factor(w: Work, beam: SteelBeam, fire: Fire) -> float:
    category = beam.options.imposed_category
    assert beam.annex.psi_fire
    usual, spec = beam.annex.psi_fire[category], fields(Fire)["psi"].spec
    if fire.psi is None:
        title = Text("Share of the imposed load in fire, for category {use}", use=category)
        clause = Unconfirmed.STORAGE_IN_FIRE.cite(spec.clause, category == STORAGE)
        return w.given("ψ_fi", usual, ONE, title, clause)
    text = Text(
        "{label} is set to {value} by the user (otherwise: {usual}).",
        label=spec.label,
        value=fire.psi,
        usual=usual,
    )
    w.note(NoteKind.OVERRIDE, text)
    return w.given("ψ_fi", fire.psi, ONE, Text("Share of the imposed load in fire, as entered"))


def _forces(
    span: SimpleSpan, places: Iterable[float], known: dict[float, tuple[float, float]]
) -> dict[float, tuple[float, float]]:
    found = dict(known)
    for x in places:
        if _SAME_PLACE < x < span.length - _SAME_PLACE and x not in found:
            moment, before, after = span.at(x)
            found[x] = moment, max(abs(before), abs(after))
    return found
