"""The words for what the site must provide. A step declares one with the note that relies on it."""

from collections.abc import Iterable

from ..inputs import Bars, Beam, Stiffener
from ..working.site import SiteNeed
from ..working.site import SiteTopic as Topic
from ..working.text import Notation, Text

CELLULAR_WELD = SiteNeed(Topic.WEB, Text("Full-strength welds between the halves of the web."))
INTO_WEB = SiteNeed(
    Topic.WEB, Text("A web connection or a stiffener at every support and point load.")
)
OTHERS_INTO_WEB = SiteNeed(
    Topic.WEB,
    Text("A web connection or a stiffener at every support and point load with no bearing length."),
)
SUPPORT_STIFFENERS = SiteNeed(Topic.WEB, Text("A web stiffener at every support."))
FLANGES_HELD = SiteNeed(Topic.BEARINGS, Text("Both flanges held sideways at every bearing."))
NO_TWIST = SiteNeed(
    Topic.SUPPORTS, Text("Restraint against twist at every support, before the pour.")
)
BOTTOM_FLANGE_HELD = SiteNeed(
    Topic.SUPPORTS, Text("The bottom flange held sideways at every support, for good.")
)
MOMENT_JOINT = SiteNeed(
    Topic.SUPPORTS, Text("A moment joint wherever it runs across the member that carries it.")
)
JOINTS_HOLD = SiteNeed(
    Topic.SUPPORTS,
    Text("Joints that hold it against twist where other members bear on it, before the pour."),
)
LASTING_RESTRAINTS = SiteNeed(
    Topic.FOR_GOOD, Text("Every restraint kept for good, since the beam has no studs.")
)
OVERHANG_HELD = SiteNeed(
    Topic.PROPS, Text("Props or brackets under the slab's overhang, for the pour.")
)
FULL_PROPS = SiteNeed(
    Topic.PROPS, Text("Props all along the beam, kept until the concrete has hardened.")
)
NO_PROPS = SiteNeed(Topic.PROPS, Text("No props under the beam."))
PROPS_HOLD = SiteNeed(
    Topic.AT_PROPS, Text("Restraint against twist and sideways movement at every prop.")
)
DECK_FIXED = SiteNeed(Topic.DECK, Text("Deck fixed to the top flange before the pour."))
DECK_CUT = SiteNeed(
    Topic.DECK, Text("Deck cut along the member, so that the studs stand in solid concrete.")
)
DECK_ACROSS = SiteNeed(
    Topic.DECK, Text("Sheeting that runs across the beam, or is anchored to it.")
)
DECK_UNJOINTED = SiteNeed(Topic.DECK, Text("Sheeting that runs on over the beam, with no joint."))
DECK_UNPROPPED = SiteNeed(Topic.DECK, Text("No props under the deck."))
STUDS_FAVOURABLE = SiteNeed(
    Topic.STUDS, Text("Each stud central in its rib, or on the favourable side.")
)
STUDS_OVER_WEB = SiteNeed(Topic.STUDS, Text("Every stud directly over the web."))
STUDS_IN_TURN = SiteNeed(
    Topic.STUDS, Text("Single studs staggered, to anchor the two sheet ends in turn.")
)
BARS_FOR_U_FRAME = SiteNeed(
    Topic.BAR_DETAILS, Text("Transverse bars no lower than the middle of the concrete flange.")
)
WHOLE_SLAB = SiteNeed(
    Topic.POUR, Text("No holes, recesses or cast-in pipes within the slab's effective width.")
)
EVEN_POUR = SiteNeed(Topic.POUR, Text("Concrete poured to a constant thickness, not to a level."))
FILLED_VOIDS = SiteNeed(
    Topic.VOIDS, Text("Filling in the voids between the deck and the top flange, against fire.")
)

_PROTECTIONS = {
    None: Text("Unprotected"),
    "box": Text("Boards, as a box"),
    "contour": Text("Spray, on the contour"),
    "by_others": Text("By others"),
}
_HELD_DOWN = Text("Supports that hold it down, for the uplift that the warnings give.")
_CAMBERED = Text("Camber, as scheduled.")
_FILLED = Text("Plates in the filled cells, as thick as the web and welded all round.")


def _places(metres: Iterable[float]) -> tuple[float, ...]:
    return tuple(sorted({round(x, 3) for x in metres}))


def camber(mm: float) -> SiteNeed:
    """The camber of each span."""
    text = Text("An upward camber of {mm} mm at the middle of each span.", mm=mm)
    return SiteNeed(Topic.CAMBER, text, _CAMBERED)


def filled_cells(metres: Iterable[float], t_w: float) -> SiteNeed:
    """The plates that close cells."""
    text = Text(
        "Plates at least {t} mm thick, welded all round, in the cells at {places} m.",
        t=t_w,
        places=_places(metres),
    )
    return SiteNeed(Topic.OPENINGS, text, _FILLED)


def opening_stiffeners(flat: Stiffener, grade: str, metres: Iterable[float]) -> SiteNeed:
    """Like flats at some openings."""
    text = Text(
        "Flats of {b} × {t} mm in {grade}, on {sides} of the web, {gap} mm above and below each "
        "opening at {places} m. They run on {l_v} mm past its ends, with two fillet welds of "
        "{a} mm throat.",
        b=flat.width_mm,
        t=flat.thickness_mm,
        grade=grade,
        sides=Text("one side") if flat.sides == 1 else Text("both sides"),
        gap=flat.gap_mm,
        places=_places(metres),
        l_v=flat.anchorage_mm,
        a=flat.weld_mm,
    )
    return SiteNeed(Topic.OPENINGS, text)


