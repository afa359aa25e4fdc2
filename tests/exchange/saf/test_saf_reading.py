"""What a SAF workbook says, in metres with z up, or why it is refused."""

import math
import zipfile

import pytest
import shapely
from saf_models import (
    HINGES,
    MATERIALS,
    MEMBERS,
    NODES,
    SECTIONS,
    SURFACES,
    bar,
    manufactured,
    node,
    one_bay,
    parametric,
    row,
    saved,
    workbook,
)

from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.exchange.model.records import MeasuredI
from cbeam_gui.exchange.saf import book
from cbeam_gui.exchange.saf.reading import is_saf, read_saf

approx = pytest.approx
XYZ = [f"Coordinate {axis} [m]" for axis in "XYZ"]


@pytest.fixture
def sheets():
    return one_bay()


@pytest.fixture
def read(sheets, tmp_path):
    return lambda given=sheets: read_saf(saved(given, tmp_path))


def named(model, name):
    (found,) = (each for each in model.bars if each.name == name)
    return found


def notes(model):
    return "\n".join(map(str, model.not_read))


def refusal(read, *given):
    with pytest.raises(InputError) as caught:
        read(*given)
    return str(caught.value)


def renamed(rows, change):
    return [{change(heading): value for heading, value in each.items()} for each in rows]


