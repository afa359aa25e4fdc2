"""The rules between a floor's fields. Its geometry is the take-down's to judge."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache

from ..working.text import Text
from .beam import Beam
from .fire import Protection
from .floor import MOST_MEMBERS, Floor, Group, Member
from .inheritance import PROTECTION, held_whole, inheritable, misplaced
from .plan import FloorLoad
from .problems import Problem, field_problems, held_problems
from .shared import PRESENT, BeamInputs, Key
from .spec import Input, fields
from .validation import not_of_kind

OUTLINE = "outline"
"""What a load's ``along`` calls the slab's outer edge."""

_PLACES = {"kn_m2": ("outline_m",), "kn_m": ("path_m", "along"), "kn": ("at_m",)}


def too_many_members(count: int) -> Problem | None:
    """The problem of a job with this many members, if they are too many."""
    if count <= MOST_MEMBERS:
        return None
    cause = Text("have {n} members in all; the most is {most}", n=count, most=MOST_MEMBERS)
    return Problem(("floors",), cause)


def stored_problems(floor: Floor) -> Iterator[Problem]:
    """What no finished file may hold: a value that is not allowed, or one in the wrong place."""
    if problems := tuple(field_problems(floor)):
        yield from problems
        return
    yield from _input_problems(floor)
    for key in ("groups", "members"):
        for n, holder in enumerate(getattr(floor, key)):
            if holder.inputs:
                yield from (each.under(key, n) for each in _input_problems(holder))


def _input_problems(holder: Floor | Group | Member) -> Iterator[Problem]:
    yield from _value_problems(holder.inputs)
    yield from placement_problems(holder)
    yield from _of_another_kind(holder.inputs)


def _of_another_kind(inputs: BeamInputs) -> Iterator[Problem]:
    """Keys of fire protection that do not go with the kind that is given beside them."""
    if (kind := inputs.get((*PROTECTION, "kind"))) in ("box", "contour", "by_others"):
        for name in Protection(kind=kind).foreign_keys:
            if inputs.get(key := (*PROTECTION, name)) is not None:
                yield Problem(key, not_of_kind(kind))


def placement_problems(holder: Floor | Group | Member) -> Iterator[Problem]:
    """The inputs that a floor, a group or a member gives and may not."""
    return (Problem(key, cause) for key in holder.inputs if (cause := misplaced(key, holder)))


@lru_cache(maxsize=1024)
def _value_problems(inputs: BeamInputs) -> tuple[Problem, ...]:
    return tuple(each for key, value in inputs.items() for each in _entry_problems(key, value))


def _entry_problems(key: Key, value: object) -> Iterator[Problem]:
    group: type[Input] | None = Beam
    for name in key:
        if group is None or name not in fields(group):
            yield Problem(key, Text("is not an input of a beam"))
            return
        field = fields(group)[name]
        group = None if held_whole(field) else field.group
    if group is None:
        yield from (each.under(*key) for each in held_problems(field, value))
    elif inheritable(key) and not (field.optional and value in (PRESENT, None)):
        yield Problem(key, Text("must be a group of values"))


def relation_problems(floor: Floor, taken: Collection[str] = ()) -> Iterator[Problem]:
    """Names, references and loads that make no sense. ``taken`` are the job's other beams."""
    if not floor.name.strip():
        yield Problem(("name",), Text("needs a value"))
    yield from _names(floor, ("members",), taken)
    yield from _names(floor, ("columns", "walls"))
    yield from _names(floor, ("groups",))
    yield from _names(floor, ("voids",), (OUTLINE,))
    yield from _references(floor)
    for n, line in enumerate(floor.grid):
        if (line.x_m is None) == (line.y_m is None):
            yield Problem(("grid", n), Text("needs exactly one of {keys}", keys="x_m, y_m"))
    edges = {OUTLINE, *(void.name for void in floor.voids)}
    for n, load in enumerate(floor.loads):
        yield from (each.under("loads", n) for each in _load(load, edges))
    if not floor.members:
        yield Problem(("members",), Text("needs at least one beam"))


def _names(floor: Floor, keys: Sequence[str], taken: Collection[str] = ()) -> Iterator[Problem]:
    counts = Counter(item.name for key in keys for item in getattr(floor, key))
    for key in keys:
        for n, item in enumerate(getattr(floor, key)):
            if not item.name.strip():
                yield Problem((key, n, "name"), Text("needs a value"))
            elif counts[item.name] > 1 or item.name in taken:
                cause = Text("the name “{name}” is already in use", name=item.name)
                yield Problem((key, n, "name"), cause)


def _references(floor: Floor) -> Iterator[Problem]:
    groups = {None, *(group.name for group in floor.groups)}
    members = {member.name for member in floor.members}
    for n, member in enumerate(floor.members):
        if member.group not in groups:
            cause = Text("there is no group called “{name}”", name=member.group)
            yield Problem(("members", n, "group"), cause)
        for place, name in enumerate(member.over):
            if name not in members or name == member.name:
                cause = Text("the floor has no other member called “{name}”", name=name)
                yield Problem(("members", n, "over", place), cause)


def _load(load: FloorLoad, edges: Collection[str]) -> Iterator[Problem]:
    sizes = [key for key in _PLACES if getattr(load, key) is not None]
    if len(sizes) != 1:
        yield Problem((), Text("needs exactly one of {keys}", keys=", ".join(_PLACES)))
        return
    for size, places in _PLACES.items():
        given = [key for key in places if getattr(load, key) not in (None, ())]
        if size != sizes[0]:
            cause = Text("is only for a load in {key}", key=size)
            yield from (Problem((key,), cause) for key in given)
        elif size == "kn_m" and len(given) != 1:
            yield Problem((), Text("needs exactly one of {keys}", keys=", ".join(places)))
        elif size == "kn" and not given:
            yield Problem(places, Text("a point load needs its position"))
    if len(load.path_m) == 1:
        yield Problem(("path_m",), Text("needs at least two points"))
    if 0 < len(load.outline_m) < 3:
        yield Problem(("outline_m",), Text("needs at least three corners"))
    if load.along is not None and load.along not in edges:
        cause = Text("must be “outline” or the name of a void, not “{name}”", name=load.along)
        yield Problem(("along",), cause)
    if load.category is not None and load.action != "imposed":
        yield Problem(("category",), Text("is only for an imposed load"))
