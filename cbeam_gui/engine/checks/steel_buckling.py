"""Lateral-torsional buckling of the steel alone."""

import math
from typing import NamedTuple

import numpy as np

from ..analysis.effects import NO_MOMENT, Effects
from ..geometry.openings import perforated
from ..mechanics.buckling import load_factors
from ..mechanics.steel import E_A, G_A, ISection
from ..stages.bare_steel import BareSteelStage
from ..stages.buckling import buckling_lengths, buckling_reduction
from ..stages.classification import ClassifiedBeam
from ..stages.construction import ConstructionStage
from ..standards import conventions
from ..standards import en1993_1_1_2005 as en1993
from ..working.text import Text
from ..working.units import CM3, CM4, CM6, KN, KNM, ONE
from ..working.work import Work

_MODIFIED_RESISTANCE = en1993.buckling_resistance.named("M_b,Rd", chi_LT="χ_LT,mod")


class _BucklingCase(NamedTuple):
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


def _modulus(beam: ClassifiedBeam, s: ISection, section_class: int, hogging: bool) -> float:
    if effective := beam.effective[hogging]:
        return effective.W
    return s.W_pl * (beam.steel.W_el / beam.steel.W_pl if section_class == 3 else 1)


def _cases(beam: ClassifiedBeam, s: ISection, effects: Effects) -> list[_BucklingCase]:
    """Every length that can buckle, under each pattern, in sagging and in hogging."""
    held, layout = beam.ribs.hold_flange, beam.layout
    moduli = [_modulus(beam, s, each, bool(n)) for n, each in enumerate(beam.classes)]
    standing = layout.props if effects.cases.props is not None else ()
    restraints = (*beam.restraints_m, *[x / 1e3 for x in standing if beam.props_restrain])
    cases = []
    for first, last, free_end in buckling_lengths(beam, effects, restraints):
        if held and effects.low[first : last + 1].min() >= -NO_MOMENT:
            continue
        x, moment, line, point, props = effects.patterns(first, last)
        start, end = float(x[0]), float(x[-1])
        propped = any(start + 1 < place < end - 1 for place in standing)
        rows = moment.min(axis=1) < -NO_MOMENT if held else slice(None)
        if not len(moment := moment[rows]):
            continue
        lifts = props[rows] if propped and props is not None else None
        factors = load_factors(
            s, x, moment, line[rows], point[rows], top_held=held, free_end=free_end, props=lifts
        )
        if free_end and not held:
            # Tables are more cautious than the energy method about a slender overhang.
            most = _uniform(s, conventions.OVERHANG_LENGTH_FACTOR * (end - start))
            factors = np.minimum(factors, most / np.maximum(-moment.min(axis=1), NO_MOMENT))
        in_span = layout.supports[0] < (start + end) / 2 < layout.supports[-1]
        C_1: list[float | None] = [None] * len(moment)
        if s.rolled and in_span and not (held or propped):
            centred = load_factors(s, x, moment, 0 * line, 0 * point, top_held=False)
            greatest = np.maximum(np.abs(moment).max(axis=1), NO_MOMENT)
            C_1 = (centred * greatest / _uniform(s, end - start)).tolist()
        peaks = (moment.max(axis=1).tolist(), (-moment.min(axis=1)).tolist())
        forces = [None] * len(moment) if lifts is None else lifts.max(axis=1).tolist()
        cases += [
            _BucklingCase(start, end, M_Ed, factor * M_Ed, W_y, C, force)
            for factor, C, force, high, low in zip(
                factors.tolist(), C_1, forces, *peaks, strict=True
            )
            for M_Ed, W_y in zip((0.0 if held else high, low), moduli, strict=True)
            if M_Ed > NO_MOMENT and factor < math.inf
        ]
    return cases


def _uniform(s: ISection, length: float) -> float:
    return en1993.reference_moment.function(E_A, s.I_z, length, s.I_w, G_A, s.I_t)


def _contenders(cases: list[_BucklingCase]) -> list[_BucklingCase]:
    """Without those that another outdoes with a greater moment and a lower M_cr."""
    greatest: dict[tuple[float, float | None], float] = {}
    kept = []
    for n, case in sorted(enumerate(cases), key=lambda each: each[1].M_cr):
        if case.M_Ed >= greatest.get((case.W_y, case.C_1), 0.0):
            greatest[case.W_y, case.C_1] = case.M_Ed
            kept.append(n)
    return [cases[n] for n in sorted(kept)]


