"""Bars are measured from their bodies, however these are drawn."""

import math

import pytest
from ifc_models import IfcModel, X, Y, Z, i_outline
from pytest import approx

IPE_300 = (300, 150, 150, 10.7, 10.7, 7.1)


@pytest.fixture
def m():
    return IfcModel()


def ring(x, outline=None, y=0.0, z=0.0):
    return [(x, y + across, z + up) for across, up in outline or i_outline()]


def through(m, x, length, depth, z=0.0):
    return m.block((x, -0.2, z - depth / 2), (x + length, 0.2, z + depth / 2))


def assert_plain_ipe(bar, start=(0, 0, 0), end=(6, 0, 0)):
    assert (*bar.start, *bar.end) == approx((*start, *end), abs=1e-4)
    assert bar.measured[:6] == approx(IPE_300, abs=0.02)
    assert (bar.top, bar.underside) == approx((end[2] + 0.15, start[2] - 0.15), abs=1e-4)
    assert (bar.is_i, bar.straight, bar.upright, bar.oddities) == (True, True, True, ())


@pytest.mark.parametrize(("schema", "unit"), [("IFC2X3", "mm"), ("IFC4", "ft"), ("IFC4X3", "m")])
def test_units_and_placements_on_a_far_site(schema, unit):
    m = IfcModel(schema, unit)
    m.site = m.placement((2_600_000, 1_200_000, 400), Z, (0.8, 0.6, 0))
    m.beam(m.along_x(m.ipe(), 5), axes=[(0, 5, 4)])
    m.element("IfcBuildingStorey", axes=[(0, 0, 4)], Name="First", Elevation=99.0)
    model = m.read()
    (bar,) = model.bars
    assert_plain_ipe(bar, (2_599_997, 1_200_004, 404), (2_600_001, 1_200_007, 404))
    assert (bar.measured.root, bar.width) == approx((15, 0.15))
    assert model.storeys == (("First", approx(404)),)


def test_a_map_conversion_is_not_applied(m):
    m.file.createIfcMapConversion(
        m.context, m.file.createIfcProjectedCRS("EPSG:2056"), 2e6, 1e6, 4e2
    )
    m.beam(m.along_x(m.ipe()))
    assert_plain_ipe(m.bar())


def test_storeys_with_one_placement_go_by_elevation(m):
    for name, height in (("First", 4000.0), ("Ground", 0.0)):
        m.element("IfcBuildingStorey", Name=name, Elevation=height)
    assert m.read().storeys == (("Ground", 0), ("First", 4))


def test_the_line_is_the_bodys_and_not_the_axis(m):
    axis = m.shape([m.polyline([(0, 0, 0), (6, 0, 0)])], "Axis", "Curve3D")
    m.beam(m.along_x(m.ipe(at=(0.075, -0.15))), shapes=[axis])
    assert_plain_ipe(m.bar(), (0, 0.075, -0.15), (6, 0.075, -0.15))


def test_a_mapped_body_is_moved_and_scaled(m):
    small = [(y / 20, z / 20) for y, z in i_outline()]
    m.beam(m.mapped(m.loft([ring(0, small), ring(0.3, small)]), (1, 2, 3), 20.0))
    assert_plain_ipe(m.bar(), (1, 2, 3), (7, 2, 3))


@pytest.mark.parametrize("tessellated", [False, True])
def test_a_faceted_body_with_a_skew_end_stops_at_its_web(m, tessellated):
    m.beam(m.loft([ring(0), [(6 + y, y, z) for _, y, z in ring(6)]], tessellated))
    assert_plain_ipe(m.bar())


def test_a_clipped_body_ends_at_the_clip(m):
    beyond = m.file.createIfcHalfSpaceSolid(m.file.createIfcPlane(m.axes((6, 0, 0), X, Y)), False)
    m.beam(m.file.createIfcBooleanClippingResult("DIFFERENCE", m.along_x(m.ipe(), 9), beyond))
    assert_plain_ipe(m.bar())


def test_unequal_flanges_keep_their_places(m):
    m.beam(m.along_x(m.outline(i_outline(0.5, 0.2, 0.012, 0.01, below=(0.35, 0.025)))))
    assert m.bar().measured == approx((500, 200, 350, 12, 25, 10, None))


@pytest.mark.parametrize(
    ("kind", "sizes"),
    [
        ("UShape", (0.3, 0.1, 0.01, 0.016)),
        ("TShape", (0.3, 0.15, 0.01, 0.016)),
        ("LShape", (0.2, 0.1, 0.01)),
        ("ZShape", (0.2, 0.07, 0.003, 0.003)),
        ("RectangleHollow", (0.15, 0.3, 0.008)),
        ("CircleHollow", (0.1, 0.008)),
        ("Rectangle", (0.02, 0.3)),
    ],
)
def test_other_shapes_are_no_i_whatever_their_name(m, kind, sizes):
    m.beam(m.along_x(m.profile(kind, *sizes, name="IPE300")))
    bar = m.bar()
    assert (bar.is_i, bar.measured, bar.straight) == (False, None, True)
    assert (*bar.start, *bar.end) == approx((0, 0, 0, 6, 0, 0), abs=0.002)


