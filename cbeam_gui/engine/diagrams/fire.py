"""The figures behind the drawings of fire: its course in time, and the section at its end."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from ..calculation.result import Result
from ..inputs.fire import PERIODS
from ..mechanics.hot_section import ByPlate, ForceBlock, moment_of
from ..stages.fire.concrete import SlabLayer
from ..stages.fire.design import FireDesign
from ..stages.fire.limits import FireLimits
from ..stages.fire.model import HeatedBeam, HotSection, fire_places
from ..standards.en1993_1_2_2005 import gas_temperature
from ..standards.en1994_1_2_2005 import SLAB_TEMPERATURES
from ..working.text import Text
from .section import section_at
from .shapes import Array, Resultant, SectionView, StressBand, StressBlock, StressStage

_BEYOND = 1.2
"""The diagrams run to this many times the period, or the time unprotected if that is longer."""
_SAMPLES = 36
_MOST_POINTS = 500


class SteelHeating(NamedTuple):
    """The temperatures of the bottom flange, web and top flange at even steps from the start."""

    plates: Sequence[Sequence[float]]
    end: int
    protected: bool

    def curve(self, plate: int) -> tuple[Array, Array]:
        """Times in minutes and a plate's temperatures; every half minute if there are many."""
        history = self.plates[plate]
        if len(history) > _MOST_POINTS:
            history = history[:: (len(history) - 1) // (2 * self.end)]
        return np.linspace(0.0, self.end, len(history)), np.array(history)


class FireHeating(NamedTuple):
    """The fire up to ``end`` minutes. Only boards and spray have a ``protected`` heating."""

    end: int
    unprotected: SteelHeating
    protected: SteelHeating | None

    @property
    def gas(self) -> tuple[Array, Array]:
        """Times in minutes, and the gas's temperature then."""
        times = self.end * np.linspace(0.0, 1.0, 121) ** 3
        return times, np.array([gas_temperature(each) for each in times.tolist()])


class FadingResistance(NamedTuple):
    """The resistances at times in minutes. ``M_Rd`` is where bending governs at the period."""

    minutes: Array
    M_Rd: Array
    V_Rd: Array


class FireSectionView(NamedTuple):
    """The section at the end of the period. ``layers`` are the slab's, if that counts."""

    view: SectionView
    theta: ByPlate
    layers: tuple[SlabLayer, ...]


def checked_in_fire(result: Result) -> bool:
    """Whether fire was asked for, and was within the scope."""
    return result.stages.get(FireLimits) is not None


def fire_place(result: Result) -> float:
    """Where bending governs in fire."""
    return result.stages[FireDesign].state.governing.place.x


def fire_heating(result: Result) -> FireHeating:
    """The heating of a beam that was checked in fire, to a little beyond its period.

    Open voids change the rules with the period, so with them the protected heating ends there.
    """
    design = result.stages[FireDesign]
    heated, period = design.heated, design.heated.exposure.fire.minutes
    longest = max(period, result.stages[FireLimits].unprotected_minutes)
    end = min(math.ceil(_BEYOND * longest), PERIODS[-1])
    protected = None
    if design.thickness:
        until = period if heated.exposure.exposed else end
        protected = SteelHeating(heated.protected(design.thickness, until), until, True)
    return FireHeating(end, SteelHeating(heated.unprotected(end), end, False), protected)


@lru_cache(maxsize=2)
def fading_resistances(result: Result) -> tuple[FadingResistance, FadingResistance | None]:
    """The resistances without protection, and behind boards or spray if there are any."""
    design, heating = result.stages[FireDesign], fire_heating(result)
    heated = replace(design.heated, places=(design.state.governing.place,))
    times = [heated.exposure.fire.minutes, result.stages[FireLimits].unprotected_minutes]
    protected = heating.protected and _fading(heated, heating.protected, times)
    return _fading(heated, heating.unprotected, times), protected


def _fading(heated: HeatedBeam, heating: SteelHeating, times: list[float]) -> FadingResistance:
    """Unprotected steel loses its strength early, so its samples are closer there."""
    last = len(heating.plates[0]) - 1
    a_minute, power = last // heating.end, 1 if heating.protected else 2
    steps = {round(last * (n / _SAMPLES) ** power) for n in range(_SAMPLES + 1)}
    steps |= {round(t * a_minute) + more for t in (*times, *SLAB_TEMPERATURES) for more in (0, 1)}
    found = []
    for step in sorted(each for each in steps if each <= last):
        theta = ByPlate(*[each[step] for each in heating.plates])
        state = heated.state(theta, step / a_minute, protected=heating.protected)
        found.append((step / a_minute, state.governing.M_Rd, state.V_Rd))
    return FadingResistance(*np.array(found).T)


def fire_section_at(result: Result, x: float) -> FireSectionView:
    """The cross-section at a place, with its stresses at the end of the period."""
    design, view = result.stages[FireDesign], section_at(result, x)
    heated, theta, fire = design.heated, design.state.theta, design.heated.exposure.fire
    moment, *shears = heated.load.span.at(view.x)
    load = replace(heated.load, forces={view.x: (max(0.0, moment), max(map(abs, shears)))})
    heated = replace(heated, places=fire_places(load, heated.studs)[:1])
    at = heated.state(theta, fire.minutes, protected=fire.protection is not None).governing
    view = view._replace(M_Ed=at.place.M_Ed, M_Rd=at.M_Rd, eta=None, stages=(), in_fire=True)
    if heated.slab:
        scale = heated.slab.b_eff / (view.b_left + view.b_right)
        view = view._replace(b_left=scale * view.b_left, b_right=scale * view.b_right)
    if heated.slab or heated.exposure.section_class < 3:
        view = view._replace(block=_block(at))
    else:
        view = view._replace(block=None, stages=(_elastic(heated, at.M_Rd),))
    return FireSectionView(view, theta, heated.slab.layers(fire.minutes) if heated.slab else ())


def _block(at: HotSection) -> StressBlock:
    slab = [each for each in at.blocks if each.part == "slab"]
    steel = at.blocks[len(slab) :]
    pushed = [each for each in steel if each.force < 0]
    pulled = [each for each in steel if each.force > 0]
    groups = (("N_c,fi", slab), ("N_a1", pushed), ("N_a2" if pushed else "N_a,fi", pulled))
    resultants = [
        Resultant(symbol, -force, moment_of(blocks) / force)
        for symbol, blocks in groups
        if (force := sum(each.force for each in blocks))
    ]
    return StressBlock(
        Text("Plastic, each part at its temperature"),
        (*_bands(slab, concrete=True), *_bands(steel, concrete=False)),
        tuple(resultants),
        slab[-1].end if at.N_c else None,
        at.axis if pushed else None,
        at.M_Rd,
    )


def _bands(blocks: list[ForceBlock], *, concrete: bool) -> list[StressBand]:
    """Neighbours at one stress are one band."""
    runs = [list(run) for _, run in groupby(blocks, lambda each: each.stress)]
    return [
        StressBand("concrete" if concrete else "steel", run[0].start, run[-1].end, -run[0].stress)
        for run in runs
    ]


def _elastic(heated: HeatedBeam, moment: float) -> StressStage:
    s, top = heated.beam.steel, heated.beam.layout.h_slab
    corners = tuple((top + z, moment * (s.z_a - z) / s.I_y) for z in (0.0, s.h))
    return StressStage(Text("Class 3 in fire, at its resistance"), moment, corners, (), ())
