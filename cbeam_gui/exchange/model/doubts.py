"""Step 7: what is in doubt about a beam itself, and about what it rests on."""

import math
from collections.abc import Iterator, Sequence
from typing import Final

from ...engine.inputs.spec import Point
from ...engine.plan.lines import NOISE_M, REACH_M, Straight
from ...engine.working.text import Notation, Text
from .bars import top_of
from .frame import BESIDE_M, FoundBeam, FoundColumn, FoundWall, WallKind
from .grades import read_grade
from .levels import ModelLevel
from .names import readable
from .nearby import NearbyLines, meeting
from .queries import Doubt, EndName, QueryKind
from .records import ModelBar
from .section_names import altered_name, name_parts, names_an_i
from .sections import match_section

ENDS: Final[tuple[EndName, EndName]] = ("start", "end")
_OFF_LEVEL_M = 0.05 + NOISE_M
_ON_PARTITION = Text(
    "An end bears on a wall that the model does not mark as load-bearing. That wall is taken to "
    "carry the beam and the slab."
)


def point_text(at: Point) -> Text:
    """A point of the plan, to a centimetre."""
    return Notation("({x:.2f}, {y:.2f})", x=round(at[0], 2) + 0.0, y=round(at[1], 2) + 0.0)


def query_beams(
    beams: Sequence[FoundBeam],
    columns: Sequence[FoundColumn],
    walls: Sequence[FoundWall],
    level: ModelLevel,
) -> None:
    """Add to each beam the doubts about its section, its height, its ends and what it passes."""
    others: list[FoundBeam | FoundWall] = [*beams, *walls]
    lines = NearbyLines([each.line for each in others])
    posts = NearbyLines([Straight(each.at, each.at) for each in columns])
    owners = {id(piece): beam for beam in beams for piece in beam.pieces}
    for beam in beams:
        near = [others[n] for n in lines.along(beam.line, REACH_M)]
        under = [columns[n] for n in posts.along(beam.line, BESIDE_M)]
        beam.doubts += [*_own(beam, level.height), *_ends(beam), *_passed(beam, under, near)]
    for double, kept in level.doubles:
        beam, match = owners[id(kept)], match_section(double)
        beam.doubts += [Doubt(QueryKind.ODDITY, each, beam.middle) for each in double.oddities]
        if (match.section or match.named) != (beam.match.section or beam.match.named):
            text = Text(
                "The model has another beam, of section “{name}”, along the same line. That one "
                "is left out.",
                name=match.named,
            )
            beam.doubts.append(Doubt(QueryKind.SECTION, text, beam.middle))


def _own(beam: FoundBeam, height: float) -> Iterator[Doubt]:
    at = beam.middle
    if doubt := beam.match.doubt:
        yield Doubt(QueryKind.SECTION if beam.match.section else QueryKind.NO_SECTION, doubt, at)
    for piece in beam.pieces:
        grade, certain = read_grade(piece.material)
        if not certain and (words := readable(piece.material, 120)):
            text = Text(
                "The material “{name}” is not one of the grades S235 to S460. It is taken as "
                "{grade}.",
                name=words,
                grade=grade,
            )
            yield Doubt(QueryKind.GRADE, text, at)
        elif not certain:
            text = Text("The model gives no steel grade. It is taken as {grade}.", grade=grade)
            yield Doubt(QueryKind.GRADE, text, at)
        yield from _in_names(piece, at)
        yield from (Doubt(QueryKind.ODDITY, oddity, at) for oddity in piece.oddities)
    offset = max((top_of(piece) - height for piece in beam.pieces), key=abs)
    if abs(offset) > _OFF_LEVEL_M:
        above = Text("Its top is {gap:.0f} mm above the level.", gap=offset * 1000)
        below = Text("Its top is {gap:.0f} mm below the level.", gap=-offset * 1000)
        taken = Text("It is taken to lie directly under the slab.")
        text = Notation("{fact} {taken}", fact=above if offset > 0 else below, taken=taken)
        yield Doubt(QueryKind.OFF_LEVEL, text, at)


def _in_names(piece: ModelBar, at: Point) -> Iterator[Doubt]:
    """What a section's name says, and its shape or its material does not."""
    if not piece.oddities and (altered := altered_name(piece.section_names)):
        text = Text(
            "The model calls it “{name}”. It is taken as a plain beam, with no openings.",
            name=readable(altered, 120),
        )
        yield Doubt(QueryKind.ODDITY, text, at)
    taken = read_grade(piece.material)
    for part in filter(names_an_i, name_parts(piece.section_names)):
        if taken.certain and (named := read_grade(part)).certain and named.grade < taken.grade:
            text = Text(
                "The model calls the section “{name}”, but its material is {grade}. It is taken "
                "as {grade}.",
                name=readable(part, 120),
                grade=taken.grade,
            )
            yield Doubt(QueryKind.GRADE, text, at)


