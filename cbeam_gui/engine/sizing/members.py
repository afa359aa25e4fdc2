"""A floor's members under their loads, where a group's candidates are checked.

All are under aliases, so that members in like places are one and the same object.
"""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from msgspec.structs import replace

from ..calculation.input_records import Surroundings
from ..calculation.result import Result
from ..checks.table import FOR_VERDICT
from ..floor.aliases import alias
from ..floor.job import as_primary, outcome_in
from ..floor.results import Outcome
from ..inputs import Beam
from ..stages.dynamics import DynamicDeflections
from ..stages.floor_response import PrimaryBeam
from ..stages.pour import SupportSag
from .bounds import MARGIN, ponds
from .choices import Design
from .slab import beam_alone
from .stiffeners import least_stiffened

RIGID = DynamicDeflections(0.0, 0.0)


class LoadedMember:
    """A member with those that it carries, and the sag that is taken for its supports.

    One that is ``sought`` takes each candidate. One that ``varies`` is sought, or carries one that
    is. It is ``coupled`` if a candidate changes its loads by more than the weight of the steel.
    With ``stiffen_to``, a target ratio, each candidate gets the least stiffeners that it needs.
    """

    def __init__(
        self,
        beam: Beam,
        sought: bool,
        above: Sequence["LoadedMember"],
        sag: SupportSag | None,
        stiffen_to: float | None = None,
    ) -> None:
        self._stiffen_to = stiffen_to
        self.beam, self.sought, self.above, self.sag = beam, sought, above, sag
        self.varies: bool = sought or any(each.varies for each in above)
        self.coupled: bool = any(
            each.varies and (each.coupled or ponds(each.beam) or not each.beam.simple)
            for each in above
        )
        self._last: tuple[Design | None, Outcome] | None = None

    def outcome(self, design: Design | None = None) -> Outcome:
        """On rigid primaries, with a candidate in the members that are sought."""
        waiting = [self]
        while waiting:
            member = waiting[-1]
            if member._known(design):
                waiting.pop()
            elif unknown := [each for each in member.above if not each._known(design)]:
                waiting += unknown
            else:
                member._last = design, member._with(design)
        assert self._last
        return self._last[1]

    def _with(self, design: Design | None) -> Outcome:
        earlier = self._last[1] if self._last else None
        judge = partial(self.checked, design=design, primaries=(), earlier=earlier)
        if not (design and self.sought):
            return judge(self.beam)
        if self._stiffen_to:
            return least_stiffened(judge, design.on(self.beam), self._stiffen_to)
        return judge(design.on(self.beam))

    def _known(self, design: Design | None) -> bool:
        return self._last is not None and (not self.varies or self._last[0] == design)

    def checked(
        self,
        beam: Beam,
        design: Design | None,
        primaries: tuple[PrimaryBeam, ...],
        earlier: Outcome | None,
    ) -> Outcome:
        """The outcome of a beam in this one's place. The loads of an unusable one are unknown."""
        above = (each.outcome(design) for each in self.above)
        reactions = {
            alias(place): each.reactions if isinstance(each, Result) else ()
            for place, each in enumerate(above, 1)
        }
        return outcome_in(beam, Surroundings(reactions, primaries, self.sag), earlier, FOR_VERDICT)


class Carrier(NamedTuple):
    """A member under a floor that vibrates: itself, or the deflections that are taken for it."""

    span: float
    stiffness: LoadedMember | DynamicDeflections

    def deflections(self, design: Design | None) -> DynamicDeflections | None:
        """Its deflections, with a candidate in the members that are sought."""
        if isinstance(member := self.stiffness, LoadedMember):
            return as_primary(member.beam, member.outcome(design)).deflections
        return member


Case = tuple[LoadedMember, tuple[Carrier, ...] | None]
"""A member with its primaries, for vibration; None leaves that out."""


def _primaries(
    member: LoadedMember, carriers: Sequence[Carrier], design: Design | None
) -> tuple[PrimaryBeam, ...]:
    return tuple(
        PrimaryBeam(alias(place), each.span, each.deflections(design))
        for place, each in enumerate(carriers, 1 + len(member.above))
    )


class MemberInFloor:
    """The setting of a group's member. With no ``carriers``, its floor's vibration is left out."""

    def __init__(self, member: LoadedMember, carriers: Sequence[Carrier] | None) -> None:
        self._member, self._primaries = member, _primaries(member, carriers or (), None)
        self.beam = replace(member.beam, vibration=None) if carriers is None else member.beam
        self.coupled = member.coupled
        self._last: Outcome | None = None

    def judge(self, candidate: Beam, target: float) -> Outcome:
        """The outcome of a candidate, which the members of its group that it carries share."""
        design = Design.of(candidate)
        self._last = self._member.checked(candidate, design, self._primaries, self._last)
        return beam_alone(self._last)


class VibratingFloor:
    """The floor round a secondary beam, whose primaries a candidate changes."""

    def __init__(self, member: LoadedMember, carriers: Sequence[Carrier], target: float) -> None:
        self._member, self._carriers, self._target = member, carriers, target
        involved = [member, *(each.stiffness for each in carriers)]
        self._cambered = any(
            isinstance(each, LoadedMember) and each.varies and (each.coupled or ponds(each.beam))
            for each in involved
        )
        self._lively: set[object] = set()

    def outcome(self, design: Design | None) -> Outcome:
        """That of the secondary beam."""
        member = self._member
        if not isinstance(alone := member.outcome(design), Result):
            return alone
        primaries = _primaries(member, self._carriers, design)
        return beam_alone(member.checked(alone.beam, design, primaries, alone))

    def calm(self, design: Design | None) -> bool:
        """Whether its vibration is within the target. The spacing of studs has no say in that."""
        kind = design and (
            design.section,
            frozenset(zone.per_row for zone in design.zones),
            design.camber * self._cambered,
            design.props,
        )
        if kind in self._lively:
            return False
        found = self.outcome(design)
        checks = found.checks if isinstance(found, Result) else ()
        ratios = [each.utilisation for each in checks if each.id == "vibration"]
        if ratios and max(ratios) > MARGIN * self._target:
            self._lively.add(kind)
        return bool(ratios) and max(ratios) <= self._target
