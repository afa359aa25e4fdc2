"""Lines that repeat a formula are set as that formula once, and a table."""

from beams import checked

from cbeam_gui.drawings.primitives import Frame
from cbeam_gui.drawings.typeset.working import part_strips
from cbeam_gui.engine.working.formula import NUMBER, formula
from cbeam_gui.engine.working.repetition import repetition
from cbeam_gui.engine.working.text import Text
from cbeam_gui.engine.working.units import Distance, Force, LineLoad, Ratio
from cbeam_gui.engine.working.work import Work


@formula("V", Text("Shear"), confirmed=True)
def shear(k: Ratio, w: LineLoad, L: Distance) -> Force:
    return k * w * L


def measure(text, font):
    return 0.55 * font.size * len(text)


def worked(*rows):
    w = Work()
    w.part(Text("Shears"))
    for name, k, load in rows:
        w(shear.named(f"V_{name}", k=NUMBER, w=f"w_{name}"), k, load, 8000.0)
    return w.parts[0]


def readings(part, width=520):
    return [" ".join(each.reading.split()) for each in part_strips(part, Frame(width, 0, measure))]


def test_the_table_has_what_differs_and_the_formula_what_is_shared():
    part = worked(("G", 0.5, 10.0), ("Q", 0.5, 6.0), ("S", 0.5, 1.5), ("W", 0.5, 2.0))
    *above, header, G, Q, S, _ = filter(None, readings(part))
    assert "V = 0.5" in above[-1] and "L = 8 m" in above[-1]
    assert header == "w (kN/m) V (kN)"
    assert (G, Q, S) == ("w_G = 10 V_G = 40", "w_Q = 6 V_Q = 24", "w_S = 1.5 V_S = 6")


def test_three_short_lines_take_less_room_than_their_table_and_stay():
    part = worked(("G", 0.5, 10.0), ("Q", 0.5, 6.0), ("S", 0.5, 1.5))
    assert "V_S = 0.5 w_S L" in readings(part)[-1]


def test_lines_whose_own_numbers_differ_stay_apart():
    assert repetition(worked(("G", 0.5, 10.0), ("Q", 0.6, 6.0), ("S", 0.5, 1.5)).lines) is None


def test_a_table_that_does_not_fit_gives_way_to_the_lines():
    part = worked(*[(name, 0.5, 10.0 + n) for n, name in enumerate("GQSW")])
    assert "w (kN/m)" in " ".join(readings(part))
    assert "w (kN/m)" not in " ".join(readings(part, 90))


def test_a_result_that_the_next_formula_uses_has_one_column():
    (part,) = [each for each in checked().parts if "stiffness" in str(each.title)]
    start = next(n for n, each in enumerate(part.lines) if each.symbol == "z_el")
    assert [each.symbol for each in repetition(part.lines[start:]).columns] == ["n", "z_el", "I_c"]
