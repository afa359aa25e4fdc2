"""A fix, and the alterations that it is made of."""

from collections.abc import Iterable, Mapping
from enum import IntEnum, auto
from functools import reduce
from typing import NamedTuple, TypeVar

from msgspec.structs import replace

from ..calculation.result import Result
from ..floor.results import FloorResult
from ..inputs import Beam, Floor, Group, Member, Project
from ..inputs.inheritance import Level, flattened, floors_alone, groups_alone, source
from ..inputs.shared import BeamInputs, Key
from ..inputs.spec import put
from ..working.record import Record
from ..working.text import Notation, Text

Holder = TypeVar("Holder", Floor, Group, Member)


class FixKind(IntEnum):
    """What an alteration changes, from the least disruptive to the most."""

    MIN_DEGREE = auto()
    ELASTIC = auto()
    MESH = auto()
    BARS = auto()
    STUDS = auto()
    NO_STUDS = auto()
    CAMBER = auto()
    STUD_SIZE = auto()
    SUPPORT_BARS = auto()
    FIRE_PROTECTION = auto()
    BEARINGS = auto()
    FILLED_CELLS = auto()
    OPENING_STIFFENERS = auto()
    RESTRAINTS = auto()
    BRACES = auto()
    OPENING_PLACES = auto()
    PROPS = auto()
    DECK_PROPS = auto()
    GRADE = auto()
    CONCRETE = auto()
    SLAB_DEPTH = auto()
    SECTION = auto()


class Alteration(NamedTuple):
    """New values for some inputs of a beam, in words too.

    ``site`` is what they mean for others, beyond the needs that the new result itself lists.
    """

    kind: FixKind
    edits: Mapping[Key, object]
    text: Text
    site: Text | None = None


class Fix(Record, frozen=True, kw_only=True):
    """A change after which a beam passes, and nothing else in its job fails that passed.

    ``text`` says what changes, and ``site`` what others must then provide. ``result`` is the beam's
    afterwards, and ``floor`` that of its floor. ``place`` is the index of a single beam, or those
    of a floor and its member. ``levels`` says who in a floor takes each of the ``edits``.

    ``steel_kg``, ``studs`` and ``cost`` are what is added to all the ``members`` that change, and
    may be negative. A fix is ``unpriced`` if it also needs something for which there is no rate.
    """

    kinds: tuple[FixKind, ...]
    text: Text
    site: Text | None
    edits: BeamInputs
    result: Result
    steel_kg: float
    studs: int
    cost: float
    unpriced: bool
    place: int | tuple[int, int]
    floor: FloorResult | None = None
    group: str | None = None
    members: int = 1
    levels: Mapping[Key, Level] | None = None

    @property
    def kind(self) -> FixKind:
        """The most disruptive of its kinds."""
        return max(self.kinds)

    @property
    def utilisation(self) -> float:
        return self.result.utilisation

    @property
    def reach(self) -> Text | None:
        """What changes in a floor, if more than the one member does."""
        said = []
        if self.group is not None:
            said.append(
                Text("It changes group “{name}” ({n} off).", name=self.group, n=self.members)
            )
        if Level.FLOOR in (self.levels or {}).values():
            said.append(Text("The slab changes all over the floor."))
        return sentences(said)

    @property
    def in_words(self) -> Text:
        """All that there is to say of it, but for its figures."""
        return sentences([self.text, self.site, self.reach]) or self.text

    def applied(self, project: Project) -> Project:
        """The job in which it was found, with the change made."""
        if isinstance(self.place, int):
            return put(
                project, ("beams", self.place), edited(project.beams[self.place], self.edits)
            )
        floor, member = self.place
        return put(
            project, ("floors", floor), edited_floor(project.floors[floor], member, self.edits)
        )


def sentences(texts: Iterable[Text | None]) -> Text | None:
    """Those that there are, one after another."""
    given = list(filter(None, texts))
    if not given:
        return None
    return reduce(lambda first, second: Notation("{a} {b}", a=first, b=second), given)


def edited(beam: Beam, edits: Mapping[Key, object]) -> Beam:
    """A beam with new values for some inputs."""
    for key, value in edits.items():
        beam = put(beam, key, value)
    return beam


def level_for(floor: Floor, member: Member, key: Key) -> Level:
    """Who takes a member's new input: its group, unless the member or the floor must."""
    if floors_alone(key):
        return Level.FLOOR
    own = not groups_alone(key) and source(floor, member, key) is Level.MEMBER
    return Level.MEMBER if own or member.group is None else Level.GROUP


def edited_floor(floor: Floor, n: int, edits: Mapping[Key, object]) -> Floor:
    """A floor with new values for some inputs of one member, each given where it belongs."""
    member = floor.members[n]

    def given(holder: Holder, level: Level) -> Holder:
        for key, value in edits.items():
            if level_for(floor, member, key) is level:
                holder = replace(holder, inputs=holder.inputs | flattened(key, value))
        return holder

    groups = (given(g, Level.GROUP) if g.name == member.group else g for g in floor.groups)
    changed = replace(given(floor, Level.FLOOR), groups=tuple(groups))
    return put(changed, ("members", n), given(member, Level.MEMBER))
