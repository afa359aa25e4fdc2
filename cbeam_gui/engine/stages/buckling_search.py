"""The length of bare steel, and the pattern of load, that are worst for buckling.

A pattern is solved unless a bound proves that it is not the worst: see docs/developers/pruning.md.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..analysis.effects import NO_MOMENT, Effects
from ..mechanics.buckling import load_factors, work_matrices
from ..mechanics.buckling_bounds import least_factors, rough_factors
from ..mechanics.frame import Array
from ..mechanics.products import product
from ..mechanics.steel import E_A, G_A, ISection
from ..standards import conventions
from ..standards import en1993_1_1_2005 as en1993
from ..working.progress import checkpoint
from ..working.work import Work
from .buckling import BucklingLength, buckling_lengths, buckling_reduction
from .classification import ClassifiedBeam

Rows = NDArray[np.intp]

_FEW = 48
"""So many patterns are solved sooner than they are closely bounded."""
_FIRST_BATCH, _LARGEST_BATCH = 24, 96
_CURVE_STEP = 1.01
_STOCKY = 25.0
"""Beyond this M_cr/M_Rk, no curve reduces the resistance."""
_TIE = 1 - 1e-9


class BucklingCase(NamedTuple):
    """One length under one pattern. ``C_1`` is None where the factor f does not apply.

    ``prop_force`` is the greatest of any props in the length that do not restrain it.
    """

    start: float
    end: float
    M_Ed: float
    M_cr: float
    W_y: float
    C_1: float | None
    prop_force: float | None


class _Curve:
    """The stress M_Ed/(χ_LT W_y) by which cases are ranked."""

    def __init__(self, beam: ClassifiedBeam) -> None:
        self._beam, self._scratch = beam, Work()
        self._steps: dict[int, float] = {}
        self._stresses: dict[BucklingCase, float] = {}

    def stress(self, case: BucklingCase) -> float:
        if case not in self._stresses:
            M_Rk = case.W_y * self._beam.f_y
            chi = buckling_reduction(self._scratch, self._beam, M_Rk, case.M_cr, case.C_1)
            self._stresses[case] = case.M_Ed / (case.W_y * chi)
        return self._stresses[case]

    def ceilings(self, M_Ed: Array, M_cr: Array, W_y: float) -> Array:
        """Stresses that are not exceeded: without f, and with M_cr rounded down to a step."""
        ratio = np.minimum(M_cr / (W_y * self._beam.f_y), _STOCKY)
        steps = np.floor(np.log(ratio) / math.log(_CURVE_STEP))
        distinct, each = np.unique(steps.astype(int), return_inverse=True)
        chi = np.array([self._reduction(step) for step in distinct.tolist()])
        found: Array = M_Ed / (W_y * chi[each])
        return found

    def _reduction(self, step: int) -> float:
        if step not in self._steps:
            self._steps[step] = buckling_reduction(
                self._scratch, self._beam, 1.0, _CURVE_STEP**step
            )
        return self._steps[step]


class _PatternedLength:
    """One length between restraints, under each of its patterns."""

    def __init__(
        self, beam: ClassifiedBeam, s: ISection, effects: Effects, length: BucklingLength
    ) -> None:
        checkpoint()
        self._steel, self._held, self._free_end = s, beam.ribs.hold_flange, length.free_end
        self._patterns = patterns = effects.patterns(length.first, length.last)
        self._start, self._end = start, end = float(patterns.x[0]), float(patterns.x[-1])
        layout, props = beam.layout, patterns.case_props
        propped = props is not None and any(start + 1 < x < end - 1 for x in layout.props)
        self._props = props if propped else None
        in_span = layout.supports[0] < (start + end) / 2 < layout.supports[-1]
        self._takes_f = s.rolled and in_span and not (self._held or propped)
        self._moduli = _moduli(beam, s)
        self._hogging: Array = -patterns.moment.min(axis=1)
        self._sagging: Array = 0 * self._hogging if self._held else patterns.moment.max(axis=1)
        self.rows: Rows = np.flatnonzero(np.maximum(self._sagging, self._hogging) > NO_MOMENT)

    def solved(self, rows: Rows) -> Iterator[tuple[int, BucklingCase]]:
        """These patterns, in sagging and in hogging, each with its row."""
        checkpoint()
        if not len(rows):
            return
        s, x, span = self._steel, self._patterns.x, self._end - self._start
        moment, line, point, lifts = self._loads(rows)
        factors = load_factors(
            s, x, moment, line, point, top_held=self._held, free_end=self._free_end, props=lifts
        )
        factors = self._capped(factors, self._hogging[rows])
        C_1: list[float | None] = [None] * len(rows)
        if self._takes_f:
            centred = load_factors(s, x, moment, 0 * line, 0 * point, top_held=False)
            C_1 = (centred * np.abs(moment).max(axis=1) / _uniform(s, span)).tolist()
        peaks = self._sagging[rows].tolist(), self._hogging[rows].tolist()
        forces = [None] * len(rows) if lifts is None else lifts.max(axis=1).tolist()
        for row, factor, C, force, *moments in zip(
            rows.tolist(), factors.tolist(), C_1, forces, *peaks, strict=True
        ):
            for M_Ed, W_y in zip(moments, self._moduli, strict=True):
                if M_Ed > NO_MOMENT and factor < math.inf:
                    M_cr = factor * M_Ed
                    yield row, BucklingCase(self._start, self._end, M_Ed, M_cr, W_y, C, force)

    def ceilings(self, curve: _Curve, *, closely: bool) -> Array:
        """For each of ``rows``, a stress that it does not exceed."""
        rows = self.rows
        if closely:
            factors = least_factors(*self._work())[rows]
        else:
            factors = rough_factors(
                self._steel,
                self._patterns.x,
                *self._loads(rows),
                top_held=self._held,
                free_end=self._free_end,
            )
        factors, found = self._capped(factors, self._hogging[rows]), np.zeros(len(rows))
        for M_Ed, W_y in zip((self._sagging[rows], self._hogging[rows]), self._moduli, strict=True):
            if (bent := M_Ed > NO_MOMENT).any():
                stresses = curve.ceilings(M_Ed[bent], (factors * M_Ed)[bent], W_y)
                found[bent] = np.maximum(found[bent], stresses)
        return found

    def _loads(self, rows: Rows) -> tuple[Array, Array, Array, Array | None]:
        """The moments, line loads, point loads and props' forces of these patterns."""
        patterns = self._patterns
        mixes = patterns.factors[rows]
        # A prop cannot pull.
        lifts = None if self._props is None else np.maximum(mixes @ self._props, 0)
        return patterns.moment[rows], mixes @ patterns.case_line, mixes @ patterns.case_point, lifts

    def _work(self) -> tuple[Array, Array]:
        """The work matrix of each load case, and the factors on them in each pattern."""
        x, _, mixes, *loads, _ = self._patterns
        lifts = None
        if self._props is not None:
            # Since a prop cannot pull, its force is no sum of the cases, and makes one of its own.
            at = np.flatnonzero(self._props.any(axis=0))
            mixes = np.hstack((mixes, np.maximum(product(mixes, self._props[:, at]), 0)))
            lifts = np.concatenate((np.zeros(self._props.shape), np.eye(len(x))[at]))
            loads = [np.concatenate((each, np.zeros((len(at), each.shape[1])))) for each in loads]
        moment, line, point = loads
        work = work_matrices(
            self._steel, x, moment, line, point, lifts, top_held=self._held, free_end=self._free_end
        )
        return work, mixes

    def _capped(self, factors: Array, hogging: Array) -> Array:
        """Tables are more cautious than the energy method about a slender overhang."""
        if self._held or not self._free_end:
            return factors
        most = _uniform(self._steel, conventions.OVERHANG_LENGTH_FACTOR * (self._end - self._start))
        return np.minimum(factors, most / np.maximum(hogging, NO_MOMENT))


