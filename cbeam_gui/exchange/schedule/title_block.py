"""What the lines above and below a schedule say of every beam."""

import re
from collections.abc import Container, Iterable, Iterator

from ...engine.working.text import Text
from . import units
from .cells import CellReader, is_blank, is_number
from .columns import COLUMNS
from .designations import looks_like_concrete, looks_like_grade
from .findings import ScheduleFindings
from .grid import CellGrid, cell_text
from .headings import meaning
from .rows import Values

_SHARED = (
    *("spacing_m", "grade", "slab_depth_mm", "concrete"),
    *("superimposed_kn_m2", "imposed_kn_m2"),
)


def _texts(grid: CellGrid, number: int) -> list[str]:
    return [cell_text(cell) for cell in grid.rows[number] if not is_blank(cell)]


def noted_units(grid: CellGrid, numbers: Iterable[int]) -> list[str]:
    """The units that these rows mention, as in ``All dimensions in mm``."""
    lines = (" ".join(_texts(grid, number)) for number in numbers)
    return [unit for line in lines for unit in units.mentioned(line)]


def _statements(texts: list[str]) -> Iterator[tuple[str, str]]:
    """Each label with its value, whether they share a cell or stand side by side."""
    parts = [each.strip() for text in texts for each in re.split(r"[:=;]|, ", text) if each.strip()]
    for label, value, after in zip(parts, parts[1:], [*parts[2:], ""], strict=False):
        if is_number(value) and units.is_unit(after):
            value = f"{value} {after}"
        yield label, value
    for part in parts:
        if found := re.fullmatch(r"(\D+) ([0-9].*|S ?[0-9]{3}.*|L?C ?[0-9]{2}/.*)", part):
            yield found[1], found[2]


def shared_values(
    grid: CellGrid,
    above: Iterable[int],
    below: Iterable[int],
    given: Container[str],
    reader: CellReader,
    findings: ScheduleFindings,
) -> Values:
    """What lines such as ``Imposed load: 5 kN/m²`` give every beam, where no column does.

    One among the beams might be meant for only some of them, and is refused.
    """
    values: Values = {}
    for number, heads in (*((n, True) for n in above), *((n, False) for n in below)):
        for label, text in _statements(_texts(grid, number)):
            named = meaning(re.sub(r"(?i)^(all|alle|notes?|tous|toutes)\b", "", label))
            if not named or named.key not in _SHARED or named.key in given:
                continue
            if not (is_number(text) or looks_like_grade(text) or looks_like_concrete(text)):
                continue
            key, (_, stated) = named.key, units.without_units(label)
            value = reader.read(COLUMNS[key], text, stated[0] if stated else "")
            if isinstance(value, Text):
                findings.refuse(number, None, Text("{field}: {cause}", field=label, cause=value))
            elif not heads or values.setdefault(key, value) != value:
                cause = Text(
                    "“{label}” may be meant for only some beams; give it a column, or one line "
                    "above the header",
                    label=label[:60],
                )
                findings.refuse(number, None, cause)
            else:
                cause = Text("“{text}” is taken for every beam's {key}", text=text[:60], key=key)
                findings.warn_of_row(number, cause)
    return values
