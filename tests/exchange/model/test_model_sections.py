import pytest

from cbeam_gui.engine.inputs import Dimensions
from cbeam_gui.exchange.model.grades import read_grade
from cbeam_gui.exchange.model.records import MeasuredI
from cbeam_gui.exchange.model.sections import match_section
from cbeam_gui.project.catalogue import departure
from tests.support.models import line


def matched(*names, sizes=None):
    """``sizes`` are h, b, t_w and t_f."""
    measured = sizes and MeasuredI(sizes[0], sizes[1], sizes[1], sizes[3], sizes[3], sizes[2], 15)
    return match_section(line((0, 0), (6, 0), section_names=names, measured=measured))


@pytest.mark.parametrize(
    ("designation", "names"),
    [
        ("UB 406x140x46", ["UB406*140*46", "UB406/140/46", "406x140x46", "UKB 406×140×46"]),
        ("UB 406x140x46", ["UB-Universal Beams:406x140x46UB:31", "UB(BS)406/140/46"]),
        ("UB 457x191x67", ["457 x 191 x 67.1", "UB_457x191x67"]),
        ("UC 305x305x97", ["305x305x97", "UKC305x305x97"]),
        ("HEB 260", ["HE260.B", "HE 260 B", "HE-B 260", "HE B 260", "heb260", "IPB 260"]),
        ("HEA 200", ["HE200A", "IPBl 200", "HEA(ARC)200", "HEA 200 S355J2", "CS1 - HEA200"]),
        (
            "IPE 300",
            ["IPE 300 | Euronorm 19-57", "1 - IPE 300; DIN 1025-5:1994", "IPE300 (EN 10365)"],
        ),
        ("IPE A 300", ["IPE300A", "IPEA 300"]),
    ],
)
def test_names_are_read_as_programs_write_them(designation, names):
    for name in names:
        found = matched(name)
        assert (found.section and found.section.designation, found.doubt) == (designation, None), (
            name
        )


@pytest.mark.parametrize(
    "names", [["2 x IPE 300"], ["IPE 300 + plate"], ["W16X31", "IPE 300"], ["IPE 300", "IPE 330"]]
)
def test_a_name_that_may_mean_something_else_is_queried_unless_dimensions_confirm_it(names):
    assert matched(*names).section.designation == "IPE 300" and matched(*names).doubt
    assert matched(*names, sizes=(300, 150, 7.1, 10.7)).doubt is None


@pytest.mark.parametrize("name", ["W16X31", "HE 300 AA", "IPE 310", ""])
def test_an_unknown_name_with_no_dimensions_gives_no_section(name):
    assert matched(name).section is None and matched(name).doubt


@pytest.mark.parametrize(("n", "within"), [(0, 2), (1, 2), (2, 0.5), (3, 0.5)])
def test_a_name_stands_within_its_tolerances(n, within):
    sizes = [300, 150, 7.1, 10.7]
    sizes[n] -= within
    found = matched("IPE300", sizes=sizes)
    assert (found.section.designation, found.section.dimensions.root_mm) == ("IPE 300", 15)
    assert found.doubt is None
    sizes[n] -= 0.05
    found = matched("IPE300", sizes=sizes)
    assert found.section.dimensions.root_mm == 0 and "calls the section IPE 300" in str(found.doubt)
    assert found.section.designation.startswith("IPE300 (") and departure(found.section) is None


@pytest.mark.parametrize(("n", "within"), [(0, 0.5), (1, 0.5), (2, 0.1), (3, 0.1)])
def test_dimensions_find_a_row_within_their_tolerances(n, within):
    sizes = [330, 160, 7.5, 11.5]
    sizes[n] += within
    assert matched("Type 7", sizes=sizes).section.designation == "IPE 330"
    sizes[n] += 0.05
    assert matched("Type 7", sizes=sizes).section.designation == "Type 7"


def test_a_contradicted_name_gives_way_to_the_row_that_is_measured():
    found = matched("HEB220", sizes=(200, 200, 9, 15))
    assert found.section.designation == "HEB 200" and "HEB 220" in str(found.doubt)


def test_a_foreign_section_is_taken_as_measured_under_its_name():
    found = matched("M_W-Wide Flange:W410X60:2089", sizes=(407, 178, 7.7, 12.8))
    assert (found.section.designation, found.doubt) == ("W410X60", None)
    sizes = Dimensions(depth_mm=407, width_mm=178, web_mm=7.7, flange_mm=12.8, root_mm=0)
    assert found.section.dimensions == sizes


def test_unequal_flanges_make_a_plate_girder():
    found = match_section(
        line((0, 0), (6, 0), section="G", measured=MeasuredI(800, 200, 400, 15, 25, 10))
    )
    plates = found.section.plates
    assert (plates.top_width_mm, plates.bottom_width_mm, plates.bottom_thickness_mm) == (
        200,
        400,
        25,
    )


def test_impossible_dimensions_give_no_section():
    found = matched("Tiny", sizes=(30, 20, 1, 1))
    assert found.section is None and "no beam can have" in str(found.doubt)


@pytest.mark.parametrize(
    ("material", "grade", "certain"),
    [
        ("STEEL/S275J0", "S275", True),
        ("S 355", "S355", True),
        ("Steel - S355", "S355", True),
        ("BaustahlS235JR", "S235", True),
        ("steel_s460m", "S460", True),
        ("S355 | EN 10025-2:2004-11", "S355", True),
        ("S235 or S355", "S235", False),
        ("S450", "S420", False),
        ("S690QL", "S460", False),
        ("St 52", "S355", False),
        ("Fe 430", "S275", False),
        ("Metal - Steel - 345 MPa", "S275", False),
        ("Steel ASTM A992", "S275", False),
        ("Metals 355", "S235", False),
        ("", "S235", False),
    ],
)
def test_only_a_grade_of_the_code_is_certain(material, grade, certain):
    assert read_grade(material) == (grade, certain)
