"""The lines that show each term of a deflection, and its limit."""

from collections.abc import Callable, Sequence
from itertools import compress
from typing import NamedTuple

from ..analysis.actions import OWN_WEIGHT, Action, AppliedLoad
from ..analysis.load_cases import LoadCase, prop_forces
from ..analysis.statics import PLACE, LoadGroup, SpanDeflection, load_group, span_deflections
from ..geometry.titles import titled
from ..mechanics.elastic import ElasticSection
from ..mechanics.frame import Array
from ..standards.en1994_1_1_2004 import service
from ..standards.unconfirmed import Unconfirmed
from ..working.formula import NUMBER
from ..working.lines import Given
from ..working.text import Text
from ..working.units import MM, ONE, M
from ..working.work import Work
from . import chapters
from .deflections import Bay, Deflections
from .description import BeamDescription
from .openings.softening import FINISHED_SHARE, STEEL_SHARE

_ON_STEEL = Text("The same on the steel alone")
_SLIPPED = {
    "G": service.with_slip.named("δ_G", delta_c="δ_G,c", delta_a="δ_G,a"),
    "Q": service.with_slip.named("δ_Q", delta_c="δ_Q,c", delta_a="δ_Q,a"),
    "Q,L": service.with_slip.named("δ_Q,L", delta_c="δ_Q,L,c", delta_a="δ_Q,a"),
    "0": service.with_slip.named("δ_0", delta_c="δ_0,c", delta_a="δ_0,a"),
}
_SLIP_SHARE = service.slip_share.using(c=NUMBER)
_BY_SPAN, _DEFAULT_LIMIT, _LESSER = (
    [each.using(r=NUMBER, L=length) for length in ("L", "L_δ")]
    for each in (
        service.deflection_limit,
        Unconfirmed.DEFLECTION_LIMITS.marking(service.deflection_limit),
        service.lesser_limit,
    )
)
"""Each of a span, and of a cantilever."""
_SUMS = {
    "sw": Text("Uniform self-weight"),
    "sw,all": Text("Uniform self-weight"),
    "G,later": Text("Uniform later permanent load"),
    "0": Text("Uniform load that the props held"),
}
_SELF_WEIGHT, _IMPOSED = Text("Self-weight on the bare steel"), Text("Imposed load")
_PERMANENT = Text("Permanent load on the finished beam")
_STRUCK = Text("First deflection on striking the props")
_LASTING = Text("Imposed load, if it lasted")
_DEGREE = Text("Degree of shear connection")
_NO_DEFLECTION, _NO_RISE = 1e-6, 0.05

STIFFER = Text("Needs a deeper section; camber does not help with this.")


def deepest_station(deflections: Deflections, bay: Bay, curve: Array) -> int:
    """Where a curve is greatest in a bay; its middle or its tip if nothing sags."""
    first, last = deflections.analysis.effects.mesh.ends(bay.segment)
    i = first + int(curve[first : last + 1].argmax())
    if curve[i] >= _NO_DEFLECTION:
        return i
    if bay.segment.cantilever:
        return last if bay.segment.start else first
    return (first + last) // 2


def camber_shape(deflections: Deflections, bay: Bay) -> Array:
    """The height of a camber of 1 in a bay, at every station."""
    along = (deflections.analysis.effects.mesh.x - bay.segment.start) / bay.segment.length
    return 4 * bool(bay.segment.number) * along * (1 - along)


def total_ratio(beam: BeamDescription) -> float:
    """The span over the limit on the total deflection."""
    return beam.options.limits.total_ratio or beam.annex.total_ratio


def total_station(deflections: Deflections, bay: Bay, camber: float) -> int:
    """Where the total deflection is worked: near its limit, the worst place after camber."""
    curve = deflections.curves.total[0]
    if camber:
        first, last = deflections.analysis.effects.mesh.ends(bay.segment)
        net = curve - camber * camber_shape(deflections, bay)
        if net[first : last + 1].max() > bay.segment.length / total_ratio(deflections.beam) / 2:
            curve = net
    return deepest_station(deflections, bay, curve)


def imposed_station(deflections: Deflections, bay: Bay) -> int:
    """Where the imposed deflection is worked."""
    return deepest_station(deflections, bay, deflections.curves.imposed[0])


class DeflectionTerm(NamedTuple):
    """The deflection δ_name under one load; with no ``section``, of the bare steel.

    ``solved`` is the solver's value, and ``on_steel`` its value on the steel alone if slip may add.
    """

    name: str
    title: Text
    loads: LoadGroup | None
    section: ElasticSection | None
    solved: float
    on_steel: float | None = None


