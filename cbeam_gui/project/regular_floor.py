"""A floor of rectangular bays, made from a few numbers."""

import math
import re
from collections.abc import Collection, Iterator
from itertools import accumulate, pairwise
from typing import Annotated, Final

from msgspec.structs import replace

from ..engine.inputs import Beam, Column, Floor, FloorLoad, GridLine, Group, Member
from ..engine.inputs.floor import MOST_MEMBERS
from ..engine.inputs.problems import InputError, Problem, field_problems
from ..engine.inputs.shared import BeamInputs
from ..engine.inputs.spec import Input, Point, Spec, fields
from ..engine.working.text import ENGLISH, Language, Text
from .floor_pattern import area_loads, floor_like, studs_to_fit
from .plan_edits.bays import spaces_within
from .plan_edits.names import FreeNames, letters

USUAL_LOADS: Final = {"superimposed": 1.0, "imposed": 3.5}
"""In kN/m², where neither the layout nor the beam has a load of that action."""

_MOST_TYPED_BAYS = 100_000
"""Far more than a job can hold, so that the refusal can give the number of members."""
_MOST_LINES = fields(Floor)["grid"].spec.most
_MOST_SPACES = 100
"""In one bay. A primary takes no more restraints than this."""
_WIDEST_OVERHANG_M = 0.707
"""Beyond this, the slab's corners lie more than 1 m from every beam."""
_REPEATED = re.compile(r"([0-9]{1,9})[x×*](.+)", re.IGNORECASE)


class RegularLayout(Input, frozen=True, kw_only=True):
    """The bays and loads of a regular floor. A load that is None is the pattern's."""

    name: Annotated[str, fields(Floor)["name"].spec] = "Level 1"
    bays_x_m: Annotated[
        tuple[float, ...],
        Spec(
            Text("Bays along x"),
            Text("The spans of the primary beams, from left to right."),
            "m",
            0.5,
            40,
            most=_MOST_TYPED_BAYS,
        ),
    ]
    bays_y_m: Annotated[
        tuple[float, ...],
        Spec(
            Text("Bays along y"),
            Text("The spans of the secondary beams, from bottom to top."),
            "m",
            0.5,
            40,
            most=_MOST_TYPED_BAYS,
        ),
    ]
    spacing_m: Annotated[
        float,
        Spec(
            Text("Greatest spacing"),
            Text("Secondary beams divide each bay into the fewest equal spaces within this."),
            "m",
            0.1,
            40,
        ),
    ]
    overhang_m: Annotated[
        float,
        Spec(
            Text("Overhang"),
            Text("From the outer beams to the slab's edge; up to 0.7 m."),
            "m",
            0,
            10,
        ),
    ] = 0.3
    edge_bars_mm2_per_m: Annotated[
        float | None,
        Spec(
            Text("Bars at edge beams"),
            Text(
                "The transverse bars over the edge beams. The slab on one side takes nearly all "
                "their studs' force, so the mesh alone may rule out a composite design."
            ),
            "mm²/m",
            0,
            20000,
            clause="EN 1994-1-1 6.6.6.2",
            blank=Text("as elsewhere"),
        ),
    ] = None
    superimposed_kn_m2: Annotated[
        float | None,
        Spec(
            Text("Superimposed dead"),
            Text("Finishes and services, on the whole slab."),
            "kN/m²",
            0,
            500,
        ),
    ] = None
    imposed_kn_m2: Annotated[
        float | None,
        Spec(Text("Imposed"), Text("With any partitions, on the whole slab."), "kN/m²", 0, 500),
    ] = None
    cladding_kn_m: Annotated[
        float,
        Spec(Text("Cladding"), Text("A dead load along the slab's outline."), "kN/m", 0, 2000),
    ] = 0.0


