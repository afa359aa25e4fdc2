"""Jobs whose results were published, or calculated apart from the engine.

Beside each NAME.cbeam, NAME.expected.json says what its first beam must give:

  published    {key: figure} as its source rounded it; within 1.5 %
  calculated   {key: figure} from a separate calculation of the rules; within 0.5 %
  tolerance    replaces both
  ranges       {key: [least, greatest]}, where the rule leaves room; null is open
  ratios       {check id: figure or range} for that id's greatest utilisation; a figure within 2 %
  checks       {check id: "pass" or "fail"}
  verdict      one verdict, or a list of those allowed
  notes        patterns that some note or advice must match, whatever the letter case
  not_notes    patterns that none may match
  beams        {name: all of the above} for other beams
  totals       {key: figure} of the JSON result's top level; within 0.5 %

A key is a dotted path into the result's values, or else into its JSON. ``source`` and ``why`` are
for the reader.
"""

import json
import math
import re
from pathlib import Path

import pytest
from beams import checks, worst

from cbeam_gui import open_project
from cbeam_gui.api import checked_job
from cbeam_gui.engine.floor.report import job_json

CASES = sorted((Path(__file__).parents[1] / "data" / "cases").glob("*/*.cbeam"))
FIGURES = {"published": 0.015, "calculated": 0.005, "ranges": None}
OTHER_KEYS = {"tolerance", "ratios", "checks", "verdict", "notes", "not_notes", "source", "why"}


def look_up(values, dotted):
    for part in dotted.split("."):
        values = values[int(part) if isinstance(values, list) else part]
    return values


def assert_agrees(name, found, wanted, tolerance):
    if isinstance(wanted, list):
        low, high = wanted
        assert (-math.inf if low is None else low) <= found, name
        assert found <= (math.inf if high is None else high), name
    else:
        assert found == pytest.approx(wanted, rel=tolerance, abs=1e-6), name


def assert_as_expected(result, data, expected):
    name = result.beam.name
    assert set(expected) <= {*FIGURES, *OTHER_KEYS}
    for kind, usual in FIGURES.items():
        for key, wanted in expected.get(kind, {}).items():
            found = look_up(data | result.values, key)
            assert_agrees(f"{name}: {key}", found, wanted, expected.get("tolerance", usual))
    for id, wanted in expected.get("ratios", {}).items():
        assert_agrees(f"{name}: {id}", worst(result, id).utilisation, wanted, 0.02)
    for id, wanted in expected.get("checks", {}).items():
        found = "pass" if all(each.passed for each in checks(result, id)) else "fail"
        assert found == wanted, f"{name}: {id}"
    if allowed := expected.get("verdict"):
        assert result.verdict in (allowed if isinstance(allowed, list) else [allowed]), name
    words = [str(note.sentence) for note in result.notes]
    words += [str(each.advice) for each in result.checks if each.advice]
    for kind, wanted in (("notes", True), ("not_notes", False)):
        for pattern in expected.get(kind, []):
            found = any(re.search(pattern, text, re.IGNORECASE) for text in words)
            assert found == wanted, f"{name}: {pattern}"


def test_every_job_has_its_expected_figures_and_none_is_left_without_its_job():
    expected = CASES[0].parents[1].glob("*/*.expected.json")
    assert set(expected) == {case.with_suffix(".expected.json") for case in CASES}


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.parent.name}/{case.stem}")
def test_a_job_gives_what_was_found_without_the_engine(case):
    expected = json.loads(case.with_suffix(".expected.json").read_text(encoding="utf-8"))
    job = checked_job(open_project(case))
    tree = job_json(job)
    results = list(zip(job.results, tree["beams"], strict=True))
    named = {result.beam.name: (result, data) for result, data in results}
    for name, wanted in expected.pop("beams", {}).items():
        assert_as_expected(*named[name], wanted)
    for key, wanted in expected.pop("totals", {}).items():
        assert_agrees(key, look_up(tree, key), wanted, 0.005)
    assert_as_expected(*results[0], expected)
