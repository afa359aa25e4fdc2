"""A beam, with all that its design needs."""

from typing import Annotated, Literal

from ..annexes.table import ANNEXES
from ..working.text import Text
from .conditions import COMPOSITE, HOGGING, NEVER, SIMPLE_SPAN
from .fire import Fire
from .in_plan import InPlan
from .loads import Load
from .openings import Cells, Opening
from .options import Options
from .section import Section
from .slab import Slab
from .spec import DERIVED, Condition, Input, Spec
from .studs import Studs
from .vibration import Vibration
from .web import Notch, SupportBearing


class Side(Input, frozen=True, kw_only=True):
    """What lies on one side of the beam."""

    to: Annotated[
        Literal["beam", "edge"],
        Spec(
            Text("Next to"),
            Text("Another beam, or the edge of the slab."),
            choices={"beam": Text("A beam"), "edge": Text("The slab edge")},
        ),
    ]
    distance_m: Annotated[
        float,
        Spec(
            Text("Distance"),
            Text("From this web to the next beam's web, or to the slab edge."),
            "m",
            0.02,
            30,
            clause="EN 1994-1-1 5.4.1.2",
        ),
    ]

    @property
    def share_m(self) -> float:
        """The width of slab on this side that belongs to the beam."""
        return self.distance_m / 2 if self.to == "beam" else self.distance_m


class Construction(Input, frozen=True, kw_only=True):
    """How the beam is built and held."""

    props: Annotated[
        int | Literal["full"],
        Spec(
            Text("Props"),
            Text(
                "Evenly spaced props in each span while the concrete hardens. Only full "
                "propping holds up a cantilever."
            ),
            choices={
                0: Text("Unpropped"),
                **{n: Text("{n} in each span", n=n) for n in range(1, 10)},
                "full": Text("Fully propped"),
            },
        ),
    ] = 0
    props_restrain: Annotated[
        bool,
        Spec(
            Text("Props restrain the beam"),
            Text(
                "The site holds the beam at every prop against twist and sideways movement. "
                "Otherwise a prop only holds it up, and its force adds to buckling."
            ),
            clause="EN 1993-1-1 6.3.2",
            since=2,
            applies=Condition(
                "with 1 to 9 props", lambda beam, built: built.props not in (0, "full")
            ),
            offered=Condition(
                "with 1 to 9 props, or where sizing may choose them",
                lambda beam, built: built.props not in (0, "full") or beam.may_be_propped,
            ),
        ),
    ] = False
    camber_mm: Annotated[
        float,
        Spec(
            Text("Camber"),
            Text("Upward camber at the middle of each span. It offsets the total deflection only."),
            "mm",
            0,
            500,
            symbol="δ_camber",
        ),
    ] = 0.0
    restraints_m: Annotated[
        tuple[float, ...],
        Spec(
            Text("Restraints"),
            Text(
                "Positions where the steel is held against moving sideways and twisting, from"
                " the left end."
            ),
            "m",
            0,
            250,
            clause="EN 1993-1-1 6.3.2",
            most=100,
        ),
    ] = ()
    braces_m: Annotated[
        tuple[float, ...],
        Spec(
            Text("Bottom-flange braces"),
            Text(
                "Positions where the bottom flange is braced to the hardened slab, from the "
                "left end."
            ),
            "m",
            0,
            250,
            clause="EN 1994-1-1 6.4.2",
            most=100,
            applies=HOGGING,
            noted=True,
        ),
    ] = ()
    pour: Annotated[
        Literal["constant_thickness", "to_level"],
        Spec(
            Text("Pour"),
            Text(
                "Pouring to a level adds concrete where the beam sags, and thins the slab where "
                "camber is left."
            ),
            choices={
                "constant_thickness": Text("Constant thickness"),
                "to_level": Text("To a level"),
            },
        ),
    ] = "constant_thickness"
    support_sag_mm: Annotated[
        float | None,
        Spec(
            Text("Sag of the supports"),
            Text(
                "For a pour to a level: how far the beams that carry this one sink under the wet "
                "concrete, less their camber."
            ),
            "mm",
            0,
            500,
            blank=Text("from the links"),
            since=2,
            applies=Condition(
                "when poured to a level without props",
                lambda beam, built: built.pour == "to_level" and not built.props,
            ),
        ),
    ] = None


