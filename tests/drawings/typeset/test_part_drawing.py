import math

import pytest

from cbeam_gui.drawings.primitives import Font, Frame, Glyphs
from cbeam_gui.drawings.typeset.prose import paragraph
from cbeam_gui.drawings.typeset.working import line_strips, part_drawing
from cbeam_gui.engine.working.expression import least, sqrt, total
from cbeam_gui.engine.working.formula import formula
from cbeam_gui.engine.working.text import Text
from cbeam_gui.engine.working.units import KN, KNM, Force, Forces, Length, Ratio, Stress
from cbeam_gui.engine.working.work import Work


def measure(text, font):
    return 0.55 * font.size * len(text)


FRAME = Frame(480, 0, measure)


@formula("P_Rd", Text("Resistance of one stud"), "EN 1994-1-1 6.6.3.1(1)", confirmed=True)
def stud(f_u: Stress, d: Length, f_ck: Stress, E_cm: Stress, gamma_V: Ratio) -> Force:
    return least(0.8 * f_u * math.pi * d**2 / 4, 0.29 * d**2 * sqrt(f_ck * E_cm)) / gamma_V


@formula("R", Text("Sum of the forces"), confirmed=True)
def resultant(F: Forces) -> Force:
    return total(F)


def bending(work, demand):
    symbols, advice = ("M_Ed", "M_Rd"), Text("Take a deeper section.")
    return work.check(Text("Bending"), "6.2", symbols, demand, 5e8, KNM, advice=advice)


def every_kind():
    work = Work()
    work.part(Text("Every kind of line"))
    work(stud, 450, 19, 30, 33000, 1.25)
    work(resultant, tuple(1e3 * n - 5e3 for n in range(200)))
    work.given("N_c,f", 2.5e6, KN, Text("Force in the slab, from a numerical solution"))
    work.remark(
        Text("The plastic axis x_pl lies in {where}. ", where="the top flange " * 12), "5.5"
    )
    headings = (Text("Load"), Text("A long heading with q_k in kN/m²"), Text("Note"))
    work.table(headings, [("W" * 150, -1.23456, None), (Text("Imposed"), 4, "many words " * 20)])
    bending(work, 4e8)
    bending(work, 6e8)
    return work.parts[0]


def reading(line):
    return " ".join(" ".join(strip.reading for strip in line_strips(line, FRAME)).split())


@pytest.mark.parametrize("width", [300, 480, 900])
def test_nothing_is_clipped_or_overlaps(width):
    drawing = part_drawing(every_kind(), Frame(width, 0, measure))
    inks = [
        (g.x, g.x + measure(g.text, g.font), g.y - 0.7 * g.font.size, g.y)
        for g in drawing.marks
        if isinstance(g, Glyphs)
    ]
    for n, (left, right, top, foot) in enumerate(inks):
        assert 0 <= left <= right <= width + 0.01 and 0 <= top < foot <= drawing.height
        assert not any(
            left < b - 0.01 and a < right - 0.01 and top < d and c < foot for a, b, c, d in inks[:n]
        )


def test_a_calculation_reads_as_symbol_formula_numbers_and_result():
    work = Work()
    work.part(Text("Sum"))
    work(resultant, (1500.0, -250.0))
    expected = "Sum of the forces R = F_1 + F_2 = 1.5 kN + (−0.25 kN) = 1.25 kN"
    assert reading(work.parts[0].lines[0]) == expected


def test_every_term_of_a_long_sum_is_printed():
    text = reading(every_kind().lines[1])
    assert text.count(" + ") == 2 * 198 and "F_6 " not in text  # which is zero
    assert text.endswith("+ 194 kN = 18900 kN")


def test_a_check_at_its_limit_passes():
    assert "M_Ed = 500 kNm ≤ M_Rd = 500 kNm ratio 1.00 PASS" in reading(bending(Work(), 5e8))


def test_a_narrow_failure_shows_in_its_numbers():
    text = reading(bending(Work(), 5.00002e8))
    assert "M_Ed = 500.002 kNm > M_Rd = 500 kNm" in text
    assert "ratio 1.01 FAIL" in text and "Take a deeper section." in text


def test_a_string_is_neither_markup_nor_symbols():
    (box,) = paragraph("B_1 {x} <b>R&D</b>", FRAME, 400, Font(8))
    assert [mark.text for mark in box.marks] == ["B_1 {x} <b>R&D</b>"]


@pytest.mark.parametrize("confirmed", [True, False])
def test_a_line_that_rests_on_an_unconfirmed_rule_is_marked(confirmed):
    rule, work = formula("R", Text("Sum"), "6.2", confirmed=confirmed)(resultant.function), Work()
    work(rule, (1.0, 2.0))
    (line,) = work.draft().lines
    assert any("†" in each.reading for each in line_strips(line, FRAME)) != confirmed
