"""What is drawn on a floor's plan, apart from its members. Points are in metres, with y up."""

from typing import Annotated, Literal

from ..working.text import Text
from .loads import Load
from .options import Options
from .spec import Input, Point, Spec, fields

MOST_CORNERS = 2000
FARTHEST_M = 1e7


def place(label: Text, help: Text, blank: Text | None = None) -> Spec:
    """The declaration of a point, a list of points or a coordinate."""
    return Spec(label, help, "m", -FARTHEST_M, FARTHEST_M, blank=blank, most=MOST_CORNERS)


Name = Annotated[str, Spec(Text("Name"), Text("Its name, unique in the floor."), most=60)]
Outline = Annotated[
    tuple[Point, ...],
    place(Text("Outline"), Text("The corners of a polygon that does not cross itself.")),
]
DeckAngle = Annotated[
    float,
    Spec(
        Text("Deck direction"),
        Text("The way that the ribs run, anticlockwise from x. A solid slab spans that way too."),
        "°",
        -360,
        360,
    ),
]


class GridLine(Input, frozen=True, kw_only=True):
    """A line of the grid, for drawing and naming only."""

    name: Name
    x_m: Annotated[float | None, place(Text("At x"), Text("For a line that runs along y."))] = None
    y_m: Annotated[float | None, place(Text("At y"), Text("For a line that runs along x."))] = None


class Void(Input, frozen=True, kw_only=True):
    """A hole in the slab."""

    name: Name
    outline_m: Outline


class DeckArea(Input, frozen=True, kw_only=True):
    """A part of the floor whose ribs run another way."""

    outline_m: Outline
    deck_angle_deg: DeckAngle


class Column(Input, frozen=True, kw_only=True):
    """A column under the floor."""

    name: Name
    at_m: Annotated[Point, place(Text("Position"), Text("The centre of the column."))]


class Wall(Input, frozen=True, kw_only=True):
    """A wall that carries slab and members."""

    name: Name
    start_m: Annotated[Point, place(Text("Start"), Text("One end of the wall's centre line."))]
    end_m: Annotated[Point, place(Text("End"), Text("The other end of the wall's centre line."))]


class FloorLoad(Input, frozen=True, kw_only=True):
    """An area, line or point load on the plan. Loads act downward, and add."""

    action: Annotated[
        Literal["self_weight", "construction", "superimposed", "imposed"],
        Spec(
            Text("Action"),
            Text("When the load acts, and whether it is permanent."),
            clause="EN 1990 4.1.1",
            choices=fields(Load)["action"].spec.choices,
        ),
    ]
    label: Annotated[str, fields(Load)["label"].spec] = ""
    category: Annotated[
        str | None,
        Spec(
            Text("Category of use"),
            Text("Of an imposed load. Every member that the load reaches takes it."),
            choices=fields(Options)["imposed_category"].spec.choices,
            blank=Text("the member's own"),
        ),
    ] = None
    kn_m2: Annotated[
        float | None,
        Spec(Text("Area load"), Text("Characteristic load on the slab."), "kN/m²", 0, 500),
    ] = None
    kn_m: Annotated[
        float | None,
        Spec(Text("Line load"), Text("Characteristic load along a path."), "kN/m", 0, 2000),
    ] = None
    kn: Annotated[float | None, fields(Load)["kn"].spec] = None
    outline_m: Annotated[
        tuple[Point, ...],
        place(Text("Outline"), Text("Where an area load lies."), Text("the whole slab")),
    ] = ()
    path_m: Annotated[
        tuple[Point, ...], place(Text("Path"), Text("The points that a line load runs through."))
    ] = ()
    along: Annotated[
        str | None,
        Spec(
            Text("Along"),
            Text("In place of a path: “outline”, or the name of a void, to follow that edge."),
            most=60,
        ),
    ] = None
    at_m: Annotated[Point | None, place(Text("Position"), Text("Where a point load stands."))] = (
        None
    )

    @property
    def whole_slab(self) -> bool:
        """Whether it is an area load with no outline of its own."""
        return self.kn_m2 is not None and not self.outline_m
