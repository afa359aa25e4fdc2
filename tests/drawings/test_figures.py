"""The figures of a beam that can be worked by hand: 8 m, an IPE 400 under a 150 mm solid slab."""

import io

import pytest
from msgspec.structs import replace
from pypdf import PdfReader
from reportlab.pdfgen.canvas import Canvas

from cbeam_gui.drawings.gallery import FIGURES
from cbeam_gui.drawings.primitives import Ink
from cbeam_gui.drawings.section import cross_section
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.inputs import Bars, Beam, Construction, Load, Side, Slab, Studs, Zone
from cbeam_gui.project import catalogue
from cbeam_gui.sheet import painter

BEAM = Beam(
    name="B1",
    code="EN",
    spans_m=(8.0,),
    left=Side(to="beam", distance_m=3),
    right=Side(to="beam", distance_m=3),
    section=catalogue.rolled("IPE 400", "S355"),
    slab=Slab(
        depth_mm=150,
        concrete="C30/37",
        transverse_bars_mm2_per_m=800,
        support_bars=Bars(mm2_per_m=1005, bar_mm=16, depth_mm=35),
    ),
    studs=Studs(zones=(Zone(spacing_mm=100),)),
    construction=Construction(props="full"),
    loads=(Load(action="imposed", kn_m=20),),
)
DRAW = {figure.key: figure.draw for figure in FIGURES}


@pytest.fixture(scope="module")
def result():
    return check(BEAM)


def test_the_section_and_its_block_share_one_scale(inspector, result):
    drawing = cross_section(result, inspector.frame(), 4000)
    ((left, top, right, bottom),) = inspector.filled(drawing, Ink.STEEL)
    scale = (bottom - top) / 400
    assert right - left == pytest.approx(180 * scale)
    tension = max(inspector.filled(drawing, Ink.TENSION), key=lambda box: box[3])
    assert (tension[1], tension[3]) == pytest.approx((top, bottom))
    # N_pl,a = 8446 × 355 = 2998 kN needs 2998e3 / (17 × 2000) = 88.2 mm of the slab.
    concrete = max(inspector.filled(drawing, Ink.COMPRESSION), key=lambda box: box[3])
    assert concrete[1] == pytest.approx(top - 150 * scale)
    assert concrete[3] - concrete[1] == pytest.approx(88.2 * scale, rel=0.002)
    words = inspector.words(drawing)
    for expected in ("beff = 2000 mm", "Nc = 2998 kN", "Neutral axis 88.2 mm", "305.9 mm"):
        assert expected in words


def test_elastic_stresses_are_drawn_stage_by_stage(inspector):
    unpropped = check(replace(BEAM, construction=Construction()))
    words = inspector.words(cross_section(unpropped, inspector.frame(), 4000, elastic=True))
    assert "Bare steel" in words and "Total" in words and "Nc" not in words


def test_a_support_shows_its_bars_in_tension(inspector):
    beam = replace(BEAM, spans_m=(8.0, 8.0), section=catalogue.rolled("IPE 400", "S235"))
    drawing = cross_section(check(beam), inspector.frame(), 8000)
    words = inspector.words(drawing)
    assert "hogging" in words and "Bars Ø16 at 200" in words and "Ns = " in words
    ((_, top, _, bottom),) = inspector.filled(drawing, Ink.STEEL)
    bars = top - (150 - 35) * (bottom - top) / 400
    assert any(box[1] < bars < box[3] for box in inspector.filled(drawing, Ink.TENSION))


def test_bare_steel_has_no_studs_and_its_axis_at_mid_depth(inspector):
    bare = check(replace(BEAM, studs=Studs(), construction=Construction()))
    drawing = cross_section(bare, inspector.frame(), 4000)
    assert not inspector.filled(drawing, Ink.STUD)
    assert "Neutral axis 200 mm" in inspector.words(drawing)