def regular_floor(
    layout: RegularLayout,
    pattern: Beam | Floor,
    taken: Collection[str] = (),
    language: Language = ENGLISH,
) -> Floor:
    """A floor whose members share the code, section, slab, studs and options of a valid pattern.

    No member has a name that is ``taken``. Groups, labels and queries are in the language.
    Raises InputError, with paths from the layout.
    """
    if problems := layout_problems(layout):
        raise InputError(problems)
    xs, ys = _grid(layout.bays_x_m), _grid(layout.bays_y_m)
    left = round(0.0 - layout.overhang_m, 6)
    right, top = (round(lines[-1] + layout.overhang_m, 6) for lines in (xs, ys))
    names = FreeNames(taken)
    placed = list(_members(layout, xs, ys, language))
    members = tuple(
        Member(name=names.like(first), start_m=start, end_m=end, group=group.name)
        for first, start, end, group in placed
    )
    floor = empty_floor(layout, pattern, language)
    return replace(
        floor,
        inputs=floor.inputs | studs_to_fit(floor.inputs, min(*layout.bays_x_m, *layout.bays_y_m)),
        grid=(
            *(GridLine(name=letters(n), x_m=x) for n, x in enumerate(xs)),
            *(GridLine(name=str(n), y_m=y) for n, y in enumerate(ys, 1)),
        ),
        outline_m=((left, left), (right, left), (right, top), (left, top)),
        columns=tuple(
            Column(name=f"{letters(n)}{row}", at_m=(x, y))
            for row, y in enumerate(ys, 1)
            for n, x in enumerate(xs)
        ),
        groups=tuple({group.name: group for *_, group in placed}.values()),
        members=members,
    )


def empty_floor(
    layout: RegularLayout, pattern: Beam | Floor, language: Language = ENGLISH
) -> Floor:
    """A floor to draw on, with a layout's name and loads and a valid pattern's inputs."""
    floor = floor_like(pattern, language)
    return replace(
        floor,
        name=layout.name.strip(),
        inputs=floor.inputs | studs_to_fit(floor.inputs, math.inf),
        loads=tuple(_loads(layout, pattern, language)),
    )


def member_total(layout: RegularLayout) -> int:
    """How many members a layout has."""
    spaces = sum(spaces_within(bay, layout.spacing_m) for bay in layout.bays_x_m)
    along, up = len(layout.bays_x_m), len(layout.bays_y_m)
    return along * (up + 1) + (spaces + 1) * up


def layout_problems(layout: RegularLayout) -> list[Problem]:
    """Why a layout gives no floor. Nothing is laid out, so a huge one is refused at once."""
    problems = list(field_problems(layout))
    if not layout.name.strip():
        problems.append(Problem(("name",), Text("needs a value")))
    for key in ("bays_x_m", "bays_y_m"):
        if not getattr(layout, key):
            problems.append(Problem((key,), Text("needs at least one bay")))
    if problems:
        return problems
    if layout.overhang_m > _WIDEST_OVERHANG_M:
        cause = Text(
            "beyond {most} m, the slab's corners lie more than 1 m from every beam",
            most=_WIDEST_OVERHANG_M,
        )
        problems.append(Problem(("overhang_m",), cause))
    spaces = spaces_within(max(layout.bays_x_m), layout.spacing_m)
    if (count := member_total(layout)) > MOST_MEMBERS:
        cause = Text(
            "these bays and this spacing give {n} members; the most in a job is {most}",
            n=str(count),
            most=MOST_MEMBERS,
        )
        problems += [Problem((key,), cause) for key in ("bays_x_m", "bays_y_m", "spacing_m")]
    elif spaces > _MOST_SPACES:
        cause = Text("gives {n} spaces in one bay; the most is {most}", n=spaces, most=_MOST_SPACES)
        problems.append(Problem(("spacing_m",), cause))
    elif (lines := len(layout.bays_x_m) + len(layout.bays_y_m) + 2) > _MOST_LINES:
        cause = Text("give {n} grid lines; the most is {most}", n=lines, most=_MOST_LINES)
        problems += [Problem((key,), cause) for key in ("bays_x_m", "bays_y_m")]
    return problems


