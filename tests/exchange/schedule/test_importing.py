import datetime

import pytest
from msgspec.structs import replace

from cbeam_gui.engine.inputs import Load, Side, Zone
from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.working.text import Language
from cbeam_gui.exchange.schedule.importing import import_schedule, paste_schedule
from cbeam_gui.project import catalogue, library
from tests.support.schedules import workbook

CLEAN = "name,span_m,section,imposed_kn_m2\nÉ1,7.5,IPE 300,2.5\nB2,6,UB 406x178x54,\n"
TYPED = (
    "Level 2 beams;;;\r\n;;;\r\nBeam; Span (m) ;Section;Imposed (kN/m²)\r\n"
    "É1;7,5;ipe300;2,50\r\n;;;\r\nB2;6 m;406x178x54 UB;\r\n\r\n"
)


@pytest.fixture
def load(tmp_path, project):
    def load(data, template=project):
        path = tmp_path / "schedule"
        path.write_bytes(data.encode() if isinstance(data, str) else data)
        return import_schedule(path, template)

    return load


def told(imported):
    return "\n".join(map(str, imported.warnings))


def test_every_column(load, beam):
    imported = load(
        "name,span_m,spacing_m,section,grade,slab_depth_mm,concrete,studs_per_row,"
        "stud_spacing_mm,superimposed_kn_m2,imposed_kn_m2,camber_mm,density_kg_m3\n"
        "X,8,2.5,HEA 300,s275,150,LC30/33,2,600,0,5,20,1800\n"
    )
    side = Side(to="beam", distance_m=2.5)
    assert imported.beams == (
        replace(
            beam,
            name="X",
            spans_m=(8,),
            left=side,
            right=side,
            section=catalogue.rolled("HEA 300", "S275"),
            slab=replace(beam.slab, depth_mm=150, concrete="LC30/33", density_kg_m3=1800),
            studs=replace(beam.studs, zones=(Zone(per_row=2, spacing_mm=600),)),
            construction=replace(beam.construction, camber_mm=20),
            loads=(replace(beam.loads[1], kn_m2=5),),
        ),
    )
    assert imported.warnings == ()


def test_the_template_gives_what_a_row_leaves_out(load, beam):
    assert load("name\nX\n").beams == (replace(beam, name="X"),)
    section = catalogue.rolled("UB 406x178x54", beam.section.grade)
    assert load(CLEAN).beams[1] == replace(beam, name="B2", spans_m=(6,), section=section)


@pytest.mark.parametrize(
    "data",
    [
        TYPED.encode("cp1252"),
        TYPED.encode("utf-8-sig"),
        TYPED.replace(";", "\t").encode("utf-16"),
        "sep=,\r" + CLEAN.replace("\n", "\r"),
        CLEAN.replace("7.5", '"7,5" ').replace("2.5", '"2,500"'),
        CLEAN.replace("\n", "\n,[m],,kPa\n", 1),
        CLEAN.replace("B2", CLEAN.splitlines()[0] + "\nB2"),
        workbook(
            ["Beams"],
            [],
            [None, "Name", "Span\n[m]", "Section", "Imposed load, kN/m2"],
            [None, "É1", 7.5, "IPE300", "2,5"],
            [None, "B2", 6, "406×178×54 UKB"],
            change=lambda book: book.active.cell(1_000_000, 10_000).style,
        ),
    ],
    ids="cp1252 bom utf16 cr quoted units header-again xlsx".split(),
)
def test_a_file_as_people_save_it_reads_like_a_clean_one(load, data):
    assert load(data).beams == load(CLEAN).beams
    assert all("1252" in str(each) or "is empty" in str(each) for each in load(data).warnings)


