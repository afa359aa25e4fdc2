"""What the window has in view, and how that follows an edit. No Qt."""

from collections.abc import Iterable
from typing import NamedTuple

from ...engine.inputs import Floor, Project


class View(NamedTuple):
    """The single beam ``current``; or a ``floor``, perhaps with a ``group`` or ``members`` picked.

    ``member`` is the one of those members that the tabs and the results show.
    """

    current: int = 0
    floor: int | None = None
    group: int | None = None
    members: tuple[int, ...] = ()
    member: int | None = None

    def picking(self, members: Iterable[int], member: int | None = None) -> "View":
        """The same floor with other members picked. The one in view stays, if it can."""
        picked = tuple(sorted(set(members)))
        wanted = (each for each in (member, self.member, *picked[:1]) if each in picked)
        return View(self.current, self.floor, None, picked, next(wanted, None))

    def within(self, project: Project) -> "View":
        """The nearest view that a job has."""
        current = max(0, min(self.current, len(project.beams) - 1))
        if not project.floors or (self.floor is None and project.beams):
            return View(current)
        if self.floor is None or self.floor >= len(project.floors):
            return View(current, 0 if self.floor is None else len(project.floors) - 1)
        floor = project.floors[self.floor]
        if self.group is not None and self.group < len(floor.groups):
            return View(current, self.floor, self.group)
        members = (n for n in self.members if 0 <= n < len(floor.members))
        return self._replace(current=current).picking(members)

    def following(self, before: Project, after: Project) -> "View":
        """The view of the same things after an edit, which may have moved or deleted them."""
        if self.floor is None:
            return self
        floor = _places(before.floors, after.floors, [self.floor]).get(self.floor)
        if floor is None:
            return View(self.current, self.floor)
        old, new = before.floors[self.floor], after.floors[floor]
        if self.group is not None:
            group = _places(old.groups, new.groups, [self.group]).get(self.group)
            return View(self.current, floor, group)
        return View(self.current, floor)._moved(self, old, new)

    def _moved(self, view: "View", old: Floor, new: Floor) -> "View":
        places = _places(old.members, new.members, view.members)
        return self.picking(
            places.values(), None if view.member is None else places.get(view.member)
        )


def _places(old: tuple, new: tuple, indices: Iterable[int]) -> dict[int, int]:  # type: ignore[type-arg]
    """Where named items now are. One whose name is gone from a list as long was renamed."""
    indices = list(indices)
    if all(n < len(new) and old[n].name == new[n].name for n in indices):
        return {n: n for n in indices}
    places = {item.name: n for n, item in enumerate(new)}
    renamed = len(old) == len(new)
    return {n: places.get(old[n].name, n) for n in indices if renamed or old[n].name in places}