def repeats(typed: str) -> tuple[int, str]:
    """How many bays one item of a typed list stands for, and their size: 3 and ``9`` for ``3×9``.

    Raises InputError, with no path, for no bays or for too many.
    """
    found = _REPEATED.fullmatch(typed.strip())
    count, size = (int(found[1]), found[2]) if found else (1, typed)
    if not 1 <= count <= MOST_MEMBERS:
        cause = Text("“{typed}” must be 1 to {most} bays", typed=typed[:30], most=MOST_MEMBERS)
        raise InputError([Problem((), cause)])
    return count, size


def whole_area_load(pattern: Beam | Floor, action: str) -> float:
    """What a floor takes of an action in ``USUAL_LOADS`` when the layout leaves it open."""
    own = [load.kn_m2 for load in area_loads(pattern) if load.action == action]
    return round(sum(size or 0 for size in own), 9) if own else USUAL_LOADS[action]


def _grid(bays: tuple[float, ...]) -> list[float]:
    return [round(place, 6) for place in accumulate(bays, initial=0.0)]


def _spans(lines: list[float]) -> list[float]:
    return [round(end - start, 6) for start, end in pairwise(lines)]


def _members(
    layout: RegularLayout, xs: list[float], ys: list[float], language: Language
) -> Iterator[tuple[str, Point, Point, Group]]:
    """The first name of each member's series, its ends and its group."""
    bars = layout.edge_bars_mm2_per_m
    at_edge = BeamInputs([] if bars is None else [(("slab", "transverse_bars_mm2_per_m"), bars)])

    def groups(inner: Text, edge: Text) -> tuple[Group, Group]:
        return Group(name=inner.render(language)), Group(name=edge.render(language), inputs=at_edge)

    primaries = [
        groups(
            Text("Primary {span:.9g} m", span=span), Text("Edge primary {span:.9g} m", span=span)
        )
        for span in _spans(xs)
    ]
    for y in ys:
        for (start, end), (inner, edge) in zip(pairwise(xs), primaries, strict=True):
            yield "P1", (start, y), (end, y), edge if y in (ys[0], ys[-1]) else inner
    places = [xs[0]]
    for bay, (start, end) in zip(layout.bays_x_m, pairwise(xs), strict=True):
        spaces = spaces_within(bay, layout.spacing_m)
        places += [round(start + (end - start) * n / spaces, 6) for n in range(1, spaces + 1)]
    for (start, end), span in zip(pairwise(ys), _spans(ys), strict=True):
        inner, edge = groups(
            Text("Secondary {span:.9g} m", span=span),
            Text("Edge secondary {span:.9g} m", span=span),
        )
        for x in places:
            yield "S1", (x, start), (x, end), edge if x in (xs[0], xs[-1]) else inner


def _loads(layout: RegularLayout, pattern: Beam | Floor, language: Language) -> Iterator[FloorLoad]:
    """The pattern's loads on the whole area. One in the layout replaces those of its action."""
    copied = area_loads(pattern)
    yield from (load for load in copied if load.action not in USUAL_LOADS)
    for load in (
        FloorLoad(action="superimposed", kn_m2=layout.superimposed_kn_m2),
        FloorLoad(action="imposed", kn_m2=layout.imposed_kn_m2),
    ):
        own = [each for each in copied if each.action == load.action]
        usual = whole_area_load(pattern, load.action)
        if load.kn_m2 in (None, usual):
            yield from own or [replace(load, kn_m2=usual)]
        elif load.kn_m2:
            yield load
    if layout.cladding_kn_m:
        label = Text("Cladding").render(language)
        yield FloorLoad(
            action="superimposed", label=label, kn_m=layout.cladding_kn_m, along="outline"
        )