class DeflectionTerms:
    """One part of the working: the terms of a deflection at station ``i`` of a bay."""

    def __init__(self, w: Work, deflections: Deflections, bay: Bay, title: Text, i: int) -> None:
        self.w, self.deflections, self.bay, self.i = w, deflections, bay, i
        self.beam, self.cases, self.mesh = (
            deflections.beam,
            deflections.analysis.service,
            deflections.analysis.effects.mesh,
        )
        self.x, self.title = (
            self.mesh.places[i],
            titled(title, deflections.beam.layout, bay.segment),
        )
        self._column: list[float] = self.cases.response.deflection[:, i].tolist()
        eta = bay.eta
        self._k = 0.0 if eta is None else service.slip_share(self._slip_factor, eta)
        self._known: dict[str, float] = {}
        w.chapter(chapters.SERVICE.at(bay.segment.start))
        w.part(Text("{title}, at {x:.2f} m", title=self.title, x=self.x / 1e3))
        if (
            any(bay.softer)
            and len({each.softer for each in deflections.bays if any(each.softer)}) > 1
        ):
            for line, share in zip((STEEL_SHARE, FINISHED_SHARE), bay.softer, strict=True):
                w.given(line.symbol, share, ONE, line.title)

    def of_case(self, case: LoadCase) -> float:
        """The solver's deflection here, with no line."""
        return sum(self._column[self.cases.rows[case]], 0.0)

    @property
    def _slip_factor(self) -> float:
        return service.SLIP_FACTOR[self.beam.propped]

    def slip(self) -> None:
        """Show the share of the bare steel's extra deflection that slip adds."""
        if self.bay.eta is not None:
            self.w(_SLIP_SHARE, self._slip_factor, self.w.given("η", self.bay.eta, ONE, _DEGREE))

    def place(self) -> float:
        """The place x, which is stated unless this part already has it."""
        if not any(type(line) is Given and line.symbol == "x" for line in self.w.draft().lines):
            self.w.given("x", self.x, M, PLACE)
        return self.x

    def by_analysis(self, symbol: str, title: Text, value: float) -> float:
        return _by_analysis(self.w, symbol, title, value)

    def recall(self, term: DeflectionTerm | None) -> float:
        """The value of a term that an earlier part worked at this station, with no line."""
        return self._work(Work(), (term,))[0]

    def work(self, *terms: DeflectionTerm | None, add_up: bool = True) -> list[float]:
        """Work the terms that are not yet known. ``add_up`` first shows their uniform loads."""
        for loads in [term.loads for term in terms if term and term.loads and add_up]:
            if loads.name in _SUMS and loads.has_deflection:
                loads.record(self.w, _SUMS[loads.name])
        return self._work(self.w, terms)

    def _work(self, w: Work, terms: Sequence[DeflectionTerm | None]) -> list[float]:
        """Closed forms where there are any, else the solver's values; and then any slip."""
        known, closed, slipping = self._known, {}, []
        steel = (self.beam.steel.I_y, "I_a")
        for term in terms:
            if not term or (symbol := f"δ_{term.name}") in known:
                continue
            own = (term.section.I, term.section.symbols.I) if term.section else steel
            lines = [(symbol, term.title, term.solved, own)]
            if self._k and term.on_steel is not None:
                whole, bare = f"{symbol},c", f"{symbol.partition(',')[0]},a"
                lines = [(whole, *lines[0][1:]), (bare, _ON_STEEL, term.on_steel, steel)]
                slipping.append((_SLIPPED[term.name], whole, bare))
            for name, title, solved, stiffness in lines:
                if name in known or name in closed:
                    continue
                if term.loads and term.loads.has_deflection:
                    closed[name] = SpanDeflection(name, title, term.loads, *stiffness)
                else:
                    known[name] = _by_analysis(w, name, title, solved)
        known.update(zip(closed, span_deflections(w, list(closed.values()), self.x), strict=True))
        for line, whole, bare in slipping:
            known[line.symbol] = w(line, known[whole], self._k, known[bare])
        return [known[f"δ_{term.name}"] if term else 0.0 for term in terms]

    def _group(self, name: str, loads: Sequence[AppliedLoad]) -> LoadGroup | None:
        layout = self.beam.layout
        return load_group(name, loads, layout.length) if layout.simple else None

    def self_weight(self, *, with_held: bool = False) -> DeflectionTerm | None:
        """Of the solid bare steel; ``with_held`` adds the weight that other beams' props hold."""
        layout, bare = self.beam.layout, self.deflections.analysis.bare
        if not bare:
            return None
        own = [
            load
            for load in self.deflections.loads
            if load.action in OWN_WEIGHT and (with_held or not load.held)
        ]
        value = bare.deflection(LoadCase.OWN_WEIGHT if with_held else LoadCase.KEPT_WEIGHT)[self.i]
        name = "sw,all" if with_held and any(load.held for load in own) else "sw"
        loads = None if layout.props else self._group(name, own)
        return DeflectionTerm(name, _SELF_WEIGHT, loads, None, value)

    def _struck_loads(self) -> list[AppliedLoad]:
        """The weight that reaches the finished beam when props are struck."""
        layout, bare = self.beam.layout, self.deflections.analysis.bare
        if not self.beam.propped:
            return []
        own = [load for load in self.deflections.loads if load.action in OWN_WEIGHT]
        if not bare:
            return own
        freed = bare.total(prop_forces(layout, bare), LoadCase.KEPT_WEIGHT)
        return [load for load in own if load.held] + [
            AppliedLoad(Action.SELF_WEIGHT, x, x, float(freed[self.mesh.index(x)]), Text("Props"))
            for x in layout.props
        ]

    def struck(self) -> DeflectionTerm | None:
        """The first deflection on striking any props."""
        if not (loads := self._struck_loads()):
            return None
        values = (self.of_case(LoadCase.STRUCK), self.of_case(LoadCase.STRUCK_ON_STEEL))
        flange = self.bay.flange
        return DeflectionTerm(
            "0", _STRUCK, self._group("0", loads), flange and flange.struck, *values
        )

    def permanent(self) -> DeflectionTerm | None:
        """Under any permanent load on the finished beam."""
        later = [load for load in self.deflections.loads if load.action is Action.SUPERIMPOSED]
        loads, flange = self._struck_loads() + later, self.bay.flange
        values = (self.of_case(LoadCase.PERMANENT), self.of_case(LoadCase.PERMANENT_ON_STEEL))
        if not (loads or any(values)):
            return None
        group = self._group("G,later", loads)
        return DeflectionTerm("G", _PERMANENT, group, flange and flange.long_term, *values)

    def imposed(self, cases: Array, *, long_term: bool = False) -> DeflectionTerm:
        """Under imposed load on the bays where ``cases`` sag."""
        flange, present = self.bay.flange, (cases[:, self.i] > 0).tolist()
        case = LoadCase.IMPOSED_LONG_TERM if long_term else LoadCase.IMPOSED
        whole, bare = (
            sum(compress(self._column[self.cases.rows[each]], present), 0.0)
            for each in (case, LoadCase.IMPOSED_ON_STEEL)
        )
        loads = self._group(
            "Q", [each for each in self.deflections.loads if each.action is Action.IMPOSED]
        )
        if long_term:
            return DeflectionTerm("Q,L", _LASTING, loads, flange and flange.long_term, whole, bare)
        return DeflectionTerm("Q", _IMPOSED, loads, flange and flange.short, whole, bare)

    def less_camber(self, symbol: str, value: float, camber: float) -> tuple[float, float]:
        """A deflection less the camber here, and that camber."""
        start, end, number = self.bay.segment
        along, rise, name = (self.x - start) / (end - start), camber * bool(number), "δ_camber"
        if rise and along != 0.5:
            self.w.given("x_L", along, ONE, Text("Place, as a share of the span"))
            rise, name = self.w(service.camber_at, camber, along), service.camber_at.symbol
        net = service.net_deflection.using(delta_tot=symbol, delta_camber=name)
        return self.w(net, value, rise), rise

    def limit(self, ratio: float | None, most: float | None = None, default: bool = False) -> float:
        """The limit from a share of the span, a figure, or the lesser of the two."""
        if not ratio:
            assert most
            return self.w.given("δ_lim", most, MM, Text("Limit, as given"))
        length, cantilever = self.bay.segment.length, self.bay.segment.cantilever
        if cantilever:
            title = Text("Twice the cantilever's length")
            length = self.w.given("L_δ", service.CANTILEVER_AS_SPAN * length, M, title)
        if most:
            return self.w(_LESSER[cantilever], length, ratio, most)
        return self.w((_DEFAULT_LIMIT if default else _BY_SPAN)[cantilever], length, ratio)

    def compare(
        self, symbol: str, value: float, limit: float, advice: Text | Callable[[], Text]
    ) -> None:
        """Record the check of a deflection against its limit."""
        symbols, clause = (symbol, "δ_lim"), service.DEFLECTION
        self.w.check(self.title, clause, symbols, value, limit, MM, advice=advice, at=self.x)

    def rise(self, least: Array, limit: float) -> None:
        """Report upward deflection. Any short overhang would break the limit, so it only warns."""
        if self.beam.layout.simple:
            return
        first, last = self.mesh.ends(self.bay.segment)
        if (rise := -float(least[first : last + 1].min())) > _NO_RISE:
            text = Text(
                "{title}: the greatest rise is {rise:.1f} mm; the limit is on sag only.",
                title=self.title,
                rise=rise,
            )
            self.w.remark(text)
            if rise > limit:
                self.w.warn(text)


def _by_analysis(w: Work, symbol: str, title: Text, value: float) -> float:
    return w.given(symbol, float(value), MM, Text("{title}, by analysis", title=title))
