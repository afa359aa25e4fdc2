"""Bending of the steel alone: in construction, and all its life when it has no studs."""

from typing import NamedTuple

from ..analysis.effects import NO_MOMENT, Effects
from ..stages.design_forces import design_moment, uniform_loads
from ..stages.steel import ClassifiedBeam
from ..stages.steel_resistance import SteelBending, steel_resistance
from ..working.text import Text
from ..working.units import KNM
from ..working.work import Work, utilisation
from .shear import check_shear
from .steel_buckling import check_buckling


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


def check_steel(
    w: Work, basis: ClassifiedBeam, effects: Effects, classes: tuple[int, int], stage: Stage
) -> tuple[SteelBending, float]:
    """Make every check of one stage; give the sagging result and the greatest shear."""
    sagging = _bending(w, basis, effects, classes[0], stage, False)
    if effects.low.min() < -NO_MOMENT:
        hogging = _bending(w, basis, effects, classes[1], stage, True)
        sagging = sagging._replace(greatest_hogging=hogging.greatest)
    V_Ed = check_shear(w, basis, effects, stage.prefix + "shear", stage.shear)
    check_buckling(w, basis, effects, classes, stage.prefix + "buckling", stage.buckling)
    return sagging, V_Ed


def _bending(
    w: Work,
    basis: ClassifiedBeam,
    effects: Effects,
    section_class: int,
    stage: Stage,
    hogging: bool,
) -> SteelBending:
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
                at.M_Ed, steel_resistance(Work(), basis, section_class, at.V_Ed, hogging)
            ),
        )
    )
    title = stage.hogging if hogging else stage.bending
    w.part(Text("{title}, at {x:.2f} m", title=title, x=state.x / 1e3))
    if not hogging:
        uniform_loads(w, effects)
    M_Ed = design_moment(w, effects, state)
    M_Rd = steel_resistance(w, basis, section_class, state.V_Ed, hogging)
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
    return SteelBending(state, M_Rd, max(0.0, *[each.M_Ed for each in states]))
