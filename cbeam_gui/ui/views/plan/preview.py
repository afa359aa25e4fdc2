"""A plan that only shows, for a dialog."""

from PySide6.QtCore import Qt

from ....drawings.plan.colouring import BY_GROUP
from ....drawings.plan.layers import Layer, PlanStyle
from ....engine.floor.results import FloorResult
from ....engine.inputs import Floor
from .view import PlanView


class PlanPreview(PlanView):
    """A plan that follows what is being typed, always whole, with its groups in colour."""

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.set_style(PlanStyle(frozenset(Layer) - {Layer.LABELS}, BY_GROUP))

    def show_floor(self, floor: Floor | None, result: FloorResult | None = None) -> None:
        """Show the whole of a floor; None leaves the view blank."""
        super().show_floor(floor, result)
        self.fit()
