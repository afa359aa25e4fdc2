"""What changed in a job's floors since an earlier revision.

Members and supports that changed alike share one line, so that a large floor's list stays short.
"""

from collections.abc import Iterator, Sequence
from typing import Any

from msgspec.structs import replace

from ...engine.calculation.describe import section_name
from ...engine.floor.results import FloorResult, SupportLoad
from ...engine.inputs import Beam, Floor, Project, Rates
from ...engine.inputs.inheritance import held_whole
from ...engine.inputs.shared import PRESENT, BeamInputs, Key
from ...engine.inputs.spec import Field, field_at, fields
from ...engine.sizing.quantities import floor_quantities
from ...engine.working.progress import Progress
from ...engine.working.text import Notation, Text
from ..differences import (
    Change,
    Difference,
    input_differences,
    item_differences,
    standing,
    turned,
    turned_checks,
    value_differences,
)
from ..input_text import NOTHING, value_text
from ..outcomes import checked_floor
from .fingerprints import MemberFingerprints, floor_fingerprint
from .reactions import FORCE_TITLES, force_text, forces_kn
from .wording import gathered, names_text

_NAMED = {
    "grid": Text("Grid line"),
    "voids": Text("Void"),
    "columns": Text("Column"),
    "walls": Text("Wall"),
    "groups": Text("Group"),
    "members": Text("Member"),
}
_NO_RESULT = Text("invalid input")
_NOT_GIVEN = Text("not given")


class FloorComparison:
    """The floors of two revisions of a job.

    They are matched by name; one with a new name and a former floor's members was renamed.
    """

    def __init__(self, earlier: Project, project: Project) -> None:
        self._earlier, self._project = earlier, project
        gone = dict(enumerate(earlier.floors))
        self._former: dict[int, int] = {}
        for same in (lambda old, new: old.name == new.name, _share_members):
            for n, floor in enumerate(project.floors):
                matches = (k for k, old in gone.items() if same(old, floor))
                if n not in self._former and (k := next(matches, None)) is not None:
                    self._former[n] = k
                    del gone[k]
        self._gone = list(gone.values())

    def earlier(self, index: int, progress: Progress) -> FloorResult | None:
        """What the floor at an index was; None for a new one."""
        former = self._former.get(index)
        return None if former is None else checked_floor(self._earlier, former, progress)

    def removed(self) -> list[Change]:
        """The floors that the job no longer has."""
        return [
            Change(each.name, Text("Floor"), Text("in the job"), Text("removed"))
            for each in self._gone
        ]

    def fingerprints(
        self, before: FloorResult | None, now: FloorResult, members: Sequence[int]
    ) -> list[Change]:
        """The marks in the title blocks, by which a checker knows the earlier sheets."""
        if before is None:
            return []
        old, new = (
            Notation("{mark}", mark=floor_fingerprint(floor.floor, job.sizing.rates))
            for floor, job in ((before, self._earlier), (now, self._project))
        )
        found = [Change(now.name, Text("Fingerprint"), old, new)]
        former = matched(before.floor.members, now.floor.members) if before.totals else {}
        marks = MemberFingerprints(before), MemberFingerprints(now)
        for n in (each for each in members if each in former):
            old, new = (Notation("{mark}", mark=e) for e in (marks[0](former[n]), marks[1](n)))
            title = Text("Fingerprint of {name}", name=now.beams[n].name)
            found.append(Change(now.name, title, old, new))
        return [each for each in found if each.before != each.after]

    def of_floor(self, before: FloorResult | None, now: FloorResult) -> list[Change]:
        """The changes to one floor's plan and inputs, and then to its results."""
        if before is None:
            return [Change(now.name, Text("Floor"), NOTHING, Text("added"))]
        old, new = self._earlier.sizing.rates, self._project.sizing.rates
        figures = _figures(before, old), _figures(now, new)
        both = [title for title in figures[1] if title in figures[0]]
        found = [
            *_plan(before.floor, now.floor),
            *((title, figures[0][title], figures[1][title]) for title in both),
        ]
        reactions: list[Difference] = []
        if before.totals and now.totals:
            found += [*turned(before.checks, now.checks), *_members(before, now)]
            reactions += _reactions(before, now)
        found = [each for each in found if str(each[1]) != str(each[2])]
        return [Change(now.name, *each) for each in found + reactions]


