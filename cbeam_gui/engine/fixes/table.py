"""The remedies, each with the faults that it may end."""

from collections.abc import Callable
from typing import NamedTuple

from . import connection, erection, fire, sections, slab, web
from .faults import CRUSHING, OVERCAMBER, SCOPE, TIES
from .fix import FixKind
from .ladders import Ladders, Predicament


class Remedy(NamedTuple):
    """One kind of alteration. More of it ``helps`` some faults; less of it may ``also`` end some.

    One that ``repeats`` is chosen again when a later alteration undoes it. One that is not
    ``priced`` needs something for which the job has no rate.
    """

    kind: FixKind
    ladders: Callable[[Predicament], Ladders]
    helps: set[str]
    also: frozenset[str] = frozenset()
    repeats: bool = False
    priced: bool = False

    @property
    def mends(self) -> set[str]:
        return self.helps | self.also


_DEGREE = "degree_of_connection"
_WEB = {"opening", "web_post", "stiffener"}
_FIRE = {"fire_bending", "fire_shear"}
_SAG = {"deflection_total", "deflection_imposed", "deflection_after_hardening"}
_BY_CAMBER = {"deflection_total", "construction_deflection"}
_CONNECTION = {
    _DEGREE,
    "bending",
    "hogging_connection",
    "opening",
    "web_post",
    "fire_bending",
    *_SAG,
}
_OF_STUDS = {_DEGREE, "hogging_connection", "stud_detailing", CRUSHING, TIES}
_HOGGING = {"hogging_bending", "hogging_buckling", "cracking"}
_CASTING = {"construction_bending", "construction_shear", "construction_buckling"}
_DECK = {"deck_bending", "deck_shear", "deck_crippling", "deck_span", "deck_deflection"}
_SLAB = {"slab_bending", "slab_longitudinal_shear", "slab_shear"}
_STIFFNESS = {*_SAG, "frequency", "vibration", "service_stress"}
_ANY_REFUSAL = frozenset({SCOPE})

REMEDIES = (
    Remedy(FixKind.MIN_DEGREE, connection.national_minimum_degree, {_DEGREE}, priced=True),
    Remedy(FixKind.BARS, slab.transverse_bars, {TIES}, repeats=True),
    Remedy(
        FixKind.CAMBER,
        erection.camber,
        _BY_CAMBER,
        frozenset({OVERCAMBER, SCOPE}),
        repeats=True,
        priced=True,
    ),
    Remedy(
        FixKind.STUDS,
        connection.other_studs,
        {*_CONNECTION, "buckling", "frequency", "service_stress"},
        frozenset({"stud_detailing", CRUSHING, TIES, SCOPE}),
        priced=True,
    ),
    Remedy(FixKind.MESH, connection.lower_mesh, {*_CONNECTION, TIES}, priced=True),
    Remedy(FixKind.STUD_SIZE, connection.stud_size, {"stud_detailing", _DEGREE}, _ANY_REFUSAL),
    Remedy(FixKind.ELASTIC, connection.elastic_resistance, {_DEGREE}, priced=True),
    Remedy(
        FixKind.SUPPORT_BARS, slab.support_bars, _HOGGING, frozenset({"hogging_connection", SCOPE})
    ),
    Remedy(FixKind.FIRE_PROTECTION, fire.fire_protection, _FIRE, _ANY_REFUSAL),
    Remedy(FixKind.BEARINGS, web.bearings, {"web_bearing", "web_interaction"}),
    Remedy(FixKind.FILLED_CELLS, web.filled_cells, _WEB, _ANY_REFUSAL),
    Remedy(FixKind.OPENING_STIFFENERS, web.stiffened_openings, _WEB, _ANY_REFUSAL, priced=True),
    Remedy(FixKind.RESTRAINTS, erection.restraints, {"construction_buckling", "buckling"}),
    Remedy(FixKind.BRACES, erection.braces, {"hogging_buckling"}),
    Remedy(FixKind.OPENING_PLACES, web.moved_openings, _WEB, _ANY_REFUSAL, priced=True),
    Remedy(
        FixKind.NO_STUDS,
        connection.no_studs,
        {*_OF_STUDS, "cracking"},
        _ANY_REFUSAL,
        priced=True,
    ),
    Remedy(
        FixKind.PROPS,
        erection.props,
        {*_CASTING, *_BY_CAMBER, "service_stress", "bending", "opening", "web_post"},
        _ANY_REFUSAL,
        priced=True,
    ),
    Remedy(FixKind.DECK_PROPS, erection.deck_props, _DECK, _ANY_REFUSAL),
    Remedy(
        FixKind.GRADE,
        sections.other_grade,
        {"bending", "hogging_bending", "shear", "service_stress", "web_bearing", *_CASTING, *_WEB},
        _ANY_REFUSAL,
        priced=True,
    ),
    Remedy(FixKind.CONCRETE, slab.stronger_concrete, {CRUSHING, "slab_shear"}, _ANY_REFUSAL),
    Remedy(
        FixKind.SLAB_DEPTH,
        slab.deeper_slab,
        {"bending", CRUSHING, "stud_detailing", *_SLAB, *_STIFFNESS},
        _ANY_REFUSAL,
    ),
)
"""In the order in which they are tried, to finish what another alteration began."""

OF_THE_SLAB = _DECK | _SLAB
NOT_OF_THE_STEEL = {*_OF_STUDS, *OF_THE_SLAB, "cracking"}
"""Faults that more steel does not help."""
WITH_A_SECTION = {
    FixKind.BARS,
    FixKind.CAMBER,
    FixKind.STUDS,
    FixKind.STUD_SIZE,
    FixKind.SUPPORT_BARS,
}
"""What is chosen anew with a section, before anything is asked of the site."""