def stiff_bearing(mm: float, metres: Iterable[float]) -> SiteNeed:
    """The length over which some reactions or loads must bear."""
    text = Text(
        "A stiff bearing at least {mm} mm long at {places} m.", mm=mm, places=_places(metres)
    )
    return SiteNeed(Topic.BEARINGS, text)


def held_down(support: str, kn: float) -> SiteNeed:
    """A support that lifts."""
    text = Text(
        "Support {name} held down, for a design force of {force:.1f} kN.", name=support, force=kn
    )
    return SiteNeed(Topic.SUPPORTS, text, _HELD_DOWN)


def restraints(metres: Iterable[float]) -> SiteNeed:
    """Restraints between the supports."""
    text = Text(
        "Restraint against twist and sideways movement at {places} m from the start, before the "
        "pour.",
        places=_places(metres),
    )
    return SiteNeed(Topic.RESTRAINTS, text)


def props(metres: Iterable[float], in_each_span: int | str) -> SiteNeed:
    """Single props."""
    text = Text(
        "Props at {places} m from the start, on a rigid base, kept until the concrete has "
        "hardened.",
        places=_places(metres),
    )
    count = Text("{n} in each span", n=in_each_span)
    general = Text("Props, kept until the concrete has hardened: {props}.", props=count)
    return SiteNeed(Topic.PROPS, text, general)


def deck_props(rows: int) -> SiteNeed:
    """Props under the deck."""
    text = Text(
        "Props under the deck beside it, kept until the concrete has hardened. Evenly spaced "
        "rows in each bay: {n}.",
        n=rows,
    )
    return SiteNeed(Topic.PROPS, text)


def long_sheets(bays: int) -> SiteNeed:
    """Deck that is continuous under the wet concrete."""
    return SiteNeed(Topic.DECK, Text("Deck sheets that each run over {n} bays or more.", n=bays))


def anchored_sheets(end_distance: float) -> SiteNeed:
    """Sheets whose ends the studs anchor."""
    text = Text(
        "Studs welded through the deck, at least {mm:.0f} mm from the end of each sheet.",
        mm=end_distance,
    )
    return SiteNeed(Topic.DECK, text)


def transverse_bars(area: float) -> SiteNeed:
    """All the bars across the beam."""
    text = Text("Transverse bars in the slab: {area} mm²/m, fully anchored.", area=area)
    return SiteNeed(Topic.BARS, text)


def bars_below_heads(area: float) -> SiteNeed:
    """The bars that cross the plane round the studs."""
    text = Text("Of the transverse bars, {area} mm²/m below the stud heads.", area=area)
    return SiteNeed(Topic.BAR_DETAILS, text)


def bottom_bars(level: float) -> SiteNeed:
    """The level of the bottom bars in a solid slab."""
    text = Text("The top of the bottom bars at most {level} mm above the flange.", level=level)
    return SiteNeed(Topic.BAR_DETAILS, text)


def low_mesh(depth: float) -> SiteNeed:
    """Mesh that strengthens pairs of studs."""
    text = Text("The mesh at least {depth} mm below the stud heads.", depth=depth)
    return SiteNeed(Topic.BAR_DETAILS, text)


def u_bars(diameter: int) -> SiteNeed:
    """The bars round studs near the slab's edge."""
    text = Text("U-bars of at least {d} mm round the studs, at the slab edge.", d=diameter)
    return SiteNeed(Topic.BAR_DETAILS, text)


def _layer(bars: Bars) -> Text:
    return Text(
        "{area} mm²/m of {d} mm bars, centred {depth} mm below the top",
        area=bars.mm2_per_m,
        d=bars.bar_mm,
        depth=bars.depth_mm,
    )


def support_bars(bars: Bars, support: Text, start_m: float, end_m: float) -> SiteNeed:
    """The bars that resist hogging over one support."""
    text = Text(
        "{support}: {bars}, of class B or C, along the beam. Anchor them fully from {a:.2f} to "
        "{b:.2f} m, or at a tip.",
        support=support,
        bars=_layer(bars),
        a=start_m,
        b=end_m,
    )
    general = Text(
        "Over the supports: {bars}, of class B or C, anchored as its sheet says.", bars=_layer(bars)
    )
    return SiteNeed(Topic.BARS, text, general)


def compression_bars(bars: Bars) -> SiteNeed:
    """The bars that count in sagging."""
    return SiteNeed(Topic.BARS, Text("Along the beam in its spans: {bars}.", bars=_layer(bars)))


def braces(beam: Beam) -> SiteNeed:
    """Braces to the bottom flange."""
    text = Text(
        "Braces that tie the bottom flange to the slab for good, at {places} m from the start.",
        places=_places(beam.construction.braces_m),
    )
    return SiteNeed(Topic.FOR_GOOD, text)


def protection_words(kind: str | None, product: str) -> Text:
    """Fire protection in a few words."""
    words = _PROTECTIONS[kind]
    return Notation("{kind} ({name})", kind=words, name=product) if product else words


def fire_protection(minutes: int, kind: str, product: str, figure: Text | None) -> SiteNeed:
    """``figure`` is the thickness, or the limit of protection by others; None if it fails."""
    if figure is None:
        text = Text("Fire protection for R{n}: better than that which is entered.", n=minutes)
    elif kind == "by_others":
        text = Text(
            "Fire protection for R{n}: {protection}, to a limiting temperature of {limit}.",
            n=minutes,
            protection=protection_words(kind, product),
            limit=figure,
        )
    else:
        text = Text(
            "Fire protection for R{n}: {protection}, with a thickness of {d}.",
            n=minutes,
            protection=protection_words(kind, product),
            d=figure,
        )
    return SiteNeed(Topic.PROTECTION, text)
