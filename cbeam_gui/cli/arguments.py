"""The commands' names, options and help."""

import io
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any

from .. import __version__
from ..engine.annexes.table import ANNEXES
from ..engine.inputs.sizing import FAMILIES, OBJECTIVES
from ..engine.working.text import Text
from ..project.languages import LANGUAGES
from .console import show

FLOOR_FLAGS = {
    "bays_x_m": "--bays-x",
    "bays_y_m": "--bays-y",
    "spacing_m": "--spacing",
    "overhang_m": "--overhang",
    "edge_bars_mm2_per_m": "--edge-bars",
    "superimposed_kn_m2": "--superimposed",
    "imposed_kn_m2": "--imposed",
    "cladding_kn_m": "--cladding",
}
"""The flag of each input of a regular floor."""


def parse(argv: Sequence[str]) -> Namespace:
    """The arguments; ``command`` is ``window`` when none is named."""
    parser = ArgumentParser(
        prog="cbeam",
        usage="cbeam [FILE]\n       cbeam COMMAND ...",
        description=str(
            Text("Designs steel-concrete composite beams. With no command, opens the window.")
        ),
        epilog=str(
            Text(
                "Exit status: 0 when every beam passes or the file is written, 1 when a beam "
                "fails or is outside the scope, 2 when the input cannot be used."
            )
        ),
    )
    parser.add_argument("--version", action="version", version=f"CBeam {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", prog="cbeam", required=True)

    def command(name: str, purpose: Text) -> ArgumentParser:
        return commands.add_parser(name, help=str(purpose), description=str(purpose))

    _check(command("check", Text("Check every beam of a project.")))
    _sheet(command("sheet", Text("Write the calculation sheets as a PDF.")))
    _issue(command("issue", Text("Record a revision in the job, with its date and description.")))
    _design(command("design", Text("Size every beam, and write a new project file.")))
    _floor(command("floor", Text("Make a project with a floor of rectangular bays.")))
    _export(command("export", Text("Write the schedule, or a floor as IFC, DXF or SAF.")))
    _import(
        command("import", Text("Make beams from a schedule, or a floor from a building model."))
    )
    _verify(command("verify", Text("Run the published examples, and write a report as a PDF.")))
    if not argv:
        return Namespace(command="window", file=None)
    if len(argv) == 1 and argv[0] not in commands.choices and not argv[0].startswith("-"):
        return Namespace(command="window", file=Path(argv[0]))
    printed = io.StringIO()
    try:
        with redirect_stdout(printed):
            return parser.parse_args(argv)
    finally:
        if printed.getvalue():  # the help or the version, which must suit any console too
            show(printed.getvalue().rstrip())


def _add(parser: ArgumentParser, meaning: Text, *names: str, **options: Any) -> None:
    parser.add_argument(*names, help=str(meaning), **options)


def _project(parser: ArgumentParser) -> None:
    meaning = Text("a project file, or a calculation sheet that carries one")
    _add(parser, meaning, "file", metavar="FILE", type=Path)


def _output(parser: ArgumentParser, meaning: Text) -> None:
    _add(parser, meaning, "-o", "--output", metavar="OUT", type=Path, required=True)


def _check(parser: ArgumentParser) -> None:
    _project(parser)
    _add(parser, Text("print the results and the working as JSON"), "--json", action="store_true")
    meaning = Text("for each beam that does not pass, find small changes with which it does")
    _add(parser, meaning, "--fixes", action="store_true")


def _sheet(parser: ArgumentParser) -> None:
    _project(parser)
    _output(parser, Text("the PDF to write"))
    meaning = Text("only this beam, floor or member of a floor; may be repeated")
    _add(parser, meaning, "--beam", metavar="NAME", action="append")
    meaning = Text("a sheet for every member of a floor, not only for each group's governing one")
    _add(parser, meaning, "--all-members", action="store_true")
    meaning = Text("the results alone, or with all the working (the default)")
    _add(parser, meaning, "--detail", choices=("summary", "full"), default="full")
    meaning = Text("an earlier project or sheet; what has changed since is marked")
    _add(parser, meaning, "--since", metavar="OLD", type=Path)
    meaning = Text("the language of the sheets; English by default")
    _add(parser, meaning, "--lang", choices=tuple(LANGUAGES), default="en")


