"""Commands that change what the window shows, and how."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import QLocale

from ...engine.working.text import Notation, Text
from ..model import languages, words
from ..model.controller import Controller
from ..model.settings import Settings, ThemeChoice
from ..views.workspace import Workspace
from ..widgets import prompts, theme


@dataclass(eq=False)
class ViewCommands:
    """The commands that choose the page, the theme and the languages."""

    controller: Controller
    settings: Settings
    workspace: Workspace
    theme_changed: Callable[[], None]

    def toggle_schedule(self) -> None:
        """Turn to the schedule, or back from it."""
        self.workspace.show_schedule(not self.workspace.showing_schedule)

    def show_beam_list(self, shown: bool) -> None:
        """Show or hide the beam list, in later runs too."""
        self.settings.beam_list = shown
        self.workspace.side.setVisible(shown)

    def toggle_plan(self) -> None:
        """Let the plan take the whole window, or go back to the inputs."""
        self.workspace.show_plan(not self.workspace.showing_plan)

    def toggle_tables(self) -> None:
        """Show the plan's tables under it, or hide them."""
        if self.workspace.showing_tables:
            self.workspace.plan_page.show_tables(False)
        else:
            self.workspace.show_table()

    def go_to_neighbour(self, step: int) -> None:
        """Bring the previous (-1) or next (1) beam or member of the list into view."""
        view = self.controller.document.view
        if not self.controller.project.floors:
            self.controller.select(view.current + step)
        elif following := self.workspace.job.job.neighbour(view, step):
            self.controller.show(following)

    def use_theme(self, choice: ThemeChoice) -> None:
        """Change to the light, the dark or the system's theme."""
        self.settings.theme = choice
        theme.apply(choice)
        self.theme_changed()

    def choose_language(self, choice: str) -> None:
        """Set the window's language for the next run."""
        self.settings.language = choice
        self.settings.store()
        chosen = languages.window_language(choice, QLocale.system())
        if chosen.code != words.language().code:
            headline = Text("The language changes the next time CBeam starts.")
            in_new = Notation("{words}", words=headline.render(chosen))
            prompts.tell(self.workspace.window(), headline, [in_new])

    def choose_sheet_language(self, choice: str) -> None:
        """Set the language of the sheets."""
        self.settings.sheet_language = choice
        self.settings.store()
