"""Advice that has been tried: each remedy is put into the beam, and the beam is checked again."""

from collections.abc import Callable, Iterator
from functools import cache

from msgspec.structs import replace

from ..inputs import Beam
from ..inputs.applicability import in_use
from ..inputs.spec import put
from ..stages.floor_response import FloorResponse, FloorVibration
from ..stages.redistribution import DesignEffects
from ..stages.supports import SupportResistances
from ..stages.u_frame import UFrame
from ..working.lines import CheckResult
from ..working.text import Text
from .result import Result, Verdict
from .run import Stages

Trial = Callable[[Beam], Result | None]
"""Checks another beam in this one's place; None if its inputs are not valid."""

_DEEPER_SLAB_MM = 20
_MORE_DAMPING = 1.5
_SHORT_WALK_M = 5.0


def tried_advice(result: Result, trial: Trial) -> dict[int, Text]:
    """Better advice for the failed checks whose remedies can be tried, by their places."""
    advice, for_connection = {}, cache(lambda: tuple(_for_connection(in_use(result.beam), trial)))
    for n, check in enumerate(result.checks):
        if check.passed:
            continue
        if check.id == "degree_of_connection" and (remedies := for_connection()):
            advice[n] = Text(
                "{advice} The whole beam passes with any one of these: {remedies}.",
                advice=check.advice,
                remedies=remedies,
            )
        elif check.id == "hogging_buckling" and (places := _braces(result.stages, check)):
            advice[n] = Text(
                "Needs braces to the bottom flange at {places} m, or a wider flange.",
                places=tuple(round(x, 3) for x in places),
            )
        elif check.id == "vibration" and (remedies := tuple(_for_vibration(result, trial))):
            advice[n] = Text("Each of these lowers R: {remedies}.", remedies=remedies)
    return advice


def _for_connection(beam: Beam, trial: Trial) -> Iterator[Text]:
    def passes(changed: Beam) -> bool:
        found = changed != beam and trial(changed)
        return bool(found and found.verdict is Verdict.PASS)

    def with_low_mesh(changed: Beam) -> Beam:
        return put(changed, ("slab", "mesh"), "below_heads")

    pairs = put(beam, ("studs", "zones"), tuple(replace(z, per_row=2) for z in beam.studs.zones))
    if passes(pairs):
        yield Text("studs in pairs, {gauge} mm apart", gauge=pairs.studs.gauge)
    elif beam != pairs != with_low_mesh(pairs) and passes(with_low_mesh(pairs)):
        yield Text(
            "studs in pairs, {gauge} mm apart, with the mesh below their heads",
            gauge=pairs.studs.gauge,
        )
    if any(zone.per_row == 2 for zone in beam.studs.zones) and passes(with_low_mesh(beam)):
        yield Text("the mesh below the stud heads")
    if passes(put(beam, ("options", "min_degree"), "P405")):
        yield Text("the minimum degree of SCI P405")
    if passes(put(beam, ("options", "resistance"), "elastic")):
        yield Text("elastic resistance, which needs no minimum degree")
    if passes(put(beam, ("studs", "zones"), ())):
        yield Text("no studs")


def _braces(stages: Stages, check: CheckResult) -> tuple[float, ...]:
    at = next(each for each in stages[SupportResistances].sections if each.flange.x == check.at)
    frame = stages[UFrame]
    if frame.exempt or at.M_Ed > at.M_Rd:
        return ()
    return frame.braces_for(stages[DesignEffects].effects, at)


def _floor(result: Result | None) -> FloorResponse | None:
    vibration = result and result.stages.get(FloorVibration)
    return vibration.response if vibration else None


def _for_vibration(result: Result, trial: Trial) -> Iterator[Text]:
    """Between 6 and 10 Hz a stiffer beam raises the response, so nothing is named untried."""
    beam, floor = result.beam, _floor(result)
    given = beam.vibration
    if not (given and floor):
        return
    depth, damping = beam.slab.depth_mm + _DEEPER_SLAB_MM, given.damping_percent + _MORE_DAMPING
    bays = replace(
        given, bays_along=min(4, given.bays_along + 1), bays_across=min(4, given.bays_across + 1)
    )
    walk = min(_SHORT_WALK_M, given.walk_m or _SHORT_WALK_M)
    changes: list[tuple[Text, tuple[str, ...], object]] = [
        (Text("a slab {depth} mm deep", depth=depth), ("slab", "depth_mm"), depth),
        (Text("{zeta} % damping", zeta=damping), ("vibration", "damping_percent"), damping),
        (Text("more bays, if the floor has them"), ("vibration",), bays),
        (Text("a walk of at most {m} m", m=walk), ("vibration", "walk_m"), walk),
    ]
    responses = [
        (name, found.response)
        for name, path, value in changes
        if (found := _floor(trial(put(beam, path, value))))
    ]
    if floor.if_stiff:
        responses.append((Text("a beam stiff enough to take f_0 above 10 Hz"), floor.if_stiff))
    for name, R in responses:
        if floor.response - R > 0.05:
            yield Text("{remedy} (R = {R:.1f})", remedy=name, R=R)
