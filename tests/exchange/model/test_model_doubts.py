"""Doubts that must not be settled in silence, each beside a like model that has none."""

import pytest
from exported_floors import bay
from saf_models import (
    HINGES,
    MEMBERS,
    NODES,
    SECTIONS,
    SURFACES,
    bar,
    manufactured,
    node,
    one_bay,
    row,
    saved,
)

from cbeam_gui.exchange.model.importing import import_floor
from cbeam_gui.exchange.model.levels import levels
from cbeam_gui.exchange.model.section_names import catalogue_name
from cbeam_gui.exchange.saf.reading import read_saf


@pytest.fixture
def sheets():
    found = one_bay() | {SURFACES: []}
    surface(found, "SL", (0, 0, 4), (9, 0, 4), (9, 7.5, 4), (0, 7.5, 4))
    return found


def nodes(sheets, name, places):
    sheets[NODES] += [node(f"{name}.{n}", *at) for n, at in enumerate(places)]
    return "; ".join(f"{name}.{n}" for n in range(len(places)))


def surface(sheets, name, *corners):
    shape = {"Nodes": nodes(sheets, name, corners), "Edges": "Line; Line; Line; Line"}
    sheets[SURFACES].append({"Name": name, "Thickness [mm]": 130} | shape)


def member(sheets, name, *ends):
    sheets[MEMBERS].append(bar(name, nodes(sheets, name, ends)))


@pytest.fixture
def queried(sheets, tmp_path):
    """The members with a query; None stands for the floor."""

    def names():
        model = read_saf(saved(sheets, tmp_path))
        return {each.member for each in import_floor(model, levels(model)[0], bay().floor).queries}

    return names


@pytest.mark.parametrize(
    ("name", "doubtful"),
    [
        ("IPE400 - IPE500", True),
        ("Cellular Beam:IPE500", True),
        ("Wabenträger|IPE500", True),
        ("IPE500 S235", True),
        ("Cellar beam:IPE500", False),
        ("CS2 - IPE500", False),
        ("IPE 500 - S275", False),
    ],
)
def test_a_name_that_says_more_than_its_section(sheets, queried, name, doubtful):
    row(sheets, SECTIONS, "CS2")["Profile"] = name
    assert queried() == ({"P1a", "P2a"} if doubtful else set())


def test_the_family_may_stand_before_the_mass():
    assert catalogue_name("457x191UB67") == "UB 457x191x67"


@pytest.mark.parametrize(
    ("x", "y", "names"), [(4.5, 3, {None}), (3.2, 3, {None}), (3.1, 3, {"S2"}), (0, 0, set())]
)
def test_a_column_from_above(sheets, queried, x, y, names):
    member(sheets, "POST", (x, y, 4), (x, y, 8))
    assert queried() == names


@pytest.mark.parametrize(("x", "names"), [(4.5, {None}), (12, set())])
def test_a_wall_from_above(sheets, queried, x, names):
    surface(sheets, "W", (x, 1, 4), (x, 6, 4), (x, 6, 8), (x, 1, 8))
    assert queried() == names


@pytest.mark.parametrize(("z", "names"), [(3.7, {"P1a"}), (3, set())])
def test_a_balcony_that_is_set_down(sheets, queried, z, names):
    surface(sheets, "LOW", (0, 0, z), (9, 0, z), (9, -2, z), (0, -2, z))
    assert queried() == names


@pytest.mark.parametrize(("profile", "count"), [("IPE450", 3), ("IPE500", 0)])
def test_a_primary_that_changes_section_at_a_line_of_secondaries(sheets, queried, profile, count):
    del sheets[HINGES]
    sheets[SECTIONS].append(manufactured("CS3", profile))
    row(sheets, MEMBERS, "P1a")["Cross section"] = "CS3"
    member(sheets, "S9", (3, -0.9, 4), (3, 0, 4))
    member(sheets, "C9", (3, -0.9, 0), (3, -0.9, 4))
    assert len(queried()) == count


@pytest.mark.parametrize(("top", "names"), [(3.7, {None}), (3.95, set())])
def test_a_wall_under_the_slab_between_the_beams(sheets, queried, top, names):
    surface(sheets, "W", (4.5, 1, 0), (4.5, 6, 0), (4.5, 6, top), (4.5, 1, top))
    assert queried() == names
