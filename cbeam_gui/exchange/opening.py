"""Opening a building model, whatever its format. A reader is loaded only when it is needed."""

from pathlib import Path
from typing import Final

from ..engine.working.progress import Progress, no_progress
from .model.records import BuildingModel

IFC_SUFFIXES: Final = (".ifc", ".ifczip")
SAF_SUFFIXES: Final = (".saf", ".xlsx")


def is_model(path: Path) -> bool:
    """Whether a file is a building model, and not a schedule. A workbook may be either."""
    if path.suffix.lower() != ".xlsx":
        return path.suffix.lower() in (*IFC_SUFFIXES, *SAF_SUFFIXES)
    from .saf.reading import is_saf

    return is_saf(path)


def read_model(path: Path, progress: Progress = no_progress) -> BuildingModel:
    """All that an IFC or SAF file says. Raises InputError or FileError."""
    if path.suffix.lower() in SAF_SUFFIXES:
        from .saf.reading import read_saf

        return read_saf(path, progress)
    from .ifc.reading import read_ifc

    return read_ifc(path, progress)
