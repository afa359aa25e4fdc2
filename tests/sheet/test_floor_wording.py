"""Lists of names and points of a plan."""

import pytest

from cbeam_gui.engine.inputs import Floor, Member
from cbeam_gui.engine.working.text import Language
from cbeam_gui.sheet.floor.wording import MemberNames, names_text
from cbeam_gui.sheet.input_text import point_text


@pytest.mark.parametrize(
    ("names", "said"),
    [
        ("S1 S2", "S1; S2"),
        ("S10 S8 S9 S11", "S8 to S11"),
        ("S1 S2 S3 S5 P6 P7 P8 edge", "P6 to P8; S1 to S3; S5; edge"),
        ("A1 B1 C1", "A1; B1; C1"),
    ],
)
def test_only_an_unbroken_run_of_names_is_shortened(names, said):
    assert str(names_text(names.split())) == said


def test_a_group_stands_for_its_members_only_when_all_are_meant():
    members = tuple(
        Member(name=name, start_m=(0, 0), end_m=(1, 0), group="G" if n < 3 else None)
        for n, name in enumerate(("north", "south", "east", "d", "e"))
    )
    names = MemberNames(Floor(name="L", code="EN", members=members))
    assert str(names([0, 1, 2, 4])) == "group “G”; e"
    assert str(names([0, 1, 4])) == "e; north; south"
    assert str(names(range(5))) == "All members"


def test_a_point_reads_one_way_with_a_decimal_comma():
    point = point_text((1.5, -2.25))
    assert point.render().split() == ["(1.5,", "-2.25)"]
    assert point.render(Language("de", {}, ",")).split() == ["(1,5;", "-2,25)"]
