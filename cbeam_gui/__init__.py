"""CBeam: steel-concrete composite beams to Eurocode 4 and SIA 264.

The names in ``__all__`` are the public interface: the inputs, a few functions, two errors and the
result. Of a ``Result`` only ``beam``, ``verdict``, ``utilisation``, ``governing``, ``checks``,
``notes``, ``values`` and ``pna`` are public. Its other attributes, such as ``stages``, and every
submodule may change in any release.

Each name is imported when it is first used, so that a command loads only what it needs.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .api import check, check_floors, check_project, design, write_sheet
    from .engine.calculation.result import Result, Verdict
    from .engine.inputs import (
        Bars,
        Beam,
        Cells,
        Cellular,
        Connector,
        Construction,
        Deck,
        DeclaredFigures,
        Dimensions,
        Factors,
        Fire,
        Job,
        Limits,
        Load,
        Notch,
        Opening,
        Options,
        Parent,
        Plates,
        Project,
        Protection,
        Rates,
        Revision,
        Section,
        Side,
        Sizing,
        Slab,
        Stiffener,
        Studs,
        SupportBearing,
        Vibration,
        Zone,
    )
    from .engine.inputs.problems import InputError
    from .project.catalogue import rolled
    from .project.examples import new_beam
    from .project.files import FileError, open_project, save_project

__version__ = "2.0.0"
__all__ = [
    "Bars",
    "Beam",
    "Cells",
    "Cellular",
    "Connector",
    "Construction",
    "Deck",
    "DeclaredFigures",
    "Dimensions",
    "Factors",
    "FileError",
    "Fire",
    "InputError",
    "Job",
    "Limits",
    "Load",
    "Notch",
    "Opening",
    "Options",
    "Parent",
    "Plates",
    "Project",
    "Protection",
    "Rates",
    "Result",
    "Revision",
    "Section",
    "Side",
    "Sizing",
    "Slab",
    "Stiffener",
    "Studs",
    "SupportBearing",
    "Verdict",
    "Vibration",
    "Zone",
    "check",
    "check_floors",
    "check_project",
    "design",
    "new_beam",
    "open_project",
    "rolled",
    "save_project",
    "write_sheet",
]

_HOMES = {
    ".api": ("check", "check_floors", "check_project", "design", "write_sheet"),
    ".engine.inputs.problems": ("InputError",),
    ".engine.calculation.result": ("Result", "Verdict"),
    ".project.catalogue": ("rolled",),
    ".project.examples": ("new_beam",),
    ".project.files": ("FileError", "open_project", "save_project"),
}


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    home = next((home for home, names in _HOMES.items() if name in names), ".engine.inputs")
    return getattr(import_module(home, __name__), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
