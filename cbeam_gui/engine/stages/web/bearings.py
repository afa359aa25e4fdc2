"""Where forces bear on a flange, and what the web resists at each."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ...analysis.actions import Action, AppliedLoad
from ...geometry.titles import support_title
from ...mechanics.steel import E_A
from ...standards import en1993_1_1_2005 as en1993
from ...standards import web_bearing as rules
from ...working.formula import Formula
from ...working.record import Record
from ...working.text import Text
from ...working.units import MM, ONE, M
from ...working.work import DraftWorking, OutsideScope, Work
from .. import site_needs
from ..classification import ClassifiedBeam
from ..entered_loads import place_on_beam
from ..loads import Loading

_SLACK = 2e-3
"""Places nearer than this, in mm, are one."""
_FROM_THE_END = rules.end_distance.title
_ONE_SIDED = rules.end_factor.named("k_F,0")
_OPPOSED = rules.opposed_factor.using(k_F="k_F,0")


class _FlangeLines(NamedTuple):
    """The formulas under the symbols of the loaded flange."""

    m_1: Formula[...]
    m_2: Formula[...]
    loaded: Formula[...]
    away_from_end: Formula[...]
    near_end: Formula[...]


_TOP, _BOTTOM = (
    _FlangeLines(
        rules.flange_parameter.using(b_f=b),
        rules.web_parameter.using(t_f=t),
        rules.loaded_length.using(t_f=t),
        rules.loaded_length.named("l_y,0", Text("Loaded length away from an end"), t_f=t),
        rules.loaded_end_length.using(t_f=t),
    )
    for b, t in (("b_t", "t_t"), ("b_b", "t_b"))
)


class BearingPlace(NamedTuple):
    """A force on a flange: a reaction, the loads at one place, or a run of such places.

    ``support`` counts from 0, and is None on the top flange. ``first`` and ``last`` are the places
    of the outer loads. ``length`` is the stiff length, or the least of a run's, and ``end`` is the
    distance from the beam's end that is given for a support there.
    """

    support: int | None
    first: float
    last: float
    length: float
    end: float | None = None

    @property
    def x(self) -> float:
        return (self.first + self.last) / 2

    @property
    def run(self) -> bool:
        return self.first != self.last

    @property
    def name(self) -> Text:
        if self.support is not None:
            return support_title(self.support)
        if self.run:
            return Text("Loads from {a:.2f} to {b:.2f} m", a=self.first / 1e3, b=self.last / 1e3)
        return Text("Load at {x:.2f} m", x=self.x / 1e3)

    def loads(self, loads: Iterable[AppliedLoad]) -> dict[Action, float]:
        """By action, the sum of those of a beam's loads that bear on the top flange here."""
        found = dict.fromkeys(Action, 0.0)
        for load in loads:
            if load.bears and self.first - _SLACK <= load.start <= self.last + _SLACK:
                found[load.action] += load.value
        return found


class BearingResistance(NamedTuple):
    """The web at one place, with the figures that lead to its resistance.

    ``longest`` is the greatest stiff length that counts.
    """

    place: BearingPlace
    longest: float
    s_s: float
    c: float
    k_F: float
    l_y: float
    slenderness: float
    F_Rd: float
    working: DraftWorking


class BearingResistances(Record, frozen=True):
    """Every force on a flange: from the left, a support before a load, and then the runs."""

    forces: tuple[BearingResistance, ...]


def bearing_resistances(w: Work, beam: ClassifiedBeam, loading: Loading) -> BearingResistances:
    """The resistance of the web wherever a force bears on a flange."""
    h_w, seats, loads = beam.steel.h_w, list(_supports(beam)), list(_loads(w, beam, loading))
    single = sorted([*seats, *loads], key=lambda each: (round(each.x, 2), each.support is None))
    for place in single:
        _refuse_openings(beam, place)
    w.assume(
        Text(
            "Where a force bears on a flange, both flanges are held sideways. The slab does not "
            "help the web."
        ),
        site_needs.FLANGES_HELD,
        in_part=True,
    )
    if seats and h_w > en1993.stocky_web_depth(beam.epsilon, beam.steel.t_w, beam.annex.eta):
        w.warn(
            Text(
                "The web can buckle in shear, so it needs a stiffener over each bearing support. "
                "The check of bearing does not count on it."
            )
        )
    found = []
    for place in (*single, *_runs(loads, h_w)):
        facing = seats if place.support is None else loads
        reach = rules.OPPOSED_WITHIN * h_w + _SLACK
        found.append(_resistance(beam, place, any(abs(o.x - place.x) <= reach for o in facing)))
    return BearingResistances(tuple(found))


