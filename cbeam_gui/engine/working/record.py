"""The base of what a stage of the calculation gives."""

from typing import Any, TypeVar

from msgspec import Struct
from msgspec.structs import astuple

S = TypeVar("S", bound=Struct)


class Record(Struct, frozen=True, eq=False):
    """A frozen record that equals only itself, since it may hold arrays."""


def extended(base: Struct, kind: type[S], *more: Any) -> S:
    """A record of a derived kind: the fields of ``base``, and then these."""
    return kind(*astuple(base), *more)
