"""How each opening acts: whether its stiffener counts, and how deep a slot is taken to be."""

from collections.abc import Iterator

from msgspec.structs import replace

from ..geometry.opening_room import within_room
from ..geometry.opening_shape import SLACK, deepened, stiffener_terms, tee_depths
from ..geometry.openings import PlacedOpening
from ..mechanics.steel import ISection
from ..mechanics.tee import root_depth, stem_thickness
from ..standards import sci_p355 as p355
from ..working.text import Text
from ..working.units import MM
from ..working.work import OutsideScope, Work
from . import chapters, site_needs
from .description import BeamDescription
from .opening_size import LENGTH


def acting_opening(steel: ISection, epsilon: float, opening: PlacedOpening) -> PlacedOpening:
    """The opening as the rules take it: with a stiffener only if that counts."""
    if opening.stiffener and not next(_idle(steel, epsilon, opening), None):
        return opening._replace(A_r=p355.stiffener_area(*stiffener_terms(steel, opening, epsilon)))
    return deepened(opening._replace(stiffener=None) if opening.stiffener else opening)


def with_acting_openings(w: Work, beam: BeamDescription, epsilon: float) -> BeamDescription:
    """The beam with its large openings as they act, and the notes that say how that is."""
    for each in beam.openings:
        if each.stiffened:
            raise OutsideScope(
                Text(
                    "The opening at {x:.2f} m is marked as stiffened, but has no stiffener. Enter "
                    "its stiffener, or take the mark off.",
                    x=each.at_m,
                )
            )
        if each.stiffener and each.shape == "circular":
            raise OutsideScope(
                Text(
                    "The circle at {x:.2f} m has a stiffener, which is covered only at a "
                    "rectangular or elongated opening. Remove it, or change the shape.",
                    x=each.at_m,
                )
            )
    layout, acting = beam.layout, []
    if layout.filled_cells:
        w.assume(
            Text(
                "A filled cell is solid web: a plate as thick as the web closes it, and is welded "
                "all round."
            ),
            site_needs.filled_cells([each.x / 1e3 for each in layout.filled_cells], beam.steel.t_w),
        )
    for opening in layout.large_openings:
        acting.append(acts := acting_opening(beam.steel, epsilon, within_room(layout, opening)))
        if opening.stiffener:
            _warn_of_stiffener(w, beam.steel, epsilon, opening)
        if acts.depth != opening.depth:
            w.chapter(chapters.OPENINGS.at(-2))
            w.part(Text("Slot at {x:.2f} m", x=opening.x / 1e3))
            w.given("l_o", opening.length, MM, LENGTH)
            w.assume(
                Text(
                    "The slot at {x:.2f} m is longer than 2.5 times its depth, so it is checked "
                    "as {h:.0f} mm deep, about the same centre.",
                    x=opening.x / 1e3,
                    h=w(p355.slot_depth, opening.length),
                )
            )
    return replace(beam, layout=replace(layout, large_openings=tuple(acting)))


def _warn_of_stiffener(w: Work, steel: ISection, epsilon: float, opening: PlacedOpening) -> None:
    x = opening.x / 1e3
    if idle := tuple(_idle(steel, epsilon, opening)):
        w.warn(Text("The stiffener at {x:.2f} m does not count: {why}.", x=x, why=idle))
    if unusual := tuple(_unusual(steel, opening)):
        w.warn(Text("The stiffener at {x:.2f} m is unusual: {why}.", x=x, why=unusual))


def _idle(steel: ISection, epsilon: float, opening: PlacedOpening) -> Iterator[Text]:
    """Why its stiffener does not count."""
    flat = opening.stiffener
    assert flat
    units = [epsilon * stem_thickness(steel, top) for top in (True, False)]
    for top, depth, unit in zip((True, False), tee_depths(steel.h, opening), units, strict=True):
        stem = depth - flat.gap_mm - flat.thickness_mm - root_depth(steel, top)
        if stem > (most := p355.LONGEST_STEM * unit) + SLACK:
            yield Text(
                "the stem between it and the fillets, {stem:.0f} mm, exceeds 38 ε t_w = "
                "{most:.0f} mm",
                stem=stem,
                most=most,
            )
            break
    if flat.gap_mm > (most := p355.WIDEST_GAP * min(units)) + SLACK:
        yield Text("its gap exceeds 10 ε t_w = {most:.0f} mm", most=most)
    if flat.sides == 1 and steel.h_w > p355.SLENDEREST_ONE_SIDED * min(units) + SLACK:
        yield Text("with h_w/t_w above 70 ε, it must be on both sides of the web")


def _unusual(steel: ISection, opening: PlacedOpening) -> Iterator[Text]:
    flat = opening.stiffener
    assert flat
    (thin, thick), (narrow, wide) = p355.USUAL_THICKNESS, p355.USUAL_WIDTH
    if not thin <= flat.thickness_mm <= thick:
        yield Text("its thickness is outside {a} to {b} mm", a=thin, b=thick)
    if not narrow <= flat.width_mm <= wide:
        yield Text("its width is outside {a} to {b} mm", a=narrow, b=wide)
    if flat.gap_mm < p355.LEAST_GAP:
        yield Text("a gap under {least} mm leaves little room to weld", least=p355.LEAST_GAP)
    if flat.weld_mm < p355.LEAST_WELD:
        yield Text("the throat of its welds is under {least} mm", least=p355.LEAST_WELD)
    h_t, h_b = tee_depths(steel.h, opening)
    clear = min(h_t - steel.t_t, h_b - steel.t_b) - flat.gap_mm - flat.thickness_mm
    if clear < p355.CLEAR_OF_FLANGE - SLACK:
        yield Text(
            "it is within {least} mm of a flange, where it is hard to weld",
            least=p355.CLEAR_OF_FLANGE,
        )
