"""Studs against the elastic shear flow, where they cannot share it out by slipping."""

import numpy as np

from ..analysis.effects import ON_STEEL, Effects
from ..geometry.titles import titled, within
from ..mechanics.elastic import ElasticSection, first_moment
from ..stages.classification import ClassifiedBeam
from ..stages.connection import Connection
from ..stages.redistribution import DesignEffects
from ..stages.spans import SpanResistances
from ..stages.supports import SupportResistances
from ..standards.en1994_1_1_2004 import connection
from ..working.text import Text
from ..working.units import CM4, KN, MM
from ..working.work import Work

_FIRST_MOMENT = first_moment.named("S_S", z_el="z_S")
_ROW_FORCE = connection.row_force.using(S="S_S", s="s_row", I_c="I_S")
_AXIS = Text("Neutral axis for short-term load")
_INERTIA = Text("Second moment for short-term load")


def span_shear_flow(w: Work, spans: SpanResistances, design: DesignEffects) -> None:
    """Check the studs of each span whose resistance does not let them slip."""
    for span in (each.span for each in spans.in_turn(w) if not each.span.ductile):
        title = titled(Text("Elastic shear flow"), span.beam.layout, span.segment)
        extent = (span.segment.start, span.segment.end)
        _check(w, span.beam, span.studs, design.effects, span.sections.short, extent, title)


def support_shear_flow(
    w: Work,
    beam: ClassifiedBeam,
    studs: Connection,
    design: DesignEffects,
    supports: SupportResistances,
) -> None:
    """Check the studs beside each support that is elastic, or whose studs are not ductile."""
    for region in supports.each_reinforced(w, beam.layout):
        at = region.section
        if not (at.block and studs.ductile):
            title = within(at.name, Text("Elastic shear flow"))
            _check(w, beam, studs, design.effects, at.flange.uncracked, region.hogging, title)


def _check(
    w: Work,
    beam: ClassifiedBeam,
    studs: Connection,
    effects: Effects,
    section: ElasticSection,
    extent: tuple[float, float],
    title: Text,
) -> None:
    """Each row takes the flow from midway to its neighbours, on the short-term section."""
    mesh = effects.mesh
    composite = effects.shears.copy()
    composite[ON_STEEL] = 0
    high, low = effects.envelope(composite)
    shear = np.maximum(high, -low)
    area = np.concatenate(([0.0], ((shear[::2] + shear[1::2]) / 2 * mesh.h).cumsum()))
    rows = np.array([x for zone in studs.zones for x in zone.rows])
    capacity = np.array(
        [zone.per_row * studs.P_Rd[zone.per_row] for zone in studs.zones for _ in zone.rows]
    )
    edges = np.concatenate(([0.0], (rows[:-1] + rows[1:]) / 2, [beam.layout.length]))
    i = np.clip(np.searchsorted(mesh.x, edges) - 1, 0, len(mesh.h) - 1)
    t, first, last = edges - mesh.x[i], shear[2 * i], shear[2 * i + 1]
    served = np.diff(area[i] + t * (first + (last - first) * t / (2 * mesh.h[i])))
    inside = (edges[1:] > extent[0]) & (edges[:-1] < extent[1])
    n = int(np.where(inside, served / capacity, -1).argmax())
    x, s = float(rows[n]), float(edges[n + 1] - edges[n])

    w.part(Text("Elastic shear flow, at the row at {x:.2f} m", x=x / 1e3))
    w.given("s_row", s, MM, Text("Length that the row serves"))
    V = w.given(
        "V_c,Ed", float(served[n]) / s, KN, Text("Mean design shear on the composite section there")
    )
    w.given("z_S", section.z, MM, _AXIS)
    w.given("I_S", section.I, CM4, _INERTIA)
    S = w(_FIRST_MOMENT, beam.steel.A, beam.layout.h_slab + beam.steel.z_a, section.z)
    P_Ed, P_Rd = w(_ROW_FORCE, V, S, s, section.I), float(capacity[n])
    w.given("ΣP_Rd", P_Rd, KN, Text("Resistance of the studs in the row"))

    def advice() -> Text:
        return Text(
            "Near {x:.2f} m each row can serve only {s:.0f} mm: it needs more studs there.",
            x=x / 1e3,
            s=s * P_Rd / P_Ed,
        )

    w.check(title, connection.FLOW, ("P_Ed", "ΣP_Rd"), P_Ed, P_Rd, KN, advice=advice, at=x)
