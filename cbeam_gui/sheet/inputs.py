"""The inputs of a beam, printed from their declarations."""

from collections.abc import Callable, Iterator
from itertools import chain, combinations
from typing import Any

from ..drawings.primitives import Font, Frame, Ink
from ..drawings.typeset.boxes import rectangle, rule
from ..drawings.typeset.prose import line, paragraph
from ..drawings.typeset.strips import Strip, TextColumn, height, keep_together, side_by_side
from ..drawings.typeset.tables import table
from ..engine.inputs import Beam, Opening
from ..engine.inputs.inheritance import from_plan, key_of
from ..engine.inputs.spec import Field, Form, Input, Path, fields
from ..engine.working.text import Notation, Text
from .bands import PageBand, half_width
from .input_text import input_label, listed_inputs, value_text

Origins = Callable[[Path], Text | None]
"""Who gives the input at a path of a floor's member; None for a default."""

_DERIVED = (("loads",), ("construction", "restraints_m"))
"""A member's sheet has these in its own chapter, with all else that the plan alone gives."""
_LABEL_SHARES = (0.48, 0.58)
"""How much of a column its labels may take. Longer languages need the second."""
_WORTH_MOVING = 8.0


def input_bands(beam: Beam, frame: Frame, origins: Origins | None = None) -> list[PageBand]:
    """Single values in two columns of about one height, then lists such as the loads."""
    lists: list[Strip] = []
    groups = list(_groups(Text("Beam"), beam, (), beam))
    for title, group, path in groups:
        for field, value in _listed(group, path, beam):
            if field.group and field.many:
                label = field.spec.label
                if group is not beam:
                    label = Text("{group}: {field}", group=title, field=label)
                if origin := origins and origins((*path, field.name)):
                    label = Notation("{label} ({origin})", label=label, origin=origin)
                lists += [Strip(6.0, keep=True), *_list(label, value, beam, frame)]
    half = half_width(frame)
    settings: list[PageBand] = []
    for share in _LABEL_SHARES:
        blocks = [
            _title(title, half) + rows
            for title, group, path in groups
            if (rows := list(_rows(group, path, beam, half, share * half.width, origins)))
        ]
        settings += _in_two_columns(blocks)
    columns = min(settings, key=lambda each: round(max(map(height, each)) / _WORTH_MOVING))
    return [PageBand([Strip(3.0, keep=True)]), columns, PageBand(lists)]


def _in_two_columns(blocks: list[list[Strip]]) -> Iterator[PageBand]:
    """The groups cut in two, in their order; then with a later one moved to the first column."""
    cuts = range(1, len(blocks))
    for cut in cuts:
        yield PageBand(list(chain(*blocks[:cut])), list(chain(*blocks[cut:])))
    for cut, n in combinations(cuts, 2):
        right = chain(*blocks[cut:n], *blocks[n + 1 :])
        yield PageBand(list(chain(*blocks[:cut], blocks[n])), list(right))


def _listed(group: Input, path: Path, beam: Beam) -> Iterator[tuple[Field, Any]]:
    for field, value in listed_inputs(group, beam):
        key = key_of((*path, field.name))
        if not (beam.plan and (from_plan(key) or key in _DERIVED)):
            yield field, value


def _groups(
    title: Text, group: Input, path: Path, beam: Beam
) -> Iterator[tuple[Text, Input, Path]]:
    yield title, group, path
    for field, value in _listed(group, path, beam):
        if field.group and not field.many and not _brief(field):
            yield from _groups(field.spec.label, value, (*path, field.name), beam)


def _brief(field: Field) -> bool:
    """Whether a group is small enough to print as one row."""
    return field.group is not None and len(fields(field.group)) <= 2


def _title(title: Text, frame: Frame) -> list[Strip]:
    font = Font(0.94 * frame.font_size, bold=True)
    strips = keep_together(
        side_by_side([TextColumn(3.0, paragraph(title, frame, frame.width - 6, font))], 1.3)
    )
    strips[0].ground.append(rectangle(0, 0, frame.width, strips[0].height, Ink.DEMAND_FILL))
    return strips


def _rows(
    group: Input, path: Path, beam: Beam, frame: Frame, tab: float, origins: Origins | None
) -> Iterator[Strip]:
    font = Font(0.94 * frame.font_size)
    for field, value in _listed(group, path, beam):
        if not field.group:
            text = value_text(field, value)
        elif _brief(field) and not field.many:
            items = tuple(value_text(*each) for each in listed_inputs(value, beam))
            text = Notation("{items}", items=items)
        else:
            continue
        columns, end = (
            [TextColumn(3.0, paragraph(input_label(field), frame, tab - 8, font))],
            frame.width,
        )
        tag = None
        if origin := origins and origins((*path, field.name)):
            tag = line(origin, frame, Font(0.78 * frame.font_size, italic=True), Ink.MUTED)
            end -= tag.width + 6
        columns.append(TextColumn(tab, paragraph(text, frame, end - tab, font)))
        if tag:
            columns.append(TextColumn(frame.width - 2, [tag], True))
        strips = side_by_side(columns, 1.3)
        strips[-1].ground.append(rule(0, strips[-1].height, frame.width))
        yield from strips


def _list_row(item: Input, beam: Beam) -> dict[Field, Any]:
    row = dict(listed_inputs(item, beam))
    if isinstance(item, Opening) and item.stiffener:
        row[fields(Opening)["stiffened"]] = True
    return row


def _list(title: Text, items: tuple[Input, ...], beam: Beam, frame: Frame) -> list[Strip]:
    """A column for each field that any item gives."""
    rows = [_list_row(item, beam) for item in items]
    used = [field for field in fields(type(items[0])).values() if any(field in row for row in rows)]
    headings = [
        Notation("{label} ({unit})", label=input_label(each), unit=each.spec.unit)
        if each.spec.unit
        else input_label(each)
        for each in used
    ]
    cells = [
        [str(n), *(value_text(each, row[each], False) if each in row else None for each in used)]
        for n, row in enumerate(rows, 1)
    ]
    right = [n for n, each in enumerate(used, 1) if each.form in (Form.NUMBER, Form.INTEGER)]
    return table([title, *headings], cells, frame, stretch=True, right=right)
