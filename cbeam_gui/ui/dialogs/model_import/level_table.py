"""The levels of a model, to choose one from."""

from collections.abc import Sequence

from PySide6.QtGui import QStandardItem, QStandardItemModel

from ....engine.working.text import Text
from ....exchange.model.levels import ModelLevel
from ...model import words
from ...widgets.tables import RIGHT, TableView

_HEADINGS = (Text("Level"), Text("Height, m"), Text("Beams"))
_MOST_ROWS = 5


class LevelTable(TableView):
    """Each level's name, height and number of beams. It starts at the one with the most."""

    def __init__(self, levels: Sequence[ModelLevel]) -> None:
        rows = QStandardItemModel(0, len(_HEADINGS))
        rows.setHorizontalHeaderLabels([words.plain(each) for each in _HEADINGS])
        for level in levels:
            figures = (words.number(level.height, "+.2f"), str(len(level.beams)))
            name, *others = map(QStandardItem, (level.name, *figures))
            for each in others:
                each.setTextAlignment(RIGHT)
            rows.appendRow([name, *others])
        super().__init__(rows, Text("Levels"), (None, 5, 4))
        rows.setParent(self)
        self.setEditTriggers(TableView.EditTrigger.NoEditTriggers)
        shown = min(len(levels), _MOST_ROWS) * self.verticalHeader().defaultSectionSize()
        heading = self.horizontalHeader().sizeHint().height()
        self.setFixedHeight(heading + shown + 2 * self.frameWidth())
        self.show_row(max(range(len(levels)), key=lambda n: len(levels[n].beams)))
