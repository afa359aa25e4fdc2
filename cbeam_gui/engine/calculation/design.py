"""One pass through every stage of a beam's design, in the order of the sheet."""

from collections.abc import Sequence
from dataclasses import replace

from ..analysis import load_cases
from ..analysis.actions import Reaction
from ..analysis.effects import NO_MOMENT, Effects
from ..checks import steel_bending
from ..checks.hogging_connection import check_support
from ..checks.longitudinal_shear import check_longitudinal
from ..checks.service_stress import Region, check_stress
from ..checks.shear import check_shear
from ..checks.shear_flow import check_shear_flow
from ..checks.stud_detailing import check_detailing
from ..geometry.layout import Layout, Segment
from ..geometry.titles import titled
from ..inputs import Beam
from ..mechanics import elastic
from ..stages import statements
from ..stages.buckling_exemption import needs_no_calculation
from ..stages.classification import bare_class, effective_steel, flange_class
from ..stages.composite_section import EffectiveSlab, SupportSlab, flanges
from ..stages.concrete import Concrete, concrete_properties
from ..stages.connection import Connection, stud_resistance
from ..stages.construction import casting_effects
from ..stages.deflections import Bay, Deflections, Service
from ..stages.dynamics import DynamicDeflections, check_frequency
from ..stages.floor_response import FloorResponse, PrimaryBeam, check_vibration
from ..stages.global_analysis import GlobalAnalysis, global_analysis
from ..stages.hogging import HoggingSection
from ..stages.links import Sources, with_worst_use
from ..stages.loads import Loading, characteristic_loads, combinations
from ..stages.minimum_degree import MinimumDegree, check_degree
from ..stages.modular_ratios import ModularRatios, modular_ratios
from ..stages.openings.situation import OpeningSituation
from ..stages.openings.softening import softening
from ..stages.openings.web import WebResults, check_web, refuse_uncovered
from ..stages.pour import SupportSag, thinned
from ..stages.proportions import refuse_details, refuse_misshapen
from ..stages.reactions import reactions
from ..stages.redistribution import list_patterns, redistribute
from ..stages.sagging import CompositeSpan
from ..stages.spans import SpanResistance, check_span, open_span
from ..stages.steel import ClassifiedBeam, steel_properties
from ..stages.steel_resistance import SteelBending
from ..stages.stresses import StagedSections
from ..stages.support_yield import after_yield
from ..stages.u_frame import UFrame
from ..working.lines import NoteKind
from ..working.text import Text
from ..working.work import OutsideScope, Work


