"""The units that a schedule may state."""

from .columns import COLUMNS


def units_of(key: str) -> tuple[str, ...]:
    """The units that the user may choose for a column, its own first; none for words."""
    own = COLUMNS[key].field.spec.unit
    return (own,) if own else ()
