"""The working of openings and of posts: the one that governs in full, and the rest as a table."""

from collections.abc import Sequence

from ...standards import sci_p355 as p355
from ...working.lines import Cell
from ...working.text import Notation, Text
from ...working.units import KN
from ...working.work import DraftWorking, Work
from .opening import AtOpening
from .post import AtPost
from .tees import OpeningTees

_AS_BEFORE = Text("The tees are as at the last opening that was worked.")


def record_places(
    w: Work, title: Text, places: Sequence[AtOpening | AtPost], last: OpeningTees | None = None
) -> OpeningTees | None:
    """Check the worst place. Another is worked in full only if it fails worst in another way.

    ``last`` are the tees that the sheet last worked, as is what this returns.
    """
    checked = [place for place in places if place.criteria]
    if not checked:
        return last
    ratios = [{each.title: each.ratio for each in place.criteria} for place in checked]
    names = list(dict.fromkeys(name for each in sorted(ratios, key=len)[::-1] for name in each))
    order = range(len(checked))
    shown = {max(order, key=lambda n: round(max(ratios[n].values()), 9))}
    for name in names:
        worst = max(order, key=lambda n: round(ratios[n].get(name, 0.0), 9))
        if ratios[worst].get(name, 0.0) > 1 >= max(ratios[n].get(name, 0.0) for n in shown):
            shown.add(worst)
    for n in sorted(shown):
        place = checked[n]
        w.part(Text("{title}, at {x:.2f} m", title=title, x=place.x / 1e3))
        if isinstance(place, AtOpening) and place.tees == last:
            _without_tees(w, place)
        else:
            w.adopt(place.working)
            last = place.tees if isinstance(place, AtOpening) else last
        for name, symbols, demand, capacity, unit, advice in place.criteria:
            label = Text("{title}: {rule}", title=title, rule=name)
            w.check(label, p355.P355, symbols, demand, capacity, unit, advice=advice, at=place.x)
    if len(checked) > len(shown):
        rows: list[tuple[Cell, ...]] = [
            (place.x / 1e3, *map(each.get, names))
            for place, each in zip(checked, ratios, strict=True)
        ]
        w.part(Text("{title}: every utilisation", title=title))
        w.table((Notation("x (m)"), *names), rows)
    return last


def _without_tees(w: Work, at: AtOpening) -> None:
    """A post in between may have given the tees' shears for another opening."""
    w.remark(_AS_BEFORE)
    for tee in (at.tees.top, at.tees.bottom):
        w.given(tee.side.rolled.symbol, tee.V_Rd, KN, tee.side.rolled.title)
    known = set(map(id, at.tees.working.lines))
    rest = [line for line in at.working.lines if id(line) not in known]
    w.adopt(DraftWorking(tuple(rest), at.working.notes))
