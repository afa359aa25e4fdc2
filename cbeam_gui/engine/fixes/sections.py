"""The sections near a beam's own, and what those that failed suggest of the rest."""

import math
from collections.abc import Callable, Iterator, Mapping
from itertools import product

from msgspec.structs import replace

from ..calculation.describe import section_name
from ..calculation.result import Result
from ..geometry.layout import steel_of
from ..inputs import Beam, Section, Sizing
from ..inputs.section import GRADES
from ..inputs.validation import section_problems
from ..mechanics.steel import ISection
from ..sizing.buildable import buildable
from ..sizing.choices import Catalogue, sections_for
from ..working.text import Text
from .fix import Alteration, FixKind
from .ladders import Ladders, Predicament

_PLATES = (6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 50, 60, 70, 80)
_DEEPER_BY, _WIDER_BY = (0, 50, 100, 200, 300, 500), (0, 50, 100, 200)
_THICKER_FLANGES, _THICKER_WEBS = 5, 3
_DEPTH_WEIGHT = 0.5
"""What a change of depth counts for, beside a like change of mass."""
_TRUST = 0.9
"""The power of a failing ratio by which the figure that it follows must at least grow."""
_STOCKIER = 1.1
_USUAL_GRADE = "S355"

Figure = Callable[[ISection], float]
_BENDING: tuple[Figure, ...] = (lambda s: s.W_pl, lambda s: s.A)
_STIFFNESS: tuple[Figure, ...] = (lambda s: s.I_y, lambda s: s.A)
_BUCKLING: tuple[Figure, ...] = (
    lambda s: s.W_pl,
    lambda s: s.I_z * s.h,
    lambda s: math.sqrt(s.I_z * s.I_t),
)
_WEB: tuple[Figure, ...] = (lambda s: s.h * s.t_w, lambda s: s.t_w**2)
_STOCKINESS: tuple[Figure, ...] = (
    lambda s: s.t_w / s.h,
    lambda s: min(s.t_t / s.b_t, s.t_b / s.b_b),
)
_FOLLOWS: dict[str, tuple[Figure, ...]] = {
    "bending": _BENDING,
    "hogging_bending": _BENDING,
    "service_stress": _BENDING,
    "construction_bending": _BENDING[:1],
    "construction_buckling": _BUCKLING,
    "buckling": _BUCKLING,
    "hogging_buckling": _BUCKLING,
    "construction_deflection": _STIFFNESS[:1],
    "deflection_imposed": _STIFFNESS,
    "deflection_total": _STIFFNESS,
    "deflection_after_hardening": _STIFFNESS,
    "frequency": (lambda s: math.sqrt(s.I_y), lambda s: math.sqrt(s.A)),
    "shear": _WEB,
    "construction_shear": _WEB,
    "web_bearing": _WEB,
    "web_post": _WEB,
    "opening": (*_WEB, lambda s: s.I_y * s.h),
}
"""For each fault, figures of the steel. Its ratio falls no faster than one of them grows."""


class Shortlist:
    """Sections in the order of their likeness to a beam's own."""

    def __init__(self, beam: Beam, sections: list[Section]) -> None:
        own = steel_of(beam.section, beam.cells)
        self._steel = {each: steel_of(each, beam.cells) for each in sections}
        self.distance = {
            each: abs(math.log(s.A / own.A)) + _DEPTH_WEIGHT * abs(math.log(s.h / own.h))
            for each, s in self._steel.items()
            if each != beam.section
        }
        self._needs: list[list[tuple[Figure, float]]] = []

    def learn(self, steel: ISection, ratios: Mapping[str, float]) -> None:
        """Take the least ratios that a section could be brought to."""
        for fault, ratio in ratios.items():
            if ratio >= 1 and fault in _FOLLOWS:
                self._needs.append([(of, of(steel) * ratio**_TRUST) for of in _FOLLOWS[fault]])

    def too_slender(self, result: Result) -> bool:
        """Take a girder that was refused before any check, and ask for stockier plates."""
        steel = result.layout.steel
        if refused := steel.welded and bool(result.stages.stopped) and not result.checks:
            self._needs.append([(of, of(steel) * _STOCKIER) for of in _STOCKINESS])
        return refused

    def promising(self, section: Section) -> bool:
        """Whether a section has all that the failures so far call for."""
        steel = self._steel[section]
        return all(any(of(steel) >= least for of, least in need) for need in self._needs)

    def __iter__(self) -> Iterator[Section]:
        return filter(self.promising, sorted(self.distance, key=self.distance.__getitem__))


def like_sections(
    beam: Beam, catalogue: Catalogue, sizing: Sizing, *, widely: bool
) -> list[Section]:
    """Those of a beam's own make and grade, within the limits; unless ``widely``, of its family."""
    own = beam.section
    if own.plates:
        return [each for each in _girders(own) if buildable(each, sizing)]
    name = own.cellular.top.designation if own.cellular else own.designation
    family = (name or "").partition(" ")[0]
    known = any(each.startswith(f"{family} ") for each in catalogue)
    if not widely and known and family in (sizing.families or (family,)):
        sizing = replace(sizing, families=(family,))
    return sections_for(beam, catalogue, replace(sizing, vary_grade=False))


def _girders(own: Section) -> Iterator[Section]:
    plates = own.plates
    assert plates

    def thicker(mm: float, steps: int) -> float:
        stocked = [mm, *(float(each) for each in _PLATES if each > mm)]
        return stocked[min(steps, len(stocked) - 1)]

    steps = product(_DEEPER_BY, _WIDER_BY, range(_THICKER_FLANGES + 1), range(_THICKER_WEBS + 1))
    for deeper, wider, flange, web in steps:
        grown = replace(
            plates,
            depth_mm=plates.depth_mm + deeper,
            web_mm=thicker(plates.web_mm, web),
            top_width_mm=plates.top_width_mm + wider,
            top_thickness_mm=thicker(plates.top_thickness_mm, flange),
            bottom_width_mm=plates.bottom_width_mm + wider,
            bottom_thickness_mm=thicker(plates.bottom_thickness_mm, flange),
        )
        if not any(section_problems(section := replace(own, plates=grown))):
            yield section


def with_section(section: Section) -> Alteration:
    """The alteration to another section."""
    text = Text("Change the section to {name}.", name=section_name(section))
    return Alteration(FixKind.SECTION, {("section",): section}, text)


def other_grade(at: Predicament) -> Ladders:
    """A higher grade, if sizing may vary it; or the usual one, for a higher that is not covered."""
    own = at.beam.section
    place = GRADES.index(own.grade)
    grades = list(GRADES[place + 1 :]) if at.sizing.vary_grade else []
    if at.attempt.refusals:
        grades = [_USUAL_GRADE] if place > GRADES.index(_USUAL_GRADE) else []
    yield [
        Alteration(
            FixKind.GRADE,
            {("section",): replace(own, grade=each)},
            Text("Use {grade} steel.", grade=each),
        )
        for each in grades
    ]
