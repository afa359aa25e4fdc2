"""Deflections, stage by stage, with slip, creep, shrinkage and camber."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import compress
from typing import NamedTuple

import numpy as np

from ..analysis import load_cases
from ..analysis.actions import OWN_WEIGHT, Action, AppliedLoad
from ..analysis.effects import extremes
from ..analysis.statics import load_group
from ..geometry.layout import Segment
from ..geometry.titles import titled
from ..mechanics.frame import Array
from ..standards import sci_p355 as p355
from ..standards.en1994_1_1_2004 import service
from ..working.text import Text
from ..working.units import MM
from ..working.work import Work
from .composite_section import EffectiveSlab, shrinkage_counts
from .global_analysis import GlobalAnalysis
from .steel import ClassifiedBeam

_SLIPPED = {
    "G": service.with_slip.named("δ_G", delta_c="δ_G,c", delta_a="δ_G,a"),
    "Q": service.with_slip.named("δ_Q", delta_c="δ_Q,c", delta_a="δ_Q,a"),
    "0": service.with_slip.named("δ_0", delta_c="δ_0,c", delta_a="δ_0,a"),
    "Q,L": service.with_slip.named("δ_Q,L", delta_c="δ_Q,L,c", delta_a="δ_Q,a"),
}
_IMPOSED_WITH_OPENINGS = p355.with_openings.named("δ_Q,o", delta="δ_Q")
_STEEL_WITH_OPENINGS = p355.with_openings.named("δ_sw,o", k_o="k_o,a", delta="δ_sw")
_DEEPER = Text("Needs a deeper section.")
_STIFFER = Text("Needs a deeper section; camber does not help with this.")
_HARDENED_WITH_OPENINGS = p355.with_openings.named("δ_h,o", delta="δ_h")
_ON_STEEL = Text("The same on the steel alone")
_NET_WITH_OPENINGS = service.net_deflection.named("δ_net", delta_tot="δ_tot,o")
_LOAD_NAMES = {"s": "sw", "G": "G,later", "Q": "Q", "0": "0"}
_NET_AT_CASTING = service.net_deflection.named("δ_net", delta_tot="δ_sw")


class Bay(NamedTuple):
    """``eta`` is the degree of connection where slip counts, and ``flange`` None for bare steel."""

    segment: Segment
    flange: EffectiveSlab | None
    eta: float | None


class Deflections(NamedTuple):
    """Along the beam, with slip. ``imposed`` and ``total`` are pairs: the greatest and the least.

    ``permanent`` limits the camber, and so leaves out any yield over a support.
    """

    steel: Array
    imposed: tuple[Array, Array]
    total: tuple[Array, Array]
    after_hardening: Array
    permanent: Array


class Service:
    """The deflection checks of one beam.

    ``share`` of the imposed load creeps. ``softer`` is what openings add, as a share, to the
    deflection of the bare steel and to that of the finished beam.
    """

    def __init__(
        self,
        w: Work,
        basis: ClassifiedBeam,
        structure: GlobalAnalysis,
        loads: tuple[AppliedLoad, ...],
        bays: Sequence[Bay],
        share: float,
        softer: tuple[float, float],
    ) -> None:
        self.w, self.basis, self.structure, self.loads = w, basis, structure, loads
        self.bays, self.share, self.mesh = bays, share, structure.effects.mesh
        self.softer = softer
        self.c = 0.5 if basis.layout.propped or any(load.held for load in loads) else 0.3

    def check(self, unyielded: GlobalAnalysis) -> Deflections:
        """``unyielded`` is the analysis before any support has yielded."""
        found, short, crept = self._curves(self.structure)
        if unyielded is not self.structure:
            found = found._replace(permanent=self._curves(unyielded)[0].permanent)
        for bay in self.bays:
            self._imposed(bay, found, short)
            shown = self._total(bay, found, crept)
            self._after_hardening(bay, found, shown)
            self._casting(bay, found)
        return found

    def _curves(self, structure: GlobalAnalysis) -> tuple[Deflections, Array, Array]:
        """With the imposed cases, as they first act and after creep."""
        stage, cast, count = structure.service, structure.cast, len(self.mesh.x)
        bent = stage.response.deflection
        slip, shrinks = np.zeros(count), np.zeros(count)
        for bay in self.bays:
            first, last = self.mesh.ends(bay.segment)
            slip[first : last + 1] = (
                0 if bay.eta is None else service.slip_share.function(self.c, bay.eta)
            )
            shrinks[first : last + 1] = self._shrinks(bay)
        steel = cast.response.deflection[cast.own].sum(axis=0) if cast else np.zeros(count)
        permanent, struck = bent[:3].sum(axis=0), bent[load_cases.STRUCK]
        short, lasting = bent[stage.imposed], bent[stage.imposed_lasting]
        if slip.any():
            permanent = permanent + slip * (bent[load_cases.LASTING_ON_STEEL] - permanent)
            struck = struck + slip * (bent[load_cases.STRUCK_ON_STEEL] - struck)
            short, lasting = (
                each + slip * (bent[stage.imposed_on_steel] - each) for each in (short, lasting)
            )
        rest = permanent + shrinks * np.maximum(bent[load_cases.SHRINKAGE], 0)
        imposed = extremes(short)
        crept = short + self.share * (lasting - short)
        high, low = extremes(crept) if self.share else imposed
        if any(self.softer):
            early, later = 1 + self.softer[0], 1 + self.softer[1]
            steel, imposed = early * steel, (later * imposed[0], later * imposed[1])
            rest, struck, high, low = (later * each for each in (rest, struck, high, low))
        permanent = steel + rest
        total = (permanent + high, permanent + low)
        return Deflections(steel, imposed, total, rest + high - struck, permanent), short, crept

    def _shrinks(self, bay: Bay) -> bool:
        return bay.flange is not None and shrinkage_counts(self.basis, bay.segment)

    def _open(self, bay: Bay, title: Text, curve: Array) -> tuple[int, Text]:
        """Start a part at the place where a curve is greatest."""
        first, last = self.mesh.ends(bay.segment)
        i = first + int(curve[first : last + 1].argmax())
        if curve[i] < 1e-6:
            i = (
                (first if not bay.segment.start else last)
                if bay.segment.cantilever
                else (first + last) // 2
            )
        title = titled(title, self.basis, bay.segment)
        self.w.part(Text("{title}, at {x:.2f} m", title=title, x=self.mesh.places[i] / 1e3))
        return i, title

    def _line(
        self,
        symbol: str,
        title: Text,
        i: int,
        value: float,
        loads: Sequence[AppliedLoad] | None,
        I: float,
    ) -> float:
        """A closed form where there is one, else the solver's value."""
        if loads is not None and self.basis.layout.simple:
            on = load_group(_LOAD_NAMES[symbol[2]], loads, self.basis.layout.length)
            if (found := on.deflection(self.w, symbol, title, self.mesh.places[i], I)) is not None:
                return found
        return self.w.given(symbol, float(value), MM, Text("{title}, by analysis", title=title))

    def _composite(
        self,
        bay: Bay,
        name: str,
        title: Text,
        i: int,
        values: tuple[float, float],
        loads: Sequence[AppliedLoad] | None,
        I: float,
        k: float,
    ) -> float:
        if not k:
            return self._line(f"δ_{name}", title, i, values[0], loads, I)
        whole = self._line(f"δ_{name},c", title, i, values[0], loads, I)
        bare = self._line(f"δ_{name[0]},a", _ON_STEEL, i, values[1], loads, self.basis.steel.I_y)
        return self.w(_SLIPPED[name], whole, k, bare)

    def _slip(self, bay: Bay) -> float:
        return 0.0 if bay.eta is None else self.w(service.slip_share, self.c, bay.eta)

    def _under_imposed(
        self, bay: Bay, i: int, cases: Array, k: float, lasting: bool = False
    ) -> float:
        stage, flange = self.structure.service, bay.flange
        column, present = stage.response.deflection[:, i].tolist(), (cases[:, i] > 0).tolist()
        rows = stage.imposed_lasting if lasting else stage.imposed
        whole, bare = (
            sum(compress(column[each], present), 0.0) for each in (rows, stage.imposed_on_steel)
        )
        loads = [load for load in self.loads if load.action is Action.IMPOSED]
        I = (flange.lasting.I if lasting else flange.short.I) if flange else self.basis.steel.I_y
        name, title = (
            ("Q,L", Text("Imposed load, if it lasted")) if lasting else ("Q", Text("Imposed load"))
        )
        return self._composite(bay, name, title, i, (whole, bare), loads, I, k)

    def _allowed(self, bay: Bay, ratio: float | None, most: float | None = None) -> float:
        """The limit from a share of the span, a figure, or the lesser of the two."""
        if not ratio:
            assert most
            return self.w.given("δ_lim", most, MM, Text("Limit, as given"))
        length = bay.segment.length * (2 if bay.segment.cantilever else 1)
        if bay.segment.cantilever:
            self.w.remark(Text("For a cantilever, L is twice its length."))
        if most:
            return self.w(service.lesser_limit, length, ratio, most)
        return self.w(service.deflection_limit, length, ratio)

    def _limit(
        self,
        id: str,
        title: Text,
        symbol: str,
        i: int,
        value: float,
        limit: float,
        advice: Text | Callable[[], Text],
    ) -> None:
        at, symbols = self.mesh.places[i], (symbol, "δ_lim")
        self.w.check(id, title, service.DEFLECTION, symbols, value, limit, MM, advice=advice, at=at)

    def _imposed(self, bay: Bay, found: Deflections, cases: Array) -> None:
        i, title = self._open(bay, Text("Imposed deflection"), found.imposed[0])
        value = self._under_imposed(bay, i, cases, self._slip(bay))
        if self.softer[1]:
            value = self.w(_IMPOSED_WITH_OPENINGS, self.softer[1], value)
        ratio = self.basis.beam.options.limits.imposed_ratio or service.IMPOSED_RATIO
        symbol, limit = "δ_Q,o" if self.softer[1] else "δ_Q", self._allowed(bay, ratio)
        self._limit("deflection_imposed", title, symbol, i, value, limit, _STIFFER)
        self._rise(bay, title, found.imposed[1], limit)

    def _rise(self, bay: Bay, title: Text, least: Array, limit: float) -> None:
        """The limits are on sag. Any short overhang would break them upward, so that only warns."""
        if self.basis.layout.simple:
            return
        first, last = self.mesh.ends(bay.segment)
        if (rise := -float(least[first : last + 1].min())) > 0.05:
            text = Text(
                "{title}: the greatest rise is {rise:.1f} mm; the limit is on sag only.",
                title=title,
                rise=rise,
            )
            self.w.remark(text)
            if rise > limit:
                self.w.warn(text)

    def _arch(self, bay: Bay) -> Array:
        """The shape of a camber of 1."""
        along = (self.mesh.x - bay.segment.start) / bay.segment.length
        return 4 * bool(bay.segment.number) * along * (1 - along)

    def _camber(self, bay: Bay) -> Array:
        return self.basis.beam.construction.camber_mm * self._arch(bay)

    def _self_weight(self, i: int, found: Deflections) -> float:
        layout = self.basis.layout
        if layout.fully_propped:
            return 0.0
        own = [load for load in self.loads if load.action in OWN_WEIGHT and not load.held]
        loads = None if layout.props else own
        return self._line(
            "δ_sw",
            Text("Self-weight on the bare steel"),
            i,
            found.steel[i] / (1 + self.softer[0]),
            loads,
            layout.steel.I_y,
        )

    def _struck_loads(self) -> list[AppliedLoad]:
        """The weight that reaches the finished beam when props are struck."""
        layout, cast = self.basis.layout, self.structure.cast
        own = [load for load in self.loads if load.action in OWN_WEIGHT]
        if not cast:
            return own
        held = [load for load in own if load.held]
        if not layout.props:
            return held
        freed = load_cases.prop_forces(layout, cast)[cast.own].sum(axis=0)
        return held + [
            AppliedLoad(Action.SELF_WEIGHT, x, x, float(freed[self.mesh.index(x)]), Text("Props"))
            for x in layout.props
        ]

    def _lasting_loads(self) -> list[AppliedLoad]:
        later = [load for load in self.loads if load.action is Action.SUPERIMPOSED]
        return self._struck_loads() + later

    def _total(self, bay: Bay, found: Deflections, cases: Array) -> int:
        """Gives the station that it works at."""
        w, layout, flange, beam = self.w, self.basis.layout, bay.flange, self.basis.beam
        ratio, camber = (
            beam.options.limits.total_ratio or service.TOTAL_RATIO,
            beam.construction.camber_mm,
        )
        curve, rise = found.total[0], self._camber(bay) if camber else None
        if rise is not None:
            first, last = self.mesh.ends(bay.segment)
            if (curve - rise)[first : last + 1].max() > bay.segment.length / ratio / 2:
                curve = curve - rise  # near the limit, find the worst place after camber
        i, title = self._open(bay, Text("Total deflection"), curve)
        column, x, k = (
            self.structure.service.response.deflection[:, i],
            self.mesh.places[i],
            self._slip(bay),
        )
        steel = self._self_weight(i, found)
        values = (float(column[:3].sum()), float(column[load_cases.LASTING_ON_STEEL]))
        I = flange.lasting.I if flange else layout.steel.I_y
        permanent = self._composite(
            bay,
            "G",
            Text("Permanent load on the finished beam"),
            i,
            values,
            self._lasting_loads(),
            I,
            k,
        )
        imposed, creep, shrinkage = self._under_imposed(bay, i, cases, k), 0.0, 0.0
        if self.share:
            creep = w(
                service.creep_deflection,
                self.share,
                self._under_imposed(bay, i, cases, k, True),
                imposed,
            )
        if flange and self._shrinks(bay) and layout.simple:
            shrinkage = w(service.shrinkage_deflection, flange.kappa, x, layout.length)
        elif self._shrinks(bay):
            shrinkage = self._line(
                "δ_sh", Text("Shrinkage"), i, max(0.0, column[load_cases.SHRINKAGE]), None, I
            )
        elif flange:
            w.remark(
                Text("Shrinkage is left out, as span/depth is at most 20."), "EN 1994-1-1 7.3.1(8)"
            )
        net = w(service.total_deflection, steel, permanent, imposed, creep, shrinkage)
        if any(self.softer):
            net = w(p355.total_with_openings, net, self.softer[0], steel, self.softer[1])
        if rise is not None and bay.segment.number:
            net = w(
                _NET_WITH_OPENINGS if any(self.softer) else service.net_deflection,
                net,
                float(rise[i]),
            )
            if rise[i] > found.permanent[i] + 1:
                w.warn(
                    Text(
                        "{title}: the camber exceeds the permanent deflection, so the beam stays "
                        "arched.",
                        title=title,
                    )
                )
        advice = partial(self._camber_advice, bay, found, ratio, float(found.permanent[i]))
        symbol = "δ_net" if camber else "δ_tot,o" if any(self.softer) else "δ_tot"
        limit = self._allowed(bay, ratio)
        self._limit("deflection_total", title, symbol, i, net, limit, advice)
        self._rise(bay, title, found.total[1], limit)
        return i

    def _after_hardening(self, bay: Bay, found: Deflections, shown: int) -> None:
        """``shown`` is the station of the total deflection, whose terms are on the sheet."""
        w, limits = self.w, self.basis.beam.options.limits
        i, title = self._open(bay, Text("Deflection after hardening"), found.after_hardening)
        steel = float(found.steel[i]) / (1 + self.softer[0])
        total = steel + float(found.total[0][i] - found.steel[i]) / (1 + self.softer[1])
        if i != shown:
            w.given("δ_tot", total, MM, Text("Total deflection here, by analysis"))
            steel = self._self_weight(i, found)
        struck = 0.0
        if loads := self._struck_loads():
            column = self.structure.service.response.deflection[:, i]
            values = (float(column[load_cases.STRUCK]), float(column[load_cases.STRUCK_ON_STEEL]))
            I = bay.flange.struck.I if bay.flange else self.basis.steel.I_y
            name = Text("First deflection on striking the props")
            struck = self._composite(bay, "0", name, i, values, loads, I, self._slip(bay))
        value, symbol = w(service.deflection_after_hardening, total, steel, struck), "δ_h"
        if self.softer[1]:
            value, symbol = w(_HARDENED_WITH_OPENINGS, self.softer[1], value), "δ_h,o"
        if limits.after_hardening_ratio or limits.after_hardening_mm:
            limit = self._allowed(bay, limits.after_hardening_ratio, limits.after_hardening_mm)
            self._limit("deflection_after_hardening", title, symbol, i, value, limit, _STIFFER)

    def _camber_advice(self, bay: Bay, found: Deflections, ratio: float, permanent: float) -> Text:
        first, last = self.mesh.ends(bay.segment)
        excess = found.total[0][first + 1 : last] - bay.segment.length / ratio
        if bay.segment.cantilever or excess.max() <= 0:
            return _DEEPER
        wanted = float((excess / self._arch(bay)[first + 1 : last]).max())
        camber = 5 * int(wanted / 5 + 1)
        if camber > permanent:
            return _DEEPER
        return Text("Needs a camber of {camber} mm, or a deeper section.", camber=camber)

    def _casting(self, bay: Bay, found: Deflections) -> None:
        ratio = self.basis.beam.options.limits.casting_ratio
        if ratio and self.structure.cast:
            rise = self._camber(bay)
            i, title = self._open(bay, Text("Deflection at casting"), found.steel - rise)
            steel = self._self_weight(i, found)
            if self.softer[0]:
                steel = self.w(_STEEL_WITH_OPENINGS, self.softer[0], steel)
            net = self.w(_NET_AT_CASTING, steel, float(rise[i]))
            limit, advice = (
                self._allowed(bay, ratio),
                Text("Needs camber, props or a deeper section."),
            )
            self._limit("construction_deflection", title, "δ_net", i, net, limit, advice)
