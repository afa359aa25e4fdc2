"""The schedule with its results, as a file or as text for the clipboard."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from ...engine.calculation.describe import design_line
from ...engine.calculation.result import Result
from ...engine.floor.results import FloorResult
from ...engine.inputs import Beam
from ...engine.inputs.problems import InputError
from ...engine.working.text import ENGLISH, Language, Text
from ...project.files import FileError, PathLike, write_atomically
from .columns import COLUMNS, FIGURES, NOT_CARRIED, RESULTS
from .delimited import delimited_text
from .rows import Values, not_carried, row_values


class Schedule(NamedTuple):
    """A schedule to export: a header and a row for each beam, and what rows cannot carry."""

    rows: list[list[str | float | None]]
    warnings: tuple[Text, ...]
    language: Language

    def text(self) -> str:
        """Tab-separated, with the language's decimal mark, for pasting into a spreadsheet."""
        return delimited_text(self.rows, "\t", self.language.decimal)

    def write(self, path: PathLike) -> None:
        """Write CSV or XLSX, as the name's ending says. Raises FileError."""
        suffix = Path(path).suffix.lower()
        if suffix == ".xlsx":
            from .workbook import workbook_bytes

            data = workbook_bytes(self.rows, Text("Beams").render(self.language))
        elif suffix == ".csv":
            text = delimited_text(self.rows, ",")
            # Excel takes a file without a byte-order mark for the local code page.
            data = text.encode("ascii" if text.isascii() else "utf-8-sig")
        else:
            raise FileError(Text("“{path}” must end in .csv or .xlsx.", path=str(path)))
        write_atomically(path, data)


def schedule(
    beams: Sequence[Beam],
    results: Sequence[Result | InputError],
    language: Language = ENGLISH,
    floors: Sequence[FloorResult] = (),
) -> Schedule:
    """The schedule of these beams, and then of the members of these floors.

    A beam that could not be calculated gets no result.
    """
    beams = [*beams, *(beam for floor in floors for beam in floor.beams)]
    results = [*results, *(outcome for floor in floors for outcome in floor.outcomes)]
    keys = [*COLUMNS, *RESULTS]
    rows: list[list[str | float | None]] = [[*keys]]
    warnings = []
    for beam, result in zip(beams, results, strict=True):
        values = row_values(beam)
        lost = not_carried(beam, beams[0])
        if lost:
            values[NOT_CARRIED] = "; ".join(map(str, lost))  # import reads it, so never translated
        if lost and not beam.plan:
            warnings.append(
                Text("the row of “{name}” does not carry: {what}", name=beam.name, what=lost)
            )
        if isinstance(result, Result):
            values |= _result_values(result)
            values["design"] = design_line(beam).render(language) if lost else None
        rows.append([values.get(key) for key in keys])
    warnings += [warning for floor in floors for warning in _floor_warnings(floor)]
    return Schedule(rows, tuple(warnings), language)


def _floor_warnings(floor: FloorResult) -> Iterator[Text]:
    yield Text(
        "the rows of floor “{name}” do not carry its plan, and cannot be imported", name=floor.name
    )
    for check in floor.checks:
        if not check.passed:
            yield Text(
                "floor “{name}” fails a check that no row shows: {check}",
                name=floor.name,
                check=check.title,
            )


def _result_values(result: Result) -> Values:
    values: Values = {"verdict": result.verdict.value}
    if result.governing:
        values["governing"] = result.governing.id
        if math.isfinite(ratio := result.utilisation):
            values["utilisation"] = max(round(ratio, 3), 1.001) if ratio > 1 else round(ratio, 3)
    for key in FIGURES:
        if (figure := result.values.get(key)) is not None:
            values[key] = round(figure, 2)
    return values
