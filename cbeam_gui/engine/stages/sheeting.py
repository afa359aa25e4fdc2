"""When the deck's sheeting counts as transverse reinforcement, and the tension that it takes."""

from ..geometry.stud_rows import StudZone
from ..standards.en1994_1_1_2004 import connection
from ..working.text import Text
from ..working.work import Work
from .steel import ClassifiedBeam

_SINGLE_END = connection.butt_end_distance.named("a_1")


def _end_distance(w: Work, basis: ClassifiedBeam, per_row: int) -> float:
    """From a stud to the end of the sheet that it anchors."""
    deck, studs = basis.beam.slab.deck, basis.beam.studs
    assert deck
    if basis.at_edge:
        return deck.end_distance_mm
    room = (deck.end_distance_mm, basis.steel.b_t, studs.diameter_mm)
    if per_row == 1:
        return w(connection.butt_end_distance, *room)
    return w(connection.pair_end_distance, w(_SINGLE_END, *room), studs.gauge)


def _not_counted(basis: ClassifiedBeam, per_row: int) -> Text | None:
    deck, studs = basis.beam.slab.deck, basis.beam.studs
    assert deck
    if deck.ribs == "parallel":
        return Text("its ribs run along the beam")
    if deck.reinforces == "continuous":
        return Text("it cannot run on over an edge beam") if basis.at_edge else None
    if deck.welding != "through" or studs.connector:
        return Text("only studs welded through it can anchor it")
    least = connection.SHEET_END * studs.diameter_mm - 1e-9
    if deck.end_distance_mm < least:
        return Text("the studs are nearer than {k} d to its end", k=connection.SHEET_END)
    if _end_distance(Work(), basis, 1) < least:
        return Text(
            "two sheet ends and their studs need a flange {b:.1f} mm wide",
            b=2 * (least + connection.FLANGE_EDGE) + studs.diameter_mm,
        )
    if _end_distance(Work(), basis, per_row) < least:
        return Text("two sheet ends need a gauge of {s:.1f} mm", s=2 * least)
    return None


def staggered(basis: ClassifiedBeam) -> bool:
    """Whether single studs stand to either side of the web, to anchor two sheet ends in turn."""
    deck = basis.beam.slab.deck
    anchored = deck is not None and deck.reinforces == "anchored"
    return anchored and not basis.at_edge and not _not_counted(basis, 1)


def sheeting_tension(w: Work, basis: ClassifiedBeam, zone: StudZone) -> float:
    """The tension across the beam that the deck takes, where the user lets it count."""
    beam = basis.beam
    deck, d, gamma = beam.slab.deck, beam.studs.diameter_mm, basis.factors.gamma_M0
    if deck is None or deck.reinforces == "no":
        return 0.0
    if why := _not_counted(basis, zone.per_row):
        w.warn(Text("The sheeting is not counted as transverse bars: {why}.", why=why))
        return 0.0
    tension = w(connection.sheeting_tension, deck.thickness_mm, deck.yield_mpa, gamma)
    if deck.reinforces == "continuous":
        w.assume(Text("The sheeting runs on over the beam, with no joint."))
        return tension
    a = _end_distance(w, basis, zone.per_row)
    bearing = w(connection.sheet_bearing, a, d, deck.thickness_mm, deck.yield_mpa, gamma)
    in_turn = zone.per_row == 1 and not basis.at_edge
    if in_turn:
        w.assume(Text("Single studs anchor the two sheet ends in turn."))
    return w(connection.anchored_tension, bearing, zone.spacing * (1 + in_turn), tension)
