"""The cellular beams that sizing tries, and estimates that spare it most of them.

Unlike the bounds, an estimate is no proof: it may skip a beam that would pass.
"""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ..calculation.result import Result, Verdict
from ..geometry.cutting import depth_at_offset
from ..inputs import Beam, Cells, Cellular, Dimensions, Parent, Section
from ..mechanics.steel import fillet_pair

_DEPTH_STEP = 5
_MOST_TRIMMED = 50.0
"""What two different parents may lose of the best cut's depth, in millimetres."""
_FLANGE_RATIO = 3.0
_DEEPEST_CELL, _LEAST_STEM = 0.8, 30.0
"""The limits of a round opening, which no candidate breaks."""
_USUAL_MODULAR_RATIO, _SLAB_WIDTH_OVER_SPAN = 10.0, 0.25

_FOLLOWS = {
    "construction_bending": "bare_bending",
    "construction_buckling": "lateral",
    "construction_deflection": "bare_stiffness",
    "bending": "bending",
    "service_stress": "bending",
    "deflection_imposed": "stiffness",
}
"""The checks that the steel decides, and the figure that each follows."""
_WHEN_BARE = {"bending": "bare_bending", "stiffness": "bare_stiffness"}
_MENDABLE = {"deflection_total", "degree_of_connection", "longitudinal_shear", "stud_detailing"}
"""Camber, fewer studs or none may put these right."""
_TRUST, _FURTHEST, _DOUBT = 0.5, 2.0, 1.08
"""A ratio, up to the furthest, asks for this power of itself in strength, less the doubt."""
_BARE_TRUST = 0.8
_PATIENCE, _HASTE = 20, 0.01
"""After so many failures that no figure explains, each skips more of the next sections."""


def cellular_sections(
    beam: Beam, parents: Mapping[str, Dimensions], deepest: float
) -> list[Section]:
    """Each parent alone, and over each heavier one like it, as deep as the beam's cells allow."""
    named = [Parent(designation=name, dimensions=each) for name, each in parents.items()]
    sized = list(zip(named, parents.values(), strict=True))
    run, found = beam.cells[0], []
    for top, upper in sized:
        for bottom, lower in sized:
            if top is not bottom and not (_suit(upper, lower, run) and _one_range(top, bottom)):
                continue
            most = min(deepest, depth_at_offset(upper, lower, run))
            h = float(_DEPTH_STEP * math.floor(most / _DEPTH_STEP + 1e-9))
            if h > max(upper.depth_mm, lower.depth_mm) and _holds(h, upper, lower, beam):
                cut = Cellular(depth_mm=h, top=top, bottom=None if top is bottom else bottom)
                found.append(Section(grade=beam.section.grade, cellular=cut))
    return found


def _suit(top: Dimensions, bottom: Dimensions, run: Cells) -> bool:
    if abs(bottom.depth_mm - top.depth_mm - 4 * run.offset_mm) > 2 * _MOST_TRIMMED:
        return False
    return 1 < bottom.width_mm * bottom.flange_mm / (top.width_mm * top.flange_mm) <= _FLANGE_RATIO


def _one_range(top: Parent, bottom: Parent) -> bool:
    """British sections are not paired with continental ones."""
    return len({(each.designation or "").startswith("U") for each in (top, bottom)}) == 1


def _holds(h: float, top: Dimensions, bottom: Dimensions, beam: Beam) -> bool:
    return all(
        run.diameter_mm <= _DEEPEST_CELL * h
        and depth >= half.flange_mm + max(_LEAST_STEM, half.root_mm + 1)
        for run in beam.cells
        for half, depth in zip((top, bottom), _tee_depths(h, run), strict=True)
    )


def _tee_depths(h: float, run: Cells) -> tuple[float, float]:
    middle = (h - run.diameter_mm) / 2
    return middle - run.offset_mm, middle + run.offset_mm


class _Strengths(NamedTuple):
    """Figures of a cellular beam that its resistances roughly follow."""

    bending: float
    bare_bending: float
    shear: float
    post: float
    stiffness: float
    bare_stiffness: float
    lateral: float
    area: float


class Haste:
    """Skips ever more cellular beams, while those that the estimates allow give no design."""

    def __init__(self) -> None:
        self._fruitless = self._to_skip = 0

    def skips(self) -> bool:
        """Whether to pass over the next one."""
        if self._to_skip:
            self._to_skip -= 1
            return True
        self._fruitless += 1
        self._to_skip = max(0, self._fruitless - 2 * _PATIENCE)
        return False


