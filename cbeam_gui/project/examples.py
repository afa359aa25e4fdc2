"""The example jobs, and the beam that new work starts from."""

from pathlib import Path

from msgspec.structs import replace

from ..engine.annexes.table import annex_of
from ..engine.inputs import Beam, Project
from ..engine.inputs.problems import InputError, Problem, value_problem
from ..engine.inputs.spec import fields
from ..folders import RESOURCES
from . import catalogue
from .files import SUFFIX, open_project


def examples() -> list[Path]:
    """The example files, simplest first. Each job's title says what it shows."""
    return sorted((RESOURCES / "examples").glob("*" + SUFFIX))


def first_project() -> Project:
    """The office beam that the window first opens on."""
    return open_project(examples()[0])


def new_beam(name: str, code: str = "UK") -> Beam:
    """A passing office beam: a UB where SCI P405 is usual, and elsewhere an IPE.

    Raises InputError for a code that has no annex.
    """
    if cause := value_problem(fields(Beam)["code"], code):
        raise InputError([Problem(("code",), cause)])
    beam = replace(first_project().beams[0], name=name, code=code)
    if annex_of(beam).usual_min_degree == beam.options.min_degree:
        return beam
    deck = next(deck for deck in catalogue.deck_presets() if deck.name == "Cofrastra 40")
    zone = replace(beam.studs.zones[0], spacing_mm=deck.pitch_mm)
    return replace(
        beam,
        section=catalogue.rolled("IPE 400", beam.section.grade),
        slab=replace(beam.slab, deck=deck, transverse_bars_mm2_per_m=393.0),
        studs=replace(beam.studs, zones=(zone,)),
        options=replace(beam.options, min_degree="EN"),
    )
