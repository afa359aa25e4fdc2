"""Lateral-torsional buckling of the steel alone."""

from ..analysis.effects import Effects
from ..geometry.openings import perforated
from ..mechanics.steel import E_A, G_A
from ..stages.bare_steel import BareSteelStage
from ..stages.buckling import buckling_reduction
from ..stages.buckling_search import BucklingCase, worst_buckling
from ..stages.classification import ClassifiedBeam
from ..stages.construction import ConstructionStage
from ..standards import conventions
from ..standards import en1993_1_1_2005 as en1993
from ..working.text import Text
from ..working.units import CM3, CM4, CM6, KN, KNM, MPA, ONE, M
from ..working.work import Work

_REFERENCE_MOMENT = en1993.reference_moment.using(L="L_LT")
_MODIFIED_RESISTANCE = en1993.buckling_resistance.named("M_b,Rd", chi_LT="χ_LT,mod")


def _advice(case: BucklingCase) -> Text:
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
    case = worst_buckling(beam, s, effects)
    if case is None:
        if held:
            w.part(name)
            w.remark(Text("The deck holds the compression flange, so the beam cannot buckle."))
        return
    w.part(
        Text(
            "{title}, from {a:.2f} to {b:.2f} m",
            title=name,
            a=case.start / 1e3,
            b=case.end / 1e3,
        )
    )
    w.given(
        "M_LT,Ed",
        case.M_Ed,
        KNM,
        Text("Moment in the length, under the pattern that is worst for buckling"),
    )
    if beam.layout.large_openings:
        w.remark(Text("I_t and W_y are as if the deepest opening ran the whole length."))
    w.given("I_z", s.I_z, CM4, Text("Second moment about the minor axis"))
    w.given("I_t", s.I_t, CM4, Text("Torsion constant"))
    w.given("I_w", s.I_w, CM6, Text("Warping constant"))
    w.given("G_a", G_A, MPA, Text("Shear modulus of the steel"))
    length = w.given("L_LT", case.end - case.start, M, Text("Length between the restraints"))
    M_cr_0 = w(_REFERENCE_MOMENT, E_A, s.I_z, length, s.I_w, G_A, s.I_t)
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
        ("M_LT,Ed", "M_b,Rd"),
        case.M_Ed,
        M_b_Rd,
        KNM,
        at=(case.start + case.end) / 2,
        advice=_advice(case),
    )