class Design:
    """Runs the checks and keeps what they find.

    A stage outside the scope ends the pass, and what it would have found stays None or empty.
    ``effects`` are the design effects on the finished beam, after any redistribution.
    """

    def __init__(self, beam: Beam, layout: Layout) -> None:
        self.beam, self.layout, self.work = beam, layout, Work()
        self.basis: ClassifiedBeam | None = None
        self.loading: Loading | None = None
        self.classes = (0, 0)
        self.casting: Effects | None = None
        self.at_casting: SteelBending | None = None
        self.concrete: Concrete | None = None
        self.ratios: ModularRatios | None = None
        self.flanges: list[EffectiveSlab] = []
        self.support_flanges: list[SupportSlab] = []
        self.structure: GlobalAnalysis | None = None
        self.effects: Effects | None = None
        self.reactions: tuple[Reaction, ...] = ()
        self.studs: Connection | None = None
        self.supports: list[HoggingSection] = []
        self.spans: list[SpanResistance] = []
        self.degrees: dict[Segment, MinimumDegree] = {}
        self.bare: SteelBending | None = None
        self.V_Ed: float | None = None
        self.deflections: Deflections | None = None
        self.web: WebResults | None = None
        self.frame: UFrame | None = None
        self.dynamic: DynamicDeflections | None = None
        self.floor: FloorResponse | None = None

    def run(
        self, sources: Sources, primaries: Sequence[PrimaryBeam], sag: SupportSag | None
    ) -> None:
        self.beam = with_worst_use(self.work, self.beam, sources)
        statements.overrides(self.work, self.beam)
        statements.assumptions(self.work, self.beam, self.layout)
        try:
            self._run(sources, primaries, sag)
        except OutsideScope as outside:  # the note denies the beam a pass
            self.work.remark(outside.reason)
            self.work.note(NoteKind.OUTSIDE_SCOPE, outside.reason)

    def _run(
        self, sources: Sources, primaries: Sequence[PrimaryBeam], sag: SupportSag | None
    ) -> None:
        w, layout = self.work, self.layout
        w.chapter(Text("Materials and section"))
        self.basis = basis = steel_properties(w, self.beam, layout)
        refuse_misshapen(self.beam, layout)
        if layout.holes:
            refuse_uncovered(w, basis)
        w.chapter(Text("Loads"))
        self.loading = loading = characteristic_loads(w, basis, sources, sag)
        if loading.pour.lost and layout.composite:
            self.basis = basis = thinned(w, basis, loading.pour.lost)
            self.layout = layout = basis.layout
        factors = combinations(w, basis)

        w.chapter(Text("Bare steel") if layout.fully_propped else Text("Casting"))
        mesh, tables = loading.mesh, loading.mesh.spread(loading.loads)
        later = mesh.spread(held)[1][:2] if (held := loading.held) else None
        cast = unpropped = load_cases.steel_stage(layout, mesh, tables, (), loading.patch, later)
        if layout.props:
            cast = load_cases.steel_stage(layout, mesh, tables, layout.props, loading.patch, later)
        sagging = bare_class(w, basis, False)
        effective = [effective_steel(w, basis, False) if sagging == 4 else None] * 2
        hogs = bool(layout.hogging or layout.props) and not (
            layout.fully_propped and layout.composite
        )
        self.classes = (sagging, bare_class(w, basis, True) if hogs else sagging)
        if hogs:
            effective[1] = effective_steel(w, basis, True) if self.classes[1] == 4 else None
        if any(effective):
            self.basis = basis = replace(basis, effective=(effective[0], effective[1]))
        if not layout.fully_propped:
            self.casting = casting_effects(w, basis, loading, cast)
            self.at_casting, _ = steel_bending.check_steel(
                w, basis, self.casting, self.classes, steel_bending.CASTING
            )

        frame = None
        if layout.composite:
            w.chapter(Text("Composite section"))
            self.concrete = concrete_properties(w, basis)
            self.ratios = modular_ratios(w, basis, self.concrete, layout.propped or bool(held))
            self.flanges, self.support_flanges = flanges(
                w, basis, self.concrete, self.ratios, sagging >= 3
            )
            if layout.hogging:
                exempt = needs_no_calculation(w, basis, loading.loads, factors)
                self.frame = frame = UFrame(w, basis, self.ratios.lasting, exempt)

        w.chapter(Text("Analysis"))
        self.structure = structure = global_analysis(
            w, basis, loading, tables, cast, self.flanges, self.support_flanges, factors
        )
        changed = None
        if frame and self.concrete:
            changed = redistribute(w, basis, self.concrete, structure, self.support_flanges, frame)
        self.effects = effects = changed or structure.effects
        if layout.hogging:
            list_patterns(w, layout, effects)
        self.reactions = reactions(w, basis, loading, structure, unpropped, changed)
        if sag and sag.unknown:  # only now, so that the beam at fault still gets its loads
            raise OutsideScope(sag.unknown)

        if self.concrete:
            self._composite(basis, self.concrete, structure, effects, loading, frame)
        else:
            w.chapter(Text("Ultimate limit state"))
            self.bare, self.V_Ed = steel_bending.check_steel(
                w, basis, effects, self.classes, steel_bending.FINISHED
            )
        if layout.holes:
            w.chapter(Text("Web openings"))
            slender = max(flange_class(Work(), basis, side) for side in (False, True)) > 2
            finished = OpeningSituation(
                basis, effects, self.spans[0].span if self.spans else None, slender, False
            )
            first = (
                [OpeningSituation(basis, self.casting, None, slender, True)] if self.casting else []
            )
            self.web = check_web(w, [*first, finished], loading.loads)
        w.chapter(Text("Service"))
        refuse_details(self.beam, layout)
        self._service(basis, structure, loading, primaries)

    def _composite(
        self,
        basis: ClassifiedBeam,
        concrete: Concrete,
        structure: GlobalAnalysis,
        effects: Effects,
        loading: Loading,
        frame: UFrame | None,
    ) -> None:
        w, layout = self.work, self.layout
        w.chapter(Text("Studs"))
        self.studs = studs = stud_resistance(w, basis, concrete)
        check_detailing(w, basis)
        bars = {flange.x: flange for flange in self.support_flanges}
        for segment, flange in zip(layout.segments, self.flanges, strict=True):
            if frame and segment.start in bars:
                self.supports.append(
                    check_support(
                        w, basis, concrete, studs, structure, effects, bars[segment.start], frame
                    )
                )
            if segment.cantilever:
                continue
            w.chapter(Text("Ultimate limit state") if layout.simple else segment.name)
            left, right = (bars[x].N_s if x in bars else 0.0 for x in segment[:2])
            span = open_span(
                w, basis, concrete, studs, segment, flange, (left, right), self.classes[0]
            )
            result = check_span(w, span, effects, loading.loads)
            self.spans.append(result)
            self.check_connection(result, structure, effects, loading)
        if not layout.simple:
            w.chapter(Text("Shear"))
        self.V_Ed = check_shear(w, basis, effects, "shear", Text("Shear"))

    def check_connection(
        self, result: SpanResistance, structure: GlobalAnalysis, effects: Effects, loading: Loading
    ) -> None:
        w, span = self.work, result.span
        basis, (start, end, _) = span.basis, span.segment
        if not span.ductile:
            self.check_flow(span, effects)
        elif self.layout.simple or result.peak.state.M_Ed > NO_MOMENT:
            self.degrees[span.segment] = check_degree(w, result, structure, effects, loading.loads)
        lengths = [
            length
            for x in result.heavy
            for length in ((start, x, span.N_cf + span.N_s[0]), (x, end, span.N_cf + span.N_s[1]))
        ]
        region = None if self.layout.simple else span.segment.name
        check_longitudinal(
            w,
            basis,
            span.concrete,
            span.studs,
            span.flange.width,
            lengths,
            region,
            capped=span.ductile,
        )

    def check_flow(self, span: CompositeSpan, effects: Effects) -> None:
        title = titled(Text("Elastic shear flow"), span.basis, span.segment)
        extent, short = span.segment[:2], span.sections.short
        check_shear_flow(
            self.work, span.basis, span.studs, effects, short, extent, "degree_of_connection", title
        )

    def _service(
        self,
        basis: ClassifiedBeam,
        structure: GlobalAnalysis,
        loading: Loading,
        primaries: Sequence[PrimaryBeam],
    ) -> None:
        w, layout, mesh = self.work, self.layout, loading.mesh
        steel = elastic.bare(basis.steel, layout.h_slab)
        hogging: list[Region]
        if self.spans:
            bays = [
                Bay(segment, flange, self._slipping(segment))
                for segment, flange in zip(layout.segments, self.flanges, strict=True)
            ]
            sagging = [(*mesh.ends(each.span.segment), each.span.sections) for each in self.spans]
            hogging = [
                (mesh.index(at.x), mesh.index(at.x), StagedSections(at.cracked, at.cracked))
                for at in self.support_flanges
            ]
        else:
            bays = [Bay(segment, None, None) for segment in layout.segments]
            bare = basis.stressed(False)
            stressed = steel._replace(z=layout.h_slab + bare.z_a, I=bare.I_y)
            sagging = [(0, len(mesh.h), StagedSections(stressed, stressed))]
            hogging = sagging if layout.hogging else []
        dynamic = self.flanges[0].dynamic if self.flanges else steel
        softer = softening(w, layout, structure.effects, dynamic)
        share = self.ratios.share if self.ratios else 0.0
        yielded = after_yield(w, basis, structure, self.supports)
        service = Service(w, basis, yielded, loading.loads, bays, share, softer)
        self.deflections = service.check(structure)
        self.dynamic = check_frequency(w, basis, structure, loading, dynamic.I, softer[1])
        check_stress(w, basis, yielded, sagging, hogging)
        if floor := self.beam.vibration:
            w.chapter(Text("Floor vibration"))
            I_b = dynamic.I / (1 + softer[1])
            self.floor = check_vibration(
                w, basis, floor, loading.loads, I_b, self.dynamic.loaded, primaries
            )

    def _slipping(self, segment: Segment) -> float | None:
        """η, if slip adds to a segment's deflection. A cantilever follows its back span."""
        result = self.spans[segment.number - 1 if segment.number else -1 if segment.start else 0]
        eta, deck, degree = (
            result.design.eta,
            self.beam.slab.deck,
            self.degrees.get(result.span.segment),
        )
        deep_ribs = deck is not None and deck.ribs == "transverse" and deck.height_mm > 80
        return eta if eta < 1 and (eta < 0.5 or deep_ribs or (degree and degree.p405)) else None

    @property
    def governing_span(self) -> SpanResistance | None:
        return max(self.spans, key=lambda each: round(each.utilisation, 9), default=None)
