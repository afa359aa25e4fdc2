"""Reasons to leave a candidate unchecked. Each proves that it would fail; none can pass one.

The proofs rest on what each check depends on, and ``docs/sizing.md`` lists them. No bound assumes
that more studs are better: longitudinal shear and detailing fail with too many.
"""

from copy import copy
from dataclasses import replace

from ..calculation.design import Design
from ..calculation.result import Result, Verdict
from ..checks.stud_detailing import check_detailing
from ..geometry.layout import lay_out, steel_of
from ..inputs import Beam, Section
from ..inputs.spec import put
from ..stages.classification import bare_class
from ..stages.sagging import CompositeSpan
from ..stages.spans import check_span, open_span
from ..stages.steel import ClassifiedBeam, steel_properties
from ..standards.en1994_1_1_2004.sections import full_slab_force
from ..working.work import OutsideScope, Work
from .choices import LayoutKind, StudChoice

MARGIN = 1.01
"""A zone's ends add stations to the analysis. Within a group that moves a ratio by far less."""

_AT_CASTING = {"construction_bending", "construction_shear", "construction_buckling"}
_WHATEVER_THE_SPACING = {
    "shear",
    "frequency",
    "service_stress",
    "hogging_bending",
    "hogging_buckling",
    "cracking",
}

Group = tuple[Section, int | None, LayoutKind | None]
"""Candidates with one section, camber and kind of layout; None stands for any."""


def ponds(beam: Beam) -> bool:
    """Whether the camber changes the beam's own slab."""
    return beam.construction.pour == "to_level"


