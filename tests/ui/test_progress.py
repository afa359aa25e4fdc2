"""The dialog that shows the progress of long work."""

from PySide6.QtWidgets import QProgressDialog, QWidget

from cbeam_gui.engine.working.text import Text
from cbeam_gui.ui.widgets import prompts


def test_dismissing_the_dialog_cancels_the_work(qtbot):
    qtbot.addWidget(parent := QWidget())
    done = []
    with prompts.progress(parent, Text("Exporting the floor…")) as progress:
        for step in range(3):
            progress(step, 3)
            done.append(step)
            parent.findChild(QProgressDialog).reject()
    assert done == [0]
