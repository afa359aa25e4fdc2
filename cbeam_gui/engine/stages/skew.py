"""The line of working that says how skew ribs are taken."""

from ..working.text import Text


def worse_way(way: str) -> Text:
    """That a rule takes skew ribs as ``transverse`` or as ``parallel``."""
    if way == "transverse":
        return Text("The ribs are skew. They are taken as transverse, which is the worse here.")
    return Text("The ribs are skew. They are taken as parallel, which is the worse here.")
