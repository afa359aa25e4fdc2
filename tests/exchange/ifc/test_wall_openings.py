import pytest
from ifc_models import IfcModel


@pytest.mark.parametrize(
    ("low", "high", "stretches"),
    [
        ((2, -1, 0), (5, 1, 3), [(0, 2), (5, 8)]),
        ((2, -1, 0), (5, 1, 2.2), [(0, 8)]),
        ((2, -0.2, 2.4), (2.3, 0.2, 3), [(0, 8)]),
        ((0, -1, 2.8), (8, 1, 3), [(0, 8)]),
    ],
    ids=["gap", "door", "pocket", "seat"],
)
def test_a_wall_stops_only_at_a_wide_gap_in_its_top(low, high, stretches):
    model = IfcModel()
    wall = model.element("IfcWall", model.block((0, -0.1, 0), (8, 0.1, 3)))
    said = model.bearing(True)
    model.rooted(
        "IfcRelDefinesByProperties", RelatedObjects=[wall], RelatingPropertyDefinition=said
    )
    model.void(wall, model.block(low, high))
    ends = (sorted((each.start[0], each.end[0])) for each in model.read().walls)
    assert sorted((round(a, 2), round(b, 2)) for a, b in ends) == stretches
