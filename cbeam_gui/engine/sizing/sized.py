"""What sizing gives: a job, its floors and their groups, each with what is amiss."""

from collections.abc import Iterator, Mapping
from types import MappingProxyType
from typing import NamedTuple

from ..calculation.result import Result, Verdict
from ..floor.results import FloorResult, JobResult
from ..floor.verdict import listed_names
from ..inputs import Beam, Floor, Project
from ..working.text import Text
from .figures import Figures
from .groups import MadeAlike
from .reasons import Reason
from .slab import slab_fault


class SizedGroup(NamedTuple):
    """A group after sizing, or a member that is in none.

    ``member`` is the index of the one that governs, or that stops it. A group that is ``kept`` is
    locked, or was not asked for. ``before`` and ``after`` are sums over its members, but for the
    depth. A ``remark`` says what keeps a group that passes from a leaner design, and a
    ``reason`` why its design won.
    """

    group: MadeAlike
    member: int
    kept: bool
    was: Beam
    before: Figures
    after: Figures
    obstacle: Text | None
    remark: Text | None = None
    reason: Reason | None = None


class SizedFloor(NamedTuple):
    """A floor after sizing, checked afresh. ``obstacles`` are the floor's own."""

    result: FloorResult
    groups: tuple[SizedGroup, ...]
    obstacles: tuple[Text, ...]

    @property
    def floor(self) -> Floor:
        return self.result.floor

    @property
    def passes(self) -> bool:
        return self.result.verdict is Verdict.PASS

    def amiss(self) -> Iterator[tuple[str, Text]]:
        """Every obstacle, after the name of the member or the floor."""
        for each in self.groups:
            if (why := each.obstacle) and each.group.grouped:
                why = Text("Group “{name}”: {why}", name=each.group.name, why=why)
            if why:
                yield self.floor.members[each.member].name, why
        yield from ((self.floor.name, why) for why in self.obstacles)


class _SizedProject(NamedTuple):
    """The three values that a released program may unpack."""

    project: Project
    results: list[Result]
    obstacles: dict[str, Text]


class SizedJob(_SizedProject):
    """A job after sizing.

    ``results`` are of the new project: its single beams, and then its floors' members.
    ``obstacles`` has what is amiss, by the name of the beam, the member or the floor.
    ``reasons`` has why each single beam's design won, if that was asked.
    """

    floors: tuple[SizedFloor, ...] = ()
    reasons: Mapping[str, Reason] = MappingProxyType({})

    def with_floors(self, floors: tuple[SizedFloor, ...]) -> "SizedJob":
        sized = SizedJob(*self)
        sized.floors = floors
        return sized

    @property
    def checked(self) -> JobResult:
        """The results of the single beams, and of the floors."""
        beams = self.results[: len(self.project.beams)]
        return JobResult(beams, [each.result for each in self.floors])

    @property
    def passes(self) -> bool:
        """Whether every beam and floor does."""
        return self.checked.passes


def floor_obstacles(result: FloorResult) -> Iterator[Text]:
    """What is amiss with a sized floor, and no design of a member would end."""
    floor = result.floor
    if count := len(floor.queries) + sum(len(each.queries) for each in floor.members):
        yield Text("It cannot pass until its queries are settled. Open queries: {n}.", n=count)
    for check in result.checks:
        if not check.passed:
            yield Text(
                "No design ends the failure of “{check}”. {advice}",
                check=check.title,
                advice=check.advice,
            )
    faults = {n: slab_fault(result.outcomes[n]) for n in set(result.twins)}
    if unmended := [n for n, twin in enumerate(result.twins) if faults[twin]]:
        yield Text(
            "Sizing cannot mend the slab beside {names}, so the beams are sized regardless. {why}",
            names=listed_names([result.beams[n].name for n in unmended]),
            why=faults[result.twins[unmended[0]]],
        )
