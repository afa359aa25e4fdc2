"""The figure that shows where a floor's plan changed."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import partial

from ...drawings.plan.picture import PlanPicture
from ...drawings.plan.revision import Revised, RevisedItem, revision_plan
from ...drawings.primitives import Frame
from ...drawings.typeset.strips import Strip
from ...engine.inputs import Floor
from ...engine.working.text import Text
from ..blocks import figure
from .changes import matched

_HEIGHT = 330.0


def revised_plan_strips(old: Floor, new: Floor, frame: Frame) -> list[Strip]:
    """The figure; nothing if no change has a place on the plan."""
    if not (items := revised_items(old, new, frame)):
        return []
    title = Text("Changes on the plan of {name}", name=new.name)
    return figure(title, partial(revision_plan, old, new, items), frame, _HEIGHT)


def revised_items(old: Floor, new: Floor, frame: Frame) -> list[RevisedItem]:
    """The items that differ. A member does so too if its group's inputs do."""
    then, now = PlanPicture.of(old), PlanPicture.of(new)
    found = [*_named(then, now), *_numbered(old, new, frame)]
    if old.outline_m != new.outline_m:
        name = Text("Outline").render(frame.language)
        found += [
            RevisedItem(how, ("outline_m",), name) for how in (Revised.REMOVED, Revised.CHANGED)
        ]
    return [
        each
        for each in found
        if (then if each.how is Revised.REMOVED else now).points_of(each.path)
    ]


def _named(then: PlanPicture, now: PlanPicture) -> Iterator[RevisedItem]:
    regrouped = {group.name for group in set(now.floor.groups) - set(then.floor.groups)}
    for key in ("members", "columns", "walls", "voids"):
        old, new = getattr(then.floor, key), getattr(now.floor, key)
        former, stayed = matched(old, new), set()
        for n, item in enumerate(new):
            if (k := former.get(n)) is None:
                yield RevisedItem(Revised.ADDED, (key, n), item.name)
                continue
            if then.points_of((key, k)) == now.points_of((key, n)):
                stayed.add(k)
            if item != old[k] or getattr(item, "group", None) in regrouped:
                yield RevisedItem(Revised.CHANGED, (key, n), item.name)
        for k, item in enumerate(old):
            if k not in stayed:
                yield RevisedItem(Revised.REMOVED, (key, k), item.name)


def _numbered(old: Floor, new: Floor, frame: Frame) -> Iterator[RevisedItem]:
    for key in ("loads", "deck_areas"):
        lists = getattr(old, key), getattr(new, key)
        for tag, a, b, c, d in SequenceMatcher(None, *lists, autojunk=False).get_opcodes():
            if tag == "equal":
                continue
            paired = min(b - a, d - c)
            items = [(Revised.CHANGED if n < c + paired else Revised.ADDED, n) for n in range(c, d)]
            for how, n in items + [(Revised.REMOVED, k) for k in range(a + paired, b)]:
                name = (
                    Text("Load {n}", n=n + 1) if key == "loads" else Text("Deck area {n}", n=n + 1)
                )
                yield RevisedItem(how, (key, n), name.render(frame.language))
