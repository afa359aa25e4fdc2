"""Reading a SAF workbook as a building model."""

import html
import math
import re
import zipfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from ...engine.inputs.problems import refusal
from ...engine.working.progress import Progress, no_progress
from ...engine.working.text import Text
from ...project.file_names import reachable
from ...project.files import PathLike, read_bytes
from ..model.records import BuildingModel, ModelBar, Storey
from .bars import BarReader, SafMember
from .book import MEMBERS, RIBS, SafBook
from .rows import key
from .space import TOUCHING, ModelSpace
from .supports import SupportReader
from .surfaces import read_surfaces

_SHEET_NAME = re.compile(r"""<(?:\w+:)?sheet\s[^>]*?\bname=(["'])(.*?)\1""")
_LOADS = re.compile(r"structural(?:point|curve|surface)(?:action|moment|supportdef|deformation)")
_OTHERS = re.compile(r"relconnectsrigid|structural(?:proxyelement$|surface(?:conn|memberregion))")
_MOST_NAMES = 12
_AT_A_STOREY = 0.5


def is_saf(path: PathLike) -> bool:
    """Whether a file is named ``.saf``, or is a workbook with a worksheet of SAF's members."""
    if Path(path).suffix.lower() == ".saf":
        return True
    try:
        if not (file := reachable(path)).is_file():
            return False
        with zipfile.ZipFile(file) as archive, archive.open("xl/workbook.xml") as part:
            listing = part.read(1_000_000).decode(errors="replace")
    except Exception:  # a damaged archive raises errors of many kinds
        return False
    titles = {key(html.unescape(found[2])) for found in _SHEET_NAME.finditer(listing)}
    return key(MEMBERS) in titles or key(RIBS) in titles


def open_saf(path: PathLike, progress: Progress = no_progress) -> SafBook:
    """The workbook of a model. Raises FileError or InputError."""
    book = SafBook(read_bytes(path), progress)
    if not (book.title(MEMBERS) or book.title(RIBS)):
        raise refusal(Text("it is not a SAF model: it has no worksheet “{sheet}”", sheet=MEMBERS))
    return book


def read_saf(path: PathLike, progress: Progress = no_progress) -> BuildingModel:
    """All that a floor may take from a model. Raises FileError or InputError."""
    book = open_saf(path, progress)
    space = ModelSpace(book)
    members = list(BarReader(book, space).members())
    walls, slabs, shells = read_surfaces(book, space)
    supports = SupportReader(book, space)
    points, lines = tuple(supports.points()), tuple(supports.lines())
    bars = [bar for member in members for bar in member.bars]
    notes = [*_assumed(book), *_not_read(book), *_member_notes(members)]
    if shells:
        notes.append(
            Text("Surfaces that are neither walls nor level slabs: {names}.", names=some(shells))
        )
    if supports.left_out:
        notes.append(
            Text(
                "Supports that slope, or that hold nothing up: {names}.",
                names=some(supports.left_out),
            )
        )
    return BuildingModel(
        analysis=True,
        bars=tuple(filter(_has_length, bars)),
        walls=(*walls, *lines),
        slabs=tuple(slabs),
        storeys=_storeys(book, space),
        point_supports=points,
        not_read=tuple(notes),
    )


def some(names: Sequence[str]) -> Text | str:
    """The first names of a list, and how many more it has."""
    listed, more = ", ".join(name[:60] for name in names[:_MOST_NAMES]), len(names) - _MOST_NAMES
    return Text("{names} and {n} more", names=listed, n=more) if more > 0 else listed


def _has_length(bar: ModelBar) -> bool:
    return math.dist(bar.start, bar.end) > TOUCHING


def _storeys(book: SafBook, space: ModelSpace) -> tuple[Storey, ...]:
    """Where the vertical axis points down, a level may be a coordinate or a height."""
    levels = [(row.name, row.length("Height level")) for row in book["StructuralStorey"].rows]
    heights = {round(place[2], 1) for place in space.places.values()}

    def fit(sign: float) -> int:
        return sum(any(abs(sign * at - z) < _AT_A_STOREY for z in heights) for _, at in levels)

    sign = max(space.sign, 1.0, key=fit)
    return tuple(Storey(name, sign * at + 0.0) for name, at in levels)


def _assumed(book: SafBook) -> Iterator[Text]:
    if book.imperial is None:
        yield Text("The model gives no system of units: it is metric, unless a heading says not.")
    if not book.setting("Global coordinate system")[0]:
        yield Text("The model does not say which axis is vertical: Z is taken as up.")


def _not_read(book: SafBook) -> Iterator[Text]:
    def filled(kinds: re.Pattern[str]) -> list[str]:
        return [each for each in book.parts if kinds.match(key(each)) and book.has_objects(each)]

    if loads := filled(_LOADS) or filled(re.compile("structuralloadcase")):
        yield Text("The model's loads are not read: {sheets}.", sheets=some(loads))
    if others := filled(_OTHERS):
        yield Text("These worksheets are not read: {sheets}.", sheets=some(others))


def _member_notes(members: Sequence[SafMember]) -> Iterator[Text]:
    if names := [each.row.name for each in members if each.offset]:
        yield Text(
            "Eccentricities are not read. These are taken as on their nodes: {names}.",
            names=some(names),
        )
    if names := [each.row.name for each in members if not all(map(_has_length, each.bars))]:
        yield Text("Members that end where they start: {names}.", names=some(names))
