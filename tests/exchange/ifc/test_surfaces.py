"""Walls and slabs of a physical model."""

import pytest
from ifc_models import IfcModel
from pytest import approx
from shapely import Polygon


def lines(model):
    return sorted((*min(w.start, w.end), *max(w.start, w.end), w.thickness) for w in model.walls)


def test_a_wall_is_on_its_centre_line_and_whole_despite_its_door():
    m = IfcModel()
    wall = m.element("IfcWall", m.block((0, 0, 1), (8, 0.3, 4)))
    m.void(wall, m.block((2, -1, 0), (3, 1, 5)))
    model = m.read()
    assert lines(model) == [(0, 0.15, 8, 0.15, 0.3)]
    assert (model.walls[0].bottom, model.walls[0].top) == (1, 4)


def test_a_bent_wall_is_several_lengths():
    m = IfcModel()
    corners = [(0, 0), (6, 0), (6, 4), (5.8, 4), (5.8, 0.2), (0, 0.2)]
    m.element("IfcWall", m.extrusion(m.outline(corners), 3))
    assert lines(m.read()) == [approx((0, 0.1, 6, 0.1, 0.2)), approx((5.9, 0, 5.9, 4, 0.2))]


def test_a_wall_in_leaves_is_one_wall():
    m = IfcModel()
    leaves = (m.block((0, y, 0), (5, y + 0.1, 3)) for y in (0, 0.2))
    m.gather(m.element("IfcWall"), [m.element("IfcBuildingElementPart", each) for each in leaves])
    assert lines(m.read()) == [approx((0, 0.15, 5, 0.15, 0.3))]


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
@pytest.mark.parametrize(
    ("own", "typed", "bears"),
    [(True, None, True), (None, True, True), (False, True, False), (None, None, False)],
)
def test_a_wall_bears_load_only_if_the_model_says_so(schema, own, typed, bears):
    m = IfcModel(schema)
    wall = m.element("IfcWallStandardCase", m.block((0, 0, 0), (8, 0.3, 3)))
    if own is not None:
        said = m.bearing(own)
        m.rooted(
            "IfcRelDefinesByProperties", RelatedObjects=[wall], RelatingPropertyDefinition=said
        )
    if typed is not None:
        kind = m.rooted("IfcWallType", HasPropertySets=[m.bearing(typed)])
        m.rooted("IfcRelDefinesByType", RelatedObjects=[wall], RelatingType=kind)
    assert m.read().walls[0].load_bearing is bears


def test_a_slab_has_its_voids_and_notches_but_not_its_recesses():
    m = IfcModel()
    slab = m.element("IfcSlab", m.block((0, 0, 4), (10, 6, 4.13)))
    m.void(slab, m.block((2, 2, 3), (4, 3, 5)))
    m.void(slab, m.block((9, 5, 3), (11, 7, 5)))
    m.void(slab, m.block((6, 2, 4.1), (7, 3, 5)))
    (read,) = m.read().slabs
    assert (len(read.outline), Polygon(read.outline).area) == (6, approx(59))
    assert [set(void) for void in read.voids] == [{(2, 2), (4, 2), (4, 3), (2, 3)}]
    assert (read.bottom, read.top) == (4, 4.13)


def test_a_sloping_slab_is_reported():
    m = IfcModel()
    tilt = (0, 0, 0), (0, 0.1, 1)
    m.element("IfcSlab", m.block((0, 0, 0), (10, 6, 0.2)), axes=tilt, Name="Ramp")
    model = m.read()
    assert not model.slabs and "Ramp" in str(model.not_read[0])
