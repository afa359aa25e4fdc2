"""The pen of each member, and the key to the pens. No two classes differ by colour alone."""

from bisect import bisect_right
from collections.abc import Callable, Hashable, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeVar

from ...engine.calculation.result import Verdict
from ...engine.working.text import Language, Notation, Text
from ..legend import Entry, Pen
from ..primitives import Ink
from .picture import PlanPicture, Standing
from .wording import depth_mm, one_line

Class = TypeVar("Class", bound=Hashable)


class Colouring(NamedTuple):
    """Each member's pen, the tag that says the same in its label, and the key."""

    pens: list[Pen]
    tags: list[str]
    key: list[Entry]


class ColourScheme(NamedTuple):
    """One way to colour the members. ``SCHEMES`` lists those that the window offers."""

    key: str
    title: Text
    colour: Callable[[PlanPicture, Language], Colouring]


PLAIN = Pen(Ink.TEXT, width=1.3)
FAINT = Pen(Ink.MUTED, width=0.7)
_UNKNOWN = Pen(Ink.MUTED, width=1.0)
_FAILS = (Text("✘ fails"), Pen(Ink.FAIL, width=3.0))
_OUTSIDE = (Text("⚠ outside the scope"), Pen(Ink.WARNING, (6.0, 2.5), 2.4))
_REFUSED = (Text("? cannot be calculated"), Pen(Ink.WARNING, (2.0, 2.0), 2.0))
_NO_RESULT = (Text("no result"), _UNKNOWN)
_BANDS = (
    (0.5, (Notation("≤ {most:.2f}", most=0.5), Pen(Ink.STEEL, width=1.0))),
    (0.85, (Notation("{a:.2f}–{b:.2f}", a=0.5, b=0.85), Pen(Ink.DEMAND, width=1.6))),
    (1.0, (Notation("{a:.2f}–{b:.2f}", a=0.85, b=1.0), Pen(Ink.PASS, width=2.3))),
)
_BY_RATIO = (*(entry for _, entry in _BANDS), _FAILS, _OUTSIDE, _REFUSED, _NO_RESULT)
_LIMITS = (550, 600, 650, 700)
"""The temperatures between the bands. The lower a member's limit, the heavier its line."""
_BY_LIMIT = (
    (Notation("< {theta} °C", theta=_LIMITS[0]), Pen(Ink.ACCENT, width=3.2)),
    *(
        (Notation("{a}–{b} °C", a=a, b=b - 1), pen)
        for (a, b), pen in zip(
            pairwise(_LIMITS),
            (Pen(Ink.LOAD, width=2.6), Pen(Ink.DEMAND, width=2.0), Pen(Ink.PASS, width=1.5)),
            strict=True,
        )
    ),
    (Notation("≥ {theta} °C", theta=_LIMITS[-1]), Pen(Ink.STEEL, width=1.0)),
    (Text("✘ fails in fire"), Pen(Ink.FAIL, (9.0, 2.5), 3.0)),
    _OUTSIDE,
    (Text("no fire period"), Pen(Ink.MUTED, (2.0, 2.0), 1.0)),
    _NO_RESULT,
)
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


def _by_utilisation(picture: PlanPicture, _: Language) -> Colouring:
    bands = [_band(each.standing) for each in picture.members]
    key = [_BY_RATIO[n] for n in sorted(set(bands))]
    return Colouring([_BY_RATIO[n][1] for n in bands], [""] * len(bands), key)


def _by_verdict(picture: PlanPicture, language: Language) -> Colouring:
    pens, tags, key = _by_utilisation(picture, language)
    key = [each for each in key if each in (_FAILS, _OUTSIDE, _REFUSED)]
    marked = {pen for _, pen in key}
    return Colouring([pen if pen in marked else PLAIN for pen in pens], tags, key)


def _faint(picture: PlanPicture, _: Language) -> Colouring:
    count = len(picture.floor.members)
    return Colouring([FAINT] * count, [""] * count, [])


def _by_check(picture: PlanPicture, language: Language) -> Colouring:
    titles = [each.standing.governing if each.standing else None for each in picture.members]
    return by_class(
        titles,
        sorted(filter(None, set(titles)), key=lambda title: title.render(language)),
        lambda n, title: (Notation("#{n} {title}", n=n + 1, title=title), f"#{n + 1}"),
        _NO_RESULT[0],
    )


def _by_depth(picture: PlanPicture, _: Language) -> Colouring:
    depths = [round(depth_mm(each.section) or 0) or None for each in picture.members]
    return by_class(
        depths,
        sorted(filter(None, set(depths))),
        lambda _, depth: (Notation("{h} mm", h=depth), f"h={depth}"),
        Text("no section"),
    )


def _by_limiting_temperature(picture: PlanPicture, _: Language) -> Colouring:
    standings = [each.standing for each in picture.members]
    bands = [_fire_band(each) for each in standings]
    tags = [f"{each.limit_c} °C" if each and each.limit_c else "" for each in standings]
    key = [_BY_LIMIT[n] for n in sorted(set(bands))]
    return Colouring([_BY_LIMIT[n][1] for n in bands], tags, key)


def _fire_band(standing: Standing | None) -> int:
    bands = len(_LIMITS) + 1
    if standing is None or standing.verdict is None:
        return bands + 3
    if standing.fire is Verdict.PASS:
        return bisect_right(_LIMITS, standing.limit_c or 0)
    return bands + (Verdict.FAIL, Verdict.OUTSIDE_SCOPE, None).index(standing.fire)


def _by_group(picture: PlanPicture, _: Language) -> Colouring:
    groups = [each.group for each in picture.members]
    return by_class(
        groups,
        sorted(filter(None, set(groups))),
        lambda n, name: (Notation("#{n} {name}", n=n + 1, name=one_line(name)), f"#{n + 1}"),
        Text("no group"),
    )


BY_UTILISATION = ColourScheme("utilisation", Text("Utilisation"), _by_utilisation)
BY_GROUP = ColourScheme("group", Text("Group"), _by_group)
SCHEMES = (
    BY_UTILISATION,
    ColourScheme("check", Text("Governing check"), _by_check),
    ColourScheme("depth", Text("Depth"), _by_depth),
    BY_GROUP,
    ColourScheme("fire", Text("Limiting temperature"), _by_limiting_temperature),
)
BY_VERDICT = ColourScheme("verdict", Text("Verdict"), _by_verdict)
BACKGROUND = ColourScheme("background", Notation(""), _faint)
"""For a plan whose subject is not the members."""


def _band(standing: Standing | None) -> int:
    if standing is None:
        return len(_BANDS) + 3
    if standing.verdict is Verdict.PASS:
        ratio = standing.ratio or 0.0
        return (ratio > _BANDS[0][0]) + (ratio > _BANDS[1][0])
    return len(_BANDS) + (Verdict.FAIL, Verdict.OUTSIDE_SCOPE, None).index(standing.verdict)


def by_class(
    values: Sequence[Class | None],
    classes: Sequence[Class],
    named: Callable[[int, Class], tuple[Text, str]],
    otherwise: Text,
) -> Colouring:
    """A pen for each class of value. ``named`` gives a class's words in the key, and its tag."""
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
