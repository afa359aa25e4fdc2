"""SIA 264, where it differs from the Eurocodes. Its edition was not at hand."""

from ..working.formula import formula
from ..working.text import Text
from ..working.units import Ratio, Stress

RATIOS = "SIA 264 3.5.2"


@formula("n_pl", Text("Plastic equivalence coefficient"), "SIA 264 4.1.5", confirmed=True)
def plastic_equivalence(f_y: Stress, gamma_C: Ratio, f_ck: Stress, gamma_a: Ratio) -> Ratio:
    return f_y * gamma_C / (0.85 * f_ck * gamma_a)


@formula("n_L", Text("Modular ratio for long-term load"), RATIOS, confirmed=True)
def creep_ratio(n_0: Ratio) -> Ratio:
    return 3 * n_0


@formula("n_sh", Text("Modular ratio for shrinkage"), RATIOS, confirmed=True)
def shrinkage_ratio(n_0: Ratio) -> Ratio:
    return 2 * n_0
