"""Commands on the job's floors, and on their groups. Each is one undo step."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from ...engine.inputs import Beam, Floor, Job, Project, Sizing
from ...engine.inputs.floor import MOST_MEMBERS
from ...engine.inputs.spec import put
from ...engine.working.text import Text
from ...project import examples
from ...project.plan_edits import floors, groups, names
from ...project.starting import has_limits, started
from ..model import words
from ..model.controller import Controller
from ..widgets import prompts

_UNCHANGED = Text("Nothing was changed")


@dataclass(eq=False)
class FloorCommands:
    """The commands that add, copy, rename and delete floors, and group their members.

    ``size`` sizes the floor in view, and ``draw`` gives its plan the window and the keyboard.
    """

    parent: QWidget
    controller: Controller
    size: Callable[[], object]
    draw: Callable[[], object]
    say: Callable[[Text], None]

    def new(self) -> None:
        """Ask for the bays and loads of a floor. It takes the place of an untouched first beam."""
        from ..dialogs.new_floor.dialog import NewFloorDialog

        job = self.job_to_extend()
        dialog = NewFloorDialog(
            self.parent,
            floors.free_floor_name(job, words.plain(Text("Level {n}", n=len(job.floors) + 1))),
            self.controller.beam.code,
            cache(self._pattern),
            floors={floor.name for floor in job.floors},
            beams=names.beam_names(job),
            room=MOST_MEMBERS - floors.member_count(job),
            families=job.sizing.families if _has_chosen_families(job) else None,
        )
        if dialog.exec() and dialog.floor:
            self._add(job, dialog.floor, dialog.families if dialog.size_now else None)
        dialog.deleteLater()

    def _add(self, job: Project, floor: Floor, families: tuple[str, ...] | None) -> None:
        """With ``families``, the floor is sized from them at once."""
        with prompts.reporting(self.parent, _UNCHANGED):
            new = started(floors.add_floor(job, floor))
            if families is not None:
                new = put(new, ("sizing", "families"), families)
            self.controller.change_project(Text("New floor"), lambda _: new, floor=len(job.floors))
            with self.controller.document.within_last_step():
                if families is not None:
                    self.size()
                elif not floor.members:
                    self.draw()

    def duplicate(self) -> None:
        """Copy the floor in view."""
        at = self._index
        with prompts.reporting(self.parent, _UNCHANGED):
            self.controller.change_project(
                Text("Duplicate the floor"), lambda j: floors.duplicate_floor(j, at), floor=at + 1
            )

    def rename(self) -> None:
        """Ask for a new name for the floor in view."""
        at, label = self._index, Text("Rename the floor")
        if (name := prompts.name(self.parent, label, Text("Name"), self._floor.name)) is not None:
            with prompts.reporting(self.parent, _UNCHANGED):
                self.controller.change_project(
                    label, lambda job: floors.rename_floor(job, at, name), floor=at
                )

    def can_delete(self) -> bool:
        """Whether a floor is in view, and the job has something else."""
        job = self.controller.project
        return self.controller.document.floor is not None and len(job.floors) + len(job.beams) > 1

    def delete(self) -> None:
        """Delete the floor in view."""
        at, name = self._index, self._floor.name
        with prompts.reporting(self.parent, Text("Nothing was deleted")):
            job = floors.delete_floor(self.controller.project, at)
            self.controller.change_project(
                Text("Delete the floor"),
                lambda _: job,
                current=None if job.floors else 0,
                floor=min(at, len(job.floors) - 1) if job.floors else None,
            )
            self.say(Text("Deleted {names}. Undo takes that back.", names=name))

    def group(self) -> None:
        """Put the picked members into a new group, or into one that is named."""
        floor, label = self._floor, Text("Group the members")
        question = Text("Name of a new group, or of one to join")
        name = prompts.name(self.parent, label, question, groups.free_group_name(floor))
        if name is None:
            return
        shown = self.controller.document.view.member
        picked = sorted(self.controller.document.picked_members, key=lambda n: n != shown)
        join = any(group.name == name for group in floor.groups)
        with prompts.reporting(self.parent, _UNCHANGED):
            grouped = (groups.assign if join else groups.make_group)(floor, picked, name)
            grouped = groups.without_emptied(floor, grouped)
            self.controller.change_floor(label, lambda _: grouped, pick=picked)
            if altered := groups.altered(floor, grouped):
                self.say(groups.alteration(altered))

    def grouped(self) -> set[str]:
        """The names of the groups of the picked members."""
        document = self.controller.document
        members = document.floor.members if document.floor else ()
        return {name for n in document.picked_members if (name := members[n].group) is not None}

    def ungroup(self) -> None:
        """Take the picked members out of their groups. They keep all their inputs."""
        picked = self.controller.document.picked_members
        self.controller.change_floor(
            Text("Ungroup the members"),
            lambda floor: groups.without_emptied(floor, groups.assign(floor, picked, None)),
            pick=picked,
        )

    def pick_groups(self) -> None:
        """Also pick the other members of the picked members' groups."""
        chosen = self.grouped()
        more = (n for n, member in enumerate(self._floor.members) if member.group in chosen)
        self.controller.pick_members({*self.controller.document.picked_members, *more})

    @property
    def _index(self) -> int:
        index = self.controller.document.floor_index
        assert index is not None
        return index

    @property
    def _floor(self) -> Floor:
        return self.controller.project.floors[self._index]

    def _pattern(self, code: str) -> Beam:
        """The user's default beam if it is to this code, or else the office beam."""
        own = self.controller.library.beam
        return own if own and own.code == code else examples.new_beam("B1", code)

    def job_to_extend(self) -> Project:
        """The open job, less the beam that a new job starts with if nothing was done to that."""
        document, first = self.controller.document, examples.first_project()
        job, own = document.project, self.controller.library.beam
        starts = (first.beams, (replace(own or examples.new_beam("B1"), name="B1"),))
        if document.path or job.floors or job.beams not in starts or document.waiting:
            return job
        usual = job.sizing == started(Project(beams=job.beams)).sizing
        return replace(
            job,
            beams=(),
            job=Job() if job.job == first.job else job.job,
            sizing=Sizing() if usual else job.sizing,
        )


def _has_chosen_families(job: Project) -> bool:
    return bool(job.sizing.families) or has_limits(job.sizing)
