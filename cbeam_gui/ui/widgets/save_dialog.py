"""The dialog that names a file to write."""

import sys
from collections.abc import Mapping
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QLineEdit, QListView, QWidget

from ...project.file_names import with_ending


class SaveDialog(QFileDialog):
    """A save dialog for which a dot in a name starts no ending. ``endings`` are by filter."""

    def __init__(
        self, parent: QWidget, title: str, start: Path, endings: Mapping[str, str]
    ) -> None:
        super().__init__(parent, title, str(start.parent))
        self._endings, self._typed = endings, ""
        self.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        self.setNameFilters(list(endings))
        self.selectFile(self.completed(start.name))
        self._choose_kind()
        self.filterSelected.connect(self._choose_kind)
        if field := self._name_field():
            field.textEdited.connect(self._note_typed)

    def completed(self, name: str) -> str:
        """The name with the ending of the chosen kind, unless it has that of any kind."""
        return with_ending(name, [self._ending(), *self._endings.values()])

    def accept(self) -> None:
        """Complete the name in Qt's own dialog, which then asks about the right file."""
        field, chosen = self._name_field(), self.selectedFiles()
        if field and field.text() and chosen and not Path(chosen[0]).is_dir():
            name = self.completed(field.text())
            if files := self.findChild(QListView, "listView"):
                files.clearSelection()  # a selected file would win over the name
            field.setText(name)
        super().accept()

    def _ending(self) -> str:
        return self._endings.get(self.selectedNameFilter()) or next(iter(self._endings.values()))

    def _name_field(self) -> QLineEdit | None:
        """The system's own dialog has none."""
        return self.findChild(QLineEdit, "fileNameEdit")

    def _note_typed(self, text: str) -> None:
        self._typed = text

    def _choose_kind(self) -> None:
        # After any other system's dialog, Qt would add the ending and not ask about overwriting.
        if sys.platform in ("win32", "darwin"):
            self.setDefaultSuffix(self._ending())
        field, typed = self._name_field(), self._typed
        if field and typed and self.completed(typed) != typed:
            stem = typed.rpartition(".")[0]
            if field.text() == stem + self._ending():  # Qt took the 5 of "Level 2.5" for an ending
                field.setText(typed)