@pytest.mark.parametrize(("degrees", "upright"), [(1, True), (3, False), (45, False), (90, False)])
def test_a_rolled_over_i_is_measured_and_is_not_upright(m, degrees, upright):
    turn = math.radians(degrees)
    m.beam(m.extrusion(m.ipe(), 6, (0, 0, 0), X, (0, math.cos(turn), math.sin(turn))))
    bar = m.bar()
    assert bar.upright is upright and bar.measured[:6] == approx(IPE_300)
    assert bar.top == approx(0.15 * math.cos(turn) + 0.075 * math.sin(turn), abs=1e-5)


def test_a_column_and_a_rafter(m):
    m.element("IfcColumn", m.extrusion(m.ipe(), 4, (1, 2, 0), Z, (0.6, 0.8, 0)))
    m.element("IfcMember", m.extrusion(m.ipe(), 5, (0, 0, 4), (0.8, 0, 0.6), Y))
    column, rafter = m.read().bars
    assert (*column.start, *column.end, column.underside, column.top) == (1, 2, 0, 1, 2, 4, 0, 4)
    assert (*rafter.start, *rafter.end) == approx((0, 0, 4, 4, 0, 7))


def test_a_beam_that_is_curved_in_plan_is_not_straight(m):
    angles = [n * 0.04 for n in range(-6, 7)]
    rings = [
        [((12 - y) * math.sin(a), 12 - (12 - y) * math.cos(a), z) for y, z in i_outline()]
        for a in angles
    ]
    m.beam(m.loft(rings))
    bar = m.bar()
    assert not bar.straight
    assert bar.end == approx((12 * math.sin(0.24), 12 - 12 * math.cos(0.24), 0), abs=0.03)


@pytest.mark.parametrize(("rise", "straight"), [(0.012, True), (0.05, True), (0.4, False)])
def test_a_camber_is_no_arch(m, rise, straight):
    m.beam(m.loft([ring(x, z=rise * x * (8 - x) / 16) for x in range(9)]))
    bar = m.bar()
    assert bar.straight is straight and bar.is_i
    assert bar.start[2] == approx(bar.end[2], abs=0.002)
    assert all("camber" in str(query) for query in bar.oddities)


@pytest.mark.parametrize("as_void", [False, True])
def test_a_web_opening_is_queried(m, as_void):
    whole, hole = m.along_x(m.ipe()), through(m, 2.9, 0.4, 0.15)
    if as_void:
        m.void(m.beam(whole), hole)
    else:
        m.beam(m.less(whole, hole))
    bar = m.bar()
    assert bar.measured[:6] == approx(IPE_300)
    assert ["web opening of 400 × 150 mm" in str(each) for each in bar.oddities] == [True]


def test_a_cellular_beam_is_an_i_with_openings(m):
    cell = m.profile("Circle", 0.1)
    cells = [m.extrusion(cell, 1, (0.1713 + n / 3, -0.5, 0), Y, X) for n in range(9)]
    m.beam(m.less(m.along_x(m.ipe(), 3), *cells))
    bar = m.bar()
    assert bar.measured[:6] == approx(IPE_300) and "9 web openings" in str(bar.oddities[0])


@pytest.mark.parametrize(("size", "queries"), [(0.04, 0), (0.045, 1)])
def test_a_bolt_hole_is_no_opening(m, size, queries):
    m.beam(m.less(m.along_x(m.ipe()), through(m, 3, size, size)))
    assert len(m.bar().oddities) == queries


def test_end_notches_and_fittings_are_no_oddities(m):
    notches = through(m, -0.1, 0.25, 0.1, 0.15), through(m, 5.8, 0.3, 0.1, -0.15)
    bolt = m.extrusion(m.profile("Circle", 0.011), 1, (3.08, 0.045, -0.5))
    stiffener = m.block((3.07, -0.075, -0.14), (3.09, 0.075, 0.14))
    end_plate = m.block((5.98, -0.1, -0.25), (6, 0.1, 0.15))
    m.beam(m.less(m.along_x(m.ipe()), *notches, bolt), stiffener, end_plate)
    assert_plain_ipe(m.bar())


@pytest.mark.parametrize(
    ("low", "high", "word"),
    [
        ((3, -0.2, 0.1), (3.2, 0.2, 0.2), "notched"),
        ((-1, -0.2, 0.05), (0.9, 0.2, 0.2), "notched"),
        ((3, 0.02, -0.2), (3.2, 0.2, -0.1), "reduced"),
    ],
)
def test_steel_that_is_cut_away_in_the_span_is_queried(m, low, high, word):
    m.beam(m.less(m.along_x(m.ipe()), m.block(low, high)))
    assert [word in str(each) for each in m.bar().oddities] == [True]


@pytest.mark.parametrize("length", [0.8, 6])
def test_a_haunch_or_a_taper_is_queried_and_stays_level(m, length):
    rings = [ring(0, i_outline(0.6), z=-0.15), ring(length), *([ring(6)] if length < 6 else [])]
    m.beam(m.loft(rings))
    bar = m.bar()
    assert bar.straight and bar.start[2] == approx(bar.end[2]) and bar.top == approx(0.15)
    assert ["haunch" in str(each) for each in bar.oddities] == [True]


