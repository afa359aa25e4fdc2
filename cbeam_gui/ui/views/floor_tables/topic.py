"""What makes one table of a floor: its rows, its columns and its buttons."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ....engine.inputs import Floor
from ....engine.inputs.spec import Path
from ....engine.working.text import Text
from ....project.plan_edits import moving
from .cells import TableColumn, Taken

RowEdit = Callable[[Floor, Sequence[Path], Taken], Floor]
"""Changes a floor, given the selected rows. Raises InputError."""


def copy_in_place(floor: Floor, paths: Sequence[Path], taken: Taken) -> Floor:
    """Add copies of items, where they are."""
    return moving.copy(floor, paths, (0.0, 0.0), taken())


def delete_items(floor: Floor, paths: Sequence[Path], taken: Taken) -> Floor:
    """Remove items."""
    return moving.delete(floor, paths)


def rows_of(key: str, first: Sequence[Path] = ()) -> Callable[[Floor], list[Path]]:
    """The rows for one of a floor's lists."""
    return lambda floor: [*first, *((key, n) for n in range(len(getattr(floor, key))))]


class TableTopic(NamedTuple):
    """One table. Each row is a path from the floor, and the empty path is the floor itself.

    ``adders`` are its ways to add a row. With ``corners``, the points of the current row are listed
    beside it. ``key`` is the floor's field whose faults it shows.
    """

    key: str
    title: Text
    rows: Callable[[Floor], list[Path]]
    columns: tuple[TableColumn, ...]
    adders: tuple[tuple[Text, RowEdit], ...]
    copy: RowEdit | None = copy_in_place
    delete: RowEdit = delete_items
    corners: bool = False
    hint: Text | None = None
    delete_label: Text = Text("Delete")
