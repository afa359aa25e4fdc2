"""The schedules in ``samples``, through the command. ``expected.json`` says what each must give."""

import json
import re

import pytest

from cbeam_gui import open_project
from cbeam_gui.cli import main
from cbeam_gui.exchange.schedule.rows import row_values
from tests.support.schedules import SAMPLES, nearly, workbook

EXPECTED = json.loads((SAMPLES / "expected.json").read_text("utf-8"))
TEMPLATE = SAMPLES / "template.cbeam"


@pytest.fixture
def run(tmp_path, capsys):
    """The rows that the command makes, or None if it refuses, and what it says."""

    def run(data, *flags):
        source, out = tmp_path / "in", tmp_path / "out.cbeam"
        source.write_bytes(data.encode() if isinstance(data, str) else data)
        out.unlink(missing_ok=True)
        status = main(["import", str(source), "--template", str(TEMPLATE), "-o", str(out), *flags])
        assert status == (0 if out.exists() else 2)
        rows = [row_values(beam) for beam in open_project(out).beams] if out.exists() else None
        return rows, capsys.readouterr().err.replace(str(tmp_path), "")

    return run


@pytest.mark.parametrize("name", EXPECTED)
def test_a_sample_is_read_right_or_refused(run, name):
    expected = EXPECTED[name]
    rows, said = run((SAMPLES / name).read_bytes())
    for pattern in expected["refusal"] if rows is None else expected.get("warning", ()):
        assert re.search(pattern, said, re.IGNORECASE)
    if rows is None:
        return
    doubted = "doubt" in expected and re.search(expected["doubt"], said)
    template = row_values(open_project(TEMPLATE).beams[0])
    for row, beam in zip(rows, expected["beams"], strict=True):
        wanted = template | beam | ({"name": row["name"]} if doubted else {})
        wanted = {key: value for key, value in wanted.items() if value is not None}
        assert row == nearly(wanted, expected.get("tolerance", 1e-3))


PRIVATE = "Who,DimA,Pick,Case3,Plant (kN),\nB1,1200,UB 356x171x45,5,20,7\n"
EXPLAINED = (
    *("--column", "who=name", "--column", "DimA=span:cm", "--column", "Pick=section"),
    *("--column", "Case3=imposed_kn_m2", "--ignore", "Plant", "--ignore", "F"),
)


def test_a_refusal_names_every_column_and_the_way_on(run):
    rows, said = run(PRIVATE)
    assert rows is None
    for words in ("Who; DimA", "(DimA)", "(Pick)", "(Case3)", "(Plant (kN))", "column F:"):
        assert words in said
    assert "--column HEADING=COLUMN" in said and "--ignore HEADING" in said


def test_the_flags_explain_the_columns(run):
    (row,), said = run(PRIVATE, *EXPLAINED)
    wanted = {"name": "B1", "span_m": 12, "section": "UB 356x171x45", "imposed_kn_m2": 5}
    assert row.items() >= wanted.items() and not said


def test_a_key_leaves_the_unit_to_the_file(run):
    (row,), _ = run(
        "Mark,DimA (mm),Qk\nB1,7500,4", "--column=DimA (mm)=span_m", "--column=Qk=imposed"
    )
    assert (row["span_m"], row["imposed_kn_m2"]) == (7.5, 4)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--column", "W=imposed_kn_m2"], "the unit is “kN/m”"),
        (["--column", "W=imposed:kN/m2"], "the unit is “kN/m”"),
        (["--column", "W=depth"], "COLUMN is one of name, span_m"),
        (["--column", "W"], "must be HEADING=COLUMN"),
        (["--column", "Span=span:kg"], "the unit is “kg”"),
        (["--ignore", "W", "--ignore", "Spam"], "no column is headed “Spam”"),
        (["--ignore", "W", "--column", "W=span_m"], "two meanings"),
        (["--worksheet", "Roof"], "only a workbook"),
    ],
)
def test_a_flag_that_cannot_be_meant_is_refused(run, flags, words):
    rows, said = run("Mark,Span,W (kN/m)\nB1,9,12", *flags)
    assert rows is None and words in said


def test_another_worksheet_is_read_by_its_name(run):
    def change(book):
        roof = book.create_sheet("Roof")
        roof.append(["Mark"])
        roof.append(["R1"])

    data = workbook(["Mark", "Span"], ["B1", 6], change=change)
    assert run(data)[0][0]["name"] == "B1"
    assert run(data, "--worksheet", "roof")[0][0]["name"] == "R1"
    assert "only: Sheet; Roof" in run(data, "--worksheet", "Attic")[1]
