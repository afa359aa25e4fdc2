import numpy as np
import pytest

from cbeam_gui.engine.mechanics.products import product


@pytest.mark.parametrize("rows", [0, 1, 3, 1000])
@pytest.mark.parametrize("right", [(300,), (300, 7), (300, 900)])
def test_a_product_in_blocks_is_the_whole_product(rows, right):
    pick = np.random.default_rng(0)
    left, right = pick.normal(size=(rows, 300)), pick.normal(size=right)
    np.testing.assert_allclose(product(left, right), left @ right, atol=1e-10)
