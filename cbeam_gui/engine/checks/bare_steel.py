"""The steel alone: at casting, and all its life when it has no studs."""

from typing import NamedTuple

from ..analysis.effects import NO_MOMENT, Effects, State
from ..codes import en1993
from ..mechanics import plastic
from ..text import Text
from ..working.units import CM3, KN, KNM
from ..working.work import Work, utilisation
from .basis import Basis
from .demand import check_shear, design_moment, uniform_loads
from .lateral_buckling import check_buckling

SHEARED = plastic.symbols(
    "N", "M_pl,V,Rd", Text("Plastic resistance of the steel, with shear"), "EN 1993-1-1 6.2.8"
)


class Stage(NamedTuple):
    """The ids, titles and advice of the three checks."""

    prefix: str
    hogging_id: str
    bending: Text
    hogging: Text
    shear: Text
    buckling: Text
    advice: Text


CASTING = Stage(
    "construction_",
    "construction_bending",
    Text("Bending at casting"),
    Text("Hogging at casting"),
    Text("Shear at casting"),
    Text("Buckling at casting"),
    Text("Needs a heavier section, or more props; only full propping helps a cantilever."),
)
FINISHED = Stage(
    "",
    "hogging_bending",
    Text("Bending"),
    Text("Hogging"),
    Text("Shear"),
    Text("Lateral-torsional buckling"),
    Text("Needs a heavier section, or studs."),
)


class Bending(NamedTuple):
    """The worst section, and the greatest moments anywhere."""

    state: State
    M_Rd: float
    greatest: float
    greatest_hogging: float = 0.0


def shear_reduction(w: Work, basis: Basis, V_Ed: float) -> float:
    if V_Ed <= basis.V_Rd / 2:
        return 0.0
    w.given("V_Ed", V_Ed, KN, Text("Greatest shear at this section, by analysis"))
    return w(en1993.shear_reduction, V_Ed, basis.V_Rd)


def resistance(
    w: Work, basis: Basis, section_class: int, V_Ed: float, hogging: bool = False
) -> float:
    """M_Rd of the steel section, with this shear."""
    M_Rd = basis.M_pl_a
    if effective := basis.effective[hogging]:
        M_Rd = w(en1993.effective_resistance, effective.W, basis.f_yd)
    elif section_class == 3:
        w.given("W_el", basis.steel.W_el, CM3, Text("The lesser elastic modulus"))
        M_Rd = w(en1993.elastic_resistance, basis.steel.W_el, basis.f_yd)
    if not (rho := shear_reduction(w, basis, V_Ed)):
        return M_Rd
    reduced = plastic.plastic(w, SHEARED, basis.steel, basis.f_yd, 0.0, 0.0, rho).moment
    if section_class >= 3:
        return w(en1993.reduced_elastic_resistance, M_Rd, reduced, basis.M_pl_a)
    return reduced


def check_steel(
    w: Work, basis: Basis, effects: Effects, classes: tuple[int, int], stage: Stage
) -> tuple[Bending, float]:
    """Make every check of one stage; give the sagging result and the greatest shear."""
    sagging = _bending(w, basis, effects, classes[0], stage, False)
    if effects.low.min() < -NO_MOMENT:
        hogging = _bending(w, basis, effects, classes[1], stage, True)
        sagging = sagging._replace(greatest_hogging=hogging.greatest)
    V_Ed = check_shear(w, basis, effects, stage.prefix + "shear", stage.shear)
    check_buckling(w, basis, effects, classes, stage.prefix + "buckling", stage.buckling)
    return sagging, V_Ed


def _bending(
    w: Work, basis: Basis, effects: Effects, section_class: int, stage: Stage, hogging: bool
) -> Bending:
    mesh = effects.mesh
    if hogging:
        places = [mesh.places[int(effects.low.argmin())]]
    else:
        places = [effects.peak(segment) for segment in basis.layout.segments if segment.number]
    places += effects.high_shear(basis.V_Rd, 0, len(mesh.h))
    states = [effects.state(x, hogging) for x in places]
    state = (
        states[0]
        if len(states) == 1
        else max(
            states,
            key=lambda at: utilisation(
                at.M_Ed, resistance(Work(), basis, section_class, at.V_Ed, hogging)
            ),
        )
    )
    title = stage.hogging if hogging else stage.bending
    w.part(Text("{title}, at {x:.2f} m", title=title, x=state.x / 1e3))
    if not hogging:
        uniform_loads(w, effects)
    M_Ed = design_moment(w, effects, state)
    M_Rd = resistance(w, basis, section_class, state.V_Ed, hogging)
    id = stage.hogging_id if hogging else stage.prefix + "bending"
    symbols = ("M_Ed", "M_a,Rd")
    w.check(
        id,
        title,
        "EN 1993-1-1 6.2.5",
        symbols,
        max(0.0, M_Ed),
        M_Rd,
        KNM,
        advice=stage.advice,
        at=state.x,
    )
    return Bending(state, M_Rd, max(0.0, *[each.M_Ed for each in states]))
