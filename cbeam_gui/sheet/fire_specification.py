"""The specification for the fire-protection contractor, on a beam's sheet."""

from collections.abc import Iterator

from ..drawings.primitives import Font, Frame, Ink
from ..drawings.typeset.boxes import rectangle, rule
from ..drawings.typeset.prose import paragraph
from ..drawings.typeset.strips import Strip, TextColumn, keep_together, side_by_side
from ..engine.calculation.describe import section_name
from ..engine.calculation.result import Result
from ..engine.diagrams.fire_schedule import (
    FireScheduleEntry,
    schedule_entry,
)
from ..engine.working.text import Notation, Text
from .blocks import bullets, prose

_VOIDS = {"open": Text("May stay open"), "filled": Text("Must be filled")}
_AREA = Text(
    "The area is the heated perimeter of the steel, or the inside of a box, times the length "
    "between the centres of the supports, with nothing for waste."
)
_VALUES_FROM = 0.42
"""The share of the page's width at which the values start."""


def specification_strips(result: Result, frame: Frame) -> list[Strip]:
    """The specification as a block; nothing for a beam that has no protection."""
    found = schedule_entry(result)
    if not (found and found.treatment.kind):
        return []
    tab, bold = _VALUES_FROM * frame.width, Font(frame.font_size, bold=True)
    strips: list[Strip] = []
    for name, value in _rows(result, found):
        columns = (
            TextColumn(5.0, paragraph(name, frame, tab - 16)),
            TextColumn(tab, paragraph(value, frame, frame.width - tab - 6, bold)),
        )
        strips += side_by_side(columns, 2.2)
        strips[-1].ground.append(rule(0.0, strips[-1].height, frame.width))
    strips[0].ground.append(rule(0.0, 0.0, frame.width))
    for strip in strips:
        strip.ground.insert(0, rectangle(0, 0, tab - 6, strip.height, Ink.DEMAND_FILL))
    if not found.passes:
        warning = Text("Not to be ordered: the beam fails in fire with this protection.")
        strips = prose(warning, frame, bold, Ink.FAIL) + strips
    strips = keep_together([Strip(2.0), *strips, Strip(2.0)])
    texts = list(remarks([found]))
    if result.beam.plan:
        texts.insert(0, Text("This is for one member. The floor's fire schedule covers its group."))
    return strips + bullets(texts, frame)


def remarks(listed: list[FireScheduleEntry]) -> Iterator[Text]:
    """How these specifications are to be read."""
    kinds = {each.treatment.kind for each in listed} - {None}
    if "by_others" in kinds:
        yield Text(
            "Protection by others must hold the steel at or below the limiting temperature for the "
            "period, at the section factor. A coated web runs hotter than the mean, so its own "
            "limit and factor must be met too."
        )
    if kinds - {"by_others"}:
        yield Text(
            "A thickness holds only for the properties given. They must come from the product's "
            "fire assessment, whose range of thickness governs."
        )
    if factors := sorted({each.k_void for each in listed} - {1.0}):
        yield Text(
            "Where voids stay open, the section factors include k_void = {k} †.", k=tuple(factors)
        )
    if kinds:
        yield _AREA


def _rows(result: Result, found: FireScheduleEntry) -> Iterator[tuple[Text, Text]]:
    treatment, beam = found.treatment, result.beam
    section, length = section_name(beam.section), round(beam.length_m, 3)
    yield Text("Beam"), Notation("{section}; {length} m", section=section, length=length)
    yield Text("Period, in the standard fire"), Notation("R{minutes}", minutes=treatment.minutes)
    yield Text("Limiting temperature"), _temperature(found.limit_c)
    yield (
        Text("Section factor"),
        Text(
            "profile {profile} /m; box {box} /m", profile=found.profile_per_m, box=found.box_per_m
        ),
    )
    yield (
        Text("The web's own limit and factor"),
        Notation("{limit}; {F} /m", limit=_temperature(found.web_limit_c), F=found.web_per_m),
    )
    yield Text("Protection"), found.protection
    if properties := treatment.material:
        yield Text("Its properties"), properties
    if treatment.voids:
        yield Text("Voids between the deck and the top flange"), _VOIDS[treatment.voids]
    yield Text("Area to be coated"), Notation("{area:.1f} m²", area=found.area_m2)


def _temperature(limit: int | None) -> Text:
    return Text("none") if limit is None else Notation("{theta} °C", theta=limit)
