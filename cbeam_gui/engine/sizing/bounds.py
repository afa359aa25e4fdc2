"""Reasons to leave a candidate unchecked. Each proves that it would fail; none can pass one.

The proofs rest on what each check reads, which the table of checks says. No bound assumes that
more studs are better: longitudinal shear and detailing fail with too many.
"""

from msgspec.structs import replace

from ..analysis.load_cases import LoadCase
from ..calculation.result import Result, Verdict
from ..calculation.run import Stages, calculate
from ..checks.stud_detailing import stud_detailing
from ..checks.table import CHECKS, TABLE
from ..geometry.layout import Layout, lay_out, steel_of
from ..geometry.stud_rows import StudLayout
from ..inputs import Beam, Section
from ..inputs.spec import put
from ..stages.chapters import OPENINGS
from ..stages.classification import bare_class
from ..stages.composite_section import StudGauge
from ..stages.connection import Connection
from ..stages.deflections import Camber, Deflections
from ..stages.description import describe_beam
from ..stages.fire.design import FireDesign
from ..stages.floor_response import FloorInputs
from ..stages.sagging import CompositeSpan
from ..stages.spans import SpanResistances
from ..stages.steel import SteelBeam, steel_properties
from ..stages.table import STAGES, inputs_of
from ..standards.en1993_1_1_2005 import HIGH_SHEAR
from ..standards.en1994_1_1_2004 import sections
from ..working.work import OutsideScope, Work
from .choices import LayoutKind, StudChoice, degree_provided
from .stiffness import StiffnessNeed, stiffness_need

MARGIN = 1.01
"""A zone's ends add stations to the analysis. Within a group that moves a ratio by far less."""

_KEPT_ANALYSES = 16
"""Or, where each camber needs its own, those of one section."""


def _independent_of(*inputs: type) -> set[str]:
    """The ids of the checks that read none of these records, nor the whole beam."""
    read = {Beam, Layout, Camber, *inputs}
    return {row.id for row in CHECKS} - {row.id for row in CHECKS if inputs_of(row) & read}


_WHATEVER_THE_STUDS = _independent_of(StudLayout, StudGauge)
_WHATEVER_THE_SPACING = _independent_of(StudLayout)
_OF_THE_FLOOR = {row.id for row in CHECKS if FloorInputs in inputs_of(row)}
"""The weight of ponding may calm a floor, so these are not proved without it."""
_OF_THE_STUDS = [
    row
    for row in CHECKS
    if StudLayout in inputs_of(row) and not inputs_of(row) & {Beam, Layout, Camber}
]

Group = tuple[Section, int | None, LayoutKind | bool]
"""Candidates with one section and camber, None standing for any, and with one kind of layout.

In place of the kind, true stands for any studs and false for none.
"""


def ponds(beam: Beam) -> bool:
    """Whether the camber changes the beam's own slab."""
    return beam.construction.pour == "to_level"


