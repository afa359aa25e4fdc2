"""What is picked in a floor, seen as beams that the forms can show and edit. No Qt."""

from collections.abc import Callable, Hashable, Iterable
from functools import cached_property

from ...engine.floor.results import FloorResult, Outcome
from ...engine.inputs import Beam, Floor
from ...engine.inputs.applicability import in_form
from ...engine.inputs.inheritance import BAYS, Level, floors_alone, key_of, missing_inputs
from ...engine.inputs.problems import InputError, Problem, field_problems, refusal
from ...engine.inputs.shared import Key
from ...engine.inputs.spec import Path, get
from ...engine.inputs.validation import protection_problems
from ...engine.plan.records import Fault
from ...engine.working.text import Text
from ...project.member_edits import THE_FLOOR, Changes, Holder, InputHolders, changes
from . import multi_edit, unreadable
from .faults import listed_faults
from .floor_summary import worst_member
from .live_check import BEING_CHECKED, unexpected
from .view import View

Edit = Callable[[Beam, Path], Beam | None]
"""Changes a beam, given where that beam has the input. None where the edit does not apply."""

_NO_MEMBER = refusal(Text("There is no member to check."))


class FloorPick:
    """The floor in view, with the group or the members that are picked in it. It never changes.

    ``holders`` are those being edited, and ``holder`` is the first: the one in view. ``result`` is
    None while the floor is being checked. ``placed`` is its last result without faults.
    """

    def __init__(
        self, floor: Floor, view: View, result: FloorResult | None, placed: FloorResult | None
    ) -> None:
        self.floor, self.view, self.result, self.placed = floor, view, result, placed
        self.inputs = InputHolders(floor)
        if view.member is not None:
            numbers = (view.member, *(n for n in view.members if n != view.member))
            self.holders = [Holder(Level.MEMBER, n) for n in numbers]
        else:
            self.holders = [THE_FLOOR if view.group is None else Holder(Level.GROUP, view.group)]
        self.holder = self.holders[0]
        self.level = self.holder.level

    @cached_property
    def members(self) -> tuple[int, ...]:
        """The members that are picked, or those of the picked group."""
        if self.view.group is None:
            return self.view.members
        name = self.floor.groups[self.view.group].name
        return tuple(n for n, member in enumerate(self.floor.members) if member.group == name)

    @property
    def reach(self) -> Iterable[int]:
        """The members that take their inputs from what is picked."""
        return range(len(self.floor.members)) if self.level is Level.FLOOR else self.members

    @cached_property
    def member(self) -> int | None:
        """The member in view; for a group or the floor, the one that governs, once it is known."""
        if self.view.member is not None or not self.result:
            return self.view.member
        return worst_member(self.result, self.reach)

    @cached_property
    def faults(self) -> list[Fault]:
        """What stops the floor from giving a result; nothing while it is being checked."""
        return listed_faults(self.result) if self.result else []

    @property
    def sound(self) -> FloorResult | None:
        """The result, if the plan has no faults: what it derived for the members then holds."""
        return self.result if self.result and not self.result.faults else None

    def sources(self, key: Key) -> list[Holder]:
        """Who gives an input to what is picked, the holder in view first."""
        inputs = self.inputs
        found = [inputs.source(alike[0], key) for alike in self._alike]
        return list(dict.fromkeys(found))

    def revertible(self, key: Key) -> list[Holder]:
        """Those that would take an edit of this input, have their own value, and can inherit."""
        inputs, found = self.inputs, list[Holder]()
        for alike in self._alike:
            to = inputs.destination(alike[0], key)
            if inputs.gives(to, key) and inputs.can_inherit(to, key):
                found += alike if to == alike[0] else [to]
        return list(dict.fromkeys(found))

    def followers(self, key: Key) -> list[int]:
        """The members that an edit of this input, to the holder in view, would change."""
        inputs = self.inputs
        to = inputs.destination(self.holder, key)
        if to.level is Level.MEMBER:
            return [to.number]
        own = set(inputs.overriding(to, key))
        chains = (inputs.chain(Holder(Level.MEMBER, n)) for n in range(len(self.floor.members)))
        return [chain[-1].number for chain in chains if to in chain and own.isdisjoint(chain)]

    def distinct(self, members: Iterable[int]) -> list[int]:
        """One of each kind among members of a ``sound`` floor, with the one in view first."""
        assert self.result
        twins = self.result.twins
        kinds = {twins[n]: n for n in sorted(members, key=lambda n: (n == self.member, -n))}
        return sorted(kinds.values(), key=lambda n: (n != self.member, n))

    @cached_property
    def outcome(self) -> Outcome:
        """The outcome of that member, with the names of its neighbours."""
        if not self.result:
            return BEING_CHECKED
        if self.member is None:
            return _NO_MEMBER
        try:
            return self.result.in_full(self.member)
        except Exception as error:  # a fault of ours must cost neither the edit nor the job
            return refusal(unexpected(error))

    def place(self, member: int) -> Beam | None:
        """A member's beam when the plan last had no faults."""
        if self.placed and member < len(self.placed.beams):
            then, now = self.placed.floor.members[member], self.floor.members[member]
            if then.name == now.name or (then.start_m, then.end_m) == (now.start_m, now.end_m):
                return self.placed.beams[member]
        return None

    def beam_of(self, holder: Holder) -> Beam:
        """The inputs of a holder as a beam. A group stands in the place of its first member."""
        member = holder.number if holder.level is Level.MEMBER else None
        if holder.level is Level.GROUP:
            member = next(iter(self.members), None)
        return self.inputs.beam(holder, None if member is None else self.place(member))

    @cached_property
    def beam(self) -> Beam:
        """The beam that the forms show."""
        return self.beam_of(self.holder)

    @cached_property
    def _alike(self) -> list[list[Holder]]:
        """The holders in sets that any edit changes in the same way; the one in view leads."""
        if self.level is not Level.MEMBER:
            return [self.holders]
        sets: dict[Hashable, list[Holder]] = {}
        for holder in self.holders:
            member, place = self.floor.members[holder.number], self.place(holder.number)
            switches = (member.members_restrain, member.reduce_imposed)
            mark = (member.group, member.inputs, switches, place and _shape(place))
            sets.setdefault(mark, []).append(holder)
        return list(sets.values())

    @cached_property
    def others(self) -> list[Beam]:
        """One beam for each other kind of member that is picked."""
        return [self.beam_of(alike[0]) for alike in self._alike[1:]]

    @cached_property
    def shapes(self) -> list[Beam]:
        """The inputs of a floor or a group on each kind of span that it has, for the forms."""
        kinds: dict[Hashable, Beam] = {}
        for n in () if self.level is Level.MEMBER else self.reach:
            if place := self.place(n):
                kind = (
                    min(len(place.spans_m), 2),
                    place.simple,
                    get(place, ("slab", "deck", "ribs")),
                )
                kinds.setdefault(kind, place)
        return [self.inputs.beam(self.holder, place) for place in kinds.values()]

    @cached_property
    def missing(self) -> list[Key]:
        """The inputs that nobody gives, and for which the beam has only stand-ins."""
        derived = self.level is Level.MEMBER and self.sound
        place = self.place(self.holder.number) if derived else None
        bays = [] if place and place.vibration else self.left_to_plan
        return missing_inputs(self.inputs.inputs(self.holder)) + bays

    @cached_property
    def left_to_plan(self) -> list[Key]:
        """The inputs that the plan derives, because nobody gives them."""
        given = self.inputs.inputs(self.holder)
        return [key for key in BAYS if given.get(key) is None]

    @cached_property
    def problems(self) -> tuple[Problem, ...]:
        """What is wrong with the inputs in view, or else why the member in view has no result."""
        beam = self.beam
        causes = {
            problem.path: problem.cause
            for problem in field_problems(beam)
            if problem.path[0] not in ("loads", "name")
        }
        causes |= dict(protection_problems(beam))
        causes |= dict(unreadable.problems_in(beam))
        if self.result and isinstance(outcome := self.outcome, InputError):
            for path, cause in outcome.problems:
                if self.level is Level.MEMBER or self._given_here(path):
                    causes.setdefault(path, cause)
        return tuple(Problem(*each) for each in causes.items())

    def _given_here(self, path: Path) -> bool:
        """Whether the governing member has an input from the floor or the group in view."""
        if not path or path[0] in ("loads", "name") or self.member is None:
            return False
        source = self.inputs.source(Holder(Level.MEMBER, self.member), key_of(path))
        return source in self.inputs.chain(self.holder)

    def edited(self, path: Path, change: Edit, *, alone: bool = False) -> tuple[Floor, list[int]]:
        """The floor after an edit to all that is picked, and the members that it left out."""
        edits: list[tuple[Holder, Changes]] = []
        left_out: list[int] = []
        for alike in [[self.holder]] if alone else self._alike:
            beam = self.beam_of(alike[0])
            at = path if alike[0] == self.holder else multi_edit.counterpart(self.beam, path, beam)
            shown = at is not None and (alike[0] == self.holder or in_form(beam, at))
            made = self._changes(beam, at or (), change) if shown else None
            if made is None:
                left_out += (each.number for each in alike if each.level is Level.MEMBER)
            elif any(map(floors_alone, made)):  # what comes with it is the floor's too
                made = self._changes(self.beam_of(THE_FLOOR), path, change) or made
                return self.inputs.changed([(THE_FLOOR, made)]), []
            else:
                edits += ((each, made) for each in alike)
        if alone:
            left_out += (each.number for each in self.holders[1:])
        return self.inputs.changed(edits), self._unreached(left_out, edits)

    def _changes(self, beam: Beam, path: Path, change: Edit) -> Changes | None:
        if (changed := change(beam, path)) is None:
            return None
        unset = path in self.missing or path in self.left_to_plan
        typed = {path: get(changed, path)} if unset else {}
        return {**changes(beam, changed), **typed}  # type: ignore[dict-item]

    def _unreached(self, members: list[int], edits: list[tuple[Holder, Changes]]) -> list[int]:
        """An edit that went to a group reached all its members after all."""
        if not members:
            return members
        reached = {self.inputs.destination(each, key) for each, made in edits for key in made}
        groups = {n: self.inputs.group(self.floor.members[n].group) for n in members}
        return sorted(n for n in members if groups[n] not in reached)


def _shape(beam: Beam) -> Hashable:
    """All that an edit can read of a member's place."""
    places = tuple(load.at_m for load in beam.loads)
    ribs = get(beam, ("slab", "deck", "ribs"))
    return (
        beam.spans_m,
        beam.cantilever_left_m,
        beam.cantilever_right_m,
        ribs,
        places,
        beam.vibration,
    )
