"""The report of an import: what was taken, left out, joined, moved and assumed."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...engine.floor.verdict import listed_names
from ...engine.inputs import Floor, FloorLoad
from ...engine.inputs.spec import fields
from ...engine.working.text import Notation, Text
from ...project.floor_pattern import load_text
from .bars import BarRole
from .doubts import point_text
from .frame import FoundBeam, WallKind
from .framing import LevelFraming
from .levels import ModelLevel
from .names import readable
from .queries import ModelQuery
from .records import BuildingModel
from .section_names import type_name
from .sections import section_label


class ReportTopic(NamedTuple):
    """A heading of the report, with its lines."""

    title: Text
    lines: tuple[Text, ...]


def import_report(
    model: BuildingModel,
    level: ModelLevel,
    framing: LevelFraming,
    floor: Floor,
    queries: Sequence[ModelQuery],
) -> tuple[ReportTopic, ...]:
    """The topics that have anything to say."""
    topics = (
        (Text("Taken"), _taken(framing, floor, level)),
        (Text("From the template"), _template(floor)),
        (Text("Left out"), _left_out(model, level, framing)),
        (Text("Joined"), _joins(framing.beams)),
        (Text("Ends moved"), _moves(framing.beams)),
        (Text("Sections"), _sections(framing.beams)),
        (Text("Not read"), _not_read(model)),
        (Text("Queries"), _queries(queries)),
    )
    found = (ReportTopic(title, tuple(lines)) for title, lines in topics)
    return tuple(each for each in found if each.lines)


def exported_report(floor: Floor, queries: Sequence[ModelQuery]) -> tuple[ReportTopic, ...]:
    """The report on a model that is as CBeam wrote it."""
    length = sum(math.dist(each.start_m, each.end_m) for each in floor.members)
    taken = (
        Text(
            "CBeam wrote this model, and it is unchanged: its plan and sections are as they were."
        ),
        Text("Level: {name}, at {height:+.3f} m", name=floor.name, height=floor.level_m),
        Text("Members: {n}, {length:.1f} m in all", n=len(floor.members), length=length),
        Text("Columns: {n}", n=len(floor.columns)),
        Text("Walls: {n}", n=len(floor.walls)),
    )
    topics = (
        ReportTopic(Text("Taken"), taken),
        ReportTopic(Text("From the template"), tuple(_template(floor))),
        ReportTopic(Text("Not read"), (Text("Its loads, studs, camber, props and results"),)),
        ReportTopic(Text("Queries"), tuple(_queries(queries))),
    )
    return tuple(each for each in topics if each.lines)


def _taken(framing: LevelFraming, floor: Floor, level: ModelLevel) -> Iterator[Text]:
    yield Text("Level: {name}, at {height:+.3f} m", name=floor.name, height=level.height)
    length = sum(beam.line.length for beam in framing.beams)
    yield Text("Members: {n}, {length:.1f} m in all", n=len(floor.members), length=length)
    yield Text("Columns: {n}", n=len(floor.columns))
    yield Text("Walls: {n}", n=len(floor.walls))
    if concrete := [wall.name for wall in framing.walls if wall.kind is WallKind.CONCRETE_BEAM]:
        yield Text("Concrete beams taken as walls: {names}", names=listed_names(concrete))
    if slabs := framing.slab.slabs:
        names = _some([each.name or each.id for each in slabs])
        yield Text("Outline: that of {names}; voids: {n}", names=names, n=len(floor.voids))
    else:
        yield Text("Outline: drawn round the beams")
    yield Text("Ribs: at {angle}° from x, square to most beams", angle=floor.deck_angle_deg)


def _template(floor: Floor) -> Iterator[Text]:
    yield Text("The code ({code}), slab, deck, studs, props and options", code=floor.code)
    actions = fields(FloorLoad)["action"].spec.choices
    for load in floor.loads:
        yield Notation("{action}: {load}", action=actions[load.action], load=load_text(load))


def _left_out(model: BuildingModel, level: ModelLevel, framing: LevelFraming) -> Iterator[Text]:
    reasons: dict[Text, list[str]] = {role.value: [] for role in BarRole}
    for bar, role in framing.left_out:
        reasons[role.value].append(bar.name or bar.id)
    reasons[Text("Beams that lie along another")] = [b.name or b.id for b, _ in level.doubles]
    for reason, names in reasons.items():
        if names and reason in (BarRole.BEAM.value, BarRole.COLUMN.value):
            yield Notation("{reason}: {n}", reason=reason, n=len(names))
        elif names:
            yield Notation(
                "{reason}: {n} ({names})", reason=reason, n=len(names), names=_some(names)
            )
    walls = len(model.walls) - sum(wall.bar is None for wall in framing.walls)
    if walls > 0:
        yield Text("Walls that are not load-bearing, or not under this level: {n}", n=walls)
    if holes := framing.slab.column_holes:
        yield Text("Holes that only let a column through the slab: {n}", n=holes)
    if slabs := len(model.slabs) - len(framing.slab.slabs):
        yield Text("Slabs that are not over these beams: {n}", n=slabs)


def _some(names: list[str]) -> Text:
    """A few of the model's names, each once."""
    return listed_names(list(dict.fromkeys(readable(type_name(each)) for each in names)))


def _joins(beams: Sequence[FoundBeam]) -> Iterator[Text]:
    for beam in beams:
        for n, (at, gap) in enumerate(beam.joints):
            one, other = (readable(each.name or each.id) for each in beam.pieces[n : n + 2])
            yield Text(
                "{name}: “{one}” and “{other}” at {at}, across {gap:.0f} mm",
                name=beam.name,
                one=one,
                other=other,
                at=point_text(at),
                gap=gap * 1000,
            )


def _moves(beams: Sequence[FoundBeam]) -> Iterator[Text]:
    for beam in beams:
        for end, seat in enumerate(beam.seats):
            if seat and (gap := math.dist(seat.drawn, beam.tip(end)) * 1000) >= 0.5:
                yield Text(
                    "{name}: {gap:.0f} mm onto {support}, at {at}",
                    name=beam.name,
                    gap=gap,
                    support=seat.on.name,
                    at=point_text(beam.tip(end)),
                )


def _sections(beams: Sequence[FoundBeam]) -> Iterator[Text]:
    users: dict[tuple[object, ...], list[FoundBeam]] = {}
    for beam in beams:
        users.setdefault(beam.match[:3], []).append(beam)
    for alike in users.values():
        named, section, how, _ = alike[0].match
        names = listed_names([beam.name for beam in alike])
        if section is None:
            yield Text(
                "“{named}” gives no section, since {how}: {names}",
                named=named,
                how=how,
                names=names,
            )
            continue
        yield Text(
            "“{named}” is {section} in {grade}, {how}: {names}",
            named=named,
            section=section_label(section),
            grade=section.grade,
            how=how,
            names=names,
        )


def _not_read(model: BuildingModel) -> Iterator[Text]:
    yield from model.not_read
    yield Text("No load is read from a model, and every end is taken as pinned.")


def _queries(queries: Sequence[ModelQuery]) -> Iterator[Text]:
    askers: dict[str, list[str]] = {}
    for query in queries:
        askers.setdefault(query.text, []).extend([query.member] if query.member else [])
    for text, names in askers.items():
        if names:
            yield Notation("{names}: {text}", names=listed_names(names), text=text)
        else:
            yield Notation("{text}", text=text)
