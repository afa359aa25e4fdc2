import io
from itertools import combinations

import ezdxf
import pytest
import shapely
from exported_floors import AWKWARD, bay, bay_plan, checked, member, mixed
from ezdxf.disassemble import make_primitive
from ezdxf.tools.text import plain_mtext
from floors import random_floor, shifted, turned

import cbeam_gui as cb
from cbeam_gui.exchange.floor_files import dxf_file
from cbeam_gui.project import languages


def drawn(found, *language):
    made = dxf_file(found, cb.Job(title="Mill", revision="B"), *language)
    document = ezdxf.read(io.StringIO(made.data.decode()))
    audit = document.audit()
    assert not audit.errors and not audit.fixes
    return document


def on(document, layer, kinds="*"):
    return list(document.modelspace().query(f'{kinds}[layer=="{layer}"]'))


def texts(document):
    return {each.plain_text(): each for each in document.modelspace().query("TEXT MTEXT")}


def crowded():
    """A stub of 0.5 m between two secondaries, with no room for a label along it."""
    plan = bay_plan()
    plan["members"] += [member("S4", (3.5, 0), (3.5, 6)), member("T1", (3, 2), (3.5, 2), "T")]
    return checked(plan)


def test_each_thing_is_on_its_layer_in_millimetres():
    document = drawn(mixed())
    assert (document.acad_release, document.units) == ("R2010", 4)
    beams = [(*each.dxf.start.vec2, *each.dxf.end.vec2) for each in on(document, "BEAMS")]
    members = mixed().floor.members
    assert beams == [tuple(1000 * n for n in (*e.start_m, *e.end_m)) for e in members]

    def areas(layer):
        return [shapely.Polygon(e.get_points("xy")) for e in on(document, layer, "LWPOLYLINE")]

    assert [each.area for each in areas("SLAB")] == pytest.approx([6600 * 7800, 500 * 600])
    assert [each.centroid.coords[0] for each in areas("COLUMNS")] == [(0, 6000), (6000, 6000)]
    assert areas("WALLS")[0].bounds == pytest.approx((-300, -100, 6300, 100))
    assert {each.dxf.text for each in on(document, "GRID", "TEXT")} == {"A", "B", "1", "6000"}


def test_labels_and_the_key():
    found = texts(drawn(bay()))
    label = found["IPE 300 [40] c=20"]
    assert (label.dxf.rotation, label.dxf.color) == (90, 256)
    assert label.dxf.align_point.x < 3000 < found["S2"].dxf.align_point.x
    assert "IPE 400 [40]" in found and "Verdict on the floor: PASS" in found
    assert "40 studs 19 × 100 at 150 mm: all members" in found
    found = texts(drawn(mixed()))
    assert "PG1: Welded 600 × 10, flanges 200 × 15 and 300 × 20" in found
    assert any(each.startswith("PG1 [") for each in found)
    assert any(each.startswith("P1 (S275)") for each in found)
    assert {"Free end of a cantilever", "Top of steel: +4.200 m"} <= set(found)


def test_a_beam_that_does_not_pass_says_so_in_words_and_in_red():
    plan = bay_plan()
    plan["members"][3]["section"]["designation"] = "IPE 160"
    plan["members"][0]["queries"] = ["Is it steel?"]
    document = drawn(checked(plan))
    assert [each.dxf.color for each in on(document, "BEAMS")] == [1, 256, 256, 1, 256]
    found = list(texts(document))
    assert "P1 OUTSIDE SCOPE" in found and any(each.startswith("S2 FAIL ") for each in found)
    assert any("Do not build" in each for each in found)


def test_a_floor_that_fails_with_every_member_passing_says_why():
    found = checked(bay_plan(deck_span_limit_m=2.5))
    assert {each.verdict for each in found.results} == {"pass"}
    assert any(each.startswith("The slab spans 3.00 m") for each in texts(drawn(found)))
    assert "does not pass" in str(dxf_file(found, cb.Job()).warnings[0])
    assert dxf_file(bay(), cb.Job()).warnings == ()


def test_the_deck_arrows_run_with_the_ribs():
    arrows = on(drawn(checked(turned(bay().floor, 30))), "DECK")
    assert arrows
    for arrow in arrows:
        _, (x0, y0), (x1, y1), _ = arrow.get_points("xy")
        assert (y1 - y0) / (x1 - x0) == pytest.approx(3**-0.5)


@pytest.mark.parametrize(
    "make",
    [mixed, crowded, lambda: checked(shifted(turned(random_floor(3), 127)))],
    ids=["mixed", "crowded", "skew"],
)
def test_every_member_is_labelled_upright_and_clear(make):
    """The boxes are ezdxf's own, from the font that it would draw with."""
    found = make()
    document = drawn(found)
    written = list(document.modelspace().query("TEXT"))
    marks = {each.dxf.text.split()[0] for each in written}
    assert {each.name for each in found.floor.members} <= marks
    assert all(-90 < each.dxf.rotation <= 90.5 for each in written)
    boxes = [shapely.Polygon([(v.x, v.y) for v in make_primitive(e).vertices()]) for e in written]
    assert not any(a.intersects(b) for a, b in combinations(boxes, 2))
    lines = [(e.dxf.start.xyz[:2], e.dxf.end.xyz[:2]) for e in on(document, "BEAMS")]
    assert not shapely.intersects(shapely.MultiLineString(lines), boxes).any()


def test_a_stub_has_a_leader_to_its_label():
    (leader,) = on(drawn(crowded()), "TEXT", "LINE")
    assert leader.dxf.start.y == 2000 and 3000 < leader.dxf.start.x < 3500


def test_names_stay_text():
    document = drawn(checked(bay_plan((*AWKWARD, "S3"), name="%%u{\\C1;x}")))
    expected = {" ".join(each.split()) for each in AWKWARD} | {"%%u{\\C1;x}: framing plan"}
    assert expected <= set(texts(document))
    in_full = {plain_mtext(each.text) for each in document.modelspace().query("MTEXT")}
    assert {AWKWARD[0], AWKWARD[1]} <= in_full
    assert not any("\\U+" in each.text for each in document.modelspace().query("MTEXT"))


def test_it_is_in_the_language_of_the_sheets():
    plan = bay_plan()
    plan["members"][3]["construction"]["camber_mm"] = 12.5
    assert "IPE 300 [40] c=12,5" in texts(drawn(checked(plan), languages.language("de")))


def test_the_key_gives_the_notches_and_the_fire_protection():
    plan = bay_plan()
    plan["members"][3] |= {
        "notches": [{"end": "left", "length_mm": 90, "top_mm": 40}],
        "fire": {"minutes": 90, "protection": {"kind": "by_others"}},
    }
    key = " ".join(texts(drawn(checked(plan))))
    assert "member's start, 90 mm long, 40 mm off the top" in key and "(not drawn): S2" in key
    assert "fire protection for R90, as on the sheets: S2" in key
