"""Advice that has been tried: each remedy is put into the beam, and the beam is checked again."""

from collections.abc import Callable, Iterator

from msgspec.structs import replace

from ..inputs import Beam
from ..inputs.spec import put
from ..working.lines import CheckResult
from ..working.text import Text
from .design import Design
from .result import Result, Verdict

Trial = Callable[[Beam], Result | None]
"""Checks another beam in this one's place; None if its inputs are not valid."""

_DEEPER_SLAB_MM = 20
_MORE_DAMPING = 1.5
_SHORT_WALK_M = 5.0


def add_remedies(design: Design, beam: Beam, trial: Trial) -> None:
    """Improve the advice of the failed checks whose remedies can be tried."""
    work = design.work
    failed = [each for each in work.checks if not each.passed]
    connection = [each for each in failed if each.id == "degree_of_connection"]
    if connection and (remedies := tuple(_for_connection(beam, trial))):
        for check in connection:
            text = Text(
                "{advice} The whole beam passes with any one of these: {remedies}.",
                advice=check.advice,
                remedies=remedies,
            )
            work.advise(check, text)
    for check in failed:
        if check.id == "hogging_buckling":
            _braces(design, check)
        elif check.id == "vibration" and (remedies := tuple(_for_vibration(design, beam, trial))):
            work.advise(check, Text("Each of these lowers R: {remedies}.", remedies=remedies))


def _for_connection(beam: Beam, trial: Trial) -> Iterator[Text]:
    def passes(changed: Beam) -> bool:
        found = changed != beam and trial(changed)
        return bool(found and found.verdict is Verdict.PASS)

    def with_low_mesh(changed: Beam) -> Beam:
        return put(changed, ("slab", "mesh"), "below_heads")

    pairs = put(beam, ("studs", "zones"), tuple(replace(z, per_row=2) for z in beam.studs.zones))
    if all(zone.per_row == 1 for zone in beam.studs.zones):  # the inputs for pairs are not in use
        pairs = put(put(pairs, ("studs", "gauge_mm"), None), ("options", "k_mod"), None)
    if passes(pairs):
        yield Text("studs in pairs")
    elif beam != pairs != with_low_mesh(pairs) and passes(with_low_mesh(pairs)):
        yield Text("studs in pairs, with the mesh below their heads")
    if any(zone.per_row == 2 for zone in beam.studs.zones) and passes(with_low_mesh(beam)):
        yield Text("the mesh below the stud heads")
    if passes(put(beam, ("options", "min_degree"), "P405")):
        yield Text("the minimum degree of SCI P405")
    if passes(put(beam, ("options", "resistance"), "elastic")):
        yield Text("elastic resistance, which needs no minimum degree")
    if passes(put(beam, ("studs", "zones"), ())):
        yield Text("no studs")


def _braces(design: Design, check: CheckResult) -> None:
    at = next(each for each in design.supports if each.flange.x == check.at)
    frame, effects = design.frame, design.effects
    assert frame and effects
    if not frame.exempt and at.M_Ed <= at.M_Rd and (places := frame.braces_for(effects, at)):
        text = Text(
            "Needs braces to the bottom flange at {places} m, or a wider flange.",
            places=tuple(round(x, 3) for x in places),
        )
        design.work.advise(check, text)


def _for_vibration(design: Design, beam: Beam, trial: Trial) -> Iterator[Text]:
    """Between 6 and 10 Hz a stiffer beam raises the response, so nothing is named untried."""
    given, floor = beam.vibration, design.floor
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
        (name, found.design.floor.response)
        for name, path, value in changes
        if (found := trial(put(beam, path, value))) and found.design.floor
    ]
    if floor.if_stiff:
        responses.append((Text("a beam stiff enough to take f_0 above 10 Hz"), floor.if_stiff))
    for name, R in responses:
        if floor.response - R > 0.05:
            yield Text("{remedy} (R = {R:.1f})", remedy=name, R=R)