def _issue(parser: ArgumentParser) -> None:
    _project(parser)
    _output(parser, Text("the project file to write"))
    _add(parser, Text("the revision's mark; by default the next one"), "--mark")
    _add(parser, Text("the day of issue; today by default"), "--date", metavar="YYYY-MM-DD")
    meaning = Text("what changed, or what the issue is for")
    _add(parser, meaning, "--description", metavar="TEXT", default="")


def _design(parser: ArgumentParser) -> None:
    _project(parser)
    _output(parser, Text("the project file to write"))
    meaning = Text("what to have least of; otherwise the project's own aim, which starts as mass")
    _add(parser, meaning, "--objective", choices=tuple(OBJECTIVES))
    meaning = Text("only sections of this family; may be repeated")
    _add(parser, meaning, "--family", choices=FAMILIES, type=str.upper, action="append")
    _add(parser, Text("print the results and the working as JSON"), "--json", action="store_true")


def _floor(parser: ArgumentParser) -> None:
    def number(key: str, metavar: str, meaning: Text, required: bool = False) -> None:
        _add(parser, meaning, FLOOR_FLAGS[key], dest=key, metavar=metavar, required=required)

    number("bays_x_m", "M,M", Text("the spans of the primaries, such as 9,9,7.5 or 3x9"), True)
    number("bays_y_m", "M,M", Text("the spans of the secondaries"), True)
    number("spacing_m", "M", Text("the greatest spacing of the secondaries"), True)
    number("overhang_m", "M", Text("from the outer beams to the slab's edge; 0.3 by default"))
    meaning = Text("the transverse bars over the edge beams; by default as elsewhere")
    number("edge_bars_mm2_per_m", "MM2_M", meaning)
    number("superimposed_kn_m2", "KN_M2", Text("the dead load; otherwise the template's, or 1"))
    number("imposed_kn_m2", "KN_M2", Text("the imposed load; otherwise the template's, or 3.5"))
    number("cladding_kn_m", "KN_M", Text("a dead load along the outline; none by default"))
    source = parser.add_mutually_exclusive_group()
    meaning = Text("the design code; EN by default")
    source.add_argument("--code", help=str(meaning), choices=tuple(ANNEXES), type=str.upper)
    meaning = Text("a project whose first beam, or floor, gives the slab, studs and area loads")
    source.add_argument("--template", help=str(meaning), metavar="FILE", type=Path)
    _output(parser, Text("the project file to write"))


def _export(parser: ArgumentParser) -> None:
    _project(parser)
    _output(parser, Text("the file to write: .csv or .xlsx for a schedule, .ifc or .dxf"))
    meaning = Text("the floor to write; a model or a plan needs it if the job has several")
    _add(parser, meaning, "--floor", metavar="NAME")
    meaning = Text("the SAF model that the floor came from; OUT is its copy with the new sections")
    _add(parser, meaning, "--saf", metavar="MODEL", type=Path)


def _import(parser: ArgumentParser) -> None:
    _add(
        parser,
        Text("a CSV or XLSX schedule, or an IFC or SAF model"),
        "file",
        metavar="SOURCE",
        type=Path,
    )
    meaning = Text("of a model, the level to take: its name, or its height in metres")
    _add(parser, meaning, "--storey", metavar="NAME")
    meaning = Text("of a model, put like members in groups; otherwise each has its own section")
    _add(parser, meaning, "--group", action="store_true")
    meaning = Text("a project that gives what a row or a model leaves out")
    _add(parser, meaning, "--template", metavar="FILE", type=Path, required=True)
    meaning = Text("what a schedule's column holds, such as LC7=imposed_kn_m2; may be repeated")
    _add(parser, meaning, "--column", metavar="HEADING=COLUMN", action="append")
    meaning = Text("a schedule's column to pass over; may be repeated")
    _add(parser, meaning, "--ignore", metavar="HEADING", action="append")
    meaning = Text("the worksheet that holds the schedule; otherwise the likeliest")
    _add(parser, meaning, "--worksheet", metavar="NAME")
    _output(parser, Text("the project file to write"))


def _verify(parser: ArgumentParser) -> None:
    _add(parser, Text("the PDF to write"), "-o", "--output", metavar="OUT", type=Path)
    meaning = Text("the language of the report; English by default")
    _add(parser, meaning, "--lang", choices=tuple(LANGUAGES), default="en")
