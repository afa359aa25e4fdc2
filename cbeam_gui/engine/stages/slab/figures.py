"""Which of the maker's figures each check lacks."""

from ...geometry.slab_span import SlabSpan
from ...inputs import DeclaredFigures

STIFFNESS = "inertia_cm4_per_m"
SAGGING, HOGGING = "sagging_knm_per_m", "hogging_knm_per_m"
SECTION = ("area_mm2_per_m", "centroid_mm")


def lacking_in_bending(declared: DeclaredFigures, span: SlabSpan) -> tuple[str, ...]:
    """For every ratio of the deck's bending."""
    return declared.lacks(STIFFNESS, SAGGING, *[HOGGING] * (span.spans > 1))


def lacking_in_crippling(declared: DeclaredFigures, span: SlabSpan) -> tuple[str, ...]:
    """For every ratio of the deck's crippling."""
    inner = ("crippling_inner_kn_per_m", HOGGING) if span.spans > 1 else ()
    return declared.lacks(STIFFNESS, "crippling_end_kn_per_m", *inner)


def shows_bond(declared: DeclaredFigures) -> bool:
    """Whether the slab's longitudinal shear can be checked, by either method."""
    by_either = declared.m_mpa or (declared.tau_u_mpa and declared.sagging_knm_per_m)
    return bool(by_either) and not declared.lacks(*SECTION)
