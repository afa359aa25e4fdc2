"""Alterations at a beam's openings and bearings."""

from collections.abc import Callable
from itertools import islice

from msgspec.structs import replace

from ..calculation.web_ratios import web_view
from ..geometry.openings import place_cells
from ..inputs import Opening
from ..sizing.opening_fixes import OpeningTrial, OpeningTrials
from ..working.text import Text
from .fix import Alteration, FixKind, sentences
from .ladders import Ladders, Predicament

_NEAREST_PLACES = 60
_LONGER_BEARINGS = (75, 100, 150, 200, 250, 300)
_MOST_FILLED = 1 / 3
"""Of a beam's cells."""


def _mended(
    at: Predicament, mend: Callable[[OpeningTrials], OpeningTrial | None]
) -> tuple[tuple[Opening, ...], list[tuple[Opening, Opening]]]:
    """The openings after each that fails has been mended, and those that changed."""
    result, openings, changed = at.result, list(at.beam.openings), []
    if result.beam.openings != at.beam.openings:
        return at.beam.openings, []
    for n, opening in enumerate(at.beam.openings):
        trials = OpeningTrials(result, n, at.spend)
        if trials.wants_fixing and (trial := mend(trials)) and trial.result:
            result, openings[n] = trial.result, trial.opening
            changed.append((opening, trial.opening))
    return tuple(openings), changed


def stiffened_openings(at: Predicament) -> Ladders:
    """The least stiffener at each opening that fails."""
    openings, changed = _mended(at, OpeningTrials.least_stiffener)
    said = (
        Text(
            "Stiffen the opening at {x} m with {n} flats of {b} × {t} mm.",
            x=new.at_m,
            n=2 * flats.sides,
            b=flats.width_mm,
            t=flats.thickness_mm,
        )
        for _, new in changed
        if (flats := new.stiffener)
    )
    if text := sentences(said):
        yield [Alteration(FixKind.OPENING_STIFFENERS, {("openings",): openings}, text)]


def moved_openings(at: Predicament) -> Ladders:
    """The nearest place that passes, for each opening that fails."""

    def moved(trials: OpeningTrials) -> OpeningTrial | None:
        near = islice(trials.along(trials.opening), _NEAREST_PLACES)
        return next((each for each in near if each.passes), None)

    openings, changed = _mended(at, moved)
    said = (
        Text("Move the opening at {a} m to {b} m.", a=old.at_m, b=new.at_m) for old, new in changed
    )
    if text := sentences(said):
        site = Text("The services must move with it.")
        yield [Alteration(FixKind.OPENING_PLACES, {("openings",): openings}, text, site)]


def filled_cells(at: Predicament) -> Ladders:
    """Plates in the cells that fail; outside the scope, in those by a support or a point load."""
    layout, beam = at.result.layout, at.beam
    if not beam.cells or at.result.beam.cells != beam.cells:
        return
    if not at.attempt.refusals and (web := web_view(at.result)):
        rated = zip(layout.openings, web.openings, strict=True)
        places = [each.x for each, ratio in rated if ratio > 1]
        posts = [(a, b) for a, b, ratio in web.posts if ratio > 1]
        places += [a if a + b < layout.length and a > 0 else b for a, b in posts]
        reach = 1.0
    else:
        places = [*layout.supports, *(1e3 * x.at_m for x in beam.loads if x.at_m is not None)]
        reach = layout.steel.h
    runs, added, count = [], list[float](), 0
    for n, run in enumerate(beam.cells):
        cells = dict(enumerate(place_cells(beam, n, layout.steel), 1))
        near = {k for k, cell in cells.items() if any(cell.clear_of(x, x) < reach for x in places)}
        added += [round(cells[k].x / 1e3, 2) for k in near - set(run.filled)]
        runs.append(replace(run, filled=tuple(sorted({*run.filled, *near}))))
        count += len(cells)
    if 0 < len(added) <= _MOST_FILLED * count:
        text = Text("Fill the cells at {places} m.", places=tuple(sorted(added)))
        site = Text("No services can pass there.")
        yield [Alteration(FixKind.FILLED_CELLS, {("cells",): tuple(runs)}, text, site)]


def bearings(at: Predicament) -> Ladders:
    """Longer bearings on the supports where the web fails. A stiffener there cannot be checked."""
    supports, given = at.result.layout.supports, at.beam.bearings
    places = [
        each.at for each in at.failed("web_bearing", "web_interaction") if each.at is not None
    ]
    weak = [b for b in given if any(abs(supports[b.support - 1] - x) < 1 for x in places)]
    if not weak:
        return
    numbers, ladder = tuple(each.support for each in weak), []
    for mm in _LONGER_BEARINGS:
        longer = (
            replace(b, length_mm=float(mm)) if b in weak and b.length_mm < mm else b for b in given
        )
        if (found := tuple(longer)) != given:
            text = Text("Give it {mm} mm of stiff bearing on support {n}.", mm=mm, n=numbers)
            site = Text("The support must be that wide.")
            ladder.append(Alteration(FixKind.BEARINGS, {("bearings",): found}, text, site))
    yield ladder
