"""Commands that send the design of the floor in view to other programs."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path

from PySide6.QtWidgets import QWidget

from ...engine.floor.project import MOST_PROBLEMS
from ...engine.floor.results import FloorResult
from ...engine.plan.records import Fault
from ...engine.working.progress import Progress
from ...engine.working.text import Text
from ...exchange import floor_files
from ...exchange.floor_files import FloorFile
from ...exchange.model.outgoing import unwritable
from ...project import files
from ...project.issuing import as_printed
from ..model import faults, languages
from ..model.controller import Controller
from ..model.settings import Settings
from ..widgets import long_work, prompts
from .guard import InputGuard
from .locations import FileLocations


@dataclass(eq=False)
class ExportCommands:
    """The commands that export a floor as IFC, as DXF, or into a copy of its SAF model."""

    parent: QWidget
    controller: Controller
    settings: Settings
    guard: InputGuard
    locations: FileLocations
    say: Callable[[Text], None]

    def ifc(self) -> None:
        """Write the floor as an IFC model."""
        if found := self._result():
            make = partial(floor_files.ifc_file, found, self.controller.project.job)
            kind = (Text("IFC4 model"), "*.ifc")
            self._export(found, Text("Export the floor as IFC"), kind, make)

    def dxf(self) -> None:
        """Write the floor's framing plan, in the language of the sheets."""
        if found := self._result():
            language = languages.sheet_language(self.settings)
            job = as_printed(self.controller.project, language)
            make = partial(floor_files.dxf_file, found, job, language)
            kind = (Text("DXF drawing"), "*.dxf")
            self._export(found, Text("Export the framing plan"), kind, make)

    def has_origin(self) -> bool:
        """Whether any member of the floor in view came from a model."""
        floor = self.controller.document.floor
        return bool(floor and any(each.origin for each in floor.members))

    def saf(self) -> None:
        """Ask for the model that the floor came from, and copy it with the designed sections."""
        if not (found := self._result()):
            return
        title = Text("Choose the SAF model that “{name}” came from", name=found.name)
        kinds = [(Text("SAF models"), "*.xlsx *.saf")]
        if model := prompts.file_to_open(self.parent, title, self.locations.folder(), kinds):
            make = partial(floor_files.saf_file, found, model)
            kind = (Text("SAF workbook"), "*.xlsx")
            self._export(found, Text("Save the copy of the model"), kind, make, model)

    def _result(self) -> FloorResult | None:
        """The floor as it is now, checked; None if the user was told why it cannot be written."""
        document = self.controller.document
        if (index := document.floor_index) is None or not self.guard.floors_valid(
            [index], _obstacles
        ):
            return None
        return document.floor_results[index]

    def _export(
        self,
        found: FloorResult,
        title: Text,
        kind: tuple[Text, str],
        make: Callable[[Progress], FloorFile],
        model: Path | None = None,
    ) -> None:
        ending = kind[1].removeprefix("*")
        start = self.locations.suggested(ending, found.name)
        if not (path := prompts.file_to_write(self.parent, title, start, [kind])):
            return
        with prompts.reporting(self.parent, Text("The floor was not exported")):
            floor_files.refuse_path(path, ending, self.controller.document.path, model)
            if (made := long_work.run(self.parent, Text("Exporting the floor…"), make)) is None:
                self.say(Text("The export was cancelled."))
                return
            write = partial(files.write_atomically, path, made.data)
            long_work.see_through(self.parent, Text("Saving…"), write)
            self.say(Text("Exported “{name}”.", name=path.name))
            if made.warnings:
                headline = Text("Exported “{name}”, with warnings", name=path.name)
                prompts.tell(self.parent, headline, made.warnings)


def _obstacles(found: FloorResult) -> list[Fault]:
    problems = islice(unwritable(found), MOST_PROBLEMS)
    return [faults.as_typed(found.floor, Fault(each)) for each in problems]
