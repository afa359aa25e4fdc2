"""The dialogs that tell or ask one thing."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QInputDialog,
    QMessageBox,
    QPushButton,
    QWidget,
)

from ...engine.inputs.problems import InputError
from ...engine.working.text import Text
from ...project.file_names import reachable
from ...project.files import FileError
from ..model import words
from .save_dialog import SaveDialog

Role = QMessageBox.ButtonRole
_MOST_SHOWN = 6


def message(parent: QWidget, headline: Text, details: Sequence[Text]) -> QMessageBox:
    """A box not yet shown. A long list of details is cut short, and whole behind a button."""
    box = QMessageBox(QMessageBox.Icon.Warning, "CBeam", "", parent=parent)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setTextFormat(Qt.TextFormat.RichText)
    shown = list(details[:_MOST_SHOWN])
    if len(details) > _MOST_SHOWN:
        shown.append(Text("… and {n} more.", n=len(details) - _MOST_SHOWN))
        box.setDetailedText("\n".join(map(words.plain, details)))
    box.setText(f"<p><b>{words.rich(headline)}</b></p>{words.paragraphs(*shown)}")
    return box


def choose(
    parent: QWidget,
    headline: Text,
    details: Sequence[Text],
    *answers: Text,
    way_out: Text,
    good_news: bool = False,
) -> int | None:
    """The index of the answer, of which the first is the default; None for the way out."""
    box = message(parent, headline, details)
    if good_news:
        box.setIcon(QMessageBox.Icon.Information)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose, False)
    buttons = [box.addButton(words.caption(answer), Role.AcceptRole) for answer in answers]
    leave = box.addButton(words.caption(way_out), Role.RejectRole)
    box.setEscapeButton(leave)
    box.setDefaultButton(buttons[0] if buttons else leave)
    box.exec()
    pressed = box.clickedButton()
    box.deleteLater()
    return next((index for index, each in enumerate(buttons) if each is pressed), None)


def confirm(parent: QWidget, headline: Text, details: Sequence[Text], *answers: Text) -> int | None:
    """Ask a question, and give the index of the answer; None for Cancel."""
    return choose(parent, headline, details, *answers, way_out=Text("Cancel"))


def tell(parent: QWidget, headline: Text, details: Sequence[Text]) -> None:
    """Show a message until it is closed."""
    choose(parent, headline, details, way_out=Text("Close"))


@contextmanager
def reporting(parent: QWidget, headline: Text) -> Iterator[None]:
    """Show why a file or an input could not be used, in place of raising."""
    try:
        yield
    except FileError as error:
        tell(parent, headline, [error.message])
    except InputError as error:
        tell(parent, headline, [problem.message for problem in error.problems])


def name(parent: QWidget, title: Text, label: Text, start: str) -> str | None:
    """Ask for a name; None if the user cancels."""
    typed, given = QInputDialog.getText(parent, words.plain(title), words.plain(label), text=start)
    return typed.strip() if given else None


Kinds = Sequence[tuple[Text, str]]
"""Kinds of file, each with its patterns: ``(Text("Sheets"), "*.pdf")``."""


def _filter(kind: tuple[Text, str]) -> str:
    return f"{words.plain(kind[0])} ({kind[1]})"


def file_to_open(parent: QWidget, title: Text, folder: Path, kinds: Kinds) -> Path | None:
    """Ask for a file to open; None if the user cancels."""
    filters = ";;".join(map(_filter, [*kinds, (Text("All files"), "*")]))
    chosen, _ = QFileDialog.getOpenFileName(parent, words.plain(title), str(folder), filters)
    return Path(chosen) if chosen else None


def file_to_write(parent: QWidget, title: Text, start: Path, kinds: Kinds) -> Path | None:
    """Ask for a file to write; None if the user cancels.

    A name without the ending of a kind takes that of the chosen one, before any overwrite prompt.
    """
    endings = {_filter(kind): kind[1].removeprefix("*") for kind in kinds}
    dialog = SaveDialog(parent, words.plain(title), start, endings)
    try:
        while dialog.exec() and dialog.selectedFiles():
            named = Path(dialog.selectedFiles()[0])
            path = named.with_name(dialog.completed(named.name))
            if path == named or not os.path.lexists(reachable(path)):
                return path
            question = Text("“{name}” already exists.", name=path.name)
            if confirm(parent, question, [], Text("Overwrite")) == 0:
                return path
        return None
    finally:
        dialog.deleteLater()


def closing_buttons(dialog: QDialog, accept: Text | None = None) -> QDialogButtonBox:
    """Close alone; or, given what accepting does, that and Cancel."""
    box, role = QDialogButtonBox(), QDialogButtonBox.ButtonRole
    if accept:
        # Only a button that is in the dialog becomes its default again when Cancel loses the focus.
        accepting = QPushButton(words.caption(accept), dialog)
        accepting.setDefault(True)
        box.addButton(accepting, role.AcceptRole)
    box.addButton(words.caption(Text("Cancel") if accept else Text("Close")), role.RejectRole)
    box.accepted.connect(dialog.accept)
    box.rejected.connect(dialog.reject)
    return box