def test_a_beam_outside_the_scope_is_drawn_without_numbers(inspector):
    outside = check(replace(BEAM, slab=replace(BEAM.slab, concrete="C90/105")))
    assert [figure.key for figure in FIGURES if figure.applies(outside)] == ["moment"]
    frame = inspector.frame()
    for drawing in (cross_section(outside, frame, 4000), DRAW["moment"](outside, frame, 4000)):
        words = inspector.words(drawing)
        assert "outside the scope" in words and "kNm" not in words
        assert inspector.filled(drawing, Ink.STEEL)


def test_the_diagrams_give_the_loads_and_their_peaks(inspector, result):
    # g = 0.15 × 25 × 3 + 0.65 = 11.9 kN/m, and 1.35 g + 1.5 × 20 = 46.07 kN/m.
    words = inspector.words(DRAW["moment"](result, inspector.frame(), 2000))
    for expected in ("11.9 + 20 kN/m", "80 studs at 100 mm", "MEd = 368.5", "276.4 kNm at 2.00 m"):
        assert expected in words
    words = inspector.words(DRAW["shear"](result, inspector.frame(), 6000))
    assert "−184.3" in words and "−92.13 kN at 6.00 m" in words


def test_picking_stays_on_the_beam_and_snaps_to_mid_span(inspector, result):
    drawing = DRAW["moment"](result, inspector.frame(), 2000)
    ((left, _, right, _),) = inspector.filled(drawing, Ink.STEEL)
    points = (0, 0.75 * left + 0.25 * right, (left + right) / 2 + 3, drawing.width)
    assert [drawing.place_at(point) for point in points] == [0, 2000, 4000, 8000]
    assert drawing.place == 2000 and {0, 4000, 8000} <= set(drawing.stops)


@pytest.mark.parametrize("key", ["connection", "degree", "load"])
def test_a_chart_keeps_its_key_in_half_a_page(inspector, result, key):
    wide, narrow = (DRAW[key](result, inspector.frame(w, 165, 8)) for w in (480, 235))
    assert not inspector.faults(narrow)
    names = {g.text for g in inspector.glyphs(wide) if any(map(str.isalpha, g.text))}
    assert names <= {g.text for g in inspector.glyphs(narrow)}


def test_on_paper_a_drawing_is_vectors_and_searchable_text(inspector, result):
    file = io.BytesIO()
    canvas = Canvas(file)
    painter.paint(canvas, cross_section(result, inspector.frame(480, 220, 8), 4000), 50, 800)
    canvas.save()
    (page,) = PdfReader(file).pages
    assert "IPE 400" in page.extract_text() and not page.images


def test_paper_inks_differ_in_black_and_white():
    def grey(ink):
        red, green, blue = painter.COLOURS[ink].rgb()
        return 0.299 * red + 0.587 * green + 0.114 * blue

    assert grey(Ink.TENSION) - grey(Ink.COMPRESSION) > 0.15
    assert grey(Ink.CONCRETE) - grey(Ink.STEEL) > 0.3
    lines = (Ink.MUTED, Ink.LOAD, Ink.DEMAND, Ink.RESISTANCE, Ink.ACCENT, Ink.WARNING, Ink.FAIL)
    assert max(map(grey, lines)) < 0.4


@pytest.mark.parametrize("section", ["IPE 300", "IPE 400", "IPE 600"])
def test_a_narrow_block_names_both_axes_and_keeps_its_key(inspector, section):
    studs = Studs(zones=(Zone(spacing_mm=300),))
    partial = check(replace(BEAM, section=catalogue.rolled(section, "S355"), studs=studs))
    drawing = cross_section(partial, inspector.frame(482, 300), 4000)
    words = inspector.words(drawing)
    assert all(each in words for each in ("Slab axis", "Steel axis", "Compression", "N/mm²"))
    assert inspector.faults(drawing) == []


def test_an_elastic_stress_past_yield_is_marked(inspector, result):
    heavy = check(replace(BEAM, loads=(Load(action="imposed", kn_m=60),)))
    light, past = (
        inspector.words(cross_section(each, inspector.frame(), 4000, elastic=True))
        for each in (result, heavy)
    )
    assert "> fy" in past and "> fy" not in light
