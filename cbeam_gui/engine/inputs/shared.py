"""The inputs of a beam that a floor, a group or a member gives."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Final

Key = tuple[str, ...]
"""The keys that lead to an input of a beam, such as ``("slab", "depth_mm")``."""

PRESENT: Final = "present"
"""The value of an optional group, such as ``("vibration",)``, that is switched on."""


class BeamInputs(Mapping[Key, Any]):
    """Some of a beam's inputs, each under its key. It cannot be changed.

    A list is one value, and so is the section. An optional group is ``PRESENT``, with its inputs
    under keys of their own, or None.
    """

    __slots__ = ("_hash", "_values")

    def __init__(self, values: Mapping[Key, Any] | Iterable[tuple[Key, Any]] = ()) -> None:
        self._values = dict(values)
        self._hash: int | None = None

    def __getitem__(self, key: Key) -> Any:
        return self._values[key]

    def __iter__(self) -> Iterator[Key]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, BeamInputs) and self._values == other._values

    def __hash__(self) -> int:
        if self._hash is None:
            self._hash = hash(frozenset(self._values.items()))
        return self._hash

    def __reduce__(self) -> tuple[type["BeamInputs"], tuple[dict[Key, Any]]]:
        return BeamInputs, (self._values,)

    def __repr__(self) -> str:
        return f"BeamInputs({self._values!r})"

    def __or__(self, later: Mapping[Key, Any]) -> "BeamInputs":
        """These and the later ones, which win key by key. None switches a whole group off."""
        if not later:
            return self
        kept = self
        for key, value in later.items():
            if value is None:
                kept = kept.without(key)
        return BeamInputs({**kept._values, **later})

    def without(self, key: Key) -> "BeamInputs":
        """All but the input at a key, and those inside it."""
        return BeamInputs(each for each in self._values.items() if each[0][: len(key)] != key)


NO_INPUTS: Final = BeamInputs()
