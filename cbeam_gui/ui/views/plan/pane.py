"""The plan of the floor in view, with its tools."""

from PySide6.QtWidgets import QWidget

from ...model.controller import Controller
from ...widgets.basic import column
from .view import PlanView


class PlanPane(QWidget):
    """The plan of the floor in view. It follows the controller by itself."""

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self._controller = controller
        self.view = PlanView()
        self.setLayout(column(self.view))
        self.setFocusProxy(self.view)
        controller.changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        """Show the floor as it now is."""
        document = self._controller.document
        self.view.show_floor(document.floor, document.floor_result)