class Beam(Input, frozen=True, kw_only=True):
    """One beam. Positions run from its left end. Only a floor's member has a ``plan``."""

    name: Annotated[
        str,
        Spec(Text("Name"), Text("The beam's mark, unique in the job."), most=60, on_sheet=NEVER),
    ]
    code: Annotated[
        str,
        Spec(
            Text("Code"),
            Text("The design code and its national values."),
            choices={key: annex.title for key, annex in ANNEXES.items()},
        ),
    ]
    spans_m: Annotated[
        tuple[float, ...],
        Spec(
            Text("Spans"),
            Text("One to five spans, between the centres of the supports."),
            "m",
            0.5,
            40,
            most=5,
            symbol="L",
        ),
    ]
    cantilever_left_m: Annotated[
        float,
        Spec(
            Text("Left cantilever"),
            Text("Length beyond the first support."),
            "m",
            0,
            15,
            on_sheet=HOGGING,
        ),
    ] = 0.0
    cantilever_right_m: Annotated[
        float,
        Spec(
            Text("Right cantilever"),
            Text("Length beyond the last support."),
            "m",
            0,
            15,
            on_sheet=HOGGING,
        ),
    ] = 0.0
    left: Annotated[
        Side, Spec(Text("Left side"), Text("What lies to the left, looking along the beam."))
    ]
    right: Annotated[
        Side, Spec(Text("Right side"), Text("What lies to the right, looking along the beam."))
    ]
    load_width_m: Annotated[
        float | None,
        Spec(
            Text("Loaded width"),
            Text(
                "Width that the slab and the area loads act on. Enter 0 for a primary beam that"
                " only secondary beams load."
            ),
            "m",
            0,
            60,
            blank=Text("from the sides"),
        ),
    ] = None
    section: Annotated[Section, Spec(Text("Section"), Text("The steel section."))]
    slab: Annotated[Slab, Spec(Text("Slab"), Text("The concrete slab."))]
    studs: Annotated[Studs, Spec(Text("Studs"), Text("The shear connection."))] = Studs()
    construction: Annotated[
        Construction, Spec(Text("Construction"), Text("Props, camber and restraints."))
    ] = Construction()
    loads: Annotated[
        tuple[Load, ...], Spec(Text("Loads"), Text("Characteristic loads."), most=200)
    ] = ()
    openings: Annotated[
        tuple[Opening, ...],
        Spec(
            Text("Web openings"),
            Text("Single openings in the web."),
            most=50,
        ),
    ] = ()
    cells: Annotated[
        tuple[Cells, ...],
        Spec(
            Text("Cells"),
            Text("Runs of regular circular openings in the web."),
            most=10,
        ),
    ] = ()
    end_setback_mm: Annotated[
        float | None,
        Spec(
            Text("End setback"),
            Text(
                "How far the steel stops short of each end support's centre. It comes off the "
                "width of an end post."
            ),
            "mm",
            0,
            1000,
            blank=Text("none"),
            since=2,
            applies=Condition("with web openings", lambda beam, _: beam.openings or beam.cells),
        ),
    ] = None
    bearings: Annotated[
        tuple[SupportBearing, ...],
        Spec(
            Text("Bearings"),
            Text("Supports on which the beam sits with its bottom flange, with no stiffener."),
            clause="EN 1993-1-5 6",
            most=6,
            since=2,
        ),
    ] = ()
    notches: Annotated[
        tuple[Notch, ...],
        Spec(
            Text("Notches"),
            Text("Ends at which a flange is cut away to clear what carries the beam."),
            clause="SCI P358",
            most=2,
            since=2,
        ),
    ] = ()
    vibration: Annotated[
        Vibration | None,
        Spec(
            Text("Floor vibration"),
            Text("Checks the floor's response to walking. Enter it on a secondary beam."),
            clause="SCI P354",
            offered=COMPOSITE & SIMPLE_SPAN,
        ),
    ] = None
    fire: Annotated[
        Fire | None,
        Spec(
            Text("Fire resistance"),
            Text("Checks a simple span in the standard fire."),
            clause="EN 1994-1-2",
            since=2,
        ),
    ] = None
    options: Annotated[Options, Spec(Text("Options"), Text("Methods and overrides."))] = Options()
    locked: Annotated[
        bool,
        Spec(
            Text("Locked"), Text("Automatic sizing leaves a locked beam as it is."), on_sheet=NEVER
        ),
    ] = False
    may_be_propped: Annotated[
        bool,
        Spec(
            Text("May be propped"),
            Text("Automatic sizing chooses the props, and uses them only where they gain."),
            since=2,
            on_sheet=NEVER,
        ),
    ] = False
    plan: Annotated[InPlan | None, DERIVED] = None

    @property
    def length_m(self) -> float:
        """The overall length, with the cantilevers."""
        return self.cantilever_left_m + sum(self.spans_m) + self.cantilever_right_m

    @property
    def simple(self) -> bool:
        """Whether this is one span with no cantilever."""
        return len(self.spans_m) == 1 and not (self.cantilever_left_m or self.cantilever_right_m)
