"""One pass down a floor's load path, which gives each group its design."""

from collections.abc import Collection, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from msgspec.structs import replace

from ..calculation.result import Result
from ..floor.aliases import SharedOutcome
from ..floor.placement import Placed
from ..inputs import Beam, Section, Sizing
from ..plan.records import TakeDown
from ..stages.dynamics import DynamicDeflections
from ..stages.links import unknown_reactions
from ..stages.pour import SupportSag
from ..working.progress import Progress, stage
from ..working.text import Text
from .choices import Catalogue, Design, sections_for
from .groups import MadeAlike, sizing_order
from .members import RIGID, Carrier, Case, LoadedMember, MemberInFloor, VibratingFloor
from .nearest import shortfall
from .search import NO_SECTIONS, DesignKind, Nearest, Search
from .stiffeners import stiffens

_MOST_PASSES = 6
"""Through groups that carry one another both ways round."""
_SOFTNESSES = (1.0, 0.0, 0.5, 0.25, 0.75)


class Question(NamedTuple):
    """All that one search depends on: its members, the floors that they must calm, and the kind.

    With a ``stock``, no other section is tried. ``stiffened`` are the members, if stiffeners are
    chosen for any of them.
    """

    cases: tuple[Case, ...]
    floors: tuple[Case, ...]
    wanted: DesignKind
    stock: frozenset[Section] | None = None
    stiffened: tuple[int, ...] = ()


class Below(NamedTuple):
    """What is taken, by each member's index, for the members that are sized after it.

    ``dynamic`` has each primary's deflections; any other counts as rigid. ``sags`` has the sag of
    the supports of each member that is poured to a level. With ``calms``, a primary answers for
    the vibration of the floor that it carries.
    """

    dynamic: Mapping[int, DynamicDeflections]
    sags: Mapping[int, SupportSag]
    calms: bool


class NoDesign(NamedTuple):
    """Why a group has no design, and the index of the member that stops it."""

    member: int
    why: Text


