"""A job, with its beams and floors."""

from typing import Annotated, Literal

from msgspec.structs import astuple

from ..working.text import Notation, Text
from .beam import Beam
from .floor import Floor
from .revisions import MOST_REVISIONS, Revision
from .sizing import Sizing
from .spec import Input, Spec

FORMAT = 2
"""The newest file format."""


class Job(Input, frozen=True, kw_only=True):
    """The details of a job, which the title block shows."""

    title: Annotated[str, Spec(Text("Job title"), Text("The name of the job."))] = ""
    number: Annotated[
        str, Spec(Text("Job number"), Text("Your reference for the job."), most=60)
    ] = ""
    client: Annotated[str, Spec(Text("Client"), Text("Who the job is for."))] = ""
    designer: Annotated[str, Spec(Text("Designer"), Text("Who made the design."), most=60)] = ""
    checker: Annotated[str, Spec(Text("Checker"), Text("Who checks it."), most=60)] = ""
    revision: Annotated[
        str, Spec(Text("Revision"), Text("The revision mark of the sheets."), most=20)
    ] = ""
    date: Annotated[
        str,
        Spec(
            Text("Date"),
            Text("The date on the sheets."),
            blank=Text("the day of printing"),
            most=40,
        ),
    ] = ""
    firm: Annotated[str, Spec(Text("Firm"), Text("Your firm's name."))] = ""
    logo: Annotated[
        str, Spec(Text("Logo"), Text("Your firm's logo, as a PNG or JPEG image."), most=2_000_000)
    ] = ""
    paper: Annotated[
        Literal["A4", "Letter"],
        Spec(
            Text("Paper"),
            Text("The size of the sheets."),
            choices={"A4": Notation("A4"), "Letter": Text("Letter")},
        ),
    ] = "A4"
    revisions: Annotated[
        tuple[Revision, ...],
        Spec(
            Text("Revisions"),
            Text("The revisions that were issued, oldest first."),
            most=MOST_REVISIONS,
            since=2,
        ),
    ] = ()


class Project(Input, frozen=True, kw_only=True):
    """Everything that a project file holds.

    ``format`` is that of the file that it came from, and plays no part in a comparison. Saving
    writes the oldest format that holds the job.
    """

    format: Annotated[
        int, Spec(Text("Format"), Text("The version of the file format."), low=1, high=FORMAT)
    ] = 1
    job: Annotated[Job, Spec(Text("Job"), Text("What the title block shows."))] = Job()
    sizing: Annotated[
        Sizing, Spec(Text("Sizing"), Text("The aim, limits and rates of automatic sizing."))
    ] = Sizing()
    beams: Annotated[
        tuple[Beam, ...], Spec(Text("Beams"), Text("The beams of the job."), most=10_000)
    ] = ()
    floors: Annotated[
        tuple[Floor, ...],
        Spec(Text("Floors"), Text("Plans, whose members are designed as beams."), since=2),
    ] = ()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Project) and astuple(self)[1:] == astuple(other)[1:]

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(astuple(self)[1:])