def plates(m):
    return (
        m.block((0, -0.075, 0.1393), (6, 0.075, 0.15)),
        m.block((0, -0.00355, -0.1393), (6, 0.00355, 0.1393)),
        m.block((0, -0.075, -0.15), (6, 0.075, -0.1393)),
    )


def test_three_plates_in_one_body_are_an_i(m):
    m.beam(*plates(m))
    assert_plain_ipe(m.bar())


@pytest.mark.parametrize("whole", ["IfcBeam", "IfcElementAssembly"])
@pytest.mark.parametrize("part", ["IfcPlate", "IfcMember"])
def test_three_plates_in_an_assembly_are_one_i(m, whole, part):
    m.gather(m.element(whole), [m.element(part, each, material="S355") for each in plates(m)])
    bar = m.bar()
    assert_plain_ipe(bar)
    assert (bar.steel, bar.material) == (True, "S355")


def test_the_main_part_of_an_assembly_is_the_bar(m):
    main = m.beam(m.along_x(m.ipe()))
    cleat = m.beam(m.block((0, 0, 0), (0.1, 0.01, 0.1)))
    m.gather(m.element("IfcElementAssembly"), [main, cleat])
    model = m.read()
    assert [bar.id for bar in model.bars] == [main.GlobalId]
    assert list(map(str, model.not_read)) == ["Parts under 0.5 m long: 1"]


def test_steel_that_cannot_be_measured_is_named_and_queried(m):
    m.beam(m.along_x(m.ipe()))
    m.beam(Name="B7")
    m.beam(m.along_x(m.outline([(0, 0), (0, 0), (0, 0)])), Name="B8")
    m.beam(Name="Joist", material="Timber")
    model = m.read()
    (note,), (query,) = map(str, model.not_read), map(str, model.queries)
    assert all(name in note for name in ("B7", "B8", "Joist"))
    assert "B7" in query and "B8" in query and "Joist" not in query


def test_a_bar_with_only_an_axis_is_read_and_queried(m):
    axis = m.shape([m.polyline([(0, 0, 0), (6, 0, 0)])], "Axis", "Curve3D")
    m.beam(shapes=[axis], axes=[(0, 1, 4)], Name="IPE300")
    bar = m.bar()
    assert (bar.start, bar.end, bar.is_i) == ((0, 1, 4), (6, 1, 4), None)
    assert "axis" in str(bar.oddities[0])


def test_copies_with_one_identifier_stay_apart(m):
    first, second = (m.beam(m.along_x(m.ipe()), axes=[(0, y, 0)]) for y in (0, 3))
    second.GlobalId = first.GlobalId
    bars = m.read().bars
    assert len({bar.id for bar in bars}) == 2
    assert_plain_ipe(bars[1], (0, 3, 0), (6, 3, 0))


def test_like_bodies_differ_by_their_length_turn_and_openings(m):
    for length, axes in (
        (6, [(0, 0, 0)]),
        (6, [(0, 3, 4)]),
        (5, [(0, 0, 0)]),
        (6, [(0, 0, 0), Z, Y]),
    ):
        m.beam(m.along_x(m.ipe(), length), axes=axes)
    m.void(m.beam(m.along_x(m.ipe())), through(m, 2, 0.2, 0.1))
    bars = m.read().bars
    assert [bar.end for bar in bars] == [(6, 0, 0), (6, 3, 4), (5, 0, 0), (0, 6, 0), (6, 0, 0)]
    assert [len(bar.oddities) for bar in bars] == [0, 0, 0, 0, 1]
    assert (bars[1].top, bars[1].underside) == (4.15, 3.85)


def test_a_body_that_is_made_only_in_part_is_queried(m):
    m.beam(m.along_x(m.ipe()), m.along_x(m.outline([(0, 0), (0, 0), (0, 0)])))
    m.beam(m.along_x(m.ipe()))
    model = m.read()
    assert len(model.queries) + sum(len(bar.oddities) for bar in model.bars) == 1
    assert_plain_ipe(model.bars[-1])


def test_a_flange_with_a_wider_plate_under_it_is_not_measured_as_one_thickness(m):
    m.beam(m.along_x(m.ipe()), m.block((0, -0.11, -0.165), (6, 0.11, -0.15)))
    assert m.bar().measured is None


def test_a_profile_with_sloping_flanges_keeps_its_stated_thickness(m):
    profile = m.profile("IShape", 0.125, 0.3, 0.0108, 0.0162, 0.0108, 0.0065)
    profile.FlangeSlope = math.atan(0.14)
    m.beam(m.along_x(profile))
    assert m.bar().measured == (300, 125, 125, 16.2, 16.2, 10.8, 10.8)


def test_a_kink_near_an_end_is_queried(m):
    m.beam(m.along_x(m.ipe(), 5), m.extrusion(m.ipe(), 0.8, (5, 0, 0), (1, 1, 0), (-1, 1, 0)))
    assert ["kink" in str(each) for each in m.bar().oddities] == [True]
