import random

import pytest

from cbeam_gui.drawings.labels import Annotation, LabelPosition, Rect, around
from cbeam_gui.drawings.lettering import letter, wrap
from cbeam_gui.drawings.primitives import Drawing, Font, Glyphs, Ink
from cbeam_gui.drawings.sketch import Sketch
from cbeam_gui.engine.working.text import Language, Notation, Text


def test_a_symbol_gets_a_subscript_and_a_users_string_does_not(inspector):
    line = letter(Text("M_Ed of {name}", name="B_1"), inspector.frame())
    assert [piece.text for piece in line.pieces] == ["M", "Ed", " of B_1"]
    main, sub, rest = line.at(10, 50)
    assert main.x == 10 and main.y == rest.y == 50 < sub.y
    assert sub.font.size < main.font.size


def test_wrapping_keeps_every_word_within_the_width(inspector):
    lines = wrap(Text("the moment M_pl,Rd of the bare steel"), inspector.frame(), 70)
    assert len(lines) > 2 and all(line.width <= 70 for line in lines)
    joined = " ".join("".join(piece.text for piece in line.pieces) for line in lines)
    assert joined == "the moment Mpl,Rd of the bare steel"


def test_numbers_take_the_decimal_mark(inspector):
    sketch = Sketch(inspector.frame(language=Language("de", decimal=",")))
    assert sketch.number(-12.345, 3) == "−12,3"


def test_the_inspector_sees_overlap_and_escape(inspector):
    marks = [Glyphs(x, 20, "word", Font(10)) for x in (10, 15, 95)]
    assert inspector.faults(Drawing(100, 50, marks)) == [
        "'word' overlaps 'word'",
        "'word' leaves the frame",
    ]


@pytest.mark.parametrize("seed", range(5))
def test_a_crowd_of_labels_stays_apart_and_inside(inspector, seed):
    rng = random.Random(seed)
    sketch = Sketch(inspector.frame(300, 150))
    for _ in range(150):
        spots = around(rng.uniform(-20, 320), rng.uniform(-20, 170), 4)
        text = Notation("N_c,f = {n} kN", n=rng.randrange(10 ** rng.randint(1, 5)))
        sketch.label(
            Annotation(text, spots, upright=rng.random() < 0.3, width=rng.choice((40, 999)))
        )
    drawing = sketch.finish()
    assert not inspector.faults(drawing)
    assert inspector.words(drawing).count("kN") > 15


def test_a_label_prefers_a_spot_that_no_line_crosses(inspector):
    sketch = Sketch(inspector.frame())
    sketch.label(Annotation(Text("word"), [LabelPosition(100, 50), LabelPosition(100, 90)]))
    sketch.lines([[(0, 0), (200, 100)]])
    drawing = sketch.finish()
    assert inspector.glyphs(drawing)[0].y > 85
    assert not inspector.filled(drawing, Ink.PAPER)


def test_a_line_under_a_label_is_blanked_out(inspector):
    sketch = Sketch(inspector.frame())
    sketch.label(Annotation(Text("word"), [LabelPosition(100, 50)]))
    sketch.lines([[(0, 50), (200, 50)]])
    ((left, top, right, bottom),) = inspector.filled(sketch.finish(), Ink.PAPER)
    assert left < 100 < right and top < 50 < bottom


def test_rank_wins_the_spot_and_a_shorter_wording_is_the_fallback(inspector):
    sketch = Sketch(inspector.frame())
    sketch.label(Annotation(Text("late"), [LabelPosition(100, 50)], rank=1))
    wordings = [Text("far too long for its box"), Text("short")]
    sketch.label(Annotation(wordings, [LabelPosition(100, 50)], within=Rect(70, 0, 130, 100)))
    assert inspector.words(sketch.finish()) == "short"
