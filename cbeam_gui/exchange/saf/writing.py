"""A copy of a SAF model, with the sections of a floor that was imported from it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import shapely

from ...engine.calculation.result import Result, Verdict
from ...engine.floor.results import FloorResult
from ...engine.inputs import Floor, Member, Section
from ...engine.inputs.inheritance import member_inputs
from ...engine.inputs.problems import refusal
from ...engine.working.progress import Progress, no_progress
from ...engine.working.text import Text
from ...project.files import PathLike
from ..model.records import MeasuredI, ModelBar
from .bars import BarReader, SafMember
from .book import SafBook
from .copying import BookCopy
from .new_rows import NewRows, has_section, measured
from .reading import open_saf, some
from .rows import key
from .space import ModelSpace

_NEAR = 0.6
"""In metres: further than an import moves an end, or than a beam lies from its level."""
_STEPS = 100
_VARYING = "Arbitrary definition"


class _Piece(NamedTuple):
    """One straight length of a row of the model."""

    source: SafMember
    bar: ModelBar


class _Change(NamedTuple):
    source: SafMember
    section: Section
    size: MeasuredI


def saf_copy(
    model_path: PathLike, floor: FloorResult, progress: Progress = no_progress
) -> tuple[bytes, tuple[Text, ...]]:
    """The model's workbook with a floor's sections, and what the user should know of it.

    Raises FileError, or InputError if the model cannot be read or lacks a member's piece.
    """

    def between(first: int, last: int) -> Progress:
        return lambda done, total: progress(first + (last - first) * done // max(total, 1), _STEPS)

    book = open_saf(model_path, between(0, 25))
    pieces = _pieces(floor.floor, list(BarReader(book, ModelSpace(book)).members()))
    changes, warnings = _changes(floor, pieces)
    copy = BookCopy(book, between(25, 70))
    rows = NewRows(book, copy)
    for change in changes:
        copy.set(change.source.row, "Cross section", rows.section(*change))
    progress(70, _STEPS)
    data = copy.saved()
    progress(_STEPS, _STEPS)
    return data, (*_floor_warnings(floor, pieces), *warnings, *_book_warnings(book), *copy.warnings)


def _pieces(floor: Floor, model: Sequence[SafMember]) -> list[list[_Piece]]:
    """The pieces of each member, by their Id and else by their name."""
    known: dict[str, _Piece] = {}
    for source in reversed(model):
        for n, bar in enumerate(source.bars, 1):
            known[bar.name if len(source.bars) == 1 else f"{bar.name}#{n}"] = _Piece(source, bar)
    known |= {bar.id: _Piece(source, bar) for source in model for bar in source.bars}
    wanted = [member.origin.ids if member.origin else () for member in floor.members]
    if not any(wanted):
        raise refusal(Text("no member of floor “{name}” came from a model", name=floor.name))
    missing = [
        f"{member.name} ({identity[:40]})"
        for member, ids in zip(floor.members, wanted, strict=True)
        for identity in ids
        if identity not in known
    ]
    if missing:
        cause = Text(
            "the model has no member with the Id or name of {names}; use the model that the floor "
            "was imported from",
            names=some(missing),
        )
        raise refusal(cause)
    return [[known[identity] for identity in ids] for ids in wanted]


def _changes(floor: FloorResult, pieces: list[list[_Piece]]) -> tuple[list[_Change], list[Text]]:
    """A row has one section, so it changes only if all that was made of it agrees."""
    asked: dict[int, list[tuple[ModelBar, _Change]]] = {}
    unsized, shared, warnings = list[str](), list[str](), list[Text]()
    for member, beam, own in zip(floor.floor.members, floor.beams, pieces, strict=True):
        size = measured(beam.section)
        if size is None or ("section",) not in member_inputs(floor.floor, member):
            unsized += [member.name] if own else []
            continue
        for source, bar in own:
            asked.setdefault(id(source), []).append((bar, _Change(source, beam.section, size)))
    changes = []
    for wishes in asked.values():
        bars, wanted = zip(*wishes, strict=True)
        if all(has_section(*each) for each in wanted):
            continue
        source = wanted[0].source
        whole = len({bar.id for bar in bars}) == len(source.bars)
        if whole and len({(each.size, each.section.grade) for each in wanted}) == 1:
            changes.append(wanted[0])
        else:
            shared.append(source.row.name)
    varying = [each.source.row.name for each in changes if each.source.row.text(_VARYING)]
    if unsized:
        warnings.append(
            Text("These have no section, and keep the model's: {names}.", names=some(unsized))
        )
    if shared:
        warnings.append(
            Text(
                "These keep their sections, because each is one member in the model and its parts "
                "would differ; divide them there: {names}.",
                names=some(shared),
            )
        )
    if varying:
        warnings.append(
            Text(
                "These have new sections, but their tapers or haunches still have the old ones: "
                "{names}.",
                names=some(varying),
            )
        )
    return changes, warnings


def _floor_warnings(floor: FloorResult, pieces: list[list[_Piece]]) -> Iterator[Text]:
    members = list(zip(floor.floor.members, pieces, floor.beams, floor.outcomes, strict=True))
    if floor.verdict is None:
        yield Text(
            "Floor “{name}” gives no result, so its sections are not checked.", name=floor.name
        )
    elif names := [
        member.name
        for member, _, _, outcome in members
        if not isinstance(outcome, Result) or outcome.verdict is not Verdict.PASS
    ]:
        yield Text("These members do not pass: {names}.", names=some(names))
    elif floor.verdict is not Verdict.PASS:
        yield Text("Floor “{name}” does not pass, although its members do.", name=floor.name)
    if names := [member.name for member, own, *_ in members if not own]:
        yield Text(
            "These were drawn in CBeam, and are not added to the model: {names}.", names=some(names)
        )
    level = floor.floor.level_m
    if names := [member.name for member, own, *_ in members if _moved(member, own, level)]:
        yield Text(
            "These are not where the model has them; check that it is the right one: {names}.",
            names=some(names),
        )
    if names := [m.name for m, own, beam, _ in members if own and (beam.openings or beam.cells)]:
        yield Text("The web openings of these are not written: {names}.", names=some(names))


def _moved(member: Member, pieces: list[_Piece], level: float | None) -> bool:
    ends = [end for _, bar in pieces for end in (bar.start, bar.end)]
    if not ends:
        return False
    drawn = shapely.LineString([member.start_m, member.end_m])
    apart = drawn.hausdorff_distance(shapely.MultiPoint([end[:2] for end in ends]))
    return bool(apart > _NEAR) or (level is not None and abs(ends[0][2] - level) > _NEAR)


def _book_warnings(book: SafBook) -> Iterator[Text]:
    if book.results:
        yield Text(
            "The results are out of date, and are left out: {sheets}. Analyse the model again.",
            sheets=some(book.results),
        )
    ignored = map(key, book.setting("Ignored objects")[0].split(";"))
    if {"crosssection", "curvemember"} & {each.removeprefix("structural") for each in ignored}:
        yield Text("The model's “Ignored objects” may stop a program from taking the new sections.")
