"""Commands of the Help menu. Their dialogs are imported on first use."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QWidget

from ...engine.working.text import Text
from ...project import files
from ..model import languages
from ..model.settings import Settings
from ..widgets import long_work, prompts
from .locations import FileLocations


@dataclass(eq=False)
class HelpCommands:
    """The commands that show the manual and the notices, and verify this copy of the program."""

    parent: QWidget
    settings: Settings
    locations: FileLocations
    say: Callable[[Text], None]

    def manual(self) -> None:
        """Show the manual. It stays open beside the work, at the page last read."""
        from ..dialogs.manual import ManualDialog

        viewer = self.parent.findChild(ManualDialog) or ManualDialog(self.parent)
        viewer.show()
        viewer.raise_()
        viewer.activateWindow()

    def verify(self) -> None:
        """Run the cases, say whether they agree, and offer to save the report and show it."""
        from ...verification.report import FILE_NAME, report_bytes
        from ...verification.trials import conclusion, disagreements, run_all

        if (trials := long_work.run(self.parent, Text("Checking…"), lambda _: run_all())) is None:
            return
        faults = disagreements(trials)
        answers = Text("Save the report…"), Text("Save and open…")
        answer = prompts.choose(
            self.parent,
            conclusion(trials),
            faults,
            *answers,
            way_out=Text("Close"),
            good_news=not faults,
        )
        if answer is None:
            return
        title = Text("Verification report")
        path = prompts.file_to_write(
            self.parent, title, self.locations.folder() / FILE_NAME, [(title, "*.pdf")]
        )
        if path:
            with prompts.reporting(self.parent, Text("The report was not saved")):
                language = languages.sheet_language(self.settings)
                long_work.see_through(
                    self.parent,
                    Text("Saving…"),
                    lambda: files.write_atomically(path, report_bytes(trials, language)),
                )
                self.say(Text("Exported “{name}”.", name=path.name))
                if answer:
                    QDesktopServices.openUrl(QUrl.fromLocalFile(path))

    def about(self) -> None:
        """Show the version, the licence and the notices."""
        from ..dialogs.about import AboutDialog

        dialog = AboutDialog(self.parent)
        dialog.exec()
        dialog.deleteLater()
