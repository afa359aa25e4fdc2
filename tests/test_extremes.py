"""Inputs from the ends of their ranges, and damaged files, through every layer but the window."""

import math
import random
from contextlib import suppress

import pytest
from extremes import extreme_beam, false_lines

import cbeam_gui as cb
from cbeam_gui.drawings.gallery import FIGURES
from cbeam_gui.drawings.primitives import Frame, Shape
from cbeam_gui.drawings.section import cross_section
from cbeam_gui.engine import diagrams
from cbeam_gui.exchange.schedule.exporting import schedule
from cbeam_gui.exchange.schedule.importing import import_schedule
from cbeam_gui.project.examples import examples, first_project
from cbeam_gui.sheet.document import sheet_bytes
from cbeam_gui.sheet.painter import measure

STRAY = [b'"', b",", b";", b"\n", b"\0", b"-", b"9" * 400, b"e999", b"NaN", b"\xff", b"\\ud800"]


@pytest.mark.parametrize("seed", range(16))
def test_an_extreme_beam_is_checked_and_drawn_in_finite_numbers(seed):
    result, frame = cb.check(extreme_beam(seed)), Frame(760, 250, measure)
    assert not false_lines(result)
    if result.verdict == "pass":
        assert {"bending", "shear", "frequency"} <= {each.id for each in result.checks}
    drawings = [cross_section(result, frame, diagrams.design_place(result))]
    drawings += [each.draw(result, frame) for each in FIGURES if each.applies(result)]
    shapes = [mark for each in drawings for mark in each.marks if isinstance(mark, Shape)]
    assert all(math.isfinite(x + y) for mark in shapes for path in mark.paths for x, y in path)


@pytest.mark.parametrize("seed", range(2))
def test_an_extreme_beam_comes_back_from_its_sheet(seed, tmp_path):
    project, path = cb.Project(beams=(extreme_beam(seed),)), tmp_path / "sheet.pdf"
    path.write_bytes(sheet_bytes(project, detail="summary"))
    assert cb.open_project(path) == project


@pytest.mark.parametrize("suffix", [".cbeam", ".csv", ".xlsx"])
def test_a_damaged_file_is_refused_or_gives_true_lines(suffix, tmp_path):
    template, path, pick = first_project(), tmp_path / f"job{suffix}", random.Random(0)
    if suffix == ".cbeam":
        path.write_bytes(examples()[0].read_bytes())
    else:
        schedule(template.beams, cb.check_project(template)).write(path)
    whole, refused = path.read_bytes(), 40
    for _ in range(refused):
        at = pick.randrange(len(whole))
        path.write_bytes(whole[:at] + pick.choice(STRAY) + whole[at + pick.choice([0, 1, 30]) :])
        with suppress(cb.InputError, cb.FileError):
            read = cb.open_project(path) if suffix == ".cbeam" else import_schedule(path, template)
            assert not any(map(false_lines, cb.check_project(cb.Project(beams=read.beams))))
            refused -= 1
    assert refused
