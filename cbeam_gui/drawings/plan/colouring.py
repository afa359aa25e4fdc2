"""The pen of each member, and the key to the pens. No two classes differ by colour alone."""

from collections.abc import Callable, Hashable, Sequence
from enum import Enum
from typing import NamedTuple, TypeVar

from ...engine.calculation.result import Verdict
from ...engine.working.text import Language, Notation, Text
from ..legend import Entry, Pen
from ..primitives import Ink
from .picture import DrawnMember, Standing
from .wording import depth_mm, one_line

Class = TypeVar("Class", bound=Hashable)


class ColourBy(Enum):
    """What the members' pens show. On paper it is only the verdict."""

    UTILISATION = "utilisation"
    CHECK = "check"
    DEPTH = "depth"
    GROUP = "group"
    VERDICT = "verdict"
    NOTHING = "nothing"


class Colouring(NamedTuple):
    """Each member's pen, the tag that says the same in its label, and the key."""

    pens: list[Pen]
    tags: list[str]
    key: list[Entry]


PLAIN = Pen(Ink.TEXT, width=1.3)
FAINT = Pen(Ink.MUTED, width=0.7)
_UNKNOWN = Pen(Ink.MUTED, width=1.0)
_FAILS = (Text("✘ fails"), Pen(Ink.FAIL, width=3.0))
_OUTSIDE = (Text("⚠ outside the scope"), Pen(Ink.WARNING, (6.0, 2.5), 2.4))
_REFUSED = (Text("? cannot be calculated"), Pen(Ink.WARNING, (2.0, 2.0), 2.0))
_NO_RESULT = (Text("no result"), _UNKNOWN)
_BANDS = (
    (0.5, (Notation("≤ {most:.2f}", most=0.5), Pen(Ink.STEEL, width=1.0))),
    (0.85, (Notation("≤ {most:.2f}", most=0.85), Pen(Ink.DEMAND, width=1.6))),
    (1.0, (Notation("≤ {most:.2f}", most=1.0), Pen(Ink.PASS, width=2.3))),
)
_BY_RATIO = (*(entry for _, entry in _BANDS), _FAILS, _OUTSIDE, _REFUSED, _NO_RESULT)
_INKS = (Ink.DEMAND, Ink.ACCENT, Ink.RESISTANCE, Ink.LOAD, Ink.TEXT)
_DASHES = (
    (),
    (9.0, 3.0),
    (3.0, 2.0),
    (10.0, 2.0, 2.5, 2.0),
    (18.0, 3.0),
    (8.0, 2.0, 2.0, 2.0, 2.0, 2.0),
    (5.0, 5.0),
)


def colouring(members: Sequence[DrawnMember], by: ColourBy, language: Language) -> Colouring:
    """The pens of a floor's members."""
    no_tags = [""] * len(members)
    if by is ColourBy.NOTHING:
        return Colouring([FAINT] * len(members), no_tags, [])
    if by in (ColourBy.UTILISATION, ColourBy.VERDICT):
        bands = [_band(each.standing) for each in members]
        pens = [pen for _, pen in _BY_RATIO]
        shown = set(bands)
        if by is ColourBy.VERDICT:
            for band in (*range(len(_BANDS)), len(pens) - 1):
                pens[band] = PLAIN
                shown.discard(band)
        return Colouring([pens[n] for n in bands], no_tags, [_BY_RATIO[n] for n in sorted(shown)])
    if by is ColourBy.DEPTH:
        depths = [depth_mm(each.section) for each in members]
        return _classes(
            depths,
            sorted(filter(None, set(depths))),
            lambda _, depth: (Notation("{h} mm", h=depth), language.number(f"h={depth:g}")),
            Text("no section"),
        )
    if by is ColourBy.GROUP:
        groups = [each.group for each in members]
        return _classes(
            groups,
            sorted(filter(None, set(groups))),
            lambda _, name: (Notation("{name}", name=one_line(name)), one_line(name)),
            Text("no group"),
        )
    titles = [each.standing.governing if each.standing else None for each in members]
    return _classes(
        titles,
        sorted(filter(None, set(titles)), key=lambda title: title.render(language)),
        lambda n, title: (Notation("#{n} {title}", n=n + 1, title=title), f"#{n + 1}"),
        _NO_RESULT[0],
    )


def _band(standing: Standing | None) -> int:
    if standing is None:
        return len(_BANDS) + 3
    if standing.verdict is Verdict.PASS:
        ratio = standing.ratio or 0.0
        return (ratio > _BANDS[0][0]) + (ratio > _BANDS[1][0])
    return len(_BANDS) + (Verdict.FAIL, Verdict.OUTSIDE_SCOPE, None).index(standing.verdict)


def _classes(
    values: Sequence[Class | None],
    classes: Sequence[Class],
    named: Callable[[int, Class], tuple[Text, str]],
    otherwise: Text,
) -> Colouring:
    pens: dict[Class | None, Pen] = {None: _UNKNOWN}
    tags: dict[Class | None, str] = {None: ""}
    key = []
    for n, each in enumerate(classes):
        pens[each] = Pen(_INKS[n % len(_INKS)], _DASHES[n % len(_DASHES)], 2.0)
        text, tags[each] = named(n, each)
        key.append((text, pens[each]))
    if None in values:
        key.append((otherwise, _UNKNOWN))
    return Colouring([pens[each] for each in values], [tags[each] for each in values], key)
