"""The rows of the list of a job that has floors. No Qt."""

from collections.abc import Hashable, Iterable, Sequence
from enum import Enum, auto
from typing import NamedTuple

from ...engine.inputs import Floor, Project
from .view import View

_MOST_UNFOLDED = 40
"""The groups of a floor with more members than this start folded."""


class RowKind(Enum):
    """What a row of the list stands for. The single beams have a heading."""

    FLOOR = auto()
    GROUP = auto()
    MEMBER = auto()
    HEADING = auto()
    BEAM = auto()


class JobRow(NamedTuple):
    """A row, by the index of its floor and its index among the groups, members or single beams."""

    kind: RowKind
    floor: int = -1
    number: int = 0


class _Grouping:
    """A floor's members by the index of their group; None has those of no group."""

    def __init__(self, floor: Floor) -> None:
        self.floor, self.mark = floor, _mark(floor)
        numbers = {group.name: n for n, group in reversed(list(enumerate(floor.groups)))}
        self.group_of = [numbers.get(member.group or "") for member in floor.members]
        self.members: dict[int | None, list[int]] = {n: [] for n in range(len(floor.groups))}
        self.members[None] = []
        for n, group in enumerate(self.group_of):
            self.members[group].append(n)

    def following(self, floor: Floor) -> "_Grouping":
        """Itself, for as long as the floor's rows are the same."""
        if floor is not self.floor and _mark(floor) != self.mark:
            return _Grouping(floor)
        self.floor = floor
        return self


def _mark(floor: Floor) -> object:
    return [group.name for group in floor.groups], [member.group for member in floor.members]


class JobRows:
    """Each floor with its groups and members, and then the single beams.

    Floors and groups can be folded. Most edits leave ``rows`` the same list.
    """

    def __init__(self) -> None:
        self.rows: list[JobRow] = []
        self.places: dict[JobRow, int] = {}
        self._floors: list[_Grouping] = []
        self._beams = 0
        self._opened: dict[Hashable, bool] = {}

    def follow(self, project: Project) -> None:
        """Take in an edit."""
        old = self._floors
        self._floors = [
            old[n].following(floor) if n < len(old) else _Grouping(floor)
            for n, floor in enumerate(project.floors)
        ]
        if (self._floors, len(project.beams)) != (old, self._beams):
            self._beams = len(project.beams)
            self._lay_out()

    def unfold(self, view: View) -> None:
        """Open what hides the member or the group in view."""
        if view.floor is None or self.row_of(view) in self.places:
            return
        self._opened[self._key(JobRow(RowKind.FLOOR, view.floor))] = True
        group = None if view.member is None else self._floors[view.floor].group_of[view.member]
        if group is not None:
            self._opened[self._key(JobRow(RowKind.GROUP, view.floor, group))] = True
        self._lay_out()

    def is_open(self, row: JobRow) -> bool:
        """Whether a floor or a group shows what is in it."""
        few = len(self._floors[row.floor].group_of) <= _MOST_UNFOLDED
        return self._opened.get(self._key(row), row.kind is RowKind.FLOOR or few)

    def set_open(self, row: JobRow, opened: bool) -> None:
        """Fold or unfold a floor or a group."""
        self._opened[self._key(row)] = opened
        self._lay_out()

    def depth(self, row: JobRow) -> int:
        """How far a row is set in."""
        if row.kind is RowKind.MEMBER:
            return 1 if self._floors[row.floor].group_of[row.number] is None else 2
        return int(row.kind in (RowKind.GROUP, RowKind.BEAM))

    def members(self, row: JobRow) -> Sequence[int]:
        """The members that a row of a floor stands for."""
        grouping = self._floors[row.floor]
        if row.kind is RowKind.FLOOR:
            return range(len(grouping.group_of))
        return grouping.members[row.number] if row.kind is RowKind.GROUP else [row.number]

    def neighbour(self, view: View, step: int) -> View | None:
        """The previous (-1) or next (1) member or single beam, in a fold too."""
        rows: list[JobRow] = []
        for n, grouping in enumerate(self._floors):
            rows.append(JobRow(RowKind.FLOOR, n))
            for group, members in grouping.members.items():
                rows += [] if group is None else [JobRow(RowKind.GROUP, n, group)]
                rows += [JobRow(RowKind.MEMBER, n, each) for each in members]
        rows += [JobRow(RowKind.BEAM, number=n) for n in range(self._beams)]
        beyond = rows[rows.index(self.row_of(view)) :: step][1:]
        beams = (row for row in beyond if row.kind in (RowKind.MEMBER, RowKind.BEAM))
        return next((self.view_of(row, [row], view) for row in beams), None)

    @staticmethod
    def row_of(view: View) -> JobRow:
        """The row of what is in view."""
        if view.floor is None:
            return JobRow(RowKind.BEAM, number=view.current)
        if view.member is not None:
            return JobRow(RowKind.MEMBER, view.floor, view.member)
        if view.group is not None:
            return JobRow(RowKind.GROUP, view.floor, view.group)
        return JobRow(RowKind.FLOOR, view.floor)

    def view_of(self, cursor: JobRow, chosen: Iterable[JobRow], view: View) -> View:
        """What a selection of rows picks. Only the floor that has the cursor counts."""
        if cursor.kind in (RowKind.BEAM, RowKind.HEADING):
            return View(cursor.number)
        floor = View(view.current, cursor.floor)
        rows = [row for row in chosen if row.floor == cursor.floor] or [cursor]
        if len(rows) == 1 and rows[0].kind is not RowKind.MEMBER:
            return floor._replace(group=rows[0].number if rows[0].kind is RowKind.GROUP else None)
        closed = (row for row in rows if row.kind is RowKind.MEMBER or not self.is_open(row))
        members = [n for row in closed for n in self.members(row)]
        members = members or [n for row in rows for n in self.members(row)]
        in_view = cursor.number if cursor.kind is RowKind.MEMBER else None
        return floor.picking(members, in_view)

    def _key(self, row: JobRow) -> Hashable:
        floor = self._floors[row.floor].floor
        return floor.name, floor.groups[row.number].name if row.kind is RowKind.GROUP else None

    def _lay_out(self) -> None:
        rows: list[JobRow] = []
        for n, grouping in enumerate(self._floors):
            rows.append(JobRow(RowKind.FLOOR, n))
            for group, members in grouping.members.items() if self.is_open(rows[-1]) else ():
                if group is not None:
                    rows.append(JobRow(RowKind.GROUP, n, group))
                if group is None or self.is_open(rows[-1]):
                    rows += [JobRow(RowKind.MEMBER, n, each) for each in members]
        if self._beams:
            rows.append(JobRow(RowKind.HEADING))
            rows += [JobRow(RowKind.BEAM, number=n) for n in range(self._beams)]
        if rows != self.rows:
            self.rows, self.places = rows, {row: n for n, row in enumerate(rows)}