class Sweeper:
    """Sizes some groups of one floor again and again. A search that it has made is not repeated.

    ``members`` are as they stand, and ``composite`` as they would be with studs, which brings
    their vibration. While there is a ``stock``, the groups choose among its sections only.
    Without ``props_on_beams``, a group that other members carry is given no props.
    """

    def __init__(
        self,
        members: Sequence[Placed],
        composite: Sequence[Placed],
        take_down: TakeDown,
        groups: Sequence[MadeAlike],
        free: Collection[MadeAlike],
        catalogue: Catalogue,
        sizing: Sizing,
    ) -> None:
        self._members, self._composite = members, composite
        self._catalogue, self._sizing = catalogue, sizing
        self._order = [groups[n] for n in sizing_order(groups, take_down) if groups[n] in free]
        self._turn = {n: turn for turn, n in enumerate(take_down.order)}
        self._owner = {n: group for group in groups for n in group.members}
        self._known: dict[object, LoadedMember] = {}
        self._answers: dict[Question, Design | Nearest | None] = {}
        self._found_by: dict[tuple[MadeAlike, Design | None], tuple[Question, list[int]]] = {}
        self._below = Below({}, {}, False)
        self._waiting: set[int] = set()
        self._designs: dict[int, Design] = {}
        self.stock: frozenset[Section] | None = None
        self.props_on_beams = True

    def sweep(self, below: Below, progress: Progress) -> dict[MadeAlike, Design | NoDesign]:
        """Each group's design, under those that it carries.

        In a ring, a group is first sized for the members whose loads are known, and then again
        for all, until no design changes.
        """
        self._below, self._designs = below, {}
        self._waiting = {n for group in self._order for n in group.members}
        found: dict[MadeAlike, Design | NoDesign] = {}
        for again in range(_MOST_PASSES):
            before, whole = found.copy(), True
            for done, group in enumerate(self._order):
                progress(done, len(self._order))
                self._waiting.difference_update(group.members)
                loaded = self._loaded(group.members, group)
                if members := [n for n in group.members if n in loaded]:
                    told = partial(stage, progress, done, len(self._order))
                    asked = self._question(group, members, loaded, told)
                    answer = asked if isinstance(asked, NoDesign) else self._answers[asked]
                    assert isinstance(answer, Design | NoDesign)
                    found[group] = answer
                    for n in group.members:
                        self._designs.pop(n, None)
                    if isinstance(answer, Design):
                        assert isinstance(asked, Question)
                        self._designs.update(dict.fromkeys(group.members, answer))
                        key = group, answer._replace(openings=())
                        self._found_by[key] = asked, _likeliest_first(members, loaded)
                whole = whole and len(members) == len(group.members)
            if designs_among(found) == designs_among(before) if again else whole:
                break
        return found

    def asked(self, group: MadeAlike, design: Design | None) -> tuple[Question, list[int]] | None:
        """What gave a group this design, or last gave it none, and the member of each case."""
        return self._found_by.get((group, design and design._replace(openings=())))

    def search_behind(self, group: MadeAlike, design: Design) -> tuple[Search, DesignKind]:
        """The search by which a sweep gave a group this design, and the kind that it sought."""
        asked, _ = self._found_by[group, design._replace(openings=())]
        return self.search(asked), asked.wanted

    def carried(self, group: MadeAlike) -> bool:
        """Whether any of a group bears on another member."""
        return any(self._members[n].joints.carriers for n in group.members)

    def _loaded(self, wanted: Collection[int], sought: MadeAlike) -> dict[int, LoadedMember]:
        """These members and all that they carry, but for any under one that is yet to be sized."""
        queue, reached = list(wanted), set(wanted)
        for n in queue:
            fresh = {each.member for each in self._members[n].joints.carried} - reached
            queue += fresh
            reached |= fresh
        found: dict[int, LoadedMember] = {}
        for n in sorted(reached - self._waiting, key=self._turn.__getitem__):
            carried = [each.member for each in self._members[n].joints.carried]
            if all(each in found for each in carried):
                above = tuple(found[each] for each in carried)
                found[n] = self._member(n, self._owner[n] is sought, above)
        return found

    def _member(self, n: int, sought: bool, above: tuple[LoadedMember, ...]) -> LoadedMember:
        present, composite = self._members[n].likeness, self._composite[n].likeness
        design, sag = None if sought else self._designs.get(n), self._below.sags.get(n)
        openings = dict(design.openings).get(n) if design else None
        design = design and design._replace(openings=())
        key = (present, composite, sought, design, openings, above, sag)
        if key not in self._known:
            beam = design.on(present.beam) if design else present.beam
            beam = replace(beam, openings=openings) if openings else beam
            if sought or (design and design.zones):
                beam = replace(beam, vibration=composite.beam.vibration)
            elif design:
                beam = replace(beam, vibration=None)
            target = self._sizing.target_utilisation if stiffens(beam, self._sizing) else None
            self._known[key] = LoadedMember(beam, sought, above, sag, target)
        return self._known[key]

    def search_for(
        self, group: MadeAlike, below: Below, progress: Progress
    ) -> tuple[Search, DesignKind] | NoDesign:
        """The search for one group among the others as they stand, and the kind that it seeks."""
        self._below, self._designs, self._waiting = below, {}, set()
        asked = self._question(group, group.members, self._loaded(group.members, group), progress)
        return asked if isinstance(asked, NoDesign) else (self.search(asked), asked.wanted)

    def _question(
        self,
        group: MadeAlike,
        members: Sequence[int],
        loaded: Mapping[int, LoadedMember],
        progress: Progress,
    ) -> Question | NoDesign:
        """The first that has a design for its answer. A group that calms no floor may stand."""
        if stopped := self._unknown_loads(members, loaded):
            self._found_by.pop((group, None), None)
            return stopped
        members = _likeliest_first(members, loaded)
        cases = tuple(self._case(n, loaded[n], group) for n in members)
        own, others = self._floors(group, members)
        vibrates = any(loaded[n].beam.vibration for n in members)
        barred = not self.props_on_beams and loaded[members[0]].beam.may_be_propped
        props = not (barred and self.carried(group))
        alone = Question(cases, tuple(own), DesignKind(not vibrates, props=props), self.stock)
        if any(stiffens(loaded[n].beam, self._sizing) for n in members):
            alone = alone._replace(stiffened=tuple(members))
        for question in (alone._replace(floors=(*own, *others)), alone):
            if self._has_design(question, progress):
                return question
        # Bare steel has no check of vibration, so it must not be a way round one that fails.
        still = alone._replace(cases=tuple((member, None) for member, _ in cases), floors=())
        bare = still._replace(wanted=DesignKind(composite=False, props=props))
        if vibrates and not self._has_design(still, progress) and self._has_design(bare, progress):
            return bare
        self._found_by[group, None] = alone, members
        if not isinstance(nearest := self._answers[alone], Nearest):
            return NoDesign(group.members[0], NO_SECTIONS)
        first: dict[Case, int] = {}
        for case, n in zip(cases, members, strict=True):
            first.setdefault(case, n)
        n, outcome = [*first.values(), *own.values()][nearest.place], nearest.outcome
        beam = outcome.beam if isinstance(outcome, Result) else loaded[n].beam
        named = SharedOutcome(outcome).named(beam, self._members[n].names)
        return NoDesign(n, shortfall(named, self._sizing.target_utilisation))

    def _has_design(self, question: Question, progress: Progress) -> bool:
        if question not in self._answers:
            search = self.search(question)
            best = search.best(self._sizing.objective, progress, question.wanted)
            self._answers[question] = best.design if best else search.nearest()
        return isinstance(self._answers[question], Design)

    def search(self, question: Question, sections: Sequence[Section] = ()) -> Search:
        """A fresh search for a question, among some sections or all that it allows."""
        (cases, floors, _, stock, stiffened), target = question, self._sizing.target_utilisation
        sections = sections or sections_for(cases[0][0].beam, self._catalogue, self._sizing)
        settings = {case: MemberInFloor(*case) for case in dict.fromkeys(cases)}
        return Search(
            [settings[case] for case in cases],
            sections if stock is None else [each for each in sections if each in stock],
            self._sizing,
            [VibratingFloor(member, carriers or (), target) for member, carriers in floors],
            stiffened,
        )

    def _unknown_loads(
        self, members: Sequence[int], loaded: Mapping[int, LoadedMember]
    ) -> NoDesign | None:
        for n in members:
            for name, above in zip(self._members[n].names[1:], loaded[n].above, strict=False):
                outcome = None if above.varies else above.outcome()
                if outcome and not (isinstance(outcome, Result) and outcome.reactions):
                    return NoDesign(n, unknown_reactions(name))
        return None

    def _case(self, n: int, member: LoadedMember, group: MadeAlike) -> Case:
        """Where its own group carries it, its vibration is one of the group's floors."""
        carriers = self._members[n].joints.carriers if member.beam.vibration else ()
        if any(self._owner[each] is group for each in carriers):
            return member, None
        return member, tuple(self._carrier(each, None) for each in carriers)

    def _carrier(self, n: int, member: LoadedMember | None) -> Carrier:
        span = 1e3 * min(self._members[n].beam.spans_m)
        return Carrier(span, member or self._below.dynamic.get(n, RIGID))

    def _floors(
        self, group: MadeAlike, members: Sequence[int]
    ) -> tuple[dict[Case, int], list[Case]]:
        """The floors that a group carries: those of its own members, and those that it can calm."""
        carried = [
            each.member
            for n in members
            for each in self._members[n].joints.carried
            if self._composite[each.member].beam.vibration
            and (self._below.calms or self._owner[each.member] is group)
        ]
        primaries = {n for each in carried for n in self._members[each].joints.carriers}
        loaded = self._loaded(primaries, group)
        own, others = dict[Case, int](), dict[Case, Case | None]()
        for n in dict.fromkeys(carried):
            if not loaded[n].beam.vibration:
                continue
            below = self._members[n].joints.carriers
            case = (loaded[n], tuple(self._carrier(each, loaded.get(each)) for each in below))
            if self._owner[n] is group:
                own.setdefault(case, n)
            elif case not in others:
                others[case] = self._calmable(*case, below)
        return own, list(dict.fromkeys(filter(None, others.values())))

    def _calmable(
        self, member: LoadedMember, carriers: tuple[Carrier, ...], below: Sequence[int]
    ) -> Case | None:
        """A floor that some stiffness of the group calms, if need be on rigid other primaries."""
        if member.varies:
            return member, carriers
        stiffened = tuple(
            each if isinstance(each.stiffness, LoadedMember) else each._replace(stiffness=RIGID)
            for each in carriers
        )
        for others in dict.fromkeys((carriers, stiffened)):
            for share in _SOFTNESSES:
                tried = [
                    each._replace(stiffness=_softened(self._below.dynamic.get(n, RIGID), share))
                    if isinstance(each.stiffness, LoadedMember) and each.stiffness.varies
                    else each
                    for n, each in zip(below, others, strict=True)
                ]
                if VibratingFloor(member, tried, self._sizing.target_utilisation).calm(None):
                    return member, others
        return None


def designs_among(found: Mapping[MadeAlike, Design | NoDesign]) -> dict[MadeAlike, Design]:
    """The groups that have a design."""
    return {group: each for group, each in found.items() if isinstance(each, Design)}


def _softened(deflections: DynamicDeflections, share: float) -> DynamicDeflections:
    return DynamicDeflections(share * deflections.loaded, share * deflections.floor_alone)


def _likeliest_first(members: Sequence[int], loaded: Mapping[int, LoadedMember]) -> list[int]:
    """The heaviest sets the section, and the lightest limits the camber; so from both ends in."""

    def moment(beam: Beam) -> float:
        return (beam.plan.tributary_m2 if beam.plan else 0.0) * max(beam.spans_m)

    moments = {n: moment(loaded[n].beam) for n in members}
    ranked = sorted(members, key=lambda n: -moments[n])
    return [ranked[-1 - n // 2] if n % 2 else ranked[n // 2] for n in range(len(ranked))]
