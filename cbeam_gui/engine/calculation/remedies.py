"""Advice that has been tried: each remedy is put into the beam, and the beam is checked again."""

from collections.abc import Callable, Iterator

from msgspec.structs import replace

from ..inputs import Beam
from ..inputs.spec import put
from ..stages.redistribution import DesignEffects
from ..stages.supports import SupportResistances
from ..stages.u_frame import UFrame
from ..standards.sci_p354 import MOST_BAYS
from ..working.lines import CheckResult
from ..working.text import Deferred, Text
from .run import Stages
from .values import floor_response

Trial = Callable[[Beam], Stages | None]
"""Checks another beam in this one's place; None if its inputs are not valid."""

_DEEPER_SLAB_MM = 20
_MORE_DAMPING = 1.5
_SHORT_WALK_M = 5.0


def tried_advice(stages: Stages, trial: Trial, check: CheckResult) -> Text:
    """A failed check's advice, with any remedies, which are tried when it is first read."""
    assert check.advice
    find = _REMEDIES.get(check.id)
    if find is None or stages.stopped:
        return check.advice
    usual = check.advice
    return Deferred(lambda: find(stages, trial, check) or usual)


def _connection_advice(stages: Stages, trial: Trial, check: CheckResult) -> Text | None:
    if not (remedies := tuple(_for_connection(stages[Beam], trial))):
        return None
    return Text(
        "{advice} The whole beam passes with any one of these: {remedies}.",
        advice=check.advice,
        remedies=remedies,
    )


def _buckling_advice(stages: Stages, trial: Trial, check: CheckResult) -> Text | None:
    if not (places := braces_needed(stages, check)):
        return None
    return Text(
        "Needs braces to the bottom flange at {places} m, or a wider flange.",
        places=tuple(round(x, 3) for x in places),
    )


def _vibration_advice(stages: Stages, trial: Trial, check: CheckResult) -> Text | None:
    remedies = tuple(_for_vibration(stages, trial))
    return Text("Each of these lowers R: {remedies}.", remedies=remedies) if remedies else None


_REMEDIES = {
    "degree_of_connection": _connection_advice,
    "hogging_connection": _connection_advice,
    "stud_detailing": _connection_advice,
    "longitudinal_shear": _connection_advice,
    "hogging_buckling": _buckling_advice,
    "vibration": _vibration_advice,
}


def _for_connection(beam: Beam, trial: Trial) -> Iterator[Text]:
    def passes(changed: Beam) -> bool:
        found = trial(changed) if changed != beam else None
        return bool(found and not found.outside_scope and found.greatest_utilisation <= 1)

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


def braces_needed(stages: Stages, check: CheckResult) -> tuple[float, ...]:
    """Where braces, in metres, end a failure by buckling in hogging; nowhere if none can."""
    at = next(each for each in stages[SupportResistances].sections if each.flange.x == check.at)
    frame = stages[UFrame]
    if frame.exempt or at.M_Ed > at.M_Rd:
        return ()
    return frame.braces_for(stages[DesignEffects].effects, at)


def _for_vibration(stages: Stages, trial: Trial) -> Iterator[Text]:
    """Between 6 and 10 Hz a stiffer beam raises the response, so nothing is named untried."""
    beam, floor = stages[Beam], floor_response(stages)
    given = beam.vibration
    if not (given and floor):
        return
    depth, damping = beam.slab.depth_mm + _DEEPER_SLAB_MM, given.damping_percent + _MORE_DAMPING
    bays = replace(
        given,
        bays_along=min(MOST_BAYS, given.bays_along + 1),
        bays_across=min(MOST_BAYS, given.bays_across + 1),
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
        if (found := floor_response(trial(put(beam, path, value))))
    ]
    if floor.if_stiff:
        responses.append((Text("a beam stiff enough to take f_0 above 10 Hz"), floor.if_stiff))
    for name, R in responses:
        if floor.response - R > 0.05:
            yield Text("{remedy} (R = {R:.1f})", remedy=name, R=R)
