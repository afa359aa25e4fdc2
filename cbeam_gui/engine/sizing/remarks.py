"""Why a group is bare steel, or much heavier than it might be, and what would help."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import reduce
from operator import attrgetter
from typing import NamedTuple

from msgspec.structs import replace

from ..calculation.result import Result
from ..floor.results import Outcome
from ..geometry.layout import lay_out
from ..inputs import Bars, Beam, Section, Sizing
from ..working.progress import Progress
from ..working.text import Notation, Text
from .choices import Design, choice_line
from .figures import Tariff
from .members import Case, LoadedMember, MemberInFloor
from .nearest import distance, failure
from .search import DesignKind, Search
from .setting import meets
from .stiffeners import as_sized

_MUCH_LEANER = 0.85
"""The share of a group's steel, by the aim, below which another design is worth a remark."""
_ALIKE = 0.9
"""Members whose ratios are within this of one another would take the same steel."""
_AMPLE_MM2_PER_M = 1131.0
"""12 mm bars at 100 mm."""


class Hindrance(NamedTuple):
    """The member that rules out a leaner design, and how many of its group that design suits."""

    member: int
    outcome: Result
    suited: int


def hindrance(
    cases: Mapping[int, Case],
    outcomes: Sequence[Outcome],
    sections: Sequence[Section],
    sizing: Sizing,
    search: Callable[[Sequence[Case], Sequence[Section]], Search],
    progress: Progress,
) -> Hindrance | None:
    """What keeps a sized group from a leaner design: too few bars, or a member unlike the rest.

    ``cases`` and the floor's ``outcomes`` go by each member's index.
    """
    sized = {n: outcome for n in cases if isinstance(outcome := outcomes[n], Result)}
    if len(sized) < len(cases):
        return None
    beam = next(iter(sized.values())).beam
    tariff, aim = Tariff(beam, sizing.rates), sizing.objective
    now = getattr(tariff.of_steel(beam.section), aim)
    for tried, share, kind, least in _other_ways(cases, sized, beam):
        leaner = [each for each in sections if getattr(tariff.of_steel(each), aim) < share * now]
        if leaner and (best := search(tried, leaner).best(aim, progress, kind)):
            found = _worst(cases, Design.of(best.beam), sizing)
            if found and found.suited >= least:
                return found
    return None


def remark(found: Hindrance, outcome: Outcome, name: str, members: int) -> Text:
    """A hindrance in words, given its ``outcome`` under the real names."""
    beam, worst = found.outcome.beam, found.outcome.governing
    unreinforced = _lacks_support_bars(beam)
    said = [
        Text("{name} rules out a leaner design: {design}.", name=name, design=choice_line(beam)),
        Text("It has no bars over its support.")
        if unreinforced
        else Text("With that, {failure}", failure=failure(outcome, name)),
    ]
    about_bars = unreinforced or not found.suited or (worst and worst.id == "longitudinal_shear")
    if about_bars and worst and worst.advice:
        said.append(worst.advice)
    if found.suited:
        split = Text(
            "That design suits {n} of the {total} members, so it may pay to split the group.",
            n=found.suited,
            total=members,
        )
        said.append(split)
    return reduce(lambda a, b: Notation("{first} {second}", first=a, second=b), said)


def _other_ways(
    cases: Mapping[int, Case], sized: Mapping[int, Result], beam: Beam
) -> Iterator[tuple[list[Case], float, DesignKind, float]]:
    """The cases to size, the share of the steel to beat, the kind, and how many it must suit."""
    share = _MUCH_LEANER if beam.studs.zones else 1.0
    reinforced = {case: _reinforced(case) for case in dict.fromkeys(cases.values())}
    if any(new is not old for old, new in reinforced.items()):
        yield [reinforced[case] for case in cases.values()], share, DesignKind(bare=False), 0
    typical = sorted(sized, key=lambda n: _bending(sized[n]))[(len(sized) - 1) // 2]
    measures = (_bending, attrgetter("utilisation"))
    if any(ratio(sized[typical]) < _ALIKE * max(map(ratio, sized.values())) for ratio in measures):
        kind = DesignKind(bare=not cases[typical][0].beam.vibration)
        yield [cases[typical]], _MUCH_LEANER, kind, len(cases) / 2


def _bending(result: Result) -> float:
    return max((each.utilisation for each in result.checks if "bending" in each.id), default=0.0)


def _lacks_support_bars(beam: Beam) -> bool:
    return bool(beam.studs.zones) and not (beam.simple or beam.slab.support_bars)


def _reinforced(case: Case) -> Case:
    """The same member with ample bars, across it and over its supports."""
    member, carriers = case
    beam, slab = member.beam, member.beam.slab
    if slab.transverse_bars_mm2_per_m < _AMPLE_MM2_PER_M:
        slab = replace(slab, transverse_bars_mm2_per_m=_AMPLE_MM2_PER_M)
    if not (beam.simple or slab.support_bars):
        depth = min(35.0, lay_out(beam).h_c / 2)
        bars = Bars(mm2_per_m=_AMPLE_MM2_PER_M, bar_mm=12.0, depth_mm=depth)
        slab = replace(slab, support_bars=bars)
    if slab is beam.slab:
        return case
    return LoadedMember(replace(beam, slab=slab), True, member.above, member.sag), carriers


def _worst(cases: Mapping[int, Case], design: Design, sizing: Sizing) -> Hindrance | None:
    target = sizing.target_utilisation
    settings = {
        case: as_sized(MemberInFloor(*case), sizing) for case in dict.fromkeys(cases.values())
    }
    judged = {case: each.judge(design.on(each.beam), target) for case, each in settings.items()}
    suited = sum(meets(judged[case], target) for case in cases.values())
    failing = (
        Hindrance(n, outcome, suited)
        for n, case in sorted(cases.items())
        if isinstance(outcome := judged[case], Result) and not meets(outcome, target)
    )
    return max(failing, key=lambda each: distance(each.outcome), default=None)
