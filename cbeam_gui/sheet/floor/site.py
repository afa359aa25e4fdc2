"""What the site must provide for a floor's results to hold."""

from collections.abc import Iterator, Sequence

from ...engine.calculation.site import needs_of
from ...engine.diagrams.fire_schedule import FireScheduleEntry, by_treatment
from ...engine.floor.results import FloorResult
from ...engine.stages.site_needs import fire_protection, restraints
from ...engine.working.site import SiteNeed, SiteTopic
from ...engine.working.text import Notation, Text
from .wording import gathered


def site_needs(floor: FloorResult) -> dict[Text, list[int]]:
    """Each thing that must be provided, with the members that need it."""
    needs = [(need, n) for n in range(len(floor.results)) for need in _of_member(floor, n)]
    needs += _protection(floor)
    needs.sort(key=lambda each: each[0].topic)
    return gathered(dict.fromkeys((need.in_general or need.text, n) for need, n in needs))


def _of_member(floor: FloorResult, n: int) -> Iterator[SiteNeed]:
    """Its needs but for protection. The restraints that joints give are said once, as joints."""
    beam = floor.beams[n]
    assert beam.plan
    joints = floor.take_down.members[n].restraints_m if beam.plan.joints_restrain else ()
    for need in needs_of(floor.results[n]):
        if need.topic is SiteTopic.RESTRAINTS:
            if typed := set(beam.construction.restraints_m).difference(joints):
                yield restraints(typed)
        elif need.topic is not SiteTopic.PROTECTION:
            yield need


def _protection(floor: FloorResult) -> Iterator[tuple[SiteNeed, int]]:
    """The rows of the fire schedule, gathered by their treatment."""
    members, results = enumerate(floor.floor.members), floor.results
    groups = gathered((each.group or floor.twins[n], n) for n, each in members).values()
    rows = [(row, who) for group in groups for row, who in by_treatment(results, group) if row]
    treated = gathered(((row.treatment, row.passes), n) for n, (row, _) in enumerate(rows))
    for (treatment, passes), alike in treated.items():
        if treatment.kind:
            figure = _figure([rows[n][0] for n in alike]) if passes else None
            need = fire_protection(treatment.minutes, treatment.kind, treatment.name, figure)
            yield from ((need, member) for n in alike for member in rows[n][1])


def _figure(alike: Sequence[FireScheduleEntry]) -> Text:
    """The limiting temperature or the thickness, or their range."""
    if alike[0].treatment.kind == "by_others":
        values, unit = {float(each.limit_c or 0) for each in alike}, "°C"
    else:
        values, unit = {each.thickness_mm or 0 for each in alike}, "mm"
    if len(values) == 1:
        return Notation("{value} {unit}", value=min(values), unit=unit)
    return Text(
        "{low} to {high} {unit}, as scheduled", low=min(values), high=max(values), unit=unit
    )
