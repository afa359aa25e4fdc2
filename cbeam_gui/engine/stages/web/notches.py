"""The section that a notch leaves, and the limits within which it is covered."""

from typing import NamedTuple

from ...analysis.effects import Effects
from ...inputs import Notch
from ...standards import en1993_1_1_2005 as en1993
from ...standards import sci_p358 as p358
from ...working.record import Record
from ...working.text import Text
from ...working.units import MM, ONE
from ...working.work import DraftWorking, OutsideScope, Work
from ..classification import ClassifiedBeam
from ..construction import ConstructionStage
from ..entered_loads import place_on_beam
from ..loads import Loading
from ..redistribution import DesignEffects

_SLACK = 1e-6
_TOP_CUT = p358.counted_cut.named(
    "d_nt", Text("Top cut, at least through the fillets"), d_cut="d_ct", t_f="t_t"
)
_BOTTOM_CUT = p358.counted_cut.named(
    "d_nb", Text("Bottom cut, at least through the fillets"), d_cut="d_cb", t_f="t_b"
)
_TEES = {
    top_cut: [
        each.using(b_f=b, t_f=t)
        for each in (p358.tee_shear_area, p358.tee_centroid, p358.tee_inertia)
    ]
    for top_cut, b, t in ((True, "b_b", "t_b"), (False, "b_t", "t_t"))
}
_SHEARED = p358.sheared_resistance.using(V_Ed="V_N,Ed")
NOTCH_LENGTH = Text("Length of the notch")
NOTCH_GAP = Text("From the reaction to the end of the steel")


class NotchedEnd(NamedTuple):
    """One notched end, at ``x``, with the resistance of what is left."""

    notch: Notch
    x: float
    longest: float
    V_Rd: float
    W: float
    f_yd: float
    working: DraftWorking

    @property
    def name(self) -> Text:
        return notch_name(self.notch)

    @property
    def lever(self) -> float:
        """From the reaction to the root of the notch."""
        return self.notch.gap_mm + self.notch.length_mm

    def shear(self, effects: Effects) -> float:
        """The greatest design shear at this end in one situation."""
        return float(effects.shear[0 if self.notch.end == "left" else -1])

    def bending_resistance(self, w: Work, V_Ed: float) -> float:
        """M_Rd under this shear."""
        if V_Ed > en1993.HIGH_SHEAR * self.V_Rd:
            return w(_SHEARED, self.W, self.f_yd, V_Ed, self.V_Rd)
        return w(p358.bending_resistance, self.W, self.f_yd)


class NotchedEnds(Record, frozen=True):
    """The notched ends, the left one first."""

    ends: tuple[NotchedEnd, ...]


class NotchShears(Record, frozen=True):
    """Each notched end, with its greatest design shear and the effects that give it."""

    ends: tuple[tuple[NotchedEnd, float, Effects], ...]


def notched_ends(w: Work, beam: ClassifiedBeam, loading: Loading) -> NotchedEnds:
    """The resistance at each notch, if the rules cover it."""
    if beam.section.grade not in p358.STABILITY_CONSTANT:
        raise OutsideScope(
            Text(
                "A notch is not covered in {grade}. Use S355 or a lower grade, or check the "
                "notched end separately.",
                grade=beam.section.grade,
            )
        )
    if not (beam.ribs.hold_flange or (beam.layout.composite and beam.layout.fully_propped)):
        raise OutsideScope(
            Text(
                "A notch is covered only if the top flange is always held: by transverse deck, or "
                "by studs with full propping. Hold it so, or check the notched beam's buckling "
                "separately."
            )
        )
    notches = sorted(beam.notches, key=lambda each: each.end)
    for notch in notches:
        _limit_neighbours(w, beam, loading, notch)
    return NotchedEnds(tuple(_section(beam, notch) for notch in notches))


def notch_shears(
    w: Work, notches: NotchedEnds, construction: ConstructionStage | None, design: DesignEffects
) -> NotchShears:
    """The greatest design shear at each notched end, in any stage."""
    stages = [design.effects, *([construction.effects] if construction else [])]
    worst = [(end, max(stages, key=end.shear)) for end in notches.ends]
    return NotchShears(tuple((end, end.shear(effects), effects) for end, effects in worst))


def notch_name(notch: Notch) -> Text:
    """What the sheet calls a notch."""
    return Text("Left notch") if notch.end == "left" else Text("Right notch")


