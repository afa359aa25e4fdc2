"""The lines that show each term of a deflection, and its limit."""

from collections.abc import Callable, Sequence
from itertools import compress

from ..analysis.actions import OWN_WEIGHT, Action, AppliedLoad
from ..analysis.load_cases import LoadCase, prop_forces
from ..analysis.statics import LoadGroup, SpanDeflection, load_group, span_deflections
from ..geometry.titles import titled
from ..mechanics.elastic import ElasticSection
from ..mechanics.frame import Array
from ..standards.en1994_1_1_2004 import service
from ..standards.unconfirmed import Unconfirmed
from ..working.text import Text
from ..working.units import MM
from ..working.work import Work
from . import chapters
from .deflections import Bay, Deflections
from .description import BeamDescription

_ON_STEEL = Text("The same on the steel alone")
_SLIPPED = {
    "G": service.with_slip.named("δ_G", delta_c="δ_G,c", delta_a="δ_G,a"),
    "Q": service.with_slip.named("δ_Q", delta_c="δ_Q,c", delta_a="δ_Q,a"),
    "Q,L": service.with_slip.named("δ_Q,L", delta_c="δ_Q,L,c", delta_a="δ_Q,a"),
    "0": service.with_slip.named("δ_0", delta_c="δ_0,c", delta_a="δ_0,a"),
}
_NO_DEFLECTION, _NO_RISE = 1e-6, 0.05

STIFFER = Text("Needs a deeper section; camber does not help with this.")
_DEFAULT_LIMIT = Unconfirmed.DEFLECTION_LIMITS.marking(service.deflection_limit)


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
        self._k: float | None = None
        w.chapter(chapters.SERVICE.at(bay.segment.start))
        w.part(Text("{title}, at {x:.2f} m", title=self.title, x=self.x / 1e3))

    def of_case(self, case: LoadCase) -> float:
        """The solver's deflection here, with no line."""
        return sum(self._column[self.cases.rows[case]], 0.0)

    def slip(self) -> float:
        """The share of the bare steel's extra deflection that slip adds. It is printed once."""
        if self._k is None:
            c, eta = service.SLIP_FACTOR[self.beam.propped], self.bay.eta
            self._k = 0.0 if eta is None else self.w(service.slip_share, c, eta)
        return self._k

    def by_analysis(self, symbol: str, title: Text, value: float) -> float:
        return self.w.given(symbol, float(value), MM, Text("{title}, by analysis", title=title))

    def _line(
        self, symbol: str, title: Text, value: float, loads: LoadGroup | None, I: float
    ) -> float:
        """A closed form where there is one, else the solver's value."""
        if loads and loads.has_deflection:
            term = SpanDeflection(symbol, title, loads, I, "I")
            return span_deflections(self.w, [term], self.x)[0]
        return self.by_analysis(symbol, title, value)

    def _group(self, name: str, loads: Sequence[AppliedLoad]) -> LoadGroup | None:
        layout = self.beam.layout
        return load_group(name, loads, layout.length) if layout.simple else None

    def _composite(
        self,
        name: str,
        title: Text,
        values: tuple[float, float],
        loads: LoadGroup | None,
        section: ElasticSection | None,
    ) -> float:
        """``values`` are the solver's, on this section and on the steel alone."""
        I_a = self.beam.steel.I_y
        I = section.I if section else I_a
        if not (k := self.slip()):
            return self._line(f"δ_{name}", title, values[0], loads, I)
        whole = self._line(f"δ_{name},c", title, values[0], loads, I)
        bare = self._line(f"δ_{name.partition(',')[0]},a", _ON_STEEL, values[1], loads, I_a)
        return self.w(_SLIPPED[name], whole, k, bare)

    def self_weight(self, *, with_held: bool = False) -> float:
        """Of the solid bare steel; ``with_held`` adds the weight that other beams' props hold."""
        layout, bare = self.beam.layout, self.deflections.analysis.bare
        if not bare:
            return 0.0
        own = [
            load
            for load in self.deflections.loads
            if load.action in OWN_WEIGHT and (with_held or not load.held)
        ]
        value = bare.deflection(LoadCase.OWN_WEIGHT if with_held else LoadCase.KEPT_WEIGHT)[self.i]
        loads = None if layout.props else self._group("sw", own)
        title = Text("Self-weight on the bare steel")
        return self._line("δ_sw", title, value, loads, layout.steel.I_y)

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

    def struck(self) -> float:
        """The first deflection on striking any props."""
        if not (loads := self._struck_loads()):
            return 0.0
        values = (self.of_case(LoadCase.STRUCK), self.of_case(LoadCase.STRUCK_ON_STEEL))
        title, flange = Text("First deflection on striking the props"), self.bay.flange
        return self._composite(
            "0", title, values, self._group("0", loads), flange and flange.struck
        )

    def permanent(self) -> float:
        """Under the permanent load on the finished beam."""
        later = [load for load in self.deflections.loads if load.action is Action.SUPERIMPOSED]
        loads, flange = self._group("G,later", self._struck_loads() + later), self.bay.flange
        values = (self.of_case(LoadCase.PERMANENT), self.of_case(LoadCase.PERMANENT_ON_STEEL))
        title = Text("Permanent load on the finished beam")
        return self._composite("G", title, values, loads, flange and flange.long_term)

    def imposed(self, cases: Array, *, long_term: bool = False) -> float:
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
            title = Text("Imposed load, if it lasted")
            return self._composite("Q,L", title, (whole, bare), loads, flange and flange.long_term)
        return self._composite(
            "Q", Text("Imposed load"), (whole, bare), loads, flange and flange.short
        )

    def limit(self, ratio: float | None, most: float | None = None, default: bool = False) -> float:
        """The limit from a share of the span, a figure, or the lesser of the two."""
        if not ratio:
            assert most
            return self.w.given("δ_lim", most, MM, Text("Limit, as given"))
        length = self.bay.segment.length
        if self.bay.segment.cantilever:
            length *= service.CANTILEVER_AS_SPAN
            self.w.remark(Text("For a cantilever, L is twice its length."))
        if most:
            return self.w(service.lesser_limit, length, ratio, most)
        return self.w(_DEFAULT_LIMIT if default else service.deflection_limit, length, ratio)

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
