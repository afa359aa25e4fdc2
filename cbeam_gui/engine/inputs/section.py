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
        Spec(
            Text("Top flange width"),
            Text("Width of the flange under the slab."),
            "mm",
            50,
            1500,
            symbol="b_t",
        ),
    ]
    top_thickness_mm: Annotated[
        float,
        Spec(
            Text("Top flange thickness"),
            Text("Thickness of the flange under the slab."),
            "mm",
            3,
            200,
            symbol="t_t",
        ),
    ]
    bottom_width_mm: Annotated[
        float,
        Spec(
            Text("Bottom flange width"),
            Text("Width of the lower flange."),
            "mm",
            50,
            1500,
            symbol="b_b",
        ),
    ]
    bottom_thickness_mm: Annotated[
        float,
        Spec(
            Text("Bottom flange thickness"),
            Text("Thickness of the lower flange."),
            "mm",
            3,
            200,
            symbol="t_b",
        ),
    ]


_StoredDimensions = Annotated[
    Dimensions | None,
    Spec(
        Text("Dimensions"), Text("Stored with the job, so that a later catalogue cannot change it.")
    ),
]


class Parent(Input, frozen=True, kw_only=True):
    """A rolled section from which one half of a cellular beam is cut."""

    designation: Annotated[
        str | None,
        Spec(
            Text("Rolled section"),
            Text("The name of a catalogue section, or of one of your own."),
            most=60,
        ),
    ] = None
    dimensions: _StoredDimensions = None


class Cellular(Input, frozen=True, kw_only=True):
    """Two halves cut from rolled sections, and welded at the centre of the first run of cells."""

    depth_mm: Annotated[
        float,
        Spec(
            Text("Finished depth h"), Text("Overall depth of the welded halves."), "mm", 100, 3000
        ),
    ]
    top: Annotated[
        Parent, Spec(Text("Top parent"), Text("The section that the top half is cut from."))
    ]
    bottom: Annotated[
        Parent | None,
        Spec(
            Text("Bottom parent"),
            Text("The section that the bottom half is cut from."),
            blank=Text("as the top"),
        ),
    ] = None

    @property
    def parents(self) -> tuple[Parent, Parent]:
        """Of the top half and the bottom one."""
        return self.top, self.bottom or self.top

    @property
    def parent_dimensions(self) -> tuple[Dimensions, Dimensions]:
        """Of the parents of a valid section."""
        top, bottom = (each.dimensions for each in self.parents)
        assert top is not None
        assert bottom is not None
        return top, bottom


class Section(Input, frozen=True, kw_only=True):
    """The steel section: a grade, and a rolled section, plates or a cellular beam's parents."""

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
            applies=Condition(
                "to a rolled section",
                lambda beam, section: not (section.plates or section.cellular),
            ),
        ),
    ] = None
    dimensions: _StoredDimensions = None
    plates: Annotated[
        Plates | None,
        Spec(Text("Welded plates"), Text("A plate girder, with equal or unequal flanges.")),
    ] = None
    cellular: Annotated[
        Cellular | None,
        Spec(
            Text("Cellular beam"),
            Text("Cut from one or two rolled sections. It needs a run of cells."),
            since=2,
        ),
    ] = None

    @property
    def depth_mm(self) -> float | None:
        """The overall depth, once the section has its sizes."""
        shape = self.cellular or self.plates or self.dimensions
        return shape.depth_mm if shape else None
