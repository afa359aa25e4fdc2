"""Everything on a floor's plan in tables, for the keyboard."""

from .pane import FloorTables

__all__ = ["FloorTables"]
