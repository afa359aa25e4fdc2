"""The job's details: what the title block of the sheets shows."""

import base64
from functools import partial
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtCore import QBuffer, QByteArray, QSize, Qt
from PySide6.QtGui import QImage, QImageReader, QImageWriter, QPixmap
from PySide6.QtWidgets import QDialog, QFormLayout, QLabel, QWidget

from ...engine.inputs import Job, Revision
from ...engine.inputs.problems import field_problems
from ...engine.inputs.revisions import history_problems
from ...engine.inputs.spec import fields
from ...engine.working.text import Notation, Text
from ...project.files import FileError
from ...project.issuing import with_history
from ..model import field_text, words
from ..views.forms.editors import Editor, editor_for
from ..widgets import prompts
from ..widgets.basic import Label, button, column, em, hint, row
from .revision_history import RevisionHistory, complaint_of

_LOGO_PIXELS = QSize(1000, 350)
"""As sharp as the title block prints it; even as raw colour it fits the job's limit."""


def encoded_logo(path: Path) -> str:
    """An image file as the job stores it: a PNG of modest size. Raises FileError."""
    reader = QImageReader(str(path))
    reader.setAutoTransform(True)
    image = reader.read()
    if image.isNull():
        raise FileError(Text("“{path}” is not an image that can be read.", path=str(path)))
    if image.size().boundedTo(_LOGO_PIXELS) != image.size():
        image = _fitted(image, _LOGO_PIXELS)
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    QImageWriter(buffer, b"png").write(image.convertToFormat(QImage.Format.Format_ARGB32))
    return base64.b64encode(buffer.data().data()).decode()


def _fitted(image: QImage, size: QSize) -> QImage:
    smooth = Qt.TransformationMode.SmoothTransformation
    return image.scaled(size, Qt.AspectRatioMode.KeepAspectRatio, smooth)


class JobDetailsDialog(QDialog):
    """The dialog that edits what the title block shows.

    ``job`` holds what has been typed; it cannot be accepted while a field is wrong.
    """

    def __init__(self, parent: QWidget, job: Job, folder: Path) -> None:
        super().__init__(parent)
        self.job, self._folder = job, folder
        self.editors: dict[str, Editor] = {}
        self.setWindowTitle(words.plain(Text("Job details")))
        form = QFormLayout()
        for key, field in fields(Job).items():
            if key not in ("logo", "revisions"):
                self.editors[key] = editor_for(field, partial(self._set, key))
                form.addRow(Label(field.spec.label), self.editors[key])
        self._picture = QLabel()
        self._picture.setToolTip(field_text.tooltip(fields(Job)["logo"]))
        self.choose = button(Text("Choose…"), self._choose_logo)
        self.remove = button(Text("Remove"), lambda: self._set("logo", ""))
        form.addRow(
            Label(fields(Job)["logo"].spec.label),
            row(self._picture, None, self.choose, self.remove),
        )
        self.history = RevisionHistory(job.revisions, self._correct) if job.revisions else None
        none = Text("None has been issued. See Sheets › Issue a revision.")
        form.addRow(Label(Text("Revisions")), self.history or hint(none))
        self.complaint = Label(wrap=True, tone="fail")
        self.buttons = prompts.closing_buttons(self, Text("OK"))
        self.setLayout(column(form, self.complaint, self.buttons, margin=12, spacing=8))
        self.setMinimumWidth(em(self, 46 if self.history else 36))
        self._refresh()

    def accept(self) -> None:
        """A cell that was being corrected may have just turned out wrong."""
        if self.buttons.buttons()[0].isEnabled():
            super().accept()

    def _correct(self, revisions: tuple[Revision, ...]) -> None:
        self.job = with_history(self.job, revisions)
        self._refresh()

    def _set(self, key: str, value: str) -> None:
        self.job = replace(self.job, **{key: value})
        self._refresh()

    def _choose_logo(self) -> None:
        kinds = [(Text("Images"), "*.png *.jpg *.jpeg *.svg")]
        if path := prompts.file_to_open(self, Text("Logo"), self._folder, kinds):
            with prompts.reporting(self, Text("The logo was not changed")):
                self._set("logo", encoded_logo(path))

    def _refresh(self) -> None:
        problems = list(field_problems(self.job))
        causes = {str(path[0]): cause for path, cause in problems if len(path) == 1}
        issues = [each for each in problems if len(each.path) > 1]
        issues += history_problems(self.job.revisions)
        for key, editor in self.editors.items():
            editor.show_value(getattr(self.job, key), key in causes)
        messages = tuple(
            Text("{field}: {cause}", field=fields(Job)[key].spec.label, cause=cause)
            for key, cause in causes.items()
        )
        messages += tuple(map(complaint_of, issues))
        self.complaint.say(Notation("✘ {causes}", causes=messages[:4]) if messages else None)
        self.buttons.buttons()[0].setEnabled(not messages)
        image = QImage.fromData(QByteArray.fromBase64(self.job.logo.encode()))
        if image.isNull():
            self._picture.setText(words.plain(Text("damaged") if self.job.logo else Text("none")))
        else:
            self._picture.setPixmap(QPixmap(_fitted(image, QSize(em(self, 12), em(self, 3)))))
        self.remove.setEnabled(bool(self.job.logo))
