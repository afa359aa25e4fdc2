"""Pouring to a level: the concrete that sag adds, and the depth that camber takes away."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..analysis.actions import Action, AppliedLoad
from ..analysis.effects import extremes
from ..analysis.mesh import Mesh
from ..analysis.opening_flexibility import added_share, back_span
from ..geometry.layout import BeamGeometry, support_name
from ..inputs import Beam
from ..mechanics import elastic
from ..mechanics.frame import Array, solve
from ..mechanics.steel import E_A
from ..standards import conventions
from ..working.formula import NUMBER
from ..working.text import Text
from ..working.units import MM, ONE
from ..working.work import OutsideScope, Work
from .steel import SteelBeam

_IN_CONSTRUCTION = (Action.SELF_WEIGHT, Action.WET_CONCRETE)
_WITHOUT_CAMBER = conventions.ponding_depth.using(delta_camber=NUMBER)
_LOST_DEPTH = conventions.lost_depth.using(delta_wet="δ_wet,r", k_pond="k_pond,r")


class SupportSag(NamedTuple):
    """How far the beams that carry one sink under the wet concrete, less their camber.

    ``greatest`` and ``least`` differ only in sizing, while those beams are not yet chosen.
    ``unknown`` says why there is no figure. ``carriers`` has each linked support's number, with the
    beam under it and that beam's sag.
    """

    greatest: float
    least: float
    unknown: Text | None = None
    carriers: tuple[tuple[int, str, float], ...] = ()


class LevelPour(NamedTuple):
    """What bears on a pour to a level: the camber, and the supports' sag as given or from links."""

    camber: float
    given_sag: float | None
    linked_sag: SupportSag | None


class SlabOverBeam(NamedTuple):
    """The slab's depth over the beam, and whether weight reaches the beam after it has hardened."""

    h_slab: float
    h_c: float
    propped: bool


class Pour(NamedTuple):
    """The depth of concrete that is added all over, and the depth that is lost over the beam."""

    added: float = 0.0
    lost: float = 0.0


class WetDeflections(NamedTuple):
    """The bare steel's deflections along the beam.

    ``greatest`` is under the steel and the worst pattern of wet concrete, and ``growth`` under
    one more millimetre of it. ``settled`` and ``settled_growth`` are for the finished pour, without
    what other beams' props hold.
    """

    greatest: Array
    growth: Array
    settled: Array
    settled_growth: Array


def feels_support_sag(beam: Beam) -> bool:
    """Whether the sag of the beams that carry this one bears on its slab."""
    built = beam.construction
    return built.pour == "to_level" and not built.props and built.support_sag_mm is None


def wet_deflections(
    layout: BeamGeometry,
    mesh: Mesh,
    loads: Sequence[AppliedLoad],
    per_mm: Sequence[AppliedLoad] = (),
) -> WetDeflections:
    """The bare steel's deflections under the pour.

    ``per_mm`` is the load of one more millimetre of wet concrete.
    """
    present = mesh.spread(
        [each for each in loads if each.action in _IN_CONSTRUCTION and not each.held]
    )
    held = [mesh.index(x) for x in sorted((*layout.supports, *layout.props))]
    masks = mesh.bays(held)
    line, point, tilt = (
        np.concatenate(
            (
                [table[Action.SELF_WEIGHT], own.sum(axis=0)],
                bays * table[Action.WET_CONCRETE],
                bays * extra[Action.WET_CONCRETE],
            )
        )
        for table, own, bays, extra in zip(
            mesh.spread(loads), present, masks, mesh.spread(per_mm), strict=True
        )
    )
    bent = solve(mesh.x, held, E_A * layout.steel.I_y, line, point, tilt=tilt).deflection
    for segment in layout.segments if layout.large_openings else ():
        first, last = mesh.ends(segment)
        steel_alone = elastic.bare(layout.steel, layout.h_slab)
        k_o = added_share(layout, back_span(layout, segment), mesh, steel_alone).k_o
        bent[:, first + bool(first) : last + 1] *= 1 + k_o
    (steel,), (settled,), wet, extra = np.split(bent, np.cumsum([1, 1, len(masks.line)]))
    return WetDeflections(steel + extremes(wet)[0], extremes(extra)[0], settled, extra.sum(axis=0))


