import pytest

from cbeam_gui.engine.working.expression import Operand, exp, greatest, sqrt
from cbeam_gui.engine.working.units import ONE
from cbeam_gui.engine.working.zero_terms import without_zeros

a, b, z = Operand("a", 3.0, ONE), Operand("b", 2.0, ONE), Operand("z", 0.0, ONE)
small = Operand("s", 1e-9, ONE)


@pytest.mark.parametrize(
    ("whole", "printed"),
    [
        (a + z * b - z / a, a),
        (z - a * b, -(a * b)),
        (a + (z - b), a - b),
        (a - (z - b), a + b),
        (a * (1 - z) / (1 + z**2), a),
        (a * exp(z), a),
        (a * greatest(0, 1 - z / b), a),
        (a * greatest(0, 1 - b), a * greatest(0, 1 - b)),
        (a * 1 * b, a * b),
        (sqrt(a**2 + 3 * z**2), sqrt(a**2)),
        (a + greatest(z, 0) * b, a),
        (greatest(a + z, z), greatest(a, z)),
        (1 / (a + z), 1 / a),
        (a + b * (a - a), a + b * (a - a)),
        (a + small, a + small),
        (a**z, a**z),
    ],
)
def test_only_terms_that_a_zero_removes_are_left_out(whole, printed):
    assert without_zeros(whole) == printed
