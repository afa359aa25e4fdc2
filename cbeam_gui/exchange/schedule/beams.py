"""The beams that a schedule's rows make, each from the template or from its namesake."""

import unicodedata
from collections.abc import Mapping

from msgspec.structs import replace

from ...engine.geometry.validation import beam_problems
from ...engine.inputs import Beam, Dimensions, Project
from ...engine.inputs.problems import InputError, Problem
from ...engine.working.text import Text
from ...project import library
from .designations import section_name
from .exported_rows import changes_only
from .findings import ScheduleFindings
from .rows import Values, lacks, row_beam


class BeamMaker:
    """Makes a beam of each row's values, and refuses a row that cannot be a whole beam.

    ``places`` has the column of each key, and ``lost_place`` that of ``not_carried``.
    """

    def __init__(
        self,
        template: Project,
        update: bool,
        places: Mapping[str, int],
        lost_place: int | None,
        findings: ScheduleFindings,
    ) -> None:
        self.template, self.places, self.findings = template, places, findings
        self.lost_place = lost_place
        self.named = {beam.name: beam for beam in template.beams}
        self.members = {
            each.name: floor.name for floor in template.floors for each in floor.members
        }
        self.existing = self.named if update else {}
        self._spellings = {_plain(name): name for name in (*self.members, *self.named)}
        sections = (beam.section for beam in template.beams)
        self.custom = {
            s.designation: s.dimensions for s in sections if s.designation and s.dimensions
        }
        self.own: dict[str, Dimensions] | None = None
        self.made: dict[object, tuple[Beam, list[Text]]] = {}

    def section(self, typed: str) -> str | Text:
        """The name of a section of the job, of the catalogue or of the user's own."""
        if typed in self.custom:
            return typed
        found = section_name(typed)
        if isinstance(found, str):
            return found
        if self.own is None:
            self.own = library.user_sections()
            self.custom = self.own | self.custom
        return typed if typed in self.custom else found

    def spelt(self, typed: str) -> str:
        """A name as the job has it, if only the encoding of its accents or spaces differs."""
        return self._spellings.get(_plain(typed), _plain(typed))

    def _base(self, number: int, name: str, lost: str) -> Beam | None:
        """The beam that gives what a row leaves out.

        A row that holds only part of an exported beam needs the rest of that beam: on any other
        it could pass without its loads.
        """
        if name in self.members:
            cause = Text(
                "“{name}” is a member of floor “{floor}”, and can be changed only there",
                name=name,
                floor=self.members[name],
            )
            self.findings.refuse(number, self.places["name"], cause)
            return None
        if not lost:
            if self.template.beams:
                return self.existing.get(name, self.template.beams[0])
            if not self.findings.refusals:
                cause = Text("the job has no single beam to give what a row leaves out")
                self.findings.refuse(number, None, cause)
            return None
        listed = lost[:1000].split("; ")
        whole = self.named.get(name)
        lacking = tuple(lacks(whole, listed) if whole else listed)
        if not lacking:
            return whole
        cause = Text(
            "“{name}” would be checked without what its row cannot hold: {what}. Import it into "
            "the job that it came from, or empty this cell and enter those by hand",
            name=name,
            what=tuple(dict.fromkeys(lacking)),
        )
        self.findings.refuse(number, self.lost_place, cause)
        return None

    def beam(self, number: int, values: Values, lost: str) -> Beam | None:
        """A row's beam; None if it is refused. ``lost`` is its ``not_carried`` cell."""
        name = values["name"]
        if (base := self._base(number, name, lost)) is None:
            return None
        alike = (base.name, lost, *(each for each in values.items() if each[0] != "name"))
        if alike not in self.made:
            try:
                made = self._changed(base, changes_only(values, base, lost))
            except InputError as error:
                problem = error.problems[0]
                place = self.places.get(str(problem.path[0]))
                self.findings.refuse(
                    number, place, problem.message if place is None else problem.cause
                )
                return None
            problems = list(beam_problems(made[0]))
            for problem in problems:
                self.findings.refuse(number, self._blame(problem, values), problem.message)
            if problems:
                return None
            self.made[alike] = made
        beam, warnings = self.made[alike]
        for warning in warnings:
            self.findings.warn_of_row(number, warning)
        return replace(beam, name=name)

    def _changed(self, base: Beam, values: Values) -> tuple[Beam, list[Text]]:
        if "section" in values:
            values["section"] = self.section(values["section"])
            if isinstance(values["section"], Text):
                raise InputError([Problem(("section",), values["section"])])
        return row_beam(values, base, self.custom)

    def _blame(self, problem: Problem, values: Values) -> int | None:
        """The column that most likely made a beam invalid."""
        path = problem.path
        suspects = {
            "density_kg_m3": ("density_kg_m3", "concrete"),
            "kn_m2": ("imposed_kn_m2", "superimposed_kn_m2"),
            "spacing_mm": ("stud_spacing_mm", "span_m"),
        }.get(str(path[-1]), ("slab_depth_mm",) if path[0] == "slab" else ("span_m",))
        return next((self.places.get(key) for key in suspects if values.get(key)), None)


def _plain(name: str) -> str:
    return unicodedata.normalize("NFC", name).replace("\xa0", " ")