def _ends(beam: FoundBeam) -> Iterator[Doubt]:
    for end, seat in enumerate(beam.seats):
        at = beam.tip(end)
        if seat is None:
            text = Text(
                "Its end at {at} bears on nothing. Is it a cantilever, or is a support missing?",
                at=point_text(at),
            )
            question = Text("An end bears on nothing. Is it a cantilever, or is a support missing?")
            yield Doubt(QueryKind.LOOSE_END, text, at, question, ENDS[end])
        elif isinstance(seat.on, FoundWall) and seat.on.kind is WallKind.PARTITION:
            text = Text(
                "Its end at {at} bears on the wall {name}, which the model does not mark as "
                "load-bearing. That wall is taken to carry the beam and the slab.",
                at=point_text(at),
                name=seat.on.name,
            )
            yield Doubt(QueryKind.DOUBTFUL_WALL, text, at, _ON_PARTITION, ENDS[end])


def partition_doubts(walls: Sequence[FoundWall]) -> Iterator[Doubt]:
    """The floor's doubts about partitions, which also take slab from the beams beside them."""
    for wall in walls:
        if wall.kind is WallKind.PARTITION:
            text = Text(
                "The wall {name} is taken to carry the slab, though the model does not mark it as "
                "load-bearing.",
                name=wall.name,
            )
            at = wall.line.point(wall.line.length / 2)
            yield Doubt(QueryKind.DOUBTFUL_WALL, text, at, _ON_PARTITION)


def _passed(
    beam: FoundBeam, columns: list[FoundColumn], near: list[FoundBeam | FoundWall]
) -> Iterator[Doubt]:
    line, seats = beam.line, [seat.on for seat in beam.seats if seat]
    supports: list[Point] = []
    for column in columns:
        along, away = line.nearest(column.at)
        between = _inside(line, along) and column not in seats
        if between and (away <= REACH_M or (away <= BESIDE_M and beam.reached_by(column))):
            supports.append(column.at)
            yield _passes_over(column.name, column.at, away)
    crossings = [(other, meeting(line, other.line)) for other in near if other is not beam]
    for other, places in sorted(crossings, key=lambda each: isinstance(each[0], FoundBeam)):
        if places is None or not _inside(line, places[0]):
            continue
        at = line.point(places[0])
        if isinstance(other, FoundWall):
            if -REACH_M <= places[1] <= other.line.length + REACH_M:
                supports.append(at)
                yield _passes_over(other.name, at, 0.0)
        elif (
            _inside(other.line, places[1])
            and _lies_over(beam, other)
            and all(math.dist(at, each) > REACH_M for each in supports)
        ):
            yield _crosses(other.name, at)


def _lies_over(beam: FoundBeam, other: FoundBeam) -> bool:
    """Of two that cross, the one with the higher underside is asked about."""
    return (round(beam.underside, 3), beam.name) > (round(other.underside, 3), other.name)


def _crosses(name: str, at: Point) -> Doubt:
    text = Text(
        "It crosses {name} at {at}. Let it run over that beam, or split one of them there.",
        name=name,
        at=point_text(at),
    )
    question = Text("A beam crosses another. Let it run over that one, or split one of them there.")
    return Doubt(QueryKind.CROSSING, text, at, question, other=name)


def _inside(line: Straight, along: float) -> bool:
    return 2 * REACH_M < along < line.length - 2 * REACH_M


def _passes_over(name: str, at: Point, away: float) -> Doubt:
    if away > REACH_M:
        text = Text(
            "It passes {gap:.0f} mm from the centre of {name} at {at}, and is taken not to bear "
            "on it.",
            gap=away * 1000,
            name=name,
            at=point_text(at),
        )
        question = Text("A beam passes close by a column, and is taken not to bear on it.")
    else:
        text = Text(
            "It passes over {name} at {at}, and is taken to be continuous over it.",
            name=name,
            at=point_text(at),
        )
        question = Text(
            "A beam passes over a column or a wall, and is taken to be continuous over it."
        )
    return Doubt(QueryKind.PASSES_OVER, text, at, question)
