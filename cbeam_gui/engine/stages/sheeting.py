"""When the deck's sheeting counts as transverse reinforcement, and the tension that it takes."""

from ..geometry.stud_rows import StudZone
from ..inputs import Studs
from ..standards.en1994_1_1_2004 import connection
from ..working.text import Text
from ..working.units import MM
from ..working.work import Work
from . import site_needs
from .steel import SteelBeam

_SINGLE_END = connection.butt_end_distance.named("a_e1", a_given="a_end", b="b_t")
_PAIR_END = connection.pair_end_distance.named("a_e2", a_1="a_e1")
_WHOLE_SHEET = connection.sheeting_tension.named("v_pd,max")
_TENSION = connection.anchored_tension.using(v_pd="v_pd,max")
_IN_TURN = _TENSION.using(s="s_a")
_ANCHORED = Text("The studs anchor the ends of the sheets.")


def _one_sheet(beam: SteelBeam) -> bool:
    """Whether a single sheet ends on the beam. Beside a void, two meet on the rest of it."""
    return beam.at_edge and len(beam.spacings) < 2


def _end_distance(w: Work, beam: SteelBeam, studs: Studs, per_row: int) -> float:
    """From a stud to the end of the sheet that it anchors."""
    deck = beam.slab.deck
    assert deck
    if _one_sheet(beam):
        return deck.end_distance_mm
    room = (deck.end_distance_mm, beam.steel.b_t, studs.diameter_mm)
    if per_row == 1:
        return w(_SINGLE_END, *room)
    gauge = w.given("s_t", studs.gauge, MM, Text("Gauge of a pair"))
    return w(_PAIR_END, w(_SINGLE_END, *room), gauge)


def _not_counted(beam: SteelBeam, studs: Studs, per_row: int) -> Text | None:
    deck = beam.slab.deck
    assert deck
    if beam.ribs.skew:
        return Text("its ribs are skew to the beam")
    if deck.ribs == "parallel":
        return Text("its ribs run along the beam")
    if deck.reinforces == "continuous":
        return Text("it cannot run on over an edge beam") if beam.at_edge else None
    if deck.welding != "through" or studs.connector:
        return Text("only studs welded through it can anchor it")
    least = connection.SHEET_END * studs.diameter_mm - 1e-9
    if deck.end_distance_mm < least:
        return Text("the studs are nearer than {k} d to its end", k=connection.SHEET_END)
    if _end_distance(Work(), beam, studs, 1) < least:
        return Text(
            "two sheet ends and their studs need a flange {b:.1f} mm wide",
            b=2 * (least + connection.FLANGE_EDGE) + studs.diameter_mm,
        )
    if _end_distance(Work(), beam, studs, per_row) < least:
        return Text("two sheet ends need a gauge of {s:.1f} mm", s=2 * least)
    return None


def staggered(beam: SteelBeam, studs: Studs) -> bool:
    """Whether single studs stand to either side of the web, to anchor two sheet ends in turn."""
    deck = beam.slab.deck
    anchored = deck is not None and deck.reinforces == "anchored"
    return anchored and not _one_sheet(beam) and not _not_counted(beam, studs, 1)


def sheeting_tension(w: Work, beam: SteelBeam, studs: Studs, zone: StudZone) -> float:
    """The tension across the beam that the deck takes, where the user lets it count."""
    deck, d, gamma = beam.slab.deck, studs.diameter_mm, beam.factors.gamma_M0
    if deck is None or deck.reinforces == "no":
        return 0.0
    if why := _not_counted(beam, studs, zone.per_row):
        w.warn(Text("The sheeting is not counted as transverse bars: {why}.", why=why))
        return 0.0
    sheet = (deck.thickness_mm, deck.yield_mpa, gamma)
    if deck.reinforces == "continuous":
        w.assume(
            Text("The sheeting runs on over the beam, with no joint."), site_needs.DECK_UNJOINTED
        )
        return w(connection.sheeting_tension, *sheet)
    tension, a = w(_WHOLE_SHEET, *sheet), _end_distance(w, beam, studs, zone.per_row)
    end = "a_end" if _one_sheet(beam) else f"a_e{zone.per_row}"
    bearing = w(connection.sheet_bearing.using(a=end), a, d, *sheet)
    w.assume(Text("The studs anchor the ends of the sheets."), site_needs.anchored_sheets(a))
    if zone.per_row > 1 or _one_sheet(beam):
        return w(_TENSION, bearing, zone.spacing, tension)
    w.assume(Text("Single studs anchor the two sheet ends in turn."), site_needs.STUDS_IN_TURN)
    spacing = w.given(
        "s_a", 2 * zone.spacing, MM, Text("Twice s, as they anchor two sheets in turn")
    )
    return w(_IN_TURN, bearing, spacing, tension)
