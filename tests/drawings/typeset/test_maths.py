"""What is printed, read back as arithmetic, must be the tree that was set."""

import math
import random
import re

import pytest

from cbeam_gui.drawings.primitives import Frame, Glyphs, Shape
from cbeam_gui.drawings.typeset.boxes import beside
from cbeam_gui.drawings.typeset.maths import FormulaSetter
from cbeam_gui.engine.working.expression import Call, Constant, Operand, Operation, least, total
from cbeam_gui.engine.working.numbers import evaluate
from cbeam_gui.engine.working.text import Language
from cbeam_gui.engine.working.units import KN, MM, ONE

FRAME = Frame(480, 0, lambda text, font: 0.55 * font.size * len(text))
A, B, C = Operand("a", 19, MM), Operand("b", -3, ONE), Operand("N_c", 2500, KN)


def read(tree, digits=4, width=480, frame=FRAME):
    return beside(FormulaSetter(frame, 8, width, digits).pieces(tree)).reading


@pytest.mark.parametrize(
    ("tree", "symbols", "numbers"),
    [
        (A**2, "a²", "(19 mm)²"),
        (B**2, "b²", "(−3)²"),
        (A - B, "a − b", "19 mm − (−3)"),
        (B * A, "b a", "(−3) × 19 mm"),
        (A * 2, "a × 2", "19 mm × 2"),
        (A - (C + 1), "a − (N_c + 1)", "19 mm − (2.5 kN + 1)"),
        (-(A + 1), "−(a + 1)", "−(19 mm + 1)"),
        (C / (A * A), "N_c / (a a)", "2.5 kN / (19 mm × 19 mm)"),
        ((A / 2) ** (1 / 3), "(a / 2)^(1/3)", "(19 mm / 2)^(1/3)"),
        ((A + 1) ** 0.5, "√(a + 1)", "√(19 mm + 1)"),
        (abs(B), "|b|", "|−3|"),
        (2 * least(A, 1.5), "2 min(a, 1.5)", "2 × min(19 mm, 1.5)"),
        (Operand("c/t", 9, ONE) ** 2, "(c/t)²", "9²"),
    ],
)
def test_brackets(tree, symbols, numbers):
    assert read(tree, None) == symbols
    assert read(tree) == numbers


def test_a_decimal_comma_separates_arguments_by_semicolons():
    german = Frame(480, 0, FRAME.measure, Language("de", decimal=","))
    assert read(least(C, 1.5), frame=german) == "min(2,5 kN; 1,5)"


def test_a_fraction_is_stacked_over_a_bar():
    above, bar, below = beside(FormulaSetter(FRAME, 8, 480).pieces(A / B)).marks
    assert isinstance(bar, Shape) and isinstance(above, Glyphs)
    assert (above.text, below.text) == ("a", "b")
    assert above.y < bar.paths[0][0][1] < below.y


def test_a_long_sum_breaks_only_at_its_plus_signs():
    pieces = FormulaSetter(FRAME, 8, 200, 4).pieces(total([C * A] * 200) / 2)
    assert max(piece.width for piece in pieces) <= 200
    assert [piece.reading[:3] for piece in pieces[1:]] == [" + "] * 199 + [" / "]


def random_tree(chance, depth):
    if not depth or chance.random() < 0.15:
        value = chance.choice([-1, 1, 1]) * chance.randint(2, 99) / 4
        return chance.choice([Constant(value), Operand("x", value, chance.choice([ONE, MM]))])
    left, right = random_tree(chance, depth - 1), random_tree(chance, depth - 1)
    return chance.choice(
        [
            *(Operation(sign, left, right) for sign in "+-*/"),
            *(left**2, -left, (left**2) ** 0.5, (left**2) ** (1 / 3)),
            Call("max", (left, right)),
        ]
    )


@pytest.mark.parametrize("width", [110, 480])
def test_the_printed_numbers_give_the_value(width):
    chance = random.Random(1)
    for _ in range(300):
        tree = random_tree(chance, 4)
        try:
            expected = evaluate(tree, 4)
        except ZeroDivisionError:
            continue
        text = re.sub(r" mm(?!²)", "", read(tree, width=width))
        for sign, python in {"−": "-", "×": "*", "²": "**2", "^": "**", "√": "sqrt"}.items():
            text = text.replace(sign, python)
        assert eval(text, {"sqrt": math.sqrt}) == pytest.approx(expected, abs=1e-9), text


@pytest.mark.parametrize(
    ("tree", "along"),
    [(C * A / 8, True), (A - A / B, True), (C / A, False), (C * (A / 2), False)],
)
def test_only_a_fraction_over_a_pure_number_is_set_along_the_line(tree, along):
    for digits in (None, 4):
        box = beside(FormulaSetter(FRAME, 8, 480, digits).formula(tree))
        assert any(isinstance(mark, Shape) for mark in box.marks) != along