def _share_members(old: Floor, new: Floor) -> bool:
    return not {each.name for each in old.members}.isdisjoint(each.name for each in new.members)


def matched(old: Sequence[Any], new: Sequence[Any]) -> dict[int, int]:
    """The earlier index of each item that is not new.

    Items are matched by name; one that differs only in its name was renamed.
    """
    named, names = {item.name: n for n, item in enumerate(old)}, {item.name for item in new}
    gone = gathered(
        (replace(item, name=""), n) for n, item in enumerate(old) if item.name not in names
    )
    found = {}
    for n, item in enumerate(new):
        if item.name in named:
            found[n] = named[item.name]
        elif twins := gone.get(replace(item, name="")):
            found[n] = twins.pop(0)
    return found


def _plan(old: Floor, new: Floor) -> Iterator[Difference]:
    unnamed = dict.fromkeys(_NAMED, ())
    yield from input_differences(replace(old, **unnamed), replace(new, **unnamed), None)
    yield from _beam_inputs(old.inputs, new.inputs)
    for key in _NAMED:
        yield from _named(fields(Floor)[key], getattr(old, key), getattr(new, key))


def _named(field: Field, old: Sequence[Any], new: Sequence[Any]) -> Iterator[Difference]:
    def subject(items: Sequence[Any], indices: Sequence[int]) -> Text:
        names = names_text(items[n].name for n in indices)
        kind = field.spec.label if len(indices) > 1 else _NAMED[field.name]
        return Notation("{kind} {names}", kind=kind, names=names)

    former = matched(old, new)
    if added := [n for n in range(len(new)) if n not in former]:
        yield subject(new, added), NOTHING, Text("added")
    if removed := sorted(set(range(len(old))) - set(former.values())):
        yield subject(old, removed), Text("in the job"), Text("removed")
    found = [
        (each, n) for n, k in former.items() if old[k] != new[n] for each in _item(old[k], new[n])
    ]
    for (what, before, after), indices in _alike(found):
        yield Text("{group}: {field}", group=subject(new, indices), field=what), before, after


def _alike(found: Sequence[tuple[Difference, int]]) -> Iterator[tuple[Difference, list[int]]]:
    """Each difference once, with all that have it."""
    worded = [(tuple(map(str, each)), each, n) for each, n in found]
    first = {words: each for words, each, _ in worded}
    for words, indices in gathered((words, n) for words, _, n in worded).items():
        yield first[words], indices


def _item(old: Any, new: Any) -> Iterator[Difference]:
    yield from input_differences(old, new, None)
    if hasattr(new, "inputs"):
        yield from _beam_inputs(old.inputs, new.inputs)


def _beam_inputs(old: BeamInputs, new: BeamInputs) -> Iterator[Difference]:
    for key in dict.fromkeys([*new, *old]):
        if key in (("locked",), ("may_be_propped",)) or old.get(key, _NOT_GIVEN) == new.get(
            key, _NOT_GIVEN
        ):
            continue
        field, label = field_at(Beam, key), _label(key)
        if key not in old or key not in new or not held_whole(field):
            yield label, _given(field, old, key), _given(field, new, key)
        elif field.group and field.many:
            yield from item_differences(field, old[key], new[key], label)
        else:
            yield from value_differences(field, old[key], new[key], label)


def _label(key: Key) -> Text:
    label = field_at(Beam, key).spec.label
    return Text("{group}: {field}", group=_label(key[:-1]), field=label) if key[1:] else label