class Bounds:
    """What the checks made so far prove about the other candidates for one beam.

    The loads on a ``coupled`` beam depend on its own sag. With ``stiffening``, each candidate has
    stiffeners of its own.
    """

    def __init__(self, beam: Beam, target: float, coupled: bool, stiffening: bool = False) -> None:
        self._beam, self._layout, self._limit = beam, lay_out(beam), MARGIN * target
        self._described = describe_beam(beam, self._layout)
        self._coupled, self._ponds = coupled, coupled or ponds(beam)
        self._rows = [row for row in _OF_THE_STUDS if not (stiffening and row.chapter is OPENINGS)]
        self._failed: set[Group] = set()
        self._sagging: set[tuple[Section, LayoutKind]] = set()
        self._analysed: dict[Group, Stages] = {}
        self._slabs: dict[frozenset[int], list[CompositeSpan]] = {}
        self._steel: dict[Section, SteelBeam | None] = {}
        self._demands: list[tuple[float, float, float]] = []
        self._need: StiffnessNeed | None = None

    def learn(self, result: Result, studs: StudChoice, camber: int) -> None:
        """Take what a result proves. One without ponding speaks for every camber."""
        beam, stages, values = result.beam, result.stages, result.values
        level = self._coupled or ponds(beam)
        section, load = beam.section, camber if level else None
        failed = {each.id for each in result.checks if each.utilisation > self._limit}
        if level != self._ponds:
            failed -= _OF_THE_FLOOR
        if failed & _WHATEVER_THE_STUDS:
            self._failed.add((section, load, bool(studs.zones)))
        refused = result.verdict is Verdict.OUTSIDE_SCOPE and stages.get(Connection) is None
        if stages.stopped and level == self._ponds and (level or not camber):
            read = _read_by_refusal(stages)
            refused = refused or not read & {Beam, Layout, StudLayout}
            if not (self._coupled or read & {Beam, Layout, StudLayout, StudGauge}):
                self._failed.add((section, load, bool(studs.zones)))
        if (fire := stages.get(FireDesign)) and fire.state.utilisation > self._limit:
            refused = refused or fire.least_utilisation() > self._limit
        if refused or failed & _WHATEVER_THE_SPACING:
            self._failed.add((section, load, studs.kind))
        if beam.simple and not self._ponds and _ratio_without_slip(result) > self._limit:
            self._sagging.add((section, studs.kind))
        if spans := stages.get(SpanResistances):
            self._slabs[studs.kind.rows] = [each.span for each in spans.spans]
            if level == self._ponds and not stages.stopped and _reusable(result):
                self._analysed.setdefault((section, load, studs.kind), stages)
                while len(self._analysed) > _KEPT_ANALYSES:
                    oldest = next(iter(self._analysed))
                    if self._ponds and beam.simple and oldest[0] == section:
                        break
                    del self._analysed[oldest]
        if not (self._ponds or self._need):
            self._need = stiffness_need(result)
        if beam.simple and not level and "M_Ed_knm" in values:
            wet = 0.0 if result.layout.propped else values["M_Ed_construction_knm"]
            if all(area > result.layout.steel.A for area, _, _ in self._demands):
                self._demands.append((result.layout.steel.A, 1e6 * wet, 1e6 * values["M_Ed_knm"]))

    def section_fails(self, section: Section) -> bool:
        """Whether a section fails with any studs and camber."""
        both = {(section, None, True), (section, None, False)}
        if both <= self._failed or not (beam := self._steel_beam(section)):
            return True
        lever = self._layout.h_slab + beam.steel.z_a
        return any(
            wet > self._limit * beam.M_pl_a or M_Ed > self._limit * beam.N_a * lever
            for area, wet, M_Ed in self._demands
            if area <= beam.steel.A
        )

    def too_flexible(self, section: Section) -> bool:
        """Whether a section's total deflection is too great with any studs and camber."""
        if not (self._need and (beam := self._steel_beam(section))):
            return False
        return self._need.least_ratio(beam.steel) > self._limit

    def needs_camber(self, section: Section, studs: StudChoice) -> bool:
        return (section, studs.kind) in self._sagging

    def layout_fails(self, section: Section, studs: StudChoice) -> bool:
        """Whether a layout fails on a section with any camber."""
        if self._known_to_fail(section, None, studs) or not (beam := self._steel_beam(section)):
            return True
        if not studs.zones:
            return any(
                M_Ed > self._limit * beam.M_pl_a
                for area, _, M_Ed in self._demands
                if area <= beam.steel.A
            )
        work = Work()
        stud_detailing(work, beam, self._placed(studs))
        return not all(each.passed for each in work.checks)

    def candidate_fails(
        self, section: Section, studs: StudChoice, camber: int, least_eta: float
    ) -> bool:
        """Whether one candidate fails, or has less than this degree of connection."""
        load = camber if self._ponds else None
        if self._known_to_fail(section, load, studs):
            return True
        if least_eta and self._out_of_reach(section, studs, least_eta):
            return True
        if not (known := self._analysed.get((section, load, studs.kind))):
            return False
        inputs = {**known.inputs, StudLayout: self._placed(studs)}
        found = calculate(inputs, known, self._rows, self._limit)
        exceeded = found.greatest_utilisation > self._limit
        return exceeded or (not found.stopped and degree_provided(found) < least_eta)

    def _known_to_fail(self, section: Section, camber: int | None, studs: StudChoice) -> bool:
        return any(
            (section, camber, each) in self._failed for each in (bool(studs.zones), studs.kind)
        )

    def _placed(self, studs: StudChoice) -> StudLayout:
        inputs = put(self._beam.studs, ("zones",), studs.zones)
        return StudLayout(inputs, studs.placed, self._layout.length)

    def _steel_beam(self, section: Section) -> SteelBeam | None:
        """None for a section that no rule covers."""
        if section not in self._steel:
            layout = replace(self._described.layout, steel=steel_of(section, self._described.cells))
            try:
                beam = steel_properties(
                    Work(), replace(self._described, section=section, layout=layout)
                )
                bare_class(Work(), beam, False)
                self._steel[section] = beam
            except OutsideScope:
                self._steel[section] = None
        return self._steel[section]

    def _out_of_reach(self, section: Section, studs: StudChoice, eta: float) -> bool:
        """No section of a span has more than half of its studs on both sides."""
        beam = self._steel_beam(section)
        for span in self._slabs.get(studs.kind.rows, ()):
            total = replace(span.studs, zones=studs.placed).total(Work(), *span.segment[:2])
            slab = (span.concrete.f_cd, span.flange.width.total, self._layout.h_c)
            if beam and total / 2 < eta * sections.full_slab_force.function(beam.N_a, *slab):
                return True
        return False


def _read_by_refusal(stages: Stages) -> frozenset[type]:
    """The inputs of the row of the table at which a beam left the scope."""
    beam = stages[Beam]
    steps = (STAGES[row] if isinstance(row, type) else row for row in TABLE)
    return inputs_of(next(s for s in steps if s.applies(beam) and s not in stages.worked))


def _ratio_without_slip(result: Result) -> float:
    """Of a simple span's total deflection before camber, which no spacing of studs can lower."""
    limits = [each.capacity for each in result.checks if each.id == "deflection_total"]
    if not (limits and (found := result.stages.get(Deflections))):
        return 0.0
    cases = found.analysis.service
    later = cases.deflection(LoadCase.PERMANENT) + cases.deflection(LoadCase.IMPOSED)
    return float((found.curves.steel + later).max()) / limits[0]


def _reusable(result: Result) -> bool:
    """High shear makes every station critical, even one that only this layout's zones added."""
    scanned = any(each.id == "shear" and each.utilisation > HIGH_SHEAR for each in result.checks)
    return not (scanned and result.layout.simple and len(result.layout.zones) > 1)
