"""A beam in a few words."""

from ..annexes.table import annex_of
from ..geometry.layout import lay_out
from ..geometry.ribs import rib_layout
from ..inputs import Beam, Cellular, Section
from ..working.text import Notation, Text


def section_name(section: Section) -> Text:
    """A section's designation, its plates, or its depth and parents."""
    if cut := section.cellular:
        return Text("Cellular {h} from {parents}", h=cut.depth_mm, parents=parents_name(cut))
    if not (p := section.plates):
        return (
            Notation("{name}", name=section.designation)
            if section.designation
            else Text("Rolled section")
        )
    return Text(
        "Welded {h} × {web}, flanges {b_t} × {t_t} and {b_b} × {t_b}",
        h=p.depth_mm,
        web=p.web_mm,
        b_t=p.top_width_mm,
        t_t=p.top_thickness_mm,
        b_b=p.bottom_width_mm,
        t_b=p.bottom_thickness_mm,
    )


def parents_name(cut: Cellular) -> Text:
    """A cellular beam's parent, or its top and bottom parents."""
    top, bottom = (each.designation or Text("own dimensions") for each in cut.parents)
    if cut.parents[0] == cut.parents[1]:
        return Notation("{name}", name=top)
    return Notation("{top} / {bottom}", top=top, bottom=bottom)


def studs_line(beam: Beam) -> Text:
    """The studs of a valid beam, in a few words."""
    studs, layout = beam.studs, lay_out(beam)
    if not studs.zones:
        return Text("no studs")
    if studs.connector:
        what = Text("{n} connectors", n=layout.stud_count)
    else:
        what = Text(
            "{n} studs {d} × {h}", n=layout.stud_count, d=studs.diameter_mm, h=studs.height_mm
        )
    first = layout.zones[0]
    if any((zone.spacing, zone.per_row) != (first.spacing, first.per_row) for zone in layout.zones):
        return Text("{what} in {n} zones", what=what, n=len(layout.zones))
    spacing = first.spacing if rib_layout(beam).stretch == 1 else round(first.spacing)
    if first.per_row == 2:
        return Text("{what} in pairs at {s} mm", what=what, s=spacing)
    return Text("{what} at {s} mm", what=what, s=spacing)


def design_line(beam: Beam) -> Text:
    """The whole design of a valid beam, in one line."""
    slab, construction = beam.slab, beam.construction
    lengths = [beam.cantilever_left_m, *beam.spans_m, beam.cantilever_right_m]
    if beam.plan:  # measured, not typed
        lengths = [round(each, 3) for each in lengths]
    spans: Text = Notation("{first}", first=next(each for each in lengths if each))
    for length in [each for each in lengths if each][1:]:
        spans = Notation("{before} + {length}", before=spans, length=length)
    parts = [
        Text(
            "{section} {grade} over {spans} m",
            section=section_name(beam.section),
            grade=beam.section.grade,
            spans=spans,
        ),
        Text("{depth} mm {concrete} slab on deck", depth=slab.depth_mm, concrete=slab.concrete)
        if slab.deck
        else Text("{depth} mm solid {concrete} slab", depth=slab.depth_mm, concrete=slab.concrete),
        studs_line(beam),
        Text("fully propped")
        if construction.props == "full"
        else Text("props: {n} in each span", n=construction.props)
        if construction.props
        else Text("unpropped"),
    ]
    if openings := len(lay_out(beam).openings):
        parts.append(Text("web openings: {n}", n=openings))
    if construction.camber_mm:
        parts.append(Text("{camber} mm camber", camber=construction.camber_mm))
    return Notation("{parts}", parts=tuple(parts))


def documents(beam: Beam) -> tuple[Text, ...]:
    """The codes that the design follows, with their editions."""
    found = annex_of(beam).documents
    if beam.studs.zones:
        found += (
            Text(
                "SCI P405, for pairs of studs, slip in deflections and, where chosen, the minimum "
                "degree of connection"
            ),
        )
    if beam.openings or beam.cells:
        found += (Text("SCI P355, for web openings"),)
    if beam.notches:
        found += (Text("SCI P358, for notched ends"),)
    if beam.fire:
        found += (Text("EN 1994-1-2:2005, EN 1993-1-2:2005 and EN 1991-1-2:2002, for fire"),)
    if beam.vibration:
        found += (Text("SCI P354, simplified method, for floor vibration"),)
    return found
