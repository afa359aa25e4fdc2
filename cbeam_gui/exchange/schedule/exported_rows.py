"""What import must know of exported rows: which are a floor's, and which cells only describe."""

from ...engine.calculation.describe import section_name
from ...engine.inputs import Beam, Section
from ...engine.inputs.problems import InputError, Problem
from ...engine.working.text import Text
from .columns import NOT_CARRIED, plain
from .export_columns import ON_FLOOR
from .grid import Cell, CellGrid, cell_text
from .records import ScheduleRefusal
from .rows import Values

_PLAN = "its floor's plan"
_SPANS = "several spans"


def section_cell(section: Section) -> str:
    """A section's designation, or else its sizes. Import reads it, so it is never translated."""
    if section.designation or not (d := section.dimensions):
        return str(section_name(section))
    sizes = f"{d.depth_mm:g} × {d.width_mm:g}, web {d.web_mm:g}, flanges {d.flange_mm:g}"
    return f"Rolled {sizes}"


def changes_only(values: Values, base: Beam, lost: Cell) -> Values:
    """A row without the cells that only describe its beam: its plates, or its longest span.

    ``lost`` is its ``not_carried`` cell. Raises InputError with the column as its path.
    """
    described: Values = {"section": section_cell(base.section)}
    if _SPANS in cell_text(lost):
        longest = described["span_m"] = max(base.spans_m)
        if values.get("span_m", longest) != longest:
            cause = Text(
                "the beam has several spans, of which the longest is {span} m; a row cannot "
                "change them",
                span=longest,
            )
            raise InputError([Problem(("span_m",), cause)])
    return {key: value for key, value in values.items() if (key, value) not in described.items()}


def floor_refusal(grid: CellGrid, top: int) -> ScheduleRefusal | None:
    """Why the rows of a floor under this header cannot be imported; None if there are none.

    It heeds no choice of columns: as single beams they could pass without their plan's loads.
    """
    headings = [plain(cell_text(cell)) for cell in grid.rows.get(top, ())]
    floor, lost = plain(ON_FLOOR), plain(NOT_CARRIED)
    if floor not in headings and lost not in headings:
        return None
    numbers = []
    for number, row in grid.rows.items():
        cells = dict(zip(headings, map(cell_text, row), strict=False))
        if number > top and (cells.get(floor) or _PLAN in cells.get(lost, "")):
            numbers.append(number)
    if not numbers:
        return None
    where = Text("row {row}", row=numbers[0])
    if len(numbers) > 1:
        where = Text("{n} rows, from row {row}", n=len(numbers), row=numbers[0])
    message = Text(
        "{where}: a floor's schedule cannot be imported. Its members take their loads from the "
        "plan, which no row holds, so as single beams they could pass wrongly. Open the floor's "
        "project file instead; or delete the floor's rows, to import the single beams",
        where=where,
    )
    return ScheduleRefusal(message, numbers[0])
