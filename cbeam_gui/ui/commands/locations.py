"""Where the file dialogs start."""

from dataclasses import dataclass
from pathlib import Path

from ...engine.working.text import Text
from ...project import files
from ...project.file_names import portable
from ..model.controller import Controller
from ..model.settings import Settings

JOBS_AND_SHEETS = ((Text("CBeam jobs and sheets"), f"*{files.SUFFIX} *.pdf"),)


@dataclass(eq=False)
class FileLocations:
    """The folder and the file name that a dialog suggests for the open job."""

    controller: Controller
    settings: Settings

    def folder(self) -> Path:
        """The folder of the job, or else of the last one."""
        path = self.controller.document.path or next(map(Path, self.settings.recent), None)
        return path.parent if path else Path.home()

    def suggested(self, ending: str, part: str = "") -> Path:
        """A file in that folder, named after the job and perhaps a part of it."""
        stem = f"{self.controller.document.name} {part}".strip()
        return self.folder() / (portable(stem) + ending)
