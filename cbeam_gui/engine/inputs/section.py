"""The steel section."""

from typing import Annotated

from ..working.text import Notation, Text
from .spec import Condition, Input, Spec

GRADES = ("S235", "S275", "S355", "S420", "S460")


class Dimensions(Input, frozen=True, kw_only=True):
    """A rolled I-section with equal flanges."""

    depth_mm: Annotated[
        float, Spec(Text("Depth h"), Text("Overall depth of the section."), "mm", 50, 2500)
    ]
    width_mm: Annotated[float, Spec(Text("Width b"), Text("Width of each flange."), "mm", 30, 1000)]
    web_mm: Annotated[float, Spec(Text("Web t_w"), Text("Thickness of the web."), "mm", 2, 150)]
    flange_mm: Annotated[
        float, Spec(Text("Flange t_f"), Text("Thickness of each flange."), "mm", 2, 200)
    ]
    root_mm: Annotated[
        float,
        Spec(
            Text("Root radius r"),
            Text("Radius of the fillets between web and flange."),
            "mm",
            0,
            60,
        ),
    ]


class Plates(Input, frozen=True, kw_only=True):
    """A welded I-section. The welds are left out of its properties."""

    depth_mm: Annotated[
        float, Spec(Text("Depth h"), Text("Overall depth of the section."), "mm", 100, 3000)
    ]
    web_mm: Annotated[float, Spec(Text("Web t_w"), Text("Thickness of the web."), "mm", 3, 150)]
    top_width_mm: Annotated[
        float,
        Spec(Text("Top flange width"), Text("Width of the flange under the slab."), "mm", 50, 1500),
    ]
    top_thickness_mm: Annotated[
        float,
        Spec(
            Text("Top flange thickness"),
            Text("Thickness of the flange under the slab."),
            "mm",
            3,
            200,
        ),
    ]
    bottom_width_mm: Annotated[
        float, Spec(Text("Bottom flange width"), Text("Width of the lower flange."), "mm", 50, 1500)
    ]
    bottom_thickness_mm: Annotated[
        float,
        Spec(Text("Bottom flange thickness"), Text("Thickness of the lower flange."), "mm", 3, 200),
    ]


class Section(Input, frozen=True, kw_only=True):
    """The steel section: a grade, and either a rolled section or plates."""

    grade: Annotated[
        str,
        Spec(
            Text("Steel grade"),
            Text("The yield strength follows from the grade and the thickest plate."),
            clause="EN 1993-1-1 3.2.1",
            choices={grade: Notation(grade) for grade in GRADES},
        ),
    ]
    designation: Annotated[
        str | None,
        Spec(
            Text("Rolled section"),
            Text("The name of a catalogue section, or of one of your own."),
            most=60,
            applies=Condition("without plates", lambda beam, section: not section.plates),
        ),
    ] = None
    dimensions: Annotated[
        Dimensions | None,
        Spec(
            Text("Dimensions"),
            Text("Stored with the job, so that a later catalogue cannot change it."),
        ),
    ] = None
    plates: Annotated[
        Plates | None,
        Spec(Text("Welded plates"), Text("A plate girder, with equal or unequal flanges.")),
    ] = None