def pour_to_level(
    w: Work,
    beam: SteelBeam,
    mesh: Mesh,
    loads: Sequence[AppliedLoad],
    per_mm: Sequence[AppliedLoad],
    level: LevelPour,
) -> Pour:
    """The depths that the pour adds and loses, each where it is greatest."""
    layout, camber = beam.layout, level.camber
    if layout.fully_propped and not camber:
        return Pour()
    w.part(Text("Pouring to a level"))
    if layout.fully_propped:
        return Pour(0.0, _held_camber(w, camber))
    bent = wet_deflections(layout, mesh, loads, per_mm)
    if conventions.MEAN_SAG * bent.growth.max() >= 1:
        raise OutsideScope(
            Text(
                "Pouring to a level never settles: each added depth of concrete sags the beam by "
                "more. Use a stiffer section or props, or pour to a constant thickness."
            )
        )
    if layout.props:  # they hold the beam where it is set
        return Pour(_added(w, layout, mesh, bent, 0.0, 0.0), _held_camber(w, camber))
    sag = _support_sag(w, level)
    added = _added(w, layout, mesh, bent, sag.greatest, camber)
    return Pour(added, _lost(w, layout, mesh, bent, sag.least, camber))


def _held_camber(w: Work, camber: float) -> float:
    title = Text("Depth lost over the beam: the props keep all its camber")
    return w.given("r_thin", camber, MM, title) if camber else 0.0


def _support_sag(w: Work, level: LevelPour) -> SupportSag:
    if (given := level.given_sag) is not None:
        w.given("s_sup", given, MM, Text("Sag of the supports, as given"))
        return SupportSag(given, given)
    if linked := level.linked_sag:
        if linked.carriers:
            w.table(
                (Text("Support"), Text("Carried by"), Text("Its sag there, less its camber (mm)")),
                [(support_name(n - 1), name, sag) for n, name, sag in linked.carriers],
            )
        title = Text("Mean sag of the supports, by iteration; one with no link takes the greatest")
        w.given("s_sup", linked.greatest, MM, title)
        return linked
    w.given("s_sup", 0.0, MM, Text("Sag of the supports"))
    w.assume(Text("For the pour, the supports are taken not to sag."))
    return SupportSag(0.0, 0.0)


def _deepest(ends: tuple[int, int], curve: Array) -> int:
    return ends[0] + int(curve[ends[0] : ends[1] + 1].argmax())


def _added(
    w: Work, layout: BeamGeometry, mesh: Mesh, bent: WetDeflections, sag: float, camber: float
) -> float:
    options = [
        (sag, float(bent.greatest[i]), camber if segment.number else 0.0, float(bent.growth[i]))
        for segment in layout.segments
        for i in [_deepest(mesh.ends(segment), bent.greatest)]
    ]
    worst = max(options, key=lambda each: conventions.ponding_depth.function(*each))
    title = Text("Deflection under the steel and the wet concrete, by analysis")
    w.given("δ_wet", worst[1], MM, title)
    title = Text("Deflection for each millimetre of extra concrete, by analysis")
    w.given("k_pond", worst[3], ONE, title)
    return w(conventions.ponding_depth if worst[2] else _WITHOUT_CAMBER, *worst)


def _lost(
    w: Work, layout: BeamGeometry, mesh: Mesh, bent: WetDeflections, sag: float, camber: float
) -> float:
    options = [
        (camber, float(bent.settled[i]), sag, max(0.0, float(bent.settled_growth[i])))
        for segment in layout.segments
        if segment.number
        for i in [_deepest(mesh.ends(segment), bent.settled)]
    ]
    worst = max(options, key=lambda each: _LOST_DEPTH.function(*each))
    if _LOST_DEPTH.function(*worst) < 1e-6:
        return 0.0
    title = Text("Deflection of the span that sags least, without what other beams' props hold")
    w.given("δ_wet,r", worst[1], MM, title)
    w.given("k_pond,r", worst[3], ONE, Text("Its growth for each millimetre of extra concrete"))
    return w(_LOST_DEPTH, *worst)


def thinned_slab(w: Work, layout: BeamGeometry, lost: float) -> tuple[float, float]:
    """The depths of the slab and of its flange that are left over the beam."""
    if lost >= layout.h_c - 1:
        raise OutsideScope(
            Text(
                "The camber that is left after the pour, {r:.0f} mm, leaves no concrete flange "
                "over the beam. Use less camber, or pour to a constant thickness.",
                r=lost,
            )
        )
    w.part(Text("The slab over the beam"))
    w.given("h_nom", layout.h_slab, MM, Text("Depth of the slab, as entered"))
    h_slab = w(conventions.thinned_depth, layout.h_slab, lost)
    w.warn(
        Text(
            "Poured to a level, the slab is {r:.1f} mm thinner over the beam, since camber is "
            "left. Every resistance, stiffness and stud rule takes a depth of {h:.1f} mm.",
            r=lost,
            h=h_slab,
        )
    )
    return h_slab, layout.h_c - lost