def _given(field: Field, inputs: BeamInputs, key: Key) -> Text:
    if key not in inputs:
        return _NOT_GIVEN
    if not held_whole(field):
        return Text("Yes") if inputs[key] == PRESENT else Text("No")
    if key == ("section",):
        section = inputs[key]
        if section.cellular:
            return Notation("{name} {grade}", name=section_name(section), grade=section.grade)
        return value_text(
            field, replace(section, dimensions=None) if section.designation else section
        )
    return value_text(field, inputs[key])


def _figures(floor: FloorResult, rates: Rates) -> dict[Text, Text]:
    """The floor's verdict and totals, as they are printed."""
    found = {Text("Verdict"): floor.verdict.label if floor.verdict else _NO_RESULT}
    if not (quantities := floor_quantities(floor, rates)):
        return found
    total = quantities.total
    return found | {
        Text("Area of the slab"): Notation("{area:.1f} m²", area=quantities.area_m2),
        Text("Total steel"): Notation("{mass:.0f} kg", mass=total.steel_kg),
        Text("Total studs"): Notation("{n:.0f}", n=total.studs),
        Text("Total carbon"): Notation("{mass:.0f} kgCO₂e", mass=total.carbon_kg),
    }


def _members(before: FloorResult, now: FloorResult) -> Iterator[Difference]:
    """The checks that turned, and then each changed ratio: first those of a changed verdict."""
    was, is_now = before.results, now.results
    pairs = sorted(
        matched(before.floor.members, now.floor.members).items(),
        key=lambda each: is_now[each[0]].verdict is was[each[1]].verdict,
    )

    def named(indices: Sequence[int]) -> Text:
        return names_text(now.floor.members[n].name for n in indices)

    checks = [(each, n) for n, k in pairs for each in turned_checks(was[k], is_now[n])]
    for (what, old, new), indices in _alike(checks):
        yield Text("{group}: {field}", group=named(indices), field=what), old, new
    found = [((NOTHING, standing(was[k]), standing(is_now[n])), n) for n, k in pairs]
    for (_, old, new), indices in _alike(found):
        yield Text("Verdict and utilisation of {names}", names=named(indices)), old, new


def _reactions(before: FloorResult, now: FloorResult) -> Iterator[Difference]:
    """One line: the forces if the supports changed alike, and else the greatest design force."""
    names, loads, found = [], [], []
    for key in ("columns", "walls"):
        items = getattr(now.floor, key)
        old, new = getattr(before.totals, key), getattr(now.totals, key)
        for n, k in matched(getattr(before.floor, key), items).items():
            was, is_now = _changed_forces(old[k], new[n])
            if str(was) != str(is_now):
                names.append(items[n].name)
                loads.append((old[k], new[n]))
                found.append((was, is_now))
    if len({tuple(map(str, each)) for each in found}) > 1:
        was, is_now = (_greatest(side) for side in zip(*loads, strict=True))
        yield Text("Reactions at {names} (kN)", names=names_text(names)), was, is_now
    elif found:
        yield Text("Reactions at {names} (kN)", names=names_text(names)), *found[0]


def _greatest(loads: Sequence[SupportLoad | None]) -> Text:
    forces = [each.design / 1e3 for each in loads if each]
    force = force_text(max(forces)) if len(forces) == len(loads) else Notation("?")
    return Text("Design force up to {force}", force=force)


def _changed_forces(old: SupportLoad | None, new: SupportLoad | None) -> tuple[Text, Text]:
    unknown = [Notation("?")] * len(FORCE_TITLES)
    sides = [list(map(force_text, forces_kn(each))) if each else unknown for each in (old, new)]
    changed = [n for n in range(len(FORCE_TITLES)) if sides[0][n] != sides[1][n]]
    before, after = (
        tuple(Notation("{what}\u00a0{force}", what=FORCE_TITLES[n], force=side[n]) for n in changed)
        for side in sides
    )
    return Notation("{items}", items=before), Notation("{items}", items=after)
