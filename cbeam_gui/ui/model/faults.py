"""What stops a floor from giving a result, in the window's words, and where it is. No Qt."""

from itertools import islice
from typing import Any

from ...engine.floor.results import FloorResult
from ...engine.inputs import Floor
from ...engine.inputs.problems import InputError, Problem
from ...engine.inputs.spec import Path, fields, get
from ...engine.plan.records import Fault
from ...engine.working.text import Notation, Text
from . import field_text, unreadable
from .view import View

_MOST = 200
_HOLDERS = ("groups", "members")
_LISTS = {name for name, field in fields(Floor).items() if field.group}


def listed_faults(result: FloorResult) -> list[Fault]:
    """The plan's faults, or else the members' wrong inputs, less those that only follow."""
    if result.faults or result.totals:
        return [as_typed(result.floor, each) for each in result.faults[:_MOST]]
    wrong = (
        Fault(problem.under("members", n))
        for n, outcome in enumerate(result.outcomes)
        if isinstance(outcome, InputError)
        for problem in outcome.problems
    )
    found = sorted(wrong, key=lambda each: each.problem.path[-1:] == ("from_beam",))
    causes = (each for each in found if each.problem.path[-1:] != ("from_beam",))
    return list(islice(causes, _MOST)) or found[:_MOST]


def as_typed(floor: Floor, fault: Fault) -> Fault:
    """A fault speaks of the text that was typed, and not of the number that stands in."""
    path = fault.problem.path
    depth = 2 if len(path) > 1 and path[0] in _LISTS else 0
    if len(path) == depth:
        return fault
    cause = unreadable.problem_at(get(floor, path[:depth]), path[depth:])
    return fault._replace(problem=Problem(path, cause)) if cause else fault


def place_name(floor: Floor, path: Path) -> Text:
    """The item and the input at a path of a floor: ``S1 › Studs › Height``."""
    if not path:
        return Notation("{name}", name=floor.name)
    if not (item := _named_item(floor, path)):
        return field_text.field_name(path, Floor)
    name: Text = Notation("{name}", name=item.name)
    if path[0] == "groups":
        name = Text("Group “{name}”", name=item.name)
    if len(path) == 2:
        return name
    label = field_text.field_name(path[2:], type(item))
    return Notation("{group} › {label}", group=name, label=label)


def explain(floor: Floor, problem: Problem) -> Text:
    """The place and the cause of a fault, in one line."""
    if not problem.path or _names_its_place(floor, problem):
        return problem.cause
    return Text("{field}: {cause}", field=place_name(floor, problem.path), cause=problem.cause)


def _names_its_place(floor: Floor, problem: Problem) -> bool:
    """Whether the cause of a fault on the plan says itself which item it is about."""
    item = _named_item(floor, problem.path)
    return bool(item) and f"“{item.name}”" in str(problem.cause) and not input_of(Fault(problem))


def _named_item(floor: Floor, path: Path) -> Any:
    item = get(floor, path[:2]) if len(path) > 1 and path[0] in _LISTS else None
    return item if getattr(item, "name", "").strip() else None


def view_of(fault: Fault, view: View) -> View:
    """The floor of a view, with the members or the group of a fault picked."""
    path, floor = fault.problem.path, View(view.current, view.floor)
    if path[:1] == ("groups",) and len(path) > 1:
        return floor._replace(group=int(path[1]))
    paths = (each for each in (path, *fault.also) if each[:1] == ("members",) and len(each) > 1)
    members = [int(each[1]) for each in paths]
    return floor.picking(members, next(iter(members), None))


def input_of(fault: Fault) -> Path | None:
    """Where the tabs have a fault's input; None if it is on the plan."""
    path, holder = fault.problem.path, Floor
    if len(path) > 1 and path[0] in _HOLDERS:
        path, holder = path[2:], fields(Floor)[str(path[0])].group  # type: ignore[assignment]
    in_tabs = path and (path[0] not in fields(holder) or path[0] in ("name", "code"))
    return path if in_tabs else None
