"""The sag of the supports of linked beams that are poured to a level.

Their concrete sags the beams that carry them, and that sag adds concrete, so the pour is repeated
round the links until it settles. Only the bare steel takes part, which keeps each round quick.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..analysis.actions import Action, Reaction
from ..analysis.effects import extremes
from ..analysis.load_cases import LoadCase, bare_steel_cases
from ..calculation.input_records import Surroundings, input_records
from ..calculation.run import calculate
from ..geometry.validation import beam_problems
from ..inputs import Beam
from ..inputs.problems import InputError
from ..stages.loads import Loading
from ..stages.pour import SupportSag, feels_support_sag, wet_deflections
from ..stages.steel import SteelBeam
from ..working.text import Text
from .links import sources

_MOST_ROUNDS = 200
_SETTLED = 0.01
"""In mm. Sags are rounded to it, so that an edit is felt only as far as it matters."""
_RUNAWAY = 1000.0


class _Wet(NamedTuple):
    """One beam under the wet concrete.

    ``reactions`` has each support's self-weight and wet concrete. ``sags`` is the beam's deflection
    less its camber under each of its linked loads.
    """

    reactions: tuple[tuple[float, float], ...]
    to_level: bool
    sags: tuple[float, ...]


_Sources = tuple[tuple[str, _Wet], ...]
_Carriers = dict[int, tuple[float, str]]
"""By the number of a support: the greatest sag under it, and the beam that has it."""
_Key = tuple[Beam, _Sources, float]


def _wet(beam: Beam, above: _Sources, sag: float) -> _Wet | None:
    """None for a beam that cannot be calculated."""
    if beam_problems(beam):
        return None
    reactions = {
        name: [
            Reaction(
                {Action.SELF_WEIGHT: steel, Action.WET_CONCRETE: concrete},
                0.0,
                beam.options.imposed_category,
                to_level=source.to_level,
            )
            for steel, concrete in source.reactions
        ]
        for name, source in above
    }
    inputs = input_records(beam, Surroundings(reactions, sag=SupportSag(sag, sag)))
    try:
        stages = calculate(inputs, rows=(Loading,))
    except InputError:
        return None
    if not (loading := stages.get(Loading)):
        return None
    layout, mesh = stages[SteelBeam].layout, loading.mesh
    cases = bare_steel_cases(layout, mesh, mesh.spread(loading.loads))
    steel = cases.reactions(LoadCase.SELF_WEIGHT)
    wet = extremes(cases.response.reactions[cases.rows[LoadCase.WET_CONCRETE]])[0]
    places = [1e3 * (load.at_m or 0.0) for load in beam.loads if load.from_beam is not None]
    bent = np.zeros(len(mesh.x))
    if places and not layout.fully_propped:
        bent = wet_deflections(layout, mesh, loading.loads).greatest
    camber = beam.construction.camber_mm
    return _Wet(
        tuple(zip(steel.tolist(), wet.tolist(), strict=True)),
        beam.construction.pour == "to_level",
        tuple(float(bent[mesh.index(x)]) - camber * layout.camber_shape(x) for x in places),
    )


class SupportSags:
    """Finds the sags again and again, and remembers the last time's rounds."""

    def __init__(self) -> None:
        self._known: dict[_Key, _Wet | None] = {}

    def find(
        self, groups: Sequence[Sequence[Beam]], aliased: Mapping[str, Beam] | None = None
    ) -> dict[str, SupportSag]:
        """By beam name. Each group holds beams that links join, every one after its sources.

        ``aliased`` has beams under stand-in names, so that equal ones are worked once.
        """
        before, self._known = self._known, {}

        def wet(beam: Beam, states: Mapping[str, _Wet], sag: float) -> _Wet | None:
            twin = aliased[beam.name] if aliased else beam
            names = dict(zip(sources(twin), sources(beam), strict=True))
            above = tuple((each, states[name]._replace(sags=())) for each, name in names.items())
            key = (twin, above, sag)
            if key not in self._known:
                self._known[key] = before[key] if key in before else _wet(*key)
            return self._known[key]

        return {name: sag for beams in groups for name, sag in _settle(beams, wet).items()}


def _settle(
    beams: Sequence[Beam], wet: Callable[[Beam, Mapping[str, _Wet], float], _Wet | None]
) -> dict[str, SupportSag]:
    carried = {name for beam in beams for name in sources(beam)}
    wanted = [beam.name for beam in beams if beam.name in carried and feels_support_sag(beam)]
    sags = dict.fromkeys(wanted, 0.0)
    for _ in range(_MOST_ROUNDS):
        states: dict[str, _Wet] = {}
        for beam in beams:
            ready = all(name in states for name in sources(beam))
            if ready and (found := wet(beam, states, sags.get(beam.name, 0.0))):
                states[beam.name] = found
        found_sags, under, unknown = _sags(beams, states)
        before, sags = sags, {name: found_sags.get(name, 0.0) for name in wanted}
        moving = {name for name in wanted if abs(sags[name] - before[name]) > 1.5 * _SETTLED}
        if not moving or max(sags.values()) > _RUNAWAY:
            break
    return {
        name: _outcome(sags[name], name in moving, unknown.get(name), under.get(name, {}))
        for name in wanted
    }


def _sags(
    beams: Sequence[Beam], states: Mapping[str, _Wet]
) -> tuple[dict[str, float], dict[str, _Carriers], dict[str, str]]:
    """By each carried beam's name: its sag, its carriers, and any carrier that is at fault."""
    under: dict[str, _Carriers] = {}
    sags: dict[str, float] = {}
    unknown: dict[str, str] = {}
    for beam in reversed(beams):
        own, state = 0.0, states.get(beam.name)
        if state and state.to_level and beam.construction.support_sag_mm is not None:
            own = beam.construction.support_sag_mm
            unknown.pop(beam.name, None)
        elif linked := under.get(beam.name):
            each = [sag for sag, _ in linked.values()]
            others = len(beam.spans_m) + 1 - len(each)
            own = (sum(each) + others * max(each)) / (len(each) + others)
            sags[beam.name] = round(own / _SETTLED) * _SETTLED
        links = [
            (load.from_beam, load.support) for load in beam.loads if load.from_beam is not None
        ]
        for n, (name, support) in enumerate(links):
            if state is None or beam.name in unknown:
                unknown[name] = beam.name if state is None else unknown[beam.name]
            else:
                sag = state.sags[n] + (0.0 if beam.construction.props else own)
                places = under.setdefault(name, {})
                places[support] = max((sag, beam.name), places.get(support, (-math.inf, "")))
    return sags, under, unknown


def _outcome(sag: float, moving: bool, at_fault: str | None, under: _Carriers) -> SupportSag:
    if at_fault is not None:
        why = Text(
            "The pour to a level needs the sag of {name}, which is not known. Bring that beam "
            "into scope first, or give the sag of the supports.",
            name=at_fault,
        )
        return SupportSag(0.0, 0.0, why)
    if moving:
        why = Text(
            "Pouring to a level never settles: the concrete that it adds sags the beams that "
            "carry this one by more. Stiffen or prop them, or pour to a constant thickness."
        )
        return SupportSag(0.0, 0.0, why)
    rounded = round(sag, 1)
    carriers = tuple((n, name, round(each, 1)) for n, (each, name) in sorted(under.items()))
    return SupportSag(rounded, rounded, None, carriers)
