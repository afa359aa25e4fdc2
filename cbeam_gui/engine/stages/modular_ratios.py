"""The modular ratios, with creep."""

from typing import NamedTuple

from ..mechanics.steel import E_A
from ..standards import en1992_1_1_2004 as en1992
from ..standards import sia_264
from ..standards.en1990_2002 import STORAGE
from ..standards.en1994_1_1_2004 import sections, service
from ..working.formula import NUMBER
from ..working.text import Text
from ..working.units import MM, MPA, ONE
from ..working.work import Work
from .classification import ClassifiedBeam
from .concrete import Concrete
from .slab_weight import mean_depth

_FIRST_DAY = Text("Creep coefficient for shrinkage, which acts from the first day")
_SHRINKAGE_CREEP = en1992.creep_coefficient.named(
    "φ_s", _FIRST_DAY, "EN 1994-1-1 5.4.2.2(4)", t_0=NUMBER
)
_ORDINARY = (en1992.creep_coefficient, _SHRINKAGE_CREEP)
_AS_IF_ORDINARY = (en1992.creep_coefficient.named("φ_0"), _SHRINKAGE_CREEP.named("φ_s,0"))
_LIGHT_SHRINKAGE_CREEP = en1992.lightweight_creep.named("φ_s", phi_0="φ_s,0")
_DYNAMIC = sections.short_ratio.named(
    "n_dyn", Text("Modular ratio for vibration"), "", E_cm="E_c,dyn"
)


class ModularRatios(NamedTuple):
    """The modular ratio for each kind of load.

    ``share`` of the imposed load creeps. ``n_0`` is short-term whatever the user overrides.
    ``struck`` is for the first deflection when props are struck. ``single`` says that one ratio,
    n, serves for every load.
    """

    short: float
    long_term: float
    shrinkage: float
    dynamic: float
    struck: float
    n_0: float
    share: float
    single: bool


def modular_ratios(w: Work, beam: ClassifiedBeam, concrete: Concrete) -> ModularRatios:
    """The modular ratios, by the code and the user's choice of creep."""
    options = beam.options
    w.part(Text("Modular ratios"))
    n_0 = w(sections.short_ratio, E_A, concrete.E_cm)
    share = options.long_term_share
    share = beam.annex.psi_2[options.imposed_category] if share is None else share
    storage = options.imposed_category == STORAGE
    n = None
    if options.modular_ratio:
        n = w.given("n", options.modular_ratio, ONE, Text("Modular ratio for every load, as given"))
        ratios, share = (n, n, n), 0.0
    elif beam.annex.own_modular_ratios:
        ratios = (n_0, w(sia_264.creep_ratio, n_0), w(sia_264.shrinkage_ratio, n_0))
    elif options.creep == "simplified" and not storage:
        n = w(sections.simplified_ratio, n_0)
        ratios, share = (n, n, n), 0.0
    else:
        if options.creep == "simplified":
            w.warn(Text("Simplified creep does not cover storage, so staged creep is used."))
        phi, phi_s = _creep(w, beam, concrete)
        ratios = (n_0, w(sections.creep_ratio, n_0, phi), w(sections.shrinkage_ratio, n_0, phi_s))
    modulus = service.DYNAMIC_MODULUS[beam.slab.lightweight]
    dynamic = w(
        _DYNAMIC, E_A, w.given("E_c,dyn", modulus, MPA, Text("Dynamic modulus of the concrete"))
    )
    struck = (options.modular_ratio or n_0) if beam.propped else ratios[0]
    return ModularRatios(*ratios, dynamic, struck, n_0, share, n is not None)


def _creep(w: Work, beam: ClassifiedBeam, concrete: Concrete) -> tuple[float, float]:
    """φ under permanent load, and under shrinkage."""
    options, slab = beam.options, beam.slab
    if (phi := options.creep_coefficient) is not None:
        w.given("φ", phi, ONE, Text("Creep coefficient, as given"))
        return phi, w.given("φ_s", phi, ONE, Text("The same, for shrinkage"))
    depth = mean_depth(Work(), slab) - (slab.depth_mm - beam.layout.h_slab)
    w.given("h_m", depth, MM, Text("Mean depth of concrete"))
    faces = w.given("n_f", en1992.DRYING_FACES[bool(slab.deck)], ONE, Text("Drying faces"))
    h_0 = w(en1992.notional_size, depth, faces)
    alpha = w(en1992.strength_ratio, concrete.f_ck)
    humidity = w(en1992.humidity_factor, options.humidity_percent, h_0, alpha)
    of_load, of_shrinkage = _AS_IF_ORDINARY if slab.density_kg_m3 else _ORDINARY
    phi = w(of_load, humidity, concrete.f_ck, options.loading_age_days)
    phi_s = w(of_shrinkage, humidity, concrete.f_ck, sections.FIRST_DAY)
    if density := slab.density_kg_m3:
        return w(en1992.lightweight_creep, phi, density), w(_LIGHT_SHRINKAGE_CREEP, phi_s, density)
    return phi, phi_s
