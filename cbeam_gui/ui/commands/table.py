"""Every command of the window, in one table. The menus and the toolbar are made from it."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ...engine.working.text import Notation, Text
from ...project import examples, files
from ...project.languages import LANGUAGES
from ..model.settings import ThemeChoice
from ..views.forms.pages import PAGES
from .groups import Commands
from .view_commands import ViewCommands

Question = Callable[[Commands], object]


class Command(NamedTuple):
    """One entry of a menu, and what it does.

    ``keys`` are shortcuts, between spaces; those of a command ``on_beams`` work in the beam list
    and the schedule only. A command with ``checked`` shows a tick. ``short`` is its text on the
    toolbar, where it otherwise has only its icon.
    """

    id: str
    label: Text
    run: Callable[[Commands], object]
    keys: str = ""
    icon: str = ""
    enabled: Question = lambda c: True
    checked: Question | None = None
    on_beams: bool = False
    short: Text | None = None


class Menu(NamedTuple):
    """A menu of commands and submenus.

    None is a separator. ``listed`` gives commands that are found as the menu opens.
    """

    title: Text
    items: tuple["Command | Menu | None", ...] = ()
    listed: Callable[[Commands], list[Command]] | None = None


def _open(c: Commands, path: Path) -> None:
    c.files.open_path(path)


def _open_example(c: Commands, path: Path) -> None:
    c.files.open_example(path)


def _recent(c: Commands) -> list[Command]:
    return [
        Command(name, Notation("{path}", path=name), partial(_open, path=Path(name)))
        for name in c.settings.recent
    ]


def _examples(c: Commands) -> list[Command]:
    titles = {path: files.open_project(path).job.title for path in examples.examples()}
    return [
        Command(
            path.stem,
            Notation("{title}", title=title),
            partial(_open_example, path=path),
        )
        for path, title in titles.items()
    ]


def _several(c: Commands) -> bool:
    return not c.controller.document.pick and c.beams.can_move()


def _has_neighbours(c: Commands) -> bool:
    return len(c.controller.project.beams) > 1 or bool(c.controller.project.floors)


def _movable(c: Commands) -> bool:
    return c.listed.can_move()


def _fresh(c: Commands) -> bool:
    return not c.controller.stale


def _has_problem(c: Commands) -> bool:
    pick = c.controller.document.pick
    return bool(pick.faults) if pick else bool(c.controller.document.problems)


def _sizable(c: Commands) -> bool:
    return c.controller.document.floor is not None or c.controller.awaited or _fresh(c)


def _theme(choice: ThemeChoice, label: Text) -> Command:
    return Command(
        choice,
        label,
        lambda c: c.view.use_theme(choice),
        checked=lambda c: c.settings.theme == choice,
    )


def _languages(
    setting: str, choose: Callable[[ViewCommands, str], None], default: Text
) -> tuple[Command, ...]:
    def command(code: str, label: Text) -> Command:
        return Command(
            f"{setting}_{code or 'default'}",
            label,
            lambda c: choose(c.view, code),
            checked=lambda c: getattr(c.settings, setting) == code,
        )

    named = (command(code, Notation("{name}", name=each.name)) for code, each in LANGUAGES.items())
    return (command("", default), *named)


def _page(index: int, title: Text) -> Command:
    return Command(
        f"page_{index}", title, lambda c: c.view.workspace.go_to_page(index), f"Ctrl+{index + 1}"
    )


_FILE = (
    Command("new", Text("&New"), lambda c: c.files.new(), "Ctrl+N", "new"),
    Command("new_floor", Text("New &floor…"), lambda c: c.floors.new(), "Ctrl+Shift+N"),
    Command("open", Text("&Open…"), lambda c: c.files.open_chosen(), "Ctrl+O", "open"),
    Menu(Text("Open &recent"), listed=_recent),
    Menu(Text("E&xamples"), listed=_examples),
    None,
    Command("save", Text("&Save"), lambda c: c.files.save(), "Ctrl+S", "save"),
    Command("save_as", Text("Save &as…"), lambda c: c.files.save_as(), "Ctrl+Shift+S"),
    None,
    Command(
        "details",
        Text("&Job details…"),
        lambda c: c.sheets.edit_job_details(),
        "Ctrl+J",
        "job",
        short=Text("Job details"),
    ),
    Command("import", Text("&Import a schedule…"), lambda c: c.schedule.import_file(), "Ctrl+I"),
    Command(
        "import_model", Text("Import a &model…"), lambda c: c.models.import_chosen(), "Ctrl+Shift+I"
    ),
    Command(
        "export_schedule",
        Text("Export the sc&hedule…"),
        lambda c: c.schedule.export(),
        enabled=_fresh,
    ),
    Menu(
        Text("&Export the floor"),
        (
            Command(
                "export_ifc",
                Text("&IFC model…"),
                lambda c: c.exports.ifc(),
                enabled=lambda c: c.controller.document.floor,
            ),
            Command(
                "export_dxf",
                Text("&DXF framing plan…"),
                lambda c: c.exports.dxf(),
                enabled=lambda c: c.controller.document.floor,
            ),
            Command(
                "export_saf",
                Text("Copy of its &SAF model…"),
                lambda c: c.exports.saf(),
                enabled=lambda c: c.exports.has_origin(),
            ),
        ),
    ),
    None,
    Command("quit", Text("&Quit"), lambda c: c.quit(), "Ctrl+Q"),
)

_EDIT = (
    Command(
        "undo",
        Text("&Undo"),
        lambda c: c.controller.undo(),
        "Ctrl+Z",
        "undo",
        lambda c: c.controller.document.done,
    ),
    Command(
        "redo",
        Text("&Redo"),
        lambda c: c.controller.redo(),
        "Ctrl+Y Ctrl+Shift+Z",
        "redo",
        lambda c: c.controller.document.undone,
    ),
    None,
    Command(
        "copy",
        Text("&Copy beams as rows"),
        lambda c: c.schedule.copy(),
        "Ctrl+C",
        enabled=_fresh,
        on_beams=True,
    ),
    Command(
        "paste",
        Text("&Paste from a spreadsheet"),
        lambda c: c.schedule.paste(),
        "Ctrl+V",
        on_beams=True,
    ),
)

_FLOOR = (
    Command("add_floor", Text("&New floor…"), lambda c: c.floors.new()),
    Command(
        "duplicate_floor",
        Text("&Duplicate the floor"),
        lambda c: c.floors.duplicate(),
        enabled=lambda c: c.controller.document.floor,
    ),
    Command(
        "rename_floor",
        Text("&Rename the floor…"),
        lambda c: c.floors.rename(),
        enabled=lambda c: c.controller.document.floor,
    ),
    Command(
        "delete_floor",
        Text("De&lete the floor"),
        lambda c: c.floors.delete(),
        enabled=lambda c: c.floors.can_delete(),
    ),
    None,
    Command(
        "design_floor",
        Text("De&sign the floor…"),
        lambda c: c.sizing.design(whole_floor=True),
        "Ctrl+F9",
        enabled=lambda c: c.controller.document.floor,
    ),
    None,
    Command(
        "group",
        Text("&Group the picked members…"),
        lambda c: c.floors.group(),
        "Ctrl+G",
        enabled=lambda c: c.controller.document.picked_members,
    ),
    Command(
        "ungroup",
        Text("&Ungroup the picked members"),
        lambda c: c.floors.ungroup(),
        "Ctrl+Shift+G",
        enabled=lambda c: c.floors.grouped(),
    ),
    Command(
        "pick_groups",
        Text("&Pick the whole group"),
        lambda c: c.floors.pick_groups(),
        enabled=lambda c: c.floors.grouped(),
    ),
)

_LIBRARY = (
    Command(
        "keep_section",
        Text("Keep this &section…"),
        lambda c: c.library.keep_section(),
        enabled=lambda c: _fresh(c) and c.controller.document.beam.section.dimensions,
    ),
    Command(
        "keep_deck",
        Text("Keep this &deck…"),
        lambda c: c.library.keep_deck(),
        enabled=lambda c: _fresh(c) and c.controller.document.beam.slab.deck,
    ),
    Command(
        "keep_default",
        Text("Start &new beams from this one"),
        lambda c: c.library.keep_default(),
        enabled=_fresh,
    ),
    None,
    Command(
        "forget_section",
        Text("Forget this section"),
        lambda c: c.library.forget_section(),
        enabled=lambda c: c.library.has_section(),
    ),
    Command(
        "forget_deck",
        Text("Forget this deck"),
        lambda c: c.library.forget_deck(),
        enabled=lambda c: c.library.kept_deck(),
    ),
    Command(
        "forget_default",
        Text("Forget the default beam"),
        lambda c: c.library.forget_default(),
        enabled=lambda c: c.controller.library.beam,
    ),
)

_BEAM = (
    Command(
        "add",
        Text("&Add a beam"),
        lambda c: c.beams.add(),
        "Ctrl+B",
        "add",
        short=Text("Add a beam"),
    ),
    Command("duplicate", Text("&Duplicate"), lambda c: c.listed.duplicate(), "Ctrl+D", "duplicate"),
    Command("rename", Text("&Rename…"), lambda c: c.listed.rename()),
    Command(
        "delete",
        Text("De&lete"),
        lambda c: c.listed.delete(),
        "Del Ctrl+Backspace",
        "delete",
        lambda c: c.listed.can_delete(),
        on_beams=True,
    ),
    None,
    Command(
        "up", Text("Move &up"), lambda c: c.listed.move(step=-1), "Ctrl+Shift+Up", "", _movable
    ),
    Command(
        "down",
        Text("Move do&wn"),
        lambda c: c.listed.move(step=1),
        "Ctrl+Shift+Down",
        "",
        _movable,
    ),
    Command(
        "sort_name",
        Text("&Sort by name"),
        lambda c: c.beams.sort(key="name"),
        enabled=_several,
    ),
    Command(
        "sort_utilisation",
        Text("Sort by u&tilisation"),
        lambda c: c.beams.sort(key="utilisation"),
        enabled=_several,
    ),
    None,
    Command(
        "design",
        Text("Desi&gn…"),
        lambda c: c.sizing.design(),
        "F9",
        "design",
        _sizable,
        short=Text("Design…"),
    ),
    Command(
        "design_job",
        Text("Design the whole &job…"),
        lambda c: c.sizing.design(whole_job=True),
        "Shift+F9",
        enabled=_sizable,
    ),
    None,
    Command(
        "previous",
        Text("&Previous beam"),
        lambda c: c.view.go_to_neighbour(step=-1),
        "Ctrl+PgUp",
        "",
        _has_neighbours,
    ),
    Command(
        "next",
        Text("&Next beam"),
        lambda c: c.view.go_to_neighbour(step=1),
        "Ctrl+PgDown",
        "",
        _has_neighbours,
    ),
    None,
    Menu(Text("Your li&brary"), _LIBRARY),
)

_SHEETS = (
    Command(
        "preview",
        Text("&Preview and print…"),
        lambda c: c.sheets.preview(),
        "Ctrl+P",
        "print",
        _fresh,
        short=Text("Preview and print"),
    ),
    Command(
        "export",
        Text("&Export the selection as PDF…"),
        lambda c: c.sheets.export_selected(),
        "Ctrl+E",
        "export",
        _fresh,
        short=Text("Export PDF"),
    ),
    Command(
        "export_job",
        Text("Export the whole &job as PDF…"),
        lambda c: c.sheets.export_job(),
        "Ctrl+Shift+E",
        enabled=_fresh,
    ),
    Command(
        "all_members",
        Text("A sheet for every &member of a floor"),
        lambda c: c.sheets.toggle_all_members(),
        enabled=lambda c: c.controller.project.floors,
        checked=lambda c: c.settings.all_members,
    ),
    None,
    Command("issue", Text("&Issue a revision…"), lambda c: c.revisions.issue(), enabled=_fresh),
    Command("compare", Text("&Compare with an earlier revision…"), lambda c: c.revisions.compare()),
    Command(
        "changes",
        Text("&List the changes…"),
        lambda c: c.revisions.show_changes(),
        enabled=lambda c: c.controller.document.earlier,
    ),
    None,
    Menu(
        Text("Language of the &sheets"),
        _languages("sheet_language", ViewCommands.choose_sheet_language, Text("As the &window")),
    ),
)

_VIEW = (
    Command(
        "schedule",
        Text("&Schedule"),
        lambda c: c.view.toggle_schedule(),
        "Ctrl+L",
        "schedule",
        checked=lambda c: c.view.workspace.showing_schedule,
        short=Text("Schedule"),
    ),
    Command(
        "plan",
        Text("&Plan in the whole window"),
        lambda c: c.view.toggle_plan(),
        "F4",
        "plan",
        lambda c: c.controller.document.floor,
        checked=lambda c: c.view.workspace.showing_plan,
        short=Text("Plan"),
    ),
    Command(
        "tables",
        Text("T&ables of the plan"),
        lambda c: c.view.toggle_tables(),
        "Shift+F4",
        enabled=lambda c: c.controller.document.floor,
        checked=lambda c: c.view.workspace.showing_tables,
    ),
    Command(
        "beam_list",
        Text("&Beam list"),
        lambda c: c.view.show_beam_list(not c.settings.beam_list),
        checked=lambda c: c.settings.beam_list,
    ),
    None,
    *(_page(index, page.title) for index, page in enumerate(PAGES)),
    Command(
        "checks",
        Text("&Checks"),
        lambda c: c.view.workspace.go_to_checks(),
        "Ctrl+K",
        enabled=_fresh,
    ),
    Command(
        "fixes",
        Text("Fi&xes"),
        lambda c: c.view.workspace.go_to_fixes(),
        "F7",
        enabled=lambda c: c.view.workspace.results.search.needed,
    ),
    Command(
        "problem",
        Text("&Go to the wrong input"),
        lambda c: c.view.workspace.go_to_problem(),
        "F8",
        enabled=_has_problem,
    ),
    None,
    Menu(
        Text("&Theme"),
        (
            _theme("system", Text("As the &system")),
            _theme("light", Text("&Light")),
            _theme("dark", Text("&Dark")),
        ),
    ),
    Menu(
        Text("&Language"),
        _languages("language", ViewCommands.choose_language, Text("As the &system")),
    ),
)

_HELP = (
    Command("manual", Text("&Manual"), lambda c: c.help.manual(), "F1"),
    Command("verify", Text("&Verification report…"), lambda c: c.help.verify()),
    None,
    Command("about", Text("&About CBeam"), lambda c: c.help.about()),
)

MENUS = (
    Menu(Text("&File"), _FILE),
    Menu(Text("&Edit"), _EDIT),
    Menu(Text("Fl&oor"), _FLOOR),
    Menu(Text("&Beam"), _BEAM),
    Menu(Text("&Sheets"), _SHEETS),
    Menu(Text("&View"), _VIEW),
    Menu(Text("&Help"), _HELP),
)

TOOLBAR = (
    "new open save | undo redo | add duplicate delete | design plan schedule details"
    " | preview export"
)
BEAM_MENU = "add duplicate rename delete up down copy paste"
"""The menu of the beam list and the schedule."""
