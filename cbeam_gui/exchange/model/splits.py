"""Step 4: beams that the model has split, joined again."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from ...engine.inputs.spec import Point
from ...engine.plan.lines import REACH_M, Straight
from ...engine.working.text import Text
from .bars import SAME_LINE_M
from .frame import BESIDE_M, FoundBeam, FoundColumn, FoundWall
from .nearby import NearbyLines, heading_deg, parallel
from .queries import Doubt, QueryKind

_SAME_DEPTH_M = 1e-3
_Tip = tuple[int, int]
"""A piece, and which of its ends."""


class _Split(NamedTuple):
    one: _Tip
    other: _Tip
    at: Point
    depth: float
    line: Straight


def joined(
    pieces: Sequence[FoundBeam], columns: Sequence[FoundColumn], walls: Sequence[FoundWall]
) -> list[FoundBeam]:
    """The beams that some pieces make. Where two lines of pieces cross, the deeper runs through."""
    posts = NearbyLines([Straight(each.at, each.at) for each in columns])
    under = NearbyLines([each.line for each in walls])

    def supported(split: _Split) -> bool:
        piece, at = pieces[split.one[0]], split.at
        near = [columns[n] for n in posts.at(at, BESIDE_M)]
        crossing = [walls[n] for n in under.at(at, 1.0) if not parallel(walls[n].line, split.line)]
        return any(math.dist(c.at, at) <= BESIDE_M and piece.reached_by(c) for c in near) or any(
            w.line.nearest(at)[1] <= max(w.thickness / 2, SAME_LINE_M) and piece.reached_by(w)
            for w in crossing
        )

    splits = [split for split in _splits(pieces) if not supported(split)]
    splits.sort(key=lambda split: (-split.depth, round(heading_deg(split.line)) % 180))
    places = NearbyLines([Straight(split.at, split.at) for split in splits])
    links: dict[_Tip, _Tip] = {}
    for split in splits:
        if split.one in links or split.other in links:
            continue
        near = (splits[n] for n in places.at(split.at, 2 * SAME_LINE_M))
        through = [
            s for s in near if links.get(s.one) == s.other and not parallel(s.line, split.line)
        ]
        if not through:
            links |= {split.one: split.other, split.other: split.one}
        elif not split.depth or through[0].depth - split.depth < _SAME_DEPTH_M:
            for n, _ in (split.one, split.other, through[0].one):
                pieces[n].doubts.append(_tie(split.at))
    _query_deeper(pieces, [s for s in splits if links.get(s.one) == s.other], links)
    return [beam for chain in _chains(len(pieces), links) for beam in _beams(pieces, chain)]


def _query_deeper(
    pieces: Sequence[FoundBeam], joins: Sequence[_Split], links: dict[_Tip, _Tip]
) -> None:
    """A deeper line that changes its section at a join cannot be joined, but may be the carrier."""
    nearby = NearbyLines([each.line for each in pieces])
    for split in joins:
        deeper = [
            n
            for n in nearby.at(split.at, 2 * SAME_LINE_M)
            for end in (0, 1)
            if math.dist(pieces[n].tip(end), split.at) <= SAME_LINE_M
            and not (pieces[n].released[end] or (n, end) in links)
            and pieces[n].match.depth_m - split.depth >= _SAME_DEPTH_M
        ]
        if len(deeper) > 1:
            question = Text(
                "Deeper beams meet with no release, and are taken to bear on a shallower one. "
                "Check which carries the other."
            )
            text = Text(
                "Deeper beams meet at ({x:.2f}, {y:.2f}) with no release, and are taken to bear on "
                "a shallower one. Check which carries the other.",
                x=split.at[0],
                y=split.at[1],
            )
            for n in (split.one[0], *deeper):
                pieces[n].doubts.append(Doubt(QueryKind.TIE, text, split.at, question))


def _splits(pieces: Sequence[FoundBeam]) -> Iterator[_Split]:
    """Where like pieces meet in line, with no release and no beam that passes."""
    nearby = NearbyLines([each.line for each in pieces])
    for n, piece in enumerate(pieces):
        for end in (0, 1):
            if piece.released[end]:
                continue
            at = piece.tip(end)
            near = [k for k in nearby.at(at, 2 * SAME_LINE_M) if k != n]
            for k in near:
                far = int(math.dist(pieces[k].tip(1), at) < math.dist(pieces[k].tip(0), at))
                if k < n or pieces[k].released[far] or not _continues(piece, end, pieces[k], far):
                    continue
                middle = Straight(at, pieces[k].tip(far))
                place = middle.point(middle.length / 2)
                if not any(_passes(pieces[j], piece, place) for j in near):
                    yield _Split((n, end), (k, far), place, piece.match.depth_m, piece.line)


def _continues(piece: FoundBeam, end: int, other: FoundBeam, far: int) -> bool:
    whole = Straight(piece.tip(1 - end), other.tip(1 - far))
    sections = [each.match.section or each.match.named for each in (piece, other)]
    return (
        sections[0] == sections[1]
        and math.dist(piece.tip(end), other.tip(far)) <= SAME_LINE_M
        and abs(piece.top - other.top) <= SAME_LINE_M
        and parallel(piece.line, other.line)
        and whole.length > max(piece.line.length, other.line.length)
        and abs(whole.place(piece.tip(end))[1]) <= SAME_LINE_M
    )


def _passes(other: FoundBeam, piece: FoundBeam, at: Point) -> bool:
    """A beam that lies on top of a joint does not carry it."""
    along, away = other.line.nearest(at)
    between = SAME_LINE_M < along < other.line.length - SAME_LINE_M
    on_top = other.underside >= piece.top - REACH_M and other.top > piece.top + SAME_LINE_M
    return between and away <= SAME_LINE_M and not on_top and not parallel(other.line, piece.line)


def _chains(count: int, links: dict[_Tip, _Tip]) -> Iterator[list[_Tip]]:
    """Each run of linked pieces, as the end by which each is entered."""
    seen: set[int] = set()
    starts = [(n, end) for end in (0, 1) for n in range(count) if (n, end) not in links]
    for start in (*starts, *((n, 0) for n in range(count))):
        chain: list[_Tip] = []
        tip: _Tip | None = start
        while tip and tip[0] not in seen:
            seen.add(tip[0])
            chain.append(tip)
            tip = links.get((tip[0], 1 - tip[1]))
        if chain:
            yield chain


def _beams(pieces: Sequence[FoundBeam], chain: list[_Tip]) -> list[FoundBeam]:
    """One beam; or the pieces as they are, where many slight kinks make a curve."""
    parts = [pieces[n] for n, _ in chain]
    if len(parts) == 1:
        return parts
    (_, first), (_, last) = chain[0], chain[-1]
    line = Straight(parts[0].tip(first), parts[-1].tip(1 - last))
    gaps = [(pieces[n].tip(1 - a), pieces[k].tip(b)) for (n, a), (k, b) in pairwise(chain)]
    if any(line.nearest(at)[1] > SAME_LINE_M for at, _ in gaps):
        return parts
    whole = replace(
        max(parts, key=lambda each: (each.match.doubt is not None, each.line.length)),
        pieces=tuple(each.pieces[0] for each in parts),
        line=line,
        joints=tuple((at, math.dist(at, other)) for at, other in gaps),
        released=(parts[0].released[first], parts[-1].released[1 - last]),
        doubts=[doubt for each in parts for doubt in each.doubts],
    )
    return [whole]


def _tie(at: Point) -> Doubt:
    question = Text(
        "Two lines of beams cross, and neither a release nor their depth says which carries the "
        "other. Check the one that is drawn running through."
    )
    text = Text(
        "Two lines of beams cross at ({x:.2f}, {y:.2f}), and neither a release nor their depth "
        "says which carries the other. Check the one that is drawn running through.",
        x=at[0],
        y=at[1],
    )
    return Doubt(QueryKind.TIE, text, at, question)
