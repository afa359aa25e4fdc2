"""The loads that a floor's plan puts on a member: each is a size times a share."""

from itertools import pairwise
from typing import NamedTuple

from ..analysis.actions import Action, AppliedLoad
from ..analysis.varying import Piece, Variation, mean_and_variation
from ..inputs.in_plan import InPlan, PlanLoad, Share
from ..working.lines import Cell
from ..working.text import Notation, Text
from ..working.work import Work
from .entered_loads import ACTIONS, ListedLoads

_AT_THE_END = 0.01
"""In mm: a place as near as this to an end of the member is at it."""
_UNITS = {"kn_m2": "kN/m²", "kn_m": "kN/m", "kn": "kN"}
_ACROSS = 4
"""The ordinates on each row of a compact table."""
_HEADINGS = (
    Text("From or at (m)"),
    Text("To (m)"),
    Text("At the start (kN/m)"),
    Text("At the end (kN/m)"),
    Notation("kN"),
)


class _Part(NamedTuple):
    """A share between two places where its load starts or stops, or at one point."""

    start: float
    end: float
    value: float
    variation: Variation | None


class PlanShares:
    """A member's shares, placed on it. Those that are used are numbered for the sheet."""

    def __init__(self, plan: InPlan, length: float) -> None:
        self.plan, self._length = plan, length
        self._placed: dict[Share, tuple[str, list[_Part]]] = {}

    def of_slab(self, action: Action, label: Text, area_load: float) -> ListedLoads:
        """An area load in N/mm² that lies on all the slab."""
        load = self._loads(self.plan.slab, action, label, 1e3 * area_load, True)
        return [(each, area_load) for each in load]

    def entered(self) -> ListedLoads:
        """The plan's own loads."""
        return [
            (each, 1e-3 * load.size if load.kind == "kn_m2" else None)
            for load in self.plan.loads
            for each in self._entered(load)
        ]

    def beyond_floor(self) -> tuple[AppliedLoad, ...]:
        """Those that are left off a primary beam under the vibrating floor alone."""
        return tuple(
            each
            for load in self.plan.loads
            if (load.kind == "kn_m2" and not load.whole_slab)
            or (load.kind == "kn_m" and load.action in ("superimposed", "imposed"))
            for each in self._entered(load)
        )

    def _entered(self, load: PlanLoad) -> list[AppliedLoad]:
        label = Notation("{label}", label=load.label)
        if load.kind != "kn_m2":
            size = Notation("{size} {unit}", size=load.size, unit=_UNITS[load.kind])
            label = Notation("{label}, {size}", label=label, size=size) if load.label else size
        return self._loads(load.share, ACTIONS[load.action], label, load.size, load.whole_slab)

    def _loads(
        self, share: Share, action: Action, label: Text, size: float, all_over: bool
    ) -> list[AppliedLoad]:
        if not size or not (share.pieces or share.points):
            return []
        if (placed := self._placed.get(share)) is None:
            name = f"s{len(self._placed) + 1}"
            placed = self._placed[share] = (name, _parts(share, self._length))
        name, parts = placed
        label = Notation(
            "{label} × {share}", label=label if str(label) else action.label, share=name
        )
        return [
            AppliedLoad(action, start, end, size * value, label, False, all_over, variation)
            for start, end, value, variation in parts
        ]

    def record(self, w: Work) -> None:
        """Print each share that a load has used."""
        w.part(Text("Shares from the plan"))
        if not self._placed:
            w.remark(Text("No load reaches this member but through the members that it carries."))
        for share, (name, _) in self._placed.items():
            if share == self.plan.slab:
                text = Text("Share {name}: what it takes of 1 kN/m² on all the slab.", name=name)
            else:
                load = next(each for each in self.plan.loads if each.share == share)
                text = Text(
                    "Share {name}: what it takes of 1 {unit}, placed like {load}.",
                    name=name,
                    unit=_UNITS[load.kind],
                    load=Notation("“{label}”", label=load.label)
                    if load.label
                    else Text("that load"),
                )
            w.remark(text)
            _tabulate(w, share)


def _parts(share: Share, length: float) -> list[_Part]:
    """In newtons and millimetres, for a load of size 1."""

    def place(metres: float) -> float:
        x = 1e3 * metres
        return 0.0 if x < _AT_THE_END else length if x > length - _AT_THE_END else x

    pieces, points = [], [(place(at), 1e3 * kn) for at, kn in share.points]
    for each in share.pieces:
        start, end = place(each.start_m), place(each.end_m)
        if end - start < _AT_THE_END:
            points.append((start, 1e3 * each.total))
        else:  # moving an end leaves the total as it was
            scale = 1e3 * (each.end_m - each.start_m) / (end - start)
            pieces.append(Piece(start, end, scale * each.first, scale * each.last))
    cuts = [0.0]
    for x in sorted({*map(place, share.breaks), length}):
        if x - cuts[-1] >= _AT_THE_END:
            cuts.append(x)
    parts = []
    for start, end in pairwise(cuts):
        inside = [each.between(start, end) for each in pieces if each[0] < end and each[1] > start]
        mean, variation = mean_and_variation(inside, start, end)
        if mean > 1e-12:
            parts.append(_Part(start, end, mean, variation))
    return parts + [_Part(x, x, force, None) for x, force in points if force > 1e-6]


def _tabulate(w: Work, share: Share) -> None:
    rows: list[tuple[Cell, ...]] = [(at, None, None, None, kn) for at, kn in share.points]
    if len(share.pieces) <= _ACROSS:
        w.table(_HEADINGS, [*[(*each, each.total) for each in share.pieces], *rows])
        return
    ordinates: list[tuple[float, float]] = []
    for start, end, first, last in share.pieces:
        if ordinates and start - ordinates[-1][0] > 1e-6:
            ordinates += [(ordinates[-1][0], 0.0), (start, 0.0)]
        if not ordinates or abs(first - ordinates[-1][1]) > 1e-4 * first:
            ordinates.append((start, first))
        ordinates.append((end, last))
    cells: list[Cell] = [value for each in ordinates for value in each]
    cells += [""] * (-len(cells) % (2 * _ACROSS))
    text = Text(
        "It is linear from each place to the next, read along the rows, and comes to {kn:.4g} kN.",
        kn=sum(each.total for each in share.pieces),
    )
    w.remark(text)
    w.table(
        (Notation("x (m)"), Notation("kN/m")) * _ACROSS,
        [tuple(cells[n : n + 2 * _ACROSS]) for n in range(0, len(cells), 2 * _ACROSS)],
    )
    if rows:
        w.table(_HEADINGS, rows)
