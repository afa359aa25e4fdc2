"""The design codes: every module of this package that defines ``ANNEX``."""

import os
from importlib import import_module
from pkgutil import iter_modules
from typing import Protocol

from .annex import Annex


class _Coded(Protocol):
    @property
    def code(self) -> str: ...


def _found() -> dict[str, Annex]:
    names = [each.name for each in iter_modules([os.path.dirname(__file__)])]  # noqa: PTH120
    modules = [import_module(f"{__package__}.{name}") for name in names if name != "table"]
    annexes: list[Annex] = [module.ANNEX for module in modules if hasattr(module, "ANNEX")]
    by_key = {each.key: each for each in sorted(annexes, key=lambda each: (each.order, each.key))}
    assert len(by_key) == len(annexes), "two annexes have one key"
    return by_key


ANNEXES = _found()
"""By their keys, in the order in which they are offered."""


def annex_of(beam: _Coded) -> Annex:
    """The annex that a beam is designed to."""
    return ANNEXES[beam.code]