class Estimates:
    """What the cellular beams that have failed suggest of the others, with at most ``camber``.

    Those for ``bare`` steel rule out nothing, so they ask for more of each ratio.
    """

    def __init__(self, beam: Beam, target: float, camber: float, *, bare: bool = False) -> None:
        self._run, self._target, self._slab = beam.cells[0], target, beam.slab.depth_mm
        self._bare = bare
        width = min(
            1e3 * (beam.left.share_m + beam.right.share_m),
            1e3 * _SLAB_WIDTH_OVER_SPAN * max(beam.spans_m),
        )
        self._flange = self._slab - (beam.slab.deck.height_mm if beam.slab.deck else 0.0)
        self._concrete = width * self._flange / _USUAL_MODULAR_RATIO
        self._needed: dict[tuple[str, int], float] = {}
        self._weak: dict[Section, bool] = {}
        self._camber, self._unexplained = camber, 0
        self._known: dict[Section, _Strengths] = {}

    def too_weak(self, section: Section) -> bool:
        """Whether a section is expected to fail with any studs and camber."""
        if section in self._weak:
            return self._weak[section]
        own = self._strengths(section)
        return any(
            own[n] < least for (grade, n), least in self._needed.items() if grade == section.grade
        )

    def learn(self, result: Result) -> None:
        """Take the result of a section with as many studs as it can have, or none if ``bare``."""
        section, target = result.beam.section, self._target
        over = {each.id for each in result.checks if each.utilisation > target} - _MENDABLE
        short = [(name, r / target) for name, r in self._ratios(result) if r > target]
        self._weak[section] = bool(over or short) or result.verdict is Verdict.OUTSIDE_SCOPE
        if self._weak[section] and not short:
            self._unexplained += 1
            short = [("area", 1 + _HASTE * max(0, self._unexplained - _PATIENCE))]
        for name, ratio in short:
            n = _Strengths._fields.index(_WHEN_BARE.get(name, name) if self._bare else name)
            ratio = min(ratio, _FURTHEST)
            more = ratio**_BARE_TRUST if self._bare else ratio**_TRUST / _DOUBT
            least = more * self._strengths(section)[n]
            self._needed[section.grade, n] = max(least, self._needed.get((section.grade, n), 0.0))

    def _ratios(self, result: Result) -> Iterator[tuple[str, float]]:
        """The ratios that the steel decides, each with the figure that it follows."""
        for check in result.checks:
            if check.id in _FOLLOWS:
                yield _FOLLOWS[check.id], check.utilisation
            elif check.id == "frequency":
                yield "stiffness", check.utilisation**2 / self._target
            elif check.id == "deflection_total" and check.capacity:
                spare = self._camber - result.beam.construction.camber_mm
                yield "bare_stiffness", check.demand / (check.capacity + spare / self._target)
        for each in result.values.get("posts", ()):
            if each.get("N_Rd_kn") and each.get("V_wp_kn"):
                yield "post", min(each["V_wp_kn"], each["N_Ed_kn"]) / each["N_Rd_kn"]
        for each in result.values.get("openings", ()):
            if each.get("M_Rd_knm") and each.get("V_Rd_kn"):
                yield "bending", each["M_Ed_knm"] / each["M_Rd_knm"]
                yield "shear", each["V_Ed_kn"] / each["V_Rd_kn"]

    def _strengths(self, section: Section) -> _Strengths:
        if section in self._known:
            return self._known[section]
        assert section.cellular
        h, (top, bottom) = section.cellular.depth_mm, section.cellular.parent_dimensions
        areas, shear = [], 0.0
        for half, depth in zip((top, bottom), _tee_depths(h, self._run), strict=True):
            stem = half.web_mm * (depth - half.flange_mm) + fillet_pair(half.root_mm)[0]
            areas.append(half.width_mm * half.flange_mm + stem)
            shear += stem + (half.web_mm / 2 + half.root_mm) * half.flange_mm
        (A_t, A_b), t_w = areas, min(top.web_mm, bottom.web_mm)
        A, bare = A_t + A_b, A_t * A_b / (A_t + A_b) * h**2
        arm = h * A_b / A + self._slab - self._flange / 2
        self._known[section] = _Strengths(
            bending=A_b * (h + self._slab),
            bare_bending=min(areas) * h,
            shear=shear,
            post=t_w**2 * h,
            stiffness=bare + A * self._concrete / (A + self._concrete) * arm**2,
            bare_stiffness=bare,
            lateral=top.flange_mm * top.width_mm**3 * h,
            area=A,
        )
        return self._known[section]
