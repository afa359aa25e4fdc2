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
        self.workspace.beam_list.setVisible(shown)

    def go_to_problem(self) -> None:
        """Go to the first wrong input of the beam in view."""
        for problem in self.controller.document.problems[:1]:
            self.workspace.show_input(problem.path)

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
