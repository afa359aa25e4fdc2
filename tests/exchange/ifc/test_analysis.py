"""Members, releases, surfaces and supports of an analysis model."""

import pytest
from ifc_models import IfcModel, Y, i_outline
from pytest import approx

PINNED = (True, True, True, True, False, False)


@pytest.fixture(params=["IFC2X3", "IFC4", "IFC4X3"])
def m(request):
    return IfcModel(request.param)


def test_a_member_has_its_line_section_and_releases(m):
    m.site = m.placement((10, 0, 0))
    member = m.member((0, 0, 4), (6, 0, 4), m.ipe())
    m.connect(member, (6, 0, 4), m.condition(*PINNED))
    m.connect(member, (0, 0, 4), m.condition(True, True, True, True, True, False))
    model = m.read()
    (bar,) = model.bars
    assert model.analysis and (bar.start, bar.end, bar.top) == ((10, 0, 4), (16, 0, 4), None)
    assert bar.measured[:6] == approx((300, 150, 150, 10.7, 10.7, 7.1))
    assert (bar.section_names, bar.steel, bar.upright) == (("IPE300",), True, True)
    assert bar.releases == (False, True)
    assert list(map(str, model.not_read)) == ["Rigid joints at the ends of members: 1"]


def test_shapes_and_kinds(m):
    m.member((0, 0, 0), (6, 0, 0), m.profile("RectangleHollow", 0.1, 0.2, 0.005))
    m.member((0, 1, 0), (6, 1, 0), m.ipe(), "TENSION_MEMBER")
    m.member((0, 2, 0), (6, 2, 0), m.ipe(), web=Y)
    m.member((0, 3, 0), (6, 3, 0), m.outline(i_outline()))
    m.member((0, 4, 0), (6, 4, 0), m.file.createIfcProfileDef("AREA", "HEA200"))
    assert [(bar.is_i, bar.axial_only, bar.upright) for bar in m.read().bars] == [
        (False, False, True),
        (True, True, True),
        (True, False, False),
        (True, False, True),
        (None, False, True),
    ]


def test_surfaces_supports_and_loads(m):
    m.member((0, 0, 4), (6, 0, 4), m.ipe(), "PIN_JOINED_MEMBER")
    m.surface([(0, 5, 0), (6, 5, 0), (6, 5, 4), (0, 5, 4)])
    m.surface([(1, 1, 4), (2, 1, 4), (2, 2, 4)], [(0, 0, 4), (6, 0, 4), (6, 5, 4), (0, 5, 4)])
    m.node((0, 0, 4), Name="Held", AppliedCondition=m.condition(*PINNED))
    m.node((6, 0, 4), AppliedCondition=m.condition(True, True, False, False, False, False))
    m.rooted("IfcStructuralPointAction")
    model = m.read()
    assert [wall[2:] for wall in model.walls] == [((0, 5), (6, 5), 0, 4, 0.2, True)]
    (slab,) = model.slabs
    assert set(slab.outline) == {(0, 0), (6, 0), (6, 5), (0, 5)}
    assert [set(void) for void in slab.voids] == [{(1, 1), (2, 1), (2, 2)}]
    assert model.point_supports == (("Held", (0, 0, 4)),)
    assert list(map(str, model.not_read)) == ["Loads: 1"]


def test_bodies_come_before_analysis_members_but_empty_beams_do_not(m):
    m.member((0, 0, 4), (6, 0, 4), m.ipe())
    m.beam()
    assert m.read().analysis
    m.beam(m.along_x(m.ipe()))
    model = m.read()
    assert not model.analysis and len(model.bars) == 1
    assert any("analysis model" in str(note) for note in model.not_read)
