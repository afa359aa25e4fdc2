"""One pass through every stage of a beam's design, in the order of the sheet."""

from collections.abc import Sequence
from dataclasses import replace

from .actions import Reaction
from .analysis import stages
from .analysis.effects import NO_MOMENT, Effects
from .checks import bare_steel, statements
from .checks.bare_steel import Bending
from .checks.basis import Basis, Concrete, concrete_of, establish
from .checks.casting import casting_effects
from .checks.classes import bare_class, effective_steel, flange_class
from .checks.deflection import Bay, Deflections, Service
from .checks.degree import Degree, check_degree
from .checks.demand import check_shear
from .checks.detailing import check_detailing
from .checks.flange import Flange, Ratios, SupportFlange, flanges, modular_ratios
from .checks.hogging import Hogging
from .checks.links import Sources, with_worst_use
from .checks.loads import Loading, combinations, gather
from .checks.longitudinal import check_longitudinal
from .checks.no_buckling import needs_no_calculation
from .checks.openings.softening import softening
from .checks.openings.stage import Stage
from .checks.openings.web import Web, check_web, refuse_uncovered
from .checks.pour import SupportSag, thinned
from .checks.proportions import refuse_details, refuse_misshapen
from .checks.reactions import reactions
from .checks.sagging import Span
from .checks.service import Dynamic, Region, check_frequency, check_stress
from .checks.shear_flow import check_shear_flow
from .checks.spans import SpanResult, check_span, open_span
from .checks.stresses import Sections
from .checks.structure import Structure, analyse, list_patterns
from .checks.studs import Connection, connect
from .checks.support_yield import after_yield
from .checks.supports import check_support, redistribute
from .checks.titles import titled
from .checks.u_frame import Frame
from .checks.vibration import Floor, Primary, check_vibration
from .inputs import Beam
from .layout import Layout, Segment
from .mechanics import elastic
from .text import Text
from .working.lines import Kind
from .working.work import OutsideScope, Work


class Design:
    """Runs the checks and keeps what they find.

    A stage outside the scope ends the pass, and what it would have found stays None or empty.
    ``effects`` are the design effects on the finished beam, after any redistribution.
    """

    def __init__(self, beam: Beam, layout: Layout) -> None:
        self.beam, self.layout, self.work = beam, layout, Work()
        self.basis: Basis | None = None
        self.loading: Loading | None = None
        self.classes = (0, 0)
        self.casting: Effects | None = None
        self.at_casting: Bending | None = None
        self.concrete: Concrete | None = None
        self.ratios: Ratios | None = None
        self.flanges: list[Flange] = []
        self.support_flanges: list[SupportFlange] = []
        self.structure: Structure | None = None
        self.effects: Effects | None = None
        self.reactions: tuple[Reaction, ...] = ()
        self.studs: Connection | None = None
        self.supports: list[Hogging] = []
        self.spans: list[SpanResult] = []
        self.degrees: dict[Segment, Degree] = {}
        self.bare: Bending | None = None
        self.V_Ed: float | None = None
        self.deflections: Deflections | None = None
        self.web: Web | None = None
        self.frame: Frame | None = None
        self.dynamic: Dynamic | None = None
        self.floor: Floor | None = None

    def run(self, sources: Sources, primaries: Sequence[Primary], sag: SupportSag | None) -> None:
        self.beam = with_worst_use(self.work, self.beam, sources)
        statements.overrides(self.work, self.beam)
        statements.assumptions(self.work, self.beam, self.layout)
        try:
            self._run(sources, primaries, sag)
        except OutsideScope as outside:  # the note denies the beam a pass
            self.work.remark(outside.reason)
            self.work.note(Kind.OUTSIDE_SCOPE, outside.reason)

    def _run(self, sources: Sources, primaries: Sequence[Primary], sag: SupportSag | None) -> None:
        w, layout = self.work, self.layout
        w.chapter(Text("Materials and section"))
        self.basis = basis = establish(w, self.beam, layout)
        refuse_misshapen(self.beam, layout)
        if layout.holes:
            refuse_uncovered(w, basis)
        w.chapter(Text("Loads"))
        self.loading = loading = gather(w, basis, sources, sag)
        if loading.pour.lost and layout.composite:
            self.basis = basis = thinned(w, basis, loading.pour.lost)
            self.layout = layout = basis.layout
        factors = combinations(w, basis)

        w.chapter(Text("Bare steel") if layout.fully_propped else Text("Casting"))
        mesh, tables = loading.mesh, loading.mesh.spread(loading.loads)
        later = mesh.spread(held)[1][:2] if (held := loading.held) else None
        cast = unpropped = stages.steel_stage(layout, mesh, tables, (), loading.patch, later)
        if layout.props:
            cast = stages.steel_stage(layout, mesh, tables, layout.props, loading.patch, later)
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
            self.at_casting, _ = bare_steel.check_steel(
                w, basis, self.casting, self.classes, bare_steel.CASTING
            )

        frame = None
        if layout.composite:
            w.chapter(Text("Composite section"))
            self.concrete = concrete_of(w, basis)
            self.ratios = modular_ratios(w, basis, self.concrete, layout.propped or bool(held))
            self.flanges, self.support_flanges = flanges(
                w, basis, self.concrete, self.ratios, sagging >= 3
            )
            if layout.hogging:
                exempt = needs_no_calculation(w, basis, loading.loads, factors)
                self.frame = frame = Frame(w, basis, self.ratios.lasting, exempt)

        w.chapter(Text("Analysis"))
        self.structure = structure = analyse(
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
            self.bare, self.V_Ed = bare_steel.check_steel(
                w, basis, effects, self.classes, bare_steel.FINISHED
            )
        if layout.holes:
            w.chapter(Text("Web openings"))
            slender = max(flange_class(Work(), basis, side) for side in (False, True)) > 2
            finished = Stage(
                basis, effects, self.spans[0].span if self.spans else None, slender, False
            )
            first = [Stage(basis, self.casting, None, slender, True)] if self.casting else []
            self.web = check_web(w, [*first, finished], loading.loads)
        w.chapter(Text("Service"))
        refuse_details(self.beam, layout)
        self._service(basis, structure, loading, primaries)

    def _composite(
        self,
        basis: Basis,
        concrete: Concrete,
        structure: Structure,
        effects: Effects,
        loading: Loading,
        frame: Frame | None,
    ) -> None:
        w, layout = self.work, self.layout
        w.chapter(Text("Studs"))
        self.studs = studs = connect(w, basis, concrete)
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
        self, result: SpanResult, structure: Structure, effects: Effects, loading: Loading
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

    def check_flow(self, span: Span, effects: Effects) -> None:
        title = titled(Text("Elastic shear flow"), span.basis, span.segment)
        extent, short = span.segment[:2], span.sections.short
        check_shear_flow(
            self.work, span.basis, span.studs, effects, short, extent, "degree_of_connection", title
        )

    def _service(
        self, basis: Basis, structure: Structure, loading: Loading, primaries: Sequence[Primary]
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
                (mesh.index(at.x), mesh.index(at.x), Sections(at.cracked, at.cracked))
                for at in self.support_flanges
            ]
        else:
            bays = [Bay(segment, None, None) for segment in layout.segments]
            bare = basis.stressed(False)
            stressed = steel._replace(z=layout.h_slab + bare.z_a, I=bare.I_y)
            sagging = [(0, len(mesh.h), Sections(stressed, stressed))]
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
    def governing_span(self) -> SpanResult | None:
        return max(self.spans, key=lambda each: round(each.utilisation, 9), default=None)