def _outside(notch: Notch, why: Text) -> OutsideScope:
    return OutsideScope(Text("{notch}: {why}", notch=notch_name(notch), why=why))


def _limit_neighbours(w: Work, beam: ClassifiedBeam, loading: Loading, notch: Notch) -> None:
    layout, h, left = beam.layout, beam.steel.h, notch.end == "left"

    def beyond_root(x: float) -> float:
        return (x if left else layout.length - x) - notch.gap_mm - notch.length_mm

    if any(each.support == (1 if left else len(layout.supports)) for each in beam.bearings):
        why = Text("a bearing at a notched end is not covered. Remove the bearing or the notch.")
        raise _outside(notch, why)
    for opening in layout.openings:
        if beyond_root(opening.start if left else opening.end) < h - _SLACK:
            why = Text(
                "the opening at {x:.2f} m is within h = {h:.0f} mm of it, which is not covered. "
                "Move the opening, or shorten the notch.",
                x=opening.x / 1e3,
                h=h,
            )
            raise _outside(notch, why)
    for load in loading.entered:
        if load.bearing_mm is None:
            continue
        clear = beyond_root(x := place_on_beam(load.at_m, layout)) - load.bearing_mm / 2
        if clear < -_SLACK:
            why = Text(
                "the load at {x:.2f} m bears on the notched length, which is not covered. Move "
                "the load, or shorten the notch.",
                x=x / 1e3,
            )
            raise _outside(notch, why)
        if clear < h - _SLACK:
            text = Text(
                "The load at {x:.2f} m bears within h of a notch. Its check of bearing takes the "
                "web as whole.",
                x=x / 1e3,
            )
            w.warn(text)


def _section(beam: ClassifiedBeam, notch: Notch) -> NotchedEnd:
    w, s, grade = Work(), beam.steel, beam.section.grade
    top = bottom = 0.0
    if notch.top_mm:
        w.given("d_ct", notch.top_mm, MM, Text("Top cut"))
        line = _TOP_CUT if s.weld is None else _TOP_CUT.using(r="r_t")
        top = w(line, notch.top_mm, s.t_t, s.top.r)
    if notch.bottom_mm:
        w.given("d_cb", notch.bottom_mm, MM, Text("Bottom cut"))
        line = _BOTTOM_CUT if s.weld is None else _BOTTOM_CUT.using(r="r_b")
        bottom = w(line, notch.bottom_mm, s.t_b, s.bottom.r)
    share = p358.DEEPEST_CUT[bool(top) + bool(bottom)]
    cut, deepest = max(top, bottom), s.h / share
    if cut > deepest + _SLACK:
        why = Text(
            "a cut that counts as {cut:.1f} mm is deeper than h/{n} = {most:.1f} mm, which is not "
            "covered. Cut less, or use a deeper section.",
            cut=cut,
            n=share,
            most=deepest,
        )
        raise _outside(notch, why)
    w.remark(
        Text("No cut is deeper than h/{n} = {most:.1f} mm.", n=share, most=deepest), p358.STABILITY
    )
    w.given("l_n", notch.length_mm, MM, NOTCH_LENGTH)
    title = Text("Constant for {grade}", grade=grade)
    K = w.given("K", p358.STABILITY_CONSTANT[grade], ONE, title, p358.STABILITY)
    longest = w(p358.LONGEST_NOTCH[grade], s.h, K, s.t_w)
    if notch.length_mm > longest + _SLACK:
        why = Text(
            "it is longer than {most:.1f} mm, beyond which this web may buckle. Shorten it, use a "
            "thicker web, or stiffen it and check it separately.",
            most=longest,
        )
        raise _outside(notch, why)
    d = w(p358.remaining_depth, s.h, top, bottom)
    if top and bottom:
        A_v, W = w(p358.web_shear_area, d, s.t_w), w(p358.web_modulus, s.t_w, d)
    else:
        b_f, t_f = (s.b_b, s.t_b) if top else (s.b_t, s.t_t)
        area, centroid, inertia = _TEES[bool(top)]
        A_v, z = w(area, d, t_f, s.t_w, s.r), w(centroid, b_f, t_f, s.t_w, d)
        W = w(p358.tee_modulus, w(inertia, b_f, t_f, s.t_w, d, z), d, z)
    V_Rd = w(p358.shear_resistance, A_v, beam.f_yd)
    x = 0.0 if notch.end == "left" else beam.layout.length
    return NotchedEnd(notch, x, longest, V_Rd, W, beam.f_yd, w.draft())
