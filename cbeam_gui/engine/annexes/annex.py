"""What a national annex, or another country's code, decides."""

from collections.abc import Mapping
from typing import Literal

from msgspec import Struct

from ..working.text import Text


class Annex(Struct, frozen=True, kw_only=True, eq=False):
    """The national values and the choices of rule under one design code.

    No field has a default, so each must be decided in ``recommended.py``. An annex starts from
    those values, and replaces the ones that differ.
    """

    key: str
    """The value of ``code`` in a project file."""
    title: Text
    order: int
    """Its place in the list of codes."""
    since: int
    """The first file format that has this key."""
    documents: tuple[Text, ...]
    """The standards and annexes that the sheet lists as its basis."""
    statement: Text | None
    """An assumption that every sheet states."""

    gamma_G: float
    gamma_G_favourable: float
    """On permanent load that holds a support down."""
    gamma_Q: float
    xi: float
    psi_0: Mapping[str, float]
    """By the category of use, like ``psi_2``."""
    psi_2: Mapping[str, float]
    psi_fire: Mapping[str, float] | None
    """On imposed load in fire; None if fire is not covered."""
    expressions_6_10ab: bool
    construction_load: float
    """People and small equipment, in N/mm²."""
    deck_construction_load: float
    """A further construction load on the deck alone, in N/mm²."""
    area_reduction: Literal["recommended", "linear"] | None
    """The form of α_A, which reduces the imposed load on a large area; None if there is none."""

    gamma_M0: float
    gamma_M1: float
    thicknesses: tuple[float, ...]
    yields: Mapping[str, tuple[float, ...]]
    """By grade: f_y up to each of ``thicknesses``."""
    yield_clause: str
    yields_confirmed_to: float
    """The thickness up to which a source confirms f_y."""
    factors_confirmed: bool
    """Whether a source confirms the partial factors on materials."""
    eta: float
    """η of EN 1993-1-5, for the web in shear."""
    lambda_LT_0: float
    """The plateau of the buckling curves for rolled sections, which go with ``beta_LT``."""
    beta_LT: float
    curve_d_beyond: float | None
    """The h/b above which a rolled section buckles on curve d."""
    any_rolled_section: bool
    """Whether EN 1994-1-1 6.4.3 covers every rolled section, by its parameter F."""

    gamma_C: float
    gamma_S: float
    greatest_f_ck: float
    f_sk: float
    cot_in_compression: float
    """The greatest cot θ in a flange, like ``cot_in_tension``."""
    cot_in_tension: float
    aggregate_factor: bool
    """Whether E_cm comes from SIA 262's k_E, and not from EN 1992-1-1."""
    own_modular_ratios: bool
    """Whether SIA 264's three ratios stand in for a creep coefficient."""
    other_width_rule: bool
    """Whether SIA 262's effective width is offered."""

    gamma_V: float
    least_stud_height: int
    """In diameters."""
    short_studs_on_shallow_deck: bool
    """Whether SCI AD 424's 95 mm stud is accepted on 60 mm deck."""
    k_mod_below_heads: float
    mesh_below_heads: float
    """How far below the heads, in mm, mesh must lie to count as below them."""
    k_mod_is_national: bool
    """Whether P405's factor on pairs is this country's own guidance."""
    partial_with_unequal_flanges: bool
    admits_p405: bool
    usual_min_degree: Literal["EN", "P405"]
    """The rule for the minimum degree of shear connection that a new beam starts with."""

    usual_families: tuple[str, ...]
    """The families of sections that a new job is sized from; with none, all."""

    admits_annex_d: bool
    """Whether EN 1994-1-2 Annex D is known to hold. If not, its line on the sheet is marked."""
    voids_heat_sprayed_beams: bool
    """Whether k_void, for open voids over the top flange, applies to spray too."""

    imposed_ratio: float
    """The span over the limit on deflection, like ``total_ratio``."""
    total_ratio: float
    least_frequency: float
    deck_deflection_caps: bool
    """Whether the deck's deflection has the limits of SCI P300, which allow for ponding."""
