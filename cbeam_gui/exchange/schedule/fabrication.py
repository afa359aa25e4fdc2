"""What a fabricator needs of the beams of one row: their lengths, studs and reactions."""

from collections.abc import Callable, Iterable, Sequence
from functools import reduce

from ...engine.analysis.actions import PERMANENT, Action
from ...engine.calculation.result import Result
from ...engine.floor.totals import reactions_known
from ...engine.geometry.layout import support_name
from ...engine.geometry.stud_rows import StudZone
from ...engine.working.text import Language, Notation, Text
from .export_columns import END_REACTIONS
from .rows import Values

_Forces = tuple[float, ...]
"""The permanent, imposed and design reaction, in kN."""


def fabrication_values(results: Sequence[Result], language: Language) -> Values:
    """The cells of one beam, or of a group. A figure of one piece is given only if all share it."""
    masses = [each.layout.steel.kg_per_m * each.beam.length_m for each in results]
    counts = [each.layout.stud_count for each in results]
    return {
        "stud_count": shared(counts),
        "steel_kg": shared(round(mass, 2) for mass in masses),
        **_reactions(results, language),
        "stud_layout": _stud_layouts(results, language),
        "overall_length_m": shared(round(each.beam.length_m, 3) for each in results),
        "pieces": _pieces(results, language),
        "total_steel_kg": round(sum(masses), 2),
        "total_studs": sum(counts),
    }


def shared(values: Iterable[object]) -> object:
    """The value that all have; None if they differ."""
    first, *others = dict.fromkeys(values)
    return None if others else first


def stud_layout(result: Result, language: Language) -> str:
    """A beam's studs, zone by zone, with the places of their rows."""
    studs, layout = result.beam.studs, result.layout
    if not layout.zones:
        return Text("no studs").render(language)
    count = layout.stud_count
    what = Text("{n} studs {d} × {h}", n=count, d=studs.diameter_mm, h=studs.height_mm)
    if studs.connector:
        what = Text("{n} connectors", n=count)
    zones = ", ".join(_zone(zone, studs.gauge).render(language) for zone in layout.zones)
    text = Text("{what}, in mm from the left end: {zones}", what=what, zones=zones)
    return text.render(language)


def _zone(zone: StudZone, gauge: float) -> Text:
    rows, first, last = len(zone.rows), round(zone.rows[0]), round(zone.rows[-1])
    what = Text("{n} single", n=rows)
    if zone.per_row == 2:
        what = Text("{n} × 2 ({gauge} apart)", n=rows, gauge=round(gauge, 1))
    if rows == 1:
        return Text("{what} at {place}", what=what, place=str(first))
    return Text(
        "{what} at {spacing} centres from {first} to {last}",
        what=what,
        spacing=round(zone.spacing, 1),
        first=str(first),
        last=str(last),
    )


def _alike(results: Sequence[Result], words: Callable[[Result], str]) -> dict[str, list[str]]:
    """The names of the beams, by what is said of them."""
    names: dict[str, list[str]] = {}
    for result in results:
        names.setdefault(words(result), []).append(result.beam.name)
    return names


def _stud_layouts(results: Sequence[Result], language: Language) -> str:
    layouts = _alike(results, lambda result: stud_layout(result, language))
    if len(layouts) == 1:
        return next(iter(layouts))
    return "; ".join(f"{', '.join(names)}: {layout}" for layout, names in layouts.items())


def _pieces(results: Sequence[Result], language: Language) -> str:
    pieces = _alike(results, lambda result: _piece(result).render(language))
    return "; ".join(
        f"{len(names)} × {piece}: {', '.join(names)}" for piece, names in pieces.items()
    )


def _piece(result: Result) -> Text:
    layout = result.layout
    lengths = [
        Text("cantilever {length}", length=round(each.length) / 1e3)
        if each.cantilever
        else Notation("{length}", length=round(each.length) / 1e3)
        for each in layout.segments
    ]
    length: Text = Notation("{length} m", length=round(layout.length) / 1e3)
    if len(lengths) > 1:
        parts = reduce(lambda a, b: Notation("{a} + {b}", a=a, b=b), lengths)
        length = Notation("{length} ({parts})", length=length, parts=parts)
    if not layout.zones:
        return length
    if result.beam.studs.connector:
        return Text("{length} with {n} connectors", length=length, n=layout.stud_count)
    return Text("{length} with {n} studs", length=length, n=layout.stud_count)


def _reactions(results: Sequence[Result], language: Language) -> Values:
    """The greatest at each support; none at all if those of any beam are unknown."""
    if not all(map(reactions_known, results)):
        return {}
    beams = [_supports(result) for result in results]
    ends = (*_greatest(each[0] for each in beams), *_greatest(each[-1] for each in beams))
    values: Values = {key: round(kn, 2) for key, kn in zip(END_REACTIONS, ends, strict=True)}
    inner = []
    for n in range(1, max(map(len, beams)) - 1):
        g, q, design = _greatest(each[n] for each in beams if n < len(each) - 1)
        text = Text(
            "{support}: permanent {g:.1f}, imposed {q:.1f}, design {design:.1f} kN",
            support=support_name(n),
            g=g,
            q=q,
            design=design,
        )
        inner.append(text.render(language))
    uplift = max(each.uplift for result in results for each in result.reactions)
    return values | {
        "inner_reactions": "; ".join(inner) or None,
        "support_uplift_kn": round(uplift / 1e3, 2),
    }


def _supports(result: Result) -> list[_Forces]:
    return [
        (
            sum(each.forces[action] for action in PERMANENT) / 1e3,
            each.forces[Action.IMPOSED] / 1e3,
            each.design / 1e3,
        )
        for each in result.reactions
    ]


def _greatest(supports: Iterable[_Forces]) -> _Forces:
    return tuple(map(max, zip(*supports, strict=True)))
