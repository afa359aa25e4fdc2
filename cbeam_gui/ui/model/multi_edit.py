"""Editing several beams at once: which input of another beam is the same input. No Qt."""

from collections.abc import Hashable

from ...engine import edits
from ...engine.inputs import Beam, Cells, Load, Opening
from ...engine.inputs.spec import Path, get


def is_never_copied(path: Path) -> bool:
    """Whether an input is never copied: the name, and the beam that a reaction comes from."""
    return path == ("name",) or path[-1:] == ("from_beam",)


def counterpart(beam: Beam, path: Path, other: Beam) -> Path | None:
    """Where ``other`` has the input that ``beam`` has at ``path``; None if it has no such input."""
    if is_never_copied(path) or not _same_product(beam, path, other):
        return None
    found: Path = ()
    for depth, key in enumerate(path):
        holder = get(other, found)
        if holder is None:
            return None
        if not isinstance(key, int):
            found += (key,)
        elif (index := _same_item(get(beam, path[:depth]), key, holder)) is not None:
            found += (index,)
        else:
            return None
    return found


def _same_product(beam: Beam, path: Path, other: Beam) -> bool:
    """A section's name, or a deck's name or figures, must not go to one with other dimensions."""
    if path == ("section", "designation"):
        return beam.section.dimensions == other.section.dimensions
    if path[:2] == ("section", "cellular") and path[-1] == "designation":
        sizes = (*path[:-1], "dimensions")
        return bool(get(beam, sizes) == get(other, sizes))
    if (
        path[:3] in (("slab", "deck", "name"), ("slab", "deck", "declared"))
        and beam.slab.deck
        and other.slab.deck
    ):
        return edits.same_product(beam.slab.deck, other.slab.deck)
    return True


def _same_item(items: tuple[object, ...], index: int, others: tuple[object, ...]) -> int | None:
    """Of the items that are alike, the one in the same turn, if both lists have as many."""
    mark = _mark(items[index])
    mine, theirs = (
        [n for n, item in enumerate(each) if _mark(item) == mark] for each in (items, others)
    )
    return theirs[mine.index(index)] if len(mine) == len(theirs) else None


def _mark(item: object) -> Hashable:
    """What tells an item from the rest of its list. Spans and zones have only their order."""
    if isinstance(item, Load):
        place = (item.at_m, item.from_m, item.to_m)
        return edits.load_kind(item), item.action, item.label, item.from_beam, item.support, place
    if isinstance(item, Opening):
        return item.shape, item.at_m
    if isinstance(item, Cells):
        return item.from_m, item.to_m
    return None
