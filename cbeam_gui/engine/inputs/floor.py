"""A floor: its plan, its members, and the inputs that they share."""

from typing import Annotated, Literal

from ..working.text import Text
from .beam import Beam
from .plan import (
    Column,
    DeckAngle,
    DeckArea,
    FloorLoad,
    GridLine,
    Name,
    Outline,
    Void,
    Wall,
    place,
)
from .shared import NO_INPUTS, BeamInputs
from .spec import Input, Point, Spec, fields

MOST_MEMBERS = 20_000
"""In a job."""

Inputs = Annotated[
    BeamInputs,
    Spec(Text("Beam inputs"), Text("A beam's other keys. The member's win, then the group's.")),
]
MembersRestrain = Annotated[
    bool | None,
    Spec(
        Text("Restrained by its beams"),
        Text(
            "Each member that bears on this one at 45° or more holds it against twist in "
            "construction."
        ),
        clause="EN 1993-1-1 6.3.2",
        blank=Text("inherited; at first, yes"),
    ),
]
ReduceImposed = Annotated[
    bool | None,
    Spec(
        Text("Reduce the imposed load"),
        Text("Multiplies a simple span's imposed load by α_A, for the area that it carries."),
        clause="EN 1991-1-1 6.3.1.2",
        blank=Text("inherited; at first, no"),
    ),
]
Queries = Annotated[
    tuple[str, ...],
    Spec(
        Text("Queries"),
        Text("Doubts still to be settled. Nothing passes until they are removed."),
        most=1000,
    ),
]


class Group(Input, frozen=True, kw_only=True):
    """Members that are made alike: one section, one layout of studs and one camber."""

    name: Name
    members_restrain: MembersRestrain = None
    reduce_imposed: ReduceImposed = None
    inputs: Inputs = NO_INPUTS


class Origin(Input, frozen=True, kw_only=True):
    """Where an imported member came from."""

    ids: Annotated[
        tuple[str, ...],
        Spec(Text("Identifiers"), Text("Those of its pieces in the model."), most=2000),
    ] = ()
    section: Annotated[
        str, Spec(Text("Section in the model"), Text("The model's name for it."), most=200)
    ] = ""


class Member(Input, frozen=True, kw_only=True):
    """A beam on the plan. Its start is its left end."""

    name: Annotated[str, fields(Beam)["name"].spec]
    start_m: Annotated[Point, place(Text("Start"), Text("The member's left end."))]
    end_m: Annotated[Point, place(Text("End"), Text("The member's right end."))]
    group: Annotated[
        str | None,
        Spec(Text("Group"), Text("The group whose inputs it takes."), blank=Text("none"), most=60),
    ] = None
    cantilever: Annotated[
        Literal["start", "end", "both"] | None,
        Spec(
            Text("Free end"),
            Text("The end that bears on nothing."),
            choices={"start": Text("Start"), "end": Text("End"), "both": Text("Both")},
            blank=Text("none"),
        ),
    ] = None
    over: Annotated[
        tuple[str, ...],
        Spec(
            Text("Runs over"),
            Text("The members that it runs across and bears on, through a moment joint."),
            most=60,
        ),
    ] = ()
    members_restrain: MembersRestrain = None
    reduce_imposed: ReduceImposed = None
    queries: Queries = ()
    origin: Annotated[
        Origin | None, Spec(Text("Origin"), Text("The model that it was imported from."))
    ] = None
    inputs: Inputs = NO_INPUTS


class Floor(Input, frozen=True, kw_only=True):
    """One floor. Each of its members becomes a beam, with what the plan gives it."""

    name: Annotated[str, Spec(Text("Name"), Text("The floor's name, unique in the job."), most=60)]
    code: Annotated[str, fields(Beam)["code"].spec]
    level_m: Annotated[
        float | None,
        place(Text("Level"), Text("The beams' height in the model that they were imported from.")),
    ] = None
    deck_angle_deg: DeckAngle = 0.0
    deck_span_limit_m: Annotated[
        float | None,
        Spec(
            Text("Longest deck span"),
            Text(
                "A longer span fails the floor: the direction is wrong, or beams are missing. "
                "Left out, it is 35 slab depths, or 50 where the composite slab is checked."
            ),
            "m",
            0.5,
            30,
            blank=Text("by depth"),
        ),
    ] = None
    members_restrain: MembersRestrain = None
    reduce_imposed: ReduceImposed = None
    queries: Queries = ()
    inputs: Inputs = NO_INPUTS
    grid: Annotated[
        tuple[GridLine, ...], Spec(Text("Grid"), Text("For drawing and naming only."), most=2000)
    ] = ()
    outline_m: Outline = ()
    voids: Annotated[
        tuple[Void, ...], Spec(Text("Voids"), Text("Holes in the slab."), most=2000)
    ] = ()
    deck_areas: Annotated[
        tuple[DeckArea, ...],
        Spec(Text("Deck areas"), Text("Where the ribs run another way. The last wins."), most=2000),
    ] = ()
    columns: Annotated[
        tuple[Column, ...],
        Spec(Text("Columns"), Text("The columns under the floor."), most=MOST_MEMBERS),
    ] = ()
    walls: Annotated[
        tuple[Wall, ...],
        Spec(Text("Walls"), Text("The walls that carry load."), most=MOST_MEMBERS),
    ] = ()
    groups: Annotated[
        tuple[Group, ...],
        Spec(Text("Groups"), Text("Members that are made alike."), most=MOST_MEMBERS),
    ] = ()
    members: Annotated[
        tuple[Member, ...], Spec(Text("Members"), Text("The floor's beams."), most=MOST_MEMBERS)
    ] = ()
    loads: Annotated[
        tuple[FloorLoad, ...], Spec(Text("Loads"), Text("Characteristic loads."), most=2000)
    ] = ()