def _supports(beam: ClassifiedBeam) -> Iterator[BearingPlace]:
    for each in beam.bearings:
        x = beam.layout.supports[n := each.support - 1]
        end = None if n in beam.layout.hogging else each.end_mm
        yield BearingPlace(n, x, x, each.length_mm, end)


def _loads(w: Work, beam: ClassifiedBeam, loading: Loading) -> Iterator[BearingPlace]:
    """The places at which a load bears, from the left."""
    points = [
        (place_on_beam(each.at_m, beam.layout), each.bearing_mm)
        for each in loading.entered
        if each.at_m is not None
    ]
    points.sort(key=lambda each: each[0])
    for _, together in groupby(points, key=lambda each: loading.mesh.index(each[0])):
        there = list(together)
        bearing = [(x, length) for x, length in there if length is not None]
        if not bearing:
            continue
        x = bearing[0][0]
        if len(bearing) < len(there):
            text = Text(
                "At {x:.2f} m a point load with no bearing length stands with one that bears on "
                "the flange. It is left out of the force on the web; give it a length if it bears "
                "too.",
                x=x / 1e3,
            )
            w.warn(text)
        yield BearingPlace(None, x, x, min(length for _, length in bearing))


def _runs(loads: Sequence[BearingPlace], h_w: float) -> Iterator[BearingPlace]:
    for n, first in enumerate(loads):
        least = first.length
        for last in loads[n + 1 :]:
            if last.x - first.x > h_w + _SLACK:
                break
            least = min(least, last.length)
            yield BearingPlace(None, first.x, last.x, least)


def _refuse_openings(beam: ClassifiedBeam, place: BearingPlace) -> None:
    h_w = beam.steel.h_w
    for opening in beam.layout.openings:
        if max(opening.start - place.x, place.x - opening.end) < h_w - _SLACK:
            raise OutsideScope(
                Text(
                    "The opening at {at:.2f} m is within h_w = {h_w:.0f} mm of the force that "
                    "bears on the flange at {x:.2f} m, which the check of bearing does not cover. "
                    "Move the opening, or stiffen the web and remove the bearing.",
                    at=opening.x / 1e3,
                    h_w=h_w,
                    x=place.x / 1e3,
                )
            )


def _resistance(beam: ClassifiedBeam, place: BearingPlace, opposed: bool) -> BearingResistance:
    w, s, f_y = Work(), beam.steel, beam.f_y
    b_f, t_f, lines = (s.b_t, s.t_t, _TOP) if place.support is None else (s.b_b, s.t_b, _BOTTOM)
    if place.run:
        w.given("x_first", place.first, M, Text("Place of the first load"))
        w.given("x_last", place.last, M, Text("Place of the last load"))
        w.given("s_min", place.length, MM, Text("The least of their stiff lengths"))
        length = w(rules.run_length, place.first, place.last, place.length)
    else:
        length = w.given("s", place.length, MM, Text("Stiff length"))
    s_s = w(rules.stiff_length, length, s.h_w)
    if place.end is None:
        x_end = min(place.x, beam.layout.length - place.x)
        w.given("x_end", x_end, MM, Text("From the nearer end to the force"))
        c = w(rules.end_distance, x_end, s_s)
    else:
        c = w.given("c", place.end, MM, _FROM_THE_END)
    near_end = c < s.h_w - _SLACK
    if near_end:
        k_F = w(_ONE_SIDED if opposed else rules.end_factor, s_s, c, s.h_w)
    else:
        title = Text("Buckling factor, with c at least h_w")
        k_F = w.given("k_F,0" if opposed else "k_F", rules.INNER_FACTOR, ONE, title, rules.FACTOR)
    if opposed:
        k_F = w(_OPPOSED, k_F)
    F_cr = w(rules.critical_force, k_F, E_A, s.t_w, s.h_w)
    l_e = w(rules.end_length, s_s, c, k_F, E_A, s.t_w, f_y, s.h_w) if near_end else 0.0
    m_1 = w(lines.m_1, b_f, s.t_w)

    def loaded(m_2: float) -> tuple[float, float]:
        l_y = w(lines.away_from_end if near_end else lines.loaded, s_s, t_f, m_1, m_2)
        if near_end:
            l_y = w(lines.near_end, l_y, l_e, t_f, m_1, m_2)
        return l_y, w(rules.slenderness, l_y, s.t_w, f_y, F_cr)

    l_y, slenderness = loaded(w(lines.m_2, s.h_w, t_f))
    if slenderness <= rules.STOCKY:
        w.remark(Text("With λ_F at most 0.5, it is worked again without m_2."), "SCI AD 378")
        l_y, slenderness = loaded(0.0)
    F_Rd = w(rules.resistance, slenderness, l_y, s.t_w, f_y, beam.factors.gamma_M1)
    return BearingResistance(place, s.h_w, s_s, c, k_F, l_y, slenderness, F_Rd, w.draft())