class Bounds:
    """What the checks made so far prove about the other candidates for one beam.

    The loads on a ``coupled`` beam depend on its own sag.
    """

    def __init__(self, beam: Beam, target: float, coupled: bool) -> None:
        self._beam, self._layout, self._limit = beam, lay_out(beam), MARGIN * target
        self._coupled, self._ponds = coupled, coupled or ponds(beam)
        self._failed: set[Group] = set()
        self._sagging: set[tuple[Section, LayoutKind]] = set()
        self._analysed: dict[Group, Design] = {}
        self._slabs: dict[frozenset[int], list[CompositeSpan]] = {}
        self._bases: dict[Section, ClassifiedBeam | None] = {}
        self._demands: list[tuple[float, float, float]] = []

    def learn(self, result: Result, studding: StudChoice, camber: int) -> None:
        """A result without ponding speaks for every camber."""
        beam, design, values = result.beam, result.design, result.values
        level = self._coupled or ponds(beam)
        section, load = beam.section, camber if level else None
        failed = {each.id for each in result.checks if each.utilisation > self._limit}
        if failed & _AT_CASTING:
            self._failed.add((section, load, None))
        refused = result.verdict is Verdict.OUTSIDE_SCOPE and design.studs is None
        if refused or failed & _WHATEVER_THE_SPACING:
            self._failed.add((section, load, studding.kind))
        if beam.simple and not self._ponds and _ratio_without_slip(result) > self._limit:
            self._sagging.add((section, studding.kind))
        if design.spans:
            self._slabs[studding.kind.rows] = [each.span for each in design.spans]
        if level == self._ponds:
            if "vibration" in failed:  # which the weight of ponding could mend
                self._failed.add((section, load, studding.kind))
            if design.spans and result.verdict is not Verdict.OUTSIDE_SCOPE and _reusable(result):
                kept = self._analysed.setdefault((section, load, studding.kind), copy(design))
                kept.work = Work()  # the working is most of its memory
        if beam.simple and not level and "M_Ed_knm" in values:
            casting = 0.0 if result.layout.propped else values["M_Ed_construction_knm"]
            if all(area > result.layout.steel.A for area, _, _ in self._demands):
                self._demands.append(
                    (result.layout.steel.A, 1e6 * casting, 1e6 * values["M_Ed_knm"])
                )

    def section_fails(self, section: Section) -> bool:
        if (section, None, None) in self._failed or not (basis := self._basis(section)):
            return True
        lever = self._layout.h_slab + basis.steel.z_a
        return any(
            casting > self._limit * basis.M_pl_a or M_Ed > self._limit * basis.N_a * lever
            for area, casting, M_Ed in self._demands
            if area <= basis.steel.A
        )

    def needs_camber(self, section: Section, studding: StudChoice) -> bool:
        return (section, studding.kind) in self._sagging

    def layout_fails(self, section: Section, studding: StudChoice) -> bool:
        """With any camber."""
        if (section, None, studding.kind) in self._failed or not (basis := self._basis(section)):
            return True
        if not studding.zones:
            return any(
                M_Ed > self._limit * basis.M_pl_a
                for area, _, M_Ed in self._demands
                if area <= basis.steel.A
            )
        work = Work()
        check_detailing(work, _studded(basis, studding))
        return not all(each.passed for each in work.checks)

    def candidate_fails(
        self, section: Section, studding: StudChoice, camber: int, least_eta: float
    ) -> bool:
        load = camber if self._ponds else None
        if self._failed & {(section, load, None), (section, load, studding.kind)}:
            return True
        if least_eta and self._out_of_reach(section, studding, least_eta):
            return True
        known = self._analysed.get((section, load, studding.kind))
        return known is not None and self._spans_fail(known, studding, least_eta)

    def _basis(self, section: Section) -> ClassifiedBeam | None:
        """None for a section that no rule covers."""
        if section not in self._bases:
            beam = put(self._beam, ("section",), section)
            try:
                basis = steel_properties(
                    Work(), beam, replace(self._layout, steel=steel_of(section))
                )
                bare_class(Work(), basis, False)
                self._bases[section] = basis
            except OutsideScope:
                self._bases[section] = None
        return self._bases[section]

    def _out_of_reach(self, section: Section, studding: StudChoice, eta: float) -> bool:
        """No section of a span has more than half of its studs on both sides."""
        basis = self._basis(section)
        for span in self._slabs.get(studding.kind.rows, ()):
            studs = span.studs._replace(zones=studding.placed).total(Work(), *span.segment[:2])
            slab = (span.concrete.f_cd, span.flange.width.total, self._layout.h_c)
            if basis and studs / 2 < eta * full_slab_force.function(basis.N_a, *slab):
                return True
        return False

    def _spans_fail(self, known: Design, studding: StudChoice, least_eta: float) -> bool:
        """Check the spans with these studs, on the analysis that was made with others."""
        assert known.structure and known.effects and known.loading
        design = copy(known)
        design.work, design.degrees = Work(), {}
        for old in (each.span for each in known.spans):
            basis, studs = _studded(old.basis, studding), old.studs._replace(zones=studding.placed)
            span = open_span(
                design.work,
                basis,
                old.concrete,
                studs,
                old.segment,
                old.flange,
                old.N_s,
                old.bare_class,
            )
            if not span.ductile:  # the flow is far quicker to check than the stresses
                design.check_flow(span, known.effects)
            if self._exceeded(design.work):
                return True
            result = check_span(design.work, span, known.effects, known.loading.loads)
            if result.design.eta < least_eta:
                return True
            design.check_connection(result, known.structure, known.effects, known.loading)
        return self._exceeded(design.work)

    def _exceeded(self, work: Work) -> bool:
        return any(each.utilisation > self._limit for each in work.checks)


def _ratio_without_slip(result: Result) -> float:
    """Of a simple span's total deflection before camber, which no spacing of studs can lower."""
    design = result.design
    limits = [each.capacity for each in result.checks if each.id == "deflection_total"]
    if not (limits and design.deflections and design.structure):
        return 0.0
    stage = design.structure.service
    bent = stage.response.deflection
    sag = design.deflections.steel + bent[:3].sum(axis=0) + bent[stage.imposed].sum(axis=0)
    return float(sag.max()) / limits[0]


def _reusable(result: Result) -> bool:
    """High shear makes every station critical, even one that only this layout's zones added."""
    scanned = any(each.id == "shear" and each.utilisation > 0.5 for each in result.checks)
    return not (scanned and result.layout.simple and len(result.layout.zones) > 1)


def _studded(basis: ClassifiedBeam, studding: StudChoice) -> ClassifiedBeam:
    return replace(basis, layout=replace(basis.layout, zones=studding.placed))
