"""The web under each force that bears on a flange."""

from operator import attrgetter

from ..geometry.titles import within
from ..stages.web.bearing_forces import BearingForce, BearingForces, design_force
from ..standards import web_bearing as rules
from ..working.lines import Cell
from ..working.text import Notation, Text
from ..working.units import KN
from ..working.work import Work

_HEADINGS = (
    Text("Force"),
    *map(Notation, ("s_s (mm)", "c (mm)", "k_F", "l_y (mm)", "λ_F", "F_Rd (kN)", "F_Ed (kN)")),
    Notation("F_Ed/F_Rd"),
)
_UTILISATION = attrgetter("utilisation")


def web_bearing(w: Work, bearings: BearingForces) -> None:
    """Check every support, the worst load and the worst run of loads, and list the others."""
    single = [each for each in bearings.forces if not each.web.place.run]
    loads = [each for each in single if each.web.place.support is None]
    runs = [each for each in bearings.forces if each.web.place.run]
    shown = [each for each in single if each.web.place.support is not None]
    shown += [max(kind, key=_UTILISATION) for kind in (loads, runs) if kind]
    for force in sorted(shown, key=lambda each: each.web.place.x):
        _check(w, force)
    if len(shown) < len(bearings.forces):
        w.part(Text("Every force on a flange"))
        if runs:
            w.remark(Text("Of the runs of loads that start at one place, the worst is listed."))
        worst = {each.web.place.first: each for each in sorted(runs, key=_UTILISATION)}
        listed = [*single, *(worst[x] for x in sorted(worst))]
        w.table(_HEADINGS, [_row(each) for each in listed], rules.RESISTANCE)


def _check(w: Work, force: BearingForce) -> None:
    web, place = force.web, force.web.place
    w.part(title := within(place.name, Text("Web bearing")))
    w.adopt(web.working)
    F_Ed = design_force(w, force.greatest)
    advice = Text(
        "Needs a longer stiff bearing, a thicker web, or a stiffener in place of the bearing."
    )
    if web.s_s >= web.longest:
        advice = Text("Needs a thicker web, or a stiffener in place of the bearing.")
    w.check(
        title, rules.RESISTANCE, ("F_Ed", "F_Rd"), F_Ed, web.F_Rd, KN, advice=advice, at=place.x
    )


def _row(force: BearingForce) -> tuple[Cell, ...]:
    web = force.web
    forces = (web.F_Rd / 1e3, max(0.0, force.greatest.R_Ed) / 1e3, force.utilisation)
    return (web.place.name, web.s_s, web.c, web.k_F, web.l_y, web.slenderness, *forces)
