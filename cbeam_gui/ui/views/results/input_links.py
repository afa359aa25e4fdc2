"""The links from the selected check to the inputs that bear on it."""

from collections.abc import Iterable

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtWidgets import QLabel, QSizePolicy

from ....engine.working.text import Text
from ...model import field_text, words
from ...model.check_inputs import InputLink

_Reach = Qt.TextInteractionFlag


class InputLinks(QLabel):
    """A line of links, hidden while it has none. ``wanted`` gives the path of a followed one."""

    wanted = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.links: list[InputLink] = []
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setTextInteractionFlags(
            _Reach.LinksAccessibleByMouse | _Reach.LinksAccessibleByKeyboard
        )
        self.setWordWrap(True)
        self.setContentsMargins(6, 3, 6, 3)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.linkActivated.connect(lambda n: self.wanted.emit(self.links[int(n)].path))
        self.linkHovered.connect(self._name_in_full)
        self.hide()

    def show_links(self, links: Iterable[InputLink]) -> None:
        """Offer these inputs."""
        if (links := list(links)) != self.links:
            self.links = links
            self._write()
            self.setVisible(bool(links))

    def _write(self) -> None:
        palette = self.palette()
        style = f"color:{palette.link().color().name()}; text-decoration:none; white-space:nowrap"
        anchors = (
            f'<a href="{n}" style="{style}">{words.rich(link.label)}</a>'
            for n, link in enumerate(self.links)
        )
        line = f"{words.rich(Text('Depends on:'))} {'&nbsp;· '.join(anchors)}"
        grey = palette.placeholderText().color().name()
        self.setText(f'<span style="color:{grey}">{line}</span>')

    def _name_in_full(self, number: str) -> None:
        name = field_text.field_name(self.links[int(number)].path) if number else None
        self.setToolTip(words.paragraphs(name) if name else "")

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._write()
        super().changeEvent(event)