@pytest.mark.parametrize("spacing", ["1,200", "1 200", "1'200", "1,200.0", "1.200,0", "1.2e3"])
def test_thousands(load, spacing):
    (beam,) = load(f'name,span_m,stud_spacing_mm\nA,7.5,"{spacing}"').beams
    assert beam.studs.zones[0].spacing_mm == 1200


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ("name,Span (mm)\nA,9", "row 2, column B (Span (mm)): 0.009 is outside the range"),
        ("name,span_yd\nA,10", "row 1, column B (span_yd): the unit is “yd”"),
        ("name,Imposed (kN/m)\nA,3", "the unit is “kN/m”, but this column is in kN/m²"),
        ("name,span\n,cm\nA,9", "row 3, column B (span): 0.09 is outside"),
        ("name,span_m\n\nA,9000 mm", "column B (span_m): the unit is both “m” and “mm”"),
        ("name,span_m\nA,9000", "looks like millimetres"),
        ('name,span_m\nA,"7,500"', "row 2, column B (span_m): “7,500” could be 7.5 or 7500"),
        ("name;span_m\nA;7.500", "could be 7.5 or 7500"),
        ("name,span_m,spacing_m\nA,7,5,3", "row 2, column D: has more cells"),
        ("name,span_m,spacing_m\nA,7,5,\nB,6,3", "row 2, column D: has more cells"),
        ("name,span_m\nA,7-8", "“7-8” is not a number"),
        ("name,imposed\nA,tbc", "“tbc” is not a number"),
        ("name,imposd\nA,5", "the nearest known one is “imposed_kn_m2”"),
        ("name,,span\nA,5,6", "column B: unknown column of numbers"),
        ("name,span_m\nA,nan", "not a number"),
        ("name,span_m\nA,1e999", "finite"),
        ("name,span_m,Span\nA,6,7", "row 1, column C (Span): repeats column B"),
        ("name,span_m\n,6", "row 2, column A (name): needs a value"),
        ("name\nA\nA", "row 3, column A (name): “A” is in row 2 too"),
        ("name,section\nA,IPE 310", "row 2, column B (section): “IPE 310” is not in"),
        ("name,concrete\nA,LC30/33", "column B (concrete): slab.density_kg_m3"),
        ("name,slab_depth_mm\nA,70", "column B (slab_depth_mm): slab.deck.height_mm"),
        ("name,studs_per_row\nA,1.5", "must be 1 or 2"),
        ("name,studs_per_row,stud_spacing_mm\nA,0,300", "beam with no studs"),
        ('name,span_m\n"A,6\nB,7', "row 2: a quotation mark"),
        ("span_m\n6", "no header row"),
        ("", "no header row"),
        ("name\nБалка".encode("cp1251"), "save it as UTF-8"),
        ("name,span_m\n", "no beam under the header"),
        ("name\n" + "A\n" * 10_001, "more than 10000 beams"),
        (b"\xd0\xcf\x11\xe0 and so on", "save it as XLSX or CSV"),
        (workbook(["name"], ["A"])[:500], "workbook is damaged"),
        (workbook(["name", "span"], ["A", "=3+4"]), "column B (span): its formula has no stored"),
        (workbook(["name", "span"], ["A", "#REF!"]), "gives the error #REF!"),
        (workbook(["name", "span"], ["A", datetime.date(2025, 5, 7)]), "into a date"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "binary",
)
def test_what_is_ambiguous_names_its_row_and_column(load, data, words):
    with pytest.raises(InputError) as caught:
        load(data)
    assert words in str(caught.value)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ("name,sectoin\nA,x", "(sectoin): unknown column, not read; the nearest known one"),
        ("name,,span\nA,x,6", "column B: has no heading"),
        ("name,span,spacing\nA,5\nB,6", "rows 2, 3: ends before the last column"),
        ("name,span\nA,5\nB,", "row 3: holds only a name"),
        ("name,span\nA,5\nRoof beams,", "row 3: “Roof beams” is taken for a heading"),
        ("name,span\nA,5\nTotal:,50", "row 3: is taken for a total"),
    ],
)
def test_warnings(load, data, words):
    assert words in told(load(data))


def test_merged_cells_and_other_worksheets(load):
    def change(book):
        book.active.merge_cells("B2:B3")
        book.create_sheet("Roof").append(["name", "span"])

    imported = load(workbook(["name", "span"], [101, 6], [102], change=change))
    assert [(b.name, b.spans_m) for b in imported.beams] == [("101", (6,)), ("102", (6,))]
    assert "“Roof” is not read" in told(imported)


def test_a_whole_merged_worksheet_is_refused_before_it_is_loaded(load):
    data = workbook(["name"], ["B1"], change=lambda book: book.active.merged_cells.add("C1:Z99999"))
    with pytest.raises(InputError, match="more than 200000 merged cells"):
        load(data)


def test_the_templates_weight_and_width_do_not_outlive_their_slab_and_spacing(load, project):
    template = put(project, ("beams", 0, "slab", "weight_kn_m2"), 3.0)
    template = put(template, ("beams", 0, "load_width_m"), 3.0)
    imported = load("name,slab_depth_mm,spacing_m\nA,140,3\nB,200,4", template)
    found = [(beam.slab.weight_kn_m2, beam.load_width_m) for beam in imported.beams]
    assert found == [(3, 3), (None, None)]
    assert "row 3: “Dry weight” as it was given no longer fits" in told(imported)


def test_the_templates_tabulated_span_goes_only_to_its_own_slab(load, project):
    template = put(project, ("beams", 0, "slab", "deck", "declared", "table_span_m"), 3.5)
    imported = load("name,slab_depth_mm\nA,140\nB,200", template)
    assert [beam.slab.deck.declared.table_span_m for beam in imported.beams] == [3.5, None]
    assert "row 3: the maker's tabulated span was for another slab" in told(imported)


def test_the_templates_point_loads_stay_with_a_warning(load, project, beam):
    point = Load(action="imposed", kn=10.0, at_m=4.5)
    template = put(project, ("beams", 0, "loads"), (*beam.loads, point))
    imported = load("name,span_m,imposed_kn_m2\nA,12,5", template)
    assert imported.beams[0].loads[-1] == point
    assert "keep their positions" in told(imported) and "point and partial loads stay" in told(
        imported
    )


def test_a_column_like_none_gets_no_suggestion(load):
    assert told(load("name,Remarks\nA,x")).endswith("(Remarks): unknown column, not read")


def test_the_users_own_sections(load, beam):
    section = replace(beam.section, designation="W16x36")
    library.keep_section(section)
    assert load("name,section\nA,W16x36").beams[0].section == section


def test_pasting_updates_the_named_beams(floor):
    pasted = paste_schedule("name\tspan_m\r\nP1\t7,125\r\n", floor, Language(decimal=","))
    assert pasted.beams == (replace(floor.beams[2], spans_m=(7.125,)),)