def repacked(path, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: change(name, archive.read(name)) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in parts.items():
            if data is not None:
                archive.writestr(name, data)
    return path


def test_a_member_has_its_line_section_material_and_hinges(read):
    model = read()
    beam = named(model, "S2")
    assert model.analysis and len(model.bars) == 14
    assert (beam.id, beam.start, beam.end) == ("S2", (3, 0, 4), (3, 7.5, 4))
    assert (beam.section_names, beam.is_i, beam.steel) == (("IPE300",), True, True)
    assert (beam.material, beam.releases, beam.oddities) == ("Steel S 275", (True, True), ())
    assert named(model, "P1a").releases == (False, False)
    assert model.not_read == ()


def test_a_model_is_known_by_its_worksheet_or_its_suffix(sheets, tmp_path):
    assert is_saf(saved(sheets, tmp_path))
    assert len(read_saf(saved(sheets, tmp_path, "model.SAF")).bars) == 14
    schedule = saved({"Beams": [{"Name": "B1"}]}, tmp_path)
    assert not is_saf(schedule) and not is_saf(tmp_path) and not is_saf(tmp_path / "none.xlsx")
    assert "it has no worksheet “StructuralCurveMember”" in refusal(read_saf, schedule)


@pytest.mark.parametrize(
    ("system", "stored"),
    [
        ("Z vertical", lambda x, y, z: (x, y, z)),
        ("minus Z vertical", lambda x, y, z: (x, -y, -z)),
        ("Y vertical", lambda x, y, z: (x, z, -y)),
        ("MinusYVertical", lambda x, y, z: (x, -z, y)),
        ("X vertical", lambda x, y, z: (z, x, y)),
        ("-X vertical", lambda x, y, z: (-z, x, -y)),
    ],
)
def test_every_coordinate_system_is_turned_and_never_mirrored(sheets, read, system, stored):
    expected = read().bars
    sheets["Model"]["Global coordinate system"] = system
    sheets[NODES] = [node(n["Name"], *stored(*map(n.get, XYZ))) for n in sheets[NODES]]
    up = stored(0, 0, 1)
    row(sheets, MEMBERS, "S1").update(zip(XYZ, up, strict=True), LCS="z by vector")
    held = {f"u{axis}": "Rigid" if on else "Free" for axis, on in zip("xyz", up, strict=True)}
    sheets["StructuralPointSupport"] = [{"Name": "Sn1", "Node": "B3"} | held]
    sheets["StructuralStorey"] = [{"Name": "First", "Height level [m]": 4 * sum(up)}]
    model = read()
    assert model.bars == expected
    assert model.point_supports == (("Sn1", (9, 7.5, 4)),)
    assert model.storeys == (("First", 4),)


def test_a_storey_may_be_a_height_where_z_points_down(sheets, read):
    sheets["Model"]["Global coordinate system"] = "minus Z vertical"
    for each in sheets[NODES]:
        each[XYZ[2]] *= -1
    sheets["StructuralStorey"] = [{"Name": "First", "Height level": 4}]
    assert read().storeys == (("First", 4),)


@pytest.mark.parametrize(
    ("system", "unit", "metres"),
    [
        ("Metric units", "", 1),
        ("metric", " (mm)", 0.001),
        ("Metric", "_cm", 0.01),
        ("Imperial", "", 0.3048),
        ("IMPERIAL UNITS", " [inches]", 0.0254),
        (None, " [ft]", 0.3048),
    ],
)
def test_units_come_from_the_model_and_the_headings(sheets, read, system, unit, metres):
    sheets["Model"]["System of units"] = system
    sheets[NODES] = renamed(sheets[NODES], lambda heading: heading.replace(" [m]", unit))
    model = read()
    assert named(model, "S2").end == approx((3 * metres, 7.5 * metres, 4 * metres))
    assert ("gives no system of units" in notes(model)) == (system is None)


def test_sections_are_in_inches_in_an_imperial_model(sheets, read):
    sheets["Model"]["System of units"] = "Imperial"
    sheets[SECTIONS][0] = parametric("CS1", "I rolled", "12; 6; 0,5; 0.25; 1")
    for title in NODES, SECTIONS:
        sheets[title] = renamed(sheets[title], lambda heading: heading.partition(" [")[0])
    assert named(read(), "S1").measured == approx((304.8, 152.4, 152.4, 12.7, 12.7, 6.35, 25.4))


def test_headings_match_in_any_order_case_and_place(sheets, read):
    expected = read()
    for title in NODES, MEMBERS, SECTIONS:
        rows = renamed(sheets.pop(title), lambda each: f" {each.upper().replace(' ', '-')}\xa0")
        sheets[title.lower()] = [dict(reversed(each.items())) for each in rows]
    sheets["Model"] = {value: name for name, value in sheets["Model"].items()}
    typed = workbook(sheets)
    typed[NODES.lower()].insert_rows(4, 2)
    typed[NODES.lower()].insert_rows(1, 2)
    typed[NODES.lower()]["A1"] = "Nodes of the east wing"
    assert read(typed) == expected


@pytest.mark.parametrize(
    ("text", "number"),
    [("7,5", 7.5), (" 7.5 ", 7.5), ("7,500", 7.5), ("−7,5E0", -7.5), ("1.007,5", 1007.5)],
)
def test_a_number_may_be_text(sheets, read, text, number):
    row(sheets, NODES, "B1")[XYZ[1]] = text
    assert named(read(), "S2").end[1] == number


def test_a_number_that_may_be_thousands_is_refused(sheets, read):
    row(sheets, NODES, "B1")[XYZ[1]] = "7,500"
    row(sheets, NODES, "B2")[XYZ[1]] = "7.5"
    assert "row 7: Coordinate Y: “7,500” could be 7.5 or 7500" in refusal(read)


def test_names_may_be_numbers(sheets, read):
    sheets[NODES] += [node(1, 0, 0, 8), node(2, 5, 0, 8)]
    sheets[MEMBERS] += [bar(7, "1;2"), bar(8, None, **{"Begin node": 2, "End node": 1})]
    model = read()
    assert named(model, "7").end == named(model, "8").start == (5, 0, 8)


@pytest.mark.parametrize(
    ("title", "name", "heading", "value", "cause"),
    [
        (MEMBERS, "S2", "Nodes", "A1; N9", f"row 3: Nodes: “N9” is not in worksheet “{NODES}”"),
        (MEMBERS, "S2", "Nodes", "A1", "row 3: Nodes: needs at least 2 nodes"),
        (MEMBERS, "S2", "Name", "S1", "row 3: Name: “S1” is also the name in row 2"),
        (MEMBERS, "S2", "Name", None, "row 3: Name: needs a value"),
        (MEMBERS, "S2", "Cross section", "CS9", "row 3: Cross section: “CS9” is not in"),
        (MEMBERS, "S2", "Segments", "Circular Arc", "row 3: Segments: “Circular Arc” does not fit"),
        (MEMBERS, "S2", "Behaviour in analysis", "Odd", "row 3: Behaviour in analysis: “Odd” is"),
        (MEMBERS, "S2", "LCS Rotation", "=45*2", "row 3: LCS Rotation: its formula has no stored"),
        (MEMBERS, "S2", "NODES", "A1; B1", "row 1: more than one column is headed “Nodes”"),
        (NODES, "A1", "Name", "A0", "row 3: Name: “A0” is also the name in row 2"),
        (NODES, "A1", XYZ[0], "three", "row 3: Coordinate X: “three” is not a number"),
        (NODES, "A1", XYZ[0], "nan", "row 3: Coordinate X: “nan” is not a number"),
        (NODES, "A1", XYZ[0], 1e300, "row 3: Coordinate X: “1e+300” is too large"),
        (NODES, "A1", XYZ[0], None, "row 3: Coordinate X: needs a value"),
        (NODES, "A1", XYZ[0], "#REF!", "row 3: Coordinate X: its formula gives the error #REF!"),
        (SECTIONS, "CS2", "Material", "MAT9", "row 3: Material: “MAT9” is not in"),
        (HINGES, "H2", "Member", "S9", "row 3: Member: “S9” is not in"),
        (HINGES, "H2", "fiy", "Loose", "row 3: fiy: “Loose” is not one of Free, Rigid"),
    ],
)
def test_a_bad_cell_is_refused_with_its_place(sheets, read, title, name, heading, value, cause):
    row(sheets, title, name)[heading] = value
    assert f"worksheet “{title}”, {cause}" in refusal(read)


@pytest.mark.parametrize(
    ("setting", "value", "cause"),
    [
        ("System of units", "Cubits", "“Model”, row 2: System of units: “Cubits” is not one of"),
        ("System of units", "Imperial", "is in m, which contradicts the model's “System of units”"),
        ("Global coordinate system", "Sideways", "row 1: Global coordinate system: “Sideways”"),
        ("LCS of cross-section", "ZZX", "row 3: LCS of cross-section: “ZZX”"),
    ],
)
def test_a_doubtful_frame_is_refused(sheets, read, setting, value, cause):
    sheets["Model"][setting] = value
    assert cause in refusal(read)


def test_a_cell_merged_over_several_members_is_refused(sheets, read):
    row(sheets, MEMBERS, "S1")["LCS Rotation"] = 90
    typed = workbook(sheets)
    typed[MEMBERS].merge_cells("E2:E3")
    assert "row 2: the cells E2:E3 are merged" in refusal(read, typed)


def test_a_damaged_file_is_refused(sheets, tmp_path):
    path = saved(sheets, tmp_path)
    whole, hinges = path.read_bytes(), "xl/worksheets/sheet6.xml"
    for damage in (lambda data: data[: len(data) // 2]), (lambda data: None):
        repacked(path, lambda name, data, damage=damage: damage(data) if name == hinges else data)
        assert f"worksheet “{HINGES}” is damaged" in refusal(read_saf, path)
        path.write_bytes(whole)
    path.write_bytes(whole[:-200])
    assert "the workbook is damaged" in refusal(read_saf, path)


def test_a_worksheet_is_read_beyond_the_size_that_it_states(sheets, tmp_path):
    path = repacked(saved(sheets, tmp_path), lambda _, data: data.replace(b"A1:D15", b"A1:A1"))
    assert len(read_saf(path).bars) == 14


def test_a_workbook_has_a_schedules_limits(read, monkeypatch):
    monkeypatch.setattr(book, "MOST_ROWS", 15)
    assert read().bars
    monkeypatch.setattr(book, "MOST_ROWS", 14)
    assert f"“{MEMBERS}” has more than 14 rows" in refusal(read)
    monkeypatch.setattr(book, "MOST_BYTES", 10_000)
    assert "unpacks to more than 0.01 MB" in refusal(read)


def test_reading_can_be_cancelled(sheets, tmp_path):
    def cancel(done, total):
        if done:
            raise TimeoutError

    with pytest.raises(TimeoutError):
        read_saf(saved(sheets, tmp_path), cancel)


def test_an_id_stands_for_a_member_unless_it_is_repeated(sheets, read):
    for name, identity in ("S1", "one"), ("S2", "two"), ("S3", "two"):
        row(sheets, MEMBERS, name)["Id"] = identity
    sheets["StructuralCurveMemberRib"] = [bar("R1", "A0; B1"), bar("S4", "A1; B2")]
    ids = [each.id for each in read().bars]
    assert ids[:4] == ["one", "S2", "S3", "S4"] and "R1" in ids and len(set(ids)) == 16


def test_a_polyline_has_a_bar_for_each_straight_length_and_each_curve(sheets, read):
    sheets[NODES].append(node("M", 10, 3.75, 4))
    kinds = {"Segments": "Line; Line; Line; Line; Circular Arc"}
    sheets[MEMBERS].append(bar("F", "FA0; A0; A1; A2; A3; M; B3", **kinds))
    sheets[HINGES][0]["Member"] = "F"
    found = [(b.id, b.end, b.straight, b.releases) for b in read().bars if b.name == "F"]
    assert found == [
        ("F#1", (0, 0, 4), True, (True, False)),
        ("F#2", (9, 0, 4), True, (False, False)),
        ("F#3", (9, 7.5, 4), False, (False, True)),
    ]


@pytest.mark.parametrize(
    ("section_axes", "kind", "given", "turn", "upright"),
    [
        ("ZYX", None, (0, 0, 0), 90, False),
        ("ZYX", "z by vector", (0, 0, 1), 1.9, True),
        ("ZYX", "z by vector", (0, 0, 1), -2.1, False),
        ("ZYX", "z by vector", (0, 5, 1), 180, True),
        ("ZYX", "z by vector", (1, 0, 0), 0, False),
        ("ZYX", "z by vector", (1, 0, 1), -45, True),
        ("ZYX", "z by vector", (1, 0, 1), 45, False),
        ("ZYX", "y by vector", (-1, 0, 0), 0, True),
        ("ZYX", "y by vector", (0, 0, 1), 0, False),
        ("ZYX", "z by point", (3, 2, 9), 0, True),
        ("ZYX", "y by point", (0, 0, 4), 0, True),
        ("ZYX", "z by point", (0, 0, 5), 0, False),
        ("YMinusZX", "y by vector", (0, 0, 1), 0, True),
        ("YMinusZX", "z by vector", (0, 0, 1), 0, False),
    ],
)
def test_local_axes_tell_a_beam_on_its_side(sheets, read, section_axes, kind, given, turn, upright):
    sheets["Model"]["LCS of cross-section"] = section_axes
    del sheets[HINGES]
    axes = {"LCS": kind, "LCS Rotation [deg]": turn, **dict(zip(XYZ, given, strict=True))}
    row(sheets, MEMBERS, "S2").update(axes)
    assert named(read(), "S2").upright == upright


@pytest.mark.parametrize(
    ("cells", "query"),
    [
        ({"System line": "Top", "Eccentricity ez [mm]": -640}, None),
        ({"Eccentricity ez [mm]": -660}, "up to 660 mm above or below"),
        ({"Analysis Z Eccentricity of End Node [mm]": 60}, "up to 60 mm above or below"),
        ({"Analysis Y Eccentricity of Beg Node [mm]": 45}, None),
        ({"Structural Y Eccentricity of End Node": -55}, "55 mm to one side"),
        ({"System line": "Top left"}, "at a flange's edge"),
    ],
)
def test_an_eccentric_beam_stays_on_its_nodes(sheets, read, cells, query):
    row(sheets, MEMBERS, "S2").update(cells)
    model = read()
    beam = named(model, "S2")
    assert beam.start == (3, 0, 4) and "taken as on their nodes: S2." in notes(model)
    assert [query in str(each) for each in beam.oddities] == ([True] if query else [])


def test_a_rib_is_a_beam_and_is_queried_if_it_stands_on_the_slab(sheets, read):
    sheets["StructuralCurveMemberRib"] = [
        bar("R1", "A0; B1", Alignment="Bottom"),
        bar("R2", "A1; B2", Alignment="Top"),
    ]
    under, over = read().bars[-2:]
    assert (under.end, under.oddities) == ((3, 7.5, 4), ())
    assert "on top of its slab" in str(*over.oddities)


def test_behaviour_hinges_and_haunches(sheets, read):
    row(sheets, MEMBERS, "S1")["Behavior in analysis"] = "tension only"
    sheets[HINGES][1] |= {"Position": "End", "fiy": "Flexible"}
    sheets[HINGES][2] |= {"fiy": "Rigid", "fiz": "Free", "uz": "Free"}
    sheets["StructuralCurveMemberVarying"] = [
        {"Name": "AD1", "Cross sections 1": "CS2,CS1", "Cross sections 2": "CS1"},
        {"Name": "AD2", "Cross sections 1": "CS1, CS1"},
    ]
    row(sheets, MEMBERS, "S4")["Arbitrary definition"] = "AD1"
    row(sheets, MEMBERS, "S2")["Arbitrary definition"] = "AD2"
    tie, sprung, sliding, haunched = read().bars[:4]
    assert tie.axial_only and not sprung.axial_only
    assert (sprung.releases, sprung.oddities) == ((False, True), ())
    assert sliding.releases == (False, False) and "released in shear" in str(*sliding.oddities)
    assert "tapered or haunched by “AD1”" in str(*haunched.oddities)


GIRDER = MeasuredI(800, 200, 350, 15, 30, 10)


@pytest.mark.parametrize(
    ("section", "is_i", "measured"),
    [
        (manufactured("CS1", "RHS200x100x8", code=2), False, None),
        (manufactured("CS1", "IPE300", code=0), None, None),
        (parametric("CS1", "I rolled", "300;150;11;7;15"), True, (300, 150, 150, 11, 11, 7, 15)),
        (parametric("CS1", "I Section", "800; 200; 350; 30; 15; 10"), True, GIRDER),
        (
            parametric("CS1", "I rolled asymmetric", "800;10;200;350;15;30;9"),
            True,
            (*GIRDER[:6], 9),
        ),
        (parametric("CS1", "Tube", "40;40;4;6;2"), False, None),
        (manufactured("CS1", "IPE300") | {"Cross-section type": "Compound"}, False, None),
    ],
)
def test_a_section_is_an_i_by_its_form_code_or_its_shape(sheets, read, section, is_i, measured):
    sheets[SECTIONS][0] = section
    beam = named(read(), "S1")
    assert (beam.is_i, beam.measured) == (is_i, measured)


def test_a_girder_that_is_turned_over_has_its_flanges_exchanged(sheets, read):
    sheets[SECTIONS][0] = parametric("CS1", "I Section", "800; 200; 350; 30; 15; 10")
    row(sheets, MEMBERS, "S1")["LCS Rotation"] = 180
    assert named(read(), "S1").measured == MeasuredI(800, 350, 200, 30, 15, 10)


@pytest.mark.parametrize(
    ("sizes", "cause"),
    [("300;150;11;7", "needs 5 numbers"), ("300;150;150;7;15", "do not make an I section")],
)
def test_impossible_parameters_are_refused(sheets, read, sizes, cause):
    sheets[SECTIONS][0] = parametric("CS1", "I rolled", sizes)
    assert cause in refusal(read)


def test_a_general_section_is_queried_whatever_it_is_called(sheets, read):
    sheets[SECTIONS][0]["Cross-section type"] = "General"
    assert "general shape" in str(*named(read(), "S1").oddities)


@pytest.mark.parametrize(
    ("kind", "steel", "concrete"),
    [("Concrete", False, True), ("timber", False, False), ("Other", None, False)],
)
def test_materials(sheets, read, kind, steel, concrete):
    sheets[MATERIALS][0]["Type"] = kind
    beam = named(read(), "S1")
    assert (beam.steel, beam.concrete) == (steel, concrete)


def surface(name, nodes, edges=None, **more):
    return {"Name": name, "Nodes": nodes, "Edges": edges, "Thickness [mm]": 200} | more


def test_a_slab_has_its_curved_edges_and_its_openings(sheets, read):
    sheets[NODES] += [node("M", 12.75, 3.75, 4), node("O", 4, 4, 4), node("R", 5, 4, 4)]
    edges, top = "Line; Circular Arc; Line; Line", {"System plane at": "Top"}
    sheets[SURFACES] = [surface("D", "A0; A3; M; B3; B0", edges, **top)]
    sheets[SURFACES + "Opening"] = [surface("V", "O; R", "Circle and Point", **{"2D Member": "D"})]
    (slab,) = read().slabs
    assert shapely.Polygon(slab.outline).area == approx(67.5 + math.pi * 3.75**2 / 2, rel=0.002)
    assert shapely.Polygon(*slab.voids).area == approx(math.pi, rel=0.006)
    assert shapely.Polygon(*slab.voids).bounds == approx((3, 3, 5, 5))
    assert (slab.bottom, slab.top) == approx((3.8, 4))


@pytest.mark.parametrize(
    ("edge", "nodes", "area"),
    [("Parabolic Arc", "M", 2 / 3 * 9 * 3), ("Bezier", "K; L", 9 * 3 / 2), ("Spline-3", "M", 13.5)],
)
def test_other_curves(sheets, read, edge, nodes, area):
    sheets[NODES] += [node("M", 4.5, -3, 4), node("K", 3, -3, 4), node("L", 6, -3, 4)]
    sheets[SURFACES] = [surface("D", f"A0; {nodes}; A3", f"{edge}; Line")]
    assert shapely.Polygon(read().slabs[0].outline).area == approx(area, rel=0.005)


def test_a_wall_has_a_length_for_each_height_of_its_top(sheets, read):
    points = {"L": (9, 1), "M": (6, 1), "D1": (1, 0), "D2": (2, 0), "D3": (2, 2), "D4": (1, 2)}
    sheets[NODES] += [node(name, x, 0, z) for name, (x, z) in points.items()]
    sheets[SURFACES] = [
        surface("W", "FA0; FA3; L; M; A2; A0", **{"Thickness [mm]": "A0:250; FA0:300"}),
        surface("Ramp", "FA0; FA3; B3; B0"),
    ]
    sheets[SURFACES + "Opening"] = [surface("Door", "D1; D2; D3; D4", **{"2D Member": "W"})]
    model = read()
    found = sorted((*sorted((w.start[0], w.end[0])), w.bottom, w.top) for w in model.walls)
    assert found == [approx((0, 6, 0, 4)), approx((6, 9, 0, 1))]
    assert {(wall.thickness, wall.load_bearing) for wall in model.walls} == {(0.25, True)}
    assert not model.slabs and "neither walls nor level slabs: Ramp." in notes(model)


def test_a_curved_wall_is_its_chords(sheets, read):
    sheets[NODES] += [node("M", 4.5, -4.5, 4), node("N", 4.5, -4.5, 0)]
    sheets[SURFACES] = [surface("W", "FA0;N;FA3;A3;M;A0", "Circular Arc;Line;Circular Arc;Line")]
    length = sum(math.dist(wall.start, wall.end) for wall in read().walls)
    assert length == approx(4.5 * math.pi, rel=0.002)


def test_supports_count_only_if_they_hold_the_floor_up(sheets, read):
    on_beam = {"Member": "S1", "Coordinate definition": "Relative", "Origin": "From end"}
    sheets["StructuralPointSupport"] = [
        {"Name": "Pad", "Node": "A1", "uz": "Compression only"},
        {"Name": "Tie", "Node": "A2", "uz": "Tension only"},
        {"Name": "Stay", "Node": "B2", "uz": "Free"},
        {"Name": "Prop", "uz": "Rigid", "Position x [m]": 0.2} | on_beam,
    ]
    sheets[SURFACES] = [surface("D", "A0; A3; B3; B0")]
    part = {"Coordinate definition": "Absolute", "Start point [m]": 1, "End point [m]": 4}
    sheets["StructuralEdgeConnection"] = [
        {"Name": "E", "2D Member": "D", "Edge": 3, "uz": "Rigid"} | part
    ]
    sheets["StructuralCurveConnection"] = [{"Name": "L", "Member": "S4", "uz": "Flexible"}]
    model = read()
    assert model.point_supports == (("Pad", (3, 0, 4)), ("Prop", approx((0, 6, 4))))
    assert [(*wall.start, *wall.end, wall.top) for wall in model.walls] == [
        approx((9, 0, 9, 7.5, 4)),
        approx((8, 7.5, 5, 7.5, 4)),
    ]
    assert "hold nothing up: Tie, Stay." in notes(model)
    sheets["StructuralEdgeConnection"][0]["Edge"] = 5
    assert "Edge: must be a whole number from 1 to 4" in refusal(read)


def test_what_is_not_read_is_said(sheets, read):
    sheets["StructuralCurveAction"] = sheets["RelConnectsRigidLink"] = [{"Name": "L1"}]
    sheets["StructuralPointAction"] = [{"Name": None}]
    sheets[MEMBERS].append(bar("Dot", "A0; A0"))
    model = read()
    assert "loads are not read: StructuralCurveAction." in notes(model)
    assert "worksheets are not read: RelConnectsRigidLink." in notes(model)
    assert "end where they start: Dot." in notes(model) and len(model.bars) == 14
