"""Design moments and shears: load cases, combined and patterned."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from operator import mul
from typing import NamedTuple

import numpy as np

from ..geometry.layout import Segment
from ..mechanics.frame import Array, moment_change
from ..mechanics.products import product
from .arrangements import arrangements
from .mesh import Mesh
from .situations import DesignSituation
from .statics import LoadGroup

NO_MOMENT = 1e3
"""Less than this is rounding noise, in Nmm."""
_SNAP = 0.01

ON_STEEL, ON_FINISHED = 0, 1
VARIABLE = 2
"""The rows of ``CaseEffects``: the two permanent cases, and the first variable one."""


class CaseEffects(NamedTuple):
    """Characteristic load cases, one to a row.

    ``ON_STEEL`` is the permanent load on the bare steel and ``ON_FINISHED`` that on the finished
    beam; the two are factored together. Each later row is a variable load, present or not.
    ``props`` is their upward force at each station, while any stand. ``line`` is the mean load on
    each interval, and ``tilt`` how much it grows along the interval.
    """

    line: Array
    point: Array
    tilt: Array
    moment: Array
    shear: Array
    props: Array | None = None


class DesignForces(NamedTuple):
    """The worst sagging or hogging at one place. Moments are positive in that sense.

    ``M_steel``, ``M_G`` and ``M_Q`` are characteristic, and the first is part of the second.
    ``V_Ed`` is the greatest shear there under any pattern.
    """

    x: float
    combination: str
    gamma_g: float
    gamma_q: float
    M_steel: float
    M_G: float
    M_Q: float
    M_Ed: float
    V_Ed: float


class Patterns(NamedTuple):
    """The arrangements of load over one length: ``moment`` and ``factors`` have a row for each.

    ``factors`` multiply the load cases that the other arrays hold, one to a row.
    """

    x: Array
    moment: Array
    factors: Array
    case_moment: Array
    case_line: Array
    case_point: Array
    case_props: Array | None


def extremes(cases: Array) -> tuple[Array, Array]:
    """The greatest and the least sum of some cases, each of which may be present or not."""
    if len(cases) == 1:
        return np.maximum(cases[0], 0.0), np.minimum(cases[0], 0.0)
    return np.maximum(cases, 0.0).sum(axis=0), np.minimum(cases, 0.0).sum(axis=0)


class Effects:
    """The envelopes of moment and shear in one design situation.

    Permanent load takes a factor of 1 where that is worse. Of the last ``movable`` cases only one
    acts at a time. ``groups`` has the permanent and variable loads of a simple span, whose
    effects have closed forms. Shears are given at both ends of each interval in turn.
    """

    def __init__(
        self,
        mesh: Mesh,
        cases: CaseEffects,
        situation: DesignSituation,
        groups: tuple[LoadGroup, LoadGroup] | None = None,
        movable: int = 0,
    ) -> None:
        self.mesh, self.cases, self.situation = mesh, cases, situation
        self.combinations = situation.combinations
        self.groups, self.movable = groups, movable
        self._fixed = len(cases.moment) - movable
        self.shears: Array = cases.shear.repeat(2, axis=1)
        self.shears[:, 1::2] -= cases.line * mesh.h
        count = len(mesh.x)
        high, low = self.envelope(np.concatenate((cases.moment, self.shears), axis=1))
        self.high, self.low = high[:count], low[:count]
        self.shear_high, self.shear_low = high[count:], low[count:]
        self.shear: Array = np.maximum(self.shear_high, -self.shear_low)
        self._peaks: dict[Segment, float] = {}
        self._shear: list[float] = self.shear.tolist()

    def variable(self, rows: Array) -> tuple[Array, Array]:
        """The greatest and least characteristic effect of the variable cases."""
        fixed = rows[VARIABLE : self._fixed]
        high, low = extremes(fixed)
        if self.movable:
            high += rows[self._fixed :].max(axis=0, initial=0)
            low += rows[self._fixed :].min(axis=0, initial=0)
        return high, low

    def envelope(self, rows: Array) -> tuple[Array, Array]:
        """The greatest and least design value of an effect that is given case by case."""
        G, (Q_high, Q_low) = rows[ON_STEEL] + rows[ON_FINISHED], self.variable(rows)
        highs, lows = [], []
        for _, g, q in self.combinations:
            factored = g * G
            highs.append(np.maximum(factored, G) + q * Q_high)
            lows.append(np.minimum(factored, G) + q * Q_low)
        if len(highs) == 1:
            return highs[0], lows[0]
        return np.max(highs, axis=0), np.min(lows, axis=0)

    def combine(self, effects: Sequence[float]) -> tuple[str, float, float, float, float, float]:
        """The worst combination of one effect: name, both factors, G, Q and the design value."""
        G = effects[ON_STEEL] + effects[ON_FINISHED]
        Q = sum([each for each in effects[VARIABLE : self._fixed] if each > 0], 0.0)
        if self.movable:
            Q += max(0.0, *effects[self._fixed :])
        options = [(name, g if G >= 0 else 1.0, q) for name, g, q in self.combinations]
        name, g, q = options[0]
        if len(options) > 1:
            name, g, q = max(options, key=lambda each: each[1] * G + each[2] * Q)
        return name, g, q, G, Q, g * G + q * Q

    def reactions(self, station: int) -> list[float]:
        """Each case's reaction at a support, with any load that stands over it."""
        force = self.cases.point[:, station]
        if station < len(self.mesh.h):
            force = force + self.shears[:, 2 * station]
        if station:
            force = force - self.shears[:, 2 * station - 1]
        found: list[float] = force.tolist()
        return found

    def other_states(self, state: DesignForces) -> list[DesignForces]:
        """The same place under the other combinations, which share it out differently."""
        G, Q = state.M_G, state.M_Q
        factors = [(name, g if G >= 0 else 1.0, q) for name, g, q in self.combinations]
        return [
            state._replace(combination=name, gamma_g=g, gamma_q=q, M_Ed=g * G + q * Q)
            for name, g, q in factors
            if name != state.combination
        ]

    def moments(self, x: float) -> Array:
        """Each case's moment at a place, which need not be a station."""
        return self._moments(*self._locate(x))

    def _locate(self, x: float) -> tuple[int, float]:
        """The station at or before a place, and the distance on from it; 0 at the station."""
        places = self.mesh.places
        i = max(0, bisect_right(places, x + _SNAP) - 1)
        t = x - places[i]
        return i, 0.0 if t <= _SNAP or i == len(places) - 1 else t

    def _moments(self, i: int, t: float) -> Array:
        cases = self.cases
        if not t:
            return cases.moment[:, i]
        load = cases.line[:, i] + cases.tilt[:, i] * (t / 3 / self.mesh.h[i] - 0.5)
        moments: Array = cases.moment[:, i] + (cases.shear[:, i] - load * (t / 2)) * t
        return moments

    def inside(self, x: float) -> tuple[Array, Array]:
        """Each case's moment and shear at a place, just beyond any point load there."""
        places, cases = self.mesh.places, self.cases
        i = min(bisect_right(places, x), len(places) - 1) - 1
        t = x - places[i]
        load = cases.line[:, i] + cases.tilt[:, i] * ((t / self.mesh.h[i] - 1) / 2)
        return self._moments(i, t), cases.shear[:, i] - load * t

    def state(self, x: float, hogging: bool = False) -> DesignForces:
        i, t = self._locate(x)
        column = self._moments(i, t)
        if t:
            V_Ed = float(np.interp(x, self.mesh.places[i : i + 2], self._shear[2 * i : 2 * i + 2]))
        else:
            V_Ed = max(self._shear[max(0, 2 * i - 1) : 2 * i + 1])
        moments = (-column if hogging else column).tolist()
        name, g, q, M_G, M_Q, M_Ed = self.combine(moments)
        return DesignForces(x, name, g, q, moments[ON_STEEL], M_G, M_Q, M_Ed, V_Ed)

    def peak(self, segment: Segment) -> float:
        """Where sagging is greatest, between stations if need be; mid-span if there is none."""
        if segment not in self._peaks:
            self._peaks[segment] = self._peak(segment)
        return self._peaks[segment]

    def _peak(self, segment: Segment) -> float:
        mesh, cases = self.mesh, self.cases
        first, last = mesh.ends(segment)
        i = first + int(self.high[first : last + 1].argmax())
        if self.high[i] <= 1e-3 or i in (first, last):
            return (segment.start + segment.end) / 2
        factors = self._factors(cases.moment[:, i].tolist())
        for j in (i - 1, i):
            shear = sum(map(mul, factors, cases.shear[:, j].tolist()))
            load = sum(map(mul, factors, cases.line[:, j].tolist()))
            length = mesh.places[j + 1] - mesh.places[j]
            if _SNAP * load < shear < (length - _SNAP) * load:
                if tilt := sum(map(mul, factors, cases.tilt[:, j].tolist())):
                    # The mean load from the station to where the shear is zero.
                    at_start = load - tilt / 2
                    load = (at_start + math.sqrt(at_start**2 + 2 * tilt * shear / length)) / 2
                return mesh.places[j] + float(shear / load)
        return mesh.places[i]

    def shear_above(self, limit: float, first: int, last: int) -> list[float]:
        """The stations from first to last at which shear exceeds a limit."""
        if max(self._shear) <= limit:
            return []
        ends = {(k + 1) // 2 for k, shear in enumerate(self._shear) if shear > limit}
        return [self.mesh.places[i] for i in sorted(ends) if first <= i <= last]

    def patterns(self, first: int, last: int) -> Patterns:
        """The arrangements of load that may buckle the length between two stations."""
        cases, inside = self.cases, slice(first, last + 1)
        moment, line, point = (
            cases.moment[:, inside],
            cases.line[:, first:last],
            cases.point[:, inside],
        )
        props = None if cases.props is None else cases.props[:, inside]
        if self.groups:  # a simple span has one variable load, and nothing to pattern
            factors = np.array([(g, g, q) for _, g, q in self.combinations])
            return Patterns(
                self.mesh.x[inside], factors @ moment, factors, moment, line, point, props
            )
        variable = slice(VARIABLE, self._fixed)
        loaded = line[variable].sum(axis=1) + point[variable, 1:-1].sum(axis=1) > 0
        groups, present = arrangements(moment[variable], loaded)
        # Light permanent load lengthens the hogging only of a length that is not loaded.
        unloaded = present[present @ (groups @ loaded) == 0]
        factors = np.concatenate(
            [
                np.column_stack((np.full(len(rows), g), q * rows))
                for _, gamma_g, q in self.combinations
                for g, rows in ((gamma_g, present), (1.0, unloaded))
            ]
        )
        # The permanent cases act as one, and so does each group of bays.
        merged = np.zeros((1 + len(groups), len(moment)))
        merged[0, :VARIABLE], merged[1:, variable] = 1, groups
        if self.movable:
            factors, merged = self._with_movable(factors, merged, moment)
        moment, props = product(merged, moment), None if props is None else product(merged, props)
        loads = product(merged, line), product(merged, point), props
        return Patterns(self.mesh.x[inside], product(factors, moment), factors, moment, *loads)

    def _with_movable(self, factors: Array, merged: Array, moment: Array) -> tuple[Array, Array]:
        """Each pattern twice: with the movable case that adds most to its sag, and to its hog."""
        without, movable = product(factors, product(merged, moment)), moment[self._fixed :]
        worst = np.concatenate(
            (
                movable.argmax(axis=0)[without.argmax(axis=1)],
                movable.argmin(axis=0)[without.argmin(axis=1)],
            )
        )
        used = np.flatnonzero(np.bincount(worst))
        added = (worst[:, None] == used) * self.combinations[0].gamma_q
        return (
            np.hstack((np.concatenate((factors, factors)), added)),
            np.concatenate((merged, self._fixed + used[:, None] == np.arange(len(moment)))),
        )

    def redistributed(self, supports: Sequence[int], shares: Array) -> "Effects":
        """With the moment at each support less by its share, given as [case, support]."""
        change = moment_change(self.mesh.x, supports, self.cases.moment, shares)
        shear = self.cases.shear + np.diff(change) / self.mesh.h
        cases = self.cases._replace(moment=self.cases.moment + change, shear=shear)
        return Effects(self.mesh, cases, self.situation)

    def _factors(self, effects: list[float]) -> list[float]:
        """On each case, for the greatest value of an effect."""
        _, g, q, *_ = self.combine(effects)
        factors = [
            g,
            g,
            *[q * (each > 0) for each in effects[VARIABLE : self._fixed]],
            *[0.0] * self.movable,
        ]
        if self.movable:
            factors[effects.index(max(effects[self._fixed :]), self._fixed)] = q
        return factors
