"""What the lines above and below a schedule say of every beam."""

import re
from collections.abc import Container, Iterable, Iterator, Sequence

from ...engine.inputs import Beam
from ...engine.working.text import Text
from . import units
from .cells import CellReader, is_blank, is_number, written_number
from .columns import COLUMNS
from .designations import looks_like_concrete, looks_like_grade
from .findings import ScheduleFindings
from .grid import CellGrid, cell_text
from .headings import meaning
from .rows import row_values
from .vocabulary import DIMENSIONS, folded

_SHARED = (
    *("spacing_m", "grade", "slab_depth_mm", "concrete"),
    *("superimposed_kn_m2", "imposed_kn_m2"),
)


def _texts(grid: CellGrid, number: int) -> list[str]:
    return [cell_text(cell) for cell in grid.rows[number] if not is_blank(cell)]


def noted_units(grid: CellGrid, numbers: Iterable[int]) -> dict[str, list[str]]:
    """For each column, the units that these rows mention, as in ``All dimensions in mm``.

    ``Spans in cm`` says nothing of a camber.
    """
    found: dict[str, list[str]] = {key: [] for key in COLUMNS}
    for number in numbers:
        line = " ".join(_texts(grid, number))
        general = DIMENSIONS.search(folded(line))
        for key in COLUMNS:
            if general or units.own_unit(key) != "mm":
                found[key] += units.mentioned(line)
    return found


def _statements(texts: list[str]) -> Iterator[tuple[str, str, bool]]:
    """Each label with its value, and whether anything but a space parts the two."""
    parts = [each.strip() for text in texts for each in re.split(r"[:=;]|, ", text) if each.strip()]
    for label, value, after in zip(parts, parts[1:], [*parts[2:], ""], strict=False):
        yield (
            label,
            f"{value} {after}" if is_number(value) and units.is_unit(after) else value,
            True,
        )
    for part in parts:
        if found := re.fullmatch(r"(\D+?) ([0-9].*|S ?[0-9]{3}.*|L?C ?[0-9]{2}/.*)", part):
            yield found[1], found[2], False


def check_statements(
    grid: CellGrid,
    numbers: Iterable[int],
    given: Container[str],
    beams: Sequence[Beam],
    reader: CellReader,
    findings: ScheduleFindings,
) -> None:
    """Refuse a line such as ``Imposed load: 5 kN/m²`` if the beams have not got that value.

    It is never taken for them, since it may be meant for some, or for another stage.
    """
    for number in numbers:
        for label, text, parted in _statements(_texts(grid, number)):
            named = meaning(re.sub(r"(?i)^(all|alle|notes?|tous|toutes)\b", "", label))
            if not named or named.key not in _SHARED or named.key in given:
                continue
            key, (_, stated) = named.key, units.without_units(label)
            if units.own_unit(key):
                if (lead := re.match(r"[0-9.,]+ ?([^\s0-9]\S*)(?= )", text)) and units.is_unit(
                    lead[1]
                ):
                    text = lead[0]  # as in “110 mm thick”
                figure = written_number(text)
                measured = stated or (figure and units.is_unit(figure.unit))
                if not text[0].isdigit() or not (measured or (parted and named.rank == 0)):
                    continue
            elif not (looks_like_grade if key == "grade" else looks_like_concrete)(text):
                continue
            value = reader.read(COLUMNS[key], text, stated[0] if stated else "")
            if any(row_values(beam).get(key) != value for beam in beams):
                cause = Text(
                    "“{label}: {text}” is not what the template has, and no column gives “{key}”. "
                    "Add that column, change the template, or delete this line",
                    label=label[:60],
                    text=text[:60],
                    key=key,
                )
                findings.refuse(number, None, cause)
