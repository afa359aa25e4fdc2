"""Keeps the picked item of a plan and the current row of its tables the same."""

from ....engine.inputs.spec import Path
from ..floor_tables.pane import FloorTables
from .pane import PlanPane

_DRAWN = ("columns", "walls", "voids", "deck_areas", "loads", "grid")
"""The controller does this for members."""


def keep_in_step(plan: PlanPane, tables: FloorTables) -> None:
    """Whichever has the keyboard leads."""

    def show_row(picked: list[Path]) -> None:
        if len(picked) == 1 and tables.isVisible() and plan.view.hasFocus():
            tables.reveal(picked[0])
            plan.setFocus()

    def show_item() -> None:
        page = tables.page
        line = page.table.currentIndex().row()
        if page.table.hasFocus() and 0 <= line < len(page.model.rows):
            item = page.model.rows[line]
            if len(item) == 2 and item[0] in _DRAWN:
                plan.pick_items([item])

    plan.items_picked.connect(show_row)
    for page in tables.pages.values():
        page.moved.connect(show_item)