def _advice(case: _BucklingCase) -> Text:
    if case.prop_force is not None:
        return Text(
            "Restrain the beam at the props against twist and sideways movement, and say so in "
            "its inputs; or use a wider flange."
        )
    return Text(
        "Needs a restraint between {a:.2f} and {b:.2f} m, or a wider flange.",
        a=case.start / 1e3,
        b=case.end / 1e3,
    )


def construction_buckling(w: Work, beam: ClassifiedBeam, stage: ConstructionStage) -> None:
    """Check the worst length between restraints under the wet concrete."""
    _check(w, beam, stage.effects, Text("Buckling in construction"))


def bare_buckling(w: Work, beam: ClassifiedBeam, stage: BareSteelStage) -> None:
    """Check the worst length of a finished beam with no studs."""
    _check(w, beam, stage.effects, Text("Lateral-torsional buckling"))


def _check(w: Work, beam: ClassifiedBeam, effects: Effects, name: Text) -> None:
    s, held = perforated(beam.steel, beam.layout.large_openings), beam.ribs.hold_flange
    cases = _contenders(_cases(beam, s, effects))
    if not cases:
        if held:
            w.part(name)
            w.remark(Text("The deck holds the compression flange, so the beam cannot buckle."))
        return
    scratch = Work()
    case = max(
        cases,
        key=lambda c: (
            c.M_Ed / (c.W_y * buckling_reduction(scratch, beam, c.W_y * beam.f_y, c.M_cr, c.C_1))
        ),
    )
    w.part(
        Text(
            "{title}, from {a:.2f} to {b:.2f} m",
            title=name,
            a=case.start / 1e3,
            b=case.end / 1e3,
        )
    )
    w.given(
        "M_Ed",
        case.M_Ed,
        KNM,
        Text("Moment in the length, under the pattern that is worst for buckling"),
    )
    if beam.layout.large_openings:
        w.remark(Text("I_t and W_y are as if the deepest opening ran the whole length."))
    w.given("I_z", s.I_z, CM4, Text("Second moment about the minor axis"))
    w.given("I_t", s.I_t, CM4, Text("Torsion constant"))
    w.given("I_w", s.I_w, CM6, Text("Warping constant"))
    M_cr_0 = w(en1993.reference_moment, E_A, s.I_z, case.end - case.start, s.I_w, G_A, s.I_t)
    if held:
        title = Text("By the energy method, for this moment diagram with the top flange held")
    else:
        title = Text("By the energy method, for this section and diagram, loaded on the top flange")
    if (
        not held
        and not beam.layout.supports[0] <= (case.start + case.end) / 2 <= beam.layout.supports[-1]
    ):
        w.remark(
            Text(
                "With a free tip, M_cr is at most that of {k} L under uniform moment.",
                k=conventions.OVERHANG_LENGTH_FACTOR,
            )
        )
    if case.prop_force is not None:
        w.given("R_prop", case.prop_force, KN, Text("Greatest force of a prop in that pattern"))
        w.remark(Text("Each prop pushes up on the bottom face, and holds nothing sideways."))
    M_cr = w(en1993.critical_moment, w.given("C", case.M_cr / M_cr_0, ONE, title), M_cr_0)
    w.given("W_y", case.W_y, CM3, Text("Section modulus for the class"))
    M_Rk = w(en1993.characteristic_resistance, case.W_y, beam.f_y)
    chi = buckling_reduction(w, beam, M_Rk, M_cr, case.C_1)
    resistance = en1993.buckling_resistance if case.C_1 is None else _MODIFIED_RESISTANCE
    M_b_Rd = w(resistance, chi, M_Rk, beam.factors.gamma_M1)
    w.check(
        name,
        "EN 1993-1-1 6.3.2",
        ("M_Ed", "M_b,Rd"),
        case.M_Ed,
        M_b_Rd,
        KNM,
        at=(case.start + case.end) / 2,
        advice=_advice(case),
    )
