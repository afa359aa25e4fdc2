"""What the site must provide for a floor's results to hold."""

from collections.abc import Iterator

from ...engine.calculation.result import Result
from ...engine.diagrams.fire_schedule import by_treatment
from ...engine.floor.results import FloorResult
from ...engine.inputs import Beam, Construction
from ...engine.inputs.spec import fields
from ...engine.plan.records import FramedMember
from ...engine.working.lines import Note, NoteKind
from ...engine.working.text import Text
from ..fire_specification import site_needs_in_fire
from ..input_text import value_text
from .wording import gathered

_STIFFENED = Note(
    NoteKind.ASSUMPTION, Text("The web can buckle in shear: it has a stiffener at every support.")
)


def site_needs(floor: FloorResult) -> dict[Text, list[int]]:
    """Each thing that must be provided, with the members that need it."""
    needs = [
        (rank, need, n)
        for n, (beam, result) in enumerate(zip(floor.beams, floor.results, strict=True))
        for rank, need in enumerate(
            (*_in_construction(beam, floor.take_down.members[n]), *_for_good(beam, result))
        )
        if need
    ]
    needs.sort(key=lambda each: each[0])
    return gathered([*((need, n) for _, need, n in needs), *_against_fire(floor)])


def _against_fire(floor: FloorResult) -> Iterator[tuple[Text, int]]:
    """The rows of the fire schedule, gathered by their treatment."""
    members, results = enumerate(floor.floor.members), floor.results
    groups = gathered((each.group or floor.twins[n], n) for n, each in members).values()
    rows = [(row, who) for group in groups for row, who in by_treatment(results, group) if row]
    for alike in gathered(
        ((row.treatment, row.passes), n) for n, (row, _) in enumerate(rows)
    ).values():
        for need in site_needs_in_fire([rows[n][0] for n in alike]):
            yield from ((need, member) for n in alike for member in rows[n][1])


def _in_construction(beam: Beam, framed: FramedMember) -> Iterator[Text | None]:
    built, plan, deck = beam.construction, beam.plan, beam.slab.deck
    assert plan
    typed = set(built.restraints_m).difference(framed.restraints_m if plan.joints_restrain else ())
    props = value_text(fields(Construction)["props"], built.props)
    yield _if(
        built.props, Text("Props, kept until the concrete has hardened: {props}.", props=props)
    )
    yield _if(
        built.props_restrain and built.props not in (0, "full"),
        Text("Restraint against twist and sideways movement at every prop."),
    )
    spanned = deck if plan.panels.longest_rib_m else None
    rows, bays = (spanned.props, spanned.sheet_spans) if spanned else (0, 1)
    yield _if(
        rows,
        Text(
            "Props under the deck beside it, kept until the concrete has hardened. Evenly spaced "
            "rows in each bay: {n}.",
            n=rows,
        ),
    )
    yield _if(bays > 1, Text("Deck sheets that each run over {n} bays or more.", n=bays))
    yield Text("Restraint against twist at every support, before the pour.")
    yield _if(
        plan.joints_restrain,
        Text("Joints that hold it against twist where other members bear on it, before the pour."),
    )
    yield _if(
        typed,
        Text(
            "Restraint against twist and sideways movement at {places} m from the start.",
            places=tuple(sorted(typed)),
        ),
    )
    yield _if(
        deck and plan.deck_restrains and plan.ribs != "parallel",
        Text("Deck fixed to the top flange before the pour."),
    )
    yield _if(
        deck and beam.studs.zones and plan.ribs == "skew" and plan.trough_angle_deg is None,
        Text("Deck cut along the member, so that the studs stand in solid concrete."),
    )


def _for_good(beam: Beam, result: Result) -> Iterator[Text | None]:
    plan, slab = beam.plan, beam.slab
    assert plan
    yield _if(
        plan.runs_over, Text("A moment joint wherever it runs across the member that carries it.")
    )
    yield _if(
        result.layout.hogging and beam.construction.braces_m,
        Text(
            "Braces to the bottom flange at {places} m from the start.",
            places=beam.construction.braces_m,
        ),
    )
    yield _if(_STIFFENED in result.notes, Text("A web stiffener at every support."))
    yield _if(beam.bearings, Text("Both flanges held sideways at every bearing."))
    yield _if(
        any(each.uplift for each in result.reactions),
        Text("Supports that hold it down, for the uplift that the warnings give."),
    )
    yield _if(
        beam.studs.zones and slab.transverse_bars_mm2_per_m,
        Text(
            "Transverse bars in the slab: {area} mm²/m.", area=slab.transverse_bars_mm2_per_m or 0
        ),
    )
    yield _if(
        result.layout.hogging and beam.studs.zones and slab.support_bars,
        Text(
            "Bars along it over the supports. {bars}.",
            bars=value_text(fields(type(slab))["support_bars"], slab.support_bars),
        ),
    )


def _if(needed: object, need: Text) -> Text | None:
    return need if needed else None