def worst_buckling(beam: ClassifiedBeam, s: ISection, effects: Effects) -> BucklingCase | None:
    """The case with the greatest utilisation, or None if no length can buckle."""
    standing = beam.layout.props if effects.cases.props is not None else ()
    restraints = (*beam.restraints_m, *[x / 1e3 for x in standing if beam.props_restrain])
    lengths = [
        each
        for each in buckling_lengths(beam, effects, restraints)
        if not beam.ribs.hold_flange or _along(effects.low, each).min() < -NO_MOMENT
    ]
    if not lengths:
        return None
    curve, worst = _Curve(beam), 0.0
    order, found = lengths, {}
    if restraints:  # the sooner a bad case is found, the more short lengths it rules out
        moments = np.maximum(0 if beam.ribs.hold_flange else effects.high, -effects.low)
        order = sorted(lengths, key=lambda each: -_along(moments, each).max())
    for each in order:
        length = _PatternedLength(beam, s, effects, each)
        if restraints or len(length.rows) > _FEW:
            found[each], worst = _search(length, curve, worst)
        else:
            found[each] = [case for _, case in length.solved(length.rows)]
    cases = [case for each in lengths for case in found[each]]
    return max(_contenders(cases), key=curve.stress, default=None)


def _along(values: Array, length: BucklingLength) -> Array:
    return values[length.first : length.last + 1]


def _search(
    length: _PatternedLength, curve: _Curve, worst: float
) -> tuple[list[BucklingCase], float]:
    """The cases of a length that may reach the worst stress so far, and the new worst."""
    ceilings = length.ceilings(curve, closely=len(length.rows) > _FEW)
    waiting, batch = np.argsort(-ceilings), _FIRST_BATCH
    solved: list[tuple[int, BucklingCase]] = []
    while len(waiting := waiting[ceilings[waiting] >= worst * _TIE]):
        found = list(length.solved(length.rows[waiting[:batch]]))
        worst = max([worst, *map(curve.stress, _contenders([case for _, case in found]))])
        solved += found
        waiting, batch = waiting[batch:], min(2 * batch, _LARGEST_BATCH)
    return [case for _, case in sorted(solved, key=lambda each: each[0])], worst


def _contenders(cases: list[BucklingCase]) -> list[BucklingCase]:
    """Without those that another outdoes with a greater moment and a lower M_cr."""
    greatest: dict[tuple[float, float | None], float] = {}
    kept = []
    for n, case in sorted(enumerate(cases), key=lambda each: each[1].M_cr):
        if case.M_Ed >= greatest.get((case.W_y, case.C_1), 0.0):
            greatest[case.W_y, case.C_1] = case.M_Ed
            kept.append(n)
    return [cases[n] for n in sorted(kept)]


def _moduli(beam: ClassifiedBeam, s: ISection) -> list[float]:
    """W_y in sagging and in hogging."""
    elastic = beam.steel.W_el / beam.steel.W_pl
    return [
        effective.W if effective else s.W_pl * (elastic if section_class == 3 else 1)
        for effective, section_class in zip(beam.effective, beam.classes, strict=True)
    ]


def _uniform(s: ISection, length: float) -> float:
    return en1993.reference_moment.function(E_A, s.I_z, length, s.I_w, G_A, s.I_t)
